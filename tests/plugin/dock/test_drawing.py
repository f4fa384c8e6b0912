import numpy as np
import pytest
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

import dikecross
from dikecross.plugin.dock.along_dike import zone_parameters
from dikecross.plugin.study.study import Study
from dikecross.ui.dock import Tab
from support.desktop import LEFT, PLAIN, move_mouse
from support.scenes import STRAIGHT_DIKE, X0, Y0, dike_layer, line, pipe_across, pipe_layer

PIPE = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 160.0,
    "pipe.sdr": 11.0,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 2.0,
}
LINE, PRESSURE = "installation.top_line", "medium.design_pressure_bar"


@pytest.fixture
def drawn(scene):
    scene.draw(scene.dock.draw_pipe, (-40, -90), (-40, 90))
    scene.dock.edited.emit(PIPE)
    scene.look_at()
    return scene


def drag(widget, start, end):
    QTest.mousePress(widget, LEFT, PLAIN, start)
    move_mouse(widget, end, LEFT)
    QTest.mouseRelease(widget, LEFT, PLAIN, end)


def drag_on_map(desktop, start, end):
    drag(desktop.canvas.viewport(), desktop.pixel(*start), desktop.pixel(*end))
    desktop.settle()


def drag_in_section(desktop, label, by):
    desktop.settle()
    plot = desktop.dock.plot
    start = next(QPoint(*at) for handle, at in plot.pipe_handles().items() if str(handle.label) == label)
    drag(plot.layout().currentWidget(), start, start + QPoint(*by))
    desktop.settle()


def undo(widget):
    QTest.keyClick(widget, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)


def lines_in(path, name):
    (layer,) = [layer for layer in Study(path).layers() if layer.source().endswith(name)]
    return [np.array([(v.x() - X0, v.y() - Y0, v.z()) for v in f.geometry().vertices()]) for f in layer.getFeatures()]


def test_a_drawn_pipe_goes_over_the_dike_and_passes(drawn):
    assert drawn.open_case.case.values["installation.cover_m"] == pytest.approx(1, abs=0.1)
    assert drawn.open_case.assessment.verdict == "pass"


def test_a_vertex_is_dragged_on_the_map_and_ctrl_z_puts_it_back(drawn):
    before = drawn.open_case.outcome.crossing
    drag_on_map(drawn, (-40, 90), (20, 90))
    moved = drawn.open_case.outcome.crossing
    assert moved.point == pytest.approx((X0 - 10, Y0), abs=1)
    assert moved.angle_deg == pytest.approx(np.degrees(np.arctan(3)), abs=0.5)
    assert (moved.typed, moved.pipe_id) == (before.typed, before.pipe_id)
    assert drawn.shapes("line")[0].length() == pytest.approx(np.hypot(60, 180), abs=1.5)
    undo(drawn.canvas)
    assert drawn.open_case.outcome.crossing.id == before.id
    assert drawn.shapes("line")[0].length() == pytest.approx(180, abs=1.5)


def test_a_pipe_that_is_dragged_off_the_dike_stays(drawn):
    before = drawn.open_case.outcome.crossing.id
    drag_on_map(drawn, (-40, 90), (-40, -50))
    assert drawn.open_case.outcome.crossing.id == before
    assert "stays where it was" in drawn.dock.notice.text


def test_each_drag_in_the_section_is_one_step_and_a_lay_out_replaces_them(drawn):
    drag_in_section(drawn, "Bend", (0, 12))
    first = drawn.open_case.typed[LINE]
    drag_in_section(drawn, "Bend", (0, 12))
    assert drawn.open_case.typed[LINE] != first
    undo(drawn.dock.plot.layout().currentWidget())
    assert drawn.open_case.typed[LINE] == first
    drawn.choose("installation.lay_out", "level")
    assert LINE not in drawn.open_case.typed
    assert drawn.open_case.case.values["installation.cover_m"] == pytest.approx(5, abs=0.02)


def test_a_drawn_bore_gets_the_ground_of_its_dragged_entry(drawn):
    drawn.choose("installation.method", "drilled")
    drawn.wait_for_jobs()
    drag_in_section(drawn, "Entry", (30, 0))
    bore = drawn.open_case.assessment.details["bore"]
    assert abs(bore.entry[1] - Y0 + 90) > 10
    assert bore.crossing_station_m == pytest.approx(Y0 - bore.entry[1], abs=0.01)
    assert np.interp(bore.crossing_station_m, bore.stations_m, bore.ground_levels_m) == pytest.approx(5, abs=0.05)
    drag_on_map(drawn, (-40, 90), (-40, 120))
    assert drawn.open_case.assessment.details["bore"].exit[1] == pytest.approx(Y0 + 120, abs=1)


