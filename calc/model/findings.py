"""What a sheet has found for all its cases, and how that is dealt out to one assessment each."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import reduce
from math import isfinite
from typing import Any, NamedTuple

import numpy as np

from .assessment import Assessment, Assumption, Chapter, Check, Measure, Source, Verdict
from .columns import Columns
from .inputs import Kind, Origin
from .terms import anywhere, plain
from .text import Text

_GREATEST_UNITY = 1000.0  # against a limit of next to nothing a check fails, but the ratio means nothing
_FAIL, _PASS = Verdict.FAIL, Verdict.PASS
NO_NUMBER = Text("The calculation gave no usable number. Check the inputs.")


def _per_case(value: Any, count: int) -> list[Any]:
    value = np.asarray(plain(value))
    entries: list[Any] = value.tolist() if value.shape == (count,) else [value.item()] * count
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
    return list(map(texts.__getitem__, rows))


def text_at(text: Text, shape: tuple[int, ...], index: tuple[int, ...]) -> Text:
    """The text for one of the trials that its numbers are for."""

    def at(value: Any) -> Any:
        return text_at(value, shape, index) if isinstance(value, Text) else np.broadcast_to(value, shape)[index].item()

    return text.with_values(**{name: at(value) for name, value in text.values.items() if _has_arrays(value)})


class Remark(NamedTuple):
    """A measure, assumption or warning, and the cases that it concerns."""

    text: Text
    where: Any
    key: str = ""
    standing: bool = False

    def for_each(self, count: int, make: Callable[[Remark, Text], Any]) -> list[Any]:
        """What `make` gives for each case, or None. Cases with the same text share it."""
        texts = _texts(self.text, count)
        if texts[0] is texts[-1] and len(set(map(id, texts))) == 1:
            items = [make(self, texts[0])] * count
        else:
            items = [make(self, text) for text in texts]
        if self.where is True:
            return items
        return [item if wanted else None for item, wanted in zip(items, _per_case(self.where, count))]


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

    def checks(self, count: int, doubts: list[Text | None] | None = None) -> list[Check | None]:
        """The check for each case, or None where it does not apply. `doubts` is `doubt_of_each`, if that is at hand."""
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
        doubts = doubts or self.doubt_of_each(count)
        columns = zip(applies, _per_case(self.value, count), _per_case(self.limit, count), doubts)
        return [self._judge(value, limit, doubt) if wanted else None for wanted, value, limit, doubt in columns]

    def doubt_of_each(self, count: int) -> list[Text | None]:
        doubts: list[Text | None] = [None] * count
        for reason, where in reversed(self.doubts):
            doubts = [own or later for own, later in zip(Remark(reason, where).for_each(count, _as_text), doubts)]
        return doubts

    def judged(self) -> tuple[Any, Any, Any]:
        """As arrays: where it fails, where it is not assessed, and its unity check (0 where it has none)."""
        if self.reason is not None:
            return False, self.where, 0.0
        demand, capacity = (self.limit, self.value) if self.at_least else (self.value, self.limit)
        fails, unity = np.greater(demand, capacity), np.divide(demand, capacity)
        is_number = np.isfinite(demand - capacity)
        counts = is_number & self.where
        if anywhere(left_out := ~(counts & (capacity > 0))):
            fails, unity = fails & counts, np.where(left_out, 0.0, unity)
        elif not self.doubts:
            return fails, False, unity
        in_doubt = reduce(np.logical_or, (where for _, where in self.doubts), ~is_number)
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
        load = 0.0 if demand < 0 else demand
        unity = load / capacity if capacity > load / _GREATEST_UNITY else None
        if demand > capacity:
            verdict, doubt = _FAIL, None
        else:
            verdict = _PASS if doubt is None else Verdict.NOT_ASSESSED
        key, label, _, _, _, unit, at_least, source, _, _, _, is_strength = self
        return Check(key, label, verdict, value, limit, unit, unity, at_least, source, doubt, "", is_strength)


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

    def assessments(self, columns: Columns) -> list[Assessment]:
        cases, count = columns.cases, len(columns.cases)
        in_one_block = {id(finding.doubts): finding for finding in self.checks}  # their checks share the doubts
        doubts = {block: finding.doubt_of_each(count) for block, finding in in_one_block.items()}
        checks = _by_case([finding.checks(count, doubts[id(finding.doubts)]) for finding in self.checks], count)
        measures = _deal(self.measures, count, lambda remark, text: Measure(remark.key, text, remark.standing))
        assumed = [*self._assumed_inputs(columns), *self.assumptions]
        assumptions = _deal(assumed, count, lambda remark, text: Assumption(text, remark.key))
        warnings = _deal(self.warnings, count, _as_text)
        chapters = tuple(chapter for chapter in self.chapters if chapter.entries)
        return [
            Assessment(
                case,
                values,
                checks[row],
                measures[row],
                assumptions[row],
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

    def _assumed_inputs(self, columns: Columns) -> list[Remark]:
        first = columns.first
        remarks = []
        for path in self.used_inputs:
            if first.origins[path] is Origin.ASSUMED:
                declared = first.schema[path]
                if declared.kind is Kind.NUMBER:
                    numbers = columns.or_number(path)
                    unit = declared.unit if declared.unit in ("", "°") else " " + declared.unit
                    text = Text("{label}: {value:.4g}{unit}.", label=declared.label, value=numbers, unit=unit)
                else:
                    text = Text("{label}: {value}.", label=declared.label, value=declared.show(first.values[path]))
                remarks.append(Remark(text, True, path))
        return remarks


def _as_text(_: Remark, text: Text) -> Text:
    return text


def _deal(remarks: list[Remark], count: int, make: Callable[[Remark, Text], Any]) -> list[tuple[Any, ...]]:
    """For each case the remarks that concern it. One that was made twice is listed once."""
    columns = []
    alike: dict[str, list[list[Any]]] = {}
    for remark in remarks:
        column = remark.for_each(count, make)
        if earlier := alike.setdefault(remark.text.template + remark.key, []):
            column = [None if item in others else item for item, *others in zip(column, *earlier)]
        earlier.append(column)
        columns.append(column)
    return _by_case(columns, count)


def _by_case(columns: list[list[Any]], count: int) -> list[tuple[Any, ...]]:
    return [tuple(filter(None, row)) for row in zip(*columns)] if columns else [()] * count
