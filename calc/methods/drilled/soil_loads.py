"""The loads and springs of layered soil along a bore line: chapter 4 of the Flexwell report, without factors."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...catalogue.constants import WATER_WEIGHT_KN_M3
from ...catalogue.inputs.dike import RAISE
from ...catalogue.inputs.ground import SUPPORT_ANGLE
from ...geometry.polyline import Array
from ...mechanics import bearing
from ...mechanics.formulas import SOIL_LOAD_FACTOR, earth_pressure_ratio, passive_pressure
from ...mechanics.pipe import Pipe
from ...mechanics.soil import bedding_from_modulus
from ...model.sheet import Sheet
from ...model.terms import plain
from ...model.text import Text
from . import formulas, mud
from .line_inputs import SOIL_LABELS
from .paths import VERTICALS
from .route import Route
from .strata import FILL_WEIGHT_KN_M3, Strata

# The Flexwell report.
_MODULUS_FACTOR, _BEDDING_FACTOR = 1.25, 1.6
_HORIZONTAL_BEDDING_SHARE = 0.7
_MUD_FRICTION_DEG, _MUD_BEDDING_KN_M3 = 15.0, 500.0
_COMPRESSION_INDEX, _RELATIVE_DISPLACEMENT_M = 6.0, 0.01
_ARCHES_FROM_WIDTHS = 8
_ARCHING_ALLOWANCE_KPA = 1.0  # our formula is at most this much under the printed values


class SoilLoads(NamedTuple):
    """An entry for each station. A planned raise is in the cover and the weight."""

    cover_m: Array
    weight_kpa: Array
    water_kpa: Array  # the pore pressure, less that of water standing on the ground
    water_head_m: Array
    friction_deg: Array
    reduced_kpa: Array
    arched_kpa: Array  # the reduced load that the checks take, without its factor
    is_raised: Array
    bedding_n_mm3: Array
    design_bedding_n_mm3: Array


def work_out_soil_loads(sheet: Sheet, route: Route, pipe: Pipe) -> SoilLoads:
    strata, outer_m = route.heaviest, plain(pipe.section.outer_mm) / 1000
    soil, top_m = strata.table.for_loads, route.bore.axis_levels_m + outer_m / 2
    raise_m = _raise(sheet, route)
    cover_m = np.maximum(strata.ground_m - top_m, 0.0) + raise_m
    weight = strata.weight_above(top_m, soil) + FILL_WEIGHT_KN_M3 * raise_m
    pore, phreatic = strata.pore_pressure(top_m), WATER_WEIGHT_KN_M3 * np.maximum(strata.water_m - top_m, 0.0)
    water = np.clip(np.minimum(pore, phreatic) - strata.standing_water_kpa, 0.0, weight)

    touched = np.array([strata.layer_at(top_m - share * outer_m) for share in (0.0, 0.5, 1.0)])
    friction, support = strata.table.for_resistance.friction_angle_deg, sheet.option(SUPPORT_ANGLE)
    stiffness = plain(pipe.modulus_mpa * pipe.section.inertia_mm4)

    def bedding(modulus_mpa: Array) -> Array:
        by_layer = bedding_from_modulus(modulus_mpa, friction, support, 1000 * outer_m, stiffness)
        return by_layer[touched].max(axis=0)

    reduced, unarched_m = _arching(strata, top_m, cover_m, weight - water, outer_m)
    # The soil up to where the arch starts always rests on the pipe, so the load makes no jump there.
    full = weight - water / SOIL_LOAD_FACTOR
    loads = SoilLoads(
        cover_m,
        weight,
        water,
        np.maximum(pore, phreatic) / WATER_WEIGHT_KN_M3,
        soil.friction_angle_deg[touched].max(axis=0),
        reduced,
        np.fmin(np.maximum(reduced + _ARCHING_ALLOWANCE_KPA, full * unarched_m / cover_m), full),
        np.broadcast_to(raise_m, cover_m.shape) > 0,
        bedding(soil.modulus_mpa),
        _BEDDING_FACTOR * bedding(_MODULUS_FACTOR * soil.modulus_mpa),
    )
    _report(sheet, route, loads, outer_m)
    return loads


def _raise(sheet: Sheet, route: Route) -> Array:
    """Over the whole width of the dike; everywhere if its place is not known."""
    if not sheet.has(RAISE):
        return 0.0
    text = Text("The raise weighs 19 kN/m³. It adds to the loads in service, but not to the cover against a blow-out.")
    sheet.assume(text, RAISE)
    return sheet.option(RAISE) * (1.0 if route.bore.dike_m is None else route.within(route.bore.dike_m))


def _arching(strata: Strata, top_m: Array, cover_m: Array, neutral_kpa: Array, outer_m: float) -> tuple[Array, Array]:
    """The reduced load, in kN/m², and the cover from which it counts (derived: the report prints only results)."""
    soil, thickness = strata.table.for_resistance, strata.thickness_above(top_m)
    friction, cohesion = (
        thickness @ values / thickness.sum(axis=1) for values in (soil.friction_angle_deg, soil.cohesion_kpa)
    )
    width_m = outer_m / 2 + outer_m * np.tan(np.radians(45 - friction / 2))
    grip = earth_pressure_ratio(friction) * np.tan(np.radians(friction))
    arched = width_m * (neutral_kpa / cover_m - cohesion / width_m) / grip * (1 - np.exp(-grip * cover_m / width_m))
    carried = 2 * width_m * (neutral_kpa - np.maximum(arched, 0.0))
    deepest_m = np.where(strata.is_cohesive, strata.bottoms_m, np.inf).min(axis=1)
    # Compressible soil creeps, which takes back part of what the arch carries.
    soft_m = np.clip(strata.ground_m - deepest_m, cover_m, 1000.0)
    movement_m = _RELATIVE_DISPLACEMENT_M + carried / (2 * width_m * _MUD_BEDDING_KN_M3)
    creep = width_m * (3 * soft_m - 2 * cover_m) * np.log(np.maximum(cover_m, 1.0))
    carried = 0.9 * carried / (1 + creep / (2 * _COMPRESSION_INDEX * soft_m * movement_m))
    from_m = _ARCHES_FROM_WIDTHS * width_m
    return np.where(cover_m > from_m, neutral_kpa - carried / (2 * width_m), neutral_kpa), from_m


def _passive(sheet: Sheet, route: Route, loads: SoilLoads, outer_m: float) -> Array:
    """In kN/m², capped by the pressure at which a hole of the pipe's size would burst."""
    strata = route.heaviest
    soil, layer = strata.table.for_loads, strata.layer_at(route.bore.axis_levels_m)
    neutral, friction, cohesion = (
        loads.weight_kpa - loads.water_kpa,
        soil.friction_angle_deg[layer],
        soil.cohesion_kpa[layer],
    )
    poisson = mud.soil_poisson_ratio(sheet.option("edition"), ~strata.is_cohesive[layer], friction)
    mean = neutral * (1 + earth_pressure_ratio(friction)) / 2
    strain = formulas.yield_strain(mean, friction, cohesion, formulas.shear_modulus(soil.modulus_mpa[layer], poisson))
    expansion = (outer_m / (outer_m + 2 * loads.cover_m)) ** 2 + strain
    cap = formulas.drained_pressure(formulas.yield_pressure(mean, friction, cohesion), friction, cohesion, expansion, 0)
    return np.minimum(passive_pressure(neutral, loads.cover_m, 1000 * outer_m), cap)


