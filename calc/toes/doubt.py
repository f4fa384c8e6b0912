"""Why a detected toe deserves a look."""

from __future__ import annotations

from enum import IntEnum

from ..text import Text

DOUBTFUL_BELOW = 0.5


class Doubt(IntEnum):
    NONE = 0
    NO_TERRAIN = 1
    TOO_COARSE = 2


def explain(doubt: int) -> Text:
    """A sentence that tells the user what to look at."""
    return {
        Doubt.NONE: Text("The toe is clear in the terrain."),
        Doubt.NO_TERRAIN: Text("The terrain has no levels at the dike line."),
        Doubt.TOO_COARSE: Text("The terrain's cells are too large to show a toe."),
    }[Doubt(doubt)]
