"""Checking all crossings into a study. It runs in the background, and writes once, at the end."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ...calc.errors import InputError
from ...calc.site.outcome import assess_crossings
from ...calc.site.record import crossing_from_json
from ...calc.text import Text
from ..results.tables import Tables
from ..study.study import Study
from ..survey.progress import Progress
from ..survey.setup import Setup
from ..survey.survey import Survey
from .finding import with_room


class RunResult(NamedTuple):
    study: Study
    checked: int
    corrected: int  # those whose corrections were kept
    not_found: frozenset[str]  # in the study, but not in the layers; they stay as they were


def check_all(setup: Setup, path: Path, styles: Mapping[str, str], progress: Progress) -> RunResult:
    """`styles` serve if there is no study at `path` yet."""
    study = Study(path) if path.exists() else None
    corrections = {} if study is None else _corrections(study, progress)
    survey = Survey(setup, progress.stage(0.05, 0.2))
    if not survey.hits:
        raise InputError(Text("No pipe crosses a dike line. Check the layers and their coordinate systems."))
    tables, found, corrected = Tables(), set(), 0
    for batch in survey.batches(progress.stage(0.2, 0.9)):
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
        study = Study.create(path, survey.crs, tables, styles)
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
