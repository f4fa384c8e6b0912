"""Labels with a halo, readable on any background."""

from __future__ import annotations

from qgis.core import (
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor


def label_settings(expression: str, size_pt: float, from_scale: float) -> QgsPalLayerSettings:
    """Values are drawn as plain text. Zoomed out beyond 1:`from_scale`, the labels go."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.9)
    text_format = QgsTextFormat()
    text_format.setSize(size_pt)
    text_format.setColor(QColor("#1a1a1a"))
    text_format.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.setFormat(text_format)
    settings.fieldName = expression
    settings.isExpression = True
    settings.scaleVisibility = True
    settings.minimumScale = from_scale
    return settings


def set_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def keep_labels_off(layer: QgsVectorLayer) -> None:
    """The labels of other layers then go round its features."""
    settings = QgsPalLayerSettings()
    settings.drawLabels = False
    settings.obstacleSettings().setFactor(2.0)
    set_labels(layer, settings)
