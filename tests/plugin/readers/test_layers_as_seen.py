"""Ordinary layers that are easily misread: each gives its right result or a named problem."""

import random

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayerJoinInfo,
)

from dikecross.plugin.dock import layer_guesses
from support.scenes import (
    STRAIGHT_DIKE,
    X0,
    Y0,
    check_crossings,
    dike_layer,
    half_width_m,
    line,
    line_layer,
    outcomes_of,
    pipe_across,
    terrain_layer,
)

SOUND = {"materiaal": "PE100", "diameter": 160.0, "sdr": 11.0, "medium": "water", "ontwerpdruk": 8.0, "dekking": 1.2}
SOUND |= {"ligging": "over de dijk"}
CRATER_M = half_width_m({"design_pressure_bar": 8, "outer_diameter_mm": 160, "wall_mm": 14.6})
PASSES = ("pass", "pass_with_measures")


def pipes(wkt=None, **changes):
    return line_layer([(wkt or pipe_across(), {**SOUND, **changes})], "pipes")


def run(layer, terrain=None, **parameters):
    size = {} if terrain else {"height_m": 2.0, "width_m": 20.0}
    return check_crossings(layer, dike_layer(STRAIGHT_DIKE, **size), terrain, **parameters)


def crater_m(layer, **parameters):
    (crossing,) = run(layer, **parameters)["CROSSINGS"]
    return crossing["crater_half_width_m"]


def reasons(outcome):
    return " ".join(str(check.reason) for check in outcome.assessment.checks if check.key == "data")


def show_as(layer, field, meanings):
    entries = [{text: code} for code, text in meanings.items()]
    layer.setEditorWidgetSetup(layer.fields().indexOf(field), QgsEditorWidgetSetup("ValueMap", {"map": entries}))


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def test_the_domain_of_a_geopackage_gives_the_meaning_of_a_code(tmp_path, qgis_app):
    file, system = (
        gdal.GetDriverByName("GPKG").Create(str(tmp_path / "p.gpkg"), 0, 0, 0, gdal.GDT_Unknown),
        osr.SpatialReference(),
    )
    system.ImportFromEPSG(28992)
    file.AddFieldDomain(ogr.CreateCodedFieldDomain("d", "", ogr.OFTInteger, ogr.OFSTNone, {"1": "4 bar", "2": "8 bar"}))
    table, cells = file.CreateLayer("pipes", system, ogr.wkbLineString), {**SOUND, "ontwerpdruk": 2}
    for name in cells:
        field = ogr.FieldDefn(name, ogr.OFTInteger if name == "ontwerpdruk" else ogr.OFTString)
        field.SetDomainName("d" if name == "ontwerpdruk" else "")
        table.CreateField(field)
    feature = ogr.Feature(table.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt(pipe_across()))
    for name, cell in cells.items():
        feature[name] = cell
    table.CreateFeature(feature)
    del feature, table, file
    assert crater_m(str(tmp_path / "p.gpkg")) == pytest.approx(CRATER_M)


def test_a_value_relation_gives_the_meaning_and_a_lost_one_no_number(project):
    layer, table = pipes(ontwerpdruk=2), line_layer([(None, {"nr": 2, "tekst": "8 bar"})], "drukken")
    project.addMapLayer(table)
    relation = QgsEditorWidgetSetup("ValueRelation", {"Layer": table.id(), "Key": "nr", "Value": "tekst"})
    layer.setEditorWidgetSetup(layer.fields().indexOf("ontwerpdruk"), relation)
    assert crater_m(layer) == pytest.approx(CRATER_M)
    project.clear()
    assert crater_m(layer) is None


def test_a_joined_field_counts_with_its_prefix(project):
    layer, table = pipes(ontwerpdruk=2.0, nr=1), line_layer([(None, {"nr": 1, "werkdruk": 8.0})], "opgave 2024")
    project.addMapLayers([layer, table])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(table)
    join.setJoinFieldName("nr")
    join.setTargetFieldName("nr")
    layer.addJoin(join)
    assert crater_m(layer) == pytest.approx(CRATER_M)


