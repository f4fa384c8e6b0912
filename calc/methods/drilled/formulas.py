"""Pull-back and mud pressure as the IJmeer report prints them, with the additions of the Flexwell report."""

from __future__ import annotations

import numpy as np

from ...model.terms import Number

MUD_FRICTION_MPA = 0.00005
WALL_FRICTION = 0.2
SAND_STRAIN = 0.05
LIMIT_SHARE = 0.9


def surface_force(factor: Number, length_m: Number, weight_n_mm: Number, friction: Number) -> Number:
    """T1, in N."""
    return factor * 1000 * length_m * weight_n_mm * friction


def hole_force(factor: Number, length_m: Number, outer_mm: Number, effective_weight_n_mm: Number) -> Number:
    """T2 and T3a, in N."""
    return factor * 1000 * length_m * (np.pi * outer_mm * MUD_FRICTION_MPA + effective_weight_n_mm * WALL_FRICTION)


def bend_reaction(
    ratio_per_mm: Number, modulus_mpa: Number, inertia_mm4: Number, outer_mm: Number, radius_m: Number
) -> Number:
    """Q_r, in N/mm²: the soil's reaction at the ends of a bend, whose radius may turn out 10% smaller."""
    return 0.322 * ratio_per_mm**2 * modulus_mpa * inertia_mm4 / (outer_mm * 0.9 * 1000 * radius_m)


def reaction_force(factor: Number, reaction_mpa: Number, outer_mm: Number, ratio_per_mm: Number) -> Number:
    """T3b, in N."""
    return factor * 4 * (reaction_mpa / 2) * outer_mm * (np.pi / ratio_per_mm) * WALL_FRICTION


def capstan_force(factor: Number, tension_n: Number, angle_deg: Number) -> Number:
    """T3c, in N, in a bend that turns by `angle_deg`."""
    return factor * 2 * tension_n * np.sin(np.radians(angle_deg / 2)) * WALL_FRICTION


def bending_stress(modulus_mpa: Number, inertia_mm4: Number, section_modulus_mm3: Number, radius_m: Number) -> Number:
    """In N/mm², without a factor."""
    return modulus_mpa * inertia_mm4 / (1000 * radius_m * section_modulus_mm3)


def modulus_at_stress(modulus_mpa: Number, stress_kpa: Number, power: Number) -> Number:
    """E at another stress than 100 kPa, as the 2020 edition takes it."""
    return modulus_mpa * (stress_kpa / 100) ** power


def shear_modulus(modulus_mpa: Number, poisson_ratio: Number) -> Number:
    """G, in kN/m²."""
    return 1000 * modulus_mpa / (2 * (1 + poisson_ratio))


def yield_pressure(mean_kpa: Number, friction_deg: Number, cohesion_kpa: Number) -> Number:
    """p′_f, in kN/m²: where the wall of the hole starts to yield."""
    return mean_kpa * (1 + np.sin(np.radians(friction_deg))) + cohesion_kpa * np.cos(np.radians(friction_deg))


def yield_strain(mean_kpa: Number, friction_deg: Number, cohesion_kpa: Number, shear_kpa: Number) -> Number:
    """Q."""
    return (mean_kpa * np.sin(np.radians(friction_deg)) + cohesion_kpa * np.cos(np.radians(friction_deg))) / shear_kpa


def sand_plastic_radius(hole_radius_m: Number, strain: Number) -> Number:
    """The R_p, in m, at which the wall of a hole in sand reaches its greatest strain."""
    return hole_radius_m * np.sqrt(2 * SAND_STRAIN / strain)


def drained_pressure(
    yield_kpa: Number, friction_deg: Number, cohesion_kpa: Number, expansion: Number, pore_kpa: Number
) -> Number:
    """p_max with `expansion` = (R₀/R_p)² + Q, or p_lim with Q alone; in kN/m². Never below the yield pressure."""
    sine = np.sin(np.radians(friction_deg))
    attraction = cohesion_kpa / np.tan(np.radians(friction_deg))
    return (yield_kpa + attraction) * np.minimum(expansion, 1) ** (-sine / (1 + sine)) - attraction + pore_kpa


def undrained_pressure(mean_kpa: Number, strength_kpa: Number, expansion: Number, pore_kpa: Number) -> Number:
    """The same for clay and peat, with c_u/G for Q (derived)."""
    return mean_kpa + strength_kpa * (1 - np.log(np.minimum(expansion, 1))) + pore_kpa
