"""The toes of single profiles, and how far to trust them."""

from __future__ import annotations

import numpy as np

from .crest import WIDE_HOLE_M, Crests, Flank
from .doubt import Doubt
from .knee import SHALLOWEST_DITCH_M, find_knees
from .profiles import at, cells, last_true, windows
from .result import Toes, trust
from .slopes import LOWEST_DIKE_M, USUAL_BERM_M, WIDEST_BERM_M, WIDEST_DITCH_M, last_slopes

# A side without a slope is merged into the land only if it falls less than this.
GENTLE_FALL_M = 0.5
LEAST_LAND_SEEN_M = 1.0
AMPLE_LAND_SEEN_M = 30.0
# Where the view ends at a flat under this share of the other side's height, that flat is likely to be a berm.
BERM_HEIGHT_SHARE = 0.7
HOLE_NEAR_TOE_M = 2.0
HIDDEN_FALL_M = 0.25

NEAR_HOLE_TRUST = 0.45
MERGED_TRUST = 0.02


def find_toes(crests: Crests, step_m: float) -> tuple[Toes, Toes]:
    """The left and the right toe of each profile."""
    left, left_seen_m = _flank_toes(crests.left, crests.level_m, step_m)
    right, right_seen_m = _flank_toes(crests.right, crests.level_m, step_m)

    def unless_on_berm(toes: Toes, seen_m: np.ndarray, opposite: Toes) -> Toes:
        high_up = crests.level_m - toes.level_m < BERM_HEIGHT_SHARE * (crests.level_m - opposite.level_m)
        return toes.refused(Doubt.TERRAIN_ENDS, high_up & (seen_m < USUAL_BERM_M))

    return unless_on_berm(left, left_seen_m, right), unless_on_berm(right, right_seen_m, left)


def _flank_toes(flank: Flank, crest_level_m: np.ndarray, step_m: float) -> tuple[Toes, np.ndarray]:
    """The toes, and the width of land that is seen beyond them."""
    # A hole keeps the level before it, so whatever fall it hides shows at its far edge: on the safe side.
    last_seen = np.maximum(last_true(~np.isnan(flank.levels_m)), 0)
    ground_m = np.take_along_axis(flank.levels_m, last_seen, axis=1)
    ground_m[np.isnan(ground_m[:, 0])] = 0
    slopes = last_slopes(ground_m, step_m)
    knees = find_knees(ground_m, slopes, step_m)

    merged = ~slopes.found | (crest_level_m - knees.level_m < LOWEST_DIKE_M)
    column = np.where(slopes.found, knees.column, 0)
    seen_m = _land_seen_m(last_seen, column, step_m)
    near_hole, in_hole = _holes_at_toe(ground_m, last_seen, column, step_m)
    fall_m = crest_level_m - ground_m[:, : cells(WIDEST_BERM_M, step_m)][:, -1]
    toes = Toes(
        distance_m=flank.top_m + np.where(slopes.found, knees.run_m, 0),
        level_m=np.where(merged, crest_level_m, knees.level_m),
        confidence=np.where(merged, MERGED_TRUST, 1.0),
        doubt=np.where(merged, int(Doubt.MERGED), int(Doubt.NONE)),
    )
    return (
        toes.doubted(Doubt.GRADUAL, trust(knees.spread_m, 1, 6))
        .doubted(Doubt.LOWER_STEP, trust(slopes.rival_weight, 0.15, 0.35))
        .doubted(Doubt.WIDE_BERM, trust(slopes.flat_before_m, 10, 18))
        .doubted(Doubt.WIDE_BERM, trust(slopes.weight, 2.0, 1.3))
        .doubted(Doubt.DITCH, trust(knees.ditch_depth_m, 0, SHALLOWEST_DITCH_M))
        .doubted(Doubt.SHORT_VIEW, trust(seen_m, AMPLE_LAND_SEEN_M, USUAL_BERM_M))
        .doubted(
            Doubt.NEAR_HOLE, np.where((near_hole & (seen_m >= USUAL_BERM_M)) | flank.edge_at_hole, NEAR_HOLE_TRUST, 1)
        )
        .refused(Doubt.NO_SLOPE, ~slopes.found & (fall_m > GENTLE_FALL_M))
        .refused(Doubt.TERRAIN_ENDS, seen_m < np.where(merged, AMPLE_LAND_SEEN_M, LEAST_LAND_SEEN_M))
        .refused(Doubt.TOE_HIDDEN, in_hole)
    ), seen_m


def _land_seen_m(last_seen: np.ndarray, column: np.ndarray, step_m: float) -> np.ndarray:
    """From `column` to the end of the terrain, or to a hole wider than a ditch."""
    ditch = cells(WIDEST_DITCH_M, step_m)
    shifts = np.arange(ditch, ditch + cells(AMPLE_LAND_SEEN_M, step_m) + 1, cells(2.0, step_m))
    seen = windows(last_seen, np.arange(len(column)), column, shifts)
    view_ends = np.where(column + shifts[:, None] - seen >= ditch, seen, last_seen[:, -1]).min(axis=0)
    return (view_ends - column) * step_m


def _holes_at_toe(
    ground_m: np.ndarray, last_seen: np.ndarray, column: np.ndarray, step_m: float
) -> tuple[np.ndarray, np.ndarray]:
    """Whether a hole lies near the toe, and whether the ground reaches the toe's level inside a wide one."""
    near = cells(HOLE_NEAR_TOE_M, step_m)
    shifts = np.arange(-near, near + 1)
    hole_m = (column + shifts[:, None] - windows(last_seen, np.arange(len(column)), column, shifts)) * step_m
    fall_m = at(ground_m, column - near - 1) - at(ground_m, column)
    in_hole = (hole_m[: near + 1].max(axis=0) > WIDE_HOLE_M) & (fall_m > HIDDEN_FALL_M)
    return (hole_m > 0).any(axis=0), in_hole
