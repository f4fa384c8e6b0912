"""The probability of failure by Monte Carlo, with the distributions of table 2.3 of the COMSIMA report.

Every pipe gets the same seeded draws. So its result does not depend on the pipes beside it, and the difference
between two pipes is not blurred by chance.
"""

from __future__ import annotations

from functools import lru_cache, reduce
from math import log1p, nan, sqrt
from typing import NamedTuple

import numpy as np

from ...model.terms import Number
from ...model.text import Text
from .stresses import Situation, respond

# With fewer failures than this, or fewer survivals, only a bound is given.
LEAST_TO_RESOLVE = 10

_BLOCK = 10_000  # draws that are worked out at once
_Z_95 = 1.959964
_TAIL = 0.02


class Variable(NamedTuple):
    label: Text
    fields: tuple[str, ...]  # of a Situation
    variation: float
    is_lognormal: bool = False


VARIABLES = {
    "diameter": Variable(Text("Outer diameter"), ("outer_m",), 0.004),
    "wall": Variable(Text("Wall thickness"), ("wall_m",), 0.04),
    "cover": Variable(Text("Cover"), ("cover_m",), 0.1),
    "pressure": Variable(Text("Pressure"), ("pressure_mpa",), 0.1),
    "pipe_weight": Variable(Text("Weight of the pipe"), ("pipe_weight_kn_m3",), 0.04),
    "joint_spacing": Variable(Text("Joint spacing"), ("joint_spacing_m",), 0.1),
    "road_distance": Variable(Text("Distance to the road"), ("road_distance_m",), 0.1),
    "strength": Variable(Text("Strength"), ("long_strength_mpa", "short_strength_mpa"), 0.08),
    "groundwater": Variable(Text("Groundwater depth"), ("groundwater_depth_m",), 0.1),
    "dry_weight": Variable(Text("Dry unit weight"), ("dry_weight_kn_m3",), 0.08),
    "wet_weight": Variable(Text("Wet unit weight"), ("wet_weight_kn_m3",), 0.08),
    "soil_stiffness": Variable(Text("Stiffness of the soil"), (), 0.5, True),
    "settlement": Variable(Text("Differential settlement"), ("settlement_m",), 0.25, True),
    "settlement_distance": Variable(Text("Settlement distance"), ("settlement_distance_m",), 0.5, True),
}


class Estimate(NamedTuple):
    failures: int
    rotation_failures: int  # those in which only a joint gives way
    mean_utilisation: float
    drivers: tuple[float, ...]  # the share of each of VARIABLES; together 1


def estimate(places: tuple[Situation, ...], draws: int, seed: int) -> Estimate:
    """A draw fails if the stress or a joint's rotation passes its limit at any of `places`, which hold floats."""
    return _estimate(tuple(map(_to_three_digits, places)), draws, seed)


def _to_three_digits(place: Situation) -> Situation:
    """The draws vary both depths by a tenth, and pipes of one kind under one dike can then share them."""
    cover_m, water_m = (float(f"{depth_m:.3g}") for depth_m in (place.cover_m, place.groundwater_depth_m))
    return place._replace(cover_m=cover_m, groundwater_depth_m=water_m)


@lru_cache(maxsize=4096)
def _estimate(places: tuple[Situation, ...], draws: int, seed: int) -> Estimate:
    failures = rotation_failures = usable = worse_count = 0
    utilisation_sum, divide = 0.0, nan
    sum_of_all, sum_of_worse = np.zeros(len(VARIABLES)), np.zeros(len(VARIABLES))
    for block, start in enumerate(range(0, draws, _BLOCK)):
        normals = _draw_block(seed, block)[0][:, : draws - start]
        shares = [_shares_of_limits(place, seed, block, normals.shape[1]) for place in places]
        stress, rotation = (reduce(np.maximum, each) for each in zip(*shares))
        has_wall = np.isfinite(stress)
        demand = np.where(has_wall, np.maximum(stress, rotation), np.finfo(float).max)
        failures += int(np.sum(demand > 1))
        rotation_failures += int(np.sum((stress <= 1) & (rotation > 1)))
        utilisation_sum += stress[has_wall].sum()
        usable += int(has_wall.sum())

        # The drivers tell draws that fail from those that hold. Where either are rare, the nearest stand in for them.
        if block == 0:
            divide = np.clip(1.0, *np.quantile(demand, (_TAIL, 1 - _TAIL)))
        is_worse = demand >= divide
        worse_count += int(is_worse.sum())
        sum_of_worse += normals.compress(is_worse, axis=1).sum(axis=1)
        sum_of_all += normals.sum(axis=1)
    shift = (sum_of_worse - sum_of_all * worse_count / draws) ** 2
    drivers = shift / shift.sum() if shift.any() else shift
    return Estimate(failures, rotation_failures, utilisation_sum / usable if usable else nan, tuple(drivers.tolist()))


def confidence_interval(failures: Number, draws: int) -> tuple[Number, Number]:
    """Wilson's 95% interval, which also holds with no failures at all."""
    half = _Z_95 * np.sqrt(failures * (draws - failures) / draws + _Z_95**2 / 4)

    def lower(count: Number) -> Number:
        # In this form it is exactly 0 for a count of 0.
        return count**2 / draws / (count + _Z_95**2 / 2 + half)

    return lower(failures), 1 - lower(draws - failures)


@lru_cache(maxsize=40)  # pipes of one kind share the place beside the dike
def _shares_of_limits(place: Situation, seed: int, block: int, count: int) -> tuple[np.ndarray, np.ndarray]:
    factors = dict(zip(VARIABLES, _draw_block(seed, block)[1][:, :count]))
    varied = {
        field: getattr(place, field) * factors[name]
        for name, variable in VARIABLES.items()
        for field in variable.fields
    }
    with np.errstate(all="ignore"):
        response = respond(place._replace(**varied), spring_factor=factors["soil_stiffness"])
    return response.utilisation, response.rotation_deg / place.allowed_rotation_deg


@lru_cache(maxsize=10)
def _draw_block(seed: int, block: int) -> tuple[np.ndarray, np.ndarray]:
    """Standard normal draws, a row for each variable, and the factors with a mean of 1 that they stand for."""
    normals = np.random.default_rng([seed, block]).standard_normal((len(VARIABLES), _BLOCK))
    factors = np.empty_like(normals)
    for row, variable in enumerate(VARIABLES.values()):
        if variable.is_lognormal:
            log_variance = log1p(variable.variation**2)
            factors[row] = np.exp(sqrt(log_variance) * normals[row] - log_variance / 2)
        else:
            factors[row] = 1 + variable.variation * normals[row]
    return normals, factors
