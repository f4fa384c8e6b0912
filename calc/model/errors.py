"""The errors that DikeCross raises on purpose."""

from __future__ import annotations

from .text import Text


class DikeCrossError(Exception):
    """Something the user can put right. The message says what is wrong and what to do."""

    def __init__(self, message: Text | str) -> None:
        super().__init__(message)
        self.message = message


class InputError(DikeCrossError, ValueError):
    """A value or file that cannot be used. `field` is the input's path, such as `pipe.wall_mm`."""

    def __init__(self, message: Text | str, field: str = "", file: str = "") -> None:
        super().__init__(message)
        self.field = field
        self.file = file

    def __str__(self) -> str:
        return ": ".join(part for part in (self.file, self.field, str(self.message)) if part)
