"""Operations on many profiles at once: one profile per row, NaN where the ground is not seen."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

WALL_HEIGHT_M = 2.0
WALL_RUN_M = 1.5
BUILDING_WIDTH_M = 40.0


def cells(length_m: float, step_m: float) -> int:
    """The number of steps nearest to a length, at least one."""
    return max(1, round(length_m / step_m))


def at(values: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """One value from each row; a column beyond either end gives the value at that end."""
    return values[np.arange(len(values)), _inside(values, columns)]


def _inside(values: np.ndarray, columns: np.ndarray) -> np.ndarray:
    return np.minimum(np.maximum(columns, 0), values.shape[1] - 1)


def lowest_ahead(levels_m: np.ndarray, count: int) -> np.ndarray:
    """For each sample, the lowest of it and the `count` after it."""
    return _extreme_ahead(np.minimum, levels_m, count)


def highest_ahead(levels_m: np.ndarray, count: int) -> np.ndarray:
    return _extreme_ahead(np.maximum, levels_m, count)


def _extreme_ahead(extreme: np.ufunc, levels_m: np.ndarray, count: int) -> np.ndarray:
    # The window doubles in each round. All rows shift as one block, which is quick; their ends are then put right.
    levels_m, covered = np.ascontiguousarray(levels_m), 0
    while covered < count:
        shift = min(covered + 1, count - covered)
        wider_m = np.empty_like(levels_m)
        extreme(levels_m.ravel()[:-shift], levels_m.ravel()[shift:], out=wider_m.ravel()[:-shift])
        wider_m[:, -shift:] = levels_m[:, -shift:]
        levels_m, covered = wider_m, covered + shift
    return levels_m


def any_ahead(mask: np.ndarray, count: int) -> np.ndarray:
    """For each sample, whether `mask` holds at it or at one of the `count` after it."""
    return _extreme_ahead(np.logical_or, mask, count)


def ahead(values: np.ndarray, count: int) -> np.ndarray:
    """For each sample, the one `count` further on, or the last."""
    shifted = np.empty(values.shape, values.dtype)
    shifted[:, :-count], shifted[:, -count:] = values[:, count:], values[:, -1:]
    return shifted


def gather(values: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """Several values from each row; a column beyond either end gives the value at that end."""
    starts = np.arange(0, values.size, values.shape[1], dtype=np.int32)[:, None]
    return values.take(_inside(values, columns) + starts)


def before(columns: np.ndarray, width: int) -> np.ndarray:
    """A mask of the samples before one column in each row."""
    return _masks(width)[width - np.minimum(np.maximum(columns, 0), width)]


@cache
def _masks(width: int) -> np.ndarray:
    """Every mask that `before` can give: copying one is quicker than comparing."""
    return sliding_window_view(np.arange(2 * width) < width, width)


def rows_with(mask: np.ndarray) -> np.ndarray:
    """The rows in which `mask` holds somewhere. A rule for a rare shape is worked out for those alone."""
    return np.flatnonzero(mask.any(axis=1))


def next_true(mask: np.ndarray) -> np.ndarray:
    """For each sample, the first column from it on where `mask` holds, or the number of columns."""
    return mask.shape[1] - 1 - last_true(mask[:, ::-1])[:, ::-1]


def last_true(mask: np.ndarray) -> np.ndarray:
    """For each sample, the last column up to it where `mask` holds, or -1."""
    return np.maximum.accumulate(mask * np.arange(1, mask.shape[1] + 1, dtype=np.int32), axis=1) - 1


def first_true(mask: np.ndarray) -> np.ndarray:
    """For each row, the first column where `mask` holds, or the number of columns."""
    first = mask.argmax(axis=1)
    return np.where((first > 0) | mask[:, 0], first, mask.shape[1])


def outward(levels_m: np.ndarray, starts: np.ndarray, length: int) -> tuple[np.ndarray, np.ndarray]:
    """`length` samples of each row to the left and to the right, from its column in `starts`; NaN beyond its ends."""
    width, margin = levels_m.shape[1], np.zeros(length, levels_m.dtype)
    windows = sliding_window_view(np.concatenate([margin, levels_m.ravel(), margin]), length)
    first = np.arange(len(starts)) * width + starts
    left_m, right_m = windows[:, ::-1][first + 1], windows[first + length]
    left_m[~before(starts + 1, length)] = right_m[~before(width - starts, length)] = np.nan
    return left_m, right_m


def without_buildings(levels_m: np.ndarray, step_m: float) -> np.ndarray:
    """The profiles with a hole wherever something stands between two walls, as in a surface model."""
    run = int(np.ceil(WALL_RUN_M / step_m))
    rise = levels_m[:, run:] - levels_m[:, :-run]
    wall_m = max(WALL_HEIGHT_M, 1.1 * run * step_m)
    rows = np.intersect1d(rows_with(rise > wall_m), rows_with(rise < -wall_m))
    if not rows.size:
        return levels_m
    rise = rise[rows]
    up = np.pad(rise > wall_m, ((0, 0), (0, run)))
    down = np.pad(rise < -wall_m, ((0, 0), (run, 0)))
    reach = cells(BUILDING_WIDTH_M, step_m)
    built = _behind_wall(up, down, reach) & _behind_wall(down[:, ::-1], up[:, ::-1], reach)[:, ::-1]
    cleared = levels_m.copy()
    cleared[rows] = np.where(built, np.nan, levels_m[rows])
    return cleared


def _behind_wall(up: np.ndarray, down: np.ndarray, reach: int) -> np.ndarray:
    """Samples within `reach` after a wall up, with no complete wall down in between."""
    last_up = last_true(up)
    landed = np.zeros_like(down)
    landed[:, :-1] = down[:, :-1] & ~down[:, 1:]
    return (last_up > last_true(landed)) & (np.arange(up.shape[1]) - last_up <= reach)
