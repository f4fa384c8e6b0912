"""What else a crossing must meet: test pressures, 20% more strength than the adjoining line, a seepage screen."""

from __future__ import annotations

from ..catalogue.inputs.pipe import (
    ADJOINING_RATING,
    ADJOINING_WALL,
    MEDIUM_KIND,
    OUTER_DIAMETER,
    PRESSURE,
    WALL,
    WALL_TOLERANCE,
)
from ..catalogue.sources import LOTTUM, derived_from
from ..dike import formulas
from ..model.sheet import Sheet
from ..model.terms import Number
from ..model.text import Text
from .pipe import strength_limit

_STRONGER = Text("20% stronger than the adjoining line")


def list_requirements(sheet: Sheet, is_new_pipe: bool) -> None:
    if not (sheet.at_dike and is_new_pipe):
        return
    sheet.heading(Text("Other requirements at a dike"))
    screen = Text("Fit a seepage screen that reaches 0.5 m beyond the pipe, in a clay box at least 1 m long.")
    sheet.measure("seepage_screen", screen, standing=True)
    if not sheet.has(MEDIUM_KIND) or sheet.option(MEDIUM_KIND) == "none":
        return
    if sheet.has(PRESSURE):
        _test_pressures(sheet)
    if sheet.has(ADJOINING_RATING) or sheet.has(ADJOINING_WALL):
        with sheet.part("adjoining", _STRONGER):
            _compare_with_adjoining_line(sheet)
        text = Text("Join the adjoining line outside the zone.")
    else:
        text = Text("Make the pipe in the zone 20% stronger for pressure than the adjoining line, and join it outside.")
    sheet.measure("adjoining", text, standing=True)


def _test_pressures(sheet: Sheet) -> None:
    pressure = sheet.number(PRESSURE)
    strength = formulas.strength_test_pressure(pressure)
    strength = sheet.step("test.strength_bar", "p_s", Text("Pressure of the strength test"), strength, "bar")
    tightness = formulas.tightness_test_pressure(pressure)
    tightness = sheet.step("test.tightness_bar", "p_t", Text("Pressure of the tightness test"), tightness, "bar")
    text = Text(
        "Test for strength at {strength:.2f} bar and for tightness at {tightness:.2f} bar.",
        strength=formulas.rounded_up(strength),
        tightness=formulas.rounded_up(tightness),
    )
    sheet.measure("pressure_tests", text, standing=True)


def pressure_rating(limit_mpa: Number, outer_diameter_mm: Number, wall_mm: Number) -> Number:
    """The pressure, in bar, at which the mean hoop stress reaches its limit: 16 for PE100 with SDR 11."""
    return 20 * limit_mpa * wall_mm / (outer_diameter_mm - wall_mm)


def _compare_with_adjoining_line(sheet: Sheet) -> None:
    limit, diameter = strength_limit(sheet), sheet.number(OUTER_DIAMETER)
    wall = sheet.number(WALL)
    if sheet.has(WALL_TOLERANCE) and sheet.has(ADJOINING_RATING):
        wall = wall * (1 - sheet.number(WALL_TOLERANCE) / 100)
    own = pressure_rating(limit, diameter, wall)
    own = sheet.step("adjoining.own_rating_bar", "p_own", Text("Pressure rating of the crossing"), own, "bar")
    if sheet.has(ADJOINING_RATING):
        line = sheet.number(ADJOINING_RATING)
    else:
        line = pressure_rating(limit, diameter, sheet.number(ADJOINING_WALL))
    needed = sheet.step("adjoining.needed_rating_bar", "p_req", Text("Rating needed"), 1.2 * line, "bar")
    sheet.check("adjoining", _STRONGER, own, needed, "bar", derived_from(LOTTUM), at_least=True)
