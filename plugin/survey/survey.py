"""The survey: every crossing of the pipes with the dikes, with all that the layers say about it."""

from __future__ import annotations

import gc
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from math import atan2, degrees, hypot, isnan

import numpy as np

from ...calc.inputs.ground import COVER
from ...calc.site.crossing import Crossing, Joint, Note, NoteKind, Profile
from ...calc.site.polyline import Polyline
from ...calc.text import Text
from ...calc.zone.formulas import crater_half_width, pressure_head, pressure_measure
from .attributes import Attributes, read_dikes, read_pipes
from .bores import Bores
from .depths import depth_of
from .hits import DIKE_GAP_M, Hit, find_hits
from .lines import read_lines
from .progress import Progress
from .routes import JOINT_STEP_M, Route, Router
from .setup import Setup
from .shapes import CrossSection, ShapeFinder
from .soundings import Soundings

PIPE_GAP_M = 0.05
_BATCH = 1000
_DIKE_REACH_M = 140.0
_SLANTING_BELOW = 0.55  # the sine of the crossing angle
_LEAST_BODY_M = 40.0  # toe plus 4H, where they are small or not known
_MARGIN_M = 30.0
_FURTHEST_M = 600.0  # that a pipe is followed past its own feature
_LONGEST_FEATURE_M = 2000.0  # to each side: a bore needs the whole of it
_PROBES_M = np.linspace(-_FURTHEST_M, _FURTHEST_M, 24)
_DIRECTION_M = (-0.5, 0.5)


