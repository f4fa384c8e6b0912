import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsRenderContext,
    QgsVectorLayer,
)

from dikecross.calc.reading.attributes.mapping import guess_mapping
from dikecross.calc.reading.attributes.pipes import read_pipe
from dikecross.calc.reading.soundings import layers_from_json
from dikecross.plugin.algorithms.import_klic import ImportKlic
from dikecross.plugin.algorithms.import_soil import ImportSoil
from dikecross.plugin.fields import python_value
from dikecross.plugin.styles.imports import style_klic_pipes, style_soil_points
from support.ground_files import (
    BOREHOLE_GEF,
    SOUNDING_GEF,
    SOUNDING_XML,
    imkl,
    link,
    measure,
    network,
    pipe,
    term,
    write_zip,
)
from support.samples import sample


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, warning):
        self.warnings.append(warning)


@pytest.fixture
def log():
    return Log()


@pytest.fixture
def run(qgis_app, tmp_path, log):
    def run(kind, path, name="INPUT", output="output.gpkg"):
        algorithm, context = kind().create(), QgsProcessingContext()
        parameters = {name: str(path), "OUTPUT": str(tmp_path / output)}
        assert algorithm.checkParameterValues(parameters, context)[0]
        results, _ = algorithm.run(parameters, context, log, {}, False)
        return QgsVectorLayer(results["OUTPUT"])

    return run


@pytest.fixture
def delivery(tmp_path):
    known = measure("pipeDiameter", 32, "cm") + measure("pressure", 8, "bar") + term("buismateriaalType", "steel")
    features = (pipe(known), pipe(links=("L9",), name="P2"), link())
    standard = network("gasHogeDruk", measure("standaardDieptelegging", 1, "m"))
    return write_zip(tmp_path / "delivery.zip", {"GI_1.xml": imkl(*features, standard)})


def rows(layer):
    return [dict(zip(layer.fields().names(), map(python_value, item.attributes()))) for item in layer.getFeatures()]


def is_all_drawn(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    drawn = [renderer.willRenderFeature(feature, context) for feature in layer.getFeatures()]
    renderer.stopRender(context)
    return bool(drawn) and all(drawn)


@pytest.mark.parametrize("output", ["pipes.gpkg", "pipes.shp"])
def test_imported_pipes_need_no_mapping(run, delivery, output):
    table = rows(run(ImportKlic, delivery, output=output))
    mapping = guess_mapping({field: [row[field] for row in table] for field in table[0]})
    assert read_pipe(table[0], mapping).values == {
        "id": "KL1.P1",
        "medium": "gas",
        "material": "steel",
        "outer_diameter_mm": 320,
        "design_pressure_bar": 8,
        "standard_cover_m": 1,
        "operator": "KL1",
        "use": "gas_high",
    }


def test_a_pipe_without_a_line_is_kept_and_reported(run, delivery, log):
    layer = run(ImportKlic, delivery)
    assert layer.crs().authid() == "EPSG:28992"
    assert [feature.geometry().isEmpty() for feature in layer.getFeatures()] == [False, True]
    assert "L9" in rows(layer)[1]["notes"]
    assert "KL1.P2" in log.warnings[0]


def test_a_real_delivery_has_one_sewer_across_a_national_trajectory(run):
    pipes = run(ImportKlic, sample("klic/Levering_22G003181_1.zip"))
    dikes = QgsVectorLayer(str(sample("dikes/national_trajectories.gpkg")))
    lines = [dike.geometry() for dike in dikes.getFeatures(pipes.extent())]
    crossing = [item for item in pipes.getFeatures() if any(line.intersects(item.geometry()) for line in lines)]
    assert pipes.featureCount() == 826
    assert [item["theme"][:5] for item in crossing] == ["riool"]


def test_a_cancelled_import_stops_and_writes_nothing(run, delivery, log, tmp_path):
    log.cancel()
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run(ImportKlic, delivery)
    assert not (tmp_path / "output.gpkg").exists()


def test_pipes_of_any_theme_or_none_are_drawn(run, tmp_path):
    for name, networks in (("other", [network("wees")]), ("none", [])):
        (tmp_path / "delivery.xml").write_text(imkl(pipe(), link(), *networks))
        layer = run(ImportKlic, tmp_path / "delivery.xml", output=f"{name}.gpkg")
        style_klic_pipes(layer)
        assert is_all_drawn(layer)


@pytest.mark.parametrize("parameter", ["INPUT", "FOLDER"])
def test_one_bad_file_in_a_folder_does_not_stop_the_rest(run, tmp_path, log, parameter):
    (tmp_path / "soil" / "deeper").mkdir(parents=True)
    for name, text in (("a.GEF", SOUNDING_GEF), ("b.gef", "#GEFID= 1"), ("deeper/c.gef", BOREHOLE_GEF), ("d.txt", "")):
        (tmp_path / "soil" / name).write_text(text, encoding="utf-8")
    layer = run(ImportSoil, tmp_path / "soil", parameter)
    found = [(row["id"], row["source"], row["ground_level_m"], row["depth_m"]) for row in rows(layer)]
    assert found == [("Sondering ë", "a.GEF", 1.5, 2), ("c", "c.gef", -1, 2.5)]
    assert [item.kind for item in layers_from_json(rows(layer)[0]["layers"])] == ["clay_soft", "sand_medium"]
    assert [warning[:5] for warning in log.warnings] == ["b.gef"]
    style_soil_points(layer)
    assert is_all_drawn(layer)


def test_a_position_in_etrs89_comes_out_in_rd_new(run, tmp_path):
    # The origin of RD New, in Amersfoort.
    text = SOUNDING_XML.replace("28992", "4258").replace("155000.5 463000.5", "52.1551744 5.3872062")
    (tmp_path / "sounding.xml").write_text(text)
    [feature] = run(ImportSoil, tmp_path / "sounding.xml").getFeatures()
    assert feature.geometry().asPoint().distance(155000, 463000) < 1


def test_all_real_soil_files_give_a_feature(run):
    layer = run(ImportSoil, sample("soil"))
    assert layer.featureCount() == 10
    assert all(layers_from_json(row["layers"]) for row in rows(layer))


@pytest.mark.parametrize("kind", [ImportKlic, ImportSoil])
def test_an_unreadable_file_is_an_error_that_names_it(run, tmp_path, kind):
    (tmp_path / "cut.xml").write_text("<a><b>")
    with pytest.raises(QgsProcessingException, match=r"cut\.xml: The XML is empty or cut off"):
        run(kind, tmp_path / "cut.xml")


def test_a_folder_without_soil_files_is_an_error(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="Choose a GEF or BRO file"):
        run(ImportSoil, tmp_path)
