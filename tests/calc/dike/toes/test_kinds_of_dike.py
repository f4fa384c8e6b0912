"""The dikes that the country has, drawn so that toe + 4H is known in closed form."""

import numpy as np
import pytest

from dikecross.calc.dike.toes import Doubt, find_dikes

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

PLAIN = [(-14, 0), (-2, 4), (2, 4), (14, 0)]
BERM = [(-14, 0), (-2, 4), (2, 4), (9.5, 1.5), (24.5, 1.5), (29, 0)]
TWO_DIKES = [(-47, 0), (-32, 5), (-28, 5), (-13, 0), (-7, 0), (-1, 2), (1, 2), (7, 0)]


def canal(width_m, bed_m=-0.3, far_crest_m=0.2):
    """The water's edge is 3 m right of the line, at -0.3; the polder's toe is 12 m left of it, at -3."""
    far_bank = [(0, -0.3), (1.5, far_crest_m), (4.5, far_crest_m), (15, -3)]
    bed = [(3 + 2 * (-0.3 - bed_m), bed_m), (3 + width_m - 2 * (-0.3 - bed_m), bed_m)]
    return [(-12, -3), (-1.5, 0.2), (1.5, 0.2), (3, -0.3), *bed, *((3 + width_m + x, z) for x, z in far_bank)]


@pytest.fixture(params=[0.5, 1.0])
def find(request):
    def find(points, line_m=0.0, hole_m=(0, 0), rough_before_m=-np.inf):
        offsets_m = np.arange(-160, 160.1, request.param)
        places_m = offsets_m + line_m
        levels_m = np.interp(places_m, *zip(*points))
        levels_m += np.random.default_rng(0).normal(0, 0.02, len(levels_m)) * (places_m < rough_before_m)
        levels_m[(places_m > hole_m[0]) & (places_m < hole_m[1])] = np.nan
        return find_dikes(offsets_m, levels_m[None], request.param)

    return find


def assert_limits(found, side, likely_m, far_m=None, doubt=Doubt.NONE):
    toes = getattr(found, side)
    assert toes.limit_m(found.crest_level_m)[0] == pytest.approx(likely_m, abs=1)
    assert toes.far_limit_m(found.crest_level_m)[0] == pytest.approx(far_m or likely_m, abs=1)
    assert Doubt(toes.doubt[0]) == doubt
    assert toes.at_water[0] == (doubt == Doubt.AT_WATER)


@pytest.mark.parametrize("line_m", [-16, -14, -8, 0, 6, 17, 29])
def test_the_line_may_lie_anywhere_on_the_dike(find, line_m):
    found = find(BERM, line_m)
    assert_limits(found, "left", 14 + 16 + line_m)
    assert_limits(found, "right", 29 + 16 - line_m)


@pytest.mark.parametrize("width_m", [20, 50, 100])
@pytest.mark.parametrize("line_m", [-10, 0, 14])
def test_a_wide_crest_is_followed_to_its_far_slope(find, width_m, line_m):
    found = find([(-10 - width_m, 0), (2 - width_m, 4), (2, 4), (14, 0)], line_m)
    assert_limits(found, "left", 10 + width_m + 16 + line_m)
    assert_limits(found, "right", 14 + 16 - line_m)


@pytest.mark.parametrize(("line_m", "left_m", "right_m"), [(0, 15, 15), (-7, 8, 22), (-30, 37, 37), (-13, 54, 20)])
def test_of_two_dikes_the_one_under_the_line_is_taken(find, line_m, left_m, right_m):
    found = find(TWO_DIKES, line_m)
    assert_limits(found, "left", left_m)
    assert_limits(found, "right", right_m)


@pytest.mark.parametrize("far_crest_m", [0.2, 2.0])
@pytest.mark.parametrize("width_m", [8, 30, 70, 400])
@pytest.mark.parametrize("as_hole", [False, True])
def test_a_canal_dike_ends_at_the_waters_edge_and_its_envelope_at_the_bed(find, as_hole, width_m, far_crest_m):
    found = find(canal(width_m, far_crest_m=far_crest_m), hole_m=(3, 3 + width_m * as_hole))
    assert_limits(found, "left", 12 + 4 * 3.2)
    assert_limits(found, "right", 3 + 4 * 0.5, 3 + 9 + 4 * 3.5, Doubt.AT_WATER)


@pytest.mark.parametrize("bed_m", [-1.3, -3.3])
def test_a_canal_dike_ends_on_the_bed_where_the_terrain_holds_it(find, bed_m):
    found = find(canal(30, bed_m))
    assert found.right.limit_m(found.crest_level_m) == pytest.approx(3 + 2 * (-0.3 - bed_m) + 4 * (0.2 - bed_m), abs=1)


def test_a_level_lake_beside_rough_land_is_water(find):
    found = find([(-17, -1), *PLAIN[1:]], rough_before_m=13)
    assert_limits(found, "left", 17 + 20)
    assert_limits(found, "right", 30, 30 + 9 + 12, Doubt.AT_WATER)


@pytest.mark.parametrize("depth_m", [2, 6])
@pytest.mark.parametrize("land_m", [10, 25])
def test_ten_metres_of_land_before_a_channel_end_the_dike(find, land_m, depth_m):
    channel = [(0, 0), (3 * depth_m, -depth_m), (60 - 3 * depth_m, -depth_m), (60, 0)]
    assert_limits(find([*PLAIN, *((14 + land_m + x, z) for x, z in channel)]), "right", 30)


