"""What every export does around its own writing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from uuid import uuid4

from osgeo import gdal, ogr

from ...calc.crossing.outcome import Outcome
from ...calc.model.errors import DikeCrossError, InputError
from ...calc.model.files import replacing
from ...calc.model.text import Text
from ..ogr_tables import gdal_errors_raised


def checked_suffix(path: Path, known: Sequence[str]) -> str:
    if path.suffix.lower() not in known:
        message = Text("{file} must end in one of these: {suffixes}.", file=str(path), suffixes=tuple(known))
        raise InputError(message)
    return path.suffix.lower()


def require_any(outcomes: Sequence[Outcome]) -> None:
    if not outcomes:
        raise InputError(Text("There are no crossings to export. Check or select some first."))


@contextmanager
def drafting(path: Path, written: list[Path]) -> Iterator[Path]:
    """A path to write to. It and the files written beside it then move into place, and are added to `written`."""
    with replacing(path) as draft:
        try:
            with gdal_errors_raised():
                yield draft
        except RuntimeError as error:
            message = Text(
                "{file} cannot be written ({reason}). Free some space or save elsewhere.",
                file=str(path),
                reason=str(error),
            )
            raise DikeCrossError(message) from error
        drafts = sorted(draft.parent.iterdir(), key=lambda file: (file.suffix.lower() != path.suffix.lower(), file))
        names = [file.name for file in drafts]
    written.extend(map(path.with_name, names))


def write_dataset(driver: str, path: Path, fill: Callable[[Any], None]) -> None:
    """By way of memory: on a full disk several of OGR's drivers cut a file short without a word, and one crashes."""
    folder = f"/vsimem/dikecross-{uuid4().hex}"
    gdal.Mkdir(folder, 0o700)
    try:
        dataset = ogr.GetDriverByName(driver).CreateDataSource(f"{folder}/{path.name}")
        fill(dataset)
        del dataset  # closes it
        for name in gdal.ReadDir(folder):
            path.with_name(name).write_bytes(_content(f"{folder}/{name}"))
    finally:
        gdal.RmdirRecursive(folder)


def _content(name: str) -> bytes:
    file = gdal.VSIFOpenL(name, "rb")
    try:
        return bytes(gdal.VSIFReadL(1, gdal.VSIStatL(name).size, file) or b"")
    finally:
        gdal.VSIFCloseL(file)
