"""A crossing with the user's corrections, without any layer."""

from dataclasses import replace

import numpy as np
import pytest

from dikecross.calc import InputError
from dikecross.calc.crossing.crossing import Crossing, Depth, DikeShape, LevelOf, Profile, Toe
from dikecross.calc.crossing.outcome import assess_crossing, assess_crossings
from dikecross.calc.crossing.record import crossing_from_json, crossing_to_json
from dikecross.calc.crossing.section import section_of
from dikecross.calc.geometry.polyline import Polyline
from dikecross.calc.model.inputs import Origin

GROUND = Profile(-100.0, 0.5, np.interp(np.arange(-100, 100.1, 0.5), (-10, -2, 2, 10), (0, 2, 2, 0)))
CROSSING = Crossing(
    "pipe",
    "dike",
    "EPSG:28992",
    (0.0, 0.0),
    (0.0, -1.0),
    90.0,
    Polyline.through([(-200, 0), (200, 0)], 200),
    Polyline.through([(0, 100), (0, -100)], 100),
    (-100.0, 100.0),
    dike_profile=GROUND,
    pipe_profile=GROUND,
    shape=DikeShape(0.0, 2.0, Toe(10.0, 0.0), Toe(10.0, 0.0, confidence=0.2, doubt=10)),
    depth=Depth(np.array([-1.0, -1.0]), LevelOf.TOP),
    inputs={"pipe.material": "PE100", "pipe.outer_diameter_mm": 315.0, "pipe.wall_mm": 28.7, "medium.kind": "none"},
)


def corrected(changes):
    return assess_crossing(CROSSING.with_typed(changes), strict=True)


def test_a_moved_toe_takes_its_height_from_the_profile_and_settles_the_doubt():
    assert corrected({}).needs_look
    outcome = corrected({"dike.toe_right_m": 6.0})
    assert outcome.assessment.values["zone.right_m"] == pytest.approx(6 + 4 * 1)
    assert outcome.zone_span_m == pytest.approx((-18, 10))
    assert (outcome.needs_look, outcome.assessment.warnings) == (False, ())


def test_a_moved_crest_changes_both_heights():
    values = corrected({"dike.crest_offset_m": -4.0}).assessment.values
    assert (values["zone.height_left_m"], values["zone.height_right_m"]) == pytest.approx((1.5, 1.5))


def test_a_typed_crest_level_adds_to_the_height_and_the_cover():
    values = corrected({"dike.crest_level_m": 2.5}).assessment.values
    assert (values["zone.height_left_m"], values["cover_m"]) == pytest.approx((2.5, 3.5))


def test_a_typed_value_wins_and_can_be_taken_back():
    typed = CROSSING.with_typed({"installation.cover_m": "1,8", "pipe.sdr": 17})
    case = assess_crossing(typed).assessment.case
    assert (case.values["installation.cover_m"], case.values["pipe.wall_mm"]) == (1.8, 18.6)
    case = assess_crossing(typed.with_typed({"installation.cover_m": None})).assessment.case
    assert (case.values["installation.cover_m"], case.origins["installation.cover_m"]) == (3, Origin.TERRAIN)


def test_a_bad_typed_value_is_an_error_in_the_dock_and_an_obstacle_in_a_run():
    with pytest.raises(InputError) as error:
        corrected({"pipe.wall_mm": 200})
    assert error.value.field == "pipe.wall_mm"
    bad, good = assess_crossings([CROSSING.with_typed({"installation.cover_m": -1}), CROSSING])
    assert (bad.assessment.verdict, good.assessment.verdict) == ("not_assessed", "pass")


def test_a_bad_value_from_a_layer_is_an_obstacle_until_it_is_typed():
    crossing = replace(CROSSING, inputs={**CROSSING.inputs, "dike.importance_factor": 7.5})
    assert assess_crossing(crossing, strict=True).assessment.governing.field == "dike.importance_factor"
    assert assess_crossing(crossing.with_typed({"dike.importance_factor": 0.75})).assessment.verdict == "pass"


def test_a_gap_in_the_terrain_lowers_the_least_cover_to_the_assumed_metre():
    levels = np.where(np.abs(GROUND.distances_m - 14) < 2, np.nan, GROUND.levels_m)
    crossing = replace(CROSSING, pipe_profile=Profile(-100.0, 0.5, levels), depth=Depth(np.full(2, -1.4), LevelOf.TOP))
    case = assess_crossing(crossing).assessment.case
    assert (case.values["installation.least_cover_m"], case.origins["installation.least_cover_m"]) == (
        1,
        Origin.ASSUMED,
    )


def test_a_record_keeps_the_corrections_and_refuses_damage_or_a_newer_format():
    record = crossing_to_json(CROSSING.with_typed({"dike.toe_left_m": 14.0}))
    assert assess_crossing(crossing_from_json(record)).assessment.values["zone.left_m"] == 22
    for text, said in (
        (record[:254], "damaged"),
        (None, "damaged"),
        (record.replace(":2,", ":3,", 1), "newer version"),
    ):
        with pytest.raises(InputError, match=said):
            crossing_from_json(text)


@pytest.mark.parametrize("side", [-1, 1])
@pytest.mark.parametrize("ends_x", [(-100, 100), (100, -100), (20, 100), (100, 20)])
def test_a_pipe_that_touches_the_dike_line_and_turns_back_has_a_section(side, ends_x):
    xy = [(ends_x[0], 100 * side), (0, -0.3 * side), (ends_x[1], 100 * side)]
    pipe_line = Polyline.through(xy, np.hypot(ends_x[0], 100))
    section = section_of(assess_crossing(replace(CROSSING, pipe_line=pipe_line, depth=Depth())))
    assert section.distances_m[0] < 0 < section.distances_m[-1]
