"""The crest: the highest ground near the dike line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .profiles import at, cells, first_true, outward

SEARCH_M = 25.0
SEEN_WITHIN_M = 10.0
# Higher ground further from the line wins only if it rises more steeply than this.
PULL_TO_LINE = 1 / 20
# The crest is the ground within this of the top: it allows for a road's camber.
CREST_BAND_M = 0.2
BANK_SIDE_M = 0.5
WIDE_HOLE_M = 3.0
NARROWEST_CREST_M = 2.0


@dataclass(frozen=True)
class Flank:
    """One side of each profile, from the top outwards. Distances are from the dike line, positive outwards."""

    levels_m: np.ndarray
    top_m: np.ndarray
    edge_m: np.ndarray
    crest_level_m: np.ndarray
    has_edge: np.ndarray
    edge_at_hole: np.ndarray

    @property
    def extent_m(self) -> np.ndarray:
        """How far the crest reaches; where it merges into the land, no further than the top."""
        return np.where(self.has_edge, self.edge_m, self.top_m)


@dataclass(frozen=True)
class Crests:
    left: Flank
    right: Flank
    level_m: np.ndarray
    absent: np.ndarray
    hidden: np.ndarray
    # By how much another bank beside the line stands above the crest that was taken.
    passed_over_m: np.ndarray


def find_crests(offsets_m: np.ndarray, levels_m: np.ndarray, step_m: float) -> Crests:
    near = abs(offsets_m) <= SEARCH_M
    merit_m = levels_m[:, near] - PULL_TO_LINE * abs(offsets_m[near])
    merit_m[np.isnan(merit_m)] = -np.inf
    allowed_m = np.where(_on_other_bank(offsets_m[near], levels_m[:, near]), -np.inf, merit_m)
    left = _flank(-offsets_m[::-1], levels_m[:, ::-1], allowed_m[:, ::-1], step_m)
    right = _flank(offsets_m, levels_m, allowed_m, step_m)
    absent = np.isnan(levels_m[:, abs(offsets_m) <= SEEN_WITHIN_M]).all(axis=1)
    line_in_hole = np.isnan(levels_m[:, abs(offsets_m) <= step_m]).all(axis=1)
    # Beside a hole, a narrow top is a slope that goes on rising, and a wide one off the line may be a berm.
    narrow = left.edge_m + right.edge_m < NARROWEST_CREST_M
    hidden = (left.edge_at_hole | right.edge_at_hole) & (narrow | line_in_hole)
    level_m = np.where(absent, 0, np.maximum(left.crest_level_m, right.crest_level_m))
    passed_over_m = np.where(absent, 0, merit_m.max(axis=1)) - np.where(absent, 0, allowed_m.max(axis=1))
    return Crests(left, right, level_m, absent, hidden, passed_over_m)


def _on_other_bank(offsets_m: np.ndarray, levels_m: np.ndarray) -> np.ndarray:
    """Where the line lies on a bank of its own, the ground beyond that bank's sides, such as a road embankment."""
    beyond = np.zeros(levels_m.shape, bool)
    on_bank = np.ones(len(levels_m), bool)
    for columns in (np.flatnonzero(offsets_m >= 0), np.flatnonzero(offsets_m <= 0)[::-1]):
        side_m = levels_m[:, columns]
        fallen = np.logical_or.accumulate(np.fmax.accumulate(side_m, axis=1) - side_m > BANK_SIDE_M, axis=1)
        beyond[:, columns] = fallen
        on_bank &= fallen[:, -1]
    return beyond & on_bank[:, None]


def _flank(offsets_m: np.ndarray, levels_m: np.ndarray, merit_m: np.ndarray, step_m: float) -> Flank:
    """The side of the positive offsets. The other side is this one in a mirror, which makes them exactly alike."""
    near = np.flatnonzero(abs(offsets_m) <= SEARCH_M)[::-1]
    top = near[merit_m[:, ::-1].argmax(axis=1)]
    flank = outward(levels_m, top, len(offsets_m) - near[-1])

    ahead = flank[:, : cells(SEARCH_M, step_m)]
    unseen = np.isnan(ahead)
    wide_hole = unseen.copy()
    for shift in range(1, cells(WIDE_HOLE_M, step_m)):
        wide_hole[:, :-shift] &= unseen[:, shift:]
    beyond = first_true((abs(ahead - ahead[:, :1]) > CREST_BAND_M) | wide_hole)
    on_crest = (np.arange(ahead.shape[1]) < beyond[:, None]) & ~unseen
    level_m = np.where(on_crest, ahead, -np.inf).max(axis=1)
    at_hole = at(wide_hole, beyond) & (beyond * step_m <= SEEN_WITHIN_M)
    has_edge = (beyond < ahead.shape[1]) & (at(ahead, beyond) < ahead[:, 0])
    return Flank(flank, offsets_m[top], offsets_m[top] + (beyond - 1) * step_m, level_m, has_edge, at_hole)
