"""The geometry of a bore: its plan line with rounded corners, its levels, and the segments that both give."""

from __future__ import annotations

from dataclasses import dataclass
from math import cos, hypot, inf, radians, sin, tan
from typing import NamedTuple

import numpy as np

from ...geometry.polyline import Array, Polyline, as_complex, lengths_along
from ...model.errors import InputError
from ...model.text import Text
from .paths import ENTRY_RADIUS, LOWEST_LEVEL, PLAN_LINE, PLAN_RADIUS

LONGEST_BORE_M = 5000.0

_SAME_PLACE_M = 0.01
_STRAIGHT_RAD = 1e-4
_SHARPEST_CORNER_RAD = radians(120)


class PlanBend(NamedTuple):
    start_m: float
    end_m: float
    radius_m: float
    start: complex
    heading: complex  # at its start, of length 1
    turn_rad: float  # positive to the left


@dataclass(frozen=True, eq=False)
class Plan:
    """A drawn line whose corners are rounded, which makes it shorter."""

    drawn: Polyline
    bends: tuple[PlanBend, ...]
    knots_m: Array  # the stations of the ends, and of the ends of the bends
    drawn_knots_m: Array  # the same places along the drawn line

    @property
    def length_m(self) -> float:
        return float(self.knots_m[-1])

    @property
    def greatest_cut_m(self) -> float:
        """How far the bore passes from a corner of the drawn line."""
        return max((bend.radius_m * (1 / cos(bend.turn_rad / 2) - 1) for bend in self.bends), default=0.0)

    def along_drawn(self, stations_m: Array) -> Array:
        return stations_m + np.interp(stations_m, self.knots_m, self.drawn_knots_m - self.knots_m)

    def from_drawn(self, drawn_m: Array) -> Array:
        return drawn_m + np.interp(drawn_m, self.drawn_knots_m, self.knots_m - self.drawn_knots_m)

    def points_at(self, stations_m: Array) -> Array:
        points = self.drawn.points_at(self.along_drawn(stations_m))
        for bend in self.bends:
            inside = (stations_m > bend.start_m) & (stations_m < bend.end_m)
            radius = np.copysign(bend.radius_m, bend.turn_rad)
            turned = np.exp(1j * (stations_m[inside] - bend.start_m) / radius)
            on_arc = bend.start + 1j * radius * bend.heading * (1 - turned)
            points[inside] = np.column_stack((on_arc.real, on_arc.imag))
        return points


def round_corners(points: Array, radius_m: float, may_be_tighter: bool) -> Plan:
    """With `may_be_tighter`, a corner that has no room for the radius takes the greatest that fits."""
    drawn = _drawn_line(points)
    vertices = as_complex(drawn.xy)
    legs = np.diff(drawn.stations_m)
    headings = np.diff(vertices) / legs
    turns = np.angle(headings[1:] / headings[:-1])
    if np.any(np.abs(turns) > _SHARPEST_CORNER_RAD):
        raise InputError(Text("The plan line turns back on itself. Draw it with gentler corners."), PLAN_LINE)
    tangents = np.where(np.abs(turns) < _STRAIGHT_RAD, 0.0, np.tan(np.abs(turns) / 2))
    per_leg = legs / np.maximum(np.append(0.0, tangents) + np.append(tangents, 0.0), 1e-12)
    fitting = np.minimum(per_leg[:-1], per_leg[1:])
    if not may_be_tighter and np.any(fitting < radius_m * 0.999):
        message = Text(
            "A plan bend of {radius:.0f} m does not fit between the corners of the line. "
            "Lower that radius to {fitting:.0f} m, or draw gentler corners.",
            radius=float(radius_m),
            fitting=float(np.floor(fitting.min())),
        )
        raise InputError(message, PLAN_RADIUS)

    bends, knots, drawn_knots, saved_m = [], [0.0], [0.0], 0.0
    for corner in np.flatnonzero(tangents):
        radius = float(min(radius_m, fitting[corner]))
        reach, arc = radius * tangents[corner], radius * abs(turns[corner])
        drawn_start = drawn.stations_m[corner + 1] - reach
        start_m = float(drawn_start - saved_m)
        start = vertices[corner + 1] - reach * headings[corner]
        bends.append(PlanBend(start_m, start_m + arc, radius, start, headings[corner], float(turns[corner])))
        knots += [start_m, start_m + arc]
        drawn_knots += [drawn_start, drawn_start + 2 * reach]
        saved_m += 2 * reach - arc
    end_m = drawn.stations_m[-1]
    rising = np.maximum.accumulate  # bends that touch may overlap by a rounding error
    return Plan(drawn, tuple(bends), rising([*knots, end_m - saved_m]), rising([*drawn_knots, end_m]))


