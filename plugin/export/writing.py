"""What every export does around its own writing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import ogr

from ...calc.errors import DikeCrossError, InputError
from ...calc.files import replacing
from ...calc.site.outcome import Outcome
from ...calc.text import Text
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
        names = sorted((file.name for file in draft.parent.iterdir()), key=lambda name: (name != path.name, name))
        # Windows locks a file that is open elsewhere. Finding that out halfway would leave old and new parts mixed.
        for target in map(path.with_name, names):
            if target.exists():
                target.open("r+b").close()
    written.extend(map(path.with_name, names))


def write_dataset(driver: str, path: Path, fill: Callable[[Any], None]) -> None:
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    try:
        fill(dataset)
    finally:
        if dataset is not None:
            dataset.Destroy()  # now, also where a traceback still holds it: Windows cannot move an open file
