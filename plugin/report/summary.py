"""The opening pages of a study: every crossing on one line, worst first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from qgis.core import QgsMapLayer

from ...calc.catalogue.inputs.pipe import DISUSED, OPERATOR
from ...calc.crossing.crossing import Crossing
from ...calc.crossing.outcome import assess_crossings
from ...calc.engine import assess_many, method_of
from ...calc.model.assessment import UTILISATION, Assessment
from ...calc.model.case import BaseCase
from ...calc.model.outlook import Outlook
from ...calc.model.progress import Progress
from ...calc.model.text import Text, sentences, tr
from ...calc.model.verdict import Verdict
from ...ui.outlook_words import headline, three_answers
from ...ui.palette import OUTLOOK_COLOURS
from .blocks import (
    WIDTH_PT,
    Banner,
    Block,
    Column,
    Grid,
    Heading,
    Link,
    Paragraph,
    Picture,
    Row,
    coloured,
    faint,
    lines,
    one_line,
)
from .calculation import unity_cells, verdict_text
from .maps import Pin, study_map

_AT_ONCE = 100
_MAP_PT = (WIDTH_PT, 210.0)


class Entry(NamedTuple):
    """All that is kept of a crossing's result until its own pages are written."""

    subject: Crossing | BaseCase
    name: str
    verdict: Verdict
    unity: float | None
    rank: tuple[int, float]
    finding: Text
    needs_look: bool
    edition: Text | str
    is_design_check: bool
    outlook: Outlook
    answers: tuple[Text, ...]
    operator: str | None
    is_disused: bool


def ranked_entries(subjects: Sequence[Crossing | BaseCase], progress: Progress) -> list[Entry]:
    entries = []
    for first in range(0, len(subjects), _AT_ONCE):
        progress.reach(first / len(subjects))
        batch = subjects[first : first + _AT_ONCE]
        for outcome in assess_crossings([subject for subject in batch if isinstance(subject, Crossing)]):
            entries.append(_entry(outcome.crossing, outcome.name, outcome.assessment, outcome.needs_look))
        for assessment in assess_many([subject for subject in batch if isinstance(subject, BaseCase)]):
            entries.append(_entry(assessment.case, assessment.case.name, assessment, False))
    return sorted(entries, key=lambda entry: entry.rank)


def worst_first(assessment: Assessment) -> tuple[int, float]:
    """A key to sort by. An existing pipe has its utilisation in the place of a unity check."""
    unity = assessment.unity_check if method_of(assessment.case.method).is_design_check else None
    return assessment.outlook.rank, -max(unity or 0.0, assessment.values.get(UTILISATION, 0.0))


def _entry(subject: Crossing | BaseCase, name: str, assessment: Assessment, needs_look: bool) -> Entry:
    case = assessment.case
    is_design_check = method_of(case.method).is_design_check
    return Entry(
        subject,
        one_line(name) or tr("Unnamed case"),
        assessment.verdict,
        assessment.unity_check if is_design_check else None,
        worst_first(assessment),
        headline(assessment),
        needs_look,
        case.schema["edition"].show(case.values["edition"]),
        is_design_check,
        assessment.outlook,
        three_answers(assessment),
        case.values.get(OPERATOR),
        bool(case.values.get(DISUSED)),
    )


def editions_of(entries: Sequence[Entry]) -> tuple[str, ...]:
    return tuple(sorted({str(entry.edition) for entry in entries}))


def left_out_text(worked_out: int, count: int) -> Text:
    return Text(
        "The table lists all {count} crossings; only the first {worked_out} have their calculation in this report.",
        count=count,
        worked_out=worked_out,
    )


def summary_blocks(entries: Sequence[Entry], worked_out: int, background: Sequence[QgsMapLayer]) -> list[Block]:
    """The first `worked_out` entries are the parts that follow the summary."""
    counts = Counter(entry.verdict for entry in entries)
    tally = (tr("{verdict}: {count}.", verdict=v.label, count=counts[v]) for v in Verdict if counts[v])
    outlooks = Counter(entry.outlook for entry in entries)
    tallies = ["\u2002".join(tally)]
    if counts[Verdict.NOT_ASSESSED]:
        counted = tuple(f"{each.label.in_sentence()} {outlooks[each]}" for each in Outlook if outlooks[each])
        tallies.append(tr("By outlook: {counts}.", counts=counted))
    colour = OUTLOOK_COLOURS[min(outlooks, key=lambda each: each.rank)]
    statement = tr(
        "Calculation report to {edition}. The method follows published calculations, and not the text of the norm: "
        "have an engineer review the result.",
        edition=editions_of(entries),
    )
    if not all(entry.is_design_check for entry in entries):
        statement = sentences((statement, tr("An existing pipe gets its stress calculated, but no design check.")))
    columns = (
        Column(6, tr("No."), right=True),
        Column(21, tr("Crossing")),
        Column(13, tr("Verdict")),
        Column(7, tr("Unity"), right=True),
        Column(8),
        Column(38, tr("Finding")),
        Column(8, tr("Page"), right=True),
    )
    return [
        Heading(tr("Summary of the study"), 1),
        Paragraph(faint(statement)),
        Banner(tr("{count} crossings", count=len(entries)), lines(*tallies), colour),
        *_overview(entries, background),
        Heading(tr("Crossings, worst first"), 2),
        *([Paragraph(left_out_text(worked_out, len(entries)))] if worked_out < len(entries) else []),
        Grid(columns, [_row(number, entry, number <= worked_out) for number, entry in enumerate(entries, 1)]),
    ]


def _overview(entries: Sequence[Entry], background: Sequence[QgsMapLayer]) -> Iterator[Block]:
    placed = [
        (n, entry.subject, entry.outlook) for n, entry in enumerate(entries, 1) if isinstance(entry.subject, Crossing)
    ]
    crs_ids = {crossing.crs for _, crossing, _ in placed}
    if len(crs_ids) == 1:
        pins = [Pin(crossing.point, number, outlook) for number, crossing, outlook in placed]
        draw = partial(study_map, pins, crs_ids.pop(), background)
        yield Picture(draw, *_MAP_PT, tr("Map of the crossings"), is_photo=bool(background))


def _row(number: int, entry: Entry, is_worked_out: bool) -> Row:
    subject = entry.subject
    # Pipes often share a name, or cross more than once.
    place = faint(f"{subject.point[0]:.0f} {subject.point[1]:.0f}") if isinstance(subject, Crossing) else None
    finding = one_line(str(entry.finding), 600).removeprefix(f"{entry.verdict.label}. ")
    look = tr("A toe or the crest is doubtful.") if entry.needs_look else None
    pipe = (
        faint(one_line(subject.pipe_id, 40))
        if isinstance(subject, Crossing) and subject.pipe_id != entry.name
        else None
    )
    marks = ", ".join(filter(None, (one_line(entry.operator or "", 40), tr("disused") if entry.is_disused else "")))
    is_open = entry.verdict is Verdict.NOT_ASSESSED
    outlook = coloured(
        OUTLOOK_COLOURS[entry.outlook], tr("Outlook: {outlook}", outlook=entry.outlook.label.in_sentence())
    )
    answers = faint(" · ".join(map(str, entry.answers))) if is_open else None
    return Row(
        [
            number,
            lines(one_line(entry.name, 100), pipe, faint(marks) if marks else None, place),
            lines(verdict_text(entry.verdict), outlook if is_open else None),
            *unity_cells(entry.unity, entry.verdict),
            lines(finding, answers, look),
            Link(number) if is_worked_out else "–",
        ]
    )
