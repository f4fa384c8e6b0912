"""Who made the report, and what it rests on: the project, the ground data and the clauses of the norm."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...calc.crossing.outcome import Outcome
from ...calc.crossing.section_parts import Section
from ...calc.model.assessment import Assessment
from ...calc.model.text import Text, tr
from ..project_data import SOURCE_TITLES, TITLES, ProjectData, layer_and_file
from ..services.citation import citation_of
from .blocks import Block, Column, Grid, Heading, Paragraph, Picture, Row, bold, faint, one_line

_LOGO_PT, _DOTS_PER_PT = (100.0, 40.0), 5
_LOTTUM, _IJMEER = "Lottum/Grubbenvorst, 2017", "IJmeer, 2016"
# A part of the keys of the checks, measures and values that a clause is about.
_CLAUSES = (
    ("adjoining", Text("20% stronger than the adjoining line"), "NEN 3651, 6.6", _LOTTUM),
    ("wall", Text("Replacement wall"), "NEN 3651, 8.1.7.1", _LOTTUM),
    ("seepage_screen", Text("Seepage screen"), "NEN 3651, 8.1.7.2", _IJMEER),
    ("settlement.span", Text("Settlement"), "NEN 3651, 8.5.2.4", _LOTTUM),
    ("adjoining", Text("Joint outside the safety zone"), "NEN 3651, 8.6.1", _LOTTUM),
    ("dike_cover", Text("Cover of a bore under the dike"), "NEN 3651, 9.6.2", "Helpdesk Water"),
    ("clearance", Text("Clearance to other pipes"), "NEN 3650-1, G.4.3", _IJMEER),
    ("mud_margin", Text("Mud pressure"), "NEN 3650-1, G.4.6", _IJMEER),
)


def with_sources(data: ProjectData, terrain: Any, soundings: Any) -> ProjectData:
    """These layers are the sources, unless the user has named others. In the main thread."""

    def source(layer: Any) -> Text | str:
        return "" if layer is None else citation_of(layer) or layer_and_file(layer)

    return data._replace(terrain_source=data.terrain_source or source(terrain), soundings_source=source(soundings))


def title_block(data: ProjectData) -> Iterator[Block]:
    given = [(faint(title), bold(text)) for name, title in TITLES.items() if (text := one_line(getattr(data, name)))]
    half = (len(given) + 1) // 2
    rows = [Row([cell for pair in given[first::half] for cell in pair]) for first in range(half)]
    grid = Grid((Column(14), Column(42), Column(21), Column(23)), rows) if rows else None
    if (logo := data.logo_image()) is not None:
        yield Picture(partial(_fitted, logo), *_LOGO_PT, tr("Logo"), beside=grid)
    elif grid is not None:
        yield grid
    if logo is not None or grid is not None:
        yield Paragraph("")


def _fitted(logo: QImage, size_pt: tuple[float, float]) -> QImage:
    image = QImage(*(round(_DOTS_PER_PT * points) for points in size_pt), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    logo = logo.scaled(image.size(), Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
    painter = QPainter(image)
    painter.drawImage(QRectF(0, (image.height() - logo.height()) / 2, logo.width(), logo.height()), logo)
    painter.end()
    return image


def ground_sources(data: ProjectData, outcome: Outcome | None, section: Section | None) -> Iterator[tuple[Text, str]]:
    """A layer is not named for a crossing that took nothing from it."""
    crossing = None if outcome is None else outcome.crossing
    terrain = data.terrain_source
    if crossing is not None:
        has_terrain = crossing.pipe_profile is not None or crossing.dike_profile is not None
        terrain = (terrain or tr("Not stated")) if has_terrain else tr("None: the dike's measures are given")
    soil = [section.soil_source] if section is not None and section.soil_source else []
    has_sounding = bool(soil) and crossing is not None and crossing.soil is not None
    named = data.soil_source or (data.soundings_source if has_sounding else "")
    soil_text = ". ".join(str(each) for each in (*soil, named) if each)
    if terrain:
        yield SOURCE_TITLES["terrain_source"], one_line(str(terrain), 400)
    if soil_text or crossing is not None:
        yield SOURCE_TITLES["soil_source"], one_line(soil_text, 400) or tr("No sounding: the soil is given or assumed")


def clause_blocks(assessment: Assessment) -> Iterator[Block]:
    keys = [
        *(check.key for check in assessment.checks),
        *(each.key for each in assessment.measures),
        *assessment.values,
    ]
    rows = [Row(cells) for part, *cells in _CLAUSES if any(f".{part}." in f".{key}." for key in keys)]
    if rows:
        yield Heading(tr("Clauses of the norm"), 3)
        yield Paragraph(faint(tr("As these publications cite them. They are not checked against the norm's own text.")))
        yield Grid((Column(45, tr("Subject")), Column(25, tr("Clause")), Column(30, tr("Cited by"))), rows)
