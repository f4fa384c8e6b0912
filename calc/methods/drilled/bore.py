"""The bore as plots, maps and the seepage check read it: `assessment.details["bore"]`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...geometry.polyline import Array
from ...model.text import Text

Stretch = tuple[float, float]  # from and to, in stations


class Layer(NamedTuple):
    """A soil layer, cut off by the ground. It reaches down to the next layer's top; the last one has no bottom."""

    kind: str  # a key of catalogue.soils.SOILS, or "unknown"
    family: str  # sand, loam, clay, peat or unknown
    label: Text
    top_levels_m: Array


class Stage(NamedTuple):
    """The mud pressure at the tool while it passes each station."""

    key: str  # pilot, reaming or pull_back
    label: Text
    needed_kpa: Array
    allowed_kpa: Array  # NaN where it turns on soil that is not known


@dataclass(frozen=True, eq=False)
class Bore:
    """Every array has one entry per station, from the entry (the rig) to the exit (the pipe side).

    A station is a distance in plan from the entry, along the bore with its corners rounded; the steps are uneven.
    `pipe_stations_m` gives the same places as stations of the crossing's `pipe_line`, where 0 is the dike line.
    Without corners the two differ by a constant. Levels are in m NAP.

    Only a case with a plan line has a bore. What could not be calculated is None or empty.
    """

    stations_m: Array
    axis_levels_m: Array
    ground_levels_m: Array  # at the time of drilling, so without a planned raise
    crossing_station_m: float | None = None  # where it passes the dike line
    pipe_stations_m: Array | None = None
    plan_xy: Array | None = None  # shape (n, 2), in the coordinates of the plan line
    dike_m: Stretch | None = None  # from toe to toe
    zone_m: Stretch | None = None  # the safety zone, which may reach beyond the entry or the exit
    groundwater_levels_m: Array | None = None
    layers: tuple[Layer, ...] = ()  # top down
    stages: tuple[Stage, ...] = ()
    checked_m: Stretch | None = None  # all but the ends, where every bore has too little mud margin
    at_risk_m: tuple[Stretch, ...] = ()  # too little margin against a blow-out in any stage, the ends included
    failing_m: tuple[Stretch, ...] = ()  # the parts of those that lie in a safety zone, of this dike or another

    @property
    def entry(self) -> tuple[float, float, float]:
        """x, y and level."""
        return self._point(0)

    @property
    def exit(self) -> tuple[float, float, float]:
        return self._point(-1)

    def _point(self, index: int) -> tuple[float, float, float]:
        x, y = (self.stations_m[index], 0.0) if self.plan_xy is None else self.plan_xy[index]
        return float(x), float(y), float(self.axis_levels_m[index])
