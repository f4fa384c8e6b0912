"""The wall of a corrugated pipe as two thin circular arcs, as the Flexwell note derives it. Lengths are in mm."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..catalogue.inputs import corrugation as inputs
from ..catalogue.inputs.corrugation import AXIAL_CHECKED, CORRUGATION_HEIGHT, WALL_INERTIA, WALL_MODULUS, WALL_SHAPE
from ..model.sheet import Sheet, Unassessable
from ..model.terms import Number
from ..model.text import Text

# The note allows 5.2 mm and calls that 5%, which it is of the radius.
ALLOWED_DEFLECTION_OF_RADIUS = 0.05


class Wall(NamedTuple):
    inertia_mm4_mm: Number
    modulus_mm3_mm: Number


def is_corrugated(sheet: Sheet) -> bool:
    return bool(sheet.option(WALL_SHAPE) == "corrugated") if sheet.has(WALL_SHAPE) else inputs.has_profile(sheet.has)


def half_angle(height: Number, inner_radius: Number, outer_radius: Number) -> Number:
    """β, in radians: the same for both arcs."""
    return np.arccos(1 - height / (inner_radius + outer_radius))


def arc_inertia(radius: Number, wall: Number, half_angle: Number) -> Number:
    """About the arc's own centroid, in mm⁴."""
    return (
        radius**3 * wall * ((2 * half_angle + np.sin(2 * half_angle)) / 2 - (1 - np.cos(2 * half_angle)) / half_angle)
    )


def arc_centroid(radius: Number, half_angle: Number) -> Number:
    """From the line on which the arcs meet."""
    return radius * (np.sin(half_angle) / half_angle - np.cos(half_angle))


def profile_height(sheet: Sheet) -> Number:
    """Without it the mean diameter is too great, which is safe for the ring."""
    if sheet.has(CORRUGATION_HEIGHT):
        return sheet.number(CORRUGATION_HEIGHT)
    sheet.assume(Text("Without the profile's height, the mean diameter is that of the crests."), CORRUGATION_HEIGHT)
    return 0.0


def work_out_wall(sheet: Sheet, wall_mm: Number) -> Wall:
    """I_w and W_w, still to be kept on the sheet. Typed values come before the arcs."""
    if sheet.has(WALL_INERTIA) or sheet.has(WALL_MODULUS):
        return Wall(sheet.number(WALL_INERTIA), sheet.number(WALL_MODULUS))
    for path in (CORRUGATION_HEIGHT, *inputs.RADII):
        if not sheet.has(path):
            reason = Text(
                "A corrugated wall needs its height and both radii, or its second moment and section modulus."
            )
            raise Unassessable(reason, path)
    return _work_out_arcs(sheet, wall_mm, sheet.number(CORRUGATION_HEIGHT), *map(sheet.number, inputs.RADII))


def _work_out_arcs(sheet: Sheet, wall: Number, height: Number, inner: Number, outer: Number) -> Wall:
    def step(key: str, symbol: str, label: Text, value: Number, unit: str = "mm") -> Number:
        return sheet.step(f"corrugation.{key}", symbol, label, value, unit)

    angle = step("half_angle_rad", "β_c", Text("Half angle of the arcs"), half_angle(height, inner, outer), "rad")
    pitch = step("pitch_mm", "L_c", Text("Length of one wave"), 2 * np.sin(angle) * (inner + outer))
    trough = step("trough_centroid_mm", "y_i", Text("Centroid of the trough"), arc_centroid(inner, angle))
    crest = step("crest_centroid_mm", "y_a", Text("Centroid of the crest"), arc_centroid(outer, angle))
    neutral = (outer * crest - inner * trough) / (inner + outer)
    neutral = step("neutral_line_mm", "y_n", Text("Neutral line, outwards from where the arcs meet"), neutral)
    of_trough = arc_inertia(inner, wall, angle) + 2 * angle * inner * wall * (trough + neutral) ** 2
    of_trough = step("trough_inertia_mm4", "I_i", Text("Second moment of the trough"), of_trough, "mm⁴")
    of_crest = arc_inertia(outer, wall, angle) + 2 * angle * outer * wall * (crest - neutral) ** 2
    of_crest = step("crest_inertia_mm4", "I_a", Text("Second moment of the crest"), of_crest, "mm⁴")
    rise = 1 - np.cos(angle)
    fibre = np.maximum(rise * inner + neutral, rise * outer - neutral) + wall / 2
    fibre = step("outer_fibre_mm", "h_max", Text("Distance to the farthest fibre"), fibre)
    inertia = (of_trough + of_crest) / pitch
    return Wall(inertia, inertia / fibre)


def note_axial_behaviour(sheet: Sheet) -> None:
    """The note covers the ring only."""
    if sheet.flag(AXIAL_CHECKED):
        text = Text("The axial behaviour of the corrugated pipe is checked elsewhere, and not here.")
        sheet.assume(text, AXIAL_CHECKED)
        return
    reason = Text(
        "DikeCross checks a corrugated wall as a ring only; any axial stress shown is that of a smooth tube. "
        "Check bending, pulling, temperature and pressure against the maker's limits, and confirm that."
    )
    sheet.not_assessed("corrugation.axial", Text("Axial behaviour of the corrugated pipe"), reason, AXIAL_CHECKED)
