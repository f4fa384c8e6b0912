"""The stress checks of a pipe in service. Steel takes load combinations; other materials one stress at a time."""

from __future__ import annotations

from typing import NamedTuple

from ..catalogue.inputs.pipe import TEST_PRESSURE
from ..catalogue.sources import FLEXWELL, derived_from
from ..model.assessment import Source
from ..model.sheet import Sheet
from ..model.terms import Number
from ..model.text import Text
from . import formulas, steel
from .formulas import RingCoefficients
from .pipe import Pipe, material_property, strength_limit, work_out_thermal_stress
from .ring import rerounding

_PRESSURE, _HOOP, _AXIAL = Text("Stress from pressure"), Text("Hoop stress"), Text("Axial stress")


class Actions(NamedTuple):
    """What acts on the pipe at one place, in one period. The soil load includes its factor of 1.1."""

    soil_n_mm: Number
    traffic_n_mm: Number
    indirect_n_mm: Number
    bending_mpa: Number


def check_pressure(sheet: Sheet, pipe: Pipe, source: Source) -> None:
    """Call this once, before `check_stresses` and outside `sheet.at`."""
    sheet.heading(Text("Internal pressure"))
    if pipe.is_steel:
        steel.check_pressure(sheet, pipe, FLEXWELL)
        return
    section = pipe.section
    stress = formulas.pressure_hoop_stress(pipe.pressure_mpa, section.outer_mm, section.inner_mm, section.wall_mm)
    stress = sheet.step("pressure.hoop_stress_mpa", "σ_p", _PRESSURE, stress, "N/mm²")
    with sheet.part("pressure", _PRESSURE):
        allowed = sheet.step(
            "allowed_stress_mpa", "σ_max", Text("Allowed stress"), _allowed_stress(sheet, pipe), "N/mm²"
        )
        sheet.check("pressure", _PRESSURE, stress, allowed, "N/mm²", pipe.basis(source))
    if sheet.has(TEST_PRESSURE):
        sheet.warn(Text("The stress from the test pressure is checked for steel only."))


def check_stresses(
    sheet: Sheet, pipe: Pipe, ring: RingCoefficients, actions: Actions, source: Source, axial: bool = True
) -> None:
    if pipe.is_steel:
        with sheet.part("steel", Text("Combined stress")):
            steel.check_in_service(sheet, pipe, ring, *actions, source=derived_from(FLEXWELL))
        return
    with sheet.part("hoop_stress", _HOOP):
        _check_hoop_stress(sheet, pipe, ring, actions, source)
    if axial and not pipe.section.is_corrugated:
        with sheet.part("axial_stress", _AXIAL):
            _check_axial_stress(sheet, pipe, actions.bending_mpa, source)


def _allowed_stress(sheet: Sheet, pipe: Pipe) -> Number:
    return strength_limit(sheet) * pipe.importance_factor


def _check_hoop_stress(sheet: Sheet, pipe: Pipe, ring: RingCoefficients, actions: Actions, source: Source) -> None:
    step, radius = sheet.step, pipe.section.mean_radius_mm
    factor = step("rerounding_factor", "f_rr", Text("Rerounding factor"), rerounding(pipe, ring.deflection))
    direct = ring.moment * (actions.soil_n_mm + actions.traffic_n_mm) * radius
    direct = step("direct_moment_nmm_mm", "M_q", Text("Ring moment from soil and traffic"), direct, "Nmm/mm")
    indirect = ring.indirect_moment * actions.indirect_n_mm * radius
    indirect = step("indirect_moment_nmm_mm", "M_qd", Text("Ring moment from the indirect load"), indirect, "Nmm/mm")
    bending = factor * (direct + indirect) / pipe.section.wall_modulus_mm3_mm
    bending = step("ring_bending_mpa", "σ_q", Text("Bending stress in the ring"), bending, "N/mm²")
    stress = step("hoop_stress_mpa", "σ_y", _HOOP, material_property(sheet, "hoop_factor") * bending, "N/mm²")
    sheet.check("hoop_stress", _HOOP, stress, _allowed_stress(sheet, pipe), "N/mm²", pipe.basis(source))


def _check_axial_stress(sheet: Sheet, pipe: Pipe, bending_mpa: Number, source: Source) -> None:
    thermal = work_out_thermal_stress(sheet, pipe)
    stress = material_property(sheet, "axial_factor") * bending_mpa + thermal
    if sheet.option("edition") >= 2020:
        stress = stress + material_property(sheet, "poisson_ratio") * sheet.result("pressure.hoop_stress_mpa")
    stress = sheet.step("axial_stress_mpa", "σ_x", _AXIAL, stress, "N/mm²")
    sheet.check("axial_stress", _AXIAL, stress, _allowed_stress(sheet, pipe), "N/mm²", source)
