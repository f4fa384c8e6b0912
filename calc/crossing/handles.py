"""What can be dragged of a pipe, in the section and on the map, and what dragging it changes in the case."""

from __future__ import annotations

from math import ceil, floor
from typing import Any, NamedTuple

import numpy as np

from ..catalogue.inputs.lay_out import TOP_LINE
from ..geometry.polyline import Array
from ..geometry.thinning import rounded_points
from ..methods.drilled.line import Ramp, possible_levels
from ..methods.drilled.paths import AXIS_LINE, GROUND_GAPS, GROUND_LINE, GROUNDWATER_LINE, LOWEST_LEVEL, PLAN_LINE
from ..model.text import Text
from .design import ground_along
from .installation.drilled import room_for_bore
from .laying import highest_level_m
from .outcome import Outcome

_APART_M = 0.5  # between two vertices
_FROM_DIKE_LINE_M = 2.0  # a bore still has to cross it
_BY_STATION = (GROUND_LINE, GROUNDWATER_LINE, AXIS_LINE, GROUND_GAPS)
_ENDS = {0: Text("Entry"), -1: Text("Exit")}


class Handle(NamedTuple):
    """At the section's distances and levels."""

    path: str  # the input that dragging it sets
    number: int  # of the vertex; 0 for an entry and -1 for an exit
    label: Text
    distance_m: float
    level_m: float


class Drag(NamedTuple):
    """Where a handle comes to rest, which may be short of the mouse."""

    distance_m: float
    level_m: float
    outline: Array  # shape (n, 2): a sketch of what moves with it
    words: Text
    changes: dict[str, Any]


def handles_of(outcome: Outcome) -> tuple[Handle, ...]:
    values, bore = outcome.assessment.case.values, outcome.assessment.details.get("bore")
    if bore is None:
        vertices = enumerate(() if ground_along(outcome.crossing) is None else values.get(TOP_LINE, ()))
        return tuple(Handle(TOP_LINE, number, Text("Bend"), *vertex) for number, vertex in vertices)
    stations, levels = bore.stations_m, bore.axis_levels_m
    middle_m = float(stations[levels < levels.min() + 0.01].mean())
    handles = [Handle(LOWEST_LEVEL, 0, Text("Depth"), middle_m, float(levels.min()))]
    if bore.crossing_station_m is not None and not _is_tied(outcome):
        handles += [Handle(PLAN_LINE, end, _ENDS[end], float(stations[end]), float(levels[end])) for end in _ENDS]
    return tuple(handles)


def _is_tied(outcome: Outcome) -> bool:
    """A line that is typed by the bore's stations would shift with its entry."""
    return any(path in outcome.crossing.typed and path in outcome.assessment.case.values for path in _BY_STATION)


def dragged(outcome: Outcome, handle: Handle, distance_m: float, level_m: float) -> Drag:
    if handle.path == TOP_LINE:
        return _vertex_dragged(outcome, handle.number, distance_m, level_m)
    if handle.path == LOWEST_LEVEL:
        return _depth_dragged(outcome, handle, level_m)
    return _end_dragged(outcome, handle, distance_m)


def with_vertex(outcome: Outcome, distance_m: float) -> dict[str, Any]:
    """One more, on the line. No change where there is no room for it."""
    line = np.array(outcome.assessment.case.values[TOP_LINE])
    if not line[0, 0] < distance_m < line[-1, 0] or np.abs(line[:, 0] - distance_m).min() < _APART_M:
        return {}
    distance_m = round(distance_m, 1)
    vertex = distance_m, floor(100 * np.interp(distance_m, *line.T) + 1e-4) / 100
    return {TOP_LINE: rounded_points(np.insert(line, line[:, 0].searchsorted(distance_m), vertex, axis=0), 2)}


def without_vertex(outcome: Outcome, number: int) -> dict[str, Any]:
    """No change for an end, or where the pipe would come into the air."""
    line, ground = np.array(outcome.assessment.case.values[TOP_LINE]), ground_along(outcome.crossing)
    if number in (0, len(line) - 1):
        return {}
    line = np.delete(line, number, axis=0)
    return {TOP_LINE: rounded_points(line, 2)} if line[number, 1] <= highest_level_m(line, number, ground) else {}


def plan_vertices(outcome: Outcome) -> Array:
    """Those that can be dragged on the map: all of a drawn pipe, and the two ends of a layer's bore."""
    crossing = outcome.crossing
    if _is_tied(outcome):
        return np.empty((0, 2))
    if crossing.pipe_is_drawn:
        return crossing.pipe_line.between(*crossing.feature_span_m)
    bore = outcome.assessment.details.get("bore")
    return np.empty((0, 2)) if bore is None or bore.crossing_station_m is None else bore.plan_xy[[0, -1]]


