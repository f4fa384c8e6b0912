import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer

from dikecross.calc import Case, assess
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.record import crossing_from_json
from support.scenes import (
    HEIGHT_LEFT_M,
    HEIGHT_RIGHT_M,
    PIPE,
    STRAIGHT_DIKE,
    TOE_LEFT_M,
    TOE_RIGHT_M,
    X0,
    Y0,
    check_crossings,
    dike_layer,
    half_width_m,
    line,
    line_layer,
    pipe_across,
    pipe_layer,
    terrain_layer,
)

SIZE = {"height_m": 2.0, "width_m": 20.0}
PASSES = ("pass", "pass_with_measures")


def crossing_of(pipes, terrain=None, dike=None, **parameters):
    (crossing,) = check_crossings(pipes, dike_layer(STRAIGHT_DIKE, **dike or {}), terrain, **parameters)["CROSSINGS"]
    return crossing


def covers(crossing):
    return crossing["cover_m"], crossing["least_cover_m"]


@pytest.mark.parametrize(("z_means", "top_m"), [(0, -0.5 + 0.1575), (1, -0.5), (2, -0.5 + 0.315 - 0.0287)])
def test_z_values_give_the_greatest_and_the_least_cover(terrain, z_means, top_m):
    crossing = crossing_of(pipe_layer(line((0, -90, -0.5), (0, 90, -0.5))), terrain, Z_MEANS=z_means)
    assert covers(crossing) == pytest.approx((5 - top_m, 1 - top_m), abs=1e-4)


def test_invert_levels_at_the_ends_give_a_sloping_pipe(terrain):
    pipes = pipe_layer(pipe_across(half_length_m=100), invert_start_m=-1.0, invert_end_m=-3.0, cover_m=None)
    crossing = crossing_of(pipes, terrain)
    top_at = lambda y: -2 - y / 100 + 0.315 - 0.0287  # noqa: E731
    assert covers(crossing) == pytest.approx((5 - top_at(3), 1 - top_at(-crossing["zone_right_m"])), abs=0.02)


def test_a_riser_keeps_both_its_levels(terrain):
    pipe = line((0, -90, -1), (0, -20, -1), (0, -20, -3), (0, 90, -3))
    assert covers(crossing_of(pipe_layer(pipe), terrain, Z_MEANS=1)) == pytest.approx((8, 2), abs=1e-3)


def test_z_values_that_are_all_zero_are_no_levels(terrain):
    assert covers(crossing_of(pipe_layer(line((0, -90, 0), (0, 90, 0)), lay_out="over"), terrain)) == (1.5, 1.5)


def test_without_a_depth_the_pipe_is_shown_at_the_worst_of_its_covers_and_lay_outs():
    crossing = crossing_of(pipe_layer(pipe_across(), cover_m=None), dike=SIZE)
    assert covers(crossing) == (3.5, 1.5)
    assert "0.6 to 1.5 m was tried" in crossing["assumptions"]


def test_a_cover_field_leaves_the_lay_out_open_unless_a_field_or_the_run_gives_it():
    high = {**SIZE, "height_m": 4.0}
    open_, over = (crossing_of(pipe_layer(pipe_across(), lay_out=way), dike=high) for way in (None, "over"))
    level = crossing_of(pipe_layer(pipe_across()), dike=high, COVER_BESIDE_DIKE=True)
    assert [row["verdict"] for row in (over, level, open_)] == ["pass", "fail", "not_assessed"]
    assert (covers(over), covers(level)) == ((1.5, 1.5), (5.5, 1.5))
    assert "lay-out" in open_["depends_on"]


@pytest.mark.parametrize("level_m", [1.5, 9.0, -9999.0])
def test_a_pipe_above_the_ground_or_at_an_absurd_level_never_passes(terrain, level_m):
    assert crossing_of(pipe_layer(line((0, -90, level_m), (0, 90, level_m))), terrain)["verdict"] not in PASSES


def test_without_terrain_or_dimensions_the_crater_and_wall_are_given_and_the_zone_is_not_assessed():
    pipes = pipe_layer(pipe_across(), outer_diameter_mm=630.0, wall_mm=57.3, design_pressure_bar=0.87)
    run = check_crossings(pipes, dike_layer(STRAIGHT_DIKE))
    (crossing,) = run["CROSSINGS"]
    assert (crossing["verdict"], crossing["zone_left_m"], run["ZONES"]) == ("not_assessed", None, [])
    assert crossing["wall_length_m"] == pytest.approx(9.6, abs=0.05)
    assert len(run["WALLS"]) == len(run["CRATERS"]) == 1


