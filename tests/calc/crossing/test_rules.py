"""Rules, the questions that lead to them, and the other pipes in a crossing's zone."""

from dataclasses import replace

import pytest

from dikecross.calc import InputError
from dikecross.calc.advice.questions import open_questions, topics_of
from dikecross.calc.crossing.crossing import Branch, Depth, Joint
from dikecross.calc.crossing.outcome import assess_crossing, assess_crossings
from dikecross.calc.crossing.record import crossing_from_json, crossing_to_json
from dikecross.calc.crossing.rule_file import load_rules, rules_from_json, save_rules
from dikecross.calc.crossing.rules import Rule, apply_rules, with_rule
from support.sections import trench_crossing

PRESSURE, SDR, LAY_OUT = "medium.design_pressure_bar", "pipe.sdr", "installation.lay_out"
WATER = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 160.0,
    SDR: 11.0,
    "medium.kind": "liquid",
    "medium.use": "drinking_water",
    "pipe.operator": "A",
    LAY_OUT: "over",
}
SOUND = {**WATER, PRESSURE: 2.0}


def crossing(inputs, name="P1", **changes):
    given = {path: value for path, value in inputs.items() if value is not None}
    return replace(trench_crossing(name=name), inputs=given, depth=Depth(cover_m=1.2), **changes)


def case_with(inputs, *rules):
    return assess_crossing(apply_rules(crossing(inputs), rules)).assessment.case


def test_a_rule_fills_a_gap_and_shows_as_its_origin_but_never_overrules_the_layer_or_the_user():
    rule = Rule.checked(PRESSURE, 3)
    assert (case_with(WATER, rule).values[PRESSURE], case_with(WATER, rule).origins[PRESSURE]) == (3, "rule")
    assert case_with(SOUND, rule).values[PRESSURE] == 2
    typed = apply_rules(crossing(WATER), [rule]).with_typed({PRESSURE: 1.0})
    assert assess_crossing(typed).assessment.case.values[PRESSURE] == 1
    assert case_with(SOUND, Rule.checked("pipe.wall_mm", 5)).values["pipe.wall_mm"] == 14.6
    assert case_with(SOUND, Rule.checked("installation.cover_beside_m", 3)).values["installation.cover_m"] == 1.2


def test_the_narrowest_rule_wins_and_a_new_answer_replaces_the_old():
    narrow, wide = Rule.checked(PRESSURE, 4, where={"operator": "A"}), Rule.checked(PRESSURE, 3)
    assert case_with(WATER, narrow, wide).values[PRESSURE] == 4
    assert case_with({**WATER, "pipe.operator": "B"}, narrow, wide).values[PRESSURE] == 3
    assert [rule.value for rule in with_rule([narrow, wide], Rule.checked(PRESSURE, 5))] == [4, 5]


def test_a_rule_can_grade_pe_and_others_for_that_pe_still_hold():
    rules = (
        Rule.checked(SDR, 11, where={"material": "PE"}),
        Rule.checked("pipe.material", "PE80", where={"material": "PE"}),
    )
    values = case_with({**SOUND, "pipe.material": "PE", SDR: None}, *rules).values
    assert (values["pipe.material"], values[SDR]) == ("PE80", 11)


def test_a_rule_for_all_pipes_gives_a_gravity_pipe_no_pressure_and_does_not_lift_it_over_the_dike():
    values = case_with(
        {**WATER, "medium.kind": "none", LAY_OUT: None}, Rule.checked(PRESSURE, 3), Rule.checked(LAY_OUT, "over")
    ).values
    assert (PRESSURE in values, values[LAY_OUT]) == (False, "level")


def test_a_range_narrows_the_outlook_and_gives_no_verdict():
    found = assess_crossing(apply_rules(crossing(WATER), [Rule.checked(PRESSURE, ends=[1, 2.5])])).assessment
    assert (found.verdict, found.outlook) == ("not_assessed", "clear")


