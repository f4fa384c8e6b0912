"""The other pipes that are connected to a crossing's pipe near the dike: those that it goes over into, and tees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ...geometry.contacts import nearby_segments
from ...geometry.lines import Lines
from ...geometry.nearest import distance_to_segments
from ...geometry.polyline import Array, as_complex
from ...geometry.polylines import Polylines
from ...geometry.routes import PIPE_GAP_M, Route
from ...geometry.segments import as_lines, points_as_lines, segment_ends
from ..crossing import Branch, NoteKind
from .attributes import Attributes, Pipes

_FURTHEST_M = 600.0  # along the pipe, from the crossing
# Pipes behind a stub count as far as a crater reaches sideways. Further off they are parallel pipes.
_STUB_M = 15.0
_STUBS_WITHIN_M = 200.0  # from the crossing
_OWN_WAYS = ("use", "shape", "lay_out", "max_flow_m3h", "max_head_m")

_Joined = tuple[int, int, complex]  # a route's number, a part, and where that or its stub joins the route


class Branches:
    def __init__(self, pipes: Pipes) -> None:
        self._pipes = pipes

    def along(
        self, routes: Sequence[Route], own_parts: Sequence[int], lines: Polylines, dikes: Polylines
    ) -> list[tuple[Branch, ...]]:
        """For each route those that differ from its own pipe, nearest first. Each has its line and its dike's."""
        pipes, ids = self._pipes, self._pipes.lines.feature_ids
        touching = dict.fromkeys(self._joined([_real_stretch(route) for route in routes]))
        joined = [each for each in touching if ids[each[1]] != ids[own_parts[each[0]]]]
        pipes.load(part for _, part, _ in joined)
        joined += self._behind_stubs(joined, routes, own_parts)
        joined = [each for each in joined if self._is_branch(each[1], routes[each[0]], own_parts[each[0]])]
        found: list[dict[int, Branch]] = [{} for _ in routes]
        if joined:
            numbers, parts, points = map(np.array, zip(*joined))
            stations_m, offsets_m = lines.locate(points, numbers)[0], self._offsets_m(parts, numbers, dikes)
            for (number, part, _), station_m, offset_m in zip(joined, stations_m.tolist(), offsets_m.tolist()):
                known, pipe = found[number].get(ids[part]), pipes[part]
                if known is None or abs(station_m) < abs(known.station_m):
                    cover_m = pipe.values.get("cover_m", pipe.values.get("standard_cover_m"))
                    found[number][ids[part]] = Branch(pipe.id, station_m, offset_m, pipe.inputs, cover_m, pipe.notes)
        return [tuple(sorted(each.values(), key=lambda branch: abs(branch.station_m))) for each in found]

    def _is_branch(self, part: int, route: Route, own_part: int) -> bool:
        own, other = self._pipes[own_part], self._pipes[part]
        is_sequel = _is_sequel(part, route)
        return _differs(own, other, is_sequel) and (is_sequel or _may_connect(own, other))

    def _behind_stubs(self, joined: list[_Joined], routes: Sequence[Route], own_parts: Sequence[int]) -> list[_Joined]:
        pipes, lines = self._pipes, self._pipes.lines
        seen = {*((number, part) for number, part, _ in joined), *enumerate(own_parts)}
        found: list[_Joined] = []
        while stubs := [
            (number, part, root)
            for number, part, root in joined
            if not _is_sequel(part, routes[number])
            and abs(root - complex(*routes[number].line.point_at(0.0))) < _STUBS_WITHIN_M
            and _may_connect(pipes[own_parts[number]], pipes[part])
        ]:
            joined = []
            for index, part, point in self._joined([lines.xy[lines.vertices_of(part)] for _, part, _ in stubs]):
                number, _, root = stubs[index]
                if abs(point - root) <= _STUB_M and (number, part) not in seen:
                    seen.add((number, part))
                    joined.append((number, part, root))
            pipes.load(part for _, part, _ in joined)
            found += joined
        return found

    def _offsets_m(self, parts: Array, numbers: Array, dikes: Polylines) -> Array:
        """Of each part's vertex nearest to its dike line; 0 for one that crosses it."""
        own = self._pipes.lines.only(parts)
        offsets_m, firsts = dikes.locate(as_complex(own.xy), numbers[own.part_of_vertex])[1], own.starts[:-1]
        least_m, greatest_m = np.minimum.reduceat(offsets_m, firsts), np.maximum.reduceat(offsets_m, firsts)
        return np.maximum(least_m, 0.0) + np.minimum(greatest_m, 0.0)

    def _joined(self, stretches: Sequence[Array]) -> Iterator[_Joined]:
        """A stretch's number, a part that ends on it or that it ends on, and the place."""
        if not stretches:
            return
        real = as_lines(stretches)
        near, parts = self._near(real)
        for ending, other, ends_on_route in ((near, real, True), (real, near, False)):
            ends = np.concatenate((ending.starts[:-1], ending.starts[1:] - 1))
            points = as_complex(ending.xy[ends])
            for end, segment in _touching(points, other, index_points=not ends_on_route):
                pair = ending.part_of_vertex[ends[end]], other.part_of_vertex[segment]
                own, route = pair if ends_on_route else pair[::-1]
                yield from zip(route.tolist(), parts[own].tolist(), points[end].tolist())

    @cached_property
    def _boxes(self) -> tuple[Array, Array]:
        lines = self._pipes.lines
        return np.minimum.reduceat(lines.xy, lines.starts[:-1]), np.maximum.reduceat(lines.xy, lines.starts[:-1])

    def _near(self, routes: Lines) -> tuple[Lines, Array]:
        """The parts within the bounds of the routes, and their numbers in the whole layer."""
        lines, (low, high) = self._pipes.lines, self._boxes
        inside = (high >= routes.xy.min(axis=0) - PIPE_GAP_M) & (low <= routes.xy.max(axis=0) + PIPE_GAP_M)
        parts = np.flatnonzero(inside[:, 0] & inside[:, 1])
        return lines.only(parts), parts


