"""What the readers share: errors that name their file, and the extent of RD New."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...calc.model.errors import InputError
from ...calc.model.text import Text

RD_NEW = 28992


@contextmanager
def naming_file(name: str) -> Iterator[None]:
    """Put the file's name in front of whatever goes wrong in reading it."""
    try:
        yield
    except InputError as error:
        raise InputError(Text("{file}: {reason}", file=name, reason=error.message)) from error
    except OSError as error:
        raise InputError(Text("{file} cannot be read: {reason}.", file=name, reason=error.strerror or error)) from error


def is_in_rd_new(x: float, y: float) -> bool:
    """Whether a point lies in or near the Netherlands, its part of the North Sea included."""
    return -100_000 < x < 300_000 < y < 900_000
