"""The stations along the axis: close together where the moment changes quickly, and far apart beyond the zone."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

import numpy as np

from ...geometry.polyline import Array
from .route import Route

_FINE = 0.045  # in 1/λ
_FINE_AT_MOST_M = 0.08
_COARSE = 4.0  # times the fine step
_COARSE_AT_LEAST_M = 0.1
_GROWTH = 0.07  # of the step, per distance from a place that needs a fine one
_GROWTH_OUTSIDE = 0.15
_ELBOW_STEP_DEG = 4.0
_ELBOW_ELEMENTS = 4


def stations(
    route: Route,
    lambda_per_m: float,
    studied_m: Sequence[float],
    spots_m: Sequence[float] = (),
    joints_m: Sequence[float] = (),
    refinement: int = 1,
) -> Array:
    """All in lengths along the axis. Elbows, joints and the ends of what is studied get stations of their own.

    `spots_m` are the other places that need a fine step, such as the edges of a trough.
    """
    fine_m = min(_FINE / lambda_per_m, _FINE_AT_MOST_M)
    coarse_m = max(_COARSE * fine_m, _COARSE_AT_LEAST_M)
    bend_ends = [end for bend in route.bends for end in (bend.start_m, bend.end_m)]
    spots = np.sort([-np.inf, *spots_m, *bend_ends, np.inf])

    def step_at(lengths_m: Array) -> Array:
        after = spots.searchsorted(lengths_m)
        nearest_m = np.minimum(lengths_m - spots[after - 1], spots[after] - lengths_m)
        outside_m = np.maximum(np.maximum(studied_m[0] - lengths_m, lengths_m - studied_m[1]), 0.0)
        return np.minimum(fine_m + _GROWTH * nearest_m, coarse_m) + _GROWTH_OUTSIDE * outside_m

    least_counts = {elbow.start_m: max(_ELBOW_ELEMENTS, elbow.angle_deg / _ELBOW_STEP_DEG) for elbow in route.elbows}
    breaks = [0.0, route.length_m, *(end for elbow in route.elbows for end in (elbow.start_m, elbow.end_m))]
    for place_m in (*joints_m, *studied_m):
        is_free = not any(elbow.start_m < place_m < elbow.end_m for elbow in route.elbows)
        if is_free and np.abs(np.subtract(breaks, place_m)).min() > fine_m / 4:
            breaks.append(place_m)
    breaks.sort()

    samples = np.linspace(0.0, route.length_m, ceil(route.length_m / max(fine_m, 0.02)) + 1)
    counts = np.append(0.0, np.cumsum(np.diff(samples) / step_at((samples[1:] + samples[:-1]) / 2)))
    pieces = []
    for start_m, end_m in zip(breaks, breaks[1:]):
        first, last = np.interp((start_m, end_m), samples, counts)
        count = 2 * ceil(max(last - first, least_counts.get(start_m, 1)) / 2) * refinement
        pieces += [[start_m], np.interp(np.linspace(first, last, count + 1)[1:-1], counts, samples)]
    return np.concatenate([*pieces, [route.length_m]])
