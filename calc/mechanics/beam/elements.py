"""The beam without its springs: straight elements between stations, with axial force, torsion and bending.

Displacements are small, and shear does not deform. Each station moves and turns about its own axes: along the beam,
level to its left, and up, square to both. The soil's springs then each act on one unknown.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...model.errors import InputError
from ...model.text import Text

Array = Any

ALONG, SIDEWAYS, UP = range(3)
# An element's forces. The moments come in pairs: at its start and at its end.
AXIAL, TORSION, UPRIGHT, LEVEL = 0, 1, slice(2, 4), slice(4, 6)
_IN_UPRIGHT_PLANE = (ALONG, UP, 3 + SIDEWAYS)
_ONLY_BENDING = (UP, 3 + SIDEWAYS)
_ROUNDING = 1e-14  # of the diagonal: keeps a step solvable where nothing holds a turn about the beam's own axis


class BeamError(InputError):
    """The beam has no solution. Inside `Sheet.part` that part is then not assessed."""


class Stiffness(NamedTuple):
    """A number, or one for each element."""

    bending: ArrayLike  # EI
    axial: ArrayLike | None = None  # EA; a straight and level beam that only bends needs neither
    torsion: ArrayLike | None = None  # GJ


class Joints(NamedTuple):
    stations: ArrayLike = ()  # the numbers of inner stations; the joint is at the start of the element that follows
    stiffness: float = 0.0  # moment per radian
    slide: bool = False  # the axial force through them stays what it is at rest


class Beam:
    def __init__(
        self, points: Array, stiffness: Stiffness, joints: Joints | None = None, headings: Array = None
    ) -> None:
        """`points` has shape (n, 3), with z upwards. A curved line's `headings` there beat those of its elements."""
        self.joints = joints = joints or Joints()
        self.hinges = np.asarray(joints.stations, int)
        chords = np.diff(points, axis=0)
        self.lengths = lengths = np.linalg.norm(chords, axis=1)
        numbers = np.array(np.broadcast_arrays(lengths, *(1.0 if each is None else each for each in stiffness)))
        if not (len(points) > 2 and np.isfinite(numbers).all() and (numbers > 0).all() and joints.stiffness >= 0):
            raise unusable()
        self.shares = to_stations(lengths / 2, lengths / 2)
        directions = chords / lengths[:, None]
        self.axes = _axes(to_stations(directions, directions) if headings is None else headings)
        self._own_axes = _axes(directions)
        # A beam that stays in one upright plane is solved with fewer unknowns.
        in_plane = _ONLY_BENDING if stiffness.axial is None else _IN_UPRIGHT_PLANE
        self.freedoms = np.array(range(6) if np.ptp(points[:, 1]) else in_plane)
        self._flexibility = lengths / (6 * numbers[1])
        self.shear_stiffness = float(numbers[1].mean() / lengths.mean() ** 3)  # about that of one element
        strains = self._strain_matrix()[:, :, np.append(self.freedoms, 6 + self.freedoms)]
        forces = self._element_stiffness(numbers[2], numbers[3]) @ strains
        self._bands = self._assemble(strains.transpose(0, 2, 1) @ forces)
        # With the elements last, numpy multiplies these several times faster.
        self._strains, self._forces = (np.ascontiguousarray(each.transpose(1, 2, 0)) for each in (strains, forces))

    def _element_stiffness(self, axial: Array, torsion: Array) -> Array:
        matrix = np.zeros((len(self.lengths), 6, 6))
        matrix[:, AXIAL, AXIAL], matrix[:, TORSION, TORSION] = axial / self.lengths, torsion / self.lengths
        if self.joints.slide:
            matrix[self.hinges, AXIAL, AXIAL] = 0.0
        fixity = np.ones(len(self.lengths))  # of the element's start
        held = 2 * self._flexibility[self.hinges] * self.joints.stiffness
        fixity[self.hinges] = held / (1 + held)
        pair = np.array([[2 * fixity, -fixity], [-fixity, np.full(len(fixity), 2.0)]])
        matrix[:, UPRIGHT, UPRIGHT] = matrix[:, LEVEL, LEVEL] = (pair / ((4 - fixity) * self._flexibility)).T
        return matrix

    def _strain_matrix(self) -> Array:
        """From the movements of an element's two stations to its stretch, its twist and the turns of its ends."""
        along, left, up = self._own_axes.transpose(1, 0, 2)
        per_length = 1 / self.lengths[:, None]
        matrix = np.zeros((len(along), 6, 4, 3))  # move and turn of the start, move and turn of the end
        matrix[:, AXIAL, 0], matrix[:, AXIAL, 2] = -along, along
        matrix[:, TORSION, 1], matrix[:, TORSION, 3] = -along, along
        for rows, across, about in ((UPRIGHT, up, left), (LEVEL, left, -up)):
            for row, turn, sign in ((rows.start, 1, 1), (rows.start + 1, 3, -1)):
                matrix[:, row, 0], matrix[:, row, 2] = -sign * across * per_length, sign * across * per_length
                matrix[:, row, turn] = sign * about
        for parts, axes in ((slice(0, 2), self.axes[:-1]), (slice(2, 4), self.axes[1:])):
            turned = matrix[:, :, parts].reshape(-1, 12, 3) @ np.ascontiguousarray(axes.transpose(0, 2, 1))
            matrix[:, :, parts] = turned.reshape(-1, 6, 2, 3)
        return matrix.reshape(-1, 6, 12)

    def _assemble(self, elements: Array) -> Array:
        """The lower bands of the stiffness matrix."""
        size = len(self.freedoms)
        bands = np.zeros((2 * size, len(self.shares), size))
        for row, column in zip(*np.tril_indices(2 * size)):
            stations = slice(None, -1) if column < size else slice(1, None)
            bands[row - column, stations, column % size] += elements[:, row, column]
        bands[0] *= 1 + _ROUNDING
        return np.asfortranarray(bands.reshape(2 * size, -1))

    def step(self, springs: Array, loads: Array) -> tuple[Array, Array]:
        """The movements of the stations and the forces in the elements, on linear springs."""
        try:
            from scipy.linalg import solveh_banded
        except ImportError:
            raise BeamError(
                Text("The beam calculation needs scipy, which this installation of Python lacks.")
            ) from None
        bands = self._bands.copy(order="F")
        bands[0] += springs.ravel()
        try:
            moves = solveh_banded(bands, loads.ravel(), overwrite_ab=True, lower=True, check_finite=False)
        except np.linalg.LinAlgError:
            raise BeamError(Text("The beam calculation has no solution: part of the beam is not supported.")) from None
        moves = moves.reshape(loads.shape)
        return moves, _per_element(self._forces, moves)

    def resistance(self, forces: Array) -> Array:
        """The loads on the stations that these forces in the elements carry."""
        ends = np.einsum("ije,ie->je", self._strains, np.ascontiguousarray(forces.T)).T
        return to_stations(ends[:, : len(self.freedoms)], ends[:, len(self.freedoms) :])

    def joint_movements(self, moves: Array, forces: Array) -> Array:
        """For each joint: how far its element stretches, and how far it turns in the upright and the level plane."""
        strains, forces = _per_element(self._strains, moves)[self.hinges], forces[self.hinges]
        turns = [
            strains[:, pair.start] - self._flexibility[self.hinges] * (forces[:, pair] @ (2, 1))
            for pair in (UPRIGHT, LEVEL)
        ]
        return np.column_stack((strains[:, AXIAL], *turns))

    def moments(self, forces: Array) -> Array:
        """At each station, about its own axes: torsion, the sagging moment, and the moment in the level plane."""
        own = np.column_stack((forces[:, TORSION], -forces[:, UPRIGHT.start], forces[:, LEVEL.start]))
        turned = np.einsum("eij,ej->ei", self.axes[:-1], np.einsum("ekj,ek->ej", self._own_axes, own))
        return np.vstack((turned * (1, -1, 1), np.zeros(3)))


def unusable() -> BeamError:
    return BeamError(Text("The beam needs rising stations, finite numbers, and stiffnesses that are not negative."))


def to_stations(at_start: Array, at_end: Array) -> Array:
    """For each station, the sum of what the elements beside it have at that end."""
    total = np.zeros((len(at_start) + 1, *at_start.shape[1:]))
    total[:-1] += at_start
    total[1:] += at_end
    return total


def _per_element(matrices: Array, moves: Array) -> Array:
    return np.einsum("ije,je->ie", matrices, np.ascontiguousarray(np.hstack((moves[:-1], moves[1:])).T)).T


def _axes(directions: Array) -> Array:
    """Shape (n, 3, 3): the unit vectors along, to the left and up."""
    left = np.cross((0.0, 0.0, 1.0), directions)
    if not left.any(axis=1).all():
        raise BeamError(Text("The pipe's line may not stand upright or turn back on itself."))
    axes = np.stack((directions, left, np.cross(directions, left)), axis=1)
    return axes / np.linalg.norm(axes, axis=2, keepdims=True)
