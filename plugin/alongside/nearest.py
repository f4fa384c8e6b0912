"""Distances from many points or lines to other lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...calc.alongside.clipping import distance_between_segments, distance_to_segments
from ...calc.site.polyline import Array
from ..survey.contacts import nearby_segments
from ..survey.lines import Lines
from .segments import as_lines, points_as_lines, segment_ends


def nearest_segments(points: Array, lines: Lines, within_m: float) -> tuple[Array, Array]:
    """For complex points: the first vertex of the nearest segment and its distance, or -1 and infinity."""
    nearest, least_m = np.full(len(points), -1), np.full(len(points), np.inf)
    for ours, theirs in nearby_segments(points_as_lines(points), lines, within_m):
        distances_m = distance_to_segments(points[ours // 2], *segment_ends(lines, theirs))
        order = distances_m.argsort()
        order = order[distances_m[order] <= within_m]
        found, firsts = np.unique(ours[order] // 2, return_index=True)
        nearest[found], least_m[found] = theirs[order[firsts]], distances_m[order[firsts]]
    return nearest, least_m


def least_distances_m(lines: Sequence[Array], other: Array, within_m: float) -> Array:
    """From each line to one other, all given by their vertices."""
    ours, theirs = as_lines(lines), as_lines([other])
    least_m = np.full(len(lines), np.inf)
    for own, their in nearby_segments(ours, theirs, within_m):
        distances_m = distance_between_segments(*segment_ends(ours, own), *segment_ends(theirs, their))
        firsts = np.flatnonzero(np.diff(own, prepend=-1))
        np.minimum.at(least_m, ours.part_of_vertex[own[firsts]], np.minimum.reduceat(distances_m, firsts))
    return least_m
