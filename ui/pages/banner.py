"""The verdict in one sentence, with the outlook and the three answers."""

from __future__ import annotations

from itertools import chain
from textwrap import shorten

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QLabel

from ...calc.catalogue.inputs.pipe import DISUSED
from ...calc.crossing.extending import needs_extended
from ...calc.model.text import Text, tr
from ..open_case import OpenCase
from ..outlook_words import headline, three_answers
from ..palette import OUTLOOK_COLOURS
from ..widgets import button, column, icon_button, label, muted, outlook_icon, row, tinted, tip, unbroken
from .result import linked

_LONGEST = 200  # the result page has it all


class Banner(QFrame):
    field_asked = pyqtSignal(str)
    undo_asked = pyqtSignal()
    section_toggled = pyqtSignal()
    zoom_asked = pyqtSignal()
    close_asked = pyqtSignal()
    extended_asked = pyqtSignal()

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
        self.outlook, self.answers = label(bold=True), label(colour=muted())
        self.outlook.setWordWrap(False)
        self.outlook.setContentsMargins(0, 0, 6, 0)
        self.extend = button(tr("Use the extended calculation"), "", self.extended_asked.emit)
        self.extend.setToolTip(tip(tr("The simplified method ends here. This takes the pipe as a beam in the soil.")))
        top = row(self._mark, self.outlook, self.title, self.undo, self.section, self._zoom, close, spacing=2)
        top.setStretch(2, 1)
        layout = column(top, self.sentence, self.answers, row(self.extend, None), spacing=0)
        layout.setContentsMargins(8, 0, 2, 4)
        self.setLayout(layout)

    def show_case(self, open_case: OpenCase, is_unsaved: bool, can_undo: bool) -> None:
        assessment = open_case.assessment
        self._tint(OUTLOOK_COLOURS[assessment.outlook])
        self._mark.setPixmap(outlook_icon(assessment.outlook).pixmap(16, 16))
        self.outlook.setText(f"{assessment.outlook.label}:")
        name = tr("{name} (disused)", name=open_case.name) if open_case.case.values.get(DISUSED) else open_case.name
        self.title.setText(tr("{name} (not saved)", name=name) if is_unsaved else name)
        self.title.setToolTip(tip(open_case.outcome and open_case.outcome.crossing.pipe_id))
        asked = (question.field for question in assessment.questions)
        path = next(chain(open_case.errors, asked), assessment.governing.field if assessment.governing else "")
        sentence = Text("{value}", value=shorten(str(headline(assessment)), _LONGEST, placeholder=" …"))
        self.sentence.setText(linked(sentence, path, open_case))
        self.answers.setText(unbroken(" · ".join(map(str, three_answers(assessment)))))
        self.extend.setVisible(needs_extended(assessment))
        self.undo.setEnabled(can_undo)
        for each in (self.section, self._zoom):
            each.setVisible(open_case.outcome is not None)

    def show_calculating(self) -> None:
        """No earlier verdict is left standing."""
        self._tint(muted())
        self.extend.hide()
        for part in (self._mark, self.outlook, self.answers):
            part.clear()
        self.sentence.setText(tr("Calculating…"))

    def _tint(self, colour: str) -> None:
        if self._colour != colour:
            self._colour = colour
            self.setStyleSheet(tinted("banner", colour))
