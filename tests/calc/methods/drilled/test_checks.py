import json
from math import log

import numpy as np
import pytest

from dikecross.calc import Case, Verdict, assess
from dikecross.calc.catalogue.inputs.dike import FAR_HEIGHT_OF, FAR_TOE_OF, TOE_UNDER_WATER
from dikecross.calc.methods.drilled.method import GROUPS
from dikecross.calc.model.assessment import Check, Step
from dikecross.calc.model.notation import formula_html
from support.bores import bore_case
from support.cases import check_named, published_case

PASSES = (Verdict.PASS, Verdict.PASS_WITH_MEASURES)
STEEL = {"pipe.material": "steel", "pipe.sdr": None, "pipe.outer_diameter_mm": 114.3, "pipe.wall_mm": 6.3}


def result_of(**changes):
    return assess(bore_case({f"installation.{name.replace('__', '.')}": value for name, value in changes.items()}))


def of_sections(result, name):
    return [value for key, value in result.values.items() if key.startswith("section.") and key.endswith(name)]


def ditch(station, level):
    points = [(0, 0), (90, 0), (98, 3), (102, 3), (110, 0), (200, 0)]
    return sorted([*points, (station - 0.1, 0), (station, level), (station + 0.1, 0)])


@pytest.mark.parametrize("changes", [{}, STEEL])
def test_a_sound_bore_passes(changes):
    assert assess(bore_case(changes)).verdict in PASSES


def test_steel_takes_all_five_load_combinations():
    keys = {check.key.rpartition(".")[2] for check in assess(bore_case(STEEL)).checks}
    assert {"surface_stress", "hole_stress", "pressure", "empty_combined_stress", "combined_stress"} <= keys


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"entry_radius_m": 50}, "radius.rods"),
        ({"surface_radius_m": 6}, "radius.pipe"),
        ({"required_cover_m": 9}, "dike_cover"),
        ({"dike_station_m": 25}, "entry"),
        ({"dike_station_m": 175}, "exit"),
        ({"ground_line": ditch(8, -2.5)}, "buried"),
        ({"ground_line": ditch(120.23, -7)}, "pilot.mud_margin"),
        ({"layers__1__head_level_m": 1.0}, "balance.mud_balance"),
        ({"pull_force_kn": 25}, "pull.hole_stress"),
        ({"other_bores__0__station_m": 100, "other_bores__0__level_m": -13}, "other_bore.1.clearance"),
    ],
)
def test_each_fault_fails_its_own_check(changes, key):
    assert check_named(result_of(**changes), key).verdict is Verdict.FAIL


def test_the_cover_under_the_dike_is_the_least_between_the_toes():
    assert result_of().values["bore.dike_cover_m"] == pytest.approx(9 - 0.0625)


def test_the_clearance_runs_from_the_hole_to_the_outside_of_the_other_bore():
    other = {"station_m": 100, "level_m": -15, "distance_m": 8, "diameter_mm": 600}
    result = result_of(**{f"other_bores__0__{name}": value for name, value in other.items()})
    assert check_named(result, "other_bore.1.clearance").value == pytest.approx(10 - 0.089 - 0.3)


def test_the_allowed_pressure_in_clay_follows_the_closed_form():
    case = bore_case({"edition": 2012, "installation.layers.1.kind": "clay_medium"})
    bore = assess(case).details["bore"]
    strength, shear, pore = 50 / 1.4, 2000 / 2.8 / 1.25, 85
    limit = 0.75 * (17 * 9 / 1.1 - pore) + strength * (1 - log(strength / shear)) + pore
    assert np.interp(70, bore.stations_m, bore.stages[0].allowed_kpa) == pytest.approx(0.9 * limit)


def test_a_layer_thinner_than_a_step_is_not_missed():
    thin = {"layers__2__top_level_m": -8.5, "layers__2__kind": "peat", "layers__3__kind": "sand_medium"}
    result = result_of(**thin, layers__3__top_level_m=-8.51, dike_station_m=145)
    assert check_named(result, "pilot.mud_margin").verdict is Verdict.FAIL


