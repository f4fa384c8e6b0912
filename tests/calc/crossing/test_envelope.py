"""What is said of a crossing holds as far as its zone may reach, and no further."""

from dataclasses import replace

import numpy as np
import pytest

from dikecross.calc import Case, assess
from dikecross.calc.crossing.crossing import Branch, Depth, Joint, LevelOf, Toe
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.strip import Strip
from support.bores import DESIGN, bore_crossing
from support.sections import DIKE, trench_crossing

DIAMETER, PRESSURE, LAY_OUT = "pipe.outer_diameter_mm", "medium.design_pressure_bar", "installation.lay_out"
UNKNOWN_PRESSURE = {"pipe.material": "PE100", DIAMETER: 160.0, "pipe.sdr": 11.0, "medium.kind": "liquid"}
MAIN = {**UNKNOWN_PRESSURE, PRESSURE: 2.0, LAY_OUT: "over"}
THIN = {**MAIN, DIAMETER: 400.0, "pipe.sdr": 41.0, PRESSURE: 0.3}
LEFT_4H_M = 12 + 4 * 3


def crater_m(diameter_mm, pressure_bar):
    wall_mm = np.ceil(10 * diameter_mm / 11) / 10
    return 8 * ((pressure_bar / 0.0981) ** 3 * ((diameter_mm - 2 * wall_mm) / 1000) ** 5) ** 0.125


def laid(inputs, cover_m=1.2, **changes):
    return replace(trench_crossing(), inputs=inputs, depth=Depth(cover_m=cover_m), **changes)


def with_levels(inputs, *covers):
    """The pipe follows the ground at 1.2 m, but for these pairs of a station and a cover. North is left."""
    stations = np.arange(-100.0, 101.0)
    covers_m = np.full(len(stations), 1.2)
    for station_m, cover_m in covers:
        covers_m[stations == station_m] = cover_m
    depth = Depth(np.interp(-stations, *zip(*DIKE)) - covers_m, LevelOf.TOP)
    return replace(trench_crossing(points=[(0, y) for y in stations]), inputs=inputs, depth=depth)


@pytest.mark.parametrize(
    ("pipe", "past_4h_m", "counts"),
    [({DIAMETER: 63.0}, 10, False), ({DIAMETER: 250.0, "pipe.restrained": False}, 20, True)],
)
def test_a_shallow_stretch_counts_as_far_as_the_envelope_of_an_unknown_pressure(pipe, past_4h_m, counts):
    inputs = {**UNKNOWN_PRESSURE, "medium.use": "drinking_water", **pipe}
    found = assess_crossing(with_levels(inputs, (LEFT_4H_M + past_4h_m, 0.2))).assessment
    assert found.case.values["installation.least_cover_m"] == pytest.approx(0.2 if counts else 1.2)


GAS = {**MAIN, "medium.kind": "gas", "medium.accept_estimated_crater": True}
GAS_AT_3_M = 4.57 * (3.0 + 0.08 + 3.44 * 0.16) / 2


def test_the_gas_crater_takes_the_deepest_cover_beside_the_dike():
    outcome = assess_crossing(with_levels(GAS, (18, 3.0)))
    assert outcome.assessment.values["zone.crater_half_width_m"] == pytest.approx(GAS_AT_3_M)
    assert outcome.zone_span_m[1] == pytest.approx(LEFT_4H_M + 3 * GAS_AT_3_M)


def test_a_gas_pipe_over_the_dike_may_have_its_greatest_cover_beside_it():
    covers = {"installation.cover_m": 3.0, "installation.least_cover_m": 1.0}
    found = assess(Case.build({**GAS, **covers, "dike.height_m": 4, "dike.width_m": 28}))
    assert found.values["zone.crater_half_width_m"] == pytest.approx(GAS_AT_3_M)


def doubting_left_toe(crossing):
    toe = Toe(12.0, 2.0, confidence=0.3, doubt=1, height_m=3.0, far_distance_m=25.0, far_height_m=7.0)
    return replace(crossing, shape=crossing.shape._replace(left=toe))


def test_a_level_pipe_that_fails_under_the_furthest_toe_gets_no_pass():
    level = doubting_left_toe(laid({**MAIN, LAY_OUT: "level"}))
    found = assess_crossing(level).assessment
    assert (found.verdict, found.outlook, found.strength_outlook) == ("not_assessed", "ask", "depends")
    (question,) = found.questions
    assert [assess_crossing(level.with_typed({question.field: m})).assessment.verdict for m in (3, 7)] == [
        "pass",
        "fail",
    ]
    assert assess_crossing(doubting_left_toe(laid(MAIN))).assessment.verdict == "pass"


