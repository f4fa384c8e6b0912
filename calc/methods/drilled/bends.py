"""The segments of a bore, and what a bend does to the pipe."""

from __future__ import annotations

from typing import NamedTuple

from ...mechanics.formulas import stiffness_ratio
from ...mechanics.pipe import Pipe
from ...mechanics.steel import MOMENT_FACTOR
from ...model.sheet import Sheet
from ...model.terms import Number
from ...model.text import Text
from . import formulas
from .paths import BEND_BEDDING, PLAN_LINE

# As the Flexwell report has it: the factor on the radius divides that on the moment.
STEEL_MOMENT_FACTOR = MOMENT_FACTOR / 1.1
_SURFACE_FACTOR, _HOLE_FACTOR = 1.1, 1.4


class Bend(NamedTuple):
    radius_m: float
    angle_deg: float
    bedding_n_mm3: float
    continues: bool = False  # the soil's reaction at its ends is counted in another segment

    @property
    def hardness(self) -> float:
        """For one pipe, the soil's reaction is in proportion to this."""
        return float(self.bedding_n_mm3**0.5 / self.radius_m)


class Segment(NamedTuple):
    length_m: float
    bend: Bend | None = None


def radius_step(sheet: Sheet, bend: Bend) -> Number:
    return sheet.step("radius_m", "R", Text("Radius of the bend"), bend.radius_m, "m", Text("Of this segment."))


def work_out_reaction(sheet: Sheet, pipe: Pipe, radius_m: Number, bedding_n_mm3: Number) -> tuple[Number, Number]:
    """λ and Q_r."""
    step, section = sheet.step, pipe.section
    note = Text("As given.")
    if sheet.has(PLAN_LINE) and not sheet.has(BEND_BEDDING):
        note = Text("Of the stiffest soil in the bend, with factors of 1.25 on the modulus and 1.6 on the result.")
    bedding = step("bedding_n_mm3", "k_v", Text("Bedding constant"), bedding_n_mm3, "N/mm³", note)
    ratio = stiffness_ratio(section.outer_mm, bedding, pipe.modulus_mpa, section.inertia_mm4)
    ratio = step("lambda_per_mm", "λ", Text("Stiffness ratio of soil and pipe"), ratio, "1/mm")
    reaction = formulas.bend_reaction(ratio, pipe.modulus_mpa, section.inertia_mm4, section.outer_mm, radius_m)
    return ratio, step("reaction_mpa", "Q_r", Text("Soil reaction in the bend"), reaction, "N/mm²")


def work_out_indirect_load(sheet: Sheet, pipe: Pipe, radius_m: Number, bedding_n_mm3: float) -> Number:
    """In N/mm."""
    _, reaction = work_out_reaction(sheet, pipe, radius_m, bedding_n_mm3)
    return sheet.step("indirect_load_n_mm", "Q_d", Text("Indirect load"), reaction * pipe.section.outer_mm, "N/mm")


def work_out_bending(sheet: Sheet, pipe: Pipe, radius_m: Number, in_hole: bool = True) -> Number:
    """In N/mm². For steel it is without `STEEL_MOMENT_FACTOR`; other materials have their factors in it."""
    section = pipe.section
    stress = formulas.bending_stress(pipe.modulus_mpa, section.inertia_mm4, section.section_modulus_mm3, radius_m)
    if not pipe.is_steel:
        stress = _HOLE_FACTOR * stress / 0.9 if in_hole else _SURFACE_FACTOR * stress
    return sheet.step("bending_mpa", "σ_bx", Text("Bending stress from the curve"), stress, "N/mm²")
