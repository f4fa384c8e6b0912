"""Many existing pipes at once, as columns. It gives the numbers of `assess`, without a case for each pipe."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...model.text import Text
from . import tables
from .register import Pipe
from .stresses import Situation, cautions, each_situation, respond


class Surroundings(NamedTuple):
    """An entry for each pipe."""

    soils: Sequence[tuple[str, ...]]  # all that it runs through
    settlement_mm: np.ndarray
    groundwater_depth_m: np.ndarray
    road_class: Sequence[str]
    road_distance_m: np.ndarray


class NetworkStresses:
    """For each pipe, what its worst soil gives. A pipe with problems or without a cover has NaN."""

    def __init__(
        self, pipes: Sequence[Pipe], cover_m: np.ndarray, around: Surroundings, settlement_distance_m: float
    ) -> None:
        count = len(pipes)
        self.utilisation, self.stress_mpa, self.rotation_deg = (np.full(count, np.nan) for _ in range(3))
        self.soil = np.full(count, None, object)
        self.cautions: dict[int, dict[Text, None]] = defaultdict(dict)  # ordered sets
        self._groups = list(_alike(pipes, cover_m, around, settlement_distance_m))
        for rows, soil, situation in self._groups:
            with np.errstate(all="ignore"):
                found = respond(situation)
                for caution, where in cautions(situation, found):
                    for row in rows[where].tolist():
                        self.cautions[row][caution] = None
            worse = ~(found.utilisation <= self.utilisation[rows])
            self.utilisation[rows[worse]] = found.utilisation[worse]
            self.stress_mpa[rows[worse]] = found.stress_mpa[worse]
            self.soil[rows[worse]] = soil
            rotation = np.where(np.isfinite(situation.joint_spacing_m), found.rotation_deg, np.nan)
            self.rotation_deg[rows] = np.fmax(self.rotation_deg[rows], rotation)

    def places(self) -> dict[int, tuple[Situation, ...]]:
        """For each pipe that has a stress, what `probability.estimate` takes."""
        places: dict[int, tuple[Situation, ...]] = {}
        for rows, _, situation in self._groups:
            for row, place in zip(rows.tolist(), each_situation(situation, len(rows))):
                places[row] = (*places.get(row, ()), place)
        return places


def _alike(
    pipes: Sequence[Pipe], cover_m: np.ndarray, around: Surroundings, settlement_distance_m: float
) -> Iterator[tuple[np.ndarray, str, Situation]]:
    """The rows of each material in each soil, with that soil and their situation."""
    groups = defaultdict(list)
    for row, (pipe, soils, has_cover) in enumerate(zip(pipes, around.soils, (cover_m > 0).tolist())):
        if has_cover and not pipe.problems:
            for soil in soils:
                groups[pipe.material, soil].append(row)
    wheel_kn = np.array([tables.ROADS[name].axle_load_kn / 2 for name in around.road_class])
    for (name, soil), members in groups.items():
        rows, material, ground = np.array(members), tables.MATERIALS[name], tables.GROUNDS[soil]
        columns = Pipe._make(zip(*(pipes[row] for row in members)))
        situation = Situation(
            outer_m=np.array(columns.outer_mm) / 1000,
            wall_m=np.array(columns.wall_mm) / 1000,
            wall_loss_m=np.array(columns.wall_loss_mm) / 1000,
            pipe_weight_kn_m3=tables.unit_weight(material.density_kg_m3),
            long_modulus_mpa=material.long_modulus_mpa,
            short_modulus_mpa=material.short_modulus_mpa,
            long_strength_mpa=material.long_strength_mpa,
            short_strength_mpa=material.short_strength_mpa,
            poisson_ratio=material.poisson_ratio,
            rerounds=material.rerounds,
            joint_spacing_m=np.array(columns.joint_spacing_m),
            allowed_rotation_deg=tables.ALLOWED_ROTATION_DEG,
            pressure_mpa=np.array(columns.pressure_bar) / 10,
            contents_kn_m3=np.where(columns.holds_gas, 0.0, tables.WATER_KN_M3),
            cover_m=cover_m[rows],
            groundwater_depth_m=around.groundwater_depth_m[rows],
            dry_weight_kn_m3=tables.unit_weight(ground.dry_density_kg_m3),
            wet_weight_kn_m3=tables.unit_weight(ground.wet_density_kg_m3),
            friction_angle_deg=ground.friction_angle_deg,
            soil_family=ground.family,
            settlement_m=around.settlement_mm[rows] / 1000,
            settlement_distance_m=settlement_distance_m,
            wheel_kn=wheel_kn[rows],
            road_distance_m=around.road_distance_m[rows],
        )
        yield rows, soil, situation
