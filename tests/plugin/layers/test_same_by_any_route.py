"""What a crossing gets does not depend on how the layers are cut up, or on whether a field or a rule says it."""

from itertools import product

import numpy as np
import pytest

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.record import crossing_from_json
from dikecross.calc.crossing.rule_file import save_rules
from dikecross.calc.crossing.rules import Rule, apply_rules
from support.scenes import check_crossings, half_width_m, line, line_layer, terrain_layer

MAIN = {
    "material": "PE100",
    "outer_diameter_mm": 160.0,
    "wall_mm": 14.6,
    "medium": "liquid",
    "design_pressure_bar": 2.0,
    "cover_m": 1.0,
    "lay_out": "over",
}
R_B = half_width_m(MAIN)
PRESSURE, SHALLOW_M = "medium.design_pressure_bar", 0.15
SOUTH, SEQUEL, TEE = ((0, -120), (0, 5)), ((0, 5), (0, 120)), ((0, 3), (60, 3))


def pipe(name, points, **changes):
    return line(*points), {"id": name, **MAIN, **changes}


def dike(name, *points, **size):
    return line(*points), {"id": name, "width_m": 24.0, **size}


STRAIGHT = (dike("D", (-900, 0), (900, 0), height_m=3.0),)


@pytest.fixture
def run(qgis_app, tmp_path):
    def run(pipes, dikes=STRAIGHT, rules=(), terrain=None):
        save_rules(rules, tmp_path / "rules.json")
        layers = line_layer(pipes), line_layer(dikes), terrain
        return check_crossings(*layers, RULES=str(tmp_path / "rules.json"), PARALLEL="memory:")

    return run


def result(found):
    (row,) = found["CROSSINGS"]
    return [row[name] for name in ("verdict", "unity_check", "zone_left_m", "zone_right_m", "wall_length_m")]


@pytest.mark.parametrize("other", [SEQUEL, TEE])
@pytest.mark.parametrize("chosen_by", ["pipe_id", "operator"])
def test_rules_tell_connected_pipes_apart_that_are_alike_in_the_layer(run, other, chosen_by):
    def pipes(*pressures):
        lines = zip("AB", (SOUTH, other), pressures)
        named = chosen_by == "operator"
        return [pipe(name, xy, design_pressure_bar=bar, operator=name if named else "X") for name, xy, bar in lines]

    rules = [Rule.checked(PRESSURE, bar, where={chosen_by: name}) for name, bar in (("A", 2), ("B", 9))]
    assert result(run(pipes(None, None), rules=rules)) == result(run(pipes(2.0, 9.0))) != result(run(pipes(2.0, 2.0)))

    saved = crossing_from_json(run(pipes(None, None), rules=rules)["CROSSINGS"][0]["record"])
    assert assess_crossing(apply_rules(saved, rules[:1])).assessment.outlook == "ask"
    assert assess_crossing(apply_rules(saved, [Rule.checked(PRESSURE, 2)])).assessment.outlook == "clear"


def test_a_weak_tee_that_has_the_name_of_an_alike_piece_still_counts_under_rules(run):
    pipes = [pipe("A", SOUTH), pipe("B", SEQUEL), pipe("B", TEE, cover_m=SHALLOW_M)]
    assert result(run(pipes, rules=[Rule.checked(PRESSURE, 2)]))[0] == "fail"


@pytest.mark.parametrize("other", [SEQUEL, TEE])
def test_a_rule_does_not_overrule_the_cover_of_a_connected_pipe(run, other):
    pipes = [pipe("A", SOUTH, cover_m=None), pipe("B", other, cover_m=SHALLOW_M)]
    found = run(pipes, rules=[Rule.checked("installation.cover_beside_m", 1)])
    assert result(found)[:2] == ["fail", pytest.approx(0.5 / SHALLOW_M)]


@pytest.mark.parametrize("own", [{}, {"cover_m": None, "top_level_m": -0.1}, {"top_level_m": -0.1}])
@pytest.mark.parametrize("other", [((0, 14), (0, 120)), ((0, 13.9), (60, 20))])
@pytest.mark.parametrize(
    "depth", [{"top_level_m": 1.85}, {"invert_start_m": 1.7046, "invert_end_m": 1.7046}, {"cover_m": SHALLOW_M}]
)
def test_a_shallow_connected_pipe_fails_however_it_and_the_crossing_give_their_depth(run, tmp_path, own, other, depth):
    unknown = {"cover_m": None, "lay_out": None}
    pipes = [pipe("A", ((0, -120), (0, 14)), **own, lay_out=None), pipe("B", other, **{**unknown, **depth})]
    found = run(pipes, [(line((-250, 0), (250, 0)), {"id": "D"})], terrain=terrain_layer(tmp_path / "terrain.tif"))
    assert result(found)[:2] == ["fail", pytest.approx(0.5 / SHALLOW_M, abs=1e-3)]
    saved = crossing_from_json(found["CROSSINGS"][0]["record"])
    assert assess_crossing(saved).assessment.verdict == "fail"


