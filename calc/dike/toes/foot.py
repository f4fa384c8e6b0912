"""The place where a flank meets the land.

Walk down from the top and keep a tally. Ground that is steep enough for a dike adds its extra fall; flatter ground
costs in proportion to its depth under the top. So a crest is free, a high berm is cheap and the land is dear.
The foot is where the tally peaks.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .flank import LOWEST_DIKE_M, WIDEST_BERM_M, WIDEST_DITCH_M, Flank
from .profiles import ahead, any_ahead, at, before, cells, first_true, gather, highest_ahead

WIDEST_CREST_M = 105.0
# A crest may sag this much under its top.
CREST_SAG_M = 0.8
# Slopes are measured over this length, which evens out rough ground.
SLOPE_BASE_M = 2.0
# The corner is looked for this far beyond the tally's peak.
RUN_OUT_M = 12.0
# On a flank gentler than the first, a reading's slopes shrink in proportion, down to the second.
USUAL_FLANK = 1 / 4
GENTLEST_FLANK = 1 / 10
# Ground under this slope is level.
FLAT_SLOPE = 1 / 30


class Reading(NamedTuple):
    """How generously a flank is read."""

    # Steeper ground is a slope of the dike.
    dike_slope: float
    # A hollow foot ends where it has eased to this.
    toe_slope: float
    # A lower slope is a berm's if it falls this share of the height above it, per metre of flat before it.
    berm_share_per_m: float


LIKELY = Reading(1 / 10, 1 / 12, 0.005)
FURTHEST = Reading(1 / 14, 1 / 14, 0.003)


@dataclass(frozen=True)
class Feet:
    """`run_m` is from the top. Without a slope, the foot is at the top."""

    column: np.ndarray
    run_m: np.ndarray
    level_m: np.ndarray


class Descent:
    """A flank as it only falls: ditches are filled, and bumps are shaved off."""

    def __init__(self, flank: Flank) -> None:
        self.flank, self.step_m, ground_m = flank, flank.step_m, flank.ground_m
        ditch = cells(WIDEST_DITCH_M, self.step_m)
        bank_m = highest_ahead(ground_m, ditch)
        self.body_m = np.minimum(np.minimum.accumulate(bank_m, axis=1), ground_m[:, :1])
        self.depth_m = self.body_m[:, :1] - self.body_m
        # A ditch's brim is the land behind it, not a bank on its far side.
        self.surface_m = np.maximum(ground_m, ahead(self.body_m, ditch))
        base = cells(SLOPE_BASE_M, self.step_m)
        self.slope = (self.body_m - ahead(self.body_m, base)) / (base * self.step_m)
        # Weighted by fall, so that flats do not count.
        steepness, fall = (self.slope**2).cumsum(axis=1), self.slope.cumsum(axis=1)
        fall += 1e-9
        steepness /= fall
        self.steepness = steepness.clip(GENTLEST_FLANK, USUAL_FLANK, out=steepness)
        is_berm = self.depth_m > CREST_SAG_M
        climbs = ~is_berm & (ahead(ground_m, base) - ground_m > LOWEST_DIKE_M)
        slopes = (self.slope > FLAT_SLOPE) | climbs
        berm, crest = cells(WIDEST_BERM_M, self.step_m), cells(WIDEST_CREST_M, self.step_m)
        self.end = np.minimum(
            first_true(~any_ahead(slopes, berm) & ahead(is_berm, berm)) + berm,
            first_true(~any_ahead(slopes, crest)) + crest,
        )

    def tally(self, reading: Reading) -> np.ndarray:
        """The tally at each sample that adds to it, and 0 at the others."""
        gain = self.slope - reading.dike_slope / USUAL_FLANK * self.steepness
        np.maximum(gain, -reading.berm_share_per_m * self.depth_m, out=gain)
        tally = gain.cumsum(axis=1)
        tally *= gain > 0
        return tally

    def feet(self, reading: Reading, tally: np.ndarray, stop: np.ndarray) -> Feet:
        """The foot of each flank, before the column `stop`."""
        step_m, width = self.step_m, self.slope.shape[1]
        stop = np.minimum(stop, self.end)
        peak = tally.argmax(axis=1)
        rows = np.flatnonzero(peak >= stop)
        peak[rows] = (tally[rows] * before(stop[rows], width)).argmax(axis=1)

        # The corner itself is the point furthest under a line of the toe's slope.
        toe_slope = reading.toe_slope / USUAL_FLANK * at(self.steepness, peak)[:, None]
        shifts = np.arange(cells(RUN_OUT_M, step_m) + 1)
        around_m = gather(self.surface_m, np.minimum(peak[:, None] + shifts, stop[:, None]))
        column = np.minimum(peak + (around_m + toe_slope * step_m * shifts).argmin(axis=1), width - 1)
        level_m = _corner_level_m(self.surface_m, column)
        run_m = column * step_m - _overshoot_m(self.surface_m, column, level_m, step_m)
        top_m = self.body_m[:, 0]
        found = (at(tally, peak) > 0) & (top_m - level_m >= LOWEST_DIKE_M)
        return Feet(np.where(found, column, 0), np.where(found, run_m, 0), np.where(found, level_m, top_m))


def _corner_level_m(levels_m: np.ndarray, column: np.ndarray) -> np.ndarray:
    """The level at a column, or at the next if the ground levels out there: cells round a corner upwards."""
    here_m, next_m, after_m = gather(levels_m, column[:, None] + np.arange(3)).T
    levels_out = (next_m < here_m) & (here_m + 2 * after_m > 3 * next_m)
    return np.where(levels_out, next_m, here_m)


def _overshoot_m(ground_m: np.ndarray, column: np.ndarray, level_m: np.ndarray, step_m: float) -> np.ndarray:
    """How far a column lies beyond the place where the slope before it would reach `level_m`."""
    near_m, middle_m, far_m = gather(ground_m, column[:, None] - np.arange(1, 4)).T
    fall_m = np.maximum(far_m - middle_m, middle_m - near_m)
    steps_to_level = (near_m - level_m) / np.maximum(fall_m, 1e-6)
    return np.clip((1 - steps_to_level) * step_m, 0, step_m / 2)
