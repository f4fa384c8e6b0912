"""The ground, the dike and the pipe's line, by distance along the pipe from the dike line."""

from __future__ import annotations

from dataclasses import dataclass
from math import radians, sin
from typing import Any

import numpy as np

from ...catalogue.inputs import dike
from ...catalogue.inputs.ground import COVER, LEAST_COVER
from ...catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT
from ...geometry.polyline import Array, Polyline
from ...model.inputs import Origin
from ...model.sheet import Sheet, Unassessable
from ...model.text import Text
from .inputs import AXIS_LINE, DIKE_SPAN, DIKE_STATION, GROUND_LINE, LAYERS, PLAN_LINE, ZONE_SPAN
from .route import Route

Span = tuple[float, float]

BEYOND_TROUGH_M = 3.0  # the stretch that is checked reaches at least this far past all that settles
_CREST_SHARE = 0.2  # of a plain dike's width
_HALF_CREST_M, _SLOPE = 2.0, 3.0  # of a dike whose width is not known
_LEAST_ANGLE_DEG = 5.0
_RUN_OUT_M = 250.0  # beyond what is studied: friction holds the pipe well within it
_LEAST_LEG_M = 0.25


@dataclass(frozen=True, eq=False)
class Profile:
    """A line is an array of distances with one of levels. It goes on level beyond its ends."""

    ground: Array
    axis: Array
    plan: Polyline | None
    toes_m: Span | None  # None where no dike stands above the land
    zone_m: Span | None
    level_is_assumed: bool
    width_is_assumed: bool

    def ground_at(self, distances_m: Any) -> Array:
        return np.interp(distances_m, *self.ground)

    def dike_height_at(self, distances_m: Any) -> Array:
        """Above the line from toe to toe."""
        if self.toes_m is None:
            return np.zeros(np.shape(distances_m))
        within = np.clip(distances_m, *self.toes_m)
        return np.maximum(self.ground_at(within) - np.interp(within, self.toes_m, self.ground_at(self.toes_m)), 0.0)

    def dike_share_at(self, distances_m: Any) -> Array:
        """1 on the crest and 0 at the toes. Without a dike above the land it is 1 everywhere."""
        highest_m = self.dike_height_at(self.ground[0]).max()
        return self.dike_height_at(distances_m) / highest_m if highest_m > 0 else np.ones(np.shape(distances_m))

    def route(self, studied_m: Span, elbow_radius_m: float, outer_m: float) -> Route:
        """Corners in plan and in level that lie close together become one."""
        first_m, last_m = studied_m[0] - _RUN_OUT_M, studied_m[1] + _RUN_OUT_M
        kept = [first_m, last_m]
        for distance_m in (*(() if self.plan is None else self.plan.stations_m[1:-1]), *_corners(self.axis)):
            rises_m = np.interp(kept, *self.axis) - np.interp(distance_m, *self.axis)
            nearest_m = np.hypot(np.subtract(kept, distance_m), rises_m).min()
            if first_m < distance_m < last_m and nearest_m > max(outer_m, _LEAST_LEG_M):
                kept.append(distance_m)
        distances = np.sort(kept)
        xy = np.outer(distances, (1.0, 0.0))
        if self.plan is not None and len(self.plan.xy) > 2:
            xy = self.plan.points_at(distances) - self.plan.point_at(0.0)
        return Route(np.column_stack((xy, np.interp(distances, *self.axis))), distances, elbow_radius_m, outer_m)


def read_profile(sheet: Sheet, outer_m: float) -> Profile:
    heights = _heights(sheet)
    toes = _span(sheet, DIKE_SPAN)
    width_is_assumed = toes is None and max(heights) > 0 and not all(map(sheet.has, dike.TOE_OF.values()))
    toes = toes or _toes(sheet, heights)
    ground = _line(sheet, GROUND_LINE) if sheet.has(GROUND_LINE) else _plain_dike(sheet, toes, heights)
    zone = _span(sheet, ZONE_SPAN) or _zone(sheet, toes, heights)
    toes = toes if toes is not None and max(heights) > 0 and toes[1] - toes[0] > _LEAST_LEG_M else None
    axis = _line(sheet, AXIS_LINE) if sheet.has(AXIS_LINE) else _laid(sheet, ground, toes, outer_m)
    if not sheet.has(AXIS_LINE) and sheet.has(LEAST_COVER):
        ground = _with_least_cover(sheet, ground, axis[1] + outer_m / 2, toes, zone)
    return Profile(ground, axis, _plan(sheet), toes, zone, not sheet.has(AXIS_LINE), width_is_assumed)


def _line(sheet: Sheet, path: str) -> Array:
    return np.array(sheet.option(path), float).T


def _corners(line: Array) -> Array:
    """Where the slope changes, the sharpest first."""
    changes = np.abs(np.diff(np.pad(np.arctan(np.diff(line[1]) / np.diff(line[0])), 1)))
    order = np.argsort(-changes, kind="stable")
    return line[0][order[changes[order] > 1e-4]]


def _span(sheet: Sheet, paths: tuple[str, str]) -> Span | None:
    return (sheet.option(paths[0]), sheet.option(paths[1])) if all(map(sheet.has, paths)) else None


def _heights(sheet: Sheet) -> list[float]:
    if not sheet.at_dike:
        return [0.0, 0.0]
    return [sheet.option(dike.HEIGHT_OF[side]) for side in dike.SIDES]


