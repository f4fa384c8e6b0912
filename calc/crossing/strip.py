"""The zone's outline where both the pipe and the dike bend gently, which is nearly everywhere."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..geometry.intervals import runs, spread
from ..geometry.polyline import Array, as_complex, as_xy
from ..geometry.polylines import Polylines
from .branch_results import STRIP_HALF_WIDTH
from .covers import stretch_within
from .outcome import Outcome

LEAST_HALF_WIDTH_M = 1.0
_AGREES_M = 0.25
_LEAST_SINE = 0.1
_LEAST_BEND_RAD = 1e-5
_WELL_PAST = 1.3  # times the stretch over which the edges of a straight strip pass a straight limit
# A mitred corner of the limit then lies no further than this outside the true, rounded one.
_MITRE_EXCESS_M = 0.02


class Strip(NamedTuple):
    """Beside the pipe, between two limits from the dike line."""

    left_m: float
    right_m: float
    half_width_m: float

    @classmethod
    def of_zone(cls, outcome: Outcome) -> Strip | None:
        limits_m, values = outcome.zone_limits_m, outcome.assessment.values
        half_width_m = values.get(STRIP_HALF_WIDTH) or values.get("zone.crater_half_width_m", 0.0)
        return None if limits_m is None else cls(*limits_m, max(half_width_m, LEAST_HALF_WIDTH_M))


def plain_strips(outcomes: Sequence[Outcome], strips: Sequence[Strip]) -> list[Array | None]:
    """The ring of a strip at each crossing, or None where the shapes are not that plain."""
    if not outcomes:
        return []
    crossings = [outcome.crossing for outcome in outcomes]
    left_m, right_m, half_width_m = np.array(strips).T
    start_m, end_m = np.array(list(map(_span_m, outcomes, strips))).T
    pipes = Polylines.of([crossing.pipe_line for crossing in crossings])
    dikes = Polylines.of([crossing.dike_line for crossing in crossings])
    stations_m, offsets_m = zip(*(crossing.pipe_offsets for crossing in crossings))
    tracks = Polylines(np.concatenate(offsets_m), np.concatenate(stations_m), np.array(list(map(len, stations_m))))
    with np.errstate(all="ignore"):  # what is not plain may give no number
        is_bend = ~(np.abs(np.angle(np.divide(*_headings(pipes)))) <= _LEAST_BEND_RAD)
        first, last = (_Exit.at(exit_m, pipes, is_bend, tracks, half_width_m) for exit_m in (start_m, end_m))
        is_plain = first.is_plain & last.is_plain & ((first.rises == last.rises) | (first.to_m < last.from_m))
        edges = _edges_between(first, last, pipes, is_bend, half_width_m, is_plain)
        is_inner = _is_between(tracks, first.to_m, last.from_m)
        room_m = np.minimum(left_m[tracks.owners] + tracks.vertices, right_m[tracks.owners] - tracks.vertices)
        is_plain[tracks.owners[is_inner & (room_m < half_width_m[tracks.owners])]] = False  # an edge may leave the zone
        mitres = _mitres(*_headings(dikes))
        limits = [
            _limit_in_strip(dikes, mitres, end, np.where(is_right, right_m, -left_m), half_width_m, is_plain)
            for end, is_right in ((first, ~first.rises), (last, last.rises))
        ]
    return [
        None if start is None or end is None else np.concatenate((start, *bends[:1], end[::-1], *bends[1:]))
        for start, end, bends in zip(*limits, edges)
    ]


def plain_band(dike_xy: Array, strip: Strip) -> Array | None:
    """The ring between both limits, cut off square at the dike's ends; None where it bends too much for that."""
    vertices = as_complex(dike_xy)
    steps = vertices[1:] - vertices[:-1]
    headings = steps / np.abs(steps)
    mitres = _mitres(np.concatenate((headings[:1], headings)), np.concatenate((headings, headings[-1:])))
    limits = vertices + np.array([[-strip.left_m], [strip.right_m]]) * mitres
    is_plain = (
        min(strip[:2]) > 0
        and (np.abs(mitres).max() - 1) * max(strip[:2]) <= _MITRE_EXCESS_M
        and ((limits[:, 1:] - limits[:, :-1]) / steps).real.min() > 0  # neither doubles back
        and (headings / headings[len(headings) // 2]).real.min() > 0  # nor does the dike
    )
    return as_xy(np.concatenate((limits[0], limits[1, ::-1]))) if is_plain else None


def _mitres(behind: Array, ahead: Array) -> Array:
    """From a vertex to one metre to the right of both its segments."""
    return -1j * (ahead + behind) / np.maximum(1 + (ahead * behind.conj()).real, 1e-9)


def _span_m(outcome: Outcome, strip: Strip) -> tuple[float, float]:
    is_zone = strip == Strip.of_zone(outcome)
    return (is_zone and outcome.zone_span_m) or stretch_within(outcome.crossing, strip.left_m, strip.right_m)


class _Exit(NamedTuple):
    """The straight stretch of each pipe around a place where it leaves the zone.

    In its frame, the real part of a point runs along the pipe and the imaginary part across it, to the left.
    """

    from_m: Array
    to_m: Array
    origin: Array
    heading: Array
    rises: Array  # the pipe heads for the dike's right
    is_plain: Array

    @classmethod
    def at(cls, exit_m: Array, pipes: Polylines, is_bend: Array, tracks: Polylines, half_width_m: Array) -> _Exit:
        slopes = (tracks.points_at(exit_m + 0.5) - tracks.points_at(exit_m - 0.5)).real
        past_m = _WELL_PAST * half_width_m / np.maximum(np.abs(slopes), _LEAST_SINE)
        from_m, to_m = exit_m - past_m, exit_m + past_m
        origin = pipes.points_at(from_m)
        step = pipes.points_at(to_m) - origin
        is_plain = (exit_m > pipes.firsts_m) & (exit_m < pipes.lasts_m)
        is_plain[pipes.owners[is_bend & _is_between(pipes, from_m, to_m)]] = False
        return cls(from_m, to_m, origin, step / np.abs(step), slopes > 0, is_plain)

    @property
    def length_m(self) -> Array:
        return self.to_m - self.from_m

    def local(self, points: Array, owners: Array) -> Array:
        return (points - self.origin[owners]) * self.heading.conj()[owners]


def _is_between(lines: Polylines, from_m: Array, to_m: Array) -> Array:
    return (lines.stations_m >= from_m[lines.owners]) & (lines.stations_m <= to_m[lines.owners])


def _edges_between(
    first: _Exit, last: _Exit, pipes: Polylines, is_bend: Array, half_width_m: Array, is_plain: Array
) -> list[tuple[Array, ...]]:
    """The corners of the left edge onward, and of the right edge back. A pipe that bends too much is not plain."""
    inner = np.flatnonzero(is_bend & _is_between(pipes, first.to_m, last.from_m) & is_plain[pipes.owners])
    behind, ahead = (headings[inner] for headings in _headings(pipes))
    owners = pipes.owners[inner]
    aside = half_width_m[owners] * _mitres(behind, ahead)
    is_odd = (np.abs(aside) - half_width_m[owners] > _MITRE_EXCESS_M) | ((ahead / first.heading[owners]).real < 0.5)

    # A corner shifts along the pipe, and must not pass its neighbour or come near a limit.
    bends_m, shifts_m = pipes.stations_m[inner], np.abs((aside / ahead).real)
    is_odd |= (bends_m - shifts_m < first.to_m[owners]) | (bends_m + shifts_m > last.from_m[owners])
    is_odd[1:] |= (np.diff(owners) == 0) & (np.diff(bends_m) < shifts_m[1:] + shifts_m[:-1])
    is_plain[owners[is_odd]] = False

    left, right = as_xy(pipes.vertices[inner] - aside), as_xy(pipes.vertices[inner] + aside)
    edges = {owners.item(own.start): (left[own], right[own][::-1]) for own in runs(owners)}
    return [edges.get(row, ()) for row in range(len(is_plain))]


def _headings(lines: Polylines) -> tuple[Array, Array]:
    """At each vertex: the direction in which the line comes, and that in which it goes on."""
    ahead = np.diff(lines.vertices, append=0)
    ahead[lines.ends - 1] = ahead[lines.ends - 2]
    ahead /= np.abs(ahead)
    behind = np.roll(ahead, 1)
    behind[lines.starts] = ahead[lines.starts]
    return behind, ahead


def _limit_in_strip(
    lines: Polylines, mitres: Array, frames: _Exit, offset_m: Array, half_width_m: Array, is_plain: Array
) -> list[Array | None]:
    """On the map: each line at `offset_m` from its dike, from one edge of the strip to the other."""
    order = np.arange(len(mitres))  # in which each dike rises through the strip
    order = np.where(frames.rises[lines.owners], order, (lines.starts + lines.ends - 1)[lines.owners] - order)
    limit = frames.local(lines.vertices + offset_m[lines.owners] * mitres, lines.owners)[order]
    first, last, passes = _across_strip(limit, lines, half_width_m, frames.length_m)
    rows = np.flatnonzero(is_plain & passes)
    counts = (last - first + 1)[rows]
    place, numbers = spread(counts)
    owners, ends = rows[place], counts.cumsum()
    inner, starts = first[owners] + numbers, ends - counts

    corners, steps = limit[inner], limit[np.minimum(inner + 1, last[owners])] - limit[inner]
    is_odd = (np.abs(mitres[order[inner]]) - 1) * np.abs(offset_m[owners]) > _MITRE_EXCESS_M
    is_odd |= (inner < last[owners]) & (steps.imag <= _LEAST_SINE * np.abs(steps))
    for end, step, edge_m in ((starts, steps[starts], -half_width_m), (ends - 1, steps[ends - 2], half_width_m)):
        corners[end] += step * (edge_m[rows] - corners[end].imag) / step.imag
    is_odd |= ~((corners.real >= 0) & (corners.real <= frames.length_m[owners]))  # there the pipe may bend

    xy, odd = as_xy(corners * frames.heading[owners] + frames.origin[owners]), set(owners[is_odd].tolist())
    found = {row: xy[start:end] for row, start, end in zip(rows.tolist(), starts.tolist(), ends.tolist())}
    return [None if row in odd else found.get(row) for row in range(len(is_plain))]


def _across_strip(limit: Array, lines: Polylines, half_width_m: Array, length_m: Array) -> tuple[Array, Array, Array]:
    """The vertex before the strip and the one after it; and whether the limit passes once, where the pipe leaves."""
    across, owners = limit.imag, lines.owners
    rising = np.flatnonzero((across[:-1] < 0) & (across[1:] >= 0) & (owners[:-1] == owners[1:]))
    start, step = limit[rising], limit[rising + 1] - limit[rising]
    meets_m = start.real - start.imag * step.real / step.imag
    is_exit = np.abs(meets_m - length_m[owners[rising]] / 2) < _AGREES_M  # else another part of the dike is nearer

    edge_m, middle_m = half_width_m[owners], length_m[owners] / 2
    index = _next(rising[is_exit], lines.starts, len(limit))
    first = -_next(-np.flatnonzero(across <= -edge_m)[::-1], -index, 1)
    last = _next(np.flatnonzero(across >= edge_m), index + 1, len(limit))
    in_strip = (np.abs(across) < edge_m) & (np.abs(limit.real - middle_m) < middle_m)
    is_once = np.bincount(owners[in_strip], minlength=len(index)) < last - first
    return first, last, (first >= lines.starts) & (last < lines.ends) & is_once


def _next(rising: Array, least: Array, otherwise: int) -> Array:
    """For each of `least`, the first of the rising numbers that is no less."""
    return np.append(rising, otherwise)[rising.searchsorted(least)]
