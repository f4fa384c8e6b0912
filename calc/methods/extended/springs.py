"""The soil at a station: its loads on the ring, and its four bilinear springs."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.polyline import Array
from ...mechanics import loads
from ...mechanics.beam import Bed, Springs
from ...mechanics.bearing import work_out_bearing_capacity
from ...mechanics.formulas import SOIL_LOAD_FACTOR, earth_pressure_ratio
from ...mechanics.pipe import Pipe
from ...mechanics.soil import Soil
from ...model.sheet import Sheet
from ...model.terms import Number
from ...model.text import Text
from ..trench.formulas import mobilising_displacement
from ..trench.inputs import BACKFILL_MODULUS
from ..trench.method import work_out_real_load
from .sheets import BeamSheet, StationSheet
from .soils import Surroundings

SIDEWAYS_SHARE = 0.7  # of the vertical bedding constant (Flexwell report, 4.1)
SLIP_MM = 5.0  # at which the friction is reached (after ALA 2001)
_HELD = 1e6  # times the friction's stiffness: the pipe goes on beyond the model


class Factors(NamedTuple):
    """The high case multiplies by them and the low case divides. These are the defaults of Ple4Win."""

    down: float = 2.0
    up: float = 1.4
    sideways: float = 1.7
    bearing: float = 2.0
    passive: float = 1.5
    friction: float = 1.375
    slip: float = 1.6  # the other way round: the high case is the stiff one


class Place(NamedTuple):
    """Mean values: loads and capacities in N/mm of pipe, stiffnesses in N/mm²."""

    neutral: Number
    real: Number
    traffic: Number
    down: Number
    up: Number
    sideways: Number
    bearing: Number
    passive: Number
    friction: Number

    def scaled(self, power: int) -> Place:
        """-1 gives the low case and 1 the high one."""
        factors = Factors()._asdict()
        return self._replace(**{name: getattr(self, name) * factors[name] ** power for name in self._fields[3:]})

    def bed(self, power: int) -> Bed:
        """In kN and m."""
        soil = self.scaled(power)
        along, friction = soil.friction / (SLIP_MM / 1000) * Factors().slip ** power, soil.friction.copy()
        along[[0, -1]], friction[[0, -1]] = along[[0, -1]] * _HELD, np.inf
        return Bed(
            Springs.both_ways(along, friction),
            Springs.both_ways(1000 * soil.sideways, soil.passive),
            Springs(1000 * soil.down, 1000 * soil.up, soil.bearing, soil.passive),
        )


def sand_displacement(outer_mm: Number, backfill_modulus_mpa: Number, cover_m: Number) -> Number:
    """z_max in sand, in m."""
    outer_m = outer_mm / 1000
    return 0.2 * outer_m / (np.sqrt(backfill_modulus_mpa) * np.sqrt(cover_m / outer_m))


def axial_friction(outer_mm: Number, vertical_kpa: Number, friction_deg: Number) -> Number:
    """In N/mm of pipe."""
    mean_kpa = vertical_kpa * (1 + earth_pressure_ratio(friction_deg)) / 2
    return np.pi * outer_mm / 1000 * mean_kpa * np.tan(np.radians(2 * friction_deg / 3))


def work_out_place(
    sheet: Sheet, pipe: Pipe, bed_path: str, heaviest_path: str, burial: loads.Burial, deepest_m: float
) -> Place:
    """A typed traffic load holds for the greatest cover, `deepest_m`; elsewhere only where it is the greater."""
    step, outer, bed = sheet.step, pipe.section.outer_mm, Soil(sheet, bed_path)
    sheet.heading(Text("Soil and traffic loads"))
    cover = step("cover_m", "h", Text("Cover"), burial.cover_m, "m")
    dry_cover = step("load.dry_cover_m", "H_d", Text("Cover above the groundwater"), burial.dry_cover_m, "m")
    burial = burial._replace(cover_m=cover, dry_cover_m=dry_cover)
    neutral = loads.work_out_neutral_load(sheet, Soil(sheet, heaviest_path), burial, outer)
    passive = loads.work_out_passive_load(sheet, neutral, cover, outer)
    bedding = bed.given("bedding_mean_n_mm3")
    least_bedding = bed.given("bedding_min_n_mm3") if bed.has("bedding_min_n_mm3") else bedding
    real = work_out_real_load(sheet, outer, least_bedding, neutral, passive, cover)
    is_deepest = cover > 0.95 * deepest_m
    traffic = loads.work_out_traffic_load(sheet, "installation", cover, outer, bool(np.all(is_deepest)))
    if np.any(is_deepest) and not np.all(is_deepest):
        traffic = np.where(is_deepest, loads.work_out_traffic_load(sheet, "installation", cover, outer), traffic)
    bearing = work_out_bearing_capacity(sheet, bed, outer, cover, dry_cover)

    sheet.heading(Text("Springs, mean values"))
    down = step("spring.down_mpa", "k_down", Text("Spring downwards"), bedding * outer, "N/mm²")
    rise = (sand_displacement if bed.is_sand else mobilising_displacement)(outer, sheet.number(BACKFILL_MODULUS), cover)
    rise = step("spring.rise_m", "z_up", Text("Rise at which the passive load is reached"), rise, "m")
    up = (passive.load_n_mm - neutral.load_n_mm) / (1000 * rise)
    up = step("spring.up_mpa", "k_up", Text("Spring upwards"), up, "N/mm²")
    sideways = step("spring.sideways_mpa", "k_side", Text("Spring sideways"), SIDEWAYS_SHARE * down, "N/mm²")
    friction = axial_friction(outer, neutral.pressure_kpa / SOIL_LOAD_FACTOR, bed.for_resistance("friction_angle_deg"))
    friction = step("spring.friction_n_mm", "W", Text("Friction along the pipe"), friction, "N/mm")
    return Place(neutral.load_n_mm, real, traffic, down, up, sideways, bearing, passive.load_n_mm, friction)


def places_along(sheet: BeamSheet, pipe: Pipe, around: Surroundings, deepest_m: float) -> Place:
    table: Array = np.empty((len(Place._fields), len(around.bed)))
    for bed, heaviest, where in around.groups():
        place = work_out_place(StationSheet(sheet), pipe, bed, heaviest, around.burial(where), deepest_m)
        table[:, where] = np.broadcast_arrays(*place)
    return Place(*table)
