"""The search: every crossing of the pipes with the dikes, with all that the layers say about it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import BED_LEVEL, IMPORTANCE_FACTOR, WATER_SIDE
from ...catalogue.inputs.ground import COVER
from ...dike.alongside.stations import across_at
from ...dike.formulas import zone_width
from ...geometry.polyline import Array, Polyline
from ...geometry.polylines import Polylines
from ...geometry.routes import PIPE_GAP_M, Route
from ...geometry.tracks import tracks_of
from ...model.progress import Progress
from ...model.text import Text
from ..crossing import Crossing, DikeShape, Note, NoteKind, Profile
from .bores import Bores
from .branches import Branches, Connected
from .corners import across_corners
from .depths import depth_of
from .following import Follower
from .garbage import collecting_by_hand
from .ground import profiles_across, profiles_along
from .hits import Hit, find_hits
from .joints import is_left_to_next_feature, joints_along, once_per_joint, short_m
from .passed import Places, limits_at, shapes_passed
from .scene import Scene

_BATCH = 6000  # each shape of case in a batch costs as much as some ten crossings do
_MANY_PIPES = 300_000  # their lines take so much memory that a batch gets a quarter
_MARGIN_M = 30.0
_FOLLOW_AGAIN_M = 10.0  # wider than at the crossing
_DIRECTION_M = 0.5  # to each side


class _Followed(NamedTuple):
    dike_line: Polyline
    pipe_route: Route
    shape: DikeShape
    stays_near: bool


class CrossingSearch:
    """Finds the hits at once; the crossings themselves are made in batches, to bound memory."""

    def __init__(self, scene: Scene, margin_m: float = _MARGIN_M) -> None:
        """`margin_m` is how far past its zone a crossing keeps the pipe and the terrain, for later corrections."""
        self.scene = scene
        self.follower = Follower(scene, margin_m)
        self._bores, self._branches = Bores(scene), Branches(scene)
        self._defaults = {path: value for path, value in scene.defaults.items() if path != COVER}
        self._remarks = [Note(NoteKind.ASSUMPTION, remark) for remark in scene.remarks]

        router = self.follower.pipe_router
        hits = find_hits(scene.pipes.lines, scene.dikes.lines)
        hits = [hit for hit in hits if not is_left_to_next_feature(hit, router)]
        scene.pipes.load(hit.pipe_part for hit in hits)
        scene.dikes.load(part for hit in hits for part in (hit.dike_part, *hit.other_dike_parts))
        self.hits = once_per_joint(hits, scene.pipes, router)

    def batches(self, progress: Progress) -> Iterator[list[Crossing]]:
        seen: dict[str, int] = {}
        size = _BATCH if len(self.scene.pipes.lines.feature_ids) < _MANY_PIPES else _BATCH // 4
        with collecting_by_hand() as collect:
            for first in range(0, len(self.hits), size):
                progress.reach(first / len(self.hits))
                yield [_with_twin(each, seen) for each in self.crossings(self.hits[first : first + size])]
                collect()

    def crossings(self, hits: Sequence[Hit]) -> list[Crossing]:
        if not hits:
            return []
        parts, stations_m = np.array([hit.dike_part for hit in hits]), np.array([hit.dike_station_m for hit in hits])
        places = Places.on(self.scene.survey, parts, stations_m)
        bodies_m = np.nan_to_num(limits_at(self.scene.survey, places, furthest=True)).max(axis=1)
        followed = self._followed(hits, places, bodies_m, np.zeros(len(hits), bool))
        widest_m = np.array([_widest_m(each.shape) for each in followed])
        stays = np.array([each.stays_near for each in followed])
        if len(again := np.flatnonzero(stays | (widest_m > bodies_m + _FOLLOW_AGAIN_M))):
            bodies_m = np.maximum(bodies_m, widest_m)
            further = self._followed([hits[index] for index in again], places.at(again), bodies_m[again], stays[again])
            for index, each in zip(again, further):
                followed[index] = each

        routes = [each.pipe_route for each in followed]
        self.scene.pipes.load(leg.part for route in routes for leg in route.legs if leg.part is not None)
        dikes = Polylines.of([each.dike_line for each in followed])
        pipes = Polylines.of([route.line for route in routes])
        points, across = dikes.points_at(0.0), across_at(dikes)
        squares = profiles_across(self.scene.shapes, points, across)
        profiles = profiles_along(self.scene.shapes, pipes)
        own_parts = [hit.pipe_part for hit in hits]
        branches = self._branches.along(routes, own_parts, pipes, dikes)
        placed = _pairs(points), _pairs(across), _angles_deg(pipes, across)
        crossings = list(map(self._crossing, hits, followed, *placed, squares, profiles, branches))
        return self._bores.added_to_all(crossings, own_parts)

    def _followed(self, hits: Sequence[Hit], places: Places, bodies_m: Array, stays: Array) -> list[_Followed]:
        across_m, craters_m = self.follower.reaches_m(hits, bodies_m)
        pipes, dikes = self.follower.follow(hits, across_m, stays)
        routes, lines = pipes.each(), dikes.each()
        tracks = tracks_of([route.line for route in routes], lines)
        across = across_corners(pipes.lines, dikes, tracks, across_m)
        shapes = shapes_passed(self.scene.survey, places, tracks, across, across_m, craters_m)
        return list(map(_Followed, lines, routes, shapes, self.follower.stay_near(hits, routes, tracks, across_m)))

    def _crossing(
        self,
        hit: Hit,
        followed: _Followed,
        point: tuple[float, float],
        across: tuple[float, float],
        angle_deg: float,
        square: Profile | None,
        profile: Profile | None,
        connected: Connected,
    ) -> Crossing:
        pipe_route = followed.pipe_route
        pipe, dike = self.scene.pipes[hit.pipe_part], self.scene.dikes[hit.dike_part]
        depth, notes = depth_of(self.scene, hit.pipe_part, pipe_route)
        if hit.along_m:
            text = Text("The pipe runs along the dike line for {length:.0f} m: it is no crossing.", length=hit.along_m)
            notes.append(Note(NoteKind.OBSTACLE, text))
        if (gap_m := short_m(hit, self.scene.pipes.lines)) >= PIPE_GAP_M:
            text = Text("The pipe's line stops {gap:.2f} m short of the dike line, and is taken to cross.", gap=gap_m)
            notes.append(Note(NoteKind.WARNING, text))
        for part in hit.other_dike_parts:
            notes += self.scene.dikes[part].notes
        return Crossing(
            pipe.id,
            dike.id,
            self.scene.crs,
            point,
            across,
            angle_deg,
            followed.dike_line,
            pipe_route.line,
            (-hit.pipe_station_m, float(self.scene.pipes.lines.lengths_m[hit.pipe_part]) - hit.pipe_station_m),
            joints_along(pipe_route, hit.pipe_part, self.scene.pipes),
            square,
            profile,
            followed.shape,
            depth,
            self.scene.soundings.nearest(point),
            inputs={**pipe.inputs, **self._strictest_dike_inputs(hit)},
            defaults=self._defaults,
            notes=(*pipe.notes, *dike.notes, *notes, *self._remarks),
            chainage_m=self._chainage_m(hit),
            branches=connected.branches,
            pieces=connected.pieces,
        )

    def _chainage_m(self, hit: Hit) -> float:
        lines = self.scene.dikes.lines
        first = lines.parts_of_same_feature(hit.dike_part).start
        return round(hit.dike_station_m + sum(lines.lengths_m[first : hit.dike_part].tolist()), 2)

    def _strictest_dike_inputs(self, hit: Hit) -> dict[str, Any]:
        """At a joint between sections, each value is the stricter of the two."""
        inputs = dict(self.scene.dikes[hit.dike_part].inputs)
        for part in hit.other_dike_parts:
            for path, value in self.scene.dikes[part].inputs.items():
                if path != WATER_SIDE:  # the other section may be drawn the other way
                    stricter = min if path in (IMPORTANCE_FACTOR, BED_LEVEL) else max
                    inputs[path] = stricter(inputs.get(path, value), value)
        return inputs


def _with_twin(crossing: Crossing, seen: dict[str, int]) -> Crossing:
    twin = seen.get(name := crossing.id, 0)
    seen[name] = twin + 1
    return replace(crossing, twin=twin) if twin else crossing


def _widest_m(shape: DikeShape) -> float:
    limits_m = (wider.toe.far_distance_m + zone_width(wider.toe.far_height_m, 0.0) for wider in shape.wider)
    return max((limit_m for limit_m in limits_m if limit_m > 0), default=0.0)


def _pairs(points: Array) -> list[tuple[float, float]]:
    return list(zip(points.real.tolist(), points.imag.tolist()))


def _angles_deg(pipes: Polylines, across: Array) -> list[float]:
    steps = (pipes.points_at(_DIRECTION_M) - pipes.points_at(-_DIRECTION_M)) * across.conj()
    return [round(angle, 6) for angle in np.degrees(np.arctan2(np.abs(steps.real), np.abs(steps.imag))).tolist()]