def test_a_raise_loads_the_pipe_but_does_not_hold_the_mud():
    low, raised = assess(bore_case()), assess(bore_case({"dike.raise_m": 1.0}))
    under_crest = 1.1 * (19 * 1 + 19 * 5 + 21 * 6.9375) - 10 * 8.4375
    assert max(of_sections(raised, "load.neutral_kpa")) == pytest.approx(under_crest)
    for before, after in zip(low.details["bore"].stages, raised.details["bore"].stages):
        assert after.allowed_kpa.max() == before.allowed_kpa.max()
    assert raised.values["bore.dike_cover_m"] == low.values["bore.dike_cover_m"]


def test_a_raise_does_not_hold_the_mud_in_a_typed_section_either():
    low, raised = (assess(published_case("drilled_ijmeer_125", {"dike.raise_m": m})).values for m in (0, 1))
    assert raised["section.7.mud_allowed_bar"] == low["section.7.mud_allowed_bar"]
    assert raised["section.7.neutral_load_n_mm"] == pytest.approx(low["section.7.neutral_load_n_mm"] + 1.1 * 18 * 0.125)


def test_the_importance_factor_lowers_the_allowed_stress_of_the_pull_back():
    assert check_named(result_of(), "pull.hole_stress").limit == 7.5


def test_the_2020_edition_takes_the_soil_modulus_at_the_neutral_load():
    values = assess(published_case("drilled_ijmeer_125", {"edition": 2020})).values
    ratio = 1 - np.sin(np.radians(32.5))
    expected = 45000 * ((1.1 * (18 * 1.9 + 19.56 * 7.05) - 70.5) / 100) ** 0.5 / (2 * (1 + ratio / (1 + ratio)))
    assert values["section.1.mud.shear_kpa"] == pytest.approx(expected, rel=1e-3)


def test_the_margin_is_required_in_the_zone_however_near_the_exit():
    result = result_of(near_ends_m=90, ground_line=ditch(120.23, -7))
    assert check_named(result, "pilot.mud_margin").verdict is Verdict.FAIL
    assert np.ravel(result.details["bore"].failing_m) == pytest.approx((120.13, 120.33))


def test_a_shortfall_outside_the_zone_is_a_measure_that_names_its_stretch():
    result = result_of(ground_line=ditch(135.23, -7))
    assert result.verdict is Verdict.PASS_WITH_MEASURES
    (measure,) = [measure for measure in result.measures if measure.key == "mud_margin"]
    assert not measure.standing and "from station 135 to 136 m" in str(measure.text)


def test_the_shortfall_that_every_bore_has_at_its_ends_is_a_standing_measure():
    assert [m.standing for m in result_of(near_ends_m=60).measures if m.key.startswith("mud")] == [True]


def test_the_ijmeer_shortfall_is_a_measure_but_fails_at_a_dike():
    assert assess(published_case("drilled_ijmeer_125")).verdict is Verdict.PASS_WITH_MEASURES
    at_dike = assess(published_case("drilled_ijmeer_125", {"dike.height_m": 3, "dike.importance_factor": 1}))
    assert [c.key for c in at_dike.checks if c.verdict is Verdict.FAIL] == [
        "section.9.mud_margin",
        "section.9b.mud_margin",
    ]


@pytest.mark.parametrize(("level", "verdict"), [(-10.0, Verdict.FAIL), (-10.1, Verdict.PASS), (None, Verdict.PASS)])
def test_a_bore_needs_10_m_of_cover_unless_another_is_given(level, verdict):
    check = check_named(result_of(required_cover_m=None, lowest_level_m=level), "dike_cover")
    assert (check.limit, check.verdict) == (10, verdict)


def test_the_soil_arches_by_default_and_the_load_gets_one_kpa_more():
    changes = {"installation.traffic": "none", "installation.verticals.0.station_m": 100}
    result = assess(bore_case(changes))
    assert result.verdict in PASSES
    assert max(of_sections(result, "load.reduced_kpa")) >= result.values["vertical.1.reduced_kpa"] + 1 - 1e-9
    assert max(of_sections(result, "load.reduced_kpa")) < result.values["vertical.1.neutral_kpa"] / 2


@pytest.mark.parametrize("sdr", [11, 17])
def test_arching_never_makes_a_section_worse(sdr):
    arched, full = (assess(bore_case({"pipe.sdr": sdr, "installation.arching": flag})) for flag in (True, False))
    for name in ("hoop_stress_mpa", "deflection_mm"):
        assert max(of_sections(arched, "." + name)) <= max(of_sections(full, "." + name))


