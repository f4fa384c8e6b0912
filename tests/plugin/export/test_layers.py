import csv
import json
from dataclasses import replace

import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsVectorLayer

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.model.errors import DikeCrossError, InputError
from dikecross.plugin.export import LAYER_NAMES, LAYER_SUFFIXES, export_layers, omissions
from dikecross.plugin.export.features import valid_area
from dikecross.plugin.results.layers import RESULT_LAYERS
from dikecross.plugin.results.tables import Tables
from dikecross.plugin.study.study import Study
from support.scenes import RD, X0, Y0, half_width_m


def read(path, name=None):
    """Each feature's attributes, with its geometry in RD New."""
    dataset = ogr.Open(str(path))
    table = dataset.GetLayerByName(name) if name else dataset.GetLayer(0)
    rd = osr.SpatialReference()
    rd.ImportFromEPSG(28992)
    rows = []
    for feature in table:
        geometry = feature.GetGeometryRef().Clone()
        assert geometry.IsValid()
        if path.suffix == ".geojson":
            geometry.TransformTo(rd)
        rows.append({**feature.items(), "geometry": geometry})
    return rows


def renamed(outcome, name):
    return assess_crossing(outcome.crossing.with_typed({"name": name}))


def full_texts(shapefile):
    path = shapefile.with_suffix(".text.csv")
    rows = list(csv.reader(path.read_text("utf-8-sig").splitlines(True), delimiter=";")) if path.exists() else []
    return {(int(row[0]), row[2]): row[3] for row in rows[1:]}


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_an_export_reads_back_with_the_same_count_shape_and_attributes(outcomes, tmp_path, suffix):
    written = export_layers(tmp_path / f"dijk één{suffix}", outcomes, LAYER_NAMES)
    assert sorted(written) == sorted(tmp_path.iterdir())
    for layer in RESULT_LAYERS:
        path = written[0] if suffix == ".gpkg" else tmp_path / f"dijk één_{layer.name}{suffix}"
        found, expected = (
            read(path, layer.name if suffix == ".gpkg" else None),
            getattr(Tables.of(outcomes), layer.name),
        )
        assert len(found) == len(expected) > 0
        for number, (got, row) in enumerate(zip(found, expected)):
            shape = QgsGeometry.fromWkt(got["geometry"].ExportToWkt())
            assert shape.hausdorffDistance(row.geometry) < 0.005
            assert shape.area() == pytest.approx(row.geometry.area(), rel=1e-4)
            for field, value in zip(layer.fields, row.attributes):
                if field.name in ("case_json", "record", "questions_json"):
                    assert field.name not in got
                    continue
                name = (field.short or field.name) if suffix == ".shp" else field.name
                kept = full_texts(path).get((number, name), got.get(name))
                if isinstance(value, float):
                    assert kept == pytest.approx(value, abs=1e-9)
                else:
                    assert kept == value or (value == "" and kept is None), name


def test_a_zone_has_the_area_of_its_closed_form(outcomes, tmp_path):
    (zone,) = read(export_layers(tmp_path / "zone.shp", outcomes[:1], ["zones"])[0])
    assert zone["geometry"].GetArea() == pytest.approx(2 * half_width_m() * 2 * (8 + 4 * 2 + half_width_m()))


def test_a_geopackage_opens_with_its_styles(outcomes, tmp_path):
    (path,) = export_layers(tmp_path / "out.gpkg", outcomes, ["zones", "crossings"], dissolve=True)
    for name in ("zones", "crossings"):
        layer = QgsVectorLayer(f"{path}|layername={name}", name, "ogr")
        assert layer.renderer().classAttribute() == "outlook"
        assert layer.crs().authid() == RD
        assert layer.attributeAlias(layer.fields().indexOf("lower_bound")) == "Zone is a lower bound"


def test_long_text_in_a_shapefile_is_marked_and_kept_beside_it(outcomes, tmp_path):
    path = tmp_path / "zones.shp"
    export_layers(path, [renamed(outcomes[0], "Ø" * 200)], ["zones"])
    name = read(path)[0]["name"]
    assert name.startswith("Ø" * 100) and name.endswith("… [*.text.csv]")
    assert full_texts(path) == {(0, "name"): "Ø" * 200}
    assert path.with_suffix(".cpg").read_text() == "UTF-8"
    path.with_suffix(".qix").write_bytes(b"an index of the earlier file")
    assert sorted(export_layers(path, outcomes, ["zones"])) == sorted(tmp_path.iterdir())


def test_geojson_is_in_longitude_and_latitude(outcomes, tmp_path):
    data = json.loads(export_layers(tmp_path / "out.geojson", outcomes, ["crossings"])[0].read_text("utf-8"))
    assert "crs" not in data
    assert data["features"][0]["geometry"]["coordinates"] == pytest.approx([5.31, 51.95], abs=0.01)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_a_dissolved_zone_lists_its_pipes_with_the_worst_verdict_and_the_lower_bound(outcomes, tmp_path, suffix):
    path = export_layers(tmp_path / f"out{suffix}", outcomes, ["zones"], dissolve=True)[0]
    joined, alone = sorted(read(path), key=lambda row: -row["pipe_count"])
    flag = "low_bound" if suffix == ".shp" else "lower_bound"
    assert (joined["pipe_ids"], joined["verdict"], joined[flag]) == ("P1, P2, P3", "fail", True)
    assert (joined["outlook"], alone["outlook"]) == ("fails", "measures")
    assert (alone["pipe_ids"], alone["verdict"], alone[flag]) == ("P4", "pass_with_measures", False)
    first, second, third = (ogr.CreateGeometryFromWkt(row.geometry.asWkt()) for row in Tables.of(outcomes).zones[:3])
    area_m2 = first.Union(second).Union(third).GetArea()
    assert (joined["geometry"].GetArea(), joined["area_m2"]) == pytest.approx((area_m2, area_m2), rel=1e-4)


