"""Checking the toe at a crossing against the profiles beside it. Arrays have a column per parallel profile."""

from __future__ import annotations

import numpy as np

from .doubt import DOUBTFUL_BELOW, Doubt
from .result import HEIGHTS_IN_ZONE, Toes, trust

# These are differences in toe + 4H.
SAME_WITHIN_M = 1.5
LARGE_DIFFERENCE_M = 6.0

BORROWED_TRUST = 0.4


def settle_crest(level_m: np.ndarray) -> np.ndarray:
    """The crest level at the crossing, or, where that is NaN, the highest beside it."""
    own_m = level_m[:, level_m.shape[1] // 2]
    return np.where(np.isnan(own_m), np.fmax.reduce(level_m, axis=1), own_m)


def settle_toes(toes: Toes, edge_m: np.ndarray, crest_level_m: np.ndarray) -> Toes:
    """One toe per crossing: its own, unless that is missing or stands out from those on both sides."""
    count, profiles = toes.distance_m.shape
    middle = profiles // 2
    own = toes.select(np.s_[:, middle])
    if profiles == 1:
        return own

    # In a bend the dike curves away from the parallel profiles. So a neighbour's toe counts both as it lies and
    # with its crest edge laid on this one; of all places between those two, the one nearest to this toe is compared.
    aligned_m = toes.distance_m + np.nan_to_num(edge_m[:, [middle]] - edge_m)
    near_m, far_m = np.minimum(toes.distance_m, aligned_m), np.maximum(toes.distance_m, aligned_m)
    own_m = own.limit_m(crest_level_m)
    matching_m = own.distance_m[:, None] + HEIGHTS_IN_ZONE * (toes.level_m - own.level_m[:, None])
    distance_m = np.maximum(near_m, np.fmin(matching_m, far_m))
    beside = Toes(distance_m, toes.level_m, toes.confidence, toes.doubt).select(np.s_[:, np.arange(profiles) != middle])
    beside_m = beside.limit_m(crest_level_m[:, None])
    shortest_m, longest_m = beside_m.min(axis=1), beside_m.max(axis=1)

    too_short = shortest_m - own_m > SAME_WITHIN_M
    # Shortening a zone by much takes neighbours that are beyond doubt.
    may_shorten = (beside.doubt == Doubt.NONE).all(axis=1) | (own_m - longest_m <= LARGE_DIFFERENCE_M)
    too_long = (own_m - longest_m > SAME_WITHIN_M) & may_shorten
    missing = np.isnan(own_m) & ~np.isnan(longest_m)

    # Among equals, choose by value and not by place, so that the order of the neighbours does not matter.
    wanted = beside_m == np.where(too_short, shortest_m, longest_m)[:, None]
    lender = beside.select((np.arange(count), np.where(wanted, beside.distance_m, -np.inf).argmax(axis=1)))
    lent_confidence = np.where(wanted, beside.confidence, 1).min(axis=1)
    borrow = too_short | too_long | missing
    difference_m = np.nan_to_num(np.fmax.reduce(abs(beside_m - own_m[:, None]), axis=1))
    confidence = np.where(missing, BORROWED_TRUST, own.confidence)
    settled = Toes(
        np.where(borrow, lender.distance_m, own.distance_m),
        np.where(borrow, np.minimum(lender.level_m, crest_level_m), own.level_m),
        np.where(borrow, np.minimum(confidence, lent_confidence), confidence),
        own.doubt,
    ).doubted(Doubt.NEIGHBOURS_DIFFER, trust(difference_m, 1, LARGE_DIFFERENCE_M))
    doubt = np.where(borrow & (settled.confidence < DOUBTFUL_BELOW), int(Doubt.FROM_NEIGHBOURS), settled.doubt)
    return Toes(settled.distance_m, settled.level_m, settled.confidence, doubt)
