"""The inputs of a bore that follow from a crossing on the map."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import CREST_LEVEL, SIDES, TOE_OF
from ...catalogue.inputs.ground import GROUNDWATER_DEPTH, GROUNDWATER_LEVEL
from ...catalogue.inputs.pipe import GAS_CRATER, MEDIUM_KIND, OUTER_DIAMETER
from ...geometry.polyline import Array, Polyline
from ...geometry.thinning import rounded_points, simplified
from ...methods.drilled.defaults import plan_of
from ...methods.drilled.line_inputs import GROUND_GAPS, PROPERTIES, UNKNOWN
from ...methods.drilled.paths import (
    AXIS_LINE,
    DIKE_STATION,
    GROUND_LINE,
    GROUNDWATER_LINE,
    LAYER_COVER,
    LAYERS,
    LEAST_RADIUS,
    LINE_IS_CUT,
    LOWEST_LEVEL,
    PLAN_LINE,
    PLAN_RADIUS,
    ROD,
    SECTIONS,
    SEGMENTS,
    SOUNDING,
    SOUNDING_DISTANCE,
    ZONE_LACKS_CRATER,
)
from ...model.errors import InputError
from ...model.inputs import Origin, Values
from ...model.schema import rows_of
from ..covers import pipe_top_levels, stretch_within
from ..crossing import Crossing

Found = dict[str, tuple[Any, Origin]]


_RUN_SOIL = {name: f"installation.soil.{name}" for name in ("kind", *PROPERTIES)}
RUN_DEFAULTS = frozenset({GROUNDWATER_DEPTH, *_RUN_SOIL.values()})

_LEAST_GAP_M = 1.0
_AT_THE_SURFACE_M = 0.5
_LEAST_DIP_M = 0.1
_ON_THE_LINE_M = 0.1
_MOST_ADDED_M = 10.0  # other bores and dikes were looked for around the feature, and not much beyond it


def from_site(crossing: Crossing, values: Values, zone_values: Mapping[str, float]) -> Found:
    """The entry is the start of the pipe's feature. A typed plan line that leaves that line gets only the soil."""
    if rows_of(values, SEGMENTS) or rows_of(values, SECTIONS):
        return {}
    found = _layers(crossing) or _soil_of_run(crossing)
    if PLAN_LINE not in crossing.typed:
        found.update(_along_feature(crossing, values, zone_values))
    elif (span_m := _span_on_line(crossing, values.get(PLAN_LINE, ()))) is not None:
        found.update(_along_feature(replace(crossing, feature_span_m=span_m), values, zone_values))
    return {**found, **_groundwater_of_run(crossing, {**values, **{path: value for path, (value, _) in found.items()}})}


def room_for_bore(crossing: Crossing) -> tuple[float, float]:
    """The stations between which the map says enough for a typed plan line."""
    (start_m, end_m), held = crossing.feature_span_m, crossing.pipe_line.stations_m
    return max(start_m - _MOST_ADDED_M, float(held[0])), min(end_m + _MOST_ADDED_M, float(held[-1]))


def _span_on_line(crossing: Crossing, plan: Any) -> tuple[float, float] | None:
    """Of a plan line that is the pipe's own with another entry or exit."""
    if len(set(plan)) < max(len(plan), 2):
        return None
    typed, line = Polyline.through(plan), crossing.pipe_line
    (stations, offsets), (first_m, last_m) = line.locate(typed.xy), room_for_bore(crossing)
    start_m, end_m = stations[[0, -1]].tolist()
    if not first_m - _ON_THE_LINE_M <= start_m < 0 < end_m <= last_m + _ON_THE_LINE_M or (np.diff(stations) <= 0).any():
        return None
    apart_m = np.append(offsets, typed.locate(line.between(start_m, end_m))[1])
    return (start_m, end_m) if np.abs(apart_m).max() <= _ON_THE_LINE_M else None


