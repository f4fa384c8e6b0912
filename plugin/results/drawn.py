"""The pipes and dikes that the user drew, as lines with their levels."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsEditorWidgetSetup, QgsGeometry, QgsLineString, QgsVectorLayer

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.in_space import axis_in_space
from ...calc.crossing.outcome import Outcome
from ...calc.geometry.polyline import Array
from ...calc.model.text import Text
from ..fields import Field
from ..styles.inputs import style_dikes, style_pipes
from .fields import CROSSING_FIELDS

_KNOWN = {field.name: field for field in CROSSING_FIELDS}
_LEVEL_SOURCE = Field("level_source", str, Text("Source of the levels"), "level_src")
_LEVEL_SOURCES = {
    "designed": Text("Designed"),
    "terrain": Text("Terrain"),
    "assumed": Text("Assumed"),
    "none": Text("No levels"),
}
_OF_PIPE = ("installation", "material", "outer_diameter_mm", "wall_mm", "design_pressure_bar", "cover_m")
DRAWN_PIPE_FIELDS = (*(_KNOWN[name] for name in ("crossing_id", "name", "pipe_id", *_OF_PIPE)), _LEVEL_SOURCE)
DRAWN_DIKE_FIELDS = (_KNOWN["dike_id"], _LEVEL_SOURCE)


def drawn_pipe(outcome: Outcome) -> tuple[QgsGeometry, dict[str, Any]]:
    """Its axis, with the values that a crossing does not have."""
    xyz, source = axis_in_space(outcome)
    return _line(xyz), {_LEVEL_SOURCE.name: source}


def drawn_dike(crossing: Crossing) -> tuple[QgsGeometry, dict[str, Any]]:
    vertices = np.array(crossing.drawn_dike)
    has_levels = vertices.shape[1] == 3
    xyz = vertices if has_levels else np.column_stack((vertices, np.zeros(len(vertices))))
    return _line(xyz), {"dike_id": crossing.dike_id, _LEVEL_SOURCE.name: "terrain" if has_levels else "none"}


def _line(xyz: Array) -> QgsGeometry:
    return QgsGeometry(QgsLineString(*xyz.T.tolist()))


def style_drawn_pipes(layer: QgsVectorLayer) -> None:
    style_pipes(layer)
    _show_sources_in_words(layer)


def style_drawn_dikes(layer: QgsVectorLayer) -> None:
    style_dikes(layer)
    _show_sources_in_words(layer)


def _show_sources_in_words(layer: QgsVectorLayer) -> None:
    if (index := layer.fields().indexOf(_LEVEL_SOURCE.name)) >= 0:
        words = {"map": [{str(label): source} for source, label in _LEVEL_SOURCES.items()]}
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", words))
