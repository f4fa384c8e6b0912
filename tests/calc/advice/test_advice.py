"""Every promise is checked by assessing the changed crossing or case on its own, away from the search."""

import random
from dataclasses import replace

import numpy as np
import pytest

from dikecross.calc import Case, InputError, Verdict, assess
from dikecross.calc.advice import advise
from dikecross.calc.crossing.crossing import Crossing, Depth, LevelOf
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.model.text import Language, speaking
from support.bores import SOUNDING, bore_case, bore_crossing
from support.cases import published_case

COVER, LEAST = "installation.cover_m", "installation.least_cover_m"
SETTLEMENT, RAISE, PRESSURE = "installation.differential_settlement_mm", "dike.raise_m", "medium.design_pressure_bar"
LEVEL, LAID = "installation.lowest_level_m", "installation.laid.cover_m"
BESIDE = "installation.cover_beside_m"
SDRS = [41, 33, 26, 21, 17, 13.6, 11, 9, 7.4, 6]
STEEL = [2, 2.3, 2.6, 2.9, 3.2, 3.6, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 8.8, 10, 11, 12.5, 14.2, 16, 17.5, 20, 22.2, 25, 28]
STEEL += [30, 32, 36, 40]
PASSING = (Verdict.PASS, Verdict.PASS_WITH_MEASURES)
PIPE = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 315.0,
    "pipe.wall_mm": 28.7,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 0.85,
}


def assessed(subject, changes=None):
    if isinstance(subject, Crossing):
        return assess_crossing(subject.with_typed(changes or {}), strict=True).assessment
    return assess(subject.with_values(changes or {}))


def failing(assessment):
    return {check.key for check in assessment.checks if check.verdict is Verdict.FAIL}


def by_key(advice):
    return {suggestion.key: suggestion for suggestion in advice.suggestions}


def trench(changes=None):
    return Case.build({**PIPE, "dike.height_m": 2.0, COVER: 3.0, **(changes or {})})


def on_map(inputs, **fields):
    return replace(bore_crossing(), **{"typed": {}, "inputs": inputs, "soil": None, **fields})


def one_step_further(suggestion, values):
    """With the steps that the manual gives. None at the end of a series."""
    changes, key = dict(suggestion.changes), suggestion.key

    def moved(path, step):
        return {**changes, path: round(changes[path] + step, 6)}

    if key.startswith("wall") and changes["pipe.sdr"]:
        lighter = [sdr for sdr in SDRS if sdr > changes["pipe.sdr"] and values["pipe.outer_diameter_mm"] / sdr > 1.9]
        return {**changes, "pipe.sdr": lighter[-1]} if lighter else None
    if key.startswith("wall"):
        wall = changes["pipe.wall_mm"]
        step = STEEL[STEEL.index(wall) - 1] - wall if values["pipe.material"] == "steel" else -0.1
        return moved("pipe.wall_mm", step) if wall > 2 else None
    if BESIDE in changes:
        return moved(BESIDE, -0.1 if key == "least_cover" else 0.1 if changes[BESIDE] < 10 else 0.5)
    if key == "least_cover":
        higher = moved(LEAST, -0.1 if changes[LEAST] <= 10 else -0.5)[LEAST]
        follows = LAID in changes and changes[LAID] == changes[LEAST] > values[LAID]
        return {**changes, LEAST: higher, **({LAID: higher} if follows else {})}
    if key == "greatest_cover":
        deeper = moved(COVER, 0.1 if changes[COVER] < 10 else 0.5)[COVER]
        return {path: deeper if path != LEAST and value == changes[COVER] else value for path, value in changes.items()}
    if key == "settlement":
        return moved(SETTLEMENT, 1 if changes[SETTLEMENT] < 20 else 5)
    if key.startswith("pressure"):
        return moved(PRESSURE, 0.01 if changes[PRESSURE] < 1 else 0.1)
    return moved(*{"raise": (RAISE, 0.1), "shallowest_bore": (LEVEL, 0.1), "deepest_bore": (LEVEL, -0.1)}[key])


def check_promises(subject):
    advice = advise(subject)
    present = assessed(subject)
    for suggestion in advice.suggestions:
        applied = assessed(subject, suggestion.changes)
        assert applied.verdict is suggestion.verdict, suggestion
        assert ("then passes" in str(suggestion.text)) == (applied.verdict in PASSING), suggestion
        further = one_step_further(suggestion, present.case.values)
        if further is None:
            continue
        beyond = assessed(subject, further)
        if suggestion.key == "pressure_without_wall":
            assert (applied.values["wall.required"], beyond.values["wall.required"]) == (0, 1)
        elif applied.verdict in PASSING:
            assert beyond.verdict.rank < applied.verdict.rank, suggestion
        else:
            made = [{check.key for check in each.checks if check.value is not None} for each in (applied, beyond)]
            new_obstacles = {check.field for check in beyond.checks} - {check.field for check in applied.checks}
            assert failing(beyond) - failing(applied) or made[0] - made[1] or new_obstacles, suggestion
    for sensitivity in advice.sensitive:
        assert assessed(subject, sensitivity.changes).verdict is sensitivity.verdict is not present.verdict
        assert sensitivity.field in {assumption.field for assumption in present.assumptions}
    assert advice.suggestions or advice.remarks
    return advice