@pytest.mark.parametrize("tee_y", [3, 20])  # in the dike, and beside it
@pytest.mark.parametrize("own_wall_mm", [11.8, 14.6])
def test_a_tee_without_a_depth_does_not_pass_on_the_cover_of_the_crossing(run, tee_y, own_wall_mm):
    def found(cover_m, rules=()):
        main = pipe("A", ((0, -120), (0, 120)), cover_m=1.5, wall_mm=own_wall_mm)
        tee = pipe("B", ((0, tee_y), (60, tee_y)), cover_m=cover_m, wall_mm=11.8)
        return run([main, tee], rules=rules)["CROSSINGS"][0]

    assert (found(0.6)["verdict"], found(1.5)["verdict"]) == ("fail", "pass")
    assert found(None)["outlook"] == "ask"
    assert "over beside the dike of connected pipe B" in found(None)["depends_on"]
    assert found(None, [Rule.checked("installation.cover_beside_m", 1.5)])["verdict"] == "pass"
    assert found(None, [Rule.checked("installation.cover_beside_m", ends=(1.2, 1.5))])["verdict"] == "pass"


@pytest.mark.parametrize("tee_y", [3, 20])
@pytest.mark.parametrize(("wall_mm", "outlook"), [(11.8, "ask"), (14.6, "clear")])
def test_a_tee_without_a_depth_does_not_pass_on_the_levels_of_the_crossing(run, tmp_path, tee_y, wall_mm, outlook):
    ground = ((-120, 1), (-15, 1), (-3, 5), (3, 5), (12, 2), (120, 2))
    main = pipe("A", [(0, y, level_m - 1.3) for y, level_m in ground], cover_m=None, lay_out=None)
    tee = pipe("B", ((0, tee_y, 0), (60, tee_y, 0)), cover_m=None, lay_out=None, wall_mm=wall_mm)
    found = run([main, tee], [(line((-250, 0), (250, 0)), {"id": "D"})], terrain=terrain_layer(tmp_path / "dike.tif"))
    assert [row["outlook"] for row in found["CROSSINGS"]] == [outlook]


def test_a_tee_without_a_depth_lies_as_shallow_as_the_crossing_where_it_joins(run):
    main = pipe("A", ((0, -120), (0, 120)), cover_m=0.6)
    assert result(run([main]))[0] == "pass"
    assert result(run([main, pipe("B", TEE, cover_m=None, wall_mm=11.8)]))[0] == "fail"


@pytest.mark.parametrize("north", [1, -1])
@pytest.mark.parametrize("turned", [1, -1])
@pytest.mark.parametrize(
    ("own", "sequel", "sides"),
    [
        (((0, -120), (0, 0)), ((0, 0), (0, 120)), 1),
        (((0, -120), (0, 10)), ((0, 10), (0, 100), (300, 100), (300, -120)), 1),
        (((0, -120), (0, 10)), ((0, 10), (20, 15), (40, -120)), 2),
    ],
)
def test_a_wider_sequel_that_meets_the_dike_line_counts_on_its_own_side(run, north, turned, own, sequel, sides):
    wide = {"design_pressure_bar": 6.0}
    lines = ([(x, north * y) for x, y in points][::turned] for points in (own, sequel))
    found = run([pipe(name, xy, **changes) for name, xy, changes in zip("AB", lines, ({}, wide))])
    row = next(row for row in found["CROSSINGS"] if row["pipe_id"] == "A")
    reaches_m = [row["zone_left_m"] - 24, row["zone_right_m"] - 24][::north]
    wide_m = half_width_m({**MAIN, **wide})
    assert reaches_m == pytest.approx([wide_m, wide_m if sides == 2 else R_B])


