"""Bores that are drilled every day pass, and their results move smoothly with the inputs."""

import numpy as np
import pytest

from dikecross.calc import Case, InputError, Verdict, assess
from dikecross.calc.methods.drilled.method import GROUPS
from support.bores import ORDINARY_BORES, SHOULD_FAIL, ordinary_bore


def test_bores_12_m_deep_in_sand_pass():
    failing = {}
    for outer_mm, pressure_bar, profile, height_m, length_m in ORDINARY_BORES:
        result = assess(ordinary_bore(outer_mm, pressure_bar, profile, height_m, length_m))
        assert result.values["zone.pressure_measure_m8"] < 40
        if result.verdict not in (Verdict.PASS, Verdict.PASS_WITH_MEASURES):
            failing[outer_mm, profile, length_m] = result.governing.key, result.governing.unity
    assert failing.keys() == SHOULD_FAIL.keys(), failing


def worst_unities(case):
    worst = {}
    for check in assess(case).checks:
        if check.unity is not None and not check.key.startswith("seepage"):
            kind = check.key.rpartition(".")[2] if check.key.startswith("section") else check.key
            worst[kind] = max(worst.get(kind, 0.0), check.unity)
    return worst


BASE = ordinary_bore(160, 4, "clay on sand", 3, 200).with_values({"pipe.sdr": None, "pipe.wall_mm": 14.6})
OWN = {declared.path for group in GROUPS for declared in group.inputs}
SWEPT = [path for path, value in BASE.values.items() if path in OWN and isinstance(value, float) and value]


@pytest.mark.parametrize(
    "path", [*SWEPT, "pipe.outer_diameter_mm", "pipe.wall_mm", "installation.layers.1.top_level_m"]
)
def test_no_unity_check_jumps_with_an_input(path):
    """The steepest step of a sweep is halved again and again: a slope flattens out, and a jump stays."""

    def at(value):
        try:
            return value, worst_unities(BASE.with_values({path: value}))
        except InputError:
            return value, {}

    def step(pair):
        (_, one), (_, other) = pair
        return max((abs(one[key] - other[key]) / max(one[key], 1) for key in one.keys() & other.keys()), default=0)

    points = [at(BASE.values[path] * factor) for factor in np.geomspace(0.6, 1.8, 5)]
    low, high = max(zip(points, points[1:]), key=step)
    for _ in range(8):
        if step((low, high)) > 0.02:
            middle = at((low[0] + high[0]) / 2)
            low, high = max((low, middle), (middle, high), key=step)
    assert step((low, high)) <= 0.02, (low, high)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("required_cover_m", 15),
        ("entry_radius_m", 40),
        ("rod_diameter_mm", 127),
        ("pilot_hole_diameter_mm", 80),
        ("mud.pilot_flow_l_min", 15000),
        ("mud.yield_stress_pa", 60),
        ("mud.weight_kn_m3", 10.1),
        ("pull_factor", 5),
        ("surface_radius_m", 5),
        ("groundwater_level_m", 1.5),
        ("layers.1.head_level_m", 2),
        ("layers.1.modulus_mpa", 1),
        ("dike_station_m", 20),
    ],
)
def test_a_bore_that_passes_for_want_of_an_input_names_it(name, value):
    path, fixed = f"installation.{name}", {"installation.exit_radius_m": 100}
    assert assess(BASE.with_values({**fixed, path: value})).verdict is Verdict.FAIL
    result = assess(Case.build({**BASE.given(), **fixed, path: None}))
    named = {each.field for each in (*result.assumptions, *result.checks)}
    assert path in named or ("layers" in name and "installation.layers" in named)
