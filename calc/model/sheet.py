"""The sheet that a method calculates on: it hands out the inputs and keeps what is found.

One sheet serves one case, or many of the same shape at once. Numbers are then arrays with an entry per case, so a
method branches with `np.where` and `where=`, and uses `if` only on choices, flags and `has`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from .assessment import MISSING, Assessment, Chapter, Source, Step, Table
from .case import BaseCase
from .columns import Columns
from .errors import InputError
from .findings import CheckFinding, Findings, Remark
from .inputs import Origin
from .schema import rows_of
from .terms import Number, Term, anywhere, plain
from .text import Text


class Unassessable(InputError):  # noqa: N818
    """Ends a part of the calculation, which is then reported as not assessed for this reason."""


class Sheet:
    def __init__(
        self, cases: Sequence[BaseCase], with_steps: bool = False, columns: Callable[[str], Number] | None = None
    ) -> None:
        """`columns` gives the numbers by their path, for many variants of the first case."""
        self._about_strength = False
        self._batch = Columns(cases)
        self._columns = columns or self._batch.or_number
        self._first = cases[0]
        self._with_steps = with_steps
        self._numbers: dict[str, Number] = {}
        self._key_prefix = ""
        self._places: tuple[Text, ...] = ()
        self._doubts: tuple[tuple[Text, Any], ...] = ()
        self._results: dict[str, Number] = {}
        self.at_dike = any(path.startswith("dike.") for path in self._first.values)
        self.findings = Findings()

    def assessments(self) -> list[Assessment]:
        return self.findings.assessments(self._batch)

    # Inputs

    def has(self, path: str) -> bool:
        return path in self._first.values

    def is_given(self, path: str) -> bool:
        """It is there, and is neither a default nor the worst of a range."""
        return self._first.is_given(path)

    def origin(self, path: str) -> Origin | None:
        return self._first.origins.get(path)

    def rows(self, list_path: str) -> list[str]:
        return rows_of(self._first.values, list_path)

    def label(self, path: str) -> Text:
        return self._first.schema[path].label

    def show(self, path: str) -> Text | str:
        """An option in words."""
        return self._first.schema[path].show(self.option(path))

    def number(self, path: str, when_missing: Text | None = None) -> Number:
        """A numeric input. Without it the current part is not assessed."""
        if path not in self._numbers:
            self.option(path, when_missing)
            value = self._columns(path)
            self._numbers[path] = self._named(value, self._first.schema[path].symbol or path.rpartition(".")[2])
        return self._numbers[path]

    def number_or_nan(self, path: str) -> Number:
        """For an input that only some of the cases on a sheet may have."""
        return self.number(path) if self.has(path) else self._columns(path)

    def option(self, path: str, when_missing: Text | None = None) -> Any:
        """An input that all cases on the sheet share: a choice, a flag, a whole number or a list of points."""
        if path not in self._first.values:
            missing = MISSING.with_values(label=self.label(path).in_sentence())
            raise Unassessable(when_missing or missing, path)
        self.findings.used_inputs[path] = None
        return self._first.values[path]

    def flag(self, path: str) -> bool:
        """A flag that is off when it is absent."""
        return self.has(path) and bool(self.option(path))

    def assume_empty(self, path: str) -> None:
        """List what the calculation does without this input."""
        text = self._first.schema[path].when_empty
        if text is not None:
            self.assume(text, path)

    # Results

    def heading(self, title: Text) -> None:
        if self._with_steps:
            self.findings.chapters.append(Chapter(self._placed(title), []))

    def step(
        self, key: str, symbol: str, label: Text, value: Number, unit: str = "", note: Text | None = None
    ) -> Number:
        """Keep a result under `key` and return it for further use. NaN stands for "not known"."""
        key = self._key_prefix + key
        self.findings.values[key] = self._results[key] = number = value.value if type(value) is Term else value
        if not self._with_steps:
            return number
        if np.isfinite(number):
            formula = value if isinstance(value, Term) else None
            self._write(Step(key, symbol, label, float(number), unit, formula, note))
        self._results[key] = Term(number, symbol)
        return self._results[key]

    def result(self, key: str) -> Number:
        """What an earlier step gave, by its whole key."""
        return self._results[key]

    def value(self, key: str, value: Number) -> None:
        """Keep a result that needs no line in the report."""
        self.findings.values[self._key_prefix + key] = plain(value)

    def table(self, title: Text, columns: Sequence[Text | str], rows: Iterable[Sequence[Any]]) -> None:
        if self._with_steps:
            self._write(Table(title, tuple(columns), tuple(tuple(plain(cell) for cell in row) for row in rows)))

    def attach(self, key: str, detail: Any) -> None:
        """Keep an object for plots and maps. Only for methods that take one case at a time."""
        self.findings.details[key] = detail

    def check(
        self,
        key: str,
        label: Text,
        value: Number,
        limit: Number,
        unit: str,
        source: Source,
        at_least: bool = False,
        where: Any = True,
    ) -> None:
        """`value` may be at most `limit`, or with `at_least` no less than it. A NaN is not assessed."""
        if anywhere(where):
            key, label = self._key_prefix + key, self._placed(label)
            numbers = plain(value), plain(limit), unit, at_least
            self._add(CheckFinding(key, label, where, *numbers, source, self._doubts, is_strength=self._about_strength))

    def not_assessed(self, key: str, label: Text, reason: Text, field: str = "", where: Any = True) -> None:
        if anywhere(where):
            key, label = self._key_prefix + key, self._placed(label)
            self._add(CheckFinding(key, label, where, reason=reason, field=field, is_strength=self._about_strength))

    def measure(self, key: str, text: Text, standing: bool = False, where: Any = True) -> None:
        if anywhere(where):
            self.findings.measures.append(Remark(text, where, key, standing))

    def assume(self, text: Text, field: str = "", where: Any = True) -> None:
        """List an assumption. Assumed inputs that the method reads are listed without this."""
        if anywhere(where):
            self.findings.assumptions.append(Remark(text, where, field))

    def warn(self, text: Text, where: Any = True) -> None:
        if anywhere(where):
            self.findings.warnings.append(Remark(text, where))

    # Structure

    @contextmanager
    def part(self, key: str, label: Text, where: Any = True) -> Iterator[None]:
        """A missing or unusable input ends this block as not assessed, and the calculation goes on after it."""
        try:
            yield
        except InputError as error:
            reason = error.message if isinstance(error.message, Text) else Text("{reason}", reason=error.message)
            self.not_assessed(key, label, reason, error.field, where)

    @contextmanager
    def at(self, key_prefix: str, place: Text | None) -> Iterator[None]:
        """Keys in this block get a prefix, such as `section.3.`; headings and checks name the place."""
        outer = self._key_prefix, self._places
        self._key_prefix += key_prefix
        self._places += () if place is None else (place,)
        try:
            yield
        finally:
            self._key_prefix, self._places = outer

    @contextmanager
    def in_doubt(self, reason: Text, where: Any = True) -> Iterator[None]:
        """The method does not apply: in this block a check that fails still fails, one that holds is not assessed."""
        outer = self._doubts
        self._doubts = (*outer, (reason, where)) if anywhere(where) else outer
        try:
            yield
        finally:
            self._doubts = outer

    @contextmanager
    def about_strength(self) -> Iterator[None]:
        """The checks in this block answer whether the pipe is strong enough."""
        outer, self._about_strength = self._about_strength, True
        try:
            yield
        finally:
            self._about_strength = outer

    def _named(self, value: Any, symbol: str) -> Number:
        return Term(value, symbol) if self._with_steps else value

    def _placed(self, label: Text) -> Text:
        return Text("{label} ({places})", label=label, places=self._places) if self._places else label

    def _add(self, finding: CheckFinding) -> None:
        self.findings.checks.append(finding)
        if self._with_steps:
            self._write(finding.checks(1)[0])

    def _write(self, entry: Any) -> None:
        if not self.findings.chapters:
            self.heading(Text("Calculation"))
        self.findings.chapters[-1].entries.append(entry)
