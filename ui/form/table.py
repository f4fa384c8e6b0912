"""A list in a case, such as the soil layers, as a table. Every edit counts at once."""

from __future__ import annotations

from functools import partial
from textwrap import fill
from typing import Any

from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QBrush, QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QDialog, QTableWidget, QTableWidgetItem, QWidget

from ...calc.catalogue.inputs.seepage import SEEPAGE_PATHS
from ...calc.mechanics.seepage.flow_paths import editable_paths
from ...calc.model.inputs import Group, Input, Kind, Origin
from ...calc.model.schema import rows_of
from ...calc.model.text import Text, tr
from .. import prompts
from ..open_case import OpenCase
from ..widgets import BAD, ComboBox, button, column, ink, label, muted, row, tip
from .values import from_text, options_of, to_text

_HEADER_LETTERS = 13
_LEAST_WIDTH_PX, _HEIGHT_PX, _GAP_PX = 640, 320, 12
_NEEDED = Text("Fill this in, or remove the row. Until then the table counts as it was.")


def list_path_of(group: Group) -> str:
    """Such as `installation.layers`; empty for a group that is no table."""
    list_path, star, _ = group.inputs[0].path.partition(".*.")
    return list_path if star else ""


def _name(declared: Input) -> str:
    return declared.path.partition(".*.")[2]


def _is_required(declared: Input) -> bool:
    return declared.main and declared.default is None and declared.when_empty is None


