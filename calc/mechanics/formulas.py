"""The ring and its loads, as appendix 6 of the Lottum report prints them. Lengths of the pipe are in mm."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..catalogue.constants import WATER_WEIGHT_KN_M3
from ..model.terms import Number, plain

SOIL_LOAD_FACTOR = 1.1
MARSTON_FACTOR = 0.3

# Load angle 180°. The rows for 70° and 120° are printed in the reports; the others are from thin-ring theory.
_RING_TABLE = np.array(
    [
        (30, 0.234, 0.179, 0.113, 0.071),
        (60, 0.189, 0.134, 0.105, 0.064),
        (70, 0.178, 0.122, 0.102, 0.061),
        (90, 0.157, 0.102, 0.097, 0.055),
        (120, 0.138, 0.083, 0.089, 0.048),
        (180, 0.125, 0.070, 0.083, 0.042),
    ]
)
PRINTED_SUPPORT_ANGLES_DEG = (70.0, 120.0)


class RingCoefficients(NamedTuple):
    moment: Number
    indirect_moment: Number
    deflection: Number
    indirect_deflection: Number


def ring_coefficients(support_angle_deg: Number) -> RingCoefficients:
    angles, *columns = _RING_TABLE.T
    return RingCoefficients(*(np.interp(plain(support_angle_deg), angles, column) for column in columns))


def earth_pressure_ratio(friction_deg: Number) -> Number:
    """K, at rest."""
    return 1 - np.sin(np.radians(friction_deg))


def poisson_ratio_at_rest(friction_deg: Number) -> Number:
    """ν of a soil that gives that K."""
    ratio = earth_pressure_ratio(friction_deg)
    return ratio / (1 + ratio)


def side_supported_moment_coefficient(coefficient: Number, friction_angle_deg: Number) -> Number:
    return coefficient - 0.143 * earth_pressure_ratio(friction_angle_deg) * 0.866


def pressure_hoop_stress(pressure_mpa: Number, outer_mm: Number, inner_mm: Number, wall_mm: Number) -> Number:
    """σ_p, in N/mm². A pipe whose mean diameter is at most 20 walls counts as thick-walled."""
    thick = (outer_mm**2 + inner_mm**2) / (outer_mm**2 - inner_mm**2) * pressure_mpa
    return np.where(outer_mm - wall_mm <= 20 * wall_mm, thick, pressure_mpa * (outer_mm - wall_mm) / (2 * wall_mm))


def rerounding_factor(
    pressure_mpa: Number, mean_radius_mm: Number, coefficient: Number, modulus_mpa: Number, wall_inertia: Number
) -> Number:
    """f_rr: how much the pressure pushes an oval pipe round again."""
    return 1 / (1 + 2 * pressure_mpa * mean_radius_mm**3 * coefficient / (modulus_mpa * wall_inertia))


def neutral_pressure(dry_weight: Number, dry_cover_m: Number, wet_weight: Number, wet_cover_m: Number) -> Number:
    """q_n, in kN/m², from unit weights in kN/m³."""
    total = SOIL_LOAD_FACTOR * dry_weight * dry_cover_m + SOIL_LOAD_FACTOR * wet_weight * wet_cover_m
    return total - WATER_WEIGHT_KN_M3 * wet_cover_m


def passive_pressure(neutral_kpa: Number, cover_m: Number, outer_mm: Number) -> Number:
    """q_p, in kN/m²."""
    return neutral_kpa * (1 + MARSTON_FACTOR * cover_m / (outer_mm / 1000))


def line_load(pressure_kpa: Number, outer_mm: Number) -> Number:
    """In N/mm of pipe."""
    return pressure_kpa * outer_mm / 1000


def stiffness_ratio(outer_mm: Number, bedding_n_mm3: Number, modulus_mpa: Number, inertia_mm4: Number) -> Number:
    """λ, in 1/mm."""
    return (outer_mm * bedding_n_mm3 / (4 * modulus_mpa * inertia_mm4)) ** 0.25


def ring_stiffness(modulus_mpa: Number, wall_inertia: Number, mean_diameter_mm: Number) -> Number:
    """S_N, in kN/m²."""
    return 1000 * modulus_mpa * wall_inertia / mean_diameter_mm**3


def implosion_pressure(
    safety_factor: float, poisson_ratio: Number, modulus_mpa: Number, wall_inertia: Number, mean_diameter_mm: Number
) -> Number:
    """p_o, in N/mm²."""
    return 24 * modulus_mpa * wall_inertia / (safety_factor * (1 - poisson_ratio**2) * mean_diameter_mm**3)


def deflection(
    direct_n_mm: Number,
    side_n_mm: Number,
    indirect_n_mm: Number,
    mean_radius_mm: Number,
    modulus_mpa: Number,
    wall_inertia: Number,
) -> Number:
    """δ_y, in mm. The reports use these coefficients at every support angle."""
    load = 0.089 * direct_n_mm - 0.083 * side_n_mm + 0.048 * indirect_n_mm
    return load * mean_radius_mm**3 / (modulus_mpa * wall_inertia)


def von_mises(axial_mpa: Number, hoop_mpa: Number) -> Number:
    return np.sqrt(axial_mpa**2 + hoop_mpa**2 - axial_mpa * hoop_mpa)
