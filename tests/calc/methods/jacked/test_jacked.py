import sys

import numpy as np
import pytest

from dikecross.calc import Case, InputError, assess, assess_many
from dikecross.calc.methods.jacked import beam_model, formulas
from dikecross.calc.methods.jacked.inputs import COEFFICIENTS
from support.cases import check_named, published_case

NAME = "jacked_amsterdamse_bos_326"
NO_CHART = dict.fromkeys(COEFFICIENTS)
SIMPLIFIED = {"medium.design_pressure_bar": 0.5}  # under 1 m⁸, so that a pass is possible
SMALL_SETTLEMENT = {"installation.construction_settlement_mm": 2, "installation.differential_settlement_mm": 0}
AT_DIKE = {
    "installation.method": "jacked",
    "pipe.material": "steel",
    "pipe.outer_diameter_mm": 219.1,
    "pipe.wall_mm": 8,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 1,
    "dike.height_m": 2,
}


def assessed(*changes):
    return assess(published_case(NAME, {path: value for change in changes for path, value in change.items()}))


def at_dike(changes=None):
    return assess(Case.build({**AT_DIKE, **(changes or {})}))


def warns(assessment, words):
    return any(words in str(warning) for warning in assessment.warnings)


@pytest.fixture
def without_scipy(monkeypatch):
    beam_model.plain_beam.cache_clear()
    monkeypatch.setitem(sys.modules, "scipy.linalg", None)


def test_the_published_case_is_not_assessed_with_every_stress_within_its_limit():
    assessment = assessed()
    assert assessment.verdict == "not_assessed"
    assert "86.74" in str(check_named(assessment, "jacked.axial_stress").reason)
    assert assessment.unity_check == pytest.approx(141.59 / 168, abs=0.001)
    derived = {check.key.split(".")[-1] for check in assessment.checks if check.source and not check.source.reproduced}
    assert derived == {"idle_hoop_stress", "uplift", "required_cover"}


def test_the_same_pipe_passes_where_the_simplified_method_applies():
    assert assessed(SIMPLIFIED).verdict == "pass"


def test_without_the_chart_the_published_stresses_follow_as_derived_and_with_a_warning():
    assessment = assessed(NO_CHART)
    assert assessment.values["jacked.axial_stress_mpa"] == pytest.approx(141.59, abs=0.01)
    assert assessment.values["laid.hoop_stress_mpa"] == pytest.approx(70.55, abs=0.01)
    assert warns(assessment, "chart")
    assert not check_named(assessment, "jacked.axial_stress").source.reproduced


def test_without_the_chart_the_stress_follows_the_settlement():
    less = assessed(NO_CHART, {"installation.construction_settlement_mm": 5})
    assert less.values["jacked.settlement_stress_mpa"] > 155.68 * 15 / 35  # less than linear, as the soil yields
    assert less.values["jacked.settlement_stress_mpa"] < 155.68
    assert assessed(NO_CHART, {"installation.differential_settlement_mm": 50}).verdict == "fail"


def test_typed_coefficients_never_give_less_than_the_plain_beam():
    assessment = assessed(SIMPLIFIED, {"installation.differential_settlement_mm": 100})
    assert assessment.values["transition.hogging"] == assessment.values["transition.beam_hogging"]
    assert assessment.verdict == "fail"
    assert warns(assessment, "typed C")
    assert not check_named(assessment, "jacked.axial_stress").source.reproduced


def test_coefficients_are_used_only_when_all_three_are_typed():
    assessment = assessed({COEFFICIENTS[0]: None, COEFFICIENTS[1]: 0.01})
    assert assessment.values["jacked.axial_stress_mpa"] == pytest.approx(141.59, abs=0.01)
    assert warns(assessment, "all three")


def test_a_small_settlement_takes_the_k_jump_from_the_scaled_beam():
    assessment = assessed(SMALL_SETTLEMENT, NO_CHART)
    values = assessment.values
    assert values["transition.is_z_jump"] == 0
    assert values["transition.hogging"] == pytest.approx(
        beam_model.scales().hogging * values["transition.beam_hogging"]
    )
    assert warns(assessment, "k-jump")
    assert not check_named(assessment, "laid.hoop_stress").source.reproduced


def test_a_jump_in_bedding_bends_the_pipe_without_any_settlement():
    none = {**NO_CHART, **SMALL_SETTLEMENT, "installation.construction_settlement_mm": 0}
    assert assessed(none).values["jacked.settlement_stress_mpa"] > 5
    even = assessed(none, SIMPLIFIED, {"installation.laid.soil.bedding_mean_n_mm3": 0.04})
    assert even.values["jacked.settlement_stress_mpa"] == 0
    assert even.verdict == "pass"


@pytest.mark.parametrize("ratio", [0.05, 0.4, 1.0])
def test_the_elastic_beam_gives_the_moment_behind_the_reports_alpha(ratio):
    # Two half-infinite beams under a step f: M = f·k₁·D/λ₁²·(a/2·A + b·B), which is 0.08·√α.
    denominator = formulas.denominator(ratio)
    a, b = formulas.factor_a(ratio, denominator), formulas.factor_b(ratio, denominator)
    closed_form = 0.08 * np.sqrt(formulas.moment_ratio(a, b, np.arctan(b / (a + b)))) / np.sqrt(ratio)
    assert beam_model.plain_beam(ratio, 0.1).hogging == pytest.approx(0.1 * closed_form, rel=0.01)


