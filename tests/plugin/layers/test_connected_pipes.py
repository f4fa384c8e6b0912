"""Pipes that join a crossing's pipe inside its zone, found from the layer."""

import pytest

from support.scenes import dike_layer, line, line_layer, outcomes_of

DIKE = line((-200, 0), (200, 0))
MAIN = {
    "material": "PE100",
    "outer_diameter_mm": 160.0,
    "sdr": 11.0,
    "medium": "water",
    "design_pressure_bar": 2.0,
    "cover_m": 1.2,
    "lay_out": "over",
}
THIN = {**MAIN, "id": "branch", "outer_diameter_mm": 400.0, "sdr": 41.0}


def outcome_with(other_line, other=THIN, main=((0, -90), (0, 90))):
    pipes = line_layer([(line(*main), {**MAIN, "id": "main"}), (line(*other_line), other)])
    (outcome,) = outcomes_of(pipes, dike_layer(DIKE, height_m=4.0, width_m=28.0))
    return outcome


@pytest.mark.parametrize(
    ("other_line", "main"),
    [
        (((0, 20), (150, 20)), ((0, -90), (0, 90))),
        (((150, -20), (0.03, -20)), ((0, -90), (0, 90))),
        (((-150, 20), (150, 20)), ((0, -90), (0, 20))),
        (((0, 20), (0, 90)), ((0, -90), (0, 20))),
    ],
    ids=["tee", "tee drawn towards the pipe", "the pipe ends on the other", "sequel"],
)
def test_a_weak_pipe_that_joins_inside_the_zone_governs(other_line, main):
    assessment = outcome_with(other_line, main=main).assessment
    assert assessment.verdict == "fail"
    assert "connected pipe branch" in str(assessment.summary)


@pytest.mark.parametrize(
    ("other_line", "other"),
    [(((0, 60), (150, 60)), THIN), (((-150, 20), (150, 20)), THIN), (((0, 20), (150, 20)), {**THIN, "medium": "gas"})],
    ids=["outside the zone", "passes over it", "another medium"],
)
def test_a_pipe_that_does_not_join_there_is_left_to_the_parallel_pipes(other_line, other):
    assert outcome_with(other_line, other).assessment.verdict == "pass"


def test_a_vertical_bend_counts_as_a_bend():
    pipe = line((0, -90, -1), (0, -10, -1), (0, -6, 3), (0, 90, 3))
    (outcome,) = outcomes_of(line_layer([(pipe, MAIN)]), dike_layer(DIKE, height_m=4.0, width_m=28.0))
    assert outcome.assessment.case.values["installation.bend_deg"] == 45