def test_fields_that_are_only_filled_far_down_count():
    far = [(line((n, 300), (n, 310)), {"werkdruk": 2.0}) for n in range(600)]
    last = {**SOUND, "werkdruk": 2.0, "medium": None, "soort": "persleiding"}
    assert crater_m(line_layer([*far, (pipe_across(), last)])) == pytest.approx(CRATER_M)


def test_a_chosen_field_is_the_only_one_and_codes_can_be_explained():
    layer = pipes(mop=16.0, medium="7")
    assert crater_m(layer, FIELD_DESIGN_PRESSURE_BAR="ontwerpdruk", CODES="medium: 7 = water") == pytest.approx(
        CRATER_M
    )


def test_an_unreadable_value_is_named_in_the_log_also_when_the_crossing_fails():
    done = run(pipes(id="P7", dekking=80.0), DIFFERENTIAL_SETTLEMENT_MM=900)
    assert done["CROSSINGS"][0]["verdict"] not in PASSES
    assert any("dekking" in warning and "'80'" in warning and "P7" in warning for warning in done.log.warnings)


@pytest.mark.parametrize(
    ("levels", "cells", "named"),
    [
        (None, {"bob_begin": -3.0, "bob_eind": 0.0}, "-3"),
        (None, {"bob_eind": -3.0}, "-3"),
        (None, {"bob_begin": -3.0, "bob_eind": -9999.0}, "-9999"),
        (None, {"bob_begin": -0.1, "bob_eind": 0.0}, ""),
        ((-3, -3, 0, -3, -3), {}, "Z value of 0"),
        ((-3, -3, -3, 0, 0), {}, "Z value of 0"),
        ((-3, -3, 9999, -3, -3), {}, "9999"),
        ((-1, -0.5, 0, 0.4, 0.5), {}, ""),
    ],
)
def test_a_level_that_does_not_fit_is_named(terrain, levels, cells, named):
    wkt = levels and line(*((0, y, z) for y, z in zip((-80, -30, 0, 30, 80), levels)))
    (outcome,) = outcomes_of(pipes(wkt, dekking=None, **cells), dike_layer(STRAIGHT_DIKE), terrain)
    assert named in reasons(outcome) if named else not reasons(outcome)


def parts(*lines):
    return "MultiLineString ({})".format(", ".join(line(*points).partition(" ")[2] for points in lines))


@pytest.mark.parametrize(
    ("features", "count"),
    [
        ([parts([(0, -80), (0, -1.5)], [(0, 1.5), (0, 80)])], 1),
        ([parts([(0, -80), (0, -0.2)], [(0, 80), (1, 9)])], 1),
        ([parts([(0, -80), (0, -2)]), parts([(0, 3), (0, 80)])], 2),
        ([parts([(0, -80), (0, -2)]), parts([(3, 3), (3, 80)])], 0),
        ([parts([(0, -80), (0, -30)], [(0, 30), (0, 80)])], 0),
        ([parts([(0, -80), (0, -2)])], 0),
    ],
)
def test_a_pipe_that_goes_on_past_a_gap_at_the_dike_crosses_it(features, count):
    crossings = run(line_layer([(wkt, SOUND) for wkt in features]))["CROSSINGS"]
    assert len(crossings) == count
    assert all("short of the dike line" in crossing["warnings"] for crossing in crossings)


@pytest.mark.parametrize(
    ("wkt", "kind"),
    [(f"Point ({X0} {Y0})", "points"), (f"Polygon (({X0} {Y0}, {X0 + 9} {Y0}, {X0} {Y0 + 9}, {X0} {Y0}))", "polygons")],
)
def test_pipes_that_are_no_lines_stop_the_run(wkt, kind):
    with pytest.raises(QgsProcessingException, match=f"pipes has {kind}"):
        run(pipes(wkt))


