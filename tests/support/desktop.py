"""A main window with a real canvas and the plugin in it, worked with the mouse and the keyboard."""

import time

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsRectangle, QgsSettings
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas, QgsMapToolPan, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QMainWindow, QStackedWidget, QToolBar

import dikecross
from dikecross.plugin.entry import DOCK_WAS_OPEN

from .scenes import RD, X0, Y0

LEFT, RIGHT, PLAIN = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.KeyboardModifier.NoModifier
# If the garbage collector took the project's wrapper, PyQt would drop the slots that pytest-qgis has on it.
_KEPT = set()


class Iface:
    def __init__(self):
        self.window = QMainWindow()
        font = self.window.font()
        font.setPointSize(10)  # as on a desktop; without a screen Qt takes 12
        self.window.setFont(font)
        self.canvas = QgsMapCanvas(self.window)
        self.pages = QStackedWidget()
        self.pages.addWidget(self.canvas)
        self.window.setCentralWidget(self.pages)
        self.bridge = QgsLayerTreeMapCanvasBridge(QgsProject.instance().layerTreeRoot(), self.canvas, self.window)
        self.bridge.setAutoSetupOnFirstLayer(False)
        self.canvas.setRenderFlag(False)
        self.toolbar, self.menu, self.bar = self.window.addToolBar(""), [], QgsMessageBar(self.window)
        self.bar.setMaximumSize(0, 0)
        self.pan, self._pan_action = QgsMapToolPan(self.canvas), QAction(self.window)
        self._pan_action.triggered.connect(lambda: self.canvas.setMapTool(self.pan))
        self.window.resize(1066, 650)  # what a 1366 x 768 desktop leaves beside its layer panel
        self.window.show()

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def layerTreeCanvasBridge(self):
        return self.bridge

    def messageBar(self):
        return self.bar

    def actionPan(self):
        return self._pan_action

    def newProject(self, _prompt):
        QgsProject.instance().clear()
        return True

    def addDockWidget(self, area, dock):
        self.window.addDockWidget(area, dock)

    def removeDockWidget(self, dock):
        self.window.removeDockWidget(dock)

    def addToolBarIcon(self, action):
        self.toolbar.addAction(action)

    def removeToolBarIcon(self, action):
        self.toolbar.removeAction(action)

    def addPluginToMenu(self, _name, action):
        self.menu.append(action)

    def removePluginMenu(self, _name, action):
        self.menu.remove(action)


class Desktop:
    """Places on the map are relative to (X0, Y0)."""

    is_impatient = False  # else each step waits for a calculation in the background

    def __init__(self):
        self.project = QgsProject.instance()
        _KEPT.add(self.project)
        self.project.clear()
        self.iface = Iface()
        self.canvas = self.iface.canvas
        self.plugin = dikecross.classFactory(self.iface)
        self.plugin.initGui()
        self._own_items = len(self.canvas.scene().items())

    def close(self):
        self.plugin.unload()
        QgsSettings().remove(DOCK_WAS_OPEN)
        self.project.clear()
        self.settle()
        sip.delete(self.iface.window)

    @property
    def dock(self):
        return self.plugin.controller.dock

    @property
    def state(self):
        return self.plugin.controller.state

    @property
    def open_case(self):
        return self.state.editor.open_case

    @property
    def values(self):
        return self.open_case.assessment.values

    @property
    def items_on_map(self):
        return len(self.canvas.scene().items()) - self._own_items

    def shapes(self, key):
        return [shape.geometry for shape in self.state.overlay.shapes if shape.key == key]

    def settle(self):
        for _ in range(3):
            QgsApplication.processEvents()
        while self.plugin._controller and self.state.editor.is_calculating and not self.is_impatient:
            time.sleep(0.005)
            QgsApplication.processEvents()
        QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def wait_until(self, condition, seconds=60):
        end = time.monotonic() + seconds
        while not condition():
            assert time.monotonic() < end, "it did not happen in time"
            time.sleep(0.005)
            self.settle()

    def wait_for_jobs(self):
        from dikecross.plugin.dock.jobs import Job

        self.wait_until(lambda: not Job._unfinished)

    def load(self, *layers):
        self.project.addMapLayers(list(layers))
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(RD))
        self.settle()

    def open_dock(self):
        self.press(self.iface.toolbar.actions()[0])
        self.look_at()

    def look_at(self, x=0.0, y=0.0, reach_m=130.0):
        self.canvas.setExtent(QgsRectangle(X0 + x - reach_m, Y0 + y - reach_m, X0 + x + reach_m, Y0 + y + reach_m))

    def press(self, thing):
        """A button, or the button of an action in a tool bar."""
        if isinstance(thing, QAction):
            bars = self.iface.window.findChildren(QToolBar)
            thing = next(filter(None, (bar.widgetForAction(thing) for bar in bars)))
        QTest.mouseClick(thing, LEFT)
        self.settle()

    def pixel(self, x, y):
        place = self.canvas.getCoordinateTransform().transform(QgsPointXY(X0 + x, Y0 + y))
        return QPoint(round(place.x()), round(place.y()))

    def click(self, x, y, button=LEFT):
        self.click_pixel(self.pixel(x, y), button)

    def click_pixel(self, pixel, button=LEFT):
        move_mouse(self.canvas.viewport(), pixel)
        QTest.mouseClick(self.canvas.viewport(), button, PLAIN, pixel)
        self.settle()

    def draw(self, action, *points):
        if not action.isChecked():
            self.press(action)
        for point in points:
            self.click(*point)
        self.click(*points[-1], RIGHT)

    def key(self, key):
        QTest.keyClick(self.canvas, key)

    def type(self, path, text):
        self.dock.go_to_field(path)
        editor = self.dock.form.fields[path].editor
        QTest.keyClick(editor, Qt.Key.Key_Backspace)
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Return)
        self.settle()

    def choose(self, path, value):
        self.dock.go_to_field(path)
        choose(self.dock.form.fields[path].editor, value)
        self.settle()


def choose(box, value):
    box.choose(value)
    assert box.currentData() == value
    box.activated.emit(box.currentIndex())


def move_mouse(widget, pixel, buttons=Qt.MouseButton.NoButton):
    """QTest's own would move the real pointer."""
    place = QPointF(pixel), QPointF(widget.mapToGlobal(pixel))
    QgsApplication.sendEvent(
        widget, QMouseEvent(QEvent.Type.MouseMove, *place, Qt.MouseButton.NoButton, buttons, PLAIN)
    )
