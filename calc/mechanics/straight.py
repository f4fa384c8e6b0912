"""A laid or jacked pipe is checked as straight, and gets a warning where it is not."""

from __future__ import annotations

from ..catalogue.inputs.ground import SHARPEST_BEND
from ..model.sheet import Sheet
from ..model.text import Text

_STRAIGHT_UP_TO_DEG = 10.0


def warn_if_bent(sheet: Sheet) -> None:
    if sheet.has(SHARPEST_BEND.path):
        bend = sheet.number(SHARPEST_BEND.path)
        text = Text("The pipe bends by {bend:.0f}° inside the zone, but was checked as straight.", bend=bend)
        sheet.warn(text, where=bend > _STRAIGHT_UP_TO_DEG)
