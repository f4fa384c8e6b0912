"""A bore line in service: which stations govern, and the loads on them."""

from __future__ import annotations

from math import inf

import numpy as np

from ...catalogue.inputs.ground import TRAFFIC, TRAFFIC_LOAD, USUAL_COVER_M
from ...catalogue.sources import IJMEER, derived_from
from ...geometry.polyline import Array
from ...mechanics import steel
from ...mechanics.formulas import SOIL_LOAD_FACTOR, line_load
from ...mechanics.loads import work_out_traffic_load
from ...mechanics.pipe import Pipe
from ...mechanics.traffic import traffic_pressure
from ...model.sheet import Sheet, Unassessable
from ...model.terms import Number, plain
from ...model.text import Text
from . import in_operation
from .bends import Bend, Segment
from .in_operation import Drilled
from .line import Piece
from .paths import ARCHING, LOWEST_LEVEL, SOIL_LOAD
from .route import Route
from .soil_loads import SoilLoads


def check_in_service(
    sheet: Sheet, route: Route, pipe: Pipe, loads: SoilLoads, segments: list[tuple[Piece, Segment]]
) -> None:
    deep = np.flatnonzero(loads.cover_m >= USUAL_COVER_M)
    if not len(deep):
        raise Unassessable(Text("The bore has less than 1 m of cover everywhere. Lower it."), LOWEST_LEVEL)
    sheet.assume(Text("Each end, up to a cover of 1 m, is dug up and connected, and is not checked as drilled."))
    usual = in_operation.work_out_bed(sheet, pipe, derived_from(IJMEER))
    arched = usual._replace(is_reduced=True)
    arches = ~loads.is_raised & (not sheet.has(SOIL_LOAD) and sheet.flag(ARCHING))
    severity = np.where(arches[:, None], _severity(sheet, arched, loads), _severity(sheet, usual, loads))
    severity[: deep[0]] = severity[deep[-1] + 1 :] = -inf
    outer = pipe.section.outer_mm

    for number, (index, bend) in enumerate(_governing(route, severity, segments), 1):
        with sheet.at(f"section.{number}.", route.place(index)):
            sheet.heading(Text("Loads and stresses"))
            sheet.value("station_m", route.bore.stations_m[index])
            note = Text("From the ground line to the pipe's top, with a raise.")
            cover = sheet.step("cover_m", "h", Text("Cover"), loads.cover_m[index], "m", note)
            full = None
            if sheet.has(SOIL_LOAD):
                soil = in_operation.work_out_reduced_load(sheet, sheet.number(SOIL_LOAD), outer)
            else:
                soil = _work_out_neutral_load(sheet, loads, index, outer)
            if arches[index]:
                full, soil = soil, in_operation.work_out_reduced_load(sheet, loads.arched_kpa[index], outer)
            traffic = work_out_traffic_load(sheet, "installation", cover, outer, typed_for_this_cover=False)
            note = Text("The greatest of the layers that the pipe touches.")
            friction = sheet.step("friction_deg", "φ", Text("Friction angle"), loads.friction_deg[index], "°", note)
            in_operation.check_section(sheet, arched if arches[index] else usual, soil, traffic, friction, bend, full)


def _work_out_neutral_load(sheet: Sheet, loads: SoilLoads, index: int, outer_mm: Number) -> Number:
    step, note = sheet.step, Text("Unit weight times thickness, summed over the layers above the pipe.")
    weight = step("load.weight_kpa", "q_soil", Text("Weight of the layers"), loads.weight_kpa[index], "kN/m²", note)
    note = Text("The pore pressure at the pipe's top, less that of water on the ground.")
    water = step("load.water_kpa", "q_up", Text("Uplift of the layers"), loads.water_kpa[index], "kN/m²", note)
    neutral = step("load.neutral_kpa", "q_n", Text("Neutral soil pressure"), SOIL_LOAD_FACTOR * weight - water, "kN/m²")
    return step("neutral_load_n_mm", "Q_n", Text("Neutral soil load"), line_load(neutral, outer_mm), "N/mm")


def _severity(sheet: Sheet, drilled: Drilled, loads: SoilLoads) -> Array:
    """For each station two numbers that rise with its ring moment and with its deflection."""
    traffic = traffic_pressure(sheet.option(TRAFFIC), np.maximum(loads.cover_m, 0.01))
    if sheet.has(TRAFFIC_LOAD):
        traffic = np.maximum(traffic, sheet.option(TRAFFIC_LOAD))
    soil, full = SOIL_LOAD_FACTOR * loads.weight_kpa - loads.water_kpa, None
    if sheet.has(SOIL_LOAD):
        soil = np.full(len(soil), SOIL_LOAD_FACTOR * sheet.option(SOIL_LOAD))
    elif drilled.is_reduced:
        soil, full = SOIL_LOAD_FACTOR * loads.arched_kpa, soil
    factored = steel.SOIL_FACTOR * soil + steel.TRAFFIC_FACTOR * traffic if drilled.pipe.is_steel else soil + traffic
    moment = in_operation.moment_coefficient(drilled, plain(drilled.coefficients.moment), loads.friction_deg) * factored
    flattening = in_operation.flattening(drilled, soil + traffic, loads.friction_deg)
    if full is not None:
        unarched = in_operation.flattening(drilled._replace(is_reduced=False), full + traffic, loads.friction_deg)
        flattening = np.minimum(flattening, unarched)
    return np.column_stack((moment, flattening))


def _governing(route: Route, severity: Array, segments: list[tuple[Piece, Segment]]) -> list[tuple[int, Bend | None]]:
    """The worst stations of each segment, less those that another one matches or exceeds in every respect."""
    candidates = []
    for piece, (_, bend) in segments:
        inside = np.flatnonzero(route.within(piece.stretch))
        curve = (0.0, 0.0) if bend is None else (1 / bend.radius_m, bend.hardness)
        candidates += [((*severity[i], *curve), int(i), bend) for i in inside[severity[inside].argmax(axis=0)]]
    kept: list[tuple[tuple[float, ...], int, Bend | None]] = []
    for candidate in sorted(candidates, key=lambda candidate: candidate[0], reverse=True):
        exceeded = any(np.all(np.greater_equal(other[0], candidate[0])) for other in kept)
        if not exceeded and candidate[0][0] != -inf:
            kept.append(candidate)
    return sorted(((index, bend) for _, index, bend in kept), key=lambda section: section[0])
