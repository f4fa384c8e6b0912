"""Where things lie in a section: distances along the pipe against offsets from the dike line, and a plain dike."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import isnan, nan
from typing import Any, NamedTuple

import numpy as np

from ..catalogue.inputs.dike import CREST_LEVEL, CREST_OFFSET, HEIGHT_OF, SIDES, TOE_OF, dike_height_m
from ..geometry.polyline import Array, Polyline
from ..model.inputs import Values
from .crossing import Crossing

# Only to draw a dike whose shape is not known. Nothing is calculated from these.
_SLOPE = 3.0
_CREST_SHARE = 0.2
_HALF_CREST_M = 2.0
_LEAST_MADE_UP_TOE_M = 8.0


@dataclass(frozen=True, eq=False)
class Axis:
    distances_m: Array
    offsets_m: Array  # from the dike line at each distance: negative on the left
    line: Polyline | None = None  # on the map, with the distances as its stations
    dike_m: float | None = None  # about where it crosses the dike line, if not at 0
    station_sign: int = 1  # -1 where distances run against the pipe's own stations
    is_placed: bool = True  # false for a bore of which it is not known where it meets the dike

    @property
    def direction(self) -> int:
        """1 where distances grow towards the dike's right, else -1."""
        distances, _ = self._outwards[True]
        return 1 if distances[-1] >= distances[0] else -1

    def offset_at(self, distance_m: Any) -> Any:
        offsets = np.interp(distance_m, self.distances_m, self.offsets_m)
        return offsets if np.ndim(offsets) else float(offsets)

    def distance_at(self, offset_m: float) -> float:
        """Where the pipe, going out from the crossing, first gets this far from the dike line. NaN if it never does."""
        if isnan(offset_m):
            return nan
        distances, offsets = self._outwards[offset_m >= 0]
        beyond = np.flatnonzero(offsets[1:] >= abs(offset_m))
        if not len(beyond):
            return nan
        step = slice(beyond[0], beyond[0] + 2)
        return float(np.interp(abs(offset_m), offsets[step], distances[step]))

    @cached_property
    def _outwards(self) -> dict[bool, tuple[Array, Array]]:
        """To the right (true) and to the left, from the last place on the other side."""
        distances, offsets = self.distances_m, self.offsets_m
        passes = np.flatnonzero((offsets[:-1] < 0) != (offsets[1:] < 0))
        at = int(passes[np.abs(distances[passes] - (self.dike_m or 0.0)).argmin()]) if len(passes) else 0
        on, back = slice(at, None), slice(at + 1, None, -1)
        right, left = (on, back) if offsets[at + 1] >= offsets[at] else (back, on)
        return {True: (distances[right], offsets[right]), False: (distances[left], -offsets[left])}


class Sketch(NamedTuple):
    """A dike with straight slopes on level land. What the case does not give is made up."""

    toes_m: dict[str, float]
    crest_offset_m: float
    offsets_m: Array  # of the left toe, both edges of the crest and the right toe
    levels_m: Array
    is_nap: bool

    def level_at(self, offset_m: Any) -> Any:
        return np.interp(offset_m, self.offsets_m, self.levels_m)


def sketch_of(values: Values, crossing: Crossing | None) -> Sketch:
    height_m = dike_height_m(values)
    heights = {side: values.get(HEIGHT_OF[side], height_m) for side in SIDES}
    crest_offset_m = values.get(CREST_OFFSET, 0.0)
    toes = {
        side: values.get(TOE_OF[side], sign * crest_offset_m + _made_up_toe_m(heights[side]))
        for side, sign in zip(SIDES, (-1, 1))
    }
    left_m, right_m = -toes["left"], max(toes["right"], 0.1 - toes["left"])
    if CREST_OFFSET not in values:
        crest_offset_m = (left_m + right_m) / 2
    middle_m = min(max(crest_offset_m, left_m + 0.02), right_m - 0.02)
    edges = (middle_m + _CREST_SHARE * (left_m - middle_m), middle_m + _CREST_SHARE * (right_m - middle_m))
    crest_m, is_nap = _crest_level_m(values, crossing, height_m)
    levels = crest_m - np.array([heights["left"], 0.0, 0.0, heights["right"]])
    return Sketch(toes, crest_offset_m, np.array([left_m, *edges, right_m]), levels, is_nap)


def _made_up_toe_m(height_m: float) -> float:
    return max(_HALF_CREST_M + _SLOPE * height_m, _LEAST_MADE_UP_TOE_M)


def _crest_level_m(values: Values, crossing: Crossing | None, height_m: float) -> tuple[float, bool]:
    """And whether it is in m NAP."""
    if CREST_LEVEL in values:
        return values[CREST_LEVEL], True
    profile = None if crossing is None else crossing.pipe_profile
    if profile is not None and (has_level := np.isfinite(profile.levels_m)).any():
        return float(np.interp(0.0, profile.distances_m[has_level], profile.levels_m[has_level])), True
    if crossing is not None and crossing.soil is not None and crossing.soil.layers:
        return crossing.soil.layers[0].top_m + height_m, True
    return height_m, False
