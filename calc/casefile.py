"""Case files: one case as JSON."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar

from .case import Case
from .engine import assess
from .model.case import BaseCase
from .model.decoding import decode_text
from .model.errors import InputError
from .model.files import replacing
from .model.text import Text

_Read = TypeVar("_Read")


def load_case(path: str | PathLike[str]) -> Case:
    """Read a case file. An InputError names the file and, where there is one, the field."""
    return read_json_file(path, case_from_json)


def read_json_file(path: str | PathLike[str], from_json: Callable[[str], _Read]) -> _Read:
    try:
        return from_json(decode_text(Path(path).read_bytes()))
    except OSError as error:
        message = Text("{file} cannot be read: {reason}.", file=str(path), reason=error.strerror)
        raise InputError(message) from None
    except InputError as error:
        raise InputError(error.message, error.field, file=str(path)) from None


def save_case(case: BaseCase, path: str | PathLike[str]) -> None:
    """Write a case file with every value, its origin and the verdict. A failed write leaves an earlier file whole."""
    data = {**case.to_dict(), "verdict": assess(case).verdict.value}
    with replacing(Path(path)) as draft:
        draft.write_text(json.dumps(data, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")


def case_from_json(text: str) -> Case:
    return Case.from_dict(parse_json(text))


def parse_json(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            Text(
                "This is not valid JSON at line {line}, column {column} ({reason}). "
                "A number takes a decimal point, or quotes around a decimal comma.",
                line=error.lineno,
                column=error.colno,
                reason=error.msg,
            )
        ) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError(Text("This JSON is too deeply nested or holds too long a number to be a case.")) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, count in Counter(key for key, _ in pairs).items():
        if count > 1:
            raise InputError(Text("This key is given more than once. Keep one."), key)
    return dict(pairs)
