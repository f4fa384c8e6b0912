"""From the survey of the dikes to the cells beside each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import BED_LEVEL, RAISE, SIDES, WATER_SIDE
from ...dike.alongside.cells import Cells, cells_beside, rim_cells
from ...dike.alongside.chains import Chain
from ...dike.alongside.edges import on_toe_lines, vertex_stations_m
from ...dike.alongside.flank import Flank, down_to_bed, explain_doubt
from ...dike.alongside.survey import Survey
from ...geometry.intervals import runs
from ...geometry.polyline import Array
from ...model.progress import Progress
from ...model.text import Text
from ..crossing import NoteKind
from ..rules import Rule
from ..search.attributes import Attributes, Dikes
from ..search.scene import dike_answers

_BY_RULE = (RAISE, BED_LEVEL, WATER_SIDE)  # the width and the height are in the survey
_NO_TOE = Text("The dike's toe is not known here: give terrain, toe lines or the dike's width.")
_NO_HEIGHT = Text("The dike's height is not known here: give terrain that shows the crest and the toe, or the height.")


class Dike(NamedTuple):
    """A chain of sections, or a stretch of one, with its cells."""

    chain: Chain
    parts: Array  # of the dike lines, that this stretch is made of
    names: list[str]  # of each section of the chain
    water_sides: Array  # of each section: left, right or None
    cells: Cells
    rim: Cells

    def sides(self, cells: Cells) -> Array:
        """Left or right, by the direction in which each cell's own section was drawn."""
        return np.array(SIDES)[((cells.sign > 0) != self.chain.flipped[cells.section]).astype(int)]

    def banks(self, cells: Cells) -> Array:
        """Outer or inner; None where the water side is not known."""
        water_sides = self.water_sides[cells.section]
        banks = np.where(water_sides == self.sides(cells), "outer", "inner")
        return np.where(water_sides.astype(bool), banks, water_sides)


def measured_dikes(
    survey: Survey,
    features: Dikes,
    indices: Array,
    values: Mapping[str, Any],
    progress: Progress,
    rules: Sequence[Rule] = (),
) -> Iterator[tuple[Dike, Progress]]:
    """The stretches with these stations, each with the share of the progress that is left for the caller.

    `values` hold for every dike, unless a rule raises it.
    """
    stations = survey.stations
    indices = indices[stations.is_own[indices]]
    course = survey.course(stations.along_m[indices], stations.along_m[indices], progress.stage(0, 0.4))
    rows, parts = course.indices.searchsorted(indices), stations.part[indices]
    features.load(np.unique(parts))
    known = {
        part: {**values, **features[part].inputs, **dike_answers(features[part], rules, _BY_RULE)}
        for part in np.unique(parts).tolist()
    }
    inputs = [known[part] for part in parts.tolist()]
    bed_m = survey.field(indices, BED_LEVEL)
    bed_m = np.where(np.isnan(bed_m), [each.get(BED_LEVEL, np.nan) for each in inputs], bed_m)
    raise_m = np.array([each.get(RAISE, 0.0) for each in inputs])
    flanks = []
    for side, flank in enumerate(course.flanks):
        own_sides = np.array(SIDES)[side ^ stations.flipped[parts]].tolist()
        may_be_wet = [each.get(WATER_SIDE, own) == own for each, own in zip(inputs, own_sides)]
        flank = _on_bed(flank.at(rows), np.where(may_be_wet, bed_m, np.nan))
        flank = flank._replace(height_m=flank.height_m + raise_m, far_height_m=flank.far_height_m + raise_m)
        for row in np.flatnonzero(np.isnan(flank.limit_m) | flank.bridged).tolist():
            flank.reason[row] = _reason(flank, row, features[parts[row]])
        flanks.append(flank)

    toe_lines = [layer.lines for layer in survey.layers.toe_lines]
    for run in runs(indices - np.arange(len(indices)) + stations.chain[indices]):
        stations_m = stations.on_chain_m[indices[run]]
        if stations_m[-1] <= stations_m[0]:
            continue
        chain = stations.chains[stations.chain[indices[run.start]]].between(stations_m[0], stations_m[-1])
        order = chain.parts.argsort()
        sections = order[chain.parts.searchsorted(parts[run], sorter=order)]
        cuts_m = vertex_stations_m(toe_lines, chain.axis.line) if toe_lines else stations_m
        cells = cells_beside(chain.axis, stations_m, sections, [flank.at(run) for flank in flanks], cuts_m)
        cells = on_toe_lines(cells, toe_lines)
        features.load(chain.parts)
        attributes = [features[part] for part in chain.parts]
        water_sides = np.array([each.inputs.get(WATER_SIDE) for each in attributes], object)
        names = [each.id for each in attributes]
        stage = progress.stage(0.4, 1).stage(run.start / len(indices), run.stop / len(indices))
        yield Dike(chain, np.unique(parts[run]), names, water_sides, cells, rim_cells(cells)), stage


def _on_bed(flank: Flank, bed_level_m: Array) -> Flank:
    toe_m, height_m = down_to_bed(flank.toe_m, flank.height_m, flank.level_m, bed_level_m)
    return flank.where(
        flank.at_water & ~np.isnan(toe_m),
        toe_m=toe_m,
        height_m=height_m,
        far_toe_m=toe_m,
        far_height_m=height_m,
        confidence=1.0,
    )


def _reason(flank: Flank, row: int, attributes: Attributes) -> Text:
    if np.isnan(flank.height_m[row]) and not np.isnan(flank.toe_m[row]):
        reason = _NO_HEIGHT
    else:
        reason = explain_doubt(flank.doubt[row]) if flank.doubt[row] else _NO_TOE
    for note in attributes.notes:
        if note.kind is NoteKind.OBSTACLE:
            reason = Text("{first} {second}", first=note.text, second=reason)
    return reason
