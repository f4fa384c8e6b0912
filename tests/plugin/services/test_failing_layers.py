"""Layers that the user takes from a WCS, a WFS or a file on a server: the whole result, or an error."""

import re
from uuid import uuid4

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from dikecross.plugin.algorithms.check_crossings import CheckCrossings
from dikecross.plugin.fields import Field, qgs_fields
from dikecross.plugin.layers.retry import ServiceError
from support.scenes import (
    PIPE,
    X0,
    Y0,
    Log,
    check_crossings,
    dike_layer,
    half_width_m,
    line,
    outcomes_of,
    pipe_across,
    pipe_layer,
)

AT_NAP = [(-14, 0), (-2, 4), (2, 4), (14, 0)]  # true zeros, which are no failure
ZONE_M = 14 + 4 * 4 + half_width_m()
UNNAMED = {name: cell for name, cell in PIPE.items() if name != "id"}
NEAR = [(UNNAMED, [(X0 + x, Y0 - 100), (X0 + x, Y0 + 100)]) for x in range(-140, 141, 10)]
FAR = [(UNNAMED, [(X0 + x, Y0 + 5000), (X0 + x, Y0 + 5100)]) for x in range(30)]


def dike(**sizes):
    return dike_layer(line((-150, 0), (150, 0)), **sizes)


def zone_m(terrain):
    (row,) = check_crossings(pipe_layer(pipe_across()), dike(), terrain)["CROSSINGS"]
    return row["zone_left_m"]


@pytest.fixture
def wcs(mock):
    mock.set(profile=AT_NAP)
    uri = f"cache=AlwaysNetwork&crs=EPSG:28992&format=GeoTIFF&identifier=dtm&url={mock.url}/wcs"
    layer = QgsRasterLayer(uri, "AHN", "wcs")
    assert layer.isValid()
    mock.requests()
    return layer


@pytest.mark.parametrize("fault", ["503", "429", "exception", "nothing", "half", "cut off", "hang up"])
def test_a_failed_wcs_request_is_never_ground(mock, wcs, fault):
    mock.set(faults={str(number): fault for number in range(0, 100, 2)})
    assert zone_m(wcs) == pytest.approx(ZONE_M, abs=0.5)
    mock.set(faults={"GetCoverage": fault})
    with pytest.raises(QgsProcessingException, match=r"service of AHN \(127.0.0.1"):
        zone_m(wcs)


def test_a_file_on_a_server_that_fails_is_an_error_and_no_hole(mock):
    mock.set(profile=AT_NAP)
    layer = QgsRasterLayer(f"/vsicurl/{mock.url}/cog.tif?{uuid4().hex}", "AHN")
    mock.set(faults={"cog": "503"})
    with pytest.raises(QgsProcessingException, match=r"service of AHN \(127.0.0.1"):
        zone_m(layer)


def wfs(mock, pipes=(*FAR, *NEAR), older_form=False, **settings):
    mock.set(wfs=pipes, page_size=10, **settings)
    url = f"{mock.url}/wfs?test={uuid4().hex}"
    older = f"{url}&service=WFS&version=2.0.0&request=GetFeature&typename=my:pipes"
    layer = QgsVectorLayer(older if older_form else f"url='{url}' typename='my:pipes' version='2.0.0'", "Mains", "WFS")
    assert layer.isValid()
    return layer


def crossings(pipes):
    rows = check_crossings(pipes, dike(height_m=4.0, width_m=28.0))["CROSSINGS"]
    return sorted((row["crossing_id"], row["zone_left_m"]) for row in rows)


@pytest.mark.parametrize("older_form", [False, True])
def test_only_the_pipes_near_the_dike_are_asked_for(mock, older_form):
    pipes = wfs(mock, older_form=older_form)
    assert len(crossings(pipes)) == len(NEAR)
    mock.requests()
    assert [zone for _, zone in crossings(pipes)] == pytest.approx([ZONE_M] * len(NEAR), abs=0.01)
    # A newer QGIS asks for one feature as it opens a layer.
    downloads = [url for url in mock.urls() if "=GetFeature" in url and not re.search("hits|COUNT=1&", url)]
    norths = [float(re.search(r"BBOX=(?:[^,]+,){3}([^,]+)", url)[1]) for url in downloads]
    assert Y0 + 600 < min(norths) <= max(norths) < Y0 + 1000


@pytest.mark.parametrize("fault", ["503", "exception", "half"])
def test_a_page_that_keeps_failing_is_an_error_and_the_next_run_is_whole(mock, fault):
    pipes = wfs(mock, faults={"STARTINDEX=10&.*BBOX": fault})
    with pytest.raises(QgsProcessingException, match=r"service of Mains \(127.0.0.1"):
        crossings(pipes)
    mock.set(faults={})
    assert len(crossings(pipes)) == len(NEAR)


def test_each_wfs_request_that_fails_once_gives_the_crossings_of_a_sound_run(mock):
    pipes = wfs(mock, NEAR[:12])
    sound = crossings(pipes)
    mock.requests()
    crossings(pipes)
    for number in range(min(len(mock.requests()), 5)):
        mock.set(faults={str(number): ("503", "exception", "429")[number % 3]})
        assert crossings(pipes) == sound, number


def test_a_server_that_cuts_its_answer_short_without_a_word_is_found_out(mock):
    with pytest.raises(ServiceError, match="gives 17 features at most"):
        outcomes_of(wfs(mock, wfs_cap=17), dike())
    assert len(outcomes_of(wfs(mock, wfs_cap=len(NEAR)), dike())) == len(NEAR)


def test_crossings_keep_their_ids_when_the_server_changes_its_order(mock):
    assert crossings(wfs(mock, NEAR)) == crossings(wfs(mock, NEAR[::-1]))


def test_virtual_fields_count(mock):
    pipes = wfs(mock, [({**cells, "number": float(n)}, points) for n, (cells, points) in enumerate(NEAR[:3])])
    pipes.addExpressionField("'P' || \"number\"", qgs_fields([Field("id", str, "")]).at(0))
    assert [crossing_id[:2] for crossing_id, _ in crossings(pipes)] == ["P0", "P1", "P2"]


def test_a_layer_from_an_ogc_api_is_whole_or_an_error(mock):
    mock.set(wfs=[*FAR, *NEAR], page_size=10)
    pipes = QgsVectorLayer(f"url='{mock.url}/ogc' typename='pipes'", "Sewers", "OAPIF")
    assert len(crossings(pipes)) == len(NEAR)
    mock.set(faults={"bbox.*cursor=10": "503"})
    with pytest.raises(QgsProcessingException, match="service of Sewers"):
        crossings(pipes)


def test_a_layer_that_processing_gets_as_a_definition_is_guarded_too(mock):
    QgsProject.instance().addMapLayer(pipes := wfs(mock, faults={"STARTINDEX=10&.*BBOX": "503"}))
    context, log = QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    outputs = dict.fromkeys(("CROSSINGS", "ZONES", "WALLS"), "memory:")
    parameters = {"PIPES": QgsProcessingFeatureSourceDefinition(pipes.id()), "DIKES": dike(), **outputs}
    CheckCrossings().create().run(parameters, context, log)
    QgsProject.instance().clear()
    assert "service of Mains" in log.errors[0]
