"""The overview, the run over a whole network, and handing in."""

import random
import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.plugin.results.tables import crossing_values
from dikecross.plugin.study.study import Study
from dikecross.ui.dock import Tab
from support import scenes
from support.desktop import choose
from support.scenes import PIPE, STRAIGHT_DIKE, X0, Y0, dike_layer, line, line_layer, pipe_across


def run(desktop, user, path=None):
    user.files += [path] if path else []
    desktop.dock.show_tab(Tab.OVERVIEW)
    desktop.press(desktop.dock.overview.run)
    desktop.wait_for_jobs()


def names(desktop):
    return [entry.pipe_id for entry in desktop.dock.overview.model.entries]


@pytest.fixture
def network(desktop, terrain, user, study_path):
    """Checked into a study. The thin pipe fails, and the unknown one is not assessed."""
    pipes = {"sound": {}, "thin": {"wall_mm": 8.0}, "unknown": {"material": None}}
    features = [
        (pipe_across(x_m=50 * n - 50), {**PIPE, "id": name, "lay_out": "over", **own})
        for n, (name, own) in enumerate(pipes.items())
    ]
    desktop.pipes = line_layer(features, "pipes")
    desktop.load(desktop.pipes, dike_layer(line((-250, 0), (25, 0)), line((25, 0), (250, 0))), terrain)
    desktop.open_dock()
    run(desktop, user, study_path)
    return desktop


def test_a_run_fills_the_overview_worst_first_with_counts_per_verdict_and_dike(network):
    overview = network.dock.overview
    assert names(network) == ["thin", "unknown", "sound"]
    assert overview.outlooks["fails"].text() == "Fails: 1"
    assert [overview.dikes.itemText(n) for n in range(3)] == [
        "All dikes (3)",
        "D1 (2; failing: 1)",
        "D2 (1; failing: 0)",
    ]
    overview.table.sortByColumn(1, Qt.SortOrder.AscendingOrder)
    assert names(network) == ["thin", "sound", "unknown"]
    choose(overview.dikes, "D1")
    overview.outlooks["fails"].click()
    assert names(network) == ["sound"]


def test_a_row_of_the_overview_opens_its_crossing_and_zooms_to_it(network):
    overview = network.dock.overview
    overview.table.selectRow(1)
    overview.table.clicked.emit(overview.model.index(1, 1))
    assert (network.open_case.outcome.crossing.pipe_id, network.dock.tab) == ("unknown", Tab.RESULT)
    assert network.canvas.extent().center().distance(X0 + 50, Y0) < 10
    assert network.canvas.extent().height() < 200


def test_running_again_keeps_corrections_and_follows_the_layer(network, user, study_path):
    network.click(0, 0)
    network.type("pipe.wall_mm", "35")
    network.press(network.dock.save)
    diameter = network.pipes.fields().indexOf("outer_diameter_mm")
    network.pipes.dataProvider().changeAttributeValues({2: {diameter: 250.0}})
    run(network, user)
    (row,) = [
        row for row in Study(study_path).rows(("pipe_id", "wall_mm", "outer_diameter_mm")) if row["pipe_id"] == "thin"
    ]
    assert (row["wall_mm"], row["outer_diameter_mm"]) == (35, 250)
    assert len(names(network)) == 3
    assert network.open_case.case.values["pipe.outer_diameter_mm"] == 250
    assert "corrections were kept for 1" in network.dock.notice.text


def test_a_crossing_that_left_the_layers_stays_selected_until_the_user_removes_it(network, user, study_path):
    network.pipes.dataProvider().deleteFeatures([2])
    run(network, user)
    assert "1 more that are not in these layers" in network.dock.notice.text
    user.answers.append("Remove")
    network.press(network.dock.overview.remove)
    assert names(network) == ["unknown", "sound"]
    assert [layer.featureCount() for layer in network.project.mapLayersByName("Safety zones")] == [2]


