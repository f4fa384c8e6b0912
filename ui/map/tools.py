"""Map tools to pick a line and to draw one, with QGIS's habits."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsGeometry, QgsPointLocator, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand, QgsSnapIndicator
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from .overlay import CASING, remove_item


class PickTool(QgsMapTool):
    picked = pyqtSignal(object, float)  # the point, and how far to look around it, in the canvas's CRS
    dismissed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(QgsApplication.getThemeCursor(QgsApplication.Cursor.Select))

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(QgsPointXY(event.mapPoint()), QgsMapTool.searchRadiusMU(self.canvas()))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()


class DrawTool(QgsMapTool):
    """A click adds a vertex and a right-click finishes. Backspace takes a vertex back, and Escape the whole line."""

    drawn = pyqtSignal(object)  # a line in the canvas's CRS
    dismissed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, colour: str) -> None:
        super().__init__(canvas)
        self.setCursor(QgsApplication.getThemeCursor(QgsApplication.Cursor.CapturePoint))
        self._colour = QColor(colour)
        self._points: list[QgsPointXY] = []
        self._cursor: QgsPointXY | None = None
        self._band: QgsRubberBand | None = None
        self._snap: QgsSnapIndicator | None = None

    def activate(self) -> None:
        super().activate()
        self._snap = QgsSnapIndicator(self.canvas())
        self.canvas().destinationCrsChanged.connect(self._start_over)

    def deactivate(self) -> None:
        if self._snap is not None:
            self._snap.setMatch(QgsPointLocator.Match())
            self._snap = None
            self.canvas().destinationCrsChanged.disconnect(self._start_over)
        self._start_over()
        super().deactivate()

    def canvasMoveEvent(self, event: Any) -> None:
        self._cursor = QgsPointXY(event.snapPoint())
        if self._snap is not None:
            self._snap.setMatch(event.mapPointMatch())
        self._show()

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._cursor = QgsPointXY(event.snapPoint())
            if not self._points or self._cursor != self._points[-1]:
                self._points.append(self._cursor)
            self._show()
        elif event.button() == Qt.MouseButton.RightButton:
            self._finish()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            del self._points[-1:]
            self._show()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        elif event.key() == Qt.Key.Key_Escape and self._points:
            self._start_over()
        elif event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()
        else:
            return
        event.ignore()  # else QGIS goes on to delete the selected features

    def _finish(self) -> None:
        points = self._points
        self._start_over()
        if len(points) > 1:
            self.drawn.emit(QgsGeometry.fromPolylineXY(points))

    def _start_over(self) -> None:
        self._points = []
        self._show()

    def _show(self) -> None:
        if not self._points:
            if self._band is not None:
                remove_item(self._band)
            self._band = None
            return
        if self._band is None:
            self._band = QgsRubberBand(self.canvas(), QgsWkbTypes.GeometryType.LineGeometry)
            self._band.setColor(self._colour)
            self._band.setSecondaryStrokeColor(CASING)
            self._band.setWidth(2)
        self._band.setToGeometry(QgsGeometry.fromPolylineXY([*self._points, self._cursor]), None)
