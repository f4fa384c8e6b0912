"""The report and the exports, for the open crossing, a selection or the whole study."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl

from ...calc.crossing.outcome import Outcome, assess_crossings
from ...calc.model.progress import Progress
from ...calc.model.text import Text, current_language, tr
from ...ui import prompts
from ...ui.dialogs.handing_in import HandingInDialog
from ...ui.dock import Tab
from ...ui.widgets import GOOD
from ..locale import language
from ..results.layers import RESULT_LAYERS
from .case_files import case_to_save
from .jobs import Job
from .state import DockState

_REPORTS = {".pdf": "PDF", ".html": "HTML"}
_LAYERS = {".gpkg": "GeoPackage", ".shp": "Shapefile", ".geojson": "GeoJSON", ".dxf": "DXF"}
_TABLES = {".xlsx": "Excel", ".csv": "CSV"}
_LANGUAGES = {"nl": "Nederlands", "en": "English"}
_BATCH = 500
_LINK_SECONDS = 15

Reader = Callable[[], list[Any]]  # gives the crossings; it may run in another thread


class HandingIn:
    def __init__(self, state: DockState) -> None:
        self._state = state
        state.connect(state.dock.report.triggered, self._report)
        state.connect(state.dock.export_layers.triggered, self._export_layers)
        state.connect(state.dock.export_table.triggered, self._export_table)
        state.connect(state.dock.export_section.triggered, self._export_section)

    def _report(self) -> None:
        from ..report import hillshade_of, write_report

        dialog = self._dialog(tr("Calculation report"), _REPORTS, takes_case=True)
        dialog.add_list("language", tr("Language"), _LANGUAGES, current_language().code)
        if (asked := self._ask(dialog, _REPORTS)) is None:
            return
        path, read = asked
        terrain, spoken = self._state.chosen_layers.layer("terrain"), language(dialog["language"])
        background = [] if terrain is None else [hillshade_of(terrain)]

        def work(progress: Progress) -> list[Path]:
            write_report(path, read(), spoken, background, progress)
            return [path]

        self._start(path, work, list)

    def _export_layers(self) -> None:
        from ..export import export_layers, omissions

        dialog = self._dialog(tr("Export zones, craters and walls"), _LAYERS)
        dialog.add_boxes(tr("Layers"), {layer.name: layer.title for layer in reversed(RESULT_LAYERS)}, ticked=True)
        dialog.add_boxes("", {"dissolve": tr("Dissolve the areas that overlap")}, ticked=False)
        if (asked := self._ask(dialog, _LAYERS)) is None:
            return
        path, read = asked
        names, dissolve = [layer.name for layer in RESULT_LAYERS if dialog[layer.name]], dialog["dissolve"]

        def work(progress: Progress) -> list[Outcome]:
            outcomes = _assessed(read, progress)
            for omission in omissions(outcomes, names):
                progress.warn(omission)
            return outcomes

        self._start(path, work, lambda outcomes: export_layers(path, outcomes, names, dissolve))

    def _export_table(self) -> None:
        from ..export import export_table

        if (asked := self._ask(self._dialog(tr("Export a table of results"), _TABLES), _TABLES)) is not None:
            path, read = asked
            self._start(path, lambda progress: export_table(path, _assessed(read, progress)), list)

    def _export_section(self) -> None:
        from ..export import export_section

        self._state.dock.form.finish()
        open_case = self._state.editor.open_case
        if open_case is not None and open_case.outcome is not None:
            path = prompts.file_to_write(self._state.dock, tr("Export the section"), open_case.name, "DXF", ".dxf")
            if path is not None:
                self._state.refuse_if_in_use(path)
                self._tell(export_section(path, open_case.outcome), [])

    def _selected_ids(self) -> set[str]:
        """On the map if there are any, else in the overview."""
        state = self._state
        named = [layer for layer in state.studies.layers() if "crossing_id" in layer.fields().names()]
        on_map = {feature["crossing_id"] for layer in named for feature in layer.getSelectedFeatures()}
        return on_map or set(state.dock.overview.selected_ids())

    def _dialog(self, title: str, formats: Mapping[str, str], takes_case: bool = False) -> HandingInDialog:
        state = self._state
        state.dock.form.finish()
        open_case, selected, scopes = state.editor.open_case, self._selected_ids(), {}
        if open_case is not None and (takes_case or open_case.outcome is not None):
            scopes["open"] = tr("This crossing: {name}", name=open_case.name)
        if selected:
            scopes["selected"] = tr("The selected crossings ({count})", count=len(selected))
        if state.studies.entries:
            scopes["all"] = tr("The whole study ({count})", count=len(state.studies.entries))
        first = "selected" if len(selected) > 1 else "all" if state.dock.tab is Tab.OVERVIEW else "open"
        dialog = HandingInDialog(state.dock, title)
        dialog.add_list("scope", tr("Crossings"), scopes, first)
        dialog.add_list("suffix", tr("Format"), formats)
        return dialog

    def _ask(self, dialog: HandingInDialog, formats: Mapping[str, str]) -> tuple[Path, Reader] | None:
        """The open crossing goes in as the dock shows it, also where the study has an earlier state."""
        state = self._state
        if not dialog.exec():
            dialog.deleteLater()
            return None
        scope, suffix = dialog["scope"], dialog["suffix"]
        open_case, study, own = state.editor.open_case, state.studies.study, state.editor.crossing
        read: Reader
        if scope == "open" and open_case is not None:
            name, read = open_case.name, partial(list, [own or case_to_save(open_case)])
        elif study is not None:
            ids = self._selected_ids() if scope == "selected" else None
            name = tr("{study} results", study=study.path.stem)

            def read() -> list[Any]:
                return [own if own is not None and own.id == each.id else each for each in study.crossings(ids)]

        else:
            return None
        path = prompts.file_to_write(state.dock, dialog.windowTitle(), name, formats[suffix], suffix)
        dialog.deleteLater()  # not before: the file dialog's event loop could get to it
        if path is not None:
            state.refuse_if_in_use(path)
        return None if path is None else (path, read)

    def _start(self, path: Path, work: Callable[[Progress], Any], finish: Callable[[Any], list[Path]]) -> None:
        """`finish` runs in the main thread, and gives the files that were written."""

        def done(job: Job) -> None:
            with self._state.reporting():
                self._tell(finish(job.result()), job.warnings)

        self._state.dock.notice.say(tr("Writing {file}. QGIS's status bar shows the progress.", file=path.name))
        Job(tr("Write {file}", file=path.name), work, done)

    def _tell(self, written: list[Path], warnings: list[Text]) -> None:
        self._state.tell(tr("Written: {files}.", files=tuple(path.name for path in written)), warnings, GOOD)
        if written:
            opens = written[0].suffix in (*_REPORTS, *_TABLES)
            target = written[0] if opens else written[0].parent
            address = bytes(QUrl.fromLocalFile(str(target)).toEncoded()).decode()
            words = tr("Open {file}", file=target.name) if opens else tr("Open the folder {name}", name=target.name)
            link = f'<a href="{escape(address)}">{escape(words)}</a>'
            self._state.iface.messageBar().pushMessage("DikeCross", link, Qgis.MessageLevel.Success, _LINK_SECONDS)


def _assessed(read: Reader, progress: Progress) -> list[Outcome]:
    crossings, outcomes = read(), []
    for first in range(0, len(crossings), _BATCH):
        progress.reach(0.8 * first / len(crossings))
        outcomes += assess_crossings(crossings[first : first + _BATCH])
    progress.reach(0.8)
    return outcomes
