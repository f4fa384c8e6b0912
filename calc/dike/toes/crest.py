"""The top of the dike on which the dike line lies."""

from __future__ import annotations

import numpy as np

from .flank import FREEBOARD_M, Flank, flank_of
from .profiles import at, before, cells, first_true, outward, rows_with

SEEN_WITHIN_M = 10.0
# From a line on the toe, over a berm, to the crest.
SEARCH_M = 60.0
# Higher ground further from the line wins only if it rises more steeply than this.
PULL_TO_LINE = 1 / 20
# A line between two banks that rise this much above it belongs to the nearer.
BANK_M = 1.0


def flanks_from(levels_m: np.ndarray, start: np.ndarray, length: int, step_m: float) -> list[Flank]:
    """The left and the right side, from the column `start`."""
    return [flank_of(*side, step_m) for side in _sides(levels_m, start, length)]


def _sides(levels_m: np.ndarray, start: np.ndarray, length: int) -> list[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """Each side, its opposite and its last column. Left is right in a mirror, so they are treated exactly alike."""
    last = levels_m.shape[1] - 1
    left_m, right_m = outward(levels_m, start, length)
    return [(left_m, right_m, np.minimum(start, length - 1)), (right_m, left_m, np.minimum(last - start, length - 1))]


def find_tops(offsets_m: np.ndarray, levels_m: np.ndarray, step_m: float) -> np.ndarray:
    """The column of the highest ground that is reached from the line without crossing water or a valley."""
    start = _nearest_seen(offsets_m, levels_m)
    length = cells(SEARCH_M, step_m)
    pull_m = (PULL_TO_LINE * step_m * np.arange(length)).astype(levels_m.dtype)
    runs, merits_m, banks = [], [], []
    for side_m, opposite_m, last in _sides(levels_m, start, length):
        merit_m = side_m - side_m[:, :1] - pull_m
        merit_m[np.isnan(merit_m)] = -np.inf
        # Only a hole or a dip on the way to the best place can be water or a valley.
        is_clear = np.maximum.accumulate(side_m, axis=1) - side_m <= FREEBOARD_M
        rows = rows_with(~is_clear & before(merit_m.argmax(axis=1), length))
        if rows.size:
            end = flank_of(side_m[rows], opposite_m[rows], last[rows], step_m).end
            merit_m[rows] = np.where(before(end + 1, length), merit_m[rows], -np.inf)
        runs.append(merit_m.argmax(axis=1))
        merits_m.append(np.maximum(at(merit_m, runs[-1]), 0))
        banks.append(first_true(merit_m > BANK_M))
    rightward = np.where(banks[0] == banks[1], merits_m[1] - merits_m[0], banks[0] - banks[1])
    return start + np.select([rightward < 0, rightward > 0], [-runs[0], runs[1]])


def _nearest_seen(offsets_m: np.ndarray, levels_m: np.ndarray) -> np.ndarray:
    """The column nearest to the line that has a level; of two, the higher."""
    away_m = abs(offsets_m)
    order = away_m.argsort(kind="stable")
    rank = (~np.isnan(levels_m))[:, order].argmax(axis=1)
    one, other = order[rank], order[np.minimum(rank + 1, len(order) - 1)]
    return np.where((away_m[one] == away_m[other]) & (at(levels_m, other) > at(levels_m, one)), other, one)