def test_the_exit_of_a_layers_bore_slides_along_its_line_and_the_layer_stays(picked):
    picked.choose("installation.method", "drilled")
    picked.wait_for_jobs()
    picked.look_at()
    drag_on_map(picked, (0, 120), (15, 100))
    assert picked.open_case.assessment.details["bore"].exit == pytest.approx((X0, Y0 + 100, 2), abs=0.7)
    assert next(picked.pipes.getFeatures()).geometry().length() == pytest.approx(240)


def test_the_study_holds_the_drawn_pipe_in_3d_and_follows_it(drawn, user, study_path):
    user.files.append(study_path)
    drawn.press(drawn.dock.save)
    (axis,) = lines_in(study_path, "drawn_pipes")
    assert np.interp((-60, 0, 60), axis[:, 1], axis[:, 2]) == pytest.approx(np.array([1, 5, 2]) - 1.08, abs=0.08)
    assert axis[[0, -1], 1] == pytest.approx((-90, 90), abs=1)
    drag_on_map(drawn, (-40, 90), (20, 90))
    assert drawn.state.editor.is_unsaved
    drawn.press(drawn.dock.save)
    (axis,) = lines_in(study_path, "drawn_pipes")
    assert axis[-1, 0] == pytest.approx(20, abs=1)
    assert len(drawn.state.studies.entries) == 1
    assert drawn.state.chosen_layers.layer("pipes") is drawn.pipes


@pytest.fixture
def saved(drawn, user, study_path):
    user.files.append(study_path)
    drawn.press(drawn.dock.save)
    return drawn


def places_in(path):
    """Of the drawn pipes' crossings, to a metre or two."""
    points = sorted(each.point[::-1] for each in Study(path).crossings() if each.pipe_is_drawn)
    return pytest.approx([value for y, x in points for value in (x - X0, y - Y0)], abs=1.5)


def test_a_move_that_is_undone_after_saving_leaves_one_crossing(saved, study_path):
    drag_on_map(saved, (-40, 90), (20, 90))
    assert saved.dock.save.text() == "Update in study"
    saved.press(saved.dock.save)
    undo(saved.canvas)
    saved.press(saved.dock.save)
    assert places_in(study_path) == [-40, 0]


def test_a_move_outlives_the_closing_of_the_project(saved, study_path):
    drag_on_map(saved, (-40, 90), (20, 90))
    saved.plugin.unload()
    saved.plugin = dikecross.classFactory(saved.iface)
    saved.plugin.initGui()
    saved.open_dock()
    assert saved.state.editor.is_unsaved
    saved.press(saved.dock.save)
    assert places_in(study_path) == [-10, 0]


