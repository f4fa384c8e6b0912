"""Many small cells as one valid polygon."""

from __future__ import annotations

import struct
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsGeometry

from ...calc.geometry.polyline import Array, as_xy
from ...calc.model.errors import DikeCrossError
from ...calc.model.progress import Progress
from ...calc.model.text import Text

TIDY_M = 0.02
_LEAST_HOLE_M2 = 1.0
_CELLS_AT_ONCE = 500
_POLYGON, _MULTI_POLYGON = 3, 6
_QUADRANGLE_WKB = np.dtype([("order", "u1"), ("header", "<u4", 3), ("xy", "<f8", (5, 2))])


def union_of(corners: Array, progress: Progress) -> QgsGeometry:
    """`corners` is complex, of shape (n, 4)."""
    unions = []
    for first in range(0, len(corners), _CELLS_AT_ONCE):
        progress.reach(first / len(corners))
        unions.append(_union([_quadrangles(corners[first : first + _CELLS_AT_ONCE])]))
    return unions[0] if len(unions) == 1 else _union(unions)


def _union(areas: list[QgsGeometry]) -> QgsGeometry:
    union = QgsGeometry.unaryUnion(areas)
    if union.isEmpty():
        place = areas[0].boundingBox().center()
        message = Text("The zone near {x:.0f}, {y:.0f} cannot be drawn. Check the dike line.", x=place.x(), y=place.y())
        raise DikeCrossError(message)
    return union


def _quadrangles(corners: Array) -> QgsGeometry:
    records = np.empty(len(corners), _QUADRANGLE_WKB)
    records["order"], records["header"], records["xy"] = 1, (_POLYGON, 1, 5), as_xy(corners[:, (0, 1, 2, 3, 0)])
    geometry = QgsGeometry()
    geometry.fromWkb(struct.pack("<BII", 1, _MULTI_POLYGON, len(corners)) + records.tobytes())
    return geometry


def tidied(area: QgsGeometry) -> QgsGeometry:
    """A multipolygon without pinholes, and without the vertices where cells met in line."""
    tidy = area.removeInteriorRings(_LEAST_HOLE_M2).simplify(TIDY_M)
    if tidy.isEmpty() or not tidy.isGeosValid():
        tidy = QgsGeometry(area)
    tidy.convertToMultiType()
    return tidy


def rings_of(area: QgsGeometry) -> Iterator[Array]:
    filled = area.removeInteriorRings(_LEAST_HOLE_M2)  # its parts live only as long as it does
    for polygon in filled.constParts():
        for ring in (polygon.exteriorRing(), *map(polygon.interiorRing, range(polygon.numInteriorRings()))):
            yield np.frombuffer(bytes(ring.asWkb()), "<f8", offset=9).reshape(-1, 2)
