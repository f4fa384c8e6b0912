"""Many ordinary trenches and jacked pipes, and sweeps over each of their numeric inputs."""

from functools import cache

import numpy as np
import pytest

from dikecross.calc import InputError, assess, assess_many
from dikecross.calc.model.inputs import Kind
from support.cases import published_case
from support.designs import CAUSES, DESIGNS, DIKES, JACKED, LEVEL, OVER, PIPES, Design, should_fail

PASSES = ("pass", "pass_with_measures")


@cache
def assessments():
    return dict(zip(DESIGNS, assess_many([design.case() for design in DESIGNS])))


def test_an_ordinary_design_passes_unless_it_is_listed():
    assert len(DESIGNS) >= 100
    wrong = [d for d, result in assessments().items() if result.verdict not in (["fail"] if should_fail(d) else PASSES)]
    assert wrong == []


def test_pe100_sdr11_over_the_dike_passes_in_every_soil():
    results = [result for d, result in assessments().items() if d.way == OVER and d.pipe[0] == "PE100"]
    assert len(results) == 40
    assert all(result.verdict in PASSES for result in results)


def test_a_listed_design_fails_for_its_cause_and_passes_once_that_is_mended():
    listed = [design for design in DESIGNS if should_fail(design)]
    mended = assess_many([design.case().with_values(CAUSES[design.way].changes) for design in listed])
    assert [d for d in listed if not assessments()[d].governing.key.startswith(CAUSES[d.way].checks)] == []
    assert [(d, str(result.summary)) for d, result in zip(listed, mended) if result.verdict not in PASSES] == []


WATER = {"installation.groundwater_level_m": -0.5, "dike.crest_level_m": 1.5, "dike.raise_m": 0.5, "seepage.head_m": 1}
SWEPT = {
    "plastic": lambda: Design(LEVEL, PIPES[3], DIKES[0], "peat").case().with_values(WATER),
    "steel": lambda: Design(OVER, PIPES[6], DIKES[0], "sand").case(),
    "jacked": lambda: Design(JACKED, PIPES[9], DIKES[0], "loam").case().with_values(WATER),
    "published trench": lambda: published_case("trench_lottum_315"),
    "published jacked": lambda: published_case("jacked_amsterdamse_bos_326", {"medium.design_pressure_bar": 0.5}),
}


def numeric_inputs(case):
    """Those of the wall's corrugation and of typed seepage paths make another kind of case."""
    inputs = case.schema.inputs.values()
    return [each for each in inputs if each.kind is Kind.NUMBER and "*" not in each.path and "corrug" not in each.path]


def values_to_try(case, declared, count):
    """Around the value that the case has; for an empty input, over all that it could be."""
    value = case.values.get(declared.path)
    if value and value > 0:
        return np.geomspace(max(value / 8, declared.low), min(value * 4, declared.high), count)
    if declared.low < 0:
        return np.linspace(-3, 6, count)
    return np.geomspace(max(declared.low, 0.05), min(declared.high, 500), count)


def assess_each(case, path, values):
    """By value. One that contradicts another input is left out."""
    cases = {}
    for value in values:
        try:
            cases[value] = case.with_values({path: float(value)})
        except InputError:
            continue
    return dict(zip(cases, assess_many(list(cases.values()))))


def steepest_step(results):
    """The greatest relative change in a unity check between neighbours, and the two values that it lies between."""
    unities = [{check.key: check.unity for check in each.checks if check.unity} for each in results.values()]
    values = list(results)
    steps = [
        (abs(one[key] - other[key]) / max(one[key], other[key], 0.5), low, high)
        for one, other, low, high in zip(unities, unities[1:], values, values[1:])
        for key in one.keys() & other.keys()
    ]
    return max(steps, default=(0.0, 0.0, 0.0))


@pytest.mark.parametrize(
    ("name", "own_paths"),
    [
        ("plastic", ""),
        ("steel", ("pipe.", "medium.")),
        ("jacked", ("installation.", "dike.", "pipe.outer", "pipe.wall")),
        (
            "published jacked",
            ("installation.construction", "installation.span", "installation.hog", "installation.sag"),
        ),
    ],
)
def test_no_numeric_input_makes_a_unity_check_jump(name, own_paths):
    """A steep stretch flattens when it is looked at more closely; a jump stays."""
    case, jumps = SWEPT[name](), {}
    for declared in [each for each in numeric_inputs(case) if each.path.startswith(own_paths)]:
        step, low, high = steepest_step(assess_each(case, declared.path, values_to_try(case, declared, 7)))
        for _ in range(5):
            if step > 0.04:
                step, low, high = steepest_step(assess_each(case, declared.path, np.linspace(low, high, 5)))
        if step > 0.04:
            jumps[declared.path] = low, step
    assert jumps == {}


# These stand in for an input that is given, or that the result names.
NAMED_AS = {"traffic_kpa": "traffic", "groundwater_level_m": "groundwater_depth_m", "cover_beside_m": "cover_m"}
NAMED_AS["greatest_cover_beside_m"] = NAMED_AS["cover_beside_m"]


@pytest.mark.parametrize("name", SWEPT)
def test_a_case_that_passes_only_without_an_input_names_that_input(name):
    case = SWEPT[name]()
    result = assess(case)
    assert result.verdict in PASSES
    named = {assumption.field.rpartition(".")[2] for assumption in result.assumptions}
    named |= {path.rpartition(".")[2] for path in case.given()} & set(NAMED_AS.values())
    measures = {measure.key for measure in result.measures}  # one of them asks for the adjoining line
    silent = []
    for declared in numeric_inputs(case):
        last = declared.path.rpartition(".")[2]
        is_left_out = declared.path not in case.values or case.origins[declared.path] == "assumed"
        if is_left_out and NAMED_AS.get(last, last) not in named and declared.path.partition(".")[0] not in measures:
            results = assess_each(case, declared.path, values_to_try(case, declared, 5))
            if any(each.verdict == "fail" for each in results.values()):
                silent.append(declared.path)
    assert silent == []
