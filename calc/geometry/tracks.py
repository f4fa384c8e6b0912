"""Pipes as seen from their dike lines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, cast

import numpy as np

from .intervals import spread
from .polyline import Array, Polyline
from .polylines import Polylines

TRACK_STEP_M = 6.0  # over this length a pipe's distance to the dike line is as good as linear


class Track(NamedTuple):
    stations_m: Array  # of the pipe
    along_m: Array  # the dike's own stations
    offsets_m: Array  # negative on the left


def tracks_of(pipes: Sequence[Polyline], dikes: Sequence[Polyline]) -> list[Track]:
    """Many at once are far quicker than one by one."""
    if new := {pipe: dike for pipe, dike in zip(pipes, dikes) if pipe.tracked is None or pipe.tracked[0] is not dike}:
        tracks = _tracks(Polylines.of(list(new)), Polylines.of(list(new.values())))
        for (pipe, dike), track in zip(new.items(), tracks):
            pipe.tracked = dike, track
    return [cast("tuple[Polyline, Track]", pipe.tracked)[1] for pipe in pipes]


def _tracks(pipes: Polylines, dikes: Polylines) -> list[Track]:
    first = np.ceil(pipes.firsts_m / TRACK_STEP_M)
    counts = (np.ceil(pipes.lasts_m / TRACK_STEP_M) - first).astype(int)
    owners, numbers = spread(counts)
    stations_m = (first[owners] + numbers) * TRACK_STEP_M
    steps_before = np.ceil(pipes.stations_m / TRACK_STEP_M) + (counts.cumsum() - counts - first)[pipes.owners]
    places = steps_before.astype(int)
    stations_m, owners = np.insert(stations_m, places, pipes.stations_m), np.insert(owners, places, pipes.owners)
    along_m, offsets_m = dikes.locate(pipes.points_within(stations_m, owners), owners)
    ends = (counts.cumsum() + pipes.ends).tolist()
    return [Track(stations_m[own], along_m[own], offsets_m[own]) for own in map(slice, [0, *ends], ends)]
