"""The places where dikes are measured. All dikes lie end to end on one axis, so that arrays serve them all at once."""

from __future__ import annotations

from math import radians

import numpy as np

from ...geometry.intervals import spread
from ...geometry.lines import Lines
from ...geometry.polyline import Array, Polyline, as_complex
from ...geometry.polylines import Polylines
from .chains import Chain, chains_of

_BETWEEN_DIKES_M = 10_000.0
_CHORD_M = 2.0  # to each side; the direction over that length is not thrown by one untidy vertex
_CORNER_RAD = radians(20)


class Stations:
    """Both ends of each section, and with a spacing also evenly between them and at corners.

    A ring lies on the axis three times round, so that its first vertex is like any other.
    """

    def __init__(self, lines: Lines, spacing_m: float | None) -> None:
        self.lines, self.chains = lines, chains_of(lines)
        lengths_m = np.array([chain.bounds_m[-1] for chain in self.chains])
        laps = np.array([3 if chain.axis.is_ring else 1 for chain in self.chains])
        lasts_m = (laps * lengths_m + _BETWEEN_DIKES_M).cumsum()
        self.ends_m = np.column_stack((lasts_m - laps * lengths_m, lasts_m))  # of each chain, with all its laps
        self.free_ends = np.array([chain.axis.free_ends for chain in self.chains]) & (laps == 1)[:, None]
        self.zeros_m = self.ends_m[:, 0] + (laps > 1) * lengths_m  # where each chain's own stations start

        count = len(lines.feature_ids)
        self.flipped, self._spans_m = np.zeros(count, bool), np.zeros((count, 2))
        xy, vertices_m, columns = [], [], []
        for number, (chain, zero_m) in enumerate(zip(self.chains, self.zeros_m)):
            self.flipped[chain.parts] = chain.flipped
            self._spans_m[chain.parts] = zero_m + np.column_stack((chain.bounds_m[:-1], chain.bounds_m[1:]))
            own_m, sections = _along(chain, spacing_m)
            for lap in range(laps[number]):
                start_m = self.ends_m[number, 0] + lap * lengths_m[number]
                xy.append(chain.axis.line.xy[bool(lap) :])
                vertices_m.append(start_m + chain.axis.line.stations_m[bool(lap) :])
                is_own = np.full(len(own_m), lap == laps[number] // 2)
                columns.append((start_m + own_m, own_m, np.full(len(own_m), number), chain.parts[sections], is_own))
        self._line = Polyline(np.concatenate(xy), np.concatenate(vertices_m))
        self.along_m, self.on_chain_m, self.chain, self.part, self.is_own = map(np.concatenate, zip(*columns))

    def place_of(self, parts: Array, along_part_m: Array) -> Array:
        """Where places on parts of the dike lines lie on the axis."""
        shares = along_part_m / self.lines.lengths_m[parts]
        start_m, end_m = self._spans_m[parts].T
        return start_m + np.where(self.flipped[parts], 1 - shares, shares) * (end_m - start_m)

    def within(self, starts_m: Array, ends_m: Array) -> Array:
        """The indices of the stations in any of these spans, and of the next to each side on the same dike."""
        first = self.along_m.searchsorted(starts_m)
        last = self.along_m.searchsorted(ends_m, "right")
        chain = self.ends_m[:, 0].searchsorted((starts_m + ends_m + _BETWEEN_DIKES_M) / 2) - 1
        first = np.maximum(first - 1, self.chain.searchsorted(chain))
        last = np.minimum(last + 1, self.chain.searchsorted(chain, "right"))
        size = len(self.along_m) + 1
        return np.flatnonzero((np.bincount(first, minlength=size) - np.bincount(last, minlength=size)).cumsum() > 0)

    def frames(self, indices: Array) -> tuple[Array, Array]:
        """As complex numbers: the stations' places on the map, and the unit vectors to the chain's right."""
        along_m, (first_m, last_m) = self.along_m[indices], self.ends_m[self.chain[indices]].T
        before, here, after = (
            as_complex(self._line.points_at(np.clip(along_m + shift_m, first_m, last_m)))
            for shift_m in (-_CHORD_M, 0.0, _CHORD_M)
        )
        return here, -1j * np.exp(1j * np.angle(after - before))


def across_at(lines: Polylines) -> Array:
    """The unit vector to the right of each line at its station 0, as a station's profile has it."""
    chords = lines.points_at(_CHORD_M) - lines.points_at(-_CHORD_M)
    return -1j * chords / np.maximum(np.abs(chords), 1e-9)


def _along(chain: Chain, spacing_m: float | None) -> tuple[Array, Array]:
    """The stations of one chain, each with its section."""
    lengths_m = np.diff(chain.bounds_m)
    steps = np.maximum(np.ceil(lengths_m / (spacing_m or np.inf) - 1e-6), 1).astype(int)
    sections, numbers = spread(steps + 1)
    shares = numbers / steps[sections]
    stations_m = np.where(
        shares < 1, chain.bounds_m[sections] + shares * lengths_m[sections], chain.bounds_m[sections + 1]
    )
    if spacing_m is None:
        return stations_m, sections
    line = chain.axis.line
    headings = np.diff(as_complex(line.xy))
    corners_m = line.stations_m[1:-1][np.abs(np.angle(headings[1:] / headings[:-1])) > _CORNER_RAD]
    corners_m = np.setdiff1d(corners_m, stations_m)
    at = stations_m.searchsorted(corners_m)
    return np.insert(stations_m, at, corners_m), np.insert(sections, at, sections[at])
