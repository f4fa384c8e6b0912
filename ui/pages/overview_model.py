"""The rows of the overview."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import inf
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QAbstractTableModel, QObject, Qt
from qgis.PyQt.QtGui import QColor

from ...calc.advice.questions import Topic
from ...calc.methods.existing.wording import probability_in_words
from ...calc.model.assessment import shown_unity
from ...calc.model.outlook import Outlook
from ...calc.model.text import Text
from ...calc.model.verdict import Verdict
from ..widgets import icon, muted, outlook_icon, tip

OUTLOOK, NAME, OPERATOR, DIKE, UNITY, UTILISATION, PROBABILITY, REASON = range(8)
_ROLE = Qt.ItemDataRole


class Entry(NamedTuple):
    id: str
    name: str
    dike: str
    verdict: Verdict
    outlook: Outlook
    reason: str = ""
    unity: float | None = None
    needs_look: bool = False
    utilisation: float | None = None  # this and the next two are for an existing pipe
    probability: float | None = None
    draws: int = 0
    pipe_id: str = ""
    operator: str = ""
    is_disused: bool = False
    earlier_verdict: Verdict | None = None  # where a new version has changed it
    topics: tuple[Topic, ...] = ()


def _worst_first(entry: Entry) -> tuple[Any, ...]:
    numbers = (entry.probability, entry.utilisation, entry.unity)
    return entry.outlook.rank, *(-(number or 0.0) for number in numbers), entry.name, entry.id


def _name(entry: Entry) -> Text | str:
    return Text("{name} (disused)", name=entry.name) if entry.is_disused else entry.name


def _reason(entry: Entry) -> Text | str:
    if entry.earlier_verdict is None:
        return entry.reason
    return Text("Was: {old}. {reason}", old=entry.earlier_verdict.label.in_sentence(), reason=entry.reason)


def _number(value: float | None) -> Text | str:
    return "" if value is None else shown_unity(value)


def _probability(entry: Entry) -> Text | str:
    if entry.probability is None or not entry.draws:
        return ""
    return probability_in_words(round(entry.probability * entry.draws), entry.draws)


def _highest_first(name: str) -> Callable[[Entry], float]:
    return lambda entry: inf if getattr(entry, name) is None else -getattr(entry, name)


class _Column(NamedTuple):
    title: Text | str
    help: Text | str
    text: Callable[[Entry], Text | str]
    order: Callable[[Entry], Any]


_COLUMNS = (
    _Column(Text("Outlook"), "", lambda entry: entry.outlook.label, _worst_first),
    _Column(Text("Name"), "", _name, lambda entry: entry.name.casefold()),
    _Column(Text("Operator"), "", lambda entry: entry.operator, lambda entry: entry.operator.casefold()),
    _Column(Text("Dike"), "", lambda entry: entry.dike, lambda entry: entry.dike.casefold()),
    _Column(Text("Unity"), Text("Highest unity check"), lambda entry: _number(entry.unity), _highest_first("unity")),
    _Column(
        Text("Stress"),
        Text("An existing pipe's stress over its strength, without safety factors. It is no design check."),
        lambda entry: _number(entry.utilisation),
        _highest_first("utilisation"),
    ),
    _Column(
        Text("Failure"),
        Text("An existing pipe's probability of failure, to rank pipes by. It is no design check."),
        _probability,
        _highest_first("probability"),
    ),
    _Column(Text("Reason"), "", _reason, lambda entry: entry.reason),
)


class OverviewModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.entries: list[Entry] = []
        self._order = OUTLOOK, False

    def show_entries(self, entries: Sequence[Entry]) -> None:
        number, is_reversed = self._order
        self.beginResetModel()
        self.entries = sorted(sorted(entries, key=_worst_first), key=_COLUMNS[number].order, reverse=is_reversed)
        self.endResetModel()

    def sort(self, column: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        self._order = max(column, 0), order == Qt.SortOrder.DescendingOrder
        self.show_entries(self.entries)

    def rowCount(self, parent: Any = None) -> int:
        return len(self.entries)

    def columnCount(self, parent: Any = None) -> int:
        return len(_COLUMNS)

    def headerData(self, section: int, orientation: Any, role: int = _ROLE.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == _ROLE.DisplayRole:
            return str(_COLUMNS[section].title)
        return tip(_COLUMNS[section].help) if role == _ROLE.ToolTipRole else None

    def data(self, index: Any, role: int = _ROLE.DisplayRole) -> Any:
        entry, number = self.entries[index.row()], index.column()
        if role == _ROLE.DisplayRole:
            return str(_COLUMNS[number].text(entry))
        if role == _ROLE.DecorationRole and number == OUTLOOK:
            return outlook_icon(entry.outlook)
        if role == _ROLE.DecorationRole and number == NAME and entry.needs_look:
            return icon("mIconWarning")
        if role == _ROLE.ForegroundRole and entry.is_disused:
            return QColor(muted())
        if role == _ROLE.ToolTipRole:
            return tip(f"{entry.pipe_id} · {entry.dike}", _reason(entry), entry.needs_look and Text("Look at the toes"))
        return None
