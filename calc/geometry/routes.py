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


class Router:
    def __init__(self, lines: Lines, gap_m: float) -> None:
        """Ends within `gap_m` of each other are connected."""
        self.lines = lines
        self._gap_m = gap_m

    @cached_property
    def _ends(self) -> tuple[Array, Array]:
        """The first and last vertices of all parts, from west to east, with their x."""
        ends = np.concatenate((self.lines.starts[:-1], self.lines.starts[1:] - 1))
        ends = ends[self.lines.xy[ends, 0].argsort(kind="stable")]
        return ends, self.lines.xy[ends, 0]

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
            np.concatenate((before.line.xy[::-1], xy, after.line.xy)),
            np.concatenate((-before.line.stations_m[::-1], stations, after.line.stations_m)),
        )
        legs = (*(Leg(-leg.station_m, leg.part) for leg in before.legs), *after.legs)
        return Route(line, np.concatenate((before.vertices[::-1], vertices, after.vertices)), legs)

    def _onward(self, end: int, previous: int, station_m: float, until_m: float) -> Route:
        """What follows the vertex `end`, which lies at `station_m` and was reached from `previous`."""
        lines = self.lines
        xy, stations, vertices, legs = [_NO_POINTS], [_NO_STATIONS], [_NO_VERTICES], []
        entered: set[int] = set()
        while station_m < until_m:
            (x, y), (from_x, from_y) = lines.xy[end].tolist(), lines.xy[previous].tolist()
            length = hypot(x - from_x, y - from_y)
            heading = (x - from_x) / length, (y - from_y) / length
            entry = self._straightest(end, x, y, heading, entered)
            if entry is None:
                rest_m = until_m - station_m + JOINT_STEP_M
                xy.append(np.array([[x + heading[0] * rest_m, y + heading[1] * rest_m]]))
                stations.append(np.array([station_m + rest_m]))
                vertices.append(_EXTENSION)
                legs.append(Leg(station_m, None))
                break
            entered.add(entry)
            part = int(lines.part_of_vertex[entry])
            legs.append(Leg(station_m, part))
            walked = np.arange(lines.starts[part], lines.starts[part + 1])[:: 1 if entry == lines.starts[part] else -1]
            points = lines.xy[walked]
            # The joint is made to meet, so that a gap or overlap is no bend. The entry stays, a millimetre further
            # on, as it may have a level of its own.
            first_m = hypot(*(points[1] - (x, y)))
            if first_m < 2 * JOINT_STEP_M:
                walked, points = walked[1:], points[1:]
                if len(walked) < 2:
                    continue
                first_m = hypot(*(points[1] - (x, y)))
            points[0] = (x, y) + (points[1] - (x, y)) * (JOINT_STEP_M / first_m)
            distances = JOINT_STEP_M + lengths_along(points)
            count = max(int(distances.searchsorted(until_m - station_m)) + 1, 2)
            xy.append(points[:count])
            stations.append(station_m + distances[:count])
            vertices.append(walked[:count])
            station_m, end, previous = float(stations[-1][-1]), int(vertices[-1][-1]), int(vertices[-1][-2])
        return Route(Polyline(np.concatenate(xy), np.concatenate(stations)), np.concatenate(vertices), tuple(legs))

    def _straightest(self, end: int, x: float, y: float, heading: tuple[float, float], entered: set[int]) -> int | None:
        """The end of a part at this place that goes on most nearly in the same direction."""
        ends, ends_x = self._ends
        first, last = ends_x.searchsorted((x - self._gap_m, x + self._gap_m))
        near = ends[first:last]
        if len(near) < 2:
            return None
        best, best_cosine = None, _DOUBLING_BACK
        for vertex in near[np.abs(self.lines.xy[near, 1] - y) <= self._gap_m].tolist():
            if vertex == end or vertex in entered:
                continue
            is_first = vertex == self.lines.starts[self.lines.part_of_vertex[vertex]]
            step_x, step_y = (self.lines.xy[vertex + (1 if is_first else -1)] - self.lines.xy[vertex]).tolist()
            cosine = (step_x * heading[0] + step_y * heading[1]) / hypot(step_x, step_y)
            if cosine > best_cosine:
                best, best_cosine = vertex, cosine
        return best
