"""Checking all crossings into a study. It runs in the background, and writes once, at the end."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import reduce
from pathlib import Path
from typing import Any, NamedTuple

from ...calc.catalogue.inputs.pipe import INSTALLATION_METHOD
from ...calc.crossing.crossing import Crossing
from ...calc.crossing.extending import assess_run
from ...calc.crossing.identity import SavedCrossings
from ...calc.crossing.record import crossing_from_json
from ...calc.crossing.rules import Rule, apply_rules, with_rule
from ...calc.crossing.search.search import CrossingSearch
from ...calc.model.errors import InputError
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ..layers.setup import Setup
from ..results.parallel import saved_parallel_rows
from ..results.tables import Row, Tables
from ..study.study import ParallelChanges, Study, StudySettings
from .crossing_lookup import crossings_of_drawn, with_room
from .drawing import pipe_of

_OF_THE_PIPE = ("pipe.", "medium.", INSTALLATION_METHOD)
Corrections = dict[str, Mapping[str, Any]]  # by the crossing's id


class RunResult(NamedTuple):
    study: Study
    checked: int
    corrected: int  # those whose corrections were kept
    not_found: frozenset[str]  # in the study, but not in the layers; they stay as they were


def check_all(
    setup: Setup,
    path: Path,
    styles: Mapping[str, str],
    progress: Progress,
    extended: bool = False,
    new_rules: Sequence[Rule] = (),
) -> RunResult:
    """`styles` serve if there is no study at `path` yet."""
    study = Study(path) if path.exists() else None
    settings = StudySettings() if study is None else study.settings()
    settings = replace(settings, rules=reduce(with_rule, new_rules, settings.rules), extended=extended)
    setup, saved = replace(setup, rules=settings.rules), SavedCrossings()
    found_as: set[str] = set()  # their ids in the study, which differ where feature ids have changed
    corrections, drawn = ({}, []) if study is None else _corrections(study, saved, progress)
    drawn = _drawn_afresh(setup, drawn, corrections)
    search = CrossingSearch(setup.read(progress.stage(0.05, 0.2)))
    source = f"{setup.pipes.name} · {setup.dikes.name}"
    parallel = saved_parallel_rows(search, progress.stage(0.2, 0.4), settings.rules, source)
    if not search.hits and not parallel and not drawn:
        raise InputError(Text("No pipe crosses a dike line. Check the layers and their coordinate systems."))
    tables, found = Tables(), {crossing.id for crossing in drawn}
    corrected = sum(bool(corrections.get(key)) for key in found)
    tables.add(assess_run([apply_rules(crossing, settings.rules) for crossing in drawn], extended, progress))
    for batch in search.batches(progress.stage(0.4, 0.9)):
        for number, (crossing, saved_id) in enumerate(zip(batch, saved.find(batch))):
            found_as.add(saved_id)
            found.add(crossing.id)
            if typed := corrections.get(saved_id):
                if progress.is_cancelled():
                    break
                batch[number] = with_room(setup, crossing).with_typed(typed)
                corrected += 1
            else:
                batch[number] = setup.marked(crossing)
        tables.add(assess_run([apply_rules(crossing, settings.rules) for crossing in batch], extended, progress))
    for dike in setup.drawn_dikes:
        if dike.name not in tables.dikes_by_name:
            progress.warn(Text("No pipe crosses {dike}.", dike=dike.name))
    progress.reach(0.9)
    if study is None:
        study = Study.create(path, setup.dikes.working_crs(), tables, styles, settings, parallel)
    else:
        stretches = ParallelChanges(parallel, removed=_outdated(study, source, parallel))
        study.save(tables, found_as - found - {""}, settings, stretches)
    return RunResult(study, len(found), corrected, frozenset(corrections.keys() - found - found_as))


def _outdated(study: Study, source: str, parallel: Sequence[Row]) -> list[int]:
    """The stretches of an earlier run on the same layers, or of the same pipe and dike."""
    found = {tuple(row.attributes[:2]) for row in parallel}
    saved = study.parallel_rows(("pipe_id", "dike_id", "source"))
    return [key for key, row in saved.items() if row["source"] == source or (row["pipe_id"], row["dike_id"]) in found]


def _drawn_afresh(setup: Setup, saved: Sequence[Crossing], corrections: Corrections) -> list[Crossing]:
    """The study's drawn pipes against today's dikes. A new crossing gets what was typed of the pipe itself."""
    found: dict[str, Crossing] = {}
    for before in saved:
        of_pipe = {path: value for path, value in before.typed.items() if path.startswith(_OF_THE_PIPE)}
        for crossing in () if before.id in found else crossings_of_drawn(setup, pipe_of(before)):
            found[crossing.id] = crossing.with_typed(corrections.get(crossing.id, of_pipe))
    return list(found.values())


def _corrections(study: Study, saved: SavedCrossings, progress: Progress) -> tuple[Corrections, list[Crossing]]:
    """And the crossings of drawn pipes."""
    corrections: Corrections = {}
    drawn = []
    for row in study.rows(("crossing_id", "record")):
        try:
            saved.add(crossing := crossing_from_json(row["record"]))
            corrections[row["crossing_id"]] = crossing.typed
            drawn += [crossing] if crossing.pipe_is_drawn else []
        except InputError as error:
            corrections[row["crossing_id"]] = {}
            text = Text(
                "The corrections of {name} are not kept. {reason}", name=row["crossing_id"], reason=error.message
            )
            progress.warn(text)
    return corrections, drawn
