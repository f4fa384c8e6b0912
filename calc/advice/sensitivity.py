"""Which assumed inputs could change the verdict, each on its own, within its plausible range."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial, reduce
from typing import Any

from ..catalogue.inputs.ground import COVER, LEAST_COVER
from ..catalogue.inputs.lay_out import COVER_BESIDE
from ..catalogue.soils import SOILS
from ..model.case import BaseCase
from ..model.inputs import Input, Kind, Origin, Values
from ..model.text import Text
from ..model.verdict import Verdict
from . import goals, steps
from .covers import Covers
from .result import Sensitivity
from .trials import Run, Sweep, Trial, Trials

_SAMPLES, _COSTLY_SAMPLES = 5, 2
_DEEPER_THAN_ASSUMED_M = 1.0
_BECOMES = {
    Verdict.FAIL: Text("If it is {other}, the pipe fails."),
    Verdict.NOT_ASSESSED: Text("If it is {other}, the pipe is not assessed."),
    Verdict.PASS_WITH_MEASURES: Text("If it is {other}, the pipe passes with measures."),
    Verdict.PASS: Text("If it is {other}, the pipe passes."),
}


def sensitive_assumptions(trials: Trials) -> list[Sensitivity]:
    """Those that lead to the worst verdict come first."""
    case = trials.case
    found: list[Sensitivity] = []
    for path in dict.fromkeys(assumption.field for assumption in trials.present.assumptions):
        declared = case.schema.find(path)
        if declared is None or case.origins.get(path) in (Origin.TYPED, Origin.RULE, Origin.RANGE):
            continue
        if declared.kind is Kind.NUMBER:
            found.extend(_of_number(trials, path, declared))
        elif declared.plausible:
            found.extend(_of_choice(trials, path, declared))
    return sorted(found, key=lambda sensitivity: sensitivity.verdict.rank)


def _verdict(trial: Trial) -> Verdict | None:
    return None if trial is None else trial.verdict


def _of_choice(trials: Trials, path: str, declared: Input) -> Iterator[Sensitivity]:
    are_ends = declared.kind is Kind.CHOICE and len(declared.plausible) == 2
    now = trials.case.values.get(path)
    choices = [choice for choice in (declared.choices if are_ends else declared.plausible) if choice != now]
    verdicts = [_verdict(trial) for trial in trials.run([{path: choice} for choice in choices])]
    for verdict in Verdict:
        leading = [choice for choice, reached in zip(choices, verdicts) if reached is verdict]
        if leading and verdict is not trials.present.verdict:
            shown = reduce(_either, (_named(choice, declared) for choice in leading))
            text = _in_words(trials.case, path, None if now is None else _named(now, declared), shown, verdict)
            yield Sensitivity(path, text, {path: leading[0]}, verdict)


def _named(choice: Any, declared: Input) -> Text:
    return Text("{choice}", choice=declared.show(choice)).in_sentence()


def _either(first: Text, second: Text) -> Text:
    return Text("{first} or {second}", first=first, second=second)


def _of_number(trials: Trials, path: str, declared: Input) -> Iterator[Sensitivity]:
    case, present = trials.case, trials.present
    now = case.values.get(path)
    ends = _plausible_range(case, path, declared)
    if not ends or ends[0] >= ends[1]:
        return
    series = steps.across(ends[0], ends[1], declared.unit)
    samples = _SAMPLES if trials.are_cheap else _COSTLY_SAMPLES
    around = [now] if now is not None and trials.are_cheap else []
    sweep = Sweep(trials, series, partial(_changes, case, path), samples, around)
    if all(_verdict(trial) is Verdict.FAIL for trial in sweep.tried.values()):
        sweep.descend(partial(goals.highest_unity, present))
    for run in sweep.runs(_verdict):
        if run.kind in (None, present.verdict):
            continue
        is_below = run.first == 0 if now is None else series[run.last] < now
        shown = None if now is None else _amount(now, declared)
        text = _in_words(case, path, shown, _range_in_words(series, run, declared), run.kind)
        yield Sensitivity(path, text, sweep.changes(series[run.last if is_below else run.first]), run.kind)


def _plausible_range(case: BaseCase, path: str, declared: Input) -> tuple[Any, ...]:
    values = case.values
    if path.endswith(".cover_m") and path in values and COVER in case.schema.inputs:
        # From a pipe that follows the dike's profile to one that runs level under it, or deeper than assumed.
        shallowest_m = min(values.get(LEAST_COVER, case.schema[LEAST_COVER].plausible[0]), values[path])
        if case.origins[path] is not Origin.ASSUMED or (path == COVER and COVER_BESIDE in values):
            return ()
        return round(shallowest_m, 2), round(values[path] + (_DEEPER_THAN_ASSUMED_M if path == COVER else 0), 2)
    soil, _, name = path.rpartition(".")
    if declared.plausible and case.origins.get(f"{soil}.kind") not in (None, Origin.ASSUMED):
        kind = SOILS.get(values[f"{soil}.kind"])
        if kind is not None and name in kind.softest._fields:
            known = (getattr(kind.softest, name), getattr(kind.stiffest, name), values[path])
            return min(known), max(known)
    return declared.plausible


def _changes(case: BaseCase, path: str, value: float) -> Values:
    """An assumed least cover lapses when the greatest is given, so the two go together."""
    covers = Covers.of(case) if path in (COVER, LEAST_COVER) and LEAST_COVER in case.values else None
    if covers is None:
        return {path: value}
    if path == COVER:
        return {LEAST_COVER: min(covers.least_m, value), COVER: value}
    return {LEAST_COVER: value} if value <= covers.greatest_m else {LEAST_COVER: value, COVER: value}


def _amount(value: float, declared: Input) -> Text:
    unit = declared.unit if declared.unit in ("", "°") else " " + declared.unit
    return Text("{value:.4g}{unit}", value=value, unit=unit)


def _range_in_words(series: tuple[float, ...], run: Run, declared: Input) -> Text:
    low, high = _amount(series[run.first], declared), _amount(series[run.last], declared)
    from_start, to_end = run.first == 0, run.last == len(series) - 1
    if run.first == run.last:
        return low
    if from_start and not to_end:
        return Text("{value} or less", value=high)
    if to_end and not from_start:
        return Text("{value} or more", value=low)
    return Text("{low} to {high}", low=low, high=high)


def _in_words(case: BaseCase, path: str, now: Text | str | None, other: Text, verdict: Verdict) -> Text:
    label = case.schema[path].label
    for row in filter(str.isdigit, path.split(".")):
        label = Text("{label} (row {row})", label=label, row=int(row) + 1)
    result = _BECOMES[verdict].with_values(other=other)
    if now is None:
        return Text("{label}: not known. {result}", label=label, result=result)
    return Text("{label}: assumed {now}. {result}", label=label, now=now, result=result)
