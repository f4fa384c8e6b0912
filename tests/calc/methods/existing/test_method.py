import numpy as np
import pytest
from scipy.stats import norm
from validation.in_service import LOADS_ALONE, PRINTED, values_of

from dikecross.calc import Case, InputError, Verdict, assess, assess_many
from dikecross.calc.catalogue.soils import SOILS
from dikecross.calc.methods.existing.probability import _estimate, confidence_interval
from dikecross.calc.methods.existing.wording import findings, probability_in_words
from dikecross.calc.model.assessment import Step
from dikecross.calc.model.notation import formula_html
from support.cases import published_case

COVER, LEAST_COVER = "installation.cover_m", "installation.least_cover_m"
CALM = {"installation.differential_settlement_mm": 0, "installation.road_class": "none"}


def case(changes=None):
    return published_case("in_service_ac_sand", {"installation.draws": None, **(changes or {})})


def value(key, changes=None):
    return assess(case(changes)).values[f"service.{key}"]


def utilisation(changes=None):
    return value("utilisation", {"installation.draws": 0, **(changes or {})})


@pytest.mark.parametrize("changes", [CALM, {}, {"pipe.wall_loss_mm": 15}, {"installation.draws": 0}])
def test_an_existing_pipe_neither_passes_nor_fails(changes):
    assessment = assess(case(changes))
    assert assessment.verdict is Verdict.NOT_ASSESSED
    assert assessment.unity_check is None
    assert "no NEN design check" in str(assessment.summary)
    assert f"{assessment.values['service.utilisation']:.2f} times its strength" in str(assessment.summary)


def test_asbestos_cement_needs_only_its_diameter_medium_and_pressure():
    pipe = {"pipe.material": "asbestos_cement", "pipe.outer_diameter_mm": 300}
    assessment = assess(Case.build({**pipe, "medium.kind": "liquid", "medium.design_pressure_bar": 2.5}))
    assumed = {assumption.field for assumption in assessment.assumptions}
    assert {"pipe.wall_mm", "pipe.joint_spacing_m", "installation.soil.kind", "pipe.wall_loss_mm", COVER} <= assumed
    assert assessment.values["service.wall_mm"] == 19
    assert assessment.values["zone.inner_diameter_m"] == 0.3


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"pipe.material": None}, "pipe.material"),
        ({"pipe.material": "concrete"}, ""),
        ({"pipe.outer_diameter_mm": None}, "pipe.outer_diameter_mm"),
        ({"medium.kind": None}, "medium.kind"),
        ({"medium.design_pressure_bar": None}, "medium.design_pressure_bar"),
        ({"pipe.material": "steel", "pipe.wall_mm": None}, "pipe.wall_mm"),
        ({"pipe.outer_diameter_mm": 20, "pipe.wall_mm": None}, "pipe.wall_mm"),
        ({"pipe.wall_loss_mm": 19}, "pipe.wall_loss_mm"),
        ({LEAST_COVER: 0}, LEAST_COVER),
    ],
)
def test_what_cannot_be_calculated_gets_no_number_and_names_its_input(changes, field):
    assessment = assess(case(changes), with_steps=True)
    assert not {"service.utilisation", "service.failure_probability"} & assessment.values.keys()
    assert field in [check.field for check in assessment.checks]
    assert "times its strength" not in " ".join(str(check.reason) for check in assessment.checks)
    assert findings(assessment.values) == []


def test_a_loss_of_wall_gives_the_stress_of_a_thinner_pipe():
    assert utilisation({"pipe.wall_loss_mm": 7}) == pytest.approx(utilisation({"pipe.wall_mm": 12}))
    assert value("failure_probability", {"pipe.wall_loss_mm": 7}) > value("failure_probability")


def test_draws_that_leave_no_wall_count_as_failures():
    assert value("failure_probability", {"pipe.wall_loss_mm": 18.9}) == 1