def _along_per_across(sheet: Sheet) -> float:
    angle_deg = sheet.option(dike.CROSSING_ANGLE)
    if angle_deg < _LEAST_ANGLE_DEG:
        raise Unassessable(Text("The extended calculation needs a pipe that crosses the dike."), dike.CROSSING_ANGLE)
    return 1 / sin(radians(angle_deg))


def _toes(sheet: Sheet, heights: list[float]) -> Span | None:
    if not sheet.at_dike:
        return None
    left_m, right_m = (
        sheet.option(path) if sheet.has(path) else (_HALF_CREST_M + _SLOPE * height_m) * (max(heights) > 0)
        for path, height_m in zip(dike.TOE_OF.values(), heights)
    )
    return -left_m * _along_per_across(sheet), right_m * _along_per_across(sheet)


def _zone(sheet: Sheet, toes: Span | None, heights: list[float]) -> Span | None:
    if toes is None:
        return None
    known = sheet.findings.values
    left_m, right_m = (
        (4 * np.fmax(known.get(f"zone.height_{side}_m", 0.0), height_m) + np.nan_to_num(known.get("zone.reach_m", 0.0)))
        * _along_per_across(sheet)
        for side, height_m in zip(dike.SIDES, heights)
    )
    return toes[0] - float(left_m), toes[1] + float(right_m)


def _plain_dike(sheet: Sheet, toes: Span | None, heights: list[float]) -> Array:
    """With straight slopes. Without a crest level the land lies at the top of the soil layers, or else at 0."""
    land_m = sheet.option(f"{LAYERS}.0.top_level_m") if sheet.has(f"{LAYERS}.0.top_level_m") else 0.0
    crest_m = sheet.option(dike.CREST_LEVEL) if sheet.has(dike.CREST_LEVEL) else land_m + max(heights)
    if toes is None or toes[1] - toes[0] <= _LEAST_LEG_M:
        return np.array([(-1.0, 1.0), (crest_m, crest_m)])
    middle_m = sum(toes) / 2
    if sheet.has(dike.CREST_OFFSET):
        middle_m = np.clip(sheet.option(dike.CREST_OFFSET) * _along_per_across(sheet), toes[0] + 0.1, toes[1] - 0.1)
    edges = [middle_m + _CREST_SHARE * (toe_m - middle_m) for toe_m in toes]
    return np.array([(toes[0], *edges, toes[1]), (crest_m - heights[0], crest_m, crest_m, crest_m - heights[1])])


def _laid(sheet: Sheet, ground: Array, toes: Span | None, outer_m: float) -> Array:
    """The axis from the covers: the greatest under the crest, the least at the lower toe and under lower ground."""
    distances, levels = ground
    greatest_m = sheet.option(COVER)
    if toes is None:
        return np.array([distances, levels - greatest_m - outer_m / 2])
    land_m = float(np.interp(toes, *ground).min())
    crest_m = float(np.append(levels[(distances >= toes[0]) & (distances <= toes[1])], land_m + 0.01).max())
    lay_out = sheet.option(LAY_OUT) if sheet.has(LAY_OUT) else None
    beside = next((path for path in (LEAST_COVER, COVER_BESIDE) if sheet.has(path)), None)
    least_m = greatest_m if beside is None else sheet.option(beside)
    if lay_out is None and sheet.origin(COVER) is Origin.ASSUMED:
        greatest_m = least_m
    if lay_out == "level" or (lay_out is None and greatest_m - least_m > 0.9 * (crest_m - land_m)):
        tops = np.full(len(levels), crest_m - greatest_m)
        if beside is not None:
            tops = np.minimum(tops, levels - least_m)
        return np.array([distances, tops - outer_m / 2])
    if lay_out is None:
        sheet.assume(Text("The pipe is taken to go over the dike, with a bend wherever the slope changes."), LAY_OUT)
    return np.array([distances, levels - np.interp(levels, (land_m, crest_m), (least_m, greatest_m)) - outer_m / 2])


def _with_least_cover(sheet: Sheet, ground: Array, tops: Array, toes: Span | None, zone: Span | None) -> Array:
    """A least cover that the lay-out does not give, such as that under a ditch, must be checked too."""
    end_m = max(0.0 if zone is None else zone[1], BEYOND_TROUGH_M)
    start_m = min(0.0 if toes is None else toes[1], end_m - 1)
    distances = np.union1d(ground[0], (start_m, end_m))
    levels = np.interp(distances, *ground)
    spare_m = levels - np.interp(distances, ground[0], tops) - sheet.option(LEAST_COVER)
    if spare_m[(distances >= (0.0 if zone is None else zone[0])) & (distances <= end_m)].min() < 0.001:
        return ground
    sheet.assume(Text("The least cover is taken to lie at the zone's limit on the right."), LEAST_COVER)
    return np.array([distances, levels - np.interp(distances, (start_m, end_m), (0.0, 1.0)) * spare_m])


def _plan(sheet: Sheet) -> Polyline | None:
    if not sheet.has(PLAN_LINE):
        return None
    xy = _line(sheet, PLAN_LINE).T
    return Polyline.through(xy[np.append(True, np.diff(xy, axis=0).any(axis=1))], sheet.option(DIKE_STATION))
