from math import nan

import numpy as np
import pytest

from dikecross.calc.crossing.alongside.craters import craters_of
from dikecross.calc.crossing.alongside.passage import passage_length_m
from dikecross.calc.dike.alongside.beside import Run
from dikecross.calc.geometry.intervals import outside

STATIONS_M = np.arange(0.0, 501, 5)


def settled(values, free_ends=(True, True)):
    count = len(STATIONS_M)
    run = Run(STATIONS_M, np.tile((0.0, 500.0), (count, 1)), np.tile(free_ends, (count, 1)), 5.0)
    return values[run.lenders(values)]


def with_stretch(first_m, last_m, value):
    return np.where((first_m <= STATIONS_M) & (last_m >= STATIONS_M), value, 12.0)


@pytest.mark.parametrize(("stretch_m", "value"), [((100, 100), 3), ((100, 135), 3), ((100, 105), 30)])
def test_a_dip_or_a_narrow_peak_takes_the_dike_beside_it(stretch_m, value):
    assert settled(with_stretch(*stretch_m, value)) == pytest.approx(12)


@pytest.mark.parametrize("values", [with_stretch(100, 110, 30), with_stretch(100, 140, 3), with_stretch(250, 500, 30)])
def test_a_berm_a_long_dip_and_a_step_stay_where_they_are(values):
    assert settled(values) == pytest.approx(values)


def test_jitter_is_settled_on_its_safe_side():
    assert settled(12 + 0.5 * (-1) ** np.arange(len(STATIONS_M))) == pytest.approx(12.5)


@pytest.mark.parametrize(
    ("free_ends", "gap_m", "is_bridged"),
    [
        ((True, True), (100, 145), True),
        ((True, True), (100, 150), False),
        ((True, True), (0, 5), True),
        ((True, True), (0, 30), False),
        ((True, True), (470, 500), False),
        ((False, True), (0, 30), True),
    ],
)
def test_only_a_short_gap_is_bridged(free_ends, gap_m, is_bridged):
    values = with_stretch(*gap_m, nan)
    assert settled(values, free_ends) == pytest.approx(12 if is_bridged else values, nan_ok=True)


def test_a_gap_takes_the_wider_of_its_two_sides():
    assert settled(np.where(STATIONS_M > 120, 20, with_stretch(100, 120, nan)))[20:25] == pytest.approx(20)


def test_cuts_that_overlap_leave_the_rest_of_each_interval():
    rests = outside(*map(np.array, ([0.0, 4, 20], [10.0, 5, 30], [3.0, 2, 8], [4.5, 6, 9])))
    assert np.array(rests).T.tolist() == [[0, 0, 2], [0, 6, 8], [0, 9, 10], [2, 20, 30]]


@pytest.mark.parametrize(("offsets_m", "expected_m"), [((0, 10, 10, 40), 42), ((0, 10, 10, 10), 10)])
def test_a_jog_does_not_end_a_passage_but_a_turn_does(offsets_m, expected_m):
    assert passage_length_m(np.array([0.0, 10, 12, 42]), np.array(offsets_m), 1.0) == expected_m


def test_a_bad_value_gives_no_crater_and_is_named():
    pipe = {"medium.kind": "liquid", "medium.design_pressure_bar": 4.0, "pipe.outer_diameter_mm": 315.0}
    good, bad = craters_of([pipe, {**pipe, "pipe.outer_diameter_mm": 3.0}])
    assert good.half_width_m == pytest.approx(8 * ((4e5 / 9810) ** 3 * 0.315**5) ** 0.125)
    assert np.isnan(bad.half_width_m)
    assert "Outer diameter cannot be used" in str(bad.assumptions[0])
