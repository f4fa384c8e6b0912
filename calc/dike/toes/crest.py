"""The top of the dike on which the dike line lies."""

from __future__ import annotations

import numpy as np

from .flank import Flank, flank_of
from .profiles import at, before, cells, first_true, outward

SEEN_WITHIN_M = 10.0
# From a line on the toe, over a berm, to the crest.
SEARCH_M = 60.0
# Higher ground further from the line wins only if it rises more steeply than this.
PULL_TO_LINE = 1 / 20
# A line between two banks that rise this much above it belongs to the nearer.
BANK_M = 1.0


def flanks_from(levels_m: np.ndarray, start: np.ndarray, length: int, step_m: float) -> list[Flank]:
    """The left and the right side, from the column `start`. Left is right in a mirror, so they are exactly alike."""
    last = levels_m.shape[1] - 1
    left_m, right_m = outward(levels_m[:, ::-1], last - start, length), outward(levels_m, start, length)
    return [
        flank_of(left_m, right_m, np.minimum(start, length - 1), step_m),
        flank_of(right_m, left_m, np.minimum(last - start, length - 1), step_m),
    ]


def find_tops(offsets_m: np.ndarray, levels_m: np.ndarray, step_m: float) -> np.ndarray:
    """The column of the highest ground that is reached from the line without crossing water or a valley."""
    away_m = np.where(np.isnan(levels_m), np.inf, abs(offsets_m))
    nearest = away_m == away_m.min(axis=1, keepdims=True)
    start = np.where(nearest, np.nan_to_num(levels_m), -np.inf).argmax(axis=1)
    length = cells(SEARCH_M, step_m)
    runs, merits_m, banks = [], [], []
    for flank in flanks_from(levels_m, start, length, step_m):
        rise_m = np.where(before(flank.end + 1, length), flank.ground_m - flank.ground_m[:, :1], -np.inf)
        merit_m = np.where(flank.hole_width_m > 0, -np.inf, rise_m - PULL_TO_LINE * step_m * np.arange(length))
        runs.append(merit_m.argmax(axis=1))
        merits_m.append(np.maximum(at(merit_m, runs[-1]), 0))
        banks.append(first_true(merit_m > BANK_M))
    rightward = np.where(banks[0] == banks[1], merits_m[1] - merits_m[0], banks[0] - banks[1])
    return start + np.select([rightward < 0, rightward > 0], [-runs[0], runs[1]])