def _bearing(route: Route, loads: SoilLoads, outer_m: float) -> Array:
    """The drained capacity, in kN/m², of the layer under the pipe, as for a jacked pipe but without its factors."""
    strata = route.heaviest
    soil, layer = strata.table.for_resistance, strata.layer_at(route.bore.axis_levels_m - outer_m / 2)
    friction, depth_m = np.radians(soil.friction_angle_deg[layer]), loads.cover_m + outer_m / 2
    overburden = (loads.weight_kpa - loads.water_kpa) * depth_m / loads.cover_m
    n_q = bearing.overburden_factor(friction)
    d_q = bearing.drained_depth_factor(friction, np.arctan(depth_m / outer_m))
    s_q = bearing.drained_shape_factor(friction)
    from_weight = 0.5 * overburden / depth_m * outer_m * bearing.weight_factor(n_q, friction) * 0.96
    attraction = soil.cohesion_kpa[layer] / np.tan(friction)
    return 0.95 * (from_weight + s_q * n_q * d_q * (overburden + attraction) - attraction)


def _report(sheet: Sheet, route: Route, loads: SoilLoads, outer_m: float) -> None:
    bore, bedding = route.bore, 1e6 * loads.bedding_n_mm3
    horizontal = earth_pressure_ratio(_MUD_FRICTION_DEG) * loads.reduced_kpa
    line = {
        "station_m": (Text("Station, m"), bore.stations_m),
        "level_m": (Text("Axis, m NAP"), bore.axis_levels_m),
        "ground_m": (Text("Ground, m NAP"), route.heaviest.ground_m),
        "cover_m": (Text("Cover, m"), loads.cover_m),
    }
    soil = {
        "station_m": line["station_m"],
        "neutral_kpa": (Text("Neutral load"), loads.weight_kpa - loads.water_kpa),
        "passive_kpa": (Text("Passive load"), _passive(sheet, route, loads, outer_m)),
        "reduced_kpa": (Text("Reduced load"), loads.reduced_kpa),
        "horizontal_kpa": (Text("Horizontal load"), horizontal),
        "bearing_kpa": (Text("Bearing capacity"), _bearing(route, loads, outer_m)),
        "bedding_kn_m3": (Text("Vertical bedding"), bedding),
        "horizontal_bedding_kn_m3": (Text("Horizontal bedding"), _HORIZONTAL_BEDDING_SHARE * bedding),
    }
    for number, index in enumerate(route.reported if sheet.rows(VERTICALS) else (), 1):
        for key, (_, values) in {**line, **soil}.items():
            sheet.value(f"vertical.{number}.{key}", values[index])

    def cells(columns: dict[str, tuple[Text, Array]], digits: int) -> list[list[float | None]]:
        rows = np.column_stack([values for _, values in columns.values()])[route.reported].round(digits).tolist()
        return [[cell if np.isfinite(cell) else None for cell in row] for row in rows]

    sheet.heading(Text("Soil along the bore"))
    kinds = [route.strata.table.kinds[layer] for layer in route.strata.layer_at(bore.axis_levels_m)[route.reported]]
    rows = ([*row, SOIL_LABELS[kind]] for row, kind in zip(cells(line, 2), kinds))
    sheet.table(Text("Levels"), [*(label for label, _ in line.values()), Text("Soil")], rows)
    title = Text("Soil parameters without factors, in kN/m² and kN/m³. The reduced load is an estimate.")
    sheet.table(title, [label for label, _ in soil.values()], cells(soil, 1))
