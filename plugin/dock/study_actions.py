"""The study from the dock: starting and opening one, the overview, and checking all crossings into it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...calc.casefile import load_case
from ...calc.model.errors import InputError
from ...calc.model.progress import Cancelled, Progress
from ...calc.model.text import Text, sentences, tr
from ...ui import prompts
from ...ui.dialogs.settings import Settings, SettingsDialog
from ...ui.dock import Tab
from ...ui.widgets import DOUBTFUL, GOOD
from ..layers.crs import RD_NEW
from ..study.study import Study, study_styles
from .case_files import typed_from
from .chosen_layers import assumed_inputs
from .drawing import setup_with
from .editing import LooseCase
from .jobs import Job
from .map_actions import MapActions
from .run import RunResult, check_all
from .state import DockState, waiting


class StudyActions:
    def __init__(self, state: DockState, on_map: MapActions) -> None:
        self._state, self._on_map = state, on_map
        self.job: Job | None = None
        dock, overview = state.dock, state.dock.overview
        state.connect(dock.save.clicked, state.save_in_study)
        state.connect(dock.save_case.triggered, state.save_case_file)
        state.connect(dock.load_case.triggered, self._load_case)
        state.connect(dock.new_study.triggered, self._new_study)
        state.connect(dock.open_study.triggered, self._open_study)
        state.connect(dock.layers.settings_asked, self._change_settings)
        state.connect(overview.opened, self.open_saved, 1)
        state.connect(overview.remove_asked, self._remove)
        state.connect(overview.run_asked, self._run)
        state.connect(overview.cancel_asked, self._cancel)

    def open_saved(self, crossing_id: str) -> None:
        crossing = self._state.saved(crossing_id)
        if crossing is not None and self._on_map.reopen(crossing):
            self._state.dock.show_tab(Tab.RESULT)
            self._state.zoom()

    def stop(self) -> None:
        """Without waiting for the run's result, because its layers or its project are going."""
        if self.job is not None:
            self.job.abandon()
            self._show_running(None)

    def _load_case(self) -> None:
        state = self._state
        path = prompts.file_to_open(state.dock, tr("Load a case file"), tr("Case files (*.json)"))
        if path is None:
            return
        case, crossing, open_case = load_case(path), state.editor.crossing, state.editor.open_case
        answer: int | None = 1
        if crossing is not None and open_case is not None:
            question = tr(
                "Apply the pipe and the design in {file} to {name}, in place of your corrections, or open the case on "
                "its own?",
                file=path.name,
                name=open_case.name,
            )
            answer = prompts.choose(state.dock, question, tr("Apply"), tr("Open on its own"))
        if answer == 0 and crossing is not None:
            typed, keeps_place = typed_from(case, crossing)
            state.editor.edit({**dict.fromkeys(crossing.typed), **typed})
            if keeps_place:
                state.dock.notice.say(tr("The case is applied. The dike's shape and the line stay those of the map."))
        elif answer == 1 and state.may_leave():
            self._on_map.forget_lines()
            state.open(LooseCase.of(case, path.stem))
            state.dock.notice.say(tr("This case is not on the map. Draw its pipe to place it there."))

    def _new_study(self) -> None:
        state = self._state
        if (path := state.ask_study_path()) is None:
            return
        if path.exists():
            state.dock.notice.say(tr("{file} is a study already, so it was opened and not replaced.", file=path.name))
            state.show_study(Study(path))
        else:
            state.show_study(Study.create(path, self._working_crs()))
        state.dock.show_tab(Tab.OVERVIEW)

    def _working_crs(self) -> QgsCoordinateReferenceSystem:
        state = self._state
        if state.editor.crossing is not None:
            return QgsCoordinateReferenceSystem(state.editor.crossing.crs)
        dikes = state.chosen_layers.layer("dikes")
        return (
            QgsCoordinateReferenceSystem(RD_NEW) if dikes is None else state.chosen_layers.source(dikes).working_crs()
        )

    def _open_study(self) -> None:
        state = self._state
        if (path := prompts.file_to_open(state.dock, tr("Open a study"), tr("Studies (*.gpkg)"))) is not None:
            state.dock.notice.clear()
            with waiting():
                state.show_study(Study(path))
            state.dock.show_tab(Tab.OVERVIEW)

    def _remove(self) -> None:
        state = self._state
        study, ids = state.studies.study, set(state.dock.overview.selected_ids())
        if study is None or not ids or state.is_running:
            return
        question = tr("Remove the selected crossings ({count}) from the study, with their corrections?", count=len(ids))
        if prompts.choose(state.dock, question, tr("Remove")) is None:
            return
        with waiting():
            study.remove(ids)
            state.show_study(study, ids)
        state.dock.notice.clear()
        if state.editor.crossing is not None and state.editor.crossing.id in ids:
            state.editor.open(None)
            self._on_map.forget_lines()

    def _confirm_settings(self, go: str, is_run: bool = False) -> Settings | None:
        chosen_layers = self._state.chosen_layers
        pipes, dikes = chosen_layers.layer("pipes"), chosen_layers.layer("dikes")
        samples = chosen_layers.samples(pipes), chosen_layers.samples(dikes)
        settings = replace(chosen_layers.settings(pipes, dikes), extended=self._state.studies.settings.extended)
        dialog = SettingsDialog(self._state.dock, settings, *samples, assumed_inputs(), go)
        dialog.extended.setVisible(is_run)
        if not prompts.accepted(dialog):
            return None
        chosen_layers.remember(settings := dialog.settings)
        self._state.show_layers()
        self._on_map.check_again()
        return settings

    def _change_settings(self) -> None:
        self._confirm_settings(tr("OK"))

    def _run(self) -> None:
        state = self._state
        state.dock.form.finish()
        pipes, dikes = state.chosen_layers.layer("pipes"), state.chosen_layers.layer("dikes")
        if pipes is None or (dikes is None and not self._on_map.drawn_dikes()):
            state.dock.show_tab(Tab.LAYERS)
            raise InputError(Text("Choose a layer of pipes first, and one of dike lines or draw a dike."))
        if (settings := self._confirm_settings(tr("Check all crossings"), is_run=True)) is None:
            return
        path = state.studies.study.path if state.studies.study else state.ask_study_path()
        if path is None:
            return
        if state.studies.study is None and path.exists():
            state.show_study(Study(path))
        state.chosen_layers.settle()
        state.name_drawn_dike_apart()
        if (setup := setup_with(state.chosen_layers, pipes, self._on_map.drawn_dikes())) is None:
            return
        styles, rules = study_styles(setup.dikes.working_crs()), state.rules_for_open_dike()
        work = partial(check_all, setup, path, styles, extended=settings.extended, new_rules=rules)
        self.start(tr("Check all crossings"), work, self._report)

    def start(self, title: str, work: Callable[[Progress], Any], finished: Callable[[Any, list[Text]], None]) -> None:
        """Work that writes to the study. `finished` gets its result and its warnings, unless it fails."""
        self._state.dock.notice.clear()
        job = Job(title, work, partial(self._finished, finished))
        job.progressChanged.connect(self._state.dock.overview.progress_made)
        self._show_running(job)

    def _show_running(self, job: Job | None) -> None:
        self.job, self._state.is_running = job, job is not None
        self._state.dock.overview.show_running(job is not None)
        self._state.show_abilities()

    def _cancel(self) -> None:
        if self.job is not None:
            self.job.cancel()

    def _finished(self, finished: Callable[[Any, list[Text]], None], job: Job) -> None:
        state = self._state
        self._show_running(None)
        with state.reporting():
            try:
                result = job.result()
            except Cancelled as cancelled:
                state.dock.notice.say(cancelled)
                return
            finished(result, job.warnings)

    def _report(self, result: RunResult, warnings: list[Text]) -> None:
        self._state.show_study(result.study)
        self._state.follow_study()
        told = [Text("Crossings checked: {count}.", count=result.checked)]
        if result.corrected:
            told.append(Text("Your corrections were kept for {count} of them.", count=result.corrected))
        if result.not_found:
            text = Text(
                "The study has {count} more that are not in these layers. They stay as they were, and are selected.",
                count=len(result.not_found),
            )
            told.append(text)
            self._state.dock.overview.select(result.not_found)
        self._state.tell(sentences(told), warnings, DOUBTFUL if result.not_found else GOOD)
