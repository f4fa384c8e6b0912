"""The check of a bore that is built from a plan line."""

from __future__ import annotations

from contextlib import ExitStack
from math import degrees, inf

import numpy as np

from ...catalogue.constants import WATER_WEIGHT_KN_M3
from ...catalogue.inputs.ground import GROUNDWATER_LEVEL, TRAFFIC, TRAFFIC_LOAD, USUAL_COVER_M
from ...catalogue.sources import IJMEER, derived_from
from ...geometry.polyline import Array
from ...mechanics import steel, stresses
from ...mechanics.formulas import SOIL_LOAD_FACTOR, deflection, line_load
from ...mechanics.loads import work_out_traffic_load
from ...mechanics.pipe import Pipe, work_out_pipe
from ...mechanics.traffic import traffic_pressure
from ...model.inputs import Origin
from ...model.sheet import Sheet, Unassessable
from ...model.terms import plain
from ...model.text import Text
from . import in_operation, placement
from .bends import Bend, Segment
from .bore import Bore
from .line import Piece
from .line_mud import check_mud
from .paths import ARCHING, BALLAST_FRACTION, BEND_BEDDING, GAP_LEVEL, GROUND_LINE, LAYERS, LOWEST_LEVEL, SOIL_LOAD
from .pull import check_pull_back
from .route import Route, knows_groundwater, terrain_gaps, work_out_route
from .soil_loads import SoilLoads, work_out_soil_loads

_ARCHING = Text("The formula for arching has no published source. Switch it off, or type a reduced soil load.")


def check_line(sheet: Sheet) -> None:
    with sheet.part("bore_line", Text("Bore line")):
        route = work_out_route(sheet)
        sheet.attach("bore", bore := route.bore)
        unknowns = _list_unknowns(sheet, route)
        placement.check_radii(sheet, [piece.radius_m for piece in route.line.pieces() if piece.radius_m < inf])
        with sheet.part("cover", Text("Cover")), _doubting(sheet, unknowns, GROUND_LINE, GAP_LEVEL):
            placement.check_cover(sheet, route)
        placement.check_ends(sheet, route)
        placement.check_clearances(sheet, route)
        with sheet.part("mud", Text("Mud pressure")), _doubting(sheet, unknowns, *unknowns):
            sheet.attach("bore", bore := check_mud(sheet, route))
        with sheet.part("strength", Text("Strength")):
            _check_strength(sheet, route, bore, unknowns)


def _list_unknowns(sheet: Sheet, route: Route) -> dict[str, Text]:
    """What has no value that is safe for every check. The bore is calculated without it, but cannot pass."""
    unknowns = {}
    if not sheet.rows(LAYERS) or sheet.origin(f"{LAYERS}.0.kind") is Origin.ASSUMED:
        unknowns[LAYERS] = Text(
            "The soil along the bore is not known: give its layers, or a sounding near the crossing."
        )
    if not knows_groundwater(sheet):
        unknowns[GROUNDWATER_LEVEL] = Text("The loads and the mud pressure depend on the groundwater. Give its level.")
    if sheet.origin(GROUND_LINE) is Origin.ASSUMED:
        unknowns[GROUND_LINE] = Text("The ground line is a sketch without ditches. Give terrain, or a ground line.")
    gaps, at_ends = terrain_gaps(sheet, route.line.plan.length_m)
    for start, end in at_ends:
        unknowns[GROUND_LINE] = Text(
            "The terrain has no levels from station {start:.0f} to {end:.0f} m. "
            "Move that end of the bore onto the terrain, or give a ground line.",
            start=start,
            end=end,
        )
    if gaps and not sheet.has(GAP_LEVEL):
        start, end = max(gaps, key=lambda gap: gap[1] - gap[0])
        unknowns[GAP_LEVEL] = Text(
            "The terrain has gaps, such as from station {start:.0f} to {end:.0f} m. Give the bed level in them.",
            start=start,
            end=end,
        )
    for path, reason in unknowns.items():
        sheet.not_assessed(f"ground.{path.rpartition('.')[2]}", Text("Ground along the bore"), reason, path)
    return unknowns


def _doubting(sheet: Sheet, unknowns: dict[str, Text], *paths: str) -> ExitStack:
    doubts = ExitStack()
    for path in paths:
        if path in unknowns:
            doubts.enter_context(sheet.in_doubt(unknowns[path]))
    return doubts


def _check_strength(sheet: Sheet, route: Route, bore: Bore, unknowns: dict[str, Text]) -> None:
    pipe = work_out_pipe(sheet)
    source = in_operation.source_of(sheet)
    stresses.check_pressure(sheet, pipe, source)
    loads = work_out_soil_loads(sheet, route, pipe)
    pieces = route.line.pieces()
    segments = [_segment(sheet, route, loads, piece) for piece in pieces]
    with sheet.part("pull", Text("Pull-back")):
        check_pull_back(sheet, pipe, segments, derived_from(IJMEER))
    with _doubting(sheet, unknowns, *unknowns):
        with sheet.part("service", Text("Stresses in service")):
            _check_in_service(sheet, route, pipe, loads, list(zip(pieces, segments)))
        in_operation.check_ring(sheet, pipe, loads.water_head_m.max(), _mud_on_pipe(sheet, bore), source)


