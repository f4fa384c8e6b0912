"""The search: every crossing of the pipes with the dikes, with all that the layers say about it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import atan2, degrees, hypot

from ...catalogue.inputs.dike import IMPORTANCE_FACTOR
from ...catalogue.inputs.ground import COVER
from ...geometry.routes import PIPE_GAP_M, Route
from ...model.progress import Progress
from ...model.text import Text
from ..crossing import Crossing, Note, NoteKind, Profile
from .bores import Bores
from .depths import depth_of
from .following import Follower
from .garbage import collecting_by_hand
from .hits import Hit, find_hits
from .joints import is_left_to_next_feature, joints_along, once_per_joint, short_m
from .scene import Scene
from .shapes import CrossSection

_BATCH = 1000
_MARGIN_M = 30.0
_DIRECTION_M = (-0.5, 0.5)


class CrossingSearch:
    """Finds the hits at once; the crossings themselves are made in batches, to bound memory."""

    def __init__(self, scene: Scene, margin_m: float = _MARGIN_M) -> None:
        """`margin_m` is how far past its zone a crossing keeps the pipe and the terrain, for later corrections."""
        self.scene = scene
        self.follower = Follower(scene, margin_m)
        self._bores = Bores(scene)
        self._defaults = {path: value for path, value in scene.defaults.items() if path != COVER}
        self._remarks = [Note(NoteKind.ASSUMPTION, remark) for remark in scene.remarks]

        router = self.follower.pipe_router
        hits = find_hits(scene.pipes.lines, scene.dikes.lines)
        hits = [hit for hit in hits if not is_left_to_next_feature(hit, router)]
        scene.pipes.load(hit.pipe_part for hit in hits)
        scene.dikes.load(part for hit in hits for part in (hit.dike_part, *hit.other_dike_parts))
        self.hits = once_per_joint(hits, scene.pipes, router)

    def batches(self, progress: Progress) -> Iterator[list[Crossing]]:
        seen: Counter[str] = Counter()
        with collecting_by_hand() as collect:
            for first in range(0, len(self.hits), _BATCH):
                progress.reach(first / len(self.hits))
                batch = []
                for crossing in self.crossings(self.hits[first : first + _BATCH]):
                    twin = seen[crossing.id]
                    seen[crossing.id] += 1
                    batch.append(replace(crossing, twin=twin) if twin else crossing)
                yield batch
                collect()

    def crossings(self, hits: Sequence[Hit]) -> list[Crossing]:
        dike_routes = [self.follower.dike_route(hit) for hit in hits]
        sections = self.scene.shapes.cross_sections([route.line for route in dike_routes])
        pipe_routes = [self.follower.pipe_route(*each) for each in zip(hits, sections, dike_routes)]
        self.scene.pipes.load(leg.part for route in pipe_routes for leg in route.legs if leg.part is not None)
        profiles = self.scene.shapes.profiles_along([route.line for route in pipe_routes])
        crossings = map(self._crossing, hits, dike_routes, sections, pipe_routes, profiles)
        return [self._bores.added_to(crossing, hit.pipe_part) for crossing, hit in zip(crossings, hits)]

    def _crossing(
        self, hit: Hit, dike_route: Route, section: CrossSection, pipe_route: Route, profile: Profile | None
    ) -> Crossing:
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
            section.point,
            section.across,
            _angle_deg(pipe_route, section),
            self.follower.dike_beside_pipe(hit, dike_route.line, pipe_route.line),
            pipe_route.line,
            (-hit.pipe_station_m, float(self.scene.pipes.lines.lengths_m[hit.pipe_part]) - hit.pipe_station_m),
            joints_along(pipe_route, hit.pipe_part, self.scene.pipes),
            section.profile,
            profile,
            section.shape,
            depth,
            self.scene.soundings.nearest(section.point),
            inputs={**pipe.inputs, **self._strictest_dike_inputs(hit)},
            defaults=self._defaults,
            notes=(*pipe.notes, *dike.notes, *notes, *self._remarks),
        )

    def _strictest_dike_inputs(self, hit: Hit) -> dict[str, float]:
        """At a joint between sections, each value is the stricter of the two."""
        inputs = dict(self.scene.dikes[hit.dike_part].inputs)
        for part in hit.other_dike_parts:
            for path, value in self.scene.dikes[part].inputs.items():
                stricter = min if path == IMPORTANCE_FACTOR else max
                inputs[path] = stricter(inputs.get(path, value), value)
        return inputs


def _angle_deg(pipe_route: Route, section: CrossSection) -> float:
    (x0, y0), (x1, y1) = map(pipe_route.line.point_at, _DIRECTION_M)
    across = (x1 - x0) * section.across[0] + (y1 - y0) * section.across[1]
    along = (x1 - x0) * section.across[1] - (y1 - y0) * section.across[0]
    return round(degrees(atan2(abs(across), abs(along))), 6) if hypot(across, along) else 0.0