def _along_feature(crossing: Crossing, values: Values, zone_values: Mapping[str, float]) -> Found:
    found: Found = {}
    (start_m, end_m), held = crossing.feature_span_m, crossing.pipe_line.stations_m
    points = rounded_points(simplified(crossing.feature_xy), 3)
    points = values[PLAN_LINE] if PLAN_LINE in crossing.typed else points
    found[PLAN_LINE] = points, Origin.LAYER
    if start_m < held[0] - 0.01 or end_m > held[-1] + 0.01:
        return {**found, LINE_IS_CUT: (True, Origin.LAYER)}
    try:
        plan = plan_of({**_usable(values), PLAN_LINE: points})
    except InputError:
        return found  # the calculation says what is wrong

    def along_bore(pipe_stations_m: Any) -> Array:
        drawn_m = (np.asarray(pipe_stations_m, float) - start_m) * plan.drawn.stations_m[-1] / (end_m - start_m)
        return plan.from_drawn(drawn_m)

    found[DIKE_STATION] = round(float(along_bore(0.0)), 3), Origin.LAYER
    # An estimated gas crater follows from the bore's depth, which these zones do not know of.
    is_estimate = values.get(MEDIUM_KIND) == "gas" and GAS_CRATER not in values
    left_out_m = zone_values.get("zone.reach_m", 0.0) * is_estimate
    limits = {key: value - left_out_m for key, value in zone_values.items()}
    for name, distances in (
        ("dike", [values.get(TOE_OF[side]) for side in SIDES]),
        ("zone", [limits.get(f"zone.{side}_m") for side in SIDES]),
        ("far_zone", [limits.get(f"zone.{side}_max_m") for side in SIDES]),
    ):
        if None not in distances:
            first, last = along_bore(_stretch(crossing, *distances)).round(3).tolist()
            found[f"installation.{name}_start_m"] = first, Origin.LAYER
            found[f"installation.{name}_end_m"] = last, Origin.LAYER
    if is_estimate or "zone.reach_m" not in zone_values:
        found[ZONE_LACKS_CRATER] = True, Origin.LAYER

    ground = None if GROUND_LINE in crossing.typed else _terrain(crossing) or _sketch(crossing, values)
    if ground is not None:
        line = np.column_stack((along_bore(ground.stations_m), ground.levels_m))
        found[GROUND_LINE] = rounded_points(simplified(line), 3), ground.origin
        if len(ground.gaps_m):
            found[GROUND_GAPS] = rounded_points(along_bore(ground.gaps_m), 2), Origin.TERRAIN
    if not {LOWEST_LEVEL, AXIS_LINE, PLAN_LINE}.isdisjoint(crossing.typed):  # a new design replaces the layer's depth
        return found
    has_ground = GROUND_LINE in crossing.typed or (ground is not None and ground.origin is Origin.TERRAIN)
    drawn = _drawn_levels(crossing, values, along_bore) if has_ground else {}
    return {**found, **(drawn or _cover_in_layer(crossing, values))}


def _soil_of_run(crossing: Crossing) -> Found:
    """One layer, to calculate with. It is no soil profile, so it cannot give a pass."""
    stated = {name: crossing.defaults[path] for name, path in _RUN_SOIL.items() if path in crossing.defaults}
    typed = [path for path in crossing.typed if path.startswith(LAYERS)]
    is_own_table = all(f"{LAYERS}.0.{name}" in typed for name in ("kind", "top_level_m"))
    if not stated or is_own_table:
        return {}
    if f"{LAYERS}.0.kind" in typed:
        stated = {}
    # The first layer reaches up to the ground, whatever its top.
    row = {"top_level_m": round(float(np.nan_to_num(crossing.shape.crest_level_m)), 2), "kind": UNKNOWN, **stated}
    return {f"{LAYERS}.0.{name}": (value, Origin.ASSUMED) for name, value in row.items()}


