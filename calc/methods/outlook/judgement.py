"""From the trials of a batch to what can be said of each case."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT
from ...catalogue.inputs.pipe import MATERIAL, MEDIUM_KIND, PRESSURE, WALL
from ...geometry.polyline import Array
from ...model.assessment import Assumption
from ...model.case import BaseCase
from ...model.columns import Columns
from ...model.findings import text_at
from ...model.outlook import Outlook, Prospect, Question, StrengthOutlook, WallOutlook
from ...model.text import Text
from . import unknowns
from .trials import ENVELOPE, Calculate, Grid, State, Variant
from .unknowns import AXES, CHOICES, NUMBERS
from .wording import Wording

_ROWS_AT_ONCE = 40_000  # in one sheet; their arrays stay in the processor's cache

# Between the values that were tried a result may be worse, or better. So a grid only shows that a pipe holds if its
# unity checks stay under the first number, and that it fails if they stay over the second.
_SURE = {unknowns.ENDS: (0.9, 1.5), unknowns.COARSE: (0.85, 2.5), unknowns.FINE: (0.99, 1.1)}
_ASKED_IN_ORDER = (MEDIUM_KIND, MATERIAL, *NUMBERS[:2], LAY_OUT, *NUMBERS[:1:-1])


class Judgement(NamedTuple):
    prospect: Prospect
    envelope: dict[str, float]  # without what has no bound
    worst: BaseCase  # with the values that govern, for the unknowns that a verdict can do without
    assumptions: tuple[Assumption, ...]


def judge(cases: Sequence[BaseCase], calculate: Calculate, takes_arrays: bool) -> list[Judgement]:
    """For cases of one shape, with a diameter."""
    if not takes_arrays:
        return _Judge(Grid(Columns(cases), unknowns.ENDS, calculate, False), unknowns.ENDS, last=True).judgements()
    found: dict[int, Judgement] = {}
    left = list(range(len(cases)))
    for fineness in (unknowns.COARSE, unknowns.FINE):
        size, unsure = _ROWS_AT_ONCE // int(np.prod(fineness)), []
        for indices in (left[first : first + size] for first in range(0, len(left), size)):
            grid = Grid(Columns([cases[index] for index in indices]), fineness, calculate, True)
            judged = _Judge(grid, fineness, last=fineness is unknowns.FINE)
            sure = np.flatnonzero(~judged.unsure).tolist()
            found.update(zip((indices[row] for row in sure), judged.judgements(sure)))
            unsure += [indices[row] for row in np.flatnonzero(judged.unsure).tolist()]
        left = unsure
    return [found[index] for index in range(len(cases))]


class _Judge:
    def __init__(self, grid: Grid, fineness: unknowns.Fineness, last: bool) -> None:
        self._grid, self._count = grid, len(grid.batch.cases)
        self._state, self._strength, self._unity, self._wall = (
            grid.found[name].reshape(self._count, -1) for name in ("state", "strength", "unity", "wall")
        )
        self._governing = (self._state + 1 / (2 + self._unity)).argmin(axis=1)
        self.unsure = self._unsure(*_SURE[fineness], last)

    def _unsure(self, holds_under: float, fails_over: float, last: bool) -> Array:
        """In the last round, the trial that is nearest to the limit counts as past it instead."""
        shape, unity = self._grid.found["state"].shape, self._unity
        spans = {path: shape[1 + AXES.index(path)] > 1 for path in (PRESSURE, WALL, COVER_BESIDE)}
        varies = np.ptp(unity, axis=1) > 1e-9
        fails = self._strength == State.FAILS
        # Soil and traffic weigh most at one end of the covers, so a pipe that holds at both holds between them.
        may_fail = varies & ~fails.any(axis=1) & (unity.max(axis=1) > holds_under) & (spans[PRESSURE] or spans[WALL])
        may_hold = varies & fails.all(axis=1) & (unity.min(axis=1) < fails_over) & any(spans.values())
        if not last:
            return may_fail | may_hold
        for rows, nearest, state in (
            (may_fail, unity.argmax(axis=1), State.FAILS),
            (may_hold, unity.argmin(axis=1), State.HOLDS),
        ):
            self._strength[rows, nearest[rows]] = state
            if self._grid.batch.first.method != "in_service":
                self._state[rows, nearest[rows]] = state
        return np.zeros(self._count, bool)

    def judgements(self, rows: Sequence[int] | None = None) -> list[Judgement]:
        rows = range(self._count) if rows is None else rows
        if not rows:
            return []
        wording, turns_on, envelopes, worst = (
            Wording(self._grid),
            self._turns_on(),
            self._envelopes(),
            self._worst_cases(rows),
        )
        lacking = self._lacking()
        walls, strengths = self._wall_outlooks(), self._strength_outlooks()
        least, most = self._state.min(axis=1).tolist(), self._state.max(axis=1).tolist()
        missing = unknowns.missing_facts(self._grid.batch.first)
        judgements = []
        for row, case in zip(rows, worst):
            questions: tuple[Question, ...] = ()
            if most[row] != State.FAILS:
                questions = (*(wording.question(path, row) for path in turns_on[row]), *lacking[row])
            outlook = Outlook.ASK if questions else _OUTLOOK_OF[least[row]]
            reason = self._no_method(row) if outlook is Outlook.SPECIALIST else None
            reason = self._main_failures[row] if outlook is Outlook.FAILS else reason
            prospect = Prospect(outlook, walls[row], strengths[row], questions, reason, missing)
            judgements.append(Judgement(prospect, envelopes[row], case, wording.ranges(row)))
        return judgements

    def _wall_outlooks(self) -> list[WallOutlook]:
        needed, free = (self._wall == 1).any(axis=1), (self._wall == 0).any(axis=1)
        unknown = np.isnan(self._wall).any(axis=1)
        table = (WallOutlook.UNKNOWN, WallOutlook.NEEDED, WallOutlook.NOT_NEEDED, WallOutlook.DEPENDS)
        return [table[each] for each in np.where(unknown & (needed | free), 3, needed + 2 * free).tolist()]

    def _strength_outlooks(self) -> list[StrengthOutlook]:
        fails, holds = self._strength == State.FAILS, self._strength == State.HOLDS
        table = (StrengthOutlook.FAILS, StrengthOutlook.HOLDS, StrengthOutlook.DEPENDS, StrengthOutlook.UNKNOWN)
        found = np.select([fails.all(axis=1), holds.all(axis=1), (fails | holds).any(axis=1)], [0, 1, 2], 3)
        return [table[each] for each in found.tolist()]

    def _turns_on(self) -> list[list[str]]:
        """The unknowns along which the verdict, the strength or the need for a wall changes anywhere."""
        found = self._grid.found
        code = found["state"] + 5 * found["strength"] + 25 * np.nan_to_num(found["wall"], nan=2).astype(np.int8)
        paths: list[list[str]] = [[] for _ in range(self._count)]
        for path in _ASKED_IN_ORDER:
            axis = 1 + AXES.index(path)
            if code.shape[axis] > 1:
                changes = np.diff(code, axis=axis).reshape(self._count, -1).any(axis=1)
                for row in np.flatnonzero(changes).tolist():
                    paths[row].append(path)
        return paths

    def _lacking(self) -> list[list[Question]]:
        """The inputs without a range that it waits for, whichever medium it has."""
        first, *others = (
            self._waiting([variant for ways in graded for variant in ways]) for graded in self._grid.variants
        )
        return [[each for each in own if all(each in other[row] for other in others)] for row, own in enumerate(first)]

    def _waiting(self, variants: list[Variant]) -> list[dict[Question, None]]:
        """For each case: what every trial of a variant waits for, as far as it does not fail."""
        waiting: list[dict[Question, None]] = [{} for _ in range(self._count)]
        for variant in variants:
            fails = variant.found["state"].reshape(-1, self._count) == State.FAILS
            gaps: dict[str, tuple[Text, Array]] = {}
            for gap in variant.gaps:
                if gap.askable:
                    label, where = gaps.get(gap.field, (gap.label, fails))
                    gaps[gap.field] = label, where | gap.where.reshape(fails.shape)
            for field, (label, where) in gaps.items():
                for row in np.flatnonzero(where.all(axis=0) & ~fails.all(axis=0)).tolist():
                    waiting[row][Question(field, label)] = None
        return waiting

    @cached_property
    def _main_failures(self) -> list[Text | None]:
        """For each case, names the check that fails in the most trials."""
        counts: dict[Text, Array] = {}
        for label, count in (failure for variant in self._grid.every for failure in variant.failures):
            counts[label] = counts.get(label, 0) + count
        reasons = [Text("Whatever the unknowns, it fails, mainly on {check}.", check=c.in_sentence()) for c in counts]
        choices = [None, *reasons]
        return [choices[most] for most in np.argmax([np.zeros(self._count), *counts.values()], axis=0).tolist()]

    def _no_method(self, row: int) -> Text | None:
        for gap in (gap for variant in self._grid.every for gap in variant.gaps):
            if len(trials := np.argwhere(gap.where[..., row])):
                return text_at(gap.reason, gap.where.shape, (*trials[0], row))
        return None

    def _envelopes(self) -> list[dict[str, float]]:
        batch = self._grid.batch
        greatest = np.column_stack([self._grid.found[name].reshape(self._count, -1).max(axis=1) for name in ENVELOPE])
        if "liquid" in unknowns.media(batch.first) and unknowns.crater_follows_pressure(batch.first):
            greatest[np.isinf(unknowns.pressure_ends_bar(batch, "liquid")[1])] = np.nan
        return [{name: value for name, value in zip(ENVELOPE, row) if value == value} for row in greatest.tolist()]

    def _worst_cases(self, rows: Sequence[int]) -> Iterator[BaseCase]:
        grid, first = self._grid, self._grid.batch.first
        places = np.array(np.unravel_index(self._governing, grid.found["state"].shape[1:]))
        changes: list[dict[str, Any]] = [{} for _ in range(self._count)]
        for choice in set(map(tuple, places[: len(CHOICES)].T.tolist())):
            variant = grid.variant(*choice)
            own = np.flatnonzero(np.equal(choice, places[: len(CHOICES)].T).all(axis=1))
            tried = {
                path: variant.tried[path][own, np.minimum(steps[own], variant.tried[path].shape[1] - 1)]
                for path, steps in zip(NUMBERS, places[len(CHOICES) :])
                if path in variant.tried and path not in unknowns.NEEDED
            }
            numbers = {
                p: column.tolist() for p, column in unknowns.stand_ins(grid.batch, variant.case, tried, own).items()
            }
            fixed = {
                path: value
                for path, value in variant.case.values.items()
                if first.values.get(path) != value and (path == LAY_OUT or path.startswith("pipe."))
            }
            if first.method == "in_service":  # it has no verdict to guard, so its stress is shown at the usual cover
                numbers, fixed = {}, {path: value for path, value in fixed.items() if path != LAY_OUT}
            for number, row in enumerate(own.tolist()):
                changes[row] = {**fixed, **{path: column[number] for path, column in numbers.items()}}
        return (grid.batch.cases[row].with_stand_ins(changes[row]) for row in rows)


_OUTLOOK_OF = {
    State.FAILS: Outlook.FAILS,
    State.LACKS_INPUT: Outlook.SPECIALIST,
    State.LACKS_METHOD: Outlook.SPECIALIST,
    State.MEASURES: Outlook.MEASURES,
    State.HOLDS: Outlook.CLEAR,
}
