"""The maps of a report, drawn from layers of their own so that any thread can make them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsMemoryProviderUtils,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QImage

from ...calc.catalogue.inputs.dike import SIDES, TOE_OF, WATER_SIDE
from ...calc.crossing.crossing import Crossing
from ...calc.crossing.dike import SIGNS, side_label
from ...calc.crossing.outcome import Outcome
from ...calc.crossing.section import section_of
from ...calc.geometry.polyline import Array, Polyline
from ...calc.methods.drilled.bore import Bore
from ...calc.methods.extended.result import Stations
from ...calc.model.outlook import Outlook
from ...calc.model.text import Text, tr
from ...ui.palette import PIPE_COLOUR, VERDICT_COLOURS
from ...ui.plots.beam import unity_names, unity_stretches
from ...ui.plots.pressure import RISK_COLOURS, stretches_at_risk
from ..fields import Field, qgs_fields
from ..geometry import line_geometry
from ..map_picture import furnished_picture, map_settings
from ..results.layers import CRATERS, ENVELOPES, WALLS, ZONES
from ..results.outlines import wider_envelope
from ..results.styles import envelope_symbol, marker_symbol, zone_symbol
from ..results.tables import Tables
from ..styles.inputs import style_dikes, style_pipes, style_terrain
from ..styles.labels import keep_labels_off, label_settings, set_labels
from .blocks import one_line

_DPI = 245
_LEAST_REACH_M = 20.0
_MOST_NUMBERED = 200
_LABEL = Field("label", str, Text("Name"))


class Pin(NamedTuple):
    """A crossing on the map of a study."""

    point: tuple[float, float]
    number: int
    outlook: Outlook


def hillshade_of(terrain: QgsRasterLayer) -> QgsRasterLayer:
    """A background for `write_report`: a copy of the terrain as a light hillshade. Make it in the main thread."""
    copy = terrain.clone()
    style_terrain(copy)
    copy.setScaleBasedVisibility(False)
    return copy


def crossing_map(outcome: Outcome, background: Sequence[QgsMapLayer], size_pt: tuple[float, float]) -> QImage:
    crossing, tables = outcome.crossing, Tables.of([outcome])
    crs, outlook = QgsCoordinateReferenceSystem(crossing.crs), outcome.assessment.outlook
    section = section_of(outcome)
    bore = None if section.axis.line is None else section.bore
    pipe_xy: Array = crossing.pipe_line.xy if bore is None else bore.plan_xy
    pipe, dike = (_layer(crs, [(line_geometry(xy), "")]) for xy in (pipe_xy, crossing.dike_line.xy))
    style_pipes(pipe)
    style_dikes(dike)
    place = _points(crs, [(crossing.point, one_line(outcome.name, 60))], marker_symbol(outlook), 7.5, 5.0)
    walls = WALLS.in_memory(crs, tables.walls)
    walls.setLabelsEnabled(False)
    drawn = [
        *([] if bore is None else _bore_layers(bore, crs)),
        (tr("Toe"), _toes(outcome, crs)),
        (tr("Wall"), walls),
        *([] if section.beam is None else _beam_layers(section.beam, crs)),
        (tr("Pipe"), pipe),
        (tr("Dike line"), dike),
        (tr("Crater"), CRATERS.in_memory(crs, tables.craters)),
    ]
    drawn = [(name, layer) for name, layer in drawn if layer.featureCount()]
    legend = [(name, layer.renderer().symbol()) for name, layer in reversed(drawn) if name]
    zones = ZONES.in_memory(crs, tables.zones)
    if tables.zones:
        is_bound = outcome.zone_is_lower_bound
        legend.insert(0, (tr("Zone, at least") if is_bound else tr("Safety zone"), zone_symbol(outlook)))
    envelopes = tables.envelopes if wider_envelope(outcome) else []
    if envelopes:
        legend.insert(len(tables.zones), (tr("Envelope"), envelope_symbol(outlook)))

    boxes = [row.geometry.boundingBox() for row in (*tables.zones, *envelopes, *tables.craters, *tables.walls)]
    corners = [
        corner for box in boxes for corner in ((box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum()))
    ]
    shown = np.array([crossing.point, *corners, *(() if bore is None else pipe_xy)])
    place.renderer().symbol().setSize(0.55 * place.renderer().symbol().size())  # it must not hide a short wall
    layers = [place, *(layer for _, layer in drawn), zones, ENVELOPES.in_memory(crs, envelopes), *background]
    return _picture(layers, crs, shown, size_pt, legend)


def study_map(
    pins: Sequence[Pin], crs_id: str, background: Sequence[QgsMapLayer], size_pt: tuple[float, float]
) -> QImage:
    crs, layers, legend = QgsCoordinateReferenceSystem(crs_id), [], []
    for outlook in Outlook:
        some = [pin for pin in pins if pin.outlook is outlook]
        if some:
            symbol = marker_symbol(outlook)
            symbol.setSize((0.85 if len(pins) <= _MOST_NUMBERED else 0.55) * symbol.size())
            labelled = [(pin.point, str(pin.number) if pin.number <= _MOST_NUMBERED else "") for pin in some]
            layers.append(_points(crs, labelled, symbol.clone(), 7.5, 2.0))
            legend.append((str(outlook.label), symbol))
    return _picture([*layers, *background], crs, np.array([pin.point for pin in pins]), size_pt, legend)


def lines_of(crossings: Sequence[Crossing]) -> list[QgsVectorLayer]:
    """The pipes and the dikes as far as these crossings hold them: a background for `study_map`."""
    crs = QgsCoordinateReferenceSystem(crossings[0].crs)
    pipes = _layer(crs, [(line_geometry(each.feature_xy), "") for each in crossings])
    dikes = _layer(crs, [(line_geometry(each.dike_line.xy), "") for each in crossings])
    style_pipes(pipes)
    style_dikes(dikes)
    return [pipes, dikes]


def _picture(
    layers: Sequence[QgsMapLayer],
    crs: QgsCoordinateReferenceSystem,
    shown_xy: Array,
    size_pt: tuple[float, float],
    legend: Sequence[tuple[str, QgsSymbol]],
) -> QImage:
    low, high = shown_xy.min(axis=0), shown_xy.max(axis=0)
    middle, reach = (low + high) / 2, np.maximum(0.62 * (high - low), _LEAST_REACH_M)
    extent = QgsRectangle(*(middle - reach).tolist(), *(middle + reach).tolist())
    width_px, height_px = (round(points * _DPI / 72) for points in size_pt)
    return furnished_picture(map_settings(layers, crs, extent, (width_px, height_px), _DPI), legend)


def _layer(crs: QgsCoordinateReferenceSystem, labelled: Sequence[tuple[QgsGeometry, str]]) -> QgsVectorLayer:
    kind = labelled[0][0].wkbType() if labelled else QgsWkbTypes.Type.Point
    layer = QgsMemoryProviderUtils.createMemoryLayer("report", qgs_fields([_LABEL]), kind, crs)
    features = []
    for geometry, label in labelled:
        features.append(QgsFeature())
        features[-1].setGeometry(geometry)
        features[-1].setAttributes([label])
    layer.dataProvider().addFeatures(features)
    return layer


def _points(
    crs: QgsCoordinateReferenceSystem,
    labelled: Sequence[tuple[Sequence[float], str]],
    symbol: QgsSymbol,
    label_pt: float = 7.0,
    label_distance_mm: float = 1.5,
) -> QgsVectorLayer:
    layer = _layer(crs, [(QgsGeometry.fromPointXY(QgsPointXY(*point[:2])), label) for point, label in labelled])
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    settings = label_settings(f'"{_LABEL.name}"', label_pt, 0)
    settings.scaleVisibility = False
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.autoWrapLength = 24
    settings.dist = label_distance_mm
    set_labels(layer, settings)
    return layer


def _toes(outcome: Outcome, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    """Where they were measured: square to the dike. They name the sides, which need not be the map's left and right."""
    values = outcome.assessment.case.values
    toes = [
        (
            outcome.crossing.point_across(SIGNS[side] * values[TOE_OF[side]]),
            str(side_label(side, values.get(WATER_SIDE))),
        )
        for side in SIDES
        if TOE_OF[side] in values
    ]
    dot = QgsMarkerSymbol.createSimple({"color": "#222222", "size": "1.5", "outline_color": "white"})
    return _points(crs, toes, dot)


