"""What every design check needs to know of the pipe, wherever it lies."""

from __future__ import annotations

from typing import NamedTuple

from ..catalogue.inputs.dike import IMPORTANCE_FACTOR
from ..catalogue.inputs.pipe import MATERIAL, MEDIUM_KIND, PRESSURE, TEMPERATURE_CHANGE
from ..catalogue.sources import FLEXWELL, derived_from
from ..model.assessment import Source
from ..model.sheet import Sheet
from ..model.terms import Number
from ..model.text import Text
from .section import Section, work_out_section

_PUBLISHED_MATERIALS = ("PE100", "ductile_iron")


class Pipe(NamedTuple):
    section: Section
    is_steel: bool
    modulus_mpa: Number
    pressure_mpa: Number
    importance_factor: Number
    has_published_values: bool = True

    def basis(self, source: Source) -> Source:
        """The published calculations all have a smooth wall, of PE100 or ductile iron; Flexwell's is of steel."""
        same_material = source.reference == FLEXWELL.reference if self.is_steel else self.has_published_values
        return source if same_material and not self.section.is_corrugated else derived_from(source)


def work_out_pipe(sheet: Sheet) -> Pipe:
    sheet.heading(Text("Properties of the pipe"))
    is_steel = sheet.option(MATERIAL) == "steel"
    section = work_out_section(sheet)
    pressure = 0.0 if sheet.option(MEDIUM_KIND) == "none" else sheet.number(PRESSURE) / 10
    pressure = sheet.step("pressure.design_mpa", "p_d", Text("Design pressure"), pressure, "N/mm²")
    modulus, is_published = material_property(sheet, "modulus_mpa"), sheet.option(MATERIAL) in _PUBLISHED_MATERIALS
    return Pipe(section, is_steel, modulus, pressure, _importance_factor(sheet), is_published)


def material_property(sheet: Sheet, name: str) -> Number:
    """A property from the catalogue or the user. Without it the current part is not assessed."""
    if sheet.option(MATERIAL) and sheet.has(f"pipe.{name}"):
        return sheet.number(f"pipe.{name}")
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
