"""Where a place takes the shape of the dike beside it: in a coupure, on a ramp, in a hole or under a tree."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.polyline import Array

LONGEST_GAP_M = 50.0
_LONGEST_END_GAP_M = 10.0  # where a toe line stops just short of the dike line's end
# Both to each side. A narrower dip is filled, and a narrower peak is cut off.
_DIP_M, _PEAK_M = 20.0, 5.0
_SPUR_M = 30.0
_ROUNDING_M = 1e-4


class Run(NamedTuple):
    """Stations in order, each with the two ends of its dike and whether those are free."""

    along_m: Array
    ends_m: Array
    free_ends: Array
    spacing_m: float

    def lenders(self, values: Array) -> Array:
        """For each station the one whose value it takes: itself, unless it lies in a dip, a peak or a short gap.

        A step or a steady rise stays where it is. Only peaks are lowered.
        """
        return self.bridged(self._filtered(values, (_PEAK_M, -_PEAK_M, _DIP_M)), values)

    def without_peaks(self, values: Array) -> Array:
        """The same for peaks alone."""
        return self._filtered(values, (-_PEAK_M,))

    def on_spur(self, limits_m: Array) -> Array:
        """Where a narrow bank juts out much further than a berm does: a ramp, or a road on its own embankment."""
        return limits_m - limits_m[self._filtered(limits_m, (-_DIP_M,))] > _SPUR_M

    def bridged(self, lenders: Array, values: Array) -> Array:
        """A station in a short gap takes the greater of the two values beside it."""
        lent = values[lenders]
        before, after, is_short = self._gaps(np.isnan(lent))
        greater = np.where(np.isnan(lent[before]) | (lent[after] > lent[before]), after, before)
        return np.where(is_short, lenders[greater], lenders)

    def in_short_gap(self, missing: Array) -> Array:
        return self._gaps(missing)[2]

    def _gaps(self, missing: Array) -> tuple[Array, Array, Array]:
        """The nearest stations of the same dike that are not missing, or else the station itself."""
        own = np.arange(len(missing))
        before = np.maximum.accumulate(np.where(missing, 0, own))
        after = np.minimum.accumulate(np.where(missing, own[-1], own)[::-1])[::-1]
        nearest = np.column_stack((before, after))
        found = ~missing[nearest] & (self.ends_m[nearest, 0] == self.ends_m[:, :1])
        beyond_ends_m = self.ends_m + self.free_ends * (LONGEST_GAP_M - _LONGEST_END_GAP_M) * np.array([-1, 1])
        from_m, to_m = np.where(found, self.along_m[nearest], beyond_ends_m).T
        is_short = missing & found.any(axis=1) & (to_m - from_m <= LONGEST_GAP_M + self.spacing_m + _ROUNDING_M)
        before, after = np.where(found, nearest, own[:, None]).T
        return before, after, is_short

    def _filtered(self, values: Array, reaches_m: tuple[float, ...]) -> Array:
        """Closings (a positive reach) and openings, done on ranks so that each value keeps its station."""
        lenders, known = np.arange(len(values)), np.flatnonzero(~np.isnan(values))
        if not len(known):
            return lenders
        along_m, order = self.along_m[known], values[known].argsort(kind="stable")
        ranks = order.argsort()
        for reach_m in reaches_m:
            half_m = abs(reach_m) + _ROUNDING_M
            windows = np.column_stack((along_m.searchsorted(along_m - half_m), along_m.searchsorted(along_m + half_m)))
            for extreme in (np.maximum, np.minimum)[:: 1 if reach_m > 0 else -1]:
                ranks = extreme.reduceat(np.append(ranks, 0), windows.ravel())[::2]
        chosen = known[order[ranks]]
        lenders[known] = np.where(np.abs(values[chosen] - values[known]) > _ROUNDING_M, chosen, known)
        return lenders
