import subprocess
import sys

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from dikecross.calc import Case, assess
from dikecross.plugin.algorithms.network_stress import NetworkStress
from dikecross.plugin.existing.style import style_by_probability, style_by_utilisation
from support.package import ROOT
from support.scenes import X0, Y0, Log, line, line_layer, run_algorithm

pytestmark = pytest.mark.usefixtures("qgis_app")

PIPE = {"material": "AC", "outer_diameter_mm": 300.0, "medium": "water", "design_pressure_bar": 2.5}
CASE = {
    "installation.method": "in_service",
    "pipe.material": "asbestos_cement",
    "pipe.outer_diameter_mm": 300,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 2.5,
    "installation.draws": 2000,
}
SHORT = line((10, -10), (20, -10))


def pipes(*rows, crs="EPSG:28992"):
    """Each row is a WKT, changes to the attributes, or both."""
    rows = [row if isinstance(row, tuple) else (SHORT, row) if isinstance(row, dict) else (row, {}) for row in rows]
    return line_layer([(wkt, {**PIPE, **changes}) for wkt, changes in rows], "pipes", crs)


def box(west, south, east, north):
    ring = line((west, south), (east, south), (east, north), (west, north), (west, south))
    return f"Polygon({ring[ring.index('(') :]})"


def raster(path, values, cell_m=100, nodata=-9999):
    """Its top left corner is at (X0, Y0)."""
    values = np.array(values, "f4")
    file = gdal.GetDriverByName("GTiff").Create(str(path), values.shape[1], values.shape[0], 1, gdal.GDT_Float32)
    file.SetGeoTransform((X0, cell_m, 0, Y0, 0, -cell_m))
    system = osr.SpatialReference()
    system.ImportFromEPSG(28992)
    file.SetProjection(system.ExportToWkt())
    file.GetRasterBand(1).SetNoDataValue(nodata)
    file.GetRasterBand(1).WriteArray(values)
    return str(path)


def run(layer, log=None, **parameters):
    return run_algorithm(NetworkStress, {"PIPES": layer, "OUTPUT": "memory:", **parameters}, log)


def column(name, layer, **parameters):
    return [row[name] for row in run(layer, **parameters)["OUTPUT"]]


def in_cell(column, row, cell_m=100):
    x, y = (column + 0.5) * cell_m, -(row + 0.5) * cell_m
    return line((x - cell_m / 4, y), (x + cell_m / 4, y))


@pytest.mark.parametrize(
    ("attributes", "changes"),
    [
        ({}, {}),
        ({"wall_mm": 15.0, "cover_m": 0.7}, {"pipe.wall_mm": 15, "installation.cover_m": 0.7}),
        ({"wall_loss_mm": "4,5", "joint_spacing_m": 7}, {"pipe.wall_loss_mm": 4.5, "pipe.joint_spacing_m": 7}),
        ({"material": "PE100", "sdr": 26.0}, {"pipe.material": "PE100", "pipe.sdr": 26}),
        ({"material": "grijs gietijzer", "medium": "gas"}, {"pipe.material": "grey_iron", "medium.kind": "gas"}),
        (
            {"material": "PVC", "medium": "vrijverval", "design_pressure_bar": None},
            {"pipe.material": "PVC", "medium.kind": "none", "medium.design_pressure_bar": None},
        ),
    ],
)
def test_a_pipe_in_a_network_gets_the_numbers_of_its_own_case(attributes, changes):
    (row,) = run(pipes(attributes), DRAWS=2000, DIFFERENTIAL_SETTLEMENT_MM=250)["OUTPUT"]
    values = assess(Case.build({**CASE, "installation.differential_settlement_mm": 250, **changes})).values
    assert row["utilisation"] == pytest.approx(values["service.utilisation"], rel=1e-12)
    assert row["failure_probability"] == values["service.failure_probability"]
    assert row["high_probability"] == values["service.failure_probability_high"]
    assert row["joint_rotation_deg"] == pytest.approx(values.get("service.joint_rotation_deg"))


