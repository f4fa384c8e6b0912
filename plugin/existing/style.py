"""The look of a network of existing pipes. Worse is darker, wider and on top. Nothing is green: nothing passes."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsLineSymbol, QgsRuleBasedRenderer, QgsVectorLayer

from ...calc.model.text import tr
from ..styles.table import fit_columns
from .fields import PROBABILITY, PROBABILITY_HIGH, UTILISATION

# From the mildest class to the worst: colour and width in mm.
_LOOKS = (("#7fb2d6", 0.45), ("#eab430", 0.65), ("#e8701a", 0.9), ("#c2182b", 1.15), ("#4d0b47", 1.5))
_UTILISATION_BOUNDS = (0.25, 0.5, 0.75, 1.0)
_PROBABILITY_BOUNDS = (0.001, 0.01, 0.1, 0.5)
_SHAPEFILE_NAME_LENGTH = 10


def style_by_utilisation(layer: QgsVectorLayer) -> None:
    first, *_, last = bounds = _UTILISATION_BOUNDS
    labels = [
        tr("Utilisation up to {high}", high=first),
        *(tr("Utilisation {low} to {high}", low=low, high=high) for low, high in zip(bounds, bounds[1:])),
        tr("Utilisation above {low}", low=last),
    ]
    _set_classes(layer, _column(layer, UTILISATION.name), bounds, labels)


def style_by_probability(layer: QgsVectorLayer) -> None:
    first, *_, last = percents = [100 * bound for bound in _PROBABILITY_BOUNDS]
    labels = [
        tr("Probability of failure up to {high}%", high=first),
        *(
            tr("Probability of failure {low}% to {high}%", low=low, high=high)
            for low, high in zip(percents, percents[1:])
        ),
        tr("Probability of failure above {low}%", low=last),
    ]
    # Where no draw failed, the pipe is only known to lie below the upper bound.
    probability, high = _column(layer, PROBABILITY.name), _column(layer, PROBABILITY_HIGH.name)
    _set_classes(layer, f"if({probability} = 0, {high}, {probability})", _PROBABILITY_BOUNDS, labels)


def _column(layer: QgsVectorLayer, name: str) -> str:
    in_layer = name if layer.fields().lookupField(name) >= 0 else name[:_SHAPEFILE_NAME_LENGTH]
    return str(QgsExpression.quotedColumnRef(in_layer))


def _set_classes(layer: QgsVectorLayer, value: str, bounds: tuple[float, ...], labels: list[str]) -> None:
    filters = [
        f"{value} <= {bounds[0]}",
        *(f"{value} > {low} AND {value} <= {high}" for low, high in zip(bounds, bounds[1:])),
        f"{value} > {bounds[-1]}",
    ]
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (expression, label, (colour, width_mm)) in enumerate(zip(filters, labels, _LOOKS), start=1):
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm), "capstyle": "round"})
        symbol.symbolLayer(0).setRenderingPass(level)
        root.insertChild(0, QgsRuleBasedRenderer.Rule(symbol, filterExp=expression, label=label))
    unknown = QgsLineSymbol.createSimple({"color": "#7a7a7a", "width": "0.3", "line_style": "dash"})
    root.appendChild(QgsRuleBasedRenderer.Rule(unknown, filterExp=f"{value} IS NULL", label=tr("Not assessed")))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    fit_columns(layer)
