"""The whole file in one new folder: report, drawing, zones, table, DXF and cases."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer

from ...calc.casefile import save_case
from ...calc.crossing.outcome import Outcome
from ...calc.model.errors import InputError
from ...calc.model.files import replacing
from ...calc.model.progress import Progress
from ...calc.model.text import Language, Text, speaking, tr
from ..export import LAYER_NAMES, export_layers, export_section, export_table, omissions
from ..export.features import crs_of
from ..project_data import ProjectData
from ..report import MOST_WORKED_OUT, write_report
from ..report.maps import lines_of
from ..report.summary import worst_first
from ..results.layers import CROSSINGS, ENVELOPES, RESULT_LAYERS
from ..results.outlines import wider_envelope
from ..results.tables import Tables
from .layout import make_layout, write_drawing

_LONGEST_NAME = 50  # Windows allows 260 letters for a whole path
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def file_name(name: str) -> str:
    """One that every system takes."""
    name = re.sub(r'[\\/:*?"<>|\s\x00-\x1f]+', " ", name).strip(" .")[:_LONGEST_NAME].strip(" .")
    return f"_{name}" if not name or _RESERVED.match(name) else name


def _numbered(name: str) -> Iterator[str]:
    return (name if number == 1 else f"{name} ({number})" for number in count(1))


class PermitFile:
    """Gathered in a temporary folder: `write_documents` in any thread, and then `finish` in the main one."""

    def __init__(self, data: ProjectData, language: Language) -> None:
        self._data, self._language = data, language
        self._is_dutch = language.code == "nl"
        self._scratch = TemporaryDirectory(prefix="dikecross-")
        self._folder = Path(self._scratch.name)
        self._outcomes: Sequence[Outcome] = ()

    @property
    def _worked_out(self) -> Sequence[Outcome]:
        return self._outcomes[:MOST_WORKED_OUT]

    def write_documents(
        self, outcomes: Sequence[Outcome], background: Sequence[QgsMapLayer], progress: Progress
    ) -> None:
        """`background` is that of `write_report`."""
        self._outcomes = sorted(outcomes, key=lambda outcome: worst_first(outcome.assessment))
        crossings, folder = [outcome.crossing for outcome in self._outcomes], self._folder
        with speaking(self._language):
            report = folder / f"1 {tr('Calculation report')}.pdf"
            write_report(report, crossings, self._language, background, progress.stage(0, 0.8), project=self._data)
            export_table(folder / f"3 {tr('Results')}.xlsx", outcomes)
            export_layers(folder / f"5 {tr('Plan')}.dxf", outcomes, LAYER_NAMES, dutch=self._is_dutch)
            for omission in omissions(outcomes, LAYER_NAMES):
                progress.warn(omission)
            self._write_each(progress.stage(0.8, 1))

    def _write_each(self, progress: Progress) -> None:
        taken: set[str] = set()
        for number, outcome in enumerate(self._worked_out):
            progress.reach(number / len(self._worked_out))
            name = next(each for each in _numbered(file_name(outcome.name)) if each.lower() not in taken)
            taken.add(name.lower())
            case = outcome.assessment.case.with_values({"name": outcome.name})
            save_case(case, self._folder / f"7 {tr('Case')} {name}.json")
            try:
                export_section(self._folder / f"6 {tr('Section')} {name}.dxf", outcome, dutch=self._is_dutch)
            except InputError as error:
                progress.warn(Text("{reason}", reason=error.message))

    def finish(
        self,
        parent: Path,
        name: str,
        project: QgsProject,
        background: Sequence[QgsMapLayer] = (),
        terrain: QgsRasterLayer | None = None,
        progress: Progress | None = None,
    ) -> Path:
        """Gives the new folder in `parent`, which appears whole or not at all. No earlier file is touched."""
        with self._scratch, speaking(self._language):
            export_layers(self._folder / f"4 {tr('Zones')}.gpkg", self._outcomes, LAYER_NAMES, dutch=self._is_dutch)
            layers = self._layers()
            ids = [outcome.crossing.id for outcome in self._worked_out]
            crossings = next(layer for layer in layers if layer.name() == str(CROSSINGS.title))
            layout = make_layout(project, crossings, [*layers, *background], self._data, ids, terrain)
            write_drawing(self._folder / f"2 {tr('Drawing')}.pdf", layout, progress or Progress())
            if revision := self._data.revision.strip():
                name = tr("{name} rev {revision}", name=name[:42].strip(), revision=revision)
            target = next(parent / each for each in _numbered(file_name(name)) if not (parent / each).exists())
            with replacing(target) as draft:
                draft.mkdir()
                for file in self._folder.iterdir():
                    shutil.copyfile(file, draft / file.name)
        return target

    def _layers(self) -> list[QgsMapLayer]:
        """From the top down, with the pipes and dikes above the areas."""
        crs, tables = crs_of(self._outcomes), Tables.of(self._outcomes)
        shown = [each for each in RESULT_LAYERS if each is not ENVELOPES or any(map(wider_envelope, self._outcomes))]
        layers = [each.in_memory(crs, getattr(tables, each.name)) for each in shown]
        pipes, dikes = lines_of([outcome.crossing for outcome in self._outcomes])
        pipes.setName(tr("Pipe"))
        dikes.setName(tr("Dike line"))
        return [*layers[:2], pipes, dikes, *layers[2:]]
