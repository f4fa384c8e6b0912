"""A GeoPackage that is read in bulk gives what QGIS gives one feature at a time."""

import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsVectorLayer,
)

from dikecross.calc.model.errors import InputError
from dikecross.calc.model.progress import Progress
from dikecross.plugin.fields import Field, qgs_fields
from dikecross.plugin.geometry import transformed
from dikecross.plugin.layers import geopackage, lines, sources
from dikecross.plugin.layers.geopackage import NotInBulk, WholeTable
from dikecross.plugin.layers.sources import VectorSource
from support.network_scene import rd_new

TABLE = 'pipes "of" \'24'
SHAPES = (
    "LINESTRING (100000 450000, 100010.123456789 450020)",
    "LINESTRING Z (100000 450000 1.5, 100010 450020 -2, 100030 450020 0)",
    "LINESTRING ZM (100000 450000 1 7, 100010 450020 2 8)",
    "MULTILINESTRING ((100000 450000, 100010 450000))",
    "MULTILINESTRING ((100000 450000, 100010 450000), (100020 450000, 100030 450005))",
    "COMPOUNDCURVE (CIRCULARSTRING (100000 450000, 100010 450010, 100020 450000))",
    "LINESTRING EMPTY",
    "POINT (100000 450000)",
    None,
)
CELLS = {
    'a "name", too': (
        ogr.OFTString,
        ogr.OFSTNone,
        ["PE, Ø110", "", "-", None, "'); DROP TABLE x; --", "1\n2", "\ufeffa"],
    ),
    "size": (ogr.OFTReal, ogr.OFSTNone, [0.1 + 0.2, -1e-300, 160.0, None, 1 / 3]),
    "count": (ogr.OFTInteger, ogr.OFSTNone, [-1, 0, None, 110]),
    "large": (ogr.OFTInteger64, ogr.OFSTNone, [2**53 + 1, None]),
    "flag": (ogr.OFTInteger, ogr.OFSTBoolean, [1, 0, None]),
    "day": (ogr.OFTDate, ogr.OFSTNone, ["2024-02-29", None]),
}
PLAIN = ["fid", *list(CELLS)[:-1]]
IDS = range(3, 60, 3)


@pytest.fixture
def path(tmp_path, monkeypatch):
    for module, name in ((geopackage, "_AT_ONCE"), (lines, "_FEW"), (sources, "_FEW")):
        monkeypatch.setattr(module, name, 4)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "pipes.gpkg"))
    dataset.CreateLayer("another", rd_new(), ogr.wkbLineString)
    table = dataset.CreateLayer(TABLE, rd_new(), ogr.wkbUnknown, ["SPATIAL_INDEX=NO"])
    for name, (kind, subtype, _) in CELLS.items():
        field = ogr.FieldDefn(name, kind)
        field.SetSubType(subtype)
        table.CreateField(field)
    for number, feature_id in enumerate(IDS):
        feature, shape = ogr.Feature(table.GetLayerDefn()), SHAPES[number % len(SHAPES)]
        feature.SetFID(feature_id)
        feature.SetGeometry(shape and ogr.CreateGeometryFromWkt(shape))
        for name, (_, _, values) in CELLS.items():
            feature.SetField(name, values[number % len(values)])
        table.CreateFeature(feature)
    return tmp_path / "pipes.gpkg"


def layer_of(path):
    return QgsVectorLayer(f"{path}|layername={TABLE}", "pipes", "ogr")


def source_of(layer):
    return VectorSource.of_layer(layer, QgsCoordinateTransformContext())


def all_of(source, names=PLAIN):
    warnings = []
    found = lines.read_lines(source, source.crs, Progress(warn=warnings.append))
    arrays = found.xy, np.nan_to_num(found.z, nan=-999), found.starts, found.feature_ids
    return [each.tolist() for each in arrays], list(map(str, warnings)), repr(sorted(source.rows(names, IDS)))


def one_by_one(source):
    return replace(source, features=lambda request: source.features(request))


def change(path, assignment):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(f'UPDATE "{TABLE.replace(chr(34), 2 * chr(34))}" SET {assignment} WHERE fid = 3')


def test_every_kind_of_geometry_and_cell_is_read_without_qgis_and_as_qgis_reads_it(path):
    source = source_of(layer_of(path))
    in_bulk = replace(source, features=replace(source.features, one_by_one=None))
    assert all_of(in_bulk) == all_of(one_by_one(source))


def test_a_field_of_another_type_is_left_to_qgis(path):
    source = source_of(layer_of(path))
    with pytest.raises(NotInBulk):
        source.features.rows(["day"], list(IDS))
    assert all_of(source, list(CELLS)) == all_of(one_by_one(source), list(CELLS))


@pytest.mark.parametrize(
    "assignment",
    [
        "geom = substr(geom, 1, length(geom) - 8)",
        "geom = substr(geom, 1, 44)",
        "geom = x'00010203'",
        "size = '12,5 mm'",
        "count = 2.5",
        '"a ""name"", too" = CAST(x\'50ff\' AS TEXT)',
    ],
)
def test_a_damaged_feature_is_what_qgis_makes_of_it_and_leaves_the_rest_alone(path, assignment):
    change(path, assignment)
    source = source_of(layer_of(path))
    assert all_of(source) == all_of(one_by_one(source))


def test_edits_filters_and_virtual_fields_count(path):
    layer = layer_of(path)
    layer.addExpressionField("count * 2", qgs_fields([Field("twice", int, None)])[0])
    assert dict(source_of(layer).rows(["twice"], IDS))[3] == {"twice": -2}

    layer.setSubsetString("fid = 6")
    assert all_of(source_of(layer))[0][3] == [6]

    layer.setSubsetString("")
    assert isinstance(source_of(layer).features, WholeTable)
    layer.startEditing()
    layer.changeGeometry(3, QgsGeometry.fromWkt("LINESTRING (100001 450002, 100003 450004)"))
    assert all_of(source_of(layer))[0][0][:2] == [[100001, 450002], [100003, 450004]]
    layer.rollBack()


def test_degrees_are_never_taken_for_metres_when_qgis_finds_no_transform():
    class Lost(QgsCoordinateTransform):
        def isShortCircuited(self):  # noqa: N802
            return True

    degrees, metres = map(QgsCoordinateReferenceSystem, ("EPSG:4326", "EPSG:28992"))
    with pytest.raises(InputError, match="from EPSG:4326 to EPSG:28992"):
        transformed(np.array([[5.0, 52.0]]), Lost(degrees, metres, QgsCoordinateTransformContext()))
