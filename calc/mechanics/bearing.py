"""The bearing capacity of the soil under the pipe."""

from __future__ import annotations

import numpy as np

from ..catalogue.constants import WATER_WEIGHT_KN_M3
from ..model.sheet import Sheet
from ..model.terms import Number, constant
from ..model.text import Text
from .formulas import SOIL_LOAD_FACTOR
from .soil import Soil

_WIDTH_OVER_LENGTH = 0.1


def overburden_factor(friction_rad: Number) -> Number:
    """N_q."""
    return np.exp(np.pi * np.tan(friction_rad)) * np.tan(np.pi / 4 + friction_rad / 2) ** 2


def weight_factor(n_q: Number, friction_rad: Number) -> Number:
    """N_γ."""
    return 1.5 * (n_q - 1) * np.tan(friction_rad)


def drained_depth_factor(friction_rad: Number, embedment: Number) -> Number:
    """d_q, for an `embedment` of arctan(z/D)."""
    return 1 + 2 * np.tan(friction_rad) * (1 - np.sin(friction_rad)) ** 2 * embedment


def drained_shape_factor(friction_rad: Number) -> Number:
    """S_q."""
    return 1 + _WIDTH_OVER_LENGTH * np.sin(friction_rad)


def work_out_bearing_capacity(
    sheet: Sheet, soil: Soil, outer_mm: Number, cover_m: Number, dry_cover_m: Number
) -> Number:
    """In N/mm of pipe: undrained as in the Lottum report, or drained as in the Amsterdamse Bos report."""
    depth = sheet.step("bearing.depth_m", "z", Text("Depth of the pipe's axis"), cover_m + outer_mm / 2000, "m")
    embedment = np.arctan(depth / (outer_mm / 1000))
    if not soil.is_sand and soil.has("undrained_strength_kpa"):
        depth_factor = sheet.step("bearing.depth_factor", "d_c", Text("Depth factor"), 0.4 * embedment)
        shape_factor = constant(0.2 * _WIDTH_OVER_LENGTH, "S_c", depth)
        strength = soil.for_resistance("undrained_strength_kpa")
        pressure = 0.85 * strength * (constant(np.pi, "π", depth) + 2) * (1 + shape_factor + depth_factor)
    else:
        pressure = _drained_pressure(sheet, soil, outer_mm, cover_m, dry_cover_m, depth, embedment)
    pressure = sheet.step("bearing.pressure_kpa", "P_we", Text("Bearing capacity"), pressure, "kN/m²")
    capacity = pressure * outer_mm / 1000
    return sheet.step("bearing.capacity_n_mm", "Q_we", Text("Bearing capacity under the pipe"), capacity, "N/mm")


def _drained_pressure(
    sheet: Sheet, soil: Soil, outer_mm: Number, cover_m: Number, dry_cover_m: Number, depth_m: Number, embedment: Number
) -> Number:
    friction = np.radians(soil.for_resistance("friction_angle_deg"))
    submerged = SOIL_LOAD_FACTOR * soil.for_resistance("wet_weight_kn_m3") - WATER_WEIGHT_KN_M3
    overburden = SOIL_LOAD_FACTOR * soil.for_resistance("dry_weight_kn_m3") * dry_cover_m
    overburden = overburden + submerged * (cover_m - dry_cover_m)
    step = sheet.step
    overburden = step("bearing.overburden_kpa", "q", Text("Soil pressure beside the pipe"), overburden, "kN/m²")
    n_q = step("bearing.n_q", "N_q", Text("Bearing factor for overburden"), overburden_factor(friction))
    n_y = step("bearing.n_y", "N_γ", Text("Bearing factor for weight"), weight_factor(n_q, friction))
    d_q = step("bearing.depth_factor", "d_q", Text("Depth factor"), drained_depth_factor(friction, embedment))
    s_q = step("bearing.shape_factor", "S_q", Text("Shape factor"), drained_shape_factor(friction))
    weight = (overburden + submerged * outer_mm / 2000) / depth_m
    weight = step("bearing.weight_kn_m3", "γ′", Text("Mean effective unit weight"), weight, "kN/m³")
    attraction = soil.for_resistance("cohesion_kpa") / np.tan(friction)
    from_weight = 0.5 * weight * outer_mm / 1000 * n_y * (1 - 0.4 * _WIDTH_OVER_LENGTH)
    return 0.95 * (from_weight + s_q * n_q * d_q * (overburden + attraction) - attraction)


def warn_if_bearing_is_exceeded(sheet: Sheet, load_n_mm: Number, capacity_n_mm: Number) -> None:
    text = Text(
        "The loads exceed the soil's bearing capacity. The norm then reduces the indirect load; DikeCross does not."
    )
    sheet.warn(text, where=load_n_mm > capacity_n_mm)
