"""The inputs of a case: the few that matter first, and the rest folded away."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QLineEdit, QWidget

from ...calc.catalogue.inputs.common import FIRST_GROUPS
from ...calc.catalogue.inputs.seepage import SEEPAGE_PATHS
from ...calc.methods.drilled.paths import LAYERS
from ...calc.model.inputs import Group, Input
from ...calc.model.schema import Schema, rows_of
from ...calc.model.text import tr
from ..open_case import OpenCase
from ..widgets import BAD, DOUBTFUL, Fold, Page, button, column, ink, label, muted, row
from .field import Field
from .relevance import applies, comes_first, need_of
from .table import TableDialog, list_path_of

_FIRST_TABLES = (LAYERS, SEEPAGE_PATHS)


class Form(Page):
    edited = pyqtSignal(object)  # the changes, by path

    def __init__(self) -> None:
        super().__init__()
        self.fields: dict[str, Field] = {}  # those in a fold are made when it is first opened
        self.table: TableDialog | None = None
        self._open_case: OpenCase | None = None
        self._schema: Schema | None = None
        self._folds: list[tuple[Fold, list[Input]]] = []
        self._tables: dict[str, _TableLine] = {}
        self._gone_to = self._at_the_top = ""
        self._scroll = QTimer(self)  # waits until an opened fold has its size
        self._scroll.setSingleShot(True)
        self._scroll.timeout.connect(self._scroll_to_field)

    def show_case(self, open_case: OpenCase | None) -> None:
        self._open_case = open_case
        if open_case is None or open_case.case.schema is not self._schema:
            self.close_table()
        if open_case is None:
            return
        if open_case.case.schema is not self._schema:
            self._build(open_case.case.schema)
        for field in self.fields.values():
            self._show_value(field, open_case)
        if self.table is not None:
            self.table.show_case(open_case)
        self._arrange()

    def _arrange(self) -> None:
        """Not while a field is typed in: the user is already aiming at the next one."""
        open_case = self._open_case
        if open_case is None or any(field.is_typing for field in self.fields.values()):
            return
        for field in self.fields.values():
            self._place(field, open_case)
        for fold, inputs in self._folds:
            fold.setVisible(any(applies(declared.path, open_case) for declared in inputs))
        for path, line in self._tables.items():
            line.show_case(open_case)
            line.setVisible(applies(path, open_case))

    def finish(self) -> None:
        """Take in what is still being typed, before it is saved or another crossing opens."""
        for field in list(self.fields.values()):
            field.finish()

    def go_to_needed(self) -> None:
        """To the first input that is needed and has no value, with those after it in view."""
        open_case, paths = self._open_case, [path for path, field in self.fields.items() if not field.isHidden()]
        for before, path in zip(["", *paths], paths):
            if open_case is not None and need_of(path, open_case) and path not in open_case.case.values:
                self.go_to(path)
                self._at_the_top = before
                return

    def go_to(self, path: str) -> None:
        """Put the cursor in an input's field, or open its table."""
        for list_path in self._tables:
            if path == list_path or path.startswith(list_path + "."):
                self.open_table(list_path)
                return
        for fold, inputs in self._folds:
            if any(declared.path == path for declared in inputs):
                fold.show()
                fold.set_open(True)
        if (field := self.fields.get(path)) is not None:
            field.show()
            field.editor.setFocus(Qt.FocusReason.OtherFocusReason)
            if isinstance(field.editor, QLineEdit):
                field.editor.selectAll()
            self._gone_to, self._at_the_top = path, ""
            self._scroll.start(30)

    def _scroll_to_field(self) -> None:
        """By its path: the form may have been built anew while the timer ran."""
        if (field := self.fields.get(self._at_the_top)) is not None:
            self.verticalScrollBar().setValue(field.y())
        elif (field := self.fields.get(self._gone_to)) is not None:
            self.ensureWidgetVisible(field, 0, 70)

    def open_table(self, list_path: str) -> None:
        self.close_table()
        if self._open_case is not None:
            self.table = TableDialog(self._tables[list_path].group, self._open_case, self)
            self.table.edited.connect(self.edited)
            self.table.show()

    def close_table(self) -> None:
        if self.table is not None:
            self.table.hide()
            self.table.deleteLater()
            self.table = None

    def _build(self, schema: Schema) -> None:
        focused = next((path for path, field in self.fields.items() if field.editor.hasFocus()), None)
        self._schema, self.fields, self._folds, self._tables = schema, {}, [], {}
        first, rest, tables = column(spacing=2), column(spacing=0), column(spacing=2)
        for group in schema.groups:
            if list_path := list_path_of(group):
                self._tables[list_path] = _TableLine(group, partial(self.open_table, list_path))
                (first if list_path in _FIRST_TABLES else tables).addWidget(self._tables[list_path])
                continue
            inputs = [declared for declared in group.inputs if not declared.hidden]
            main = list(filter(comes_first, inputs))
            if main and group not in FIRST_GROUPS and main[0].label != group.title:
                first.addWidget(_heading(group.title))
            for declared in main:
                first.addWidget(self._field(declared))
            if folded := [declared for declared in inputs if not comes_first(declared)]:
                fold = Fold(str(group.title))
                fold.opened.connect(partial(self._fill_fold, fold, folded))
                self._folds.append((fold, folded))
                rest.addWidget(fold)
        self.fill(column(first, _heading(tr("More inputs")), rest, tables, None, margin=4, spacing=2))
        if focused in self.fields:
            self.fields[focused].editor.setFocus()

    def _fill_fold(self, fold: Fold, inputs: list[Input]) -> None:
        before = fold.heading
        for declared in inputs:
            if declared.path not in self.fields and self._open_case is not None:
                field = self._field(declared)
                fold.body.layout().addWidget(field)
                self._show_value(field, self._open_case)
                self._place(field, self._open_case)
                QWidget.setTabOrder(before, field.editor)
                before = field.editor

    def _field(self, declared: Input) -> Field:
        field = self.fields[declared.path] = Field(declared)
        field.edited.connect(lambda path, value: self.edited.emit({path: value}))
        field.finished.connect(self._arrange)
        return field

    @staticmethod
    def _show_value(field: Field, open_case: OpenCase) -> None:
        path = field.declared.path
        value = (
            open_case.typed[path]
            if path in open_case.errors and path in open_case.typed
            else open_case.case.values.get(path)
        )
        if path == "name":
            value = open_case.name
        field.show_in_place(value, open_case.origin(path), open_case.errors.get(path), need_of(path, open_case))

    @staticmethod
    def _place(field: Field, open_case: OpenCase) -> None:
        field.show_error()
        field.setVisible(applies(field.declared.path, open_case) or field.editor.hasFocus())


def _heading(title: object) -> QWidget:
    heading = label(title, colour=muted())
    heading.setContentsMargins(0, 8, 0, 0)
    return heading


class _TableLine(QWidget):
    def __init__(self, group: Group, open_table: Any) -> None:
        super().__init__()
        self.group = group
        self._button = button("", "mActionOpenTable", open_table)
        self._error = label(colour=ink(BAD))
        self._need = label(tr("needed"), colour=ink(DOUBTFUL))
        line = row(label(group.title), self._need, self._button)
        line.setStretch(0, 1)
        self.setLayout(column(line, self._error, spacing=1))

    def show_case(self, open_case: OpenCase) -> None:
        path = list_path_of(self.group)
        count = len(rows_of({**open_case.case.values, **open_case.typed}, path))
        self._button.setText(tr("Edit rows ({count})…", count=count) if count else tr("Edit rows…"))
        error = next((error for cell, error in open_case.errors.items() if cell.startswith(path + ".")), "")
        self._need.setVisible(any(cell == path or cell.startswith(path + ".") for cell in open_case.needs))
        self._error.setText(str(error))
        self._error.setVisible(bool(error))