def test_the_published_pipe_is_reproduced_from_layers(tmp_path):
    (row,) = run(
        pipes(in_cell(0, 0)),
        SOIL=line_layer([(box(0, -200, 200, 0), {"grondsoort": "Zand"})]),
        SETTLEMENT=raster(tmp_path / "settlement.tif", [[0.3, 0.05]]),
        GROUNDWATER=raster(tmp_path / "water.tif", [[100, 100]]),
        GROUNDWATER_UNIT=1,
        ROADS=line_layer([(box(0, -60, 200, -40), {"typeweg": "regionale weg"})]),
        DRAWS=20_000,
    )["OUTPUT"]
    assert row["utilisation"] == pytest.approx(0.73, abs=0.03)
    assert row["failure_probability"] == pytest.approx(0.275, abs=0.08)
    assert row["drivers"].startswith("settlement distance")
    assert not any(word in row["assumptions"] for word in ("Soil", "Differential", "Groundwater", "road"))


def test_without_layers_each_fallback_is_listed():
    (row,) = run(pipes({}))["OUTPUT"]
    for words in ("Wall: 19 mm", "Joint spacing: 5 m", "Cover: 1 m", "Soil: sand", "50 mm", "below the pipe", "road"):
        assert words in row["assumptions"]
    assert row["failure_probability"] is None


def test_a_probability_that_the_draws_cannot_resolve_says_less_than():
    assert column("probability_text", pipes({}), DRAWS=1000, DIFFERENTIAL_SETTLEMENT_MM=0) == ["less than 0.39%"]


def test_a_pipe_that_cannot_be_assessed_stays_with_its_reason():
    bad = {
        "material": {"material": None},
        "Concrete": {"material": "beton"},
        "design pressure": {"design_pressure_bar": None},
        "medium": {"medium": None},
        "negative": {"outer_diameter_mm": -300.0},
        "Give the wall": {"material": "staal"},
        "whole wall": {"wall_loss_mm": "30"},
        "field wall_loss_mm": {"wall_loss_mm": "veel"},
        "field cover_m": {"cover_m": -1.0},
    }
    result = run(pipes(*bad.values(), {}), DRAWS=1000)
    *rows, good = result["OUTPUT"]
    for words, row in zip(bad, rows):
        assert words in row["reason"]
        assert row["utilisation"] is None
        assert row["failure_probability"] is None
    assert good["utilisation"] > 0
    assert good["reason"] is None
    assert "1 of 10" in result.log.infos[-1]


@pytest.mark.parametrize("crs", ["EPSG:28992", "EPSG:4326", "EPSG:3857"])
def test_a_pipe_takes_its_worst_soil_or_else_the_nearest(crs):
    soils = {"Veen": 0, "Zand": 100, "Bebouwing, enz": 200}
    soil = line_layer([(box(x, -100, x + 100, 0), {"code": 1, "omschr": name}) for name, x in soils.items()], crs=crs)
    layer = pipes(SHORT, line((90, -50), (110, -50)), line((240, -50), (260, -50)), line((-30, -9), (-60, -9)), crs=crs)
    rows = run(layer, SOIL=soil, DIFFERENTIAL_SETTLEMENT_MM=250)["OUTPUT"]
    assert [row["soil_kind"] for row in rows] == ["peat", "sand", "sand", "peat"]
    assert ["nearest" in row["assumptions"] for row in rows] == [False, False, True, True]
    assert "40 m away" in rows[2]["assumptions"]


def test_a_soil_polygon_with_many_vertices_and_a_loop_still_counts():
    angles = np.linspace(0, 2 * np.pi, 500)[:-1]
    ring = line(*zip(200 * np.sin(angles), 100 * np.sin(2 * angles)), (0, 0))
    soil = line_layer([(f"Polygon({ring[ring.index('(') :]})", {"soil": "peat"}), (None, {"soil": "clay"})])
    (row,) = run(pipes(line((100, 0), (120, 0))), SOIL=soil)["OUTPUT"]
    assert row["soil_kind"] == "peat"
    assert "nearest" not in row["assumptions"]


