import json

import numpy as np
import pytest

from dikecross.calc import Case, Verdict, assess
from dikecross.calc.crossing.crossing import Depth, SoilColumn
from dikecross.calc.crossing.installation.other_bores import OtherBore, other_bore_values
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.model.inputs import Origin
from dikecross.calc.reading.soundings import SoilLayer
from support.bores import DESIGN, bore_crossing
from support.cases import check_named

PASSES = (Verdict.PASS, Verdict.PASS_WITH_MEASURES)


def result_of(*arguments, **options):
    return assess_crossing(bore_crossing(*arguments, **options)).assessment


def fields_of(result):
    return [check.field for check in result.checks]


def flood(levels, stations):
    levels[(stations > 20) & (stations < 26)] = np.nan


def test_a_drawn_line_with_only_a_pipe_gives_a_bore_and_names_what_is_missing():
    result = result_of(typed={}, soil=None)
    assert result.verdict is Verdict.NOT_ASSESSED
    needed = {"installation.layers", "installation.groundwater_level_m"}
    assert needed <= set(fields_of(result))
    assumed = {assumption.field for assumption in result.assumptions}
    assert {f"installation.{name}" for name in ("entry_angle_deg", "exit_radius_m", "lowest_level_m")} <= assumed
    bore = result.details["bore"]
    assert (*bore.entry, *bore.exit, bore.axis_levels_m.min()) == pytest.approx((0, -100, 0, 0, 100, 0, -10.1))
    assert [stage.key for stage in bore.stages] == ["pilot", "reaming", "pull_back"]


def test_with_a_sounding_the_groundwater_and_the_cover_it_passes():
    result = result_of()
    assert result.verdict in PASSES
    assert [layer.kind for layer in result.details["bore"].layers] == [
        "unknown",
        "clay_medium",
        "sand_medium",
        "unknown",
    ]
    assert any("S1" in str(assumption.text) for assumption in result.assumptions)


def test_the_case_of_a_crossing_stands_on_its_own_and_is_small():
    def roughen(levels, _):
        levels += np.random.default_rng(0).normal(0, 0.01, len(levels))

    result = result_of(edit=roughen)
    text = json.dumps(result.case.to_dict())
    assert assess(Case.from_dict(json.loads(text))).values == result.values
    assert len(text) < 10_000


def test_an_oblique_bore_has_its_toes_and_zone_further_along_it():
    result = result_of(((-100, -100), (80, 80)))
    bore, root = result.details["bore"], np.sqrt(2)
    assert bore.crossing_station_m == pytest.approx(100 * root, abs=0.01)
    assert bore.dike_m == pytest.approx((90 * root, 110 * root), abs=0.01)
    assert bore.zone_m[1] == pytest.approx((100 + result.values["zone.left_m"]) * root, abs=0.01)
    assert bore.pipe_stations_m[[0, -1]] == pytest.approx((-100 * root, 80 * root), abs=0.01)


def test_after_a_rounded_corner_the_dike_still_lies_under_the_crest():
    bore = result_of(((60, -170), (0, -70), (0, 100))).details["bore"]
    at_dike = np.abs(bore.stations_m - bore.crossing_station_m).argmin()
    assert bore.stations_m[-1] < np.hypot(60, 100) + 170 - 1
    assert bore.plan_xy[at_dike] == pytest.approx((0, 0), abs=0.01)
    assert bore.ground_levels_m == pytest.approx(
        np.interp(bore.plan_xy[:, 1], (-10, -2, 2, 10), (0, 3, 3, 0)), abs=0.04
    )


@pytest.mark.parametrize("options", [{"points": ((0, -20), (0, 150))}, {"feature_span_m": (-20.0, 100.0)}])
def test_an_entry_inside_the_zone_fails(options):
    result = result_of(**options)
    assert (check_named(result, "entry").verdict, check_named(result, "exit").verdict) == (Verdict.FAIL, Verdict.PASS)


def test_a_feature_that_reaches_beyond_the_line_held_is_not_assessed():
    result = result_of(feature_span_m=(-100.0, 900.0))
    assert "followed" in str(check_named(result, "bore_line").reason)
    assert result.verdict is Verdict.NOT_ASSESSED


def test_a_short_line_is_drilled_as_deep_as_it_can_be():
    values = result_of(((0, -35), (0, 35))).values
    slope = np.tan(np.radians(15))
    assert values["bore.lowest_level_m"] == pytest.approx(-(35 - 100 * np.tan(np.radians(7.5))) * slope, abs=0.1)


def test_the_required_cover_deepens_the_assumed_bore():
    result = result_of(typed={**DESIGN, "installation.required_cover_m": 10})
    assert check_named(result, "dike_cover").verdict is Verdict.PASS


def test_a_wide_dike_deepens_the_assumed_bore_enough_for_seepage():
    result = result_of(((0, -150), (0, 150)), typed={**DESIGN, "dike.width_m": 60})
    assert check_named(result, "seepage.dike.relative").verdict is Verdict.PASS


def test_water_in_the_terrain_needs_its_bed_level():
    result = result_of(edit=flood)
    assert (result.verdict, result.governing.field) == (Verdict.NOT_ASSESSED, "installation.gap_level_m")
    fixed = {**DESIGN, "installation.lowest_level_m": -8}
    shallow, deep = (result_of(edit=flood, typed={**fixed, "installation.gap_level_m": m}) for m in (-1, -7))
    assert shallow.verdict in PASSES
    assert any(start < 123 < end for start, end in deep.details["bore"].at_risk_m)
    assert deep.verdict is Verdict.FAIL


def test_a_bed_level_does_not_stand_in_for_terrain_at_the_exit():
    def cut_off(levels, stations):
        levels[stations > 80] = np.nan

    result = result_of(edit=cut_off, typed={**DESIGN, "installation.gap_level_m": -1})
    assert (result.verdict, result.governing.field) == (Verdict.NOT_ASSESSED, "installation.ground_line")


