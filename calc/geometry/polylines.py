"""The lines of many crossings end to end, so that one array operation serves them all. Points are complex."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from .intervals import runs
from .polyline import Array, Polyline, as_complex, foot_and_offset, remoteness

_AROUND = np.arange(-1, 2)[:, None]
_POINTS_AT_ONCE = 5000  # their arrays stay in the processor's cache


class Polylines:
    """Line `n` has the vertices from `starts[n]` up to `ends[n]`. There is at least one line."""

    def __init__(self, vertices: Array, stations_m: Array, counts: Array) -> None:
        self.vertices, self.stations_m = vertices, stations_m
        self.ends = counts.cumsum()
        self.starts = self.ends - counts
        self.numbers = np.arange(len(counts))
        self.owners = self.numbers.repeat(counts)
        self.firsts_m, self.lasts_m = stations_m[self.starts], stations_m[self.ends - 1]

    @classmethod
    def of(cls, lines: Sequence[Polyline]) -> Polylines:
        vertices = as_complex(np.concatenate([line.xy for line in lines]))
        stations = [line.stations_m for line in lines]
        return cls(vertices, np.concatenate(stations), np.array(list(map(len, stations))))

    def each(self) -> list[Polyline]:
        xy = self.vertices.view(float).reshape(-1, 2)
        return [Polyline(xy[own], self.stations_m[own]) for own in map(slice, self.starts.tolist(), self.ends.tolist())]

    def keeping(self, mask: Array) -> Polylines:
        """With only these vertices, of which each line needs two."""
        return Polylines(self.vertices[mask], self.stations_m[mask], np.bincount(self.owners[mask]))

    @cached_property
    def _axis(self) -> tuple[Array, Array]:
        """All stations as one rising row, and what was added to those of each line."""
        shifts_m = (self.lasts_m - self.firsts_m + 1).cumsum() - self.lasts_m
        return self.stations_m + shifts_m[self.owners], shifts_m

    def segments_at(self, stations_m: Array, owners: Array) -> Array:
        """The first vertex of the segment at each station, or of the nearest."""
        axis_m, shifts_m = self._axis
        index = axis_m.searchsorted(stations_m + shifts_m[owners]) - 1
        return np.minimum(np.maximum(index, self.starts[owners]), self.ends[owners] - 2)

    def points_at(self, stations_m: Array, owners: Array | None = None) -> Array:
        """As `Polyline.points_at`. Without `owners` there is one station on each line."""
        index = self.segments_at(stations_m, self.numbers if owners is None else owners)
        start_m, start = self.stations_m[index], self.vertices[index]
        share = (stations_m - start_m) / (self.stations_m[index + 1] - start_m)
        return start + share * (self.vertices[index + 1] - start)

    def points_within(self, stations_m: Array, owners: Array) -> Array:
        """The same for stations between the lines' ends, and several times quicker."""
        axis_m, shifts_m = self._axis
        return np.interp(stations_m + shifts_m[owners], axis_m, self.vertices)

    def locate(self, points: Array, owners: Array) -> tuple[Array, Array]:
        """As `Polyline.locate`. It is quickest where the points of one line come together."""
        lengths_m, turns = self._frames
        nearest, found = self._roughly_nearest(points, owners), np.empty((2, len(points)))
        for first in range(0, len(points), _POINTS_AT_ONCE):
            some = slice(first, first + _POINTS_AT_ONCE)
            around = np.clip(nearest[some] + _AROUND, self.starts[owners[some]], self.ends[owners[some]] - 2)
            local = (points[some] - self.vertices[around]) * turns[around]
            best = remoteness(local, lengths_m[around]).argmin(axis=0), np.arange(around.shape[1])
            along_m, found[1, some] = foot_and_offset(local[best], lengths_m[around[best]])
            found[0, some] = self.stations_m[around[best]] + along_m
        return found[0], found[1]

    def first_passes_m(self, points: Array, owners: Array, within_m: float) -> Array:
        """The station nearest to 0 at which each line comes this close to its point; infinite where it does not."""
        (lengths_m, turns), found_m = self._frames, np.empty(len(points))
        for own in runs(owners):
            segments = slice(self.starts[owners[own.start]], self.ends[owners[own.start]] - 1)
            local = (points[own, None] - self.vertices[segments]) * turns[segments]
            along_m, offsets_m = foot_and_offset(local, lengths_m[segments])
            passes_m = np.where(np.abs(offsets_m) <= within_m, self.stations_m[segments] + along_m, np.inf)
            found_m[own] = passes_m[np.arange(len(local)), np.abs(passes_m).argmin(axis=1)]
        return found_m

    @cached_property
    def _frames(self) -> tuple[Array, Array]:
        """The length of the segment that starts at each vertex, and the turn that lays it along the real axis."""
        lengths_m = np.diff(self.stations_m, append=0.0)
        lengths_m[self.ends - 1] = 1.0
        return lengths_m, np.diff(self.vertices, append=0).conj() / lengths_m

    @cached_property
    def _rough_frames(self) -> tuple[Array, Array]:
        """From x, y and 1, counted from a line's start, to along and across each segment's middle; and its half."""
        lengths_m, turns = self._frames
        frames, halves_m = np.empty((2, 3, len(turns)), np.float32), (lengths_m / 2).astype(np.float32)
        shifts = (self.vertices[self.starts][self.owners] - self.vertices) * turns
        frames[0, 0], frames[0, 1], frames[0, 2] = turns.real, -turns.imag, shifts.real - halves_m
        frames[1, 0], frames[1, 1], frames[1, 2] = turns.imag, turns.real, shifts.imag
        return frames, halves_m

    def _roughly_nearest(self, points: Array, owners: Array) -> Array:
        """In single precision: each line's points in all its segments' frames, as one product of matrices."""
        (frames, halves_m), places = self._rough_frames, np.ones((len(points), 3), np.float32)
        places[:, :2] = (points - self.vertices[self.starts[owners]]).view(float).reshape(-1, 2)
        nearest, starts, ends = np.empty(len(points), np.intp), self.starts.tolist(), self.ends.tolist()
        for own in runs(owners):
            line = owners.item(own.start)
            segments = slice(starts[line], ends[line] - 1)
            local = places[own] @ frames[:, :, segments]
            beyond, halves = local[0], halves_m[segments]
            np.maximum(np.abs(beyond, out=beyond), halves, out=beyond)
            beyond -= halves
            local *= local
            beyond += local[1]
            beyond.argmin(axis=1, out=nearest[own])
        return nearest + self.starts[owners]
