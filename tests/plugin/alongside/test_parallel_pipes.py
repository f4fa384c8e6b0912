from math import pi, sqrt

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from dikecross.calc.crossing.alongside.craters import Crater
from dikecross.calc.crossing.alongside.parallel import parallel_pipes
from dikecross.calc.crossing.alongside.stretch import Stretch, classed_again
from dikecross.calc.crossing.rules import Rule
from dikecross.calc.model.progress import Cancelled, Progress
from dikecross.plugin.results.alongside_layers import PARALLEL
from dikecross.plugin.results.parallel import parallel_rows
from support.alongside import R_B, SAFETY_M, SHAPE, STABILITY_M, area_of, circle, dike_zones, parallel, winding
from support.scenes import (
    PIPE,
    STRAIGHT_DIKE,
    check_crossings,
    dike_layer,
    half_width_m,
    line,
    line_layer,
    pipe_across,
    pipe_layer,
    round_dike,
    search_of,
    terrain_layer,
)

pytestmark = pytest.mark.usefixtures("qgis_app")
LARGE = {**PIPE, "id": "large", "outer_diameter_mm": 1200.0, "wall_mm": 20.0, "design_pressure_bar": 16.0}


def beside(y_m):
    return line((-50, y_m), (50, y_m))


def along_straight(*wkts, **changes):
    return parallel(pipe_layer(*wkts, **changes), dike_layer(STRAIGHT_DIKE, **SHAPE))


def values(rows, *names):
    return [row[name] for row in rows for name in names]


def test_a_pipe_in_the_zone_has_its_side_distance_intrusion_and_length():
    rows = along_straight(beside(SAFETY_M - 1), beside(-15), beside(SAFETY_M + 0.01))
    assert values(rows, "pipe_id", "dike_id", "side", "status") == [
        *("P1", "D1", "left", "inside"),
        *("P2", "D1", "right", "inside"),
    ]
    expected = [SAFETY_M - 1, 1, 100, R_B, 15, SAFETY_M - 15, 100, R_B]
    assert values(rows, "distance_m", "intrusion_m", "length_m", "crater_half_width_m") == pytest.approx(expected)
    assert "half the dike's width" in rows[0]["assumptions"]


def test_the_terrain_gives_each_side_its_own_limit(terrain):
    rows = parallel(pipe_layer(beside(32), beside(-32), beside(20)), dike_layer(line((140, 0), (-140, 0))), terrain)
    assert values(rows, "pipe_id", "side") == ["P2", "left", "P3", "right"]
    assert values(rows, "intrusion_m") == pytest.approx([31 + R_B - 32, 24 + R_B - 20], abs=0.5)


def test_each_pipe_has_its_own_crater():
    y_m = STABILITY_M + half_width_m(LARGE) - 2
    pipes = line_layer([(beside(y_m), PIPE), (beside(y_m), LARGE)])
    rows = parallel(pipes, dike_layer(STRAIGHT_DIKE, **SHAPE))
    assert values(rows, "pipe_id", "intrusion_m") == ["large", pytest.approx(2)]


def test_a_pipe_that_ends_inside_the_zone_is_cut_at_the_limit():
    (row,) = along_straight(line((0, 100), (0, 8)))
    assert values([row], "distance_m", "length_m") == pytest.approx([8, SAFETY_M - 8])
    assert row["geometry"].length() == pytest.approx(SAFETY_M - 8)


def test_a_pipe_that_leaves_the_zone_and_comes_back_has_two_stretches():
    rows = along_straight(line((-50, 20), (-20, 20), (-20, 60), (20, 60), (20, 18), (40, 18)))
    assert values(rows, "length_m") == pytest.approx([30 + SAFETY_M - 20, SAFETY_M - 18 + 20])


@pytest.mark.parametrize("angle_deg", [90, 45, 12])
@pytest.mark.parametrize("changes", [{}, {"medium": "gas"}])
def test_the_passage_of_a_crossing_is_no_parallel_pipe(angle_deg, changes):
    assert along_straight(pipe_across(angle_deg, half_length_m=230), **changes) == []


def test_nor_are_the_connected_features_that_make_up_the_passage():
    pieces = line((0, 5), (0, -5)), line((0, 5), (1, 15)), line((1, 90), (1, 15.03)), line((0, -90), (0, -5))
    assert along_straight(*pieces) == []


