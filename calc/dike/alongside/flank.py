"""One side of a dike along its length: its toe and its height, and how far out they might be."""

from __future__ import annotations

from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ...geometry.polyline import Array
from ...model.inputs import Origin
from ...model.text import Text
from ..formulas import zone_width
from ..toes import DOUBTFUL_BELOW, FLAGGED_BEYOND_M, explain

# How far toe + 4H may reach where it is not known. These are assumptions, not values of the norm.
UNKNOWN_LIMIT_M = 100.0
_UNKNOWN_HEIGHT_M = 10.0
_SLOPE_UNDER_WATER = 3.0
FLAGGED_CONFIDENCE = 0.8 * DOUBTFUL_BELOW


class FlankDoubt(IntEnum):
    """What only shows along the dike or beside a toe line. The codes go on from those of a single profile."""

    LINE_INSIDE_TOE = 100
    LINE_DIFFERS = 101
    LINE_MARKED = 102
    STANDS_OUT = 103
    CREST_GUESSED = 104
    UNKNOWN_FURTHER_ON = 105


_EXPLANATIONS = {
    FlankDoubt.LINE_INSIDE_TOE: Text(
        "The toe line lies metres inside a clear toe in the terrain. Correct the line, or give the toe yourself."
    ),
    FlankDoubt.LINE_DIFFERS: Text("The terrain gives a wider zone than the toe line does. Check which is right."),
    FlankDoubt.LINE_MARKED: Text(
        "The toe line was drawn by DikeCross and is marked as doubtful. Check it, and then clear its needs_look."
    ),
    FlankDoubt.STANDS_OUT: Text(
        "The toe lies further out over a few metres, as at a ramp, so the dike beside it is taken. Check that it fits."
    ),
    FlankDoubt.CREST_GUESSED: Text(
        "No clear crest was found, so the highest ground between the toes is taken. Check the height."
    ),
    FlankDoubt.UNKNOWN_FURTHER_ON: Text(
        "The pipe passes a stretch of dike whose toe or height is not known. Check that the zone is wide enough there."
    ),
}


def explain_doubt(code: int) -> Text:
    return _EXPLANATIONS[FlankDoubt(code)] if code >= min(FlankDoubt) else explain(code)


def down_to_bed(toe_m: Any, height_m: Any, level_m: Any, bed_level_m: Any) -> tuple[Any, Any]:
    """The toe and the height of a slope that goes on from the water's edge to the bed."""
    depth_m = np.maximum(level_m - bed_level_m, 0.0)
    return toe_m + _SLOPE_UNDER_WATER * depth_m, height_m + depth_m


class Flank(NamedTuple):
    """An entry for each station; NaN where it is not known. Two sections that meet each have a station at the joint."""

    toe_m: Array
    height_m: Array
    level_m: Array  # of the toe
    far_toe_m: Array  # the furthest credible one; NaN beside a known toe where the doubt has no bound
    far_height_m: Array
    at_water: Array
    toe_origin: Array  # an Origin, or None
    confidence: Array
    doubt: Array  # a Doubt or a FlankDoubt; where the toe is missing or bridged it says why
    borrowed: Array  # the toe or the crest is that of the dike beside it
    bridged: Array  # and the place itself showed none
    reason: Array  # a Text that says why, or None

    def at(self, index: Array) -> Flank:
        return Flank(*(column[index] for column in self))

    def where(self, mask: Array, **values: Any) -> Flank:
        """With other values at some stations."""
        return self._replace(**{name: np.where(mask, value, getattr(self, name)) for name, value in values.items()})

    @property
    def limit_m(self) -> Array:
        return self.toe_m + zone_width(self.height_m, 0.0)

    @property
    def far_limit_m(self) -> Array:
        return self.far_toe_m + zone_width(self.far_height_m, 0.0)

    def doubted(self, mask: Array, doubt: int) -> Flank:
        """A doubt that was there before stays."""
        return self.where(mask & (self.confidence >= DOUBTFUL_BELOW), confidence=FLAGGED_CONFIDENCE, doubt=int(doubt))

    @property
    def is_wide_open(self) -> Array:
        return self.far_limit_m - self.limit_m > FLAGGED_BEYOND_M

    @property
    def doubt_texts(self) -> Array:
        texts = np.full(len(self.doubt), None, object)
        doubtful = (self.confidence < DOUBTFUL_BELOW) & ~np.isnan(self.limit_m)
        texts[doubtful] = [explain_doubt(code) for code in self.doubt[doubtful].tolist()]
        return texts

    def at_most_m(self, stations_m: Array) -> Array:
        """How far the limit might lie, were it not known: no nearer than it does along the dike on either side."""
        limit_m = self.limit_m
        known = ~np.isnan(limit_m)
        beside_m = np.interp(stations_m, stations_m[known], limit_m[known]) if known.any() else 0.0
        return np.fmax(self.toe_m + zone_width(_UNKNOWN_HEIGHT_M, 0.0), np.maximum(beside_m, UNKNOWN_LIMIT_M))


def as_object(origin: Origin | None) -> Array:
    """numpy would turn the bare member into a string."""
    return np.array(origin, object)