def test_an_unknown_projection_with_rd_numbers_is_rd_new():
    layer = pipes()
    layer.setCrs(QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["meting",UNIT["metre",1]]'))
    done = run(layer)
    assert done["CROSSINGS"][0]["crater_half_width_m"] == pytest.approx(CRATER_M)
    assert "fit RD New" in done.log.warnings[0]


def scaled_terrain(path, factor):
    return terrain_layer(path, edit=lambda levels, x, y: np.multiply(levels, factor, out=levels), reach_m=70)


@pytest.mark.parametrize("kind", [gdal.GDT_Byte, gdal.GDT_Float32])
def test_a_hillshade_is_refused_as_terrain(tmp_path, straight_terrain_path, kind):
    shade = gdal.DEMProcessing("", straight_terrain_path, "hillshade", format="MEM")
    gdal.Translate(str(tmp_path / "shade.tif"), shade, outputType=kind)
    with pytest.raises(QgsProcessingException, match="hillshade"):
        run(pipes(), QgsRasterLayer(str(tmp_path / "shade.tif"), "t"))


def test_terrain_in_centimetres_is_refused_and_in_feet_suspected(tmp_path):
    with pytest.raises(QgsProcessingException, match="centimetres"):
        run(pipes(), scaled_terrain(tmp_path / "cm.tif", 100))
    assert "feet" in " ".join(run(pipes(), scaled_terrain(tmp_path / "ft.tif", 1 / 0.3048)).log.warnings)
    assert "feet" not in " ".join(run(pipes(), scaled_terrain(tmp_path / "m.tif", 1)).log.warnings)


def test_the_dock_chooses_the_raster_that_covers_the_dike(project, terrain, tmp_path, straight_terrain_path):
    gdal.Translate(str(tmp_path / "far.tif"), straight_terrain_path, outputBounds=(X0, Y0 + 900, X0 + 320, Y0 + 580))
    terrain.setName("r_38cn1")
    project.addMapLayers([QgsRasterLayer(str(tmp_path / "far.tif"), "AHN dijk"), terrain, dike_layer(STRAIGHT_DIKE)])
    assert layer_guesses.guess(layer_guesses.candidates(project), {})["terrain"] == terrain.id()


def rewritten(generator):
    """The sound pipe as another register has it, and whether something was lost on the way."""
    ways = {
        "ontwerpdruk": [
            ({"ontwerpdruk": "8,0 bar"}, True),
            ({"werkdruk": 2.0, "maximale_werkdruk": 8.0}, True),
            ({"druk_kPa": 800.0, "mop": 3.0}, True),
            ({"drukcode": 2}, True),
            ({"druk": 0.8}, True),
            ({"werkdruk_m": 0.8}, False),
            ({"ontwerpdruk": generator.choice([0.0, 999.0, -9999.0])}, False),
            ({"ontwerpdruk": "hoog", "werkdruk": 2.0}, False),
        ],
        "diameter": [
            ({"diameter": 0.16}, True),
            ({"Diameter (cm)": 16.0}, True),
            ({"BreedteLeiding": 160.0, "HoogteLeiding": 160.0, "VormLeiding": "Rond"}, True),
            ({"ws_diameter": "Ø160"}, True),
            ({"diameter": generator.choice([999.0, 9999.0])}, False),
            ({"diameter": 110.0, "buitendiameter": 160.0}, False),
        ],
        "medium": [
            ({"type": "HWA", "soort": "Persleiding"}, True),
            ({"medium": "water", "soort": "Hoge druk"}, True),
            ({"soort": "Hoge druk"}, False),
            ({"medium": "water", "product": "aardgas"}, False),
        ],
        "materiaal": [({"mat": 4}, True), ({"SOORTMATERIAAL": "HDPE PE 100"}, True), ({"materiaal": "12"}, False)],
        "dekking": [
            ({"gronddekking": "120 cm"}, True),
            ({"dekking": generator.choice([0.0, 120.0, 999.0, -9999.0])}, False),
            ({"bob_begin": -1.0, "bob_eind": 0.0}, False),
        ],
    }
    row, is_whole = dict(SOUND), True
    for name in generator.sample(sorted(ways), generator.randint(1, 3)):
        cells, keeps_all = generator.choice(ways[name])
        del row[name]
        row, is_whole = {**row, **cells}, is_whole and keeps_all
    layer = line_layer([(pipe_across(), dict(generator.sample(sorted(row.items()), len(row))))])
    for field, alias in {"druk": "Druk (MPa)", "drukcode": "Ontwerpdruk"}.items():
        layer.setFieldAlias(layer.fields().indexOf(field), alias)
    for field, meanings in {"drukcode": {1: "4 bar", 2: "8 bar"}, "mat": {4: "4: PE100"}}.items():
        show_as(layer, field, meanings)
    return layer, row, is_whole


def test_a_rewritten_table_gives_its_own_result_or_no_pass(qgis_app):
    dike, generator = dike_layer(STRAIGHT_DIKE, height_m=2.0, width_m=20.0), random.Random(16)

    def result(layer):
        assessment = outcomes_of(layer, dike)[0].assessment
        return assessment.verdict.value, assessment.values.get("zone.left_m"), assessment.unity_check

    sound = result(pipes())
    assert sound[0] in PASSES
    for _ in range(80):
        layer, row, is_whole = rewritten(generator)
        assert result(layer) == sound if is_whole else result(layer)[0] not in PASSES, row


def test_a_dike_says_on_which_side_the_water_is_and_how_deep():
    def dike_inputs(**cells):
        (outcome,) = outcomes_of(pipes(), dike_layer(STRAIGHT_DIKE, **cells))
        return {path: value for path, value in outcome.crossing.inputs.items() if path.startswith("dike.")}, outcome

    assert dike_inputs(waterzijde="Rechts", bodempeil="-2,5")[0] == {
        "dike.water_side": "right",
        "dike.bed_level_m": -2.5,
    }
    inputs, outcome = dike_inputs(waterzijde="noord", bodempeil=999.0)
    assert not inputs
    assert "noord" in reasons(outcome) and "999" in reasons(outcome)


def test_the_dock_takes_an_area_for_the_dike_only_without_a_line_and_never_its_own_toes(project):
    area = line_layer([(f"Polygon (({X0} {Y0}, {X0 + 9} {Y0}, {X0} {Y0 + 9}, {X0} {Y0}))", {"a": 1})], "Kernzone")
    toes = line_layer([(STRAIGHT_DIKE, {"needs_look": False, "height_m": 2.0})], "Dike toes")
    project.addMapLayers([area, toes])
    chosen = layer_guesses.guess(layer_guesses.candidates(project), {})
    assert (chosen["dikes"], chosen["toes"]) == (area.id(), "")
    dike = project.addMapLayer(dike_layer(STRAIGHT_DIKE))
    assert layer_guesses.guess(layer_guesses.candidates(project), {})["dikes"] == dike.id()


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"ontwerpdruk": None, "medium": None, "type": "HWA", "soort": "Persleiding"}, "medium"),
        ({"medium": None, "soort": "Hoge druk"}, "medium"),
        ({"ontwerpdruk": None, "werkdruk_m": 0.8}, "werkdruk_m"),
        ({"diameter": 999.0}, "diameter"),
        ({"diameter": None, "BreedteLeiding": 600, "HoogteLeiding": 1200, "VormLeiding": "Rechthoekig"}, "round"),
        ({"materiaal": "PVC", "sdr": None}, "wall"),
    ],
)
def test_what_the_layer_leaves_open_is_not_assessed_with_its_cause(cells, cause):
    (crossing,) = run(pipes(**{"ontwerpdruk": 0.5, **cells}))["CROSSINGS"]
    assert crossing["verdict"] == "not_assessed"
    assert cause in crossing["summary"]


def test_a_nominal_size_of_steel_gets_the_wall_of_its_true_bore():
    layer = pipes(materiaal="staal", diameter=None, sdr=None, DN=100, wanddikte=4.0, ontwerpdruk=5.0)
    bore_and_pressure = {"outer_diameter_mm": 114.3, "wall_mm": 4.0, "design_pressure_bar": 5.0}
    assert crater_m(layer) == pytest.approx(half_width_m(bore_and_pressure))
