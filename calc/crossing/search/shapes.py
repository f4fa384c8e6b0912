"""The dike's profile and shape at places along its line, from the terrain and from toe lines."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import inf, nan
from typing import NamedTuple

import numpy as np

from ...dike.alongside.toe_lines import TOE_LINE_REACH_M
from ...dike.toes import NEIGHBOUR_SHIFTS_M, Toes, detect_dikes
from ...geometry.contacts import find_contacts
from ...geometry.lines import Lines
from ...geometry.polyline import Array, Polyline
from ...model.inputs import Origin
from ..crossing import DikeShape, Profile, Toe

PROFILE_REACH_M = 100.0
_CHORD_M = 2.0  # to each side; the direction over that length is not thrown by one untidy vertex
_STATIONS_M = np.add.outer(NEIGHBOUR_SHIFTS_M, (-_CHORD_M, 0.0, _CHORD_M)).ravel()
_MIDDLE = len(NEIGHBOUR_SHIFTS_M) // 2


class CrossSection(NamedTuple):
    point: tuple[float, float]
    across: tuple[float, float]
    profile: Profile | None
    shape: DikeShape


class Terrain(NamedTuple):
    sample: Callable[[Array], Array]  # the levels at points of shape (n, 2); NaN in holes and outside
    cell_m: float


class ShapeFinder:
    def __init__(self, terrain: Terrain | None, toe_lines: Sequence[Lines]) -> None:
        self.terrain, self.toe_lines = terrain, toe_lines
        self.step_m = 0.5 if terrain is not None and terrain.cell_m < 0.75 else 1.0

    @property
    def has_layers(self) -> bool:
        return self.terrain is not None or bool(self.toe_lines)

    def cross_sections(self, dike_lines: Sequence[Polyline]) -> list[CrossSection]:
        """Square to each line, at its station 0."""
        if not dike_lines:
            return []
        places = np.array([line.points_at(_STATIONS_M) for line in dike_lines]).reshape(len(dike_lines), -1, 3, 2)
        chords = places[:, :, 2] - places[:, :, 0]
        across = chords[..., ::-1] * (1, -1) / np.maximum(np.hypot(chords[..., :1], chords[..., 1:]), 1e-9)
        points = places[:, :, 1]
        profiles, shapes = self._from_terrain(points, across)
        points, across = points[:, _MIDDLE], across[:, _MIDDLE]
        if self.toe_lines:
            shapes = list(map(_with_toe_lines, shapes, profiles, self._toe_line_distances(points, across).tolist()))
        return list(map(CrossSection, map(tuple, points.tolist()), map(tuple, across.tolist()), profiles, shapes))

    def profiles_along(self, lines: Sequence[Polyline]) -> list[Profile | None]:
        if self.terrain is None or not lines:
            return [None] * len(lines)
        step_m = self.step_m
        stations = [
            np.arange(line.stations_m[0] // step_m + 1, line.stations_m[-1] / step_m) * step_m for line in lines
        ]
        points = np.empty((sum(map(len, stations)), 2))
        ends = np.cumsum([len(along) for along in stations]).tolist()
        for line, along, end in zip(lines, stations, ends):
            for axis in (0, 1):
                points[end - len(along) : end, axis] = np.interp(along, line.stations_m, line.xy[:, axis])
        levels = self.terrain.sample(points).astype(float)
        return [Profile(float(along[0]), step_m, levels[end - len(along) : end]) for along, end in zip(stations, ends)]

    def _from_terrain(self, points: Array, across: Array) -> tuple[Sequence[Profile | None], list[DikeShape]]:
        if self.terrain is None:
            return [None] * len(points), [DikeShape()] * len(points)
        offsets_m = np.linspace(-PROFILE_REACH_M, PROFILE_REACH_M, round(2 * PROFILE_REACH_M / self.step_m) + 1)
        xy = np.stack([points[..., axis, None] + across[..., axis, None] * offsets_m for axis in (0, 1)])
        levels_m = self.terrain.sample(xy.reshape(2, -1).T).reshape(xy.shape[1:])
        found = detect_dikes(offsets_m, levels_m, self.terrain.cell_m)
        crests = found.crest_offset_m.tolist(), found.crest_level_m.tolist()
        shapes = list(map(DikeShape, *crests, _each(found.left), _each(found.right)))
        return [Profile(-PROFILE_REACH_M, self.step_m, row) for row in levels_m[:, _MIDDLE].astype(float)], shapes

    def _toe_line_distances(self, points: Array, across: Array) -> Array:
        """Shape (n, 2): to the nearest toe line on the left and on the right, or infinite."""
        rays = Lines.of_segments(points - TOE_LINE_REACH_M * across, points + TOE_LINE_REACH_M * across)
        distances_m = np.full((len(points), 2), inf)
        for toe_lines in self.toe_lines:
            contacts = find_contacts(rays, toe_lines)
            offsets_m = (contacts.start_m + contacts.end_m) / 2 - TOE_LINE_REACH_M
            np.minimum.at(distances_m, (contacts.part, (offsets_m > 0).astype(int)), np.abs(offsets_m))
        return distances_m


def _each(toes: Toes) -> list[Toe]:
    columns = toes.distance_m.tolist(), toes.level_m.tolist(), toes.confidence.tolist(), toes.doubt.tolist()
    return [
        Toe(distance, level, Origin.TERRAIN, confidence, doubt) for distance, level, confidence, doubt in zip(*columns)
    ]


def _with_toe_lines(shape: DikeShape, profile: Profile | None, distances_m: list[float]) -> DikeShape:
    def toe(found: Toe, distance_m: float, sign: int) -> Toe:
        if distance_m == inf:
            return found
        return Toe(distance_m, nan if profile is None else float(profile.level_at(sign * distance_m)), Origin.LAYER)

    return shape._replace(left=toe(shape.left, distances_m[0], -1), right=toe(shape.right, distances_m[1], 1))