def random_inputs(rng):
    material = rng.choice(["PE100", "PE100", "PE100", "steel", "ductile_iron"])
    diameter = rng.choice([63.0, 110.0, 160.0, 250.0, 315.0, 500.0, 630.0])
    values = {
        "pipe.material": material,
        "pipe.outer_diameter_mm": diameter,
        "pipe.wall_mm": round(diameter / rng.choice(SDRS[2:]), 1) if material == "PE100" else rng.uniform(3, 10),
        "medium.kind": rng.choice(["liquid"] * 5 + ["gas", "none"]),
        "edition": rng.choice([2012, 2020]),
        "installation.method": rng.choice(["open_trench"] * 4 + ["jacked"]),
    }
    if values["medium.kind"] != "none":
        values[PRESSURE] = round(rng.choice([1, 1, 4, 11]) * rng.uniform(0.2, 1), 2)
    optional = {SETTLEMENT: rng.uniform(0, 150), RAISE: rng.uniform(0, 1.5), "dike.importance_factor": 1.0}
    if values["installation.method"] == "open_trench":
        optional["installation.groundwater_depth_m"] = rng.uniform(0, 3)
        optional["installation.soil.kind"] = rng.choice(["sand", "clay", "peat"])
        optional["installation.traffic"] = rng.choice(["none", "I"])
        optional["installation.traffic_kpa"] = rng.uniform(2, 20)
    return {**values, **{path: value for path, value in optional.items() if rng.random() < 0.35}}


def random_case(seed):
    rng = random.Random(seed)
    least = rng.uniform(0.2, 2)
    covers = rng.choice([{}, {COVER: least}, {LEAST: least, COVER: least + rng.uniform(0, 6)}])
    values = {**random_inputs(rng), "dike.height_m": rng.uniform(0, 4), **covers}
    if values["installation.method"] == "jacked" and not covers:
        values.update({"installation.jacked.cover_m": least + 2, LAID: least})
    return Case.build(values)


def random_crossing(seed):
    """The pipe rises towards both ends, so that a wider zone has a smaller least cover."""
    rng = random.Random(seed)
    points = ((0, -100), (0, -40), (0, -22), (0, 22), (0, 40), (0, 100))
    deep, shallow = -rng.uniform(0.8, 2.5), -rng.uniform(0.1, 0.8)
    levels = Depth(np.array([shallow, shallow, deep, deep, shallow, shallow]), LevelOf.TOP)
    depth = rng.choice([levels, levels, Depth(), Depth(cover_m=1.3), Depth(cover_m=1.1, cover_is_beside_dike=True)])
    crossing = bore_crossing(points, depth=depth, inputs=random_inputs(rng), soil=rng.choice([None, SOUNDING]))
    return replace(crossing, typed={})


@pytest.mark.parametrize("seed", range(10, 25))
@pytest.mark.parametrize("make", [random_case, random_crossing])
def test_a_suggestion_gives_its_verdict_and_one_step_further_does_not(make, seed):
    check_promises(make(seed))


@pytest.mark.parametrize(
    "name", ["trench_lottum_315", "trench_grubbenvorst_630", "jacked_amsterdamse_bos_326", "drilled_ijmeer_125"]
)
def test_the_promises_hold_for_the_published_cases(name):
    check_promises(published_case(name))


def test_a_bore_gets_a_range_of_depth_and_no_advice_on_inputs_that_it_lacks():
    keys = set(by_key(check_promises(bore_case())))
    assert {"wall", "shallowest_bore", "deepest_bore", "raise"} <= keys
    assert not keys & {"least_cover", "greatest_cover", "settlement"}


@pytest.mark.parametrize("seed", range(100, 108))
def test_the_search_agrees_with_trying_every_wall_and_every_level_cover(seed):
    case = random_case(seed).with_values({"pipe.material": "PE100", "installation.method": "open_trench"})
    found, floor = by_key(advise(case)), max(assess(case).verdict.rank, Verdict.PASS_WITH_MEASURES.rank)
    sdrs = [sdr for sdr in SDRS if case.values["pipe.outer_diameter_mm"] / sdr > 1.9]
    walls = [sdr for sdr in sdrs if assessed(case, {"pipe.sdr": sdr, "pipe.wall_mm": None}).verdict.rank >= floor]
    covers = [n / 10 for n in range(1, 61) if assessed(case, {LEAST: n / 10, COVER: n / 10}).verdict.rank >= floor]
    promised = {key: found[key].changes for key in found if found[key].verdict in PASSING}
    assert promised.get("wall", {}).get("pipe.sdr") == (walls[0] if walls else None)
    assert promised.get("least_cover", {}).get(LEAST) == (covers[0] if covers else None)


