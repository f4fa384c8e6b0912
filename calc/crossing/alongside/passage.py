"""Where a crossing ends and the pipe starts to run along the dike."""

from __future__ import annotations

import numpy as np

from ...geometry.intervals import runs
from ...geometry.polyline import Array

_ALONG_BELOW_SHARE = 0.5
_LONGEST_JOG_M = 3.0


def passage_length_m(distances_m: Array, offsets_m: Array, sine: float) -> float:
    """How far from a crossing the pipe keeps leaving the dike, given its offset from the dike line at each distance.

    It runs along the dike where it leaves at under half the rate at which it crossed: 30° after a square crossing.
    """
    along = np.diff(offsets_m) < _ALONG_BELOW_SHARE * sine * np.diff(distances_m)
    if along.any():
        for run in runs(along):
            if along[run.start] and distances_m[run.stop] - distances_m[run.start] > _LONGEST_JOG_M:
                return float(distances_m[run.start])
    return float(distances_m[-1])
