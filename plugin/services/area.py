"""Where data are fetched: an area of limited size, and in it the strip along the dikes. All in RD New."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil, floor

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsRectangle,
)

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from ..layers.crs import RD_NEW
from ..readers.files import is_in_rd_new

LARGEST_SIDE_KM = 5
REACH_M = 250.0  # to each side of a dike line


def checked_area(
    extent: QgsRectangle, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> QgsRectangle:
    """An extent without a CRS, as an empty project has, is taken to be in RD New."""
    try:
        area = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(RD_NEW), context).transformBoundingBox(extent)
    except QgsCsException:
        area = QgsRectangle()
    if area.isEmpty() or not area.isFinite() or not is_in_rd_new(area.center().x(), area.center().y()):
        raise InputError(
            Text(
                "Zoom to a place in the Netherlands first. Add a background map to find it, or type its RD "
                "coordinates and a scale in QGIS's status bar."
            )
        )
    if round(max(area.width(), area.height())) > 1000 * LARGEST_SIDE_KM:
        message = Text(
            "This area is {width:.1f} by {height:.1f} km. Zoom in to at most {limit} by {limit} km.",
            width=area.width() / 1000,
            height=area.height() / 1000,
            limit=LARGEST_SIDE_KM,
        )
        raise InputError(message)
    return area


def tiles_over(shape: QgsGeometry, side_m: float) -> Iterator[QgsRectangle]:
    """The squares of the national grid that hold a part of it, in rows from the north."""
    box = shape.boundingBox()
    for row in reversed(range(floor(box.yMinimum() / side_m), ceil(box.yMaximum() / side_m))):
        for column in range(floor(box.xMinimum() / side_m), ceil(box.xMaximum() / side_m)):
            tile = QgsRectangle(column * side_m, row * side_m, (column + 1) * side_m, (row + 1) * side_m)
            if shape.intersects(tile.buffered(-0.01)):
                yield tile


def corners(box: QgsRectangle) -> tuple[float, float, float, float]:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
