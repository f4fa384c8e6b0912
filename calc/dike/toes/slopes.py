"""Cutting a flank into slopes, and choosing the last one that belongs to the dike."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .profiles import cells, windows

# Ground that falls more gently than this is crest, berm or land.
LAND_SLOPE = 1 / 12
SLOPE_BASE_M = 2.0
# A flat up to this width, such as a track, does not end a slope.
LEDGE_M = 4.0
LOWEST_DIKE_M = 0.3
WIDEST_BERM_M = 40.0
# A further slope is a berm's if it falls this share of the height above it; more, behind a wide flat.
BERM_SHARE = 0.4
USUAL_BERM_M = 15.0
# A lower slope will do if it looks built.
LOW_BERM_SHARE = 0.15
CRISP_FOOT_SHARE = 0.75
LEVEL_LAND_M = 0.1
WIDEST_DITCH_M = 20.0
LAND_STRIP_M = 10.0


@dataclass(frozen=True)
class LastSlopes:
    """For each flank, the dike's last slope, as columns, and what speaks against that choice.

    A slope's weight is 1 where it is just high enough to be a berm's; the rival is the weightiest one left out.
    """

    found: np.ndarray
    start: np.ndarray
    end: np.ndarray
    next_start: np.ndarray
    flat_before_m: np.ndarray
    weight: np.ndarray
    rival_weight: np.ndarray


def last_slopes(ground_m: np.ndarray, step_m: float) -> LastSlopes:
    """`ground_m` holds flanks without holes, from the top outwards."""
    count, width = ground_m.shape
    lowest_m = np.minimum.accumulate(ground_m, axis=1)
    row, start, end = _slopes(ground_m, lowest_m, step_m)
    head_m = lowest_m[row, start]
    above_m = ground_m[row, 0] - head_m
    lasting_m = head_m - np.maximum(lowest_m[row, end], _land_level(ground_m, row, end, head_m, step_m))
    share = np.where(_looks_built(ground_m, row, start, end, step_m), LOW_BERM_SHARE, BERM_SHARE)

    # Each round takes the next slope of every flank, since its fate depends on those accepted before it.
    chosen = np.full(count, -1)
    toe = np.zeros(count, int)
    flat_before_m, weight, rival_weight = np.zeros(count), np.full(count, np.inf), np.zeros(count)
    rank = np.arange(len(row)) - np.searchsorted(row, row)
    for turn in range(rank.max(initial=-1) + 1):
        slope = np.flatnonzero(rank == turn)
        flank = row[slope]
        flat_m = (start[slope] - toe[flank]) * step_m
        needed_m = share[slope] * above_m[slope] * np.maximum(1, flat_m / USUAL_BERM_M)
        own_weight = np.where(chosen[flank] < 0, np.inf, lasting_m[slope] / np.maximum(needed_m, LOWEST_DIKE_M))
        taken = (own_weight >= 1) & (flat_m <= WIDEST_BERM_M)
        # A wide flat counts against taking a slope, but not against warning of it.
        as_rival = lasting_m[slope] / np.maximum(BERM_SHARE * above_m[slope], LOWEST_DIKE_M)
        as_rival = np.where(flat_m <= WIDEST_BERM_M, as_rival, own_weight)
        rival_weight[flank] = np.where(taken, 0, np.maximum(rival_weight[flank], as_rival))
        slope, flank = slope[taken], flank[taken]
        chosen[flank], toe[flank] = slope, end[slope]
        flat_before_m[flank], weight[flank] = flat_m[taken], own_weight[taken]

    starts = np.append(start, [0, 0])
    has_next = np.append(row, [-1, -1])[chosen + 1] == np.arange(count)
    next_start = np.where(has_next, starts[chosen + 1], width - 1)
    return LastSlopes(chosen >= 0, starts[chosen], toe, next_start, flat_before_m, weight, rival_weight)


def _slopes(ground_m: np.ndarray, lowest_m: np.ndarray, step_m: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Row, first and last column of every slope that is high enough to matter, with its ledges."""
    base = cells(SLOPE_BASE_M, step_m)
    steep = np.zeros((len(lowest_m), lowest_m.shape[1] - base + 2), bool)
    steep[:, 1:-1] = lowest_m[:, :-base] - lowest_m[:, base:] > LAND_SLOPE * base * step_m
    row, column = np.divmod(np.flatnonzero(steep[:, 1:] != steep[:, :-1]), steep.shape[1] - 1)
    row, start, end = row[::2], column[::2], column[1::2] - 1 + base

    foot_m = lowest_m[row, end]
    fall_m = lowest_m[row, start] - foot_m
    far_bank_m = windows(ground_m, row, end, np.arange(0, cells(LAND_STRIP_M, step_m), base)).max(axis=0)
    # The base blurs both ends of a flat, which looks narrower by about that much.
    flat_m = (start - np.roll(end, 1) + base) * step_m
    after_ledge = (flat_m <= LEDGE_M) & (fall_m >= LAND_SLOPE * flat_m)
    into_ditch = far_bank_m - foot_m > fall_m / 2
    opens = (np.diff(row, prepend=-1) != 0) | ~after_ledge | into_ditch
    row, start, end = row[opens], start[opens], end[np.roll(opens, -1)]
    high = lowest_m[row, start] - lowest_m[row, end] >= LOWEST_DIKE_M
    return row[high], start[high], end[high]


def _land_level(
    ground_m: np.ndarray, row: np.ndarray, end: np.ndarray, head_m: np.ndarray, step_m: float
) -> np.ndarray:
    """The level to which the ground comes back beyond a slope: a ditch's bank has no lasting fall."""
    ditch, strip, stride = cells(WIDEST_DITCH_M, step_m), cells(LAND_STRIP_M, step_m), cells(SLOPE_BASE_M, step_m)
    bank_m = windows(ground_m, row, end, np.arange(0, ditch + 1, stride)).max(axis=0)
    behind_m = windows(ground_m, row, end, np.arange(ditch, ditch + strip + 1, stride)).max(axis=0)
    is_embankment = bank_m > head_m + LOWEST_DIKE_M
    return np.where(is_embankment, np.minimum(bank_m, behind_m), bank_m)


def _looks_built(
    ground_m: np.ndarray, row: np.ndarray, start: np.ndarray, end: np.ndarray, step_m: float
) -> np.ndarray:
    """Whether a slope stays steep down to its foot and ends on level land; a natural bank runs out."""
    base, metre = cells(SLOPE_BASE_M, step_m), cells(1.0, step_m)
    strip_m = windows(ground_m, row, end, np.arange(0, cells(LAND_STRIP_M, step_m) + 1, metre))
    # A slope's last column lies a metre or two cells beyond its foot.
    feet = -np.array([metre, max(metre, 2)])
    foot_fall_m = (windows(ground_m, row, end, feet - base) - windows(ground_m, row, end, feet)).max(axis=0)
    mean_fall_m = (ground_m[row, start] - strip_m[0]) * base / np.maximum(end - start - base, base)
    too_short_to_run_out = end - start <= 2 * base + metre
    crisp = too_short_to_run_out | (foot_fall_m >= CRISP_FOOT_SHARE * mean_fall_m)
    return crisp & (strip_m[0] - np.median(strip_m, axis=0) <= LEVEL_LAND_M)
