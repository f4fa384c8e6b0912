"""Open data from a mock that pages, limits, rejects and fails as the services are said to."""

from datetime import date
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsNetworkAccessManager,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from dikecross.calc.model.errors import DikeCrossError
from dikecross.calc.model.progress import Cancelled, Progress
from dikecross.plugin.algorithms.fetch_open_data import FetchOpenData
from dikecross.plugin.layers.retry import ServiceError
from dikecross.plugin.services import client, terrain
from dikecross.plugin.services.addresses import DIKES, SOUNDINGS, TERRAIN, choose_address, chosen_services
from dikecross.plugin.services.citation import citation_of
from dikecross.plugin.services.fetch import fetch_open_data
from support import scenes, services
from support.disk import room_for
from support.scenes import RD, X0, Y0, check_crossings, run_algorithm
from support.services import COLLECTIONS, dike, feature, is_loopback, sewer, sounding

AREA = QgsRectangle(X0 + 10, Y0 - 100, X0 + 240, Y0 + 100)
FAULTS = ("503", "429", "exception", "web page", "nothing", "half", "cut off", "hang up")


@pytest.fixture
def coarse(mock, monkeypatch):
    """Small tiles, and two features a page."""
    monkeypatch.setattr(terrain, "CELL_M", 10.0)
    mock.set(cell_m=10.0, page_size=2)
    return mock


def fetch(home, warnings=None, area=AREA, **progress):
    warn = ([] if warnings is None else warnings).append
    return fetch_open_data(area, home, chosen_services(), Progress(warn=lambda text: warn(str(text)), **progress))


def cells(path, field="naam"):
    dataset = ogr.Open(str(path))
    return [each[field] for each in dataset.GetLayer(0)]


def content(fetched):
    found = {key: gdal.Open(str(path)).ReadRaster() for key, path in fetched.files.items() if key == "terrain"}
    for key in fetched.files.keys() - found.keys():
        dataset = ogr.Open(str(fetched.files[key]))
        found[key] = [each.ExportToJson() for each in dataset.GetLayer(0)]
    return found


def run(home, extent=AREA, crs=RD):
    area = QgsReferencedRectangle(extent, QgsCoordinateReferenceSystem(crs))
    return run_algorithm(FetchOpenData, {"EXTENT": area, "OUTPUT": str(home)})


def test_the_algorithms_files_give_the_zone_without_any_service(mock, tmp_path):
    files = run(tmp_path / "new").results
    assert all("QGIS" in request["agent"] for request in mock.requests())
    assert cells(files["DIKES"]) == ["East", "West"]
    assert cells(files["PIPES"]) == ["Gravity", "Pressure", "Street"]
    assert cells(files["SOIL"], "id") == ["CPT000000000001", "CPT000000000004"]  # the nearest that are registered
    checked = check_crossings(files["PIPES"], files["DIKES"], files["TERRAIN"], SOIL=files["SOIL"])
    gravity, pressure = sorted(checked["CROSSINGS"], key=lambda row: row["pipe_id"])
    assert gravity["zone_left_m"] == pytest.approx(scenes.TOE_LEFT_M + 4 * scenes.HEIGHT_LEFT_M, abs=0.5)
    assert gravity["zone_right_m"] == pytest.approx(scenes.TOE_RIGHT_M + 4 * scenes.HEIGHT_RIGHT_M, abs=0.5)
    assert pressure["verdict"] == "not_assessed"  # the open data have no pressure
    assert mock.requests() == []


def test_in_a_project_the_algorithm_has_its_layers_loaded_and_styled(coarse, tmp_path):
    context, project = QgsProcessingContext(), QgsProject()
    context.setProject(project)
    parameters = {"EXTENT": f"{X0},{X0 + 200},{Y0 - 50},{Y0 + 50} [{RD}]", "OUTPUT": str(tmp_path)}
    FetchOpenData().create().run(parameters, context, scenes.Log())
    renderers = {}
    for path, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(path, context)
        details.postProcessor().postProcessLayer(layer, context, scenes.Log())
        renderers[details.name] = layer.renderer().type()
        assert "fetched on" in layer.metadata().abstract()
    assert (len(renderers), renderers["AHN terrain"], renderers["BRO soundings"]) == (
        4,
        "hillshade",
        "categorizedSymbol",
    )


