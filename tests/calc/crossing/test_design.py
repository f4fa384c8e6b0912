from dataclasses import replace
from math import atan, degrees

import numpy as np
import pytest

from dikecross.calc import assess
from dikecross.calc.crossing.crossing import Profile
from dikecross.calc.crossing.handles import dragged, handles_of, plan_dragged, with_vertex, without_vertex
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.record import crossing_from_json, crossing_to_json
from dikecross.calc.crossing.section import section_of
from support.bores import bore_crossing
from support.cases import published_case
from support.sections import trench_crossing

LINE, LEVEL, BESIDE = "installation.top_line", "installation.top_level_m", "installation.cover_beside_m"
COVER, LEAST, LAY_OUT = "installation.cover_m", "installation.least_cover_m", "installation.lay_out"
PLAN = "installation.plan_line"


def drawn(typed=None, **shape):
    return replace(trench_crossing(**shape), pipe_is_drawn=True).with_typed(typed or {})


def rough(random, crossing):
    """With ditches, walls, noise and gaps."""
    distances, levels = crossing.pipe_profile.distances_m, crossing.pipe_profile.levels_m.copy()
    levels += random.normal(0, random.choice([0, 0.03, 0.4]), len(levels))
    levels += random.normal(0, random.choice([0, 0.05]), len(levels)).cumsum()
    for _ in range(random.integers(8)):
        near = np.abs(distances - random.uniform(-60, 60)) < random.uniform(0.3, 6)
        levels[near] += random.choice([-3, -1, 0.5, 4, np.nan])
    return replace(crossing, pipe_profile=Profile(distances[0] + random.uniform(0, 0.5), 0.5, levels))


@pytest.mark.parametrize("lay_out", [{}, {LAY_OUT: "level"}, {LEVEL: 2.5}], ids=["over", "level", "at a height"])
def test_a_drawn_pipe_keeps_its_cover_on_any_terrain_and_is_checked_as_it_is_drawn(lay_out):
    random = np.random.default_rng(3)
    for _ in range(40):
        cover_m = random.choice([0.6, 1.0, 2.35])
        shape = {"angle_deg": random.choice([40, 90]), "northwards": random.random() < 0.5}
        outcome = assess_crossing(rough(random, drawn({BESIDE: cover_m, **lay_out}, **shape)))
        section, values = section_of(outcome), outcome.assessment.case.values
        covers = section.ground_m - section.pipe_top_m
        assert not np.isnan(section.pipe_top_m).any()
        assert not section.pipe_is_assumed
        assert np.nanmin(covers) >= cover_m - 1e-4
        left, right = section.sides
        in_zone = covers[(section.distances_m >= left.limit_m) & (section.distances_m <= right.limit_m)]
        assert min(cover_m, 1.0) - 1e-3 <= values[LEAST] <= np.nanmin(in_zone) + 1e-3
        assert values[COVER] >= np.nanmax(in_zone) - 1e-3
        runs, rises = np.diff(values[LINE], axis=0).T
        assert runs.min() >= 1.98
        assert np.degrees(np.arctan(np.abs(rises) / runs)).max() <= 30.3


def test_a_drawn_pipe_goes_over_a_plain_dike_with_four_bends():
    outcome = assess_crossing(drawn())
    values = outcome.assessment.case.values
    assert np.array(values[LINE][1:-1]) == pytest.approx(np.array([(-12, 1), (-3, 4), (3, 4), (15, 0)]))
    assert (values[LAY_OUT], values[LEAST], values[COVER]) == ("over", 1, 1)
    assert values["installation.bend_deg"] == pytest.approx(degrees(atan(1 / 3)), abs=0.05)
    assert outcome.assessment.verdict == "pass"


def test_a_pipe_without_pressure_runs_level_under_the_lowest_ground():
    values = assess_crossing(drawn({"medium.kind": "none"})).assessment.case.values
    assert {level for _, level in values[LINE]} == {0}
    assert (values[LEAST], values[COVER]) == (1, 5)


@pytest.mark.parametrize(("level_m", "covers_m", "dips"), [(-1, (2, 6), False), (3, (1, 2), True)])
def test_a_pipe_at_a_height_dips_only_where_it_must_and_says_so(level_m, covers_m, dips):
    assessment = assess_crossing(drawn({LEVEL: level_m})).assessment
    assert (assessment.case.values[LEAST], assessment.case.values[COVER]) == pytest.approx(covers_m)
    assert any("cannot stay" in str(warning) for warning in assessment.warnings) is dips


def test_a_deep_gas_pipe_gets_the_crater_of_its_depth():
    gas = {"medium.kind": "gas", "medium.design_pressure_bar": 4}
    for typed in ({LEVEL: -3}, {LINE: ((-90, -3), (90, -3))}):
        found = assess_crossing(drawn({**gas, **typed})).assessment.values["zone.crater_half_width_max_m"]
        assert found == pytest.approx(2.285 * (5 + 0.315 / 2 + 3.44 * 0.315), rel=0.01)


