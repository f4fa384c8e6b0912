"""The ground beside a dike line, cut into convex cells: a strip beside each piece of line, wedges round its corners.

The polygons on the map are the union of these cells, and pipes are clipped to the same cells, so the two agree.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import pi, radians
from typing import NamedTuple

import numpy as np

from ...geometry.intervals import spread
from ...geometry.polyline import Array, Polyline, as_complex
from ...model.inputs import Origin
from .chains import Axis
from .flank import Flank

_WEDGE_RAD = radians(3)  # a wedge's outer edge then lies at most 0.04% outside the arc
_LEAST_TURN_RAD = 1e-5
_OBLIQUE_RAD = radians(1.5)
_SHORTEST_M = 1e-6
_LONGEST_SHIFT_M = 4.0
OVERLAP_M = 0.002


class Cells(NamedTuple):
    """Places and directions are complex numbers. Pairs of values hold for a cell's start and its end."""

    origin: Array
    heading: Array
    sign: Array  # -1 on the left of the axis
    length_m: Array  # 0 for a wedge
    flare: Array  # the tangent of half a wedge's angle; 0 for a strip
    is_cap: Array  # beyond a free end
    station_m: Array
    section: Array
    toe_m: Array
    reach_m: Array  # toe + 4H; where that is not known, how far it might be
    further_m: Array  # by how much the furthest credible toe lengthens that; one value
    known: Array
    height_m: Array  # the greater of the two
    toe_origin: Array
    bridged: Array
    doubt: Array
    reason: Array

    def at(self, index: Array) -> Cells:
        return Cells(*(column[index] for column in self))

    @classmethod
    def joined(cls, tables: Sequence[Cells]) -> Cells:
        return cls(*map(np.concatenate, zip(*tables)))

    @property
    def furthest_m(self) -> Array:
        return self.reach_m + self.further_m[:, None]

    def rays(self) -> tuple[Array, Array]:
        """Shape (n, 2): where a cell's two sides start, and how they move on for each metre of reach."""
        starts = self.origin[:, None] + (self.heading * self.length_m)[:, None] * (0, 1)
        return starts, self.heading[:, None] * (self.flare[:, None] * (-1, 1) - 1j * self.sign[:, None])

    def corners(self, reach_m: Array) -> Array:
        """Shape (n, 4), the last two on the outer edge. Neighbours overlap a little, so that a union has no seams."""
        start_m, end_m = np.maximum(reach_m, OVERLAP_M).T
        first, last = np.full(len(start_m), -OVERLAP_M), self.length_m + OVERLAP_M
        along = np.column_stack((first, last, last + self.flare * end_m, first - self.flare * start_m))
        out = np.column_stack((first, first, end_m, start_m))
        return self.origin[:, None] + self.heading[:, None] * (along - 1j * self.sign[:, None] * out)


def cells_beside(axis: Axis, stations_m: Array, sections: Array, flanks: Sequence[Flank], cuts_m: Array) -> Cells:
    """The left side in order along the axis, then the right. `sections` has an entry for each station.

    Strips end at the stations, at the axis's vertices and at `cuts_m`.
    """
    knots_m = np.unique(np.concatenate((axis.line.stations_m, stations_m, cuts_m)).clip(*stations_m[[0, -1]]))
    strips = [_strips(axis.line, knots_m, stations_m, sections, flank, sign) for flank, sign in zip(flanks, (-1, 1))]
    sides = []
    for own, other in (strips, strips[::-1]):
        caps = [_cap(own, other, end) for end, free in zip((0, -1), axis.free_ends) if free and not axis.is_ring]
        cells = Cells.joined([own, _corner_wedges(own, axis.is_ring), *caps])
        sides.append(cells.at((cells.station_m + cells.length_m / 2).argsort(kind="stable")))
    return Cells.joined(sides)


