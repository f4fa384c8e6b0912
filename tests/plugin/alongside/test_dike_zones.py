from math import pi

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from dikecross.plugin.map_picture import map_picture, map_settings
from dikecross.plugin.results.alongside_layers import TOES, ZONES
from support.alongside import (
    R_B,
    SAFETY_M,
    SHAPE,
    STABILITY_M,
    TOE_M,
    area_of,
    circle,
    dike_zones,
    of_kind,
    place,
    reach_at,
    winding,
)
from support.samples import sample
from support.scenes import RD, STRAIGHT_DIKE, Log, dike_layer, line, line_layer, round_dike, terrain_layer

pytestmark = pytest.mark.usefixtures("qgis_app")
ON_TERRAIN = line((-140, 0), (140, 0))
# Toe + 4H of the generated terrain. Half a cell in the toe and 5 cm in the height make the tolerance.
LEFT_M, RIGHT_M, TERRAIN_M = 24.0, 31.0, 0.5


def outline(area):
    return QgsGeometry(area.constGet().boundary())


def assert_same_area(found, expected, within_m):
    assert found.buffer(within_m, 8).contains(expected)
    assert expected.buffer(within_m, 8).contains(found)


def toe_lengths_m(run):
    lengths_m = {}
    for toe in run["TOES"]:
        key = toe["dike_id"], toe["side"]
        lengths_m[key] = lengths_m.get(key, 0) + toe["geometry"].length()
    return lengths_m


def test_a_straight_dike_gets_its_body_and_two_zones_with_round_ends():
    run = dike_zones(dike_layer(STRAIGHT_DIKE, **SHAPE))
    assert [zone["kind"] for zone in run["ZONES"]] == ["safety", "stability", "body"]
    expected = [1000 * SAFETY_M + pi * SAFETY_M**2, 1000 * STABILITY_M + pi * STABILITY_M**2, 1000 * TOE_M]
    assert [zone["area_m2"] for zone in run["ZONES"]] == pytest.approx(expected, rel=1e-3)
    safety = run["ZONES"][0]
    assert (safety["crater_half_width_m"], safety["lower_bound"]) == (pytest.approx(R_B), False)
    assert "half the dike's width" in safety["assumptions"]
    assert toe_lengths_m(run) == pytest.approx({("D1", "left"): 500, ("D1", "right"): 500}, abs=0.05)


def test_each_side_has_its_own_toe_and_height_from_the_terrain(terrain):
    run = dike_zones(dike_layer(ON_TERRAIN), TERRAIN=terrain)
    for x_m in (-139, 0, 77):
        assert reach_at(area_of(run, "body"), x_m) == pytest.approx((12, 15), abs=TERRAIN_M)
        assert reach_at(area_of(run, "safety"), x_m) == pytest.approx((LEFT_M + R_B, RIGHT_M + R_B), abs=TERRAIN_M)
    assert {toe["side"]: toe["height_m"] for toe in run["TOES"]} == pytest.approx({"left": 3, "right": 4}, abs=0.05)


def test_the_zone_follows_a_round_dike_in_the_terrain(tmp_path):
    run = dike_zones(dike_layer(round_dike(80)), TERRAIN=terrain_layer(tmp_path / "round.tif", radius_m=80))
    edge = outline(area_of(run, "stability"))
    for angle in np.radians(np.arange(-70, 71, 7)):
        for radius_m in (80 + LEFT_M, 80 - RIGHT_M):
            assert edge.distance(place(radius_m * np.sin(angle), radius_m * np.cos(angle) - 80)) < TERRAIN_M


def test_a_corner_is_round_outside_and_its_toe_has_no_loop_inside():
    run = dike_zones(dike_layer(line((-200, 0), (0, 0), (0, 200)), **SHAPE))
    assert area_of(run, "body").area() == pytest.approx(800 * TOE_M + (pi / 4 - 1) * TOE_M**2, rel=1e-3)
    expected = {("D1", "left"): 400 - 2 * TOE_M, ("D1", "right"): 400 + pi / 2 * TOE_M}
    assert toe_lengths_m(run) == pytest.approx(expected, abs=0.1)
    assert all(toe["geometry"].isSimple() for toe in run["TOES"])


