"""A crossing's zone on dikes that change along their length, against toe + 4H in closed form."""

from math import cos, radians, sin

import numpy as np
import pytest
from qgis.core import Qgis, QgsGeometry

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.record import crossing_from_json
from dikecross.plugin.results.outlines import Strip, outlines
from support.alongside import area_of, dike_zones, place, reach_at
from support.dikes import PLAIN, R_B, WITH_BERM, along, crossed, ground, limits_m, terrain_of, toe_layer
from support.scenes import check_crossings, dike_layer, half_width_m, line, line_layer, pipe_across, pipe_layer

pytestmark = pytest.mark.usefixtures("qgis_app")
CELL_M = 0.5
DEEP = ((-20, -2), (-2, 4), (2, 4), (20, -2))
TWO_DIKES = ((-7, 0), (-1, 2), (1, 2), (7, 0), (13, 0), (28, 5), (32, 5), (47, 0))
CANAL = ((-48, -3), (-38.4, 0.2), (-34.5, 0.2), (-33, -0.3), (-3, -0.3), (-1.5, 0.2), (2.4, 0.2), (12, -3))


def plain(x, y):
    return ground(PLAIN, y)


def berm_from(start_m):
    return lambda x, y: np.where(x > start_m, ground(WITH_BERM, y), plain(x, y))


def coupure(x, y):
    return np.where(abs(x) < 12, np.minimum(plain(x, y), 1), plain(x, y))


def ramp(x, y):
    return np.where(y > 0, np.maximum(plain(x, y), 4 - (y - 2).clip(0) / 30 - (abs(x) - 3).clip(0) / 3), plain(x, y))


def canal(x, y):
    return np.where((y > -33) & (y < -3), np.nan, ground(CANAL, y))


def reopened(row, **typed):
    changes = {f"dike.{name}": value for name, value in typed.items()}
    return assess_crossing(crossing_from_json(row["record"]).with_typed(changes), strict=True)


SCENES = {
    "slanted into a berm": (berm_from(12), 40, (45, 30)),
    "slanted into low land": (lambda x, y: np.where(x > 20, ground(DEEP, y), plain(x, y)), 31, (44, 30)),
    "coupure": (coupure, 90, (30, 30)),
    "coupure down to the land": (lambda x, y: np.where(abs(x) < 6, 0, plain(x, y)), 90, (30, 30)),
    "hole on the crest": (lambda x, y: np.where(np.hypot(x, y) < 6, np.nan, plain(x, y)), 90, (30, 30)),
    "house on the toe": (lambda x, y: np.where((abs(x) < 14) & (abs(y - 16) < 8), np.nan, plain(x, y)), 90, (30, 30)),
    "tree on the crest": (lambda x, y: plain(x, y) + (6 - np.hypot(x, y) ** 2 / 3).clip(0), 90, (30, 30)),
    "two dikes": (lambda x, y: ground(TWO_DIKES, y), 90, (15, 15)),
    "wide crest": (lambda x, y: ground(((-14, 0), (-2, 4), (48, 4), (60, 0)), y), 90, (76, 30)),
}


@pytest.mark.parametrize("name", SCENES)
def test_the_zone_is_that_of_the_dike_which_the_pipe_passes(tmp_path, name):
    levels_at, angle_deg, expected_m = SCENES[name]
    assert limits_m(crossed(terrain_of(tmp_path, levels_at), angle_deg)) == pytest.approx(expected_m, abs=CELL_M)


def test_a_ramp_takes_the_dike_beside_it_also_for_the_height_at_a_typed_toe(tmp_path):
    row = crossed(terrain_of(tmp_path, ramp))
    assert limits_m(row) == pytest.approx((30, 30), abs=CELL_M)
    assert row["needs_look"]
    assert reopened(row, toe_left_m=14.0).assessment.values["zone.left_m"] > 30 + R_B - CELL_M


