"""A CSV file as rows of text."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from ..model.decoding import decode_text
from ..model.errors import InputError
from ..model.text import Text


def read_csv(path: str | PathLike[str]) -> list[dict[str, str | None]]:
    """With commas, semicolons or tabs, in any encoding that a spreadsheet writes."""
    try:
        return _csv_rows(decode_text(Path(path).read_bytes()))
    except OSError as error:
        raise InputError(Text("{file} cannot be read: {reason}.", file=str(path), reason=error.strerror)) from None
    except csv.Error as error:
        raise InputError(Text("This is not a CSV table ({reason}).", reason=str(error)), file=str(path)) from None
    except InputError as error:
        raise InputError(error.message, error.field, str(path)) from None


def _csv_rows(text: str) -> list[dict[str, str | None]]:
    start = text[:4096]
    delimiter = (
        start[4]
        if start.lower().startswith("sep=") and len(start) > 4
        else max(";\t,|", key=lambda mark: _usual_count(start, mark))
    )
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    lines = [(reader.line_num, [cell.strip() for cell in line]) for line in reader]
    lines = [(number, line) for number, line in lines if any(line)]
    # A title above the header, and Excel's `sep=` line, fill one cell at most.
    first = next((index for index, (_, line) in enumerate(lines) if sum(map(bool, line)) > 1), None)
    if first is None or first == len(lines) - 1:
        raise InputError(Text("The table needs a header, and a row for each pipe."))
    names = lines[first][1]
    refuse_repeats([name for name in names if name])
    rows = []
    for number, line in lines[first + 1 :]:
        if any(line[len(names) :]):
            raise InputError(Text("Line {line} has more cells than the header. Quote a decimal comma.", line=number))
        rows.append({name: cell or None for name, cell in zip(names, line + [""] * len(names)) if name})
    return rows


def _usual_count(text: str, mark: str) -> int:
    """In most lines. The mark that parts the cells is in the header too, which a decimal comma is not."""
    counts = sorted(line.count(mark) for line in text.splitlines()[:20] if line.strip())
    return counts[len(counts) // 2 - 1] if len(counts) > 1 else 0


def refuse_repeats(names: Sequence[str]) -> None:
    for name in names:
        if names.count(name) > 1:
            raise InputError(Text("This column is given more than once. Keep one."), name)
