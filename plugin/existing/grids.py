"""The greatest value of a raster along each line, cell by cell and without interpolation."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsRasterLayer,
)

from ...calc.geometry.lines import Lines
from ...calc.geometry.polyline import Array
from ...calc.model.progress import Progress
from ..geometry import transformed
from ..layers.raster import Raster

_TILE = 256  # cells along a side
_TILES_KEPT = 256
_POINTS_AT_ONCE = 200_000
_POINTS_PER_CELL = 4
_SHORTEST_STEP_M = 0.25


class Along(NamedTuple):
    """For each part of the lines."""

    greatest: Array  # NaN if the raster has no value there at all
    has_gap: Array


class Grid(Raster):
    """Make it in the main thread."""

    def __init__(self, layer: QgsRasterLayer, context: QgsCoordinateTransformContext) -> None:
        super().__init__(layer, context)
        self._tiles: dict[tuple[int, int], Array] = {}

    def along(self, lines: Lines, crs: QgsCoordinateReferenceSystem, progress: Progress) -> Along:
        found = Along(np.full(len(lines.feature_ids), np.nan), np.zeros(len(lines.feature_ids), bool))
        transform = QgsCoordinateTransform(crs, self.crs, self._context)
        step_m = max(_SHORTEST_STEP_M, self.cell_size_m(crs) / _POINTS_PER_CELL)
        for parts, xy in _points_along(lines, step_m):
            progress.reach(0)
            values = self._values_at(transformed(xy, transform))
            firsts = np.flatnonzero(np.diff(parts, prepend=-1))
            these = parts[firsts]
            found.greatest[these] = np.fmax(found.greatest[these], np.fmax.reduceat(values, firsts))
            found.has_gap[these] |= np.logical_or.reduceat(np.isnan(values), firsts)
        return found

    def _values_at(self, xy: Array) -> Array:
        columns = (xy[:, 0] - self._extent.xMinimum()) / self._cell[0]
        rows = (self._extent.yMaximum() - xy[:, 1]) / self._cell[1]
        inside = np.flatnonzero((columns >= 0) & (columns < self._columns) & (rows >= 0) & (rows < self._rows))
        columns, rows = columns[inside].astype(np.int64), rows[inside].astype(np.int64)
        tiles = rows // _TILE * self._columns + columns // _TILE
        order = np.argsort(tiles, kind="stable")
        values = np.full(len(xy), np.nan)
        for group in np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1) if len(order) else ():
            left, top = (int(cells[group[0]]) // _TILE * _TILE for cells in (columns, rows))
            values[inside[group]] = self._tile(left, top)[rows[group] - top, columns[group] - left]
        return values

    def _tile(self, left: int, top: int) -> Array:
        if len(self._tiles) > _TILES_KEPT:
            self._tiles = {}
        if (left, top) not in self._tiles:
            west, north = max(left - 1, 0), max(top - 1, 0)
            east, south = min(left + _TILE + 1, self._columns), min(top + _TILE + 1, self._rows)
            framed = np.full((_TILE + 2, _TILE + 2), np.nan, np.float32)
            window = self._read(west, north, east - west, south - north)
            framed[north - top + 1 : south - top + 1, west - left + 1 : east - left + 1] = window
            self._tiles[left, top] = self._quantity(framed)
        return self._tiles[left, top]

    def _quantity(self, framed: Array) -> Array:
        """What counts for the cells of a tile, which come with a frame of their neighbours."""
        return framed[1:-1, 1:-1]


class DifferenceGrid(Grid):
    """Each cell stands for its greatest difference with the eight around it (COMSIMA, 3.3.2)."""

    def _quantity(self, framed: Array) -> Array:
        greatest = np.full((_TILE, _TILE), np.nan, np.float32)
        for down, right in set(product(range(3), repeat=2)) - {(1, 1)}:
            neighbours = framed[down : down + _TILE, right : right + _TILE]
            greatest = np.fmax(greatest, np.abs(neighbours - framed[1:-1, 1:-1]))
        return greatest


def _points_along(lines: Lines, step_m: float) -> Iterator[tuple[Array, Array]]:
    """Points at most `step_m` apart with their parts, in order, and never too many at once."""
    if not len(lines.feature_ids):
        return
    steps = np.maximum(np.ceil(lines.lengths_m / step_m), 1).astype(np.int64)
    first_points = np.append(0, (steps + 1).cumsum())
    # Each vertex gets a fractional point number, between which the points are interpolated.
    part = lines.part_of_vertex
    vertex_numbers = first_points[part] + lines.along_m / lines.lengths_m[part] * steps[part]
    for start in range(0, first_points[-1], _POINTS_AT_ONCE):
        numbers = np.arange(start, min(start + _POINTS_AT_ONCE, first_points[-1]))
        xy = np.column_stack([np.interp(numbers, vertex_numbers, coordinate) for coordinate in lines.xy.T])
        yield np.searchsorted(first_points, numbers, "right") - 1, xy
