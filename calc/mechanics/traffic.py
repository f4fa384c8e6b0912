"""Traffic load at the pipe's top: Boussinesq's stress under one wheel, with the other wheels as point loads.

The norm gives graphs. These models are derived, and fitted to the values that the reports read from them.
"""

from __future__ import annotations

from math import hypot

import numpy as np

from ..model.terms import Number, plain

GRAPH_I_CHECKED_FROM_M = 8.11

_WHEEL_RADIUS_M = 0.28
_TRACK_M = 2.0
# Axle loads in kN with their distance in m from the axle above the pipe, which comes first.
_GRAPH_I = tuple((240.0, 1.5 * number) for number in range(5))
_GRAPH_II = ((190.0, 0.0), (90.0, 3.4), (140.0, 6.0), (140.0, 7.8))
_GRAPHS = {"I": (_GRAPH_I, 1.0), "II": (_GRAPH_II, 1.0), "half_II": (_GRAPH_II, 0.5), "none": (_GRAPH_II, 0.0)}


def traffic_pressure(graph: str, cover_m: Number) -> Number:
    """q_v, in kN/m²."""
    axles, share = _GRAPHS[graph]
    depth_m = plain(cover_m)
    wheels = [(load_kn / 2, hypot(along_m, across_m)) for load_kn, along_m in axles for across_m in (0, _TRACK_M)]
    pressure = _under_circle(wheels[0][0], depth_m)
    for load_kn, distance_m in wheels[1:]:
        pressure = pressure + _beside_point(load_kn, distance_m, depth_m)
    return share * pressure


def _under_circle(load_kn: float, depth_m: Number) -> Number:
    return load_kn / (np.pi * _WHEEL_RADIUS_M**2) * (1 - (depth_m / np.hypot(depth_m, _WHEEL_RADIUS_M)) ** 3)


def _beside_point(load_kn: float, distance_m: float, depth_m: Number) -> Number:
    depth_m2 = depth_m * depth_m
    reach_m2 = depth_m2 + distance_m**2  # powers of arrays are slow
    return 3 * load_kn / (2 * np.pi) * depth_m * depth_m2 / (reach_m2 * reach_m2 * np.sqrt(reach_m2))
