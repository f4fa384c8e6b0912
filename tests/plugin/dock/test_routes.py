"""From the map to a saved study, by picking and by drawing."""

import pytest
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsSnappingConfig,
    QgsTolerance,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.model.inputs import Origin
from dikecross.plugin.study.study import Study
from dikecross.ui.dock import Tab
from support import scenes
from support.desktop import LEFT, PLAIN, RIGHT, move_mouse
from support.samples import sample
from support.scenes import STRAIGHT_DIKE, X0, Y0, dike_layer, half_width_m, line, pipe_across, pipe_layer


def type_the_pipe(desktop):
    desktop.choose("pipe.material", "PE100")
    desktop.choose("medium.kind", "liquid")
    for path, text in (
        ("pipe.outer_diameter_mm", "315"),
        ("pipe.wall_mm", "28,7"),
        ("medium.design_pressure_bar", "0,85"),
    ):
        desktop.type(path, text)


def reopen_in_new_project(desktop, user, path):
    desktop.project.clear()
    user.files.append(path)
    desktop.dock.open_study.trigger()
    table = desktop.dock.overview.table
    desktop.settle()
    QTest.mouseClick(table.viewport(), LEFT, PLAIN, table.visualRect(table.model().index(0, 1)).center())


def test_two_clicks_lead_from_open_layers_to_a_verdict_and_a_zone(picked):
    assert picked.dock.tab is Tab.RESULT
    assert picked.dock.banner.title.text() == "Liquid PE100 Ø315"
    assert picked.dock.banner.sentence.text().startswith("Passes")
    box = picked.shapes("zone")[0].boundingBox()
    reach_m = picked.values["zone.crater_half_length_m"]
    assert box.width() == pytest.approx(2 * half_width_m(), abs=0.01)
    assert box.yMaximum() - Y0 == pytest.approx(scenes.TOE_LEFT_M + 4 * scenes.HEIGHT_LEFT_M + reach_m, abs=0.5)
    assert picked.shapes("crater") and picked.items_on_map > 0


def test_a_picked_and_corrected_crossing_reopens_from_its_study_with_the_same_results(picked, user, study_path):
    picked.type("dike.raise_m", "0,5")
    before = picked.open_case.assessment
    user.files.append(study_path)
    picked.press(picked.dock.save)
    assert picked.dock.save.text() == "Update in study"

    reopen_in_new_project(picked, user, study_path)
    after = picked.open_case.assessment
    assert (after.values, after.verdict, after.case.origins) == (before.values, before.verdict, before.case.origins)
    assert picked.dock.form.fields["dike.raise_m"].editor.text() == "0.5"


def test_drawing_needs_no_layers_and_leads_to_a_study_that_reopens(desktop, user, study_path):
    desktop.iface.pages.setCurrentIndex(desktop.iface.pages.addWidget(QLabel("QGIS's welcome page")))
    desktop.press(desktop.iface.toolbar.actions()[0])
    desktop.press(desktop.dock.draw_pipe)
    assert desktop.canvas.isVisible()
    assert desktop.canvas.mapSettings().destinationCrs().authid() == "EPSG:28992"
    desktop.look_at()
    desktop.draw(desktop.dock.draw_pipe, (0, -90), (0, 90))
    assert desktop.dock.draw_dike.isChecked(), "the dike is asked for next"
    desktop.draw(desktop.dock.draw_dike, (-100, 0), (100, 0))
    assert desktop.dock.tab is Tab.INPUTS
    assert desktop.open_case.assessment.verdict == "not_assessed"

    type_the_pipe(desktop)
    desktop.type("dike.height_m", "2")
    desktop.type("dike.width_m", "20")
    before = dict(desktop.values)
    assert before["zone.crater_half_width_m"] == pytest.approx(half_width_m())
    assert before["zone.left_m"] == pytest.approx(10 + 4 * 2 + before["zone.crater_half_length_m"])
    user.files.append(study_path)
    desktop.press(desktop.dock.save)
    assert desktop.shapes("pipe") == []  # the study has a layer for it

    reopen_in_new_project(desktop, user, study_path)
    assert desktop.values == before
    assert desktop.open_case.outcome.crossing.pipe_id == "Drawn pipe 1"


def test_backspace_takes_a_point_back_and_escape_the_line_and_then_the_tool(scene):
    scene.press(scene.dock.draw_pipe)
    scene.click(-90, -90)
    scene.key(Qt.Key.Key_Escape)
    assert scene.items_on_map == 0
    for point in ((-40, -80), (80, 80)):
        scene.click(*point)
    scene.key(Qt.Key.Key_Backspace)
    scene.click(-40, 80)
    scene.click(100, 100, RIGHT)
    assert scene.open_case.outcome.crossing.point == pytest.approx((X0 - 40, Y0), abs=0.5)
    assert scene.open_case.case.values["dike.angle_deg"] == pytest.approx(90)

    scene.press(scene.dock.draw_pipe)
    scene.key(Qt.Key.Key_Escape)
    assert scene.canvas.mapTool() is scene.iface.pan
    assert not scene.dock.draw_pipe.isChecked()


