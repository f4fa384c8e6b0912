"""A beam on elastic-plastic springs, under a settlement of the soil, a line load and an axial force.

`solve_line` takes any line in space, and `solve` a straight and level one. Any consistent units serve. Deflection,
settlement and load are positive downwards, the soil's reaction is positive upwards, and a sagging moment is positive.
Both ends are free, so keep them at least 6/λ from what is studied.

A step of 0.1/λ, with λ = (stiffness/4EI)^¼, keeps the moments within 1%. Put a jump in the springs or the settlement
midway between two stations.
"""

from .elements import Beam, BeamError, Joints, Stiffness
from .solver import Bed, LineSolution, Springs, solve_line
from .straight import Solution, solve

__all__ = [
    "Beam",
    "BeamError",
    "Bed",
    "Joints",
    "LineSolution",
    "Solution",
    "Springs",
    "Stiffness",
    "solve",
    "solve_line",
]