@pytest.mark.parametrize(
    "wkts", [[line((0, -90), (0, 15), (70, 15))], [line((0, -90), (0, 15)), line((70, 15), (0, 15))]]
)
def test_a_crossing_pipe_that_turns_along_the_dike_is_parallel_from_the_turn(wkts):
    (row,) = along_straight(*wkts)
    assert values([row], "length_m", "distance_m", "intrusion_m") == pytest.approx([70, 15, SAFETY_M - 15], abs=0.01)


def test_the_stretch_between_two_crossings_of_one_pipe_is_parallel():
    (row,) = along_straight(line((0, -90), (0, 15), (70, 15), (70, -90)))
    assert row["length_m"] == pytest.approx(70, abs=0.01)


def test_a_shallow_crossing_does_not_claim_what_lies_past_the_next_one():
    (row,) = along_straight(line((-200, 40), (0, 0), (1, -0.2), (1, 4), (81, 16)))
    assert row["length_m"] == pytest.approx(sqrt(80**2 + 12**2), abs=0.01)


def test_a_branch_off_a_crossing_pipe_is_parallel():
    rows = along_straight(line((0, -90), (0, 15)), line((0, 15), (0, 90)), line((0, 15), (40, 15)))
    assert values(rows, "pipe_id") == ["P3"]


@pytest.mark.parametrize(("joint_m", "expected"), [(20, []), (SAFETY_M + 5, ["large"])])
def test_a_larger_pipe_that_joins_outside_the_crossings_zone_is_not_lost(joint_m, expected):
    pipes = line_layer([(line((0, -90), (0, joint_m)), PIPE), (line((0, joint_m), (0, 200)), LARGE)])
    assert values(parallel(pipes, dike_layer(STRAIGHT_DIKE, **SHAPE)), "pipe_id") == expected


def test_a_pipe_on_the_dike_line_is_parallel():
    (row,) = along_straight(beside(0))
    assert values([row], "distance_m", "length_m", "intrusion_m") == pytest.approx([0, 100, SAFETY_M], abs=0.01)


def test_a_pipe_that_crosses_one_dike_may_run_along_its_branch():
    dikes = dike_layer(STRAIGHT_DIKE, line((0, 0), (0, 200)), **SHAPE)
    (row,) = parallel(pipe_layer(pipe_across(x_m=15)), dikes)
    assert values([row], "dike_id", "side", "length_m") == ["D2", "right", pytest.approx(120)]


def test_a_crossing_pipe_that_ends_at_the_next_loop_of_the_same_dike_is_listed_there():
    dikes = dike_layer(line((-250, 0), (250, 0), (250, 50), (-250, 50)), **SHAPE)
    (row,) = parallel(pipe_layer(line((0, -90), (0, 45))), dikes)
    assert row["distance_m"] == pytest.approx(5)


def test_a_crossing_at_a_joint_or_of_a_doubled_dike_line_is_no_parallel_pipe():
    for wkts in ((line((-250, 0), (0, 0)), line((250, 0), (0, 0))), (STRAIGHT_DIKE, STRAIGHT_DIKE)):
        assert parallel(pipe_layer(pipe_across()), dike_layer(*wkts, **SHAPE)) == []


def test_a_straight_pipe_outside_a_bend_is_inside_along_a_chord():
    (row,) = parallel(pipe_layer(line((-150, 20), (150, 20))), dike_layer(round_dike(100), **SHAPE))
    assert row["length_m"] == pytest.approx(2 * sqrt((100 + SAFETY_M) ** 2 - 120**2), abs=0.05)
    assert values([row], "distance_m", "intrusion_m") == pytest.approx([20, SAFETY_M - 20], abs=0.02)


def test_a_pipe_round_the_inside_of_a_ring_is_one_stretch():
    (row,) = parallel(pipe_layer(circle(80)), dike_layer(circle(100), **SHAPE))
    assert values([row], "side", "length_m") == ["right", pytest.approx(160 * pi, abs=0.05)]


def test_a_pipe_that_passes_the_end_of_a_dike_is_in_its_zone():
    (row,) = along_straight(line((270, -90), (270, 90)))
    assert row["length_m"] == pytest.approx(2 * sqrt(SAFETY_M**2 - 20**2), abs=0.05)


