"""Tables written through OGR, from our own field declarations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ..calc.model.errors import InputError
from ..calc.model.text import Text
from .fields import Field

_TYPES = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger, bool: ogr.OFTInteger}
_GEOMETRY_TYPES = {
    QgsWkbTypes.Type.Point: ogr.wkbPoint,
    QgsWkbTypes.Type.LineString: ogr.wkbLineString,
    QgsWkbTypes.Type.LineStringZ: ogr.wkbLineString25D,
    QgsWkbTypes.Type.MultiPolygon: ogr.wkbMultiPolygon,
}


@contextmanager
def gdal_errors_raised() -> Iterator[None]:
    """A failure in GDAL becomes a RuntimeError. Whether GDAL itself raises is a setting that other plugins share."""
    failures: list[str] = []

    def note_error(level: int, _: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note_error)
    try:
        yield
    except (AttributeError, RuntimeError):  # without exceptions, GDAL gives None for what it could not make
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise RuntimeError(failures[0])


def succeed(status: int) -> None:
    if status != ogr.OGRERR_NONE:
        raise RuntimeError(gdal.GetLastErrorMsg() or f"OGR error {status}")


def refuse_if_open(geopackage: Path) -> None:
    """Before it is replaced: SQLite would apply the old file's log to the new one."""
    if geopackage.exists() and Path(f"{geopackage}-wal").exists():
        raise InputError(
            Text("{file} is open in QGIS or another program. Close it, or choose another name.", file=str(geopackage))
        )


def ogr_geometry_type(qgis_type: Any) -> int:
    return int(_GEOMETRY_TYPES[qgis_type])


def spatial_reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def create_table(
    dataset: Any,
    name: str,
    fields: Iterable[Field],
    geometry_type: int = ogr.wkbNone,
    crs: QgsCoordinateReferenceSystem | None = None,
    options: Sequence[str] = (),
) -> ogr.Layer:
    table = dataset.CreateLayer(name, None if crs is None else spatial_reference(crs), geometry_type, list(options))
    for field in fields:
        add_field(table, field)
    return table


def add_field(table: ogr.Layer, field: Field) -> None:
    definition = ogr.FieldDefn(field.name, _TYPES[field.kind])
    if field.kind is bool:
        definition.SetSubType(ogr.OFSTBoolean)
    succeed(table.CreateField(definition))


def add_rows(table: ogr.Layer, names: Sequence[str], rows: Iterable[tuple[QgsGeometry | None, Sequence[Any]]]) -> None:
    definition = table.GetLayerDefn()
    columns = [definition.GetFieldIndex(name) for name in names]
    for geometry, attributes in rows:
        feature = ogr.Feature(definition)
        if geometry is not None:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(geometry.asWkb().data()))
        for column, value in zip(columns, attributes):
            if value is not None:
                feature.SetField(column, int(value) if isinstance(value, bool) else value)
        succeed(table.CreateFeature(feature))