@pytest.mark.parametrize("outer_mm", [63, 315, 800, 1400])
def test_the_tools_stay_within_those_of_the_reports(outer_mm):
    values = bore_case({"pipe.outer_diameter_mm": outer_mm}).values
    for stage, printed in (("pilot", 780), ("reaming", 1960), ("pull_back", 950)):
        assert values[f"installation.mud.{stage}_flow_l_min"] <= printed
    assert 53 <= values["installation.rod_diameter_mm"] <= min(114, values["installation.entry_radius_m"])
    assert outer_mm < values["installation.hole_diameter_mm"] <= outer_mm + 300


def test_the_limit_of_40_m8_bears_on_strength_only():
    result = assess(bore_case({"pipe.outer_diameter_mm": 315}))
    assert result.values["zone.pressure_measure_m8"] > 40
    for key in ("dike_cover", "entry", "radius.rods", "radius.pipe", "pilot.mud_margin", "balance.mud_balance"):
        assert check_named(result, key).verdict is Verdict.PASS
    for key in ("pressure", "pull.hole_stress", "section.1.hoop_stress", "ring.implosion"):
        assert check_named(result, key).verdict is Verdict.NOT_ASSESSED


NO_SOIL = {f"installation.layers.{n}.{name}": None for n in (0, 1) for name in ("kind", "top_level_m")}


@pytest.mark.parametrize("changes", [{}, {"pipe.sdr": 26, "installation.ground_line": ditch(120, -7)}])
def test_no_verdict_or_mark_rests_on_soil_that_nobody_gave(changes):
    result = assess(bore_case({**NO_SOIL, **changes}), with_steps=True)
    printed = [entry for chapter in result.chapters for entry in chapter.entries if isinstance(entry, Check)]
    on_soil = [c for c in (*result.checks, *printed) if c.key.endswith(("margin", "hole_stress")) or "section" in c.key]
    assert {(c.verdict, c.field, c.unity) for c in on_soil} == {(Verdict.NOT_ASSESSED, "installation.layers", None)}
    assert result.details["bore"].at_risk_m == ()
    assert check_named(result, "dike_cover").verdict is not Verdict.NOT_ASSESSED


@pytest.mark.parametrize("absent", [("ground_line",), ("ground_line", "plan_line")])
def test_all_that_is_missing_is_named_at_once(absent):
    paths = {f"installation.{name}" for name in (*absent, "groundwater_level_m")}
    result = assess(bore_case({**NO_SOIL, **dict.fromkeys(paths)}))
    assert {*paths, "installation.layers"} <= {check.field for check in result.checks}


@pytest.mark.parametrize("level", [-8.9, -8.99999999, -9.0, -9.5])
def test_a_bore_at_the_surface_has_no_absurd_mud_unity(level):
    check = check_named(result_of(ground_line=ditch(120, level)), "pilot.mud_margin")
    assert check.verdict is Verdict.FAIL and (check.unity or 0) < 100


def test_the_zone_of_another_dike_holds_the_ends_and_the_mud():
    def beside(station_m, **sides):
        return result_of(other_dikes__0__station_m=station_m, **{f"other_dikes__0__{k}": v for k, v in sides.items()})

    near, far = beside(215, left_m=22), beside(240, left_m=22)
    exit_ = check_named(near, "other_dike.1.exit")
    assert (exit_.value, exit_.limit) == pytest.approx((15, 22 + near.values["zone.crater_half_length_m"]))
    assert (exit_.verdict, check_named(near, "pilot.mud_margin").verdict) == (Verdict.FAIL, Verdict.FAIL)
    assert far.verdict in PASSES
    assert beside(240).governing.field == "installation.other_dikes.0.left_m"


@pytest.mark.parametrize(("far_toe_m", "verdict"), [(16, Verdict.PASS), (90, Verdict.NOT_ASSESSED)])
def test_a_toe_under_water_leaves_in_doubt_only_what_its_furthest_zone_reaches(far_toe_m, verdict):
    far = {TOE_UNDER_WATER: True, FAR_TOE_OF["left"]: far_toe_m, FAR_HEIGHT_OF["left"]: 4}
    result = assess(bore_case(far))
    assert {check_named(result, key).verdict for key in ("exit", "pilot.mud_margin")} == {verdict}


