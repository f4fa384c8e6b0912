from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import brentq

from dikecross.calc import InputError, Verdict, assess
from dikecross.calc.methods.drilled.flow import pressure_gradient
from dikecross.calc.methods.drilled.line import Line, Ramp, round_corners
from support.bores import bore_case
from support.cases import check_named

STRAIGHT = round_corners([(0, 0), (200, 0)], 100, False)
CORNER = [(0, 0), (150, 0), (150 + 150 * cos(radians(30)), 150 * sin(radians(30)))]


def test_a_bore_leaves_and_reaches_the_ground_at_its_angles():
    line = Line(STRAIGHT, Ramp(1.0, 15, 100), Ramp(-1.0, 10, 150), -9.0)
    levels = line.levels_at(np.array([0, 1, 100, 199, 200]))
    assert levels == pytest.approx([1, 1 - tan(radians(15)), -9, -1 - tan(radians(10)), -1])


def test_the_length_along_a_bore_is_the_sum_of_small_steps():
    line = Line(STRAIGHT, Ramp(1.0, 18, 100), Ramp(-1.0, 10, 150), -9.0)
    stations = np.linspace(0, 200, 4001)
    steps = np.hypot(np.diff(stations), np.diff(line.levels_at(stations)))
    assert line.lengths_at(stations) == pytest.approx(np.append(0, steps.cumsum()), abs=1e-3)


@pytest.mark.parametrize("mirror", [1, -1])
def test_a_corner_becomes_an_arc_that_touches_both_legs(mirror):
    plan = round_corners(np.array(CORNER) * (1, mirror), 200, False)
    reach = 200 * tan(radians(15))
    assert plan.length_m == pytest.approx(300 - 2 * reach + 200 * pi / 6)
    on_arc = plan.points_at(np.linspace(150 - reach, plan.length_m - 150 + reach, 9))
    assert np.hypot(*(on_arc - (150 - reach, 200 * mirror)).T) == pytest.approx(200)
    assert plan.points_at(np.array([plan.length_m]))[0] == pytest.approx(np.array(CORNER[2]) * (1, mirror))


def test_a_curve_drawn_as_many_corners_is_one_bend_with_its_own_radius():
    angles = np.radians(np.arange(0, 61, 2))
    plan = round_corners(np.column_stack((150 * np.sin(angles), 150 * (1 - np.cos(angles)))), 200, True)
    pieces = Line(plan, Ramp(0, 15, 100), Ramp(0, 15, 100), -8.0).pieces()
    assert len(pieces) <= 7
    assert min(piece.plan_radius_m for piece in pieces) == pytest.approx(150, rel=0.01)
    assert min(piece.radius_m for piece in pieces) == pytest.approx(100 * 150 / np.hypot(100, 150), rel=0.01)


def test_a_plan_bend_in_the_level_part_adds_its_angle_and_soil_reaction_to_the_pull():
    long = {"installation.ground_line": [[0, 0], [300, 0]]}
    bent = assess(bore_case({**long, "installation.plan_line": CORNER, "installation.plan_radius_m": 200})).values
    assert bent["pull.stage.4.angle_deg"] == pytest.approx(30)
    assert bent["pull.stage.4.reaction_force_n"] > bent["pull.stage.2.reaction_force_n"]
    assert bent["pull.stage.2.angle_deg"] == pytest.approx(15)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"lowest_level_m": -40}, "lowest_level_m"),
        ({"lowest_level_m": -1}, "lowest_level_m"),
        ({"entry_radius_m": 900}, "entry_radius_m"),
        ({"plan_line": [[0, 0], [0, 0]]}, "plan_line"),
        ({"plan_line": []}, "plan_line"),
        ({"plan_line": [[0, 0], [100, 0], [10, 5]]}, "plan_line"),
        ({"plan_line": [[0, 0], [1e7, 0]]}, "plan_line"),
        ({"plan_line": [[0, 0], [100, 0], [190, 40]], "plan_radius_m": 900}, "plan_radius_m"),
        ({"ground_line": [[0, 0], [150, 0]]}, "ground_line"),
        ({"ground_line": [[200, 0], [0, 0]]}, "ground_line"),
        ({"ground_line": None}, "ground_line"),
        ({"layers.1.top_level_m": 5}, "layers.1.top_level_m"),
        ({"layers.1.kind": None}, "layers.1.kind"),
        ({"verticals.0.station_m": 250}, "verticals.0.station_m"),
    ],
)
def test_a_line_that_cannot_be_built_names_the_value_to_change_and_keeps_its_zone(changes, field):
    result = assess(bore_case({f"installation.{name}": value for name, value in changes.items()}))
    assert result.verdict is Verdict.NOT_ASSESSED
    assert check_named(result, "bore_line").field == f"installation.{field}"
    assert "zone.left_m" in result.values


@pytest.mark.parametrize("level", [-40.0, -1.0])
def test_the_level_that_the_message_offers_can_be_built(level):
    with pytest.raises(InputError) as caught:
        Line(STRAIGHT, Ramp(0.3, 15, 100), Ramp(0, 12, 120), level)
    offered = caught.value.message.values["level"]
    assert Line(STRAIGHT, Ramp(0.3, 15, 100), Ramp(0, 12, 120), offered).lowest_m == offered
    with pytest.raises(InputError):
        Line(STRAIGHT, Ramp(0.3, 15, 100), Ramp(0, 12, 120), offered + 0.02 * np.sign(level - offered))


def test_without_flow_the_mud_needs_only_its_yield_stress():
    assert pressure_gradient(0.178, 0.053, 0.0, 15, 0.04) == pytest.approx(4 * 15 / 0.125, rel=1e-4)


def test_a_mud_without_yield_stress_flows_as_a_newtonian_fluid():
    outer, inner = 0.1, 0.03
    shape = outer**4 - inner**4 - (outer**2 - inner**2) ** 2 / np.log(outer / inner)
    assert pressure_gradient(0.2, 0.06, 0.01, 1e-4, 0.5) == pytest.approx(8 * 0.5 * 0.01 / (pi * shape), rel=1e-3)


def test_the_flow_follows_from_the_gradient_by_numerical_integration():
    gradient, radii = pressure_gradient(0.25, 0.08, 0.02, 14, 0.04), np.linspace(0.04, 0.125, 20001)

    def speeds(unsheared):
        stress = gradient / 2 * (unsheared**2 / radii - radii)
        return cumulative_trapezoid(np.sign(stress) * np.maximum(np.abs(stress) - 14, 0) / 0.04, radii, initial=0)

    profile = speeds(brentq(lambda radius: speeds(radius)[-1], 0.04, 0.125))
    assert cumulative_trapezoid(2 * pi * radii * profile, radii)[-1] == pytest.approx(0.02, rel=1e-3)