@pytest.mark.parametrize("changes", [{"medium": "gas"}, {"design_pressure_bar": None}])
def test_without_a_crater_the_4h_zone_is_drawn_as_a_lower_bound(changes):
    run = check_crossings(pipe_layer(pipe_across(), **changes), dike_layer(STRAIGHT_DIKE, **SIZE))
    (zone,) = run["ZONES"]
    assert (zone["verdict"], zone["lower_bound"], run["CRATERS"]) == ("not_assessed", True, [])
    assert zone["geometry"].area() == pytest.approx(2 * 36)


def test_a_material_that_cannot_be_calculated_still_gets_its_zone():
    crossing = crossing_of(pipe_layer(pipe_across(), material="beton"), dike=SIZE)
    assert (crossing["verdict"], crossing["zone_left_m"]) == ("not_assessed", pytest.approx(18 + 2 * half_width_m()))


@pytest.mark.parametrize("name", ["material", "outer_diameter_mm", "wall_mm", "medium", "design_pressure_bar"])
def test_what_is_never_assumed_is_not_assessed_when_it_is_missing(name):
    assert crossing_of(pipe_layer(pipe_across(), **{name: None}), dike=SIZE)["verdict"] == "not_assessed"


@pytest.mark.parametrize("value", [-1.0, float("nan"), float("inf"), "rubbish"])
@pytest.mark.parametrize(
    "name", ["outer_diameter_mm", "wall_mm", "design_pressure_bar", "cover_m", "max_head_m", *SIZE, "importance_factor"]
)
def test_a_bad_value_never_passes_and_does_not_stop_the_next_pipe(name, value):
    good = {
        key: str(cell) if isinstance(value, str) else cell for key, cell in {**PIPE, **SIZE, "lay_out": "over"}.items()
    }
    places = [(-100, {**good, name: value}), (100, good)]
    pipes = line_layer([(pipe_across(x_m=x), cells) for x, cells in places])
    dikes = line_layer([(line((x - 90, 0), (x + 90, 0)), cells) for x, cells in places])
    assert [row["verdict"] for row in check_crossings(pipes, dikes)["CROSSINGS"]] == ["not_assessed", "pass"]


def test_toe_lines_come_before_the_terrain(terrain):
    toes = [line_layer([(line((-90, y), (90, y)), {"id": "toe"})]) for y in (20, -9)]
    crossing = crossing_of(pipe_layer(pipe_across()), terrain, TOE_LINES=toes)
    assert [crossing["toe_left_m"], crossing["toe_right_m"]] == pytest.approx([20, 9])
    assert [crossing["height_left_m"], crossing["height_right_m"]] == pytest.approx([3, 2], abs=0.01)


@pytest.mark.parametrize(
    "options",
    [
        {"scale": 0.01},
        {"nodata": 3.4028234663852886e38},
        {"nodata": -9999},
        {"nodata": 0},
        {"crs": None},
        {"cell_m": 1},
    ],
)
def test_band_scale_nodata_and_a_missing_crs_leave_the_shape_as_it_is(tmp_path, options):
    def building(levels, x, y):
        levels[(abs(x) < 5) & (abs(y - 45) < 4)] = options.get("nodata", -9999)

    crossing = crossing_of(pipe_layer(pipe_across()), terrain_layer(tmp_path / "t.tif", edit=building, **options))
    assert [crossing["toe_left_m"], crossing["toe_right_m"]] == pytest.approx([TOE_LEFT_M, TOE_RIGHT_M], abs=1)
    heights = [crossing["height_left_m"], crossing["height_right_m"]]
    assert heights == pytest.approx([HEIGHT_LEFT_M, HEIGHT_RIGHT_M], abs=0.05)


def test_terrain_in_another_crs_gives_the_same_shape(tmp_path, straight_terrain_path):
    from osgeo import gdal

    gdal.Warp(
        str(tmp_path / "utm.tif"), straight_terrain_path, dstSRS="EPSG:25831", resampleAlg="bilinear", dstNodata=-9999
    )
    crossing = crossing_of(pipe_layer(pipe_across()), QgsRasterLayer(str(tmp_path / "utm.tif")))
    assert [crossing["toe_left_m"], crossing["toe_right_m"]] == pytest.approx([TOE_LEFT_M, TOE_RIGHT_M], abs=0.6)


def test_terrain_that_ends_halfway_gives_a_lower_bound_unless_the_dike_has_its_own_size(tmp_path):
    def cut(levels, x, y):
        levels[y < -7] = np.nan

    terrain = terrain_layer(tmp_path / "half.tif", edit=cut)
    crossing = crossing_of(pipe_layer(pipe_across()), terrain)
    assert (crossing["lower_bound"], crossing["needs_look"]) == (True, True)
    sized = crossing_of(pipe_layer(pipe_across()), terrain, dike={"height_m": 4.0, "width_m": 30.0})
    assert sized["zone_right_m"] == pytest.approx(15 + 4 * 4 + sized["crater_half_width_m"])


