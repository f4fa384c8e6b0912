"""The formulas of chapter 2 and appendix I of the COMSIMA report.

Lengths are in m, unit weights in kN/m³, line loads in kN/m; pressures, moduli, springs and stresses in N/mm².
"""

from __future__ import annotations

from functools import cache

import numpy as np

from ...model.terms import Number, plain
from .tables import WATER_KN_M3

# Table 2.1, for a load over 180° and a bed over 120°.
BOTTOM_MOMENT_COEFFICIENT = 0.138
DEFLECTION_FACTOR = 0.089

_LOG_STIFFNESS_RANGE = (np.log(1e-3), np.log(1e3))
_TABLE_STEPS = 1000


def second_moment(outer_m: Number, wall_m: Number) -> Number:
    """I, in m⁴."""
    return np.pi * (outer_m**4 - (outer_m - 2 * wall_m) ** 4) / 64


def pressure_stress(pressure_mpa: Number, radius_m: Number, wall_m: Number) -> Number:
    """σ_p around the ring, from the mean radius (2.4)."""
    return pressure_mpa * radius_m / wall_m


def soil_depth(cover_m: Number, outer_m: Number) -> Number:
    """The mean depth of the pipe's upper half (2.5.2)."""
    return cover_m + outer_m / 2 - np.pi * outer_m / 8


def soil_load(depth_m: Number, dry_depth_m: Number, dry_kn_m3: Number, wet_kn_m3: Number, outer_m: Number) -> Number:
    """Q_g, the neutral soil load (2.5.2)."""
    return (dry_depth_m * dry_kn_m3 + (depth_m - dry_depth_m) * (wet_kn_m3 - WATER_KN_M3)) * outer_m


def own_weight(outer_m: Number, wall_m: Number, pipe_kn_m3: Number, contents_kn_m3: Number) -> Number:
    """Q_eg, of the pipe and its contents (2.5.3)."""
    return np.pi * wall_m * (outer_m - wall_m) * pipe_kn_m3 + np.pi * (outer_m - 2 * wall_m) ** 2 / 4 * contents_kn_m3


def buoyancy(outer_m: Number, dry_height_m: Number) -> Number:
    """Q_o, upward, on a pipe of which `dry_height_m` stands above the groundwater (2.5.4)."""
    sector = outer_m**2 / 4 * (np.pi - np.arccos(1 - 2 * dry_height_m / outer_m))
    return WATER_KN_M3 * (sector + (outer_m / 2 - dry_height_m) * np.sqrt(dry_height_m * (outer_m - dry_height_m)))


def traffic_load(wheel_kn: Number, cover_m: Number, reach_m: Number, outer_m: Number) -> Number:
    """Q_v after Boussinesq, where `reach_m` is the straight distance from the wheel to the pipe's top (2.5.5)."""
    return 3 * wheel_kn * (cover_m / reach_m) ** 3 / (2 * (np.pi * reach_m**2)) * outer_m


def rerounding_factor(pressure_mpa: Number, radius_m: Number, wall_m: Number, modulus_mpa: Number) -> Number:
    """f_rr, with I_w = t³/12 (2.5.1)."""
    return 1 / (1 + 24 * DEFLECTION_FACTOR * pressure_mpa / modulus_mpa * (radius_m / wall_m) ** 3)


def ring_stress(load_kn_m: Number, radius_m: Number, wall_m: Number, rerounding: Number) -> Number:
    """σ_q at the bottom, with W_w = t²/6 (2.5.1)."""
    return rerounding * BOTTOM_MOMENT_COEFFICIENT * load_kn_m * radius_m / (wall_m**2 / 6) / 1000


def bearing_factor(friction_deg: Number) -> Number:
    """N_q (appendix I)."""
    return np.exp(np.pi * np.tan(np.radians(friction_deg))) * np.tan(np.radians(45 + friction_deg / 2)) ** 2


def weight_factor(bearing: Number, friction_deg: Number) -> Number:
    """N_γ (appendix I)."""
    return 1.8 * (bearing - 1) * np.tan(np.radians(friction_deg))


