"""Inside a corner of a dike, a pipe lies beside both legs. Its track knows only the nearer one."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.polyline import Array
from ...geometry.polylines import Polylines
from ...geometry.tracks import Track

_OVER_M = 20.0  # the length of dike over which a bend is measured
_OTHER_LEG_M = 6.0  # along the dike, from the nearest place


def across_corners(pipes: Polylines, dikes: Polylines, tracks: Sequence[Track], within_m: Array) -> dict[int, Track]:
    """By the pipe's number: its points that also lie square to another part of the dike line, as seen from there."""
    steps = np.diff(dikes.vertices, append=0)
    starts = np.delete(np.arange(len(steps)), dikes.ends - 1)
    owners = dikes.owners[starts]
    further = dikes.segments_at(dikes.stations_m[starts + 1] + _OVER_M, owners)
    is_tight = np.abs(np.angle(steps[further] / steps[starts])) * within_m[owners] > _OVER_M
    found = {}
    for number in np.unique(owners[is_tight]).tolist():
        own, track = slice(dikes.starts[number], dikes.ends[number] - 1), tracks[number]
        points = pipes.points_at(track.stations_m, np.full(len(track.stations_m), number))
        lengths_m = np.abs(steps[own])
        local = (points[:, None] - dikes.vertices[own]) * steps[own].conj() / lengths_m
        along_m = dikes.stations_m[own] + local.real
        is_beside = (local.real >= 0) & (local.real <= lengths_m) & (np.abs(local.imag) <= within_m[number])
        is_beside &= np.abs(along_m - track.along_m[:, None]) > _OTHER_LEG_M
        is_beside &= local.imag * track.offsets_m[:, None] < 0  # on the same side
        found[number] = Track(track.stations_m[is_beside.nonzero()[0]], along_m[is_beside], -local.imag[is_beside])
    return found
