"""The soil at one place: its properties on the safe side, its bedding constant and its bearing capacity."""

from __future__ import annotations

import numpy as np

from ..catalogue.soils import SOILS, SoilRow
from ..constants import WATER_WEIGHT_KN_M3
from ..inputs.declare import Origin
from ..model.sheet import Sheet
from ..model.terms import Number, constant, plain
from ..text import Text
from .formulas import SOIL_LOAD_FACTOR, stiffness_ratio
from .pipe import Pipe

_WIDTH_OVER_LENGTH = 0.1
_LEANING = Text(
    "Where it is safer than an assumed value of the soil, the kind's stiffest row is taken for the loads, "
    "and its softest for the resistance."
)


class Soil:
    """Reads the inputs under a path such as `installation.soil`. What the user left empty leans to the safe side."""

    def __init__(self, sheet: Sheet, path: str) -> None:
        self._sheet = sheet
        self._path = path
        self._kind = SOILS[sheet.option(f"{path}.kind")]
        # The default soil is one measured set, without a modulus, and has no softest or stiffest row.
        self._from_catalogue = sheet.origin(f"{path}.modulus_mpa") is Origin.ASSUMED or (
            sheet.origin(f"{path}.kind") is not Origin.ASSUMED
        )
        self.is_sand = self._kind.family == "sand"

    def has(self, name: str) -> bool:
        return self._sheet.has(f"{self._path}.{name}")

    def given(self, name: str) -> Number:
        return self._sheet.number(f"{self._path}.{name}")

    def for_loads(self, name: str) -> Number:
        return self._leaning(name, self._kind.stiffest, np.greater_equal)

    def for_resistance(self, name: str) -> Number:
        return self._leaning(name, self._kind.softest, np.less_equal)

    def _leaning(self, name: str, row: SoilRow, is_as_safe: np.ufunc) -> Number:
        """An assumed value that is safer than the row stays, such as the weight of a heavier layer above the pipe."""
        value, safe = self.given(name), getattr(row, name)
        if self._from_catalogue and safe is not None and self._sheet.origin(f"{self._path}.{name}") is Origin.ASSUMED:
            stays = is_as_safe(value, safe)
            self._sheet.assume(_LEANING, f"{self._path}.kind", where=np.logical_not(stays))
            return np.where(stays, value, float(safe))
        return value


def bedding_from_modulus(
    soil_modulus_mpa: Number,
    friction_angle_deg: Number,
    support_angle_deg: Number,
    outer_mm: Number,
    bending_stiffness_n_mm2: Number,
) -> Number:
    """k_v, in N/mm³, of a strip π/λ long and as wide as the supported arc. It is iterated with λ."""
    earth_pressure = 1 - np.sin(np.radians(friction_angle_deg))
    poisson_ratio = earth_pressure / (1 + earth_pressure)
    width_mm = np.radians(support_angle_deg) * outer_mm / 2
    bedding = soil_modulus_mpa / outer_mm
    for _ in range(12):  # each pass takes at least five sixths off the error
        length_mm = np.pi / stiffness_ratio(outer_mm, bedding, 1.0, bending_stiffness_n_mm2)
        shape_factor = np.interp(np.log(length_mm / width_mm), np.log([3.66, 13.7]), [0.86, 0.65])
        bedding = soil_modulus_mpa / (shape_factor * (1 - poisson_ratio**2) * np.sqrt(length_mm * width_mm))
    return bedding


def work_out_bedding(sheet: Sheet, pipe: Pipe, soil: Soil, support_angle_deg: Number) -> Number:
    """The mean bedding constant: as given, or else from the soil's modulus."""
    if soil.has("bedding_mean_n_mm3"):
        return soil.given("bedding_mean_n_mm3")
    inputs = (soil.for_loads("modulus_mpa"), soil.for_resistance("friction_angle_deg"), support_angle_deg)
    stiffness = pipe.modulus_mpa * pipe.section.inertia_mm4
    bedding = bedding_from_modulus(*plain((*inputs, pipe.section.outer_mm, stiffness)))
    note = Text("From the soil modulus, for a strip π/λ long and as wide as the supported arc; iterated with λ.")
    return sheet.step("soil.bedding_mean_n_mm3", "k_v", Text("Mean bedding constant"), bedding, "N/mm³", note)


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
    n_q = np.exp(np.pi * np.tan(friction)) * np.tan(np.pi / 4 + friction / 2) ** 2
    n_q = step("bearing.n_q", "N_q", Text("Bearing factor for overburden"), n_q)
    n_y = step("bearing.n_y", "N_γ", Text("Bearing factor for weight"), 1.5 * (n_q - 1) * np.tan(friction))
    d_q = 1 + 2 * np.tan(friction) * (1 - np.sin(friction)) ** 2 * embedment
    d_q = step("bearing.depth_factor", "d_q", Text("Depth factor"), d_q)
    s_q = step("bearing.shape_factor", "S_q", Text("Shape factor"), 1 + _WIDTH_OVER_LENGTH * np.sin(friction))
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
