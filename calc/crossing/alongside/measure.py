"""From dike lines, terrain and toe lines to the cells beside each dike."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from math import ceil, radians
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import SIDES
from ...dike.alongside import SPACING_M
from ...dike.alongside.cells import Cells, cells_beside, rim_cells
from ...dike.alongside.chains import Chain, chains_of
from ...dike.alongside.flank import Axis, Reading, settle
from ...dike.alongside.toe_lines import on_toe_lines, vertex_stations_m
from ...geometry.lines import Lines
from ...geometry.nearest import nearest_segments
from ...geometry.polyline import Array, Polyline, as_complex
from ...model.progress import Progress
from ..crossing import DikeShape
from ..search.attributes import Attributes
from ..search.shapes import ShapeFinder
from .readings import Place, read_sides

_PROFILES_AT_ONCE = 400
_WINDOW_M = 30.0  # of dike line to each side of a profile, for its direction and its neighbours
_CORNER_RAD = radians(20)
_ASTRAY_BELOW = 0.95  # a toe's distance to the nearest dike line, as a share of that along its own profile


class Dike(NamedTuple):
    """A chain of sections with its cells."""

    chain: Chain
    names: list[str]  # of each section
    cells: Cells
    rim: Cells

    def sides(self, cells: Cells) -> Array:
        """Left or right, by the direction in which each cell's own section was drawn."""
        return np.array(SIDES)[((cells.sign > 0) != self.chain.flipped[cells.section]).astype(int)]


@dataclass(frozen=True)
class Measurer:
    lines: Lines
    attributes: Mapping[int, Attributes]  # by feature id
    shapes: ShapeFinder | None  # None without terrain and toe lines
    spacing_m: float = SPACING_M
    defaults: Mapping[str, Any] = field(default_factory=dict)
    typed: Mapping[str, Any] = field(default_factory=dict)

    def dikes(self, progress: Progress) -> Iterator[tuple[Dike, Progress]]:
        """One at a time, each with the half of its share of the progress that is left for the caller."""
        chains = chains_of(self.lines)
        lengths_m = np.cumsum([0.0, *(chain.bounds_m[-1] for chain in chains)])
        for chain, start_m, end_m in zip(chains, lengths_m.tolist(), lengths_m[1:].tolist()):
            stage = progress.stage(start_m / lengths_m[-1], end_m / lengths_m[-1])
            yield self._dike(chain, stage.stage(0, 0.5)), stage.stage(0.5, 1)

    def _dike(self, chain: Chain, progress: Progress) -> Dike:
        attributes = [self.attributes[feature_id] for feature_id in self.lines.feature_ids[chain.parts].tolist()]
        stations_m, sections = self._stations(chain)
        line = _round_and_round(chain.axis)
        readings: list[tuple[Reading, Reading]] = []
        for first in range(0, len(stations_m), _PROFILES_AT_ONCE):
            progress.reach(first / len(stations_m))
            batch = slice(first, first + _PROFILES_AT_ONCE)
            own = [attributes[section] for section in sections[batch]]
            readings += read_sides(self._places(line, stations_m[batch], own), self.defaults, self.typed)
        left, right = (
            settle(chain.axis, stations_m, side, self._astray(line, stations_m, side, sign))
            for side, sign in zip(zip(*readings), (-1, 1))
        )
        toe_lines = [] if self.shapes is None else self.shapes.toe_lines
        cuts_m = vertex_stations_m(toe_lines, chain.axis.line) if toe_lines else stations_m
        cells = on_toe_lines(cells_beside(chain.axis, stations_m, sections, (left, right), cuts_m), toe_lines)
        return Dike(chain, [each.id for each in attributes], cells, rim_cells(cells))

    def _stations(self, chain: Chain) -> tuple[Array, Array]:
        """Both ends of each section; with terrain or toe lines also evenly between them, and at corners."""
        line = chain.axis.line
        steps = np.diff(as_complex(line.xy))
        corners_m = line.stations_m[1:-1][np.abs(np.angle(steps[1:] / steps[:-1])) > _CORNER_RAD]
        stations = []
        for start_m, end_m in zip(chain.bounds_m[:-1], chain.bounds_m[1:]):
            along_m = np.array([start_m, end_m])
            if self.shapes is not None and end_m > start_m:
                even_m = np.linspace(start_m, end_m, ceil((end_m - start_m) / self.spacing_m) + 1)
                along_m = np.union1d(even_m, corners_m[slice(*corners_m.searchsorted(along_m))])
            stations.append(along_m)
        return np.concatenate(stations), np.repeat(np.arange(len(stations)), [len(each) for each in stations])

    def _places(self, line: Polyline, stations_m: Array, attributes: list[Attributes]) -> list[Place]:
        if self.shapes is None:
            return [Place(None, DikeShape(), each.inputs, each.notes) for each in attributes]
        firsts = np.maximum(line.stations_m.searchsorted(stations_m - _WINDOW_M) - 1, 0).tolist()
        lasts = (line.stations_m.searchsorted(stations_m + _WINDOW_M) + 1).tolist()
        windows = [
            Polyline(line.xy[first:last], line.stations_m[first:last] - station_m)
            for first, last, station_m in zip(firsts, lasts, stations_m.tolist())
        ]
        sections = self.shapes.cross_sections(windows)
        return [Place(found.profile, found.shape, each.inputs, each.notes) for found, each in zip(sections, attributes)]

    def _astray(self, line: Polyline, stations_m: Array, readings: tuple[Reading, ...], sign: int) -> Array:
        """The profiles that run into another stretch of dike before they reach their toe, or the usual toe."""
        toe_m = np.array([reading.toe_m for reading in readings])
        astray = np.zeros(len(toe_m), bool)
        if not np.isnan(toe_m).all():
            toe_m = np.nan_to_num(toe_m, nan=np.nanmedian(toe_m))
        found = np.flatnonzero(toe_m > 0)
        if self.shapes is not None and len(found):
            before, here, after = (as_complex(line.points_at(stations_m[found] + shift_m)) for shift_m in (-2, 0, 2))
            toes = here - 1j * sign * toe_m[found] * np.exp(1j * np.angle(after - before))
            within_m = _ASTRAY_BELOW * toe_m[found]
            astray[found] = nearest_segments(toes, self.lines, float(within_m.max()))[1] < within_m
        return astray


def _round_and_round(axis: Axis) -> Polyline:
    """The axis; a ring goes on past both its ends."""
    xy, stations_m = axis.line.xy, axis.line.stations_m
    if not axis.is_ring:
        return axis.line
    return Polyline.through(np.concatenate((xy[:-1], xy[:-1], xy)), stations_m[-1])
