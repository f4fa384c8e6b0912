"""The inputs of the extended calculation that follow from a crossing on the map.

Distances are those of the section: along the pipe from the dike line, with the dike's left side negative.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...catalogue.inputs.dike import CREST_LEVEL, SIDES, TOE_OF
from ...catalogue.inputs.ground import COVER
from ...catalogue.inputs.lay_out import TOP_LINE
from ...catalogue.inputs.pipe import OUTER_DIAMETER
from ...geometry.polyline import Array, lengths_along
from ...geometry.thinning import rounded_points, simplified
from ...methods.extended.inputs import AXIS_LINE, DIKE_SPAN, DIKE_STATION, GROUND_LINE, LAYERS, PLAN_LINE, ZONE_SPAN
from ...model.inputs import Origin, Values
from ...model.schema import rows_of
from ..covers import pipe_top_levels, stretch_within
from ..crossing import Crossing
from ..section_axis import sketch_of

Found = dict[str, tuple[Any, Origin]]

_BEYOND_ZONE_M = 30.0
_COARSER = 8.0  # than the usual 3 cm: a pipe that is laid at a cover does not follow each hump of the ground


def from_site(crossing: Crossing, values: Values, zone_values: Mapping[str, float]) -> Found:
    toes = [values.get(TOE_OF[side]) for side in SIDES]
    if None in toes:
        return _layers(crossing)
    sign = crossing.station_sign
    limits = [zone_values.get(f"zone.{side}_m", toe_m) for side, toe_m in zip(SIDES, toes)]
    dike_m, zone_m = (np.sort(sign * np.array(stretch_within(crossing, *pair))) for pair in (toes, limits))
    found: Found = {
        path: (round(float(distance_m), 3), Origin.DERIVED)
        for path, distance_m in zip((*DIKE_SPAN, *ZONE_SPAN), (*dike_m, *zone_m))
    }
    span_m = zone_m + np.array([-_BEYOND_ZONE_M, _BEYOND_ZONE_M])
    if PLAN_LINE not in crossing.typed:
        found.update(_plan(crossing, sign, span_m))
    terrain = _terrain(crossing, sign, span_m)
    axis = None if terrain is None or COVER in crossing.typed else _axis(crossing, values, sign, span_m)
    if axis is not None:
        found[AXIS_LINE] = rounded_points(axis, 3), Origin.DERIVED if TOP_LINE in values else Origin.LAYER
    if terrain is None:
        found[GROUND_LINE] = rounded_points(_sketch(crossing, values, sign, span_m), 3), Origin.DERIVED
    else:
        is_laid_from_it = axis is None and AXIS_LINE not in crossing.typed
        terrain = _with_crest(terrain, dike_m, values.get(CREST_LEVEL))
        ground = _COARSER * simplified(terrain / _COARSER) if is_laid_from_it else simplified(terrain)
        found[GROUND_LINE] = rounded_points(ground, 3), Origin.TERRAIN
    return {**found, **_layers(crossing)}


def _plan(crossing: Crossing, sign: int, span_m: Array) -> Found:
    line = crossing.pipe_line
    first_m, last_m = np.sort(sign * span_m)
    xy = simplified(line.between(first_m, last_m))[::sign]
    # Thinning shortens the line a little.
    dike_m = -span_m[0] * lengths_along(xy)[-1] / (last_m - first_m)
    return {PLAN_LINE: (rounded_points(xy, 3), Origin.LAYER), DIKE_STATION: (round(float(dike_m), 3), Origin.LAYER)}


def _by_distance(stations_m: Array, levels_m: Array, sign: int, span_m: Array) -> Array | None:
    """Shape (n, 2), without the gaps."""
    line = np.column_stack((sign * stations_m, levels_m))[::sign]
    line = line[np.isfinite(line[:, 1]) & (line[:, 0] >= span_m[0]) & (line[:, 0] <= span_m[1])]
    line = line[np.diff(line[:, 0], prepend=-np.inf) > 0.01]
    return line if len(line) > 1 else None


def _terrain(crossing: Crossing, sign: int, span_m: Array) -> Array | None:
    profile = crossing.pipe_profile
    return None if profile is None else _by_distance(profile.distances_m, profile.levels_m, sign, span_m)


def _with_crest(terrain: Array, dike_m: Array, crest_m: float | None) -> Array:
    """Where the terrain misses the crest, as in a gap, or the user gives a higher one, the dike is stretched to it."""
    distances, levels = terrain.T
    in_dike = (distances > dike_m[0]) & (distances < dike_m[1])
    above_m = np.where(in_dike, levels - np.interp(distances, dike_m, np.interp(dike_m, distances, levels)), 0.0)
    missing_m = 0.0 if crest_m is None or not in_dike.any() else crest_m - levels[in_dike].max()
    if missing_m < 0.1:
        return terrain
    shares = np.maximum(above_m, 0.0) / above_m.max() if above_m.max() > 0.5 else in_dike
    return np.column_stack((distances, levels + missing_m * shares))


def _axis(crossing: Crossing, values: Values, sign: int, span_m: Array) -> Array | None:
    """From the design or the layer's levels, if they reach the dike line."""
    outer_mm = values.get(OUTER_DIAMETER)
    bends_m = [sign * distance_m for distance_m, _ in values.get(TOP_LINE, ())] or crossing.pipe_line.stations_m
    stations = np.unique(np.append(bends_m, (0.0, *(sign * span_m))))
    tops = pipe_top_levels(crossing, values, stations) if isinstance(outer_mm, (int, float)) else None
    if tops is None or np.isnan(tops[stations == 0.0]).any():
        return None
    axis = _by_distance(stations, tops - values[OUTER_DIAMETER] / 2000, sign, span_m)
    return None if axis is None else simplified(axis)


def _sketch(crossing: Crossing, values: Values, sign: int, span_m: Array) -> Array:
    """The dike that the section draws where there is no terrain."""
    sketch, (stations, offsets) = sketch_of(values, crossing), crossing.pipe_offsets
    distances = np.arange(span_m[0], span_m[1], 0.05)
    return simplified(np.column_stack((distances, sketch.level_at(np.interp(sign * distances, stations, offsets)))))


def _layers(crossing: Crossing) -> Found:
    """A typed table that stands on its own replaces the sounding."""
    typed_rows = rows_of(crossing.typed, LAYERS)
    is_own_table = typed_rows and all(
        f"{row}.top_level_m" in crossing.typed and f"{row}.kind" in crossing.typed for row in typed_rows
    )
    if crossing.soil is None or is_own_table:
        return {}
    layers = [layer for layer in crossing.soil.layers if layer.top_m > layer.bottom_m]
    return {
        f"{LAYERS}.{number}.{name}": (value, Origin.LAYER)
        for number, layer in enumerate(layers)
        for name, value in (("top_level_m", layer.top_m), ("bottom_level_m", layer.bottom_m), ("kind", layer.kind))
    }