@pytest.mark.parametrize("ratio", [0.05, 0.4, 1.0])
def test_the_beam_starts_to_yield_at_the_reports_limit_between_the_methods(ratio):
    denominator = formulas.denominator(ratio)
    a, b = formulas.factor_a(ratio, denominator), formulas.factor_b(ratio, denominator)
    limit = formulas.jump_threshold(1.0, a, b, ratio) * ratio
    per_settlement = [beam_model.plain_beam(ratio, limit * n).hogging / n for n in (0.1, 0.99, 1.1)]
    assert per_settlement[1] == pytest.approx(per_settlement[0], rel=1e-6)
    assert per_settlement[2] < (1 - 1e-6) * per_settlement[0]


def test_the_beam_converges_and_grows_with_settlement_over_the_whole_range():
    for ratio in (1e-4, 0.01, 0.4, 3.0, 1e3):
        effects = np.array([beam_model.plain_beam(ratio, settlement) for settlement in np.logspace(-3, 6, 10)])
        assert (np.diff(effects, axis=0) > 0).all()


def test_steel_takes_the_load_combinations_in_both_parts():
    keys = {check.key for check in at_dike().checks}
    assert {"jacked.combined_stress", "laid.combined_stress", "laid.least_cover.empty_combined_stress"} <= keys


def test_the_laid_part_lies_beside_the_dike_and_both_are_also_checked_at_the_least():
    assessment = at_dike({"installation.cover_m": 4.0, "installation.least_cover_m": 0.7})
    values = assessment.values
    assert (values["jacked.cover_m"], values["laid.cover_m"]) == (4.0, 2.0)
    assert values["jacked.least_cover.cover_m"] == values["laid.least_cover.cover_m"] == 0.7
    assert "installation.laid.cover_m" in {assumption.field for assumption in assessment.assumptions}


def test_without_covers_the_pipe_runs_level_under_the_dike():
    values = at_dike().values
    assert (values["jacked.cover_m"], values["laid.least_cover.cover_m"]) == (3.0, 1.0)


def test_typed_covers_of_the_parts_give_the_crater_depth_under_a_high_dike_too():
    assert assessed({"dike.height_m": 5}).values["zone.crater_depth_m"] == pytest.approx(2.31, abs=0.01)


def test_a_greater_cover_in_the_zone_than_either_part_has_is_not_assessed():
    assessment = assessed(SIMPLIFIED, {"installation.cover_m": 5.0})
    assert assessment.verdict == check_named(assessment, "cover").verdict == "not_assessed"


def test_a_raise_lies_on_the_jacked_part_only():
    values = at_dike({"dike.raise_m": 1.5}).values
    assert (values["jacked.cover_m"], values["laid.cover_m"]) == (4.5, 1.0)
    values = assessed({"dike.raise_m": 1.5}).values
    assert [values[f"{key}.cover_m"] for key in ("jacked", "jacked.least_cover", "laid")] == [3.1, 1.6, 1.6]


def test_a_pipe_at_the_surface_does_not_pass():
    assessment = assessed(SIMPLIFIED, {"installation.least_cover_m": 0})
    assert (assessment.verdict, assessment.governing.key) == ("fail", "required_cover")


@pytest.mark.usefixtures("without_scipy")
def test_without_scipy_typed_coefficients_still_serve_and_the_rest_says_why_not():
    typed = assessed(SIMPLIFIED)
    assert typed.verdict == "pass"
    assert warns(typed, "scipy")
    assert "scipy" in str(assessed(SIMPLIFIED, NO_CHART).summary)


def random_case(random):
    changes = {
        **(NO_CHART if random.random() < 0.7 else {}),
        "pipe.wall_mm": random.uniform(4, 15),
        "medium.design_pressure_bar": random.uniform(0.2, 3),
        "dike.raise_m": random.uniform(0, 1),
        "installation.least_cover_m": random.uniform(0.3, 1),
        "installation.construction_settlement_mm": 10 ** random.uniform(-1, 2),
        "installation.differential_settlement_mm": random.uniform(0, 3),
        "installation.laid.cover_m": random.uniform(1, 4),
        "installation.laid.soil.bedding_mean_n_mm3": 10 ** random.uniform(-3, -1),
    }
    return published_case(NAME, changes)


def test_arrays_scalars_and_worked_steps_agree():
    random = np.random.default_rng(11)
    cases = [random_case(random) for _ in range(40)]
    together = assess_many(cases)
    assert {result.values["transition.is_z_jump"] for result in together} == {0, 1}
    for case, result in zip(cases, together):
        for alone in (assess(case), assess(case, with_steps=True)):
            assert result.values == pytest.approx(alone.values)
            assert [(c.key, c.verdict) for c in result.checks] == [(c.key, c.verdict) for c in alone.checks]
            assert list(map(str, result.warnings)) == list(map(str, alone.warnings))


@pytest.mark.parametrize(
    "path", ["pipe.material", "pipe.outer_diameter_mm", "pipe.wall_mm", "medium.kind", "medium.design_pressure_bar"]
)
def test_a_missing_input_never_ends_as_a_pass(path):
    assert assessed(SIMPLIFIED, {path: None}).verdict == "not_assessed"


def test_nan_and_negative_inputs_are_refused():
    case = published_case(NAME)
    for path in [path for path, value in case.values.items() if type(value) is float]:
        for bad in (float("nan"), -1000.0):
            with pytest.raises(InputError) as error:
                case.with_values({path: bad})
            assert error.value.field == path
