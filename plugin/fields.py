"""Attribute fields that are declared once, and values as plain Python, on Qt 5 and Qt 6 alike."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from qgis.core import Qgis, QgsField, QgsFields, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..calc.model.text import Text


class Field(NamedTuple):
    """`kind` is str, float, int or bool. `short` is the name in a shapefile, where `name` is over ten letters."""

    name: str
    kind: type
    alias: Text
    short: str = ""


def _qt_type(kind: type) -> Any:
    if Qgis.versionInt() >= 33800:
        new = QMetaType.Type
        return {str: new.QString, float: new.Double, int: new.Int, bool: new.Bool}[kind]
    old = QVariant.Type  # noqa: QGS402 (a QGIS this old has no Qt 6)
    return {str: old.String, float: old.Double, int: old.Int, bool: old.Bool}[kind]


def qgs_fields(fields: Iterable[Field]) -> QgsFields:
    made = QgsFields()
    for field in fields:
        made.append(QgsField(field.name, _qt_type(field.kind)))
    return made


def set_aliases(layer: QgsVectorLayer, fields: Iterable[Field]) -> None:
    for field in fields:
        index = layer.fields().indexOf(field.name)
        if index >= 0:
            layer.setFieldAlias(index, str(field.alias))


def python_value(value: Any) -> Any:
    """An attribute with None for NULL."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    return value