@pytest.mark.parametrize(("end", "places"), [((20, 90), [-10, 0, 13.3, 70]), ((-40, 50), [-40, 0])])
def test_the_other_crossings_of_a_moved_pipe_go_along_or_go(saved, study_path, end, places):
    saved.draw(saved.dock.draw_dike, (-100, 70), (100, 70))
    saved.dock.overview.run_asked.emit()
    saved.wait_for_jobs()
    ids = {each.dike_id: each.id for each in Study(study_path).crossings() if each.pipe_is_drawn}
    saved.dock.overview.opened.emit(ids["Drawn dike"])
    saved.dock.edited.emit({"dike.raise_m": 0.5})
    saved.press(saved.dock.save)
    saved.dock.overview.opened.emit(ids["D1"])
    saved.plugin.controller.on_map.put_tool_down()
    saved.look_at()
    drag_on_map(saved, (-40, 90), end)
    saved.press(saved.dock.save)
    assert places_in(study_path) == places
    others = [each for each in Study(study_path).crossings() if each.pipe_is_drawn and each.dike_id != "D1"]
    assert [each.typed["dike.raise_m"] for each in others] == [0.5] * (len(places) // 2 - 1)
    assert ("moved along: 1" if others else "removed: 1") in saved.dock.notice.text


def test_a_click_on_the_old_place_of_a_moved_pipe_does_not_bring_it_back(saved, user, study_path):
    (old_id,) = saved.state.studies.entries
    drag_on_map(saved, (-40, 90), (20, 90))
    user.answers.append("Save")
    saved.dock.overview.opened.emit(old_id)
    saved.press(saved.dock.save)
    assert places_in(study_path) == [-10, 0]


def test_a_moved_pipe_is_handed_in_as_the_dock_shows_it(saved):
    drag_on_map(saved, (-40, 90), (20, 90))
    (crossing,) = saved.plugin.controller._parts[0]._chosen("all").read()
    assert crossing.point == pytest.approx((X0 - 10, Y0), abs=1)


def test_a_moved_pipe_leaves_its_namesake_in_another_study(saved, user, study_path):
    saved.dock.banner.close_asked.emit()
    saved.project.removeMapLayers([layer.id() for layer in saved.state.studies.layers()])
    saved.settle()
    saved.draw(saved.dock.draw_pipe, (30, -90), (30, 90))
    saved.look_at()
    drag_on_map(saved, (30, 90), (50, 90))
    user.files.append(study_path)
    saved.press(saved.dock.save)
    assert sorted(round(each.point[0] - X0, -1) for each in Study(study_path).crossings()) == [-40, 40]


def test_check_all_takes_drawn_dikes_and_pipes_beside_the_layers(drawn, user, study_path):
    user.files.append(study_path)
    drawn.press(drawn.dock.save)
    drawn.draw(drawn.dock.draw_dike, (-100, 70), (100, 70))
    drawn.dock.overview.run_asked.emit()
    drawn.wait_for_jobs()
    pairs = {(row["pipe_id"], row["dike_id"]) for row in Study(study_path).rows(("pipe_id", "dike_id"))}
    assert pairs == {(pipe, dike) for pipe in ("P1", "P2", "Drawn pipe 1") for dike in ("D1", "Drawn dike")}
    assert "not in these layers" not in drawn.dock.notice.text
    (crest,) = lines_in(study_path, "drawn_dikes")
    assert crest[:, 2] == pytest.approx(2)
    study = Study(study_path)
    study.remove({row["crossing_id"] for row in study.rows(("crossing_id", "dike_id")) if row["dike_id"] != "D1"})
    assert study.drawn_dikes() == {}


@pytest.mark.parametrize("runs_first", [True, False])
def test_a_typed_height_reaches_all_crossings_of_its_dike(desktop, user, study_path, runs_first):
    desktop.load(pipe_layer(pipe_across(), pipe_across(x_m=60)), dike_layer(STRAIGHT_DIKE, line((-99, 80), (99, 80))))
    desktop.open_dock()
    user.files.append(study_path)
    if runs_first:
        desktop.dock.overview.run_asked.emit()
        desktop.wait_for_jobs()
    desktop.click(0, -30)
    desktop.type("dike.height_m", "3")
    desktop.type("dike.width_m", "24")
    (desktop.dock.save.click if runs_first else desktop.dock.overview.run_asked.emit)()
    desktop.wait_for_jobs()
    rows = Study(study_path).rows(("dike_id", "height_left_m", "toe_left_m"))
    assert sorted(map(tuple, map(dict.values, rows)), key=str) == [("D1", 3, 12)] * 2 + [("D2", None, None)] * 2


def test_a_dike_drawn_for_another_study_does_not_take_the_place_of_one_in_it(scene, user, study_path):
    for y_m in (60, -60):
        scene.look_at()
        scene.draw(scene.dock.draw_dike, (-100, y_m), (100, y_m))
        scene.plugin.controller.on_map.take_up("pick_pipe")
        scene.click(0, y_m + 8)
        user.files.append(study_path)
        scene.press(scene.dock.save)
        scene.dock.banner.close_asked.emit()
        scene.project.removeMapLayers([layer.id() for layer in scene.state.studies.layers()])
        scene.settle()
    assert set(Study(study_path).drawn_dikes()) == {"Drawn dike", "Drawn dike 2"}


def test_the_zones_along_the_dike_take_the_docks_layers_and_pipe(drawn):
    assert zone_parameters(drawn.state) == {
        "DIKES": drawn.dikes.id(),
        "TERRAIN": drawn.terrain.id(),
        "TOE_LINES": [],
        "MEDIUM": 0,
        "OUTER_DIAMETER_MM": 160,
        "WALL_MM": pytest.approx(160 / 11, abs=0.1),
        "DESIGN_PRESSURE_BAR": 2,
    }


def test_a_new_pipe_opens_at_its_first_needed_field(scene):
    scene.draw(scene.dock.draw_pipe, (-40, -90), (-40, 90))
    assert scene.dock.focusWidget() is scene.dock.form.fields["pipe.material"].editor


def test_nothing_moves_while_typing(scene):
    scene.draw(scene.dock.draw_pipe, (-40, -90), (-40, 90))
    scene.dock.edited.emit({path: value for path, value in PIPE.items() if path != PRESSURE})
    scene.dock.notice.say("Something that the first edit clears")
    fields = scene.dock.form.fields

    def places():
        scene.settle()
        return {path: field.mapTo(scene.dock, QPoint()).y() for path, field in fields.items() if field.isVisible()}

    before = places()
    for text in ("2", "x", "90"):
        fields[PRESSURE].editor.selectAll()
        QTest.keyClicks(fields[PRESSURE].editor, text)
        scene.wait_until(lambda text=text: str(scene.open_case.typed.get(PRESSURE)).startswith(text))
        assert places() == before


def test_ctrl_z_in_a_field_undoes_the_change(drawn):
    drawn.type(PRESSURE, "3,5")
    editor = drawn.dock.form.fields[PRESSURE].editor
    undo(editor)
    assert (drawn.open_case.typed[PRESSURE], editor.text()) == (2, "2")


def test_ctrl_z_in_a_list_undoes_the_choice(drawn):
    drawn.choose("pipe.material", "PE80")
    box = drawn.dock.form.fields["pipe.material"].editor
    QApplication.sendEvent(box, QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier, "z"))
    assert drawn.open_case.typed["pipe.material"] == "PE100"


