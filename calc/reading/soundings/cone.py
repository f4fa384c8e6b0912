"""Kinds of soil from a cone penetration test.

The soil behaviour type is that of Robertson (2010), which needs no groundwater level. That chart takes most Dutch peat
for clay, so the bounds of Lengkeek (2024) for peat and organic clay go before it.
"""

from __future__ import annotations

import itertools
import math

import numpy as np

# The rows of the soil catalogue per kind of soil, each with the cone resistance in MPa from which it applies.
_ROWS_BY_CONE_RESISTANCE = {
    "sand": (("sand_loose", 5), ("sand_medium", 15), ("sand_dense", 25)),
    "loam": (("loam_soft", 1), ("loam_medium", 2), ("loam_stiff", 3)),
    "sandy_clay": (("sandy_clay_soft", 0.7), ("sandy_clay_medium", 1.5), ("sandy_clay_stiff", 2.5)),
    "clay": (("clay_soft", 0.5), ("clay_medium", 1), ("clay_stiff", 2)),
    # A cone resistance does not show that peat was preloaded.
    "peat": (("peat", 0),),
}
_ATMOSPHERE_MPA = 0.1
_SLICE_M = 0.2
# A slice without readings takes those of a slice at most this many away. Beyond that, the soil is unknown.
_BRIDGED_SLICES = 2
# The catalogue's row follows the median cone resistance of this many slices to each side, within one kind of soil.
_SMOOTHED_SLICES = 3
# Halfway between the catalogue's stiff loam and loose sand.
_SAND_FROM_MPA = 4
# The lower edges of Robertson's chart.
_LEAST_CONE_MPA = 0.01
_LEAST_RATIO_PERCENT = 0.1


def behaviour_index(cone_mpa: float, friction_ratio_percent: float) -> float:
    """The non-normalised soil behaviour type index I_SBT (Robertson, 2010)."""
    return math.hypot(3.47 - math.log10(cone_mpa / _ATMOSPHERE_MPA), math.log10(friction_ratio_percent) + 1.22)


def soil_family(cone_mpa: float, friction_ratio_percent: float) -> str:
    """Sand, loam, sandy clay, clay or peat."""
    cone_mpa, ratio = max(cone_mpa, _LEAST_CONE_MPA), max(friction_ratio_percent, _LEAST_RATIO_PERCENT)
    resistance = cone_mpa / _ATMOSPHERE_MPA
    if ratio > 5.1 and resistance <= 16.7 * (ratio - 5.1) ** 0.25:
        return "peat"
    is_organic_clay = ratio > 2.7 and resistance <= 10.3 * (ratio - 2.7) ** 0.15
    index = behaviour_index(cone_mpa, ratio)
    if is_organic_clay or index > 2.95:
        return "clay"
    if index > 2.6:
        return "sandy_clay"
    return "loam" if index > 2.05 and cone_mpa < _SAND_FROM_MPA else "sand"


def catalogue_row(family: str, cone_mpa: float) -> str:
    """The stiffest row whose cone resistance is reached, or else the softest."""
    rows = _ROWS_BY_CONE_RESISTANCE[family]
    return next((kind for kind, least_mpa in reversed(rows) if cone_mpa >= least_mpa), rows[0][0])


def classify_sounding(
    depth_m: np.ndarray, cone_mpa: np.ndarray, friction_mpa: np.ndarray
) -> list[tuple[float, float, str]]:
    """(top depth, bottom depth, kind) per slice, top down. A void reading is NaN and affects only its own column."""
    measured = np.isfinite(depth_m) & np.isfinite(cone_mpa)
    if not measured.any():
        return []
    first_m, last_m = float(depth_m[measured].min()), float(depth_m[measured].max())
    edges_m = np.append(np.arange(first_m, last_m - _SLICE_M / 2, _SLICE_M), last_m).round(6)
    cone = _slice_medians(edges_m, depth_m, cone_mpa)
    # The ratio is what carries over a void: a neighbour's friction says little beside another cone resistance.
    ratio = _bridged(100 * _slice_medians(edges_m, depth_m, friction_mpa) / np.maximum(cone, _LEAST_CONE_MPA))
    cone = _bridged(cone)
    families = [soil_family(*pair) if np.isfinite(pair).all() else "" for pair in zip(cone, ratio)]

    intervals = []
    for family, group in itertools.groupby(range(len(families)), families.__getitem__):
        run = list(group)
        for index in run if family else ():
            around = cone[max(run[0], index - _SMOOTHED_SLICES) : min(run[-1], index + _SMOOTHED_SLICES) + 1]
            kind = catalogue_row(family, float(np.median(around)))
            intervals.append((float(edges_m[index]), float(edges_m[index + 1]), kind))
    return intervals


def _slice_medians(edges_m: np.ndarray, depth_m: np.ndarray, readings: np.ndarray) -> np.ndarray:
    usable = np.isfinite(readings) & (depth_m >= edges_m[0]) & (depth_m <= edges_m[-1])
    order = np.argsort(depth_m[usable])
    slices = np.split(readings[usable][order], np.searchsorted(depth_m[usable][order], edges_m[1:-1]))
    return np.array([np.median(part) if part.size else np.nan for part in slices[: len(edges_m) - 1]])


def _bridged(values: np.ndarray) -> np.ndarray:
    filled = values.copy()
    for step in range(1, _BRIDGED_SLICES + 1):
        filled[step:] = np.where(np.isnan(filled[step:]), values[:-step], filled[step:])
        filled[:-step] = np.where(np.isnan(filled[:-step]), values[step:], filled[:-step])
    return filled