def test_a_cancelled_run_leaves_the_study_as_it_was(network, study_path, held_run):
    before = Study(study_path).rows(("record",))
    network.pipes.dataProvider().changeAttributeValues({1: {network.pipes.fields().indexOf("wall_mm"): 9.0}})
    network.press(network.dock.overview.run)
    assert held_run.wait(10)
    network.wait_until(lambda: network.dock.overview.progress.value() > 0)
    network.press(network.dock.overview.cancel)
    network.wait_for_jobs()
    assert Study(study_path).rows(("record",)) == before
    assert network.dock.notice.text.startswith("Cancelled")
    assert network.dock.overview.run.isVisible()


def test_a_network_can_be_checked_against_a_drawn_dike(desktop, user, study_path):
    desktop.load(scenes.pipe_layer(pipe_across(), pipe_across(x_m=60)))
    desktop.open_dock()
    desktop.draw(desktop.dock.draw_dike, (-100, 10), (100, 10))
    run(desktop, user, study_path)
    assert names(desktop) == ["P1", "P2"]


def test_the_study_comes_back_with_its_project_and_closes_with_its_layers(network, tmp_path):
    assert network.project.write(str(tmp_path / "work.qgs"))
    assert network.project.read(str(tmp_path / "work.qgs"))
    assert len(names(network)) == 3
    network.project.removeMapLayers([layer.id() for layer in network.state.studies.layers()])
    network.settle()
    assert names(network) == []


def test_a_study_never_replaces_a_file_with_other_data(picked, user, tmp_path):
    other = tmp_path / "mine.gpkg"
    other.write_bytes(b"my data")
    user.files.append(other)
    picked.press(picked.dock.save)
    assert other.read_bytes() == b"my data"
    assert "mine.gpkg" in picked.dock.notice.text


def test_a_study_from_a_newer_version_is_refused_in_the_dock(network, user, study_path):
    network.project.clear()
    with closing(sqlite3.connect(study_path)) as database, database:
        database.execute("UPDATE dikecross_study SET format = 3")
    user.files.append(study_path)
    network.dock.open_study.trigger()
    assert "Update DikeCross" in network.dock.notice.text
    assert network.project.count() == 0


def test_the_dock_and_processing_give_the_same_numbers_for_a_seeded_sample(desktop, tmp_path):
    seeded, features = random.Random(3651), []
    for number in range(24):
        x_m, skew_m, depth_m = -115 + 10 * number, seeded.uniform(-4, 4), seeded.uniform(-1, 0)
        diameter = seeded.choice([110.0, 315.0, 630.0])
        pipe = {
            **PIPE,
            "outer_diameter_mm": diameter,
            "wall_mm": diameter / 11,
            "design_pressure_bar": seeded.uniform(0.5, 6),
        }
        pipe["material"] = seeded.choice(["PE100", "PE100", "steel", "asbestos_cement"])
        ends = [-seeded.uniform(60, 140), -seeded.uniform(22, 50), seeded.uniform(20, 50)]
        points = [(x_m + skew_m * y / 140, y, *([depth_m] if number % 2 else [0])) for y in ends]
        features += [(line(*points[n : n + 2]), {**pipe, "id": f"P{number}.{n}"}) for n in range(2)]
    layers = line_layer(features, "pipes"), dike_layer(scenes.round_dike(900, -20, 20))
    layers += (scenes.terrain_layer(tmp_path / "round.tif", radius_m=900),)
    rows = scenes.check_crossings(*layers)["CROSSINGS"]
    desktop.load(*layers)
    desktop.open_dock()
    assert len(rows) == 24
    for row in rows:
        place = row["geometry"].asPoint()
        desktop.look_at(place.x() - X0, place.y() - Y0, 30)
        desktop.click(place.x() - X0, place.y() - Y0)
        in_dock = crossing_values(desktop.open_case.outcome)
        same = [name for name in in_dock if name in row and name not in ("record", "case_json")]
        for name in same:
            assert in_dock[name] == (pytest.approx(row[name]) if isinstance(row[name], float) else row[name]), name


