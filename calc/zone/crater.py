"""The erosion crater of a burst pipe."""

from __future__ import annotations

from functools import reduce
from typing import NamedTuple

import numpy as np

from ..model.sheet import Sheet, Unassessable
from ..model.terms import Number
from ..text import Text
from . import formulas

_FLOW, _HEAD = "medium.max_flow_m3h", "medium.max_head_m"
_COVERS = ("installation.cover_m", "installation.jacked.cover_m", "installation.laid.cover_m")


class Crater(NamedTuple):
    half_width_m: Number
    half_length_m: Number


def work_out_crater(sheet: Sheet) -> Crater | None:
    """The crater, or None where it cannot be known. Away from a dike that does not bear on the verdict."""
    sheet.heading(Text("Erosion crater"))
    with sheet.part("zone.crater", Text("Erosion crater"), where=sheet.at_dike):
        half_width = _half_width(sheet)
        return Crater(half_width, _half_length(sheet, half_width))
    return None


def work_out_crater_depth(sheet: Sheet) -> None:
    """Where a pipe has a jacked and a laid part, the greater cover counts."""
    covers = [sheet.number(path) for path in _COVERS if sheet.has(path)]
    if covers and sheet.has("pipe.outer_diameter_mm") and sheet.option("medium.kind") == "liquid":
        cover = reduce(np.maximum, covers)
        cover = cover + sheet.number("dike.raise_m") if sheet.has("dike.raise_m") else cover
        depth = formulas.crater_depth(sheet.number("pipe.outer_diameter_mm"), cover)
        sheet.step("zone.crater_depth_m", "D_K", Text("Depth of the crater"), depth, "m")


def _half_width(sheet: Sheet) -> Number:
    def keep(value: Number, note: Text | None = None) -> Number:
        return sheet.step("zone.crater_half_width_m", "R_B", Text("Half width of the crater"), value, "m", note)

    medium = sheet.option("medium.kind")
    if medium == "none":
        return keep(0.0, Text("A pipe without pressure has no crater."))
    if medium == "gas":
        if not sheet.has("medium.crater_half_width_m"):
            reason = Text("DikeCross has no formula for the crater of a gas pipe: give its half width.")
            raise Unassessable(reason, "medium.crater_half_width_m")
        return keep(sheet.number("medium.crater_half_width_m"))

    if sheet.has("medium.crater_half_width_m"):
        sheet.warn(Text("The crater half width that is given is for gas. That of a liquid is calculated."))
    bore = _bore(sheet)
    has_pump = sheet.has(_FLOW) and sheet.has(_HEAD)
    if not has_pump:
        if sheet.has(_FLOW) or sheet.has(_HEAD):
            sheet.warn(Text("Pump data need both the flow and the head. The crater follows from the pressure instead."))
        return keep(formulas.crater_half_width(_pressure_measure(sheet, bore)))
    if sheet.has("medium.design_pressure_bar"):
        _pressure_measure(sheet, bore)
    return keep(_pumped_half_width(sheet, bore))


def _bore(sheet: Sheet) -> Number:
    diameter_mm = sheet.number("pipe.outer_diameter_mm")
    if sheet.has("pipe.wall_mm"):
        diameter_mm = diameter_mm - 2 * sheet.number("pipe.wall_mm")
    else:
        sheet.assume(Text("Without a wall thickness, the crater takes the outer diameter as the bore."), "pipe.wall_mm")
    return sheet.step("zone.inner_diameter_m", "d_i", Text("Inner diameter"), diameter_mm / 1000, "m")


def _pressure_measure(sheet: Sheet, bore_m: Number) -> Number:
    head = formulas.pressure_head(sheet.number("medium.design_pressure_bar"), sheet.number("medium.density_kg_m3"))
    head = sheet.step("zone.pressure_head_m", "H", Text("Pressure head"), head, "m")
    measure = formulas.pressure_measure(head, bore_m)
    return sheet.step("zone.pressure_measure_m8", "Π", Text("Pressure measure"), measure, "m⁸")


def _pumped_half_width(sheet: Sheet, bore_m: Number) -> Number:
    density = sheet.number("medium.density_kg_m3")
    flow = sheet.step("zone.flow_m3s", "Q", Text("Flow through the hole"), 0.578 * sheet.number(_FLOW) / 3600, "m³/s")
    head = sheet.step("zone.head_m", "h_p", Text("Head at the hole"), 0.67 * sheet.number(_HEAD), "m")
    power = sheet.step("zone.power_w", "P", Text("Power of the jet"), formulas.jet_power(flow, head, density), "W")
    coefficient = formulas.discharge_coefficient(head)
    coefficient = sheet.step("zone.discharge_coefficient", "μ_h", Text("Discharge coefficient"), coefficient)
    return formulas.pumped_crater_half_width(power, coefficient, bore_m, density)


def _half_length(sheet: Sheet, half_width_m: Number) -> Number:
    if sheet.option("medium.kind") == "none":
        half_length, note = half_width_m, None
    elif not sheet.option("pipe.restrained"):
        half_length, note = 2 * half_width_m, Text("The joints take no tension.")
    elif sheet.flag("medium.small_hole"):
        half_length, note = 0.5 * half_width_m, Text("A small hole, as asked for.")
    else:
        half_length, note = half_width_m, Text("A large hole, with joints that take tension.")
    return sheet.step("zone.crater_half_length_m", "R_L", Text("Half length of the crater"), half_length, "m", note)
