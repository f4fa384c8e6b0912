"""Values of a raster layer at many points, read a window at a time."""

from __future__ import annotations

from math import floor, hypot
from weakref import finalize

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsRaster,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRectangle,
)

from ...calc.geometry.polyline import Array
from ...calc.model.errors import InputError
from ...calc.model.text import Text
from ..geometry import transformed
from .block_cache import KEPT_BYTES, drop_old_blocks
from .coverage import coverage_of
from .crs import known_crs
from .remote_raster import read_block

# Beyond this a value is a mark for "no data" that the file does not declare, such as -9999 or 3.4e38.
_LOWEST, _HIGHEST = -990.0, 8990.0
_ALPHA_BAND = (getattr(Qgis, "RasterColorInterpretation", None) or QgsRaster.ColorInterpretation).AlphaBand
_SERVICE_CELL_M = 0.5  # for a service that has no grid of its own
_CELLS_PER_POINT = 40
_SMALL_WINDOW, _LARGEST_WINDOW = 100_000, 2_000_000  # cells
_POINTS_AT_ONCE = 60_000  # their arrays stay in the processor's cache
_NUMBER_TYPES = {"Byte": "u1", "Int8": "i1", "UInt16": "u2", "Int16": "i2", "UInt32": "u4", "Int32": "i4"}
_NUMBER_TYPES |= {"Float32": "f4", "Float64": "f8"}
_DTYPES = {getattr(Qgis.DataType, name): code for name, code in _NUMBER_TYPES.items() if hasattr(Qgis.DataType, name)}