@pytest.mark.parametrize(("least", "greatest"), [(0.5, 1.5), (1.5, 9)])
def test_the_worse_cover_governs(least, greatest):
    clay = {"installation.soil.kind": "clay"}
    alone = [assess(case({**clay, COVER: cover})).values for cover in (least, greatest)]
    both = assess(case({**clay, COVER: greatest, LEAST_COVER: least})).values
    assert both["service.utilisation"] == max(values["service.utilisation"] for values in alone)
    assert both["service.failures"] >= max(values["service.failures"] for values in alone)


def test_a_raise_adds_dry_soil():
    raised = utilisation({**CALM, "dike.raise_m": 2})
    assert raised == pytest.approx(utilisation({**CALM, COVER: 3, "installation.groundwater_depth_m": 3}))


@pytest.mark.parametrize("kind", SOILS)
def test_every_soil_of_the_catalogue_takes_the_row_of_its_family(kind):
    assert utilisation({"installation.soil.kind": kind}) == utilisation({"installation.soil.kind": SOILS[kind].family})


def test_the_properties_are_the_reports_unless_they_are_typed():
    assert value("long_strength_mpa", {"pipe.material": "ductile_iron"}) == 270
    assert value("short_modulus_mpa", {"pipe.material": "PE100"}) == 1200
    assert value("long_modulus_mpa", {"pipe.modulus_mpa": 20_000}) == 20_000
    assert utilisation({"pipe.strength_mpa": 25}) == pytest.approx(2 * utilisation())
    assert value("long_strength_mpa", {"pipe.material": "steel", "pipe.yield_strength_mpa": 235}) == 235


def test_a_welded_pipe_gets_no_relief_from_joints():
    steel = {"pipe.material": "steel", "pipe.wall_mm": 8}
    welded = assess(case({**steel, "pipe.joint_spacing_m": None})).values
    assert "service.joint_rotation_deg" not in welded
    assert welded["service.utilisation"] > utilisation(steel)


def test_a_joint_that_turns_too_far_is_a_failure_and_a_warning():
    assessment = assess(case({"installation.soil.kind": "peat", "pipe.allowed_rotation_deg": 1}))
    assert assessment.values["service.rotation_failures"] > 0.5 * assessment.values["service.draws"]
    assert "turns a joint further" in str(assessment.warnings[0])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pipe.material": "PVC", "medium.design_pressure_bar": 0.1}, "side support"),
        ({"pipe.material": "grey_iron", "pipe.wall_mm": 17.53}, "may pass the strength"),
        ({"pipe.joint_spacing_m": 10, "pipe.allowed_rotation_deg": 2}, "may turn too far"),
        ({COVER: 0.3}, "overstates the traffic"),
    ],
)
def test_a_warning_says_where_the_model_is_weak(changes, words):
    assert assess(case()).warnings == ()
    assert words in " ".join(map(str, assess(case(changes)).warnings))


def test_a_case_gives_the_same_alone_in_a_batch_and_with_steps():
    walls = [{"pipe.outer_diameter_mm": size, "pipe.wall_mm": None} for size in (110, 300, 1500)]
    cases = [case({**wall, COVER: 2, LEAST_COVER: 0.4}) for wall in walls]
    batch = assess_many(cases)
    for one, together in zip(cases, batch):
        for with_steps in (False, True):
            _estimate.cache_clear()
            alone = assess(one, with_steps)
            assert alone.values == pytest.approx(together.values, rel=1e-12)
            assert str(alone.summary) == str(together.summary)
            assert alone.warnings == together.warnings


def test_another_seed_gives_another_probability_close_by():
    first, second = (value("failure_probability", {"installation.seed": seed}) for seed in (1, 2))
    assert 0 < abs(first - second) < 0.015


