"""Needed and allowed mud pressure. The same functions serve all stations at once, and one station in a report."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.sources import FLEXWELL, derived_from
from ...mechanics.formulas import poisson_ratio_at_rest
from ...model.sheet import Sheet, Unassessable
from ...model.terms import Number
from ...model.text import Text
from . import formulas
from .flow import pressure_gradient
from .paths import MUD_VISCOSITY, MUD_YIELD_STRESS

MARGIN_KPA = 50.0
BALANCE_FACTOR = 1.1
WEIGHT_FACTOR = 1.1

MARGIN, BALANCE = Text("Mud pressure with its margin"), Text("Balance with the pore pressure")
FROM_LINE = Text("From the bore line.")
STAGE_NAMES = {"pilot": Text("pilot"), "reaming": Text("reaming"), "pull_back": Text("pull-back")}

Keep = Callable[..., Number]  # `Sheet.step`, or `unrecorded`


def unrecorded(key: str, symbol: str, label: Text, value: Number, *_: Any) -> Number:
    return value


def annulus_mm(sheet: Sheet, hole: str, core: str) -> tuple[float, float]:
    """The diameters at two paths, of which the second must fit in the first."""
    core_mm, hole_mm = sheet.option(core), sheet.option(hole)
    if hole_mm <= core_mm:
        reason = Text(
            "{hole} must be wider than the {core:g} mm that passes through it.", hole=sheet.label(hole), core=core_mm
        )
        raise Unassessable(reason, hole)
    return hole_mm, core_mm


def work_out_gradient(sheet: Sheet, stage: str, hole: str, core: str) -> Number:
    """The pressure, in kN/m² per m, that drives the mud between the diameters at two paths."""
    hole_mm, core_mm = annulus_mm(sheet, hole, core)
    path, stress = f"installation.mud.{stage}_flow_l_min", sheet.number(MUD_YIELD_STRESS)
    if sheet.has(path):
        flow_m3_s = sheet.option(path) * (1 - sheet.option(f"installation.mud.{stage}_loss")) / 60_000
        viscosity = sheet.option(MUD_VISCOSITY)
        gradient = pressure_gradient(hole_mm / 1000, core_mm / 1000, flow_m3_s, float(stress), viscosity) / 1000
        note = Text(
            "Exact Bingham flow of {flow:.0f} l/min between diameters of {hole:g} and {core:g} mm.",
            flow=60_000 * flow_m3_s,
            hole=hole_mm,
            core=core_mm,
        )
    else:
        sheet.assume_empty(path)
        gradient, note = 4 * stress / (sheet.number(hole) - sheet.number(core)), None
    label = Text("{label}, {part}", label=Text("Pressure loss per metre"), part=STAGE_NAMES[stage])
    return sheet.step(f"mud.{stage}.gradient_kpa_m", f"i_{stage.partition('_')[0]}", label, gradient, "kN/m³", note)


def soil_poisson_ratio(edition: int, is_sand: Number, friction_deg: Number) -> Number:
    if edition < 2020:
        return np.where(is_sand, 0.3, 0.4)
    return poisson_ratio_at_rest(friction_deg)


def at_stress(edition: int, modulus: Number, is_sand: Number, stress_kpa: Number) -> Number:
    """The 2020 edition takes the modulus at the neutral load: the weights times 1.1, less the uplift."""
    if edition < 2020:
        return modulus
    return formulas.modulus_at_stress(modulus, np.maximum(stress_kpa, 1.0), np.where(is_sand, 0.5, 0.8))


class DrainedSoil(NamedTuple):
    """Design values around the hole."""

    mean_kpa: Number
    pore_kpa: Number
    friction_deg: Number
    cohesion_kpa: Number
    shear_kpa: Number


def drained_limit(step: Keep, soil: DrainedSoil, hole_radius_m: Number, reach_m: Number, is_sand: bool) -> Number:
    """The allowed pressure, in kN/m², if the plastic zone may reach `reach_m` from the axis."""
    strength = soil.friction_deg, soil.cohesion_kpa
    start = formulas.yield_pressure(soil.mean_kpa, *strength)
    start = step("yield_kpa", "p′_f", Text("Pressure at which the soil yields"), start, "kN/m²")
    strain = step(
        "strain", "Q", Text("Strain at yield"), formulas.yield_strain(soil.mean_kpa, *strength, soil.shear_kpa)
    )
    if is_sand:
        reach_m = np.minimum(reach_m, formulas.sand_plastic_radius(hole_radius_m, strain))
    reach = step("plastic_radius_m", "R_p", Text("Allowed radius of the plastic zone"), reach_m, "m")
    greatest = formulas.drained_pressure(start, *strength, (hole_radius_m / reach) ** 2 + strain, soil.pore_kpa)
    return _lower_limit(step, greatest, formulas.drained_pressure(start, *strength, strain, soil.pore_kpa))


def undrained_limit(
    step: Keep, mean_kpa: Number, pore_kpa: Number, strength_kpa: Number, shear_kpa: Number, radius_ratio: Number
) -> Number:
    """The same in clay and peat, for a ratio R₀/R_p."""
    strain = step("strain", "Q", Text("Strain at yield"), strength_kpa / shear_kpa)
    greatest = formulas.undrained_pressure(mean_kpa, strength_kpa, radius_ratio**2 + strain, pore_kpa)
    return _lower_limit(step, greatest, formulas.undrained_pressure(mean_kpa, strength_kpa, strain, pore_kpa))


def _lower_limit(step: Keep, greatest_kpa: Number, limit_kpa: Number) -> Number:
    greatest = step("max_kpa", "p_max", Text("Pressure at that plastic radius"), greatest_kpa, "kN/m²")
    limit = step("limit_kpa", "p_lim", Text("Limit pressure"), limit_kpa, "kN/m²")
    return np.minimum(greatest, formulas.LIMIT_SHARE * limit)


def work_out_margin(sheet: Sheet, needed_kpa: Number, allowed_kpa: Number) -> tuple[Number, Number]:
    """The needed pressure with its margin, and the allowed one, in bar."""
    allowed = sheet.step("mud_allowed_bar", "p_allowed", Text("Allowed mud pressure"), allowed_kpa / 100, "bar")
    needed = sheet.step("mud_needed_bar", "p_min", Text("Needed mud pressure"), needed_kpa / 100, "bar")
    note = Text("The margin against a blow-out is 0.5 bar.")
    return sheet.step("mud_with_margin_bar", "p_margin", MARGIN, needed + MARGIN_KPA / 100, "bar", note), allowed


def ask_for_care(sheet: Sheet, key: str, places: list[Text], standing: bool = False) -> None:
    """Outside the safety zones too little margin is a measure, as in the IJmeer report."""
    text = Text(
        "The mud has too little margin against a blow-out {places}. Lower the flow there, and watch its pressure.",
        places=tuple(places),
    )
    sheet.measure(key, text, standing, where=bool(places))


def check_balance(sheet: Sheet, static_kpa: Number, pore_kpa: Number) -> None:
    """The mud at rest must keep the groundwater out of the hole."""
    needed = BALANCE_FACTOR * pore_kpa
    needed = sheet.step("mud_balance_kpa", "p_bal", Text("Pore pressure with its factor"), needed, "kN/m²")
    sheet.check("mud_balance", BALANCE, needed, static_kpa, "kN/m²", derived_from(FLEXWELL))
