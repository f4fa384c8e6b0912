"""Detected toes, with their confidence."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

HEIGHTS_IN_ZONE = 4
# A doubt is flagged if it is worth more than this in toe + 4H.
FLAGGED_BEYOND_M = 3.0


@dataclass(frozen=True)
class ToeRanges:
    """On one side of each profile, the likelier toe and the furthest credible one.

    Distances are from the dike line, positive away from it on that side. They and the levels are NaN, with a
    `confidence` of 0, where no toe was found. `at_water` marks a toe that is only a lower bound, at the water's edge.
    `doubt` holds codes of `Doubt`, and is `NONE` unless `confidence` is under `DOUBTFUL_BELOW`.
    """

    distance_m: np.ndarray
    level_m: np.ndarray
    far_distance_m: np.ndarray
    far_level_m: np.ndarray
    at_water: np.ndarray
    confidence: np.ndarray
    doubt: np.ndarray

    def limit_m(self, crest_level_m: np.ndarray) -> np.ndarray:
        """Toe + 4H, the part of a safety zone that depends on the dike."""
        return self.distance_m + HEIGHTS_IN_ZONE * (crest_level_m - self.level_m)

    def far_limit_m(self, crest_level_m: np.ndarray) -> np.ndarray:
        """The same for the furthest toe; never less than `limit_m`."""
        return self.far_distance_m + HEIGHTS_IN_ZONE * (crest_level_m - self.far_level_m)


@dataclass(frozen=True)
class Dikes:
    """The middle and the level of the crest (NaN if not found) and both toes, one entry per profile."""

    crest_offset_m: np.ndarray
    crest_level_m: np.ndarray
    left: ToeRanges
    right: ToeRanges