def test_a_pipe_with_joints_is_not_assessed():
    assert check_named(assess(bore_case({"pipe.restrained": False})), "pull.joints").verdict is Verdict.NOT_ASSESSED


def test_a_corrugated_pipe_is_checked_as_a_ring_and_needs_its_makers_radius():
    wall = {"pipe.corrugation.wall_inertia_mm4_mm": 17.3, "pipe.corrugation.wall_modulus_mm3_mm": 3.16}
    result = assess(bore_case({**STEEL, **wall, "pipe.wall_mm": 1.2}))
    assert check_named(result, "radius.pipe").field == "installation.least_pipe_radius_m"
    assert "pull.max_force_n" in result.values
    assert not [check for check in result.checks if check.key.startswith("pull.")]


def test_segments_alone_give_the_pull_force_and_say_what_is_not_assessed():
    result = assess(published_case("drilled_ijmeer_125_curved_empty"))
    assert result.verdict is Verdict.NOT_ASSESSED
    assert result.governing.field == "installation.sections"
    assert check_named(result, "pull.hole_stress").verdict is Verdict.PASS


@pytest.mark.parametrize(
    ("name", "value", "field"),
    [
        ("sections.1.name", "1", "sections.1.name"),
        ("sections.0.distance_m", 300, "sections.0.distance_m"),
        ("sections.0.soil.kind", None, "sections.0.soil.kind"),
        ("sections.0.groundwater_depth_m", None, "sections.0.groundwater_depth_m"),
        ("segments.1.radius_m", None, "segments.1.radius_m"),
        ("segments.1.bedding_mean_n_mm3", None, "segments.1.bedding_mean_n_mm3"),
        ("hole_diameter_mm", 120, "hole_diameter_mm"),
        ("plan_line", [[0, 0], [280, 0]], "plan_line"),
    ],
)
def test_a_fault_in_typed_rows_names_its_field(name, value, field):
    result = assess(published_case("drilled_ijmeer_125", {f"installation.{name}": value}))
    assert f"installation.{field}" in [check.field for check in result.checks]


def test_typed_sections_at_a_dike_leave_the_cover_and_the_ends_not_assessed():
    result = assess(published_case("drilled_ijmeer_125", {"dike.height_m": 3}))
    assert {check_named(result, key).verdict for key in ("dike_cover", "ends")} == {Verdict.NOT_ASSESSED}


def test_only_what_a_report_prints_is_marked_as_reproduced():
    def reproduced(case):
        return {c.key.rpartition(".")[2] for c in assess(case).checks if c.source and c.source.reproduced}

    at_dike = published_case("drilled_ijmeer_125", {"dike.height_m": 3})
    assert {"hole_stress", "hoop_stress", "deflection", "mud_margin"} <= reproduced(at_dike)
    assert not check_named(assess(at_dike), "section.1.hoop_stress").source.reproduced  # our model of the traffic
    assert "hoop_stress" not in reproduced(at_dike.with_values({"installation.support_angle_deg": 90}))
    assert "hole_stress" not in reproduced(published_case("drilled_flexwell"))  # our pull force and bedding
    assert not reproduced(published_case("drilled_ijmeer_125", {"edition": 2020}))
    assert not reproduced(bore_case())


@pytest.mark.parametrize("name", ["drilled_ijmeer_125", "drilled_flexwell", None])
def test_a_saved_case_and_a_worked_one_give_the_same_values(name):
    case = published_case(name) if name else bore_case()
    values, worked = assess(case).values, assess(case, with_steps=True)
    assert assess(Case.from_dict(json.loads(json.dumps(case.to_dict())))).values == values
    assert worked.values == pytest.approx(values)
    steps = [entry for chapter in worked.chapters for entry in chapter.entries if isinstance(entry, Step)]
    assert all(formula_html(step.formula, True) for step in steps if step.formula is not None)
    assert "mud_allowed_bar" in {step.key.rpartition(".")[2] for step in steps}


def test_every_default_lies_in_its_plausible_range():
    case = bore_case()
    for declared in (declared for group in GROUPS for declared in group.inputs if declared.plausible):
        if isinstance(value := case.values.get(declared.path), float) and "*" not in declared.path:
            assert declared.plausible[0] <= value <= declared.plausible[1], declared.path
