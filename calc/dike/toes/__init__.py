"""Finding a dike's crest and toes in terrain profiles."""

from .detection import PROFILE_REACH_M, find_dikes
from .doubt import DOUBTFUL_BELOW, Doubt, explain
from .result import FLAGGED_BEYOND_M, HEIGHTS_IN_ZONE, Dikes, ToeRanges

__all__ = [
    "DOUBTFUL_BELOW",
    "FLAGGED_BEYOND_M",
    "HEIGHTS_IN_ZONE",
    "PROFILE_REACH_M",
    "Dikes",
    "Doubt",
    "ToeRanges",
    "explain",
    "find_dikes",
]
