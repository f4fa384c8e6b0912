"""The likelier and the furthest toe on both sides of a top."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from . import foot
from .doubt import Doubt
from .flank import (
    BED_DEPTH_M,
    DEEPEST_DITCH_M,
    FREEBOARD_M,
    HIDDEN_SLOPE,
    LOWEST_DIKE_M,
    SHORES_DIFFER_M,
    WIDEST_BERM_M,
    WIDEST_DITCH_M,
    Flank,
)
from .foot import CREST_SAG_M, FLAT_SLOPE, SLOPE_BASE_M, Descent, Feet
from .profiles import ahead, any_ahead, at, before, cells, first_true, gather, highest_ahead, rows_with
from .result import HEIGHTS_IN_ZONE

# This much land between the slope and a channel or water ends the dike.
LAND_M = 10.0
LAND_SLOPE = 1 / 8
SHALLOWEST_CHANNEL_M = 1.0
WIDEST_CHANNEL_M = 100.0
HIGHEST_BERM_M = 4.0
# A flat can be land if the dike's height above it is this share of its height on the other side.
LAND_HEIGHT_SHARE = 0.7
# A slope that ends this near to water runs into it.
SHORE_M = 3.0


class Side(NamedTuple):
    """The two toes, and the doubt that the difference between them stands for."""

    likely: Feet
    far: Feet
    at_water: np.ndarray
    doubt: np.ndarray


def find_sides(left: Flank, right: Flank) -> tuple[Side, Side]:
    descents = Descent(left), Descent(right)
    tallies = [descent.tally(foot.LIKELY) for descent in descents]
    feet = [descent.feet(foot.LIKELY, tally, descent.end) for descent, tally in zip(descents, tallies)]
    return (
        _side(descents[0], tallies[0], feet[0], feet[1], right),
        _side(descents[1], tallies[1], feet[1], feet[0], left),
    )


def _side(descent: Descent, tally: np.ndarray, first: Feet, opposite: Feet, opposite_flank: Flank) -> Side:
    flank, step_m = descent.flank, descent.step_m
    land_m = opposite.level_m - BED_DEPTH_M * _on_shore(opposite_flank, opposite, SHORE_M)
    sure_stop, likely_stop = _land_before_channel(descent, land_m, flank.end * step_m - first.run_m <= SHORE_M)
    likely = descent.feet(foot.LIKELY, tally, np.minimum(likely_stop, _shoulder_before_ditch(descent)))
    far = descent.feet(foot.FURTHEST, descent.tally(foot.FURTHEST), sure_stop)
    steps_down = ~before(likely.column + cells(SLOPE_BASE_M, step_m) + 1, tally.shape[1]) & (descent.slope > LAND_SLOPE)
    doubt = np.where(first_true(steps_down) < far.column, int(Doubt.LOWER_STEP), int(Doubt.GRADUAL))
    beyond_m = far.run_m - likely.run_m + HEIGHTS_IN_ZONE * (likely.level_m - far.level_m)
    far = _where(beyond_m > step_m, far, likely)

    # Where the slope runs straight on into a ditch, the dike may reach down to its bottom.
    falling = flank.ground_m - ahead(flank.ground_m, 1) > FLAT_SLOPE * step_m
    bottom = first_true(~falling & ~before(far.column, falling.shape[1]))
    ditch = Feet(bottom, bottom * step_m, at(flank.ground_m, bottom))
    in_ditch = (far.column > 0) & (at(descent.surface_m, bottom) > ditch.level_m + LOWEST_DIKE_M)
    far, doubt = _where(in_ditch, ditch, far), np.where(in_ditch & (doubt == Doubt.GRADUAL), int(Doubt.DITCH), doubt)

    # A toe in a hole may lie anywhere up to the hole's far edge.
    edge = flank.next_seen(far.column - 1)
    in_hole = (edge > far.column) & (edge <= flank.end) & (far.column > 0)
    far = _where(in_hole, Feet(edge, edge * step_m, far.level_m), far)
    doubt = np.where(in_hole, int(Doubt.NEAR_HOLE), doubt)

    # A strip before the water is a crest or a berm if it lies well above the land on the other side.
    top_m = flank.ground_m[:, 0]
    is_high = top_m - likely.level_m < LAND_HEIGHT_SHARE * (top_m - opposite.level_m)
    strip_m = np.where(is_high, np.where(likely.column == 0, WIDEST_BERM_M, LAND_M), SHORE_M)
    at_water = _on_shore(flank, likely, strip_m)
    shore = Feet(flank.end, flank.end * step_m, at(flank.ground_m, flank.end))
    likely = _where(at_water, shore, likely)
    bed = Feet(shore.column, shore.run_m + BED_DEPTH_M / HIDDEN_SLOPE, shore.level_m - BED_DEPTH_M)
    near_water = _on_shore(flank, far, SHORE_M)
    doubt = np.select([at_water, near_water], [int(Doubt.AT_WATER), int(Doubt.SHORT_VIEW)], doubt)
    return Side(likely, _where(at_water | near_water, bed, far), at_water, doubt)


def _land_before_channel(descent: Descent, land_m: np.ndarray, to_end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A column on the land before a channel whose far bank is seen, and on that before what is likely to be one.

    `land_m` is the level of the land on the other side, and `to_end` marks a slope into water or up to another bank.
    """
    step_m, width = descent.step_m, descent.body_m.shape[1]
    land_m = land_m[:, None].astype(descent.body_m.dtype)
    # A channel lies under the land on both sides of the dike, and its far bank comes at least halfway back up.
    is_low = ~any_ahead(descent.flank.beyond_m >= land_m - SHALLOWEST_CHANNEL_M, cells(LAND_M, step_m))
    rows = rows_with(is_low | to_end[:, None])
    body_m, ground_m, land_m = descent.body_m[rows], descent.flank.beyond_m[rows], land_m[rows]
    is_flat = body_m - ahead(body_m, cells(LAND_M, step_m)) < LAND_SLOPE * LAND_M
    is_land = is_flat & (descent.depth_m[rows] > np.maximum(LAND_HEIGHT_SHARE * (body_m[:, :1] - land_m), CREST_SAG_M))

    reach = cells(WIDEST_BERM_M, step_m)
    bank_m = highest_ahead(ground_m, cells(WIDEST_CHANNEL_M, step_m))
    is_bed = is_low[rows] & (highest_ahead(ground_m, cells(LAND_M, step_m)) < bank_m - SHALLOWEST_CHANNEL_M)
    sure = is_land & (highest_ahead(np.where(is_bed, 2 * bank_m - ground_m, -np.inf), reach) > body_m)
    is_deep = ahead(body_m, reach) < np.minimum(body_m, land_m) - HIGHEST_BERM_M
    is_shore = to_end[rows, None] & (body_m < land_m + SHORES_DIFFER_M)
    stops = np.full((2, len(to_end)), width)
    stops[:, rows] = first_true(sure), first_true(sure | (is_land & (is_deep | is_shore)))
    stops += cells(LAND_M / 2, step_m)
    return stops[0], stops[1]


