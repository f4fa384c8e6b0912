"""One side of a dike, and where water or another bank ends the ground that can belong to it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .profiles import ahead, at, before, cells, first_true, gather, highest_ahead, last_true, lowest_ahead, next_true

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
    hole_width_m: np.ndarray
    hole_end: np.ndarray
    end: np.ndarray
    ends_in_water: np.ndarray
    runs_out: np.ndarray


def flank_of(levels_m: np.ndarray, opposite_m: np.ndarray, last: np.ndarray, step_m: float) -> Flank:
    """`opposite_m` is the other side, from the same point; `last` is the column at which the profile stops."""
    width = levels_m.shape[1]
    ground_m, hole_width_m, hole_end, is_water = _bridged(levels_m, step_m)
    polder_m = np.fmin.reduce(opposite_m[:, : cells(WIDEST_BERM_M, step_m)], axis=1)[:, None]
    top_m = np.maximum.accumulate(ground_m, axis=1)
    depth_m = np.maximum.accumulate(top_m - ground_m, axis=1)

    shore = np.minimum(
        np.where(is_water.any(axis=1), np.maximum(first_true(is_water) - 1, 0), width),
        first_true(_is_level_water(ground_m, top_m, depth_m, polder_m, _is_rough(opposite_m), step_m)),
    )
    bank = first_true(_is_other_bank(ground_m, top_m, depth_m, polder_m, step_m))
    floor = np.where(bank < width, first_true(depth_m >= at(depth_m, bank)[:, None]), last)

    ends_in_water = shore < np.minimum(bank, last)
    end = np.where(ends_in_water, shore, floor)
    own_m = np.where(before(end, width), ground_m, at(ground_m, end)[:, None])
    return Flank(step_m, own_m, ground_m, hole_width_m, hole_end, end, ends_in_water, end == last)


def _is_other_bank(
    ground_m: np.ndarray, top_m: np.ndarray, depth_m: np.ndarray, polder_m: np.ndarray, step_m: float
) -> np.ndarray:
    """Where the ground has climbed out of a valley, and not merely out of a ditch."""
    ditch = cells(WIDEST_DITCH_M, step_m)
    brim_m, floor_m = highest_ahead(ground_m, ditch), top_m - depth_m
    # A narrow dip of less than half the dike's height is a part of its crest or its berm.
    is_wide = np.logical_or.accumulate(top_m - brim_m > SHALLOWEST_VALLEY_M, axis=1)
    is_valley = is_wide | (depth_m > np.fmax((top_m - polder_m) / 2, LOWEST_DIKE_M))
    # A low bank falls back to the valley's level; the land behind a ditch does not.
    falls_back = abs(ahead(brim_m, ditch) - floor_m) < LOWEST_DIKE_M
    needed_m = np.minimum(np.where(falls_back, SHALLOWEST_VALLEY_M, DEEPEST_DITCH_M), BANK_SHARE * depth_m)
    return is_valley & (ground_m - floor_m > needed_m)


def _is_level_water(
    ground_m: np.ndarray, top_m: np.ndarray, depth_m: np.ndarray, polder_m: np.ndarray, rough: np.ndarray, step_m: float
) -> np.ndarray:
    """Where a level surface is water, and not level land or a berm."""
    under_top_m = top_m - ground_m
    far_shore = next_true(depth_m - under_top_m > np.maximum(depth_m / 2, FREEBOARD_M))
    is_floor = (under_top_m > FREEBOARD_M) & (gather(depth_m, far_shore) - under_top_m < RIPPLE_M)
    canal, lake = (
        highest_ahead(ground_m, count) - lowest_ahead(ground_m, count) < RIPPLE_M
        for count in (cells(NARROWEST_CANAL_M, step_m), cells(WIDEST_BERM_M, step_m))
    )
    # A canal lies above the polder, between two banks.
    canal &= (far_shore < ground_m.shape[1]) & (ground_m > polder_m + SHORES_DIFFER_M)
    # Without a far bank, water is smoother than the land on the other side, or stands high against the dike.
    lake &= (rough[:, None] & (ground_m > polder_m)) | (ground_m - polder_m > 2 * under_top_m)
    return is_floor & (canal | lake)


def _is_rough(levels_m: np.ndarray) -> np.ndarray:
    """Whether most of what is seen has the unevenness of measured ground."""
    bend_m = abs(np.diff(levels_m, 2, axis=1))
    return (bend_m > SMOOTH_M).sum(axis=1) > (bend_m <= SMOOTH_M).sum(axis=1)


def _bridged(levels_m: np.ndarray, step_m: float) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """The ground without holes; per sample, the width and the end of its hole, and whether that hole is water."""
    width, seen = levels_m.shape[1], ~np.isnan(levels_m)
    near, far = last_true(seen), next_true(seen)
    near_m, far_m = gather(levels_m, near), gather(levels_m, far)
    hole_width_m = np.maximum(far - near - 1, 0).astype(levels_m.dtype) * step_m
    too_wide = (hole_width_m > WIDEST_BERM_M) | (far == width)
    sunk_m = near_m - (np.arange(width, dtype=np.int32) - near).astype(levels_m.dtype) * (step_m * HIDDEN_SLOPE)
    ground_m = np.where(too_wide, near_m, np.fmax(sunk_m, np.fmin(near_m, far_m)))
    ground_m[np.isnan(ground_m)] = 0
    # Unlike a house on a crest or a berm, water has a bank on its far side.
    bank_m = gather(highest_ahead(ground_m, cells(NARROWEST_CANAL_M, step_m)), far)
    has_shores = (far_m > near_m - SHORES_DIFFER_M) & (bank_m > near_m + FREEBOARD_M)
    is_water = too_wide | ((hole_width_m > WIDEST_WET_DITCH_M) & has_shores & (far_m < near_m + SHORES_DIFFER_M))
    return ground_m, hole_width_m, far, is_water
