"""The tables of a study, through OGR."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from ..fields import Field
from ..ogr_tables import add_field, add_rows, create_table, ogr_geometry_type, succeed
from ..results.layers import ResultLayer
from ..results.tables import Row


def table_of(dataset: Any, name: str, fields: Sequence[Field], *geometry: Any) -> ogr.Layer:
    """The table, or any of its fields, is made if it came with a later release than the study."""
    table = dataset.GetLayerByName(name)
    if table is None:
        return create_table(dataset, name, fields, *geometry)
    there = _field_names(table)
    for field in fields:
        if field.name not in there:
            add_field(table, field)
    return table


def _field_names(table: ogr.Layer) -> list[str]:
    return [field.GetName() for field in table.schema]


def features(table: ogr.Layer, names: Sequence[str]) -> Iterator[ogr.Feature]:
    """With only these fields read."""
    table.SetIgnoredFields(["OGR_GEOMETRY", *(name for name in _field_names(table) if name not in names)])
    table.ResetReading()
    yield from table
    table.SetIgnoredFields([])


def ids_by_feature(table: ogr.Layer) -> dict[int, str]:
    """The crossing that each feature belongs to."""
    column = table.GetLayerDefn().GetFieldIndex("crossing_id")
    return {feature.GetFID(): feature.GetFieldAsString(column) for feature in features(table, ["crossing_id"])}


def find(table: ogr.Layer, ids: Collection[str]) -> list[int]:
    return [feature_id for feature_id, crossing_id in ids_by_feature(table).items() if crossing_id in ids]


def delete(table: ogr.Layer, feature_ids: Sequence[int]) -> None:
    for feature_id in feature_ids:
        succeed(table.DeleteFeature(feature_id))


def set_values(table: ogr.Layer, by_feature_id: Mapping[int, Mapping[str, Any]]) -> None:
    column = cache(table.GetLayerDefn().GetFieldIndex)  # OGR's own look-up by name is many times slower
    for feature_id, values in by_feature_id.items():
        feature = table.GetFeature(feature_id)
        for name, value in values.items():
            if value is None:
                feature.SetFieldNull(column(name))
            else:
                feature.SetField(column(name), int(value) if isinstance(value, bool) else value)
        succeed(table.SetFeature(feature))


def add(dataset: Any, layer: ResultLayer, rows: Sequence[Row], crs: QgsCoordinateReferenceSystem) -> None:
    table = table_of(dataset, layer.name, layer.fields, ogr_geometry_type(layer.geometry_type), crs)
    add_rows(table, [field.name for field in layer.fields], rows)
