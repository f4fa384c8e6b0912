import pytest
from osgeo import ogr
from qgis.core import QgsRenderContext, QgsVectorLayer

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.plugin.export import LAYER_NAMES, export_layers, export_section
from dikecross.plugin.export.dutch import DXF_LAYERS, FIELDS, TABLES
from dikecross.plugin.export.features import features_of
from support.bores import bore_crossing
from support.sections import trench_crossing


@pytest.fixture(scope="module")
def outcomes(qgis_app):
    return [assess_crossing(trench_crossing().with_typed({"dike.water_side": "left", "pipe.wall_mm": 6}))]


def rows_of(path):
    dataset = ogr.Open(str(path))
    return [feature.items() for feature in dataset.GetLayer(0)]


@pytest.mark.parametrize("dissolve", [False, True])
def test_every_layer_and_field_has_a_dutch_name_that_fits(outcomes, dissolve):
    for features in features_of(outcomes, LAYER_NAMES, dissolve):
        names, shorts = zip(*(FIELDS[field.name] for field in features.layer.fields))
        assert features.layer.name in TABLES
        assert len(set(names)) == len(set(shorts)) == len(names)
        assert max(map(len, shorts)) <= 10


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_a_dutch_export_has_dutch_headings_and_values_and_the_usual_one_stays_english(outcomes, tmp_path, suffix):
    path = tmp_path / f"out{suffix}"
    export_layers(path, outcomes, ["crossings"], dutch=True)
    (row,) = rows_of(path)
    assert (row["oordeel"], row["waterzijde"], row["ondergrens"]) == ("Voldoet niet", "Links", "nee")
    export_layers(path, outcomes, ["crossings"])
    assert rows_of(path)[0]["verdict"] == "fail"


def test_a_dutch_geopackage_opens_with_its_style(outcomes, tmp_path):
    export_layers(tmp_path / "out.gpkg", outcomes, ["zones"], dutch=True)
    layer = QgsVectorLayer(f"{tmp_path / 'out.gpkg'}|layername=veiligheidszones")
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    (key,) = renderer.legendKeysForFeature(next(layer.getFeatures()), context)
    renderer.stopRender(context)
    assert next(item.label() for item in renderer.legendSymbolItems() if item.ruleKey() == key) == "Voldoet niet"


def test_every_layer_of_a_dutch_drawing_is_dutch(outcomes, tmp_path):
    export_layers(tmp_path / "plan.dxf", outcomes, LAYER_NAMES, dutch=True)
    export_section(tmp_path / "trench.dxf", outcomes[0], dutch=True)
    export_section(tmp_path / "bore.dxf", assess_crossing(bore_crossing()), dutch=True)
    layers = {row["Layer"] for path in tmp_path.glob("*.dxf") for row in rows_of(path)}
    assert {"VEILIGHEIDSZONES", "MAAIVELD", "GRONDWATER"} <= layers <= set(DXF_LAYERS.values())
