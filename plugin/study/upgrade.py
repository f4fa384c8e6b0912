"""What it takes to bring a study of an earlier format up to date."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from itertools import count
from pathlib import Path

from ...calc.crossing.outcome import Outcome
from ...calc.model.files import replacing
from ...calc.model.text import Text


def keep_copy(path: Path, study_format: int) -> Path:
    """Beside it, and never over another file. SQLite makes it, as the latest changes may still be in its log."""
    endings = (f".format{study_format}{f'-{number}' if number > 1 else ''}.gpkg" for number in count(1))
    copy = next(each for each in (path.with_name(path.stem + ending) for ending in endings) if not each.exists())
    with replacing(copy) as draft:
        try:
            with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(draft)) as target:
                source.backup(target)
        except sqlite3.Error as error:
            raise OSError(str(error)) from error
    return copy


def upgrade_remarks(copy: Path, outcomes: Sequence[Outcome]) -> list[Text]:
    """First what was done, and then each verdict that has changed."""
    changed = [
        Text(
            "{name} ({pipe}) was: {old}. It is now: {new}.",
            name=outcome.name,
            pipe=outcome.crossing.pipe_id,
            old=earlier.label.in_sentence(),
            new=outcome.assessment.verdict.label.in_sentence(),
        )
        for outcome in outcomes
        if (earlier := outcome.crossing.earlier_verdict) not in (None, outcome.assessment.verdict) and earlier
    ]
    done = Text(
        "This study is from an earlier version, and was assessed afresh. Verdicts that changed: {count}. "
        "The old file is kept as {copy}.",
        count=len(changed),
        copy=copy.name,
    )
    return [done, *changed]
