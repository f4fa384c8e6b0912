"""Dike sections, strung together into lines from end to end, whichever way each was drawn."""

from __future__ import annotations

from collections import defaultdict
from itertools import product
from typing import NamedTuple

import numpy as np

from ...geometry.contacts import find_contacts
from ...geometry.lines import Lines
from ...geometry.polyline import Array, Polyline, as_complex
from ...geometry.routes import DIKE_GAP_M
from ...geometry.segments import segments_between


class Axis(NamedTuple):
    """A dike line from end to end, through its sections. A ring ends on its first vertex."""

    line: Polyline
    is_ring: bool = False
    free_ends: tuple[bool, bool] = (True, True)  # an end that is not free lies on another dike


class Chain(NamedTuple):
    """Section `n` is the part `parts[n]`, from `bounds_m[n]` to `bounds_m[n + 1]` along the axis."""

    axis: Axis
    parts: Array
    flipped: Array  # the section was drawn against the axis
    bounds_m: Array

    def between(self, start_m: float, end_m: float) -> Chain:
        """A stretch of it, which keeps its stations and its sections."""
        line = self.axis.line
        if start_m <= 0 and end_m >= self.bounds_m[-1]:
            return self
        stretch = Polyline.through(line.between(start_m, end_m), -start_m)
        free_ends = start_m > 0 or self.axis.free_ends[0], end_m < self.bounds_m[-1] or self.axis.free_ends[1]
        return self._replace(axis=Axis(stretch, False, free_ends))


def chains_of(lines: Lines) -> list[Chain]:
    """At a junction the two sections that are most in line go on; the others end there."""
    # End 2p is the start of part p, and 2p + 1 its end.
    vertices = np.column_stack((lines.starts[:-1], lines.starts[1:] - 1)).ravel()
    points = as_complex(lines.xy[vertices])
    outward = points - as_complex(lines.xy[vertices + np.tile((1, -1), len(lines.feature_ids))])
    outward /= np.abs(outward)
    partners = _partners(lines, points, outward)
    abutting = _abutting(lines, points, outward, partners)

    chains, seen = [], set()
    loose_first = sorted(range(len(points)), key=lambda end: (end in partners, end % 2))
    for first in loose_first:
        entries: list[int] = []
        entry: int | None = first
        while entry is not None and entry // 2 not in seen:
            seen.add(entry // 2)
            entries.append(entry)
            entry = partners.get(entry ^ 1)
        if entries:
            free_ends = first not in abutting, entries[-1] ^ 1 not in abutting
            chains.append(_chain(lines, entries, entry == first, free_ends))
    return chains


def _partners(lines: Lines, points: Array, outward: Array) -> dict[int, int]:
    grid: dict[tuple[float, float], list[int]] = defaultdict(list)
    pairs = []
    for end, point in enumerate(points.tolist()):
        column, row = point.real // DIKE_GAP_M, point.imag // DIKE_GAP_M
        for east, north in product((-1, 0, 1), repeat=2):
            for other in grid.get((column + east, row + north), ()):
                gap_m = abs(point - points[other])
                is_stub = other // 2 == end // 2 and lines.lengths_m[end // 2] < 4 * DIKE_GAP_M
                turn = abs(np.angle(-outward[end] / outward[other]))
                # A line that doubles back on another is a copy of it, not its sequel.
                if gap_m <= DIKE_GAP_M and not is_stub and turn < 0.95 * np.pi:
                    pairs.append((round(turn + gap_m, 3), end, other))
        grid[column, row].append(end)
    partners: dict[int, int] = {}
    for _, end, other in sorted(pairs):
        if end not in partners and other not in partners:
            partners[end], partners[other] = other, end
    return partners


def _abutting(lines: Lines, points: Array, outward: Array, partners: dict[int, int]) -> set[int]:
    """The loose ends that lie on a dike which goes on to both sides."""
    loose = np.array([end for end in range(len(points)) if end not in partners], int)
    starts, ends = points[loose] - DIKE_GAP_M * outward[loose], points[loose] + DIKE_GAP_M * outward[loose]
    probes = segments_between(starts, ends)
    found = find_contacts(probes, lines)
    abutting = set()
    for end, part, station_m in zip(loose[found.part].tolist(), found.other_part.tolist(), found.other_station_m):
        goes_back = station_m > 2 * DIKE_GAP_M or 2 * part in partners
        goes_on = station_m < lines.lengths_m[part] - 2 * DIKE_GAP_M or 2 * part + 1 in partners
        is_itself = part == end // 2 and abs(station_m - end % 2 * lines.lengths_m[part]) < 2 * DIKE_GAP_M
        if goes_back and goes_on and not is_itself:
            abutting.add(end)
    return abutting


def _chain(lines: Lines, entries: list[int], is_ring: bool, free_ends: tuple[bool, bool]) -> Chain:
    """Each section starts where the one before it ends, so that a gap or an overlap is no bend."""
    pieces = [lines.xy[lines.vertices_of(entry // 2)][:: -1 if entry % 2 else 1] for entry in entries]
    xy = np.concatenate([pieces[-1][-1:] if is_ring else pieces[0][:1], *(piece[1:] for piece in pieces)])
    line = Polyline.through(xy)
    bounds_m = line.stations_m[np.cumsum([0, *(len(piece) - 1 for piece in pieces)])]
    distinct = np.append(True, np.diff(line.stations_m) > 0)
    axis = Axis(Polyline(xy[distinct], line.stations_m[distinct]), is_ring, free_ends)
    return Chain(axis, np.array(entries) // 2, np.array(entries) % 2 == 1, bounds_m)
