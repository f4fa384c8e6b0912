"""The worked calculation of a bore can be followed without guessing."""

from collections import defaultdict

import pytest

from dikecross.calc import assess
from dikecross.calc.model.assessment import Step
from support.bores import bore_case
from support.cases import published_case

CASES = {
    "PE": bore_case,
    "steel": lambda: bore_case({"pipe.material": "steel"}),
    "typed": lambda: published_case("drilled_ijmeer_125"),
}


def steps_of(case):
    return [entry for chapter in assess(case, True).chapters for entry in chapter.entries if isinstance(entry, Step)]


@pytest.mark.parametrize("name", CASES)
def test_each_symbol_has_one_meaning_and_each_step_a_formula_or_a_note(name):
    meanings, steps = defaultdict(set), steps_of(CASES[name]())
    for step in steps:
        meanings[step.symbol].add(str(step.label))
    assert {symbol: labels for symbol, labels in meanings.items() if len(labels) > 1} == {}
    assert [step.key for step in steps if step.formula is None and step.note is None] == []


def test_no_label_stands_twice_in_a_chapter_on_the_mud():
    for chapter in assess(bore_case(), True).chapters:
        labels = [str(entry.label) for entry in chapter.entries if isinstance(entry, Step)]
        assert not str(chapter.title).startswith("Mud pressure") or len(labels) == len(set(labels))


def test_the_margin_is_a_step_of_half_a_bar():
    values = assess(bore_case()).values
    assert values["pilot.mud_with_margin_bar"] == pytest.approx(values["pilot.mud_needed_bar"] + 0.5)
