"""Directional drilling. A bore is built from a plan line, or typed as segments and sections."""

from __future__ import annotations

from ...model.sheet import Sheet, Unassessable
from ...model.text import Text
from ..method import Method
from . import inputs, line_inputs
from .from_line import check_line
from .from_segments import check_segments
from .paths import PLAN_LINE, SECTIONS, SEGMENTS
from .unknowns import name_missing_ground, name_missing_ground_line

GROUPS = (
    line_inputs.LINE,
    line_inputs.GROUND,
    line_inputs.SOIL,
    inputs.TOOLS,
    inputs.PULL,
    inputs.MUD,
    inputs.SERVICE,
    line_inputs.NEIGHBOURS,
    line_inputs.OTHER_ZONES,
    line_inputs.PLACE,
    line_inputs.REPORTED,
    inputs.TYPED_SEGMENTS,
    inputs.TYPED_SECTIONS,
)


def calculate(sheet: Sheet) -> None:
    is_typed = bool(sheet.rows(SEGMENTS) or sheet.rows(SECTIONS))
    if is_typed and sheet.has(PLAN_LINE):
        raise Unassessable(Text("Give a plan line or typed segments and sections, not both."), PLAN_LINE)
    if is_typed:
        check_segments(sheet)
    elif sheet.has(PLAN_LINE):
        check_line(sheet)
    else:
        reason = Text("A drilling needs its line: draw it, or give a plan line or segments.")
        sheet.not_assessed("strength", Text("Strength"), reason, PLAN_LINE)
        name_missing_ground_line(sheet)
        name_missing_ground(sheet)


METHOD = Method(GROUPS, calculate, takes_arrays=False, limits_itself=True)
