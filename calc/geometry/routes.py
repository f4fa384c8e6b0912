"""Following a line through the features that it connects to."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from itertools import chain
from math import inf, nan
from typing import Any, NamedTuple

import numpy as np

from .intervals import spread
from .lines import Lines
from .polyline import Array, Polyline, as_complex
from .polylines import Polylines

DIKE_GAP_M = 0.5  # sections of a dike line seldom meet exactly, and a pipe must not slip between them
PIPE_GAP_M = 0.05
SAME_JOINT_M = 3 * PIPE_GAP_M  # between two stations that were found for one joint
_DOUBLING_BACK = -0.7  # the cosine of a turn that no pipe or dike makes at a joint
JOINT_STEP_M = 1e-3


class Leg(NamedTuple):
    """A part that a route enters at `station_m`; None where the line ends there and the route goes on straight."""

    station_m: float
    part: int | None


class Route(NamedTuple):
    line: Polyline
    vertices: Array  # for each of its vertices the index in `Lines`, or -1 at the end of a straight extension
    legs: tuple[Leg, ...]  # before and after the part that it started on


class Routes(NamedTuple):
    """The same for many, end to end."""

    lines: Polylines
    vertices: Array
    legs: list[tuple[Leg, ...]]

    def each(self) -> list[Route]:
        bounds = map(slice, self.lines.starts.tolist(), self.lines.ends.tolist())
        return list(map(Route, self.lines.each(), map(self.vertices.__getitem__, bounds), self.legs))


# Vertices of one part: the first and the last, the first's station, and its x and y where it is moved, else NaN.
_Run = tuple[int, int, float, float, float]


class Router:
    def __init__(self, lines: Lines, gap_m: float) -> None:
        """Ends within `gap_m` of each other are connected."""
        self.lines = lines
        self._gap_m = gap_m
        # The walk reads one number at a time, which a memoryview does many times quicker than numpy.
        self._xy, self._along_m = _numbers(lines.xy), _numbers(lines.along_m)
        self._starts, self._parts = _numbers(lines.starts), _numbers(lines.part_of_vertex)

    @cached_property
    def _ends(self) -> tuple[Any, Any]:
        """The first and last vertices of all parts, from west to east, and their x."""
        ends = np.concatenate((self.lines.starts[:-1], self.lines.starts[1:] - 1))
        ends = ends[self.lines.xy[ends, 0].argsort(kind="stable")]
        return _numbers(ends), _numbers(self.lines.xy[ends, 0])

    def route(self, part: int, station_m: float, back_m: float, ahead_m: float) -> Route:
        """At least this far to both sides of a place on a part, in that part's direction. Station 0 is that place."""
        return self.routes([(part, station_m, back_m, ahead_m)]).each()[0]

    def legs(self, part: int, station_m: float, back_m: float, ahead_m: float) -> tuple[Leg, ...]:
        """Those of that route."""
        return self._walk(part, station_m, back_m, ahead_m)[1]

    def routes(self, places: Iterable[tuple[int, float, float, float]]) -> Routes:
        """Each place has the arguments of `route`. There is at least one."""
        runs, legs = zip(*(self._walk(*place) for place in places))
        first, last, first_m, x, y = map(np.array, zip(*chain.from_iterable(runs)))
        counts = np.abs(last - first) + 1
        owners, numbers = spread(counts)
        vertices = first[owners] + numbers * np.sign(last - first)[owners]
        along_m, points, ends = self.lines.along_m, as_complex(self.lines.xy.take(vertices, 0)), counts.cumsum()
        is_moved = ~np.isnan(x)
        points[ends[is_moved] - 1] = x[is_moved] + 1j * y[is_moved]
        stations_m = first_m[owners] + np.abs(along_m[vertices] - along_m[first][owners])
        sizes = np.diff(ends[np.cumsum(list(map(len, runs))) - 1], prepend=0)
        return Routes(Polylines(points, stations_m, sizes), vertices, list(legs))

    def _walk(self, part: int, station_m: float, back_m: float, ahead_m: float) -> tuple[list[_Run], tuple[Leg, ...]]:
        """Once round a ring at most, or a place on it would have several stations."""
        runs, legs = self._both_ways(part, station_m, back_m, ahead_m)
        parts = [part, *(leg.part for leg in legs if leg.part is not None)]
        if len(set(parts)) == len(parts):
            return runs, legs
        far_m = 2 * max(back_m, ahead_m)
        behind_m, before_m = (self._return_m(part, station_m, *way) for way in ((far_m, 0.0), (0.0, far_m)))
        lap_m = min(behind_m + self.lines.lengths_m.item(part) - station_m, before_m + station_m)
        if max(behind_m, before_m) < inf:  # else one way leaves the ring, and the other may go all round it
            behind_m, before_m = lap_m - ahead_m, lap_m - back_m
        back_m, ahead_m = min(back_m, max(behind_m, lap_m / 2)), min(ahead_m, max(before_m, lap_m / 2))
        return self._both_ways(part, station_m, back_m, ahead_m)

    def _return_m(self, part: int, station_m: float, back_m: float, ahead_m: float) -> float:
        """After what distance a route enters its own part again."""
        legs = self._both_ways(part, station_m, back_m, ahead_m)[1]
        return min((abs(leg.station_m) for leg in legs if leg.part == part), default=inf)

    def _both_ways(
        self, part: int, station_m: float, back_m: float, ahead_m: float
    ) -> tuple[list[_Run], tuple[Leg, ...]]:
        along_m, start, stop = self._along_m, self._starts[part], self._starts[part + 1]
        first = max(bisect_right(along_m, station_m - back_m, start, stop) - 1, start)
        last = min(bisect_left(along_m, station_m + ahead_m, start, stop), stop - 1)
        before, legs_before = self._onward(start, start + 1, station_m - along_m[first], back_m)
        after, legs_after = self._onward(stop - 1, stop - 2, along_m[last] - station_m, ahead_m)
        runs = [(b, a, -m - abs(along_m[b] - along_m[a]), x, y) for a, b, m, x, y in reversed(before)]
        legs = (*[Leg(-leg.station_m, leg.part) for leg in legs_before], *legs_after)
        return [*runs, (first, last, along_m[first] - station_m, nan, nan), *after], legs

    def _onward(self, end: int, previous: int, station_m: float, until_m: float) -> tuple[list[_Run], list[Leg]]:
        """What follows the vertex `end`, which lies at `station_m` and was reached from `previous`."""
        along_m = self._along_m
        runs: list[_Run] = []
        legs: list[Leg] = []
        passed: set[int] = set()
        while station_m < until_m - 1e-9:
            passed.add(end)  # so that it does not come back the way it went
            place = self._point(end)
            heading = place - self._point(previous)
            heading /= abs(heading)
            if (found := self._straightest(place, heading, passed)) is None:
                point = place + heading * (until_m - station_m + JOINT_STEP_M)
                runs.append((-1, -1, until_m + JOINT_STEP_M, point.real, point.imag))
                legs.append(Leg(station_m, None))
                break
            entry, step = found
            passed.add(entry)
            part = self._parts[entry]
            legs.append(Leg(station_m, part))
            start, stop = self._starts[part], self._starts[part + 1]
            if abs(self._point(entry + step) - place) < 2 * JOINT_STEP_M:
                if stop - start == 2:
                    continue
                entry += step
            # The joint is made to meet, so that a gap or overlap is no bend. The entry stays, a millimetre further
            # on, as it may have a level of its own.
            second = entry + step
            towards = self._point(second) - place
            point, second_m = place + towards * (JOINT_STEP_M / abs(towards)), station_m + abs(towards)
            if step > 0:
                end = bisect_left(along_m, along_m[second] + until_m - second_m, second, stop - 1)
            else:
                end = bisect_right(along_m, along_m[second] - until_m + second_m, start + 1, second + 1) - 1
            runs += (entry, entry, station_m + JOINT_STEP_M, point.real, point.imag), (second, end, second_m, nan, nan)
            station_m, previous = second_m + abs(along_m[end] - along_m[second]), end - step
        return runs, legs

    def _point(self, vertex: int) -> complex:
        return complex(self._xy[2 * vertex], self._xy[2 * vertex + 1])

    def _straightest(self, place: complex, heading: complex, passed: set[int]) -> tuple[int, int] | None:
        """The end of a part at this place that goes on most nearly in the same direction, and the step into it."""
        (ends, ends_x), xy, gap_m, y = self._ends, self._xy, self._gap_m, place.imag
        best, best_cosine = None, _DOUBLING_BACK
        for vertex in ends[bisect_left(ends_x, place.real - gap_m) : bisect_left(ends_x, place.real + gap_m)]:
            if abs(xy[2 * vertex + 1] - y) > gap_m or vertex in passed:
                continue
            step = 1 if vertex == self._starts[self._parts[vertex]] else -1
            onward = self._point(vertex + step) - self._point(vertex)
            cosine = (onward * heading.conjugate()).real / abs(onward)
            if cosine > best_cosine:
                best, best_cosine = (vertex, step), cosine
        return best


def _numbers(array: Array) -> Any:
    return np.ravel(array).data