def test_a_folded_polygon_is_made_valid():
    mended = valid_area(QgsGeometry.fromWkt("Polygon ((0 0, 2 2, 2 0, 0 2, 0 0))"))
    assert mended.isGeosValid() and mended.isMultipart() and mended.area() == pytest.approx(2)


def test_a_dxf_has_closed_outlines_on_plain_layers_in_metres(outcomes, tmp_path):
    (path,) = export_layers(tmp_path / "out.dxf", outcomes, LAYER_NAMES)
    entities, tables = read(path), Tables.of(outcomes)

    def on(*layers):
        return [entity["geometry"] for entity in entities if entity["Layer"] in layers]

    for rings, rows in (
        (on("ZONES", "ZONES_LOWER_BOUND"), tables.zones),
        (on("CRATERS"), tables.craters),
        (on("ENVELOPES"), tables.envelopes),
    ):
        assert all(ring.IsRing() for ring in rings)
        assert [ring.GetArea() for ring in rings] == pytest.approx([row.geometry.area() for row in rows])
    assert len(on("ZONES_LOWER_BOUND")) == 1
    assert [wall.Length() for wall in on("WALLS")] == pytest.approx([row.geometry.length() for row in tables.walls])
    assert len(on("CROSSINGS")) == 4 and on("CROSSINGS")[0].GetPoint_2D() == pytest.approx((X0, Y0))
    assert [pipe.Length() for pipe in on("PIPES")] == pytest.approx([240] * 4)
    assert [dike.GetEnvelope()[2:] for dike in on("DIKES")] == [pytest.approx((Y0, Y0))] * 2  # at 0 to 8 m, and 100 m
    assert {outcome.name for outcome in outcomes} <= {entity["Text"] for entity in entities}
    words = path.read_bytes().split()
    assert words[words.index(b"$INSUNITS") + 2] == b"6"


@pytest.mark.parametrize("name", ['a"b, c)', r"C:\Pipes\{new}", "m⁸ € 5%"])
def test_a_name_is_not_read_as_codes_in_a_dxf(outcomes, tmp_path, name):
    (path,) = export_layers(tmp_path / "out.dxf", [renamed(outcomes[0], name)], ["zones"])
    assert name in {entity["Text"] for entity in read(path)}


@pytest.mark.parametrize("suffix", LAYER_SUFFIXES)
def test_a_layer_without_features_is_written_empty_and_replaces_an_earlier_export(outcomes, tmp_path, suffix):
    path = tmp_path / f"out{suffix}"
    export_layers(path, outcomes, ["craters"])
    export_layers(path, outcomes[2:3], ["craters"], dissolve=True)
    assert read(path) == []


def test_what_could_not_be_calculated_is_named(outcomes):
    no_toes = assess_crossing(replace(outcomes[0].crossing, inputs={}))
    zones, craters, walls, envelopes = map(str, omissions([no_toes, no_toes, *outcomes[1:]], LAYER_NAMES))
    assert zones.endswith(": <b>A&B</b>.") and envelopes.startswith("The envelope")
    assert craters.endswith("<b>A&B</b>, Ø315 's-Hertogenbosch.") and walls.endswith("Hertogenbosch.")
    assert not omissions(outcomes, ["zones", "crossings"])


def test_a_study_or_other_data_is_never_replaced(outcomes, tmp_path):
    study, own, raster, damaged = (tmp_path / f"{name}.gpkg" for name in ("study", "own", "raster", "damaged"))
    Study.create(study, QgsCoordinateReferenceSystem(RD), Tables.of(outcomes))
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(own))
    dataset.CreateLayer("zones")
    dataset = gdal.GetDriverByName("GPKG").Create(str(raster), 4, 4, 1)
    dataset.SetGeoTransform((0, 1, 0, 0, 0, -1))
    del dataset
    damaged.write_bytes(study.read_bytes()[:5000])
    for path in (study, own, raster, damaged):
        before = path.read_bytes()
        with pytest.raises(InputError, match="Choose another name"):
            export_layers(path, outcomes, ["zones"])
        assert path.read_bytes() == before


def test_bad_requests_say_what_to_do(outcomes, tmp_path):
    elsewhere = replace(outcomes[0], crossing=replace(outcomes[0].crossing, crs="EPSG:32631"))
    for name, some, layers, message in (
        ("out.kml", outcomes, ["zones"], "must end in"),
        ("out.shp", [], ["zones"], "no crossings"),
        ("out.shp", outcomes, [], "Choose at least one"),
        ("out.shp", outcomes, ["toes"], "Choose at least one"),
        ("out.shp", [elsewhere, *outcomes], ["zones"], "each system apart"),
        ("missing/out.shp", outcomes, ["zones"], "cannot be written"),
    ):
        with pytest.raises(DikeCrossError, match=message):
            export_layers(tmp_path / name, some, layers)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["OUT.SHP", "v1.2 zones.shp", "OUT.GPKG", "OUT.DXF"])
def test_capitals_and_dots_in_a_file_name_do_no_harm(outcomes, tmp_path, name):
    written = export_layers(tmp_path / name, outcomes, ["walls"])
    assert written[0].name.lower() == name.lower() and read(written[0])
