"""Between numpy arrays and QGIS geometries, through WKB: that is many times faster than vertex by vertex."""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry

from ..calc.geometry.polyline import Array
from ..calc.model.errors import InputError
from ..calc.model.text import Text

_LITTLE_ENDIAN = 1
_LINE, _POLYGON, _MULTI_POLYGON = 2, 3, 6
_LINE_HEADER_BYTES = 9


def from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _coordinates(xy: Array) -> bytes:
    return np.asarray(xy, "<f8").tobytes()


def line_geometry(xy: Array) -> QgsGeometry:
    return from_wkb(struct.pack("<BII", _LITTLE_ENDIAN, _LINE, len(xy)) + _coordinates(xy))


def area_geometry(ring: Array) -> QgsGeometry:
    """A multipolygon of one part. The ring need not be closed."""
    header = struct.pack("<BIIBIII", _LITTLE_ENDIAN, _MULTI_POLYGON, 1, _LITTLE_ENDIAN, _POLYGON, 1, len(ring) + 1)
    return from_wkb(header + _coordinates(ring) + _coordinates(ring[0]))


def transformed(xy: Array, transform: QgsCoordinateTransform) -> Array:
    """Points of shape (n, 2) in another CRS; NaN for those that have no place in it."""
    if transform.isShortCircuited() or not len(xy):
        source, target = transform.sourceCrs(), transform.destinationCrs()
        if len(xy) and source.isValid() and target.isValid() and source.isGeographic() != target.isGeographic():
            message = Text(
                "QGIS has no way to transform from {source} to {target}. Save the layer in {target}, and try again.",
                source=source.authid() or source.description(),
                target=target.authid() or target.description(),
            )
            raise InputError(message)  # degrees would be taken for metres
        return xy
    line = line_geometry(xy)
    try:
        line.transform(transform)
    except QgsCsException:
        if len(xy) == 1:
            return np.full((1, 2), np.nan)
        return np.concatenate([transformed(half, transform) for half in np.array_split(xy, 2)])
    moved = np.frombuffer(bytes(line.asWkb()), "<f8", offset=_LINE_HEADER_BYTES).reshape(-1, 2)
    return np.where(np.isfinite(moved), moved, np.nan)
