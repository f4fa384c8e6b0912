"""The place on the dike's last slope where it meets the land."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .profiles import at, cells, windows
from .result import HEIGHTS_IN_ZONE
from .slopes import SLOPE_BASE_M, LastSlopes

# The toe is where the slope has eased to this share of its steepness, within these bounds.
EASED_SHARE = 0.22
GENTLEST_TOE_SLOPE = 1 / 20
STEEPEST_TOE_SLOPE = 1 / 10
# The toe is looked for from this far before the end of the slope to this far beyond it.
FOOT_M = 20.0
RUN_OUT_M = 10.0
# A toe is sharp if it stays put under a line that is this much steeper or gentler.
SHARPNESS_FACTOR = 1.5
LARGEST_OVERSHOOT_M = 0.5

SHALLOWEST_DITCH_M = 0.4
DEEPEST_DITCH_M = 2.5
DITCH_WIDTH_PER_DEPTH = 10.0
DITCH_BANK_SLOPE = 1 / 4
DITCH_BANK_WITHIN_M = 10.0
UNDER_BRIM_M = 0.1


@dataclass(frozen=True)
class Knees:
    """`run_m` is from the top. `spread_m` is how far toe + 4H moves under a steeper or gentler line."""

    column: np.ndarray
    run_m: np.ndarray
    level_m: np.ndarray
    spread_m: np.ndarray
    ditch_depth_m: np.ndarray


def find_knees(ground_m: np.ndarray, slopes: LastSlopes, step_m: float) -> Knees:
    """The point furthest under a gentle line, near the end of the last slope and with any ditch there filled."""
    brim_m, ditch_depth_m = _ditch_at_foot(ground_m, slopes, step_m)
    run_out = cells(RUN_OUT_M, step_m)
    eased = np.clip(EASED_SHARE * _steepness(ground_m, slopes, step_m), GENTLEST_TOE_SLOPE, STEEPEST_TOE_SLOPE)
    # Before a ditch or a step that was left out there is only a strip of land, whose fall is no run-out.
    eased = np.where(slopes.next_start - slopes.end <= run_out, STEEPEST_TOE_SLOPE, eased)

    shifts = np.arange(-cells(FOOT_M, step_m), run_out + 1)
    columns = slopes.end + shifts[:, None]
    levels_m = np.maximum(windows(ground_m, np.arange(len(ground_m)), slopes.end, shifts), brim_m)
    levels_m[(columns < slopes.start) | (columns > np.maximum(slopes.next_start, slopes.end))] = np.inf
    levels_m = np.ascontiguousarray(levels_m.T)
    line_m = eased[:, None] * (shifts * step_m)
    early, best, late = (
        (levels_m + factor * line_m).argmin(axis=1) for factor in (SHARPNESS_FACTOR, 1, 1 / SHARPNESS_FACTOR)
    )
    spread_m = (late - early) * step_m + HEIGHTS_IN_ZONE * (at(levels_m, early) - at(levels_m, late))
    column, level_m = slopes.end + shifts[best], _corner_level_m(levels_m, best)
    run_m = column * step_m - _overshoot_m(ground_m, column, level_m, step_m)
    return Knees(column, run_m, level_m, spread_m, ditch_depth_m)


def _steepness(ground_m: np.ndarray, slopes: LastSlopes, step_m: float) -> np.ndarray:
    """The mean slope of the foot, weighted by fall so that ledges do not count."""
    stride = cells(SLOPE_BASE_M, step_m)
    shifts = np.arange(-cells(FOOT_M, step_m), 1, stride)
    foot_m = windows(ground_m, np.arange(len(ground_m)), slopes.end, shifts)
    falls_m = np.maximum(foot_m[:-1] - foot_m[1:], 0) * (slopes.end + shifts[1:, None] > slopes.start)
    # Unlike sum, cumsum adds in the same order whatever the size of the batch.
    squares_m2, total_m = (falls_m**2).cumsum(axis=0)[-1], falls_m.cumsum(axis=0)[-1]
    return squares_m2 / np.maximum(total_m, 1e-6) / (stride * step_m)


def _ditch_at_foot(ground_m: np.ndarray, slopes: LastSlopes, step_m: float) -> tuple[np.ndarray, np.ndarray]:
    """The level of the land behind a ditch in which the last slope ends, and its depth; -inf and 0 without one."""
    rows, reach, metre = np.arange(len(ground_m)), cells(DITCH_BANK_WITHIN_M, step_m), cells(1.0, step_m)
    around_m = windows(ground_m, rows, slopes.end, np.arange(-reach, reach + 1))
    across_m = around_m[reach - 2 * metre :]
    behind_m = windows(ground_m, rows, slopes.end, np.arange(reach, 2 * reach + 1, 2 * metre))
    brim_m = np.minimum(around_m[reach:].max(axis=0), np.median(behind_m, axis=0))
    depth_m = brim_m - across_m[: 2 * metre + 1].min(axis=0)
    width_m = (around_m < brim_m - UNDER_BRIM_M).sum(axis=0) * step_m
    has_bank = (across_m[metre:] - across_m[:-metre]).max(axis=0) >= DITCH_BANK_SLOPE * metre * step_m
    is_ditch = (
        has_bank
        & (depth_m >= SHALLOWEST_DITCH_M)
        & (depth_m <= DEEPEST_DITCH_M)
        & (width_m <= DITCH_WIDTH_PER_DEPTH * depth_m)
    )
    return np.where(is_ditch, brim_m, -np.inf), np.where(is_ditch, depth_m, 0)


def _corner_level_m(levels_m: np.ndarray, column: np.ndarray) -> np.ndarray:
    """The level at a column, or at the next if the ground levels out there: cells round a corner upwards."""
    here_m, next_m, after_m = (at(levels_m, column + shift) for shift in range(3))
    levels_out = (next_m < here_m) & (here_m + 2 * after_m > 3 * next_m)
    return np.where(levels_out, next_m, here_m)


def _overshoot_m(ground_m: np.ndarray, column: np.ndarray, level_m: np.ndarray, step_m: float) -> np.ndarray:
    """How far a column lies beyond the place where the slope before it would reach `level_m`."""
    near_m, middle_m, far_m = (at(ground_m, column - shift) for shift in (1, 2, 3))
    fall_m = np.maximum(far_m - middle_m, middle_m - near_m)
    steps_to_level = (near_m - level_m) / np.maximum(fall_m, 1e-6)
    return np.clip((1 - steps_to_level) * step_m, 0, LARGEST_OVERSHOOT_M)