def test_terrain_comes_only_along_the_dike_in_tiles_of_the_grid_and_holes_stay_holes(coarse, tmp_path):
    coarse.set(collections={**COLLECTIONS, "waterkering": [dike("Slanting", (0, 0), (2000, 2000))]})
    fetched = fetch(tmp_path, area=QgsRectangle(X0, Y0, X0 + 2000, Y0 + 2000))
    tiles = [url for url in coarse.urls() if "GetCoverage" in url]
    assert 8 * 3 <= len(set(tiles)) == len(tiles) < 10 * 10 / 2
    assert any(url.endswith("subset=x(150000,150250)&subset=y(440000,440250)") for url in tiles)
    raster = gdal.Open(str(fetched.files["terrain"]))
    west, _, _, north, _, _ = raster.GetGeoTransform()
    levels, no_data = raster.ReadAsArray(), raster.GetRasterBand(1).GetNoDataValue()
    places = ((105, 105), (105, 205), (1905, 105))  # land, water, and far from the dike
    assert [levels[int(north - Y0 - y) // 10, int(X0 + x - west) // 10] for x, y in places] == [2, no_data, no_data]


def test_each_request_that_fails_once_gives_the_data_of_a_sound_run(coarse, tmp_path):
    sound, count = content(fetch(tmp_path)), len(coarse.requests())
    assert count > 12
    for fault in FAULTS:
        coarse.set(faults={str(number): fault for number in range(0, 2 * count, 2)})
        assert content(fetch(tmp_path)) == sound, fault
        assert len(coarse.requests()) == 2 * count


def test_each_request_that_keeps_failing_names_its_service_and_leaves_nothing(coarse, tmp_path_factory):
    fetch(tmp_path_factory.mktemp("sound"))
    home = tmp_path_factory.mktemp("failing")
    for number, url in enumerate(coarse.urls()):
        coarse.set(faults={str(number + again): FAULTS[number % len(FAULTS)] for again in range(20)})
        with pytest.raises(ServiceError, match=str(chosen_services()[url.split("/")[1].split("?")[0]].title)):
            fetch(home)
        assert list(home.iterdir()) == []


def test_a_cancel_at_any_moment_leaves_nothing(coarse, tmp_path):
    asked = []
    for moment in range(0, 1000, 3):
        asked.clear()
        try:
            fetch(tmp_path, is_cancelled=lambda moment=moment: asked.append(1) or len(asked) > moment)
        except Cancelled:
            assert list(tmp_path.iterdir()) == []
        else:
            break
    assert 20 < moment < 999


def test_a_silent_service_times_out(coarse, tmp_path):
    coarse.set(faults={"dikes": "silence"})
    usual_ms = QgsNetworkAccessManager.timeout()
    QgsNetworkAccessManager.setTimeout(100)
    try:
        with pytest.raises(ServiceError, match=r"Dike lines.*no answer came in time"):
            fetch(tmp_path)
    finally:
        QgsNetworkAccessManager.setTimeout(usual_ms)


def test_the_pause_that_a_service_asks_for_is_kept(coarse, tmp_path):
    coarse.set(faults={"0": "wait a second"})
    fetch(tmp_path)
    first, second = coarse.requests()[:2]
    assert second["time"] - first["time"] >= 1


def test_a_refusal_is_not_asked_again_and_is_told_in_the_services_words(coarse, tmp_path):
    choose_address(DIKES, f"{coarse.url}/dikes", "renamed")
    with pytest.raises(ServiceError, match="HTTP 404, No such collection"):
        fetch(tmp_path)
    assert len(coarse.requests()) == 1


def test_pages_that_go_round_are_an_error(coarse, tmp_path):
    coarse.set(next_link="?limit=1&bbox=0,0,1e6,1e6&bbox-crs=28992")
    with pytest.raises(ServiceError, match="do not end"):
        fetch(tmp_path)


def test_a_tile_on_another_grid_is_refused(coarse, tmp_path):
    coarse.set(cell_m=5.0)
    with pytest.raises(ServiceError, match="not the tile that was asked for"):
        fetch(tmp_path)


def test_a_search_that_finds_too_many_soundings_is_split(coarse, tmp_path):
    coarse.set(soundings=[sounding(n, 50 * n, 10) for n in range(1, 5)], most_found=3)
    assert len(cells(fetch(tmp_path).files["soundings"], "id")) == 4
    coarse.set(most_found=-1)
    with pytest.raises(ServiceError, match=r"BRO soundings.*Te veel objecten"):
        fetch(tmp_path)


def test_what_is_left_out_is_named(coarse, tmp_path):
    *place, xml = sounding(9, 200, 5)
    sewers = [*services.SEWERS, feature("Lost", None), sewer("Odd", (0, 9), (9, 9), fid="x", breedte_leiding="?")]
    coarse.set(
        collections={**COLLECTIONS, "beheerleiding": sewers},
        soundings=[*services.SOUNDINGS, (*place, xml.replace(";</values>", ";1,2;</values>"))],
    )
    choose_address(TERRAIN, "")
    warnings = []
    fetched = fetch(tmp_path, warnings)
    assert fetched.files.keys() == {"dikes", "pipes", "soundings"}
    assert cells(fetched.files["pipes"], "breedte_leiding") == ["315", "?", "315", "315"]
    for word, warning in zip(("planvorming", "Lost", "CPT000000000009", "AHN terrain"), warnings):
        assert word in warning
    assert len(warnings) == 4


def test_empty_answers_give_no_layer_and_without_a_dike_nothing(coarse, tmp_path):
    coarse.set(collections={**COLLECTIONS, "beheerleiding": []}, soundings=[])
    fetched = fetch(tmp_path)
    assert fetched.files.keys() == {"dikes", "terrain"}
    assert "sewers: 0, soundings: 0" in str(fetched.summary)
    with pytest.raises(DikeCrossError, match="no dike line here"):
        fetch(tmp_path, area=QgsRectangle(X0, Y0 + 100, X0 + 100, Y0 + 200))
    assert list(tmp_path.iterdir()) == [fetched.folder]


@pytest.mark.parametrize(
    ("extent", "crs", "message"),
    [
        (QgsRectangle(X0, Y0, X0 + 5100, Y0 + 900), RD, "5.1 by 0.9 km. Zoom in to at most 5 by 5 km"),
        (QgsRectangle(2.3, 48.8, 2.31, 48.81), "EPSG:4326", "place in the Netherlands"),
        (QgsRectangle(-180, -90, 180, 90), "EPSG:4326", "Zoom"),
    ],
)
def test_an_area_that_is_too_large_or_abroad_is_refused_before_any_request(mock, tmp_path, extent, crs, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(tmp_path, extent, crs)
    assert mock.requests() == []


def test_an_area_in_web_mercator_gives_the_same_dikes(coarse, tmp_path):
    systems = map(QgsCoordinateReferenceSystem, (RD, "EPSG:3857"))
    extent = QgsCoordinateTransform(*systems, QgsCoordinateTransformContext()).transformBoundingBox(AREA)
    assert cells(run(tmp_path, extent, "EPSG:3857").results["DIKES"]) == ["East", "West"]


def test_a_second_fetch_keeps_the_first_and_each_file_can_be_cited(coarse, tmp_path):
    choose_address(SOUNDINGS, f"{coarse.url}/soundings?key=secret")
    first, second = fetch(tmp_path), fetch(tmp_path)
    assert content(first) == content(second)
    assert second.folder.name == f"{first.folder.name}-2"
    layer = QgsVectorLayer(f"{first.files['dikes']}|layername=dikes")
    assert str(citation_of(layer)) == (
        f"Waterschappen Keringen IMWA, Het Waterschapshuis, fetched on {date.today()} from {coarse.url}/dikes "
        "(waterkering). Licence: CC BY-SA 4.0."
    )
    assert all(citation_of(path) for path in first.files.values())
    assert "secret" not in (first.folder / "sources.json").read_text()
    assert [citation_of(each) for each in (first.folder / "own.gpkg", Path("elsewhere.tif"), "")] == [None] * 3


def test_a_full_disk_leaves_nothing(coarse, tmp_path):
    with pytest.raises(DikeCrossError, match="cannot be written"), room_for(20_000):
        fetch(tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_the_guard_stands_before_every_request_and_knows_the_mock_from_the_usual_addresses(mock):
    assert client.send.__name__ == "guarded"
    assert all(is_loopback(service.address) for service in chosen_services().values())
    assert not is_loopback(DIKES.address)
