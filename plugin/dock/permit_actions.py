"""The project's data, the print layout, and the whole file in a folder."""

from __future__ import annotations

from collections.abc import Callable, Collection
from html import escape
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QAction, QProgressDialog

from ...calc.crossing.outcome import Outcome, assess_crossings
from ...calc.model.progress import Progress
from ...calc.model.text import Language, current_language, speaking, tr
from ...ui import prompts
from ...ui.dialogs.project_data import ProjectDataDialog
from ...ui.widgets import GOOD, icon
from ..locale import language
from ..project_data import SOURCE_TITLES, TITLES, ProjectData, was_asked
from ..results.layers import CROSSINGS
from .jobs import Job
from .state import DockState, waiting

_BATCH = 500
_LINK_SECONDS = 15
_LONGEST_HEADING = 50

Reader = Callable[[], list[Any]]  # gives the crossings; it may run in another thread


class Chosen(NamedTuple):
    """The crossings to hand in."""

    description: str
    name: str
    ids: Collection[str] | None  # None for the whole study
    read: Reader


class PermitActions:
    def __init__(self, state: DockState, chosen: Callable[[], Chosen | None]) -> None:
        self._state, self._chosen = state, chosen
        menu, first = state.dock.report.parent(), state.dock.report
        self.heading = QAction(menu)
        self.heading.setEnabled(False)
        self.whole_file = QAction(icon("mIconFolder"), tr("Whole file to a folder…"), menu)
        self.layout = QAction(icon("mActionNewLayout"), tr("Print layout"), menu)
        self.project_data = QAction(icon("mActionProjectProperties"), tr("Project data…"), menu)
        menu.insertActions(first, [self.heading, self.whole_file, self.layout])
        menu.insertSeparator(first)
        menu.addSeparator()
        menu.addAction(self.project_data)
        state.connect(menu.aboutToShow, self._show_chosen)
        state.connect(self.whole_file.triggered, self._write_folder)
        state.connect(self.layout.triggered, self._make_layout)
        state.connect(self.project_data.triggered, self._ask_data)

    def data(self) -> ProjectData:
        return self._with_sources(ProjectData.of(self._state.project))

    def language(self) -> Language:
        code = ProjectData.of(self._state.project).language
        return language(code) if code else current_language()

    def _with_sources(self, data: ProjectData) -> ProjectData:
        from ..report.provenance import with_sources

        return with_sources(data, *map(self._state.chosen_layers.layer, ("terrain", "soundings")))

    def _show_chosen(self) -> None:
        """These two ask nothing, so the menu says which crossings they take."""
        chosen = self._chosen()
        self.heading.setText("" if chosen is None else chosen.description[:_LONGEST_HEADING].replace("&", "&&"))
        self.heading.setVisible(chosen is not None)
        for action in (self.whole_file, self.layout):
            action.setEnabled(chosen is not None)

    def _ask_data(self) -> bool:
        project, of_layers = self._state.project, self._with_sources(ProjectData())
        hints = {"terrain_source": of_layers.terrain_source, "soil_source": of_layers.soundings_source}
        titles = {**TITLES, **SOURCE_TITLES}
        dialog = ProjectDataDialog(self._state.dock, titles, ProjectData.of(project)._asdict(), hints)
        if not prompts.accepted(dialog):
            return False
        data = ProjectData(**dialog.values())
        data.keep_in(project)
        data.logo_image()
        return True

    def _chosen_with_data(self) -> Chosen | None:
        """A project is asked for its data once."""
        chosen = self._chosen()
        return chosen if chosen is not None and (was_asked(self._state.project) or self._ask_data()) else None

    def _visible_layers(self) -> list[Any]:
        root = self._state.project.layerTreeRoot()
        shown = root.checkedLayers()
        return [layer for layer in root.layerOrder() if layer in shown and layer.isValid()]

    def _make_layout(self) -> None:
        """It shows the study, so what the dock shows is saved there first."""
        from ..permit.layout import make_layout

        state, chosen = self._state, self._chosen_with_data()
        if chosen is None:
            return
        own = state.editor.crossing
        is_shown = own is not None and own.id in (state.studies.entries if chosen.ids is None else chosen.ids)
        if is_shown and not state.save_in_study():
            return
        results = state.studies.layers()
        crossings = state.studies.layers(CROSSINGS)[0]
        visible = self._visible_layers()
        layers = visible if crossings in visible else [*(each for each in results if each not in visible), *visible]
        ids = None if chosen.ids is None else sorted(chosen.ids)
        with waiting(), speaking(self.language()):
            terrain = state.chosen_layers.layer("terrain")
            layout = make_layout(state.project, crossings, layers, self.data(), ids, terrain)
        manager = state.project.layoutManager()
        names = (f"DikeCross {chosen.name}" + (f" ({number})" if number > 1 else "") for number in count(1))
        layout.setName(next(name for name in names if manager.layoutByName(name) is None))
        manager.addLayout(layout)
        state.dock.notice.say(
            tr("The layout {name} is in the project, and follows the study.", name=layout.name()), GOOD
        )
        if (designer := state.iface.openLayoutDesigner(layout)) is not None:
            designer.setAtlasPreviewEnabled(True)

    def _write_folder(self) -> None:
        from ..permit.folder import PermitFile
        from ..report import hillshade_of

        state, chosen = self._state, self._chosen_with_data()
        parent = chosen and prompts.folder_to_open(state.dock, tr("Choose where the file's new folder goes"))
        if chosen is None or not parent:
            return
        terrain, data = state.chosen_layers.layer("terrain"), self.data()
        file, background = PermitFile(data, self.language()), [] if terrain is None else [hillshade_of(terrain)]

        def work(progress: Progress) -> None:
            file.write_documents(assessed(chosen.read, progress.stage(0, 0.1)), background, progress.stage(0.1, 1))

        def done(job: Job) -> None:
            with state.reporting():
                job.result()
                folder = self._finish(file, parent, f"{data.case_number} {chosen.name}".strip())
                state.tell(tr("The file is in {folder}.", folder=str(folder)), job.warnings, GOOD)
                offer_link(state, folder)

        state.dock.notice.say(tr("Writing {file}. QGIS's status bar shows the progress.", file=chosen.name))
        Job(tr("Write {file}", file=chosen.name), work, done)

    def _finish(self, file: Any, parent: Path, name: str) -> Path:
        """QGIS draws a layout in the main thread only. The file has its own pipes, dikes and results."""
        state = self._state
        own = [*state.studies.layers(), *map(state.chosen_layers.layer, ("pipes", "dikes"))]
        others = [layer for layer in self._visible_layers() if layer not in own and not _is_result(layer)]
        bar = QProgressDialog(tr("Drawing the sheets…"), tr("Cancel"), 0, 100, state.dock)
        bar.setWindowModality(Qt.WindowModality.ApplicationModal)
        bar.setMinimumDuration(1500)
        try:
            with waiting():
                progress = Progress(lambda percent: bar.setValue(int(percent)), bar.wasCanceled)
                terrain = state.chosen_layers.layer("terrain")
                return Path(file.finish(parent, name, state.project, others, terrain, progress))
        finally:
            bar.reset()
            bar.deleteLater()


def _is_result(layer: Any) -> bool:
    """Of an earlier run, which may no longer hold."""
    return hasattr(layer, "fields") and not {"crossing_id", "crossing_ids", "kruising_id"}.isdisjoint(
        layer.fields().names()
    )


def offer_link(state: DockState, target: Path) -> None:
    address = bytes(QUrl.fromLocalFile(str(target)).toEncoded()).decode()
    words = tr("Open the folder {name}", name=target.name) if target.is_dir() else tr("Open {file}", file=target.name)
    link = f'<a href="{escape(address)}">{escape(words)}</a>'
    state.iface.messageBar().pushMessage("DikeCross", link, Qgis.MessageLevel.Success, _LINK_SECONDS)


def assessed(read: Reader, progress: Progress) -> list[Outcome]:
    crossings, outcomes = read(), []
    for first in range(0, len(crossings), _BATCH):
        progress.reach(0.8 * first / len(crossings))
        outcomes += assess_crossings(crossings[first : first + _BATCH])
    progress.reach(0.8)
    return outcomes
