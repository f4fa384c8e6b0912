"""What a calculation gives: values, checks, measures, assumptions and warnings."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .case import BaseCase
from .frozen import cached, changed
from .outlook import Outlook, Prospect, Question, StrengthOutlook, WallOutlook, requests
from .terms import Term
from .text import Text, paragraph
from .verdict import Verdict, worst
from .version import VERSION

RESULT_FORMAT = 1
DATA = "data"  # the key of a check that stands for a value or a layer that cannot be used
UTILISATION = "service.utilisation"  # stress over strength, of a pipe that gets no design check
MISSING = Text("This input is missing: {label}.", label="")

_OUTLOOK_OF = {Verdict.FAIL: Outlook.FAILS, Verdict.PASS_WITH_MEASURES: Outlook.MEASURES, Verdict.PASS: Outlook.CLEAR}
_WALL_OF = {None: WallOutlook.UNKNOWN, 0.0: WallOutlook.NOT_NEEDED, 1.0: WallOutlook.NEEDED}
_STRENGTH_OF = {Verdict.FAIL: StrengthOutlook.FAILS, Verdict.PASS: StrengthOutlook.HOLDS}
_WHATEVER = {
    Outlook.FAILS: Text("It fails, whatever the unknowns are."),
    Outlook.MEASURES: Text("It passes with measures, whatever the unknowns are."),
    Outlook.CLEAR: Text("It passes, whatever the unknowns are."),
}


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
    is_strength: bool = False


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
    prospect: Prospect | None = None  # where facts are missing

    @cached
    def verdict(self) -> Verdict:
        verdict = self._worst_checks[0].verdict if self.checks else Verdict.NOT_ASSESSED
        if verdict is Verdict.PASS and any(not measure.standing for measure in self.measures):
            return Verdict.PASS_WITH_MEASURES
        return verdict

    @cached
    def _worst_checks(self) -> list[Check]:
        verdict = worst({check.verdict for check in self.checks})
        return [check for check in self.checks if check.verdict is verdict]

    @cached
    def ranked_checks(self) -> tuple[Check, ...]:
        """Worst first: by verdict, then what could not be calculated, then by unity check."""
        return tuple(sorted(self.checks, key=_rank))

    @cached
    def governing(self) -> Check | None:
        return min(self._worst_checks, key=_rank_in_verdict, default=None)

    @property
    def unity_check(self) -> float | None:
        """The highest of those that could be calculated."""
        return max([check.unity for check in self.checks if check.unity is not None], default=None)

    @cached
    def summary(self) -> Text:
        """The verdict in one plain sentence."""
        check = self.governing
        if check is None:
            return Text("Not assessed. Nothing could be checked.")
        if self.verdict is Verdict.NOT_ASSESSED:
            return paragraph((Text("Not assessed. {reason}", reason=check.reason), *self._also_missing(check)))
        if self.verdict is Verdict.FAIL:
            fails = Text("Fails on this check: {check}.", check=check.label)
            if check.unity is not None:
                fails = Text("Fails on this check: {check}, with a unity check of {unity}.", **_named(check))
            return paragraph((fails, *(each.reason for each in self.checks if each.key == DATA and each.reason)))
        for measure in sorted(self.measures, key=lambda measure: measure.key != "wall"):
            if not measure.standing:
                return Text("Passes with measures. {measure}", measure=measure.text)
        if check.unity is None:
            return Text("Passes every check.")
        return Text("Passes every check; the closest is {check}, with a unity check of {unity}.", **_named(check))

    def _also_missing(self, named: Check) -> list[Text]:
        open_checks = self._worst_checks
        unusable = [check.reason for check in open_checks if check.key == DATA and check.reason != named.reason]
        has_no_method = named.is_strength and question_for(self.case, named) is None
        unknown = self.prospect.unknown if self.prospect and not has_no_method else ()
        paths = [*unknown, *(c.field for c in open_checks if c.key != DATA)]
        inputs = [self.case.schema.find(path) for path in dict.fromkeys(paths) if path != named.field]
        labels = tuple(declared.label.in_sentence() for declared in inputs if declared is not None and declared.askable)
        missing = [Text("Also missing: {labels}.", labels=labels)] if labels else []
        return [*(reason for reason in unusable if reason), *missing]

    @cached
    def _open_checks(self) -> list[Check]:
        """Of a case that is not assessed: those that no range stands in for."""
        checks = self._worst_checks
        return checks if self.prospect is None else [check for check in checks if check.key == DATA]

    @cached
    def questions(self) -> tuple[Question, ...]:
        """What to ask, where the outlook is `ask`."""
        if self.verdict is not Verdict.NOT_ASSESSED:
            return ()
        asked = [question_for(self.case, check) for check in self._open_checks]
        asked += self.prospect.questions if self.prospect else ()
        return tuple({each.field: each for each in reversed(asked) if each is not None}.values())[::-1]

    @cached
    def outlook(self) -> Outlook:
        if self.verdict is not Verdict.NOT_ASSESSED:
            return _OUTLOOK_OF[self.verdict]
        if self.prospect is not None and not self._open_checks:
            return self.prospect.outlook
        return Outlook.ASK if self.questions else Outlook.SPECIALIST

    @property
    def wall_outlook(self) -> WallOutlook:
        return self.prospect.wall if self.prospect else _WALL_OF[self.values.get("wall.required")]

    @property
    def strength_outlook(self) -> StrengthOutlook:
        if self.prospect is not None:
            return self.prospect.strength
        if (utilisation := self.values.get(UTILISATION)) is not None:
            return StrengthOutlook.FAILS if utilisation > 1 else StrengthOutlook.HOLDS
        verdict = worst(check.verdict for check in self.checks if check.is_strength)
        return _STRENGTH_OF.get(verdict, StrengthOutlook.UNKNOWN)

    @cached
    def depends_on(self) -> Text | None:
        """What it turns on, at which value, and whom to ask."""
        return requests(self.questions) if self.outlook is Outlook.ASK else None

    @property
    def outlook_reason(self) -> Text:
        """Why it has its outlook."""
        if self.depends_on is not None:
            return self.depends_on
        if self.verdict is not Verdict.NOT_ASSESSED:
            return self.summary
        if self.outlook is Outlook.FAILS and self.prospect is not None and self.prospect.reason is not None:
            return self.prospect.reason
        if self.outlook is not Outlook.SPECIALIST:
            return _WHATEVER[self.outlook]
        reasons = [*(check.reason for check in self._open_checks), self.prospect and self.prospect.reason]
        return next((reason for reason in reasons if reason), self.summary)

    def compared_with(self, earlier: Verdict | None) -> Assessment:
        """With a warning if the verdict is not the one that a saved file had."""
        if earlier is None or earlier is self.verdict:
            return self
        text = Text("The verdict has changed since this was saved. It was: {old}.", old=earlier.label.in_sentence())
        return changed(self, warnings=(text, *self.warnings))

    def to_dict(self) -> dict[str, Any]:
        """The form that the command line prints."""
        return {
            "format": RESULT_FORMAT,
            "version": VERSION,
            "name": self.case.name,
            "edition": self.case.values["edition"],
            "verdict": self.verdict.value,
            "summary": str(self.summary),
            "outlook": self.outlook.value,
            "wall_outlook": self.wall_outlook.value,
            "strength_outlook": self.strength_outlook.value,
            "depends_on": self.depends_on and str(self.depends_on),
            "values": dict(self.values),
            "checks": [_check_to_dict(check) for check in self.ranked_checks],
            "measures": [{"key": m.key, "text": str(m.text), "standing": m.standing} for m in self.measures],
            "assumptions": [{"field": a.field, "text": str(a.text)} for a in self.assumptions],
            "warnings": [str(warning) for warning in self.warnings],
        }


def question_for(case: BaseCase, check: Check) -> Question | None:
    """For a check that is not assessed; None where no answer would settle it."""
    declared = case.schema.find(check.field)
    if not check.field or (declared is not None and not declared.askable):
        return None
    says_more = check.reason is not None and check.reason.template != MISSING.template
    findings = (check.reason,) if check.reason and says_more else ()
    return Question(check.field, check.label if declared is None else declared.label, findings)


def shown_unity(unity: float) -> Text:
    """Two decimals; a check that fails never reads 1.00."""
    return Text("{unity:.2f}", unity=max(unity, 1.01) if unity > 1 else unity)


def _rank(check: Check) -> tuple[int, bool, float]:
    return check.verdict.rank, *_rank_in_verdict(check)


def _rank_in_verdict(check: Check) -> tuple[bool, float]:
    return check.unity is not None, -(check.unity or 0.0)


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
