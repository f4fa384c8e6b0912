"""The samples of the terrain that a crossing keeps: square to the dike, and along the pipe."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...dike.alongside.profiles import ShapeLayers
from ...geometry.polyline import Array, Polyline
from ..crossing import Profile


def profiles_across(layers: ShapeLayers, points: Array, across: Array) -> list[Profile | None]:
    if layers.terrain is None:
        return [None] * len(points)
    offsets_m = layers.offsets_m
    levels_m = layers.profiles(points, across, offsets_m)
    return [Profile(float(offsets_m[0]), layers.step_m, row) for row in levels_m.astype(float)]


def profiles_along(layers: ShapeLayers, lines: Sequence[Polyline]) -> list[Profile | None]:
    if layers.terrain is None:
        return [None] * len(lines)
    step_m = layers.step_m
    stations = [np.arange(line.stations_m[0] // step_m + 1, line.stations_m[-1] / step_m) * step_m for line in lines]
    points = np.empty((sum(map(len, stations)), 2))
    ends = np.cumsum([len(along) for along in stations]).tolist()
    for line, along, end in zip(lines, stations, ends):
        for axis in (0, 1):
            points[end - len(along) : end, axis] = np.interp(along, line.stations_m, line.xy[:, axis])
    levels = layers.terrain.sample(points).astype(float)
    return [Profile(float(along[0]), step_m, levels[end - len(along) : end]) for along, end in zip(stations, ends)]
