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

    def __init__(self, message: Text | str, field: str = "") -> None:
        super().__init__(message)
        self.field = field

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else str(self.message)
