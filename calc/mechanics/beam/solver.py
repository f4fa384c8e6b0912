"""The equilibrium of a beam in the soil.

The springs and the load are lumped at the stations. Newton's method finds which springs yield; its steps are cut to
the least energy along them, so it cannot cycle. The springs have no memory of earlier yielding.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...model.text import Text
from .elements import AXIAL, UP, Array, Beam, BeamError, to_stations, unusable

_MAX_ITERATIONS = 1000  # ten or so are usual; lifting off ground that is as good as rigid takes hundreds
_TOLERANCE = 1e-8  # on the forces out of balance, as a share of all forces
_YIELDED_STIFFNESS = 1e-9  # keeps a step solvable where all springs under a pipe length yield; not in the result


class Springs(NamedTuple):
    """Per unit length of beam: a number, or one for each station. "Down" is the beam moving down into the soil."""

    stiffness_down: ArrayLike
    stiffness_up: ArrayLike
    capacity_down: ArrayLike = np.inf
    capacity_up: ArrayLike = np.inf

    @classmethod
    def both_ways(cls, stiffness: ArrayLike, capacity: ArrayLike = np.inf) -> Springs:
        return cls(stiffness, stiffness, capacity, capacity)


class Bed(NamedTuple):
    """The springs on each of a station's axes."""

    along: Springs
    sideways: Springs
    upright: Springs


class LineSolution(NamedTuple):
    """A row for each station, unless it says otherwise."""

    displacement: Array  # x, y and z, with z upwards
    axial_force: Array  # tension is positive
    moments: Array  # torsion, sagging, and in the level plane
    reaction: Array  # of the soil, per unit length: along, to the left and up
    yielded: Array  # True where one of those three springs is at its capacity
    joint_movements: Array  # a row for each joint: its stretch, its sag and its turn in the level plane, in radians


class _Soil:
    """The springs as forces on the beam's unknowns. Those on its turns have no stiffness."""

    def __init__(self, beam: Beam, bed: Bed, settlement: Array) -> None:
        table = np.zeros((4, len(beam.shares), 6))
        for axis, springs in enumerate(bed):
            for row, values in enumerate(springs):
                table[row, :, axis] = values
        if not (np.isfinite(table[:2]).all() and (table >= 0).all() and table[:2, :, UP].any()):
            raise unusable()
        self._down, self._up, self._push, self._pull = table[:, :, beam.freedoms] * beam.shares[:, None]
        self.bounds = -table[3, :, :3], table[2, :, :3]
        self.place = _downwards(beam, settlement)
        self.stiffest = np.maximum(self._down, self._up)

    def reaction(self, moves: Array) -> Array:
        into_soil = self.place - moves
        elastic = np.where(into_soil >= 0, self._down, self._up) * into_soil
        return np.minimum(np.maximum(elastic, -self._pull), self._push)

    def yielded(self, moves: Array, reaction: Array) -> Array:
        return np.where(moves <= self.place, reaction >= self._push, reaction <= -self._pull)

    def tangent(self, moves: Array, reaction: Array) -> Array:
        return np.where(self.yielded(moves, reaction), 0.0, np.where(moves <= self.place, self._down, self._up))


def solve_line(
    beam: Beam,
    bed: Bed,
    settlement: ArrayLike = 0.0,
    load: ArrayLike = 0.0,
    force_at_rest: ArrayLike = 0.0,
    max_iterations: int = _MAX_ITERATIONS,
) -> LineSolution:
    """The soil's `settlement` and the `load` per unit length are a number, or one for each station.

    `force_at_rest` is each element's axial force while nothing has moved, such as -EAαΔT.
    Raises a BeamError if the input is unusable, the soil cannot carry the load, or scipy is missing.
    """
    soil, loads = _Soil(beam, bed, settlement), _downwards(beam, beam.shares * load)
    forces = np.zeros((len(beam.lengths), 6))
    forces[:, AXIAL] = force_at_rest
    if not np.isfinite(soil.place.sum() + loads.sum() + forces.sum()):
        raise unusable()
    # Where beam and soil move as one there are no forces but those of rounding.
    rounding = 1e-13 * (np.abs(soil.stiffest * soil.place).sum() + np.abs(forces).sum())
    moves, more = beam.step(soil.stiffest, loads + soil.stiffest * soil.place - beam.resistance(forces))
    forces += more
    slightest = _YIELDED_STIFFNESS * np.minimum(soil.stiffest, beam.shear_stiffness)
    is_move = beam.freedoms < 3
    for _ in range(max_iterations):
        reaction, left_over = soil.reaction(moves), loads - beam.resistance(forces)
        unbalanced = left_over + reaction
        error = (np.abs(unbalanced) @ np.where(is_move, 1.0, 1 / beam.lengths.mean())).sum()
        if error <= _TOLERANCE * (np.abs(reaction).sum() + np.abs(loads).sum()) + rounding:
            return _solution(beam, soil, moves, forces)
        change, more = beam.step(np.maximum(soil.tangent(moves, reaction), slightest), unbalanced)
        share = _least_energy(soil.reaction, moves, change, left_over, beam.resistance(more))
        moves, forces = moves + share * change, forces + share * more
    raise BeamError(Text("The beam calculation does not converge: the soil may be unable to carry the load."))


def _downwards(beam: Beam, size: ArrayLike) -> Array:
    """On the stations' own axes."""
    vectors = np.zeros((len(beam.shares), 6))
    vectors[:, :3] = -beam.axes[:, :, 2] * np.reshape(size, (-1, 1))
    return vectors[:, beam.freedoms]


def _least_energy(
    reaction_at: Callable[[Array], Array], moves: Array, change: Array, left_over: Array, resisted: Array
) -> float:
    """The share of a step, at most all of it, at which the forces out of balance stop doing work."""
    at_start, slope = (change * left_over).sum(), (change * resisted).sum()

    def work(share: float) -> float:
        return float(at_start - share * slope + (change * reaction_at(moves + share * change)).sum())

    high, at_high = 1.0, work(1.0)
    if at_high >= 0 or not (first := work(0.0)) > 0 or at_high > -1e-6 * first:
        return 1.0
    while (at_low := work(high / 8)) < 0:
        high, at_high = high / 8, at_low
    low = high / 8
    for _ in range(4):
        middle = (low + high) / 2
        if (at_middle := work(middle)) > 0:
            low, at_low = middle, at_middle
        else:
            high, at_high = middle, at_middle
    return low + (high - low) * at_low / (at_low - at_high) if at_low > at_high else low


def _solution(beam: Beam, soil: _Soil, moves: Array, forces: Array) -> LineSolution:
    def on_three_axes(values: Array) -> Array:
        whole = np.zeros((len(values), 6), values.dtype)
        whole[:, beam.freedoms] = values
        return whole[:, :3]

    # Each element's force is that at its middle, so the nearer middle weighs more.
    weights, reaction = 1 / beam.lengths, soil.reaction(moves)
    weighted = forces[:, AXIAL] * weights
    return LineSolution(
        np.einsum("sij,si->sj", beam.axes, on_three_axes(moves)),
        to_stations(weighted, weighted) / to_stations(weights, weights),
        beam.moments(forces),
        np.clip(on_three_axes(reaction) / beam.shares[:, None], *soil.bounds),
        on_three_axes(soil.yielded(moves, reaction)),
        beam.joint_movements(moves, forces),
    )
