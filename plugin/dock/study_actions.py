"""The study from the dock: starting and opening one, the overview, and checking all crossings into it."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...calc.errors import InputError
from ...calc.model.casefile import load_case
from ...calc.text import Text, sentences, tr
from ...ui.dialogs import prompts
from ...ui.dialogs.settings import SettingsDialog
from ...ui.dock import Tab
from ...ui.widgets import DOUBTFUL, GOOD
from ..study.study import Study, study_styles
from ..survey.crs import RD_NEW
from ..survey.progress import Cancelled
from .case_files import typed_from
from .choices import assumed_inputs
from .desk import Desk, waiting
from .editing import LooseCase
from .jobs import Job
from .map_actions import MapActions
from .run import RunResult, check_all


class StudyActions:
    def __init__(self, desk: Desk, on_map: MapActions) -> None:
        self._desk, self._on_map = desk, on_map
        self.job: Job | None = None
        dock, overview = desk.dock, desk.dock.overview
        desk.connect(dock.save.clicked, desk.save_in_study)
        desk.connect(dock.save_case.triggered, desk.save_case_file)
        desk.connect(dock.load_case.triggered, self._load_case)
        desk.connect(dock.new_study.triggered, self._new_study)
        desk.connect(dock.open_study.triggered, self._open_study)
        desk.connect(dock.layers.settings_asked, self._change_settings)
        desk.connect(overview.opened, self.open_saved, 1)
        desk.connect(overview.remove_asked, self._remove)
        desk.connect(overview.run_asked, self._run)
        desk.connect(overview.cancel_asked, self._cancel)

    def open_saved(self, crossing_id: str) -> None:
        crossing = self._desk.saved(crossing_id)
        if crossing is not None and self._on_map.reopen(crossing):
            self._desk.dock.show_tab(Tab.RESULT)
            self._desk.zoom()

    def stop(self) -> None:
        """Without waiting for the run's result, because its layers or its project are going."""
        if self.job is not None:
            self.job.abandon()
            self._show_running(None)

    def _load_case(self) -> None:
        desk = self._desk
        path = prompts.file_to_open(desk.dock, tr("Load a case file"), tr("Case files (*.json)"))
        if path is None:
            return
        case, crossing, shown = load_case(path), desk.editor.crossing, desk.editor.shown
        answer: int | None = 1
        if crossing is not None and shown is not None:
            question = tr(
                "Apply the pipe and the design in {file} to {name}, in place of your corrections, or open the case on "
                "its own?",
                file=path.name,
                name=shown.name,
            )
            answer = prompts.choose(desk.dock, question, tr("Apply"), tr("Open on its own"))
        if answer == 0 and crossing is not None:
            typed, keeps_place = typed_from(case, crossing)
            desk.editor.edit({**dict.fromkeys(crossing.typed), **typed})
            if keeps_place:
                desk.dock.notice.say(tr("The case is applied. The dike's shape and the line stay those of the map."))
        elif answer == 1 and desk.may_leave():
            self._on_map.forget_lines()
            desk.open(LooseCase.of(case, path.stem))
            desk.dock.notice.say(tr("This case is not on the map. Draw its pipe to place it there."))

    def _new_study(self) -> None:
        desk = self._desk
        if (path := desk.ask_study_path()) is None:
            return
        if path.exists():
            desk.show_study(Study(path))
            desk.dock.notice.say(tr("{file} is a study already, so it was opened and not replaced.", file=path.name))
        else:
            desk.show_study(Study.create(path, self._working_crs()))
        desk.dock.show_tab(Tab.OVERVIEW)

    def _working_crs(self) -> QgsCoordinateReferenceSystem:
        desk = self._desk
        if desk.editor.crossing is not None:
            return QgsCoordinateReferenceSystem(desk.editor.crossing.crs)
        dikes = desk.choices.layer("dikes")
        return QgsCoordinateReferenceSystem(RD_NEW) if dikes is None else desk.choices.source(dikes).working_crs()

    def _open_study(self) -> None:
        desk = self._desk
        if (path := prompts.file_to_open(desk.dock, tr("Open a study"), tr("Studies (*.gpkg)"))) is not None:
            with waiting():
                desk.show_study(Study(path))
            desk.dock.notice.clear()
            desk.dock.show_tab(Tab.OVERVIEW)

    def _remove(self) -> None:
        desk = self._desk
        study, ids = desk.studies.study, set(desk.dock.overview.selected_ids())
        if study is None or not ids:
            return
        question = tr("Remove the selected crossings ({count}) from the study, with their corrections?", count=len(ids))
        if prompts.choose(desk.dock, question, tr("Remove")) is None:
            return
        with waiting():
            study.remove(ids)
            desk.show_study(study, ids)
        desk.dock.notice.clear()
        if desk.editor.crossing is not None and desk.editor.crossing.id in ids:
            desk.editor.open(None)
            self._on_map.forget_lines()

    def _confirm_settings(self, go: str) -> bool:
        choices = self._desk.choices
        pipes, dikes = choices.layer("pipes"), choices.layer("dikes")
        samples = choices.samples(pipes), choices.samples(dikes)
        dialog = SettingsDialog(self._desk.dock, choices.settings(pipes, dikes), *samples, assumed_inputs(), go)
        if not prompts.accepted(dialog):
            return False
        choices.remember(dialog.settings)
        self._desk.show_layers()
        self._on_map.check_again()
        return True

    def _change_settings(self) -> None:
        self._confirm_settings(tr("OK"))

    def _dike_layer(self) -> Any:
        layer, drawn = self._desk.choices.layer("dikes"), self._on_map.dike
        return drawn.layer(self._desk.project) if layer is None and drawn is not None else layer

    def _run(self) -> None:
        desk = self._desk
        desk.dock.form.finish()
        pipes, dikes = desk.choices.layer("pipes"), self._dike_layer()
        if pipes is None or dikes is None:
            desk.dock.show_tab(Tab.LAYERS)
            raise InputError(Text("Choose a layer of pipes first, and one of dike lines or draw a dike."))
        if not self._confirm_settings(tr("Check all crossings")):
            return
        path = desk.studies.study.path if desk.studies.study else desk.ask_study_path()
        if path is None:
            return
        desk.choices.settle()
        setup = desk.choices.setup(pipes, dikes)
        work = partial(check_all, setup, path, study_styles(setup.dikes.working_crs()))
        desk.dock.notice.clear()
        job = Job(tr("Check all crossings"), work, self._finished)
        job.progressChanged.connect(desk.dock.overview.progress_made)
        self._show_running(job)

    def _show_running(self, job: Job | None) -> None:
        self.job, self._desk.is_running = job, job is not None
        self._desk.dock.overview.show_running(job is not None)
        self._desk.show_abilities()

    def _cancel(self) -> None:
        if self.job is not None:
            self.job.cancel()

    def _finished(self, job: Job) -> None:
        desk = self._desk
        self._show_running(None)
        with desk.reporting():
            try:
                result: RunResult = job.result()
            except Cancelled as cancelled:
                desk.dock.notice.say(cancelled)
                return
            desk.show_study(result.study)
            crossing = desk.editor.crossing
            if crossing is not None and not desk.editor.is_unsaved and (saved := desk.saved(crossing.id)):
                desk.open(saved, keep_tab=True)
            self._report(result, job.warnings)

    def _report(self, result: RunResult, warnings: list[Text]) -> None:
        told = [Text("Crossings checked: {count}.", count=result.checked)]
        if result.corrected:
            told.append(Text("Your corrections were kept for {count} of them.", count=result.corrected))
        if result.not_found:
            text = Text(
                "The study has {count} more that are not in these layers. They stay as they were, and are selected.",
                count=len(result.not_found),
            )
            told.append(text)
            self._desk.dock.overview.select(result.not_found)
        self._desk.tell(sentences(told), warnings, DOUBTFUL if result.not_found else GOOD)
