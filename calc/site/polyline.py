"""Lines in plan, measured along their length."""

from __future__ import annotations

from dataclasses import dataclass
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


@dataclass(frozen=True, eq=False)
class Polyline:
    """Vertices in metres, without repeats, with their stations: distances along the line, 0 at the crossing."""

    xy: Array
    stations_m: Array

    @classmethod
    def through(cls, xy: ArrayLike, zero_at_m: float = 0.0) -> Polyline:
        points = np.asarray(xy, float)
        return cls(points, lengths_along(points) - zero_at_m)

    def points_at(self, stations_m: ArrayLike) -> Array:
        """Shape (n, 2). Beyond its ends the line goes on straight."""
        stations = np.atleast_1d(stations_m)
        index = np.searchsorted(self.stations_m[1:-1], stations)
        start_m, start = self.stations_m[index], self.xy[index]
        share = (stations - start_m) / (self.stations_m[index + 1] - start_m)
        return start + share[:, None] * (self.xy[index + 1] - start)

    def between(self, start_m: float, end_m: float) -> Array:
        """The vertices of a stretch."""
        first, last = np.searchsorted(self.stations_m, (start_m + 1e-6, end_m - 1e-6))
        ends = self.points_at((start_m, end_m))
        return np.concatenate((ends[:1], self.xy[first:last], ends[1:]))

    def locate(self, points: Array) -> tuple[Array, Array]:
        """For each point the station of the nearest place on the line, and the offset: negative on the left."""
        x, y = self.xy[:-1, 0], self.xy[:-1, 1]
        step_x, step_y = self.xy[1:, 0] - x, self.xy[1:, 1] - y
        lengths = self.stations_m[1:] - self.stations_m[:-1]
        to_x, to_y = points[:, :1] - x, points[:, 1:] - y
        along = (to_x * step_x + to_y * step_y) / lengths
        across = (to_x * step_y - to_y * step_x) / lengths
        on_segment = np.minimum(np.maximum(along, 0), lengths)
        squared = across**2 + (along - on_segment) ** 2
        # Outside a corner two segments are equally near; the one that the point lies more squarely to tells the side.
        nearest = (squared - 1e-9 * np.abs(across)).argmin(axis=1)
        rows = np.arange(len(points))
        offsets = np.copysign(np.sqrt(squared[rows, nearest]), across[rows, nearest])
        return self.stations_m[nearest] + on_segment[rows, nearest], offsets

    def sharpest_bend_deg(self, start_m: float, end_m: float) -> float:
        first, last = np.searchsorted(self.stations_m, (start_m, end_m))
        corners = self.xy[max(first - 1, 0) : last + 1]
        if len(corners) < 3:
            return 0.0
        steps = corners[1:] - corners[:-1]
        headings = steps[:, 0] + 1j * steps[:, 1]
        return float(np.abs(np.angle(headings[1:] / headings[:-1], deg=True)).max())
