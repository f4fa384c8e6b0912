"""What a section along the pipe holds, as plain numbers: for the plot, the report and the DXF export."""

from __future__ import annotations

from dataclasses import dataclass
from math import isnan, nan
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..catalogue.inputs.dike import (
    TOE_LEFT,
    TOE_RIGHT,
)
from ..geometry.polyline import Array
from ..model.text import Text
from .section_axis import Axis

if TYPE_CHECKING:
    from ..methods.drilled.bore import Bore

_LEAST_APART_M = 0.5


class Mark(NamedTuple):
    """A toe or the crest. One that is not `known` stands at a made-up place, as a handle to drag."""

    path: str  # the input that moving it sets
    label: Text
    distance_m: float
    level_m: float
    known: bool
    doubtful: bool
    typed: bool
    movable: bool


class Side(NamedTuple):
    """Distances in the section; NaN where a limit is not known, or the pipe does not get that far."""

    label: Text  # left or right, or outer or inner
    toe: Mark
    four_heights_m: float
    limit_m: float  # of the zone: beyond `four_heights_m` lies the crater's reach
    limit_from_line_m: float  # square to the dike line, as in the results
    envelope_m: float = nan  # these two only where the envelope reaches past the zone
    envelope_from_line_m: float = nan


class Wall(NamedTuple):
    """It stands on the dike line, across the section. Its depth is not calculated."""

    distance_m: float
    ground_level_m: float
    length_m: float | None  # along the dike


class SoilBand(NamedTuple):
    """Cut off by the ground. The bottom is minus infinity where the layer has none."""

    label: Text
    family: str  # sand, loam, clay, peat or unknown
    top_levels_m: Array
    bottom_levels_m: Array


@dataclass(frozen=True, eq=False)
class Section:
    """Every array has an entry for each of `distances_m`, and NaN where nothing is known.

    Distances run along the pipe from the dike line, with the dike's left side negative. For a bore they are its
    stations, so that the arrays of `bore` fit too.
    """

    axis: Axis
    distances_m: Array
    ground_m: Array
    ground_is_schematic: bool  # drawn from the dike's height and width, for want of terrain
    levels_are_nap: bool  # else they count from the lower toe
    raised_ground_m: Array | None = None
    groundwater_m: Array | None = None
    design_water_m: Array | None = None  # from the water side to the crest
    pipe_top_m: Array | None = None
    pipe_bottom_m: Array | None = None
    pipe_is_assumed: bool = False  # drawn from the covers in the case, for want of levels
    crest: Mark | None = None
    sides: tuple[Side, ...] = ()  # left and right
    zone_is_lower_bound: bool = False
    wall: Wall | None = None
    soil: tuple[SoilBand, ...] = ()
    soil_source: Text | None = None
    bore: Bore | None = None
    beam: Any = None  # the stations of the extended calculation

    @property
    def marks(self) -> tuple[Mark, ...]:
        """Those that lie in the section."""
        marks = (*(side.toe for side in self.sides), self.crest)
        return tuple(mark for mark in marks if mark is not None and not isnan(mark.distance_m))

    @property
    def runs_westwards(self) -> bool:
        """A drawing then mirrors it, to run as the pipe does on a map with north at the top."""
        start, end = self.map_point(self.distances_m[0]), self.map_point(self.distances_m[-1])
        return start is not None and end is not None and end[0] < start[0] - 0.01

    def map_point(self, distance_m: float) -> tuple[float, float] | None:
        """In the crossing's CRS; None for a section that is not on the map."""
        if self.axis.line is None:
            return None
        x, y = self.axis.line.points_at(distance_m)[0].tolist()
        return x, y

    def outwards(self, mark: Mark) -> int:
        """-1 or 1: which way is away from the dike at a toe. 0 for the crest."""
        return self.axis.direction * {TOE_LEFT: -1, TOE_RIGHT: 1}.get(mark.path, 0)

    def allowed_distance(self, mark: Mark, distance_m: float) -> float:
        """The nearest place for a mark: the toes keep their order, and the crest stays between them."""
        left_m, right_m = (
            sign * np.inf
            if side.toe is mark or not side.toe.known or isnan(side.toe.distance_m)
            else side.toe.distance_m
            for side, sign in zip(self.sides, (-self.axis.direction, self.axis.direction))
        )
        low_m, high_m = sorted((left_m, right_m))
        return float(min(max(distance_m, low_m + _LEAST_APART_M), high_m - _LEAST_APART_M))

    def value_at(self, mark: Mark, distance_m: float) -> float:
        """What `mark.path` becomes when the mark is moved to this distance."""
        offset_m = self.axis.offset_at(distance_m)
        return round(-offset_m if mark.path == TOE_LEFT else offset_m, 2) + 0.0