def test_a_typed_toe_wins_over_a_wider_place_and_keeps_the_height_beside_a_coupure(tmp_path):
    row = crossed(terrain_of(tmp_path, lambda x, y: np.maximum(coupure(x, y), (x > 20) * ground(WITH_BERM, y))), 40)
    assert "along the dike" in row["assumptions"]
    values = reopened(row, toe_left_m=15.0).assessment.values
    assert (values["zone.left_m"], values["zone.left_max_m"]) == pytest.approx((31 + R_B,) * 2, abs=0.1)


def test_a_larger_crater_reaches_a_berm_that_a_small_one_does_not(tmp_path):
    crossing = crossing_from_json(crossed(terrain_of(tmp_path, berm_from(30)))["record"])
    found = [assess_crossing(crossing.with_typed({"medium.design_pressure_bar": bar})) for bar in (0.85, 9.0)]
    small_m, large_m = (
        each.assessment.values["zone.left_m"] - each.assessment.values["zone.reach_m"] for each in found
    )
    assert small_m == pytest.approx(30, abs=CELL_M)
    assert 40 < large_m < 45 + CELL_M


def test_a_slanted_pipe_takes_the_fields_of_the_section_that_it_runs_into():
    sizes = {"height_m": 2.0, "width_m": 20.0}, {"height_m": 5.0, "width_m": 40.0}
    dikes = line_layer(list(zip((line((-190, 0), (15, 0)), line((190, 0), (15, 0))), sizes)))
    assert limits_m(crossed(None, 40, dikes)) == pytest.approx((40, 18))


def test_a_toe_under_water_is_a_range_until_the_bed_is_given(tmp_path):
    row = crossed(terrain_of(tmp_path, canal))
    edge_m = 3 + 4 * 0.5
    assert limits_m(row) == pytest.approx((12 + 4 * 3.2, edge_m), abs=1.5)
    assert (row["lower_bound"], row["needs_look"]) == (True, True)
    outcome = reopened(row)
    assert outcome.assessment.values["zone.right_max_m"] - row["zone_right_m"] == pytest.approx(3 * 3 + 4 * 3)
    assert [note.field for note in outcome.dike_doubts] == ["dike.bed_level_m"]
    settled = reopened(row, bed_level_m=-2.3)
    values = settled.assessment.values
    assert values["zone.right_m"] == values["zone.right_max_m"] == pytest.approx(edge_m + 7 * 2 + R_B, abs=CELL_M)
    assert (settled.needs_look, settled.zone_is_lower_bound) == (False, False)


def test_a_bed_level_in_the_layer_serves_crossings_and_the_zones_along_the_dike_alike(tmp_path):
    terrain, dikes = terrain_of(tmp_path, canal), dike_layer(along(0), bed_level_m=-2.3)
    found_m = limits_m(crossed(terrain, dikes=dikes))
    assert found_m[1] == pytest.approx(19, abs=CELL_M)
    assert reach_at(area_of(dike_zones(dikes, TERRAIN=terrain), "stability"), 0) == pytest.approx(found_m, abs=0.1)


def test_a_hidden_side_leaves_the_other_its_zone(tmp_path):
    row = crossed(None, dikes=dike_layer(along(0), height_m=4.0), TOE_LINES=[toe_layer(14)])
    assert (row["verdict"], row["zone_right_m"], row["lower_bound"]) == ("not_assessed", None, True)
    assert reach_at(row["zone"], 0) == pytest.approx((30 + R_B, R_B), abs=0.01)


def test_with_everything_known_the_envelope_is_the_zone_and_a_wider_one_holds_it(tmp_path):
    row = crossed(terrain_of(tmp_path, plain), 50)
    outcome = reopened(row)
    limits = [outcome.assessment.values[f"zone.{side}_max_m"] for side in ("left", "right")]
    same, larger = outlines([outcome] * 2, [Strip(*limits, R_B), Strip(120, 90, 40)])
    assert same.symDifference(row["zone"]).area() < 0.01
    assert larger.area() == pytest.approx(80 * 210 / sin(radians(50)), rel=1e-3)


