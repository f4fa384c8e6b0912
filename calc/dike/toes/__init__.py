"""Finding a dike's crest and toes in terrain profiles."""

from .detection import NEIGHBOUR_SHIFTS_M, PROFILE_REACH_M, DikeShapes, detect_dikes, find_dikes
from .doubt import DOUBTFUL_BELOW, Doubt, explain
from .result import FLAGGED_BEYOND_M, HEIGHTS_IN_ZONE, Dikes, ToeRanges, Toes

__all__ = [
    "DOUBTFUL_BELOW",
    "FLAGGED_BEYOND_M",
    "HEIGHTS_IN_ZONE",
    "NEIGHBOUR_SHIFTS_M",
    "PROFILE_REACH_M",
    "DikeShapes",
    "Dikes",
    "Doubt",
    "ToeRanges",
    "Toes",
    "detect_dikes",
    "explain",
    "find_dikes",
]
