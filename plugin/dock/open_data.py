"""**Get open data here**: the data of the map's view arrive in the background, and become the chosen layers."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsVectorLayer

from ...calc.model.progress import Cancelled
from ...calc.model.text import sentences, tr
from ...ui import prompts
from ...ui.pages.open_data import Address, AddressesDialog
from ...ui.widgets import GOOD
from ..layers.crs import RD_NEW
from ..services.addresses import SEWERS, USUAL_SERVICES, Service, choose_address, chosen_services
from ..services.area import checked_area
from ..services.fetch import Fetched, fetch_open_data
from ..services.looks import BOTTOM_UP, layer_of
from .jobs import Job
from .map_actions import MapActions
from .state import DockState

_FETCHED = "dikecross/open_data"  # a layer's property


class OpenData:
    def __init__(self, state: DockState, on_map: MapActions) -> None:
        self._state, self._on_map, self._bar = state, on_map, state.dock.layers.open_data
        self._job: Job | None = None
        state.connect(self._bar.fetch.clicked, self._start)
        state.connect(self._bar.cancel.clicked, self._cancel)
        state.connect(self._bar.addresses.clicked, self._change_addresses)
        state.connect(state.project.cleared, partial(self._show_running, None))  # which abandons every job

    def _start(self) -> None:
        state = self._state
        crs = state.canvas.mapSettings().destinationCrs()
        area = checked_area(state.canvas.extent(), crs, state.project.transformContext())
        if (home := self._home()) is None:
            return
        state.dock.notice.clear()
        job = Job(tr("Get open data"), partial(fetch_open_data, area, home, chosen_services()), self._finished)
        job.progressChanged.connect(self._bar.progress_made)
        self._show_running(job)

    def _home(self) -> Path | None:
        state = self._state
        if state.studies.study is not None:
            return state.studies.study.path.parent
        if state.project.homePath():
            return Path(state.project.homePath())
        return prompts.folder_to_open(state.dock, tr("Choose the folder of the study, to keep the data in"))

    def _show_running(self, job: Job | None) -> None:
        self._job = job
        self._bar.show_running(job is not None)

    def _cancel(self) -> None:
        if self._job is not None:
            self._job.cancel()

    def _finished(self, job: Job) -> None:
        state = self._state
        self._show_running(None)
        with state.reporting():
            try:
                fetched: Fetched = job.result()
            except Cancelled as cancelled:
                state.dock.notice.say(cancelled)
                return
            self._add_layers(fetched)
            state.show_layers()
            told = [str(fetched.summary)]
            if SEWERS.key in fetched.files:
                self._on_map.take_up("pick_pipe")
                told.append(tr("Click a pipe on the map, near where it crosses the dike."))
            told.append(tr("Water and gas mains are no open data: draw them, or import a KLIC delivery."))
            state.tell(sentences(told), job.warnings, GOOD)

    def _add_layers(self, fetched: Fetched) -> None:
        """The user's own layers keep their roles, and stay in sight above the new ones."""
        state = self._state
        project, canvas, root = state.project, state.canvas, state.project.layerTreeRoot()
        view = QgsRectangle(canvas.extent())
        if not canvas.mapSettings().destinationCrs().isValid():
            project.setCrs(QgsCoordinateReferenceSystem(RD_NEW))
            canvas.setDestinationCrs(QgsCoordinateReferenceSystem(RD_NEW))
        before = {role: project.mapLayer(layer_id) for role, layer_id in state.chosen_layers.layer_ids().items()}
        state.chosen_layers.settle()
        group = root.insertGroup(self._place_in_tree(), fetched.folder.name)
        for service in (each for each in BOTTOM_UP if each.key in fetched.files):
            layer = layer_of(service, fetched.files[service.key])
            layer.setCustomProperty(_FETCHED, True)
            project.addMapLayer(layer, False)
            group.insertLayer(0, layer).setExpanded(False)
            if before[service.key] is None or before[service.key].customProperty(_FETCHED):
                state.chosen_layers.choose(service.key, layer.id())
        state.iface.layerTreeCanvasBridge().setCanvasLayers()  # now, or QGIS zooms to the first layers afterwards
        canvas.setExtent(view)
        canvas.refresh()

    def _place_in_tree(self) -> int:
        """Above the first background map, raster or earlier fetch."""
        nodes = self._state.project.layerTreeRoot().children()
        for place, node in enumerate(nodes):
            layers = [each.layer() for each in (node.findLayers() if hasattr(node, "findLayers") else [node])]
            if any(layer is not None and not isinstance(layer, QgsVectorLayer) for layer in layers):
                return place
        return len(nodes)

    def _change_addresses(self) -> None:
        chosen = chosen_services()
        rows = [(str(usual.title), _address(chosen[usual.key]), _address(usual)) for usual in USUAL_SERVICES]
        dialog = AddressesDialog(self._state.dock, rows)
        if prompts.accepted(dialog):
            for usual, address in zip(USUAL_SERVICES, dialog.addresses):
                choose_address(usual, *address)


def _address(service: Service) -> Address:
    return Address(service.address, service.layer)
