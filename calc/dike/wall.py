"""The replacement wall, and the limit of the simplified strength method, which rest on the same pressure measure."""

from __future__ import annotations

from contextlib import AbstractContextManager, ExitStack

import numpy as np

from ..catalogue.inputs.dike import CROSSING_ANGLE, WALL_LENGTH
from ..catalogue.inputs.pipe import GAS_CRATER, MEDIUM_KIND, OUTER_DIAMETER, PRESSURE
from ..catalogue.inputs.wall import WALL_WAIVED
from ..model.sheet import Sheet, Unassessable
from ..model.terms import Number, plain
from ..model.text import Text
from . import formulas
from .gas_crater import estimated_half_width

_LABEL = Text("Replacement wall")
_MEASURE = "zone.pressure_measure_m8"
_HALF_WIDTH = "zone.crater_half_width_m"
_BORE_COVER = "bore.dike_cover_m"
_DEEP_BORE_M = 10.0


def work_out_wall(sheet: Sheet) -> None:
    if not sheet.at_dike:
        return
    sheet.heading(_LABEL)
    with sheet.part("wall", _LABEL):
        medium = sheet.option(MEDIUM_KIND)
        sheet.number(OUTER_DIAMETER)
        if medium == "liquid":
            _for_liquid(sheet)
        elif medium == "gas":
            _for_gas(sheet)
        else:
            sheet.value("wall.required", 0.0)


def _for_liquid(sheet: Sheet) -> None:
    pressure_bar = sheet.number(PRESSURE)
    measure = sheet.result(_MEASURE)
    angle_deg = sheet.number(CROSSING_ANGLE)
    beyond = (measure >= formulas.SIMPLIFIED_BELOW_M8) | (pressure_bar >= formulas.SIMPLIFIED_BELOW_BAR)
    required = beyond | (measure >= formulas.WALL_FROM_M8)
    too_oblique = required & ~beyond & (angle_deg < formulas.LEAST_WALL_ANGLE_DEG)
    note = Text(
        "H³·Di⁵: the pressure head cubed, times the inner diameter to the fifth power, both in m. "
        "A wall is needed from 1 m⁸, and from 10 bar. Below both, none is."
    )
    sheet.step("wall.pressure_measure_m8", "Π", Text("Pressure measure"), plain(measure), "m⁸", note)

    width = np.where(required & ~beyond & ~too_oblique, formulas.wall_width(measure), np.nan)
    width = sheet.step("wall.width_m", "B", Text("Width of the wall beside the pipe"), width, "m")
    length = formulas.wall_length(width, sheet.number(OUTER_DIAMETER), angle_deg)
    if sheet.has(WALL_LENGTH):
        length = np.where(beyond | too_oblique, _typed_for_liquid(sheet, measure, beyond | too_oblique), length)
    undetermined = _require(sheet, length, required) & np.isnan(plain(length))

    sheet.measure("wall", Text("Build a replacement wall; its length is not determined."), where=undetermined)
    reason = Text(
        "From 40 m⁸ (pressure head³ × inner diameter⁵) or 10 bar a replacement wall is needed, "
        "and DikeCross has no rule for its length. "
        "As an indication, the crater is {width:.1f} m wide.",
        width=_indication_m(sheet, sheet.result(_HALF_WIDTH)),
    )
    sheet.not_assessed("wall", _LABEL, reason, WALL_LENGTH, where=undetermined & beyond)
    reason = Text("The pipe crosses at less than 30°, for which DikeCross has no rule for the wall's length.")
    sheet.not_assessed("wall", _LABEL, reason, WALL_LENGTH, where=undetermined & too_oblique)


def _typed_for_liquid(sheet: Sheet, measure_m8: Number, where: Number) -> Number:
    """NaN for a length of 0, as the wall is needed."""
    typed = sheet.number(WALL_LENGTH)
    width = formulas.wall_width(np.minimum(plain(measure_m8), formulas.SIMPLIFIED_BELOW_M8))
    least = plain(formulas.wall_length(width, sheet.number(OUTER_DIAMETER), 90.0))
    text = Text("The wall that is given is shorter than the {least:.1f} m of a milder crossing. Check it.", least=least)
    sheet.warn(text, where=where & (typed > 0) & (typed < least))
    return np.where(typed > 0, typed, np.nan)


def _for_gas(sheet: Sheet) -> None:
    if not sheet.has(WALL_LENGTH):
        half_width = sheet.number(GAS_CRATER) if sheet.has(GAS_CRATER) else estimated_half_width(sheet)
        reason = Text(
            "DikeCross has no rule for the replacement wall of a gas pipe: give its length, or 0 for none. "
            "As an indication, the crater is {width:.1f} m wide.",
            width=_indication_m(sheet, half_width),
        )
        raise Unassessable(reason, WALL_LENGTH)
    length = sheet.number(WALL_LENGTH)
    _require(sheet, np.where(length > 0, length, np.nan), length > 0)


def _indication_m(sheet: Sheet, half_width_m: Number) -> Number:
    return plain(2 * half_width_m + sheet.number(OUTER_DIAMETER) / 1000)


def _require(sheet: Sheet, length_m: Number, needed: Number) -> Number:
    """Returns where the wall is required, which it is not where the dike's manager has waived it."""
    over_deep_bore = np.asarray(sheet.findings.values.get(_BORE_COVER, 0.0)) >= _DEEP_BORE_M
    if sheet.flag(WALL_WAIVED):
        sheet.assume(Text("The dike's manager has waived the wall over this bore."), where=needed & over_deep_bore)
        needed = needed & ~over_deep_bore
        length_m = np.where(needed, length_m, np.nan)
    sheet.value("wall.required", needed * 1.0)
    length_m = sheet.step("wall.length_m", "L_wall", Text("Length of the wall along the dike"), length_m, "m")
    text = Text(
        "Build a replacement wall of at least {length:.2f} m along the dike, centred on the pipe.",
        length=formulas.rounded_up(length_m),
    )
    sized = needed & np.isfinite(plain(length_m))
    sheet.measure("wall", text, where=sized & ~over_deep_bore)
    text = Text("{measure} The dike's manager may waive it, as the bore has 10 m of cover.", measure=text)
    sheet.measure("wall", text, where=sized & over_deep_bore)
    return needed


def beyond_simplified_method(sheet: Sheet) -> AbstractContextManager[object]:
    """Inside this block, a strength check that holds is not assessed where the simplified method does not apply."""
    doubts = ExitStack()
    doubts.enter_context(sheet.about_strength())
    if _MEASURE in sheet.findings.values:
        measure = sheet.result(_MEASURE)
        reason = Text(
            "The simplified strength method applies below 40 m⁸ (pressure head³ × inner diameter⁵), "
            "and this pipe has {measure:.2f} m⁸.",
            measure=measure,
        )
        doubts.enter_context(sheet.in_doubt(reason, where=measure >= formulas.SIMPLIFIED_BELOW_M8))
    if sheet.has(PRESSURE):
        reason = Text("The simplified strength method applies below 10 bar.")
        doubts.enter_context(sheet.in_doubt(reason, where=sheet.number(PRESSURE) >= formulas.SIMPLIFIED_BELOW_BAR))
    if sheet.has(MEDIUM_KIND) and sheet.option(MEDIUM_KIND) == "gas":
        sheet.warn(Text("The limit of the simplified method for gas is not known to DikeCross. Check it in the norm."))
    return doubts
