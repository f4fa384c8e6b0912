from dataclasses import replace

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
    drawn = replace(trench_crossing(), pipe_is_drawn=True, drawn_dike=((-50, 0, 5), (50, 0, 5)))
    return [assess_crossing(drawn.with_typed({"dike.water_side": "left", "pipe.wall_mm": 6}))]


def features_in(path):
    dataset = ogr.Open(str(path))
    return [feature for layer in dataset for feature in layer if feature.GetGeometryRef()]


def rows_of(path):
    return [feature.items() for feature in features_in(path)]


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
    row = rows_of(path if path.exists() else path.with_stem("out_kruisingen"))[0]
    assert (row["oordeel"], row["waterzijde"], row["ondergrens"]) == ("Voldoet niet", "Links", "nee")
    assert rows_of(export_layers(path, outcomes, ["crossings"])[0])[0]["verdict"] == "fail"


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson", ".dxf"])
def test_what_was_drawn_comes_along_with_its_levels(outcomes, tmp_path, suffix):
    written = export_layers(tmp_path / f"out{suffix}", outcomes, ["zones"])
    lines = [
        feature.GetGeometryRef().GetPoints()
        for path in written
        if path.suffix == suffix
        for feature in features_in(path)
    ]
    assert [5, 5] in [[point[-1] for point in line] for line in lines if line]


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