def _segment(sheet: Sheet, route: Route, loads: SoilLoads, piece: Piece) -> Segment:
    """A bend takes the stiffest soil that it touches, with its factors, as in the Flexwell report."""
    length_m = float(route.line.lengths_at(piece.end_m) - route.line.lengths_at(piece.start_m))
    if piece.radius_m == inf:
        return Segment(length_m)
    bedding = float(loads.design_bedding_n_mm3[route.within(piece.stretch)].max())
    bedding = sheet.option(BEND_BEDDING) if sheet.has(BEND_BEDDING) else bedding
    return Segment(length_m, Bend(piece.radius_m, degrees(length_m / piece.radius_m), bedding, piece.continues_bend))


def _mud_on_pipe(sheet: Sheet, bore: Bore) -> float | None:
    """In kN/m². Only a pipe that is full gets the water inside it counted."""
    if not bore.stages:
        return None
    pressure = bore.stages[-1].needed_kpa
    if sheet.option(BALLAST_FRACTION) == 1:
        depth_m = np.maximum(bore.axis_levels_m[[0, -1]].min() - bore.axis_levels_m, 0.0)
        pressure = pressure - WATER_WEIGHT_KN_M3 * depth_m
    return float(pressure.max())


def _check_in_service(
    sheet: Sheet, route: Route, pipe: Pipe, loads: SoilLoads, segments: list[tuple[Piece, Segment]]
) -> None:
    deep = np.flatnonzero(loads.cover_m >= USUAL_COVER_M)
    if not len(deep):
        raise Unassessable(Text("The bore has less than 1 m of cover everywhere. Lower it."), LOWEST_LEVEL)
    sheet.assume(Text("Each end, up to a cover of 1 m, is dug up and connected, and is not checked as drilled."))
    arching = sheet.flag(ARCHING) and not sheet.has(SOIL_LOAD)
    drilled = in_operation.work_out_bed(sheet, pipe, derived_from(IJMEER), arching)
    severity = _severity(sheet, drilled, loads)
    severity[: deep[0]] = severity[deep[-1] + 1 :] = -inf
    outer, step = pipe.section.outer_mm, sheet.step

    for number, (index, bend) in enumerate(_governing(route, severity, segments), 1):
        with sheet.at(f"section.{number}.", route.place(index)), sheet.in_doubt(_ARCHING, where=arching):
            sheet.heading(Text("Loads and stresses"))
            sheet.value("station_m", route.bore.stations_m[index])
            cover = step(
                "cover_m",
                "h",
                Text("Cover"),
                loads.cover_m[index],
                "m",
                Text("From the ground line to the pipe's top, with a raise."),
            )
            if drilled.is_reduced:
                reduced = loads.reduced_kpa[index] if arching else sheet.number(SOIL_LOAD)
                soil = in_operation.work_out_reduced_load(sheet, reduced, outer)
            else:
                weight = step(
                    "load.weight_kpa",
                    "q_soil",
                    Text("Weight of the layers"),
                    loads.weight_kpa[index],
                    "kN/m²",
                    Text("Unit weight times thickness, summed over the layers above the pipe."),
                )
                water = step(
                    "load.water_kpa",
                    "q_up",
                    Text("Uplift of the layers"),
                    loads.water_kpa[index],
                    "kN/m²",
                    Text("The pore pressure at the pipe's top, less that of water on the ground."),
                )
                neutral = SOIL_LOAD_FACTOR * weight - water
                neutral = step("load.neutral_kpa", "q_n", Text("Neutral soil pressure"), neutral, "kN/m²")
                soil = step("neutral_load_n_mm", "Q_n", Text("Neutral soil load"), line_load(neutral, outer), "N/mm")
            traffic = work_out_traffic_load(sheet, "installation", cover, outer, typed_for_this_cover=False)
            friction = step(
                "friction_deg",
                "φ",
                Text("Friction angle"),
                loads.friction_deg[index],
                "°",
                Text("The greatest of the layers that the pipe touches."),
            )
            in_operation.check_section(sheet, drilled, soil, traffic, friction, bend)


def _severity(sheet: Sheet, drilled: in_operation.Drilled, loads: SoilLoads) -> Array:
    """For each station two numbers that rise with its ring moment and with its deflection."""
    soil = SOIL_LOAD_FACTOR * loads.weight_kpa - loads.water_kpa
    if drilled.is_reduced:
        soil = SOIL_LOAD_FACTOR * (sheet.option(SOIL_LOAD) if sheet.has(SOIL_LOAD) else loads.reduced_kpa)
    traffic = traffic_pressure(sheet.option(TRAFFIC), np.maximum(loads.cover_m, 0.01))
    if sheet.has(TRAFFIC_LOAD):
        traffic = np.maximum(traffic, sheet.option(TRAFFIC_LOAD))
    factored = steel.SOIL_FACTOR * soil + steel.TRAFFIC_FACTOR * traffic if drilled.pipe.is_steel else soil + traffic
    moment = in_operation.moment_coefficient(drilled, plain(drilled.coefficients.moment), loads.friction_deg) * factored
    flattening = deflection(1.0, in_operation.side_share(drilled, loads.friction_deg), 0.0, 1, 1, 1) * (soil + traffic)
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
