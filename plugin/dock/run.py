"""Checking all crossings into a study. It runs in the background, and writes once, at the end."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ...calc.crossing.outcome import assess_crossings
from ...calc.crossing.record import crossing_from_json
from ...calc.crossing.search.search import CrossingSearch
from ...calc.model.errors import InputError
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ..layers.setup import Setup
from ..results.tables import Tables
from ..study.study import Study
from .crossing_lookup import with_room


class RunResult(NamedTuple):
    study: Study
    checked: int
    corrected: int  # those whose corrections were kept
    not_found: frozenset[str]  # in the study, but not in the layers; they stay as they were


def check_all(setup: Setup, path: Path, styles: Mapping[str, str], progress: Progress) -> RunResult:
    """`styles` serve if there is no study at `path` yet."""
    study = Study(path) if path.exists() else None
    corrections = {} if study is None else _corrections(study, progress)
    search = CrossingSearch(setup.read(progress.stage(0.05, 0.2)))
    if not search.hits:
        raise InputError(Text("No pipe crosses a dike line. Check the layers and their coordinate systems."))
    tables, found, corrected = Tables(), set(), 0
    for batch in search.batches(progress.stage(0.2, 0.9)):
        for number, crossing in enumerate(batch):
            found.add(crossing.id)
            if typed := corrections.get(crossing.id):
                if progress.is_cancelled():
                    break
                batch[number] = with_room(setup, crossing).with_typed(typed)
                corrected += 1
        tables.add(assess_crossings(batch))
    progress.reach(0.9)
    if study is None:
        study = Study.create(path, setup.dikes.working_crs(), tables, styles)
    else:
        study.save(tables)
    return RunResult(study, len(found), corrected, frozenset(corrections.keys() - found))


def _corrections(study: Study, progress: Progress) -> dict[str, Mapping[str, Any]]:
    corrections: dict[str, Mapping[str, Any]] = {}
    for row in study.rows(("crossing_id", "record")):
        try:
            corrections[row["crossing_id"]] = crossing_from_json(row["record"]).typed
        except InputError as error:
            corrections[row["crossing_id"]] = {}
            text = Text(
                "The corrections of {name} are not kept. {reason}", name=row["crossing_id"], reason=error.message
            )
            progress.warn(text)
    return corrections
