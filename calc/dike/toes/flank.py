"""One side of a dike, and where water or another bank ends the ground that can belong to it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .profiles import ahead, at, before, cells, first_true, gather, highest_ahead, lowest_ahead, next_true, rows_with

LOWEST_DIKE_M = 0.3
DEEPEST_DITCH_M = 2.0
WIDEST_DITCH_M = 16.0
WIDEST_WET_DITCH_M = 10.0
WIDEST_BERM_M = 40.0
# Ground that climbs back this share of a valley's depth is another bank.
BANK_SHARE = 0.8
SHALLOWEST_VALLEY_M = 1.2
# Where the ground is not seen, it is taken to fall on at this slope; under water, down to this depth.
HIDDEN_SLOPE = 1 / 3
BED_DEPTH_M = 3.0
# Water is level to within this, over at least this width.
RIPPLE_M = 0.03
NARROWEST_CANAL_M = 5.0
# The least that a bank stands above the water.
FREEBOARD_M = 0.2
SMOOTH_M = 0.002
# The two shores of a hole that is water differ by no more than this.
SHORES_DIFFER_M = 0.5


@dataclass(frozen=True)
class Flank:
    """One side of each profile, a row from a starting point outwards.

    `ground_m` has its holes bridged, and stays level from the column `end` on: the water's edge if `ends_in_water`,
    otherwise the floor of the valley before another bank, or the profile's end. `beyond_m` is not cut off there.
    """

    step_m: float
    ground_m: np.ndarray
    beyond_m: np.ndarray
    seen: np.ndarray
    end: np.ndarray
    ends_in_water: np.ndarray
    runs_out: np.ndarray

    def next_seen(self, column: np.ndarray) -> np.ndarray:
        """The column itself, or the far edge of the hole in which it lies."""
        return first_true(self.seen & ~before(column, self.seen.shape[1]))


def flank_of(levels_m: np.ndarray, opposite_m: np.ndarray, last: np.ndarray, step_m: float) -> Flank:
    """`opposite_m` is the other side, from the same point; `last` is the column at which the profile stops."""
    width = levels_m.shape[1]
    seen = ~np.isnan(levels_m)
    ground_m, shore = _bridged(levels_m, seen, step_m)
    polder_m = np.fmin.reduce(opposite_m[:, : cells(WIDEST_BERM_M, step_m)], axis=1)[:, None]
    top_m, rows = ground_m[:, :1].repeat(width, axis=1), rows_with(ground_m > ground_m[:, :1])
    top_m[rows] = np.maximum.accumulate(ground_m[rows], axis=1)
    under_top_m = top_m - ground_m
    depth_m = np.maximum.accumulate(under_top_m, axis=1)
    climb_m = depth_m - under_top_m

    # Only a level floor above the polder can be water.
    is_floor = (under_top_m > FREEBOARD_M) & (climb_m < RIPPLE_M) & (ground_m > polder_m) & before(shore, width)
    rows = rows_with(is_floor)
    is_floor = is_floor[rows] & _is_level(ground_m[rows], NARROWEST_CANAL_M, step_m)
    rows, is_floor = rows[rows_with(is_floor)], is_floor[rows_with(is_floor)]
    is_water = _is_water(ground_m[rows], under_top_m[rows], depth_m[rows], polder_m[rows], opposite_m[rows], step_m)
    shore[rows] = np.minimum(shore[rows], first_true(is_floor & is_water))

    rows = rows_with((climb_m > SHALLOWEST_VALLEY_M) | ((climb_m > BANK_SHARE * depth_m) & (depth_m > LOWEST_DIKE_M)))
    bank, floor, depth_m = np.full(len(last), width), last.copy(), depth_m[rows]
    bank[rows] = first_true(_is_other_bank(ground_m[rows], top_m[rows], depth_m, polder_m[rows], step_m))
    floor[rows] = np.where(bank[rows] < width, first_true(depth_m >= at(depth_m, bank[rows])[:, None]), last[rows])

    ends_in_water = shore < np.minimum(bank, last)
    end = np.where(ends_in_water, shore, floor)
    own_m = np.where(before(end, width), ground_m, at(ground_m, end)[:, None])
    return Flank(step_m, own_m, ground_m, seen, end, ends_in_water, end == last)


def _is_other_bank(
    ground_m: np.ndarray, top_m: np.ndarray, depth_m: np.ndarray, polder_m: np.ndarray, step_m: float
) -> np.ndarray:
    """Where the ground has climbed out of a valley, and not merely out of a ditch."""
    ditch = cells(WIDEST_DITCH_M, step_m)
    brim_m, floor_m = highest_ahead(ground_m, ditch), top_m - depth_m
    # A narrow dip of less than half the dike's height is a part of its crest or its berm.
    is_wide = ~before(first_true(top_m - brim_m > SHALLOWEST_VALLEY_M), ground_m.shape[1])
    is_valley = is_wide | ((depth_m > LOWEST_DIKE_M) & ~(2 * depth_m <= top_m - polder_m))
    # A low bank falls back to the valley's level; the land behind a ditch does not.
    falls_back = abs(ahead(brim_m, ditch) - floor_m) < LOWEST_DIKE_M
    climb_m = ground_m - floor_m
    is_high = (climb_m > DEEPEST_DITCH_M) | (falls_back & (climb_m > SHALLOWEST_VALLEY_M))
    return is_valley & (is_high | (climb_m > BANK_SHARE * depth_m))


def _is_level(ground_m: np.ndarray, width_m: float, step_m: float) -> np.ndarray:
    count = cells(width_m, step_m)
    return highest_ahead(ground_m, count) - lowest_ahead(ground_m, count) < RIPPLE_M


def _is_water(
    ground_m: np.ndarray,
    under_top_m: np.ndarray,
    depth_m: np.ndarray,
    polder_m: np.ndarray,
    opposite_m: np.ndarray,
    step_m: float,
) -> np.ndarray:
    """Where a level floor would be water, and not level land or a berm."""
    climb_m = depth_m - under_top_m
    far_shore = next_true((climb_m > depth_m / 2) & (climb_m > FREEBOARD_M))
    # A canal lies above the polder, between two banks.
    canal = (far_shore < ground_m.shape[1]) & (ground_m > polder_m + SHORES_DIFFER_M)
    # Without a far bank, water is smoother than the land on the other side, or stands high against the dike.
    lake = _is_rough(opposite_m)[:, None] | (ground_m - polder_m > 2 * under_top_m)
    lake &= _is_level(ground_m, WIDEST_BERM_M, step_m)
    return (gather(depth_m, far_shore) - under_top_m < RIPPLE_M) & (canal | lake)


def _is_rough(levels_m: np.ndarray) -> np.ndarray:
    """Whether most of what is seen has the unevenness of measured ground."""
    bend_m = abs(np.diff(levels_m, 2, axis=1))
    return (bend_m > SMOOTH_M).sum(axis=1) > (bend_m <= SMOOTH_M).sum(axis=1)


def _bridged(levels_m: np.ndarray, seen: np.ndarray, step_m: float) -> tuple[np.ndarray, np.ndarray]:
    """The ground without holes, and the column before the first hole that is water, or the number of columns."""
    width = levels_m.shape[1]
    edges = np.flatnonzero(np.diff(seen, axis=1, prepend=True, append=True))
    # From here on, one entry per hole.
    (row, start), far = np.divmod(edges[::2], width + 1), edges[1::2] % (width + 1)
    near_m, far_m = np.nan_to_num(levels_m[row, np.maximum(start - 1, 0)]), levels_m[row, np.minimum(far, width - 1)]
    count = far - start
    too_wide = (count * step_m > WIDEST_BERM_M) | (far == width)
    ground_m = levels_m.copy()
    ground_m[~seen] = near_m.repeat(count)

    sinking = np.where(too_wide, 0, count)
    hole = np.arange(len(row)).repeat(sinking)
    steps = np.arange(len(hole)) - (sinking.cumsum() - sinking)[hole]
    sunk_m = near_m[hole] - (steps + 1).astype(levels_m.dtype) * (step_m * HIDDEN_SLOPE)
    ground_m[row[hole], start[hole] + steps] = np.maximum(sunk_m, np.minimum(near_m, far_m)[hole])

    # Unlike a house on a crest or a berm, water has a bank on its far side.
    behind = np.minimum(far[:, None] + np.arange(cells(NARROWEST_CANAL_M, step_m) + 1), width - 1)
    has_bank = ground_m[row[:, None], behind].max(axis=1) > near_m + FREEBOARD_M
    has_shores = has_bank & (abs(far_m - near_m) < SHORES_DIFFER_M)
    is_water = too_wide | ((count * step_m > WIDEST_WET_DITCH_M) & has_shores)
    shore = np.full(len(levels_m), width)
    np.minimum.at(shore, row[is_water], np.maximum(start[is_water] - 1, 0))
    return ground_m, shore