@pytest.mark.parametrize(
    "crossing",
    [
        drawn({LINE: ((-90, 1.5), (90, 1.5))}),
        drawn({LINE: ((-90, 0), (50, 0), (90, 3))}),
        drawn({LINE: ((90, 0), (-90, 0))}),
        drawn({LINE: ()}),
        drawn({LINE: ((-90, 0.4), (90, 0.4)), LEAST: 1.2}),
        drawn({LEVEL: 0, "dike.height_m": 3, "dike.width_m": 24}, terrain=False),
    ],
    ids=["in the air", "in the air beyond the zone", "backwards", "empty", "less than typed", "no terrain"],
)
def test_a_line_that_cannot_be_gives_no_pass(crossing):
    outcome = assess_crossing(crossing)
    assert outcome.assessment.verdict in ("fail", "not_assessed")
    assert section_of(outcome).sides


def test_a_level_is_not_ignored_in_a_case_without_a_map():
    case = published_case("trench_lottum_315").with_values({COVER: None, LEAST: None, LEVEL: -9})
    assert assess(case).verdict == "not_assessed"


@pytest.mark.parametrize("typed", [{COVER: 1.2}, {COVER: 3, LEAST: 0.8}, {LAY_OUT: "level", BESIDE: 0.7}, {}])
def test_a_pipe_that_has_only_covers_is_drawn_between_them(typed):
    random = np.random.default_rng(5)
    for _ in range(8):
        outcome = assess_crossing(rough(random, trench_crossing().with_typed(typed)))
        section, values = section_of(outcome), outcome.assessment.case.values
        covers = section.ground_m - section.pipe_top_m
        assert LINE not in values
        assert values[LEAST] - 1e-6 <= np.nanmin(covers) <= np.nanmax(covers) <= values[COVER] + 1e-6


@pytest.mark.parametrize("northwards", [True, False])
def test_the_extended_calculation_takes_the_same_line(northwards):
    line = ((-90, 0.5), (-14, 0.5), (-2, 3), (4, 3), (16, -0.5), (90, -0.5))
    outcome = assess_crossing(drawn({LINE: line, "installation.calculation": "extended"}, northwards=northwards))
    beam = outcome.assessment.details["beam"]
    assert beam.axis_levels_m + 0.1575 == pytest.approx(np.interp(beam.distances_m, *zip(*line)), abs=0.04)


def test_no_drag_takes_the_pipe_out_of_the_ground():
    random = np.random.default_rng(7)
    outcome = assess_crossing(rough(random, drawn()))
    for _ in range(40):
        handle = (handles := handles_of(outcome))[random.integers(len(handles))]
        changes = [
            dragged(outcome, handle, handle.distance_m + random.normal(0, 8), random.uniform(-3, 12)).changes,
            with_vertex(outcome, random.uniform(-60, 60)),
            without_vertex(outcome, handle.number),
        ][random.integers(3)]
        outcome = assess_crossing(outcome.crossing.with_typed(changes))
        section = section_of(outcome)
        assert np.nanmin(section.ground_m - section.pipe_top_m) > -1e-6


def test_a_saved_drawn_pipe_keeps_its_design():
    crossing = replace(drawn(), drawn_dike=((0.0, 0.0, 5.0), (9.0, 0.0, 5.0)))
    reopened = crossing_from_json(crossing_to_json(crossing))
    assert (reopened.pipe_is_drawn, reopened.drawn_dike) == (True, crossing.drawn_dike)


def test_a_bore_with_a_dragged_entry_is_the_bore_that_was_drawn_that_way():
    outcome = assess_crossing(bore_crossing())
    moved = assess_crossing(outcome.crossing.with_typed({PLAN: plan_dragged(outcome, 0, (7.0, -85.0))})).assessment
    expected = assess_crossing(bore_crossing(((0, -85), (0, 100)))).assessment
    assert moved.details["bore"].entry == pytest.approx((0, -85, 0))
    assert moved.details["bore"].dike_m == pytest.approx((75, 95))
    assert moved.values == pytest.approx(expected.values, nan_ok=True)


def test_a_plan_line_that_leaves_the_pipe_does_not_get_its_ground():
    crossing = bore_crossing().with_typed({PLAN: ((5, -100), (0, 100))})
    assert "installation.ground_line" not in assess_crossing(crossing).assessment.case.values


def test_a_bore_cannot_be_dragged_deeper_than_it_can_reach():
    outcome = assess_crossing(bore_crossing())
    changes = dragged(outcome, handles_of(outcome)[0], 0, -500).changes
    bore = assess_crossing(outcome.crossing.with_typed(changes)).assessment.details["bore"]
    assert bore.axis_levels_m.min() == pytest.approx(changes["installation.lowest_level_m"], abs=0.01)
