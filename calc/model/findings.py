"""What a sheet has found for all its cases, and how that is dealt out to one assessment each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce
from math import isfinite
from typing import Any, NamedTuple

import numpy as np

from .assessment import Assessment, Assumption, Chapter, Check, Measure, Source, Verdict
from .case import BaseCase
from .inputs import Kind, Origin
from .terms import plain
from .text import Text

_GREATEST_UNITY = 1000.0  # against a limit of next to nothing a check fails, but the ratio means nothing
NO_NUMBER = Text("The calculation gave no usable number. Check the inputs.")


def _per_case(value: Any, count: int) -> list[Any]:
    entries: list[Any] = np.broadcast_to(plain(value), count).tolist()
    return entries


def _has_arrays(value: Any) -> bool:
    if isinstance(value, Text):
        return any(map(_has_arrays, value.values.values()))
    return isinstance(plain(value), (np.ndarray, np.generic))


def _texts(text: Text, count: int) -> list[Text]:
    """The text for each case: numbers in it may be arrays."""
    columns = {
        name: _texts(value, count) if isinstance(value, Text) else _per_case(value, count)
        for name, value in text.values.items()
        if _has_arrays(value)
    }
    if not columns:
        return [text] * count
    rows = list(zip(*columns.values()))
    texts = {row: text.with_values(**dict(zip(columns, row))) for row in set(rows)}
    return [texts[row] for row in rows]


def text_of_row(text: Text, row: int) -> Text:
    """The text for one of the cases that its numbers are for."""
    arrays = {name: value for name, value in text.values.items() if _has_arrays(value)}
    return text.with_values(
        **{
            name: text_of_row(value, row) if isinstance(value, Text) else np.take(plain(value), row, mode="clip").item()
            for name, value in arrays.items()
        }
    )


class Remark(NamedTuple):
    """A measure, assumption or warning, and the cases that it concerns."""

    text: Text
    where: Any
    key: str = ""
    standing: bool = False

    def texts(self, count: int) -> list[tuple[int, Text]]:
        rows = np.flatnonzero(np.broadcast_to(self.where, count)).tolist()
        texts = _texts(self.text, count) if rows else []
        return [(row, texts[row]) for row in rows]


class CheckFinding(NamedTuple):
    key: str
    label: Text
    where: Any
    value: Any = None
    limit: Any = None
    unit: str = ""
    at_least: bool = False
    source: Source | None = None
    doubts: tuple[tuple[Text, Any], ...] = ()
    reason: Text | None = None
    field: str = ""
    is_strength: bool = False

    def checks(self, count: int) -> list[Check | None]:
        """The check for each case, or None where it does not apply."""
        applies = _per_case(self.where, count)
        if self.reason is not None:
            return [
                Check(
                    self.key,
                    self.label,
                    Verdict.NOT_ASSESSED,
                    reason=reason,
                    field=self.field,
                    is_strength=self.is_strength,
                )
                if wanted
                else None
                for wanted, reason in zip(applies, _texts(self.reason, count))
            ]
        doubts: list[Text | None] = [None] * count
        for reason, where in reversed(self.doubts):
            for row, text in Remark(reason, where).texts(count):
                doubts[row] = text
        columns = zip(applies, _per_case(self.value, count), _per_case(self.limit, count), doubts)
        return [self._judge(value, limit, doubt) if wanted else None for wanted, value, limit, doubt in columns]

    def judged(self) -> tuple[Any, Any, Any]:
        """As arrays: where it fails, where it is not assessed, and its unity check (0 where it has none)."""
        if self.reason is not None:
            return False, self.where, 0.0
        demand, capacity = (self.limit, self.value) if self.at_least else (self.value, self.limit)
        is_number = np.isfinite(demand) & np.isfinite(capacity)
        in_doubt = reduce(np.logical_or, (where for _, where in self.doubts), ~is_number)
        fails = is_number & (demand > capacity) & self.where
        unity = np.where(is_number & (capacity > 0) & self.where, np.divide(demand, capacity), 0.0)
        return fails, in_doubt & ~fails & self.where, unity

    def _judge(self, value: float, limit: float, doubt: Text | None) -> Check:
        if not (isfinite(value) and isfinite(limit)):
            return Check(
                self.key,
                self.label,
                Verdict.NOT_ASSESSED,
                source=self.source,
                reason=doubt or NO_NUMBER,
                is_strength=self.is_strength,
            )
        demand, capacity = (limit, value) if self.at_least else (value, limit)
        unity = max(demand, 0.0) / capacity if capacity > max(demand, 0.0) / _GREATEST_UNITY else None
        if demand > capacity:
            verdict, doubt = Verdict.FAIL, None
        else:
            verdict = Verdict.PASS if doubt is None else Verdict.NOT_ASSESSED
        return Check(
            self.key,
            self.label,
            verdict,
            value,
            limit,
            self.unit,
            unity,
            self.at_least,
            self.source,
            doubt,
            "",
            self.is_strength,
        )


@dataclass
class Findings:
    values: dict[str, Any] = field(default_factory=dict)
    checks: list[CheckFinding] = field(default_factory=list)
    measures: list[Remark] = field(default_factory=list)
    assumptions: list[Remark] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)
    chapters: list[Chapter] = field(default_factory=list)
    details: dict[str, Any] = field(default_factory=dict)
    used_inputs: dict[str, None] = field(default_factory=dict)  # an ordered set

    def assessments(self, cases: Sequence[BaseCase]) -> list[Assessment]:
        count = len(cases)
        checks = [finding.checks(count) for finding in self.checks]
        measures = _deal(self.measures, count, lambda remark, text: Measure(remark.key, text, remark.standing))
        assumptions = _deal(
            [*self._assumed_inputs(cases), *self.assumptions], count, lambda remark, text: Assumption(text, remark.key)
        )
        warnings = _deal(self.warnings, count, lambda _, text: text)
        chapters = tuple(chapter for chapter in self.chapters if chapter.entries)
        return [
            Assessment(
                case,
                values,
                tuple([check for column in checks if (check := column[row]) is not None]),
                tuple(measures[row]),
                tuple(assumptions[row]),
                (*case.remarks, *warnings[row]),
                chapters,
                self.details,
            )
            for row, (case, values) in enumerate(zip(cases, self._values(count)))
        ]

    def _values(self, count: int) -> list[dict[str, float]]:
        table = np.empty((count, len(self.values)))
        for column, value in enumerate(self.values.values()):
            table[:, column] = value
        keys = list(self.values)
        rows = [dict(zip(keys, row)) for row in table.tolist()]
        for row, column in np.argwhere(~np.isfinite(table)).tolist():
            del rows[row][keys[column]]
        return rows

    def _assumed_inputs(self, cases: Sequence[BaseCase]) -> list[Remark]:
        first = cases[0]
        remarks = []
        for path in self.used_inputs:
            if first.origins[path] is Origin.ASSUMED:
                declared = first.schema[path]
                if declared.kind is Kind.NUMBER:
                    numbers = np.array([case.values[path] for case in cases])
                    unit = declared.unit if declared.unit in ("", "°") else " " + declared.unit
                    text = Text("{label}: {value:.4g}{unit}.", label=declared.label, value=numbers, unit=unit)
                else:
                    text = Text("{label}: {value}.", label=declared.label, value=declared.show(first.values[path]))
                remarks.append(Remark(text, True, path))
        return remarks


def _deal(remarks: list[Remark], count: int, make: Any) -> list[list[Any]]:
    """For each case the remarks that concern it. One that was made twice is listed once."""
    dealt: list[list[Any]] = [[] for _ in range(count)]
    seen: set[str] = set()
    for remark in remarks:
        identity = remark.text.template + remark.key
        repeated = identity in seen
        seen.add(identity)
        made: dict[int, Any] = {}
        for row, text in remark.texts(count):
            item = made.get(id(text)) or made.setdefault(id(text), make(remark, text))
            if not repeated or item not in dealt[row]:
                dealt[row].append(item)
    return dealt
