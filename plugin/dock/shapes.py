"""What the canvas shows of the open crossing."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...calc.catalogue.inputs.dike import SIDES, TOE_OF, WATER_SIDE
from ...calc.crossing.dike import SIGNS, side_label
from ...calc.crossing.handles import plan_vertices
from ...calc.crossing.outcome import Outcome
from ...calc.model.text import Text, tr
from ...calc.model.verdict import Verdict
from ...ui.map.overlay import Shape
from ...ui.palette import CRATER_COLOUR, DIKE_COLOUR, OUTLOOK_COLOURS, PIPE_COLOUR, VERDICT_COLOURS, WALL_COLOUR
from ...ui.plots.beam import highest_unity, unity_stretches
from ...ui.plots.pressure import RISK_COLOURS, stretches_at_risk
from ..geometry import line_geometry
from ..results.outlines import crater_outline, wider_envelope, zone_outline

_RISK_COLOUR = VERDICT_COLOURS[Verdict.FAIL]
_SHORTEST_STRETCH_M = 0.5
_TOE_MARK_M = 8.0
_BEYOND_ZONE_M = 5.0
_SIDE_LETTERS = {"left": Text("L"), "right": Text("R")}
_IN_RESULT_LAYERS = ("envelope", "zone", "crater", "pipe", "wall", "toe")
_RING_PX = 26  # round a crossing's marker, and inside its label


def shapes_of(outcome: Outcome) -> Iterator[Shape]:
    """From the bottom up."""
    crossing, assessment = outcome.crossing, outcome.assessment
    crs, values = QgsCoordinateReferenceSystem(crossing.crs), assessment.values
    colour = OUTLOOK_COLOURS[assessment.outlook]
    if (envelope := wider_envelope(outcome)) is not None:
        yield Shape("envelope", envelope, crs, colour, 1, 14, is_dashed=True)
    if (zone := zone_outline(outcome)) is not None:
        yield Shape("zone", zone, crs, colour, 3, 45, is_dashed=outcome.zone_is_lower_bound)
    if (crater := crater_outline(outcome)) is not None:
        yield Shape("crater", crater, crs, CRATER_COLOUR, 2, 35, is_dashed=True)
    held = crossing.pipe_line.stations_m
    span = np.clip(crossing.feature_span_m, held[0], held[-1])
    yield Shape("pipe", line_geometry(crossing.pipe_line.between(*span)), crs, PIPE_COLOUR)
    if length_m := values.get("wall.length_m"):
        yield Shape("wall", line_geometry(crossing.dike_line.between(-length_m / 2, length_m / 2)), crs, WALL_COLOUR, 5)
    for vertex in plan_vertices(outcome) if crossing.pipe_is_drawn else ():
        yield Shape("vertex", _point(vertex), crs, PIPE_COLOUR, 9)
    if (bore := assessment.details.get("bore")) is not None and bore.plan_xy is not None:
        yield from _bore_shapes(bore, crs)
    if (beam := assessment.details.get("beam")) is not None and beam.plan_xy is not None:
        yield from _beam_shapes(beam, crs)
    for side in SIDES:
        if (toe_m := assessment.case.values.get(TOE_OF[side])) is not None:
            along = np.outer((-1, 1), (-crossing.across[1], crossing.across[0])) * _TOE_MARK_M / 2
            yield Shape("toe", line_geometry(along + crossing.point_across(SIGNS[side] * toe_m)), crs, DIKE_COLOUR)
            limit_m = values.get(f"zone.{side}_m") or toe_m
            beyond = crossing.point_across(SIGNS[side] * (limit_m + _BEYOND_ZONE_M))
            water_side = assessment.case.values.get(WATER_SIDE)
            caption = _SIDE_LETTERS[side] if water_side is None else side_label(side, water_side)
            yield Shape(side, _point(beyond), crs, DIKE_COLOUR, 0, caption=str(caption))


def shapes_over_result_layers(outcome: Outcome) -> Iterator[Shape]:
    """For a crossing that layers show already: a ring, as lines would run through the layers' labels."""
    crossing = outcome.crossing
    is_in_a_layer = crossing.pipe_is_drawn or any(path.startswith(("pipe.", "medium.")) for path in crossing.inputs)
    for shape in shapes_of(outcome):
        if shape.key not in _IN_RESULT_LAYERS or (not is_in_a_layer and shape.key == "pipe"):
            yield shape
    colour = OUTLOOK_COLOURS[outcome.assessment.outlook]
    yield Shape(
        "ring", _point(crossing.point), QgsCoordinateReferenceSystem(crossing.crs), colour, _RING_PX, is_ring=True
    )


def _bore_shapes(bore: Any, crs: QgsCoordinateReferenceSystem) -> Iterator[Shape]:
    def points_at(stations_m: Any) -> Any:
        return np.column_stack([np.interp(stations_m, bore.stations_m, axis) for axis in bore.plan_xy.T])

    required, near_ends = stretches_at_risk(bore)
    for stretches, colour in zip((required, near_ends), RISK_COLOURS):
        for start_m, end_m in stretches:
            inside = bore.stations_m[(bore.stations_m > start_m) & (bore.stations_m < end_m)]
            stations_m = [start_m, *inside, max(end_m, start_m + _SHORTEST_STRETCH_M)]
            yield Shape("blow_out", line_geometry(points_at(stations_m)), crs, colour, 7)
    if required:
        middle = points_at([np.mean(max(required, key=lambda stretch: stretch[1] - stretch[0]))])[0]
        yield Shape("caption", _point(middle), crs, _RISK_COLOUR, 9, caption=tr("Risk of a blow-out"))
    yield Shape("entry", _point(bore.entry), crs, PIPE_COLOUR, 12, caption=tr("Entry"))
    yield Shape("exit", _point(bore.exit), crs, PIPE_COLOUR, 12, caption=tr("Exit"))


def _beam_shapes(beam: Any, crs: QgsCoordinateReferenceSystem) -> Iterator[Shape]:
    stretches = list(unity_stretches(beam))
    for stretch, colour in stretches:
        yield Shape("unity", line_geometry(beam.plan_xy[stretch]), crs, colour, 6)
    if stretches:
        worst = beam.plan_xy[beam.distances_m.searchsorted(beam.governing_m)]
        yield Shape("caption", _point(worst), crs, stretches[-1][1], 9, caption=highest_unity(beam))


def _point(place: Any) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(float(place[0]), float(place[1])))