def test_terrain_that_is_too_coarse_leaves_the_zone_not_assessed(tmp_path):
    terrain = terrain_layer(tmp_path / "coarse.tif", cell_m=5)
    crossing = crossing_of(pipe_layer(pipe_across()), terrain)
    assert (crossing["verdict"], crossing["zone_right_m"], crossing["needs_look"]) == ("not_assessed", None, True)
    assert crossing_of(pipe_layer(pipe_across()), terrain, dike={"height_m": 4.0, "width_m": 30.0})["zone_right_m"]


def test_a_picture_is_refused_as_terrain(tmp_path):
    from osgeo import gdal

    picture = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "photo.tif"), 9, 9, 3, gdal.GDT_Byte)
    picture.SetGeoTransform((X0, 1, 0, Y0, 0, -1))
    del picture
    with pytest.raises(QgsProcessingException, match="photo holds colours"):
        crossing_of(pipe_layer(pipe_across()), QgsRasterLayer(str(tmp_path / "photo.tif"), "photo"))


def test_fields_and_units_can_be_chosen():
    pipes = line_layer([(pipe_across(), {"a": 31.5, "b": 85.0, "medium": "water"})])
    chosen = {"FIELD_OUTER_DIAMETER_MM": "a", "UNIT_OUTER_DIAMETER_MM": 2}
    crossing = crossing_of(pipes, **chosen, FIELD_DESIGN_PRESSURE_BAR="b", UNIT_DESIGN_PRESSURE_BAR=3)
    assert (crossing["outer_diameter_mm"], crossing["design_pressure_bar"]) == pytest.approx((315, 0.85))


def test_a_changed_default_is_used_and_still_listed_as_assumed():
    crossing = crossing_of(pipe_layer(pipe_across()), dike=SIZE, DIFFERENTIAL_SETTLEMENT_MM=900, GROUNDWATER_DEPTH_M=0)
    assert crossing["verdict"] == "fail"
    assert "Differential settlement: 900 mm" in crossing["assumptions"]
    assert "Groundwater depth: 0 m" in crossing["assumptions"]


def test_the_nearest_sounding_gives_the_soil_and_is_named(terrain):
    def sounding(name, x_m, kind):
        layers = [{"top_m": 1.0, "bottom_m": 0.0, "kind": "peat"}, {"top_m": 0.0, "bottom_m": -9.0, "kind": kind}]
        return f"Point ({X0 + x_m} {Y0})", {"id": name, "layers": json.dumps(layers)}

    soil = line_layer([sounding("far", 80, "clay_soft"), sounding("near", 30, "sand_loose")])
    pipes = pipe_layer(line((0, -90, -1), (0, 90, -1)))
    crossing = crossing_of(pipes, terrain, SOIL=soil)
    assert json.loads(crossing["case_json"])["installation"]["soil"]["kind"] == "sand_loose"
    assert json.loads(crossing["case_json"])["installation"]["soil"]["dry_weight_kn_m3"] == 19  # the dike's own clay
    assert "sounding near, 30 m away" in crossing["assumptions"]
    assert "sounding" not in crossing_of(pipes, terrain, SOIL=soil, SOIL_DISTANCE_M=20)["assumptions"]


def test_a_crossing_reopens_from_its_record_and_its_case_with_the_same_results(terrain):
    crossing = crossing_of(pipe_layer(line((-40, -90, -0.2), (0, 10, -0.4), (9, 90, 0.1))), terrain)
    reopened = assess_crossing(crossing_from_json(crossing["record"])).assessment
    assert reopened.values == assess(Case.from_dict(json.loads(crossing["case_json"]))).values
    assert reopened.values["zone.left_m"] == pytest.approx(crossing["zone_left_m"], rel=1e-12)
    assert reopened.unity_check == pytest.approx(crossing["unity_check"], rel=1e-12)
    assert "\n".join(str(a.text) for a in reopened.assumptions) == crossing["assumptions"]


def test_other_bores_near_a_bore_are_handed_to_its_case(terrain):
    def bore(name, x_m, level_m, method="drilled"):
        wkt = line((x_m, -120, 1), (x_m, -40, level_m), (x_m, 40, level_m), (x_m, 120, 2))
        return wkt, {**PIPE, "id": name, "installation": method}

    pipes = line_layer(
        [bore("new", 0, -9), bore("near", 3, -10), bore("far", 60, -9), bore("laid", -3, -1, "open_trench")]
    )
    run = check_crossings(pipes, dike_layer(STRAIGHT_DIKE), terrain)
    (new,) = [crossing for crossing in run["CROSSINGS"] if crossing["pipe_id"] == "new"]
    assessment = assess(Case.from_dict(json.loads(new["case_json"])))
    assert [row["name"] for row in assessment.case.to_dict()["installation"]["other_bores"]] == ["near"]
    assert [check.verdict for check in assessment.checks if "clearance" in check.key] == ["fail"]
