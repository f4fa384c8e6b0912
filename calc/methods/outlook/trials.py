"""A batch of cases, calculated on a grid over its unknowns. Only arrays are kept, and no assessment is made."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import DIKE_HEIGHT
from ...catalogue.inputs.pipe import ESTIMATED_CRATER, GAS_CRATER
from ...geometry.polyline import Array
from ...model.assessment import UTILISATION
from ...model.case import BaseCase
from ...model.findings import NO_NUMBER, CheckFinding, Findings
from ...model.sheet import Sheet
from ...model.text import Text
from ..existing.inputs import DRAWS
from . import unknowns
from .unknowns import NUMBERS, Batch, Fineness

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


class Gap(NamedTuple):
    """Why some trials of one variant are not assessed. `where` and the numbers in `reason` go by row."""

    field: str
    label: Text
    reason: Text
    askable: bool
    where: Array


@dataclass
class Variant:
    """The trials of one medium, material and lay-out. Arrays have an axis for the cases, and one for each number."""

    case: BaseCase
    tried: dict[str, Array]
    found: dict[str, Array]  # `state`, `strength`, `unity`, `wall`, and the keys of ENVELOPE
    gaps: list[Gap]


class Grid:
    """Arrays have an axis for the cases, and one for each of `unknowns.AXES`."""

    def __init__(self, batch: Batch, fineness: Fineness, calculate: Calculate, takes_arrays: bool) -> None:
        self.batch = batch
        self.variants = [
            [[_try(batch, case, fineness, calculate, takes_arrays) for case in ways] for ways in graded]
            for graded in unknowns.variants(batch.first)
        ]
        self.every = [variant for graded in self.variants for ways in graded for variant in ways]
        numbers = np.max([variant.found["state"].shape for variant in self.every], axis=0).tolist()
        choices = len(self.variants), len(self.variants[0]), max(len(graded[0]) for graded in self.variants)
        self.found = {}
        for name, example in self.every[0].found.items():
            self.found[name] = table = np.empty((numbers[0], *choices, *numbers[1:]), example.dtype)
            for index in np.ndindex(*choices):
                table[(slice(None), *index)] = self.variant(*index).found[name]

    def variant(self, medium: int, grade: int, way: int) -> Variant:
        ways = self.variants[medium][grade]
        return ways[min(way, len(ways) - 1)]


def _try(batch: Batch, case: BaseCase, fineness: Fineness, calculate: Calculate, takes_arrays: bool) -> Variant:
    tried = unknowns.numbers_to_try(batch, case, fineness)
    shape = (len(batch.cases), *(tried[path].shape[1] if path in tried else 1 for path in NUMBERS))
    case_of_row, *steps = np.indices(shape).reshape(len(shape), -1)
    rows = {path: tried[path][case_of_row, step] for path, step in zip(NUMBERS, steps) if path in tried}
    settings: dict[str, Any] = {DRAWS.path: 0} if DRAWS.path in case.values else {}
    if unknowns.lacks_gas_crater(case):
        settings[ESTIMATED_CRATER] = True

    count = len(case_of_row)
    if takes_arrays:
        numbers = unknowns.stand_ins(batch, case, rows, case_of_row)
        sheet = Sheet(
            [case.with_stand_ins({**dict.fromkeys(numbers, 1.0), **settings})],
            columns=_columns(batch, case, numbers, case_of_row),
        )
        sheets = [(sheet, slice(None))]
    else:  # its defaults may follow from any number
        cases = (case.with_values({**{p: float(row[n]) for p, row in rows.items()}, **settings}) for n in range(count))
        sheets = [(Sheet([each]), slice(n, n + 1)) for n, each in enumerate(cases)]

    tally = _Tally(case, count)
    for sheet, part in sheets:
        calculate(sheet)
        tally.add(sheet.findings, part)
    return Variant(case, tried, {name: column.reshape(shape) for name, column in tally.result().items()}, tally.gaps)


def _columns(batch: Batch, variant: BaseCase, numbers: dict[str, Array], case_of_row: Array) -> Callable[[str], Array]:
    def column(path: str) -> Array:
        if path in numbers:
            return numbers[path]
        if batch.first.values.get(path) == variant.values[path]:
            return batch.column(path)[case_of_row]
        return np.full(len(case_of_row), float(variant.values[path]))  # it came with the medium or the material

    return column


class _Tally:
    """The findings of each row, as a state."""

    def __init__(self, case: BaseCase, count: int) -> None:
        self._case, self._count = case, count
        self.gaps: list[Gap] = []
        self._found: dict[str, Array] = {name: np.full(count, State.HOLDS, np.int8) for name in ("state", "strength")}
        self._found |= {name: np.full(count, np.nan) for name in ("wall", *ENVELOPE)}
        self._found["unity"] = np.zeros(count)

    def add(self, findings: Findings, part: slice) -> None:
        state, strength, unity = (self._found[name][part] for name in ("state", "strength", "unity"))
        values = findings.values
        for measure in findings.measures:
            _lower(state, State.MEASURES, not measure.standing and measure.where)
        for check in findings.checks:
            fails, is_open, own_unity = check.judged()
            bears_on = (state, strength) if check.is_strength else (state,)
            if check.is_strength:
                np.maximum(unity, own_unity, out=unity)
            for states in bears_on:
                _lower(states, State.FAILS, fails)
            for gap in self._gaps(check, is_open, part):
                self.gaps.append(gap)
                for states in bears_on:
                    _lower(states, State.LACKS_INPUT if gap.askable else State.LACKS_METHOD, gap.where[part])
        if UTILISATION in values:
            unity[:] = np.nan_to_num(values[UTILISATION])
            strength[:] = np.where(unity > 1, State.FAILS, np.where(unity > 0, State.HOLDS, strength))
        self._found["wall"][part] = values.get("wall.required", np.nan)
        if "zone.crater_half_width_m" in values:
            for name, source in ENVELOPE.items():
                self._found[name][part] = values.get(source, np.nan)

    def _gaps(self, check: CheckFinding, is_open: Any, part: slice) -> Iterator[Gap]:
        if not np.any(is_open):
            return
        declared = self._case.schema.find(check.field)
        askable = bool(check.field) and (declared is None or declared.askable)
        reason = check.reason or next((text for text, where in check.doubts if np.any(where)), NO_NUMBER)
        where = np.zeros(self._count, bool)
        where[part] = is_open
        yield Gap(check.field, check.label if declared is None else declared.label, reason, askable, where)

    def result(self) -> dict[str, Array]:
        state, strength, schema = self._found["state"], self._found["strength"], self._case.schema
        everywhere = np.ones(self._count, bool)
        if unknowns.lacks_gas_crater(self._case):  # the estimate feeds the envelope, and no verdict
            _lower(state, State.LACKS_INPUT, True)
            self.gaps.append(Gap(GAS_CRATER, schema[GAS_CRATER].label, NO_NUMBER, True, everywhere))
        if unknowns.lacks_height(self._case):
            state[:] = strength[:] = State.LACKS_INPUT
            self.gaps.append(Gap(DIKE_HEIGHT, schema[DIKE_HEIGHT].label, NO_NUMBER, True, everywhere))
        return self._found


def _lower(states: Array, state: State, where: Any) -> None:
    np.minimum(states, np.int8(state), out=states, where=where)