def test_a_corner_in_the_terrain_gives_no_spike_and_no_gap(tmp_path):
    def corner(levels, x, y):
        distances = np.minimum(np.hypot(np.maximum(x, 0), y), np.hypot(x, np.minimum(y, 0)))
        levels[:] = np.interp(distances, (3, 12), (5, 2))

    wkt = line((-120, 0), (0, 0), (0, 120))
    run = dike_zones(dike_layer(wkt), TERRAIN=terrain_layer(tmp_path / "corner.tif", edit=corner))
    assert not of_kind(run, "not_assessed")
    assert_same_area(area_of(run, "stability"), QgsGeometry.fromWkt(wkt).buffer(24, 32), 1.0)


@pytest.mark.parametrize("radius_m", [100, 15])
def test_a_ring_is_closed_and_a_small_one_is_filled(radius_m):
    run = dike_zones(dike_layer(circle(radius_m), **SHAPE))
    expected = pi * ((radius_m + SAFETY_M) ** 2 - max(radius_m - SAFETY_M, 0) ** 2)
    assert area_of(run, "safety").area() == pytest.approx(expected, rel=2e-3)
    lengths = {("D1", "left"): 2 * pi * (radius_m + TOE_M), ("D1", "right"): 2 * pi * (radius_m - TOE_M)}
    assert toe_lengths_m(run) == pytest.approx(lengths, rel=0.01)


@pytest.mark.parametrize("main", [[STRAIGHT_DIKE], [line((-250, 0), (0, 0)), line((250, 0), (0, 0))]])
def test_a_branch_ends_on_the_main_dike_and_no_toe_runs_through_a_body(main):
    branch = (line((0, 0), (0, 200)), {"id": "branch", "height_m": 8.0, "width_m": 30.0})
    run = dike_zones(line_layer([branch, *((wkt, {"id": "main", **SHAPE}) for wkt in main)]))
    assert reach_at(area_of(run, "safety"), 1)[1] == pytest.approx(SAFETY_M, abs=0.03)
    lengths_m = toe_lengths_m(run)
    assert lengths_m["branch", "left"] == pytest.approx(200 - TOE_M, abs=0.1)
    assert lengths_m["main", "left"] + lengths_m["main", "right"] == pytest.approx(1000 - 30, abs=0.2)


def test_sections_join_whichever_way_they_were_drawn_and_keep_their_own_left(terrain):
    run = dike_zones(dike_layer(line((-140, 0), (-0.2, 0)), line((140, 0), (0, 0))), TERRAIN=terrain)
    for x_m in (-5, -0.1, 5):
        assert reach_at(area_of(run, "stability"), x_m) == pytest.approx((LEFT_M, RIGHT_M), abs=TERRAIN_M)
    toes = {(toe["dike_id"], toe["side"]): toe["toe_max_m"] for toe in run["TOES"]}
    expected = {("D1", "left"): 12, ("D1", "right"): 15, ("D2", "left"): 15, ("D2", "right"): 12}
    assert toes == pytest.approx(expected, abs=TERRAIN_M)


def test_each_section_keeps_its_own_fields():
    sections = [(line((-100, 0), (0, 0)), SHAPE), (line((0, 0), (100, 0)), {"height_m": 5.0, "width_m": 40.0})]
    area = area_of(dike_zones(line_layer(sections)), "stability")
    assert [reach_at(area, x_m)[0] for x_m in (-1, 1)] == pytest.approx([22, 40], abs=0.03)


@pytest.mark.parametrize(("seed", "step_m", "turn_deg"), [(1, 40, 30), (2, 8, 60), (3, 3, 10), (4, 60, 100)])
def test_with_one_width_any_line_gives_what_a_buffer_gives(seed, step_m, turn_deg):
    wkt = winding(np.random.default_rng(seed), 80, step_m, turn_deg)
    run = dike_zones(dike_layer(wkt, **SHAPE))
    assert_same_area(area_of(run, "safety"), QgsGeometry.fromWkt(wkt).buffer(SAFETY_M, 64), 0.3)


def hole(half_length_m):
    def edit(levels, x, y):
        levels[np.abs(x) < half_length_m] = -9999

    return edit


