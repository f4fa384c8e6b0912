import subprocess

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from dikecross.plugin.algorithms.check_crossings import CheckCrossings
from dikecross.plugin.algorithms.layer_order import stack
from dikecross.plugin.algorithms.provider import DikeCrossProvider
from dikecross.plugin.demo.__main__ import check_demo
from support.scenes import STRAIGHT_DIKE, Log, check_crossings, dike_layer, line, pipe_across, pipe_layer

PROMISED = {
    "checkcrossings": {"PIPES", "DIKES", "TERRAIN", "CROSSINGS", "ZONES", "WALLS", "CRATERS", "PARALLEL", "REPORT"},
    "dikezones": {"DIKES", "TERRAIN", "ZONES", "TOES"},
    "networkstress": {"PIPES", "OUTPUT"},
    "importklic": {"INPUT", "OUTPUT"},
    "importsoil": {"INPUT", "OUTPUT"},
    "fetchopendata": {"EXTENT", "OUTPUT"},
}


def test_the_provider_has_the_promised_algorithms_each_with_help():
    provider = DikeCrossProvider()
    provider.refreshAlgorithms()
    assert {algorithm.name() for algorithm in provider.algorithms()} == set(PROMISED)
    for algorithm in provider.algorithms():
        assert PROMISED[algorithm.name()] <= {parameter.name() for parameter in algorithm.parameterDefinitions()}
        assert len(algorithm.shortHelpString()) > 100


def test_outputs_load_styled_labelled_and_with_aliases(terrain):
    context, project = QgsProcessingContext(), QgsProject()
    outputs = {name: QgsProcessingOutputLayerDefinition("memory:", project) for name in ("CROSSINGS", "ZONES", "WALLS")}
    parameters = {"PIPES": pipe_layer(pipe_across()), "DIKES": dike_layer(STRAIGHT_DIKE), "TERRAIN": terrain, **outputs}
    results, _ = CheckCrossings().create().run(parameters, context, Log())
    layer = QgsProcessingUtils.mapLayerFromString(results["CROSSINGS"], context)
    context.layerToLoadOnCompletionDetails(results["CROSSINGS"]).postProcessor().postProcessLayer(layer, context, Log())
    categories = layer.renderer().categories()
    assert len({category.symbol().symbolLayer(0).shape() for category in categories}) == 5
    assert layer.labelsEnabled()
    assert all(field.alias() for field in layer.fields())


def test_the_report_and_the_parallel_pipes_are_written_on_request(terrain, tmp_path):
    pipes = pipe_layer(pipe_across(), line((20, 25), (90, 25)))
    report = str(tmp_path / "report.pdf")
    run = check_crossings(pipes, dike_layer(STRAIGHT_DIKE), terrain, PARALLEL="memory:", REPORT=report)
    assert [stretch["pipe_id"] for stretch in run["PARALLEL"]] == ["P2"]
    text = subprocess.run(["pdftotext", run.results["REPORT"], "-"], capture_output=True, text=True, check=True).stdout
    assert "P1" in text
    assert "Erosion crater" in text


def test_the_input_layers_are_left_as_they_were(terrain):
    pipes, dikes = pipe_layer(pipe_across(), crs="EPSG:4326"), dike_layer(STRAIGHT_DIKE, crs="")

    def state():
        return [
            (layer.crs(), f.attributes(), f.geometry().asWkb()) for layer in (pipes, dikes) for f in layer.getFeatures()
        ]

    before = state()
    check_crossings(pipes, dikes, terrain)
    assert state() == before


@pytest.mark.parametrize(
    ("parameters", "said"),
    [({"TERRAIN": "absent.tif"}, "absent.tif cannot be read"), ({"FIELD_MATERIAL": "stuff"}, "has no field 'stuff'")],
)
def test_a_layer_or_field_that_is_not_there_stops_the_run_with_its_name(parameters, said):
    with pytest.raises(QgsProcessingException, match=said):
        check_crossings(pipe_layer(pipe_across()), dike_layer(STRAIGHT_DIKE), **parameters)


def test_the_demo_gives_every_outlook_its_questions_a_study_and_a_map(tmp_path, capsys):
    check_demo(tmp_path)
    printed = capsys.readouterr().out
    outlooks = [line[28:].split()[0] for line in printed.partition("\n\n")[0].splitlines() if line[0] != " "]
    assert outlooks == ["clear", "measures", "clear", "fails", "ask", "ask", "ask", "specialist"]
    assert "2  Design pressure" in printed
    assert {"study.gpkg", "map.png"} <= {path.name for path in tmp_path.iterdir()}


def test_one_layer_as_both_pipes_and_dikes_is_refused():
    layer = pipe_layer(pipe_across())
    with pytest.raises(QgsProcessingException, match="pipes is chosen as both"):
        check_crossings(layer, layer)


def test_outputs_are_stacked_with_the_last_on_top():
    project = QgsProject()
    layers = {name: dike_layer(STRAIGHT_DIKE) for name in ("crossings", "walls", "zones")}
    for name, layer in layers.items():
        layer.setName(name)
        project.addMapLayer(layer)
    stack(project, [layers[name] for name in ("zones", "crossings", "walls")])
    assert [node.name() for node in project.layerTreeRoot().children()] == ["walls", "crossings", "zones"]
    assert project.count() == 3
