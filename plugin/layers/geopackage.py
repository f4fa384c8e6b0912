"""A table of a GeoPackage, read in bulk through OGR. Asking QGIS for each feature takes many times as long."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields, QgsProviderRegistry, QgsVectorLayer

from ..ogr_tables import gdal_errors_raised

Features = Callable[[QgsFeatureRequest], Iterable[QgsFeature]]

_AT_ONCE = 5000
# Before a geometry's WKB, by how that header starts: bits 1 to 3 of its flags give the kind of bounding box.
_FLAGS = (*range(10), *range(16, 26))
_HEADER_BYTES = {b"": 0} | {b"GP\0" + bytes([flags]): (8, 40, 56, 56, 72)[flags >> 1 & 7] for flags in _FLAGS}
# For each type of field: the SQL that writes a value without loss and without a comma, and the way back.
_AS_TEXT: dict[tuple[int, int], tuple[str, Callable[[str], Any]]] = {
    (ogr.OFTString, ogr.OFSTNone): ("hex({})", lambda text: bytes.fromhex(text).decode("utf-8-sig")),
    (ogr.OFTReal, ogr.OFSTNone): ("quote(CAST({} AS REAL))", float),
    (ogr.OFTInteger, ogr.OFSTNone): ("CAST({} AS INTEGER)", int),
    (ogr.OFTInteger64, ogr.OFSTNone): ("CAST({} AS INTEGER)", int),
    (ogr.OFTInteger, ogr.OFSTBoolean): ("CAST({} AS INTEGER)", lambda text: text != "0"),
}
_NULL = "-"


class NotInBulk(Exception):  # noqa: N818
    """QGIS has to read it, one feature at a time."""


@dataclass(frozen=True)
class WholeTable:
    """The features of a layer that shows a table just as it is saved."""

    one_by_one: Features
    path: str
    name: str
    feature_count: int
    own_fields: frozenset[str]  # neither joined nor virtual

    def __call__(self, request: QgsFeatureRequest) -> Iterable[QgsFeature]:
        return self.one_by_one(request)

    def geometries(self) -> Iterator[list[tuple[int, bytes]]]:
        """Batches of feature ids with their WKB, which is empty where there is none."""
        dataset, table = self._open()
        key, geometry = _quoted(table.GetFIDColumn()), f"hex({_quoted(table.GetGeometryColumn())})"
        count, after = 0, ""
        while columns := _columns(dataset, table, (key, geometry), f"{after} ORDER BY {key} LIMIT {_AT_ONCE}"):
            ids = list(map(int, columns[0]))
            yield list(zip(ids, map(_wkb, map(bytes.fromhex, columns[1]))))
            count, after = count + len(ids), f"WHERE {key} > {ids[-1]}"
        if count != self.feature_count:  # the file has changed, or is damaged
            raise NotInBulk

    def rows(self, names: Sequence[str], ids: Sequence[int]) -> list[tuple[int, dict[str, Any]]]:
        dataset, table = self._open()
        kinds = {field.GetName(): (field.GetType(), field.GetSubType()) for field in table.schema}
        kinds[table.GetFIDColumn()] = ogr.OFTInteger64, ogr.OFSTNone
        if not all(name in self.own_fields and kinds.get(name) in _AS_TEXT for name in names):
            raise NotInBulk
        fields = [table.GetFIDColumn(), *names]
        ways = [(_quoted(name), *_AS_TEXT[kinds[name]]) for name in fields]
        cells = [f"CASE WHEN {name} IS NULL THEN '{_NULL}' ELSE {sql.format(name)} END" for name, sql, _ in ways]
        found: list[tuple[int, dict[str, Any]]] = []
        for first in range(0, len(ids), _AT_ONCE):
            chosen = f"WHERE {ways[0][0]} IN ({','.join(map(str, ids[first : first + _AT_ONCE]))})"
            columns = [_values(texts, way[2]) for texts, way in zip(_columns(dataset, table, cells, chosen), ways)]
            found += [(feature_id, dict(zip(names, row))) for feature_id, *row in zip(*columns)]
        if len(found) != len(ids):
            raise NotInBulk
        return found

    def _open(self) -> tuple[Any, Any]:
        try:
            with gdal_errors_raised():
                dataset = gdal.OpenEx(self.path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, ["GPKG"])
                table = dataset.GetLayerByName(self.name) if self.name else dataset.GetLayer(0)
                is_plain = table is not None and table.GetFIDColumn() and table.GetGeometryColumn()
        except RuntimeError:
            raise NotInBulk from None
        if not is_plain:
            raise NotInBulk
        return dataset, table


def in_bulk(layer: QgsVectorLayer | None, features: Features) -> Features:
    """A `WholeTable` if the layer is one, with no filter and no edits."""
    if layer is None or layer.providerType() != "ogr" or layer.storageType() != "GPKG":
        return features
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path, name, fields = parts.pop("path", ""), parts.pop("layerName", None), layer.fields()
    if layer.isEditable() or layer.subsetString() or any(parts.values()):
        return features
    saved = QgsFields.FieldOrigin.OriginProvider
    own = frozenset(field.name() for index, field in enumerate(fields) if fields.fieldOrigin(index) == saved)
    return WholeTable(features, path, name or "", layer.featureCount(), own)


def _columns(dataset: Any, table: Any, cells: Sequence[str], choice: str) -> list[list[str]]:
    """Each column comes as one text, as it is the step from GDAL to Python that takes the time. Empty for no rows."""
    named = ", ".join(f"{cell} AS c{number}" for number, cell in enumerate(cells))
    joined = ", ".join(f"group_concat(c{number})" for number in range(len(cells)))
    query = f"SELECT {joined} FROM (SELECT {named} FROM {_quoted(table.GetName())} {choice})"  # nosec B608
    try:
        with gdal_errors_raised():
            result = dataset.ExecuteSQL(query)
            try:
                texts = list(map(result.GetNextFeature().GetFieldAsString, range(len(cells))))
            finally:
                dataset.ReleaseResultSet(result)
    except RuntimeError:
        raise NotInBulk from None
    return [text.split(",") for text in texts] if texts[0] else []


def _values(texts: list[str], read: Callable[[str], Any]) -> list[Any]:
    try:
        values = {text: None if text == _NULL else read(text) for text in set(texts)}
    except ValueError:
        raise NotInBulk from None
    return list(map(values.__getitem__, texts))


def _wkb(blob: bytes) -> bytes:
    try:
        return blob[_HEADER_BYTES[blob[:4]] :]
    except KeyError:  # of an extended type, or damaged
        raise NotInBulk from None


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
