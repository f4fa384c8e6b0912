"""The verdict, in one sentence."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QLabel

from ...calc.text import tr
from ..palette import VERDICT_COLOURS
from ..shown import Shown
from ..widgets import column, icon_button, label, row, tinted, unbroken, verdict_icon


class Banner(QFrame):
    undo_asked = pyqtSignal()
    zoom_asked = pyqtSignal()
    close_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._mark = QLabel()
        self._colour = ""
        self.title = label(bold=True)
        self.sentence = label()
        self.undo = icon_button(tr("Undo the last change"), "mActionUndo", self.undo_asked.emit)
        self._zoom = icon_button(tr("Zoom to this crossing"), "mActionZoomToSelected", self.zoom_asked.emit)
        close = icon_button(tr("Close this crossing"), "mIconClose", self.close_asked.emit)
        top = row(self._mark, self.title, self.undo, self._zoom, close, spacing=2)
        top.setStretch(1, 1)
        layout = column(top, self.sentence, spacing=0)
        layout.setContentsMargins(8, 0, 2, 4)
        self.setLayout(layout)

    def show_case(self, shown: Shown, is_unsaved: bool, can_undo: bool) -> None:
        verdict = shown.assessment.verdict
        if self._colour != VERDICT_COLOURS[verdict]:
            self._colour = VERDICT_COLOURS[verdict]
            self.setStyleSheet(tinted("banner", self._colour))
            self._mark.setPixmap(verdict_icon(verdict).pixmap(16, 16))
        self.title.setText(tr("{name} (not saved)", name=shown.name) if is_unsaved else shown.name)
        self.sentence.setText(unbroken(shown.assessment.summary))
        self.undo.setEnabled(can_undo)
        self._zoom.setVisible(shown.outcome is not None)
