"""The look of imported pipes and soil points."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...calc.model.text import Text
from .labels import label_settings, set_labels
from .table import fit_columns

# Near the colours that KLIC viewers give the themes. The empty theme takes all that the others leave.
_THEMES = (
    ("water", Text("Water"), "#1f5fd6", 0.6),
    ("gasHogeDruk", Text("Gas, high pressure"), "#f08c00", 0.9),
    ("gasLageDruk", Text("Gas, low pressure"), "#dcb000", 0.5),
    ("buisleidingGevaarlijkeInhoud", Text("Dangerous contents"), "#e8490f", 1.1),
    ("petrochemie", Text("Petrochemicals"), "#9c4a12", 0.9),
    ("rioolOnderOverOfOnderdruk", Text("Pressure sewer"), "#6a0f7a", 0.8),
    ("rioolVrijverval", Text("Gravity sewer"), "#cf6cc1", 0.5),
    ("warmte", Text("Heat"), "#008080", 0.7),
    ("", Text("Other or unknown"), "#6f6f6f", 0.5),
)
_DASHED_UNLESS_IN_USE = "if(\"status\" IN ('disused', 'projected', 'decommissioned'), 'dash', 'solid')"
_SURVEYS = (("sounding", Text("Sounding"), "triangle", 180), ("borehole", Text("Borehole"), "circle", 0))
_LABELS_FROM_SCALE = 10_000


def style_klic_pipes(layer: QgsVectorLayer) -> None:
    categories = []
    for theme, label, colour, width_mm in _THEMES:
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm), "capstyle": "round"})
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyStrokeStyle, QgsProperty.fromExpression(_DASHED_UNLESS_IN_USE)
        )
        categories.append(QgsRendererCategory(theme, symbol, str(label)))
    layer.setRenderer(QgsCategorizedSymbolRenderer("theme", categories))
    fit_columns(layer)


def style_soil_points(layer: QgsVectorLayer) -> None:
    categories = []
    for kind, label, shape, angle_deg in _SURVEYS:
        symbol = QgsMarkerSymbol.createSimple(
            {"name": shape, "angle": str(angle_deg), "size": "3.4", "color": "#8a5a2b", "outline_color": "white"}
        )
        categories.append(QgsRendererCategory(kind, symbol, str(label)))
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
    fit_columns(layer)

    labels = label_settings('"id"', 8, _LABELS_FROM_SCALE)
    labels.dist = 2
    set_labels(layer, labels)
