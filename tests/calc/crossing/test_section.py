from dataclasses import replace
from math import isnan, radians, sin

import numpy as np
import pytest

from dikecross.calc import assess
from dikecross.calc.crossing.crossing import Depth, DikeShape, LevelOf, Profile, SoilColumn, Toe
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.section import schematic_section, section_of
from dikecross.calc.model.inputs import Origin
from dikecross.calc.reading.soundings import SoilLayer
from support.bores import DESIGN, bore_crossing
from support.cases import published_case
from support.sections import CRATER_M, trench_crossing


def section(crossing, **typed):
    return section_of(assess_crossing(crossing.with_typed({k.replace("__", "."): v for k, v in typed.items()})))


def at(found, levels, distance_m):
    return np.interp(distance_m, found.distances_m, levels)


@pytest.mark.parametrize("angle_deg", [90, 50])
@pytest.mark.parametrize("northwards", [True, False])
def test_toes_and_limits_lie_where_the_pipe_meets_them_with_the_left_side_first(angle_deg, northwards):
    found, sine = section(trench_crossing(angle_deg, northwards)), sin(radians(angle_deg))
    left, right = found.sides
    assert (left.toe.distance_m, right.toe.distance_m) == pytest.approx((-12 / sine, 15 / sine))
    assert (left.four_heights_m, right.four_heights_m) == pytest.approx((-24 / sine, 31 / sine))
    assert (left.limit_m, right.limit_m) == pytest.approx((-(24 + CRATER_M) / sine, (31 + CRATER_M) / sine))
    assert (left.toe.level_m, found.crest.level_m, right.toe.level_m) == pytest.approx((2, 5, 1), abs=0.05)
    assert found.distances_m[0] < left.limit_m < right.limit_m < found.distances_m[-1]
    assert found.map_point(left.toe.distance_m)[1] == pytest.approx(12)
    assert found.value_at(left.toe, -20 / sine) == found.value_at(right.toe, 20 / sine) == 20
    assert found.value_at(found.crest, -2 / sine) == -2


def test_a_gap_in_the_terrain_stays_a_gap():
    crossing = trench_crossing()
    profile = crossing.pipe_profile
    levels = np.where(np.abs(profile.distances_m - 20) <= 2, np.nan, profile.levels_m)
    found = section(replace(crossing, pipe_profile=replace(profile, levels_m=levels)))
    missing = found.distances_m[np.isnan(found.ground_m)]
    assert (missing.min(), missing.max()) == (-22, -18)
    assert not found.ground_is_schematic


def test_without_terrain_the_dike_is_drawn_from_its_height_and_width():
    found = section(trench_crossing(terrain=False), dike__height_m=3, dike__width_m=24)
    assert found.ground_is_schematic
    assert not found.levels_are_nap
    assert at(found, found.ground_m, [-20, -12, 0, 12, 20]) == pytest.approx([0, 0, 3, 0, 0])
    assert not found.crest.movable


def test_a_pipe_without_levels_is_drawn_at_the_covers_that_were_calculated():
    found = section(trench_crossing(), installation__lay_out="level", installation__cover_beside_m=1.0)
    assert found.pipe_is_assumed
    assert found.pipe_top_m == pytest.approx(0)  # 1 m under the lower toe, and level
    assert found.pipe_bottom_m == pytest.approx(-0.315)
    found = section(trench_crossing(), installation__cover_m=2.5, installation__least_cover_m=1.2)
    assert at(found, found.pipe_top_m, [0, 25]) == pytest.approx([5 - 2.5, 1 - 1.2])


def test_levels_are_drawn_until_a_typed_cover_replaces_them():
    crossing = replace(trench_crossing(), depth=Depth(np.array([-1.0, -3.0]), LevelOf.AXIS))
    found = section(crossing)
    assert not found.pipe_is_assumed
    assert at(found, found.pipe_top_m, [-30, 30]) == pytest.approx([-2.3 + 0.1575, -1.7 + 0.1575])
    assert section(crossing, installation__cover_m=2).pipe_is_assumed


def test_a_raise_lifts_the_crest_and_widens_4h_but_leaves_the_toes_and_the_water():
    found = section(trench_crossing(), dike__raise_m=0.5, installation__groundwater_depth_m=1)
    assert at(found, found.raised_ground_m, [-12, 0]) == pytest.approx([2, 5.5])
    assert isnan(at(found, found.raised_ground_m, 20))
    assert found.sides[1].four_heights_m == pytest.approx(15 + 4 * 4.5)
    assert at(found, found.groundwater_m, 0) == pytest.approx(1 - 1)  # below the lower toe


