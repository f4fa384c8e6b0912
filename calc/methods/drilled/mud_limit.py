"""The mud pressure that layered soil allows along a bore line."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...geometry.polyline import Array
from ...mechanics.formulas import SOIL_LOAD_FACTOR
from ...model.terms import Number
from ...model.text import Text
from . import formulas, mud
from .strata import Strata

# The Flexwell report's contingency factors.
_STRENGTH_FACTOR, _FRICTION_FACTOR, _MODULUS_FACTOR = 1.4, 1.1, 1.25
_MEAN_OVER_VERTICAL = 0.75

# The limits that are worked out side by side, each with the mark that its symbols get.
_SOILS = {
    "cohesive": (Text("cohesive soil"), "c"),
    "sand": (Text("sand"), "s"),
    "covered_sand": (Text("sand up to the cohesive layer"), "u"),
}


class SoilAround(NamedTuple):
    """The soil around the hole, at all stations or at one. Stiffness is at 100 kPa; strength has no factor yet."""

    depth_m: Number
    stress_kpa: Number
    load_kpa: Number  # the neutral load
    pore_kpa: Number
    sand_above_m: Number  # up to the first cohesive layer: 0 in such a layer, infinite if there is none
    friction_deg: Number
    cohesion_kpa: Number
    sand_shear_kpa: Number
    strength_kpa: Number
    clay_shear_kpa: Number


def soil_around(strata: Strata, axis_m: Array, radius_m: float, edition: int) -> SoilAround:
    soil, cohesive = strata.table.for_resistance, strata.is_cohesive
    depth_m = strata.ground_m - axis_m
    weight = strata.weight_above(axis_m, soil)
    total = weight / mud.WEIGHT_FACTOR + strata.standing_water_kpa
    pore = np.minimum(strata.pore_pressure(axis_m), total)  # light peat can hold no more than its weight
    poisson = mud.soil_poisson_ratio(edition, ~cohesive, soil.friction_angle_deg)
    poisson = np.where(np.isnan(strata.table.poisson_ratio), poisson, strata.table.poisson_ratio)
    shear = formulas.shear_modulus(soil.modulus_mpa, poisson)

    # The cohesive layers that the hole touches, or else the first one above it.
    tops, bottoms = strata.tops_m - axis_m[:, None], strata.bottoms_m - axis_m[:, None]
    gaps = np.where(cohesive & (tops > np.maximum(bottoms, -radius_m)), np.maximum(bottoms, 0.0), np.inf)
    sand_above_m = gaps.min(axis=1)
    nearest = np.isfinite(gaps) & (gaps <= np.maximum(sand_above_m, radius_m)[:, None])
    # In a plastic zone a ring of soil resists in proportion to dr/r, so weak soil further up counts with that weight.
    reach_m = np.maximum(depth_m / 2, radius_m)[:, None]
    shares = cohesive * np.log(np.clip(tops, radius_m, reach_m) / np.clip(bottoms, radius_m, reach_m))

    def weakest(values: Array) -> Array:
        mean = shares @ np.where(cohesive, values, 0.0) / shares.sum(axis=1)
        return np.fmin(np.where(nearest, values, np.inf).min(axis=1), mean)

    layer = strata.layer_at(axis_m)
    return SoilAround(
        depth_m,
        total - pore,
        SOIL_LOAD_FACTOR * weight + strata.standing_water_kpa - strata.pore_pressure(axis_m),
        pore,
        sand_above_m,
        soil.friction_angle_deg[layer],
        soil.cohesion_kpa[layer],
        shear[layer],
        weakest(soil.undrained_strength_kpa),
        weakest(shear),
    )


def allowed_pressure(step: mud.Keep, around: SoilAround, radius_m: float, edition: int) -> Number:
    """In kN/m². Just under a cohesive layer the sand holds no less than that layer does."""

    def part(prefix: str) -> mud.Keep:
        soil, mark = _SOILS[prefix]

        def marked(key: str, symbol: str, label: Text, *rest: Any) -> Number:
            if key not in ("allowed_kpa", "thickness_m"):  # those name their soil already
                symbol = f"{symbol}{',' if '_' in symbol else '_'}{mark}"
                label = Text("{label}, {part}", label=label, part=soil)
            return step(f"{prefix}.{key}", symbol, label, *rest)

        return marked

    def shear(step: mud.Keep, modulus_kpa: Number, is_sand: bool, note: Text) -> Number:
        modulus = step("shear_100_kpa", "G_100", Text("Shear modulus at 100 kPa"), modulus_kpa, "kN/m²", note)
        modulus = mud.at_stress(edition, modulus, is_sand, load) / _MODULUS_FACTOR
        return step("shear_kpa", "G", Text("Shear modulus"), modulus, "kN/m²")

    radius = step(
        "hole_radius_m",
        "R_0",
        Text("Radius of the hole"),
        radius_m,
        "m",
        Text("Half the diameter of the hole of this stage."),
    )
    depth = step("depth_m", "h_axis", Text("Depth of the axis"), around.depth_m, "m", mud.FROM_LINE)
    note = Text("From the weights of the layers, divided by 1.1.")
    stress = step("vertical_kpa", "σ′_v", Text("Effective vertical stress"), around.stress_kpa, "kN/m²", note)
    load = around.load_kpa
    if edition >= 2020:
        note = Text("From the weights of the layers, times 1.1.")
        load = step("neutral_kpa", "q_n", Text("Neutral soil pressure"), load, "kN/m²", note)
    mean = step("mean_kpa", "σ′_0", Text("Mean effective stress"), _MEAN_OVER_VERTICAL * stress, "kN/m²")
    pore = step(
        "pore_kpa",
        "u",
        Text("Pore pressure"),
        around.pore_kpa,
        "kN/m²",
        Text("At the axis, from the groundwater or the head in the layer."),
    )
    in_sand, is_covered = around.sand_above_m > 0, np.isfinite(around.sand_above_m)
    undrained: Number = np.nan
    drained: Number = np.nan

    if np.any(is_covered):
        clay = part("cohesive")
        note = Text("The lower of the nearest cohesive layer and the mean over the plastic zone.")
        strength = clay("strength_kpa", "c_u", Text("Undrained strength"), around.strength_kpa, "kN/m²", note)
        strength = clay("design_strength_kpa", "c_u,d", Text("Design strength"), strength / _STRENGTH_FACTOR, "kN/m²")
        stiffness = shear(clay, around.clay_shear_kpa, False, note)
        undrained = mud.undrained_limit(clay, mean, pore, strength, stiffness, radius / (depth / 2))
        undrained = clay("allowed_kpa", "p_clay", Text("Pressure that the cohesive soil holds"), undrained, "kN/m²")

    if np.any(in_sand):
        sand = part("sand")
        friction = np.degrees(np.arctan(np.tan(np.radians(around.friction_deg)) / _FRICTION_FACTOR))
        friction = sand("friction_deg", "φ_d", Text("Design friction angle"), friction, "°", Text("tan φ over 1.1."))
        cohesion = around.cohesion_kpa / _STRENGTH_FACTOR
        cohesion = sand("cohesion_kpa", "c_d", Text("Design cohesion"), cohesion, "kN/m²", Text("c′ over 1.4."))
        soil = mud.DrainedSoil(
            mean,
            pore,
            friction,
            cohesion,
            shear(sand, around.sand_shear_kpa, True, Text("E/(2 (1 + ν)) of the layer at the axis.")),
        )
        drained = mud.drained_limit(sand, soil, radius, depth / 2, True)
        drained = sand("allowed_kpa", "p_sand", Text("Pressure that the sand holds"), drained, "kN/m²")
        if np.any(is_covered):
            thin = part("covered_sand")
            above = thin(
                "thickness_m",
                "H_sand",
                Text("Sand up to the cohesive layer"),
                around.sand_above_m,
                "m",
                Text("From the axis."),
            )
            limited = mud.drained_limit(thin, soil, radius, above / 2, True)
            limited = thin("allowed_kpa", "p_cover", Text("Pressure that this sand alone holds"), limited, "kN/m²")
            drained = np.where(is_covered, np.minimum(drained, np.maximum(limited, undrained)), drained)
    return np.where(in_sand, drained, undrained)
