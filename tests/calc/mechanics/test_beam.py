import sys

import numpy as np
import pytest

from dikecross.calc.mechanics.beam import BeamError, Springs, solve
from support.beams import error_function_step, stations

EI, K = 3e12, 8.0  # N·mm² and N/mm², so that the units are far from 1
LAMBDA = (K / (4 * EI)) ** 0.25
LINEAR = Springs(K, K)
X = stations(-12 / LAMBDA, 12 / LAMBDA, 0.05 / LAMBDA)
MIDDLE = len(X) // 2
BETWEEN = (X[1:] + X[:-1]) / 2  # stations with the origin midway between two


def point_load(force, index=MIDDLE):
    load = np.zeros(len(X))
    load[index] = force / (X[1] - X[0]) * (2 if index == 0 else 1)
    return load


def close(ours, closed_form):
    return np.abs(ours - closed_form).max() <= 0.01 * np.abs(closed_form).max()


def test_a_point_load_gives_hetenyis_deflection_and_moment():
    result, z = solve(X, EI, LINEAR, load=point_load(1e4)), LAMBDA * np.abs(X)
    assert close(result.deflection, 1e4 * LAMBDA / (2 * K) * np.exp(-z) * (np.cos(z) + np.sin(z)))
    assert close(result.moment, 1e4 / (4 * LAMBDA) * np.exp(-z) * (np.cos(z) - np.sin(z)))


def test_a_load_on_the_free_end_gives_hetenyis_deflection_and_moment():
    result, z = solve(X, EI, LINEAR, load=point_load(1e4, 0)), LAMBDA * (X - X[0])
    assert close(result.deflection, 2e4 * LAMBDA / K * np.exp(-z) * np.cos(z))
    assert close(result.moment, -1e4 / LAMBDA * np.exp(-z) * np.sin(z))


def test_a_settlement_step_gives_the_closed_form_moment_and_reaction():
    result, z = solve(BETWEEN, EI, LINEAR, settlement=30.0 * (BETWEEN > 0)), LAMBDA * np.abs(BETWEEN)
    assert close(result.moment, np.sign(BETWEEN) * EI * LAMBDA**2 * 30 * np.exp(-z) * np.sin(z))
    assert close(result.reaction, -np.sign(BETWEEN) * K * 15 * np.exp(-z) * np.cos(z))


def test_a_loaded_hinge_turns_as_two_free_ends_do():
    result = solve(X, EI, LINEAR, load=point_load(1e4), joints=[0.0])
    assert result.moment[MIDDLE] == 0
    assert result.joint_rotations == pytest.approx([2e4 * LAMBDA**2 / K], rel=0.01)


def test_a_joint_with_stiffness_shares_the_moment_with_the_beam():
    ends = K / (8 * LAMBDA**3)  # the moment per radian of opening two half-infinite beams would take without shear
    result = solve(X, EI, LINEAR, load=point_load(1e4), joints=[0.0], joint_stiffness=ends)
    assert result.moment[MIDDLE] == pytest.approx(1e4 / (4 * LAMBDA) / 2, rel=0.01)
    assert result.moment[MIDDLE] == pytest.approx(ends * result.joint_rotations[0])


def test_a_yielded_stretch_under_a_point_load_gives_the_closed_form_moment():
    # The springs yield over a to each side; an elastic half-infinite beam takes shear v and moment m there. In units
    # of λ and the capacity: its end deflection gives 2 (v - m) = 1, and the slope under the load is zero.
    capacity, a = 5.0, 1.5
    shear = (1 + a - a**3 / 3) / (1 + 2 * a + a**2)
    force, moment = 2 * (shear + a), shear - 0.5 + shear * a + a**2 / 2
    result = solve(X, EI, Springs(K, K, capacity), load=point_load(force * capacity / LAMBDA))
    assert result.moment.max() == pytest.approx(moment * capacity / LAMBDA**2, rel=0.01)
    assert LAMBDA * X[result.yielded].max() == pytest.approx(a, abs=0.05)


