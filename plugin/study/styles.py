"""Styles kept inside a GeoPackage, in the table that QGIS looks for."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...calc.model.text import Text
from ..fields import Field
from ..ogr_tables import add_rows, create_table, succeed

_COLUMNS = (
    ("f_table_catalog", str),
    ("f_table_schema", str),
    ("f_table_name", str),
    ("f_geometry_column", str),
    ("styleName", str),
    ("styleQML", str),
    ("styleSLD", str),
    ("useAsDefault", bool),
    ("description", str),
    ("owner", str),
    ("ui", str),
    ("update_time", str),
)


def style_qml(layer: QgsVectorLayer) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())


def store_styles(dataset: Any, qml_by_table: Mapping[str, str]) -> None:
    """Each becomes its table's default style, in the place of an earlier one of ours."""
    table = dataset.GetLayerByName("layer_styles")
    if table is None:
        table = create_table(dataset, "layer_styles", [Field(name, kind, Text("Style")) for name, kind in _COLUMNS])
    for style in list(table):
        if style.GetField("f_table_name") == style.GetField("styleName") in qml_by_table:
            succeed(table.DeleteFeature(style.GetFID()))
    rows = [(None, ("", "", name, "geom", name, qml, "", True)) for name, qml in qml_by_table.items()]
    add_rows(table, [name for name, _ in _COLUMNS], rows)