def _shoulder_before_ditch(descent: Descent) -> np.ndarray:
    """A column on the strip between the slope and a ditch that has another bank right behind it.

    Such a ditch is the valley that ends the flank, so it has not been filled.
    """
    flank, ditch = descent.flank, cells(WIDEST_DITCH_M, descent.step_m)
    rows = np.flatnonzero(~flank.ends_in_water & ~flank.runs_out)
    around = flank.end[rows, None] + np.arange(-ditch, ditch + 1)
    near, body_m = around[:, : ditch + 1], descent.body_m[rows]
    level_m = gather(body_m, near)
    brim_m = highest_ahead(gather(flank.beyond_m[rows], around), ditch)[:, : ditch + 1]
    is_steep = gather(descent.slope[rows], near) > gather(descent.steepness[rows], near) / 2
    is_shoulder = ~is_steep & any_ahead(is_steep, ditch) & (body_m[:, :1] - level_m > CREST_SAG_M)
    is_shoulder &= (brim_m > level_m - FREEBOARD_M) & (level_m - level_m[:, -1:] < DEEPEST_DITCH_M)
    stop, shoulder = descent.end.copy(), at(near, first_true(is_shoulder)) + cells(SLOPE_BASE_M, descent.step_m)
    stop[rows] = np.where(is_shoulder.any(axis=1), shoulder, stop[rows])
    return stop


def _on_shore(flank: Flank, feet: Feet, within_m: float | np.ndarray) -> np.ndarray:
    return flank.ends_in_water & (flank.end * flank.step_m - feet.run_m <= within_m)


def _where(mask: np.ndarray, one: Feet, other: Feet) -> Feet:
    return Feet(*(np.where(mask, a, b) for a, b in zip(vars(one).values(), vars(other).values())))
