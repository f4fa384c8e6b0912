"""A straight and level beam that only bends."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...model.text import Text
from .elements import UP, Array, Beam, BeamError, Joints, Stiffness, unusable
from .solver import Bed, Springs, solve_line


class Solution(NamedTuple):
    deflection: Array
    moment: Array
    reaction: Array  # per unit length
    yielded: Array  # True where a spring is at its capacity
    joint_rotations: Array  # in radians, in the order of `joints`; positive where the joint sags


def solve(
    x: ArrayLike,
    bending_stiffness: float,
    springs: Springs,
    settlement: ArrayLike = 0.0,
    load: ArrayLike = 0.0,
    joints: ArrayLike = (),
    joint_stiffness: float = 0.0,
) -> Solution:
    """The beam with rising stations `x`. The soil's `settlement` and the `load` per unit length are like the springs.

    `joints` are inner stations with a hinge, which takes `joint_stiffness` times its rotation as a moment.
    Raises a BeamError if the input is unusable, the soil cannot carry the load, or scipy is missing.
    """
    x = np.asarray(x, float)
    if not (len(x) > 2 and (np.diff(x) > 0).all() and np.isfinite(joint_stiffness)):
        raise unusable()
    stiffness, free = Stiffness(bending_stiffness), Springs.both_ways(0.0)
    beam = Beam(np.outer(x, (1.0, 0.0, 0.0)), stiffness, Joints(_joint_indices(x, joints), joint_stiffness))
    result = solve_line(beam, Bed(free, free, springs), settlement, load)
    return Solution(
        -result.displacement[:, UP],
        result.moments[:, 1],
        result.reaction[:, UP],
        result.yielded[:, UP],
        result.joint_movements[:, 1],
    )


def _joint_indices(x: Array, joints: ArrayLike) -> Array:
    places = np.asarray(joints, float).ravel()
    indices = np.rint(np.interp(np.nan_to_num(places), x, np.arange(len(x)))).astype(int)
    on_station = np.abs(x[indices] - places) <= 1e-6 * np.diff(x).min()
    if not (on_station & (indices > 0) & (indices < len(x) - 1)).all():
        raise BeamError(Text("Each joint must lie on a station between the ends of the beam."))
    return indices
