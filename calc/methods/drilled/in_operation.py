"""A drilled pipe in service: the stresses and the deflection of one section, and the ring of the whole pipe."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.ground import SIDE_SUPPORT, SUPPORT_ANGLE
from ...catalogue.inputs.pipe import MATERIAL
from ...catalogue.sources import FLEXWELL, IJMEER, derived_from
from ...mechanics import ring, steel, stresses
from ...mechanics.formulas import (
    SOIL_LOAD_FACTOR,
    RingCoefficients,
    deflection,
    earth_pressure_ratio,
    line_load,
    side_supported_moment_coefficient,
)
from ...mechanics.pipe import Pipe
from ...model.assessment import Source
from ...model.sheet import Sheet
from ...model.terms import Number, plain
from ...model.text import Text
from .bends import STEEL_MOMENT_FACTOR, Bend, radius_step, work_out_bending, work_out_indirect_load
from .paths import SOIL_LOAD

MUD_FRICTION_DEG = 25.0  # the Flexwell note, for side support in a hole


class Drilled(NamedTuple):
    """What is the same in every section."""

    pipe: Pipe
    coefficients: RingCoefficients
    source: Source
    is_reduced: bool  # the soil arches over the hole, so only the mud supports the pipe's sides
    side_support: bool


def source_of(sheet: Sheet) -> Source:
    """Only PE100 to the 2012 edition has a published calculation."""
    as_published = sheet.option("edition") == 2012 and sheet.option(MATERIAL) == "PE100"
    return IJMEER if as_published else derived_from(IJMEER)


def work_out_bed(sheet: Sheet, pipe: Pipe, source: Source) -> Drilled:
    sheet.heading(Text("The pipe on its bed"))
    sheet.assume(Text("The ground does not settle along the bore. Settlement needs a calculation of its own."))
    coefficients = ring.work_out_coefficients(sheet, sheet.number(SUPPORT_ANGLE), None)
    is_reduced, side_support = sheet.has(SOIL_LOAD), sheet.flag(SIDE_SUPPORT)
    sheet.assume(Text("The soil load is the one that is given, all along the bore."), SOIL_LOAD, where=is_reduced)
    extended = is_reduced or side_support or not ring.has_printed_coefficients(sheet.option(SUPPORT_ANGLE))
    return Drilled(pipe, coefficients, derived_from(source) if extended else source, is_reduced, side_support)


def work_out_reduced_load(sheet: Sheet, pressure_kpa: Number, outer_mm: Number) -> Number:
    """In N/mm, from a pressure without its factor."""
    pressure = sheet.step(
        "load.reduced_kpa",
        "q_r",
        Text("Reduced soil pressure"),
        pressure_kpa,
        "kN/m²",
        Text("As given, or else from the arching of the soil, plus 1 kN/m²."),
    )
    load = line_load(SOIL_LOAD_FACTOR * pressure, outer_mm)
    return sheet.step("load.reduced_n_mm", "Q_n,r", Text("Reduced soil load"), load, "N/mm")


def side_share(drilled: Drilled, friction_deg: Number) -> Number:
    """The horizontal load over the vertical one. Steel, and a pipe under an arch, get none unless it is asked for."""
    if not (drilled.is_reduced or drilled.pipe.is_steel):
        return earth_pressure_ratio(friction_deg)
    if not drilled.side_support:
        return 0.0
    return earth_pressure_ratio(MUD_FRICTION_DEG if drilled.is_reduced else friction_deg) * np.sin(np.pi / 3)


def flattening(drilled: Drilled, direct: Number, friction_deg: Number) -> Number:
    """In proportion to the deflection under a vertical load."""
    side = 0.0 if drilled.pipe.section.is_corrugated and not drilled.side_support else side_share(drilled, friction_deg)
    return deflection(1.0, side, 0.0, 1, 1, 1) * direct


def moment_coefficient(drilled: Drilled, moment: Number, friction_deg: Number) -> Number:
    if not drilled.side_support:
        return moment
    friction_deg = MUD_FRICTION_DEG if drilled.is_reduced else friction_deg
    return side_supported_moment_coefficient(moment, friction_deg)


def check_section(
    sheet: Sheet,
    drilled: Drilled,
    soil_n_mm: Number,
    traffic_n_mm: Number,
    friction_deg: Number,
    bend: Bend | None,
    unarched_n_mm: Number | None = None,
) -> None:
    """Where the arch takes off less than its loss of side support adds, the deflection is that without it."""
    pipe, coefficients = drilled.pipe, drilled.coefficients
    indirect = bending = 0.0
    if bend is not None:
        radius = radius_step(sheet, bend)
        indirect = work_out_indirect_load(sheet, pipe, radius, bend.bedding_n_mm3)
        bending = work_out_bending(sheet, pipe, radius)
    if drilled.side_support:
        moment = moment_coefficient(drilled, coefficients.moment, friction_deg)
        moment = sheet.step("supported_coefficient", "K′_b", Text("Moment coefficient with side support"), moment)
        coefficients = coefficients._replace(moment=moment)
    actions = stresses.Actions(soil_n_mm, traffic_n_mm, indirect, bending)
    if pipe.is_steel:
        with sheet.part("steel", Text("Combined stress")):
            steel.check_in_service(sheet, pipe, coefficients, *actions, derived_from(FLEXWELL), STEEL_MOMENT_FACTOR)
    else:
        stresses.check_stresses(sheet, pipe, coefficients, actions, drilled.source)
    direct = soil_n_mm + traffic_n_mm
    if unarched_n_mm is not None:
        unarched, full, friction = drilled._replace(is_reduced=False), unarched_n_mm + traffic_n_mm, plain(friction_deg)
        if flattening(unarched, plain(full), friction) < flattening(drilled, plain(direct), friction):
            drilled, direct = unarched, full
    side = sheet.step(
        "side_load_n_mm", "Q_h", Text("Horizontal load"), side_share(drilled, friction_deg) * direct, "N/mm"
    )
    ring.check_deflection(sheet, pipe, direct, side, indirect, drilled.source)


def check_ring(sheet: Sheet, pipe: Pipe, water_head_m: Number, mud_kpa: Number | None, source: Source) -> None:
    """`mud_kpa` is the greatest pressure on the pipe while it is pulled in."""
    sheet.heading(Text("Ring stiffness and implosion"))
    ring.check_ring_stiffness(sheet, pipe, source)
    ring.check_implosion(sheet, pipe, water_head_m, source)
    if mud_kpa is not None and "ring.implosion_short_mpa" in sheet.findings.values:
        label = Text("Implosion in the pull-back")
        pressure = sheet.step(
            "ring.mud_pressure_mpa",
            "p_mud",
            Text("Mud pressure on the pipe"),
            mud_kpa / 1000,
            "N/mm²",
            Text("The greatest needed pressure, less that of the ballast inside."),
        )
        allowed = sheet.result("ring.implosion_short_mpa")
        sheet.check("ring.mud_implosion", label, pressure, allowed, "N/mm²", derived_from(IJMEER))