def _drawn_line(points: Array) -> Polyline:
    xy = np.asarray(points, float).reshape(-1, 2)
    if len(xy):
        xy = xy[np.append(True, np.diff(lengths_along(xy)) > 1e-6)]
    if len(xy) < 2:
        raise InputError(Text("The plan line needs at least two different points: the entry and the exit."), PLAN_LINE)
    line = Polyline.through(xy)
    if not 1 <= line.stations_m[-1] <= LONGEST_BORE_M:
        message = Text(
            "The plan line is {length:.4g} m long, and must be from 1 to {longest:.0f} m. Give its points in metres.",
            length=float(line.stations_m[-1]),
            longest=LONGEST_BORE_M,
        )
        raise InputError(message, PLAN_LINE)
    return line


class Ramp(NamedTuple):
    """One end of the bore: a straight slope from the ground, and the bend that levels it."""

    level_m: float
    angle_deg: float
    radius_m: float

    @property
    def bend_drop_m(self) -> float:
        return self.radius_m * (1 - cos(radians(self.angle_deg)))

    def straight_m(self, lowest_m: float) -> float:
        """In plan, as is `reach_m`."""
        return (self.level_m - lowest_m - self.bend_drop_m) / tan(radians(self.angle_deg))

    def reach_m(self, lowest_m: float) -> float:
        return self.straight_m(lowest_m) + self.radius_m * sin(radians(self.angle_deg))

    def rise_at(self, distance_m: Array, lowest_m: float) -> Array:
        """Above the lowest level, at a distance in plan from this end."""
        in_bend = self._left_of_bend(distance_m, lowest_m)
        on_slope = np.maximum(self.straight_m(lowest_m) - distance_m, 0.0)
        return self.radius_m - np.sqrt(self.radius_m**2 - in_bend**2) + on_slope * tan(radians(self.angle_deg))

    def length_left_at(self, distance_m: Array, lowest_m: float) -> Array:
        """What the slope and the bend beyond this place add to their length in plan."""
        in_bend = self._left_of_bend(distance_m, lowest_m)
        on_slope = np.maximum(self.straight_m(lowest_m) - distance_m, 0.0)
        from_bend = self.radius_m * np.arcsin(in_bend / self.radius_m) - in_bend
        return from_bend + on_slope * (1 / cos(radians(self.angle_deg)) - 1)

    def _left_of_bend(self, distance_m: Array, lowest_m: float) -> Array:
        return np.clip(self.reach_m(lowest_m) - distance_m, 0.0, self.radius_m * sin(radians(self.angle_deg)))


def possible_levels(entry: Ramp, exit_: Ramp, length_m: float) -> tuple[float, float]:
    """The deepest and the shallowest lowest level. There is none if the first lies above the second."""
    shallowest = min(ramp.level_m - ramp.bend_drop_m for ramp in (entry, exit_))
    spare_m = length_m - entry.reach_m(shallowest) - exit_.reach_m(shallowest)
    return shallowest - spare_m / sum(1 / tan(radians(ramp.angle_deg)) for ramp in (entry, exit_)), shallowest


class Piece(NamedTuple):
    """A stretch with one radius in plan and one in section; infinite where it is straight."""

    start_m: float
    end_m: float
    vertical_radius_m: float
    plan_radius_m: float
    continues_bend: bool  # the rest of a plan bend that is also part of a combined bend

    @property
    def stretch(self) -> tuple[float, float]:
        return self.start_m, self.end_m

    @property
    def radius_m(self) -> float:
        """R_v R_h / √(R_v² + R_h²) for a bend in both planes."""
        curvature = hypot(1 / self.vertical_radius_m, 1 / self.plan_radius_m)
        return 1 / curvature if curvature else inf


