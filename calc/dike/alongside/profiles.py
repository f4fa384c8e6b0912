"""What the terrain and the toe lines show in single profiles square to a dike."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geometry.lines import Lines
from ...geometry.nearest import nearest_segments
from ...geometry.polyline import Array, as_xy
from ..toes import PROFILE_REACH_M, find_dikes
from .toe_lines import ToeLines, toes_on_lines

SIGNS = np.array([-1.0, 1.0])  # left and right
_ASTRAY_BELOW = 0.95  # a toe's distance to the nearest dike line, as a share of that along its own profile
_USUAL_TOE_M = 15.0
_CREST_SEEN_M = 10.0  # to each side of it
_FROM_TERRAIN = ("distance_m", "level_m", "far_distance_m", "far_level_m", "at_water", "confidence", "doubt")

SIDE = np.dtype(
    [
        *zip(_FROM_TERRAIN, "dddd?di"),  # as in `ToeRanges`
        ("line_m", "d"),  # the distance of the toe line
        ("line_level_m", "d"),
        ("line_is_doubtful", "?"),
        ("is_astray", "?"),  # the profile runs into another stretch of dike, as inside a corner
    ]
)
READING = np.dtype([("crest_offset_m", "d"), ("crest_level_m", "d"), ("crest_is_seen", "?"), ("sides", SIDE, 2)])


class Terrain(NamedTuple):
    sample: Callable[[Array], Array]  # the levels at points of shape (n, 2); NaN in holes and outside
    cell_m: float


@dataclass(frozen=True)
class ShapeLayers:
    """The layers that show a dike's shape. Places and directions are complex numbers."""

    terrain: Terrain | None = None
    toe_lines: Sequence[ToeLines] = ()

    @property
    def has_layers(self) -> bool:
        return self.terrain is not None or bool(self.toe_lines)

    @property
    def step_m(self) -> float:
        return 0.5 if self.terrain is not None and self.terrain.cell_m < 0.75 else 1.0

    @property
    def offsets_m(self) -> Array:
        return np.linspace(-PROFILE_REACH_M, PROFILE_REACH_M, round(2 * PROFILE_REACH_M / self.step_m) + 1)

    def levels_at(self, points: Array) -> Array:
        levels_m = np.full(points.shape, np.nan)
        if self.terrain is not None and (known := ~np.isnan(points)).any():
            levels_m[known] = self.terrain.sample(as_xy(points[known]))
        return levels_m

    def profiles(self, points: Array, across: Array, offsets_m: Array) -> Array:
        """Shape (points, offsets)."""
        if self.terrain is None:
            return np.full((len(points), len(offsets_m)), np.nan)
        xy = np.stack([part(points)[:, None] + part(across)[:, None] * offsets_m for part in (np.real, np.imag)])
        return self.terrain.sample(xy.reshape(2, -1).T).reshape(xy.shape[1:])

    def read(self, points: Array, across: Array, dikes: Lines) -> Array:
        """A `READING` for each place. What is not found is NaN."""
        readings = np.zeros(len(points), READING)
        sides = readings["sides"]
        for table in (readings, sides):
            for name in table.dtype.names or ():
                if name.endswith("_m"):
                    table[name] = np.nan
        if not self.has_layers:
            return readings
        sides["confidence"] = 1.0
        offsets_m = self.offsets_m
        levels_m = self.profiles(points, across, offsets_m)
        if self.terrain is not None:
            found = find_dikes(offsets_m, levels_m, self.terrain.cell_m)
            readings["crest_offset_m"], readings["crest_level_m"] = found.crest_offset_m, found.crest_level_m
            near_crest = np.abs(offsets_m - found.crest_offset_m[:, None]) <= _CREST_SEEN_M
            readings["crest_is_seen"] = ~(near_crest & np.isnan(levels_m)).any(axis=1)
            for name in _FROM_TERRAIN:
                sides[name] = np.column_stack((getattr(found.left, name), getattr(found.right, name)))
        outward = across[:, None] * SIGNS
        if self.toe_lines:
            sides["line_m"], sides["line_is_doubtful"] = toes_on_lines(
                self.toe_lines, dikes, points, across, readings["crest_offset_m"], offsets_m, levels_m
            )
            sides["line_level_m"] = self.levels_at(points[:, None] + outward * sides["line_m"])
        toe_m = np.where(np.isnan(sides["line_m"]), sides["distance_m"], sides["line_m"])
        toe_m = np.nan_to_num(toe_m, nan=_USUAL_TOE_M).clip(0)
        nearest_m = nearest_segments((points[:, None] + outward * toe_m).ravel(), dikes, float(toe_m.max()))[1]
        sides["is_astray"] = nearest_m.reshape(-1, 2) < _ASTRAY_BELOW * toe_m
        return readings
