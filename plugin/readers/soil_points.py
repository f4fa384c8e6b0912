"""A sounding or a borehole as a point of a layer."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
)

from ...calc.model.text import Text, sentences
from ...calc.reading.soundings import layers_to_json
from ..fields import Field
from .files import RD_NEW

if TYPE_CHECKING:
    from .sounding import Sounding

FIELDS = (
    Field("id", str, Text("Name")),
    Field("source", str, Text("File")),
    Field("kind", str, Text("Sounding or borehole")),
    Field("ground_level_m", float, Text("Ground level [m NAP]")),
    Field("depth_m", float, Text("Depth [m]")),
    Field("layers", str, Text("Soil layers")),
    Field("notes", str, Text("Notes")),
)


def soil_point(
    sounding: Sounding, path: Path, context: QgsCoordinateTransformContext
) -> tuple[QgsGeometry | None, list[Any]]:
    """Its place in RD New, and its attributes."""
    layers, notes = layers_to_json(sounding.layers), sentences(sounding.notes) or None
    attributes = [sounding.id, path.name, sounding.kind, sounding.ground_level_m, sounding.depth_m, layers, notes]
    if not sounding.position:
        return None, attributes
    x, y, system = sounding.position
    point = QgsPointXY(x, y)
    if system != RD_NEW:
        source, target = map(QgsCoordinateReferenceSystem.fromEpsgId, (system, RD_NEW))
        point = QgsCoordinateTransform(source, target, context).transform(point)
    return QgsGeometry.fromPointXY(point), attributes
