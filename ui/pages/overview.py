"""The study: its crossings with the worst first, its open questions, its rules and its parallel pipes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QProgressBar,
    QTableView,
    QTabWidget,
    QWidget,
)

from ...calc.advice.questions import open_questions
from ...calc.crossing.rules import Rule
from ...calc.model.outlook import Outlook
from ...calc.model.text import tr
from ..widgets import ComboBox, button, column, holding, icon, label, muted, outlook_icon, row, tip
from .lists import ParallelEntry, ParallelList, QuestionList, RuleList, fit_columns, selected_rows, table_view
from .overview_model import DIKE, OPERATOR, PROBABILITY, UNITY, UTILISATION, Entry, OverviewModel


class OverviewPage(QWidget):
    run_asked = pyqtSignal()
    cancel_asked = pyqtSignal()
    remove_asked = pyqtSignal()
    fill_in_asked = pyqtSignal()
    opened = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._entries: Sequence[Entry] = ()
        self.run = button(tr("Check all crossings…"), "mActionStart", self.run_asked.emit)
        self.run.setToolTip(tip(tr("Checks every pipe against every dike. What you corrected by hand is kept.")))
        self.remove = button(tr("Remove"), "mActionDeleteSelected", self.remove_asked.emit)
        self.remove.setToolTip(tip(tr("Removes the selected crossings from the study.")))
        self.fill_in = button(tr("Fill in…"), "mActionMultiEdit", self.fill_in_asked.emit)
        self.fill_in.setToolTip(tip(tr("Gives all selected crossings one value.")))
        self.progress = QProgressBar()
        self.cancel = button(tr("Cancel"), "", self.cancel_asked.emit)
        self._running = holding(row(self.progress, self.cancel))
        self.study_name = label(colour=muted())
        self._idle = holding(row(self.run, self.study_name, spacing=8))
        self._idle.layout().setStretch(1, 1)

        self.dikes = ComboBox()
        self.dikes.activated.connect(self._filter)
        self.outlooks = {outlook: QCheckBox() for outlook in Outlook}
        self.doubtful = QCheckBox()
        self.doubtful.setIcon(icon("mIconWarning"))
        self.doubtful.clicked.connect(self._filter)
        counts = QGridLayout()
        counts.setVerticalSpacing(0)
        for number, (outlook, box) in enumerate(self.outlooks.items()):
            box.setIcon(outlook_icon(outlook))
            box.setChecked(True)
            box.clicked.connect(self._filter)
            counts.addWidget(box, number // 3, number % 3)
        counts.addWidget(self.doubtful, 2, 0, 1, 3)

        self.model = OverviewModel(self)
        self.table = self._table()
        self.questions, self.rules, self.parallel = QuestionList(), RuleList(), ParallelList()
        self.lists = QTabWidget()
        self.lists.setDocumentMode(True)
        crossings = holding(column(counts, self.table, row(self.dikes, self.fill_in, self.remove)))
        for page in (crossings, self.questions, self.rules, self.parallel):
            page.layout().setContentsMargins(0, 4, 0, 0)
            self.lists.addTab(page, "")
        layout = column(self._idle, self._running, self.lists, margin=4, spacing=4)
        layout.setStretch(2, 1000)
        layout.addStretch(1)
        self.setLayout(layout)
        self.show_running(False)
        self.show_study("", ())

    def _table(self) -> QTableView:
        table = table_view(self.model)
        table.setSortingEnabled(True)
        table.sortByColumn(0, Qt.SortOrder.AscendingOrder)
        table.clicked.connect(self._clicked)
        table.activated.connect(self._clicked)
        table.selectionModel().selectionChanged.connect(self._enable_remove)
        return table

    def show_study(
        self, name: str, entries: Sequence[Entry], rules: Sequence[Rule] = (), parallel: Sequence[ParallelEntry] = ()
    ) -> None:
        """Without a name there is no study."""
        self._entries = entries
        self.lists.setVisible(bool(name))
        self.questions.show_questions(open_questions({entry.id: entry.topics for entry in entries}))
        self.rules.show_rules(rules)
        self.parallel.show_entries(parallel)
        titles = tr("Crossings"), tr("Questions"), tr("Rules"), tr("Parallel")
        counts = len(entries), len(self.questions.questions), len(rules), len(self.parallel.entries)
        for number, (title, count) in enumerate(zip(titles, counts)):
            self.lists.setTabText(number, f"{title} {count}")
        if name:
            self.study_name.setText(tr("Study: {name}", name=name))
        else:
            self.study_name.setText(tr("There is no study yet. Check all crossings, add one, or open a study."))
        dike = self.dikes.currentData()
        totals = Counter(entry.dike for entry in entries)
        failing = Counter(entry.dike for entry in entries if entry.outlook is Outlook.FAILS)
        self.dikes.clear()
        self.dikes.addItem(tr("All dikes ({count})", count=len(entries)), None)
        for each in sorted(totals, key=lambda each: (-failing[each], each)):
            text = tr("{dike} ({count}; failing: {failing})", dike=each, count=totals[each], failing=failing[each])
            self.dikes.addItem(text, each)
        self.dikes.choose(dike)
        self._filter()

    def show_running(self, is_running: bool) -> None:
        self._running.setVisible(is_running)
        self._idle.setVisible(not is_running)
        self.progress.setValue(0)

    @pyqtSlot(float)
    def progress_made(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def selected_ids(self) -> list[str]:
        return [self.model.entries[number].id for number in selected_rows(self.table)]

    def select(self, ids: Collection[str]) -> None:
        selection = QItemSelection()
        for number, entry in enumerate(self.model.entries):
            if entry.id in ids:
                selection.select(self.model.index(number, 0), self.model.index(number, self.model.columnCount() - 1))
        self.table.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if not selection.isEmpty():
            self.table.scrollTo(self.model.index(selection[0].top(), 0))
        self._enable_remove()

    def _filter(self) -> None:
        dike, selected = self.dikes.currentData(), set(self.selected_ids())
        entries = [entry for entry in self._entries if self.dikes.currentIndex() < 1 or entry.dike == dike]
        counts = Counter(entry.outlook for entry in entries)
        for outlook, box in self.outlooks.items():
            box.setText(f"{outlook.label}: {counts[outlook]}")
        doubtful = [entry for entry in entries if entry.needs_look]
        self.doubtful.setText(tr("Only those with doubtful toes: {count}", count=len(doubtful)))
        self.doubtful.setVisible(bool(doubtful))
        entries = doubtful if doubtful and self.doubtful.isChecked() else entries
        wanted = {outlook for outlook, box in self.outlooks.items() if box.isChecked()}
        self.model.show_entries([entry for entry in entries if entry.outlook in wanted])
        existing = [entry.utilisation is not None for entry in entries]
        self.table.setColumnHidden(OPERATOR, not any(entry.operator for entry in entries))
        self.table.setColumnHidden(DIKE, len({entry.dike for entry in entries}) < 2)
        self.table.setColumnHidden(UNITY, all(entry.unity is None for entry in entries) and any(existing))
        for number in (UTILISATION, PROBABILITY):
            self.table.setColumnHidden(number, not any(existing))
        fit_columns(self.table)
        self.select(selected)

    def _enable_remove(self) -> None:
        for each in (self.remove, self.fill_in):
            each.setEnabled(self.table.selectionModel().hasSelection())

    def _clicked(self, index: Any) -> None:
        if len(self.selected_ids()) == 1:  # else the user is making a selection
            self.opened.emit(self.selected_ids()[0])
