"""What a calculation gives: values, checks, measures, assumptions and warnings."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from .case import BaseCase
from .terms import Term
from .text import Text
from .verdict import Verdict, worst
from .version import VERSION

RESULT_FORMAT = 1


class Source(NamedTuple):
    """Where a method comes from. `reproduced`: it gives the numbers of a published calculation. Else it is derived."""

    reproduced: bool
    reference: Text

    @property
    def basis(self) -> Text:
        return Text("reproduced") if self.reproduced else Text("derived")


class Check(NamedTuple):
    key: str
    label: Text
    verdict: Verdict
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    unity: float | None = None  # above 1 the limit is passed
    at_least: bool = False  # the limit is a minimum
    source: Source | None = None
    reason: Text | None = None  # why it is not assessed
    field: str = ""  # the input that would let it be assessed


class Measure(NamedTuple):
    """Something to build or do. A standing one holds for every crossing, and does not change the verdict."""

    key: str
    text: Text
    standing: bool = False


class Assumption(NamedTuple):
    text: Text
    field: str = ""


class Step(NamedTuple):
    """One line of a worked calculation. Without a formula the value is from a table or an iteration: see `note`."""

    key: str
    symbol: str
    label: Text
    value: float
    unit: str
    formula: Term | None
    note: Text | None


class Table(NamedTuple):
    """Numbers that read better side by side than as steps. A cell is a number, a string, a Text or None."""

    title: Text
    columns: tuple[Text | str, ...]
    rows: tuple[tuple[Any, ...], ...]


class Chapter(NamedTuple):
    title: Text
    entries: list[Step | Table | Check]


@dataclass(frozen=True)
class Assessment:
    """The result for one case. `values` lacks what could not be calculated; `chapters` is filled on request."""

    case: BaseCase
    values: Mapping[str, float]
    checks: tuple[Check, ...]
    measures: tuple[Measure, ...]
    assumptions: tuple[Assumption, ...]
    warnings: tuple[Text, ...]
    chapters: tuple[Chapter, ...] = ()
    details: Mapping[str, Any] = field(default_factory=dict)  # a method's own results, for plots and maps

    @cached_property
    def verdict(self) -> Verdict:
        verdict = worst(check.verdict for check in self.checks)
        if verdict is Verdict.PASS and any(not measure.standing for measure in self.measures):
            return Verdict.PASS_WITH_MEASURES
        return verdict

    @cached_property
    def ranked_checks(self) -> tuple[Check, ...]:
        """Worst first: by verdict, then what could not be calculated, then by unity check."""
        return tuple(sorted(self.checks, key=lambda c: (c.verdict.rank, c.unity is not None, -(c.unity or 0.0))))

    @property
    def governing(self) -> Check | None:
        return self.ranked_checks[0] if self.checks else None

    @property
    def unity_check(self) -> float | None:
        """The highest of those that could be calculated."""
        return max((check.unity for check in self.checks if check.unity is not None), default=None)

    @property
    def summary(self) -> Text:
        """The verdict in one plain sentence."""
        check = self.governing
        if check is None:
            return Text("Not assessed. Nothing could be checked.")
        if self.verdict is Verdict.NOT_ASSESSED:
            return Text("Not assessed. {reason}", reason=check.reason)
        if self.verdict is Verdict.FAIL:
            if check.unity is None:
                return Text("Fails on this check: {check}.", check=check.label)
            return Text("Fails on this check: {check}, with a unity check of {unity}.", **_named(check))
        for measure in self.measures:
            if not measure.standing:
                return Text("Passes with measures. {measure}", measure=measure.text)
        if check.unity is None:
            return Text("Passes every check.")
        return Text("Passes every check; the closest is {check}, with a unity check of {unity}.", **_named(check))

    def compared_with(self, earlier: Verdict | None) -> Assessment:
        """With a warning if the verdict is not the one that a saved file had."""
        if earlier is None or earlier is self.verdict:
            return self
        text = Text("The verdict has changed since this was saved. It was: {old}.", old=earlier.label.in_sentence())
        return replace(self, warnings=(text, *self.warnings))

    def to_dict(self) -> dict[str, Any]:
        """The form that the command line prints."""
        return {
            "format": RESULT_FORMAT,
            "version": VERSION,
            "name": self.case.name,
            "edition": self.case.values["edition"],
            "verdict": self.verdict.value,
            "summary": str(self.summary),
            "values": dict(self.values),
            "checks": [_check_to_dict(check) for check in self.ranked_checks],
            "measures": [{"key": m.key, "text": str(m.text), "standing": m.standing} for m in self.measures],
            "assumptions": [{"field": a.field, "text": str(a.text)} for a in self.assumptions],
            "warnings": [str(warning) for warning in self.warnings],
        }


def shown_unity(unity: float) -> Text:
    """Two decimals; a check that fails never reads 1.00."""
    return Text("{unity:.2f}", unity=max(unity, 1.01) if unity > 1 else unity)


def _named(check: Check) -> dict[str, Any]:
    return {"check": check.label.in_sentence(), "unity": shown_unity(check.unity or 0.0)}


def _check_to_dict(check: Check) -> dict[str, Any]:
    source = check.source
    return {
        "key": check.key,
        "label": str(check.label),
        "verdict": check.verdict.value,
        "value": check.value,
        "limit": check.limit,
        "unit": check.unit,
        "unity_check": check.unity,
        "basis": None if source is None else "reproduced" if source.reproduced else "derived",
        "source": None if source is None else str(source.reference),
        "reason": None if check.reason is None else str(check.reason),
    }
