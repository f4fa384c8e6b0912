"""A beam on elastic-plastic springs, under a settlement of the soil and a line load.

Any consistent units serve. Deflection, settlement and load are positive downwards, the soil's reaction is positive
upwards, and a sagging moment is positive. Both ends are free, so keep them at least 6/λ from what is studied.

    joints = np.arange(-30, 31, 5.0)
    x = stations(-40, 40, 0.1, joints)
    springs = Springs(stiffness_down=8e6, stiffness_up=1e6, capacity_down=2e5, capacity_up=1e4)
    result = solve(x, 2e6, springs, settlement=error_function_step(x, 0.05, 2.0), joints=joints)
    abs(result.moment).max(), abs(result.joint_rotations).max()

A step of 0.1/λ, with λ = (stiffness/4EI)^¼, keeps the moments within 1%. Put a jump in the springs or the settlement
midway between two stations.
"""

from .shapes import error_function_step, stations
from .solver import BeamError, Solution, Springs, solve

__all__ = ["BeamError", "Solution", "Springs", "error_function_step", "solve", "stations"]
