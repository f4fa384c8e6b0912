"""Layers that would give a pass, or too short a zone, if they were taken at their word."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.record import crossing_from_json, crossing_to_json
from dikecross.calc.model.errors import InputError
from dikecross.plugin.layers.raster import Raster
from support.scenes import (
    CREST_M,
    HEIGHT_RIGHT_M,
    PIPE,
    PROFILE,
    STRAIGHT_DIKE,
    TOE_RIGHT_M,
    X0,
    Y0,
    check_crossings,
    dike_layer,
    half_width_m,
    line,
    line_layer,
    outcomes_of,
    pipe_across,
    pipe_layer,
    terrain_layer,
)

SIZE = {"height_m": 3.0, "width_m": 20.0}
ZONE_M = 10 + 4 * 3 + half_width_m()


def dike(**changes):
    return dike_layer(STRAIGHT_DIKE, **{**SIZE, **changes})


def split_pipe(at_m, **other):
    return line_layer([(line((0, -99), (0, at_m)), PIPE), (line((0, at_m), (0, 99)), {**PIPE, "id": "P2", **other})])


@pytest.mark.parametrize("east_m", [0, 200])
def test_a_gap_between_two_features_on_the_dike_line_is_one_crossing(east_m):
    pipes = pipe_layer(line((-east_m, -100), (0, -0.02)), line((0, 0.02), (east_m, 100)))
    (crossing,) = check_crossings(pipes, dike())["CROSSINGS"]
    assert crossing["zone_left_m"] == pytest.approx(ZONE_M)


@pytest.mark.parametrize("points", [((0, -100), (0, -0.3)), ((0, -0.3), (0, -100))])
def test_a_pipe_that_stops_just_short_is_taken_to_cross(points):
    run = check_crossings(pipe_layer(line(*points)), dike(), PARALLEL="memory:")
    assert "stops 0.30 m short" in run["CROSSINGS"][0]["warnings"]
    assert run["ZONES"][0]["area_m2"] == pytest.approx(2 * ZONE_M * 2 * half_width_m())


@pytest.mark.parametrize(("at_m", "pipe_id"), [(-0.3, "P2"), (0.3, "P1")])
def test_a_joint_just_beside_the_dike_line_adds_no_crossing(at_m, pipe_id):
    assert [row["pipe_id"] for row in check_crossings(split_pipe(at_m), dike())["CROSSINGS"]] == [pipe_id]


@pytest.mark.parametrize(("other_m", "covers_m"), [(0.2, (1.5, 0.2)), (6.0, (6.0, 1.5))])
def test_the_cover_of_a_connected_feature_in_the_zone_counts(other_m, covers_m):
    (outcome,) = outcomes_of(split_pipe(5, cover_m=other_m), dike())
    reopened = crossing_from_json(crossing_to_json(outcome.crossing)).with_typed({"installation.lay_out": "over"})
    values = assess_crossing(reopened).assessment.case.values
    assert (values["installation.cover_m"], values["installation.least_cover_m"]) == covers_m


def test_joints_that_take_no_tension_further_on_in_the_zone_are_no_pass():
    welded = {**PIPE, "restrained": True}
    pipes = line_layer([(line((0, -99), (0, 5)), welded), (line((0, 5), (0, 99)), {**welded, "restrained": False})])
    assert check_crossings(pipes, dike())["CROSSINGS"][0]["verdict"] == "not_assessed"


@pytest.mark.parametrize(("cover_m", "least_m"), [(0.4, 0.4), (None, 1.0)])
def test_a_typed_greatest_cover_leaves_the_least(cover_m, least_m):
    (outcome,) = outcomes_of(pipe_layer(pipe_across(), cover_m=cover_m), dike())
    case = assess_crossing(outcome.crossing.with_typed({"installation.cover_m": 3.0})).assessment.case
    assert case.values["installation.least_cover_m"] == least_m


@pytest.fixture
def level_land(tmp_path):
    return terrain_layer(tmp_path / "level.tif", edit=lambda levels, x, y: levels.fill(1.0))


def test_a_dike_that_the_terrain_does_not_show_keeps_its_own_size(level_land):
    (crossing,) = check_crossings(pipe_layer(pipe_across()), dike(), level_land)["CROSSINGS"]
    assert (crossing["zone_left_m"], crossing["zone_right_m"]) == pytest.approx((ZONE_M, ZONE_M))
    assert crossing["needs_look"]


def test_level_land_is_a_merged_dike_only_when_the_user_says_so(level_land):
    (outcome,) = outcomes_of(pipe_layer(pipe_across()), dike_layer(STRAIGHT_DIKE), level_land)
    assert outcome.assessment.verdict == "not_assessed"
    merged = assess_crossing(outcome.crossing.with_typed({"dike.height_m": 0.0})).assessment
    assert (merged.verdict, merged.values["zone.left_m"]) == ("pass", pytest.approx(half_width_m()))


def test_a_field_that_gives_a_much_higher_dike_than_the_terrain_is_flagged(tmp_path):
    (row,) = check_crossings(pipe_layer(pipe_across()), dike(height_m=6.0), terrain_layer(tmp_path / "t.tif"))[
        "CROSSINGS"
    ]
    assert row["needs_look"]
    assert "height of 4.0 m" in row["warnings"]


def test_the_bank_of_a_neighbouring_dike_gives_no_pass(tmp_path):
    dikes = dike_layer(STRAIGHT_DIKE, line((-250, 25), (250, 25)))
    rows = check_crossings(pipe_layer(pipe_across(), lay_out="over"), dikes, terrain_layer(tmp_path / "t.tif"))[
        "CROSSINGS"
    ]
    assert [row["verdict"] for row in rows] == ["pass", "not_assessed"]


def test_a_width_of_zero_is_no_pass():
    assert check_crossings(pipe_layer(pipe_across()), dike(width_m=0.0))["CROSSINGS"][0]["verdict"] == "not_assessed"


def test_a_height_of_zero_is_named():
    assert "merged" in check_crossings(pipe_layer(pipe_across()), dike(height_m=0.0))["CROSSINGS"][0]["warnings"]


def masked(folder):
    def cut(levels, x, y):
        levels[y < -7.5] = 0

    terrain_layer(folder / "t.tif", edit=cut)
    raster = gdal.Open(str(folder / "t.tif"), gdal.GA_Update)
    raster.CreateMaskBand(gdal.GMF_PER_DATASET)
    raster.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 640, 640, b"\xff" * 640 * 335 + b"\x00" * 640 * 305)
    return folder / "t.tif"


def mosaic(folder, windows=([0, 0, 640, 335], [0, 600, 40, 40]), edit=None):
    terrain_layer(folder / "t.tif", edit=edit)
    tiles = [str(folder / f"{number}.tif") for number in range(len(windows))]
    for tile, window in zip(tiles, windows):
        gdal.Translate(tile, str(folder / "t.tif"), srcWin=window)
    gdal.BuildVRT(str(folder / "t.vrt"), tiles)
    return folder / "t.vrt"


def rotated(folder):
    """A square on its corner, whose edge meets the pipe 7.5 m to the right of the dike line."""
    step = 0.5 * np.sqrt(0.5)
    transform = (X0 + 40 - 300 * step, step, step, Y0 - 47.5 + 300 * step, step, -step)
    columns, rows = np.meshgrid(np.arange(300) + 0.5, np.arange(300) + 0.5)
    levels = np.interp(Y0 - transform[3] - step * (columns - rows), *zip(*PROFILE))
    raster = gdal.GetDriverByName("GTiff").Create(str(folder / "t.tif"), 300, 300, 1, gdal.GDT_Float32)
    raster.SetGeoTransform(transform)
    raster.WriteRaster(0, 0, 300, 300, levels.astype(np.float32).tobytes())
    return folder / "t.tif"


@pytest.mark.parametrize("make", [masked, mosaic, rotated])
def test_the_zeros_where_a_raster_has_no_cells_are_no_ground(tmp_path, make):
    terrain = QgsRasterLayer(str(make(tmp_path)), "terrain")
    (outcome,) = outcomes_of(pipe_layer(pipe_across()), dike_layer(STRAIGHT_DIKE), terrain)
    profile = outcome.crossing.dike_profile
    assert profile.level_at(6.0) == pytest.approx(np.interp(6.0, *zip(*PROFILE)), abs=0.1)
    assert np.isnan(profile.level_at([9.0, 20.0])).all()
    assert outcome.assessment.verdict == "not_assessed"


def test_land_at_level_zero_inside_a_mosaic_is_ground(tmp_path):
    def lower(levels, x, y):
        levels -= 1

    terrain = QgsRasterLayer(str(mosaic(tmp_path, ([0, 0, 640, 360], [0, 360, 640, 280]), lower)), "terrain")
    (row,) = check_crossings(pipe_layer(pipe_across()), dike_layer(STRAIGHT_DIKE), terrain)["CROSSINGS"]
    assert row["zone_right_m"] == pytest.approx(TOE_RIGHT_M + 4 * HEIGHT_RIGHT_M + half_width_m(), abs=0.25)


def test_a_pipe_that_doubles_back_on_itself_does_not_stop_the_run():
    pipes = pipe_layer(line((0, -100), (0, 2), (0, -100)), pipe_across(x_m=60))
    run = check_crossings(pipes, dike())
    assert len(run["CROSSINGS"]) == 3
    assert run["ZONES"][-1]["area_m2"] == pytest.approx(2 * ZONE_M * 2 * half_width_m())


def test_toe_lines_on_level_land_keep_the_height_of_the_dike(level_land):
    toes = dike_layer(line((-99, 14), (99, 14)), line((-99, -14), (99, -14)))
    (row,) = check_crossings(pipe_layer(pipe_across()), dike(), level_land, TOE_LINES=[toes])["CROSSINGS"]
    assert row["zone_left_m"] == pytest.approx(14 + 4 * 3 + half_width_m())


def test_levels_that_end_before_the_crest_still_give_the_cover_under_it(tmp_path):
    """The dike line follows the right slope, where the pipe's feature ends."""
    pipes, dikes = pipe_layer(line((0, -100, -0.5), (0, -9, -0.5))), dike_layer(line((-250, -10), (250, -10)))
    (row,) = check_crossings(pipes, dikes, terrain_layer(tmp_path / "t.tif"))["CROSSINGS"]
    assert row["cover_m"] == pytest.approx(CREST_M + 0.5 - 0.315 / 2, abs=0.01)


def test_a_terrain_whose_file_is_gone_gives_its_levels_or_an_error_and_never_zeros(tmp_path):
    layer = terrain_layer(tmp_path / "terrain.tif")
    copies = [Raster(layer, QgsCoordinateTransformContext()) for _ in range(3)]
    (tmp_path / "terrain.tif").unlink()
    for raster in copies:
        try:
            (level_m,) = raster.sample(np.array([(X0, Y0)]), layer.crs())
        except InputError as error:
            assert "terrain cannot be read" in str(error)
        else:
            assert level_m == pytest.approx(CREST_M)