def test_rules_come_back_from_their_file_and_their_answers_from_a_saved_crossing(tmp_path):
    rules = Rule.checked(PRESSURE, "3,5", where={"operator": ["A", None]}), Rule.checked(SDR, ends=(17, 11))
    save_rules(rules, tmp_path / "rules.json")
    assert load_rules(tmp_path / "rules.json") == rules
    assert crossing_from_json(crossing_to_json(apply_rules(crossing(WATER), rules))).ruled == {PRESSURE: 3.5}


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ('{"input": "medium.presure", "value": 1}', "Did you mean"),
        ('{"input": "pipe.sdr", "value": 1}', "more than 2"),
        ('{"input": "pipe.sdr"}', "either a value or a range"),
        ('{"input": "pipe.sdr", "value": 11, "where": {"owner": "A"}}', "cannot choose"),
        ('{"input": "pipe.outer_diameter_mm", "range": [1, 2]}', "A range is"),
        ("[]", "these keys"),
    ],
)
def test_a_bad_rule_is_named(rule, message):
    with pytest.raises(InputError, match=f"Rule 1: .*{message}"):
        rules_from_json(f'{{"rules": [{rule}]}}')


def test_questions_come_by_how_many_crossings_wait_and_an_answer_settles_them():
    pipes = [WATER, WATER, {**WATER, "pipe.operator": "B"}, SOUND]
    crossings = [crossing(pipe, f"P{number}") for number, pipe in enumerate(pipes)]
    first, second = open_questions({each.crossing.id: topics_of(each) for each in assess_crossings(crossings)})
    assert (str(first.topic.title), len(first.crossing_ids), second.settles) == (
        "Design pressure: Drinking water, operator A",
        2,
        1,
    )
    for without, outlooks in (((), ["clear", "clear", "ask", "clear"]), (["operator"], ["clear"] * 4)):
        ruled = [apply_rules(each, [first.topic.rule(2, without=without)]) for each in crossings]
        assert [each.assessment.outlook for each in assess_crossings(ruled)] == outlooks


THIN = {**SOUND, "pipe.outer_diameter_mm": 400.0, SDR: 41.0}


def with_branch(inputs, station_m=20.0, **changes):
    branch = Branch("B1", station_m, -station_m, {p: v for p, v in inputs.items() if v is not None}, 1.2)
    return crossing(SOUND, branches=(branch,), **changes)


def test_a_weak_branch_in_the_zone_fails_the_crossing_and_one_outside_it_does_not():
    inside, outside = (assess_crossing(with_branch(THIN, station_m)).assessment for station_m in (20.0, 80.0))
    assert (inside.verdict, inside.strength_outlook, outside.verdict) == ("fail", "fails", "pass")
    assert "B1" in str(inside.summary)
    assert assess_crossing(with_branch(THIN).with_typed({"adjoining.checked": True})).assessment.verdict == "pass"


def test_a_joint_with_a_sound_pipe_does_not_end_the_assessment():
    joined = with_branch({**SOUND, "pipe.outer_diameter_mm": 110.0}, joints=(Joint(20.0, "B1", True),))
    assert assess_crossing(joined).assessment.verdict == "pass"


def test_what_a_branch_lacks_is_asked_and_a_rule_answers_it():
    waiting = with_branch({**SOUND, "pipe.material": "PE80", SDR: None, PRESSURE: 4.0})
    outcome = assess_crossing(waiting)
    (topic,) = topics_of(outcome)
    assert (outcome.assessment.outlook, topic.path, topic.scope["material"]) == ("ask", SDR, ("PE80",))
    assert assess_crossing(apply_rules(waiting, [topic.rule(9)])).assessment.verdict == "pass"


def test_the_zone_takes_the_larger_crater_of_the_pipe_that_it_goes_over_into():
    larger = with_branch({**SOUND, "pipe.outer_diameter_mm": 315.0}, joints=(Joint(20.0, "B1", True),))
    values = assess_crossing(larger).assessment.values
    crater_m = 8 * ((2 / 0.0981) ** 3 * 0.2576**5) ** 0.125
    assert values["zone.left_m"] == values["zone.left_max_m"] == pytest.approx(12 + 4 * 3 + crater_m)