def _groundwater_of_run(crossing: Crossing, values: Values) -> Found:
    """The run's depth counts from the lower end of the bore, which stands for the land beside the dike."""
    depth_m, ground = crossing.defaults.get(GROUNDWATER_DEPTH), values.get(GROUND_LINE)
    if depth_m is None or not ground or GROUNDWATER_LINE in values or GROUNDWATER_LEVEL in crossing.defaults:
        return {}
    return {GROUNDWATER_LEVEL: (round(min(ground[0][1], ground[-1][1]) - depth_m, 2), Origin.ASSUMED)}


def _cover_in_layer(crossing: Crossing, values: Values) -> Found:
    """The least cover under the dike that the layer states, by its cover field or by levels that do not dip."""
    toes, depth, profile = [values.get(TOE_OF[side]) for side in SIDES], crossing.depth, crossing.pipe_profile
    if None in toes:
        return {}
    cover_m = depth.cover_m if depth.cover_origin is Origin.LAYER else None
    stations, axis_m = _axis_levels(crossing, values)
    known = np.isfinite(axis_m)
    if profile is not None and known.any():
        # Levels at the surface, or only at the two ends, say nothing of the depth in between.
        is_level_run = known.all() and (len(stations) > 2 or np.ptp(axis_m) == 0)
        end_depths_m = (profile.level_at(np.clip(stations, *profile.distances_m[[0, -1]])) - axis_m)[[0, -1]]
        if is_level_run and np.fmax.reduce(end_depths_m) > _AT_THE_SURFACE_M:
            under = _with_ends(profile.distances_m, stretch_within(crossing, *np.array(toes, float)))
            least_m = np.fmin.reduce(profile.level_at(under) - pipe_top_levels(crossing, values, under))
            cover_m = cover_m if np.isnan(least_m) else float(least_m)
    return {} if cover_m is None else {LAYER_COVER: (round(cover_m, 2), Origin.LAYER)}


def _usable(values: Values) -> dict[str, Any]:
    """Without the sizes that the plan cannot use: a value from a layer has not been checked yet."""
    sizes = (PLAN_RADIUS, LEAST_RADIUS, ROD, OUTER_DIAMETER)
    return {
        path: value
        for path, value in values.items()
        if path not in sizes or (isinstance(value, (int, float)) and 0 < value < 1e6)
    }


def _stretch(crossing: Crossing, left_m: Any, right_m: Any) -> list[float]:
    """Where the pipe lies within a band along the dike. An end of the feature that lies in the band is included."""
    first_m, last_m = stretch_within(crossing, left_m, right_m)
    start_m, end_m = crossing.feature_span_m
    offsets = np.interp((start_m, end_m), *crossing.pipe_offsets)
    depths = np.minimum(offsets + left_m, right_m - offsets)  # how far each end lies inside
    return [
        min(first_m, start_m - depths[0]) if depths[0] > 0 else first_m,
        max(last_m, end_m + depths[1]) if depths[1] > 0 else last_m,
    ]


class _Ground(NamedTuple):
    """By the pipe's stations."""

    stations_m: Array
    levels_m: Array
    origin: Origin
    gaps_m: Array = ()


def _with_ends(stations_m: Array, span_m: tuple[float, float]) -> Array:
    inside = (stations_m > span_m[0] + 0.01) & (stations_m < span_m[1] - 0.01)
    return np.concatenate((span_m[:1], stations_m[inside], span_m[1:]))


def _terrain(crossing: Crossing) -> _Ground | None:
    profile, span_m = crossing.pipe_profile, crossing.feature_span_m
    if profile is None:
        return None
    has_level = np.isfinite(profile.levels_m)
    known_m = profile.distances_m[has_level]
    stations = _with_ends(known_m, span_m)
    if len(stations) < 3:
        return None
    is_gap = np.diff(stations) > max(_LEAST_GAP_M, 1.5 * profile.step_m)
    gaps = np.column_stack((stations[:-1], stations[1:]))[is_gap]
    return _Ground(stations, np.interp(stations, known_m, profile.levels_m[has_level]), Origin.TERRAIN, gaps)


