"""From the limit of a change to a value that is worth taking: one that leaves some reserve."""

from __future__ import annotations

from ..model.assessment import Assessment, shown_unity
from ..model.inputs import Values
from ..model.text import Text
from ..model.verdict import Verdict
from .goals import failing
from .result import Suggestion
from .trials import Sweep, Trials

_WITH_RESERVE = 0.9  # the unity check that a cure aims at
_STEPS_BACK = (1, 2, 3, 5, 8, 12)


def improves(present: Assessment, trial: Assessment) -> bool:
    return trial.verdict.rank > present.verdict.rank or failing(trial).keys() < failing(present).keys()


def cure(trials: Trials, key: str, sweep: Sweep, index: int, back: int, at_limit: Assessment) -> Suggestion:
    """The first step back from the limit that has the reserve, or else the one with the most."""
    options = [(sweep.changes(sweep.steps[index]), at_limit)]
    if (at_limit.unity_check or 0.0) > _WITH_RESERVE and back:
        indices = [index + back * count for count in _STEPS_BACK if 0 <= index + back * count < len(sweep.steps)]
        further = [sweep.changes(sweep.steps[each]) for each in indices]
        for changes, trial in zip(further, trials.run(further)):
            if (
                trial is not None
                and trial.verdict.rank >= at_limit.verdict.rank
                and failing(trial).keys() <= failing(at_limit).keys()
            ):
                options.append((changes, trial))
    changes, trial = min(options, key=lambda option: round(max(option[1].unity_check or 0.0, _WITH_RESERVE), 2))
    return as_cure(key, trials.present, changes, trial)


def as_cure(key: str, present: Assessment, changes: Values, trial: Assessment) -> Suggestion:
    return Suggestion(key, _in_one_line(present, changes, trial), changes, trial.verdict)


def distance(present: Assessment, changes: Values) -> float:
    """Of two ways to make the same change, the one that moves the inputs least is offered."""
    return sum(abs(value - present.case.values.get(path, value)) for path, value in changes.items() if value)


def _in_one_line(present: Assessment, changes: Values, trial: Assessment) -> Text:
    schema, now = present.case.schema, present.case.values
    moved = tuple(
        Text("{label}: {value}", label=schema[path].label, value=schema[path].show(value))
        for path, value in changes.items()
        if value is not None and value != now.get(path)
    )
    worst = trial.ranked_checks[0]
    if trial.verdict is Verdict.FAIL:
        return Text("{change}. Better, but it still fails on {check}.", change=moved, check=worst.label.in_sentence())
    if trial.verdict is Verdict.NOT_ASSESSED:
        return Text("{change}. No check fails, but it is not assessed.", change=moved)
    unity = shown_unity(trial.unity_check or 0.0)
    return Text(
        "{change}. {verdict}, with a unity check of {unity}.",
        change=moved,
        verdict=trial.verdict.label,
        unity=unity,
    )
