"""Detection on drawn dikes, whose toes are known in closed form."""

import itertools

import numpy as np
import pytest

from dikecross.calc.dike.toes import DOUBTFUL_BELOW, Doubt, explain, find_dikes

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

OFFSETS_M = np.arange(-160, 160.1, 0.5)
LAND_M = 2.0
PLAIN = [(3, 5), (18, 0)]
BERM = [(3, 5), (12, 2), (22, 2), (28, 0)]


def dike(right=PLAIN, left=PLAIN, offsets_m=OFFSETS_M):
    """Each side is a list of (distance, height above the land)."""
    points = [(-distance, height) for distance, height in left[::-1]] + list(right)
    return LAND_M + np.interp(offsets_m, *zip(*points))


def hole(levels_m, start_m, end_m):
    return np.where((start_m < OFFSETS_M) & (end_m > OFFSETS_M), np.nan, levels_m)


def detect(*profiles, cell_size_m=0.5):
    return find_dikes(OFFSETS_M, np.array(profiles), cell_size_m)


def assert_toe(toes, distance_m, height_above_land_m=0.0):
    assert toes.distance_m == pytest.approx(distance_m, abs=0.5)
    assert toes.level_m == pytest.approx(LAND_M + height_above_land_m, abs=0.03)


def assert_flagged(toes, doubt):
    assert Doubt(toes.doubt[0]) == doubt
    assert toes.confidence[0] < DOUBTFUL_BELOW


def assert_refused(toes, doubt):
    assert_flagged(toes, doubt)
    assert np.isnan(toes.distance_m[0])
    assert np.isnan(toes.level_m[0])


def trapezoid(height, slope):
    return [(2, height), (2 + slope * height, 0)], 2 + slope * height


def with_berm(share, width):
    def side(height, slope):
        inner, toe = 2 + slope * height * (1 - share), 2 + slope * height + width
        return [(2, height), (inner, share * height), (inner + width, share * height), (toe, 0)], toe

    return side


def with_ditch(strip, depth):
    def side(height, slope):
        points, toe = trapezoid(height, slope)
        near = toe + strip + 1e-6
        return [
            *points,
            (near, 0),
            (near + 1.5 * depth, -depth),
            (near + 1.5 * depth + 1.5, -depth),
            (near + 3 * depth + 1.5, 0),
        ], toe

    return side


SIDES = {
    "plain": (trapezoid, (0.5, 1, 2, 4, 8)),
    "berm": (with_berm(0.4, 8), (1, 2, 4, 8)),
    "narrow berm": (with_berm(0.5, 3), (1, 2, 4, 8)),
    "low berm": (with_berm(0.2, 10), (2, 4, 8)),
    "wide berm": (with_berm(0.33, 25), (2, 4, 6)),
    "ditch at the toe": (with_ditch(0, 1.2), (0.5, 1, 2, 4, 8)),
    "shallow ditch at the toe": (with_ditch(0, 0.6), (0.5, 1, 2, 4, 8)),
    "ditch 2 m from the toe": (with_ditch(2, 1.2), (0.5, 1, 2, 4, 8)),
    "ditch 6 m from the toe": (with_ditch(6, 1.5), (0.5, 1, 2, 4, 8)),
}


@pytest.mark.parametrize("cell_m", [0.5, 1.0])
@pytest.mark.parametrize("name", SIDES)
def test_toes_from_a_raster_are_within_a_cell_and_heights_within_centimetres(name, cell_m):
    side, heights = SIDES[name]
    offsets_m = np.arange(-100, 100.1, cell_m)
    for height, slope, line_m in itertools.product(heights, (2, 3, 4, 6), (0, 0.3, -1.55, 4.8)):
        points, toe_m = side(height, slope)
        centres_m = np.arange(-120, 120, cell_m) + 0.37
        levels_m = np.interp(offsets_m + line_m, centres_m, dike(points, points, centres_m))
        found = find_dikes(offsets_m, levels_m[None], cell_m)
        case = f"{height} m high, 1:{slope}, line at {line_m} m"
        assert found.crest_level_m == pytest.approx(LAND_M + height, abs=0.03), case
        assert found.crest_offset_m == pytest.approx(-line_m, abs=cell_m), case
        for toes, expected_m in ((found.left, toe_m + line_m), (found.right, toe_m - line_m)):
            assert toes.distance_m == pytest.approx(expected_m, abs=cell_m), case
            assert toes.level_m == pytest.approx(LAND_M, abs=0.05), case


