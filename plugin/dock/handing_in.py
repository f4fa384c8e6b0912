"""The report and the exports, for the open crossing, a selection or the whole study."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl

from ...calc.site.outcome import Outcome, assess_crossings
from ...calc.text import Text, current_language, tr
from ...ui.dialogs import prompts
from ...ui.dialogs.handing_in import HandingInDialog
from ...ui.dock import Tab
from ...ui.widgets import GOOD
from ..locale import language
from ..results.layers import RESULT_LAYERS
from ..survey.progress import Progress
from .case_files import case_to_save
from .desk import Desk
from .jobs import Job

_REPORTS = {".pdf": "PDF", ".html": "HTML"}
_LAYERS = {".gpkg": "GeoPackage", ".shp": "Shapefile", ".geojson": "GeoJSON", ".dxf": "DXF"}
_TABLES = {".xlsx": "Excel", ".csv": "CSV"}
_LANGUAGES = {"nl": "Nederlands", "en": "English"}
_BATCH = 500
_LINK_SECONDS = 15

Reader = Callable[[], list[Any]]  # gives the crossings; it may run in another thread


class HandingIn:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        desk.connect(desk.dock.report.triggered, self._report)
        desk.connect(desk.dock.export_layers.triggered, self._export_layers)
        desk.connect(desk.dock.export_table.triggered, self._export_table)
        desk.connect(desk.dock.export_section.triggered, self._export_section)

    def _report(self) -> None:
        from ..report import hillshade_of, write_report

        dialog = self._dialog(tr("Calculation report"), _REPORTS, takes_case=True)
        dialog.add_list("language", tr("Language"), _LANGUAGES, current_language().code)
        if (asked := self._ask(dialog, _REPORTS)) is None:
            return
        path, read = asked
        terrain, spoken = self._desk.choices.layer("terrain"), language(dialog["language"])
        background = [] if terrain is None else [hillshade_of(terrain)]

        def work(progress: Progress) -> list[Path]:
            write_report(path, read(), spoken, background, progress)
            return [path]

        self._start(path, work, list)

    def _export_layers(self) -> None:
        from ..export import export_layers, omissions

        dialog = self._dialog(tr("Export zones, craters and walls"), _LAYERS)
        dialog.add_boxes(tr("Layers"), {layer.name: layer.title for layer in reversed(RESULT_LAYERS)}, ticked=True)
        dialog.add_boxes("", {"dissolve": tr("Dissolve the zones and craters that overlap")}, ticked=False)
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

        self._desk.dock.form.finish()
        shown = self._desk.editor.shown
        if shown is not None and shown.outcome is not None:
            path = prompts.file_to_write(self._desk.dock, tr("Export the section"), shown.name, "DXF", ".dxf")
            if path is not None:
                self._desk.refuse_if_in_use(path)
                self._tell(export_section(path, shown.outcome), [])

    def _selected_ids(self) -> set[str]:
        """On the map if there are any, else in the overview."""
        desk = self._desk
        named = [layer for layer in desk.studies.layers() if "crossing_id" in layer.fields().names()]
        on_map = {feature["crossing_id"] for layer in named for feature in layer.getSelectedFeatures()}
        return on_map or set(desk.dock.overview.selected_ids())

    def _dialog(self, title: str, formats: Mapping[str, str], takes_case: bool = False) -> HandingInDialog:
        desk = self._desk
        desk.dock.form.finish()
        shown, selected, scopes = desk.editor.shown, self._selected_ids(), {}
        if shown is not None and (takes_case or shown.outcome is not None):
            scopes["open"] = tr("This crossing: {name}", name=shown.name)
        if selected:
            scopes["selected"] = tr("The selected crossings ({count})", count=len(selected))
        if desk.studies.entries:
            scopes["all"] = tr("The whole study ({count})", count=len(desk.studies.entries))
        first = "selected" if len(selected) > 1 else "all" if desk.dock.tab is Tab.OVERVIEW else "open"
        dialog = HandingInDialog(desk.dock, title)
        dialog.add_list("scope", tr("Crossings"), scopes, first)
        dialog.add_list("suffix", tr("Format"), formats)
        return dialog

    def _ask(self, dialog: HandingInDialog, formats: Mapping[str, str]) -> tuple[Path, Reader] | None:
        """The open crossing goes in as the dock shows it, also where the study has an earlier state."""
        desk = self._desk
        if not dialog.exec():
            dialog.deleteLater()
            return None
        scope, suffix = dialog["scope"], dialog["suffix"]
        shown, study, own = desk.editor.shown, desk.studies.study, desk.editor.crossing
        read: Reader
        if scope == "open" and shown is not None:
            name, read = shown.name, partial(list, [own or case_to_save(shown)])
        elif study is not None:
            ids = self._selected_ids() if scope == "selected" else None
            name = tr("{study} results", study=study.path.stem)

            def read() -> list[Any]:
                return [own if own is not None and own.id == each.id else each for each in study.crossings(ids)]

        else:
            return None
        path = prompts.file_to_write(desk.dock, dialog.windowTitle(), name, formats[suffix], suffix)
        dialog.deleteLater()  # not before: the file dialog's event loop could get to it
        if path is not None:
            desk.refuse_if_in_use(path)
        return None if path is None else (path, read)

    def _start(self, path: Path, work: Callable[[Progress], Any], finish: Callable[[Any], list[Path]]) -> None:
        """`finish` runs in the main thread, and gives the files that were written."""

        def done(job: Job) -> None:
            with self._desk.reporting():
                self._tell(finish(job.result()), job.warnings)

        self._desk.dock.notice.say(tr("Writing {file}. QGIS's status bar shows the progress.", file=path.name))
        Job(tr("Write {file}", file=path.name), work, done)

    def _tell(self, written: list[Path], warnings: list[Text]) -> None:
        self._desk.tell(tr("Written: {files}.", files=tuple(path.name for path in written)), warnings, GOOD)
        if written:
            opens = written[0].suffix in (*_REPORTS, *_TABLES)
            target = written[0] if opens else written[0].parent
            address = bytes(QUrl.fromLocalFile(str(target)).toEncoded()).decode()
            words = tr("Open {file}", file=target.name) if opens else tr("Open the folder {name}", name=target.name)
            link = f'<a href="{escape(address)}">{escape(words)}</a>'
            self._desk.iface.messageBar().pushMessage("DikeCross", link, Qgis.MessageLevel.Success, _LINK_SECONDS)


def _assessed(read: Reader, progress: Progress) -> list[Outcome]:
    crossings, outcomes = read(), []
    for first in range(0, len(crossings), _BATCH):
        progress.reach(0.8 * first / len(crossings))
        outcomes += assess_crossings(crossings[first : first + _BATCH])
    progress.reach(0.8)
    return outcomes