def test_a_toe_that_was_not_found_is_a_handle_without_a_zone():
    crossing = trench_crossing()
    found = section(replace(crossing, shape=crossing.shape._replace(left=Toe(confidence=0.0))))
    left = found.sides[0]
    assert (left.toe.known, left.toe.movable) == (False, True)
    assert found.distances_m[0] < left.toe.distance_m < 0
    assert isnan(left.limit_m)


def test_a_doubtful_toe_is_so_until_it_is_typed():
    crossing = trench_crossing()
    crossing = replace(crossing, shape=crossing.shape._replace(right=Toe(15.0, 1.0, Origin.TERRAIN, 0.1, 1)))
    assert [side.toe.doubtful for side in section(crossing).sides] == [False, True]
    typed = section(crossing, dike__toe_right_m=17).sides[1].toe
    assert (typed.doubtful, typed.typed, typed.distance_m) == (False, True, pytest.approx(17))


def test_the_sides_are_outer_and_inner_where_the_water_side_is_known():
    found = section(trench_crossing(), dike__water_side="right")
    assert [str(side.toe.label) for side in found.sides] == ["Inner toe", "Outer toe"]


def test_marks_cannot_pass_each_other():
    found = section(trench_crossing())
    left, right = (side.toe for side in found.sides)
    assert found.allowed_distance(left, -30) == -30
    assert found.allowed_distance(left, 30) == pytest.approx(14.5)
    assert found.allowed_distance(right, -30) == pytest.approx(-11.5)
    assert found.allowed_distance(found.crest, 30) == pytest.approx(14.5)


def test_soil_layers_end_at_the_ground_and_name_their_source():
    column = SoilColumn("CPT1", 35.2, (SoilLayer(1.5, -1, "peat"), SoilLayer(-1, -9, "sand_dense")))
    found = section(replace(trench_crossing(), soil=column))
    assert [band.family for band in found.soil] == ["peat", "sand"]
    assert at(found, found.soil[0].top_levels_m, [0, 30]) == pytest.approx([1.5, 1])
    assert str(found.soil_source) == "Soil from CPT1, 35 m away"


def test_a_pipe_that_turns_along_the_dike_never_reaches_the_limit():
    found = section(trench_crossing(points=[(0, -100), (0, 18), (200, 18)]))
    left, right = found.sides
    assert isnan(left.limit_m)
    assert (left.toe.distance_m, right.limit_m) == pytest.approx((-12, 31 + CRATER_M))


def test_a_bore_is_drawn_from_its_entry():
    found = section_of(assess_crossing(bore_crossing()))
    left, right = found.sides
    assert (right.toe.distance_m, left.toe.distance_m) == pytest.approx((90, 110))
    assert found.map_point(0) == pytest.approx((0, -100))
    assert found.value_at(left.toe, 115) == 15
    assert found.allowed_distance(left.toe, 50) == pytest.approx(90.5)
    assert found.pipe_top_m - found.bore.axis_levels_m == pytest.approx(0.0625)


def test_a_bore_with_coordinates_of_its_own_is_not_placed_on_the_map():
    own = {"installation.plan_line": [[5000, 0], [5200, 0]], "installation.ground_line": [[0, 0], [200, 0]]}
    found = section_of(assess_crossing(bore_crossing(typed={**DESIGN, **own, "installation.lowest_level_m": -9})))
    assert found.bore is not None
    assert found.map_point(100) is None


def test_a_published_case_gets_its_printed_zone_and_its_wall():
    found = schematic_section(assess(published_case("trench_grubbenvorst_630")))
    right = found.sides[1]
    assert right.limit_m - right.toe.distance_m == pytest.approx(11.25, abs=0.005)
    assert isnan(right.limit_from_line_m)  # the case has no toes
    assert found.wall.length_m == pytest.approx(9.0 + 0.63, abs=0.05)
    assert found.map_point(0) is None


def test_a_case_without_a_dike_or_a_bore_has_no_section():
    assert schematic_section(assess(published_case("in_service_ac_sand"))) is None


def test_terrain_without_a_single_level_counts_as_none():
    empty = Profile(-100.0, 0.5, np.full(401, np.nan))
    found = section(replace(trench_crossing(), pipe_profile=empty, dike_profile=empty, shape=DikeShape()))
    assert found.ground_is_schematic
    assert np.isfinite(found.ground_m).all()
