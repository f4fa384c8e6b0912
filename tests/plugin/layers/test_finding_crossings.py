import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from support.scenes import (
    PIPE,
    STRAIGHT_DIKE,
    Log,
    check_crossings,
    dike_layer,
    half_width_m,
    line,
    line_layer,
    pipe_across,
    pipe_layer,
    round_dike,
    search_of,
)

SIZE = {"height_m": 2.0, "width_m": 20.0}
ZONE_M = 18 + half_width_m()
BIG = {"outer_diameter_mm": 630.0, "wall_mm": 57.3, "design_pressure_bar": 0.87}


def test_the_crossings_are_those_that_geos_finds():
    rng = np.random.default_rng(8)
    dikes = [line(*np.cumsum(rng.normal((25, 0), 30, (40, 2)), axis=0) + np.array((0, 400 * n))) for n in range(3)]
    pipes = [line(*np.cumsum(rng.normal(0, 40, (4, 2)), axis=0) + rng.uniform(0, 900, 2)) for _ in range(400)]
    all_dikes = QgsGeometry.collectGeometry([QgsGeometry.fromWkt(dike) for dike in dikes])
    expected = 0
    for pipe in (QgsGeometry.fromWkt(wkt).extendLine(0.5, 0.5) for wkt in pipes):  # one that stops just short counts
        meetings = [part for part in pipe.intersection(all_dikes).asGeometryCollection() if not part.isEmpty()]
        stations_m = sorted(pipe.lineLocatePoint(meeting) for meeting in meetings)
        expected += np.count_nonzero(np.diff([-1, *stations_m]) > 0.5)  # closer than that, they are one crossing
    assert expected > 100
    assert len(search_of(pipe_layer(*pipes), dike_layer(*dikes)).hits) == expected


def test_a_pipe_that_crosses_twice_gives_two_crossings():
    pipe = line((-80, -60), (-80, 60), (80, 60), (80, -60))
    run = check_crossings(pipe_layer(pipe), dike_layer(STRAIGHT_DIKE, **SIZE))
    assert len({crossing["crossing_id"] for crossing in run["CROSSINGS"]}) == len(run["ZONES"]) == 2


@pytest.mark.parametrize("gap_m", [0, 0.2])
def test_a_pipe_through_a_joint_of_the_dike_is_one_crossing_with_the_stricter_values(gap_m):
    sections = [
        (line((-200, 0), (-gap_m, 0)), {"id": "A", "height_m": 1.0, "width_m": 20.0}),
        (line((200, 0), (gap_m, 0)), {"id": "B", **SIZE}),
    ]
    run = check_crossings(pipe_layer(pipe_across()), line_layer(sections))
    (crossing,), (zone,) = run["CROSSINGS"], run["ZONES"]
    assert crossing["height_left_m"] == 2.0
    assert zone["geometry"].area() == pytest.approx(4 * half_width_m() * ZONE_M, rel=1e-3)


def test_a_ring_dike_is_followed_past_its_own_start():
    run = check_crossings(pipe_layer(pipe_across(half_length_m=40), **BIG), dike_layer(round_dike(80, 0, 360), **SIZE))
    (crossing,), (wall,) = run["CROSSINGS"], run["WALLS"]
    assert crossing["angle_deg"] == pytest.approx(90, abs=0.01)
    assert wall["geometry"].hausdorffDistance(QgsGeometry.fromWkt(round_dike(80, -3.5, 3.5))) < 0.15


@pytest.mark.parametrize("radius_m", [30, 60, 110])
def test_a_slanting_pipe_meets_a_small_ring_dike_at_its_own_angle_both_times(radius_m):
    for turn in np.exp(1j * np.arange(6)):
        ends = (np.array([-300, 300]) + 0.9j * radius_m) * turn - 1j * radius_m
        pipes = pipe_layer(line(*zip(ends.real, ends.imag)), **BIG)
        run = check_crossings(pipes, dike_layer(round_dike(radius_m, 0, 360), **SIZE))
        assert [row["angle_deg"] for row in run["CROSSINGS"]] == pytest.approx(
            [np.degrees(np.arccos(0.9))] * 2, abs=0.1
        )


def test_two_features_of_one_pipe_that_meet_on_the_dike_line_are_one_crossing():
    pipes = pipe_layer(line((0, -90), (0, 0)), line((0, 0), (0, 90)))
    (crossing,) = check_crossings(pipes, dike_layer(STRAIGHT_DIKE, **SIZE))["CROSSINGS"]
    assert "joint with P" in crossing["warnings"]


def test_a_pipe_along_the_dike_line_is_not_assessed():
    (crossing,) = check_crossings(pipe_layer(line((-30, 0), (30, 0))), dike_layer(STRAIGHT_DIKE, **SIZE))["CROSSINGS"]
    assert crossing["verdict"] == "not_assessed"
    assert "runs along the dike line for 60 m" in crossing["summary"]


def test_a_short_pipe_is_extended_straight_and_says_so():
    run = check_crossings(pipe_layer(pipe_across(half_length_m=5)), dike_layer(STRAIGHT_DIKE, **SIZE))
    assert run["ZONES"][0]["geometry"].area() == pytest.approx(4 * half_width_m() * ZONE_M, rel=1e-6)
    assert "extended straight" in run["CROSSINGS"][0]["assumptions"]