def test_a_soil_map_without_soils_is_refused():
    with pytest.raises(QgsProcessingException, match="names a soil"):
        run(pipes({}), SOIL=line_layer([(box(0, -100, 100, 0), {"code": "Hn21"})]))


def test_the_settlement_is_the_greatest_difference_with_a_neighbouring_cell(tmp_path):
    cells = [[0.10, 0.10, 0.10, 0.10], [0.10, 0.30, 0.10, -9999], [0.10, 0.10, 0.12, 0.15]]
    layer = pipes(
        in_cell(0, 0), in_cell(3, 0), in_cell(3, 2), line((350, -50), (250, -50)), in_cell(3, 1), in_cell(9, 0)
    )
    rows = run(layer, SETTLEMENT=raster(tmp_path / "settlement.tif", cells), DIFFERENTIAL_SETTLEMENT_MM=77)["OUTPUT"]
    assert [row["settlement_mm"] for row in rows] == pytest.approx([200, 0, 50, 200, 77, 77], abs=0.01)
    assert ["77 mm" in row["assumptions"] for row in rows] == [False] * 4 + [True] * 2


def test_differences_reach_across_the_windows_in_which_a_raster_is_read(tmp_path):
    cells = np.zeros((300, 600))
    cells[256, 256], cells[0, 599] = 40, 7
    places = ((255, 255), (257, 255), (254, 254), (598, 1))
    layer = pipes(*(in_cell(*place, 2) for place in places))
    result = run(layer, SETTLEMENT=raster(tmp_path / "fine.tif", cells, 2), SETTLEMENT_UNIT=2)
    assert [row["settlement_mm"] for row in result["OUTPUT"]] == [40, 40, 0, 7]
    assert "understates" in result.log.warnings[0]


def test_the_deepest_groundwater_along_a_pipe_counts(tmp_path):
    layer = pipes(in_cell(0, 0), line((50, -50), (150, -50)), line((150, -50), (250, -50)), in_cell(5, 5))
    rows = run(layer, GROUNDWATER=raster(tmp_path / "water.tif", [[0.4, 1.7]]))["OUTPUT"]
    assert [row["groundwater_depth_m"] for row in rows] == [0.4, 1.7, 1.7, None]
    assert ["part of the pipe" in row["assumptions"] for row in rows] == [False, False, True, False]


def test_rasters_that_seem_to_hold_something_else_get_a_warning(tmp_path):
    millimetres, levels = raster(tmp_path / "mm.tif", [[10, 60]]), raster(tmp_path / "nap.tif", [[-2.1, -2.3]])
    result = run(pipes(in_cell(0, 0)), SETTLEMENT=millimetres, GROUNDWATER=levels)
    for words in ("raster's unit", "not levels"):
        assert words in result["OUTPUT"][0]["warnings"]
        assert words in " ".join(result.log.warnings)


def test_the_nearest_road_within_five_metres_gives_the_traffic():
    roads = [(box(0, 0, 100, 6), "straat"), (box(0, -9, 100, -3), "hoofdweg"), (box(0, 50, 100, 56), "karrespoor")]
    roads = line_layer([(wkt, {"naam": "Dijk", "typeWeg": kind}) for wkt, kind in roads], crs="EPSG:4326")
    along = [line((10, y), (20, y)) for y in (3, -1, -2.5, 10.9, 11.1, 52)]
    rows = run(pipes(*along, line((10, 3), (10, -5))), ROADS=roads)["OUTPUT"]
    assert [row["road_class"] for row in rows] == ["street", "street", "main", "street", "none", "regional", "main"]
    assert [row["road_distance_m"] for row in rows] == pytest.approx([0, 1, 0.5, 4.9, None, 0, 0], abs=0.01)
    assert ["Road class" in row["assumptions"] for row in rows] == [False] * 5 + [True, False]
    assert "No road lies within 5 m" in rows[4]["assumptions"]