class Raster:
    """Make it in the main thread: it takes its own copy of the provider. QGIS applies the band's scale and offset."""

    def __init__(self, layer: QgsRasterLayer, context: QgsCoordinateTransformContext, band: int = 1) -> None:
        self.name = layer.name()
        if not layer.isValid():
            raise InputError(Text("The raster {name} cannot be read. Check its source.", name=self.name))
        self._provider = provider = layer.dataProvider().clone()
        # Nobody owns that copy, so it would keep the file open. Deleted at once, it crashes if QGIS has exited.
        finalize(self, provider.deleteLater).atexit = False
        self._band, self._bytes_read = band, 0
        is_picture = provider.bandCount() >= 3 and provider.sourceDataType(band) == Qgis.DataType.Byte
        if provider.dataType(band) not in _DTYPES or is_picture:
            message = Text("The raster {name} holds colours, not values. Use a GeoTIFF, VRT or WCS.", name=self.name)
            raise InputError(message)
        provider.setUserNoDataValue(band, layer.dataProvider().userNoDataValues(band))
        self._masks = [n for n in range(2, provider.bandCount() + 1) if _is_mask(provider, n) and n != band]
        self._coverage = coverage_of(provider, band)
        self._extent = extent = provider.extent()
        self.crs, self.remark = known_crs(self.name, layer.crs(), extent)
        self._context = context
        self._columns = provider.xSize() or max(round(extent.width() / _SERVICE_CELL_M), 1)
        self._rows = provider.ySize() or max(round(extent.height() / _SERVICE_CELL_M), 1)
        self._cell = extent.width() / self._columns, extent.height() / self._rows

    @property
    def holds_bytes(self) -> bool:
        """Whole numbers up to 255, with no scale to make levels of them."""
        is_byte = self._provider.sourceDataType(self._band) == Qgis.DataType.Byte
        return bool(is_byte and self._provider.bandScale(self._band) == 1)

    def covers(self, xy: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        """Which points lie within the extent."""
        x, y = transformed(xy, QgsCoordinateTransform(crs, self.crs, self._context)).T
        box = self._extent
        return (x >= box.xMinimum()) & (x <= box.xMaximum()) & (y >= box.yMinimum()) & (y <= box.yMaximum())

    def cell_size_m(self, crs: QgsCoordinateReferenceSystem) -> float:
        """The longer side of a cell, measured in `crs`."""
        middle = self._extent.center()
        corners = np.array([(0, 0), (self._cell[0], 0), (0, self._cell[1])]) + np.array([middle.x(), middle.y()])
        origin, east, north = transformed(corners, QgsCoordinateTransform(self.crs, crs, self._context))
        return round(max(hypot(*(east - origin)), hypot(*(north - origin))), 6)

    def sample(self, xy: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        """Bilinear values at points of shape (n, 2); NaN in holes and outside. Keep near points near in the array."""
        transform = QgsCoordinateTransform(crs, self.crs, self._context)
        values = np.full(len(xy), np.nan, np.float32)
        for first in range(0, len(xy), _POINTS_AT_ONCE):
            x, y = transformed(xy[first : first + _POINTS_AT_ONCE], transform).T
            columns = (x - self._extent.xMinimum()) / self._cell[0] - 0.5
            rows = (self._extent.yMaximum() - y) / self._cell[1] - 0.5
            inside = (columns >= -0.5) & (columns <= self._columns - 0.5) & (rows >= -0.5) & (rows <= self._rows - 0.5)
            if not inside.all():
                columns, rows = columns[inside], rows[inside]
            if len(rows):
                clamped = columns.clip(0, self._columns - 1), rows.clip(0, self._rows - 1)
                values[first : first + _POINTS_AT_ONCE][inside] = self._interpolate(*clamped)
        return values

    def _interpolate(self, columns: Array, rows: Array) -> Array:
        left, top = floor(columns.min()), floor(rows.min())
        width, height = floor(columns.max()) + 2 - left, floor(rows.max()) + 2 - top
        if width * height > min(max(_CELLS_PER_POINT * len(rows), _SMALL_WINDOW), _LARGEST_WINDOW):
            in_first = columns < left + (width - 1) / 2 if width > height else rows < top + (height - 1) / 2
            values = np.empty(len(rows), np.float32)
            for half in (in_first, ~in_first):
                if half.any():
                    values[half] = self._interpolate(columns[half], rows[half])
            return values
        cells = self._read(left, top, width, height).ravel()
        whole_columns, whole_rows = np.floor(columns), np.floor(rows)
        east, south = (columns - whole_columns).astype(np.float32), (rows - whole_rows).astype(np.float32)
        index = ((whole_rows - top) * width + (whole_columns - left)).astype(np.intp)
        upper, lower = cells.take(index), cells[width:].take(index)
        upper += east * (cells[1:].take(index) - upper)
        lower += east * (cells[width + 1 :].take(index) - lower)
        return upper + south * (lower - upper)

    def _read(self, left: int, top: int, width: int, height: int) -> Array:
        """The cells of a window, which may reach one cell past the raster's last row and column."""
        columns, rows = min(width, self._columns - left), min(height, self._rows - top)
        west, north = self._extent.xMinimum() + left * self._cell[0], self._extent.yMaximum() - top * self._cell[1]
        window = QgsRectangle(west, north - rows * self._cell[1], west + columns * self._cell[0], north)
        block = read_block(self._provider, self.name, self._band, window, columns, rows)
        if not block.isValid() or block.isEmpty():
            return np.full((height, width), np.nan, np.float32)
        stored = np.frombuffer(block.data().data(), _DTYPES[block.dataType()]).reshape(rows, columns)
        self._bytes_read += stored.nbytes
        if self._bytes_read > 4 * KEPT_BYTES:  # windows overlap
            self._bytes_read = 0
            drop_old_blocks()
        with np.errstate(invalid="ignore", over="ignore"):
            known = (stored > _LOWEST) & (stored < _HIGHEST)
            if block.hasNoDataValue():
                known &= stored != np.array(block.noDataValue()).astype(stored.dtype)
            elif block.hasNoData():
                known &= ~np.array([block.isNoData(cell) for cell in range(stored.size)]).reshape(stored.shape)
            self._leave_out_fill(known, stored, window)
            cells = np.where(known, stored.astype(np.float32, copy=False), np.float32(np.nan))
        return (
            cells
            if cells.shape == (height, width)
            else np.pad(cells, ((0, height - rows), (0, width - columns)), "edge")
        )

    def _leave_out_fill(self, known: Array, stored: Array, window: QgsRectangle) -> None:
        """Cells under a mask, between the tiles of a mosaic or beside a rotated raster read as 0, and are no ground."""
        for band in self._masks:
            mask = read_block(self._provider, self.name, band, window, *stored.shape[::-1])
            if mask.isValid() and not mask.isEmpty():
                known &= np.frombuffer(mask.data().data(), _DTYPES[mask.dataType()]).reshape(stored.shape) > 0
        if self._coverage is not None:
            rows, columns = np.nonzero(known & (stored == stored.dtype.type(self._provider.bandOffset(self._band))))
            if len(rows):
                x, y = (
                    window.xMinimum() + (columns + 0.5) * self._cell[0],
                    window.yMaximum() - (rows + 0.5) * self._cell[1],
                )
                known[rows, columns] = self._coverage.holds(x, y)


def _is_mask(provider: QgsRasterDataProvider, band: int) -> bool:
    """QGIS shows a file's mask as one more band."""
    return bool(provider.colorInterpretation(band) == _ALPHA_BAND)