def test_a_short_gap_in_the_terrain_is_bridged_and_marked(tmp_path):
    run = dike_zones(dike_layer(ON_TERRAIN), TERRAIN=terrain_layer(tmp_path / "t.tif", edit=hole(20), nodata=-9999))
    assert reach_at(area_of(run, "stability"), 0) == pytest.approx((LEFT_M, RIGHT_M), abs=TERRAIN_M)
    assert sorted(zone["side"] for zone in of_kind(run, "bridged")) == ["left", "right"]
    assert area_of(run, "bridged").contains(place(0, 20))
    assert {toe["source"] for toe in run["TOES"]} == {"terrain", "bridged"}
    assert not of_kind(run, "not_assessed")


def test_a_long_gap_is_not_assessed_and_says_why(tmp_path):
    run = dike_zones(dike_layer(ON_TERRAIN), TERRAIN=terrain_layer(tmp_path / "t.tif", edit=hole(60), nodata=-9999))
    assert not area_of(run, "safety").intersects(place(0, 5))
    assert reach_at(area_of(run, "not_assessed"), 0) == pytest.approx((100 + R_B,) * 2, abs=0.03)
    assert all("The terrain has no levels" in zone["reason"] for zone in of_kind(run, "not_assessed"))
    whole = area_of(run, "safety").combine(area_of(run, "not_assessed"))
    assert whole.contains(QgsGeometry.fromWkt(ON_TERRAIN).buffer(20, 8))
    assert "not assessed along" in run.log.warnings[-1]


def test_without_a_height_the_toes_are_drawn_but_no_zone():
    run = dike_zones(dike_layer(STRAIGHT_DIKE), WIDTH_M=20)
    assert {zone["kind"] for zone in run["ZONES"]} == {"body", "not_assessed"}
    assert "height is not known" in of_kind(run, "not_assessed")[0]["reason"]


def test_a_field_that_is_no_number_is_named_and_the_other_dikes_go_on():
    dikes = [(line((0, y), (200, y)), {"height_m": text, "width_m": "20"}) for y, text in ((0, "3"), (500, "high"))]
    run = dike_zones(line_layer([*dikes, (None, {})]))
    assert len(of_kind(run, "safety")) == 1
    assert "field height_m" in of_kind(run, "not_assessed")[0]["reason"]
    assert "no usable line" in run.log.warnings[0]


def test_toe_lines_are_followed_and_the_zone_lies_4h_from_them_all_round():
    north = [(-260, 12), (-31, 12), (-18, 33), (3, 33), (4, 12), (260, 12)]
    toes = line_layer([(line(*north), {}), (line((260, -15), (-260, -15)), {})])
    run = dike_zones(dike_layer(STRAIGHT_DIKE), TOE_LINES=[toes], HEIGHT_M=3)
    body = QgsGeometry.fromWkt(f"Polygon({line(*north, (260, -15), (-260, -15), north[0])[11:]})")
    window = place(0, 0).buffer(150, 8)
    for kind, distance_m in (("body", 0), ("stability", 12), ("safety", 12 + R_B)):
        expected = body.buffer(distance_m, 64).intersection(window)
        assert_same_area(area_of(run, kind).intersection(window), expected, 0.1)
    assert {toe["source"] for toe in run["TOES"]} == {"toe_line"}


def test_typed_values_go_before_the_terrain_and_a_raise_is_added(terrain):
    run = dike_zones(dike_layer(ON_TERRAIN, **SHAPE), TERRAIN=terrain, HEIGHT_M=2, WIDTH_M=50, RAISE_M=0.5)
    assert reach_at(area_of(run, "stability"), 0) == pytest.approx((35, 35), abs=0.03)
    assert "raised by 0.5 m" in run["ZONES"][0]["assumptions"]


@pytest.mark.parametrize(
    ("pipe", "crater_m"),
    [
        ({"MEDIUM": 1}, None),
        ({"DESIGN_PRESSURE_BAR": None}, None),
        ({"MEDIUM": 1, "CRATER_HALF_WIDTH_M": 7}, 7),
        ({"MEDIUM": 2, "DESIGN_PRESSURE_BAR": None}, 0),
    ],
)
def test_a_zone_without_a_known_crater_is_marked_as_a_lower_bound(pipe, crater_m):
    run = dike_zones(dike_layer(STRAIGHT_DIKE, **SHAPE), **pipe)
    (safety,) = of_kind(run, "safety")
    assert safety["crater_half_width_m"] == crater_m
    assert safety["lower_bound"] == bool(safety["reason"]) == bool(run.log.warnings) == (crater_m is None)
    assert reach_at(safety["geometry"], 0)[0] == pytest.approx(STABILITY_M + (crater_m or 0), abs=0.03)


