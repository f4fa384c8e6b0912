"""XLSX through OGR, which writes every text as a string and never as a formula, but gives no layout."""

from __future__ import annotations

import re
import textwrap
import zipfile
from collections.abc import Sequence
from functools import reduce
from pathlib import Path
from typing import Any, NamedTuple

from ...calc.model.text import Text
from ..fields import Field
from ..ogr_tables import add_rows, create_table
from .writing import write_dataset

_LEAST_WIDTH, _PADDING = 11, 4  # in characters
_LINE_PT, _MOST_LINES = 13, 30
# Formats 1 to 4: text, a number, and the bold heading of each.
_FORMATS = "".join(
    f'<xf numFmtId="0" fontId="{bold}" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1">'
    f'<alignment horizontal="{side}" vertical="top" wrapText="1" indent="1"/></xf>'
    for bold in (0, 1)
    for side in ("left", "right")
)
_STYLES = (
    '<?xml version="1.0" encoding="UTF-8"?>'
    '<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    '<fonts count="2"><font><sz val="10"/><name val="Arial"/></font>'
    '<font><b/><sz val="10"/><name val="Arial"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
    '<cellXfs count="5"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'
    f"{_FORMATS}</cellXfs>"
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)
_FROZEN = (
    '<sheetViews><sheetView workbookViewId="0">'
    '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>'
    "</sheetView></sheetViews>"
)


class Worksheet(NamedTuple):
    title: Text
    columns: Sequence[Field]  # their aliases are the headings
    rows: Sequence[Sequence[Any]]

    @property
    def headings(self) -> list[str]:
        """Two that read alike would share one column, so the second gets its field's name as well."""
        headings: dict[str, str] = {}
        for column in self.columns:
            heading = str(column.alias)
            heading = f"{heading} ({column.name})" if heading.lower() in headings else heading
            headings[heading.lower()] = heading
        return list(headings.values())


def write_workbook(path: Path, sheets: Sequence[Worksheet], most_letters: int = 80) -> None:
    filled = [sheet for sheet in sheets if sheet.rows]

    def fill(dataset: Any) -> None:
        for sheet in filled:
            fields = [column._replace(name=heading) for column, heading in zip(sheet.columns, sheet.headings)]
            table = create_table(dataset, str(sheet.title), fields)
            add_rows(table, sheet.headings, [(None, row) for row in sheet.rows])

    write_dataset("XLSX", path, fill)
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts["xl/styles.xml"] = _STYLES.encode()
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(
        b"<sheets>", b"<bookViews><workbookView/></bookViews><sheets>"
    )
    for number, sheet in enumerate(filled, 1):
        name = f"xl/worksheets/sheet{number}.xml"
        parts[name] = _laid_out(parts[name].decode(), sheet, most_letters).encode()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def _laid_out(xml: str, sheet: Worksheet, most_letters: int) -> str:
    """Columns that fit, text that wraps, and bold headings that stay in view. Users' text is in another part."""
    widths = [min(_width(heading, cells), most_letters) for heading, cells in zip(sheet.headings, zip(*sheet.rows))]
    heights = [_height_pt(row, widths) for row in (sheet.headings, *sheet.rows)]
    columns = "".join(
        f'<col min="{number}" max="{number}" width="{width + _PADDING}" customWidth="1"/>'
        for number, width in enumerate(widths, 1)
    )

    def formatted(cell: re.Match[str]) -> str:
        column = reduce(lambda number, letter: 26 * number + ord(letter) - ord("A") + 1, cell[1], 0) - 1
        is_number, is_heading = sheet.columns[column].kind is not str, cell[2] == "1"
        return f'{cell[0]} s="{1 + is_number + 2 * is_heading}"'

    xml = re.sub(r"<cols>.*</cols>", f"{_FROZEN}<cols>{columns}</cols>", xml, flags=re.DOTALL)
    xml = re.sub(r'<row r="(\d+)"', lambda row: f'{row[0]} ht="{heights[int(row[1]) - 1]}" customHeight="1"', xml)
    return re.sub(r'<c r="([A-Z]+)(\d+)"', formatted, xml)


def _height_pt(row: Sequence[Any], widths: Sequence[int]) -> int:
    """Not every program fits a row to its wrapped text on opening."""
    long = [(cell, width) for cell, width in zip(row, widths) if isinstance(cell, str) and len(cell) > width]
    return 2 + _LINE_PT * min(max([1, *(len(textwrap.wrap(cell, width)) for cell, width in long)]), _MOST_LINES)


def _width(heading: str, cells: Sequence[Any]) -> int:
    longest = max(len(text) for text in (*heading.split(), *(str(cell) for cell in cells if cell is not None)))
    return max(longest, _LEAST_WIDTH)
