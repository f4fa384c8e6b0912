"""A laid or jacked pipe is checked as straight, and gets a warning where it is not."""

from __future__ import annotations

from ..inputs.declare import Input
from ..model.sheet import Sheet
from ..text import Text

_STRAIGHT_UP_TO_DEG = 10.0

SHARPEST_BEND = Input(
    "installation.bend_deg",
    Text("Sharpest bend"),
    Text("Inside the zone. The pipe is checked as straight; a bend of more than 10° gets a warning."),
    unit="°",
    high=180,
)


def warn_if_bent(sheet: Sheet) -> None:
    if sheet.has(SHARPEST_BEND.path):
        bend = sheet.number(SHARPEST_BEND.path)
        text = Text("The pipe bends by {bend:.0f}° inside the zone, but was checked as straight.", bend=bend)
        sheet.warn(text, where=bend > _STRAIGHT_UP_TO_DEG)