def test_the_form_stays_in_place_over_a_look_at_the_result(drawn):
    drawn.type(PRESSURE, "3")
    form, tabs = drawn.dock.form, drawn.dock.tabs
    drawn.wait_until(lambda: not form._scroll.isActive())  # to the field that was typed in
    form.verticalScrollBar().setValue(0)
    for tab in (Tab.RESULT, Tab.INPUTS):
        QTest.mouseClick(tabs, LEFT, PLAIN, tabs.tabRect(tab).center())
        drawn.settle()
    assert form.verticalScrollBar().value() == 0


def test_the_extended_calculation_leaves_room_for_the_result_on_a_small_screen(drawn):
    drawn.dock.edited.emit({"installation.calculation": "extended"})
    drawn.dock.show_tab(Tab.RESULT)
    drawn.settle()
    drawn.settle()  # the banner grows once the result has come
    plot, result = drawn.dock.plot, drawn.dock.result
    assert result.mapTo(drawn.dock, QPoint()).y() >= plot.mapTo(drawn.dock, QPoint(0, plot.height())).y()
    assert result.visibleRegion().boundingRect().height() >= 120


def test_the_narrowest_dock_shows_every_tool(scene):
    scene.dock.draw_dike.setText("A long word for drawing")
    scene.iface.window.resizeDocks([scene.dock], [100], Qt.Orientation.Horizontal)
    scene.settle()
    assert scene.dock.findChild(QToolBar).widgetForAction(scene.dock.draw_dike).isVisible()


def test_the_id_of_a_klic_pipe_fits_in_a_notice(scene):
    scene.state.tell("Written.", ["Left out: KL1031.OGCP__gas_g_service_pipe_8279331417675148592_58896867, P2."], "")
    assert scene.dock.notice.text == "Written.\nLeft out: KL1031.OGCP_…8592_58896867, P2."


def test_a_long_name_does_not_widen_the_dock(drawn, user, tmp_path):
    before = drawn.dock.width()
    drawn.type("name", "W" * 150)
    user.files.append(tmp_path / f"{'w' * 120}.gpkg")
    drawn.press(drawn.dock.save)
    assert drawn.dock.width() == before


@pytest.mark.parametrize("is_open", [True, False])
def test_the_dock_comes_back_after_a_restart_if_it_was_open(scene, is_open):
    scene.dock.setVisible(is_open)
    scene.plugin.unload()
    scene.plugin = dikecross.classFactory(scene.iface)
    scene.plugin.initGui()
    assert (scene.iface.window.findChild(QDockWidget, "DikeCrossDock") is not None) is is_open
