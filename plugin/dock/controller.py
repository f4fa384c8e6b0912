"""The dock from its opening to the plugin's unloading, and how it follows the project."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer

from ...calc.model.text import tr
from ...ui.dock import Tab
from ..manual import show_manual
from .advising import Advising
from .along_dike import show_zones_dialog
from .answering import Answering
from .handing_in import HandingIn
from .imports import Imports
from .jobs import Job
from .map_actions import MapActions
from .open_data import OpenData
from .reshaping import Reshaping
from .state import DockState, waiting
from .study_actions import StudyActions


class Controller:
    def __init__(self, iface: Any) -> None:
        self.state = state = DockState(iface)
        self.dock = dock = state.dock
        self.on_map = MapActions(state)
        self.in_study = StudyActions(state, self.on_map)
        self.reshaping = Reshaping(state)
        self._parts = (HandingIn(state), Imports(state, self.on_map), Advising(state), Answering(state, self.in_study))
        self.open_data = OpenData(state, self.on_map)
        self._refresh = QTimer(dock)  # one refresh for a project's many layers
        self._refresh.setSingleShot(True)

        state.connect(self._refresh.timeout, self._follow_project)
        state.connect(dock.edited, self._edit, 1)
        for undo_asked in (dock.banner.undo_asked, dock.undo_asked, self.reshaping.handles.undo_asked):
            state.connect(undo_asked, self._undo)
        state.connect(dock.banner.zoom_asked, state.zoom)
        state.connect(dock.banner.close_asked, self._close_crossing)
        state.connect(dock.overview.parallel.chosen, state.show_parallel, 1)
        state.connect(dock.zones.clicked, lambda: show_zones_dialog(state))
        state.connect(dock.help_asked, lambda: show_manual(iface.mainWindow()))
        state.connect(dock.plot.hovered, self._mark, 2)
        state.connect(dock.plot.left, state.overlay.unmark)
        state.connect(dock.layers.chosen, self._choose_layer, 2)
        state.connect(dock.layers.demo_asked, self.load_demo)
        state.connect(dock.openedStateChanged, self._shown_or_hidden)
        state.connect(dock.visibilityChanged, self._shown_or_hidden)
        state.connect(state.canvas.destinationCrsChanged, state.show_on_map)
        state.connect(state.canvas.layersChanged, state.show_on_map)
        state.connect(state.canvas.scaleChanged, state.show_on_map)  # captions make room for each other
        state.connect(state.project.layersAdded, self._refresh.start)
        state.connect(state.project.layerTreeRoot().nameChanged, self._refresh.start)
        state.connect(state.project.layersWillBeRemoved["QStringList"], self._layers_go, 1)
        state.connect(state.project.cleared, self._start_afresh)
        state.connect(state.project.readProject, self._take_over_project)

        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        iface.mainWindow().resizeDocks([dock], [dock.usual_width_px], Qt.Orientation.Horizontal)
        dock.show_case(None)
        with state.reporting():
            self._take_over_project()

    def show(self) -> None:
        """Ready for a click on the map, where there is something to click."""
        state = self.state
        self.dock.setUserVisible(True)
        if state.editor.subject is not None or self.dock.notice.text:
            return
        if state.chosen_layers.layer("pipes") is not None or self.on_map.result_layers():
            self.on_map.take_up("pick_pipe")
        elif state.chosen_layers.layer("dikes") is not None:
            self.on_map.take_up("draw_pipe")
        else:
            self.dock.notice.say(tr("Choose your layers or get open data below, or draw a pipe and a dike above."))

    def load_demo(self) -> None:
        from ..demo.project import open_demo

        state = self.state
        with state.reporting():
            is_in_use = state.project.count() or state.project.isDirty()
            if is_in_use and state.iface.newProject(True) is False:
                return
            self.dock.setUserVisible(True)
            with waiting():
                demo = open_demo(state.project, state.iface)
                state.show_study(demo.study)
                state.show_layers()
                self.on_map.take_up("pick_pipe")
                self.on_map.reopen(state.saved(demo.first.id) or demo.first)
            state.project.setDirty(False)

    def unload(self) -> None:
        state = self.state
        with state.reporting():
            self.dock.form.finish()
        Job.abandon_all()
        self._refresh.stop()
        state.disconnect_all()
        self.on_map.delete_tools()
        self.reshaping.delete()
        state.overlay.show([])
        state.iface.removeDockWidget(self.dock)
        sip.delete(self.dock)  # at once: a reload would otherwise find two docks with one name

    def _edit(self, changes: Mapping[str, Any]) -> None:
        self.dock.notice.clear()  # such as that it is saved
        self.state.editor.edit(changes)

    def _undo(self) -> None:
        self.dock.form.finish()
        self.state.editor.undo()

    def _close_crossing(self) -> None:
        if self.state.may_leave():
            self.state.editor.open(None)
            self.on_map.forget_lines()
            self.dock.notice.clear()

    def _mark(self, x: float, y: float) -> None:
        if (crossing := self.state.editor.crossing) is not None:
            self.state.overlay.mark(x, y, QgsCoordinateReferenceSystem(crossing.crs))

    def _choose_layer(self, role: str, layer_id: str) -> None:
        self.state.chosen_layers.choose(role, layer_id)
        self.dock.notice.clear()
        self.state.show_layers()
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
        self.state.show_on_map()
        self.reshaping.show_handles()

    def _layers_go(self, ids: Sequence[str]) -> None:
        if not set(self.state.chosen_layers.layer_ids().values()).isdisjoint(ids):
            self.in_study.stop()
        self.on_map.layers_go(ids)
        self._refresh.start()

    def _follow_project(self) -> None:
        state = self.state
        state.show_layers()
        was_saved = state.editor.crossing is not None and state.editor.crossing.id in state.studies.entries
        try:
            if state.studies.follow_project() and was_saved and not state.editor.is_unsaved:
                state.editor.open(None)
                self.on_map.forget_lines()
        finally:
            state.show_study()

    def _take_over_project(self) -> None:
        try:
            self.state.reopen_unsaved()
        finally:
            self._follow_project()

    def _start_afresh(self) -> None:
        self.in_study.stop()
        Job.abandon_all(wait=False)
        self.on_map.put_tool_down()
        self.state.editor.open(None)
        self.on_map.forget_lines()
        self.dock.notice.clear()
        self.dock.show_tab(Tab.LAYERS)
        self._follow_project()
