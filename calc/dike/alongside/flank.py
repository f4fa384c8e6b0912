"""One side of a dike along its length: the readings of single profiles, bridged and smoothed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.intervals import runs
from ...geometry.polyline import Array, Polyline
from ...model.inputs import Origin
from ...model.text import Text
from ..formulas import zone_width

LONGEST_GAP_M = 50.0
SMOOTHING_M = 20.0  # to each side
_LONGEST_END_GAP_M = 10.0  # where a toe line stops just short of the dike line's end
_ROUNDING_M = 1e-6
# How far toe + 4H may reach where it is not known. These are assumptions, not values of the norm.
UNKNOWN_LIMIT_M = 100.0
_UNKNOWN_HEIGHT_M = 10.0


class Reading(NamedTuple):
    """One side of the dike at one place. What is not known is NaN, and has a `reason`."""

    toe_m: float
    height_m: float
    toe_origin: Origin | None
    height_origin: Origin | None
    doubt: Text | None
    reason: Text | None


class Axis(NamedTuple):
    """A dike line from end to end, through its sections. A ring ends on its first vertex."""

    line: Polyline
    is_ring: bool = False
    free_ends: tuple[bool, bool] = (True, True)  # an end that is not free lies on another dike


class Flank(NamedTuple):
    """An entry for each station. Two sections that meet each have a station at the joint."""

    toe_m: Array
    height_m: Array
    toe_origin: Array
    bridged: Array
    doubt: Array  # a Text or None
    reason: Array  # why the profile gave no toe or height, also where that was bridged

    @property
    def limit_m(self) -> Array:
        return self.toe_m + zone_width(self.height_m, 0.0)

    def at_most_m(self, stations_m: Array) -> Array:
        """How far the limit might lie, were it not known: no nearer than it does along the dike on either side."""
        limit_m = self.limit_m
        known = ~np.isnan(limit_m)
        beside_m = np.interp(stations_m, stations_m[known], limit_m[known]) if known.any() else 0.0
        return np.fmax(self.toe_m + zone_width(_UNKNOWN_HEIGHT_M, 0.0), np.maximum(beside_m, UNKNOWN_LIMIT_M))


def settle(axis: Axis, stations_m: Array, readings: Sequence[Reading], astray: Array) -> Flank:
    """`astray` marks profiles that run into another stretch of dike, as inside a corner. Those are passed over."""
    toe_m, height_m, toe_origin, height_origin, doubt, reason = map(_objects, zip(*readings))
    bridged = np.zeros(len(stations_m), bool)
    settled = []
    for values, origins in ((toe_m.astype(float), toe_origin), (height_m.astype(float), height_origin)):
        from_terrain = np.array([origin is Origin.TERRAIN for origin in origins])
        measured = from_terrain | np.array([origin is Origin.LAYER for origin in origins])
        set_aside = _short_gaps(axis, stations_m, np.isnan(values) | (astray & measured)) & ~np.isnan(values)
        values = np.where(set_aside, np.nan, values)
        smooth = envelope(axis, stations_m, np.where(from_terrain, values, np.nan))
        values = np.where(from_terrain, smooth, values)
        gaps = _short_gaps(axis, stations_m, np.isnan(values))
        if gaps.any():
            along, known = _unrolled(axis, stations_m[~np.isnan(values)], values[~np.isnan(values)])
            values[gaps] = np.interp(stations_m[gaps], along, known)
        bridged |= gaps & ~astray
        doubt[set_aside] = None
        settled.append(values)
    return Flank(settled[0], settled[1], toe_origin, bridged & ~np.isnan(settled[0] + settled[1]), doubt, reason)


def _objects(column: Sequence[object]) -> Array:
    array = np.empty(len(column), object)
    array[:] = column
    return array


def _unrolled(axis: Axis, stations_m: Array, values: Array) -> tuple[Array, Array]:
    """A ring three times round, so that its first vertex is like any other."""
    if not axis.is_ring:
        return stations_m, values
    return np.add.outer(axis.line.stations_m[-1] * np.arange(-1, 2), stations_m).ravel(), np.tile(values, 3)


def _short_gaps(axis: Axis, stations_m: Array, missing: Array) -> Array:
    """A missing station stands for the dike up to halfway its neighbours."""
    if missing.all() or not missing.any():
        return np.zeros(len(missing), bool)
    along, gaps = _unrolled(axis, stations_m, missing)
    edges_m = np.concatenate((along[:1], (along[1:] + along[:-1]) / 2, along[-1:]))
    short = np.zeros(len(gaps), bool)
    for run in runs(gaps):
        at_free_end = (run.start == 0 and axis.free_ends[0]) or (run.stop == len(gaps) and axis.free_ends[1])
        longest_m = _LONGEST_END_GAP_M if at_free_end else LONGEST_GAP_M
        short[run] = gaps[run.start] and edges_m[run.stop] - edges_m[run.start] <= longest_m + _ROUNDING_M
    return short[len(missing) : 2 * len(missing)] if axis.is_ring else short


def envelope(axis: Axis, stations_m: Array, values: Array) -> Array:
    """A smooth line that is nowhere under the values; NaN stays NaN.

    Each value is raised to the greatest within SMOOTHING_M, and then averaged twice over half that distance. All that
    goes into an average is then at least the value that stood there.
    """
    known = ~np.isnan(values)
    result = np.full(len(values), np.nan)
    if not known.any():
        return result
    along, line = _unrolled(axis, stations_m[known], values[known])

    def windows(reach_m: float) -> tuple[Array, Array]:
        return along.searchsorted(along - reach_m), along.searchsorted(along + reach_m, "right")

    bounds = np.column_stack(windows(SMOOTHING_M + 3 * _ROUNDING_M)).ravel()
    line = np.maximum.reduceat(np.append(line, 0.0), bounds)[::2]
    first, last = windows(SMOOTHING_M / 2 + _ROUNDING_M)
    for _ in range(2):
        sums = np.append(0.0, line.cumsum())
        line = (sums[last] - sums[first]) / (last - first)
    result[known] = np.split(line, 3)[1] if axis.is_ring else line
    return result