@pytest.mark.parametrize("is_typed", [False, True])
def test_a_deep_joint_counts_for_a_tee_that_has_the_cover_of_the_run(qgis_app, is_typed):
    def unity(own_m, tee_m, typed=None):
        pipes = [pipe("A", ((0, -120), (0, 120)), cover_m=own_m), pipe("B", TEE, cover_m=tee_m, wall_mm=12.3)]
        (row,) = check_crossings(line_layer(pipes), line_layer(STRAIGHT), COVER_M=1.0)["CROSSINGS"]
        crossing = crossing_from_json(row["record"]).with_typed({"installation.cover_beside_m": typed})
        return assess_crossing(crossing).assessment.unity_check

    for deep_m in (2.0, 5.0):
        found = unity(None, None, deep_m) if is_typed else unity(deep_m, None)
        assert found == pytest.approx(max(unity(deep_m, deep_m), unity(deep_m, 1.0)))


LOOP = ((-40, -40), (30, 30), (60, 30), (-10, -40), (-40, -40))
LOOPS = {
    "one feature": [LOOP],
    "four": list(zip(LOOP, LOOP[1:])),
    "with a way out": [*zip(LOOP, LOOP[1:]), ((30, 30), (200, 200))],
    "at the end": [((-200, -200), (30, 30)), ((30, 30), (45, 35), (45, 45), (35, 45), (30, 40), (30, 30))],
}


@pytest.mark.parametrize("loop", LOOPS)
def test_a_weak_tee_counts_on_a_main_that_runs_in_a_loop(run, loop):
    for at_m, turned in product((-11, -4, 7, 13), (1, -1)):
        mains = [pipe(f"A{n}", [(1.9 * x, y) for x, y in xy[::turned]]) for n, xy in enumerate(LOOPS[loop])]
        found = run([*mains, pipe("B", ((1.9 * at_m, at_m), (1.9 * at_m - 8, at_m)), cover_m=SHALLOW_M)])["CROSSINGS"]
        first = min(found, key=lambda row: row["chainage_m"])
        assert (first["verdict"], first["unity_check"]) == ("fail", pytest.approx(0.5 / SHALLOW_M))


@pytest.mark.parametrize("weakness", [{"cover_m": SHALLOW_M}, {"wall_mm": 6.0}])
@pytest.mark.parametrize("seed", [125, 215, 216, 239, 374])  # in these, a route passes the weak pipe twice
def test_in_a_street_grid_a_weak_pipe_fails_each_crossing_that_it_joins_in_the_zone(run, seed, weakness):
    mains, weak = street_grid(seed)
    pipes = [pipe(str(n), [(z.real, z.imag) for z in ends]) for n, ends in enumerate(mains)]
    pipes[weak][1].update(weakness)
    joints = {z for z in mains[weak] if abs(z.imag) < 24 + R_B}
    verdicts = [row["verdict"] for row in run(pipes)["CROSSINGS"] if joints & set(mains[int(row["pipe_id"])])]
    assert set(verdicts) == {"fail"}


def street_grid(seed):
    """The ends of its pipes, as complex numbers, and the number of one near the dike."""
    random = np.random.default_rng(seed)
    turn, (x, y) = np.exp(1j * random.uniform(0, np.pi)), random.uniform(12, 70, (2, 5)).cumsum(axis=1)
    nodes = (x[:, None] - x.mean()) + 1j * (y - y.mean())
    nodes = (nodes + random.normal(0, 2, (5, 5)) + 1j * random.normal(0, 2, (5, 5))) * turn
    streets = [*zip(nodes[:-1].flat, nodes[1:].flat), *zip(nodes[:, :-1].flat, nodes[:, 1:].flat)]
    mains = [ends[:: random.choice([1, -1])] for ends in streets if random.random() < 0.75]
    return mains, min(random.choice(len(mains), 4), key=lambda number: abs(sum(mains[number]).imag))


@pytest.mark.parametrize(("east_m", "north_m"), [(0.002, 0), (-0.003, 0), (0, -0.002), (-0.001, -0.004)])
def test_a_sliver_at_the_end_of_a_line_does_not_turn_it(run, east_m, north_m):
    sections = [
        dike("D1", (-900, 0), (10, 0), (10 + east_m, north_m), height_m=2.0),
        dike("D2", (10, 0), (900, 0), height_m=6.0),
    ]
    found = run([pipe("A", ((-120, -120), (5, 5), (5 + east_m, 5 + north_m)))], sections)
    left_m, right_m = 12 + 4 * 6 + R_B, 12 + 4 * 2 + R_B
    assert result(found)[2:4] == pytest.approx([left_m, right_m])
    assert found["ZONES"][0]["area_m2"] == pytest.approx(2 * R_B * (left_m + right_m) * 2**0.5, rel=1e-3)


