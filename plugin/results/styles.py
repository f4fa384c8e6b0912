"""The look of crossings, zones, craters and walls. A verdict has a shape and a word as well as a colour."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleFillSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...calc.model.text import current_language, tr
from ...calc.model.verdict import Verdict
from ...ui.palette import CRATER_COLOUR, VERDICT_COLOURS, WALL_COLOUR
from ..styles.labels import label_settings, set_labels
from ..styles.table import tidy_table
from .fields import CASE, RECORD

_MARKERS = {
    Verdict.FAIL: ("cross_fill", 5.2, 45),
    Verdict.NOT_ASSESSED: ("equilateral_triangle", 5.6, 0),
    Verdict.PASS_WITH_MEASURES: ("diamond", 5.0, 0),
    Verdict.PASS: ("circle", 3.8, 0),
}
_HATCHES = {Verdict.FAIL: "diagonal_x", Verdict.NOT_ASSESSED: "b_diagonal"}
_SHORT_NAME = """if(length("name") > 28, left("name", 26) || '…', "name")"""  # some registers name pipes by GUID
_quoted = QgsExpression.quotedString


def _rgba(colour: str, alpha: int) -> str:
    red, green, blue, _ = QColor(colour).getRgb()
    return f"{red},{green},{blue},{alpha}"


def marker_symbol(verdict: Verdict) -> QgsMarkerSymbol:
    shape, size_mm, angle_deg = _MARKERS[verdict]
    colours = {"color": VERDICT_COLOURS[verdict], "outline_color": "white", "outline_width": "0.4"}
    return QgsMarkerSymbol.createSimple({"name": shape, "size": str(size_mm), "angle": str(angle_deg), **colours})


def zone_symbol(verdict: Verdict) -> QgsFillSymbol:
    colour = VERDICT_COLOURS[verdict]
    symbol = QgsFillSymbol.createSimple({"color": _rgba(colour, 60), "outline_color": colour, "outline_width": "0.4"})
    if verdict in _HATCHES:
        hatch = {"color": _rgba(colour, 110), "style": _HATCHES[verdict], "outline_style": "no"}
        symbol.appendSymbolLayer(QgsSimpleFillSymbolLayer.create(hatch))
    return symbol


def _by_verdict(layer: QgsVectorLayer, symbols: dict[Verdict, QgsSymbol]) -> None:
    categories = [QgsRendererCategory(verdict.value, symbol, str(verdict.label)) for verdict, symbol in symbols.items()]
    renderer = QgsCategorizedSymbolRenderer("verdict", categories)
    best_first = ", ".join(_quoted(verdict.value) for verdict in reversed(Verdict))
    worst_on_top = QgsFeatureRequest.OrderByClause(f'array_find(array({best_first}), "verdict")')
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([worst_on_top]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)
    words = {"map": [{str(verdict.label): verdict.value} for verdict in Verdict]}
    layer.setEditorWidgetSetup(layer.fields().indexOf("verdict"), QgsEditorWidgetSetup("ValueMap", words))
    layer.setDisplayExpression('"name"')


def style_crossings(layer: QgsVectorLayer) -> None:
    symbols = {verdict: marker_symbol(verdict) for verdict in Verdict}
    _by_verdict(layer, symbols)
    words = " ".join(f'WHEN "verdict" = {_quoted(v.value)} THEN {_quoted(str(v.label))}' for v in Verdict)
    look = _quoted("\n" + tr("Look at the toes"))
    settings = label_settings(
        f"concat({_SHORT_NAME}, '\\n', CASE {words} END, if(\"needs_look\", {look}, ''))", 9, 10_000
    )
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.dist = 4.5
    settings.priority = 8
    set_labels(layer, settings)
    tidy_table(layer, hidden=(CASE.name, RECORD.name))


def style_zones(layer: QgsVectorLayer) -> None:
    """A zone that is only a lower bound has a dashed outline."""
    symbols = {verdict: zone_symbol(verdict) for verdict in Verdict}
    for symbol in symbols.values():
        dashes = QgsProperty.fromExpression("if(\"lower_bound\", 'dash', 'solid')")
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeStyle, dashes)
    _by_verdict(layer, symbols)
    tidy_table(layer)


def style_craters(layer: QgsVectorLayer) -> None:
    outline = {"outline_color": CRATER_COLOUR, "outline_width": "0.35", "outline_style": "dash"}
    layer.setRenderer(
        QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": _rgba(CRATER_COLOUR, 35), **outline}))
    )
    tidy_table(layer)


def style_walls(layer: QgsVectorLayer) -> None:
    symbol = QgsLineSymbol.createSimple({"color": WALL_COLOUR, "width": "1.3", "capstyle": "flat"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    mark = _quoted(current_language().decimal_mark)
    length = f"replace(to_string(ceil(\"wall_length_m\" * 10 - 1e-6) / 10), '.', {mark})"
    settings = label_settings(f"replace({_quoted(tr('Wall {length} m', length='#'))}, '#', {length})", 8, 2500)
    settings.placement = QgsPalLayerSettings.Placement.Line
    settings.overrunDistance = 30
    settings.dist = 3
    set_labels(layer, settings)
    tidy_table(layer)
