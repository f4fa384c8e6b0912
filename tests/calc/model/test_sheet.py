import numpy as np
import pytest

from dikecross.calc import Case
from dikecross.calc.catalogue.sources import LOTTUM
from dikecross.calc.model.sheet import Sheet
from dikecross.calc.model.text import Language, Text, speaking
from dikecross.calc.model.verdict import Verdict, worst

CASE = Case.from_dict({})


def verdicts(value, limit, **options):
    sheet = Sheet([CASE] * np.size(value))
    sheet.check("key", Text("Check"), value, limit, "", LOTTUM, **options)
    return [assessment.verdict for assessment in sheet.assessments()]


@pytest.mark.parametrize("at_least", [False, True])
def test_a_nan_never_compares_as_a_pass(at_least):
    values, limits = np.array([np.nan, 1, np.inf, -np.inf]), np.array([1, np.nan, np.inf, 1])
    assert verdicts(values, limits, at_least=at_least) == ["not_assessed"] * 4


def test_a_limit_is_a_maximum_or_a_minimum():
    values = np.array([-1, 0, 1, 1.001])
    assert verdicts(values, 1) == ["pass", "pass", "pass", "fail"]
    assert verdicts(values, 1, at_least=True) == ["fail", "fail", "pass", "pass"]


def test_the_overall_verdict_is_the_worst_and_no_check_is_no_pass():
    assert [worst(list(Verdict)[first:]) for first in range(5)] == [
        "fail",
        "not_assessed",
        "pass_with_measures",
        "pass",
        "not_assessed",
    ]


def test_text_is_translated_when_shown_and_its_values_stay_text():
    text = Text("Wall {length:.1f} of {name}", length=9.6, name="{length} Wall 1.5")
    with speaking(Language("nl", lambda template: template.replace("Wall", "Wand"), ",")):
        assert str(Text.from_data(text.to_data())) == str(text) == "Wand 9,6 of {length} Wall 1.5"
    assert str(text) == "Wall 9.6 of {length} Wall 1.5"
