"""Reading and writing a study. Every change is one transaction, so a failed write leaves the study as it was."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...calc.errors import DikeCrossError, InputError
from ...calc.files import replacing
from ...calc.site.crossing import Crossing
from ...calc.site.record import crossing_from_json
from ...calc.text import Text
from ...calc.version import VERSION
from ..fields import Field
from ..ogr_tables import add_rows, create_table, gdal_errors_raised, succeed
from ..results.layers import CRATERS, CROSSINGS, RESULT_LAYERS, WALLS, ZONES, ResultLayer
from ..results.tables import Row, Tables, WallNeed, wall_rows
from .styles import store_styles, style_qml

STUDY_FORMAT = 1
_ABOUT = "dikecross_study"
_ABOUT_FIELDS = (Field("format", int, Text("Format")), Field("created_by", str, Text("Made by")))
_GEOMETRY_TYPES = {"crossings": ogr.wkbPoint, "walls": ogr.wkbLineString}


class Study:
    """It holds no open file, so any thread may use it; only `create` and `layers` need the main thread."""

    def __init__(self, path: Path | str) -> None:
        """Open an existing study."""
        self.path = Path(path)
        with self._reading() as dataset:
            about = dataset.GetLayerByName(_ABOUT)
            formats = [] if about is None else [feature.GetField("format") for feature in about]
            if len(formats) != 1 or not isinstance(formats[0], int):
                raise InputError(Text("{file} is not a DikeCross study. Choose another file.", file=str(path)))
            if formats[0] > STUDY_FORMAT:
                message = Text(
                    "{file} has study format {version}, and this version of DikeCross reads up to {known}. "
                    "Update DikeCross to open it.",
                    file=str(path),
                    version=formats[0],
                    known=STUDY_FORMAT,
                )
                raise InputError(message)
            for layer in RESULT_LAYERS:
                if dataset.GetLayerByName(layer.name) is None:
                    message = Text("The study {file} has lost its table {table}.", file=str(path), table=layer.name)
                    raise InputError(message)
            reference = dataset.GetLayerByName(CROSSINGS.name).GetSpatialRef()
            self.crs = QgsCoordinateReferenceSystem(f"EPSG:{reference.GetAuthorityCode(None)}")

    @classmethod
    def create(
        cls,
        path: Path | str,
        crs: QgsCoordinateReferenceSystem,
        tables: Tables | None = None,
        styles: Mapping[str, str] | None = None,
    ) -> Study:
        """A new study, which replaces the file only once it is complete. Given `study_styles`, any thread may do it."""
        if Path(path).exists() and Path(f"{path}-wal").exists():  # SQLite would apply the old file's log to the new one
            raise InputError(
                Text("{file} is open in QGIS or another program. Close it, or choose another name.", file=str(path))
            )
        _check_crs(tables or Tables(), crs)
        styles = styles or study_styles(crs)
        with replacing(Path(path)) as draft, _write_errors(path):
            dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(draft))
            try:
                succeed(dataset.StartTransaction())
                for layer in RESULT_LAYERS:
                    kind = _GEOMETRY_TYPES.get(layer.name, ogr.wkbMultiPolygon)
                    create_table(dataset, layer.name, layer.fields, kind, crs)
                    _add(dataset, layer, getattr(tables or Tables(), layer.name))
                about = create_table(dataset, _ABOUT, _ABOUT_FIELDS)
                add_rows(about, ("format", "created_by"), [(None, (STUDY_FORMAT, f"DikeCross {VERSION}"))])
                store_styles(dataset, styles)
                succeed(dataset.CommitTransaction())
            finally:
                dataset = None  # closes the file
        return cls(path)

    def layers(self) -> list[QgsVectorLayer]:
        """From the top of the map down, styled in the current language."""
        layers = []
        for result in RESULT_LAYERS:
            layers.append(QgsVectorLayer(f"{self.path}|layername={result.name}", str(result.title), "ogr"))
            result.dress(layers[-1])
        return layers

    def rows(self, names: Sequence[str]) -> list[dict[str, Any]]:
        """These fields of every crossing. A field that an older study lacks is None."""
        with self._reading() as dataset:
            there = _field_names(dataset.GetLayerByName(CROSSINGS.name))
            return [
                {name: feature.GetField(name) if name in there else None for name in names}
                for feature in _features(dataset, CROSSINGS, names)
            ]

    def crossings(self, ids: Collection[str] | None = None) -> list[Crossing]:
        """As they were saved: all, or those with these ids."""
        rows = self.rows(("crossing_id", "record"))
        return [self._crossing(row) for row in rows if ids is None or row["crossing_id"] in ids]

    def save(self, tables: Tables, remove: Collection[str] = ()) -> None:
        """Add crossings, or update those with the same id; `remove` others. The walls follow."""
        needs = {need.crossing_id: need for need in tables.wall_needs}
        gone = {*needs, *remove}
        _check_crs(tables, Study(self.path).crs)  # the file may have been replaced since it was opened
        with self._writing() as dataset:
            for layer in (CROSSINGS, ZONES, CRATERS):
                ids = [
                    f.GetFID() for f in _features(dataset, layer, ["crossing_id"]) if f.GetField("crossing_id") in gone
                ]
                _delete(dataset, layer, ids)
            for feature in _features(dataset, CROSSINGS, ("crossing_id", "record", "wall_length_m")):
                need = WallNeed.of(self._crossing(feature), feature.GetField("wall_length_m"))
                needs[need.crossing_id] = need
            _delete(dataset, WALLS, [feature.GetFID() for feature in _features(dataset, WALLS, ())])
            _add(dataset, WALLS, list(wall_rows(list(needs.values()))))
            for layer in (CROSSINGS, ZONES, CRATERS):
                _add(dataset, layer, getattr(tables, layer.name))

    def remove(self, ids: Collection[str]) -> None:
        self.save(Tables(), remove=ids)

    def _crossing(self, row: Any) -> Crossing:
        try:
            return crossing_from_json(row["record"])
        except InputError as error:
            raise InputError(error.message, str(row["crossing_id"]), str(self.path)) from None

    @contextmanager
    def _reading(self) -> Iterator[Any]:
        try:
            with gdal_errors_raised():
                yield _open(self.path, gdal.OF_READONLY)
        except (RuntimeError, KeyError) as error:
            message = Text("The study {file} cannot be read: {reason}", file=str(self.path), reason=str(error))
            raise InputError(message) from None

    @contextmanager
    def _writing(self) -> Iterator[Any]:
        with _write_errors(self.path):
            dataset = _open(self.path, gdal.OF_UPDATE)
            succeed(dataset.StartTransaction())
            try:
                with gdal_errors_raised():
                    yield dataset
                succeed(dataset.CommitTransaction())
            except BaseException:
                with suppress(RuntimeError):  # SQLite may have rolled back by itself
                    dataset.RollbackTransaction()
                raise


def study_styles(crs: QgsCoordinateReferenceSystem) -> dict[str, str]:
    """The styles that a new study holds. It needs the main thread."""
    return {layer.name: style_qml(layer.in_memory(crs)) for layer in RESULT_LAYERS}


def _check_crs(tables: Tables, own: QgsCoordinateReferenceSystem) -> None:
    for crs in tables.crs_ids - {own.authid()}:
        raise InputError(
            Text("This crossing is in {crs} and the study in {own}. Start another study.", crs=crs, own=own.authid())
        )


def _open(path: Path, mode: int) -> Any:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | mode, ["GPKG"])
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return dataset


@contextmanager
def _write_errors(path: Path | str) -> Iterator[None]:
    try:
        with gdal_errors_raised():
            yield
    except RuntimeError as error:
        reason = str(error).rpartition("failed: ")[2]
        message = Text(
            "The study {file} cannot be written ({reason}), and is unchanged. "
            "Close it in other programs or free some space, and try again.",
            file=str(path),
            reason=reason,
        )
        raise DikeCrossError(message) from error


def _field_names(table: ogr.Layer) -> list[str]:
    return [field.GetName() for field in table.schema]


def _features(dataset: Any, layer: ResultLayer, names: Sequence[str]) -> Iterator[ogr.Feature]:
    """With only these fields read."""
    table = dataset.GetLayerByName(layer.name)
    table.SetIgnoredFields([name for name in _field_names(table) if name not in names])
    table.ResetReading()
    yield from table
    table.SetIgnoredFields([])


def _delete(dataset: Any, layer: ResultLayer, feature_ids: Sequence[int]) -> None:
    table = dataset.GetLayerByName(layer.name)
    for feature_id in feature_ids:
        succeed(table.DeleteFeature(feature_id))


def _add(dataset: Any, layer: ResultLayer, rows: Sequence[Row]) -> None:
    table = dataset.GetLayerByName(layer.name)
    there = _field_names(table)
    for field in layer.fields:
        if field.name not in there:  # it came with a later release than the study
            definition = ogr.FieldDefn(
                field.name, {str: ogr.OFTString, float: ogr.OFTReal}.get(field.kind, ogr.OFTInteger)
            )
            succeed(table.CreateField(definition))
    add_rows(table, [field.name for field in layer.fields], rows)
