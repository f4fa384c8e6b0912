"""The codes and words of a pipe layer that are not recognised, each with a choice of what it means."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...calc.catalogue.inputs.lay_out import LAY_OUT, LAY_OUT_INPUTS
from ...calc.catalogue.inputs.pipe import INSTALLATION_METHOD, MATERIAL, MEDIUM_KIND, RESTRAINED, SHAPE, USE
from ...calc.engine import schema_of
from ...calc.model.text import tr
from ...calc.reading.attributes import PIPE_FIELDS, Column
from ...calc.reading.attributes.codes import Meanings, code_of
from ...calc.reading.attributes.fields import is_blank, shown
from ...calc.reading.attributes.pipes import read_cell
from ..form.values import options_of
from ..widgets import ComboBox, column, label, muted

CHOICE_PATHS = {
    "material": MATERIAL,
    "medium": MEDIUM_KIND,
    "restrained": RESTRAINED,
    "installation": INSTALLATION_METHOD,
    "lay_out": LAY_OUT,
    "use": USE,
    "shape": SHAPE,
}
_LISTED_AT_MOST = 40  # of one field


def choices_of(name: str) -> Mapping[Any, Any]:
    inputs = {**{declared.path: declared for declared in LAY_OUT_INPUTS}, **schema_of("open_trench").inputs}
    return options_of(inputs[CHOICE_PATHS[name]])


class CodeTable(QWidget):
    changed = pyqtSignal()

    def __init__(self, meanings: Meanings) -> None:
        super().__init__()
        self.meanings = {field: dict(codes) for field, codes in meanings.items()}
        self.boxes: dict[tuple[str, str], ComboBox] = {}
        self._rows = QWidget()
        note = tr("Say once what a code or word in the pipe layer means. The project remembers it.")
        self.setLayout(column(label(note, colour=muted()), self._rows))

    def show_codes(self, mapping: Mapping[str, Column], cells: Mapping[str, Sequence[Any]]) -> None:
        grid, self.boxes = QGridLayout(), {}
        for name, field, cell in self._open_codes(mapping, cells):
            box = self.boxes[field, code_of(cell)] = ComboBox()
            box.addItem(tr("Not known"), "")
            for value, text in choices_of(name).items():
                box.addItem(str(text), str(value))
            box.choose(self.meanings.get(field, {}).get(code_of(cell), ""))
            box.activated.connect(partial(self._chosen, field, code_of(cell)))
            parts = label(str(PIPE_FIELDS[name].label)), label(f"{field} = {shown(cell)}"), box
            for place, part in enumerate(parts):
                grid.addWidget(part, len(self.boxes), place)
                grid.setColumnStretch(place, 1)
        if not self.boxes:
            grid.addWidget(label(tr("All codes and words in the chosen fields are recognised.")))
        grid.setContentsMargins(0, 0, 0, 0)
        old, self._rows = self._rows, QWidget()
        self._rows.setLayout(grid)
        self.layout().replaceWidget(old, self._rows)
        old.hide()
        old.deleteLater()

    def _open_codes(
        self, mapping: Mapping[str, Column], cells: Mapping[str, Sequence[Any]]
    ) -> Iterator[tuple[str, str, Any]]:
        for name, first in mapping.items():
            for each in (first, *first.others):
                distinct = {code_of(cell): cell for cell in cells[each.field] if not is_blank(cell)}
                given = self.meanings.get(each.field, {})
                codes = [
                    code for code, cell in distinct.items() if code in given or not read_cell(name, each, cell).values
                ]
                for code in sorted(codes, key=lambda code: (len(code), code))[:_LISTED_AT_MOST]:
                    if (each.field, code) not in self.boxes:
                        yield name, each.field, distinct[code]

    def _chosen(self, field: str, code: str, _: int) -> None:
        codes = self.meanings.setdefault(field, {})
        codes.pop(code, None)
        if meaning := self.boxes[field, code].currentData():
            codes[code] = meaning
        self.changed.emit()
