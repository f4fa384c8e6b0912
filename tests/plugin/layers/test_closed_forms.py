"""Toes, heights, zone limits and areas on generated dikes, against their closed forms."""

from math import asin, cos, hypot, pi, radians, sin, sqrt

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.strip import Strip, plain_strips
from dikecross.plugin.geometry import area_geometry
from dikecross.plugin.results.outlines import any_strip, zone_outline
from support.scenes import (
    CREST_M,
    HEIGHT_LEFT_M,
    HEIGHT_RIGHT_M,
    STRAIGHT_DIKE,
    TOE_LEFT_M,
    TOE_RIGHT_M,
    X0,
    Y0,
    check_crossings,
    dike_layer,
    half_width_m,
    line,
    outcomes_of,
    pipe_across,
    pipe_layer,
    round_dike,
    terrain_layer,
)

R_B = half_width_m()
CELL_M = 0.5
ZONE_LEFT_M, ZONE_RIGHT_M = TOE_LEFT_M + 4 * HEIGHT_LEFT_M + R_B, TOE_RIGHT_M + 4 * HEIGHT_RIGHT_M + R_B
EXACT = {"height_m": 2.0, "width_m": 20.0}
EXACT_ZONE_M = 10 + 4 * 2 + R_B


def assert_matches_the_terrain(run, angle_deg, area_m2):
    (crossing,), (zone,) = run["CROSSINGS"], run["ZONES"]
    assert crossing["angle_deg"] == pytest.approx(angle_deg, abs=0.05)
    assert crossing["crest_level_m"] == pytest.approx(CREST_M, abs=0.02)
    assert [crossing["toe_left_m"], crossing["toe_right_m"]] == pytest.approx([TOE_LEFT_M, TOE_RIGHT_M], abs=CELL_M)
    heights = [crossing["height_left_m"], crossing["height_right_m"]]
    assert heights == pytest.approx([HEIGHT_LEFT_M, HEIGHT_RIGHT_M], abs=0.05)
    assert [crossing["zone_left_m"], crossing["zone_right_m"]] == pytest.approx([ZONE_LEFT_M, ZONE_RIGHT_M], abs=CELL_M)
    assert zone["geometry"].isGeosValid()
    assert zone["geometry"].area() == pytest.approx(area_m2, rel=0.015)
    assert crossing["geometry"].distance(QgsGeometry.fromPointXY(QgsPointXY(X0, Y0))) < 0.01


def ring_strip_area(radius_m, left_m, right_m, half_m):
    """Of a radial strip between two circles."""

    def under_arc(r):
        return half_m * sqrt(r**2 - half_m**2) + r**2 * asin(half_m / r)

    return under_arc(radius_m + left_m) - under_arc(radius_m - right_m)


@pytest.mark.parametrize("angle_deg", [90, 60, 35])
def test_square_and_slanted_crossings_match_the_closed_form(terrain, angle_deg):
    run = check_crossings(pipe_layer(pipe_across(angle_deg)), dike_layer(STRAIGHT_DIKE), terrain)
    assert_matches_the_terrain(run, angle_deg, 2 * R_B * (ZONE_LEFT_M + ZONE_RIGHT_M) / sin(radians(angle_deg)))


def test_a_crossing_of_a_curved_dike_matches_the_closed_form(tmp_path):
    terrain = terrain_layer(tmp_path / "round.tif", radius_m=120)
    run = check_crossings(pipe_layer(pipe_across(half_length_m=70)), dike_layer(round_dike(120)), terrain)
    assert_matches_the_terrain(run, 90, ring_strip_area(120, ZONE_LEFT_M, ZONE_RIGHT_M, R_B))


