"""The ground along a bore line: its surface, its layers and its water, at every station."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import nan
from typing import NamedTuple

import numpy as np

from ...catalogue.constants import WATER_WEIGHT_KN_M3
from ...catalogue.soils import SOILS, SoilKind, SoilRow
from ...geometry.polyline import Array
from ...model.sheet import Sheet, Unassessable
from ...model.text import Text
from .bore import Layer
from .line_inputs import PROPERTIES, SOIL_LABELS, UNKNOWN
from .paths import LAYERS, SOUNDING, SOUNDING_DISTANCE

FILL_WEIGHT_KN_M3 = 19.0  # the dike clay of the Lottum report
_UNKNOWN_SOIL = SoilKind(
    SOIL_LABELS[UNKNOWN],
    UNKNOWN,
    SOILS["peat"].softest,
    SOILS["sand"].stiffest._replace(dry_weight_kn_m3=FILL_WEIGHT_KN_M3, wet_weight_kn_m3=FILL_WEIGHT_KN_M3),
)


class Properties(NamedTuple):
    """An entry for each layer."""

    dry_weight_kn_m3: Array
    wet_weight_kn_m3: Array
    modulus_mpa: Array
    friction_angle_deg: Array
    cohesion_kpa: Array
    undrained_strength_kpa: Array


class SoilTable(NamedTuple):
    """The layers as the user gave them. The last two are NaN where they were left empty."""

    kinds: tuple[str, ...]
    families: Array
    entry_tops_m: Array
    exit_tops_m: Array
    for_loads: Properties
    for_resistance: Properties
    poisson_ratio: Array
    head_m: Array

    def tops_at(self, shares: Array) -> Array:
        """Shape (stations, layers), at shares of the bore's length."""
        return self.entry_tops_m + shares[:, None] * (self.exit_tops_m - self.entry_tops_m)

    def with_unknown_as(self, kind: str) -> SoilTable:
        """With the resistance of another soil in the unknown layers."""
        soil, unknown = SOILS[kind], self.families == UNKNOWN
        values = np.where(unknown, np.array(soil.stiffest, float)[:, None], self.for_resistance)
        return self._replace(families=np.where(unknown, soil.family, self.families), for_resistance=Properties(*values))


def read_soil_table(sheet: Sheet) -> SoilTable:
    """Without layers there is one of unknown soil."""
    rows = sheet.rows(LAYERS)
    kinds = tuple(sheet.option(f"{row}.kind") for row in rows) or (UNKNOWN,)
    soils = [SOILS.get(kind, _UNKNOWN_SOIL) for kind in kinds]

    def typed(name: str) -> Array:
        paths = [f"{row}.{name}" for row in rows]
        return np.array([sheet.option(path) if sheet.has(path) else nan for path in paths] or [nan])

    def filled(catalogue: list[SoilRow]) -> Properties:
        return Properties(*np.where(np.isnan(given), np.array(catalogue, float).T, given))

    given = np.array([typed(name) for name in PROPERTIES])
    entry_tops = np.array([sheet.option(f"{row}.top_level_m") for row in rows] or [0.0])
    exit_tops = typed("top_level_exit_m")
    exit_tops = np.where(np.isnan(exit_tops), entry_tops, exit_tops)
    for above in np.flatnonzero((np.diff(entry_tops) > 0) | (np.diff(exit_tops) > 0)):
        reason = Text(
            "Soil layer {number} starts above the layer before it. List them top down.", number=int(above) + 2
        )
        raise Unassessable(reason, f"{rows[above + 1]}.top_level_m")

    if np.isnan(given[:-1]).any() and rows:
        text = Text("A layer takes its kind's stiffest row for the loads, and its softest for the mud pressure.")
        sheet.assume(text, LAYERS)
    if sheet.has(SOUNDING) and sheet.has(SOUNDING_DISTANCE):
        text = Text(
            "The layers are those of sounding {name}, {distance:.0f} m away, and run level along the whole bore.",
            name=sheet.option(SOUNDING),
            distance=sheet.option(SOUNDING_DISTANCE),
        )
        sheet.assume(text, LAYERS)
    if UNKNOWN in kinds:
        sheet.assume(Text("Unknown soil weighs 19 kN/m³ for the loads, and is soft peat for the mud pressure."), LAYERS)
    return SoilTable(
        kinds,
        np.array([soil.family for soil in soils]),
        entry_tops,
        exit_tops,
        filled([soil.stiffest for soil in soils]),
        filled([soil.softest for soil in soils]),
        typed("poisson_ratio"),
        typed("head_level_m"),
    )


@dataclass(frozen=True, eq=False)
class Strata:
    """Methods take a level for each station."""

    table: SoilTable
    stations_m: Array
    ground_m: Array
    water_m: Array

    @cached_property
    def tops_m(self) -> Array:
        """Shape (stations, layers). The ground cuts the layers off, and the first reaches up to it."""
        tops = np.minimum(self.table.tops_at(self.stations_m / self.stations_m[-1]), self.ground_m[:, None])
        tops[:, 0] = self.ground_m
        return tops

    @cached_property
    def bottoms_m(self) -> Array:
        return np.column_stack((self.tops_m[:, 1:], np.full(len(self.stations_m), -np.inf)))

    @cached_property
    def is_cohesive(self) -> Array:
        return self.table.families != "sand"

    def is_unknown_at(self, levels_m: Array) -> Array:
        return self.table.families[self.layer_at(levels_m)] == UNKNOWN

    def layer_at(self, levels_m: Array) -> Array:
        """Above the ground it is the layer at the surface."""
        return (self.bottoms_m >= np.minimum(levels_m, self.ground_m)[:, None]).sum(axis=1)

    def thickness_above(self, levels_m: Array) -> Array:
        """Of each layer, shape (stations, layers)."""
        return np.maximum(self.tops_m - np.maximum(self.bottoms_m, levels_m[:, None]), 0.0)

    def weight_above(self, levels_m: Array, soil: Properties) -> Array:
        """In kN/m², without water that stands on the ground."""
        dry = self.thickness_above(np.maximum(levels_m, self.water_m))
        return dry @ soil.dry_weight_kn_m3 + (self.thickness_above(levels_m) - dry) @ soil.wet_weight_kn_m3

    def pore_pressure(self, levels_m: Array) -> Array:
        """In kN/m²."""
        head_m = self.table.head_m[self.layer_at(levels_m)]
        return WATER_WEIGHT_KN_M3 * np.maximum(np.where(np.isnan(head_m), self.water_m, head_m) - levels_m, 0.0)

    @cached_property
    def standing_water_kpa(self) -> Array:
        return WATER_WEIGHT_KN_M3 * np.maximum(self.water_m - self.ground_m, 0.0)

    def layers(self) -> tuple[Layer, ...]:
        columns = zip(self.table.kinds, self.table.families.tolist(), self.tops_m.T)
        return tuple(Layer(kind, family, SOIL_LABELS[kind], tops) for kind, family, tops in columns)