def test_a_weak_branch_that_only_the_envelope_reaches_is_a_question():
    crossing = doubting_left_toe(laid(MAIN, branches=(Branch("B1", 45.0, -45.0, THIN, 1.2),)))
    found = assess_crossing(crossing).assessment
    assert (found.verdict, found.outlook) == ("not_assessed", "ask")
    assert "B1: It fails, but" in str(found.depends_on)
    verdicts = [assess_crossing(crossing.with_typed({"dike.toe_left_m": m})).assessment.verdict for m in (12, 30)]
    assert verdicts == ["pass", "fail"]


def going_over_into(inputs, station_m, crossing):
    branch = Branch("B1", station_m, -station_m, inputs, None)
    return replace(crossing, branches=(branch,), joints=(Joint(station_m, "B1", True),))


def test_a_larger_sequel_widens_the_polygon_and_shows_in_the_worked_steps():
    outcome = assess_crossing(going_over_into({**MAIN, DIAMETER: 315.0}, 20.0, laid(MAIN)), with_steps=True)
    assert Strip.of_zone(outcome).half_width_m == pytest.approx(crater_m(315, 2))
    assert outcome.assessment.chapters[-1].entries[0].value == pytest.approx(LEFT_4H_M + crater_m(315, 2))
    assert (outcome.assessment.verdict, outcome.assessment.wall_outlook) == ("pass", "not_needed")


def test_a_larger_sequel_inside_the_dike_needs_its_wall():
    found = assess_crossing(going_over_into({**MAIN, DIAMETER: 315.0}, 1.0, laid(MAIN))).assessment
    assert (found.verdict, found.wall_outlook) == ("pass_with_measures", "needed")
    assert found.values["wall.length_m"] == pytest.approx(0.75 * crater_m(315, 2) + 0.315)


@pytest.mark.parametrize(("cover_m", "verdict"), [(1.2, "pass"), (4.0, "fail")])
def test_a_sequel_beside_the_dike_is_checked_at_its_own_levels(cover_m, verdict):
    sequel = {**MAIN, "pipe.sdr": 13.6, DIAMETER: 200.0}
    outcome = assess_crossing(going_over_into(sequel, 16.0, with_levels(MAIN, (22, cover_m))))
    assert (outcome.pipes[0][1].verdict, outcome.assessment.verdict) == ("pass", verdict)


def test_a_bore_whose_mud_margin_fails_within_the_craters_reach_turns_on_its_pressure():
    site = {"installation.lowest_level_m": -8.0, "dike.toe_left_m": 29.0, "dike.height_left_m": 3.0}
    bore = bore_crossing(((0, -100), (0, 60)), {**DESIGN, **site, "installation.required_cover_m": 1.0})
    bore = bore.with_typed({DIAMETER: 110.0, "ranges.greatest_pressure_bar": 3.0})
    outlooks = [assess_crossing(bore.with_typed({PRESSURE: bar})).assessment.outlook for bar in (0.5, None, 3.0)]
    assert outlooks == ["measures", "ask", "fails"]


@pytest.mark.parametrize(
    "covers",
    [
        {"installation.cover_beside_m": 0.2, "installation.cover_m": 2.2},
        {"ranges.greatest_cover_beside_m": 0.3, "installation.cover_m": 2.2},
        {"ranges.greatest_cover_beside_m": 0.3, "installation.method": "jacked"},
    ],
)
def test_a_small_cover_beside_the_dike_counts_whatever_else_is_given(covers):
    found = assess(Case.build({**UNKNOWN_PRESSURE, PRESSURE: 2, "dike.height_m": 2, "dike.width_m": 16, **covers}))
    assert [check.verdict for check in found.checks if check.key == "required_cover"] == ["fail"]


def test_a_bore_that_waits_for_a_doubtful_toe_asks_for_it():
    bore = bore_crossing()
    bore = replace(bore, shape=bore.shape._replace(right=bore.shape.right._replace(confidence=0.2, doubt=1)))
    found = assess_crossing(bore).assessment
    assert (found.outlook, [question.field for question in found.questions]) == ("ask", ["dike.toe_right_m"])
    settled = bore.with_typed({"dike.toe_right_m": 10.0, "dike.height_right_m": 3.0})
    assert assess_crossing(settled).assessment.outlook == "measures"