@pytest.mark.parametrize(
    "bad", [{"WALL_MM": 200}, {"DESIGN_PRESSURE_BAR": 0}, {"HEIGHT_M": 300}, {"CRATER_HALF_WIDTH_M": 5}]
)
def test_a_bad_parameter_is_named(bad):
    with pytest.raises(QgsProcessingException, match=next(iter(bad))):
        dike_zones(dike_layer(STRAIGHT_DIKE, **SHAPE), **bad)


def test_a_dike_of_no_height_and_no_width_still_has_the_crater_beside_it():
    run = dike_zones(dike_layer(STRAIGHT_DIKE), HEIGHT_M=0, WIDTH_M=0)
    assert reach_at(area_of(run, "safety"), 0) == pytest.approx((R_B, R_B), abs=0.03)


def test_a_dike_in_degrees_is_measured_in_metres():
    run = dike_zones(dike_layer(STRAIGHT_DIKE, crs="EPSG:4326", **SHAPE))
    assert reach_at(area_of(run, "safety"), 0) == pytest.approx((SAFETY_M,) * 2, abs=0.03)


def test_an_empty_layer_gives_a_warning():
    run = dike_zones(dike_layer())
    assert run["ZONES"] == []
    assert "no dike line" in run.log.warnings[0]


def test_a_cancelled_run_writes_nothing(tmp_path, terrain):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 40 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        dike_zones(dike_layer(ON_TERRAIN), log, TERRAIN=terrain, ZONES=str(tmp_path / "zones.gpkg"))
    assert not list(tmp_path.iterdir())


def test_the_styles_draw_every_kind_of_zone(tmp_path):
    run = dike_zones(
        dike_layer(line((-400, 0), (140, 0))),
        TERRAIN=terrain_layer(tmp_path / "t.tif", edit=hole(20), nodata=-9999),
        ZONES=str(tmp_path / "zones.gpkg"),
    )
    for result, name in ((ZONES, "ZONES"), (TOES, "TOES")):
        layer = run.layer(name)
        result.dress(layer)
        assert layer.attributeDisplayName(layer.fields().indexOf("dike_id")) == "Dike"
        for feature_id in layer.allFeatureIds():
            layer.setSubsetString(f"{'fid' if name == 'ZONES' else '$id'} = {feature_id}")
            box = place(0, 0).buffer(300, 1).boundingBox()
            picture = map_picture(map_settings([layer], QgsCoordinateReferenceSystem(RD), box, (300, 300)))
            assert min(picture.constBits().asstring(picture.sizeInBytes())) < 240


def test_a_real_river_dike_is_covered_from_end_to_end():
    dikes = QgsVectorLayer(str(sample("dikes/river_dike_48-1.gpkg")))
    run = dike_zones(dikes, TERRAIN=QgsRasterLayer(str(sample("terrain/river_dike_48-1.tif"))), SPACING_M=10)
    assert of_kind(run, "safety")[0]["length_m"] == pytest.approx(1050, abs=50)
    whole = area_of(run, "safety").combine(area_of(run, "not_assessed"))
    assert whole.contains(next(dikes.getFeatures()).geometry())


def test_real_toe_lines_are_kept_along_an_axis_with_jogs():
    path = sample("dikes/maas_axis_and_toes.gpkg")
    axis, *toes = (QgsVectorLayer(f"{path}|layername={n}") for n in ("dijktraject", "binnenteenlijn", "buitenteenlijn"))
    run = dike_zones(axis, TOE_LINES=toes, HEIGHT_M=4)
    given = QgsGeometry.unaryUnion([next(layer.getFeatures()).geometry() for layer in toes]).buffer(0.25, 4)
    drawn = QgsGeometry.unaryUnion([toe["geometry"] for toe in run["TOES"]])
    assert drawn.intersection(given).length() > 0.99 * drawn.length() > 3000
