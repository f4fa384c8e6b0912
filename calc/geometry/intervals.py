"""Runs and intervals on one axis, as arrays."""

from __future__ import annotations

import numpy as np

from .polyline import Array


def spread(counts: Array) -> tuple[Array, Array]:
    """For counts [2, 3]: the owners [0, 0, 1, 1, 1] and the numbers [0, 1, 0, 1, 2]."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - np.repeat(counts.cumsum() - counts, counts)


def runs(labels: Array) -> list[slice]:
    """The stretches over which the label stays the same."""
    bounds = [0, *(np.flatnonzero(labels[1:] != labels[:-1]) + 1).tolist(), len(labels)]
    return list(map(slice, bounds[:-1], bounds[1:])) if len(labels) else []


def group_starts(starts: Array, ends: Array, gap: float) -> Array:
    """For intervals in order of their start: the index of the first in each group that overlaps or nearly touches."""
    reached = np.concatenate(([-np.inf], np.maximum.accumulate(ends)))[:-1]
    return np.flatnonzero(starts > reached + gap)


def outside(starts: Array, ends: Array, cut_starts: Array, cut_ends: Array) -> tuple[Array, Array, Array]:
    """What is left of intervals without the cuts: each rest's interval, start and end."""
    order = cut_starts.argsort()
    free_starts = np.concatenate(([-np.inf], np.maximum.accumulate(cut_ends[order])))
    free_ends = np.concatenate((cut_starts[order], [np.inf]))
    is_free = free_ends > free_starts
    free_starts, free_ends = free_starts[is_free], free_ends[is_free]
    first: Array = free_ends.searchsorted(starts, "right")
    owners, numbers = spread(np.maximum(free_starts.searchsorted(ends) - first, 0))
    free = first[owners] + numbers
    return owners, np.maximum(starts[owners], free_starts[free]), np.minimum(ends[owners], free_ends[free])