def test_backspace_while_drawing_does_not_reach_qgis_which_would_delete_the_selected_features(scene):
    scene.press(scene.dock.draw_pipe)
    event = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Backspace, PLAIN)
    scene.canvas.mapTool().keyPressEvent(event)
    assert not event.isAccepted()


def test_a_drawn_point_snaps(scene):
    config = QgsSnappingConfig(scene.project)
    config.setEnabled(True)
    config.setMode((Qgis if hasattr(Qgis, "SnappingMode") else QgsSnappingConfig).SnappingMode.AllLayers)
    config.setTolerance(12)
    config.setUnits(QgsTolerance.UnitType.Pixels)
    snapping = scene.canvas.snappingUtils()
    snapping.setMapSettings(scene.canvas.mapSettings())
    snapping.setConfig(config)
    for layer in (scene.pipes, scene.dikes):
        snapping.locatorForLayer(layer).init()
    scene.draw(scene.dock.draw_pipe, (2, -118), (58, 118))
    assert scene.shapes("line")[-1].asWkt(6) == line((0, -120), (60, 120)).replace(".0", "")


def test_a_pipe_that_is_drawn_again_keeps_what_was_typed_but_not_a_dragged_toe(scene):
    scene.draw(scene.dock.draw_pipe, (-40, -80), (-40, 80))
    scene.type("pipe.outer_diameter_mm", "315")
    scene.type("dike.toe_left_m", "20")
    scene.draw(scene.dock.draw_pipe, (-70, -80), (-70, 80))
    assert scene.open_case.typed == {"pipe.outer_diameter_mm": 315}
    assert "has moved" in scene.dock.notice.text


def test_a_pipe_with_two_crossings_opens_the_one_nearest_to_the_click_or_that_of_the_picked_dike(desktop):
    desktop.load(pipe_layer(pipe_across()), dike_layer(line((-99, -60), (99, -60)), line((-99, 60), (99, 60))))
    desktop.open_dock()
    desktop.click(0, 40)
    assert desktop.open_case.outcome.crossing.dike_id == "D2"
    desktop.look_at()
    desktop.press(desktop.dock.pick_dike)
    desktop.click(50, -60)
    assert desktop.open_case.outcome.crossing.dike_id == "D1"


def test_layers_with_names_that_say_nothing_are_chosen_by_clicking_them(desktop):
    first, second = (
        scenes.line_layer([(pipe_across(), {"a": 1})], "x"),
        scenes.line_layer([(STRAIGHT_DIKE, {"a": 1})], "y"),
    )
    desktop.load(first, second)
    desktop.open_dock()
    desktop.press(desktop.dock.pick_pipe)
    desktop.click(0, 40)
    desktop.click(50, 0)
    assert desktop.open_case.outcome.crossing.point == (X0, Y0)
    assert [desktop.dock.layers.choosers[role].currentText() for role in ("pipes", "dikes")] == ["x", "y"]


def test_a_click_beside_the_pipes_or_a_pipe_that_misses_the_dike_says_so(desktop):
    desktop.load(pipe_layer(line((0, 20), (0, 90))), dike_layer(STRAIGHT_DIKE))
    desktop.open_dock()
    desktop.click(70, 70)
    assert "no pipe here" in desktop.dock.notice.text
    desktop.click(0, 50)
    assert "crosses no dike" in desktop.dock.notice.text
    assert desktop.open_case is None


def test_picking_and_the_overlay_work_on_a_canvas_in_web_mercator(scene):
    scene.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    place = scene.canvas.mapSettings()
    scene.canvas.setExtent(place.layerExtentToOutputExtent(scene.pipes, scene.pipes.extent()))
    on_pipe = place.layerToMapCoordinates(scene.pipes, QgsPointXY(X0 + 60, Y0 + 30))
    pixel = scene.canvas.getCoordinateTransform().transform(on_pipe)
    scene.click_pixel(QPoint(round(pixel.x()), round(pixel.y())))
    assert scene.open_case.outcome.crossing.point == (X0 + 60, Y0)
    assert scene.state.overlay.extent(scene.state.overlay.shapes).center().distance(on_pipe) < 100


def test_dragging_a_toe_in_the_section_moves_the_zone_on_the_map(picked):
    plot, before_m = picked.dock.plot, picked.shapes("zone")[0].boundingBox().yMaximum()
    figure, start = plot._canvas, QPoint(*plot.handle_position("dike.toe_left_m"))
    outwards = 1 if start.x() > plot.handle_position("dike.toe_right_m")[0] else -1
    items = picked.items_on_map
    QTest.mousePress(figure, LEFT, PLAIN, start)
    move_mouse(figure, start + QPoint(20 * outwards, 0), LEFT)
    assert picked.items_on_map == items + 1, "the spot is marked on the map"
    QTest.mouseRelease(figure, LEFT, PLAIN, start + QPoint(20 * outwards, 0))
    moved_m = picked.open_case.case.values["dike.toe_left_m"] - scenes.TOE_LEFT_M
    assert moved_m > 2
    assert picked.open_case.origin("dike.toe_left_m") is Origin.TYPED
    assert picked.shapes("zone")[0].boundingBox().yMaximum() - before_m == pytest.approx(moved_m, abs=0.5)


