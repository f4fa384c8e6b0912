"""The lines of many crossings end to end, so that one array operation serves them all. Points are complex."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from .intervals import spread
from .polyline import Array, Polyline, as_complex, foot_and_offset, remoteness

_POINTS_AT_ONCE = 200  # their pairs with all segments stay in the processor's cache


class Polylines:
    """Line `n` has the vertices from `starts[n]` up to `ends[n]`. There is at least one line."""

    def __init__(self, lines: Sequence[Polyline]) -> None:
        self.vertices = as_complex(np.concatenate([line.xy for line in lines]))
        self.stations_m = np.concatenate([line.stations_m for line in lines])
        counts = np.array([len(line.stations_m) for line in lines])
        self.ends = counts.cumsum()
        self.starts = self.ends - counts
        self.numbers = np.arange(len(lines))
        self.owners = self.numbers.repeat(counts)
        self.firsts_m, self.lasts_m = self.stations_m[self.starts], self.stations_m[self.ends - 1]

    @cached_property
    def _places(self) -> Array:
        return self.owners + 1j * self.stations_m  # complex numbers sort by their real part first

    def points_at(self, stations_m: Array, owners: Array | None = None) -> Array:
        """As `Polyline.points_at`. Without `owners` there is one station on each line."""
        owners = self.numbers if owners is None else owners
        index = self._places.searchsorted(owners + 1j * stations_m) - 1
        index = np.minimum(np.maximum(index, self.starts[owners]), self.ends[owners] - 2)
        start_m, start = self.stations_m[index], self.vertices[index]
        share = (stations_m - start_m) / (self.stations_m[index + 1] - start_m)
        return start + share * (self.vertices[index + 1] - start)

    def locate(self, points: Array, owners: Array) -> tuple[Array, Array]:
        """As `Polyline.locate`, which is the quicker for more than a few points on each line."""
        found = np.empty((2, len(points)))
        for first in range(0, len(points), _POINTS_AT_ONCE):
            some = slice(first, first + _POINTS_AT_ONCE)
            found[:, some] = self._locate(points[some], owners[some])
        return found[0], found[1]

    def _locate(self, points: Array, owners: Array) -> tuple[Array, Array]:
        counts = (self.ends - self.starts - 1)[owners]
        point, numbers = spread(counts)
        segments, firsts = self.starts[owners][point] + numbers, counts.cumsum() - counts
        lengths_m, starts = self.stations_m[segments + 1] - self.stations_m[segments], self.vertices[segments]
        local = (points[point] - starts) * ((self.vertices[segments + 1] - starts).conj() / lengths_m)
        apart = remoteness(local, lengths_m)
        least = np.flatnonzero(apart == np.minimum.reduceat(apart, firsts)[point])
        nearest = least[least.searchsorted(firsts)]
        along_m, offsets_m = foot_and_offset(local[nearest], lengths_m[nearest])
        return self.stations_m[segments[nearest]] + along_m, offsets_m