@pytest.mark.parametrize("pipe_crs", ["EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize("dike_crs", ["EPSG:28992", "EPSG:3857"])
def test_layers_in_degrees_or_web_mercator_give_metres_on_the_ground(terrain, pipe_crs, dike_crs):
    run = check_crossings(pipe_layer(pipe_across(60), crs=pipe_crs), dike_layer(STRAIGHT_DIKE, crs=dike_crs), terrain)
    assert run.layer("ZONES").crs().authid() == "EPSG:28992"
    assert_matches_the_terrain(run, 60, 2 * R_B * (ZONE_LEFT_M + ZONE_RIGHT_M) / sin(radians(60)))


@pytest.mark.parametrize(
    "wkt",
    [
        f"MultiLineString (({X0} {Y0 - 90}, {X0} {Y0 + 5}), ({X0} {Y0 + 90}, {X0} {Y0 + 5}))",
        f"MultiLineString (({X0} {Y0 - 90}, {X0} {Y0}), ({X0} {Y0}, {X0} {Y0 + 90}))",
        f"LineStringZ ({X0} {Y0 - 90} -0.5, {X0} {Y0 + 90} -0.5)",
        f"MultiLineStringZM (({X0} {Y0 - 90} -0.5 1, {X0} {Y0 + 90} -0.5 2))",
        f"CompoundCurve (({X0} {Y0 - 90}, {X0} {Y0 + 60}), "
        f"CircularString ({X0} {Y0 + 60}, {X0 + 10} {Y0 + 70}, {X0 + 20} {Y0 + 60}))",
    ],
)
def test_multi_part_z_and_curved_geometry_give_the_same_zone(terrain, wkt):
    run = check_crossings(pipe_layer(wkt), dike_layer(STRAIGHT_DIKE), terrain)
    assert_matches_the_terrain(run, 90, 2 * R_B * (ZONE_LEFT_M + ZONE_RIGHT_M))


def test_a_dike_that_is_a_true_arc_gives_the_area_between_two_circles():
    arc = f"CircularString ({X0 - 60} {Y0 - 60}, {X0} {Y0}, {X0 + 60} {Y0 - 60})"
    (zone,) = check_crossings(pipe_layer(pipe_across(half_length_m=50)), dike_layer(arc, **EXACT))["ZONES"]
    assert zone["geometry"].area() == pytest.approx(ring_strip_area(60, EXACT_ZONE_M, EXACT_ZONE_M, R_B), rel=1e-3)


def test_a_pipe_that_is_a_true_arc_gives_a_sector_of_a_ring():
    arc = f"CircularString ({X0 + 80} {Y0 - 80}, {X0} {Y0}, {X0 + 80} {Y0 + 80})"
    (zone,) = check_crossings(pipe_layer(arc), dike_layer(line((-200, 0), (200, 0)), **EXACT))["ZONES"]
    assert zone["geometry"].area() == pytest.approx(ring_strip_area(80, R_B, R_B, EXACT_ZONE_M), rel=1e-3)


def test_joints_that_take_no_tension_reach_as_far_as_the_ellipse():
    pipes = pipe_layer(pipe_across(40), restrained=False)
    run = check_crossings(pipes, dike_layer(STRAIGHT_DIKE, **EXACT))
    reach_m = max(2 * R_B, hypot(2 * R_B * sin(radians(40)), R_B * cos(radians(40))))
    assert run["CROSSINGS"][0]["zone_left_m"] == pytest.approx(18 + reach_m)
    assert run["CRATERS"][0]["geometry"].area() == pytest.approx(pi * 2 * R_B**2, rel=1e-3)


def test_reversing_the_dike_line_only_swaps_left_and_right(tmp_path):
    terrain = terrain_layer(tmp_path / "round.tif", radius_m=120)
    rng = np.random.default_rng(3)
    pipes = pipe_layer(*(pipe_across(rng.uniform(35, 145), rng.uniform(-25, 25), 60) for _ in range(12)))
    forward = QgsGeometry.fromWkt(round_dike(120))
    runs = [
        check_crossings(pipes, dike_layer(wkt), terrain)
        for wkt in (forward.asWkt(), QgsGeometry(forward.constGet().reversed()).asWkt())
    ]
    by_pipe = lambda run, name: sorted(run[name], key=lambda row: row["pipe_id"])  # noqa: E731
    assert len(runs[0]["CROSSINGS"]) == 12
    for one, other in zip(*(by_pipe(run, "CROSSINGS") for run in runs)):
        assert (one["verdict"], one["angle_deg"]) == (other["verdict"], pytest.approx(other["angle_deg"], abs=1e-4))
        for name in ("toe_{}_m", "height_{}_m", "zone_{}_m"):
            assert one[name.format("left")] == pytest.approx(other[name.format("right")], abs=1e-3)
            assert one[name.format("right")] == pytest.approx(other[name.format("left")], abs=1e-3)
    for one, other in zip(*(by_pipe(run, "ZONES") for run in runs)):
        assert one["geometry"].symDifference(other["geometry"]).area() < 0.05


def bent_pipe(rng, bend_rad):
    """It bends three times near the dike."""
    headings = np.exp(1j * (np.radians(rng.uniform(20, 160)) + rng.normal(0, bend_rad, 4).cumsum()))
    points = np.append(0, (headings * (150, *rng.uniform(0.1, 9, 2), 150)).cumsum())
    x = rng.uniform(-200, 200)
    points += complex(x, 25 * np.sin(x / 70)) - points[2]
    return line(*zip(points.real, points.imag))


@pytest.mark.parametrize("bend_rad", [0.0, 0.03, 0.2])
def test_the_quick_outlines_agree_with_the_buffered_one(monkeypatch, bend_rad):
    rng = np.random.default_rng(5)
    x = np.arange(-300, 301, 3.0)
    dikes = dike_layer(line(*zip(x, 25 * np.sin(x / 70))), **EXACT)
    pipes = pipe_layer(*(bent_pipe(rng, bend_rad) for _ in range(60)))
    outcomes = outcomes_of(pipes, dikes)
    rings = zip(outcomes, plain_strips(outcomes, list(map(Strip.of_zone, outcomes))))
    compared = [(outcome, ring) for outcome, ring in rings if ring is not None]
    assert len(compared) > (3 if bend_rad > 0.1 else 30)
    quick = [(outcome, area_geometry(ring)) for outcome, ring in compared] + [(one, any_strip(one)) for one in outcomes]
    monkeypatch.setattr("dikecross.plugin.results.outlines.plain_band", lambda *_: None)
    for outcome, outline in quick:
        buffered = any_strip(outcome)
        assert outline.isGeosValid()
        assert outline.symDifference(buffered).area() < 1e-3 * buffered.area()


@pytest.mark.parametrize("corner_y", [-150, 150])
def test_at_a_sharp_corner_the_zone_holds_exactly_the_points_within_its_limits(corner_y):
    dike = line((-150, corner_y), (0, 0), (150, corner_y))
    pipe = line((0, -120), (0, 8), (60, 120))
    (found,) = outcomes_of(pipe_layer(pipe), dike_layer(dike, height_m=2.0))
    outcome = assess_crossing(found.crossing.with_typed({"dike.toe_left_m": 6.0, "dike.toe_right_m": 14.0}))
    zone, axis, pipe_line = zone_outline(outcome), QgsGeometry.fromWkt(dike), QgsGeometry.fromWkt(pipe)
    assert zone.isGeosValid()
    for x, y in np.random.default_rng(1).uniform((-15, -60), (35, 60), (1500, 2)):
        point = QgsGeometry.fromPointXY(QgsPointXY(X0 + x, Y0 + y))
        limit_m = (6 if y > abs(x) * corner_y / 150 else 14) + 8 + R_B
        margin_m = min(limit_m - axis.distance(point), R_B - pipe_line.distance(point))
        assert abs(margin_m) < 0.05 or zone.contains(point) == (margin_m > 0)


@pytest.mark.parametrize("apart_m", [-1e-3, -3e-4, 0, 3e-4, 1e-3])
def test_a_bend_at_the_very_end_of_the_straight_stretch_is_drawn(apart_m):
    y = -(EXACT_ZONE_M - 1.3 * R_B) + apart_m
    (outcome,) = outcomes_of(pipe_layer(line((0, -120), (0, y), (140, y + 140))), dike_layer(STRAIGHT_DIKE, **EXACT))
    buffered = any_strip(outcome)
    assert zone_outline(outcome).symDifference(buffered).area() < 1e-3 * buffered.area()
