"""XLSX through OGR, which writes every text as a string and never as a formula, but gives no layout."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ...calc.text import Text
from ..fields import Field
from ..ogr_tables import add_rows, create_table
from .writing import write_dataset

_WIDTHS = 12, 70  # in characters
_STYLES = (
    '<?xml version="1.0" encoding="UTF-8"?>'
    '<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    '<fonts count="2"><font><sz val="10"/><name val="Arial"/></font>'
    '<font><b/><sz val="10"/><name val="Arial"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
    '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'
    '<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1">'
    '<alignment vertical="top" wrapText="1"/></xf>'
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" applyAlignment="1">'
    '<alignment vertical="top" wrapText="1"/></xf></cellXfs>'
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
        return [str(column.alias) for column in self.columns]


def write_workbook(path: Path, sheets: Sequence[Worksheet]) -> None:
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
        parts[name] = _laid_out(parts[name].decode(), sheet).encode()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def _laid_out(xml: str, sheet: Worksheet) -> str:
    """Columns that fit, text that wraps, and bold headings that stay in view. Users' text is in another part."""
    columns = "".join(
        f'<col min="{number}" max="{number}" width="{_width(heading, cells)}" customWidth="1"/>'
        for number, (heading, cells) in enumerate(zip(sheet.headings, zip(*sheet.rows)), 1)
    )
    xml = re.sub(r"<cols>.*</cols>", f"{_FROZEN}<cols>{columns}</cols>", xml, flags=re.DOTALL)
    return re.sub(r'<c r="[A-Z]+(\d+)"', lambda cell: f'{cell[0]} s="{1 if cell[1] == "1" else 2}"', xml)


def _width(heading: str, cells: Sequence[Any]) -> int:
    longest = max(len(text) for text in (*heading.split(), *(str(cell) for cell in cells if cell is not None)))
    return min(max(longest + 3, _WIDTHS[0]), _WIDTHS[1])
