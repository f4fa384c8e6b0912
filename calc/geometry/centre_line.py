"""The centre line of a long and narrow area, from the Voronoi diagram of its outline."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

import numpy as np

from .polyline import Array, Polyline, as_complex

_POINTS_PER_WIDTH = 8
# Two points face each other across the area if the way round is this many times the way across. It is 1.41 in a
# square corner and 1.57 in a round end.
_FACING = 2.0


def centre_segments(rings: Sequence[Array], width_m: float) -> Array:
    """Complex, of shape (n, 2), in no order. The rings are closed, with the area on their right.

    The line stops about half a width short of the area's ends.
    """
    from scipy.spatial import Voronoi

    origin = rings[0][0]
    columns = []
    for number, ring in enumerate(rings):
        line = Polyline.through(ring[np.append(True, np.diff(ring, axis=0).any(axis=1))] - origin)
        round_m = line.stations_m[-1]
        along_m = np.linspace(0, round_m, max(ceil(round_m / width_m * _POINTS_PER_WIDTH), 4), endpoint=False)
        points = as_complex(line.points_at(along_m))
        inward = -1j * (np.roll(points, -1) - np.roll(points, 1))
        columns.append((points, inward, along_m, np.full(len(points), round_m), np.full(len(points), number)))
    points, inward, along_m, round_m, ring_of = map(np.concatenate, zip(*columns))

    diagram = Voronoi(np.column_stack((points.real, points.imag)))
    ridges = np.array(diagram.ridge_vertices)
    is_finite = (ridges >= 0).all(axis=1)
    pairs, segments = diagram.ridge_points[is_finite], as_complex(diagram.vertices)[ridges[is_finite]]
    first, second = pairs.T
    apart_m = np.abs(along_m[first] - along_m[second])
    apart_m = np.where(ring_of[first] == ring_of[second], np.minimum(apart_m, round_m[first] - apart_m), np.inf)
    is_facing = apart_m > _FACING * np.abs(points[first] - points[second])
    is_inside = ((segments.mean(axis=1)[:, None] - points[pairs]) * inward[pairs].conj()).real.min(axis=1) > 0
    return segments[is_facing & is_inside] + complex(*origin)
