"""Crest and toes from terrain profiles square to the dike."""

from __future__ import annotations

import numpy as np

from .crest import SEEN_WITHIN_M, find_tops, flanks_from
from .doubt import DOUBTFUL_BELOW, Doubt
from .flank import WIDEST_BERM_M, Flank
from .foot import CREST_SAG_M
from .profiles import at, before, cells, first_true, without_buildings
from .result import FLAGGED_BEYOND_M, HEIGHTS_IN_ZONE, Dikes, ToeRanges
from .toe import SHORE_M, Side, find_sides

# A line on one edge of the widest crest must still show the far toe and the land beyond it.
PROFILE_REACH_M = 160.0
SHORTEST_REACH_M = 25.0
COARSE_CELL_M = 1.75
COARSEST_CELL_M = 2.5
# The crest is the ground within this of its highest point: it allows for a road's camber.
CREST_BAND_M = 0.2
# The confidence of a toe whose doubt has no width in metres.
UNMEASURED_CONFIDENCE = 0.25
# Larger batches are no quicker, and take more memory.
_BATCH_LEVELS = 400_000


def find_dikes(offsets_m: np.ndarray, levels_m: np.ndarray, cell_size_m: float) -> Dikes:
    """Find the crest and both toes in each profile.

    `offsets_m`, of shape (m,), rises evenly and is negative to the left of the dike line. `levels_m` has shape
    (profiles, m), with NaN for holes. `cell_size_m` is that of the raster they were sampled from.
    """
    offsets_m, levels_m = np.asarray(offsets_m, float), np.asarray(levels_m)
    step_m = _checked_step(offsets_m, levels_m)
    batches = np.array_split(levels_m, 1 + levels_m.size // _BATCH_LEVELS)
    parts = [_find(offsets_m, batch, step_m, cell_size_m) for batch in batches]
    return Dikes(
        np.concatenate([part.crest_offset_m for part in parts]),
        np.concatenate([part.crest_level_m for part in parts]),
        _joined([part.left for part in parts]),
        _joined([part.right for part in parts]),
    )


def _checked_step(offsets_m: np.ndarray, levels_m: np.ndarray) -> float:
    if levels_m.ndim != 2 or levels_m.shape[1:] != offsets_m.shape:
        raise ValueError("levels_m must have shape (profiles, offsets)")
    if len(offsets_m) < 2 or not (offsets_m[0] <= -SHORTEST_REACH_M and offsets_m[-1] >= SHORTEST_REACH_M):
        raise ValueError(f"offsets_m must reach at least {SHORTEST_REACH_M:g} m to each side, from left to right")
    step_m = float(offsets_m[-1] - offsets_m[0]) / (len(offsets_m) - 1)
    if not np.allclose(np.diff(offsets_m), step_m, rtol=1e-3):
        raise ValueError("offsets_m must be evenly spaced")
    return step_m


def _find(offsets_m: np.ndarray, levels_m: np.ndarray, step_m: float, cell_size_m: float) -> Dikes:
    levels_m = levels_m.astype(np.float32)
    levels_m[np.isinf(levels_m)] = np.nan
    levels_m = without_buildings(levels_m, step_m)
    top = find_tops(offsets_m, levels_m, step_m)
    flanks = flanks_from(levels_m, top, cells(min(PROFILE_REACH_M, np.ptp(offsets_m)), step_m) + 1, step_m)
    sides = find_sides(*flanks)

    width = 1 + max(side.likely.column.max(initial=0) for side in sides)
    on_dike_m = [
        np.where(before(side.likely.column + 1, width), flank.ground_m[:, :width], -np.inf)
        for flank, side in zip(flanks, sides)
    ]
    level_m = np.maximum(on_dike_m[0].max(axis=1), on_dike_m[1].max(axis=1)).astype(float)
    on_left, on_right = (ground_m >= level_m[:, None] - CREST_BAND_M for ground_m in on_dike_m)

    refusal = np.select(
        [
            np.isnan(levels_m[:, abs(offsets_m) <= SEEN_WITHIN_M]).all(axis=1),
            np.full(len(top), not cell_size_m <= COARSEST_CELL_M),
            _crest_hidden(flanks),
        ],
        [int(Doubt.NO_TERRAIN), int(Doubt.TOO_COARSE), int(Doubt.CREST_HIDDEN)],
    )
    left, right = (
        _toe_ranges(flank, side, sign * offsets_m[top], level_m, refusal, cell_size_m)
        for flank, side, sign in zip(flanks, sides, (-1, 1))
    )
    offset_m = offsets_m[top] + _middle_m(on_left, on_right, step_m)
    return Dikes(np.where(refusal, np.nan, offset_m), np.where(refusal, np.nan, level_m), left, right)


def _middle_m(left: np.ndarray, right: np.ndarray, step_m: float) -> np.ndarray:
    """The middle of the samples that are marked on the two flanks, to the right of the top."""
    marked = np.hstack([left[:, :0:-1], right])
    return (first_true(marked) - first_true(marked[:, ::-1])) * step_m / 2


def _crest_hidden(flanks: list[Flank]) -> np.ndarray:
    """Whether the ground still rises where it enters a wide hole at the top."""
    hidden = np.zeros(len(flanks[0].end), bool)
    for flank, opposite in (flanks, flanks[::-1]):
        metre = cells(1.0, flank.step_m)
        rises = opposite.ground_m[:, 0] - opposite.ground_m[:, metre] > CREST_BAND_M / 2
        hidden |= rises & ~flank.seen[:, 1 : 2 + int(SHORE_M / flank.step_m)].any(axis=1)
    return hidden


def _toe_ranges(
    flank: Flank, side: Side, top_m: np.ndarray, crest_level_m: np.ndarray, refusal: np.ndarray, cell_size_m: float
) -> ToeRanges:
    likely, far = side.likely, side.far
    no_slope = (likely.column == 0) & ~side.at_water
    fall_m = flank.ground_m[:, 0] - at(flank.ground_m, np.full(len(top_m), cells(WIDEST_BERM_M, flank.step_m)))
    refusal = np.select(
        [refusal > 0, flank.runs_out & (flank.end - likely.column <= 1), no_slope & (fall_m > CREST_SAG_M)],
        [refusal, int(Doubt.TERRAIN_ENDS), int(Doubt.NO_SLOPE)],
    )
    level_m = np.where(no_slope, crest_level_m, likely.level_m)
    far_level_m = np.minimum(np.where(no_slope & (far.column == 0), crest_level_m, far.level_m), crest_level_m)
    range_m = np.maximum(far.run_m - likely.run_m + HEIGHTS_IN_ZONE * (level_m - far_level_m), 0)
    doubt = np.select(
        [refusal > 0, no_slope, range_m > FLAGGED_BEYOND_M, np.full(len(top_m), cell_size_m > COARSE_CELL_M)],
        [refusal, int(Doubt.MERGED), side.doubt, int(Doubt.COARSE)],
    )
    confidence = 1 / (1 + (range_m / FLAGGED_BEYOND_M) ** 2)
    confidence = np.where((doubt > 0) & (confidence >= DOUBTFUL_BELOW), UNMEASURED_CONFIDENCE, confidence)
    found = refusal == 0
    toe_m, level_m, far_m, far_level_m = (
        np.where(found, values, np.nan) for values in (top_m + likely.run_m, level_m, top_m + far.run_m, far_level_m)
    )
    return ToeRanges(toe_m, level_m, far_m, far_level_m, side.at_water & found, np.where(found, confidence, 0), doubt)


def _joined(parts: list[ToeRanges]) -> ToeRanges:
    return ToeRanges(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))
