"""Finding a dike's crest and toes in terrain profiles."""

from .detection import NEIGHBOUR_SHIFTS_M, DikeShapes, Toes, detect_dikes
from .doubt import DOUBTFUL_BELOW, Doubt, explain

__all__ = ["DOUBTFUL_BELOW", "NEIGHBOUR_SHIFTS_M", "DikeShapes", "Doubt", "Toes", "detect_dikes", "explain"]
