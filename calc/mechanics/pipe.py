"""What every design check needs to know of the pipe, wherever it lies."""

from __future__ import annotations

from typing import NamedTuple

from ..catalogue.inputs.dike import IMPORTANCE_FACTOR
from ..catalogue.inputs.pipe import MATERIAL, MEDIUM_KIND, PRESSURE, TEMPERATURE_CHANGE
from ..catalogue.sources import derived_from
from ..model.assessment import Source
from ..model.sheet import Sheet
from ..model.terms import Number
from ..model.text import Text
from .section import Section, work_out_section


class Pipe(NamedTuple):
    section: Section
    is_steel: bool
    modulus_mpa: Number
    pressure_mpa: Number
    importance_factor: Number

    def basis(self, source: Source) -> Source:
        """The published calculations of whole crossings all have a smooth wall."""
        return derived_from(source) if self.section.is_corrugated else source


def work_out_pipe(sheet: Sheet) -> Pipe:
    sheet.heading(Text("Properties of the pipe"))
    is_steel = sheet.option(MATERIAL) == "steel"
    section = work_out_section(sheet)
    pressure = 0.0 if sheet.option(MEDIUM_KIND) == "none" else sheet.number(PRESSURE) / 10
    pressure = sheet.step("pressure.design_mpa", "p_d", Text("Design pressure"), pressure, "N/mm²")
    return Pipe(section, is_steel, material_property(sheet, "modulus_mpa"), pressure, _importance_factor(sheet))


def material_property(sheet: Sheet, name: str) -> Number:
    """A property from the catalogue or the user. Without it the current part is not assessed."""
    material = sheet.show(MATERIAL)
    reason = Text(
        "DikeCross has no published value for {material}: give the {label}, or choose another material.",
        material=material,
        label=sheet.label(f"pipe.{name}").in_sentence(),
    )
    return sheet.number(f"pipe.{name}", reason)


def strength_limit(sheet: Sheet) -> Number:
    """The allowed long-term stress, in N/mm², before the importance factor."""
    name = "yield_strength_mpa" if sheet.option(MATERIAL) == "steel" else "strength_mpa"
    return material_property(sheet, name) / material_property(sheet, "material_factor")


def work_out_thermal_stress(sheet: Sheet, pipe: Pipe) -> Number:
    stress = sheet.number(TEMPERATURE_CHANGE) * material_property(sheet, "expansion_per_k") * pipe.modulus_mpa
    return sheet.step("thermal_stress_mpa", "σ_ax", Text("Stress from the temperature change"), stress, "N/mm²")


def _importance_factor(sheet: Sheet) -> Number:
    if sheet.at_dike:
        return sheet.number(IMPORTANCE_FACTOR)
    sheet.assume(Text("The case has no dike, so the importance factor is 1 and no zone or wall is assessed."))
    return sheet.step("importance_factor", "S", Text("Importance factor"), 1.0, note=Text("The case has no dike."))
