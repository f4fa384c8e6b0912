"""What would make the crossing pass, and which assumptions could change its verdict."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QPushButton

from ...calc.model.text import Text, tr
from ...calc.model.verdict import Verdict
from ..widgets import Page, button, column, label, muted, row, tip, unbroken, verdict_icon

if TYPE_CHECKING:
    from ...calc.advice import Advice


class AdvicePage(Page):
    applied = pyqtSignal(object)  # the changes, by path
    field_asked = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.advice: Advice | None = None
        self.apply_buttons: list[QPushButton] = []

    def show_message(self, text: object) -> None:
        self.advice, self.apply_buttons = None, []
        self.fill(column(label(text, colour=muted()), None, margin=6))

    def show_advice(self, advice: Advice) -> None:
        self.advice, self.apply_buttons = advice, []
        parts: list[Any] = [label(tr("What would make it better"), bold=True)] if advice.cures else []
        for cure in advice.cures:
            self.apply_buttons.append(button(tr("Apply"), "", partial(self.applied.emit, dict(cure.changes))))
            parts.append(_line(cure.verdict, cure.text, self.apply_buttons[-1]))
        if advice.margins:
            parts.append(label(tr("Margins, one at a time"), bold=True))
        parts += [label(unbroken(margin)) for margin in advice.margins]
        parts += [label(remark) for remark in advice.remarks]
        if advice.sensitive:
            parts.append(label(tr("Assumptions that could change the verdict"), bold=True))
        for each in advice.sensitive:
            parts.append(
                _line(each.verdict, each.text, button(tr("Fill in"), "", partial(self.field_asked.emit, each.field)))
            )
        self.fill(column(*(parts or [label(tr("There is no advice for this crossing."))]), None, margin=6, spacing=8))


def _line(verdict: Verdict, text: Text, action: QPushButton) -> Any:
    mark = QLabel()
    mark.setPixmap(verdict_icon(verdict).pixmap(14, 14))
    mark.setToolTip(tip(tr("The verdict would be: {verdict}", verdict=verdict.label.in_sentence())))
    line = row(mark, label(unbroken(text)), action, spacing=6)
    line.setStretch(1, 1)
    for widget in (mark, action):
        line.setAlignment(widget, Qt.AlignmentFlag.AlignVCenter)
    return line