@pytest.mark.parametrize("with_terrain", [True, False])
@pytest.mark.parametrize(
    ("profile", "dikes_y", "toes_y", "expected_m"),
    [
        (PLAIN, [-14], (-14, 14), (44, 16)),
        (WITH_BERM, [0], (-14, 9.5, 29), (45, 30)),
        (TWO_DIKES, [0, 30], (-7, 7, 13, 47), (15, 15)),
    ],
    ids=["dike line on the toe", "above and below a berm", "two dikes"],
)
def test_toe_lines_are_taken_on_either_side_of_the_crest(tmp_path, with_terrain, profile, dikes_y, toes_y, expected_m):
    terrain = terrain_of(tmp_path, lambda x, y: ground(profile, y)) if with_terrain else None
    dikes = dike_layer(*map(along, dikes_y), **({} if with_terrain else {"height_m": float(profile[1][1])}))
    row = crossed(terrain, dikes=dikes, TOE_LINES=[toe_layer(*toes_y)])
    assert limits_m(row) == pytest.approx(expected_m, abs=CELL_M)
    assert not row["needs_look"]


def test_a_toe_line_metres_inside_a_clear_toe_gives_no_pass_until_the_toe_is_typed(tmp_path):
    row = crossed(terrain_of(tmp_path, plain), TOE_LINES=[toe_layer(-14, 9)])
    assert (row["verdict"], row["needs_look"]) == ("not_assessed", True)
    outcome = reopened(row)
    assert outcome.assessment.governing.field == "dike.toe_left_m"
    assert outcome.assessment.values["zone.left_max_m"] == pytest.approx(30 + R_B, abs=CELL_M)
    assert reopened(row, toe_left_m=14.0).assessment.verdict == "pass"


def test_our_own_toe_lines_keep_their_doubt(tmp_path):
    terrain = terrain_of(tmp_path, canal)
    run = dike_zones(dike_layer(along(0)), TERRAIN=terrain)
    first, again = crossed(terrain), crossed(terrain, TOE_LINES=[run.layer("TOES")])
    assert (again["needs_look"], again["lower_bound"], again["warnings"]) == (True, True, first["warnings"])
    assert limits_m(again) == pytest.approx(limits_m(first), abs=CELL_M)
    alone = crossed(None, dikes=dike_layer(along(0), height_m=3.0), TOE_LINES=[run.layer("TOES")])
    assert alone["needs_look"]
    assert "zone.right_max_m" not in reopened(alone).assessment.values


def areas(*lines):
    shapes = [
        QgsGeometry.fromWkt(wkt).buffer(14, 16, Qgis.EndCapStyle.Flat, Qgis.JoinStyle.Round, 2.0) for wkt in lines
    ]
    return dike_layer(*(shape.asWkt() for shape in shapes), height_m=4.0)


def test_a_dike_that_is_drawn_as_an_area_has_its_toes_on_the_outline(tmp_path):
    dikes = areas(line((-190, 0), (-10, 0)), line((-10, 0), (8, 0)), line((8, 0), (190, 0)))
    row = crossed(terrain_of(tmp_path, plain), 60, dikes)
    assert (row["dike_id"], row["verdict"], row["angle_deg"]) == ("D2", "pass", pytest.approx(60, abs=0.5))
    assert limits_m(row) == pytest.approx((30, 30), abs=CELL_M)


@pytest.mark.parametrize("turn_deg", [100, 360])
def test_the_centre_line_follows_a_curved_area_to_its_ends_and_round_a_ring(turn_deg):
    angles = np.radians(np.arange(0, turn_deg + 1) % 360)
    dikes = areas(line(*zip(150 * np.cos(angles), 150 * np.sin(angles))))
    spokes = [line((0, 0), (300 * cos(a), 300 * sin(a))) for a in np.radians(np.arange(2, turn_deg, 12))]
    rows = check_crossings(pipe_layer(*spokes), dikes)["CROSSINGS"]
    assert len(rows) == len(spokes)
    assert np.array([limits_m(row) for row in rows]) == pytest.approx(30, abs=1)


