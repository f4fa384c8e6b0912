"""Pipes in a crossing's zone that are easily passed over."""

import pytest

from support.scenes import dike_layer, line, line_layer, outcomes_of

MAIN = {
    "material": "PE100",
    "outer_diameter_mm": 160.0,
    "sdr": 11.0,
    "medium": "water",
    "design_pressure_bar": 2.0,
    "lay_out": "over",
}
THIN = {**MAIN, "outer_diameter_mm": 400.0, "sdr": 41.0}
ACROSS = ((0, -90), (0, 90)), MAIN


def verdict_of(*pipes):
    layer = line_layer([(line(*points), {**pipe, "id": f"P{n}"}) for n, (points, pipe) in enumerate(pipes)])
    (outcome,) = outcomes_of(layer, dike_layer(line((-200, 0), (200, 0)), height_m=4.0, width_m=28.0))
    return outcome.assessment.verdict


@pytest.mark.parametrize(("end", "verdict"), [((2, 20), "fail"), ((40, 20), "pass"), ((1, 33), "fail")])
def test_a_weak_pipe_behind_short_stubs_governs(end, verdict):
    stubs = (((0, 20), (1, 20)), MAIN), ((end, (1, 20)), MAIN)
    assert verdict_of(ACROSS, *stubs, ((end, (150, end[1])), THIN)) == verdict


def test_a_weak_pipe_behind_a_stub_that_leaves_the_zone_does_not():
    assert verdict_of(ACROSS, (((0, 34), (2, 44)), MAIN), (((2, 44), (150, 44)), THIN)) == "pass"


@pytest.mark.parametrize(("cover_m", "verdict"), [(1.2, "pass"), (0.2, "fail")])
def test_the_cover_of_a_pipe_of_the_same_kind_counts(cover_m, verdict):
    other = {**MAIN, "cover_m": cover_m}
    assert verdict_of(ACROSS, (((0, 20), (150, 20)), other)) == verdict
    assert verdict_of((((0, -90), (0, 20)), MAIN), (((0, 20), (0, 90)), other)) == verdict


def test_a_sequel_that_is_not_round_gives_no_pass():
    assert verdict_of((((0, -90), (0, 5)), MAIN), (((0, 5), (0, 90)), {**MAIN, "shape": "other"})) == "not_assessed"
