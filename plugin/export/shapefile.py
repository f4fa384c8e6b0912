"""Shapefiles: names of ten letters, and text of 254 bytes with the rest in a file beside it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...calc.model.text import tr
from ..ogr_tables import add_rows, create_table, ogr_geometry_type
from .dutch_csv import write_csv
from .features import Features
from .writing import write_dataset

_MOST_BYTES = 254
_FULL_TEXT = ".text.csv"
_CUT_MARK = f"… [*{_FULL_TEXT}]"
_NAMING = ("name", "naam", "pipe_id", "leiding_id")
_OTHER_PARTS = (".qix", ".sbn", ".sbx", ".qpj", _FULL_TEXT)


def write_shapefile(path: Path, features: Features, crs: QgsCoordinateReferenceSystem) -> None:
    fields = [field._replace(name=field.short or field.name) for field in features.layer.fields]
    rows, full_texts = [], []
    for number, (geometry, values) in enumerate(features.records()):
        fitting = [_fitting(value) if isinstance(value, str) else value for value in values.values()]
        rows.append((geometry, fitting))
        for field, value, kept in zip(fields, values.values(), fitting):
            if isinstance(value, str) and kept != value:
                full_texts.append((number, next(filter(None, map(values.get, _NAMING)), None), field.name, value))

    def fill(dataset: Any) -> None:
        geometry_type = ogr_geometry_type(features.layer.geometry_type)
        # The driver widens a text field as far as its values need.
        table = create_table(dataset, path.stem, fields, geometry_type, crs, ["ENCODING=UTF-8"])
        add_rows(table, [field.name for field in fields], rows)

    write_dataset("ESRI Shapefile", path, fill)
    if full_texts:
        write_csv(path.with_suffix(_FULL_TEXT), ("FID", tr("Name"), tr("Field"), tr("Full text")), full_texts)


def _fitting(text: str) -> str:
    if len(text.encode()) <= _MOST_BYTES:
        return text
    return text.encode()[: _MOST_BYTES - len(_CUT_MARK.encode())].decode(errors="ignore") + _CUT_MARK


def remove_stale_parts(written: Sequence[Path]) -> None:
    """The spatial index of an earlier shapefile would hide features of the new one."""
    for shapefile in (path for path in written if path.suffix == ".shp"):
        for part in set(map(shapefile.with_suffix, _OTHER_PARTS)) - set(written):
            with suppress(OSError):  # mostly because there is none
                part.unlink()
