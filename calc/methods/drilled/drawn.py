"""A bore whose levels are given along its whole length. It is checked where it is drawn."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.polyline import Array, lengths_along
from .line import Arc, Piece, Plan, cut_into_pieces, joined_arcs

_LEAST_LEG_M = 8.0  # over less, the rounding of the levels would read as bends
_LEAST_BEND_M = 15.0
_STRAIGHT_RAD = 2e-3


@dataclass(frozen=True, eq=False)
class DrawnLine:
    plan: Plan
    points: Array  # shape (n, 2): station and level of the axis
    corner_radii_m: tuple[float, float]  # on the entry side and the exit side

    @property
    def lowest_m(self) -> float:
        return float(self.points[:, 1].min())

    def levels_at(self, stations_m: Array) -> Array:
        return np.interp(stations_m, *self.points.T)

    def lengths_at(self, stations_m: Array) -> Array:
        """Along the bore itself, from the entry."""
        along_m = lengths_along(self.points)
        return np.interp(stations_m, self.points[:, 0], along_m) - np.interp(0.0, self.points[:, 0], along_m)

    def pieces(self) -> list[Piece]:
        return cut_into_pieces(self.plan, self._bends())

    def _bends(self) -> list[Arc]:
        """A vertex turns over half of each leg, which gives points on a circle its radius.

        Between long legs that would flatter a corner, which therefore takes the radius of its side if that is less.
        """
        points = self._spaced()
        steps = np.diff(points, axis=0)
        legs_m, turns = np.hypot(*steps.T), np.diff(np.arctan2(steps[:, 1], steps[:, 0]))
        arcs, sides = [], []
        for corner in np.flatnonzero(np.abs(turns) > _STRAIGHT_RAD).tolist():
            station_m, turn, room_m = points[corner + 1, 0], abs(turns[corner]), legs_m[corner : corner + 2].mean()
            radius_m = self.corner_radii_m[int(station_m > self.plan.length_m / 2)]
            length_m = min(room_m, max(turn * radius_m, _LEAST_BEND_M))
            before_m, after_m = steps[corner : corner + 2, 0] / 2 * length_m / room_m
            arcs.append(Arc(float(station_m - before_m), float(station_m + after_m), float(length_m / turn)))
            sides.append(turns[corner])
        return joined_arcs(arcs, sides)

    def _spaced(self) -> Array:
        kept, last = [self.points[0]], self.points[-1]
        for point in self.points[1:-1]:
            if kept[-1][0] + _LEAST_LEG_M <= point[0] <= last[0] - _LEAST_LEG_M:
                kept.append(point)
        return np.array([*kept, last])
