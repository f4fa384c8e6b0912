"""The other pipes that are connected to a crossing's pipe near the dike: those that it goes over into, and tees."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import chain, compress
from math import inf
from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.ground import COVER
from ...catalogue.inputs.pipe import INSTALLATION_METHOD
from ...geometry.intervals import spread
from ...geometry.polyline import Array, as_complex, as_xy
from ...geometry.polylines import Polylines
from ...geometry.routes import PIPE_GAP_M, SAME_JOINT_M, Route
from ...geometry.touching import Touching
from ...model.inputs import Origin
from ..crossing import Branch, NoteKind, Piece
from .attributes import Attributes
from .depths import LEVEL_FIELDS, Levels, levels_of
from .own_levels import probes_along
from .scene import Scene

_FURTHEST_M = 600.0  # along the pipe, from the crossing
# Pipes behind a stub count as far as a crater reaches sideways. Further off they are parallel pipes.
_STUB_M = 15.0
_STUBS_WITHIN_M = 200.0  # from the crossing
_SQUARE_M, _PROBE_STEP_M = 20.0, 5.0
_OWN_WAYS = ("operator", "use", "shape", "lay_out", "max_flow_m3h", "max_head_m")


class _Joined(NamedTuple):
    number: int  # of the route
    part: int
    point: complex  # where it, or the stub that leads to it, joins the route
    station_m: float
    is_sequel: bool = False  # the route goes over into it there


class Connected(NamedTuple):
    branches: tuple[Branch, ...]  # they differ from the crossing's own pipe
    pieces: tuple[Piece, ...]


class Branches:
    def __init__(self, scene: Scene) -> None:
        self._scene, self._pipes = scene, scene.pipes
        has_levels = (np.abs(scene.pipes.lines.z) > 0).any() or any(map(scene.pipes.mapping.get, LEVEL_FIELDS))
        self._has_levels = has_levels and scene.shapes.terrain is not None

    def along(
        self, routes: Sequence[Route], own_parts: Sequence[int], lines: Polylines, dikes: Polylines
    ) -> list[Connected]:
        """For each route, nearest first. Each has its line and its dike's."""
        pipes, ids = self._pipes, self._pipes.lines.feature_ids
        touching = Touching(pipes.lines, self._near(routes, lines), PIPE_GAP_M)
        joined = self._on_routes(touching, routes, own_parts, lines)
        pipes.load(each.part for each in joined)
        centres = lines.points_at(0.0).tolist()
        stubs = [
            each for each in joined if not each.is_sequel and abs(each.point - centres[each.number]) < _STUBS_WITHIN_M
        ]
        # A stub may lead to a pipe sooner than the route does. A sequel stays one, unless that is much sooner.
        furthest_first = sorted(joined, key=lambda each: -abs(each.station_m))
        seen_m = {each[:2]: abs(each.station_m) - _STUB_M * each.is_sequel for each in furthest_first}
        joined += self._behind_stubs(touching, stubs, own_parts, seen_m | dict.fromkeys(enumerate(own_parts), 0.0))

        nearest: dict[tuple[int, int], _Joined] = {}
        for each in sorted(joined, key=lambda each: (each.number, abs(each.station_m))):
            if each.is_sequel or _may_connect(pipes[own_parts[each.number]], pipes[each.part]):
                nearest.setdefault((each.number, ids.item(each.part)), each)
        return self._sorted_out(list(nearest.values()), own_parts, lines, dikes)

    def _sorted_out(
        self,
        joined: Sequence[_Joined],
        own_parts: Sequence[int],
        lines: Polylines,
        dikes: Polylines,
    ) -> list[Connected]:
        own_levels = list(map(self._levels, own_parts))
        levelled = {}
        for index, (number, part, _, _, is_sequel) in enumerate(joined):
            levels, ours = self._levels(part), own_levels[number]
            if levels and not (is_sequel and ours and ours.level_of is levels.level_of):
                levelled[index] = number, part, levels  # else the crossing's own levels go on along it
        probes = dict(zip(levelled, probes_along(self._scene, list(levelled.values()), lines, dikes, _STUB_M)))

        branches: list[list[Branch]] = [[] for _ in own_parts]
        pieces: list[list[Piece]] = [[] for _ in own_parts]
        for index, (each, offset_m) in enumerate(zip(joined, self._offsets_m(joined, dikes))):
            own, pipe, number = self._pipes[own_parts[each.number]], self._pipes[each.part], each.number
            has_depth = bool(own_levels[number]) or "cover_m" in own.values
            usual_m = pipe.values.get("standard_cover_m", None if each.is_sequel else self._scene.defaults.get(COVER))
            cover_m = pipe.values.get("cover_m", usual_m)
            origin = Origin.LAYER if "cover_m" in pipe.values else Origin.ASSUMED
            shares_cover = each.is_sequel and (self._levels(each.part) is not None if own_levels[number] else has_depth)
            may_lie_otherwise = has_depth and not each.is_sequel and origin is Origin.ASSUMED
            if probes.get(index) or may_lie_otherwise or _differs(own, pipe, shares_cover):
                branch = Branch(pipe.id, each.station_m, offset_m, pipe.inputs, cover_m, pipe.notes)
                branches[number].append(branch._replace(cover_origin=origin, probes=probes.get(index, ())))
            elif abs(offset_m) <= _STUBS_WITHIN_M:
                pieces[number].append(Piece(pipe.id, round(each.station_m, 2), round(offset_m, 2), cover_m, origin))
        return list(map(Connected, map(tuple, branches), map(tuple, pieces)))

    def _levels(self, part: int) -> Levels | None:
        """Those that give a cover."""
        if not self._has_levels:
            return None
        levels = levels_of(self._pipes, part, self._scene.z_is, self._scene.defaults.get(INSTALLATION_METHOD))
        return levels if levels is not None and levels.doubt is None else None

    def _on_routes(
        self,
        touching: Touching,
        routes: Sequence[Route],
        own_parts: Sequence[int],
        lines: Polylines,
    ) -> list[_Joined]:
        ids = self._pipes.lines.feature_ids
        sequels = [_entered_at_m(route) for route in routes]
        touching.load(chain(own_parts, *sequels))
        places = dict.fromkeys(
            (number, other, point)
            for number, own_part in enumerate(own_parts)
            for part in (own_part, *sequels[number])
            for other, point, is_own_end in touching[part]
            if ids.item(other) != ids.item(own_part) and (not is_own_end or _ends_at(routes[number], point))
        )
        if not places:
            return []
        numbers, _, points = map(np.array, zip(*places))
        # A route may hold only a stretch of its first and last part, and it closes the gaps at its joints.
        # In a mesh it may pass a place more than once.
        stations_m = lines.first_passes_m(points, numbers, 2 * PIPE_GAP_M)
        is_on = np.abs(stations_m) <= _FURTHEST_M
        return [
            _Joined(number, part, point, m, abs(m) > sequels[number].get(part, inf) - SAME_JOINT_M)
            for (number, part, point), m in compress(zip(places, stations_m.tolist()), is_on.tolist())
        ]

    def _behind_stubs(
        self, touching: Touching, joined: list[_Joined], own_parts: Sequence[int], seen_m: dict[tuple[int, int], float]
    ) -> list[_Joined]:
        pipes = self._pipes
        found: list[_Joined] = []
        while stubs := [each for each in joined if _may_connect(pipes[own_parts[each.number]], pipes[each.part])]:
            touching.load(stub.part for stub in stubs)
            joined = []
            for number, stub, root, station_m, _ in stubs:
                for part, point, _ in touching[stub]:
                    if abs(point - root) <= _STUB_M and abs(station_m) < seen_m.get((number, part), inf):
                        seen_m[number, part] = abs(station_m)
                        joined.append(_Joined(number, part, root, station_m))
            pipes.load(each.part for each in joined)
            found += joined
        return found

    def _offsets_m(self, joined: Collection[_Joined], dikes: Polylines) -> list[float]:
        """Of each part's vertex nearest to its dike line; 0 for one that crosses it."""
        if not joined:
            return []
        numbers, parts = np.array([each[:2] for each in joined]).T
        own = self._pipes.lines.only(parts)
        offsets_m, firsts = dikes.locate(as_complex(own.xy), numbers[own.part_of_vertex])[1], own.starts[:-1]
        least_m, greatest_m = np.minimum.reduceat(offsets_m, firsts), np.maximum.reduceat(offsets_m, firsts)
        return list((np.maximum(least_m, 0.0) + np.minimum(greatest_m, 0.0)).tolist())

    @cached_property
    def _boxes(self) -> tuple[Array, Array]:
        """The first and the last square, in x and y, that each part may lie in."""
        lines = self._pipes.lines
        low, high = (extreme.reduceat(lines.xy, lines.starts[:-1]) for extreme in (np.minimum, np.maximum))
        return _squares(low - _STUB_M - _PROBE_STEP_M), _squares(high + _STUB_M + _PROBE_STEP_M)

    def _near(self, routes: Sequence[Route], lines: Polylines) -> Array:
        """The parts that may come within a stub's length of a route, and not many more."""
        is_real = np.concatenate([route.vertices for route in routes]) >= 0
        first_m, last_m = (
            extreme.reduceat(lines.stations_m * is_real, lines.starts).clip(-_FURTHEST_M, _FURTHEST_M)
            for extreme in (np.minimum, np.maximum)
        )
        owners, numbers = spread(((last_m - first_m) // _PROBE_STEP_M).astype(int) + 1)
        squares = _squares(as_xy(lines.points_within(first_m[owners] + numbers * _PROBE_STEP_M, owners)))
        (low, high), least, most = self._boxes, squares.min(axis=0), squares.max(axis=0)
        parts = np.flatnonzero(((high >= least) & (low <= most)).all(axis=1))
        # Per column of squares, a search in one sorted row tells whether a route comes between two rows.
        low, high, rows = np.maximum(low[parts], least), np.minimum(high[parts], most), most[1] - least[1] + 1
        passed = np.unique(squares[:, 0].astype(np.int64) * rows + squares[:, 1])
        owners, numbers = spread(high[:, 0] - low[:, 0] + 1)
        columns = (low[owners, 0] + numbers).astype(np.int64) * rows
        before = passed.searchsorted(columns + low[owners, 1])
        is_passed = passed.searchsorted(columns + high[owners, 1], "right") > before
        return np.unique(parts[owners[is_passed]])


def _entered_at_m(route: Route) -> dict[int, float]:
    """For each part that a route goes over into, the least distance from the crossing at which it does."""
    legs = sorted(route.legs, key=lambda leg: -abs(leg.station_m))
    return {part: abs(station_m) for station_m, part in legs if part is not None}


def _ends_at(route: Route, point: complex) -> bool:
    """Where it goes on, a joint that happens to lie on another pipe is no connection."""
    ends = (complex(*route.line.point_at(station_m)) for station_m, part in route.legs if part is None)
    return any(abs(end - point) <= PIPE_GAP_M for end in ends)


def _squares(xy: Array) -> Array:
    return np.floor(xy / _SQUARE_M).astype(np.int32)


def _differs(own: Attributes, other: Attributes, shares_cover: bool) -> bool:
    """With `shares_cover`, the crossing's own covers take in those of the other."""
    is_unreadable = any(note.kind is NoteKind.OBSTACLE for note in other.notes)
    if other.values is own.values:
        return is_unreadable
    names = _OWN_WAYS if shares_cover else (*_OWN_WAYS, "cover_m")
    if any(other.values.get(name) not in (None, own.values.get(name)) for name in names):
        return True
    return is_unreadable or not own.same_pipe_as(other) or own.is_built_unlike(other)


def _may_connect(own: Attributes, other: Attributes) -> bool:
    """A gas pipe that happens to end over a sewer is no branch of it."""
    ours, theirs = own.values.get, other.values.get
    use, other_use, medium, other_medium = ours("use"), theirs("use"), ours("medium"), theirs("medium")
    if use and other_use and use != other_use:
        return False
    return not (medium and other_medium) or (medium == "gas") == (other_medium == "gas")