def test_on_a_clear_dike_the_furthest_toe_is_the_likelier_one():
    centres_m = OFFSETS_M + 0.25
    toes = detect(np.interp(OFFSETS_M, centres_m, dike(BERM, offsets_m=centres_m))).right
    assert (toes.far_distance_m, toes.far_level_m) == (toes.distance_m, toes.level_m)


@pytest.mark.parametrize("side", [PLAIN, BERM, [*PLAIN, (22, 0), (24, -1), (26, -1), (28, 0)]])
def test_a_clear_dike_is_not_flagged(side):
    toes = detect(dike(side)).right
    assert toes.doubt[0] == Doubt.NONE
    assert toes.confidence[0] > 0.9


def test_survey_noise_moves_the_zone_by_less_than_three_metres():
    levels_m = dike(BERM) + np.random.default_rng(1).normal(0, 0.03, (300, len(OFFSETS_M)))
    found = find_dikes(OFFSETS_M, levels_m, 0.5)
    assert found.left.limit_m(found.crest_level_m) == pytest.approx(18 + 20, abs=3)
    assert found.right.limit_m(found.crest_level_m) == pytest.approx(28 + 20, abs=3)


def test_each_side_has_its_own_toe_and_level():
    found = detect(dike(BERM, left=[(3, 5), (12, 2)]))
    assert_toe(found.left, 12, 2)
    assert_toe(found.right, 28)


def test_a_wide_crest_is_followed_to_its_slope():
    assert_toe(detect(dike([(30, 5), (45, 0)])).right, 45)


def test_a_higher_road_embankment_beside_the_dike_is_not_taken_for_it():
    low = [(2, 2), (8, 0)]
    found = detect(dike([*low, (12, 0), (22, 5), (34, 5), (44, 0)], low))
    assert found.crest_level_m == pytest.approx(LAND_M + 2)
    assert_toe(found.left, 8)
    assert_toe(found.right, 8)


def test_a_side_merged_into_the_land_has_no_height_and_is_flagged():
    found = detect(dike([(3, 5)]))
    assert found.right.level_m == found.crest_level_m
    assert 0 <= found.right.distance_m[0] <= 3
    assert_flagged(found.right, Doubt.MERGED)
    assert_toe(found.left, 18)


def test_a_gentle_ramp_gives_no_toe_on_its_side():
    found = detect(dike([(3, 5), (153, 0)]))
    assert_refused(found.right, Doubt.NO_SLOPE)
    assert_toe(found.left, 18)


def test_flat_land_is_merged_on_both_sides():
    found = detect(np.full(len(OFFSETS_M), LAND_M))
    for toes in (found.left, found.right):
        assert_toe(toes, 0)
        assert_flagged(toes, Doubt.MERGED)


@pytest.mark.parametrize("gap_m", [(6, 12), (-1, 1), (24, 36)])
def test_a_hole_that_hides_neither_crest_nor_toe_does_no_harm(gap_m):
    found = detect(hole(dike(), *gap_m))
    assert found.crest_level_m == pytest.approx(LAND_M + 5)
    assert_toe(found.right, 18)


def test_a_hole_over_the_crest_gives_no_dike():
    found = detect(hole(dike(), -7, 7))
    assert np.isnan(found.crest_level_m[0])
    assert_refused(found.left, Doubt.CREST_HIDDEN)


def test_a_house_left_in_the_terrain_is_not_the_crest():
    found = detect(np.where((OFFSETS_M > 6) & (OFFSETS_M < 13), LAND_M + 11, dike()))
    assert found.crest_level_m == pytest.approx(LAND_M + 5)
    assert_toe(found.right, 18)


def test_a_ditch_with_water_at_the_toe_gives_its_near_edge():
    toes = detect(hole(dike([*PLAIN, (19, -0.6), (22, -0.6), (23, 0)]), 19, 22)).right
    assert_toe(toes, 18)


