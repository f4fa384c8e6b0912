"""Assessing a crossing or a case with changes, and finding where along a series of values the result turns."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any, NamedTuple, Optional

from ..crossing.crossing import Crossing
from ..crossing.design import with_replaced
from ..crossing.outcome import assess_crossings
from ..engine import assess_many, method_for
from ..model.assessment import Assessment
from ..model.case import BaseCase
from ..model.errors import InputError
from ..model.inputs import Values

Trial = Optional[Assessment]  # None where the changes are not valid input

_PROBES_AT_ONCE = 10  # as arrays, ten cases take about twice the time of one


class Trials:
    def __init__(self, subject: Crossing | BaseCase) -> None:
        self._subject = subject
        self.present = assess_many([subject])[0] if isinstance(subject, BaseCase) else _assess([subject])[0]
        self.case = self.present.case
        self.are_cheap = method_for(self.case).takes_arrays

    def run(self, changes: Sequence[Values]) -> list[Trial]:
        if isinstance(self._subject, Crossing):
            # A crossing sets a bad value aside instead of raising, and finds its zone and covers anew.
            assessments = _assess([self._subject.with_typed(with_replaced(change)) for change in changes])
            return [found if _took(found.case, change) else None for found, change in zip(assessments, changes)]
        cases = [_changed(self._subject, change) for change in changes]
        valid = iter(assess_many([case for case in cases if case is not None]))
        return [None if case is None else next(valid) for case in cases]


def _assess(crossings: Sequence[Crossing]) -> list[Assessment]:
    return [outcome.assessment for outcome in assess_crossings(crossings)]


def _took(case: BaseCase, changes: Values) -> bool:
    return all(case.values.get(path) == value for path, value in changes.items() if value is not None)


def _changed(case: BaseCase, changes: Values) -> BaseCase | None:
    try:
        return case.with_values(changes)
    except InputError:
        return None


class Run(NamedTuple):
    """Neighbouring steps, by index, with the same kind of result."""

    first: int
    last: int
    kind: Any


class Sweep:
    """Samples a series of steps all over, since a result need not rise or fall steadily along it."""

    def __init__(
        self,
        trials: Trials,
        steps: Sequence[float],
        changes: Callable[[float], Values],
        samples: int,
        around: Iterable[float] = (),
    ) -> None:
        """The steps to either side of each value in `around` are always tried; `steps` must then rise."""
        self.steps, self.changes = steps, changes
        self.tried: dict[int, Trial] = {}
        self._trials = trials
        self._probes = _PROBES_AT_ONCE if trials.are_cheap else 1
        last = len(steps) - 1
        nearby = [bisect_left(steps, value) - back for value in around for back in (0, value not in steps)]
        self._try([0, last, *_between(0, last, samples - 2), *(index for index in nearby if 0 <= index <= last)])

    def _try(self, indices: Iterable[int]) -> bool:
        """Whether any was new."""
        new = sorted(set(indices) - set(self.tried))
        if new:
            self.tried.update(zip(new, self._trials.run([self.changes(self.steps[index]) for index in new])))
        return bool(new)

    def descend(self, height: Callable[[Trial], float]) -> None:
        """Closes in on a dip between the samples, where a narrow range that passes would lie."""
        while True:
            indices = sorted(self.tried)
            heights = [height(self.tried[index]) for index in indices]
            at = heights.index(min(heights))
            if at in (0, len(indices) - 1) or heights[at] == heights[at + 1]:
                return
            before, lowest, after = indices[at - 1 : at + 2]
            if not self._try([*_between(before, lowest, self._probes), *_between(lowest, after, self._probes)]):
                return

    def runs(self, kind_of: Callable[[Trial], Any]) -> list[Run]:
        """Both steps at each border between two runs have been tried."""
        while True:
            runs = []
            for kind, group in groupby(sorted(self.tried), key=lambda index: kind_of(self.tried[index])):
                indices = list(group)
                runs.append(Run(indices[0], indices[-1], kind))
            gaps = [_between(left.last, right.first, self._probes) for left, right in zip(runs, runs[1:])]
            if not self._try(index for gap in gaps for index in gap):
                return runs


def _between(low: int, high: int, count: int) -> set[int]:
    return {low + (high - low) * part // (count + 1) for part in range(1, count + 1)}