def test_the_probability_and_its_drivers_are_those_of_a_closed_form():
    # Pressure alone: failure is p·(D − t)/2t·√(1 + ν + ν²) > f, with normal p and f, and t summed by quadrature.
    weightless = {
        COVER: 0.001,
        "installation.groundwater_depth_m": 0,
        "medium.kind": "gas",
        "pipe.weight_kn_m3": 1,
    }
    values = assess(
        case({**CALM, **weightless, "medium.design_pressure_bar": 50, "installation.draws": 100_000})
    ).values
    nodes, weights = np.polynomial.hermite_e.hermegauss(21)
    wall = 19 * (1 + 0.04 * nodes)
    stress = 5 * (300 - wall) / (2 * wall) * np.sqrt(1.24)
    expected = weights @ norm.cdf((stress - 50) / np.hypot(0.1 * stress, 0.08 * 50)) / weights.sum()
    assert values["service.failure_probability"] == pytest.approx(expected, abs=3 * np.sqrt(expected / 100_000))
    # Their parts in the variance of the margin at the design point: about 4.1², 4² and 2² N/mm².
    shares = [values[f"service.driver.{name}"] for name in ("pressure", "strength", "wall")]
    assert shares == pytest.approx([0.46, 0.43, 0.11], abs=0.04)


@pytest.mark.parametrize("failures", [0, 3, 700, 1000])
def test_the_interval_ends_where_the_count_is_just_significant(failures):
    low, high = confidence_interval(failures, 1000)
    assert low <= failures / 1000 <= high
    assert low < high
    for bound in (low, high):
        deviation = np.sqrt(1000 * bound * (1 - bound))
        assert abs(failures - 1000 * bound) == pytest.approx(norm.ppf(0.975) * deviation, abs=1e-5)


@pytest.mark.parametrize("pair", PRINTED)
def test_each_load_alone_gives_the_stress_of_table_4_2(pair):
    (total, _, _), percentages = PRINTED[pair]
    for changes, percent in zip(LOADS_ALONE.values(), percentages):
        ours = values_of(*pair, {**changes, "installation.draws": 0})["service.utilisation"]
        assert ours == pytest.approx(total * percent / 100, abs=0.06 if pair == ("grey_iron", "sand") else 0.03)


@pytest.mark.parametrize(
    ("failures", "words"),
    [(0, "less than 0.02%"), (9, "less than 0.086%"), (10, "0.05%"), (5500, "28%"), (20_000, "more than 99.98%")],
)
def test_a_probability_that_the_draws_cannot_resolve_is_a_bound(failures, words):
    assert str(probability_in_words(failures, 20_000)) == words


def test_a_pipe_in_which_no_draw_fails_says_less_than_and_still_has_drivers():
    assessment = assess(case(CALM))
    assert "less than 0.02%" in str(assessment.summary)
    utilisation_line, probability, rotation, drivers = map(str, findings(assessment.values))
    assert utilisation_line.startswith("Utilisation")
    assert "less than 0.02%" in probability
    assert "of 5° allowed" in rotation
    assert "strength" in drivers


def test_too_few_draws_are_refused():
    with pytest.raises(InputError, match="at least 1000"):
        case({"installation.draws": 50})


def test_the_report_prints_its_formulas_with_symbols_that_it_has_introduced():
    assessment = assess(case({"pipe.joint_spacing_m": 4, LEAST_COVER: 0.8}), with_steps=True)
    steps = {
        entry.key: entry for chapter in assessment.chapters for entry in chapter.entries if isinstance(entry, Step)
    }
    assert formula_html(steps["service.rigidity"].formula) == "E<sub>l</sub> · I / (K · i<sup>4</sup>)"
    assert "R<sub>3</sub>" in formula_html(steps["service.least_cover.moment_share"].formula)


def test_cases_that_differ_only_in_what_the_draws_see_give_the_same_together():
    jointed = {"pipe.joint_spacing_m": 5, "installation.differential_settlement_mm": 150}
    cases = [case({**jointed, "pipe.allowed_rotation_deg": degrees}) for degrees in (0.2, 8)]
    together = [each.values["service.failures"] for each in assess_many(cases)]
    assert together == [assess(each).values["service.failures"] for each in cases]
    assert together[0] > together[1]
