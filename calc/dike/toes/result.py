"""Detected toes, with their confidence."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .doubt import DOUBTFUL_BELOW, Doubt

HEIGHTS_IN_ZONE = 4


@dataclass(frozen=True)
class Toes:
    """The toes on one side, one entry per crossing.

    `distance_m` is from the dike line, positive away from it on that side. It and `level_m` are NaN, with a
    `confidence` of 0, where no toe was found. `doubt` holds codes of `Doubt`.
    """

    distance_m: np.ndarray
    level_m: np.ndarray
    confidence: np.ndarray
    doubt: np.ndarray

    def limit_m(self, crest_level_m: np.ndarray) -> np.ndarray:
        """Toe + 4H, the part of a safety zone that depends on the dike."""
        return self.distance_m + HEIGHTS_IN_ZONE * (crest_level_m - self.level_m)

    def select(self, index: Any) -> Toes:
        """The entries at a numpy index."""
        return Toes(self.distance_m[index], self.level_m[index], self.confidence[index], self.doubt[index])

    def doubted(self, doubt: Doubt, trust: np.ndarray) -> Toes:
        """These toes with their confidence capped at `trust`; the lowest cap gives the reason."""
        reason = np.where(trust < np.minimum(self.confidence, DOUBTFUL_BELOW), int(doubt), self.doubt)
        return Toes(self.distance_m, self.level_m, np.minimum(self.confidence, trust), reason)

    def refused(self, doubt: Doubt, where: np.ndarray) -> Toes:
        """These toes without the ones in `where`."""
        return Toes(
            np.where(where, np.nan, self.distance_m),
            np.where(where, np.nan, self.level_m),
            np.where(where, 0.0, self.confidence),
            np.where(where, int(doubt), self.doubt),
        )


def trust(measure: np.ndarray, fine: float, doubtful: float) -> np.ndarray:
    """1 where `measure` is on the good side of `fine`, `DOUBTFUL_BELOW` at `doubtful`, and on towards 0."""
    excess = np.clip((measure - fine) / (doubtful - fine), 0, 5)
    return 1 / (1 + excess**2 * (1 / DOUBTFUL_BELOW - 1))
