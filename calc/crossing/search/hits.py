"""The crossings among the contacts of pipes and dikes: one for each time that a pipe meets a dike line."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...geometry.contacts import Contacts, find_contacts
from ...geometry.lines import Lines
from ...geometry.polyline import Array, as_complex
from ...geometry.routes import DIKE_GAP_M
from ...geometry.segment_index import SegmentIndex, nearby_segments
from ...geometry.segments import points_as_lines

PIPE_SHORT_M = 0.5  # nor may a pipe slip through because its features leave a gap on the dike line
_ALONG_FROM_M = 1.0
# A wider gap is crossed where the line goes on beyond it: in the same feature, or in another that is right in line.
_OWN_GAP_M, _OTHER_GAP_M, _IN_LINE_M = 20.0, 10.0, 0.5
_ENDS_AT_ONCE = 4000


class Hit(NamedTuple):
    pipe_part: int
    pipe_station_m: float  # beyond its ends for a pipe that stops just short of the dike line
    dike_part: int
    dike_station_m: float
    sine: float
    along_m: float  # over which the pipe runs on the dike line, or 0
    other_dike_parts: tuple[int, ...]  # met at the same place, as at a joint between sections


def find_hits(pipes: Lines, dikes: Lines) -> list[Hit]:
    """In order along each dike, so that neighbouring hits need the same terrain."""
    contacts = find_contacts(pipes, dikes, DIKE_GAP_M, PIPE_SHORT_M)
    hits = []
    run: list[Contacts] = []
    run_end_m = 0.0
    for contact in map(Contacts._make, zip(*(column.tolist() for column in contacts))):
        if run and (contact.part != run[0].part or contact.start_m > run_end_m + DIKE_GAP_M):
            hits.append(_hit(run, run_end_m, pipes, dikes))
            run = []
        run_end_m = max(run_end_m, contact.end_m) if run else contact.end_m
        run.append(contact)
    if run:
        hits.append(_hit(run, run_end_m, pipes, dikes))
    hits += _hits_in_gaps(pipes, dikes, hits)
    return sorted(hits, key=lambda hit: (hit.dike_part, hit.dike_station_m, hit.pipe_part))


def _hit(run: list[Contacts], end_m: float, pipes: Lines, dikes: Lines) -> Hit:
    def on_dike(contact: Contacts) -> float:
        return float(min(max(contact.other_station_m, 0.0), dikes.lengths_m[contact.other_part]))

    length_m = float(pipes.lengths_m[run[0].part])
    start_m, end_m = max(run[0].start_m, 0.0), min(end_m, length_m)
    middle_m, runs_along = (start_m + end_m) / 2, end_m - start_m > _ALONG_FROM_M
    best = run[0]
    if len(run) > 1:
        overshoots = [0.0 if runs_along else round(abs(c.other_station_m - on_dike(c)), 2) for c in run]
        distances = [round(abs((c.start_m + c.end_m) / 2 - middle_m), 3) for c in run]
        past_the_pipe = [c.end_m < 0 or c.start_m > length_m for c in run]
        firsts = [c.other_part for c in run]  # of two copies of a section, the first is linked to its neighbours
        best = run[int(np.lexsort((firsts, distances, overshoots, past_the_pipe))[0])]
    others = tuple(sorted({contact.other_part for contact in run} - {best.other_part}))
    along_m = end_m - start_m if runs_along else 0.0
    return Hit(best.part, (best.start_m + best.end_m) / 2, best.other_part, on_dike(best), best.sine, along_m, others)


def _hits_in_gaps(pipes: Lines, dikes: Lines, hits: list[Hit]) -> list[Hit]:
    """Where the dike line passes between two ends that face each other. Each feature gets one hit."""
    if not len(pipes.feature_ids) or not len(dikes.feature_ids):
        return []
    ends = np.concatenate((pipes.starts[:-1], pipes.starts[1:] - 1))
    inward = np.repeat((1, -1), len(pipes.feature_ids))
    is_near = SegmentIndex(dikes, _OWN_GAP_M + DIKE_GAP_M, 0.0).may_be_near(pipes.xy[ends])
    ends, inward = ends[is_near], inward[is_near]
    xy, parts = pipes.xy[ends], pipes.part_of_vertex[ends]
    headings = xy - pipes.xy[ends + inward]
    headings /= np.hypot(*headings.T)[:, None]
    # An end at which another line starts is no gap.
    cells = np.rint(100 * xy).astype(np.int64)
    _, places, counts = np.unique(cells[:, 0] * 2**32 + cells[:, 1], return_inverse=True, return_counts=True)
    loose = np.flatnonzero(counts[places] == 1)
    ahead = find_contacts(Lines.of_segments(xy[loose], xy[loose] + _OWN_GAP_M * headings[loose]), dikes, DIKE_GAP_M)
    near, short_m = loose[ahead.part], (ahead.start_m + ahead.end_m) / 2
    stations_m: dict[int, list[float]] = {}
    for hit in hits:
        stations_m.setdefault(hit.pipe_part, []).append(hit.pipe_station_m)

    found = []
    for index in _going_on(as_complex(xy[near]), as_complex(headings[near]), pipes.feature_ids[parts[near]], short_m):
        end = near[index]
        part, end_m = int(parts[end]), float(pipes.along_m[ends[end]])
        if not any(abs(station_m - end_m) <= PIPE_SHORT_M for station_m in stations_m.get(part, ())):
            stations_m.setdefault(part, []).append(end_m)
            dike_part = int(ahead.other_part[index])
            on_dike_m = float(ahead.other_station_m[index].clip(0, dikes.lengths_m[dike_part]))
            station_m = end_m - float(inward[end] * short_m[index])
            found.append(Hit(part, station_m, dike_part, on_dike_m, float(ahead.sine[index]), 0.0, ()))
    return found


def _going_on(points: Array, headings: Array, feature_ids: Array, short_m: Array) -> Iterator[int]:
    """Among ends that head for a dike line, `short_m` away: those that another faces from beyond it."""
    ends = points_as_lines(points)
    for first in range(0, len(points), _ENDS_AT_ONCE):
        for ours, theirs in nearby_segments(points_as_lines(points[first : first + _ENDS_AT_ONCE]), ends, _OWN_GAP_M):
            own, other = first + ours // 2, theirs // 2
            steps = points[other] - points[own]
            ahead, gaps_m, is_own = steps * headings[own].conj(), np.abs(steps), feature_ids[own] == feature_ids[other]
            faces = (ahead.real > short_m[own]) & ((steps * headings[other].conj()).real < 0)
            in_line = np.abs(ahead.imag) <= _IN_LINE_M
            goes_on = faces & np.where(is_own, gaps_m <= _OWN_GAP_M, in_line & (gaps_m <= _OTHER_GAP_M))
            # Of one feature the nearer end makes the crossing.
            is_nearer = (short_m[other] < short_m[own]) | ((short_m[other] == short_m[own]) & (other < own))
            yield from np.setdiff1d(own[goes_on], own[goes_on & is_own & is_nearer]).tolist()
