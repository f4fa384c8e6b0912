"""Rows that wait on disk until a run is complete, so that neither memory nor a half-written output holds them."""

from __future__ import annotations

import pickle  # nosec B403
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from tempfile import TemporaryFile
from typing import IO

from ...calc.model.errors import DikeCrossError
from ...calc.model.text import Text
from ..geometry import from_wkb
from .tables import Row


class Spool:
    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._batches = file, 0

    def take(self, rows: list[Row]) -> None:
        """Empties the list."""
        with _with_advice():
            pickle.dump([(row.geometry.asWkb().data(), row.attributes) for row in rows], self._file)
            self._file.flush()
        self._batches += 1
        rows.clear()

    def __iter__(self) -> Iterator[Row]:
        self._file.seek(0)
        for _ in range(self._batches):
            for wkb, attributes in pickle.load(self._file):  # nosec B301 (only this run can have written it)
                yield Row(from_wkb(wkb), attributes)


@contextmanager
def spooling() -> Iterator[Spool]:
    with _with_advice():
        file = TemporaryFile()  # noqa: SIM115
    try:
        yield Spool(file)
    finally:
        with suppress(OSError):  # on a full disk, closing fails on what is still in its buffer
            file.close()


@contextmanager
def _with_advice() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = Text(
            "The temporary folder cannot hold the results: {reason}. Free some space.", reason=error.strerror
        )
        raise DikeCrossError(message) from error
