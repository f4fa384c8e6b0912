"""One fetched layer as a GeoPackage of its own."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from ..fields import Field
from ..layers.crs import RD_NEW
from ..ogr_tables import add_rows, create_table, succeed


def write_layer(path: Path, geometry_type: int, fields: Sequence[Field], rows: Iterable[Any]) -> None:
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    try:
        succeed(dataset.StartTransaction())
        # A service may have fields that are called fid or geom.
        options = ("FID=dikecross_fid", "GEOMETRY_NAME=dikecross_geometry")
        table = create_table(dataset, path.stem, fields, geometry_type, QgsCoordinateReferenceSystem(RD_NEW), options)
        add_rows(table, [field.name for field in fields], rows)
        succeed(dataset.CommitTransaction())
    finally:
        table = dataset = None  # closes the file