def uplift_factor(cover_m: Number, outer_m: Number, friction_deg: Number) -> Number:
    """N_v (appendix I), which would turn negative just below the surface."""
    return np.maximum(1 + cover_m / outer_m * np.tan(np.radians(friction_deg)) - np.pi * outer_m / (8 * cover_m), 0)


def upward_spring(dry_kn_m3: Number, outer_m: Number, uplift: Number, is_sandy: bool) -> Number:
    """K_u: the soil gives way after 1% of the cover if it is sandy, else after 10% (appendix I)."""
    return dry_kn_m3 * outer_m * uplift / (0.01 if is_sandy else 0.1) / 1000


def downward_spring(dry_kn_m3: Number, outer_m: Number, cover_m: Number, bearing: Number, weight: Number) -> Number:
    """K_d: the soil gives way after 10% of the diameter (appendix I)."""
    return dry_kn_m3 * (bearing * cover_m + 0.5 * weight * outer_m) / 0.1 / 1000


def rigidity(modulus_mpa: Number, second_moment_m4: Number, spring_mpa: Number, distance_m: Number) -> Number:
    """R_3: how stiff the pipe is against its soil, over the distance of the settlement (2.3)."""
    return modulus_mpa * second_moment_m4 / (spring_mpa * distance_m**4)


def settlement_stress(
    modulus_mpa: Number, moment_share: Number, settlement_m: Number, outer_m: Number, distance_m: Number
) -> Number:
    """σ_set along the pipe (2.3)."""
    return modulus_mpa * moment_share * np.exp(-0.5) / np.sqrt(8 * np.pi) * settlement_m * outer_m / distance_m**2


def joint_rotation(rotation_share: Number, settlement_m: Number, distance_m: Number) -> Number:
    """θ, in degrees (2.3)."""
    return rotation_share * settlement_m / distance_m * 180 / np.pi


def beam_stiffness(spring_mpa: Number, modulus_mpa: Number, second_moment_m4: Number) -> Number:
    """λ, in 1/m (2.6)."""
    return (spring_mpa / (4 * modulus_mpa * second_moment_m4)) ** 0.25


def wheel_moment_factor(relative_stiffness: Number) -> Number:
    """M/(Q_v·b²) of a beam on springs under a wheel at distance b, which depends on λ·b alone (2.6)."""
    low, high = _LOG_STIFFNESS_RANGE
    # NaN becomes the lowest place, and is handed on by the last factor.
    place = (np.fmin(np.fmax(np.log(plain(relative_stiffness)), low), high) - low) * (_TABLE_STEPS / (high - low))
    table, below = _wheel_moment_table(), np.minimum(place.astype(int), _TABLE_STEPS - 1)
    at_below = table.take(below)
    return (at_below + (place - below) * (table.take(below + 1) - at_below)) / plain(relative_stiffness)


@cache
def _wheel_moment_table() -> np.ndarray:
    """The report's integral times λ·b, integrated by parts so that nothing cancels for a slack pipe."""
    stiffness = np.exp(np.linspace(*_LOG_STIFFNESS_RANGE, _TABLE_STEPS + 1))[:, np.newaxis]
    log_along, width = np.linspace(-12, 6, 181, retstep=True)
    along = np.exp(log_along)
    load_slope = 5 * along * (1 + along**2) ** -3.5
    response = np.exp(-stiffness * along) * np.sin(stiffness * along) / (2 * stiffness)
    table: np.ndarray = (load_slope * response * along).sum(axis=1) * width
    return table


def bending_stress(moment_knm: Number, outer_m: Number, second_moment_m4: Number) -> Number:
    """σ along the pipe (2.6)."""
    return moment_knm * outer_m / (2 * second_moment_m4) / 1000


def von_mises(hoop_mpa: Number, axial_mpa: Number) -> Number:
    """σ_v of two stresses of opposite sign, given by their size (2.2). Bending puts both signs in the wall."""
    return np.sqrt(hoop_mpa**2 + hoop_mpa * axial_mpa + axial_mpa**2)
