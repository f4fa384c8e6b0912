"""The verdict, in one sentence."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QLabel

from ...calc.model.text import tr
from ..open_case import OpenCase
from ..palette import VERDICT_COLOURS
from ..widgets import column, icon_button, label, row, tinted, verdict_icon
from .result import linked


class Banner(QFrame):
    field_asked = pyqtSignal(str)
    undo_asked = pyqtSignal()
    section_toggled = pyqtSignal()
    zoom_asked = pyqtSignal()
    close_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._mark = QLabel()
        self._colour = ""
        self.title = label(bold=True)
        self.sentence = label()
        self.sentence.setTextFormat(Qt.TextFormat.RichText)
        self.sentence.linkActivated.connect(lambda link: self.field_asked.emit(QUrl(link).path()))
        self.undo = icon_button(tr("Undo the last change"), "mActionUndo", self.undo_asked.emit)
        self._zoom = icon_button(tr("Zoom to this crossing"), "mActionZoomToSelected", self.zoom_asked.emit)
        self.section = icon_button(tr("Show or hide the section"), "histogram", self.section_toggled.emit)
        self.section.setCheckable(True)
        self.section.setChecked(True)
        self.sentence.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.sentence.setMinimumHeight(2 * self.fontMetrics().lineSpacing())  # so that the form below stands still
        close = icon_button(tr("Close this crossing"), "mIconClose", self.close_asked.emit)
        top = row(self._mark, self.title, self.undo, self.section, self._zoom, close, spacing=2)
        top.setStretch(1, 1)
        layout = column(top, self.sentence, spacing=0)
        layout.setContentsMargins(8, 0, 2, 4)
        self.setLayout(layout)

    def show_case(self, open_case: OpenCase, is_unsaved: bool, can_undo: bool) -> None:
        verdict = open_case.assessment.verdict
        if self._colour != VERDICT_COLOURS[verdict]:
            self._colour = VERDICT_COLOURS[verdict]
            self.setStyleSheet(tinted("banner", self._colour))
            self._mark.setPixmap(verdict_icon(verdict).pixmap(16, 16))
        self.title.setText(tr("{name} (not saved)", name=open_case.name) if is_unsaved else open_case.name)
        governing = open_case.assessment.governing
        path = next(iter(open_case.errors), governing.field if governing else "")
        self.sentence.setText(linked(open_case.assessment.summary, path, open_case))
        self.undo.setEnabled(can_undo)
        for button in (self.section, self._zoom):
            button.setVisible(open_case.outcome is not None)
