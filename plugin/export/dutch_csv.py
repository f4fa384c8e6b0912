"""CSV as a Dutch Excel reads it: UTF-8 with a byte order mark, semicolons and decimal commas."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

# What a spreadsheet may take for a formula, a number, a date or a truth value.
_NOT_PLAIN_TEXT = re.compile(
    r"\s*(?:[=+\-@\d.,(€$#]"
    r"|(?:waar|onwaar|true|false)\s*$"
    r"|(?:jan|feb|m[ar]|apr|mei|ju[nl]|aug|sep|o[ck]t|nov|dec)[a-z]*[-/. ]*\d[-/. \d]*$)",
    re.IGNORECASE,
)
_SHOWN_AS_WRITTEN = re.compile(r"[1-9][0-9]{0,10}")


def write_csv(path: Path, headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        # Readers guess the separator from the first line, so its commas go in quotes.
        csv.writer(file, delimiter=";", quoting=csv.QUOTE_ALL).writerow(headings)
        csv.writer(file, delimiter=";").writerows([_cell(value) for value in row] for row in rows)


def _cell(value: Any) -> Any:
    """A leading tab keeps text as it is, and unlike an apostrophe does not show."""
    if isinstance(value, float):
        return f"{value:.12G}".replace(".", ",")
    if isinstance(value, str) and _NOT_PLAIN_TEXT.match(value) and not _SHOWN_AS_WRITTEN.fullmatch(value):
        return "\t" + value
    return value