def test_a_berm_level_with_the_foreland_is_still_a_berm(find):
    ditch = [(45, -2.5), (48, -4.3), (50, -4.3), (53, -2.5)]
    assert_limits(find([*PLAIN, (29, 0), (36.5, -2.5), *ditch]), "right", 36.5 + 4 * 6.5)


@pytest.mark.parametrize("hole_m", [(20, 35), (20, 999), (30, 60)])
def test_water_or_a_building_beyond_the_toe_does_no_harm(find, hole_m):
    assert_limits(find(PLAIN, hole_m=hole_m), "right", 30)


def test_a_house_on_a_berm_does_not_end_the_dike(find):
    assert_limits(find(BERM, hole_m=(11, 23)), "right", 45)


def test_a_toe_under_a_house_may_lie_as_far_as_its_back_wall(find):
    found = find(PLAIN, hole_m=(10, 22))
    assert_limits(found, "right", 30, 38, Doubt.NEAR_HOLE)
    assert_limits(found, "left", 30)


def test_a_berm_that_ends_in_water_gives_a_lower_bound(find):
    assert_limits(find(BERM, hole_m=(16, 999)), "right", 16 + 10, 16 + 9 + 22, Doubt.AT_WATER)


@pytest.mark.parametrize("width_m", [1, 3, 8])
def test_a_tree_left_in_the_terrain_is_neither_crest_nor_bank(find, width_m):
    tree = [(12, 1.5), (12.3, 8), (12.3 + width_m, 8), (12.6 + width_m, 1.5)]
    assert_limits(find([*BERM[:4], *tree, *BERM[4:]]), "right", 45)


def test_a_low_step_far_out_is_land_but_in_the_envelope(find):
    assert_limits(find([*PLAIN, (44, 0), (46.4, -0.8)]), "right", 30, 46.4 + 4 * 4.8, Doubt.LOWER_STEP)


def test_a_ditch_before_another_bank_is_not_the_toe_but_is_in_the_envelope(find):
    ditch_and_road = [(20, 0), (23, -1.5), (25, -1.5), (34, 3), (44, 3), (50, 0)]
    assert_limits(find([*PLAIN, *ditch_and_road]), "right", 30, 23 + 4 * 5.5, Doubt.LOWER_STEP)


@pytest.mark.parametrize("slope", [3, 6, 10])
def test_an_even_slope_into_a_valley_before_another_bank_ends_on_its_floor(find, slope):
    toe_m = 2 + 4 * slope
    assert_limits(find([*PLAIN[:3], (toe_m, 0), (toe_m + 9, 3), (toe_m + 19, 3), (toe_m + 28, 0)]), "right", toe_m + 16)


@pytest.mark.parametrize("slope", [2, 3, 4])
def test_a_run_out_of_one_in_nine_belongs_to_the_dike_however_steep_its_flank(find, slope):
    knee_m = 2 + 3 * slope
    assert_limits(find([*PLAIN[:3], (knee_m, 1), (knee_m + 9, 0)]), "right", knee_m + 9 + 16)


def test_a_profile_that_stops_on_the_slope_gives_no_toe_on_that_side():
    offsets_m = np.arange(-25, 25.1, 0.5)
    found = find_dikes(offsets_m, np.interp(offsets_m, [-14, -2, 2, 40], [0, 4, 4, -6])[None], 0.5)
    assert found.right.doubt[0] == Doubt.TERRAIN_ENDS
    assert_limits(found, "left", 30)


def random_side(random, height_m):
    """Points from the crest's edge outwards, and the toe."""
    slope = random.uniform(2, 4)
    berm_m, width_m = random.uniform(0.2, 0.6) * height_m, random.uniform(3, 20) * (height_m > 2) * random.integers(2)
    inner_m, toe_m = slope * (height_m - berm_m), slope * height_m + width_m
    points = [(0, height_m), (inner_m, berm_m), (inner_m + width_m, berm_m), (toe_m, 0)]
    if random.integers(2):
        near_m, depth_m = toe_m + random.uniform(0, 10), random.uniform(0.5, 1.5)
        points += [(near_m, 0), (near_m + 2, -depth_m), (near_m + 4, -depth_m), (near_m + 6, 0)]
    return np.array(points), toe_m


@pytest.mark.parametrize("step_m", [0.5, 1.0])
def test_random_rough_dikes_are_within_three_metres(step_m):
    random, offsets_m = np.random.default_rng(15), np.arange(-160, 160.1, step_m)
    levels_m, limits_m = [], []
    for _ in range(1000):
        height_m, half_m = random.uniform(1, 8), random.choice([1.5, 4, 15, 45])
        heights_m = height_m, height_m + random.uniform(0, 2)
        (left, left_m), (right, right_m) = (random_side(random, side_m) for side_m in heights_m)
        line_m = random.uniform(-half_m - left_m, half_m + right_m)
        places_m = np.r_[-half_m - left[::-1, 0], half_m + right[:, 0]]
        ground_m = np.r_[left[::-1, 1] - heights_m[0], right[:, 1] - heights_m[1]]
        levels_m.append(np.interp(offsets_m + line_m, places_m, ground_m) + random.normal(0, 0.02, len(offsets_m)))
        limits_m.append(half_m + np.array([left_m + line_m, right_m - line_m]) + 4 * np.array(heights_m))
    found = find_dikes(offsets_m, np.array(levels_m), step_m)
    for toes, expected_m in zip((found.left, found.right), np.transpose(limits_m)):
        seen = expected_m - 4 * (found.crest_level_m - toes.level_m) < offsets_m[-1] - 10
        assert toes.limit_m(found.crest_level_m)[seen] == pytest.approx(expected_m[seen], abs=3)
        assert seen.mean() > 0.99