def test_the_zone_follows_connected_features_and_a_bend_is_flagged():
    pipes = pipe_layer(line((0, -90), (0, 5)), line((60, 65), (0, 5)))
    run = check_crossings(pipes, dike_layer(STRAIGHT_DIKE, **SIZE))
    assert run["ZONES"][0]["geometry"].contains(QgsGeometry.fromWkt(line((14, 19), (18, 23))))
    assert "bends by 45°" in run["CROSSINGS"][0]["warnings"]


@pytest.mark.parametrize(("joint_m", "verdict"), [(10, "not_assessed"), (40, "pass")])
def test_a_change_of_material_counts_only_inside_the_zone(joint_m, verdict):
    old = {**PIPE, "id": "old", "material": "asbestos_cement"}
    pipes = line_layer(
        [(line((0, -90), (0, joint_m)), {**PIPE, "lay_out": "over"}), (line((0, joint_m), (0, 90)), old)]
    )
    (crossing,) = check_crossings(pipes, dike_layer(STRAIGHT_DIKE, **SIZE))["CROSSINGS"]
    assert crossing["verdict"] == verdict


def test_pipes_that_cross_close_together_share_one_wall_that_lists_them():
    crossings = [(-6, BIG, "A"), (0, BIG, "B"), (2, {}, "small"), (7, BIG, "C"), (60, BIG, "far"), (100, {}, "alone")]
    pipes = line_layer([(pipe_across(x_m=x), {**PIPE, **size, "id": name}) for x, size, name in crossings])
    shared, single = check_crossings(pipes, dike_layer(STRAIGHT_DIKE, **SIZE))["WALLS"]
    assert (shared["pipe_ids"], single["pipe_ids"]) == ("A, B, small, C", "far")
    assert single["geometry"].length() == pytest.approx(9.6, abs=0.05)
    assert shared["geometry"].length() == pytest.approx(13 + single["geometry"].length())


def test_a_feature_without_a_line_is_named_and_does_not_stop_the_rest():
    run = check_crossings(pipe_layer(pipe_across(), None, line((5, 5), (5, 5))), dike_layer(STRAIGHT_DIKE, **SIZE))
    assert len(run["CROSSINGS"]) == 1
    assert "2 features of pipes" in run.log.warnings[0]
    assert "2, 3" in run.log.warnings[0]


def test_a_layer_without_a_crs_is_taken_as_rd_new_where_that_fits():
    run = check_crossings(pipe_layer(pipe_across()), dike_layer(STRAIGHT_DIKE, crs="", **SIZE))
    assert "no coordinate system" in run["CROSSINGS"][0]["assumptions"]


def test_a_layer_without_a_crs_elsewhere_is_refused():
    with pytest.raises(QgsProcessingException, match="dikes has no coordinate system"):
        check_crossings(pipe_layer(pipe_across()), dike_layer("LineString (0 0, 5 5)", crs=""))


def test_abroad_the_work_is_done_in_the_local_utm_zone():
    pipes = line_layer([("LineString (12.0 44.999, 12.0 45.001)", PIPE)], crs="EPSG:4326", reproject=False)
    dikes = line_layer([("LineString (11.999 45.0, 12.003 45.0)", SIZE)], crs="EPSG:4326", reproject=False)
    run = check_crossings(pipes, dikes)
    assert run.layer("ZONES").crs().authid() == "EPSG:32633"
    assert run["ZONES"][0]["geometry"].area() == pytest.approx(4 * half_width_m() * ZONE_M, rel=1e-3)


def test_no_crossing_gives_empty_layers_and_a_warning():
    run = check_crossings(pipe_layer(line((0, 10), (0, 50))), dike_layer(STRAIGHT_DIKE))
    assert run["CROSSINGS"] == run["ZONES"] == run["WALLS"] == []
    assert "No pipe crosses" in run.log.warnings[-1]


def test_a_cancelled_run_writes_nothing(tmp_path):
    log = Log()
    log.cancel()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        check_crossings(pipe_layer(pipe_across()), dike_layer(STRAIGHT_DIKE), log=log, ZONES=str(tmp_path / "z.gpkg"))
    assert list(tmp_path.iterdir()) == []


def test_a_slanting_pipe_is_followed_until_it_leaves_the_zone_of_a_winding_dike():
    x = np.arange(-900, 901, 5.0)
    dike = line(*zip(x, 120 * np.sin(x / 240)))
    pipes = pipe_layer(*(pipe_across(angle_deg, half_length_m=15) for angle_deg in (8, 12, 16, 20, 23, 31, 35, 45)))
    run = check_crossings(pipes, dike_layer(dike, height_m=4.0, width_m=40.0))
    axis, limit_m = QgsGeometry.fromWkt(dike), 36 + half_width_m()
    assert len(run["ZONES"]) == 8
    for zone, pipe in zip(sorted(run["ZONES"], key=lambda zone: zone["pipe_id"]), pipes.getFeatures()):
        pieces = pipe.geometry().extendLine(900, 900).intersection(zone["geometry"]).asGeometryCollection()
        inside = min(pieces, key=pipe.geometry().distance).asPolyline()
        ends_m = [axis.distance(QgsGeometry.fromPointXY(end)) for end in (inside[0], inside[-1])]
        assert ends_m == pytest.approx([limit_m, limit_m], abs=0.05)
