"""Crossings, zones, craters and walls as GeoPackage, Shapefile, GeoJSON or DXF."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsWkbTypes,
)

from ...calc.crossing.outcome import Outcome
from ...calc.model.errors import InputError
from ...calc.model.text import Text
from ..ogr_tables import add_rows, create_table, gdal_errors_raised, ogr_geometry_type, refuse_if_open, succeed
from ..results.tables import Row
from ..study.styles import store_styles, style_qml
from .dutch import TABLES, speaking_dutch
from .features import Features, crs_of, features_of, in_dutch, valid_area
from .plan import write_plan
from .shapefile import remove_stale_parts, write_shapefile
from .writing import checked_suffix, drafting, require_any, write_dataset

LAYER_SUFFIXES = (".gpkg", ".shp", ".geojson", ".dxf")

_DEGREE_DECIMALS = 9  # 0.1 mm


def export_layers(
    path: Path | str, outcomes: Sequence[Outcome], names: Collection[str], dissolve: bool = False, dutch: bool = False
) -> list[Path]:
    """The suffix gives the format. A format with one layer to a file gets `stem_zones.shp` and so on for several.

    `dissolve` joins the zones, and the craters, that overlap. A GeoPackage needs the main thread, for its styles.
    `dutch` gives Dutch names to the layers and fields, and Dutch words for the codes.
    """
    with speaking_dutch(dutch):
        return _export(Path(path), outcomes, names, dissolve, dutch)


def _export(path: Path, outcomes: Sequence[Outcome], names: Collection[str], dissolve: bool, dutch: bool) -> list[Path]:
    suffix = checked_suffix(path, LAYER_SUFFIXES)
    require_any(outcomes)
    if suffix == ".gpkg":
        _refuse_to_replace_other_data(path)
    crs, layers = crs_of(outcomes), features_of(outcomes, names, dissolve)
    if dutch and suffix != ".dxf":
        layers = [in_dutch(features) for features in layers]
    written: list[Path] = []
    with drafting(path, written) as draft:
        if suffix == ".gpkg":
            write_dataset("GPKG", draft, partial(_fill_geopackage, layers, crs))
        elif suffix == ".dxf":
            write_plan(draft, layers, [outcome.crossing for outcome in outcomes], dutch)
        else:
            for features in layers:
                stem = draft.stem if len(layers) == 1 else f"{draft.stem}_{features.layer.name}"
                write = write_shapefile if suffix == ".shp" else _write_geojson
                write(draft.with_name(stem + suffix), features, crs)
    remove_stale_parts(written)
    return written


def _add_table(
    features: Features, crs: QgsCoordinateReferenceSystem, dataset: Any, options: Sequence[str] = ()
) -> None:
    layer = features.layer
    table = create_table(dataset, layer.name, layer.fields, ogr_geometry_type(layer.geometry_type), crs, options)
    add_rows(table, [field.name for field in layer.fields], features.rows)


def _fill_geopackage(layers: Sequence[Features], crs: QgsCoordinateReferenceSystem, dataset: Any) -> None:
    succeed(dataset.StartTransaction())
    for features in layers:
        _add_table(features, crs, dataset)
    store_styles(dataset, {features.layer.name: style_qml(features.layer.in_memory(crs)) for features in layers})
    succeed(dataset.CommitTransaction())


def _refuse_to_replace_other_data(path: Path) -> None:
    """Only an earlier export is replaced: a GeoPackage may be a study, or hold the user's own layers."""
    if not path.is_file() or not path.stat().st_size:
        return
    refuse_if_open(path)
    try:
        with gdal_errors_raised():
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["GPKG"])
            tables = {dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())}
            is_export = tables - {"layer_styles"} <= {*TABLES, *TABLES.values()} and "layer_styles" in tables
            is_export = is_export and not (dataset.RasterCount or dataset.GetSubDatasets())
    except RuntimeError:
        is_export = False
    if not is_export:
        message = Text(
            "{file} holds a study or other data, which an export would wipe out. Choose another name.", file=str(path)
        )
        raise InputError(message)


def _write_geojson(path: Path, features: Features, crs: QgsCoordinateReferenceSystem) -> None:
    """In longitude and latitude: RFC 7946 allows nothing else, and readers that follow it ignore a named CRS."""
    wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(crs, wgs84, QgsCoordinateTransformContext())
    grid = 10.0**-_DEGREE_DECIMALS
    rows = []
    for row in features.rows:
        geometry = QgsGeometry(row.geometry)
        geometry.transform(transform)
        if features.layer.geometry_type == QgsWkbTypes.Type.MultiPolygon:
            geometry = valid_area(geometry.snappedToGrid(grid, grid))  # rounding can fold a narrow part
        rows.append(Row(geometry, row.attributes))
    options = ("RFC7946=YES", f"COORDINATE_PRECISION={_DEGREE_DECIMALS}")
    write_dataset("GeoJSON", path, partial(_add_table, features._replace(rows=rows), wgs84, options=options))