def _real_stretch(route: Route) -> Array:
    """Without the straight extensions past the pipe's ends."""
    stations_m = route.line.stations_m[route.vertices >= 0]
    start_m, end_m = max(stations_m[0], -_FURTHEST_M), min(stations_m[-1], _FURTHEST_M)
    return route.line.between(start_m, max(end_m, start_m + PIPE_GAP_M))


def _touching(points: Array, lines: Lines, index_points: bool) -> Iterator[tuple[Array, Array]]:
    """Batches of points with a segment that they lie on. The smaller of the two sets goes into the index."""
    pair = (lines, points_as_lines(points)) if index_points else (points_as_lines(points), lines)
    for found in nearby_segments(*pair, PIPE_GAP_M):
        point, segment = found[::-1] if index_points else found
        touches = distance_to_segments(points[point // 2], *segment_ends(lines, segment)) <= PIPE_GAP_M
        yield point[touches] // 2, segment[touches]


def _is_sequel(part: int, route: Route) -> bool:
    return any(leg.part == part for leg in route.legs)


def _differs(own: Attributes, other: Attributes, is_sequel: bool) -> bool:
    """A pipe with a cover of its own takes in those of its sequels."""
    names = _OWN_WAYS if is_sequel and "cover_m" in own.values else (*_OWN_WAYS, "cover_m")
    if any(other.values.get(name) not in (None, own.values.get(name)) for name in names):
        return True
    is_unreadable = any(note.kind is NoteKind.OBSTACLE for note in other.notes)
    return is_unreadable or not own.same_pipe_as(other) or own.is_built_unlike(other)


def _may_connect(own: Attributes, other: Attributes) -> bool:
    """A gas pipe that happens to end over a sewer is no branch of it."""
    if len({own.values.get("use"), other.values.get("use")} - {None}) > 1:
        return False
    media = {own.values.get("medium"), other.values.get("medium")} - {None}
    return len(media) < 2 or "gas" not in media
