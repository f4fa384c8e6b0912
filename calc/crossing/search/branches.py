"""The other pipes that are connected to a crossing's pipe near the dike: those that it goes over into, and tees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ...geometry.contacts import nearby_segments
from ...geometry.intervals import spread
from ...geometry.lines import Lines
from ...geometry.nearest import distance_to_segments
from ...geometry.polyline import Array, Polyline, as_complex
from ...geometry.routes import PIPE_GAP_M, Route
from ...geometry.segments import as_lines, points_as_lines, segment_ends
from ..crossing import Branch, NoteKind
from .attributes import Attributes, Pipes

_FURTHEST_M = 600.0  # along the pipe, from the crossing


class Branches:
    def __init__(self, pipes: Pipes) -> None:
        self._pipes = pipes

    def along(
        self, routes: Sequence[Route], own_parts: Sequence[int], dikes: Sequence[Polyline]
    ) -> list[tuple[Branch, ...]]:
        """For each route those that differ from its own pipe, nearest first. `dikes` has the dike line of each."""
        ids = self._pipes.lines.feature_ids
        joined = [each for each in self._joined(routes) if ids[each[1]] != ids[own_parts[each[0]]]]
        self._pipes.load(part for _, part, _ in joined)
        found: list[dict[int, Branch]] = [{} for _ in routes]
        for number, part, point in joined:
            route, own, other = routes[number], self._pipes[own_parts[number]], self._pipes[part]
            is_sequel = any(leg.part == part for leg in route.legs)
            if _differs(own, other) and (is_sequel or _may_connect(own, other)):
                branch = self._branch(
                    part, route.line.locate(np.array([(point.real, point.imag)]))[0][0], dikes[number]
                )
                known = found[number].setdefault(int(ids[part]), branch)
                found[number][int(ids[part])] = min(known, branch, key=lambda each: abs(each.station_m))
        return [tuple(sorted(each.values(), key=lambda branch: abs(branch.station_m))) for each in found]

    def _branch(self, part: int, station_m: float, dike: Polyline) -> Branch:
        lines, pipe = self._pipes.lines, self._pipes[part]
        offsets_m = dike.locate(lines.xy[lines.vertices_of(part)])[1]
        offset_m = 0.0 if offsets_m.min() < 0 < offsets_m.max() else offsets_m[np.abs(offsets_m).argmin()]
        cover_m = pipe.values.get("cover_m", pipe.values.get("standard_cover_m"))
        return Branch(pipe.id, float(station_m), float(offset_m), pipe.inputs, cover_m, pipe.notes)

    def _joined(self, routes: Sequence[Route]) -> Iterator[tuple[int, int, complex]]:
        """A route's number, a part that ends on it or that it ends on, and the place."""
        if not routes:
            return
        real = as_lines([_real_stretch(route) for route in routes])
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
        counts = lines.starts[parts + 1] - lines.starts[parts]
        owners, numbers = spread(counts)
        vertices = lines.starts[parts][owners] + numbers
        return Lines(lines.xy[vertices], lines.z[vertices], np.append(0, counts.cumsum()), parts), parts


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


def _differs(own: Attributes, other: Attributes) -> bool:
    is_unreadable = any(note.kind is NoteKind.OBSTACLE for note in other.notes)
    return is_unreadable or not own.same_pipe_as(other) or own.is_built_unlike(other)


def _may_connect(own: Attributes, other: Attributes) -> bool:
    """A gas pipe that happens to end over a sewer is no branch of it."""
    if len({own.values.get("use"), other.values.get("use")} - {None}) > 1:
        return False
    media = {own.values.get("medium"), other.values.get("medium")} - {None}
    return len(media) < 2 or "gas" not in media
