"""The list of methods, and `assess`: the one way from a case to its assessment."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from contextlib import nullcontext
from functools import partial

import numpy as np

from .catalogue.inputs import common
from .catalogue.inputs.common import CALCULATION
from .catalogue.inputs.dike import FAR_HEIGHT_OF, FAR_TOE_OF
from .catalogue.inputs.ground import BEND_ANGLE
from .catalogue.inputs.pipe import INSTALLATION_METHOD, MATERIAL, MATERIAL_INPUT, OPERATOR, OUTER_DIAMETER
from .catalogue.inputs.wall import ONLY_BESIDE
from .dike.crater import work_out_crater, work_out_crater_depth
from .dike.extent import work_out_zone
from .dike.wall import beyond_simplified_method, work_out_wall
from .mechanics.requirements import list_requirements
from .mechanics.seepage.check import check_seepage
from .methods.drilled.method import METHOD as DRILLED
from .methods.existing.method import METHOD as EXISTING
from .methods.extended.method import METHOD as EXTENDED
from .methods.jacked.method import METHOD as JACKED
from .methods.method import Method
from .methods.outlook.conclusion import concluded, with_own_envelope, without_diameter
from .methods.outlook.judgement import judge
from .methods.outlook.trials import Calculate
from .methods.outlook.unknowns import grades, has_unknowns, missing_facts
from .methods.reach import require_method
from .methods.trench.method import METHOD as TRENCH
from .model.assessment import MISSING, Assessment
from .model.case import BaseCase
from .model.inputs import Input, Origin, Values
from .model.schema import Schema
from .model.sheet import Sheet
from .model.text import Text

_METHODS = {"open_trench": TRENCH, "drilled": DRILLED, "jacked": JACKED, "in_service": EXISTING, "extended": EXTENDED}
# Labels, and numbers that are read with `Sheet.number_or_nan`. Cases with and without them are calculated together.
_NO_PART_OF_SHAPE = ("name", OPERATOR, BEND_ANGLE, *FAR_TOE_OF.values(), *FAR_HEIGHT_OF.values())
_Shape = tuple[tuple[str, ...], tuple[Origin, ...], Hashable]  # paths, origins and the rest


def method_name(values: Values) -> str:
    """The installation method; a laid pipe may ask for the extended calculation instead."""
    if (given := values.get(INSTALLATION_METHOD)) is not None:
        name = str(common.METHOD_INPUT.clean(given))
    else:
        material = values.get(MATERIAL)
        name = common.default_method({MATERIAL: None if material is None else MATERIAL_INPUT.clean(material)}, "")
    is_extended = name == "open_trench" and str(values.get(CALCULATION)).strip().lower() == "extended"
    return "extended" if is_extended else name


def method_of(name: str) -> Method:
    return _METHODS[name]


def method_for(case: BaseCase) -> Method:
    return _METHODS[method_name(case.values) if CALCULATION in case.values else case.method]


def schema_of(name: str) -> Schema:
    return _METHODS[name].schema


def find_input(path: str) -> Input:
    """As the first method that has it declares it. An unknown path is an error that suggests the nearest."""
    schemas = [method.schema for method in _METHODS.values()]
    return next((schema for schema in schemas if schema.find(path)), schemas[0])[path]


def assess(case: BaseCase, with_steps: bool = False) -> Assessment:
    """Check one case. `with_steps` adds the worked calculation that a report prints."""
    return _assess_alike([case], with_steps)[0]


def assess_many(cases: Sequence[BaseCase]) -> list[Assessment]:
    """The same as `assess` for each case, but cases of the same shape are calculated together, as arrays."""
    return _in_batches(cases, _assess_alike)


def assess_zones(cases: Sequence[BaseCase]) -> list[Assessment]:
    """Only the crater and the zone, which do not depend on how the pipe is installed."""
    return _in_batches(cases, lambda alike: _run(alike, _crater_and_zone))


def assess_envelopes(cases: Sequence[BaseCase]) -> list[Assessment]:
    """The same, and how far both may reach over what is not known."""
    return _in_batches(cases, lambda alike: _assess_alike(alike, calculate=_crater_and_zone))


def _crater_and_zone(sheet: Sheet) -> None:
    work_out_zone(sheet, work_out_crater(sheet))


def _assess_alike(
    cases: Sequence[BaseCase], with_steps: bool = False, calculate: Calculate | None = None
) -> list[Assessment]:
    first, method = cases[0], method_for(cases[0])
    calculate = calculate or partial(_calculate, method=method)
    if not has_unknowns(first):
        found = map(with_own_envelope, _run(cases, calculate, with_steps))
    elif OUTER_DIAMETER not in first.values:
        found = map(without_diameter, _run(cases, calculate, with_steps))
    else:
        with np.errstate(all="ignore"):
            if method is EXTENDED and (missing := missing_facts(first)):  # too slow for that many trials
                judgements = judge(cases, partial(_calculate, method=_waiting_for(missing)), True)
            else:
                judgements = judge(cases, calculate, method.takes_arrays)
        worst = _in_batches([each.worst for each in judgements], lambda alike: _run(alike, calculate, with_steps))
        found = map(concluded, cases, worst, judgements)
    return [each.compared_with(each.case.earlier_verdict) for each in found]


def _waiting_for(paths: Sequence[str]) -> Method:
    def calculate(sheet: Sheet) -> None:
        for path in paths:
            sheet.not_assessed("strength", Text("Strength"), MISSING.with_values(label=sheet.label(path)), path)

    return Method((), calculate)


def _calculate(sheet: Sheet, method: Method) -> None:
    crater = work_out_crater(sheet)
    if crater is not None:
        work_out_crater_depth(sheet)
    work_out_zone(sheet, crater)
    sheet.option(INSTALLATION_METHOD)  # listed if it is assumed
    _check_pipe(sheet, method)
    if sheet.flag(ONLY_BESIDE):
        sheet.value("wall.required", 0.0)
        return
    work_out_wall(sheet)
    check_seepage(sheet, method.is_design_check)
    list_requirements(sheet, method.is_design_check)


def _check_pipe(sheet: Sheet, method: Method) -> None:
    checks, label = sheet.findings.checks, Text("Strength")
    first = len(checks)
    with beyond_simplified_method(sheet) if method.is_design_check and not method.limits_itself else nullcontext():
        with sheet.part("strength", label):
            require_method(sheet, method)
            method.calculate(sheet)
        if len(checks) == first:
            sheet.not_assessed("strength", label, Text("Nothing could be checked."))
    sets_apart = any(check.is_strength for check in checks[first:])
    checks[first:] = [
        check._replace(is_strength=True) if not sets_apart or check.key == "strength" else check
        for check in checks[first:]
    ]


def _run(cases: Sequence[BaseCase], calculate: Calculate, with_steps: bool = False) -> list[Assessment]:
    sheet = Sheet(cases, with_steps)
    # Branches that do not apply may divide by zero. A NaN that reaches a check makes it not assessed.
    with np.errstate(all="ignore"):
        calculate(sheet)
    return sheet.assessments()


def _in_batches(cases: Sequence[BaseCase], run: Callable[[Sequence[BaseCase]], list[Assessment]]) -> list[Assessment]:
    shapes: dict[_Shape, list[int]] = defaultdict(list)
    for index, case in enumerate(cases):
        shapes[_shape(case)].append(index)
    batches: dict[Hashable, list[int]] = defaultdict(list)
    for (paths, origins, _), indices in shapes.items():
        first = cases[indices[0]]
        if method_for(first).takes_arrays:  # the order of the inputs does not matter
            options = (None if type(value) is float else value for value in map(first.values.get, paths))
            batches[frozenset(zip(paths, origins, options)), frozenset(first.filled_in), grades(first)] += indices
        else:
            batches.update({index: [index] for index in indices})
    results: dict[int, Assessment] = {}
    for indices in batches.values():
        results.update(zip(indices, run([cases[index] for index in indices])))
    return [results[index] for index in range(len(cases))]


def _shape(case: BaseCase) -> _Shape:
    """Everything but the numbers and the labels."""
    values, origins = case.values.copy(), case.origins.copy()
    for path in _NO_PART_OF_SHAPE:
        if origins.get(path, Origin.ASSUMED) is not Origin.ASSUMED:  # else it is listed with its value
            del values[path], origins[path]
    options = [value for value in values.values() if type(value) is not float]
    return tuple(values), tuple(origins.values()), (*options, len(case.filled_in), grades(case))
