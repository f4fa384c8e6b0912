"""The study's other lists: its open questions, its rules and its parallel pipes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QAbstractTableModel, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QCheckBox, QHeaderView, QTableView, QWidget

from ...calc.advice.questions import OpenQuestion
from ...calc.crossing.alongside.stretch import Reach
from ...calc.crossing.rules import Rule, scope_in_words
from ...calc.model.text import format_number, tr
from ..widgets import BAD, DOUBTFUL, GOOD, button, column, ink, label, muted, row, tip

_ROLE = Qt.ItemDataRole
_REACH_COLOURS = dict(zip(Reach, (BAD, DOUBTFUL, GOOD)))


def table_view(model: QAbstractTableModel) -> QTableView:
    table = QTableView()
    table.setModel(model)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    table.setShowGrid(False)
    table.setWordWrap(False)
    table.setAlternatingRowColors(True)
    table.setTabKeyNavigation(False)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 8)
    header = table.horizontalHeader()
    header.setResizeContentsPrecision(50)
    header.setMinimumSectionSize(28)
    header.setHighlightSections(False)
    header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    return table


def fit_columns(table: QTableView, most_letters: int = 22) -> None:
    """The last takes the rest, and the table scrolls sideways to it."""
    letter_px, last = table.fontMetrics().averageCharWidth(), table.model().columnCount() - 1
    table.resizeColumnsToContents()
    for number in range(last + 1):
        table.setColumnWidth(
            number, min(table.columnWidth(number), letter_px * (most_letters if number < last else 120))
        )


def selected_rows(table: QTableView) -> list[int]:
    return sorted(
        {number for part in table.selectionModel().selection() for number in range(part.top(), part.bottom() + 1)}
    )


class Line(NamedTuple):
    cells: Sequence[object]
    tip: Sequence[object] = ()
    colour: str = ""  # of the first cell


class _Lines(QAbstractTableModel):
    def __init__(self, parent: QWidget, titles: Sequence[str]) -> None:
        super().__init__(parent)
        self._titles = titles
        self.lines: Sequence[Line] = ()

    def show_lines(self, lines: Sequence[Line]) -> None:
        self.beginResetModel()
        self.lines = lines
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return len(self.lines)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._titles)

    def headerData(self, section: int, orientation: Any, role: int = _ROLE.DisplayRole) -> Any:
        return self._titles[section] if orientation == Qt.Orientation.Horizontal and role == _ROLE.DisplayRole else None

    def data(self, index: Any, role: int = _ROLE.DisplayRole) -> Any:
        line = self.lines[index.row()]
        if role == _ROLE.DisplayRole:
            return str(line.cells[index.column()])
        if role == _ROLE.ForegroundRole and line.colour and not index.column():
            return QColor(ink(line.colour))
        return tip(*line.tip) if role == _ROLE.ToolTipRole else None


class _List(QWidget):
    def __init__(self, titles: Sequence[str], when_empty: str, wrapped: int | None = None) -> None:
        """The column `wrapped` takes the room that is left, on two lines."""
        super().__init__()
        self.model = _Lines(self, titles)
        self.table, self._empty = table_view(self.model), label(when_empty, colour=muted())
        if wrapped is not None:
            self.table.setWordWrap(True)
            self.table.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().lineSpacing() + 6)
            self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
            self.table.horizontalHeader().setSectionResizeMode(wrapped, QHeaderView.ResizeMode.Stretch)

    def lay_out(self, *below: Any) -> None:
        self.setLayout(column(self._empty, self.table, *below))

    def show_lines(self, lines: Sequence[Line]) -> None:
        self.model.show_lines(lines)
        self._empty.setVisible(not lines)


class QuestionList(_List):
    answer_asked = pyqtSignal(object)
    request_asked = pyqtSignal()
    reading_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__((tr("Waiting"), tr("Question")), tr("No question is open that a rule can answer."), wrapped=1)
        self.questions: Sequence[OpenQuestion] = ()
        self.answer = button(tr("Answer…"), "mActionToggleEditing", self._ask)
        self.request = button(tr("Request…"), "", self.request_asked.emit)
        self.request.setToolTip(tip(tr("Writes a spreadsheet with these questions, and a map, for each operator.")))
        self.read = button(tr("Read answers…"), "", self.reading_asked.emit)
        self.read.setToolTip(tip(tr("Reads a request that was filled in. Its answers become rules.")))
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.activated.connect(lambda _: self._ask())
        self.lay_out(row(self.answer, None, self.request, self.read))

    def show_questions(self, questions: Sequence[OpenQuestion]) -> None:
        self.questions = questions
        self.show_lines([_question_line(each) for each in questions])
        self.table.selectRow(0)
        for each in (self.answer, self.request):
            each.setEnabled(bool(questions))

    def _ask(self) -> None:
        for number in selected_rows(self.table):
            self.answer_asked.emit(self.questions[number])


def _question_line(question: OpenQuestion) -> Line:
    topic, count = question.topic, len(question.crossing_ids)
    waiting = tr("Crossings that wait for this: {count}. Ask {who}.", count=count, who=topic.asked_of)
    alone = tr("Of those, {count} wait for nothing else.", count=question.settles)
    return Line((count, topic.title), (topic.title, waiting, alone))


class RuleList(_List):
    remove_asked = pyqtSignal(object)  # the rules
    load_asked = pyqtSignal()
    save_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__((tr("Rule"), tr("Answer")), tr("There are no rules yet. Answer a question, or load them."), 0)
        self.rules: Sequence[Rule] = ()
        self.remove = button(tr("Remove"), "mActionDeleteSelected", self._remove)
        self.load = button(tr("Load…"), "mActionFileOpen", self.load_asked.emit)
        self.save = button(tr("Save…"), "mActionFileSaveAs", self.save_asked.emit)
        self.table.selectionModel().selectionChanged.connect(self._enable)
        self.lay_out(row(self.remove, None, self.load, self.save))

    def show_rules(self, rules: Sequence[Rule]) -> None:
        self.rules = rules
        titles = [tr("{label}: {scope}", label=rule.input.label, scope=scope_in_words(rule.where)) for rule in rules]
        self.show_lines([Line((title, rule.answer), (title,)) for title, rule in zip(titles, rules)])
        self._enable()

    def _enable(self) -> None:
        self.remove.setEnabled(self.table.selectionModel().hasSelection())
        self.save.setEnabled(bool(self.rules))

    def _remove(self) -> None:
        self.remove_asked.emit([self.rules[number] for number in selected_rows(self.table)])


class ParallelEntry(NamedTuple):
    """A pipe along one dike, by its worst stretches."""

    feature_ids: tuple[int, ...]
    reach: Reach
    name: str
    pipe_id: str
    operator: str
    dike: str
    length_m: float
    reason: str
    is_disused: bool


class ParallelList(_List):
    chosen = pyqtSignal(object)  # the feature ids

    def __init__(self) -> None:
        titles = (tr("Outlook"), tr("Name"), tr("Length (m)"), tr("Operator"), tr("Dike"), tr("Reason"))
        super().__init__(
            titles, tr("No such pipe runs along a dike. Parallel pipes are sought when all crossings are checked.")
        )
        self._all: Sequence[ParallelEntry] = ()
        self.entries: Sequence[ParallelEntry] = ()
        self.reaches = {reach: QCheckBox() for reach in Reach}
        for reach, box in self.reaches.items():
            box.setChecked(reach is not Reach.CLEAR)
            box.clicked.connect(self._filter)
        self.table.clicked.connect(lambda index: self.chosen.emit(self.entries[index.row()].feature_ids))
        self.lay_out(row(*self.reaches.values(), None))

    def show_entries(self, entries: Sequence[ParallelEntry]) -> None:
        self._all = sorted(entries, key=lambda entry: (list(Reach).index(entry.reach), -entry.length_m))
        for (reach, box), word in zip(self.reaches.items(), (tr("Inside"), tr("Possibly"), tr("Outside"))):
            box.setText(f"{word}: {sum(entry.reach is reach for entry in entries)}")
        self._filter()

    def _filter(self) -> None:
        self.entries = [entry for entry in self._all if self.reaches[entry.reach].isChecked()]
        self.show_lines([_parallel_line(entry) for entry in self.entries])
        fit_columns(self.table)


def _parallel_line(entry: ParallelEntry) -> Line:
    name = tr("{name} (disused)", name=entry.name) if entry.is_disused else entry.name
    cells = (entry.reach.label, name, format_number(entry.length_m, ".1f"), entry.operator, entry.dike, entry.reason)
    return Line(cells, (f"{entry.pipe_id} · {entry.dike}", entry.reason), _REACH_COLOURS[entry.reach])
