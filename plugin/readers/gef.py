"""Soundings and boreholes in the Geotechnical Exchange Format."""

from __future__ import annotations

import math
import re
from collections import defaultdict

import numpy as np

from ...calc.model.decoding import parse_number
from ...calc.model.errors import InputError
from ...calc.model.text import Text
from .files import RD_NEW, is_in_rd_new
from .sounding import Sounding

_DUTCH_DATUM = 31000
_PREDRILLED_DEPTH = 13
# Contractors drop rows without counting again, so a file that ends neatly may be a little short.
_LEAST_SHARE_OF_ROWS = 0.85
_LENGTHS = {"m": 1.0, "meter": 1.0, "meters": 1.0, "cm": 0.01, "mm": 0.001}
_STRESSES = {"mpa": 1.0, "mn/m2": 1.0, "n/mm2": 1.0, "kpa": 0.001, "kn/m2": 0.001}
# By quantity number: our name for the column, and the units that it may have.
_SOUNDING_COLUMNS = {
    1: ("length", _LENGTHS),
    2: ("cone", _STRESSES),
    3: ("friction", _STRESSES),
    4: ("ratio", {"%": 1.0}),
    11: ("depth", _LENGTHS),
}
_BOREHOLE_COLUMNS = {1: ("top", _LENGTHS), 2: ("bottom", _LENGTHS)}
_HEADER_LINE = re.compile(r"#\s*([A-Za-z]+)\s*=(.*)")


def read_gef(text: str, default_id: str) -> Sounding:
    header, body = _split(text)
    sounding = Sounding(header.text("TESTID") or default_id)
    _locate(sounding, header)
    rows = _rows(header, body)
    sounding.notes += _check_complete(header, body, len(rows))
    report = (header.text("REPORTCODE") + header.text("PROCEDURECODE")).upper()
    if "BORE" in report:
        columns = _columns(header, rows, _BOREHOLE_COLUMNS)
        if len(columns) < len(_BOREHOLE_COLUMNS):
            raise InputError(Text("The borehole has no columns for the top and bottom of its layers."))
        codes = ["".join(row[header.column_count :][:1]).strip("'\"") for row in rows]
        sounding.add_borehole(zip(np.abs(columns["top"]).tolist(), np.abs(columns["bottom"]).tolist(), codes))
    elif "DISS" in report:
        raise InputError(Text("This is a dissipation test, not a sounding or borehole."))
    else:
        sounding.add_cone_test(_columns(header, rows, _SOUNDING_COLUMNS), _predrilled_m(header))
    return sounding


class _Header:
    def __init__(self) -> None:
        self.lines: dict[str, list[str]] = defaultdict(list)

    def text(self, keyword: str) -> str:
        return self.lines[keyword][-1] if self.lines[keyword] else ""

    def entries(self, keyword: str, least_values: int) -> list[list[str]]:
        """The values of each line with this keyword that has enough of them."""
        return [values for values in map(_values, self.lines[keyword]) if len(values) >= least_values]

    @property
    def column_count(self) -> int:
        entries = self.entries("COLUMN", 1)
        return int(_header_number("COLUMN", entries[-1][0])) if entries else len(self.lines["COLUMNINFO"])


def _values(line: str) -> list[str]:
    # In "31000, -0,82" and "31000; -0,82" the second comma is a decimal mark.
    has_decimal_commas = re.match(r"[0-9]+\s*(;|,\s)", line) and not re.search(r"[0-9]\.[0-9]", line)
    separator = r";|,(?![0-9])|(?<![0-9])," if has_decimal_commas else "[,;]"
    return [value.strip() for value in re.split(separator, line.rstrip(",; "))]


def _header_number(keyword: str, text: str) -> float:
    try:
        return parse_number(text, lone_mark_is_decimal=True)
    except InputError as error:
        raise InputError(Text("Header line #{keyword}: {reason}", keyword=keyword, reason=error.message)) from error


def _unclear_commas(keyword: str) -> InputError:
    return InputError(
        Text("In header line #{keyword}, a comma may be a decimal mark. Write a decimal point.", keyword=keyword)
    )


def _split(text: str) -> tuple[_Header, str]:
    header = _Header()
    lines = re.split(r"\r\n|\r|\n", text.rstrip("\x1a\0"))
    for index, line in enumerate(map(_unquoted, lines)):
        if re.match(r"#\s*EOH\b", line, re.IGNORECASE):
            return header, "\n".join(map(_unquoted, lines[index + 1 :]))
        if match := _HEADER_LINE.match(line):
            header.lines[match[1].upper()].append(match[2].strip())
    if header.lines:
        raise InputError(Text("The GEF file is cut off: its header has no end (#EOH)."))
    raise InputError(Text("This is neither a GEF file nor XML from the BRO."))


def _unquoted(line: str) -> str:
    """A spreadsheet puts quotes round a line that has commas."""
    bare = line.strip()
    if bare.startswith('"#') or (bare.startswith('"') and bare.count('"') == 2 and bare.endswith('"')):
        return bare.strip('"').replace('""', '"')
    return bare


