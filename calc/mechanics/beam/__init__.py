"""A beam on elastic-plastic springs, under a settlement of the soil and a line load.

Any consistent units serve. Deflection, settlement and load are positive downwards, the soil's reaction is positive
upwards, and a sagging moment is positive. Both ends are free, so keep them at least 6/λ from what is studied.

A step of 0.1/λ, with λ = (stiffness/4EI)^¼, keeps the moments within 1%. Put a jump in the springs or the settlement
midway between two stations.
"""

from .solver import BeamError, Solution, Springs, solve

__all__ = ["BeamError", "Solution", "Springs", "solve"]