class Survey:
    """Reads the lines and finds the hits at once; the crossings themselves are made in batches, to bound memory."""

    def __init__(self, setup: Setup, progress: Progress | None = None, margin_m: float = _MARGIN_M) -> None:
        """`margin_m` is how far past its zone a crossing keeps the pipe and the terrain, for later corrections."""
        progress = progress or Progress()
        self.setup = setup
        self.crs = setup.dikes.working_crs()
        self.dikes = read_lines(setup.dikes, self.crs, progress.stage(0, 0.1))
        self.pipes = read_lines(setup.pipes, self.crs, progress.stage(0.1, 0.9))
        self.shapes = ShapeFinder(setup.ground, self.crs, progress.stage(0.9, 1))
        self.dike_router = Router(self.dikes, DIKE_GAP_M)
        self.pipe_router = Router(self.pipes, PIPE_GAP_M)
        self._soundings = Soundings(setup.ground, self.crs, progress)
        self._bores = Bores(setup, self.pipes, self.crs)
        self._margin_m = margin_m
        self._defaults = {path: value for path, value in setup.defaults.items() if path != COVER}
        self._remarks = [Note(NoteKind.ASSUMPTION, remark) for remark in setup.remarks]
        self._pipe_attributes: dict[int, Attributes] = {}
        self._dike_attributes: dict[int, Attributes] = {}
        for remark in setup.remarks:
            progress.warn(remark)
        hits = [hit for hit in find_hits(self.pipes, self.dikes) if not self._is_left_to_next_feature(hit)]
        self._read_pipes(hit.pipe_part for hit in hits)
        self._read_dikes(part for hit in hits for part in (hit.dike_part, *hit.other_dike_parts))
        self.hits = self._once_per_joint(hits)

    def pipe(self, part: int) -> Attributes:
        return self._pipe_attributes[int(self.pipes.feature_ids[part])]

    def dike(self, part: int) -> Attributes:
        return self._dike_attributes[int(self.dikes.feature_ids[part])]

    def batches(self, progress: Progress) -> Iterator[list[Crossing]]:
        seen: Counter[str] = Counter()
        with _collecting_by_hand() as collect:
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
        dike_routes = [self._dike_route(hit) for hit in hits]
        sections = self.shapes.cross_sections([route.line for route in dike_routes])
        pipe_routes = [self._pipe_route(*each) for each in zip(hits, sections, dike_routes)]
        self._read_pipes(leg.part for route in pipe_routes for leg in route.legs if leg.part is not None)
        profiles = self.shapes.profiles_along([route.line for route in pipe_routes])
        crossings = map(self._crossing, hits, dike_routes, sections, pipe_routes, profiles)
        return [self._bores.added_to(crossing, hit.pipe_part) for crossing, hit in zip(crossings, hits)]

    def _read_pipes(self, parts: Iterable[int]) -> None:
        if ids := set(self.pipes.feature_ids[list(parts)].tolist()) - self._pipe_attributes.keys():
            self._pipe_attributes.update(read_pipes(self.setup.pipes, self.setup.pipe_mapping, ids))

    def _read_dikes(self, parts: Iterable[int]) -> None:
        if ids := set(self.dikes.feature_ids[list(parts)].tolist()) - self._dike_attributes.keys():
            self._dike_attributes.update(read_dikes(self.setup.dikes, self.setup.dike_mapping, ids))

    def _short_m(self, hit: Hit) -> float:
        """By how much the pipe's feature stops short of the dike line; negative where it passes."""
        return hit.sine * max(-hit.pipe_station_m, hit.pipe_station_m - float(self.pipes.lengths_m[hit.pipe_part]))

    def _is_left_to_next_feature(self, hit: Hit) -> bool:
        """Where a connected feature goes on from an end that stops short, that feature crosses or turns away."""
        if self._short_m(hit) < PIPE_GAP_M:
            return False
        is_start = hit.pipe_station_m < 0
        end_m = 0.0 if is_start else float(self.pipes.lengths_m[hit.pipe_part])
        legs = self.pipe_router.route(hit.pipe_part, end_m, PIPE_GAP_M * is_start, PIPE_GAP_M * (not is_start)).legs
        return any(leg.part is not None and abs(leg.station_m) < 1e-6 for leg in legs)

    def _once_per_joint(self, hits: list[Hit]) -> list[Hit]:
        """Two features of the same pipe that meet on the dike line make one crossing."""
        kept: list[Hit] = []
        at_ends: list[Hit] = []
        for hit in hits:
            if self._short_m(hit) > -PIPE_GAP_M:
                if any(self._is_same_crossing(hit, other) for other in at_ends[-4:]):
                    continue
                at_ends.append(hit)
            kept.append(hit)
        return kept

    def _is_same_crossing(self, hit: Hit, other: Hit) -> bool:
        near = hit.dike_part == other.dike_part and abs(hit.dike_station_m - other.dike_station_m) < 2 * PIPE_GAP_M
        if not (near and self.pipe(hit.pipe_part).same_pipe_as(self.pipe(other.pipe_part))):
            return False
        legs = self.pipe_router.route(other.pipe_part, other.pipe_station_m, 1.0, 1.0).legs
        depths = [self.pipe(each.pipe_part).values.get("cover_m") for each in (hit, other)]
        is_alike = depths[0] == depths[1] and not self.pipe(hit.pipe_part).is_built_unlike(self.pipe(other.pipe_part))
        return is_alike and any(leg.part == hit.pipe_part for leg in legs)

    def _dike_route(self, hit: Hit) -> Route:
        reach_m = _DIKE_REACH_M + (_FURTHEST_M if hit.sine < _SLANTING_BELOW else self._margin_m)
        return self.dike_router.route(hit.dike_part, hit.dike_station_m, reach_m, reach_m)

    def _beside(self, hit: Hit, dike: Polyline, pipe: Polyline) -> Polyline:
        """The part of the dike's route that a crossing keeps, with one vertex at each joint."""
        keep = np.append(True, dike.stations_m[1:] - dike.stations_m[:-1] > 2 * JOINT_STEP_M)
        if hit.sine < _SLANTING_BELOW:
            probes_m = _PROBES_M.clip(pipe.stations_m[0], pipe.stations_m[-1])
            beside_m = dike.locate(pipe.points_at(probes_m))[0]
            reach_m = _DIKE_REACH_M / 2 + self._margin_m
            first, last = dike.stations_m.searchsorted((beside_m.min() - reach_m, beside_m.max() + reach_m))
            keep[: max(first - 2, 0)] = keep[last + 2 :] = False
        return Polyline(dike.xy[keep], dike.stations_m[keep])

    def _pipe_route(self, hit: Hit, section: CrossSection, dike_route: Route) -> Route:
        shape = section.shape
        bodies = [toe.distance_m + 4 * (shape.crest_level_m - toe.level_m) for toe in (shape.left, shape.right)]
        bodies += [shape.left.distance_m, shape.right.distance_m]
        dike = self.dike(hit.dike_part).values
        body_m = max([_LEAST_BODY_M, *(body for body in bodies if not isnan(body))])
        body_m = max(body_m, dike.get("width_m", 0.0) / 2) + 4 * dike.get("height_m", 0.0)
        across_m = body_m + _longest_crater_m(self.pipe(hit.pipe_part)) + self._margin_m
        reaches_m = [min(across_m / max(hit.sine, _SLANTING_BELOW), _FURTHEST_M)] * 2
        if hit.sine < _SLANTING_BELOW:  # a slight bend in the dike then keeps the pipe near it for much longer
            line = self.pipe_router.route(hit.pipe_part, hit.pipe_station_m, _FURTHEST_M, _FURTHEST_M).line
            clear_m = _PROBES_M[np.abs(dike_route.line.locate(line.points_at(_PROBES_M))[1]) > across_m]
            reaches_m = [float(side[side > 0].min(initial=_FURTHEST_M)) for side in (-clear_m, clear_m)]
        own_m = hit.pipe_station_m, float(self.pipes.lengths_m[hit.pipe_part]) - hit.pipe_station_m
        back_m, ahead_m = (max(reach_m, min(end_m, _LONGEST_FEATURE_M)) for reach_m, end_m in zip(reaches_m, own_m))
        return self.pipe_router.route(hit.pipe_part, hit.pipe_station_m, back_m, ahead_m)

    def _crossing(
        self, hit: Hit, dike_route: Route, section: CrossSection, pipe_route: Route, profile: Profile | None
    ) -> Crossing:
        pipe, dike = self.pipe(hit.pipe_part), self.dike(hit.dike_part)
        depth, notes = depth_of(self.setup, self.pipes, self._pipe_attributes, hit.pipe_part, pipe_route)
        if hit.along_m:
            text = Text("The pipe runs along the dike line for {length:.0f} m: it is no crossing.", length=hit.along_m)
            notes.append(Note(NoteKind.OBSTACLE, text))
        if (short_m := self._short_m(hit)) >= PIPE_GAP_M:
            text = Text("The pipe's line stops {gap:.2f} m short of the dike line, and is taken to cross.", gap=short_m)
            notes.append(Note(NoteKind.WARNING, text))
        for part in hit.other_dike_parts:
            notes += self.dike(part).notes
        return Crossing(
            pipe.id,
            dike.id,
            self.crs.authid(),
            section.point,
            section.across,
            _angle_deg(pipe_route, section),
            self._beside(hit, dike_route.line, pipe_route.line),
            pipe_route.line,
            (-hit.pipe_station_m, float(self.pipes.lengths_m[hit.pipe_part]) - hit.pipe_station_m),
            self._joints(hit, pipe_route),
            section.profile,
            profile,
            section.shape,
            depth,
            self._soundings.nearest(section.point),
            inputs={**pipe.inputs, **self._strictest_dike_inputs(hit)},
            defaults=self._defaults,
            notes=(*pipe.notes, *dike.notes, *notes, *self._remarks),
        )

    def _strictest_dike_inputs(self, hit: Hit) -> dict[str, float]:
        """At a joint between sections, each value is the stricter of the two."""
        inputs = dict(self.dike(hit.dike_part).inputs)
        for part in hit.other_dike_parts:
            for path, value in self.dike(part).inputs.items():
                stricter = min if path == "dike.importance_factor" else max
                inputs[path] = stricter(inputs.get(path, value), value)
        return inputs

    def _joints(self, hit: Hit, route: Route) -> tuple[Joint, ...]:
        own, ids = self.pipe(hit.pipe_part), self.pipes.feature_ids
        joints = []
        for station_m, part in route.legs:
            if part is None:
                joints.append(Joint(station_m, None))
            elif ids[part] != ids[hit.pipe_part]:
                other = self.pipe(part)
                differs = not own.same_pipe_as(other) or own.is_built_unlike(other)
                joints.append(Joint(station_m, other.id, differs, other.values.get("cover_m")))
        return tuple(joints)


@contextmanager
def _collecting_by_hand() -> Iterator[Callable[[], object]]:
    """Python's own garbage collection would go over all results again and again: an eighth of a large run."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield lambda: gc.collect(0)
    finally:
        if was_on:
            gc.enable()


def _longest_crater_m(pipe: Attributes) -> float:
    """No more than a generous guess, of how far to follow the pipe."""
    head_m = pressure_head(max(pipe.values.get("design_pressure_bar", 0.0), 0.0), 1000.0)
    diameter_m = max(pipe.values.get("outer_diameter_mm", 0.0), 0.0) / 1000
    return float(2 * crater_half_width(pressure_measure(head_m, diameter_m)))


def _angle_deg(pipe_route: Route, section: CrossSection) -> float:
    (x0, y0), (x1, y1) = map(pipe_route.line.point_at, _DIRECTION_M)
    across = (x1 - x0) * section.across[0] + (y1 - y0) * section.across[1]
    along = (x1 - x0) * section.across[1] - (y1 - y0) * section.across[0]
    return round(degrees(atan2(abs(across), abs(along))), 6) if hypot(across, along) else 0.0