def _locate(sounding: Sounding, header: _Header) -> None:
    for values in header.entries("XYID", 3):
        try:
            system, x, y = (_header_number("XYID", value) for value in values[:3])
        except InputError:
            continue  # A point without a position is reported as such.
        sounding.place(str(RD_NEW if system == _DUTCH_DATUM else int(system)), x, y)
        if sounding.position is None and is_in_rd_new(x, y) and x > 0:
            sounding.place(str(RD_NEW), x, y)
            note = Text(
                "#XYID has the coordinate system {code}. Its coordinates fit RD New, so that is taken.", code=values[0]
            )
            sounding.notes.append(note)
    for system_code, level, *accuracy in header.entries("ZID", 2):
        if system_code != str(_DUTCH_DATUM) or level in ("", "-"):
            continue
        if accuracy and level.lstrip("+-").isdigit() and accuracy[0].isdigit() and accuracy[0].strip("0"):
            raise _unclear_commas("ZID")
        sounding.set_ground_level(_header_number("ZID", level))


def _predrilled_m(header: _Header) -> float:
    for number, value, *rest in header.entries("MEASUREMENTVAR", 2):
        if number == str(_PREDRILLED_DEPTH) and value not in ("", "-"):
            unit = rest[0].lower() if rest else ""
            if unit.isdigit():
                raise _unclear_commas("MEASUREMENTVAR")
            return abs(_header_number("MEASUREMENTVAR", value)) * _LENGTHS.get(unit, 1)
    return 0


def _rows(header: _Header, body: str) -> list[list[str]]:
    column_mark, record_mark = header.text("COLUMNSEPARATOR")[:1], header.text("RECORDSEPARATOR")[:1]
    # A remark in quotes may hold either separator.
    blanked = {ord(mark): " " for mark in column_mark + record_mark}
    body = re.sub(r"'[^'\n]*'(?![A-Za-z])", lambda remark: remark[0].translate(blanked), body)
    records = body.split(record_mark if record_mark and record_mark in body else "\n")
    cells = (record.strip().split(column_mark or None) for record in records)
    rows = [[cell.strip() for cell in row] for row in cells if "".join(row).strip()]

    count = header.column_count
    for number, row in enumerate(rows, 1):
        if len(row) < count or (len(row) > count and re.fullmatch("[-+0-9.,eE]*[0-9]", row[count])):
            raise InputError(
                Text(
                    "Data row {number} does not have the {count} columns of the header. "
                    "The file is cut off, or #COLUMNSEPARATOR is wrong.",
                    number=number,
                    count=count,
                )
            )
    return rows


def _check_complete(header: _Header, body: str, row_count: int) -> list[Text]:
    record_mark = header.text("RECORDSEPARATOR")[:1]
    declared = header.text("LASTSCAN")
    expected = int(_header_number("LASTSCAN", _values(declared)[0])) if declared else 0
    has_record_marks = bool(record_mark) and record_mark in body
    last_row_is_closed = not has_record_marks or body.rstrip().endswith(record_mark)
    if not last_row_is_closed and body.count(record_mark) == body.strip().count("\n"):
        raise InputError(Text("The GEF file is cut off: its last row does not end in '{mark}'.", mark=record_mark))
    if row_count >= expected:
        return []
    if row_count < _LEAST_SHARE_OF_ROWS * expected or not last_row_is_closed:
        raise InputError(
            Text(
                "The GEF file is cut off: it has {found} rows, and #LASTSCAN says {expected}.",
                found=row_count,
                expected=expected,
            )
        )
    return [
        Text(
            "The file has {found} rows, and #LASTSCAN says {expected}: its end may be cut off.",
            found=row_count,
            expected=expected,
        )
    ]


def _columns(
    header: _Header, rows: list[list[str]], wanted: dict[int, tuple[str, dict[str, float]]]
) -> dict[str, np.ndarray]:
    voids = {
        values[0]: _header_number("COLUMNVOID", ",".join(values[1:])) for values in header.entries("COLUMNVOID", 2)
    }
    columns = {}
    for line in header.lines["COLUMNINFO"]:
        # The unit and the name are free text, so only the first and the last value are sure.
        values = [value.strip() for value in re.split("[,;]", line.rstrip(",; "))]
        quantity = int(values[-1]) if len(values) >= 4 and re.fullmatch("[0-9]{1,4}", values[-1]) else 0
        if quantity not in wanted or wanted[quantity][0] in columns:
            continue
        name, units = wanted[quantity]
        index = int(_header_number("COLUMNINFO", values[0])) - 1
        unit = re.split(r"[\s(]", values[1].lower().replace("²", "2").strip("[]"))[0]
        if name == "ratio" and unit not in units:
            continue  # It only stands in for a void friction.
        if unit not in units or not 0 <= index < header.column_count:
            raise InputError(Text("The column or unit in '#COLUMNINFO= {line}' is not known.", line=line[:80]))
        readings = np.array([_cell(number, row[index]) for number, row in enumerate(rows, 1)])
        columns[name] = np.where(readings == voids.get(values[0], math.nan), np.nan, readings) * units[unit]
    return columns


def _cell(row_number: int, text: str) -> float:
    if text.lower() in ("", "nan"):
        return math.nan
    try:
        return parse_number(text, lone_mark_is_decimal=True)
    except InputError as error:
        raise InputError(Text("Data row {number}: {reason}", number=row_number, reason=error.message)) from error
