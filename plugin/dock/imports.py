"""KLIC deliveries and soil files from the dock, by the same algorithms as in the toolbox."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ...calc.model.errors import DikeCrossError
from ...calc.model.progress import Progress
from ...calc.model.text import sentences, tr
from ...ui import prompts
from ...ui.widgets import GOOD
from ..algorithms import import_klic, import_soil
from ..fields import set_aliases
from ..styles.imports import style_klic_pipes, style_soil_points
from .jobs import Job
from .map_actions import MapActions
from .state import DockState


class _Import(NamedTuple):
    algorithm: Any
    fields: Any
    style: Any
    role: str


_KLIC = _Import(import_klic.ImportKlic, import_klic.FIELDS, style_klic_pipes, "pipes")
_SOIL = _Import(import_soil.ImportSoil, import_soil.FIELDS, style_soil_points, "soundings")


class _Log(QgsProcessingFeedback):
    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self._progress = progress
        self.infos: list[str] = []

    def isCanceled(self) -> bool:
        return self._progress.is_cancelled()

    def setProgress(self, percent: float) -> None:
        self._progress.set_percent(percent)

    def pushInfo(self, text: str) -> None:
        self.infos.append(text)

    def pushWarning(self, text: Any) -> None:
        self._progress.warn(text)


class Imports:
    def __init__(self, state: DockState, on_map: MapActions) -> None:
        self._state, self._on_map = state, on_map
        state.connect(state.dock.layers.klic_asked, self._klic)
        state.connect(state.dock.layers.soil_asked, self._soil, 1)

    def _klic(self) -> None:
        files = tr("KLIC deliveries (*.zip *.xml *.gml);;All files (*)")
        if (path := prompts.file_to_open(self._state.dock, tr("Import a KLIC delivery"), files)) is not None:
            self._start(_KLIC, path, tr("KLIC pipes {name}", name=path.stem))

    def _soil(self, from_folder: bool) -> None:
        dock, title = self._state.dock, tr("Import soundings and boreholes")
        files = tr("Soundings and boreholes (*.gef *.GEF *.xml);;All files (*)")
        path = prompts.folder_to_open(dock, title) if from_folder else prompts.file_to_open(dock, title, files)
        if path is not None:
            self._start(_SOIL, path, tr("Soundings {name}", name=path.stem))

    def _start(self, kind: _Import, path: Path, name: str) -> None:
        self._state.dock.notice.say(tr("Reading {file}. QGIS's status bar shows the progress.", file=path.name))
        work = partial(_read, kind.algorithm().create(), path)
        Job(tr("Read {file}", file=path.name), work, partial(self._finished, kind, name))

    def _finished(self, kind: _Import, name: str, job: Job) -> None:
        state = self._state
        with state.reporting():
            layer, infos = job.result()
            layer.setName(name)
            set_aliases(layer, kind.fields)
            kind.style(layer)
            state.project.addMapLayer(layer)
            state.chosen_layers.choose(kind.role, layer.id())
            state.show_layers()
            if kind is _SOIL:
                self._on_map.check_again()
            elif layer.featureCount():
                state.canvas.setExtent(state.canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
                state.canvas.refresh()
                self._on_map.take_up("pick_pipe")
            temporary = tr("The new layer is temporary: make it permanent to keep it.")
            state.tell(sentences([*infos, temporary]), job.warnings, GOOD)


def _read(algorithm: Any, path: Path, progress: Progress) -> tuple[Any, list[str]]:
    context, log = QgsProcessingContext(), _Log(progress)
    try:
        results = algorithm.execute({"INPUT": str(path), "OUTPUT": "memory:"}, context, log)
    except QgsProcessingException as error:
        raise DikeCrossError(str(error)) from None
    layer = context.takeResultLayer(results["OUTPUT"])
    layer.moveToThread(QgsApplication.instance().thread())
    return layer, log.infos
