"""A batch of cases, calculated on a grid over its unknowns. Only arrays are kept, and no assessment is made."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import DIKE_HEIGHT
from ...catalogue.inputs.pipe import ESTIMATED_CRATER, GAS_CRATER
from ...geometry.polyline import Array
from ...model.assessment import UTILISATION
from ...model.case import BaseCase
from ...model.columns import Columns
from ...model.findings import NO_NUMBER, CheckFinding
from ...model.sheet import Sheet
from ...model.terms import anywhere
from ...model.text import Text
from ..existing.inputs import DRAWS
from . import unknowns
from .unknowns import NUMBERS, Fineness

Calculate = Callable[[Sheet], None]

# The values of the envelope, each with the one that it is the greatest of.
ENVELOPE = {
    "zone.left_max_m": "zone.left_max_m",
    "zone.right_max_m": "zone.right_max_m",
    "zone.width_max_m": "zone.width_m",
    "zone.reach_max_m": "zone.reach_m",
    "zone.crater_half_width_max_m": "zone.crater_half_width_m",
}


class State(IntEnum):
    """Of one trial, from worst to best."""

    FAILS = 0
    LACKS_INPUT = 1
    LACKS_METHOD = 2
    MEASURES = 3
    HOLDS = 4


_BEST = np.int8(State.HOLDS)


class Gap(NamedTuple):
    """Why some trials of one variant are not assessed. `where` and the numbers in `reason` go by trial."""

    field: str
    label: Text
    reason: Text
    askable: bool
    where: Array


@dataclass
class Variant:
    """Trials of one medium, material and lay-out. Findings have an axis for each number, then one for the cases."""

    case: BaseCase
    tried: dict[str, Array]
    found: dict[str, Array]  # `state`, `strength`, `unity`, `wall`, and the keys of ENVELOPE
    gaps: list[Gap]
    failures: list[tuple[Text, Array]]  # the label of a check, and in how many trials of each case it fails


class Grid:
    """Arrays have an axis for the cases, and one for each of `unknowns.AXES`."""

    def __init__(self, batch: Columns, fineness: Fineness, calculate: Calculate, takes_arrays: bool) -> None:
        self.batch = batch
        self.variants = [
            [[_try(batch, case, fineness, calculate, takes_arrays) for case in ways] for ways in graded]
            for graded in unknowns.variants(batch.first)
        ]
        self.every = [variant for graded in self.variants for ways in graded for variant in ways]
        *numbers, count = map(max, zip(*(variant.found["state"].shape for variant in self.every)))
        choices = len(self.variants), len(self.variants[0]), max(len(graded[0]) for graded in self.variants)
        self.found = {}
        for name, example in self.every[0].found.items():
            table = np.empty((*choices, *numbers, count), example.dtype)
            for index in product(*map(range, choices)):
                table[index] = self.variant(*index).found[name]
            self.found[name] = table.transpose(-1, *range(table.ndim - 1))

    def variant(self, medium: int, grade: int, way: int) -> Variant:
        ways = self.variants[medium][grade]
        return ways[min(way, len(ways) - 1)]


def _try(batch: Columns, case: BaseCase, fineness: Fineness, calculate: Calculate, takes_arrays: bool) -> Variant:
    tried = unknowns.numbers_to_try(batch, case, fineness)
    shape = (*(tried[path].shape[1] if path in tried else 1 for path in NUMBERS), len(batch.cases))
    # Each lies along its own axis, so that a step is only worked out for the unknowns that it depends on.
    axes = {
        path: np.ascontiguousarray(tried[path].T).reshape(
            [-1 if other == path else 1 for other in NUMBERS] + [shape[-1]]
        )
        for path in NUMBERS
        if path in tried
    }
    settings: dict[str, Any] = {DRAWS.path: 0} if DRAWS.path in case.values else {}
    if unknowns.lacks_gas_crater(case):
        settings[ESTIMATED_CRATER] = True

    tally = _Tally(case, shape)
    if takes_arrays:
        numbers = unknowns.stand_ins(batch, case, axes, slice(None))
        with_all = case.with_stand_ins({**dict.fromkeys(numbers, 1.0), **settings})
        tally.add(Sheet([with_all], columns=_columns(batch, case, numbers)), calculate, ())
    else:  # its defaults may follow from any number
        for index in np.ndindex(*shape):
            own = {path: np.broadcast_to(axis, shape)[index].item() for path, axis in axes.items()}
            tally.add(Sheet([case.with_values({**own, **settings})]), calculate, (*index, None))
    return Variant(case, tried, tally.result(), tally.gaps, tally.failures)


def _columns(batch: Columns, variant: BaseCase, numbers: dict[str, Array]) -> Callable[[str], Array]:
    def column(path: str) -> Array:
        if path in numbers:
            return numbers[path]
        if batch.first.values.get(path) == variant.values.get(path):
            return batch.or_number(path)
        return np.float64(variant.values[path])  # it came with the medium or the material

    return column


class _Tally:
    """The findings of each trial, as a state."""

    def __init__(self, case: BaseCase, shape: tuple[int, ...]) -> None:
        self._case, self._shape = case, shape
        self.gaps: list[Gap] = []
        self.failures: list[tuple[Text, Array]] = []
        self._found: dict[str, Array] = {name: np.full(shape, State.HOLDS, np.int8) for name in ("state", "strength")}
        self._found |= {name: np.full(shape, np.nan) for name in ("wall", *ENVELOPE)}
        self._found["unity"] = np.zeros(shape)

    def add(self, sheet: Sheet, calculate: Calculate, part: tuple[int | None, ...]) -> None:
        """`part` is the index of the trials that the sheet holds."""
        calculate(sheet)
        state, strength, unity = (self._found[name][part] for name in ("state", "strength", "unity"))
        findings, values = sheet.findings, sheet.findings.values
        everywhere = np.ones(state.shape, bool)
        for measure in findings.measures:
            _lower(state, State.MEASURES, not measure.standing and measure.where)
        for check in findings.checks:
            fails, is_open, own_unity = check.judged()
            bears_on = strength if check.is_strength else state
            if check.is_strength:
                np.maximum(unity, own_unity, out=unity)
            if anywhere(fails):
                failing = np.logical_and(fails, everywhere)
                bears_on[failing] = State.FAILS
                self.failures.append((check.label, failing.reshape(-1, self._shape[-1]).sum(axis=0)))
            if anywhere(is_open):
                self.gaps.append(gap := self._gap(check, is_open, part))
                _lower(bears_on, State.LACKS_INPUT if gap.askable else State.LACKS_METHOD, is_open)
        np.minimum(state, strength, out=state)
        if UTILISATION in values:
            unity[:] = np.nan_to_num(values[UTILISATION])
            strength[:] = np.where(unity > 1, State.FAILS, np.where(unity > 0, State.HOLDS, strength))
        self._found["wall"][part][:] = values.get("wall.required", np.nan)
        if "zone.crater_half_width_m" in values:
            for name, source in ENVELOPE.items():
                self._found[name][part][:] = values.get(source, np.nan)

    def _gap(self, check: CheckFinding, is_open: Any, part: tuple[int | None, ...]) -> Gap:
        declared = self._case.schema.find(check.field)
        askable = bool(check.field) and (declared is None or declared.askable)
        reason = check.reason or next((text for text, _ in check.doubts), NO_NUMBER)
        where = np.zeros(self._shape, bool)
        where[part][:] = is_open
        return Gap(check.field, check.label if declared is None else declared.label, reason, askable, where)

    def result(self) -> dict[str, Array]:
        state, strength, schema = self._found["state"], self._found["strength"], self._case.schema
        everywhere = np.ones(self._shape, bool)
        if unknowns.lacks_gas_crater(self._case):  # the estimate feeds the envelope, and no verdict
            _lower(state, State.LACKS_INPUT, True)
            self.gaps.append(Gap(GAS_CRATER, schema[GAS_CRATER].label, NO_NUMBER, True, everywhere))
        if unknowns.lacks_height(self._case):
            state[:] = strength[:] = State.LACKS_INPUT
            self.gaps.append(Gap(DIKE_HEIGHT, schema[DIKE_HEIGHT].label, NO_NUMBER, True, everywhere))
        return self._found


def _lower(states: Array, state: State, where: Any) -> None:
    if anywhere(where):
        np.minimum(states, _BEST - where * np.int8(_BEST - state), out=states)
