"""Finding a dike's crest and toes in terrain profiles."""

from .detection import NEIGHBOUR_SHIFTS_M, DikeShapes, detect_dikes
from .doubt import DOUBTFUL_BELOW, Doubt, explain
from .result import Toes

__all__ = ["DOUBTFUL_BELOW", "NEIGHBOUR_SHIFTS_M", "DikeShapes", "Doubt", "Toes", "detect_dikes", "explain"]
