"""A sounding or borehole, whichever file it came from."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from ...calc.reading.soundings import SoilLayer
from ...calc.reading.soundings.cone import classify_sounding
from ...calc.reading.soundings.descriptions import described_kind
from ...calc.reading.soundings.layers import stack_layers
from .files import RD_NEW, is_in_rd_new

_ETRS89 = 4258
_DEEPEST_M = 1000
_GROUND_LEVELS_M = (-100, 900)
# No cone measures more; a larger number is a void that the file does not declare.
_HIGHEST_CONE_MPA = 200
_HIGHEST_FRICTION_MPA = 5
# Zero drift makes readings in very soft soil slightly negative.
_LOWEST_READING_MPA = -0.5
# By how much a true depth can differ from the length of the rods, however they bend.
_STRAY_M, _STRAY_SHARE = 0.5, 0.3
_ROUNDING_M = 0.05


@dataclass
class Sounding:
    """`position` is (x, y, EPSG code). Without a ground level in NAP there are no layers."""

    id: str
    kind: str = ""
    position: tuple[float, float, int] | None = None
    ground_level_m: float | None = None
    depth_m: float = 0
    layers: list[SoilLayer] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def place(self, system: str, first: float, second: float) -> None:
        """Take the position, if it is in RD New or ETRS89 and in the Netherlands."""
        latitude, longitude = max(first, second), min(first, second)
        if system == str(RD_NEW) and is_in_rd_new(first, second):
            self.position = (first, second, RD_NEW)
        elif system == str(_ETRS89) and 50 < latitude < 56 and 2 < longitude < 8:
            self.position = (longitude, latitude, _ETRS89)

    def set_ground_level(self, level_m: float) -> None:
        if _GROUND_LEVELS_M[0] < level_m < _GROUND_LEVELS_M[1]:
            self.ground_level_m = level_m

    def add_cone_test(self, columns: Mapping[str, np.ndarray], predrilled_m: float) -> None:
        """Classify the columns `length`, `depth` (m), `cone`, `friction` (MPa) and `ratio` (%). Voids are NaN."""
        self.kind = "sounding"
        if "cone" not in columns or not ("length" in columns or "depth" in columns):
            raise InputError(Text("The sounding has no column for the cone resistance or for the depth."))
        void = np.full(len(columns["cone"]), np.nan)
        length_m = self._below_ground(columns.get("length", void), void)
        depth_m = self._below_ground(columns.get("depth", void), length_m)
        if (np.abs(depth_m - length_m) > _STRAY_M + _STRAY_SHARE * length_m).sum() > _STRAY_SHARE * len(void):
            self.notes.append(Text("The column of depths does not fit the length pushed in, and is not used."))
            depth_m = void
        depth_m = _depths(length_m, depth_m)
        self._set_depth(float(np.nanmax(depth_m, initial=0)))
        cone = _within(columns["cone"], _HIGHEST_CONE_MPA)
        friction = _within(columns.get("friction", void), _HIGHEST_FRICTION_MPA)
        friction = np.where(np.isnan(friction), cone * _within(columns.get("ratio", void), 100) / 100, friction)
        if predrilled_m > 0:
            self.notes.append(Text("The top {depth} m was dug or drilled out beforehand.", depth=predrilled_m))
            cone = np.where(depth_m < predrilled_m, np.nan, cone)
        if np.isnan(friction).all():
            self.notes.append(Text("The sounding has no sleeve friction, without which soil cannot be classified."))
        self._stack(classify_sounding(depth_m, cone, friction))

    def _below_ground(self, readings_m: np.ndarray, length_m: np.ndarray) -> np.ndarray:
        """Depths have either sign, and some files give levels in NAP instead. The first reading tells which."""
        known = np.flatnonzero(np.isfinite(readings_m))
        if len(known) < 2 or readings_m[known[-1]] > readings_m[known[0]]:
            return np.abs(readings_m)
        first_m, pushed_m = readings_m[known[0]], length_m[known[0]]
        if self.ground_level_m is not None:
            is_level = abs(self.ground_level_m - first_m - pushed_m) < abs(abs(first_m) - pushed_m) - _ROUNDING_M
            # Without a length to go by, only a column that starts above 0 and goes down is sure to hold levels.
            if is_level or (np.isnan(pushed_m) and _ROUNDING_M < first_m <= self.ground_level_m + _ROUNDING_M):
                self.notes.append(Text("A column of depths holds levels in NAP, and is read as such."))
                return np.maximum(self.ground_level_m - readings_m, 0.0)
        return np.abs(readings_m)

    def add_borehole(self, log: Iterable[tuple[float, float, str]]) -> None:
        """Classify (top depth, bottom depth, description) of each layer."""
        self.kind = "borehole"
        intervals, reached_m = [], 0.0
        for top_m, bottom_m, description in sorted(log):
            if not reached_m <= top_m <= bottom_m:
                raise InputError(
                    Text("The layer from {top} to {bottom} m is out of order.", top=top_m, bottom=bottom_m)
                )
            reached_m = bottom_m
            if kind := described_kind(description):
                intervals.append((top_m, bottom_m, kind))
            else:
                note = Text(
                    "'{text}', from {top} to {bottom} m deep, is not a soil in the catalogue.",
                    text=description[:60],
                    top=top_m,
                    bottom=bottom_m,
                )
                self.notes.append(note)
        self._set_depth(reached_m)
        self._stack(intervals)

    def _set_depth(self, depth_m: float) -> None:
        if depth_m == 0:
            raise InputError(Text("The file holds no readings or layers."))
        if depth_m > _DEEPEST_M:
            raise InputError(Text("A depth of {depth} m cannot be right. Check the file's units.", depth=depth_m))
        self.depth_m = depth_m

    def _stack(self, intervals: list[tuple[float, float, str]]) -> None:
        if self.ground_level_m is None:
            self.notes.append(Text("The file gives no ground level in NAP, so the layers cannot be placed."))
        else:
            self.layers = stack_layers(self.ground_level_m, intervals)


def _depths(length_m: np.ndarray, depth_m: np.ndarray) -> np.ndarray:
    """The true depth; where that is void, the length pushed in less what the rods had strayed around there."""
    both = np.isfinite(length_m) & np.isfinite(depth_m)
    order = np.argsort(length_m[both])
    strayed_m = np.interp(length_m, length_m[both][order], (length_m - depth_m)[both][order]) if both.any() else 0
    return np.where(np.isnan(depth_m), length_m - strayed_m, depth_m)


def _within(readings: np.ndarray, highest: float) -> np.ndarray:
    return np.where((readings >= _LOWEST_READING_MPA) & (readings <= highest), readings, np.nan)
