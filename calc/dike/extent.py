"""How far the safety zone reaches."""

from __future__ import annotations

import numpy as np

from ..catalogue.inputs.dike import (
    CROSSING_ANGLE,
    DIKE_HEIGHT,
    DIKE_WIDTH,
    FAR_HEIGHT_OF,
    FAR_TOE_OF,
    HEIGHT_OF,
    ON_MAP,
    RAISE,
    SIDES,
    TOE_LEFT,
    TOE_OF,
    TOE_RIGHT,
    TOE_UNDER_WATER,
    UNBOUNDED_OF,
)
from ..model.sheet import Sheet, Unassessable
from ..model.terms import Number, plain
from ..model.text import Text
from . import formulas
from .crater import Crater

_LIMIT_LABELS = {
    "left": Text("Limit of the zone on the left, from the dike line"),
    "right": Text("Limit of the zone on the right, from the dike line"),
}
_FAR_LABELS = {
    "left": Text("The same with the furthest credible toe on the left"),
    "right": Text("The same with the furthest credible toe on the right"),
}
_RAISED_LABELS = {
    "left": Text("Height on the left after the raise"),
    "right": Text("Height on the right after the raise"),
}


def work_out_zone(sheet: Sheet, crater: Crater | None) -> None:
    """Without a crater the 4H zone alone is given, as a lower bound."""
    if not sheet.at_dike:
        return
    sheet.heading(Text("Safety zone"))
    with sheet.part("zone", Text("Safety zone")):
        reach = 0.0
        if crater is not None:
            reach = formulas.crater_reach(crater.half_length_m, crater.half_width_m, sheet.number(CROSSING_ANGLE))
            reach = sheet.step("zone.reach_m", "R_reach", Text("Reach of the crater towards the dike"), reach, "m")
        heights = {side: _height(sheet, side) for side in SIDES if sheet.has(HEIGHT_OF[side])}
        placed = [side for side in heights if sheet.has(TOE_OF[side])]
        for side in placed:
            limit = sheet.number(TOE_OF[side]) + formulas.zone_width(heights[side], reach)
            limit = sheet.step(f"zone.{side}_m", f"Z_{side[0]}", _LIMIT_LABELS[side], limit, "m")
            _furthest_limit(sheet, side, limit, reach)
        _require_both_sides(sheet, list(heights), placed)
        sheet.value("zone.is_lower_bound", float(crater is None or sheet.flag(TOE_UNDER_WATER)))
        if crater is None:
            sheet.warn(Text("The zone is a lower bound: it holds four times the dike's height, but no crater."))
        _widths(sheet, heights, crater, reach)


def _furthest_limit(sheet: Sheet, side: str, limit_m: Number, reach_m: Number) -> None:
    """With the furthest credible toe, and this crater. There is none where the doubt has no bound."""
    key = f"zone.{side}_max_m"
    if sheet.flag(UNBOUNDED_OF[side]):
        return
    toe, height = sheet.number_or_nan(FAR_TOE_OF[side]), sheet.number_or_nan(FAR_HEIGHT_OF[side])
    height = height + sheet.number(RAISE) if sheet.has(RAISE) else height
    furthest = np.maximum(limit_m, toe + formulas.zone_width(height, reach_m))
    sheet.step(key, f"Z_{side[0]},max", _FAR_LABELS[side], furthest, "m")
    sheet.value(key, np.fmax(plain(furthest), plain(limit_m)))  # without a second toe it is the zone's own limit


def _require_both_sides(sheet: Sheet, with_height: list[str], placed: list[str]) -> None:
    if len(with_height) < len(SIDES):
        reason = Text("The dike's height is not known on both sides: give terrain, or the dike's height.")
        raise Unassessable(reason, DIKE_HEIGHT)
    if len(placed) < len(SIDES):
        if sheet.flag(ON_MAP):
            reason = Text("The dike's toes are not both known: give terrain, toe lines or the dike's width.")
            raise Unassessable(reason, DIKE_WIDTH)
        return
    if np.any(crossed := sheet.number(TOE_LEFT) + sheet.number(TOE_RIGHT) < 0):
        reason = Text("The left toe lies to the right of the right toe. Correct one of them.")
        sheet.not_assessed("zone", Text("Safety zone"), reason, TOE_LEFT, where=crossed)


def _height(sheet: Sheet, side: str) -> Number:
    height = sheet.number(HEIGHT_OF[side])
    key = f"zone.height_{side}_m"
    if not sheet.has(RAISE):
        sheet.assume_empty(RAISE)
        sheet.value(key, height)
        return height
    raise_m = sheet.number(RAISE)
    reminder = Text(
        "A raise keeps the toes and the settlement as given. Change them if the dike widens or settles more."
    )
    sheet.warn(reminder, where=raise_m > 0)
    return sheet.step(key, f"H′_{side[0]}", _RAISED_LABELS[side], height + raise_m, "m")


def _widths(sheet: Sheet, heights: dict[str, Number], crater: Crater | None, reach_m: Number) -> None:
    """The widths from the toe as the reports print them, for the higher side."""
    height = np.maximum(heights["left"], heights["right"])
    height = sheet.step("zone.height_m", "H_dike", Text("Height of the dike on its higher side"), height, "m")
    sheet.step("zone.width_m", "Z", Text("Width of the zone, from the toe"), formulas.zone_width(height, reach_m), "m")
    if crater is None:
        return
    half_width = crater.half_width_m
    for key, symbol, label, reach in (
        ("small_hole", "Z_1", Text("For comparison: square crossing, small hole"), 0.5 * half_width),
        ("large_hole", "Z_2", Text("For comparison: square crossing, large hole"), half_width),
        ("unrestrained", "Z_3", Text("For comparison: square crossing, joints that take no tension"), 2 * half_width),
        ("parallel", "Z_4", Text("For comparison: a pipe parallel to the dike"), half_width),
    ):
        sheet.step(f"zone.{key}_m", symbol, label, formulas.zone_width(height, reach), "m")
