"""A pipe's axis in three dimensions, as its section shows it."""

from __future__ import annotations

import numpy as np

from ..catalogue.inputs.lay_out import TOP_LINE
from ..catalogue.inputs.pipe import OUTER_DIAMETER
from ..geometry.polyline import Array
from ..geometry.thinning import simplified
from .covers import pipe_top_levels
from .outcome import Outcome
from .section import section_of


def axis_in_space(outcome: Outcome) -> tuple[Array, str]:
    """Shape (n, 3), along the pipe's feature, and what its levels are: `designed`, `assumed`, or `none` and 0."""
    crossing, values = outcome.crossing, outcome.assessment.case.values
    section, line, (start_m, end_m) = section_of(outcome), crossing.pipe_line, crossing.feature_span_m
    if (bore := section.bore) is not None and bore.plan_xy is not None:
        levels = bore.axis_levels_m * section.levels_are_nap
        source = "none" if not section.levels_are_nap else "assumed" if section.ground_is_schematic else "designed"
        return simplified(np.column_stack((bore.plan_xy, levels))), source

    top = section.pipe_top_m
    if top is None or not section.levels_are_nap or np.isnan(top).all():
        xy = line.between(start_m, end_m)
        return np.column_stack((xy, np.zeros(len(xy)))), "none"
    is_designed = TOP_LINE in values and not section.pipe_is_assumed
    bends_m = np.array(values[TOP_LINE])[:, 0] if is_designed else section.distances_m
    stations = np.unique(np.concatenate((line.stations_m, crossing.station_sign * bends_m, (start_m, end_m))).round(6))
    stations = stations[(stations >= start_m - 1e-6) & (stations <= end_m + 1e-6)]
    distances = crossing.station_sign * stations
    tops: Array = pipe_top_levels(crossing, values, stations) if is_designed else np.full(len(stations), np.nan)
    tops = np.where(np.isnan(tops), np.interp(distances, section.distances_m, top, np.nan, np.nan), tops)
    if not (known := np.isfinite(tops)).any():
        known, tops = ~known, np.full(len(tops), np.nanmin(top))
    levels = np.interp(stations, stations[known], tops[known]) - values.get(OUTER_DIAMETER, 0.0) / 2000
    axis = np.column_stack((line.points_at(stations), levels))
    return (axis, "designed") if is_designed and known.all() else (simplified(axis), "assumed")