def test_a_narrow_range_of_cover_between_the_samples_is_found():
    def passing_covers(wall_mm):
        case = trench({"pipe.wall_mm": wall_mm})
        return [n / 10 for n in range(5, 25) if assessed(case, {LEAST: n / 10, COVER: n / 10}).verdict in PASSING]

    wall_mm, covers = next(
        (wall, found) for wall in np.arange(17, 29, 0.25).tolist() if (found := passing_covers(wall))
    )
    assert len(covers) <= 4
    found = by_key(advise(trench({"pipe.wall_mm": wall_mm, COVER: 8.0})))
    assert (found["least_cover"].changes[LEAST], found["greatest_cover"].changes[COVER]) == (covers[0], covers[-1])


def test_the_pressure_without_a_wall_is_the_closed_form_rounded_down():
    bore_m = 0.630 - 2 * 0.0573
    bar = bore_m ** (-5 / 3) * 9810 / 1e5  # H³·D⁵ = 1
    suggestion = by_key(advise(published_case("trench_grubbenvorst_630", {"medium.max_head_m": None})))[
        "pressure_without_wall"
    ]
    assert suggestion.changes == {PRESSURE: np.floor(bar * 100) / 100}
    assert suggestion.verdict is Verdict.PASS


def test_a_heavier_wall_that_saves_the_replacement_wall_is_offered_too():
    found = by_key(check_promises(trench({PRESSURE: 1.0, COVER: 1.5})))
    assert found["wall"].verdict is Verdict.PASS_WITH_MEASURES
    assert (found["wall_without_measures"].changes["pipe.sdr"], found["wall_without_measures"].verdict) == (9, "pass")


def test_a_pipe_that_passes_gets_margins_that_keep_it_passing():
    found = by_key(advise(published_case("trench_lottum_315")))
    assert {"wall", "least_cover", "greatest_cover", "settlement", "raise", "pressure_without_wall"} <= set(found)
    assert found["least_cover"].changes[LEAST] <= 3.2 <= found["greatest_cover"].changes[COVER]
    assert found["settlement"].changes[SETTLEMENT] >= 50
    assert {suggestion.verdict for suggestion in found.values()} == {Verdict.PASS}


@pytest.mark.parametrize("changes", [{"pipe.wall_mm": 12.1}, {COVER: 7.0, LEAST: 1.2}, {SETTLEMENT: 400.0}])
def test_a_pipe_that_fails_gets_one_cure_for_each_change_best_first_and_with_reserve(changes):
    case = trench(changes)
    cures = advise(case).cures
    assert len({tuple(sorted(cure.changes)) for cure in cures}) == len(cures) > 0
    assert [cure.verdict.rank for cure in cures] == sorted((cure.verdict.rank for cure in cures), reverse=True)
    assert all(assessed(case, cure.changes).verdict is cure.verdict for cure in cures)
    assert (cures[0].verdict, assessed(case, cures[0].changes).unity_check <= 0.905) == ("pass", True)


def test_a_level_pipe_is_offered_the_way_over_the_dike_and_keeps_its_lay_out_with_another_cover():
    case = trench({COVER: None, "installation.lay_out": "level", BESIDE: 2.6})
    cures = {cure.key: cure.changes for cure in check_promises(case).cures}
    assert (cures["lay_out"], list(cures["greatest_cover"])) == ({"installation.lay_out": "over"}, [BESIDE])


def test_what_a_sound_pipe_could_do_without_is_a_margin_and_no_cure():
    gas = {"medium.kind": "gas", PRESSURE: 8.0, "pipe.outer_diameter_mm": 160.0, "pipe.wall_mm": 17.9, COVER: 1.2}
    advice = advise(trench(gas))
    assert advice.cures == ()
    assert any(str(margin).startswith("Least cover") for margin in advice.margins)


def test_a_suggested_sdr_replaces_the_wall_of_the_layer_and_a_typed_one():
    crossing = on_map({**PIPE, "pipe.wall_mm": 9.7}, typed={"pipe.wall_mm": 12.1})
    suggestion = by_key(check_promises(crossing))["wall"]
    wall_mm = assessed(crossing, suggestion.changes).case.values["pipe.wall_mm"]
    assert wall_mm == pytest.approx(315 / suggestion.changes["pipe.sdr"], abs=0.1)


def test_a_missing_wall_is_solved_for():
    assert by_key(check_promises(trench({"pipe.wall_mm": None})))["wall"].verdict in PASSING