def _beam_layers(beam: Stations, crs: QgsCoordinateReferenceSystem) -> Iterator[tuple[str, QgsVectorLayer]]:
    stretches = [] if beam.plan_xy is None else [(beam.plan_xy[run], own) for run, own in unity_stretches(beam)]
    for colour, name in reversed(unity_names().items()):
        layer = _layer(crs, [(line_geometry(xy), "") for xy, own in stretches if own == colour])
        width_mm = "2.2" if colour == VERDICT_COLOURS["fail"] else "1.2"  # a short stretch must show beside a toe's dot
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": width_mm, "capstyle": "round"})
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        yield name, layer


def _bore_layers(bore: Bore, crs: QgsCoordinateReferenceSystem) -> Iterator[tuple[str, QgsVectorLayer]]:
    square = QgsMarkerSymbol.createSimple({"name": "square", "color": PIPE_COLOUR, "outline_color": "white"})
    yield "", _points(crs, [(bore.entry, tr("Entry")), (bore.exit, tr("Exit"))], square)
    line = Polyline(bore.plan_xy, bore.stations_m)
    names = (tr("Risk of a blow-out"), tr("Little margin outside the zone"))
    for name, stretches, colour in zip(names, stretches_at_risk(bore), RISK_COLOURS):
        if stretches:
            lines = [line.between(start_m, max(end_m, start_m + 0.5)) for start_m, end_m in stretches]
            layer = _layer(crs, [(line_geometry(xy), "") for xy in lines])
            symbol = QgsLineSymbol.createSimple({"color": colour, "width": "1.2", "capstyle": "flat"})
            layer.setRenderer(QgsSingleSymbolRenderer(symbol))
            keep_labels_off(layer)
            yield name, layer
