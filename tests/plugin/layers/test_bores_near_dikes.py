"""A bore's entry and exit stay out of the zones of other dikes."""

import pytest

from dikecross.calc import Verdict
from dikecross.calc.crossing.outcome import assess_crossing
from support.cases import check_named
from support.scenes import STRAIGHT_DIKE, dike_layer, half_width_m, line, outcomes_of, pipe_layer, terrain_layer

SIZE = {"height_m": 2.0, "width_m": 16.0}


def drilled_afterwards(*dikes, terrain=None, **size):
    (outcome,) = outcomes_of(pipe_layer(line((0, -100), (0, 100))), dike_layer(*dikes, **size), terrain)
    return assess_crossing(outcome.crossing.with_typed({"installation.method": "drilled"})).assessment


@pytest.mark.parametrize(
    ("other", "distance_m", "verdict"),
    [
        (line((-250, 110), (250, 110)), 10, Verdict.FAIL),
        (line((-250, 140), (250, 140)), 40, Verdict.PASS),
        (line((15, 0), (15, 250)), 15, Verdict.FAIL),
    ],
)
def test_the_exit_is_held_against_another_dike(other, distance_m, verdict):
    check = check_named(drilled_afterwards(STRAIGHT_DIKE, other, **SIZE), "other_dike.1.exit")
    assert (check.value, check.limit) == pytest.approx((distance_m, 8 + 4 * 2 + half_width_m()), abs=0.01)
    assert check.verdict is verdict


def test_the_same_dike_counts_where_it_comes_back():
    ring = line((-250, 0), (250, 0), (250, 110), (-250, 110))
    assert check_named(drilled_afterwards(ring, **SIZE), "other_dike.1.exit").verdict is Verdict.FAIL


def test_the_next_section_of_its_own_dike_is_no_other_dike():
    result = drilled_afterwards(line((-250, 0), (20, 0)), line((20, 0), (250, 0)), **SIZE)
    assert not [check for check in result.checks if check.key.startswith("other_dike")]


def test_another_dike_that_the_terrain_does_not_show_is_asked_for(tmp_path):
    result = drilled_afterwards(STRAIGHT_DIKE, line((-250, 130), (250, 130)), terrain=terrain_layer(tmp_path / "t.tif"))
    assert check_named(result, "other_dike.1.exit").verdict is Verdict.NOT_ASSESSED
    assert "installation.other_dikes.0.right_m" in [check.field for check in result.checks]