class TableDialog(QDialog):
    """Once a cell is edited the whole table is typed, so that rows can be added and removed.

    The rows that the pipe layer gives are the exception: they stay, and only their edited cells are typed.
    """

    edited = pyqtSignal(object)

    def __init__(self, group: Group, open_case: OpenCase, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(str(group.title))
        self._path = list_path_of(group)
        self._columns = [declared for declared in group.inputs if not declared.hidden]
        self._open_case = open_case
        self._rows: list[dict[str, Any]] = []
        self._fixed_rows = 0
        self._is_sending = False

        self.grid = QTableWidget(0, len(self._columns))
        self.grid.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        for index, declared in enumerate(self._columns):
            title = fill(str(declared.label), _HEADER_LETTERS, break_long_words=False)
            header = QTableWidgetItem(f"{title}\n({declared.unit})" if declared.unit else title)
            header.setToolTip(tip(declared.help, declared.when_empty))
            self.grid.setHorizontalHeaderItem(index, header)
        self.grid.resizeColumnsToContents()
        for index, declared in enumerate(self._columns):
            least = {Kind.CHOICE: 150, Kind.TEXT: 230}.get(declared.kind, 70)
            self.grid.setColumnWidth(index, max(self.grid.columnWidth(index), least))
        self.grid.horizontalHeader().setStretchLastSection(True)
        self.grid.horizontalHeader().setHighlightSections(False)
        self.grid.itemChanged.connect(self._text_changed)
        self.grid.currentCellChanged.connect(self._enable_remove)
        self.message = label()
        self._remove = button(tr("Remove row"), "symbologyRemove", self.remove_row)
        buttons = row(
            button(tr("Add row"), "symbologyAdd", self.add_row),
            self._remove,
            button(tr("Take all edits back"), "mActionUndo", self.take_back),
            None,
            button(tr("Close"), "", self.reject),
        )
        self.setLayout(column(self.grid, self.message, buttons, margin=8, spacing=6))
        self._stand_beside(parent, sum(map(self.grid.columnWidth, range(len(self._columns)))) + 70)
        self.show_case(open_case)

    def _stand_beside(self, form: QWidget, width_px: int) -> None:
        """So that the verdict and the section stay in sight."""
        screen, left = form.screen().availableGeometry(), form.mapToGlobal(QPoint(0, 0)).x()
        before, after = left - screen.left(), screen.right() - left - form.width()
        width_px = min(width_px, max(before, after, _LEAST_WIDTH_PX) - 2 * _GAP_PX)
        x = max(left - width_px - _GAP_PX, screen.left()) if before > after else left + form.width() + _GAP_PX
        self.setGeometry(min(x, screen.right() - width_px), screen.center().y() - _HEIGHT_PX // 3, width_px, _HEIGHT_PX)

    def reject(self) -> None:
        question = tr("A row is not complete, so the last edits to this table do not count yet.")
        if not self._lacking() or prompts.choose(self, question, tr("Discard")) is not None:
            super().reject()

    def show_case(self, open_case: OpenCase) -> None:
        self._open_case = open_case
        if not self._is_sending:
            self._read_rows()
        self._show_rows()

    def add_row(self) -> None:
        """Under the row that has the cursor, else at the end."""
        at = max(self.grid.currentRow() + 1 or len(self._rows), self._fixed_rows)
        self._rows.insert(at, {})
        self._show_rows()
        self.grid.setCurrentCell(at, 0)
        self.grid.setFocus()

    def remove_row(self) -> None:
        if self.grid.currentRow() >= self._fixed_rows:
            del self._rows[self.grid.currentRow()]
            self._send()

    def take_back(self) -> None:
        self.edited.emit(self._taken_back())

    def _taken_back(self) -> dict[str, Any]:
        return dict.fromkeys(path for path in self._open_case.typed if path.startswith(self._path + "."))

    def _read_rows(self) -> None:
        open_case = self._open_case
        guessed = (Origin.ASSUMED, Origin.DERIVED)
        stated = {path: value for path, value in open_case.case.values.items() if open_case.origin(path) not in guessed}
        stated.update(open_case.typed)
        if self._path == SEEPAGE_PATHS and not rows_of(stated, SEEPAGE_PATHS):
            stated = editable_paths(open_case.assessment.values)
        self._fixed_rows = (
            0 if open_case.outcome is None else len(rows_of(open_case.outcome.crossing.inputs, self._path))
        )
        self._rows = []
        for number, start in enumerate(rows_of(stated, self._path)):
            source = open_case.typed if number < self._fixed_rows else stated
            cells = {path[len(start) + 1 :]: value for path, value in source.items() if path.startswith(start + ".")}
            self._rows.append(cells)
        self._rows = self._rows or [{}]  # to start typing in

    def _lacking(self) -> list[tuple[int, int]]:
        return [
            (number, index)
            for number, cells in enumerate(self._rows)
            for index, declared in enumerate(self._columns)
            if cells and number >= self._fixed_rows and _is_required(declared) and _name(declared) not in cells
        ]

    def _show_rows(self) -> None:
        open_case, lacking = self._open_case, self._lacking()
        problems = []
        self.grid.blockSignals(True)
        self.grid.setRowCount(len(self._rows))
        applied = 0  # an empty row is no part of the case
        for number, cells in enumerate(self._rows):
            counts = not lacking and (bool(cells) or number < self._fixed_rows)
            for index, declared in enumerate(self._columns):
                path = f"{self._path}.{applied}.{_name(declared)}" if counts else ""
                problem = (
                    _NEEDED if (number, index) in lacking else open_case.errors.get(path) or open_case.needs.get(path)
                )
                value = cells.get(_name(declared), open_case.case.values.get(path))
                self._show_cell(number, index, value, _name(declared) in cells, problem)
                if problem:
                    place = {"row": number + 1, "label": declared.label.in_sentence()}
                    problems.append(tr("Row {row}, {label}: {problem}", problem=problem, **place))
            applied += counts
        self.grid.blockSignals(False)
        self.message.setText(problems[0] if problems else self._hint())
        self.message.setStyleSheet(f"color: {ink(BAD) if problems else muted()}")
        self._enable_remove()

    def _hint(self) -> str:
        if self._path == SEEPAGE_PATHS and not any(self._rows):
            return tr("Give the head difference in the form, and the paths follow from the geometry. Or add your own.")
        return tr("Every edit counts at once. A heading's tooltip says what an empty cell stands for.")

    def _show_cell(self, number: int, index: int, value: Any, is_stated: bool, problem: object) -> None:
        if options := options_of(self._columns[index]):
            if (box := self.grid.cellWidget(number, index)) is None:
                box = ComboBox()
                for option, text in {None: "", **options}.items():
                    box.addItem(str(text), option)
                box.activated.connect(partial(self._chosen, number, index))
                self.grid.setCellWidget(number, index, box)
            box.choose(value)
            return
        if (item := self.grid.item(number, index)) is None:
            item = QTableWidgetItem()
            self.grid.setItem(number, index, item)
        item.setText(to_text(value, exact=is_stated))
        item.setToolTip(tip(problem))
        item.setData(Qt.ItemDataRole.ForegroundRole, None if is_stated else QBrush(QColor(muted())))
        item.setBackground(QBrush(QColor(198, 40, 40, 60)) if problem else QBrush())

    def _enable_remove(self) -> None:
        self._remove.setEnabled(self.grid.currentRow() >= self._fixed_rows)

    def _chosen(self, number: int, index: int, position: int) -> None:
        self._set(number, index, [None, *options_of(self._columns[index])][position])

    def _text_changed(self, item: QTableWidgetItem) -> None:
        self._set(item.row(), item.column(), from_text(self._columns[item.column()], item.text()))

    def _set(self, number: int, index: int, value: Any) -> None:
        cells = {**self._rows[number], _name(self._columns[index]): value}
        self._rows[number] = {name: cell for name, cell in cells.items() if cell is not None}
        self._send()

    def _send(self) -> None:
        if not self._lacking():
            rows = [cells for number, cells in enumerate(self._rows) if cells or number < self._fixed_rows]
            changes = self._taken_back()
            for number, cells in enumerate(rows):
                changes.update({f"{self._path}.{number}.{name}": value for name, value in cells.items()})
            self._is_sending = bool(rows)  # without rows, those of the layers or the geometry come back
            try:
                self.edited.emit(changes)
            finally:
                self._is_sending = False
        self._show_rows()