def plan_dragged(outcome: Outcome, number: int, xy: tuple[float, float]) -> tuple[tuple[float, ...], ...]:
    """The plan line with one of `plan_vertices` moved. The end of a layer's bore stays on its line."""
    if outcome.crossing.pipe_is_drawn:
        plan = plan_vertices(outcome)
        plan[number] = xy
        return rounded_points(plan, 3)
    station_m = float(outcome.crossing.pipe_line.locate(np.array([xy]))[0][0])
    return _with_end(outcome, -number, station_m)[0]


def _vertex_dragged(outcome: Outcome, number: int, distance_m: float, level_m: float) -> Drag:
    """It stays between its neighbours, and its legs stay in the ground."""
    line = np.array(outcome.assessment.case.values[TOP_LINE])
    ground: Array = ground_along(outcome.crossing)
    if 0 < number < len(line) - 1:
        low_m, high_m = line[number - 1, 0] + _APART_M, line[number + 1, 0] - _APART_M
        line[number, 0] = np.clip(round(distance_m, 1), low_m, high_m).round(2) if low_m < high_m else line[number, 0]
    line[number, 1] = min(round(level_m, 2), floor(100 * highest_level_m(line, number, ground)) / 100)
    distance_m, level_m = line[number].tolist()
    cover_m = float(np.interp(distance_m, *ground.T)) - level_m
    words = Text("Top of the pipe at {level:.2f} m NAP, cover {cover:.2f} m", level=level_m, cover=cover_m)
    return Drag(distance_m, level_m, line[max(number - 1, 0) : number + 2], words, {TOP_LINE: rounded_points(line, 2)})


def _depth_dragged(outcome: Outcome, handle: Handle, level_m: float) -> Drag:
    """No further than the angles and radii allow."""
    values, bore = outcome.assessment.case.values, outcome.assessment.details["bore"]
    ends = np.column_stack((bore.stations_m, bore.ground_levels_m))[[0, -1]]
    entry, exit_ = (
        Ramp(float(end_m), values[f"installation.{end}_angle_deg"], values[f"installation.{end}_radius_m"])
        for end, end_m in zip(("entry", "exit"), ends[:, 1])
    )
    deepest_m, shallowest_m = possible_levels(entry, exit_, float(ends[1, 0]))
    level_m = min(max(round(level_m, 1), ceil(10 * deepest_m) / 10), floor(10 * shallowest_m) / 10)
    flat_m = entry.reach_m(level_m), ends[1, 0] - exit_.reach_m(level_m)
    outline = np.array([ends[0], (flat_m[0], level_m), (flat_m[1], level_m), ends[1]])
    words = Text("Lowest level {level:.1f} m NAP", level=level_m)
    return Drag(handle.distance_m, level_m, outline, words, {LOWEST_LEVEL: level_m})


def _end_dragged(outcome: Outcome, handle: Handle, distance_m: float) -> Drag:
    bore, line = outcome.assessment.details["bore"], outcome.crossing.pipe_line
    end_m = float(line.locate(bore.plan_xy[[handle.number]])[0][0])
    plan, station_m = _with_end(outcome, handle.number, round(end_m + distance_m - handle.distance_m, 1))
    distance_m, profile = handle.distance_m + station_m - end_m, outcome.crossing.pipe_profile
    level_m = float(np.nan_to_num(np.nan if profile is None else profile.level_at(station_m), nan=handle.level_m))
    lowest = bore.axis_levels_m.argmin()
    outline = np.array([(distance_m, level_m), (bore.crossing_station_m, bore.axis_levels_m[lowest])])
    words = Text("{end}: {distance:.1f} m along the pipe from the dike line", end=handle.label, distance=abs(station_m))
    return Drag(distance_m, level_m, outline, words, {PLAN_LINE: plan})


def _with_end(outcome: Outcome, end: int, station_m: float) -> tuple[tuple[tuple[float, ...], ...], float]:
    """The plan of a bore with its entry (0) or exit (-1) at another station of the pipe's line, and that station."""
    crossing = outcome.crossing
    line = crossing.pipe_line
    first_m, last_m = (-np.inf, np.inf) if crossing.pipe_is_drawn else room_for_bore(crossing)
    span_m = line.locate(outcome.assessment.details["bore"].plan_xy[[0, -1]])[0]
    span_m[end] = np.clip(station_m, *((_FROM_DIKE_LINE_M, last_m) if end else (first_m, -_FROM_DIKE_LINE_M)))
    return rounded_points(_corners_of(line.between(*span_m)), 3), float(span_m[end])


def _corners_of(xy: Array) -> Array:
    """Without the vertices at which the line goes straight on, as where it was extended."""
    steps = np.diff(xy, axis=0)
    headings = np.arctan2(steps[:, 1], steps[:, 0])
    return xy[np.concatenate(([True], np.abs(np.sin(np.diff(headings) / 2)) > 1e-5, [True]))]
