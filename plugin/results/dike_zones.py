"""The rows of the zones and the toe lines along whole dikes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import isnan
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ...calc.crossing.alongside.craters import Crater
from ...calc.crossing.alongside.measure import Dike
from ...calc.crossing.alongside.remarks import BRIDGED, HALF_WIDTH, listed
from ...calc.dike.alongside.cells import Cells
from ...calc.geometry.intervals import runs
from ...calc.geometry.nearest import nearest_segments
from ...calc.geometry.polyline import Array, as_complex
from ...calc.geometry.segments import segments_between
from ...calc.model.inputs import Origin
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ..geometry import line_geometry
from .alongside_layers import TOES, ZONES
from .cell_outlines import TIDY_M, rings_of, tidied, union_of
from .tables import Row

_TOE_SOURCES = {Origin.TERRAIN: "terrain", Origin.LAYER: "toe_line", Origin.ASSUMED: "width"}
_SHORTEST_TOE_M = 0.1


@dataclass
class ZoneTables:
    """Takes dikes one by one, and keeps only their rows."""

    crater: Crater
    assumptions: Sequence[Text] = ()
    zones: list[Row] = field(default_factory=list)
    lengths_m: Counter[str] = field(default_factory=Counter)  # of dike sides, by what is known of them
    _toes: list[tuple[int, QgsGeometry, dict[str, Any]]] = field(default_factory=list)
    _bodies: list[QgsGeometry] = field(default_factory=list)

    @property
    def _crater_m(self) -> float:
        return 0.0 if isnan(self.crater.half_width_m) else self.crater.half_width_m

    def add(self, dike: Dike, progress: Progress) -> None:
        names, numbers = np.unique(dike.names, return_inverse=True)
        of_cell = numbers[dike.cells.section]
        order = of_cell.argsort(kind="stable")
        for run in runs(of_cell[order]):
            stage = progress.stage(run.start / len(order), run.stop / len(order))
            number = of_cell[order[run.start]]
            rim = dike.rim.at(numbers[dike.rim.section] == number)
            self._add_named(str(names[number]), dike, dike.cells.at(order[run]), rim, stage)

    def _add_named(self, name: str, dike: Dike, cells: Cells, rim: Cells, progress: Progress) -> None:
        known = cells.at(cells.known)
        with_toe = cells.at(~np.isnan(cells.toe_m.sum(axis=1)) & ~cells.is_cap)
        if len(known.origin):
            zone = Cells.joined([known, rim])
            zone = zone.at(np.lexsort((zone.station_m, zone.sign)))
            stability = tidied(union_of(zone.corners(zone.reach_m), progress.stage(0, 0.3)))
            safety = stability
            if self._crater_m:
                safety = tidied(union_of(zone.corners(zone.reach_m + self._crater_m), progress.stage(0.3, 0.6)))
            reason = self.crater.reason and Text(
                "The zone is a lower bound: it holds no crater. {reason}", reason=self.crater.reason
            )
            self._add_zone(name, "safety", safety, known, reason)
            self._add_zone(name, "stability", stability, known)
        if len(with_toe.origin):
            body = union_of(with_toe.corners(with_toe.toe_m), progress.stage(0.6, 0.9))
            self._toes += [(len(self._bodies), *toe) for toe in _toe_lines(name, dike, with_toe, body)]
            self._bodies.append(tidied(body))
            self._add_zone(name, "body", self._bodies[-1], with_toe)

        states = np.where(cells.known, np.where(cells.bridged, "bridged", "known"), "not_assessed")
        sides, banks = dike.sides(cells), dike.banks(cells)
        for run in runs(_stretch_numbers(cells, states, sides, banks)):
            stretch, state = cells.at(run), str(states[run.start])
            self.lengths_m[state] += stretch.length_m.sum()
            if state != "known":
                area = tidied(union_of(stretch.corners(stretch.reach_m + self._crater_m), progress.stage(1, 1)))
                self._add_zone(
                    name, state, area, stretch, listed(stretch.reason), (str(sides[run.start]), banks[run.start])
                )

    def _add_zone(
        self,
        name: str,
        kind: str,
        area: QgsGeometry,
        cells: Cells,
        reason: object = None,
        side: tuple[str | None, str | None] = (None, None),
    ) -> None:
        has_crater = kind in ("safety", "bridged")
        assumed = [
            HALF_WIDTH if Origin.ASSUMED in cells.toe_origin.tolist() else None,
            BRIDGED if cells.bridged.any() else None,
            *self.assumptions,
            *(self.crater.assumptions if has_crater else ()),
        ]
        values = {
            "dike_id": name,
            "kind": kind,
            "side": side[0],
            "bank": side[1],
            "length_m": float(max(cells.length_m[cells.sign == sign].sum() for sign in (-1, 1))),
            "crater_half_width_m": self._crater_m if has_crater and not self.crater.reason else None,
            "lower_bound": has_crater and self.crater.reason is not None,
            "needs_look": kind != "not_assessed" and any(cells.doubt),
            "area_m2": area.area(),
            "reason": listed([reason]),
            "assumptions": None if kind == "not_assessed" else listed(assumed),
        }
        self.zones.append(Row(area, [values[each.name] for each in ZONES.fields]))

    def toes(self, progress: Progress) -> list[Row]:
        """Without what lies in the body of another dike, as at a junction."""
        index = QgsSpatialIndex()
        for number, body in enumerate(self._bodies):
            index.addFeature(number, body.boundingBox())
        rows = []
        for done, (own, line, values) in enumerate(self._toes):
            progress.reach(done / len(self._toes))
            box = line.boundingBox().buffered(1.0)
            for other in set(index.intersects(box)) - {own}:
                if line.intersects(self._bodies[other]):
                    line = line.difference(self._bodies[other].clipped(box).buffer(-2 * TIDY_M, 2))
            if line.length() > _SHORTEST_TOE_M:
                line.convertToMultiType()
                rows.append(Row(line, [{**values, "length_m": line.length()}[each.name] for each in TOES.fields]))
        return rows


def _stretch_numbers(cells: Cells, *labels: Array) -> Array:
    """A new number wherever a label changes, or the cells do not follow on."""
    changes = np.abs(cells.station_m[1:] - cells.station_m[:-1] - cells.length_m[:-1]) > TIDY_M
    for label in (cells.sign, *labels):
        changes |= label[1:] != label[:-1]
    return np.append(0, changes.cumsum())


def _toe_lines(name: str, dike: Dike, cells: Cells, body: QgsGeometry) -> Iterator[tuple[QgsGeometry, dict[str, Any]]]:
    """The outline of the body, shared out over the cells whose edges make it. So a tight bend gives no loops."""
    sources = np.where(cells.bridged, "bridged", [_TOE_SOURCES.get(origin, "bridged") for origin in cells.toe_origin])
    sides, banks, doubtful = dike.sides(cells), dike.banks(cells), cells.doubt.astype(bool)
    stretch_of = _stretch_numbers(cells, sources, sides, banks, doubtful)
    corners = cells.corners(cells.toe_m)
    edges = segments_between(corners[:, 2], corners[:, 3])
    pieces: dict[int, list[QgsGeometry]] = {}
    for ring in rings_of(body):
        nearest = nearest_segments(as_complex(ring[1:] + ring[:-1]) / 2, edges, 2.5 * TIDY_M)[0]
        labels = np.where(nearest < 0, -1, stretch_of[nearest // 2])
        # Inside a bend the outline steps from one edge to the next. Only at an open end is it no toe.
        for run in runs(labels)[1:-1]:
            if labels[run.start] < 0 and labels[run.start - 1] == labels[run.stop]:
                labels[run] = labels[run.stop]
        for run in runs(labels):
            pieces.setdefault(int(labels[run.start]), []).append(line_geometry(ring[run.start : run.stop + 1]))
    for number, run in enumerate(runs(stretch_of)):
        if number in pieces:
            heights_m = cells.height_m[run]
            values = {
                "dike_id": name,
                "side": str(sides[run.start]),
                "bank": banks[run.start],
                "source": str(sources[run.start]),
                "needs_look": bool(doubtful[run.start]),
                "toe_min_m": float(cells.toe_m[run].min()),
                "toe_max_m": float(cells.toe_m[run].max()),
                "height_m": None if np.isnan(heights_m).all() else float(np.nanmax(heights_m)),
                "reason": listed((*cells.doubt[run], *cells.reason[run])),
            }
            yield QgsGeometry.collectGeometry(pieces[number]).mergeLines().simplify(TIDY_M), values