def test_a_beam_lifted_off_stiff_ground_gives_the_closed_form_moment_and_length():
    weight, force = 2.0, 2e4
    x = stations(-1e4, 1e4, 100.0)
    load = np.where(x == 0, weight - force / 100, weight)
    result = solve(x, EI, Springs(1e9, 0.0), load=load)
    length = 3 * force / (4 * weight)
    assert -result.moment.min() == pytest.approx(weight * length**2 / 6, rel=0.01)
    assert -result.deflection.min() == pytest.approx(weight * length**4 / (72 * EI), rel=0.01)


@pytest.mark.parametrize(("rigidity", "expected"), [(0.01, 0.95), (0.1, 0.755), (1.0, 0.43)])
def test_an_error_function_settlement_gives_the_normalised_moment_of_the_fourier_solution(rigidity, expected):
    x = stations(-20, 20, 0.04)
    result = solve(x, rigidity, Springs(1.0, 1.0), settlement=error_function_step(x, 1.0, 1.0))
    ours = result.moment.max() / (rigidity * np.exp(-0.5) / np.sqrt(2 * np.pi))
    waves = np.arange(0, 12, 0.01)
    spectrum = waves * np.exp(-(waves**2) / 2) / (1 + rigidity * waves**4)
    fourier = (np.sin(np.outer(x, waves)) @ spectrum).max() * 0.01 / np.pi / (np.exp(-0.5) / np.sqrt(2 * np.pi))
    assert ours == pytest.approx(fourier, rel=0.002)
    assert ours == pytest.approx(expected, rel=0.01)


def test_random_jointed_beams_converge_to_equilibrium_within_their_capacities():
    random = np.random.default_rng(7)
    for _ in range(60):
        spacing = random.uniform(0.5, 6)
        joints = np.arange(-19 + random.uniform(0, spacing), 19, spacing) if random.random() < 0.7 else ()
        x = stations(-20, 20, 0.1, joints)
        push, pull = 10 ** random.uniform(-2, 1), 10 ** random.uniform(-3.5, 0)
        springs = Springs(1.0, 10 ** random.uniform(-2, 0), push, pull)
        settlement = error_function_step(x, 1.0, random.uniform(0.1, 2))
        result = solve(x, 10 ** random.uniform(-3, 2), springs, settlement, joints=joints)
        forces = result.reaction * np.gradient(np.pad(x, 1, mode="edge"))[1:-1]
        assert abs(forces.sum()) + abs(forces @ x) / 20 < 1e-6 * np.abs(forces).sum()
        assert -pull <= result.reaction.min() and result.reaction.max() <= push


def test_an_even_settlement_bends_nothing():
    result = solve(X, EI, LINEAR, settlement=25.0)
    assert result.deflection == pytest.approx(25.0)
    assert np.abs(result.moment).max() < 1e-6 * EI * LAMBDA**2


def test_a_load_that_the_soil_cannot_carry_is_reported():
    with pytest.raises(BeamError, match="does not converge"):
        solve(X, EI, Springs(K, K, 1.0, 1.0), load=2.0)


@pytest.mark.parametrize(
    "changes",
    [
        {"settlement": np.nan},
        {"bending_stiffness": 0.0},
        {"springs": Springs(-K, K)},
        {"springs": Springs(0.0, 0.0)},
        {"springs": Springs(K, K, np.nan)},
        {"x": X[::-1]},
        {"joints": [X[0]]},
        {"joints": [BETWEEN[5]]},
        {"joints": [np.nan]},
    ],
)
def test_unusable_input_is_refused(changes):
    with pytest.raises(BeamError):
        solve(**{"x": X, "bending_stiffness": EI, "springs": LINEAR, **changes})


def test_a_missing_scipy_is_explained(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.linalg", None)
    with pytest.raises(BeamError, match="needs scipy"):
        solve(X, EI, LINEAR)