@pytest.mark.parametrize(
    ("changes", "furthest_m"),
    [
        ({"medium": "gas"}, 2.285 * (1.5 + 0.315 / 2 + 3.44 * 0.315)),
        ({"design_pressure_bar": None}, half_width_m({**PIPE, "design_pressure_bar": 9.99})),  # the range ends there
        ({"outer_diameter_mm": None}, 50),
    ],
)
def test_without_a_crater_the_4h_zone_is_a_lower_bound_and_the_envelope_is_possibly_inside(changes, furthest_m):
    inside, outside = along_straight(line((0, 200), (0, 20)), **changes)
    assert values([inside], "status", "lower_bound", "intrusion_m") == ["inside", True, pytest.approx(2)]
    assert values([outside], "status", "intrusion_m", "length_m") == ["not_assessed", None, pytest.approx(furthest_m)]
    assert values([inside, outside], "outlook") == ["inside", "possibly_inside"]
    assert "crater is not known" in outside["reason"]
    assert along_straight(beside(27), **changes)[0]["clearance_m"] == pytest.approx(5)


def test_a_pipe_without_pressure_is_clear_just_outside_the_4h_zone():
    rows = along_straight(beside(21.9), beside(22.1), medium="none", design_pressure_bar=None)
    assert values(rows, "pipe_id", "lower_bound") == ["P1", False]


def test_beside_a_dike_of_unknown_shape_near_pipes_are_not_assessed():
    rows = parallel(pipe_layer(beside(60), beside(120), pipe_across()), dike_layer(STRAIGHT_DIKE))
    assert values(rows, "pipe_id", "status", "intrusion_m") == ["P1", "not_assessed", None]
    assert "toe is not known" in rows[0]["reason"]


def test_a_pipe_past_the_terrains_edge_goes_on_as_not_assessed(terrain):
    rows = parallel(pipe_layer(line((0, 20), (240, 20))), dike_layer(STRAIGHT_DIKE), terrain)
    assert values(rows, "status") == ["inside", "not_assessed"]
    assert sum(values(rows, "length_m")) == pytest.approx(240)


def test_stretches_agree_with_a_buffer_round_any_dike():
    random = np.random.default_rng(5)
    dike = QgsGeometry.fromWkt(winding(random, 60, 25, 35))
    box = dike.boundingBox()
    starts = random.uniform((box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum()), (400, 2))
    wkts = [f"LineString({x} {y}, {x + random.normal(0, 20)} {y + random.normal(0, 20)})" for x, y in starts]
    pipes = [pipe for pipe in map(QgsGeometry.fromWkt, wkts) if pipe.distance(dike) > 1]
    crossing = {
        hit.pipe_part for hit in search_of(pipe_layer(*(p.asWkt() for p in pipes)), dike_layer(dike.asWkt())).hits
    }
    pipes = [pipe for number, pipe in enumerate(pipes) if number not in crossing]  # such as over a gap
    rows = parallel(pipe_layer(*(pipe.asWkt() for pipe in pipes)), dike_layer(dike.asWkt(), **SHAPE))
    assert len(rows) > 50
    inner, outer = (dike.buffer(SAFETY_M + margin_m, 64) for margin_m in (-0.05, 0.05))
    for number, pipe in enumerate(pipes, 1):
        length_m = sum(row["length_m"] for row in rows if row["pipe_id"] == f"P{number}")
        assert pipe.intersection(inner).length() - 0.07 <= length_m <= pipe.intersection(outer).length() + 1e-3
    for row in rows:
        assert row["distance_m"] == pytest.approx(row["geometry"].distance(dike), abs=1e-3)
        assert row["intrusion_m"] == pytest.approx(SAFETY_M - row["distance_m"], abs=0.02)


def test_stretches_agree_with_the_published_zone_round_a_wider_piece_of_dike(tmp_path):
    def widen(levels, x, y):
        levels[:] = np.interp(np.abs(y), (3, 12), (5, 2))
        levels[np.abs(x) < 20] = np.interp(np.abs(y), (20, 29), (5, 2))[np.abs(x) < 20]

    dikes, terrain = dike_layer(line((-140, 0), (140, 0))), terrain_layer(tmp_path / "t.tif", edit=widen)
    wkt = line((-120, 36), (120, 36))
    (row,) = parallel(pipe_layer(wkt), dikes, terrain)
    zone = area_of(dike_zones(dikes, TERRAIN=terrain), "safety")
    assert row["length_m"] == pytest.approx(QgsGeometry.fromWkt(wkt).intersection(zone).length(), abs=0.1)
    assert row["distance_m"] == pytest.approx(36)