def test_a_pipe_without_a_line_takes_the_fallbacks(tmp_path):
    layers = {
        "SOIL": line_layer([(box(0, -100, 100, 0), {"soil": "peat"})]),
        "ROADS": line_layer([(box(0, 50, 100, 56), {"typeweg": "straat"})]),
        "SETTLEMENT": raster(tmp_path / "settlement.tif", [[0, 0]]),
    }
    placed, lost = run(pipes(SHORT, (None, {})), **layers)["OUTPUT"]
    assert (placed["soil_kind"], placed["road_class"], placed["settlement_mm"]) == ("peat", "none", 0)
    assert (lost["soil_kind"], lost["road_class"], lost["settlement_mm"]) == ("sand", "regional", 50)
    assert "no usable line" in lost["warnings"]


def test_the_pipes_keep_their_fields_also_where_one_has_our_name(tmp_path):
    layer = pipes(*({"fid": 1, "Reason": f"mine {number}"} for number in (1, 2)))
    first = run(layer, OUTPUT=str(tmp_path / "first.gpkg"))
    assert [row["old_Reason"] for row in first["OUTPUT"]] == ["mine 1", "mine 2"]
    again = run(str(tmp_path / "first.gpkg"))["OUTPUT"][0]
    assert again["utilisation"] == again["old_utilisation"]
    assert again["geometry"].length() == 10


def test_an_empty_layer_gives_an_empty_output():
    layer = QgsVectorLayer("LineString?crs=EPSG:28992", "pipes", "memory")
    assert run(layer, SOIL=line_layer([(box(0, -100, 100, 0), {"soil": "peat"})]))["OUTPUT"] == []


def test_it_runs_as_a_background_task(tmp_path):
    parameters = {
        "PIPES": pipes(in_cell(0, 0)),
        "SOIL": line_layer([(box(0, -100, 100, 0), {"soil": "peat"})]),
        "SETTLEMENT": raster(tmp_path / "settlement.tif", [[0.3, 0.05]]),
        "OUTPUT": str(tmp_path / "out.gpkg"),
    }
    algorithm, context, log, loop = NetworkStress().create(), QgsProcessingContext(), Log(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    (feature,) = QgsVectorLayer(parameters["OUTPUT"]).getFeatures()
    assert (feature["soil_kind"], feature["settlement_mm"]) == ("peat", 250)


def test_the_draws_show_progress_and_can_be_cancelled():
    log, seen = Log(), []
    log.progressChanged.connect(lambda percent: (seen.append(percent), percent > 30 and log.cancel()))
    with pytest.raises(QgsProcessingException, match="not complete"):
        run(pipes(*({"cover_m": 1 + number / 100} for number in range(20))), log, DRAWS=1000)
    assert 30 < max(seen) < 40


@pytest.mark.parametrize("output", ["out.gpkg", "out.shp"])
@pytest.mark.parametrize(
    ("style", "labels"),
    [
        (style_by_utilisation, ["Utilisation 0.25 to 0.5", "Utilisation above 1"]),
        (style_by_probability, ["Probability of failure 0.1% to 1%", "Probability of failure above 50%"]),
    ],
)
def test_every_pipe_falls_in_one_class_of_the_style(tmp_path, output, style, labels):
    layer = pipes({"wall_loss_mm": 3.0}, {"wall_loss_mm": 14.0}, {"material": None})
    result = run(layer, DRAWS=1000, OUTPUT=str(tmp_path / output))
    layer = result.layer("OUTPUT")
    style(layer)
    renderer, context = layer.renderer(), QgsRenderContext()
    names = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found += [names[key] for key in renderer.legendKeysForFeature(feature, context) if key in names]
    renderer.stopRender(context)
    assert found == [*labels, "Not assessed"]


def test_loading_the_algorithm_does_not_wait_for_numpy():
    script = (
        "import sys; from support.package import register_package; register_package(); "
        "from dikecross.plugin.algorithms.network_stress import NetworkStress; NetworkStress().create(); "
        "print(any('np' in vars(module) for name, module in sys.modules.items() if name.startswith('dikecross')))"
    )
    output = subprocess.run([sys.executable, "-c", script], cwd=ROOT / "tests", capture_output=True, text=True)
    assert output.stdout.strip() == "False"
