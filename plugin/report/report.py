"""From crossings to a report on disk."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from qgis.core import QgsMapLayer
from qgis.PyQt.QtCore import QDate, Qt

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.outcome import assess_crossing
from ...calc.engine import assess
from ...calc.model.case import BaseCase
from ...calc.model.errors import InputError
from ...calc.model.files import replacing
from ...calc.model.progress import Progress
from ...calc.model.text import Language, Text, paragraph, speaking, tr
from ...calc.model.version import VERSION
from ..project_data import ProjectData
from .blocks import Block, Document, Part, one_line
from .crossing_pages import crossing_blocks
from .html_file import write_html
from .pdf_file import write_pdf
from .provenance import title_block
from .summary import Entry, editions_of, left_out_text, ranked_entries, summary_blocks

MOST_WORKED_OUT = 100  # some 700 pages
_WRITERS = {".pdf": write_pdf, ".html": write_html, ".htm": write_html}
_RANKING_SHARE = 0.1


def write_report(
    path: str | Path,
    crossings: Sequence[Crossing | BaseCase],
    language: Language,
    background_layers: Sequence[QgsMapLayer] = (),
    progress: Progress | None = None,
    most_worked_out: int | None = MOST_WORKED_OUT,
    project: ProjectData | None = None,
) -> None:
    """Write a `.pdf` or a `.html` file. More than one crossing makes a study, which opens with a summary.

    It may run in any thread, and touches no project or widget. So `background_layers`, the top one first, must be
    copies that nothing else uses: `layer.clone()` or `hillshade_of(terrain)`, made in the main thread and in no
    project.

    The summary lists every crossing. Only the worst `most_worked_out` get their own pages, which the report and
    `progress.warn` then say; None gives them to all. One crossing's steps and pictures are held at a time.

    Raises a DikeCrossError, such as Cancelled, and then leaves an earlier file as it was.
    """
    target, progress = Path(path), progress or Progress()
    write = _WRITERS.get(target.suffix.lower())
    if write is None:
        raise InputError(Text("A report is a PDF or an HTML file. End its name in .pdf or .html."), file=str(target))
    if not crossings:
        raise InputError(Text("There are no crossings to report on."))
    with speaking(language), replacing(target) as draft:
        entries = ranked_entries(crossings, progress.stage(0, _RANKING_SHARE))
        worked_out = entries[:most_worked_out] if len(entries) > 1 else entries
        document = _document(entries, worked_out, background_layers, project or ProjectData())
        write(draft, document, progress.stage(_RANKING_SHARE, 1))
        progress.reach(1)
    if len(worked_out) < len(entries):
        how = Text("For another one, select it and make a report of the selection.")
        progress.warn(paragraph((left_out_text(len(worked_out), len(entries)), how)))


def _document(
    entries: Sequence[Entry], worked_out: Sequence[Entry], background: Sequence[QgsMapLayer], project: ProjectData
) -> Document:
    is_study = len(entries) > 1
    parts = []
    if is_study:
        parts.append(Part(tr("Summary of the study"), partial(summary_blocks, entries, len(worked_out), background)))
    for number, entry in enumerate(worked_out, 1):
        title = f"{number}. {entry.name}" if is_study else entry.name
        parts.append(Part(title, partial(_worked_out, title, entry.subject, background, project)))
    heading, opening = list(title_block(project)), parts[0].blocks
    parts[0] = parts[0]._replace(blocks=lambda: [*heading, *opening()])
    today = QDate.currentDate().toString(Qt.DateFormat.ISODate)
    footer = " · ".join((f"DikeCross {VERSION}", *editions_of(entries), today))
    revision = project.revision and tr("revision {revision}", revision=one_line(project.revision, 10))
    reference = filter(None, (one_line(project.project_name, 50), one_line(project.case_number, 25), revision))
    return Document(parts[0].title, footer, parts, " · ".join(reference))


def _worked_out(
    title: str, subject: Crossing | BaseCase, background: Sequence[QgsMapLayer], project: ProjectData
) -> list[Block]:
    result = (
        assess(subject, with_steps=True) if isinstance(subject, BaseCase) else assess_crossing(subject, with_steps=True)
    )
    return crossing_blocks(title, result, background, project)