def test_pipes_on_top_of_each_other_with_one_name_keep_the_ids_of_a_run(desktop, terrain, user, study_path):
    features = [(pipe_across(), PIPE), (line((0, -120), (0, 30)), {**PIPE, "wall_mm": 20.0})]
    desktop.load(line_layer(features[::-1], "pipes"), dike_layer(STRAIGHT_DIKE), terrain)
    desktop.open_dock()
    run(desktop, user, study_path)
    desktop.click(0, 80)
    saved = Study(study_path).crossings({desktop.open_case.outcome.crossing.id})
    assert assess_crossing(saved[0]).assessment.case.values["pipe.wall_mm"] == PIPE["wall_mm"]


@pytest.mark.parametrize("suffix", [".pdf", ".html"])
def test_the_report_is_written_from_the_dock(picked, user, tmp_path, suffix):
    user.dialogs.append(lambda dialog: choose(dialog.lists["suffix"], suffix))
    user.files.append(tmp_path / "report")
    picked.dock.report.trigger()
    picked.wait_for_jobs()
    assert (tmp_path / f"report{suffix}").read_bytes()[:5].lower() == {".pdf": b"%pdf-", ".html": b"<!doc"}[suffix]
    assert f"report{suffix}" in picked.dock.notice.text


def test_an_export_takes_the_selected_crossings_with_the_open_one_as_the_dock_shows_it(network, user, tmp_path):
    network.click(0, 0)
    network.type("dike.raise_m", "2")
    network.dock.overview.select({key for key in network.state.studies.entries if not key.startswith("sound")})
    user.files.append(tmp_path / "out.gpkg")
    network.dock.export_layers.trigger()
    network.wait_for_jobs()
    zones = {
        f["pipe_id"]: f["zone_left_m"] for f in QgsVectorLayer(f"{tmp_path / 'out.gpkg'}|layername=zones").getFeatures()
    }
    assert set(zones) == {"thin", "unknown"}
    assert zones["thin"] == network.values["zone.left_m"]


def test_the_table_of_the_whole_study_and_the_section_are_written(network, user, tmp_path):
    user.dialogs.append(lambda dialog: choose(dialog.lists["suffix"], ".csv"))
    user.files += [tmp_path / "results.csv", tmp_path / "section.dxf"]
    network.dock.export_table.trigger()
    network.wait_for_jobs()
    network.click(0, 0)
    network.dock.export_section.trigger()
    assert len((tmp_path / "results.csv").read_text(encoding="utf-8-sig").splitlines()) == 4
    assert b"ENTITIES" in (tmp_path / "section.dxf").read_bytes()


def test_an_export_does_not_overwrite_a_layer_of_the_project(network, user, study_path):
    user.files.append(study_path)
    network.dock.export_layers.trigger()
    assert "Choose another name" in network.dock.notice.text
    assert len(Study(study_path).crossings()) == 3


def test_a_pick_follows_a_slanting_pipe_through_features_far_from_the_crossing(desktop):
    points = [(x, x * 0.1) for x in range(-650, 700, 100)]
    pipes = scenes.pipe_layer(*(line(*points[n : n + 2]) for n in range(len(points) - 1)))
    desktop.load(pipes, dike_layer(line((-900, 0), (900, 0)), height_m=9.0, width_m=30.0))
    desktop.open_dock()
    desktop.click(40, 4)
    joints = desktop.open_case.outcome.crossing.joints
    assert len(joints) == 12 and None not in [joint.pipe_id for joint in joints]


def test_the_overlay_leaves_to_the_study_what_that_shows_until_the_crossing_is_edited(network):
    network.click(0, 0)
    assert network.shapes("ring") and not network.shapes("zone") and not network.shapes("crater")
    network.type("dike.raise_m", "1")
    assert network.shapes("zone") and network.shapes("crater") and not network.shapes("ring")


def test_the_columns_of_a_study_fit_their_headings_and_show_three_decimals(network):
    layer = next(layer for layer in network.state.studies.layers() if "unity_check" in layer.fields().names())
    index, widths = layer.fields().indexOf("unity_check"), layer.attributeTableConfig().columns()
    width_px = next(column.width for column in widths if column.name == "unity_check")
    assert width_px > network.dock.fontMetrics().horizontalAdvance(layer.attributeDisplayName(index))
    setup = layer.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    assert formatter.representValue(layer, index, setup.config(), None, 1.00412345).replace(",", ".") == "1.004"
