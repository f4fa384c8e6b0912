from math import radians, sin

import pytest

from dikecross.calc import assess
from dikecross.calc.dike.formulas import discharge_coefficient
from support.cases import check_named, published_case

NO_PUMP = {"medium.max_flow_m3h": None, "medium.max_head_m": None}


def small(**changes):
    return assess(published_case("trench_lottum_315", {k.replace("__", "."): v for k, v in changes.items()}))


def large(**changes):
    return assess(published_case("trench_grubbenvorst_630", {k.replace("__", "."): v for k, v in changes.items()}))


def test_without_a_wall_the_crater_takes_the_outer_diameter():
    assessment = assess(published_case("trench_lottum_315", {**NO_PUMP, "pipe.wall_mm": None}))
    assert assessment.values["zone.crater_half_width_m"] == pytest.approx(8 * ((85 / 9.81) ** 3 * 0.315**5) ** 0.125)
    assert assessment.verdict == "not_assessed"


def test_the_discharge_coefficient_is_held_at_its_minimum_above_50_m():
    assert [discharge_coefficient(head) for head in (4.69, 50, 120)] == pytest.approx([0.91, 0.5, 0.5], abs=0.001)


@pytest.mark.parametrize(
    ("changes", "printed_m"),
    [({}, 4.63), ({"pipe__restrained": False}, 7.27), ({"medium__small_hole": True}, 3.32)],
)
def test_the_joints_and_the_hole_choose_the_zone(changes, printed_m):
    assert small(**changes).values["zone.width_m"] == pytest.approx(printed_m, abs=0.011)


def test_a_small_hole_does_not_count_where_the_joints_can_pull_apart():
    values = small(pipe__restrained=False, medium__small_hole=True).values
    assert values["zone.width_m"] == pytest.approx(7.27, abs=0.011)


def test_a_slanted_crossing_needs_a_longer_wall_and_under_30_degrees_is_not_assessed():
    assert large(dike__angle_deg=40).values["wall.length_m"] == pytest.approx(9.62 / sin(radians(40)), abs=0.01)
    oblique = large(dike__angle_deg=29)
    assert (oblique.verdict, "wall.length_m" in oblique.values) == ("not_assessed", False)


@pytest.mark.parametrize(
    "assessment",
    [
        large(medium__design_pressure_bar=1.1),
        small(
            pipe__outer_diameter_mm=63, pipe__wall_mm=10.5, medium__design_pressure_bar=10, installation__cover_m=1.5
        ),
    ],
)
def test_from_40_m8_or_10_bar_the_wall_has_no_length_and_a_check_that_holds_is_not_assessed(assessment):
    assert (assessment.values["wall.required"], "wall.length_m" in assessment.values) == (1, False)
    assert {check.verdict for check in assessment.checks} == {"not_assessed"}
    assert 0 < assessment.unity_check < 1


def test_beyond_the_simplified_method_a_check_that_fails_still_fails():
    assert large(medium__design_pressure_bar=1.1, installation__cover_m=6).verdict == "fail"


def test_gas_needs_its_crater_and_its_wall_from_the_user():
    gas = small(medium__kind="gas")
    assert (gas.verdict, gas.values["zone.width_m"], gas.values["zone.is_lower_bound"]) == ("not_assessed", 2, 1)
    with_crater = small(medium__kind="gas", medium__crater_half_width_m=5)
    assert (with_crater.verdict, with_crater.values["zone.width_m"]) == ("not_assessed", pytest.approx(7))
    assert small(medium__kind="gas", medium__crater_half_width_m=5, dike__gas_wall_length_m=0).verdict == "pass"


def test_only_a_pipe_without_pressure_has_no_crater():
    assessment = small(
        medium__kind="none", medium__design_pressure_bar=None, medium__max_head_m=None, medium__max_flow_m3h=None
    )
    assert (assessment.verdict, assessment.values["zone.width_m"]) == ("pass", 2)


def test_the_test_pressures_are_those_of_the_memo():
    values = large().values
    assert (values["test.strength_bar"], values["test.tightness_bar"]) == pytest.approx((4.0, 1.3), abs=0.006)


@pytest.mark.parametrize(("rating_bar", "verdict"), [(10, "pass"), (13.3, "pass"), (13.4, "fail"), (16, "fail")])
def test_a_pn16_pipe_must_be_20_percent_stronger_than_the_adjoining_line(rating_bar, verdict):
    assert check_named(small(adjoining__pressure_rating_bar=rating_bar), "adjoining").verdict == verdict


def test_an_adjoining_line_with_the_same_wall_is_not_weak_enough():
    assert check_named(small(adjoining__wall_mm=28.7), "adjoining").unity == pytest.approx(1.2)


def test_a_raise_adds_to_the_height_and_to_the_cover_but_leaves_the_water():
    raised = small(dike__raise_m=0.4).values
    same = small(dike__height_m=0.9, installation__cover_m=3.6, installation__groundwater_depth_m=1.4).values
    for key in ("zone.width_m", "zone.crater_depth_m", "early.hoop_stress_mpa", "ring.water_pressure_mpa"):
        assert raised[key] == pytest.approx(same[key])
