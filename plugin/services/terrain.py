"""AHN terrain from a WCS, in tiles on its own grid, so that no level is resampled."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from uuid import uuid4

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...calc.geometry.polyline import Array
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ..layers.crs import RD_NEW
from ..layers.retry import RequestError
from ..ogr_tables import gdal_errors_raised, spatial_reference
from .addresses import Service
from .area import corners
from .client import ask, unreadable, url_of

TILE_M, CELL_M = 250.0, 0.5
_NO_DATA = -9999.0
_HIGHEST_M = 1000.0  # AHN marks a hole with 3.4e38
_OPTIONS = ("TILED=YES", "SPARSE_OK=TRUE", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1")


def fetch_terrain(service: Service, tiles: Sequence[QgsRectangle], path: Path, progress: Progress) -> None:
    """One GeoTIFF, which has no data between the tiles."""
    sides = np.array([corners(tile) for tile in tiles])
    (west, south), (east, north) = sides[:, :2].min(axis=0).tolist(), sides[:, 2:].max(axis=0).tolist()
    size = _cells(east - west), _cells(north - south)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *size, 1, gdal.GDT_Float32, list(_OPTIONS))
    has_levels = False
    try:
        dataset.SetGeoTransform((west, CELL_M, 0, north, 0, -CELL_M))
        dataset.SetSpatialRef(spatial_reference(QgsCoordinateReferenceSystem(RD_NEW)))
        dataset.GetRasterBand(1).SetNoDataValue(_NO_DATA)
        for number, tile in enumerate(tiles):
            progress.reach(number / len(tiles))
            levels = ask(service, _url(service, tile), partial(_levels, tile), progress)
            has_levels = has_levels or bool((levels != _NO_DATA).any())
            place = _cells(tile.xMinimum() - west), _cells(north - tile.yMaximum())
            dataset.WriteRaster(*place, *levels.shape, levels.tobytes())
    finally:
        dataset = None  # closes the file
    if not has_levels:
        progress.warn(Text("The terrain has no levels along these dikes."))


def _cells(length_m: float) -> int:
    return round(length_m / CELL_M)


def _url(service: Service, tile: QgsRectangle) -> str:
    west, south, east, north = map(round, corners(tile))
    query = {"service": "WCS", "version": "2.0.1", "request": "GetCoverage", "coverageId": service.layer}
    subsets = ("subset", f"x({west},{east})"), ("subset", f"y({south},{north})")
    return url_of(service, query=[*query.items(), ("format", "image/tiff"), *subsets])


def _levels(tile: QgsRectangle, content: bytes) -> Array:
    name, side = f"/vsimem/dikecross-{uuid4().hex}.tif", _cells(TILE_M)
    gdal.FileFromMemBuffer(name, content or b" ")
    try:
        with gdal_errors_raised():
            dataset = gdal.OpenEx(name, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["GTiff"])
            grid = *dataset.GetGeoTransform(), dataset.RasterXSize, dataset.RasterYSize, dataset.RasterCount
            if not np.allclose(grid, (tile.xMinimum(), CELL_M, 0, tile.yMaximum(), 0, -CELL_M, side, side, 1), 0, 1e-3):
                raise RequestError(Text("the raster is not the tile that was asked for"))
            band = dataset.GetRasterBand(1)
            cells, no_data = band.ReadRaster(buf_type=gdal.GDT_Float32), band.GetNoDataValue()
            scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    except RuntimeError:
        raise unreadable(content) from None
    finally:
        band = dataset = None
        gdal.Unlink(name)
    stored = np.frombuffer(cells, np.float32).reshape(side, side).astype(float)
    if not stored.any():
        raise RequestError(Text("the raster holds only zeros"))
    levels = stored * scale + offset
    return np.where((np.abs(levels) < _HIGHEST_M) & (stored != no_data), levels, _NO_DATA).astype(np.float32)