def test_without_terrain_the_bore_is_sketched_but_not_assessed():
    result = result_of(pipe_profile=None)
    assert (result.verdict, result.governing.field) == (Verdict.NOT_ASSESSED, "installation.ground_line")
    assert result.details["bore"].ground_levels_m.max() == 3


def test_a_bore_below_the_sounding_is_not_assessed():
    result = result_of(soil=SoilColumn("S2", 5.0, (SoilLayer(0.0, -6.9, "sand_dense"),)))
    assert check_named(result, "pilot.unknown_soil").field == "installation.layers"
    assert result.verdict not in PASSES


def test_a_typed_cell_changes_the_soundings_layers_and_a_typed_table_replaces_them():
    def kinds(cells):
        typed = {**DESIGN, **{f"installation.layers.{name}": value for name, value in cells.items()}}
        return [layer.kind for layer in result_of(typed=typed).details["bore"].layers]

    assert kinds({"0.kind": "loam"}) == ["loam", "clay_medium", "sand_medium", "unknown"]
    assert kinds({"0.kind": "loam", "0.top_level_m": 3}) == ["loam"]


def test_the_lowest_level_comes_from_the_pipes_own_levels_if_they_dip():
    points = ((0, -100), (0, -30), (0, 30), (0, 100))
    dipping = result_of(points, depth=Depth(np.array([0, -11, -10, 0.0]))).case
    assert dipping.values["installation.lowest_level_m"] == -11
    assert dipping.origins["installation.lowest_level_m"] is Origin.LAYER
    level = result_of(points, depth=Depth(np.zeros(4))).case
    assert level.origins["installation.lowest_level_m"] is Origin.ASSUMED


def drawn(*vertices, typed=None):
    """From pairs of y and the level of the axis."""
    ys, levels = np.array(vertices, float).T
    return result_of([(0, y) for y in ys], typed=typed, depth=Depth(levels))


def test_a_pipe_with_levels_is_checked_where_it_is_drawn():
    vertices = ((-70, 0), (-25, -11), (8, -11), (30, -1), (55, -1), (70, 0))
    result = drawn(*vertices)
    bore = result.details["bore"]
    assert np.interp(bore.crossing_station_m + 30, bore.stations_m, bore.axis_levels_m) == pytest.approx(-1)
    assert check_named(result, "pilot.mud_margin").verdict is Verdict.FAIL
    assert drawn(*vertices, typed={**DESIGN, "installation.lowest_level_m": -11}).verdict in PASSES


@pytest.mark.parametrize("step_m", [1, 3, 10])
def test_a_surveyed_bore_gives_the_results_of_its_design(step_m):
    radii = {f"installation.{end}_radius_m": 150 for end in ("entry", "exit")}
    designed = result_of(typed={**DESIGN, **radii, "installation.lowest_level_m": -12})
    bore, ys = designed.details["bore"], np.append(np.arange(-100, 100, step_m), 100)
    surveyed = drawn(*zip(ys, np.interp(ys + 100, bore.stations_m, bore.axis_levels_m).round(2)))
    assert surveyed.verdict is designed.verdict
    assert surveyed.values["bore.least_radius_m"] == pytest.approx(150, rel=0.15)
    for key in ("bore.length_m", "bore.dike_cover_m", "pilot.mud_needed_bar"):
        assert surveyed.values[key] == pytest.approx(designed.values[key], rel=0.01)


def test_a_kink_in_the_drawn_levels_fails_on_its_radius():
    result = drawn((-100, 0), (-50, -12), (40, -12), (50, -7), (60, -7), (100, 0))
    assert check_named(result, "radius.rods").verdict is Verdict.FAIL


@pytest.mark.parametrize("levels", [(-2, -2, -2, -2), (-9, -12, -12, -9), (0, -12, -12, np.nan)])
def test_levels_that_are_no_whole_bore_do_not_pass(levels):
    assert drawn(*zip((-100, -40, 40, 100), levels)).verdict is Verdict.NOT_ASSESSED


def with_others(*others):
    return result_of(inputs=other_bore_values(bore_crossing(), others))


def test_a_crossing_bore_and_a_parallel_one_are_measured_in_space():
    across = OtherBore("A", np.array([(-200, 20, -11), (200, 20, -11)]), 200.0)
    beside = OtherBore("B", np.array([(6, -300, -7), (6, 300, -7)]), 400.0)
    far = OtherBore("C", np.array([(60, -300, -8), (60, 300, -8)]), 400.0)
    checks = [check for check in with_others(across, beside, far).checks if check.key.endswith("clearance")]
    assert [check.value for check in checks] == pytest.approx([4 - 0.189, 6 - 0.289], abs=0.002)
    assert [check.verdict for check in checks] == [Verdict.FAIL, Verdict.PASS]


@pytest.mark.parametrize(("level", "diameter", "field"), [(np.nan, 200.0, "levels"), (-20, None, "diameter_mm")])
def test_a_near_bore_without_its_level_or_diameter_is_not_assessed(level, diameter, field):
    result = with_others(OtherBore("A", np.array([(-200, 20, level), (200, 20, level)]), diameter))
    assert (result.verdict, result.governing.field) == (Verdict.NOT_ASSESSED, f"installation.other_bores.0.{field}")


@pytest.mark.parametrize("xyz", [[(0, 0, -5)], [(0, 0, -5), (0, 0, -9)], [(np.nan, 0, 0), (1, 1, 1)]])
def test_another_bore_without_a_line_gives_no_rows(xyz):
    assert other_bore_values(bore_crossing(), [OtherBore("A", np.array(xyz))]) == {}
