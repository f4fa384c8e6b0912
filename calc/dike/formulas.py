"""The crater, the zone and the wall of NEN 3651, as the Lottum and Amsterdamse Bos reports print them."""

from __future__ import annotations

import numpy as np

from ..catalogue.constants import GRAVITY_M_S2
from ..model.terms import Number, constant

WALL_FROM_M8 = 1.0
SIMPLIFIED_BELOW_M8 = 40.0
SIMPLIFIED_BELOW_BAR = 10.0
LEAST_WALL_ANGLE_DEG = 30.0
HEAD_AT_HOLE = 0.67  # of the pump's greatest head
GAS_CRATER_LENGTH = 3.0  # over its width; four large ruptures had 1.4 to 2.8


def pressure_head(pressure_bar: Number, density_kg_m3: Number) -> Number:
    """H, in m of liquid."""
    return pressure_bar * 1e5 / (density_kg_m3 * GRAVITY_M_S2)


def pressure_measure(head_m: Number, inner_diameter_m: Number) -> Number:
    """H³·Di⁵, in m⁸."""
    return head_m**3 * inner_diameter_m**5


def crater_half_width(measure_m8: Number) -> Number:
    """R_B, in m, of a liquid pipe without pump data."""
    return 8 * measure_m8 ** (1 / 8)


def jet_power(flow_m3s: Number, head_m: Number, density_kg_m3: Number) -> Number:
    """P, in W. The Lottum report prints a lower one than it calculates with."""
    return density_kg_m3 * GRAVITY_M_S2 * flow_m3s * head_m


def discharge_coefficient(head_m: Number) -> Number:
    """μ. The parabola would rise again above 50 m and shrink the crater, so it is held there (derived)."""
    held_m = np.where(head_m > 50, 50.0, head_m)
    return 0.0002 * held_m**2 - 0.02 * held_m + 1


def pumped_crater_half_width(
    power_w: Number, coefficient: Number, inner_diameter_m: Number, density_kg_m3: Number
) -> Number:
    """R_B, in m, of a liquid pipe with pump data."""
    scale_w = density_kg_m3 * constant(GRAVITY_M_S2, "g", power_w) ** 1.5 * coefficient * inner_diameter_m**3.5
    return 7.8 * inner_diameter_m * (power_w / scale_w) ** 0.243


def crater_depth(outer_diameter_mm: Number, cover_m: Number) -> Number:
    """D_K, in m."""
    return 1.2 * (outer_diameter_mm / 1000 + cover_m)


def crater_reach(half_length_m: Number, half_width_m: Number, angle_deg: Number) -> Number:
    """How far the crater's ellipse extends towards the dike, in m, and no less than R_L (derived)."""
    angle = np.radians(angle_deg)
    return np.maximum(
        half_length_m, np.sqrt((half_length_m * np.sin(angle)) ** 2 + (half_width_m * np.cos(angle)) ** 2)
    )


def zone_width(height_m: Number, reach_m: Number) -> Number:
    """From the toe, in m."""
    return 4 * height_m + reach_m


def wall_width(measure_m8: Number) -> Number:
    """B, in m. The Lottum memo shows a cube root; its 9.0 m needs the eighth."""
    return 6 * measure_m8 ** (1 / 8)


def wall_length(width_m: Number, outer_diameter_mm: Number, angle_deg: Number) -> Number:
    """Along the dike, in m. Dividing by the sine of the crossing angle is derived."""
    return (width_m + outer_diameter_mm / 1000) / np.sin(np.radians(angle_deg))


def strength_test_pressure(design_pressure_bar: Number) -> Number:
    """In bar: at least 0.4 MPa."""
    return np.maximum(1.5 * design_pressure_bar, 4.0)


def tightness_test_pressure(design_pressure_bar: Number) -> Number:
    """In bar."""
    return 1.5 * design_pressure_bar


def rounded_up(least: Number) -> Number:
    """To two decimals, so that a required minimum is never shown too low."""
    return np.ceil(least * 100 - 1e-9) / 100


def estimated_gas_half_width(outer_diameter_mm: Number, cover_m: Number) -> Number:
    """R_B, in m, after Gasunie's model for a full-bore break, read second hand. It is not the norm's crater."""
    outer_m = outer_diameter_mm / 1000
    return 4.57 * (cover_m + outer_m / 2 + 3.44 * outer_m) / 2


def pressure_at_measure(measure_m8: Number, inner_diameter_m: Number, density_kg_m3: Number) -> Number:
    """The pressure, in bar, at which a pipe reaches this pressure measure."""
    return (measure_m8 / inner_diameter_m**5) ** (1 / 3) * density_kg_m3 * GRAVITY_M_S2 / 1e5