@pytest.mark.parametrize("value", [np.nan, np.inf, -np.inf])
def test_no_terrain_gives_no_dike(value):
    found = detect(*[np.full(len(OFFSETS_M), value)] * 3)
    assert np.isnan([found.crest_level_m, found.crest_offset_m]).all()
    assert_refused(found.left, Doubt.NO_TERRAIN)


def test_cells_of_five_metres_give_no_dike_and_cells_of_two_a_flag():
    found = detect(dike(), cell_size_m=5)
    assert np.isnan(found.crest_level_m[0])
    assert_refused(found.right, Doubt.TOO_COARSE)
    assert_flagged(detect(dike(), cell_size_m=2).right, Doubt.COARSE)


def test_no_crossings_give_empty_arrays():
    assert find_dikes(OFFSETS_M, np.empty((0, len(OFFSETS_M))), 0.5).left.distance_m.shape == (0,)


@pytest.mark.parametrize("offsets_m", [OFFSETS_M[1:], OFFSETS_M[::-1], OFFSETS_M**3, OFFSETS_M / 10])
def test_arrays_of_the_wrong_form_are_refused(offsets_m):
    with pytest.raises(ValueError, match="must"):
        find_dikes(offsets_m, np.zeros((1, len(OFFSETS_M))), 0.5)


def test_every_doubt_has_its_own_sentence():
    assert len({str(explain(doubt)) for doubt in Doubt}) == len(Doubt)


@pytest.fixture(scope="module")
def rough_levels_m():
    """Dikes on rough ground, with holes and houses, rounded so that there are many ties."""
    random = np.random.default_rng(7)
    shape = (600, len(OFFSETS_M))
    levels_m = dike(BERM) * random.uniform(0, 1.5, (600, 1)) + random.normal(0, 0.06, shape).cumsum(axis=1)
    for value in (np.nan, 9.0):
        middle_m, half_width_m = random.uniform(-120, 120, (600, 1)), random.exponential(6, (600, 1))
        levels_m += np.where(abs(OFFSETS_M - middle_m) < half_width_m, value, 0)
    return levels_m.round(1)


def as_table(crest_offset_m, crest_level_m, *sides):
    return np.column_stack(
        [crest_offset_m, crest_level_m, *(values for toes in sides for values in vars(toes).values())]
    )


def test_reversing_the_dike_line_only_swaps_left_and_right(rough_levels_m):
    forth = find_dikes(OFFSETS_M, rough_levels_m, 0.5)
    back = find_dikes(OFFSETS_M, rough_levels_m[:, ::-1], 0.5)
    mirrored = as_table(-back.crest_offset_m, back.crest_level_m, back.right, back.left)
    np.testing.assert_array_equal(as_table(*vars(forth).values()), mirrored)


def test_a_crossing_does_not_depend_on_the_rest_of_the_batch(rough_levels_m):
    together = as_table(*vars(find_dikes(OFFSETS_M, rough_levels_m, 0.5)).values())
    for index in range(0, 600, 29):
        alone = find_dikes(OFFSETS_M, rough_levels_m[[index]], 0.5)
        np.testing.assert_array_equal(as_table(*vars(alone).values())[0], together[index])


def test_results_are_consistent_on_any_ground_and_the_input_is_left_alone(rough_levels_m):
    before = rough_levels_m.copy()
    found = find_dikes(OFFSETS_M, rough_levels_m, 0.5)
    np.testing.assert_array_equal(rough_levels_m, before)
    for toes in (found.left, found.right):
        seen = ~np.isnan(toes.distance_m)
        assert (found.crest_level_m[seen] >= toes.level_m[seen]).all()
        assert np.isfinite(toes.limit_m(found.crest_level_m)[seen]).all()
        assert (toes.far_limit_m(found.crest_level_m) >= toes.limit_m(found.crest_level_m) - 1e-4)[seen].all()
        assert np.isnan(toes.level_m[~seen]).all()
        assert (toes.confidence[~seen] == 0).all()
        assert ((toes.confidence >= 0) & (toes.confidence <= 1)).all()
        np.testing.assert_array_equal(toes.doubt != Doubt.NONE, toes.confidence < DOUBTFUL_BELOW)
