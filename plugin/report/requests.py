"""The requests of a study on disk: for each party a spreadsheet, with a map beside it."""

from __future__ import annotations

from pathlib import Path

from ...calc.advice.questions import topics_from_json
from ...calc.model.errors import InputError
from ...calc.model.outlook import Outlook
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ..export.request import Waiting, by_party, request_path, write_request
from ..export.writing import drafting
from ..study.study import Study
from .maps import Pin, lines_of, study_map

_MAP_PT = (560.0, 420.0)


def write_requests(folder: Path, study: Study, progress: Progress) -> list[Path]:
    """No file is replaced. It may run in any thread."""
    rows = {row["crossing_id"]: row for row in study.rows(("crossing_id", "name", "operator", "questions_json"))}
    topics = {key: topics_from_json(row["questions_json"] or "[]") for key, row in rows.items()}
    crossings = study.crossings({key for key, each in topics.items() if each})
    parties = by_party([Waiting(c, rows[c.id]["name"], rows[c.id]["operator"] or "", topics[c.id]) for c in crossings])
    if not parties:
        raise InputError(Text("No question is open that a rule can answer."))
    written: list[Path] = []
    for number, (party, waiting) in enumerate(parties.items()):
        progress.reach(number / len(parties))
        own = [each.crossing for each in waiting]
        pins = [Pin(crossing.point, place, Outlook.ASK) for place, crossing in enumerate(own, 1)]
        with drafting(request_path(folder, party), written) as draft:
            write_request(draft, waiting)
            if not study_map(pins, own[0].crs, lines_of(own), _MAP_PT).save(str(draft.with_suffix(".png"))):
                raise RuntimeError(draft.with_suffix(".png").name)
    return written
