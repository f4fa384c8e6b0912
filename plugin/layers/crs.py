"""Working in metres on the ground."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsRectangle,
)

from ...calc.model.errors import InputError
from ...calc.model.text import Text

RD_NEW = "EPSG:28992"
_RD_WITH_OR_WITHOUT_NAP = (RD_NEW, "EPSG:7415")
_RD_BOUNDS = (-7000.0, 289000.0, 300000.0, 629000.0)
_NETHERLANDS_DEG = (3.2, 50.7, 7.3, 53.7)


def known_crs(
    name: str, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle
) -> tuple[QgsCoordinateReferenceSystem, Text | None]:
    """A layer's horizontal CRS. Without one that QGIS can use it is RD New, with a remark, if its coordinates fit."""
    if crs.authid() == "OGC:CRS84":  # the same to QGIS, but 3.40 can lose its way from this one to RD New
        return QgsCoordinateReferenceSystem("EPSG:4326"), None
    if crs.isValid() and (crs.authid().startswith("EPSG:") or _is_on_earth(crs, extent)):
        return (QgsCoordinateReferenceSystem(RD_NEW) if crs.authid() in _RD_WITH_OR_WITHOUT_NAP else crs), None
    if crs.isValid():
        error = Text("QGIS does not know the projection of {name}. Set the right one in its properties.", name=name)
        remark = Text(
            "QGIS does not know the projection of {name}. Its coordinates fit RD New, so that is taken.", name=name
        )
    else:
        error = Text("The layer {name} has no coordinate system. Set one in its properties.", name=name)
        remark = Text(
            "The layer {name} has no coordinate system. Its coordinates fit RD New, so that is taken.", name=name
        )
    if not (extent.isNull() or QgsRectangle(*_RD_BOUNDS).contains(extent)):
        raise InputError(error)
    return QgsCoordinateReferenceSystem(RD_NEW), remark


def _is_on_earth(crs: QgsCoordinateReferenceSystem, extent: QgsRectangle) -> bool:
    """A local grid, or a projection with an unknown name, is valid to QGIS, which then cannot transform it."""
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateTransformContext())
    if extent.isNull():
        return True
    try:
        middle = transform.transform(extent.center())
    except QgsCsException:
        return False
    has_way = transform.isValid() or crs.isGeographic()  # from WGS 84 there is nothing to transform
    return bool(has_way and abs(middle.x()) <= 180 and abs(middle.y()) <= 90)


def working_crs(
    name: str, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, context: QgsCoordinateTransformContext
) -> QgsCoordinateReferenceSystem:
    """RD New in the Netherlands, else the UTM zone of the middle of the layer."""
    if crs.authid() in _RD_WITH_OR_WITHOUT_NAP or extent.isNull():
        return QgsCoordinateReferenceSystem(RD_NEW)
    try:
        middle = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context).transform(
            extent.center()
        )
    except QgsCsException:
        middle = None
    if middle is None or not (abs(middle.x()) <= 180 and abs(middle.y()) <= 90):
        message = Text("The coordinates of {name} do not fit its coordinate system. Set the right one.", name=name)
        raise InputError(message)
    if QgsRectangle(*_NETHERLANDS_DEG).contains(middle):
        return QgsCoordinateReferenceSystem(RD_NEW)
    zone = min(int((middle.x() + 180) // 6) + 1, 60)
    return QgsCoordinateReferenceSystem(f"EPSG:{(32600 if middle.y() >= 0 else 32700) + zone}")