def test_a_click_on_a_crossing_from_the_processing_algorithm_reopens_it_without_its_layers(desktop, terrain, tmp_path):
    output = str(tmp_path / "crossings.gpkg")
    run = scenes.check_crossings(
        pipe_layer(pipe_across(60)), dike_layer(STRAIGHT_DIKE), terrain, CROSSINGS=output, RAISE_M=0.4
    )
    desktop.load(QgsVectorLayer(output, "Crossings"))
    desktop.open_dock()
    assert desktop.dock.pick_pipe.isChecked()
    desktop.click(0, 0)
    assert desktop.values["zone.left_m"] == run["CROSSINGS"][0]["zone_left_m"]
    assert desktop.open_case.case.values["dike.raise_m"] == 0.4


def test_picking_a_pipe_that_is_in_the_study_brings_its_corrections(picked, user, study_path):
    picked.type("installation.differential_settlement_mm", "20")
    user.files.append(study_path)
    picked.press(picked.dock.save)
    picked.click(60, 40)
    picked.click(0, 60)
    assert picked.open_case.typed == {"installation.differential_settlement_mm": 20}
    assert not picked.state.editor.is_unsaved


def test_a_bore_shows_its_entry_exit_and_stretches_at_risk_on_the_map(scene):
    scene.draw(scene.dock.draw_pipe, (-40, -110), (-40, 110))
    type_the_pipe(scene)
    scene.choose("installation.method", "drilled")
    scene.type("installation.groundwater_level_m", "0,5")
    scene.dock.edited.emit({"installation.layers.0.top_level_m": 5.0, "installation.layers.0.kind": "peat_soft"})
    assert scene.shapes("entry")[0].asPoint().y() == pytest.approx(Y0 - 110, abs=0.5)
    assert scene.shapes("exit")[0].asPoint().y() == pytest.approx(Y0 + 110, abs=0.5)
    at_risk_m = sum(end - start for start, end in scene.open_case.assessment.details["bore"].at_risk_m)
    assert at_risk_m > 0
    assert sum(stretch.length() for stretch in scene.shapes("blow_out")) == pytest.approx(at_risk_m, abs=1)


def test_the_map_names_the_left_and_the_right_side_of_the_dike(picked):
    """The dike runs east, so its left is north."""
    assert picked.shapes("left")[0].asPoint().y() > Y0 > picked.shapes("right")[0].asPoint().y()


def test_a_pipe_drawn_over_the_river_dike_gets_its_zone_from_the_terrain(desktop, user, study_path):
    dikes = QgsVectorLayer(str(sample("dikes/river_dike_48-1.gpkg")), "river_dike_48-1")
    ground = QgsRasterLayer(str(sample("terrain/river_dike_48-1.tif")), "river_dike_48-1")
    desktop.load(dikes, ground)
    desktop.open_dock()
    inside = next(dikes.getFeatures()).geometry().intersection(QgsGeometry.fromRect(ground.extent()))
    place = inside.interpolate(0.3 * inside.length()).asPoint()
    x, y = place.x() - X0, place.y() - Y0
    desktop.look_at(x, y)
    desktop.draw(desktop.dock.draw_pipe, (x - 60, y - 25), (x + 60, y + 25))
    type_the_pipe(desktop)
    assert desktop.open_case.origin("dike.toe_right_m") is Origin.TERRAIN
    user.files.append(study_path)
    desktop.press(desktop.dock.save)
    assert assess_crossing(Study(study_path).crossings()[0]).assessment.values == desktop.values


def test_a_drawn_bore_gets_the_bores_of_the_pipe_layer_as_rows_that_can_be_corrected_but_not_removed(desktop, terrain):
    other = line((3, -110, 1), (3, -40, -8), (3, 40, -8), (3, 110, 2))
    desktop.load(pipe_layer(other, installation="drilled"), dike_layer(STRAIGHT_DIKE), terrain)
    desktop.open_dock()
    desktop.draw(desktop.dock.draw_pipe, (0, -110), (0, 110))
    type_the_pipe(desktop)
    desktop.choose("installation.method", "drilled")
    desktop.dock.form.open_table("installation.other_bores")
    table = desktop.dock.form.table
    assert table.grid.item(0, 0).text() == "P1"
    table.grid.setCurrentCell(0, 0)
    table.remove_row()
    table.grid.item(0, 4).setText("400")
    cells = {path: value for path, value in desktop.open_case.typed.items() if "other_bores" in path}
    assert cells == {"installation.other_bores.0.diameter_mm": 400}
    assert desktop.open_case.case.values["installation.other_bores.0.name"] == "P1"