def test_the_water_side_names_outer_and_inner_and_each_crossing_has_its_chainage(tmp_path):
    terrain = terrain_of(tmp_path, lambda x, y: ground(WITH_BERM, y))
    dikes = dike_layer(line((190, 0), (-100, 0)), water_side="left")
    row = crossed(terrain, dikes=dikes)
    assert (row["zone_outer_m"], row["zone_inner_m"]) == pytest.approx((30 + R_B, 45 + R_B), abs=CELL_M)
    assert row["chainage_m"] == pytest.approx(190)
    toes_m = {toe["bank"]: toe["toe_max_m"] for toe in dike_zones(dikes, TERRAIN=terrain)["TOES"]}
    assert toes_m == pytest.approx({"outer": 14, "inner": 29}, abs=CELL_M)


def random_dike(random):
    """Its levels, and for a place along it the toe and the height on the north and on the south."""
    height_m, slope, crest_m = random.uniform(2, 6), random.uniform(2, 4), random.uniform(1.5, 5)
    berm_m, berm_level_m = random.uniform(6, 15), random.uniform(0.3, 0.5) * height_m
    berm_from_m, berm_side = random.uniform(-80, 40), random.choice((-1, 1))
    berm_to_m, (ramp_x, coupure_x) = berm_from_m + random.uniform(30, 100), random.permutation((-50, 0, 50))[:2]
    toe_m = crest_m + slope * height_m

    def has_berm(x, y):
        return (x > berm_from_m) & (x < berm_to_m) & (y * berm_side > 0)

    def levels(x, y):
        body = ((toe_m - abs(y)) / slope).clip(0, height_m)
        body = np.where(
            has_berm(x, y), np.maximum(body, ((toe_m + berm_m - abs(y)) / slope).clip(0, berm_level_m)), body
        )
        road = height_m - (abs(y) - crest_m).clip(0) / 15 - (abs(x - ramp_x) - 2).clip(0) / 2
        body = np.where(y * berm_side < 0, np.maximum(body, road), body)
        return np.where(abs(x - coupure_x) < 5, np.minimum(body, 0.5), body) + random.normal(0, 0.02, x.shape)

    return levels, lambda x, y: toe_m + berm_m * has_berm(x, y) + 4 * height_m


@pytest.mark.parametrize("seed", range(8))
def test_on_a_random_dike_the_polygon_holds_all_of_the_pipe_that_is_within_the_limit(tmp_path, seed):
    random = np.random.default_rng(seed)
    levels_at, limit_m = random_dike(random)
    terrain, dikes = terrain_of(tmp_path, levels_at), dike_layer(along(0))
    pipes = [(random.uniform(30, 150), x_m) for x_m in (-50, -25, 0, 25, 50, *random.uniform(-60, 60, 7))]
    run = check_crossings(pipe_layer(*(pipe_across(*pipe, 180) for pipe in pipes)), dikes, terrain)
    zones = {zone["pipe_id"]: zone["geometry"] for zone in run["ZONES"]}
    safety = area_of(dike_zones(dikes, TERRAIN=terrain), "safety")
    stations_m = np.arange(-170, 170, 0.5)
    for number, (angle_deg, x_m) in enumerate(pipes, 1):
        x, y = x_m + stations_m * cos(radians(angle_deg)), stations_m * sin(radians(angle_deg))
        inside = abs(y) < limit_m(x, y) + half_width_m() - CELL_M
        zone = zones[f"P{number}"]
        assert zone.contains(QgsGeometry.fromWkt(line(*zip(x[inside], y[inside]))))
        assert all(safety.contains(place(*point)) for point in zip(x[inside][[0, -1]], y[inside][[0, -1]]))
        along_the_dike = QgsGeometry.fromWkt(pipe_across(angle_deg, x_m, 180)).intersection(safety)
        assert along_the_dike.difference(zone).length() < 2 * CELL_M
