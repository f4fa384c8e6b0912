"""The look of the result layers. An outlook has a shape and a word as well as a colour."""

from __future__ import annotations

from typing import Any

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

from ...calc.model.outlook import Outlook, StrengthOutlook, WallOutlook
from ...calc.model.text import current_language, tr
from ...calc.model.verdict import Verdict
from ...ui.palette import CRATER_COLOUR, OUTLOOK_COLOURS, WALL_COLOUR
from ..styles.labels import label_settings, set_labels
from ..styles.table import tidy_table
from .fields import FOR_PROGRAMS

_MARKERS = {
    Outlook.FAILS: ("cross_fill", 5.2, 45),
    Outlook.ASK: ("equilateral_triangle", 5.6, 0),
    Outlook.SPECIALIST: ("square", 3.6, 0),
    Outlook.MEASURES: ("diamond", 5.0, 0),
    Outlook.CLEAR: ("circle", 3.8, 0),
}
_HATCHES = {Outlook.FAILS: "diagonal_x"}
_ANSWERS: dict[str, Any] = {
    "verdict": Verdict,
    "outlook": Outlook,
    "wall_outlook": WallOutlook,
    "strength_outlook": StrengthOutlook,
}
_SHORT_NAME = """if(length("name") > 28, left("name", 26) || '…', "name")"""  # some registers name pipes by GUID
_quoted = QgsExpression.quotedString


def _rgba(colour: str, alpha: int) -> str:
    red, green, blue, _ = QColor(colour).getRgb()
    return f"{red},{green},{blue},{alpha}"


def marker_symbol(outlook: Outlook) -> QgsMarkerSymbol:
    shape, size_mm, angle_deg = _MARKERS[outlook]
    colours = {"color": OUTLOOK_COLOURS[outlook], "outline_color": "white", "outline_width": "0.4"}
    return QgsMarkerSymbol.createSimple({"name": shape, "size": str(size_mm), "angle": str(angle_deg), **colours})


def zone_symbol(outlook: Outlook) -> QgsFillSymbol:
    colour = OUTLOOK_COLOURS[outlook]
    symbol = QgsFillSymbol.createSimple({"color": _rgba(colour, 60), "outline_color": colour, "outline_width": "0.4"})
    if outlook in _HATCHES:
        hatch = {"color": _rgba(colour, 110), "style": _HATCHES[outlook], "outline_style": "no"}
        symbol.appendSymbolLayer(QgsSimpleFillSymbolLayer.create(hatch))
    return symbol


def envelope_symbol(outlook: Outlook) -> QgsFillSymbol:
    """Without a fill, as dozens may overlap."""
    outline = {"outline_color": _rgba(OUTLOOK_COLOURS[outlook], 190), "outline_width": "0.25", "outline_style": "dot"}
    return QgsFillSymbol.createSimple({"style": "no", **outline})


def _by_outlook(layer: QgsVectorLayer, symbols: dict[Outlook, QgsSymbol]) -> None:
    categories = [QgsRendererCategory(outlook.value, symbol, str(outlook.label)) for outlook, symbol in symbols.items()]
    renderer = QgsCategorizedSymbolRenderer(_outlook_of(layer), categories)
    best_first = ", ".join(_quoted(outlook.value) for outlook in reversed(Outlook))
    worst_on_top = QgsFeatureRequest.OrderByClause(f"array_find(array({best_first}), {_outlook_of(layer)})")
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([worst_on_top]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)
    for name, answers in _ANSWERS.items():
        if (index := layer.fields().indexOf(name)) >= 0:
            words = {"map": [{str(answer.label): answer.value} for answer in answers]}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", words))
    layer.setDisplayExpression('"name"')


def _outlook_of(layer: QgsVectorLayer) -> str:
    """An old study that cannot be written has only its verdicts."""
    if "outlook" in layer.fields().names():
        return "outlook"
    pairs = "'fail', 'fails', 'not_assessed', 'ask', 'pass_with_measures', 'measures', 'pass', 'clear'"
    return f"map_get(map({pairs}), verdict)"


def style_crossings(layer: QgsVectorLayer) -> None:
    """A disused pipe has a hollow marker, and says so."""
    symbols = {outlook: marker_symbol(outlook) for outlook in Outlook}
    disused = '"disused" = true' if "disused" in layer.fields().names() else "false"
    for outlook, symbol in symbols.items():
        inks = _quoted(OUTLOOK_COLOURS[outlook]), "'white'"
        keys = QgsSymbolLayer.Property.PropertyStrokeColor, QgsSymbolLayer.Property.PropertyFillColor
        for key, (ink, usual) in zip(keys, (inks, inks[::-1])):
            symbol.symbolLayer(0).setDataDefinedProperty(
                key, QgsProperty.fromExpression(f"if({disused}, {ink}, {usual})")
            )
    _by_outlook(layer, symbols)
    words = " ".join(f"WHEN {_outlook_of(layer)} = {_quoted(o.value)} THEN {_quoted(str(o.label))}" for o in Outlook)
    look, unused = _quoted("\n" + tr("Look at the toes")), _quoted("\n" + tr("Disused"))
    marks = f"if({disused}, {unused}, ''), if(\"needs_look\", {look}, '')"
    settings = label_settings(f"concat({_SHORT_NAME}, '\\n', CASE {words} END, {marks})", 9, 10_000)
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.dist = 4.5
    settings.priority = 8
    set_labels(layer, settings)
    tidy_table(layer, hidden=[field.name for field in FOR_PROGRAMS])


def style_zones(layer: QgsVectorLayer) -> None:
    """A zone that is only a lower bound has a dashed outline."""
    symbols = {outlook: zone_symbol(outlook) for outlook in Outlook}
    for symbol in symbols.values():
        dashes = QgsProperty.fromExpression("if(\"lower_bound\" = true, 'dash', 'solid')")
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeStyle, dashes)
    _by_outlook(layer, symbols)
    tidy_table(layer)


def style_envelopes(layer: QgsVectorLayer) -> None:
    _by_outlook(layer, {outlook: envelope_symbol(outlook) for outlook in Outlook})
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