def test_a_copy_of_a_section_does_not_hide_its_higher_neighbour(run):
    low, high = ((-900.3, -7.7), (10, 0)), ((10, 0), (900, 0))
    sections = [dike("D1", *low, height_m=2.0), dike("D2", *high, height_m=6.0), dike("D1", *low[::-1], height_m=2.0)]
    pipes = [pipe(f"A{x}", ((x - 120, -120), (x + 120, 120))) for x in np.arange(-3, 3, 0.37)]
    limits_m = [max(row["zone_left_m"], row["zone_right_m"]) for row in run(pipes, sections)["CROSSINGS"]]
    assert limits_m == pytest.approx([12 + 4 * 6 + R_B] * len(pipes))


def test_heights_by_rule_count_along_the_dike_as_those_of_a_field_do(run):
    sections = [dike("D1", (-900, 0), (0, 0)), dike("D2", (0, 0), (900, 0))]
    rules = [Rule.checked("dike.height_m", m, where={"dike_id": name}) for name, m in (("D1", 2), ("D2", 6))]
    found = run([pipe("A", ((-125, -120), (115, 120))), pipe("B", ((300, 40), (400, 40)))], sections, rules)
    assert result(found)[2:4] == pytest.approx([12 + 4 * 6 + R_B, 12 + 4 * 2 + R_B])
    assert [row["intrusion_m"] for row in found["PARALLEL"]] == pytest.approx([12 + 4 * 6 + R_B - 40])


def test_a_section_without_a_height_does_not_take_that_of_the_one_that_is_crossed(run):
    sections = [dike("D1", (-900, 0), (0, 0), height_m=2.0), dike("D2", (0, 0), (900, 0))]
    (row,) = run([pipe("A", ((-125, -120), (115, 120)))], sections)["CROSSINGS"]
    assert (row["zone_left_max_m"], row["needs_look"]) == (None, True)
    assert row["zone_right_max_m"] == pytest.approx(12 + 4 * 2 + R_B)


@pytest.mark.parametrize("corner_x", [2, 5, 20])
@pytest.mark.parametrize("turned", [1, -1])
def test_inside_a_corner_the_higher_leg_counts(run, corner_x, turned):
    legs = (((-900, 0), (corner_x, 0)), 2.0), (((corner_x, 0), (corner_x, 900)), 6.0)
    sections = [dike(f"D{height_m}", *xy[::turned], height_m=height_m) for xy, height_m in legs]
    (row,) = run([pipe("A", ((120, -120), (-120, 120)))], sections)["CROSSINGS"]
    assert row["zone_left_m" if turned > 0 else "zone_right_m"] == pytest.approx(12 + 4 * 6 + R_B)


def test_a_higher_section_counts_that_a_pipe_passes_on_the_inside_of_a_slight_bend(run):
    for corner_x in range(60, 66):  # wherever the points of the pipe's track fall
        sections = [
            dike("D1", (-900, 0), (corner_x, 0), height_m=3.0),
            dike("D2", (corner_x, 0), (corner_x + 800, 120), height_m=6.0),
        ]
        (row,) = run([pipe("A", ((0, -120), (0, 12), (160, 24), (160, 200)))], sections)["CROSSINGS"]
        assert row["zone_left_m"] == pytest.approx(12 + 4 * 6 + R_B)


def test_a_pipe_that_crosses_and_then_runs_along_the_toe_is_followed_through_its_features(run):
    weak = pipe("T", ((200, 18), (200, 100)), outer_diameter_mm=250.0, wall_mm=3.0, design_pressure_bar=8.0)
    vertices = [(0, -120), *((x, 18) for x in range(0, 301, 25)), (300, 120)]
    whole = run([pipe("A", vertices), weak])
    split = run([*(pipe(f"A{number}", xy) for number, xy in enumerate(zip(vertices, vertices[1:]))), weak])
    assert result(split) == pytest.approx(result(whole))
    assert result(split)[0] == "fail"
    assert split["ZONES"][0]["area_m2"] == pytest.approx(whole["ZONES"][0]["area_m2"], rel=1e-3)


def test_words_that_bear_on_the_check_are_not_dropped(run):
    def across(**changes):
        wkt, values = pipe("A", ((0, -120), (0, 120)), **changes)
        return run([(wkt, {name: value for name, value in values.items() if value is not None})])

    assert result(across(medium="water 16 bar", design_pressure_bar=None)) == result(across(design_pressure_bar=16.0))
    assert result(across(medium="water > 1 bar", design_pressure_bar=None))[0] == "not_assessed"
    assert result(across(cover_m="1,2 m NAP"))[0] == "not_assessed"
    assert "above the ground" in across(lay_out=None, ligging="bovengronds")["CROSSINGS"][0]["summary"]
