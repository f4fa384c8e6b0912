"""How far the pipe and the dike are followed from a crossing: past its zone, whatever that turns out to be."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...dike.formulas import crater_half_width, pressure_head, pressure_measure
from ...geometry.polyline import Array, Polyline
from ...geometry.routes import DIKE_GAP_M, JOINT_STEP_M, PIPE_GAP_M, Route, Router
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

    def dike_route(self, hit: Hit) -> Route:
        reach_m = _DIKE_REACH_M + (_FURTHEST_M if hit.sine < _SLANTING_BELOW else self._margin_m)
        return self.dike_router.route(hit.dike_part, hit.dike_station_m, reach_m, reach_m)

    def dike_beside_pipe(self, hit: Hit, dike: Polyline, pipe: Polyline) -> Polyline:
        """The part of the dike's route that a crossing keeps, with one vertex at each joint."""
        keep = np.ones(len(dike.stations_m), bool)
        np.greater(dike.stations_m[1:] - dike.stations_m[:-1], 2 * JOINT_STEP_M, out=keep[1:])
        if hit.sine < _SLANTING_BELOW:
            probes_m = np.minimum(np.maximum(_PROBES_M, pipe.stations_m[0]), pipe.stations_m[-1])
            beside_m = dike.locate(pipe.points_at(probes_m))[0]
            reach_m = _DIKE_REACH_M / 2 + self._margin_m
            first, last = dike.stations_m.searchsorted((beside_m.min() - reach_m, beside_m.max() + reach_m))
            keep[: max(first - 2, 0)] = keep[last + 2 :] = False
        return Polyline(dike.xy.compress(keep, axis=0), dike.stations_m[keep])

    def reaches_m(self, hits: Sequence[Hit], bodies_m: Array) -> tuple[list[float], Array]:
        """Given toe + 4H: how far from the dike line each pipe is followed, and the largest crater it is made for."""
        craters_m = _longest_craters_m([self._scene.pipes[hit.pipe_part].values for hit in hits])
        across_m = np.maximum(_LEAST_BODY_M, bodies_m) + craters_m + self._margin_m
        return across_m.tolist(), craters_m + self._margin_m / 3

    def pipe_route(self, hit: Hit, across_m: float, dike_route: Route) -> Route:
        reaches_m = [min(across_m / max(hit.sine, _SLANTING_BELOW), _FURTHEST_M)] * 2
        if hit.sine < _SLANTING_BELOW:  # a slight bend in the dike then keeps the pipe near it for much longer
            line = self.pipe_router.route(hit.pipe_part, hit.pipe_station_m, _FURTHEST_M, _FURTHEST_M).line
            clear_m = _PROBES_M[np.abs(dike_route.line.locate(line.points_at(_PROBES_M))[1]) > across_m]
            reaches_m = [float(side[side > 0].min(initial=_FURTHEST_M)) for side in (-clear_m, clear_m)]
        own_m = hit.pipe_station_m, float(self._scene.pipes.lines.lengths_m[hit.pipe_part]) - hit.pipe_station_m
        back_m, ahead_m = (max(reach_m, min(end_m, _LONGEST_FEATURE_M)) for reach_m, end_m in zip(reaches_m, own_m))
        return self.pipe_router.route(hit.pipe_part, hit.pipe_station_m, back_m, ahead_m)


def _longest_craters_m(pipes: Sequence[Mapping[str, Any]]) -> Array:
    """No more than a generous guess, of how far to follow each pipe."""

    def column(name: str, otherwise: float) -> Array:
        return np.maximum([pipe.get(name, otherwise) for pipe in pipes], 0.0)

    head_m = np.maximum(pressure_head(column("design_pressure_bar", _UNKNOWN_BAR), 1000.0), column("max_head_m", 0.0))
    liquid_m = 2 * crater_half_width(pressure_measure(head_m, column("outer_diameter_mm", _UNKNOWN_DIAMETER_MM) / 1000))
    media = np.array([pipe.get("medium", "") for pipe in pipes])
    known = [media == "none", media == "gas", media == "liquid"]
    return np.select(known, [0.0, _GAS_REACH_M, liquid_m], np.maximum(liquid_m, _GAS_REACH_M))