def test_no_pass_is_promised_while_something_else_is_not_assessed():
    advice = check_promises(trench({"medium.kind": "gas", "pipe.wall_mm": 9.7}))
    wall = by_key(advice)["wall"]
    assert wall.verdict is Verdict.NOT_ASSESSED
    assert "No check then fails" in str(wall.text) and "crater for gas" in str(wall.text)
    assert not any(suggestion.verdict in PASSING for suggestion in advice.suggestions)


def test_where_no_value_helps_the_advice_says_so():
    case = trench({"pipe.wall_mm": 9.7, "adjoining.pressure_rating_bar": 100.0})
    assert "another wall" in str(advise(case).remarks[0])
    assert "wall" not in by_key(advise(case))


def test_a_change_says_what_it_puts_right_while_something_else_fails():
    mud = published_case("drilled_ijmeer_125", {"pipe.wall_mm": 3.1, "dike.height_m": 3, "dike.importance_factor": 1})
    wall = by_key(check_promises(mud))["wall"]
    assert wall.verdict is Verdict.FAIL
    assert "That puts right" in str(wall.text) and "still fails on: mud pressure" in str(wall.text)


@pytest.mark.parametrize("material", [None, "concrete"])
def test_no_margins_come_from_a_strength_that_is_only_partly_calculated(material):
    advice = advise(trench({"pipe.material": material}))
    assert set(by_key(advice)) == {"pressure_without_wall"}
    assert [str(remark).split(".")[0] for remark in advice.remarks] == [
        "There is more advice once the strength can be assessed"
    ]


def test_a_bore_that_cannot_be_built_gets_a_depth_that_can_and_no_margins():
    advice = check_promises(bore_case({LEVEL: -26.0}))
    assert {"shallowest_bore", "deepest_bore"} <= set(by_key(advice))
    assert not {"wall", "raise"} & set(by_key(advice))
    assert len(advice.remarks) == 1 and "more advice once" in str(advice.remarks[0])


def test_an_existing_pipe_has_no_verdict_to_reach():
    advice = advise(published_case("in_service_ac_sand"))
    assert not advice.suggestions and not advice.sensitive
    assert "no verdict to reach" in str(advice.remarks[0])


def test_a_case_without_inputs_and_a_crossing_with_bad_ones_get_a_remark():
    for subject in (Case.build({}), on_map({}), on_map({**PIPE, "pipe.wall_mm": 400.0, "pipe.material": "cheese"})):
        assert advise(subject).remarks


def test_a_case_without_a_dike_gets_no_raise_and_no_replacement_wall():
    assert not set(by_key(check_promises(Case.build(PIPE)))) & {"raise", "pressure_without_wall"}


def test_a_sensitive_assumption_turns_the_verdict_at_the_value_it_names():
    case = Case.build({**PIPE, "pipe.wall_mm": 18.7, PRESSURE: 0.5, "installation.traffic": "none"})
    present = assess(case).verdict
    found = [each for each in check_promises(case).sensitive if each.field == COVER]
    assert found
    for each in found:
        cover_m = each.changes[COVER]
        back = round(cover_m + (0.1 if cover_m < case.values[COVER] else -0.1), 1)
        assert assessed(case, {**each.changes, COVER: back}).verdict is present
        assert f"{cover_m:g} m or {'less' if back > cover_m else 'more'}" in str(each.text)


@pytest.mark.parametrize("seed", range(200, 206))
def test_every_assumption_that_changes_the_verdict_at_an_end_of_its_range_is_listed(seed):
    case = random_case(seed).with_values({"installation.method": "open_trench", "installation.soil.kind": None})
    present, listed = assess(case), {each.field for each in advise(case).sensitive}
    for field in {assumption.field for assumption in present.assumptions if case.schema.find(assumption.field)}:
        for value in case.schema[field].plausible:
            try:
                assert field in listed or assessed(case, {field: value}).verdict is present.verdict, (field, value)
            except InputError:
                assert field == LEAST


def test_an_empty_input_is_tried_and_a_typed_one_is_not():
    water = "installation.groundwater_depth_m"
    case = published_case("trench_grubbenvorst_630", {water: None, COVER: 3.0})
    (found,) = [each for each in check_promises(case.with_values({COVER: 3.5})).sensitive if each.field == water]
    assert "not known" in str(found.text) and found.verdict is Verdict.PASS_WITH_MEASURES
    assert not advise(published_case("trench_grubbenvorst_630")).sensitive


def test_the_advice_is_written_in_the_language_in_which_it_is_shown():
    suggestion = by_key(advise(published_case("trench_grubbenvorst_630")))["pressure_without_wall"]
    with speaking(Language("nl", lambda template: template, ",")):
        assert "0,29 bar" in str(suggestion.text)
