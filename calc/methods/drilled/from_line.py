"""The check of a bore that is built from a plan line."""

from __future__ import annotations

from math import degrees, inf

import numpy as np

from ...catalogue.constants import WATER_WEIGHT_KN_M3
from ...catalogue.inputs.ground import GROUNDWATER_LEVEL
from ...catalogue.sources import IJMEER, derived_from
from ...dike.wall import beyond_simplified_method
from ...mechanics import stresses
from ...mechanics.pipe import work_out_pipe
from ...model.sheet import Sheet
from ...model.text import Text
from . import in_operation, placement
from .bends import Bend, Segment
from .bore import Bore
from .line import Piece
from .line_inputs import UNKNOWN
from .line_mud import check_mud
from .line_service import check_in_service
from .paths import BALLAST_FRACTION, BEND_BEDDING, LAYERS
from .pull import check_pull_back
from .route import Route, work_out_route
from .soil_loads import SoilLoads, work_out_soil_loads
from .unknowns import Unknowns, doubting, name_doubtful_levels, name_missing_ground, resting_on, through_unknown_soil

_BALLAST_SAMPLES = 200


def check_line(sheet: Sheet) -> None:
    route = None
    with sheet.part("bore_line", Text("Bore line")):
        route = work_out_route(sheet)
    missing = name_missing_ground(sheet)
    if route is None:
        return
    sheet.attach("bore", bore := route.bore)
    doubtful = name_doubtful_levels(sheet, route)
    placement.check_radii(sheet, [piece.radius_m for piece in route.line.pieces() if piece.radius_m < inf])
    with sheet.part("cover", Text("Cover")), doubting(sheet, doubtful):
        placement.check_cover(sheet, route)
    placement.check_ends(sheet, route)
    placement.check_ends_at_other_dikes(sheet, route)
    placement.check_clearances(sheet, route)
    with sheet.part("mud", Text("Mud pressure")), doubting(sheet, doubtful):
        sheet.attach("bore", bore := check_mud(sheet, route, missing))
    with sheet.part("strength", Text("Strength")), beyond_simplified_method(sheet):
        _check_strength(sheet, route, bore, {**_unknown_layers(route), **missing}, doubtful)


def _unknown_layers(route: Route) -> Unknowns:
    """Below the soil that is known. Above it the unknown soil is fill, such as the dike's body."""
    strata, axis_m = route.strata, route.bore.axis_levels_m
    first_known = np.argmax(strata.table.families != UNKNOWN)
    stations = route.bore.stations_m[strata.is_unknown_at(axis_m) & (strata.layer_at(axis_m) > first_known)]
    return {LAYERS: through_unknown_soil(stations)} if len(stations) else {}


def _check_strength(sheet: Sheet, route: Route, bore: Bore, missing: Unknowns, doubtful: Unknowns) -> None:
    pipe = work_out_pipe(sheet)
    source = in_operation.source_of(sheet)
    stresses.check_pressure(sheet, pipe, source)
    loads = work_out_soil_loads(sheet, route, pipe)
    pieces = route.line.pieces()
    segments = [_segment(sheet, route, loads, piece) for piece in pieces]
    for_bedding = {} if sheet.has(BEND_BEDDING) else missing
    with sheet.part("pull", Text("Pull-back")), resting_on(sheet, for_bedding, LAYERS, keys="hole_stress"):
        check_pull_back(sheet, pipe, segments, derived_from(IJMEER))
    with doubting(sheet, doubtful):
        with sheet.part("service", Text("Stresses in service")), resting_on(sheet, missing, LAYERS, GROUNDWATER_LEVEL):
            check_in_service(sheet, route, pipe, loads, list(zip(pieces, segments)))
        with resting_on(sheet, missing, GROUNDWATER_LEVEL, keys="ring.implosion"):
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
    """In kN/m². Ballast runs to the lowest part of the pipe, and pushes back from its own level down."""
    if not bore.stages:
        return None
    levels_m, stations_m = bore.axis_levels_m, bore.stations_m
    evenly_m = np.interp(np.linspace(stations_m[0], stations_m[-1], _BALLAST_SAMPLES), stations_m, levels_m)
    water_m = min(np.quantile(evenly_m, sheet.option(BALLAST_FRACTION)), *levels_m[[0, -1]])
    return float((bore.stages[-1].needed_kpa - WATER_WEIGHT_KN_M3 * np.maximum(water_m - levels_m, 0.0)).max())