@dataclass(frozen=True, eq=False)
class Line:
    plan: Plan
    entry: Ramp
    exit: Ramp
    lowest_m: float

    def __post_init__(self) -> None:
        deepest, shallowest = possible_levels(self.entry, self.exit, self.plan.length_m)
        if deepest > shallowest:
            message = Text(
                "The line is {length:.1f} m long, and its two bends need {needed:.1f} m. "
                "Draw a longer line, or lower the radii of the bends.",
                length=self.plan.length_m,
                needed=self.entry.reach_m(shallowest) + self.exit.reach_m(shallowest),
            )
            raise InputError(message, ENTRY_RADIUS)
        if self.lowest_m > shallowest + 1e-6:
            message = Text(
                "The bends do not fit above the lowest level. Lower it to {level:.2f} m or less, "
                "or take smaller angles or radii.",
                level=float(np.floor(shallowest * 100) / 100),
            )
            raise InputError(message, LOWEST_LEVEL)
        if self.lowest_m < deepest - 1e-6:
            message = Text(
                "The line is too short to reach the lowest level. Raise it to {level:.2f} m or more, "
                "take steeper angles, or draw a line of {needed:.0f} m.",
                level=float(np.ceil(deepest * 100) / 100),
                needed=float(np.ceil(self.entry.reach_m(self.lowest_m) + self.exit.reach_m(self.lowest_m))),
            )
            raise InputError(message, LOWEST_LEVEL)

    def levels_at(self, stations_m: Array) -> Array:
        from_exit = self.plan.length_m - stations_m
        return (
            self.lowest_m + self.entry.rise_at(stations_m, self.lowest_m) + self.exit.rise_at(from_exit, self.lowest_m)
        )

    def lengths_at(self, stations_m: Array) -> Array:
        """Along the bore itself, from the entry."""
        lowest = self.lowest_m
        down = self.entry.length_left_at(0.0, lowest) - self.entry.length_left_at(stations_m, lowest)
        return stations_m + down + self.exit.length_left_at(self.plan.length_m - stations_m, lowest)

    def pieces(self) -> list[Piece]:
        length, lowest = self.plan.length_m, self.lowest_m
        vertical = [
            Arc(self.entry.straight_m(lowest), self.entry.reach_m(lowest), self.entry.radius_m),
            Arc(length - self.exit.reach_m(lowest), length - self.exit.straight_m(lowest), self.exit.radius_m),
        ]
        return cut_into_pieces(self.plan, vertical)


class Arc(NamedTuple):
    start_m: float
    end_m: float
    radius_m: float


def cut_into_pieces(plan: Plan, vertical: list[Arc]) -> list[Piece]:
    in_plan = joined_arcs([Arc(*bend[:3]) for bend in plan.bends], [bend.turn_rad for bend in plan.bends])
    cuts = [0.0]
    for cut in sorted(end for bend in (*vertical, *in_plan) for end in (bend.start_m, bend.end_m)):
        if cuts[-1] + _SAME_PLACE_M < cut < plan.length_m - _SAME_PLACE_M:
            cuts.append(cut)
    pieces = []
    for start, end in zip(cuts, [*cuts[1:], plan.length_m]):
        upright, flat = (_arc_at(bends, (start + end) / 2) for bends in (vertical, in_plan))
        is_combined = any(
            min(flat.end_m, bend.end_m) - max(flat.start_m, bend.start_m) > _SAME_PLACE_M for bend in vertical
        )
        pieces.append(Piece(start, end, upright.radius_m, flat.radius_m, is_combined and upright.radius_m == inf))
    return pieces


def _arc_at(arcs: list[Arc], station_m: float) -> Arc:
    return next((arc for arc in arcs if arc.start_m <= station_m <= arc.end_m), Arc(0.0, 0.0, inf))


def joined_arcs(arcs: list[Arc], turns: list[float]) -> list[Arc]:
    """A curve that is drawn as many small corners to one side is one bend, with the least of their radii."""
    joined: list[Arc] = []
    for arc, turn, previous in zip(arcs, turns, (0.0, *turns)):
        if previous * turn > 0 and arc.start_m - joined[-1].end_m < 1.0:
            start_m, _, radius_m = joined.pop()
            arc = Arc(start_m, arc.end_m, min(radius_m, arc.radius_m))
        joined.append(arc)
    return joined
