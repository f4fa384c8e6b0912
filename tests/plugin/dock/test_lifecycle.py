"""Whatever happens halfway leaves no error, rubber band or map tool behind, and loses no correction."""

import subprocess
import sys

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsDockWidget, QgsMapTool
from qgis.PyQt.QtWidgets import QAbstractButton, QLabel, QScrollArea, QWidget

import dikecross
from dikecross.calc.model.text import Language, speaking
from dikecross.ui.dock import Tab
from support import scenes
from support.package import ROOT

ENDINGS = {
    "a layer is removed": lambda desktop: desktop.project.removeMapLayer(desktop.dikes),
    "the project is closed": lambda desktop: desktop.project.clear(),
    "the plugin is unloaded": lambda desktop: desktop.plugin.unload(),
    "the dock is closed": lambda desktop: desktop.dock.close(),
}


@pytest.mark.parametrize("ending", ENDINGS)
def test_nothing_is_left_on_the_canvas_when_halfway_through_a_line(picked, ending):
    picked.state.overlay.mark(scenes.X0, scenes.Y0, picked.dikes.crs())
    picked.press(picked.dock.draw_pipe)
    picked.click(-40, -40)
    ENDINGS[ending](picked)
    picked.settle()
    assert picked.items_on_map == 0
    assert picked.canvas.mapTool() is picked.iface.pan


@pytest.mark.parametrize("ending", list(ENDINGS)[:3])
def test_a_run_that_loses_its_layers_project_or_plugin_writes_nothing(scene, user, study_path, held_run, ending):
    user.files.append(study_path)
    scene.press(scene.dock.overview.run)
    assert held_run.wait(10)
    ENDINGS[ending](scene)
    scene.wait_for_jobs()
    assert list(study_path.parent.iterdir()) == []


def test_unloading_takes_away_the_dock_the_tools_the_menu_and_the_provider(picked):
    picked.plugin.unload()
    picked.project.addMapLayer(scenes.dike_layer(scenes.STRAIGHT_DIKE))
    picked.project.clear()
    picked.settle()
    assert picked.iface.window.findChildren(QgsDockWidget) == []
    assert picked.canvas.findChildren(QgsMapTool) == [picked.iface.pan]
    assert (picked.iface.menu, picked.iface.toolbar.actions()) == ([], [])
    assert QgsApplication.processingRegistry().providerById("dikecross") is None


def test_a_reopened_dock_shows_its_crossing_again(picked):
    items = picked.items_on_map
    picked.dock.close()
    picked.open_dock()
    assert picked.items_on_map == items


def test_removing_an_unrelated_layer_interrupts_nothing(picked):
    roads = scenes.line_layer([(scenes.line((0, 99), (9, 99)), {"a": 1})], "roads")
    picked.load(roads)
    picked.project.removeMapLayer(roads)
    assert picked.open_case is not None and picked.dock.pick_pipe.isChecked()


def test_corrections_outlive_their_layers(picked):
    picked.type("dike.raise_m", "1")
    picked.project.removeAllMapLayers()
    picked.settle()
    picked.type("pipe.wall_mm", "30")
    assert picked.open_case.typed == {"dike.raise_m": 1, "pipe.wall_mm": 30}


def test_unsaved_corrections_make_qgis_ask_and_come_back_with_the_project(picked, tmp_path):
    picked.project.setDirty(False)
    picked.type("dike.raise_m", "1")
    assert picked.project.isDirty()
    values = picked.values
    assert picked.project.write(str(tmp_path / "work.qgs"))
    picked.project.clear()
    assert picked.open_case is None and not picked.project.isDirty()
    assert picked.project.read(str(tmp_path / "work.qgs"))
    assert picked.values == values and picked.state.editor.is_unsaved


def test_unsaved_corrections_outlive_a_reload_of_the_plugin(picked):
    picked.type("dike.raise_m", "1")
    picked.plugin.unload()
    picked.plugin = dikecross.classFactory(picked.iface)
    picked.plugin.initGui()
    picked.open_dock()
    assert picked.open_case.typed == {"dike.raise_m": 1}


def test_the_demo_opens_from_the_menu_with_every_verdict_and_a_crossing_in_view(desktop):
    for _ in range(2):
        desktop.iface.menu[1].trigger()
        desktop.settle()
    entries = desktop.state.studies.entries.values()
    assert desktop.project.count() == 3 + len(desktop.state.studies.layers())
    assert len({entry.verdict for entry in entries}) == 4
    assert not any(entry.needs_look for entry in entries)
    assert desktop.shapes("ring") and desktop.values["wall.required"] and desktop.dock.tab is Tab.RESULT


def test_starting_qgis_imports_neither_the_dock_nor_the_heavy_libraries():
    script = """
import sys
from support.package import register_package
register_package()
import qgis.core
before = set(sys.modules)
import dikecross
dikecross.classFactory(None)
heavy = ("scipy", "pandas", "matplotlib", "dikecross.plugin.dock", "dikecross.ui.dock")
print([name for name in heavy if name in set(sys.modules) - before])
"""
    run = subprocess.run([sys.executable, "-c", script], cwd=ROOT / "tests", capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "[]"


def _stretched(template):
    return template + " " + "n" * (len(template) * 3 // 10) if len(template) < 40 else template


@pytest.mark.parametrize("method", ["open_trench", "drilled"])
def test_with_longer_words_the_dock_fits_a_small_screen_and_clips_no_label(desktop, terrain, method):
    with speaking(Language("xx", _stretched, ",")):
        desktop.load(scenes.pipe_layer(scenes.pipe_across()), scenes.dike_layer(scenes.STRAIGHT_DIKE), terrain)
        desktop.open_dock()
        desktop.click(0, 40)
        desktop.choose("installation.method", method)
        for tab in Tab:
            desktop.dock.show_tab(tab)
            desktop.wait_for_jobs()
            desktop.settle()
            assert desktop.dock.width() <= 520 and desktop.iface.window.height() == 650
            assert _clipped(desktop.dock) == []


def _clipped(dock):
    def is_clipped(widget):
        if isinstance(widget, QScrollArea):
            return widget.widget() is not None and widget.widget().width() > widget.viewport().width()
        if isinstance(widget, QLabel) and widget.wordWrap():
            return widget.heightForWidth(widget.width()) > widget.height()
        return (
            isinstance(widget, (QLabel, QAbstractButton))
            and widget.text()
            and widget.sizeHint().width() > widget.width()
        )

    clipped = [widget for widget in dock.findChildren(QWidget) if widget.isVisible() and is_clipped(widget)]
    clipped = [widget for widget in clipped if widget is not dock.banner.title]  # it shortens itself
    return [getattr(widget, "text", type(widget))() for widget in clipped]
