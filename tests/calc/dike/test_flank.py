from math import nan

import numpy as np
import pytest

from dikecross.calc.crossing.alongside.passage import passage_length_m
from dikecross.calc.crossing.alongside.readings import craters_of
from dikecross.calc.dike.alongside.flank import Axis, Reading, envelope, settle
from dikecross.calc.geometry.intervals import outside
from dikecross.calc.geometry.polyline import Polyline
from dikecross.calc.model.inputs import Origin

STATIONS_M = np.arange(0.0, 501, 5)
STRAIGHT = Axis(Polyline.through(((0, 0), (500, 0))))
RING = Axis(Polyline.through(((0, 0), (125, 0), (125, 125), (0, 125), (0, 0))), is_ring=True)


def flank_of(toes_m, axis=STRAIGHT, origin=Origin.TERRAIN):
    readings = [Reading(toe_m, 3.0, origin, Origin.TYPED, None, None) for toe_m in toes_m]
    return settle(axis, STATIONS_M, readings, np.zeros(len(STATIONS_M), bool))


def with_gap(first_m, last_m):
    return np.where((first_m <= STATIONS_M) & (last_m >= STATIONS_M), nan, 12.0)


@pytest.mark.parametrize("axis", [STRAIGHT, RING])
def test_smoothing_never_cuts_inside_a_profile_however_the_stations_are_spaced(axis):
    random = np.random.default_rng(1)
    stations_m, values = np.sort(random.uniform(0, 500, 150)), random.exponential(5, 150)
    assert (envelope(axis, stations_m, values) >= values - 1e-9).all()


def test_smoothing_takes_the_jitter_out():
    jittery = 12 + 0.5 * (-1) ** np.arange(len(STATIONS_M))
    assert envelope(STRAIGHT, STATIONS_M, jittery) == pytest.approx(12.5)


def test_a_ring_is_smoothed_across_its_first_vertex():
    smooth = envelope(RING, STATIONS_M, np.where(STATIONS_M == 10, 20.0, 12.0))
    assert smooth[0] == pytest.approx(smooth[-1], abs=0.5)
    assert smooth[-2] > 15


def test_a_toe_line_is_not_smoothed():
    toes_m = np.where(STATIONS_M == 100, 20.0, 12.0)
    assert flank_of(toes_m, origin=Origin.LAYER).toe_m == pytest.approx(toes_m)


@pytest.mark.parametrize(
    ("axis", "gap_m", "is_bridged"),
    [
        (STRAIGHT, (100, 145), True),
        (STRAIGHT, (100, 150), False),
        (STRAIGHT, (0, 5), True),
        (STRAIGHT, (0, 30), False),
        (STRAIGHT._replace(free_ends=(False, True)), (0, 30), True),
        (RING, (0, 30), True),
    ],
)
def test_only_a_short_gap_is_bridged(axis, gap_m, is_bridged):
    toes_m = with_gap(*gap_m)
    flank = flank_of(toes_m, axis)
    assert (flank.bridged == (np.isnan(toes_m) & is_bridged)).all()
    assert flank.limit_m == pytest.approx(np.where(flank.bridged, 12, toes_m) + 12, nan_ok=True)


def test_an_unknown_limit_is_taken_no_nearer_than_the_dike_beside_it():
    assert flank_of(with_gap(100, 300)).at_most_m(STATIONS_M) == pytest.approx(100)
    assert flank_of(8 * with_gap(100, 300)).at_most_m(STATIONS_M)[40] == pytest.approx(96 + 12)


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