def _strips(line: Polyline, knots_m: Array, stations_m: Array, sections: Array, flank: Flank, sign: int) -> Cells:
    ends_m = np.column_stack((knots_m[:-1], knots_m[1:]))[np.diff(knots_m) > _SHORTEST_M]
    middles_m, count = ends_m.mean(axis=1), len(ends_m)
    segments = line.stations_m.searchsorted(middles_m) - 1
    steps = np.diff(as_complex(line.xy))[segments]
    after = stations_m.searchsorted(middles_m)
    before = after - 1
    shares = (ends_m - stations_m[before, None]) / (stations_m[after] - stations_m[before])[:, None]

    def between(values: Array) -> Array:
        return values[before, None] + shares * (values[after] - values[before])[:, None]

    def either(texts: Array) -> Array:
        return np.where(texts[before].astype(bool), texts[before], texts[after])

    toe_m = between(flank.toe_m)
    in_terrain_m = np.where([origin is Origin.TERRAIN for origin in flank.toe_origin], flank.toe_m, np.nan)
    shifted_m = np.interp(ends_m + _shifts_m(line, segments, ends_m, toe_m * sign), stations_m, in_terrain_m)
    moved_m = np.nan_to_num(shifted_m - between(in_terrain_m))
    limit_m = between(flank.limit_m) + moved_m
    known = ~np.isnan(limit_m[:, 0])
    is_open = np.isnan(flank.far_limit_m) & flank.doubt_texts.astype(bool)
    further_m = np.fmax(np.where(is_open, flank.at_most_m(stations_m), flank.far_limit_m) - flank.limit_m, 0.0)
    return Cells(
        origin=as_complex(line.points_at(ends_m[:, 0])),
        heading=steps / np.abs(steps),
        sign=np.full(count, sign, np.int8),
        length_m=ends_m[:, 1] - ends_m[:, 0],
        flare=np.zeros(count),
        is_cap=np.zeros(count, bool),
        station_m=ends_m[:, 0],
        section=sections[before],
        toe_m=toe_m + moved_m,
        reach_m=np.where(known[:, None], limit_m, between(flank.at_most_m(stations_m))),
        further_m=np.maximum(further_m[before], further_m[after]) * known,
        known=known,
        height_m=between(flank.height_m).max(axis=1),
        toe_origin=either(flank.toe_origin),
        bridged=(flank.bridged[before] | flank.bridged[after]) & known,
        doubt=either(flank.doubt_texts),
        reason=either(flank.reason),
    )


def _shifts_m(line: Polyline, segments: Array, ends_m: Array, offsets_m: Array) -> Array:
    """Inside a bend two strips meet short of their vertex, and a widening toe would show a step there.

    Read this much further along the axis, both give the toe of the vertex where they meet.
    """
    steps = np.diff(as_complex(line.xy))
    halves = np.tan(np.concatenate(([0.0], np.angle(steps[1:] / steps[:-1]), [0.0])) / 2)
    start_m, end_m = line.stations_m[segments, None], line.stations_m[segments + 1, None]
    most_m = np.minimum((end_m - start_m) / 3, _LONGEST_SHIFT_M)
    first_m, last_m = (np.clip(-offsets_m * halves[segments + end, None], 0, most_m) for end in (0, 1))
    shares = (ends_m - start_m - first_m) / (end_m - start_m - first_m - last_m)
    return np.clip(start_m + shares * (end_m - start_m) - ends_m, -2 * _LONGEST_SHIFT_M, 2 * _LONGEST_SHIFT_M)


def _fans(models: Cells, first_headings: Array, turns_rad: Array) -> tuple[Cells, Array]:
    """Wedges that turn about the origins of `models`, and for each the shares of the turn at its start and end."""
    counts = np.ceil(np.abs(turns_rad) / _WEDGE_RAD).astype(int)
    owners, numbers = spread(counts)
    steps_rad = (turns_rad / counts)[owners]
    wedges = models.at(owners)._replace(
        heading=first_headings[owners] * np.exp(1j * steps_rad * (numbers + 0.5)),
        length_m=np.zeros(len(owners)),
        flare=np.tan(np.abs(steps_rad) / 2),
    )
    return wedges, (numbers[:, None] + np.arange(2)) / counts[owners, None]


