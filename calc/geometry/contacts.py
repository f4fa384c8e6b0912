"""Where two sets of lines meet, found for all segments at once through a grid index.

Asking QgsSpatialIndex for each pipe takes longer than all the rest of the search.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .intervals import spread
from .lines import Lines
from .polyline import Array

TOUCH_M = 0.01
_PIECE_M = 16.0
_SEGMENTS_AT_ONCE = 20_000
_ROWS = 2**31


class Contacts(NamedTuple):
    """For each contact: the stretch of a line that lies on the other, and where its middle is on that other."""

    part: Array
    start_m: Array
    end_m: Array
    other_part: Array
    other_station_m: Array  # beyond the part's ends for a contact within `end_reach_m`
    sine: Array  # of the angle between the two segments

    def at(self, index: Array) -> Contacts:
        return Contacts(*(column[index] for column in self))


def _cells(lines: Lines, segments: Array, cell_m: float) -> tuple[Array, Array]:
    """Segments cut into pieces: each piece's segment, and the cell of its middle."""
    starts = lines.xy.take(segments, 0)
    steps = lines.xy.take(segments + 1, 0) - starts
    counts = np.ceil(np.hypot(*steps.T) / _PIECE_M).astype(int)
    owners, numbers = spread(counts)
    middles = starts.take(owners, 0) + steps.take(owners, 0) * ((numbers + 0.5) / counts[owners])[:, None]
    columns, rows = np.floor(middles / cell_m).astype(np.int64).T
    return segments[owners], columns * _ROWS + rows


def _bounds(lines: Lines, segments: Array, margin_m: float) -> tuple[Array, Array]:
    """The least and the greatest coordinates, each as a row of x and a row of y."""
    starts, ends = lines.xy.take(segments, 0).T, lines.xy.take(segments + 1, 0).T
    return np.minimum(starts, ends, order="C") - margin_m, np.maximum(starts, ends, order="C") + margin_m


def nearby_segments(lines: Lines, others: Lines, distance_m: float) -> Iterator[tuple[Array, Array]]:
    """Batches of segment pairs, by first vertex, among which are all that come within the distance of each other.

    The pairs of one segment of `lines` come together, in one batch.
    """
    if not len(lines.xy) or not len(others.xy):
        return
    low, high = _bounds(others, others.segments, distance_m)
    x, y = lines.xy.T
    in_reach = (high[0] >= x.min()) & (low[0] <= x.max()) & (high[1] >= y.min()) & (low[1] <= y.max())
    cell_m = _PIECE_M + distance_m
    indexed, keys = _cells(others, others.segments[in_reach], cell_m)
    around = np.array([column * _ROWS + row for column in (-1, 0, 1) for row in (-1, 0, 1)], np.int64)
    keys = (keys[:, None] + around).ravel()
    order = keys.argsort()
    keys, indexed = keys[order], indexed[order // len(around)]
    # Where the entries of each cell begin. A last cell, beyond all others, is empty.
    firsts = np.flatnonzero(np.diff(keys, prepend=keys[:1] - 1))
    cells, counts = np.append(keys[firsts], np.iinfo(np.int64).max), np.diff(firsts, append=[len(keys)] * 2)
    other_low, other_high = _bounds(others, np.arange(len(others.xy) - 1), distance_m)

    for first in range(0, len(lines.segments), _SEGMENTS_AT_ONCE):
        segments, wanted = _cells(lines, lines.segments[first : first + _SEGMENTS_AT_ONCE], cell_m)
        found: Array = cells.searchsorted(wanted)
        is_filled = cells[found] == wanted
        segments, found = segments[is_filled], found[is_filled]
        pieces, numbers = spread(counts[found])
        theirs = indexed[firsts[found][pieces] + numbers]
        for low, high, their_low, their_high in zip(*_bounds(lines, segments, 0.0), other_low, other_high):
            near = (high.take(pieces) >= their_low.take(theirs)) & (low.take(pieces) <= their_high.take(theirs))
            pieces, theirs = pieces[near], theirs[near]
        pairs = np.unique(segments[pieces].astype(np.int64) * len(others.xy) + theirs)
        yield pairs // len(others.xy), pairs % len(others.xy)


def find_contacts(lines: Lines, others: Lines, end_reach_m: float = TOUCH_M, own_reach_m: float = 0.0) -> Contacts:
    """Every place where `lines` come within a centimetre of `others`.

    The ends of `others` reach `end_reach_m` further, and those of `lines` `own_reach_m`.
    """
    pairs = nearby_segments(lines, others, end_reach_m + max(end_reach_m, own_reach_m))
    batches = [_contacts(lines, others, *pair, end_reach_m, own_reach_m) for pair in pairs]
    empty = np.zeros(0, int)
    found = Contacts(*map(np.concatenate, zip(*batches))) if batches else Contacts(*[empty] * 6)
    return found.at(np.lexsort((found.start_m, found.part)))


def _contacts(
    lines: Lines, others: Lines, ours: Array, theirs: Array, end_reach_m: float, own_reach_m: float
) -> Contacts:
    """Clips each of our segments to the thin rectangle around theirs."""
    axis = others.xy[theirs + 1] - others.xy[theirs]
    their_length = np.hypot(*axis.T)
    axis /= their_length[:, None]
    start, step = lines.xy[ours] - others.xy[theirs], lines.xy[ours + 1] - lines.xy[ours]
    along, along_step = (start * axis).sum(axis=1), (step * axis).sum(axis=1)
    across, across_step = (v[:, 0] * axis[:, 1] - v[:, 1] * axis[:, 0] for v in (start, step))

    their_part = others.part_of_vertex[theirs]
    before = np.where(theirs == others.starts[their_part], end_reach_m, TOUCH_M)
    after = np.where(theirs + 2 == others.starts[their_part + 1], end_reach_m, TOUCH_M)
    our_part, length = lines.part_of_vertex[ours], np.hypot(*step.T)
    enter = np.where(ours == lines.starts[our_part], -own_reach_m / length, 0.0)
    leave = np.where(ours + 2 == lines.starts[our_part + 1], 1 + own_reach_m / length, 1.0)
    for position, speed, low, high in (
        (across, across_step, -TOUCH_M, TOUCH_M),
        (along, along_step, -before, their_length + after),
    ):
        speed = np.where(speed == 0, 1e-30, speed)
        at_low, at_high = (low - position) / speed, (high - position) / speed
        enter, leave = np.maximum(enter, np.minimum(at_low, at_high)), np.minimum(leave, np.maximum(at_low, at_high))

    station = others.along_m[theirs] + along + along_step * (enter + leave) / 2
    start_m, end_m = (lines.along_m[ours] + share * length for share in (enter, leave))
    found = Contacts(our_part, start_m, end_m, their_part, station, np.abs(across_step) / length)
    return found.at(enter <= leave)
