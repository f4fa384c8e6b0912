"""The dock from its opening to the plugin's unloading, and how it follows the project."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer

from ...calc.text import tr
from ...ui.dock import Tab
from .advising import Advising
from .desk import Desk, waiting
from .handing_in import HandingIn
from .imports import Imports
from .jobs import Job
from .map_actions import MapActions
from .study_actions import StudyActions


class Controller:
    def __init__(self, iface: Any) -> None:
        self.desk = desk = Desk(iface)
        self.dock = dock = desk.dock
        self.on_map = MapActions(desk)
        self.in_study = StudyActions(desk, self.on_map)
        self._parts = (HandingIn(desk), Imports(desk, self.on_map), Advising(desk))
        self._refresh = QTimer(dock)  # one refresh for a project's many layers
        self._refresh.setSingleShot(True)

        desk.connect(self._refresh.timeout, self._follow_project)
        desk.connect(dock.edited, self._edit, 1)
        desk.connect(dock.banner.undo_asked, self._undo)
        desk.connect(dock.banner.zoom_asked, desk.zoom)
        desk.connect(dock.banner.close_asked, self._close_crossing)
        desk.connect(dock.plot.hovered, self._mark, 2)
        desk.connect(dock.plot.left, desk.overlay.unmark)
        desk.connect(dock.layers.chosen, self._choose_layer, 2)
        desk.connect(dock.layers.demo_asked, self.load_demo)
        desk.connect(dock.openedStateChanged, self._shown_or_hidden)
        desk.connect(dock.visibilityChanged, self._shown_or_hidden)
        desk.connect(desk.canvas.destinationCrsChanged, desk.show_on_map)
        desk.connect(desk.canvas.layersChanged, desk.show_on_map)
        desk.connect(desk.canvas.scaleChanged, desk.show_on_map)  # captions make room for each other
        desk.connect(desk.project.layersAdded, self._refresh.start)
        desk.connect(desk.project.layerTreeRoot().nameChanged, self._refresh.start)
        desk.connect(desk.project.layersWillBeRemoved["QStringList"], self._layers_go, 1)
        desk.connect(desk.project.cleared, self._start_afresh)
        desk.connect(desk.project.readProject, self._take_over_project)

        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        iface.mainWindow().resizeDocks([dock], [dock.usual_width_px], Qt.Orientation.Horizontal)
        dock.show_case(None)
        with desk.reporting():
            self._take_over_project()

    def show(self) -> None:
        """Ready for a click on the map, where there is something to click."""
        desk = self.desk
        self.dock.setUserVisible(True)
        if desk.editor.subject is not None or self.dock.notice.text:
            return
        if desk.choices.layer("pipes") is not None or self.on_map.result_layers():
            self.on_map.take_up("pick_pipe")
        elif desk.choices.layer("dikes") is not None:
            self.on_map.take_up("draw_pipe")
        else:
            self.dock.notice.say(tr("Choose your layers below, or draw a pipe and a dike with the buttons above."))

    def load_demo(self) -> None:
        from ..demo.project import open_demo

        desk = self.desk
        with desk.reporting():
            is_in_use = desk.project.count() or desk.project.isDirty()
            if is_in_use and desk.iface.newProject(True) is False:
                return
            self.dock.setUserVisible(True)
            with waiting():
                demo = open_demo(desk.project, desk.iface)
                desk.show_study(demo.study)
                desk.show_layers()
                self.on_map.take_up("pick_pipe")
                self.on_map.reopen(desk.saved(demo.first.id) or demo.first)
            desk.project.setDirty(False)

    def unload(self) -> None:
        desk = self.desk
        with desk.reporting():
            self.dock.form.finish()
        Job.abandon_all()
        self._refresh.stop()
        desk.disconnect_all()
        self.on_map.delete_tools()
        desk.overlay.show([])
        desk.iface.removeDockWidget(self.dock)
        sip.delete(self.dock)  # at once: a reload would otherwise find two docks with one name

    def _edit(self, changes: Mapping[str, Any]) -> None:
        self.dock.notice.clear()  # such as that it is saved
        self.desk.editor.edit(changes)

    def _undo(self) -> None:
        self.dock.form.finish()
        self.desk.editor.undo()

    def _close_crossing(self) -> None:
        if self.desk.may_leave():
            self.desk.editor.open(None)
            self.on_map.forget_lines()
            self.dock.notice.clear()

    def _mark(self, x: float, y: float) -> None:
        if (crossing := self.desk.editor.crossing) is not None:
            self.desk.overlay.mark(x, y, QgsCoordinateReferenceSystem(crossing.crs))

    def _choose_layer(self, role: str, layer_id: str) -> None:
        self.desk.choices.choose(role, layer_id)
        self.dock.notice.clear()
        self.desk.show_layers()
        if role == "dikes":
            self.on_map.dike = None
        if role == "pipes" and layer_id:
            self.on_map.take_up("pick_pipe")
        elif role != "pipes":
            self.on_map.check_again()

    def _shown_or_hidden(self) -> None:
        if self.dock.isHidden():
            self.on_map.put_tool_down()
            self.dock.form.close_table()
        self.desk.show_on_map()

    def _layers_go(self, ids: Sequence[str]) -> None:
        if not set(self.desk.choices.layer_ids().values()).isdisjoint(ids):
            self.in_study.stop()
        self.on_map.layers_go(ids)
        self._refresh.start()

    def _follow_project(self) -> None:
        desk = self.desk
        desk.show_layers()
        was_saved = desk.editor.crossing is not None and desk.editor.crossing.id in desk.studies.entries
        try:
            if desk.studies.follow_project() and was_saved and not desk.editor.is_unsaved:
                desk.editor.open(None)
                self.on_map.forget_lines()
        finally:
            desk.show_study()

    def _take_over_project(self) -> None:
        try:
            self.desk.reopen_unsaved()
        finally:
            self._follow_project()

    def _start_afresh(self) -> None:
        self.in_study.stop()
        Job.abandon_all(wait=False)
        self.on_map.put_tool_down()
        self.desk.editor.open(None)
        self.on_map.forget_lines()
        self.dock.notice.clear()
        self.dock.show_tab(Tab.LAYERS)
        self._follow_project()