def _corner_wedges(strips: Cells, is_ring: bool) -> Cells:
    """Outside a corner. Where two sections meet there, the wider one counts."""
    after = np.arange(0 if is_ring else 1, len(strips.origin))
    turns_rad = np.angle(strips.heading[after] / strips.heading[after - 1])
    opens = turns_rad * strips.sign[after] > _LEAST_TURN_RAD
    after, turns_rad = after[opens], turns_rad[opens]
    before = after - 1
    is_wider = ~strips.known[after] | (strips.reach_m[after, 0] > strips.reach_m[before, 1])
    wider = np.where(strips.known[before] & is_wider, after, before)
    models = strips.at(wider)._replace(
        origin=strips.origin[after],
        station_m=strips.station_m[after],
        toe_m=np.fmax(strips.toe_m[before, 1:], strips.toe_m[after, :1]).repeat(2, axis=1),
        further_m=np.maximum(strips.further_m[before], strips.further_m[after]),
        reach_m=np.maximum(strips.reach_m[before, 1:], strips.reach_m[after, :1]).repeat(2, axis=1),
    )
    return _fans(models, strips.heading[before], turns_rad)[0]


def _cap(own: Cells, other: Cells, end: int) -> Cells:
    """A quarter circle round a free end. The narrower side widens to meet the other."""
    strip = own.at([end])
    moved_m = strip.length_m if end else 0.0
    model = strip._replace(
        origin=strip.origin + moved_m * strip.heading,
        station_m=strip.station_m + moved_m,
        is_cap=np.ones(1, bool),
        toe_m=np.full((1, 2), strip.toe_m[0, end]),
    )
    turn_rad = strip.sign * pi / 2
    wedges, shares = _fans(model, strip.heading if end else strip.heading * np.exp(-1j * turn_rad), turn_rad)
    own_m = own.reach_m[end, end]
    tip_m = max(own_m, other.reach_m[end, end]) if other.known[end] else own_m
    widening = np.sin((shares if end else 1 - shares) * pi / 2) ** 2
    return wedges._replace(reach_m=own_m + widening * (tip_m - own_m))


def rim_cells(cells: Cells) -> Cells:
    """Where the toe runs at an angle to the dike line, as round a ramp: the 4H square to the toe itself."""
    cells = cells.at(cells.known & ~cells.is_cap)
    feet, outward = cells.rays()
    starts, ends = (feet + outward * np.maximum(cells.toe_m, 0)).T
    steps = ends - starts
    turns_rad = np.where(np.abs(steps) > OVERLAP_M, np.angle(steps / cells.heading), 0.0)
    strips = cells._replace(
        origin=starts,
        heading=cells.heading * np.exp(1j * turns_rad),
        length_m=np.abs(steps),
        flare=np.zeros(len(steps)),
        reach_m=cells.reach_m - np.maximum(cells.toe_m, 0),
    )
    oblique = np.abs(turns_rad) > _OBLIQUE_RAD
    strips, turns_rad, headings = strips.at(oblique), turns_rad[oblique], cells.heading[oblique]
    # At the end that lies furthest out, a fan turns back to the dike line's own direction.
    widens = strips.toe_m[:, 1] > strips.toe_m[:, 0]
    tips = strips._replace(
        origin=strips.origin + widens * strips.length_m * strips.heading,
        reach_m=np.where(widens[:, None], strips.reach_m[:, 1:], strips.reach_m[:, :1]).repeat(2, axis=1),
    )
    rim = Cells.joined([strips, _fans(tips, headings, turns_rad)[0]])
    return rim.at(np.lexsort((rim.station_m, rim.sign)))
