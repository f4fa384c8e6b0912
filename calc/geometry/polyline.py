"""Lines in plan, measured along their length."""

from __future__ import annotations

from bisect import bisect_left
from cmath import phase
from dataclasses import dataclass, field
from math import degrees
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

Array = Any  # a float array; numpy's own hints differ too much between the versions that QGIS ships


def lengths_along(xy: Array) -> Array:
    """The distance from the first vertex to each."""
    steps = xy[1:] - xy[:-1]
    along = np.zeros(len(xy))
    np.hypot(steps[:, 0], steps[:, 1]).cumsum(out=along[1:])
    return along


def as_complex(xy: Array) -> Array:
    """Points as x + iy, which turns a rotation into one multiplication."""
    return np.ascontiguousarray(xy, float).view(complex)[..., 0]


@dataclass(eq=False)
class Polyline:
    """Vertices in metres, without repeats, with their stations: distances along the line, 0 at the crossing."""

    xy: Array
    stations_m: Array
    # Of a pipe: its dike line and its `Track`, which the search, the assessment and every correction share.
    tracked: tuple[Polyline, Any] | None = field(default=None, init=False, repr=False)

    @classmethod
    def through(cls, xy: ArrayLike, zero_at_m: float = 0.0) -> Polyline:
        points = np.asarray(xy, float)
        return cls(points, lengths_along(points) - zero_at_m)

    def point_at(self, station_m: float) -> tuple[float, float]:
        """Beyond its ends the line goes on straight. For one station this is several times quicker than `points_at`."""
        index = self.stations_m[1:-1].searchsorted(station_m)
        start_m, end_m = self.stations_m[index : index + 2].tolist()
        (x, y), (end_x, end_y) = self.xy[index : index + 2].tolist()
        share = (station_m - start_m) / (end_m - start_m)
        return x + share * (end_x - x), y + share * (end_y - y)

    def points_at(self, stations_m: ArrayLike) -> Array:
        """Shape (n, 2). Beyond its ends the line goes on straight."""
        stations = np.array(stations_m, float, ndmin=1)
        index = self.stations_m[1:-1].searchsorted(stations)
        start_m, start = self.stations_m.take(index), self.xy.take(index, 0)
        share = (stations - start_m) / (self.stations_m[1:].take(index) - start_m)
        return start + share[:, None] * (self.xy[1:].take(index, 0) - start)

    def between(self, start_m: float, end_m: float) -> Array:
        """The vertices of a stretch."""
        first, last = self.stations_m.searchsorted((start_m + 1e-6, end_m - 1e-6)).tolist()
        vertices = np.empty((max(last - first, 0) + 2, 2))
        vertices[0], vertices[1:-1], vertices[-1] = self.point_at(start_m), self.xy[first:last], self.point_at(end_m)
        return vertices

    def locate(self, points: Array) -> tuple[Array, Array]:
        """For each point the station of the nearest place on the line, and the offset: negative on the left."""
        vertices = as_complex(self.xy)
        lengths = self.stations_m[1:] - self.stations_m[:-1]
        turns = (vertices[1:] - vertices[:-1]).conj() / lengths
        # All points in all segments' frames as one product of matrices, which is quicker than broadcasting.
        frames = np.array((turns, 1j * turns, (vertices[0] - vertices[:-1]) * turns))
        places = np.ones((len(points), 3))
        places[:, :2] = points - self.xy[0]
        nearest = remoteness(places.dot(frames.view(float)).view(complex), lengths).argmin(axis=1)
        local = (as_complex(points) - vertices.take(nearest)) * turns.take(nearest)
        along, offsets = foot_and_offset(local, lengths.take(nearest))
        return self.stations_m.take(nearest) + along, offsets

    def sharpest_bend_deg(self, start_m: float, end_m: float) -> float:
        stations_m = self.stations_m.tolist()
        first, last = bisect_left(stations_m, start_m), bisect_left(stations_m, end_m)
        if min(last, len(stations_m) - 1) <= max(first, 1):
            return 0.0
        corners = [complex(x, y) for x, y in self.xy[max(first - 1, 0) : last + 1].tolist()]
        steps = [end - start for start, end in zip(corners, corners[1:])]
        return max((abs(degrees(phase(after / before))) for before, after in zip(steps, steps[1:])), default=0.0)


def remoteness(local: Array, lengths_m: Array) -> Array:
    """The squared distance to segments, of points in each segment's own frame: real along it, imaginary to its left.

    Outside a corner two segments are equally near; the one that the point lies more squarely to tells the side.
    """
    halves_m = lengths_m / 2
    beyond = local.real - halves_m
    np.abs(beyond, out=beyond)
    beyond -= halves_m
    np.maximum(beyond, 0, out=beyond)
    beyond *= (1 + 1e-7) * beyond
    beyond += local.imag * local.imag
    return beyond


def foot_and_offset(local: Array, lengths_m: Array) -> tuple[Array, Array]:
    along_m = np.minimum(np.maximum(local.real, 0), lengths_m)
    return along_m, np.copysign(np.abs(local - along_m), -local.imag)


def as_xy(points: Array) -> Array:
    return np.stack((points.real, points.imag), axis=-1)
