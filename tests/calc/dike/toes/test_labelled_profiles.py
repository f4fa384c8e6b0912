"""Detection against the toes that people labelled on two real dikes."""

import numpy as np
import pytest

from dikecross.calc.dike.toes import DOUBTFUL_BELOW
from support.toe_scores import LabelledDike, too_short, within

CLEAR_SETS = [("12-2", "inner"), ("48-1", "outer")]


@pytest.mark.parametrize("shift_m", [0, -4, 4])
@pytest.mark.parametrize(("name", "side"), CLEAR_SETS)
def test_93_percent_are_within_three_metres_and_at_most_2_percent_too_short(name, side, shift_m):
    errors_m, _ = LabelledDike(name, shift_m=shift_m).score(side)
    assert within(errors_m).mean() >= 0.93
    assert too_short(errors_m).mean() <= 0.02


@pytest.mark.parametrize(("name", "side"), CLEAR_SETS)
def test_flagged_toes_miss_far_more_often_than_the_others(name, side):
    errors_m, confidence = LabelledDike(name).score(side)
    missed, flagged = ~within(errors_m), confidence < DOUBTFUL_BELOW
    assert np.mean(missed[flagged]) > 3 * np.mean(missed[~flagged])
