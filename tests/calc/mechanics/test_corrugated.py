import numpy as np
import pytest
from validation.corrugated import flexwell_ring

from dikecross.calc import InputError, assess, assess_many
from dikecross.calc.catalogue.inputs.corrugation import (
    AXIAL_CHECKED,
    CORRUGATION_HEIGHT,
    RADII,
    WALL_INERTIA,
    WALL_MODULUS,
    WALL_SHAPE,
)
from support.cases import check_named, published_case

PROFILE = {CORRUGATION_HEIGHT: 12.0, RADII[0]: 10.0, RADII[1]: 14.0}


def arcs(height, inner, outer, wall):
    return flexwell_ring(
        {
            WALL_INERTIA: None,
            WALL_MODULUS: None,
            CORRUGATION_HEIGHT: height,
            RADII[0]: inner,
            RADII[1]: outer,
            "pipe.wall_mm": wall,
        }
    )


def integrated(height, inner, outer, wall):
    """I_w and W_w from small cells over the full thickness of both arcs."""
    half = np.arccos(1 - height / (inner + outer))
    angle, depth = np.meshgrid(half * (np.arange(400) + 0.5 - 200) / 200, wall * (np.arange(40) + 0.5 - 20) / 40)
    levels, areas = [], []
    for radius, sign in ((inner, -1), (outer, 1)):
        levels.append(sign * ((radius + depth) * np.cos(angle) - radius * np.cos(half)))
        areas.append((radius + depth) * half / 200 * wall / 40)
    levels, areas = np.array(levels), np.array(areas)
    from_neutral = levels - np.average(levels, weights=areas)
    inertia = (areas * from_neutral**2).sum() / (2 * (inner + outer) * np.sin(half))
    return inertia, inertia / (np.abs(from_neutral).max() + wall / 80)


@pytest.mark.parametrize("profile", [(9, 5, 7, 0.3), (9, 8, 4, 0.3), (12, 6, 6, 0.3), (4, 20, 30, 0.2)])
def test_thin_arcs_agree_with_numerical_integration(profile):
    values = assess(arcs(*profile)).values
    ours = values["pipe.wall_inertia_mm4_mm"], values["pipe.wall_modulus_mm3_mm"]
    assert ours == pytest.approx(integrated(*profile), rel=0.005)


def test_for_a_thick_sheet_the_arcs_stay_on_the_safe_side():
    random = np.random.default_rng(5)
    for _ in range(30):
        inner, outer = random.uniform(3, 20, 2)
        profile = random.uniform(0.1, 1) * (inner + outer), inner, outer, random.uniform(0.5, 3)
        values, (inertia, modulus) = assess(arcs(*profile)).values, integrated(*profile)
        assert values["pipe.wall_inertia_mm4_mm"] < inertia
        assert values["pipe.wall_modulus_mm3_mm"] < modulus


def test_the_axial_behaviour_is_not_assessed_until_the_user_confirms_it():
    assessment = assess(flexwell_ring())
    assert [check.key for check in assessment.checks if check.verdict != "pass"] == ["corrugation.axial"]
    confirmed = assess(flexwell_ring({AXIAL_CHECKED: True}))
    assert confirmed.verdict == "pass"
    assert AXIAL_CHECKED in {assumption.field for assumption in confirmed.assumptions}


@pytest.mark.parametrize("name", ["trench_lottum_315", "jacked_amsterdamse_bos_326", "drilled_ijmeer_125"])
def test_every_design_method_takes_the_corrugated_ring_and_passes_no_axial_stress(name):
    smooth = published_case(name)
    assessment = assess(smooth.with_values({**PROFILE, "pipe.wall_mm": 4.0}))
    values = assessment.values
    assert values["pipe.wall_inertia_mm4_mm"] > 10 * 4.0**3 / 12
    assert values["pipe.mean_diameter_mm"] == smooth.values["pipe.outer_diameter_mm"] - 16
    assert check_named(assessment, "corrugation.axial").verdict == "not_assessed"
    assert not [check for check in assessment.checks if check.key.endswith(".axial_stress")]
    assert not check_named(assessment, "ring.stiffness").source.reproduced


def test_the_model_for_existing_pipes_refuses_a_corrugated_wall():
    with pytest.raises(InputError, match="no corrugated wall"):
        published_case("in_service_ac_sand", PROFILE)


def test_a_smooth_wall_ignores_a_profile_that_is_still_filled_in():
    plain = assess(published_case("trench_lottum_315"))
    assert assess(published_case("trench_lottum_315", {**PROFILE, WALL_SHAPE: "smooth"})).values == plain.values


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({WALL_SHAPE: "corrugated"}, CORRUGATION_HEIGHT),
        ({CORRUGATION_HEIGHT: 9, RADII[0]: 20}, RADII[1]),
        ({WALL_INERTIA: 3000}, WALL_MODULUS),
    ],
)
def test_half_a_profile_is_not_assessed_and_names_what_is_missing(changes, field):
    assessment = assess(published_case("trench_lottum_315", {**changes, AXIAL_CHECKED: True}))
    assert (assessment.verdict, assessment.governing.field) == ("not_assessed", field)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({CORRUGATION_HEIGHT: 108}, CORRUGATION_HEIGHT),
        ({RADII[0]: 4, RADII[1]: 4}, CORRUGATION_HEIGHT),
        ({RADII[0]: 0.5}, RADII[0]),
        ({WALL_MODULUS: 3.62}, WALL_MODULUS),  # the note's stronger side
        ({WALL_INERTIA: -1}, WALL_INERTIA),
        ({CORRUGATION_HEIGHT: float("nan")}, CORRUGATION_HEIGHT),
    ],
)
def test_a_profile_that_cannot_be_is_refused(changes, field):
    with pytest.raises(InputError) as error:
        flexwell_ring(changes)
    assert error.value.field == field


def test_a_typed_allowed_deflection_replaces_that_of_the_note():
    values = assess(flexwell_ring({"pipe.allowed_deflection_percent": 6})).values
    assert values["late.allowed_deflection_mm"] == pytest.approx(0.06 * 207.75)


def test_arrays_scalars_and_worked_steps_agree():
    random = np.random.default_rng(3)
    cases = [arcs(*random.uniform((3, 5, 5, 0.3), (10, 9, 9, 2))) for _ in range(15)]
    for case, result in zip(cases, assess_many(cases)):
        assert result.values == pytest.approx(assess(case, with_steps=True).values)
        assert result.verdict == assess(case).verdict
