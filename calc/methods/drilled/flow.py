"""Laminar flow of a Bingham fluid through the annulus of a bore, solved exactly."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from math import log, pi

_HALVINGS = 30


@lru_cache(maxsize=256)
def pressure_gradient(
    hole_m: float, core_m: float, flow_m3_s: float, yield_stress_pa: float, viscosity_pa_s: float
) -> float:
    """In Pa/m, between two diameters. Without flow it is 4 τ/(D_hole − D_core)."""
    inner, outer = core_m / 2, hole_m / 2

    def shortfall(plug_m: float) -> float:
        return flow_m3_s - yield_stress_pa / viscosity_pa_s * _unit_flow(inner, outer, plug_m)

    return 2 * yield_stress_pa / _root(shortfall, 0.0, outer - inner)


def _unit_flow(inner: float, outer: float, plug: float) -> float:
    """The flow at τ/μ = 1 when a ring of width `plug` moves as a solid. The shear stress is τ (r − r₁r₂/r)/plug."""

    def sheared(start: float, end: float, product: float, sign: float) -> tuple[float, float]:
        """The integrals of the shear rate, and of r² times it, across one of the two sheared rings."""
        speed = ((end**2 - start**2) / 2 - product * log(end / start)) / plug - sign * (end - start)
        moment = ((end**4 - start**4) / 4 - product * (end**2 - start**2) / 2) / plug - sign * (end**3 - start**3) / 3
        return speed, moment

    def across(first: float, which: int) -> float:
        product = first * (first + plug)
        return sheared(inner, first, product, -1)[which] + sheared(first + plug, outer, product, 1)[which]

    # The plug lies where both rings give it the same speed.
    return pi * across(_root(lambda first: -across(first, 0), inner, outer - plug), 1)


def _root(rising: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2
