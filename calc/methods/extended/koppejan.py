"""An estimate of the settlement under a raise: Koppejan's formula, with the load spread as in an elastic half-space."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil, inf, log10
from typing import NamedTuple

import numpy as np

from ...catalogue.constants import WATER_WEIGHT_KN_M3
from ...geometry.polyline import Array

FILL_WEIGHT_KN_M3 = 19.0
_DAYS = 10_000
_SLICE_M = 0.25
_LEAST_STRESS_KPA = 5.0  # the formula has no bound where nothing rests on the soil

# C′p and C′s, beyond the preconsolidation stress: the low values of NEN 9997-1 table 2.b, read second hand.
# A kind without a class takes its softest row.
_CONSTANTS = {
    "sand": (200, inf),
    "sand_medium": (600, inf),
    "sand_dense": (1000, inf),
    "loam": (25, 650),
    "loam_medium": (45, 1300),
    "loam_stiff": (70, 1900),
    "clay": (7, 80),
    "clay_medium": (15, 160),
    "clay_stiff": (25, 320),
    "sandy_clay": (10, 110),
    "sandy_clay_medium": (20, 240),
    "sandy_clay_stiff": (30, 400),
    "peat": (5, 20),
    "peat_preloaded": (7.5, 30),
}


class Layer(NamedTuple):
    top_m: float
    bottom_m: float
    kind: str
    wet_weight_kn_m3: float


def compressibility(kind: str) -> float:
    """1/C′p + log(t)/C′s, after 10,000 days."""
    primary, secondary = _CONSTANTS.get(kind) or _CONSTANTS[kind.rpartition("_")[0]]
    return 1 / primary + log10(_DAYS) / secondary


def settlement_m(
    distances_m: Array, raise_m: Array, ground_m: Array, pipe_m: Array, land_m: float, layers: Sequence[Layer]
) -> Array:
    """Of the layers under the pipe, at evenly spaced distances. The groundwater stands level with the land."""
    cuts = [
        np.linspace(layer.top_m, layer.bottom_m, ceil((layer.top_m - layer.bottom_m) / _SLICE_M) + 1)
        for layer in layers
    ]
    half_step_m = (distances_m[1] - distances_m[0]) / 2
    apart_m = 2 * half_step_m * np.arange(1 - len(distances_m), len(distances_m))
    # What lies on the first layer is the dike's body.
    above_m, total = layers[0].top_m, np.zeros(len(distances_m))
    stress_kpa = FILL_WEIGHT_KN_M3 * np.maximum(ground_m - above_m, 0.0)
    for layer, levels in zip(layers, cuts):
        for top_m, bottom_m in zip(levels, levels[1:]):
            middle_m = (top_m + bottom_m) / 2
            soil_m = np.maximum(np.minimum(ground_m, above_m) - middle_m, 0.0)
            stress_kpa, above_m = stress_kpa + layer.wet_weight_kn_m3 * soil_m, middle_m
            effective = np.maximum(stress_kpa - WATER_WEIGHT_KN_M3 * max(land_m - middle_m, 0.0), _LEAST_STRESS_KPA)
            depth_m = max(land_m - middle_m, 2 * half_step_m)
            spread = _strip_share(apart_m + half_step_m, depth_m) - _strip_share(apart_m - half_step_m, depth_m)
            added_kpa = FILL_WEIGHT_KN_M3 * np.convolve(raise_m, spread, "valid")
            thickness_m = np.clip(pipe_m - bottom_m, 0.0, top_m - bottom_m)
            total += thickness_m * compressibility(layer.kind) * np.log1p(added_kpa / effective)
    return total


def _strip_share(width_m: Array, depth_m: float) -> Array:
    """The stress under the edge of a strip, over the load on it."""
    angle = np.arctan(width_m / depth_m)
    return (angle + np.sin(2 * angle) / 2) / np.pi
