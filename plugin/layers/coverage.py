"""Where a raster has cells of its own. Without a value for "no data", GDAL reads 0 everywhere else."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterDataProvider

from ...calc.geometry.polyline import Array

_TILE = re.compile(r'<DstRect xOff="([^"]+)" yOff="([^"]+)" xSize="([^"]+)" ySize="([^"]+)"')


class Coverage(NamedTuple):
    to_cells: tuple[float, ...]  # the inverse of the file's geotransform
    tiles: Array  # rows of first column, first row, width and height

    def holds(self, x: Array, y: Array) -> Array:
        a, b, c, d, e, f = self.to_cells
        columns, rows = a + b * x + c * y, d + e * x + f * y
        first, last = self.tiles[:, :2], self.tiles[:, :2] + self.tiles[:, 2:]
        near = ((last >= (columns.min(), rows.min())) & (first <= (columns.max(), rows.max()))).all(axis=1)
        inside = np.zeros(len(x), bool)
        for (left, top), (right, bottom) in zip(first[near], last[near]):
            inside |= (columns >= left) & (columns <= right) & (rows >= top) & (rows <= bottom)
        return inside


def coverage_of(provider: QgsRasterDataProvider, band: int) -> Coverage | None:
    """Of a mosaic or a rotated raster. None where the extent, or the value for "no data", says it all."""
    if provider.name() != "gdal" or provider.sourceHasNoDataValue(band):
        return None
    try:
        dataset = gdal.Open(provider.dataSourceUri())
    except RuntimeError:
        return None
    if dataset is None or band > dataset.RasterCount:
        return None
    transform = dataset.GetGeoTransform()
    tiles = [_TILE.search(source) for source in (dataset.GetRasterBand(band).GetMetadata("vrt_sources") or {}).values()]
    if tiles and all(tiles):
        return Coverage(gdal.InvGeoTransform(transform), np.array([tile.groups() for tile in tiles if tile], float))
    if transform[2] or transform[4]:
        return Coverage(gdal.InvGeoTransform(transform), np.array([(0, 0, dataset.RasterXSize, dataset.RasterYSize)]))
    return None
