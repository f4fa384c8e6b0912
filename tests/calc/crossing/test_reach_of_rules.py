"""A rule that is given for many pipes leaves alone those of which the layer says otherwise."""

from dataclasses import replace

import pytest

from dikecross.calc.crossing.crossing import Depth, Note, NoteKind
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.rules import Rule, Subject, answers, apply_rules
from dikecross.calc.model.text import Text
from support.sections import trench_crossing

KIND, POSSIBLE, PRESSURE = "medium.kind", "medium.possible", "medium.design_pressure_bar"


@pytest.mark.parametrize(
    ("inputs", "reaches"),
    [
        ({}, True),
        ({POSSIBLE: "liquid_or_none"}, True),
        ({POSSIBLE: "liquid_or_gas"}, False),
        ({"medium.max_head_m": 9.0}, False),
    ],
)
def test_no_pressure_is_only_filled_in_where_the_layer_allows_it(inputs, reaches):
    assert bool(answers(Subject("P1", "D1", inputs), [Rule.checked(KIND, "none")])) == reaches


def test_a_sewer_that_may_be_a_gravity_pipe_is_not_lifted_over_the_dike():
    over = Rule.checked("installation.lay_out", "over")
    sewer = Subject("P1", "D1", {POSSIBLE: "liquid_or_none"})
    assert answers(sewer, [over]) == {}
    assert answers(sewer, [over, Rule.checked(KIND, "liquid")])[over.path] == "over"


@pytest.mark.parametrize(("where", "reaches"), [({"dike_id": "D1"}, False), ({"pipe_id": "P1"}, True)])
def test_only_a_rule_that_names_the_pipe_answers_a_pressure_that_cannot_be_read(where, reaches):
    unread = Subject("P1", "D1", {KIND: "liquid"}, (Note(NoteKind.OBSTACLE, Text("Strength"), PRESSURE),))
    assert bool(answers(unread, [Rule.checked(PRESSURE, 2, where=where)])) == reaches


def test_a_least_cover_for_all_pipes_does_not_bury_one_that_the_layer_puts_shallower():
    shallow = replace(trench_crossing(), depth=Depth(cover_m=0.3))
    ruled = apply_rules(shallow, [Rule.checked("installation.least_cover_m", 1.2)])
    assert assess_crossing(ruled).assessment.case.values["installation.least_cover_m"] == 0.3
