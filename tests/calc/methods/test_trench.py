from math import pi, radians, sqrt

import numpy as np
import pytest

from dikecross.calc import Case, assess
from dikecross.calc.mechanics.formulas import ring_coefficients
from dikecross.calc.mechanics.soil import bedding_from_modulus
from dikecross.calc.methods.trench import formulas
from support.cases import check_named, published_case

SOIL = ("dry_weight_kn_m3", "wet_weight_kn_m3", "friction_angle_deg", "cohesion_kpa", "undrained_strength_kpa")
ONLY_KIND = {f"installation.soil.{name}": None for name in (*SOIL, "bedding_min_n_mm3", "bedding_mean_n_mm3")}


def lottum(changes=None):
    return assess(published_case("trench_lottum_315", changes))


def test_the_2020_edition_takes_more_settlement_the_pressure_and_a_stiffer_ring():
    assessment = lottum({"edition": 2020})
    bending_mpa = 0.0192 * (20 + 2 * 50) * sqrt(975 * 0.006 / 28.7)
    assert assessment.values["late.axial_stress_mpa"] == pytest.approx(
        0.65 * bending_mpa + 1.56 + 0.4 * 0.43, abs=0.002
    )
    assert check_named(assessment, "ring.stiffness").limit == 2
    assert not check_named(assessment, "late.axial_stress").source.reproduced


def test_the_bearing_capacity_is_that_of_appendix_6_and_a_lower_one_gives_a_warning():
    assert lottum().values["bearing.capacity_n_mm"] == pytest.approx(443.53, abs=0.1)
    assert not lottum().warnings
    assert "bearing capacity" in str(lottum({"installation.soil.undrained_strength_kpa": 10}).warnings[0])


@pytest.mark.parametrize("angle_deg", [30, 60, 70, 90, 120, 180])
def test_the_ring_coefficients_agree_with_a_numerical_ring(angle_deg):
    """Half a ring of radius 1, clamped at the top, under a unit load over 180° and a bed over the support angle."""
    angles = (np.arange(4000) + 0.5) * pi / 4000  # from the bottom
    x, half_bed = np.sin(angles), np.sin(radians(angle_deg / 2))
    widths = np.abs(np.cos(angles)) * pi / 4000
    forces = widths * np.where(angles < radians(angle_deg / 2), 0.5 / half_bed, np.where(angles > pi / 2, -0.5, 0))
    free = x * forces.cumsum() - (forces * x).cumsum()
    moments = free - free.mean() - 2 * (free * np.cos(angles)).mean() * np.cos(angles)
    coefficients = ring_coefficients(angle_deg)
    assert coefficients.moment == pytest.approx(abs(moments[0]), abs=0.0015)
    assert coefficients.deflection == pytest.approx(abs((moments * x).mean() * pi), abs=0.0015)


def test_the_derived_span_factors_meet_the_printed_row():
    fixity = formulas.fixity(20.9)
    load_factor = formulas.load_factor(20.9, fixity)
    assert (fixity, load_factor) == pytest.approx((0.9, 0.00036), rel=0.002)
    assert formulas.stress_factor(20.9, fixity, load_factor) == pytest.approx(0.0192, rel=0.002)


def test_a_short_settlement_length_raises_the_stress_and_a_long_one_changes_nothing():
    stress = lambda length_m: lottum({"installation.settlement_length_m": length_m}).values["late.axial_stress_mpa"]  # noqa: E731
    assert stress(8) > stress(12) > stress(50) == pytest.approx(stress(None))
    too_short = lottum({"installation.settlement_length_m": 5})
    assert (too_short.verdict, too_short.governing.field) == ("not_assessed", "installation.settlement_length_m")


def test_traffic_can_govern_at_the_least_cover_even_with_a_typed_load():
    assessment = lottum({"installation.least_cover_m": 0.2, "installation.required_least_cover_m": 0})
    assert (assessment.verdict, assessment.governing.key.split(".")[0]) == ("fail", "least_cover")


def test_water_standing_on_the_ground_adds_no_soil_load_but_does_press_on_the_pipe():
    level, flooded = (lottum({"installation.groundwater_depth_m": depth}).values for depth in (0, -5))
    assert level["load.neutral_kpa"] == flooded["load.neutral_kpa"] == pytest.approx(3.2 * (1.1 * 19 - 10))
    assert flooded["ring.water_pressure_mpa"] == pytest.approx(0.082)


def test_unknown_groundwater_is_dry_for_the_loads_and_wet_for_implosion():
    assessment = lottum({"installation.groundwater_depth_m": None})
    assert assessment.values["load.neutral_kpa"] == pytest.approx(3.2 * 1.1 * 19)
    assert assessment.values["ring.water_pressure_mpa"] == pytest.approx(0.032)
    assert "installation.groundwater_depth_m" in [assumption.field for assumption in assessment.assumptions]


def test_a_kind_of_soil_is_heavy_for_loads_and_weak_for_resistance():
    values = lottum(ONLY_KIND).values
    assert values["load.neutral_kpa"] == pytest.approx(44.88)
    assert values["bearing.capacity_n_mm"] == pytest.approx(443.53 * 25 / 200, abs=0.02)


def test_the_bedding_constant_from_the_modulus_solves_its_own_equation():
    stiffness = 975 * lottum().values["pipe.inertia_mm4"]
    bedding = bedding_from_modulus(4, 17.5, 70, 315, stiffness)
    length_mm, width_mm = pi / (315 * bedding / (4 * stiffness)) ** 0.25, radians(70) * 315 / 2
    earth_pressure = 1 - np.sin(radians(17.5))
    shape_factor = 0.86 - 0.21 * np.log(length_mm / width_mm / 3.66) / np.log(13.7 / 3.66)
    expected = 4 / (shape_factor * (1 - (earth_pressure / (1 + earth_pressure)) ** 2) * sqrt(length_mm * width_mm))
    assert bedding == pytest.approx(expected)


def test_side_support_lowers_the_moment_only_on_request():
    ratio = lottum({"installation.side_support": True}).values["late.direct_moment_nmm_mm"] / 416.30
    assert ratio == pytest.approx((0.178 - 0.143 * 0.5 * sqrt(3) / 2) / 0.178, rel=1e-3)


def test_a_material_without_design_factors_is_not_assessed_until_the_user_gives_them():
    assert lottum({"pipe.material": "grey_iron"}).verdict == "not_assessed"
    factors = {"material_factor": 2, "hoop_factor": 1, "axial_factor": 1, "expansion_per_k": 1e-5}
    factors |= {"allowed_deflection_percent": 8, "min_ring_stiffness_kpa": 2}
    given = lottum({"pipe.material": "grey_iron", **{f"pipe.{name}": value for name, value in factors.items()}})
    assert "not_assessed" not in [check.verdict for check in given.checks]
    assert check_named(given, "pressure").limit == 100 / 2 * 0.75


def test_steel_takes_the_pressure_stresses_and_limits_of_the_flexwell_report():
    pipe = {"material": "steel", "outer_diameter_mm": 267.02, "wall_mm": 1.8}
    medium = {"kind": "liquid", "design_pressure_bar": 23, "test_pressure_bar": 50}
    assessment = assess(Case.from_dict({"pipe": pipe, "medium": medium}))
    checks = [check_named(assessment, key) for key in ("pressure", "test_pressure")]
    assert [check.value for check in checks] == pytest.approx([226, 410], abs=0.5)
    assert [check.limit for check in checks] == pytest.approx([213.64, 235], abs=0.01)
    assert check_named(assessment, "late.combined_stress").limit == pytest.approx(363.18, abs=0.01)
    assert assessment.verdict == "fail"