def _sketch(crossing: Crossing, values: Values) -> _Ground | None:
    """Level land and a dike with straight slopes, to show a bore where there is no terrain."""
    shape = [values.get(f"dike.{name}_{side}_m") for name in ("toe", "height") for side in SIDES]
    if None in shape:
        return None
    left_m, right_m, left_height_m, right_height_m = np.array(shape, float)
    land_m = crossing.soil.layers[0].top_m if crossing.soil and crossing.soil.layers else 0.0
    crest_m = values.get(CREST_LEVEL, land_m + max(left_height_m, right_height_m))
    offsets = -left_m + max(left_m + right_m, 0.1) * np.array([0.0, 0.4, 0.6, 1.0])
    stations = _with_ends(np.arange(*crossing.feature_span_m, 0.5), crossing.feature_span_m)
    levels = crest_m - np.array([left_height_m, 0.0, 0.0, right_height_m])
    return _Ground(stations, np.interp(np.interp(stations, *crossing.pipe_offsets), offsets, levels), Origin.ASSUMED)


def _axis_levels(crossing: Crossing, values: Values) -> tuple[Array, Array]:
    """The stations of the feature's vertices, and the level of the axis there; NaN where it has none."""
    (start_m, end_m), outer_mm = crossing.feature_span_m, _usable(values).get(OUTER_DIAMETER, 0.0)
    stations = _with_ends(crossing.pipe_line.stations_m, (start_m, end_m))
    tops = pipe_top_levels(crossing, values, np.clip(stations, start_m + 1e-4, end_m - 1e-4)) if outer_mm else None
    return stations, np.full(len(stations), np.nan) if tops is None else tops - outer_mm / 2000


def _drawn_levels(crossing: Crossing, values: Values, along_bore: Callable[[Array], Array]) -> Found:
    """The pipe's own levels, if they dip below the line between its ends. The calculation refuses a part of a line."""
    stations, axis_m = _axis_levels(crossing, values)
    stations, axis_m = stations[np.isfinite(axis_m)], axis_m[np.isfinite(axis_m)]
    if len(stations) < 3 or np.max(np.interp(stations, stations[[0, -1]], axis_m[[0, -1]]) - axis_m) < _LEAST_DIP_M:
        return {}
    profile = crossing.pipe_profile
    if profile is not None and np.fmax.reduce(profile.level_at(stations[1:-1]) - axis_m[1:-1]) < _AT_THE_SURFACE_M:
        return {}  # the line is draped over the terrain
    points = rounded_points(simplified(np.column_stack((along_bore(stations), axis_m))), 3)
    return {AXIS_LINE: (points, Origin.LAYER), LOWEST_LEVEL: (min(level for _, level in points), Origin.LAYER)}


def _layers(crossing: Crossing) -> Found:
    """What the sounding did not go through is unknown. A typed table that stands on its own replaces it."""
    column, typed_rows = crossing.soil, rows_of(crossing.typed, LAYERS)
    cells = [f"{LAYERS}.{number}.{name}" for number in range(len(typed_rows)) for name in ("kind", "top_level_m")]
    if column is None or not column.layers or (cells and all(cell in crossing.typed for cell in cells)):
        return {}
    rows, bottom_m = [], column.layers[0].top_m
    ground = crossing.pipe_profile
    highest_m = bottom_m + 1 if ground is None else float(np.fmax.reduce(ground.levels_m, initial=bottom_m))
    bottom_m = round(highest_m, 2)
    for layer in column.layers:
        if bottom_m > layer.top_m + 0.01:
            rows.append((bottom_m, UNKNOWN))
        rows.append((layer.top_m, layer.kind))
        bottom_m = layer.bottom_m
    found: Found = {
        SOUNDING: (column.name, Origin.LAYER),
        SOUNDING_DISTANCE: (round(column.distance_m, 1), Origin.LAYER),
    }
    for number, (top_m, kind) in enumerate([*rows, (bottom_m, UNKNOWN)]):
        found[f"{LAYERS}.{number}.top_level_m"] = top_m, Origin.LAYER
        found[f"{LAYERS}.{number}.kind"] = kind, Origin.LAYER
    return found