def test_pipes_far_from_every_dike_and_empty_layers_give_no_rows():
    assert along_straight(beside(400)) == along_straight(beside(9000)) == along_straight() == []
    assert parallel(pipe_layer(beside(10)), dike_layer()) == []


def test_the_search_can_be_cancelled():
    search = search_of(pipe_layer(beside(10)), dike_layer(STRAIGHT_DIKE, **SHAPE))
    with pytest.raises(Cancelled):
        parallel_rows(search, Progress(is_cancelled=lambda: True))


def test_the_rows_fit_the_layer():
    search = search_of(pipe_layer(beside(10), beside(25), medium="gas"), dike_layer(STRAIGHT_DIKE, **SHAPE))
    layer = PARALLEL.in_memory(QgsCoordinateReferenceSystem(search.scene.crs), parallel_rows(search, Progress()))
    assert [feature["status"] for feature in layer.getFeatures()] == ["inside", "not_assessed"]


def test_the_check_of_crossings_lists_parallel_pipes_with_the_runs_raise():
    pipes, dikes = pipe_layer(pipe_across(), beside(SAFETY_M + 1)), dike_layer(STRAIGHT_DIKE, **SHAPE)
    (row,) = check_crossings(pipes, dikes, PARALLEL="memory:", RAISE_M=1)["PARALLEL"]
    assert values([row], "pipe_id", "intrusion_m") == ["P2", pytest.approx(3)]
    assert "raised by 1 m" in row["assumptions"]


def test_a_pipe_in_the_envelope_of_a_toe_under_water_is_possibly_inside(tmp_path):
    """The slope goes on at 1:3 to a bed 3 m down, which is 9 + 12 m more."""

    def flood(levels, x, y):
        levels[y < -15] = -9999

    terrain = terrain_layer(tmp_path / "canal.tif", edit=flood, nodata=-9999)
    pipes = pipe_layer(beside(-31 - R_B - 18), beside(-31 - R_B - 24), beside(24 + R_B + 4), pipe_across(x_m=100))
    found = parallel_pipes(search_of(pipes, dike_layer(line((-140, 0), (140, 0))), terrain), Progress(), (), True)
    assert {each.values["pipe_id"]: each.values["outlook"] for each in found} == {
        "P1": "possibly_inside",
        "P2": "clear",
        "P3": "clear",
    }
    (saved,) = (Stretch.from_json(each.stretch.to_json()) for each in found if each.values["pipe_id"] == "P1")
    assert saved.reach_with(Crater(R_B, None, (), R_B)) == "possibly_inside"


@pytest.mark.parametrize(("dike_id", "intrusions_m"), [("D1", [1.0]), ("D2", [])])
def test_a_rule_that_raises_one_dike_reaches_the_pipes_beside_it(dike_id, intrusions_m):
    search = search_of(pipe_layer(beside(SAFETY_M + 3)), dike_layer(STRAIGHT_DIKE, **SHAPE))
    found = parallel_pipes(search, Progress(), [Rule.checked("dike.raise_m", 1, where={"dike_id": dike_id})])
    assert [each.values["intrusion_m"] for each in found] == pytest.approx(intrusions_m)


def test_a_rule_on_the_pipes_at_one_dike_gives_them_their_crater_there_and_nowhere_else():
    low_m, high_m = (half_width_m({**PIPE, "design_pressure_bar": bar}) for bar in (1.0, 8.0))
    dikes = dike_layer(line((-200, 0), (0, 0)), line((0, 0), (200, 0)), **SHAPE)
    pipes = pipe_layer(
        *(line((x, STABILITY_M + 1), (x + 50, STABILITY_M + 1)) for x in (-150, 100)), design_pressure_bar=None
    )
    pressure = "medium.design_pressure_bar"
    rules = [Rule.checked(pressure, 1), Rule.checked(pressure, 8, where={"dike_id": "D2"})]
    found = parallel_pipes(search_of(pipes, dikes), Progress(), rules)
    assert values([each.values for each in found], "pipe_id", "dike_id") == ["P1", "D1", "P2", "D2"]
    assert [each.values["intrusion_m"] for each in found] == pytest.approx([low_m - 1, high_m - 1])

    saved = dict(enumerate(Stretch.from_json(each.stretch.to_json()) for each in found))
    ((key, _, fields),) = classed_again(saved, rules[:1])
    assert (key, fields["intrusion_m"]) == (1, pytest.approx(low_m - 1))
