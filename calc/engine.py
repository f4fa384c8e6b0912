"""`assess`: the one way from a case to its assessment."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from contextlib import nullcontext

import numpy as np

from .methods import method_of
from .model.assessment import Assessment
from .model.case import Case
from .model.sheet import Sheet
from .seepage.check import check_seepage
from .text import Text
from .zone.crater import work_out_crater, work_out_crater_depth
from .zone.extent import work_out_zone
from .zone.requirements import list_requirements
from .zone.wall import beyond_simplified_method, work_out_wall

_LABELS = frozenset({"name"})


def assess(case: Case, with_steps: bool = False) -> Assessment:
    """Check one case. `with_steps` adds the worked calculation that a report prints."""
    return _run([case], _calculate, with_steps)[0]


def assess_many(cases: Sequence[Case]) -> list[Assessment]:
    """The same as `assess` for each case, but cases of the same shape are calculated together, as arrays."""
    return _run_in_batches(cases, _calculate)


def assess_zones(cases: Sequence[Case]) -> list[Assessment]:
    """Only the crater and the zone, which do not depend on how the pipe is installed."""
    return _run_in_batches(cases, lambda sheet: work_out_zone(sheet, work_out_crater(sheet)))


def _calculate(sheet: Sheet) -> None:
    method = method_of(sheet.option("installation.method"))
    crater = work_out_crater(sheet)
    if crater is not None:
        work_out_crater_depth(sheet)
    work_out_zone(sheet, crater)
    work_out_wall(sheet)
    with beyond_simplified_method(sheet) if method.is_design_check else nullcontext():
        checks_before = len(sheet.findings.checks)
        with sheet.part("strength", Text("Strength")):
            method.calculate(sheet)
        if len(sheet.findings.checks) == checks_before:
            sheet.not_assessed("strength", Text("Strength"), Text("Nothing could be checked."))
    check_seepage(sheet, method.is_design_check)
    list_requirements(sheet, method.is_design_check)


def _run(cases: Sequence[Case], calculate: Callable[[Sheet], None], with_steps: bool = False) -> list[Assessment]:
    sheet = Sheet(cases, with_steps)
    # Branches that do not apply may divide by zero. A NaN that reaches a check makes it not assessed.
    with np.errstate(all="ignore"):
        calculate(sheet)
    return sheet.findings.assessments(cases)


def _run_in_batches(cases: Sequence[Case], calculate: Callable[[Sheet], None]) -> list[Assessment]:
    batches: dict[Hashable, list[int]] = defaultdict(list)
    for index, case in enumerate(cases):
        batches[_shape(case) if method_of(case.method).takes_arrays else index].append(index)
    results: dict[int, Assessment] = {}
    for indices in batches.values():
        results.update(zip(indices, _run([cases[index] for index in indices], calculate)))
    return [results[index] for index in range(len(cases))]


def _shape(case: Case) -> Hashable:
    """Everything but the numbers and the name."""
    options = [value for path, value in case.values.items() if type(value) is not float and path not in _LABELS]
    return tuple(case.values), tuple(case.origins.values()), tuple(options)
