"""The beam against closed forms and against another finite-element program. In kN and m."""

import numpy as np
import pytest

from dikecross.calc.mechanics.beam import Beam, Bed, Springs, Stiffness, solve_line
from dikecross.calc.methods.extended import route
from dikecross.calc.methods.extended.load_cases import wheel_moment
from support.beams import held_at_the_ends, opensees_results, solve_frame
from support.frames import MODELS, QUANTITIES

EI, EA, K, K_ALONG, HELD = 1.8e4, 1.46e6, 1400.0, 700.0, -850.0
LAMBDA = (K / (4 * EI)) ** 0.25
STIFFNESS, LINEAR = Stiffness(EI, EA, EI / 1.3), Springs.both_ways(K)


def line(heading, length, step=0.1):
    return np.outer(np.arange(0, length + step / 2, step), np.divide(heading, np.linalg.norm(heading)))


def test_a_beam_on_a_bed_that_runs_askew_gives_hetenyis_deflection_and_moment():
    points = line((3, 4, 0), 60)
    load = np.where(np.arange(len(points)) == 300, 100 / 0.1, 0.0)
    result = solve_line(Beam(points, STIFFNESS), Bed(LINEAR, LINEAR, LINEAR), load=load)
    assert -result.displacement[300, 2] == pytest.approx(100 * LAMBDA / (2 * K), rel=0.01)
    assert result.moments[300] == pytest.approx([0, 100 / (4 * LAMBDA), 0], rel=0.01, abs=1e-6)


def test_a_restrained_hot_pipe_keeps_its_force_and_stays_in_place():
    points = line((5, 0, 1), 50)
    bed = Bed(held_at_the_ends(len(points), K_ALONG, 3.5), LINEAR, LINEAR)
    result = solve_line(Beam(points, STIFFNESS), bed, force_at_rest=HELD)
    assert result.axial_force == pytest.approx(HELD, rel=0.001)
    assert np.abs(result.displacement).max() < 1e-6


def test_the_free_end_of_a_hot_pipe_slides_as_far_as_friction_lets_it():
    friction, slip = 7.0, 0.005
    points = line((1, 0, 0), 800, 0.5)
    bed = Bed(Springs.both_ways(friction / slip, friction), LINEAR, LINEAR)
    result = solve_line(Beam(points, STIFFNESS), bed, force_at_rest=HELD)
    elastic = np.sqrt(friction * slip * EA)  # the force that the part which does not slip takes
    assert result.displacement[-1, 0] == pytest.approx(slip + (HELD**2 - elastic**2) / (2 * EA * friction), rel=0.01)


def test_a_hot_l_bend_gives_the_closed_form_moment_and_displacement():
    # By symmetry the corner does not turn. Each leg pushes on the other: a half-infinite beam with a guided end.
    leg = np.concatenate((np.arange(0, 25, 0.1), np.arange(25, 400, 1.0)))
    points = np.vstack((np.outer(leg[::-1], (-1, 0, 0)), np.outer(leg[1:], (0, 1, 0))))
    bed = Bed(held_at_the_ends(len(points), K_ALONG), LINEAR, LINEAR)
    result = solve_line(Beam(points, STIFFNESS), bed, force_at_rest=HELD)
    moved = -HELD / (np.sqrt(K_ALONG * EA) + K / LAMBDA)
    assert result.displacement[len(leg) - 1] == pytest.approx([moved, -moved, 0], rel=0.01, abs=1e-9)
    assert np.abs(result.moments[:, 2]).max() == pytest.approx(K * moved / (2 * LAMBDA**2), rel=0.01)


def test_the_elbow_factors_are_those_of_asme_b31_1():
    h = route.flexibility_characteristic(7.1, 457, (323.9 - 7.1) / 2)
    assert (h, route.flexibility_factor(h), route.stress_factor(h)) == pytest.approx((0.129, 12.76, 3.52), rel=0.003)
    assert route.flexibility_factor(2.0) == route.stress_factor(2.0) == 1


@pytest.mark.parametrize(("cover", "ratio"), [(1.0, 0.4), (0.6, 3.0), (4.0, 1.0)])
def test_the_moment_under_a_wheel_is_the_sum_of_hetenyis_point_loads(cover, ratio):
    x = np.arange(0.0005, 60, 0.001)
    influence = np.exp(-ratio * x) * (np.cos(ratio * x) - np.sin(ratio * x)) / (4 * ratio)
    summed = 2 * 0.001 * (10 * (1 + (x / cover) ** 2) ** -2.5) @ influence
    assert wheel_moment(10.0, np.array([cover]), ratio) == pytest.approx([summed], rel=0.002)


@pytest.mark.parametrize("name", MODELS)
def test_it_agrees_with_opensees_and_halving_the_elements_changes_nothing(name):
    theirs, ours, finer = opensees_results()["models"][name], solve_frame(MODELS[name]), solve_frame(MODELS[name], 2)
    assert ours["yielded"]
    for quantity in QUANTITIES:
        assert ours[quantity] == pytest.approx(theirs[quantity], rel=0.03, abs=1e-6)
        assert ours[quantity] == pytest.approx(finer[quantity], rel=0.01, abs=1e-6)


def test_opensees_still_gives_the_results_that_are_kept():
    pytest.importorskip("openseespy.opensees", reason="OpenSees is not installed: pip install openseespy")
    from generated.beam_reference import solve

    name = "steel, skew over a dike, clay"
    assert solve(MODELS[name]) == pytest.approx(opensees_results()["models"][name], rel=0.001, abs=1e-6)
