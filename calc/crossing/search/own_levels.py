"""The covers of connected pipes that have levels of their own."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.polyline import as_complex
from ...geometry.polylines import Polylines
from ...geometry.segments import part_line
from ..covers import top_above_m
from ..crossing import Probe
from .depths import Levels
from .scene import Scene

_STEP_M = 1.0
_WITHIN_M = 200.0  # along the crossing's pipe


def probes_along(
    scene: Scene, levelled: Sequence[tuple[int, int, Levels]], routes: Polylines, dikes: Polylines, beside_m: float
) -> list[tuple[Probe, ...]]:
    """For each number of a route with a part and its levels: as far as it stays `beside_m` from that route."""
    if not levelled:
        return []
    points, tops_m = [], []
    for _, part, levels in levelled:
        line, values = part_line(scene.pipes.lines, part), scene.pipes[part].values
        stations_m = np.linspace(0, line.stations_m[-1], 2 + int(line.stations_m[-1] / _STEP_M))
        above_m = top_above_m(levels.level_of, values.get("outer_diameter_mm", np.nan), values.get("wall_mm", 0.0))
        points.append(as_complex(line.points_at(stations_m)))
        tops_m.append(np.interp(stations_m, line.stations_m, levels.levels_m) + above_m)
    owners = np.repeat(np.arange(len(levelled)), list(map(len, points)))
    places, numbers = np.concatenate(points), np.array([number for number, _, _ in levelled])[owners]
    stations_m = routes.first_passes_m(places, numbers, beside_m)
    near = np.flatnonzero(np.abs(stations_m) <= _WITHIN_M)
    covers_m = scene.shapes.levels_at(places[near]) - np.concatenate(tops_m)[near]
    table = np.column_stack((stations_m[near], dikes.locate(places[near], numbers[near])[1], covers_m)).round(2)
    found: list[list[Probe]] = [[] for _ in levelled]
    is_known = np.isfinite(covers_m)
    for owner, row in zip(owners[near][is_known].tolist(), table[is_known].tolist()):
        found[owner].append(Probe(*row))
    return list(map(tuple, found))
