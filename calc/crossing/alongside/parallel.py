"""Parallel pipes: the stretches that do not cross a dike but lie within toe + 4H + R_B of it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ...dike.alongside.cells import Cells
from ...dike.alongside.clipping import Frame
from ...geometry.intervals import group_starts, outside, runs
from ...geometry.lines import Lines
from ...geometry.nearest import least_distances_m
from ...geometry.polyline import Array
from ...geometry.segments import part_line, segment_ends
from ...model.inputs import Origin
from ...model.progress import Progress
from ...model.text import Text
from ..rules import DIKE_ID, Rule
from ..search.search import CrossingSearch
from .craters import crater_rules
from .measure import Dike, measured_dikes
from .nearby import Blocks, stations_near
from .passages import Passage, Passages
from .pipes import LARGEST_CRATER_M, NearPipes, subject_of
from .remarks import BRIDGED, HALF_WIDTH, raise_remarks
from .stretch import Reach, Stretch

_JOIN_M = 0.01
_SHORTEST_M = 0.06  # just over the gap that still connects two pipes
_BETWEEN_PARTS_M = 1.0
_PAIRS_AT_ONCE = 10_000


class _Why(IntEnum):
    """Why a piece of pipe is reported. Where several hold, the first counts."""

    INSIDE = 0
    SHAPE_UNKNOWN = 1
    IN_ENVELOPE = 2  # of a crater that is not known, or of a toe that is not certain
    CLEAR = 3


_REACH = {_Why.INSIDE: Reach.INSIDE, _Why.CLEAR: Reach.CLEAR}


class _Pieces(NamedTuple):
    """Pieces of pipe, each inside one cell. They are measured on one axis, on which all pipes lie end to end."""

    segment: Array
    cell: Array
    start_m: Array
    end_m: Array
    why: Array

    def at(self, index: Array) -> _Pieces:
        return _Pieces(*(column[index] for column in self))

    def without(self, starts_m: Array, ends_m: Array) -> _Pieces:
        owners, start_m, end_m = outside(self.start_m, self.end_m, starts_m, ends_m)
        return self.at(owners)._replace(start_m=start_m, end_m=end_m).at(end_m > start_m)


class _Stretch(NamedTuple):
    part: int
    start_m: float
    end_m: float
    side: str
    bank: str | None
    depth_m: float  # past toe + 4H
    shape_reason: Text | None
    doubt: Text | None
    by_width: bool
    bridged: bool
    further_m: float


class ParallelPipe(NamedTuple):
    xy: Array
    values: dict[str, Any]  # by the name of their field
    stretch: Stretch

    @property
    def dike_id(self) -> str:
        return self.stretch.pipe.dike_id


def parallel_pipes(
    search: CrossingSearch, progress: Progress, rules: Sequence[Rule] = (), with_clear: bool = False
) -> list[ParallelPipe]:
    """Dike by dike."""
    if not len(search.scene.pipes.lines.xy) or not len(search.scene.dikes.lines.xy):
        return []
    scene = search.scene
    near = stations_near(scene.survey.stations, scene.pipes.lines)
    if not len(near):
        return []
    measured = measured_dikes(scene.survey, scene.dikes, near, scene.defaults, progress.stage(0, 0.25), rules)
    dikes = [dike for dike, _ in measured]
    # Beside a dike that has rules of its own, a pipe may have another crater.
    named = {name for rule in crater_rules(rules) for name in rule.where.get(DIKE_ID, ())}
    groups = {name: own for name in sorted(filter(None, named)) if (own := [d for d in dikes if name in d.names])}
    stages = progress.stage(0.25, 1).stages([len(each) for each in (dikes, *groups.values())])
    rows = [row for row in _beside(search, dikes, rules, "", with_clear, stages[0]) if row.dike_id not in groups]
    for (name, own), stage in zip(groups.items(), stages[1:]):
        rows += [row for row in _beside(search, own, rules, name, with_clear, stage) if row.dike_id == name]
    return rows


def _beside(
    search: CrossingSearch, dikes: list[Dike], rules: Sequence[Rule], dike_id: str, with_clear: bool, progress: Progress
) -> list[ParallelPipe]:
    lines = search.scene.pipes.lines
    cells = Cells.joined([each for dike in dikes for each in (dike.cells, dike.rim)])
    blocks = Blocks(cells)
    segments = _segments_near(lines, blocks, progress.stage(0, 0.15))
    parts = np.append(lines.part_of_vertex[segments], np.array([hit.pipe_part for hit in search.hits], int))
    pipes = NearPipes(search.scene.pipes, parts, rules, dike_id, with_clear, progress.stage(0.15, 0.4))
    passages = Passages(search, pipes, dikes).by_dike(progress.stage(0.4, 0.6))
    finder = _Finder(search, pipes, cells)
    pieces = finder.pieces(segments, blocks, progress.stage(0.6, 0.8))

    first_cells = np.cumsum([0, *(len(dike.cells.origin) + len(dike.rim.origin) for dike in dikes)])
    pieces = pieces.at(pieces.cell.argsort())
    bounds = pieces.cell.searchsorted(first_cells).tolist()
    rows: list[ParallelPipe] = []
    for number, dike in enumerate(dikes):
        progress.reach(0.8 + 0.2 * number / len(dikes))
        rows += finder.rows(dike, pieces.at(slice(bounds[number], bounds[number + 1])), passages.get(number, ()))
    return rows


def _segments_near(pipes: Lines, blocks: Blocks, progress: Progress) -> Array:
    near = np.zeros(len(pipes.segments), bool)
    for pieces, _ in blocks.near(*segment_ends(pipes, pipes.segments), np.full(len(near), LARGEST_CRATER_M)):
        progress.reach(pieces.max(initial=0) / len(near))
        near[pieces] = True
    return pipes.segments[near]


class _Finder:
    def __init__(self, search: CrossingSearch, pipes: NearPipes, cells: Cells) -> None:
        self._lines, self._pipes, self._cells = search.scene.pipes.lines, pipes, cells
        self._doubtful = cells.doubt.astype(bool)
        self._by_width = np.array([origin is Origin.ASSUMED for origin in cells.toe_origin])
        self._part_starts_m = np.append(0.0, (self._lines.lengths_m + _BETWEEN_PARTS_M).cumsum())
        self._along_m = self._part_starts_m[self._lines.part_of_vertex] + self._lines.along_m
        self._remarks = (*raise_remarks(search.scene.defaults), *search.scene.remarks)

    def pieces(self, segments: Array, blocks: Blocks, progress: Progress) -> _Pieces:
        parts, of_segment = np.unique(self._lines.part_of_vertex[segments], return_inverse=True)
        margins_m = np.array(list(map(self._pipes.margins_m, parts.tolist()))).reshape(-1, 3)
        inside_m, possible_m, margins_m = margins_m[of_segment].T
        # An empty table to start with, for when no pipe comes near.
        found = [self._clipped(segments[:0], segments[:0], margins_m[:0], segments[:0])]
        for near, near_blocks in blocks.near(*segment_ends(self._lines, segments), margins_m):
            for first in range(0, len(near), _PAIRS_AT_ONCE):
                progress.reach(near[first] / len(segments))
                batch = slice(first, first + _PAIRS_AT_ONCE)
                own, cell = blocks.cells_of(near[batch], near_blocks[batch])
                known = self._cells.known[cell]
                envelope_m = possible_m[own] + self._cells.further_m[cell]
                for why, reach_m, counts in (
                    (_Why.INSIDE, inside_m[own], known),
                    (_Why.SHAPE_UNKNOWN, envelope_m, ~known),
                    (_Why.IN_ENVELOPE, envelope_m, known & (envelope_m > inside_m[own])),
                    (_Why.CLEAR, margins_m[own], known & (margins_m[own] > envelope_m)),
                ):
                    some = own[counts]
                    found.append(self._clipped(segments[some], cell[counts], reach_m[counts], np.full(len(some), why)))
        return _Pieces(*map(np.concatenate, zip(*found)))

    def _clipped(self, segments: Array, cell: Array, margins_m: Array, why: Array) -> _Pieces:
        frame = Frame.of(self._cells, cell, *segment_ends(self._lines, segments))
        enter, leave = frame.clip(self._cells.reach_m[cell] + margins_m[:, None])
        inside = np.flatnonzero(leave > enter)
        segments = segments[inside]
        start_m, length_m = self._along_m[segments], self._along_m[segments + 1] - self._along_m[segments]
        enter_m, leave_m = start_m + enter[inside] * length_m, start_m + leave[inside] * length_m
        return _Pieces(segments, cell[inside], enter_m, leave_m, why[inside])

    def rows(self, dike: Dike, pieces: _Pieces, passages: Sequence[Passage]) -> list[ParallelPipe]:
        parts, starts_m, ends_m = np.array(passages, float).reshape(-1, 3).T
        first_m = self._part_starts_m[parts.astype(int)]
        pieces = pieces.without(first_m + starts_m, first_m + ends_m)
        names, numbers = np.unique(dike.names, return_inverse=True)
        taken_m = np.zeros((2, 0))
        stretches: list[tuple[str, _Why, _Stretch]] = []
        for why in _Why:
            own = pieces.at(pieces.why == why).without(*taken_m)
            of_piece = numbers[self._cells.section[own.cell]]
            order = np.lexsort((own.start_m, of_piece))
            for run in runs(of_piece[order]):
                name = str(names[of_piece[order[run.start]]])
                stretches += [(name, why, stretch) for stretch in self._stretches(dike, own.at(order[run]))]
            taken_m = np.hstack((taken_m, (own.start_m, own.end_m)))
        if not stretches:
            return []
        lines = [self._vertices(stretch) for *_, stretch in stretches]
        furthest_m = dike.cells.reach_m.max() + max(0, *(-stretch.depth_m for *_, stretch in stretches))
        distances_m = least_distances_m(lines, dike.chain.axis.line.xy, 1.01 * furthest_m + 1)
        return [self._row(*each, xy, least_m) for each, xy, least_m in zip(stretches, lines, distances_m.tolist())]

    def _vertices(self, stretch: _Stretch) -> Array:
        return part_line(self._lines, stretch.part).between(stretch.start_m, stretch.end_m)

    def _depths_m(self, pieces: _Pieces) -> Array:
        """How far each piece gets past toe + 4H."""
        starts, ends = segment_ends(self._lines, pieces.segment)
        headings, first_m = (ends - starts) / np.abs(ends - starts), self._along_m[pieces.segment]
        places = (starts + headings * (along_m - first_m) for along_m in (pieces.start_m, pieces.end_m))
        return Frame.of(self._cells, pieces.cell, *places).depth_m(self._cells.reach_m[pieces.cell])

    def _stretches(self, dike: Dike, pieces: _Pieces) -> Iterator[_Stretch]:
        """`pieces` are in order of their start."""
        firsts = group_starts(pieces.start_m, pieces.end_m, _JOIN_M)
        depths_m = self._depths_m(pieces)
        groups = np.repeat(np.arange(len(firsts)), np.diff(np.append(firsts, len(depths_m))))
        deepest = np.lexsort((-depths_m, groups))[firsts]
        cells, parts = self._cells.at(pieces.cell[deepest]), self._lines.part_of_vertex[pieces.segment[firsts]]
        first_m = self._part_starts_m[parts]

        def greatest(values: Array) -> Array:
            return np.maximum.reduceat(values, firsts)

        doubted = greatest(np.where(self._doubtful[pieces.cell], pieces.cell, -1))
        columns = (
            parts,
            pieces.start_m[firsts] - first_m,
            greatest(pieces.end_m) - first_m,
            dike.sides(cells),
            dike.banks(cells),
            depths_m[deepest],
            cells.reason,
            self._cells.doubt[np.where(doubted < 0, pieces.cell[firsts], doubted)],
            greatest(self._by_width[pieces.cell]),
            greatest(self._cells.bridged[pieces.cell]),
            greatest(self._cells.further_m[pieces.cell]),
        )
        for stretch in map(_Stretch._make, zip(*(column.tolist() for column in columns))):
            if stretch.end_m - stretch.start_m >= min(_SHORTEST_M, self._lines.lengths_m[stretch.part] - 1e-6):
                yield stretch

    def _row(self, dike_id: str, why: _Why, stretch: _Stretch, xy: Array, distance_m: float) -> ParallelPipe:
        has_shape = why is not _Why.SHAPE_UNKNOWN
        of_dike = [text for text, holds in ((HALF_WIDTH, stretch.by_width), (BRIDGED, stretch.bridged)) if holds]
        place = {"dike_id": dike_id, "side": stretch.side, "bank": stretch.bank, "distance_m": distance_m}
        whole = Stretch(
            subject_of(self._pipes.pipe(stretch.part), dike_id),
            self._pipes.ruled(stretch.part),
            {**place, "length_m": stretch.end_m - stretch.start_m},
            stretch.depth_m if has_shape else None,
            stretch.doubt if has_shape else stretch.shape_reason,
            (*(of_dike if has_shape else ()), *self._remarks),
            stretch.further_m,
        )
        reach = _REACH.get(why, Reach.POSSIBLY_INSIDE)
        return ParallelPipe(xy, whole.values(reach, self._pipes.crater(stretch.part)), whole)
