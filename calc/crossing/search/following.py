"""How far the pipe and the dike are followed from a crossing: past its zone, whatever that turns out to be."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...dike.formulas import crater_half_width, pressure_head, pressure_measure
from ...geometry.polyline import Array
from ...geometry.polylines import Polylines
from ...geometry.routes import DIKE_GAP_M, JOINT_STEP_M, PIPE_GAP_M, Route, Router, Routes
from ...geometry.tracks import Track
from .hits import Hit
from .scene import Scene

_DIKE_REACH_M = 140.0
_SLANTING_BELOW = 0.55  # the sine of the crossing angle
_LEAST_BODY_M = 40.0  # toe plus 4H, where they are small or not known
_FURTHEST_M = 600.0  # that a pipe is followed past its own feature
_LONGEST_FEATURE_M = 2000.0  # to each side: a bore needs the whole of it
# What a pipe is taken to be where the layer does not say. Nothing is calculated from these.
_UNKNOWN_BAR, _UNKNOWN_DIAMETER_MM, _GAS_REACH_M = 10.0, 600.0, 40.0
_PROBES_M = np.linspace(-_FURTHEST_M, _FURTHEST_M, 24)


class Follower:
    def __init__(self, scene: Scene, margin_m: float) -> None:
        self._scene, self._margin_m = scene, margin_m
        self.dike_router = Router(scene.dikes.lines, DIKE_GAP_M)
        self.pipe_router = Router(scene.pipes.lines, PIPE_GAP_M)

    def reaches_m(self, hits: Sequence[Hit], bodies_m: Array) -> tuple[Array, Array]:
        """Given toe + 4H: how far from the dike line each pipe is followed, and the largest crater it is made for."""
        craters_m = _longest_craters_m([self._scene.pipes[hit.pipe_part].values for hit in hits])
        across_m = np.maximum(_LEAST_BODY_M, bodies_m) + craters_m + self._margin_m
        return across_m, craters_m + self._margin_m / 3

    def follow(self, hits: Sequence[Hit], across_m: Array, stays: Array) -> tuple[Routes, Polylines]:
        """Each pipe until it is this far from its dike line, and the part of that line that lies beside it.

        One that crosses squarely is taken to go on so, unless it is known that it `stays` near the dike.
        """
        parts, stations_m, dike_parts, dike_stations_m, sines, *_ = zip(*hits)
        is_slanting = np.less(sines, _SLANTING_BELOW) | stays
        along_m = (_DIKE_REACH_M + np.where(is_slanting, _FURTHEST_M, self._margin_m)).tolist()
        dikes = self.dike_router.routes(zip(dike_parts, dike_stations_m, along_m, along_m)).lines
        usual_m = _usual_reaches_m(sines, across_m)
        reaches_m = np.tile(usual_m, (2, 1))
        if len(slanting := np.flatnonzero(is_slanting)):  # a slight bend in the dike keeps these near it for longer
            places = ((parts[n], stations_m[n], _FURTHEST_M, _FURTHEST_M) for n in slanting.tolist())
            far, _, legs = self.pipe_router.routes(places)
            is_clear = np.abs(_probed(far, far.numbers, dikes, slanting)[1]) > across_m[slanting, None]
            for side, away_m in enumerate((-_PROBES_M, _PROBES_M)):
                reaches_m[side, slanting] = np.where(is_clear & (away_m > 0), away_m, _FURTHEST_M).min(axis=1)
            for number, its_legs in zip(slanting.tolist(), legs):
                for end_m in (leg.station_m for leg in its_legs if leg.part is None and stays[number]):
                    side = int(end_m > 0)  # no line is made up for it beyond its end
                    reaches_m[side, number] = min(reaches_m[side, number], max(abs(end_m) + 1, usual_m[number]))
        own_m = stations_m, self._scene.pipes.lines.lengths_m[list(parts)] - stations_m
        back_m, ahead_m = np.maximum(reaches_m, np.minimum(own_m, _LONGEST_FEATURE_M)).tolist()
        pipes = self.pipe_router.routes(zip(parts, stations_m, back_m, ahead_m))
        return pipes, self._beside(dikes, pipes.lines, slanting)

    def stay_near(
        self, hits: Sequence[Hit], routes: Sequence[Route], tracks: Sequence[Track], across_m: Array
    ) -> Iterator[bool]:
        """Whether each bends back, or its dike does: where it should be clear, its own line is still in the zone."""
        usual_m = _usual_reaches_m([hit.sine for hit in hits], across_m).tolist()
        for hit, route, track, reach_m, zone_m in zip(hits, routes, tracks, usual_m, across_m - self._margin_m):
            ends = {leg.station_m > 0 for leg in route.legs if leg.part is None and abs(leg.station_m) < reach_m}
            yield hit.sine >= _SLANTING_BELOW and any(
                abs(np.interp(station_m, track.stations_m, track.offsets_m)) < zone_m
                for station_m in (-reach_m, reach_m)
                if (station_m > 0) not in ends
            )

    def _beside(self, dikes: Polylines, pipes: Polylines, slanting: Array) -> Polylines:
        """With one vertex at each joint."""
        keep = np.diff(dikes.stations_m, prepend=0.0) > 2 * JOINT_STEP_M
        keep[dikes.starts] = True
        first, last = dikes.starts.copy(), dikes.ends.copy()
        beside_m, reach_m = _probed(pipes, slanting, dikes, slanting)[0], _DIKE_REACH_M / 2 + self._margin_m
        first[slanting] = dikes.segments_at(beside_m.min(axis=1, initial=0.0) - reach_m, slanting) - 1
        last[slanting] = dikes.segments_at(beside_m.max(axis=1, initial=0.0) + reach_m, slanting) + 2
        index = np.arange(len(keep))
        return dikes.keeping(keep & (index >= first[dikes.owners]) & (index <= last[dikes.owners]))


def _usual_reaches_m(sines: Sequence[float], across_m: Array) -> Array:
    return np.minimum(across_m / np.maximum(sines, _SLANTING_BELOW), _FURTHEST_M)


def _probed(pipes: Polylines, numbers: Array, dikes: Polylines, dike_numbers: Array) -> tuple[Array, Array]:
    """For some pipes, a row each: the stations on their dike lines of points along them, and the offsets."""
    probes_m = _PROBES_M.clip(pipes.firsts_m[numbers, None], pipes.lasts_m[numbers, None])
    points = pipes.points_within(probes_m.ravel(), numbers.repeat(len(_PROBES_M)))
    along_m, offsets_m = dikes.locate(points, dike_numbers.repeat(len(_PROBES_M)))
    return along_m.reshape(probes_m.shape), offsets_m.reshape(probes_m.shape)


def _longest_craters_m(pipes: Sequence[Mapping[str, Any]]) -> Array:
    """No more than a generous guess, of how far to follow each pipe."""

    def column(name: str, otherwise: float) -> Array:
        return np.maximum([pipe.get(name, otherwise) for pipe in pipes], 0.0)

    head_m = np.maximum(pressure_head(column("design_pressure_bar", _UNKNOWN_BAR), 1000.0), column("max_head_m", 0.0))
    liquid_m = 2 * crater_half_width(pressure_measure(head_m, column("outer_diameter_mm", _UNKNOWN_DIAMETER_MM) / 1000))
    media = np.array([pipe.get("medium", "") for pipe in pipes])
    known = [media == "none", media == "gas", media == "liquid"]
    return np.select(known, [0.0, _GAS_REACH_M, liquid_m], np.maximum(liquid_m, _GAS_REACH_M))
