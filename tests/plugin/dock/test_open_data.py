"""From an empty project to a zone, and corrections that outlive their pipe's feature id."""

import pytest
from qgis.core import QgsRasterLayer, QgsRectangle, QgsVectorLayer

from dikecross.plugin.services.addresses import chosen_services
from dikecross.plugin.study.study import Study
from dikecross.ui.dock import Tab
from support import scenes
from support.scenes import PIPE, STRAIGHT_DIKE, X0, Y0, dike_layer, line_layer, pipe_across, pipe_layer

UNNAMED = {name: cell for name, cell in PIPE.items() if name != "id"}


def fetch(desktop):
    desktop.press(desktop.dock.layers.open_data.fetch)
    desktop.wait_for_jobs()


def test_an_empty_project_reaches_a_zone_in_four_clicks(desktop, mock, user, tmp_path):
    desktop.look_at()
    desktop.press(desktop.iface.toolbar.actions()[0])
    assert mock.requests() == []
    user.files.append(tmp_path)  # the third click
    fetch(desktop)
    desktop.click(20, 40)
    assert desktop.values["zone.left_m"] == pytest.approx(scenes.TOE_LEFT_M + 4 * scenes.HEIGHT_LEFT_M, abs=0.5)
    assert desktop.state.editor.crossing.soil.name == "CPT000000000001"
    assert [layer.name() for layer in desktop.canvas.layers()] == [
        "BRO soundings",
        "Sewers",
        "Dike lines",
        "AHN terrain",
    ]
    assert desktop.state.chosen_layers.layer("terrain").renderer().type() == "hillshade"
    assert "CC BY-SA" in desktop.state.chosen_layers.layer("dikes").metadata().rights()[0]


def test_the_users_pipes_keep_their_role_and_a_second_fetch_takes_over_from_the_first(desktop, mock, tmp_path):
    desktop.project.setPresetHomePath(str(tmp_path))
    desktop.load(own := pipe_layer(pipe_across()))
    desktop.open_dock()
    fetch(desktop)
    fetch(desktop)
    assert desktop.state.chosen_layers.layer("pipes") is own is desktop.canvas.layers()[0]
    assert "-2/" in desktop.state.chosen_layers.layer("terrain").source().replace("\\", "/")


def test_a_fetch_can_be_cancelled_while_a_service_is_silent(desktop, mock, user, tmp_path):
    desktop.open_dock()
    mock.set(faults={"GetCoverage": "silence"})
    user.files.append(tmp_path)
    bar = desktop.dock.layers.open_data
    desktop.press(bar.fetch)
    desktop.wait_until(lambda: bar.progress.value() >= 33 or bar.fetch.isEnabled())
    desktop.press(bar.cancel)
    desktop.wait_for_jobs()
    assert desktop.dock.notice.text.startswith("Cancelled")
    assert (list(tmp_path.iterdir()), desktop.project.count(), bar.fetch.isEnabled()) == ([], 0, True)


def test_a_failing_service_and_too_large_a_view_are_told_in_the_dock(desktop, mock, user, tmp_path):
    desktop.open_dock()
    mock.set(faults={"beheerleiding": "503"})
    user.files.append(tmp_path)
    fetch(desktop)
    assert "Sewers" in desktop.dock.notice.text and "HTTP 503" in desktop.dock.notice.text
    desktop.canvas.setExtent(QgsRectangle(X0, Y0, X0 + 9000, Y0 + 9000))
    fetch(desktop)
    assert "at most 5 by 5 km" in desktop.dock.notice.text


def test_an_address_is_a_setting(desktop, mock, user):
    desktop.open_dock()
    user.dialogs.append(lambda dialog: dialog.editors[0][0].setText(f" {mock.url}/moved "))
    desktop.press(desktop.dock.layers.open_data.addresses)
    assert chosen_services()["dikes"].address == f"{mock.url}/moved"


def check_all(desktop):
    desktop.dock.show_tab(Tab.OVERVIEW)
    desktop.press(desktop.dock.overview.run)
    desktop.wait_for_jobs()


def test_corrections_find_their_pipe_after_its_feature_id_has_changed(desktop, terrain, user, study_path):
    features = [(pipe_across(x_m=x_m), UNNAMED) for x_m in (0, 60)]
    desktop.load(pipes := line_layer(features, "pipes"), dike_layer(STRAIGHT_DIKE), terrain)
    desktop.open_dock()
    desktop.click(0, 100)
    desktop.type("pipe.wall_mm", "20")
    user.files.append(study_path)
    desktop.press(desktop.dock.save)
    desktop.dock.banner.close_asked.emit()
    desktop.project.removeMapLayer(pipes)
    desktop.load(line_layer(features[::-1], "pipes"))
    desktop.plugin.controller.on_map.take_up("pick_pipe")
    desktop.look_at()
    desktop.click(0, 100)
    assert desktop.state.editor.crossing.typed == {"pipe.wall_mm": 20}
    check_all(desktop)
    saved = {crossing.id: crossing.typed for crossing in Study(study_path).crossings()}
    assert saved == {f"2 @ {X0} {Y0}": {"pipe.wall_mm": 20}, f"1 @ {X0 + 60} {Y0}": {}}


def test_a_pipe_from_a_wfs_is_picked_and_checked_under_one_name(desktop, mock, terrain, user, study_path):
    mock.set(wfs=[(UNNAMED, [(X0 + x, Y0 - 120), (X0 + x, Y0 + 120)]) for x in (0, 60)])
    pipes = QgsVectorLayer(f"url='{mock.url}/wfs?dock' typename='my:pipes' version='2.0.0'", "pipes", "WFS")
    desktop.load(pipes, dike_layer(STRAIGHT_DIKE), terrain)
    desktop.open_dock()
    desktop.click(60, 100)
    picked = desktop.state.editor.crossing
    assert picked.point == (X0 + 60, Y0)
    user.files.append(study_path)
    check_all(desktop)
    assert picked.id in desktop.state.studies.entries and len(desktop.state.studies.entries) == 2


def test_a_run_in_the_background_stops_on_a_failing_wcs_and_writes_no_study(desktop, mock, user, study_path):
    uri = f"cache=AlwaysNetwork&crs=EPSG:28992&format=GeoTIFF&identifier=dtm&url={mock.url}/wcs"
    desktop.load(pipe_layer(pipe_across()), dike_layer(STRAIGHT_DIKE), QgsRasterLayer(uri, "AHN", "wcs"))
    desktop.open_dock()
    mock.set(faults={"GetCoverage": "503"})
    user.files.append(study_path)
    check_all(desktop)
    assert "AHN" in desktop.dock.notice.text and "HTTP 503" in desktop.dock.notice.text
    assert not study_path.exists()
