"""The list of methods, and `assess`: the one way from a case to its assessment."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from contextlib import nullcontext

import numpy as np

from .catalogue.inputs import common
from .catalogue.inputs.pipe import INSTALLATION_METHOD, MATERIAL, MATERIAL_INPUT
from .dike.crater import work_out_crater, work_out_crater_depth
from .dike.extent import work_out_zone
from .dike.wall import beyond_simplified_method, work_out_wall
from .mechanics.requirements import list_requirements
from .mechanics.seepage.check import check_seepage
from .methods.drilled.method import METHOD as DRILLED
from .methods.existing.method import METHOD as EXISTING
from .methods.jacked.method import METHOD as JACKED
from .methods.method import Method
from .methods.trench.method import METHOD as TRENCH
from .model.assessment import Assessment
from .model.case import BaseCase
from .model.inputs import Values
from .model.schema import Schema
from .model.sheet import Sheet
from .model.text import Text

_METHODS = {"open_trench": TRENCH, "drilled": DRILLED, "jacked": JACKED, "in_service": EXISTING}
_LABELS = frozenset({"name"})


def method_name(values: Values) -> str:
    given = values.get(INSTALLATION_METHOD)
    if given is not None:
        return str(common.METHOD_INPUT.clean(given))
    material = values.get(MATERIAL)
    return common.default_method({MATERIAL: None if material is None else MATERIAL_INPUT.clean(material)}, "")


def method_of(name: str) -> Method:
    return _METHODS[name]


def schema_of(name: str) -> Schema:
    return _METHODS[name].schema


def assess(case: BaseCase, with_steps: bool = False) -> Assessment:
    """Check one case. `with_steps` adds the worked calculation that a report prints."""
    return _run([case], _calculate, with_steps)[0]


def assess_many(cases: Sequence[BaseCase]) -> list[Assessment]:
    """The same as `assess` for each case, but cases of the same shape are calculated together, as arrays."""
    return _run_in_batches(cases, _calculate)


def assess_zones(cases: Sequence[BaseCase]) -> list[Assessment]:
    """Only the crater and the zone, which do not depend on how the pipe is installed."""
    return _run_in_batches(cases, lambda sheet: work_out_zone(sheet, work_out_crater(sheet)))


def _calculate(sheet: Sheet) -> None:
    method = method_of(sheet.option(INSTALLATION_METHOD))
    crater = work_out_crater(sheet)
    if crater is not None:
        work_out_crater_depth(sheet)
    work_out_zone(sheet, crater)
    work_out_wall(sheet)
    with beyond_simplified_method(sheet) if method.is_design_check and not method.limits_itself else nullcontext():
        checks_before = len(sheet.findings.checks)
        with sheet.part("strength", Text("Strength")):
            method.calculate(sheet)
        if len(sheet.findings.checks) == checks_before:
            sheet.not_assessed("strength", Text("Strength"), Text("Nothing could be checked."))
    check_seepage(sheet, method.is_design_check)
    list_requirements(sheet, method.is_design_check)


def _run(cases: Sequence[BaseCase], calculate: Callable[[Sheet], None], with_steps: bool = False) -> list[Assessment]:
    sheet = Sheet(cases, with_steps)
    # Branches that do not apply may divide by zero. A NaN that reaches a check makes it not assessed.
    with np.errstate(all="ignore"):
        calculate(sheet)
    return [each.compared_with(each.case.earlier_verdict) for each in sheet.findings.assessments(cases)]


def _run_in_batches(cases: Sequence[BaseCase], calculate: Callable[[Sheet], None]) -> list[Assessment]:
    batches: dict[Hashable, list[int]] = defaultdict(list)
    for index, case in enumerate(cases):
        batches[_shape(case) if method_of(case.method).takes_arrays else index].append(index)
    results: dict[int, Assessment] = {}
    for indices in batches.values():
        results.update(zip(indices, _run([cases[index] for index in indices], calculate)))
    return [results[index] for index in range(len(cases))]


def _shape(case: BaseCase) -> Hashable:
    """Everything but the numbers and the name."""
    options = [value for path, value in case.values.items() if type(value) is not float and path not in _LABELS]
    return tuple(case.values), tuple(case.origins.values()), tuple(options)
