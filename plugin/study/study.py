"""Reading and writing a study. Every change is one transaction, so a failed write leaves the study as it was."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsVectorLayer

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.outcome import assess_crossings
from ...calc.crossing.record import crossing_from_json
from ...calc.crossing.rule_file import rules_from_json, rules_to_json
from ...calc.crossing.rules import Rule
from ...calc.model.errors import DikeCrossError, InputError
from ...calc.model.files import replacing
from ...calc.model.outlook import Outlook
from ...calc.model.text import Text
from ...calc.model.verdict import Verdict
from ...calc.model.version import VERSION
from ..fields import Field
from ..ogr_tables import (
    add_rows,
    gdal_errors_raised,
    refuse_if_open,
    succeed,
)
from ..results.alongside_layers import SAVED_PARALLEL
from ..results.layers import (
    CRATERS,
    CROSSINGS,
    DRAWN_DIKES,
    DRAWN_LAYERS,
    DRAWN_PIPES,
    ENVELOPES,
    WALLS,
    ZONES,
    ResultLayer,
)
from ..results.tables import Row, Tables, WallNeed, wall_rows
from .styles import store_styles, style_qml
from .tables import add, delete, features, find, ids_by_feature, set_values, table_of
from .upgrade import keep_copy, upgrade_remarks
from .walls import touched_by

STUDY_FORMAT = 2
STUDY_LAYERS = (
    CROSSINGS,
    WALLS,
    *DRAWN_LAYERS,
    SAVED_PARALLEL,
    CRATERS,
    ZONES,
    ENVELOPES,
)  # from the top of the map down
_OF_FORMAT_1 = (CROSSINGS, WALLS, CRATERS, ZONES)
_VERDICTS = {verdict.value: verdict for verdict in Verdict}
_ABOUT = "dikecross_study"
_ABOUT_FIELDS = (
    Field("format", int, Text("Format")),
    Field("created_by", str, Text("Made by")),
    Field("rules", str, Text("Rules")),
    Field("extended", bool, Text("Extended calculation")),
)


@dataclass(frozen=True)
class StudySettings:
    rules: tuple[Rule, ...] = ()
    extended: bool = False  # that calculation is used where the simplified one ends


@dataclass(frozen=True)
class ParallelChanges:
    """By feature id."""

    added: Sequence[Row] = ()
    updated: Mapping[int, Mapping[str, Any]] = field(default_factory=dict)
    removed: Sequence[int] = ()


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
            self.format = formats[0]
            for layer in self.tables:
                if dataset.GetLayerByName(layer.name) is None:
                    message = Text("The study {file} has lost its table {table}.", file=str(path), table=layer.name)
                    raise InputError(message)
            reference = dataset.GetLayerByName(CROSSINGS.name).GetSpatialRef()
            self.crs = QgsCoordinateReferenceSystem(f"EPSG:{reference and reference.GetAuthorityCode(None)}")
            if not self.crs.isValid():
                raise InputError(Text("The study {file} has lost its coordinate system.", file=str(path)))

    @property
    def tables(self) -> tuple[ResultLayer, ...]:
        return STUDY_LAYERS if self.format > 1 else _OF_FORMAT_1

    @classmethod
    def create(
        cls,
        path: Path | str,
        crs: QgsCoordinateReferenceSystem,
        tables: Tables | None = None,
        styles: Mapping[str, str] | None = None,
        settings: StudySettings | None = None,
        parallel: Sequence[Row] = (),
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
                for layer in STUDY_LAYERS:
                    add(dataset, layer, parallel if layer is SAVED_PARALLEL else getattr(tables, layer.name), crs)
                _write_about(dataset, settings or StudySettings())
                store_styles(dataset, styles)
                succeed(dataset.CommitTransaction())
            finally:
                dataset = None  # closes the file
        return cls(path)

    def layers(self) -> list[QgsVectorLayer]:
        """From the top of the map down, styled in the current language."""
        layers, options = [], QgsVectorLayer.LayerOptions()
        options.loadDefaultStyle = False  # the one in the file is for those who open it without DikeCross
        for result in self.tables:
            layers.append(QgsVectorLayer(f"{self.path}|layername={result.name}", str(result.title), "ogr", options))
            result.dress(layers[-1])
        return layers

    def rows(self, names: Sequence[str], ids: Collection[str] | None = None) -> list[dict[str, Any]]:
        """These fields of every crossing, or of those with these ids. A field that an older study lacks is None."""
        with self._reading() as dataset:
            table = dataset.GetLayerByName(CROSSINGS.name)
            found = features(table, names) if ids is None else map(table.GetFeature, find(table, ids))
            columns = [(name, table.GetLayerDefn().GetFieldIndex(name)) for name in names]
            return [{name: feature.GetField(at) if at >= 0 else None for name, at in columns} for feature in found]

    def parallel_rows(self, names: Sequence[str]) -> dict[int, dict[str, Any]]:
        """These fields of every stretch, by its feature id."""
        if SAVED_PARALLEL not in self.tables:
            return {}
        with self._reading() as dataset:
            found = features(dataset.GetLayerByName(SAVED_PARALLEL.name), names)
            return {feature.GetFID(): {name: feature.GetField(name) for name in names} for feature in found}

    def drawn_dikes(self) -> dict[str, QgsGeometry]:
        """By name."""
        if DRAWN_DIKES not in self.tables:
            return {}
        with self._reading() as dataset:
            table = dataset.GetLayerByName(DRAWN_DIKES.name)
            return {each.GetField("dike_id"): QgsGeometry.fromWkt(each.geometry().ExportToIsoWkt()) for each in table}

    def settings(self) -> StudySettings:
        with self._reading() as dataset:
            about = dataset.GetLayerByName(_ABOUT).GetNextFeature().items()
        try:
            return StudySettings(
                rules_from_json(about["rules"]) if about.get("rules") else (), bool(about.get("extended"))
            )
        except InputError as error:
            raise InputError(error.message, error.field, str(self.path)) from None

    def crossings(
        self, ids: Collection[str] | None = None, on_damage: Callable[[InputError], None] | None = None
    ) -> list[Crossing]:
        """As they were saved, with the verdict of that time: all, or those with these ids.

        One that is damaged raises an InputError, unless `on_damage` takes it. Its `field` is the crossing's id.
        """
        crossings = []
        for row in self.rows(("crossing_id", "record", "verdict", "earlier_verdict"), ids):
            try:
                earlier = _VERDICTS.get(row["earlier_verdict"] or row["verdict"])
                crossings.append(replace(self._crossing(row), earlier_verdict=earlier))
            except InputError as error:
                if on_damage is None:
                    raise
                on_damage(error)
        return crossings

    def save(
        self,
        tables: Tables,
        remove: Collection[str] = (),
        settings: StudySettings | None = None,
        parallel: ParallelChanges | None = None,
    ) -> None:
        """Add crossings, or update those with the same id; `remove` others. The walls follow."""
        present = Study(self.path)  # the file may have been replaced since it was opened
        _check_crs(tables, present.crs)
        present.upgrade()
        self.format = present.format
        with self._writing() as dataset:
            self._put(dataset, tables, remove)
            if settings is not None:
                _write_about(dataset, settings)
            if parallel is not None:
                table = dataset.GetLayerByName(SAVED_PARALLEL.name)
                delete(table, parallel.removed)
                set_values(table, parallel.updated)
                add(dataset, SAVED_PARALLEL, parallel.added, self.crs)

    def upgrade(self, styles: Mapping[str, str] | None = None) -> list[Text]:
        """Assesses a study of an earlier format afresh, and keeps a copy of it. Gives what to tell the user."""
        if self.format == STUDY_FORMAT:
            return []
        damaged: list[InputError] = []
        outcomes = assess_crossings(self.crossings(on_damage=damaged.append))
        tables, copy = Tables.of(outcomes), keep_copy(self.path, self.format)
        try:
            with self._writing() as dataset:
                for layer in STUDY_LAYERS:
                    add(dataset, layer, (), self.crs)
                for error in damaged:
                    _mark_damaged(dataset, error)
                self._put(dataset, tables, ())
                _write_about(dataset, StudySettings())
                store_styles(dataset, styles or {})
        except DikeCrossError:
            copy.unlink()
            raise
        self.format = STUDY_FORMAT
        unread = (Text("{name}: {reason}", name=error.field, reason=error.message) for error in damaged)
        return [*upgrade_remarks(copy, outcomes), *unread]

    def _put(self, dataset: Any, tables: Tables, remove: Collection[str]) -> None:
        needs = {need.crossing_id: need for need in tables.wall_needs}
        gone = {*needs, *remove}
        crossings, walls = (dataset.GetLayerByName(layer.name) for layer in (CROSSINGS, WALLS))
        known = ids_by_feature(crossings)
        old_walls, neighbours = touched_by(walls, crossings, known, gone, needs.values())
        for feature_id, crossing_id in known.items():
            if crossing_id in neighbours and crossing_id not in gone:
                feature = crossings.GetFeature(feature_id)
                try:
                    needs[crossing_id] = self._wall_need(feature)
                except InputError:
                    if feature.GetField("wall_length_m") and feature.GetField("verdict") != Verdict.NOT_ASSESSED:
                        raise  # its wall would vanish
        delete(walls, old_walls)
        add(dataset, WALLS, list(wall_rows(list(needs.values()))), self.crs)
        for layer in (CROSSINGS, ZONES, CRATERS, ENVELOPES, DRAWN_PIPES):
            table = dataset.GetLayerByName(layer.name)
            delete(table, find(table, gone))
            add(dataset, layer, getattr(tables, layer.name), self.crs)
        dikes = dataset.GetLayerByName(DRAWN_DIKES.name)
        if drawn := {each.GetFID(): each.GetField("dike_id") for each in features(dikes, ["dike_id"])}:
            crossed = {each.GetField("dike_id") for each in features(crossings, ["dike_id"])}  # it goes with the last
            delete(dikes, [key for key, name in drawn.items() if name in tables.dikes_by_name or name not in crossed])
        add(dataset, DRAWN_DIKES, tables.drawn_dikes, self.crs)

    def _wall_need(self, feature: Any) -> WallNeed:
        """Only a wall needs the dike line, which takes long to read."""
        length_m, place = feature.GetField("wall_length_m"), feature.GetGeometryRef()
        if length_m or place is None:
            return WallNeed.of(self._crossing(feature), length_m)
        crossing_id, pipe_id, dike_id = map(feature.GetFieldAsString, ("crossing_id", "pipe_id", "dike_id"))
        return WallNeed.for_no_wall(crossing_id, pipe_id, dike_id, place.GetPoint_2D())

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
    return {layer.name: style_qml(layer.in_memory(crs)) for layer in STUDY_LAYERS}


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


def _write_about(dataset: Any, settings: StudySettings) -> None:
    about = table_of(dataset, _ABOUT, _ABOUT_FIELDS)
    delete(about, [feature.GetFID() for feature in features(about, ())])
    values = (STUDY_FORMAT, f"DikeCross {VERSION}", rules_to_json(settings.rules), settings.extended)
    add_rows(about, [each.name for each in _ABOUT_FIELDS], [(None, values)])


def _mark_damaged(dataset: Any, error: InputError) -> None:
    """It cannot be assessed afresh, so its old verdict no longer stands."""
    reason = str(error.message)
    for layer, words in ((CROSSINGS, {"summary": reason, "reason": reason}), (ZONES, {})):
        table = dataset.GetLayerByName(layer.name)
        values = {"verdict": Verdict.NOT_ASSESSED.value, "outlook": Outlook.ASK.value, **words}
        set_values(table, dict.fromkeys(find(table, {error.field}), values))
