"""Deflection and moment at each station, from equilibrium and the three-moment equation.

The springs and the load are lumped at the stations. Newton's method finds which springs yield; its steps are cut to
the least energy along them, so it cannot cycle. The springs have no memory of earlier yielding.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...model.errors import InputError
from ...model.text import Text

Array = Any

_MAX_ITERATIONS = 1000  # ten or so are usual; lifting off ground that is as good as rigid takes hundreds
_TOLERANCE = 1e-8  # on the forces out of balance, as a share of all forces
_YIELDED_STIFFNESS = 1e-9  # keeps a step solvable where all springs under a pipe length yield; not in the result
_BAND = 3


class BeamError(InputError):
    """The beam has no solution. Inside `Sheet.part` that part is then not assessed."""


class Springs(NamedTuple):
    """Per unit length of beam: a number, or one for each station. "Down" is the beam moving down into the soil."""

    stiffness_down: ArrayLike
    stiffness_up: ArrayLike
    capacity_down: ArrayLike = np.inf
    capacity_up: ArrayLike = np.inf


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
    down, up, push, pull, settlement, load = (
        np.broadcast_to(np.asarray(values, float), x.shape) for values in (*springs, settlement, load)
    )
    finite = np.isfinite([x, down, up, settlement, load]).all() and np.isfinite([bending_stiffness, joint_stiffness])
    positive = (np.array([down, up, push, pull]) >= 0).all() and bending_stiffness > 0 and joint_stiffness >= 0
    if not (np.all(finite) and positive and len(x) > 2 and (np.diff(x) > 0).all() and (down + up).any()):
        raise BeamError(Text("The beam needs rising stations, finite numbers, and stiffnesses that are not negative."))
    hinges = _joint_indices(x, joints)
    beam = _Beam(x, bending_stiffness, hinges, joint_stiffness)

    def reaction_at(deflection: Array) -> Array:
        into_soil = deflection - settlement
        return np.clip(np.where(into_soil >= 0, down, up) * into_soil, -pull, push)

    def unbalanced(deflection: Array, moment: Array) -> Array:
        return beam.shear_jumps(moment) + beam.shares * (load - reaction_at(deflection))

    stiffest = np.maximum(down, up)
    deflection, moment = beam.step(stiffest, beam.shares * (load + stiffest * settlement))
    # Where beam and soil move as one there are no forces but those of rounding.
    rounding = 1e-13 * np.sum(beam.shares * stiffest * np.abs(settlement))
    slightest = _YIELDED_STIFFNESS * np.minimum(stiffest, bending_stiffness / np.diff(x).mean() ** 4)
    for _ in range(_MAX_ITERATIONS):
        reaction, forces = reaction_at(deflection), unbalanced(deflection, moment)
        yielded = np.where(deflection >= settlement, reaction >= push, reaction <= -pull)
        if np.abs(forces).sum() <= _TOLERANCE * np.sum(beam.shares * (np.abs(reaction) + np.abs(load))) + rounding:
            return Solution(deflection, moment, reaction, yielded, beam.kinks(deflection, moment)[hinges])
        tangent = np.where(yielded, 0.0, np.where(deflection >= settlement, down, up))
        change = beam.step(np.maximum(tangent, slightest), forces)
        share = _least_energy(unbalanced, (deflection, moment), change)
        deflection, moment = deflection + share * change[0], moment + share * change[1]
    raise BeamError(Text("The beam calculation does not converge: the soil may be unable to carry the load."))


def _joint_indices(x: Array, joints: ArrayLike) -> Array:
    places = np.asarray(joints, float).ravel()
    indices = np.rint(np.interp(np.nan_to_num(places), x, np.arange(len(x)))).astype(int)
    on_station = np.abs(x[indices] - places) <= 1e-6 * np.diff(x).min()
    if not (on_station & (indices > 0) & (indices < len(x) - 1)).all():
        raise BeamError(Text("Each joint must lie on a station between the ends of the beam."))
    return indices


def _least_energy(
    unbalanced: Callable[[Array, Array], Array], state: tuple[Array, Array], change: tuple[Array, Array]
) -> float:
    """The share of a step, at most all of it, at which the forces out of balance stop doing work."""

    def work(share: float) -> float:
        return float(change[0] @ unbalanced(state[0] + share * change[0], state[1] + share * change[1]))

    if work(1.0) >= 0 or not work(0.0) > 0:
        return 1.0
    high = 1.0
    while work(high / 8) < 0:
        high /= 8
    low = high / 8
    for _ in range(6):
        middle = (low + high) / 2
        low, high = (middle, high) if work(middle) > 0 else (low, middle)
    return low + (high - low) * work(low) / (work(low) - work(high))


class _Beam:
    """The beam without its springs. The unknowns alternate: deflection and moment of station 0, of station 1, ..."""

    def __init__(self, x: Array, bending_stiffness: float, hinges: Array, joint_stiffness: float) -> None:
        self._lengths = np.diff(x)
        self._flexibility = self._lengths / (6 * bending_stiffness)
        self.shares = _to_stations(self._lengths / 2, self._lengths / 2)
        own = _to_stations(2 * self._flexibility, 2 * self._flexibility)
        # Moments are solved for in this unit, which brings both kinds of equation to the same size.
        self._moment_unit = bending_stiffness / self._lengths.mean() ** 2
        self._no_moment = np.zeros(len(x), bool)
        self._no_moment[[0, -1]] = True
        if joint_stiffness > 0:
            own[hinges] += 1 / joint_stiffness
        else:
            self._no_moment[hinges] = True
        self._bands = self._assemble(own)

    def _assemble(self, own_flexibility: Array) -> Array:
        count = len(self.shares)
        bands = np.zeros((2 * _BAND + 1, 2 * count))

        def put(rows: Array, columns: Array, values: Array) -> None:
            bands[_BAND + rows - columns, columns] = values

        every, inverse, bends = np.arange(count), 1 / self._lengths, ~self._no_moment
        for here, there, slope, flexibility in (
            (every, every, -_to_stations(inverse, inverse), own_flexibility),
            (every[:-1], every[1:], inverse, self._flexibility),
            (every[1:], every[:-1], inverse, self._flexibility),
        ):
            put(2 * here, 2 * there + 1, -slope * bends[there])
            put(2 * here + 1, 2 * there, slope * bends[here])
            put(2 * here + 1, 2 * there + 1, flexibility * self._moment_unit * bends[here] * bends[there])
        bands[_BAND, 1::2][self._no_moment] = 1.0
        return bands

    def step(self, stiffness: Array, forces: Array) -> tuple[Array, Array]:
        """The deflection and moment under `forces` at the stations, on linear springs."""
        try:
            from scipy.linalg import solve_banded
        except ImportError:
            raise BeamError(
                Text("The beam calculation needs scipy, which this installation of Python lacks.")
            ) from None
        bands, known = self._bands.copy(), np.zeros(2 * len(forces))
        bands[_BAND, ::2], known[::2] = self.shares * stiffness / self._moment_unit, forces / self._moment_unit
        try:
            unknown = solve_banded((_BAND, _BAND), bands, known, overwrite_ab=True)
        except (np.linalg.LinAlgError, ValueError):
            raise BeamError(Text("The beam calculation has no solution: part of the beam is not supported.")) from None
        return unknown[::2], unknown[1::2] * self._moment_unit

    def shear_jumps(self, moment: Array) -> Array:
        """The downward force that the beam puts on each station."""
        shear = np.diff(moment) / self._lengths
        return _to_stations(shear, -shear)

    def kinks(self, deflection: Array, moment: Array) -> Array:
        """The slope just before each station less the slope just after it."""
        chord = np.diff(deflection) / self._lengths
        at_start = chord + self._flexibility * (2 * moment[:-1] + moment[1:])
        at_end = chord - self._flexibility * (moment[:-1] + 2 * moment[1:])
        return _to_stations(-at_start, at_end)


def _to_stations(at_start: Array, at_end: Array) -> Array:
    """For each station, the sum of what the pieces beside it have at that end."""
    total = np.zeros(len(at_start) + 1)
    total[:-1] += at_start
    total[1:] += at_end
    return total
