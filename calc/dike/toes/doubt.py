"""Why a detected toe deserves a look, or why there is none."""

from __future__ import annotations

from enum import IntEnum

from ...model.text import Text

DOUBTFUL_BELOW = 0.5


class Doubt(IntEnum):
    """The main reason for a confidence under `DOUBTFUL_BELOW`; `NONE` for any other.

    Saved crossings hold these numbers, so each keeps its meaning, also where detection no longer gives it.
    """

    NONE = 0
    # These come without a toe.
    NO_TERRAIN = 1
    TOO_COARSE = 2
    CREST_HIDDEN = 3
    TOE_HIDDEN = 4
    TERRAIN_ENDS = 5
    NO_SLOPE = 6
    # These come with one.
    MERGED = 7
    LOWER_STEP = 8
    WIDE_BERM = 9
    GRADUAL = 10
    DITCH = 11
    NEAR_HOLE = 12
    SHORT_VIEW = 13
    COARSE = 14
    OFF_LINE = 15
    NEIGHBOURS_DIFFER = 16
    FROM_NEIGHBOURS = 17
    HIGHER_BANK = 18
    AT_WATER = 19


_EXPLANATIONS = {
    Doubt.NONE: Text("The toe is clear in the terrain."),
    Doubt.NO_TERRAIN: Text("The terrain has no levels near the dike line. Check that it covers this place."),
    Doubt.TOO_COARSE: Text("The terrain's cells are too large to show a toe. Use cells of 1 m or less, or toe lines."),
    Doubt.CREST_HIDDEN: Text("A building or a gap in the terrain hides the crest. Give the toe and height yourself."),
    Doubt.TOE_HIDDEN: Text("A building, water or a gap in the terrain hides the toe. Give the toe yourself."),
    Doubt.TERRAIN_ENDS: Text(
        "The terrain ends, or water begins, before the dike meets the land. Give the toe yourself."
    ),
    Doubt.NO_SLOPE: Text("The ground falls too gently to show a toe, as on a ramp. Give the toe yourself."),
    Doubt.MERGED: Text(
        "The land is about as high as the crest on this side, so the height is taken as 0. "
        "Check that the dike line lies on the dike, and where the dike's body ends."
    ),
    Doubt.LOWER_STEP: Text(
        "The ground steps down again beyond the toe. If that step is a berm of the dike, move the toe to its foot."
    ),
    Doubt.WIDE_BERM: Text(
        "The toe lies beyond a wide or low terrace. Check that this is a berm of the dike and not the land."
    ),
    Doubt.GRADUAL: Text("The slope runs out gradually, without a clear toe. Check where the dike meets the land."),
    Doubt.DITCH: Text(
        "The slope runs into a ditch, so the toe is put level with the far bank. Check that this is the land's level."
    ),
    Doubt.NEAR_HOLE: Text(
        "A building, water or a gap in the terrain lies against the toe or the crest. Check what it hides."
    ),
    Doubt.SHORT_VIEW: Text(
        "The terrain ends, or water begins, just beyond the toe. Check that the dike does not go on there."
    ),
    Doubt.COARSE: Text("The terrain's cells are large for this dike. Check the toe and the height."),
    Doubt.OFF_LINE: Text("The crest lies far from the dike line. Check that the bank that was found is the dike."),
    Doubt.HIGHER_BANK: Text("A higher bank lies beside the one under the dike line. Check which of them is the dike."),
    Doubt.AT_WATER: Text(
        "Water hides the toe, so the zone counts from the water's edge and may be too short. "
        "Give the toe and the height down to the bed."
    ),
    Doubt.NEIGHBOURS_DIFFER: Text(
        "The dike has another shape just beside this place, as at a ramp. Check which shape is the dike's own."
    ),
    Doubt.FROM_NEIGHBOURS: Text(
        "The toe is hidden or out of line at this place, so it is taken from the dike just beside it. "
        "Check that it fits here."
    ),
}


def explain(doubt: int) -> Text:
    """A sentence that tells the user what to look at."""
    return _EXPLANATIONS[Doubt(doubt)]
