"""The replacement wall, and the limit of the simplified strength method, which rest on the same pressure measure."""

from __future__ import annotations

from contextlib import AbstractContextManager, ExitStack

import numpy as np

from ..catalogue.inputs.dike import CROSSING_ANGLE, WALL_LENGTH
from ..catalogue.inputs.pipe import MEDIUM_KIND, OUTER_DIAMETER, PRESSURE
from ..model.sheet import Sheet, Unassessable
from ..model.terms import Number, plain
from ..model.text import Text
from . import formulas

_LABEL = Text("Replacement wall")
_MEASURE = "zone.pressure_measure_m8"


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
    sized = required & ~beyond & ~too_oblique
    sheet.value("wall.required", required * 1.0)
    note = Text("A wall is needed from 1 m⁸, and from 10 bar. Below both, none is.")
    sheet.step("wall.pressure_measure_m8", "Π", Text("Pressure measure"), plain(measure), "m⁸", note)

    width = np.where(sized, formulas.wall_width(measure), np.nan)
    width = sheet.step("wall.width_m", "B", Text("Width of the wall beside the pipe"), width, "m")
    _require(sheet, formulas.wall_length(width, sheet.number(OUTER_DIAMETER), angle_deg), sized)

    sheet.measure("wall", Text("Build a replacement wall; its length is not determined."), where=required & ~sized)
    reason = Text("From 40 m⁸ or 10 bar a replacement wall is needed, and DikeCross has no rule for its length.")
    sheet.not_assessed("wall", _LABEL, reason, where=beyond)
    reason = Text("The pipe crosses at less than 30°, for which DikeCross has no rule for the wall's length.")
    sheet.not_assessed("wall", _LABEL, reason, CROSSING_ANGLE, where=too_oblique)


def _for_gas(sheet: Sheet) -> None:
    if not sheet.has(WALL_LENGTH):
        reason = Text("DikeCross has no rule for the replacement wall of a gas pipe: give its length, or 0 for none.")
        raise Unassessable(reason, WALL_LENGTH)
    length = sheet.number(WALL_LENGTH)
    sheet.value("wall.required", (length > 0) * 1.0)
    _require(sheet, np.where(length > 0, length, np.nan), length > 0)


def _require(sheet: Sheet, length_m: Number, where: Number) -> None:
    length_m = sheet.step("wall.length_m", "L_wall", Text("Length of the wall along the dike"), length_m, "m")
    text = Text(
        "Build a replacement wall of at least {length:.2f} m, centred on the pipe.",
        length=formulas.rounded_up(length_m),
    )
    sheet.measure("wall", text, where=where)


def beyond_simplified_method(sheet: Sheet) -> AbstractContextManager[object]:
    """Inside this block, a strength check that holds is not assessed where the simplified method does not apply."""
    doubts = ExitStack()
    if _MEASURE in sheet.findings.values:
        measure = sheet.result(_MEASURE)
        reason = Text(
            "The simplified strength method applies below 40 m⁸, and this pipe has {measure:.2f} m⁸.", measure=measure
        )
        doubts.enter_context(sheet.in_doubt(reason, where=measure >= formulas.SIMPLIFIED_BELOW_M8))
    if sheet.has(PRESSURE):
        reason = Text("The simplified strength method applies below 10 bar.")
        doubts.enter_context(sheet.in_doubt(reason, where=sheet.number(PRESSURE) >= formulas.SIMPLIFIED_BELOW_BAR))
    if sheet.has(MEDIUM_KIND) and sheet.option(MEDIUM_KIND) == "gas":
        sheet.warn(Text("The limit of the simplified method for gas is not known to DikeCross. Check it in the norm."))
    return doubts
