"""All crossings of the study: counts per verdict and per dike, and a table with the worst first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QCheckBox,
    QGridLayout,
    QHeaderView,
    QProgressBar,
    QTableView,
    QWidget,
)

from ...calc.model.text import tr
from ...calc.model.verdict import Verdict
from ..widgets import ComboBox, button, column, holding, icon, label, muted, row, tip, verdict_icon
from .overview_model import DIKE, NAME, PROBABILITY, UNITY, UTILISATION, Entry, OverviewModel


class OverviewPage(QWidget):
    run_asked = pyqtSignal()
    cancel_asked = pyqtSignal()
    remove_asked = pyqtSignal()
    opened = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._entries: Sequence[Entry] = ()
        self.run = button(tr("Check all crossings…"), "mActionStart", self.run_asked.emit)
        self.run.setToolTip(tip(tr("Checks every pipe against every dike. What you corrected by hand is kept.")))
        self.remove = button(tr("Remove"), "mActionDeleteSelected", self.remove_asked.emit)
        self.remove.setToolTip(tip(tr("Removes the selected crossings from the study.")))
        self.progress = QProgressBar()
        self.cancel = button(tr("Cancel"), "", self.cancel_asked.emit)
        self._running = holding(row(self.progress, self.cancel))
        self._idle = holding(row(self.run, None, self.remove))
        self.study_name = label(colour=muted())

        self.dikes = ComboBox()
        self.dikes.activated.connect(self._filter)
        self.verdicts = {verdict: QCheckBox() for verdict in Verdict}
        self.doubtful = QCheckBox()
        self.doubtful.setIcon(icon("mIconWarning"))
        self.doubtful.clicked.connect(self._filter)
        counts = QGridLayout()
        counts.setVerticalSpacing(0)
        for number, (verdict, box) in enumerate(self.verdicts.items()):
            box.setIcon(verdict_icon(verdict))
            box.setChecked(True)
            box.clicked.connect(self._filter)
            counts.addWidget(box, number % 2, number // 2)
        counts.addWidget(self.doubtful, 2, 0, 1, 2)

        self.model = OverviewModel(self)
        self.table = self._table()
        self._listing = holding(column(self.dikes, counts, self.table))
        layout = column(self._idle, self._running, self.study_name, self._listing, margin=4, spacing=6)
        layout.setStretch(3, 1000)
        layout.addStretch(1)
        self.setLayout(layout)
        self.show_running(False)
        self.show_study("", ())

    def _table(self) -> QTableView:
        table = QTableView()
        table.setModel(self.model)
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.setShowGrid(False)
        table.setWordWrap(False)
        table.setAlternatingRowColors(True)
        table.setTabKeyNavigation(False)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = table.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setResizeContentsPrecision(50)
        header.setMinimumSectionSize(28)
        header.setHighlightSections(False)
        for stretched in (NAME, DIKE):
            header.setSectionResizeMode(stretched, QHeaderView.ResizeMode.Stretch)
        table.setSortingEnabled(True)
        table.sortByColumn(0, Qt.SortOrder.AscendingOrder)
        table.clicked.connect(self._clicked)
        table.activated.connect(self._clicked)
        table.selectionModel().selectionChanged.connect(self._enable_remove)
        return table

    def show_study(self, name: str, entries: Sequence[Entry]) -> None:
        """Without a name there is no study."""
        self._entries = entries
        self._listing.setVisible(bool(entries))
        if name:
            self.study_name.setText(tr("Study: {name}", name=name))
        else:
            self.study_name.setText(tr("There is no study yet. Check all crossings, add one, or open a study."))
        dike = self.dikes.currentData()
        totals = Counter(entry.dike for entry in entries)
        failing = Counter(entry.dike for entry in entries if entry.verdict is Verdict.FAIL)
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
        ranges = self.table.selectionModel().selection()
        numbers = {number for part in ranges for number in range(part.top(), part.bottom() + 1)}
        return [self.model.entries[number].id for number in sorted(numbers)]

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
        counts = Counter(entry.verdict for entry in entries)
        for verdict, box in self.verdicts.items():
            box.setText(f"{verdict.label}: {counts[verdict]}")
        doubtful = [entry for entry in entries if entry.needs_look]
        self.doubtful.setText(tr("Only those with doubtful toes: {count}", count=len(doubtful)))
        self.doubtful.setVisible(bool(doubtful))
        entries = doubtful if doubtful and self.doubtful.isChecked() else entries
        wanted = {verdict for verdict, box in self.verdicts.items() if box.isChecked()}
        self.model.show_entries([entry for entry in entries if entry.verdict in wanted])
        existing = [entry.utilisation is not None for entry in entries]
        self.table.setColumnHidden(DIKE, len({entry.dike for entry in entries}) < 2 or any(existing))
        self.table.setColumnHidden(UNITY, all(entry.unity is None for entry in entries) and any(existing))
        for number in (UTILISATION, PROBABILITY):
            self.table.setColumnHidden(number, not any(existing))
        self.select(selected)

    def _enable_remove(self) -> None:
        self.remove.setEnabled(self.table.selectionModel().hasSelection())

    def _clicked(self, index: Any) -> None:
        if len(self.selected_ids()) == 1:  # else the user is making a selection
            self.opened.emit(self.selected_ids()[0])
