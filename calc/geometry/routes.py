"""Following a line through the features that it connects to."""

from __future__ import annotations

from functools import cached_property
from math import hypot
from typing import NamedTuple

import numpy as np

from .lines import Lines
from .polyline import Array, Polyline, lengths_along

DIKE_GAP_M = 0.5  # sections of a dike line seldom meet exactly, and a pipe must not slip between them
PIPE_GAP_M = 0.05
_DOUBLING_BACK = -0.7  # the cosine of a turn that no pipe or dike makes at a joint
JOINT_STEP_M = 1e-3
_NO_POINTS, _NO_STATIONS, _NO_VERTICES = np.zeros((0, 2)), np.zeros(0), np.zeros(0, int)
_EXTENSION = np.array([-1])


class Leg(NamedTuple):
    """A part that a route enters at `station_m`; None where the line ends there and the route goes on straight."""

    station_m: float
    part: int | None


class Route(NamedTuple):
    line: Polyline
    vertices: Array  # for each of its vertices the index in `Lines`, or -1 at the end of a straight extension
    legs: tuple[Leg, ...]  # before and after the part that it started on


class _Piece(NamedTuple):
    """A leg with its vertices, going away from where the route started."""

    leg: Leg
    xy: Array
    stations_m: Array
    vertices: Array


class Router:
    def __init__(self, lines: Lines, gap_m: float) -> None:
        """Ends within `gap_m` of each other are connected."""
        self.lines = lines
        self._gap_m = gap_m

    @cached_property
    def _ends(self) -> tuple[Array, Array, Array]:
        """The first and last vertices of all parts, from west to east, with their x and y."""
        ends = np.concatenate((self.lines.starts[:-1], self.lines.starts[1:] - 1))
        ends = ends[self.lines.xy[ends, 0].argsort(kind="stable")]
        return ends, self.lines.xy[ends, 0], self.lines.xy[ends, 1]

    def route(self, part: int, station_m: float, back_m: float, ahead_m: float) -> Route:
        """At least this far to both sides of a place on a part, in that part's direction. Station 0 is that place."""
        lines = self.lines
        own = lines.vertices_of(part)
        along = lines.along_m[own]
        first = max(int(along.searchsorted(station_m - back_m, "right")) - 1, 0)
        last = min(int(along.searchsorted(station_m + ahead_m)), len(along) - 1)
        vertices = np.arange(own.start + first, own.start + last + 1)
        xy, stations = lines.xy[own.start + first : own.start + last + 1], along[first : last + 1] - station_m
        if stations[0] <= -back_m and stations[-1] >= ahead_m:
            return Route(Polyline(xy, stations), vertices, ())

        before = self._onward(own.start, own.start + 1, -float(stations[0]), back_m)
        after = self._onward(own.stop - 1, own.stop - 2, float(stations[-1]), ahead_m)
        line = Polyline(
            np.concatenate((*(piece.xy[::-1] for piece in before[::-1]), xy, *(piece.xy for piece in after))),
            np.concatenate(
                (*(-piece.stations_m[::-1] for piece in before[::-1]), stations, *(piece.stations_m for piece in after))
            ),
        )
        vertices = np.concatenate(
            (*(piece.vertices[::-1] for piece in before[::-1]), vertices, *(piece.vertices for piece in after))
        )
        legs = (*(Leg(-piece.leg.station_m, piece.leg.part) for piece in before), *(piece.leg for piece in after))
        return Route(line, vertices, legs)

    def _onward(self, end: int, previous: int, station_m: float, until_m: float) -> list[_Piece]:
        """What follows the vertex `end`, which lies at `station_m` and was reached from `previous`."""
        lines = self.lines
        pieces = []
        entered: set[int] = set()
        while station_m < until_m:
            (x, y), (from_x, from_y) = lines.xy[end].tolist(), lines.xy[previous].tolist()
            length = hypot(x - from_x, y - from_y)
            heading = (x - from_x) / length, (y - from_y) / length
            entry = self._straightest(end, x, y, heading, entered)
            if entry is None:
                rest_m = until_m - station_m + JOINT_STEP_M
                point = np.array([[x + heading[0] * rest_m, y + heading[1] * rest_m]])
                pieces.append(_Piece(Leg(station_m, None), point, np.array([station_m + rest_m]), _EXTENSION))
                break
            entered.add(entry)
            part = int(lines.part_of_vertex[entry])
            leg = Leg(station_m, part)
            walked = np.arange(lines.starts[part], lines.starts[part + 1])[:: 1 if entry == lines.starts[part] else -1]
            points = lines.xy.take(walked, 0)
            # The joint is made to meet, so that a gap or overlap is no bend. The entry stays, a millimetre further
            # on, as it may have a level of its own.
            first_m = hypot(*(points[1] - (x, y)))
            if first_m < 2 * JOINT_STEP_M:
                walked, points = walked[1:], points[1:]
                if len(walked) < 2:
                    pieces.append(_Piece(leg, _NO_POINTS, _NO_STATIONS, _NO_VERTICES))
                    continue
                first_m = hypot(*(points[1] - (x, y)))
            points[0] = (x, y) + (points[1] - (x, y)) * (JOINT_STEP_M / first_m)
            distances = JOINT_STEP_M + lengths_along(points)
            count = max(int(distances.searchsorted(until_m - station_m)) + 1, 2)
            pieces.append(piece := _Piece(leg, points[:count], station_m + distances[:count], walked[:count]))
            station_m, (previous, end) = float(piece.stations_m[-1]), piece.vertices[-2:].tolist()
        return pieces

    def _straightest(self, end: int, x: float, y: float, heading: tuple[float, float], entered: set[int]) -> int | None:
        """The end of a part at this place that goes on most nearly in the same direction."""
        ends, ends_x, ends_y = self._ends
        best, best_cosine = None, _DOUBLING_BACK
        near = slice(ends_x.searchsorted(x - self._gap_m), ends_x.searchsorted(x + self._gap_m))
        for vertex, end_y in zip(ends[near].tolist(), ends_y[near].tolist()):
            if abs(end_y - y) > self._gap_m or vertex == end or vertex in entered:
                continue
            is_first = vertex == self.lines.starts[self.lines.part_of_vertex[vertex]]
            step_x, step_y = (self.lines.xy[vertex + (1 if is_first else -1)] - self.lines.xy[vertex]).tolist()
            cosine = (step_x * heading[0] + step_y * heading[1]) / hypot(step_x, step_y)
            if cosine > best_cosine:
                best, best_cosine = vertex, cosine
        return best
