"""The look of the zones and toe lines along a dike, and of parallel pipes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSimpleFillSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...calc.model.text import tr
from ...ui.palette import DIKE_COLOUR, VERDICT_COLOURS
from .labels import label_settings, set_labels
from .table import tidy_table

_UNKNOWN_COLOUR, _INSIDE_COLOUR = VERDICT_COLOURS["not_assessed"], VERDICT_COLOURS["fail"]
_PARALLEL_COLOUR = "#c2499b"  # not the red of a crossing that fails: its strength is not checked
_SAFETY_COLOUR, _BRIDGED_COLOUR = VERDICT_COLOURS["pass_with_measures"], "#4d4d4d"


def _set_rules(layer: QgsVectorLayer, rules: Sequence[tuple[str, str, QgsSymbol]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, expression, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _set_words(layer: QgsVectorLayer, name: str, words: Mapping[str, str]) -> None:
    setup = QgsEditorWidgetSetup("ValueMap", {"map": [{word: value} for value, word in words.items()]})
    layer.setEditorWidgetSetup(layer.fields().indexOf(name), setup)


def _set_sides(layer: QgsVectorLayer) -> None:
    _set_words(layer, "side", {"left": tr("Left"), "right": tr("Right")})


def _filled(fill: str, edge: str, level: int, edge_style: str = "solid") -> QgsFillSymbol:
    """The outline lies under the fill, so that the zones of adjoining dikes read as one."""
    outline = {"style": "no", "outline_color": edge, "outline_width": "0.7", "outline_style": edge_style}
    symbol = QgsFillSymbol.createSimple({**outline, "joinstyle": "round"})
    symbol.appendSymbolLayer(QgsSimpleFillSymbolLayer.create({"color": fill, "outline_color": fill}))
    for number in (0, 1):
        symbol.symbolLayer(number).setRenderingPass(level + number)
    return symbol


def _symbol_of(symbol_layer: QgsSymbolLayer) -> QgsFillSymbol:
    """The constructor would not take the layer over from Python, and QGIS would crash."""
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, symbol_layer)
    return symbol


def _hatched(colour: str, angle_deg: float, level: int) -> QgsFillSymbol:
    hatch = QgsLinePatternFillSymbolLayer()
    hatch.setLineAngle(angle_deg)
    hatch.setDistance(1.8)
    hatch.setLineWidth(0.25)
    hatch.setColor(QColor(colour))
    hatch.setRenderingPass(level)
    symbol = _symbol_of(hatch)
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer.create({"color": colour, "width": "0.2"}))
    symbol.symbolLayer(1).setRenderingPass(level)
    return symbol


def style_dike_zones(layer: QgsVectorLayer) -> None:
    words = {
        "body": tr("Body of the dike"),
        "stability": tr("Stability zone (4H)"),
        "safety": tr("Safety zone"),
        "bridged": tr("Bridged gap"),
        "not_assessed": tr("Not assessed"),
    }
    # A lower bound coincides with the stability zone, so it shows as a dotted fringe round that.
    dashes = QgsSimpleLineSymbolLayer.create({"color": _UNKNOWN_COLOUR, "width": "1.4", "line_style": "dot"})
    dashes.setRenderingPass(3)
    _set_rules(
        layer,
        (
            (words["body"], "kind = 'body'", _filled("#c9ab7c", "#c9ab7c", 6)),
            (words["stability"], "kind = 'stability'", _filled("#86b4e0", _SAFETY_COLOUR, 4)),
            (words["safety"], "kind = 'safety' AND NOT lower_bound", _filled("#cfe2f5", _SAFETY_COLOUR, 1)),
            (tr("Safety zone: a lower bound"), "kind = 'safety' AND lower_bound", _symbol_of(dashes)),
            (words["bridged"], "kind = 'bridged'", _hatched(_BRIDGED_COLOUR, 135, 8)),
            (words["not_assessed"], "kind = 'not_assessed'", _hatched(_UNKNOWN_COLOUR, 45, 0)),
        ),
    )
    layer.setOpacity(0.7)
    _set_words(layer, "kind", words)
    _set_sides(layer)
    tidy_table(layer)
    layer.setDisplayExpression('"dike_id"')


def _line(colour: str, width_mm: float, style: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width_mm), "line_style": style, "capstyle": "flat"}
    )


def style_toes(layer: QgsVectorLayer) -> None:
    words = {
        "terrain": tr("From the terrain"),
        "toe_line": tr("From a toe line"),
        "width": tr("Half the dike's width"),
        "bridged": tr("Bridged gap"),
    }
    _set_rules(
        layer,
        (
            (tr("Toe"), "source IN ('terrain', 'toe_line') AND NOT needs_look", _line(DIKE_COLOUR, 0.5)),
            (tr("Look at the toes"), "source != 'bridged' AND needs_look", _line(_INSIDE_COLOUR, 0.5, "dash")),
            (words["width"], "source = 'width' AND NOT needs_look", _line(DIKE_COLOUR, 0.4, "dash")),
            (words["bridged"], "source = 'bridged'", _line(_BRIDGED_COLOUR, 0.5, "dot")),
        ),
    )
    _set_words(layer, "source", words)
    _set_sides(layer)
    tidy_table(layer)
    layer.setDisplayExpression('"dike_id"')


def style_parallel(layer: QgsVectorLayer) -> None:
    words = {"inside": tr("Inside the zone"), "not_assessed": tr("Possibly inside"), "clear": tr("Clear of the zone")}
    rules = [
        (words["inside"], "status = 'inside'", _line(_PARALLEL_COLOUR, 0.5)),
        (words["not_assessed"], "status = 'not_assessed'", _line(_PARALLEL_COLOUR, 0.35, "dash")),
    ]
    if "record" in layer.fields().names():  # only a study lists the pipes that are clear
        rules.append((words["clear"], "status = 'clear'", _line("#9aa0a6", 0.2)))
    _set_rules(layer, rules)
    _set_words(layer, "status", words)
    _set_sides(layer)
    tidy_table(layer, hidden=("record",))
    layer.setDisplayExpression('"name"')
    settings = label_settings('"name"', 8, 500)
    settings.placement = QgsPalLayerSettings.Placement.Line
    settings.priority = 2
    set_labels(layer, settings)
