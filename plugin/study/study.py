"""Reading and writing a study. Every change is one transaction, so a failed write leaves the study as it was."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.record import crossing_from_json
from ...calc.model.errors import DikeCrossError, InputError
from ...calc.model.files import replacing
from ...calc.model.text import Text
from ...calc.model.verdict import Verdict
from ...calc.model.version import VERSION
from ..fields import Field
from ..ogr_tables import (
    add_field,
    add_rows,
    create_table,
    gdal_errors_raised,
    ogr_geometry_type,
    refuse_if_open,
    succeed,
)
from ..results.layers import CRATERS, CROSSINGS, RESULT_LAYERS, WALLS, ZONES, ResultLayer
from ..results.tables import Row, Tables, WallNeed, wall_rows
from .styles import store_styles, style_qml
from .walls import touched_by

STUDY_FORMAT = 1
_VERDICTS = {verdict.value: verdict for verdict in Verdict}
_ABOUT = "dikecross_study"
_ABOUT_FIELDS = (Field("format", int, Text("Format")), Field("created_by", str, Text("Made by")))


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
            self.crs = QgsCoordinateReferenceSystem(f"EPSG:{reference and reference.GetAuthorityCode(None)}")
            if not self.crs.isValid():
                raise InputError(Text("The study {file} has lost its coordinate system.", file=str(path)))

    @classmethod
    def create(
        cls,
        path: Path | str,
        crs: QgsCoordinateReferenceSystem,
        tables: Tables | None = None,
        styles: Mapping[str, str] | None = None,
    ) -> Study:
        """A new study, which replaces the file only once it is complete. Given `study_styles`, any thread may do it."""
        refuse_if_open(Path(path))
        tables = tables or Tables()
        _check_crs(tables, crs)
        styles = styles or study_styles(crs)
        with replacing(Path(path)) as draft, _write_errors(path):
            dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(draft))
            try:
                succeed(dataset.StartTransaction())
                for layer in RESULT_LAYERS:
                    create_table(dataset, layer.name, layer.fields, ogr_geometry_type(layer.geometry_type), crs)
                    _add(dataset, layer, getattr(tables, layer.name))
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

    def rows(self, names: Sequence[str], ids: Collection[str] | None = None) -> list[dict[str, Any]]:
        """These fields of every crossing, or of those with these ids. A field that an older study lacks is None."""
        with self._reading() as dataset:
            table = dataset.GetLayerByName(CROSSINGS.name)
            features = _features(table, names) if ids is None else map(table.GetFeature, _find(table, ids))
            columns = [(name, table.GetLayerDefn().GetFieldIndex(name)) for name in names]
            return [{name: feature.GetField(at) if at >= 0 else None for name, at in columns} for feature in features]

    def crossings(self, ids: Collection[str] | None = None) -> list[Crossing]:
        """As they were saved, with the verdict of that time: all, or those with these ids."""
        return [
            replace(self._crossing(row), earlier_verdict=_VERDICTS.get(row["verdict"]))
            for row in self.rows(("crossing_id", "record", "verdict"), ids)
        ]

    def save(self, tables: Tables, remove: Collection[str] = ()) -> None:
        """Add crossings, or update those with the same id; `remove` others. The walls follow."""
        needs = {need.crossing_id: need for need in tables.wall_needs}
        gone = {*needs, *remove}
        _check_crs(tables, Study(self.path).crs)  # the file may have been replaced since it was opened
        with self._writing() as dataset:
            crossings, walls = (dataset.GetLayerByName(layer.name) for layer in (CROSSINGS, WALLS))
            known = _ids(crossings)
            old_walls, neighbours = touched_by(walls, crossings, known, gone, needs.values())
            for feature_id, crossing_id in known.items():
                if crossing_id in neighbours and crossing_id not in gone:
                    feature = crossings.GetFeature(feature_id)
                    needs[crossing_id] = WallNeed.of(self._crossing(feature), feature.GetField("wall_length_m"))
            _delete(walls, old_walls)
            _add(dataset, WALLS, list(wall_rows(list(needs.values()))))
            for layer in (CROSSINGS, ZONES, CRATERS):
                table = dataset.GetLayerByName(layer.name)
                _delete(table, _find(table, gone))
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
            if "locked" in str(error):
                message = Text(
                    "The study {file} is locked. Close it in other programs, and try again.", file=str(self.path)
                )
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
    if others := tables.crs_ids - {own.authid()}:
        crs = min(others)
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


def _features(table: ogr.Layer, names: Sequence[str]) -> Iterator[ogr.Feature]:
    """With only these fields read."""
    table.SetIgnoredFields(["OGR_GEOMETRY", *(name for name in _field_names(table) if name not in names)])
    table.ResetReading()
    yield from table
    table.SetIgnoredFields([])


def _ids(table: ogr.Layer) -> dict[int, str]:
    """The crossing that each feature belongs to."""
    column = table.GetLayerDefn().GetFieldIndex("crossing_id")
    return {feature.GetFID(): feature.GetFieldAsString(column) for feature in _features(table, ["crossing_id"])}


def _find(table: ogr.Layer, ids: Collection[str]) -> list[int]:
    return [feature_id for feature_id, crossing_id in _ids(table).items() if crossing_id in ids]


def _delete(table: ogr.Layer, feature_ids: Sequence[int]) -> None:
    for feature_id in feature_ids:
        succeed(table.DeleteFeature(feature_id))


def _add(dataset: Any, layer: ResultLayer, rows: Sequence[Row]) -> None:
    table = dataset.GetLayerByName(layer.name)
    there = _field_names(table)
    for field in layer.fields:
        if field.name not in there:  # it came with a later release than the study
            add_field(table, field)
    add_rows(table, [field.name for field in layer.fields], rows)
