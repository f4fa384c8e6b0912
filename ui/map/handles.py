"""Dragging the vertices of the open pipe on the map. It needs no tool of its own: it works while panning or picking."""

from __future__ import annotations

from collections.abc import Sequence
from math import hypot
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapToolPan, QgsRubberBand
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeySequence

from ..palette import PIPE_COLOUR
from .overlay import CASING, remove_item
from .tools import PickTool

_GRAB_PX = 8
_LEAST_DRAG_PX = 3
_OF_THE_MOUSE = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseMove, QEvent.Type.MouseButtonRelease)


class MapHandles(QObject):
    moved = pyqtSignal(int, object)  # the number of a vertex, and its new place in the canvas's CRS
    undo_asked = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._points: list[QgsPointXY] = []
        self._held: int | None = None
        self._pressed = QPoint()
        self._band: QgsRubberBand | None = None
        self._is_hovered = False
        canvas.viewport().installEventFilter(self)
        canvas.installEventFilter(self)

    def show(self, points: Sequence[QgsPointXY]) -> None:
        """In the canvas's CRS. The overlay draws them."""
        self._points = list(points)
        self._let_go()
        self._hover(False)

    def eventFilter(self, watched: QObject | None, event: Any) -> bool:
        kind = event.type()
        if kind == QEvent.Type.KeyPress and self._held is not None and event.key() == Qt.Key.Key_Escape:
            self._let_go()
            return True
        if kind == QEvent.Type.KeyPress and self._points and event.matches(QKeySequence.StandardKey.Undo):
            self.undo_asked.emit()  # while a layer is edited, QGIS's own Undo takes the key first
            return True
        if kind not in _OF_THE_MOUSE or not self._points or watched is self._canvas:
            return False
        if self._held is not None:
            self._drag(event, self._held)
            return True
        near = self._near(event.pos())
        if kind == QEvent.Type.MouseButtonPress and near is not None and event.button() == Qt.MouseButton.LeftButton:
            self._held, self._pressed = near, event.pos()
            self._canvas.setFocus()
            return True
        self._hover(near is not None)
        return False

    def _near(self, pixel: QPoint) -> int | None:
        tool = self._canvas.mapTool()
        if tool is not None and not isinstance(tool, (QgsMapToolPan, PickTool)):
            return None
        places = map(self._canvas.getCoordinateTransform().transform, self._points)
        reaches = [hypot(place.x() - pixel.x(), place.y() - pixel.y()) for place in places]
        return reaches.index(min(reaches)) if min(reaches) <= _GRAB_PX else None

    def _drag(self, event: Any, held: int) -> None:
        point = QgsPointXY(QgsMapMouseEvent(self._canvas, event).snapPoint())
        has_moved = (event.pos() - self._pressed).manhattanLength() >= _LEAST_DRAG_PX
        if event.type() == QEvent.Type.MouseButtonRelease:
            self._let_go()
            if has_moved and event.button() == Qt.MouseButton.LeftButton:
                self.moved.emit(held, point)
        elif has_moved:
            if self._band is None:
                self._band = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.LineGeometry)
                self._band.setColor(QColor(PIPE_COLOUR))
                self._band.setSecondaryStrokeColor(CASING)
                self._band.setLineStyle(Qt.PenStyle.DashLine)
                self._band.setWidth(2)
            legs = [*self._points[:held][-1:], point, *self._points[held + 1 :][:1]]
            self._band.setToGeometry(QgsGeometry.fromPolylineXY(legs), None)

    def _let_go(self) -> None:
        if self._band is not None:
            remove_item(self._band)
        self._held = self._band = None

    def _hover(self, is_near: bool) -> None:
        if is_near and not self._is_hovered:
            self._canvas.viewport().setCursor(Qt.CursorShape.SizeAllCursor)
        elif self._is_hovered and not is_near:
            self._canvas.viewport().unsetCursor()
        self._is_hovered = is_near
