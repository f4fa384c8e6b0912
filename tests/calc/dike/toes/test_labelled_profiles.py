"""Detection against the labelled toes of seven real dikes. docs/toes.md has the scores with each dike held out."""

import pytest

from support.toe_scores import score_all, shares


@pytest.fixture(scope="module", params=[{}, {"step_m": 1.0}], ids=["every 0.5 m", "every 1 m"])
def toes(request):
    return score_all(**request.param)


def test_nearly_every_crossing_has_a_zone_and_few_are_flagged(toes):
    assert shares(toes)["zone"] >= 0.95
    assert shares(toes)["flagged"] <= 0.35


def test_the_scores_do_not_fall_under_those_in_the_manual(toes):
    """A guard against getting worse. The aims are 80%, 3% and 1%."""
    assert shares(toes)["within"] >= 0.78
    assert shares(toes)["short"] <= 0.035
    assert shares(toes)["envelope short"] <= 0.01


def test_a_toe_that_is_too_short_is_flagged_far_more_often_than_a_good_one(toes):
    scored = toes[toes.scored]
    assert scored.flagged[scored.error_m < -3].mean() > 2 * scored.flagged[abs(scored.error_m) <= 3].mean()
