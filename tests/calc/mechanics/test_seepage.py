import numpy as np
import pytest
from validation.seepage import assess_paths, ijmeer_inputs

from dikecross.calc import InputError, assess, assess_many
from dikecross.calc.catalogue.inputs.seepage import CREEP_FACTOR, LENGTHS, SEEPAGE_HEAD, WEIGHT_FACTOR
from dikecross.calc.mechanics.seepage.flow_paths import editable_paths
from dikecross.calc.model.assessment import Table
from support.cases import check_named, published_case

TRENCH = "trench_lottum_315"
THROUGH_DIKE = {"dike.width_m": 12, "installation.least_cover_m": 1.5, SEEPAGE_HEAD: 0.5}


def extra_measures(assessment):
    return [measure.key for measure in assessment.measures if not measure.standing]


def trench(changes=None):
    return assess(published_case(TRENCH, {**THROUGH_DIKE, **(changes or {})}))


def test_without_seepage_inputs_a_trench_keeps_its_verdict_and_says_what_turns_the_check_on():
    assessment = assess(published_case(TRENCH))
    assert assessment.verdict == "pass"
    assert not [key for key in assessment.values if key.startswith("seepage")]
    assert "not calculated" in str(next(a.text for a in assessment.assumptions if a.field == SEEPAGE_HEAD))


def test_the_ijmeer_paths_ask_for_screens_once_and_pass_outright_at_low_safety():
    assert extra_measures(assess_paths({})) == ["seepage"]
    assert assess_paths({WEIGHT_FACTOR: "1/3"}).verdict == "pass"


def test_a_path_that_no_screen_cuts_asks_for_one_of_its_own():
    assessment = assess_paths({"seepage.paths.0.screened": None})
    assert assessment.values["seepage.screen_reach_m"] == 270 / 3 / 2
    assert (assessment.verdict, extra_measures(assessment)) == ("pass_with_measures", ["seepage", "seepage_length"])


def test_the_screen_that_a_short_path_asks_for_mends_it():
    short = assess_paths({"seepage.paths.2.head_m": 10})
    assert short.values["seepage.screen_reach_m"] == pytest.approx((7 * 10 - 61.87) / 2, abs=0.005)
    assert "4.1 m beyond" in str(next(each.text for each in short.measures if each.key == "seepage_length"))
    mended = assess_paths({"seepage.paths.2.head_m": 10, "seepage.paths.2.vertical_m": 19.8 + 2 * 4.1})
    assert extra_measures(mended) == ["seepage"]


def test_what_is_left_empty_is_taken_at_its_strictest_and_listed():
    assessment = assess_paths({CREEP_FACTOR: None})
    assert assessment.values["seepage.2.needed_length_m"] == pytest.approx(8.5 * 0.2)
    assert assessment.values["seepage.2.relative_length_m"] == 37.6
    assert {CREEP_FACTOR, WEIGHT_FACTOR} <= {assumption.field for assumption in assessment.assumptions}


@pytest.mark.parametrize(("head_m", "verdict"), [(None, "pass"), (0.82, "pass"), (0.83, "pass_with_measures")])
def test_the_result_always_says_up_to_which_head_it_holds(head_m, verdict):
    assessment = trench({SEEPAGE_HEAD: head_m})
    (said,) = [str(each.text) for each in assessment.assumptions if each.field == SEEPAGE_HEAD]
    assert "up to a head of 0.82 m" in said  # (2 · 1.5 + 12/3)/8.5
    assert assessment.verdict == verdict


def test_the_report_shows_all_seven_weight_factors():
    chapters = assess(published_case(TRENCH, ijmeer_inputs()), with_steps=True).chapters
    tables = [entry for chapter in chapters for entry in chapter.entries if isinstance(entry, Table)]
    assert [row[1] for row in tables[2].rows][:4] == pytest.approx([82.90, 61.87, 45.04, 40.83], abs=0.005)
    assert [str(row[3]) for row in tables[2].rows] == ["yes"] * 3 + ["no"] * 4


def test_the_path_along_a_laid_pipe_follows_from_the_toes_the_angle_and_the_least_cover():
    assessment = trench({"dike.angle_deg": 30})
    assert [assessment.values[f"seepage.crossing.{name}"] for name in LENGTHS] == pytest.approx([0, 12, 3, 24])
    assert not check_named(assessment, "seepage.crossing.absolute").source.reproduced
    assert "seepage" in [measure.key for measure in assessment.measures if measure.standing]


def test_without_a_least_cover_the_pipe_runs_level_under_the_crest():
    values = trench({"installation.least_cover_m": None}).values
    assert values["seepage.crossing.vertical_m"] == pytest.approx(2 * (3.2 - 0.5))


def test_the_shallower_part_of_a_jacked_pipe_gives_the_vertical_length():
    changes = {"dike.width_m": 12, SEEPAGE_HEAD: 0.5, "installation.laid.cover_m": 1.1}
    assert assess(published_case("jacked_amsterdamse_bos_326", changes)).values["seepage.crossing.vertical_m"] == 2.2


def test_a_head_without_the_dikes_width_is_not_assessed():
    assessment = trench({"dike.width_m": None})
    assert (assessment.verdict, assessment.governing.key) == ("not_assessed", "seepage")


def test_derived_paths_give_the_same_result_once_they_are_made_editable():
    derived = trench()
    typed = trench(editable_paths(derived.values))
    assert typed.values["seepage.1.creep_length_m"] == derived.values["seepage.crossing.creep_length_m"] == 7
    assert typed.values["seepage.allowed_head_m"] == derived.values["seepage.allowed_head_m"]


@pytest.mark.parametrize("name", LENGTHS)
def test_a_missing_length_is_not_assessed_and_a_bad_one_is_refused(name):
    path = f"seepage.paths.1.{name}"
    assessment = assess_paths({path: None})
    assert (assessment.verdict, assessment.governing.field) == ("not_assessed", path)
    assert check_named(assessment, "seepage.3.absolute").verdict == "pass"
    for bad in (-1, float("nan")):
        with pytest.raises(InputError):
            assess_paths({path: bad})


@pytest.mark.parametrize("with_head", [True, False])
def test_arrays_scalars_and_worked_steps_agree(with_head):
    random = np.random.default_rng(2)
    cases = [
        published_case(
            TRENCH,
            {
                "dike.width_m": random.uniform(3, 30),
                "dike.height_m": random.uniform(0, 2),
                "dike.angle_deg": random.uniform(40, 90),
                CREEP_FACTOR: random.uniform(3, 9),
                SEEPAGE_HEAD: random.uniform(0.1, 3) if with_head else None,
            },
        )
        for _ in range(40)
    ]
    together = assess_many(cases)
    assert {"seepage_length" in extra_measures(result) for result in together} == {False, with_head}
    for case, result in zip(cases, together):
        for alone in (assess(case), assess(case, with_steps=True)):
            assert result.values == pytest.approx(alone.values)
            assert str(result.summary) == str(alone.summary)
            assert [str(a.text) for a in result.assumptions] == [str(a.text) for a in alone.assumptions]
