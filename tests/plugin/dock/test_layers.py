"""Guessing and remembering layers, the field mapping, and importing."""

import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtTest import QTest

from support import scenes
from support.desktop import choose
from support.samples import sample
from support.scenes import STRAIGHT_DIKE, X0, Y0, dike_layer, line, line_layer, pipe_across


def chosen(desktop):
    return {role: box.currentText() for role, box in desktop.dock.layers.choosers.items() if box.currentData()}


def named(name, **fields):
    return line_layer([(line((0, 200), (9, 200)), fields or {"a": 1})], name)


def test_layers_are_guessed_from_their_names_and_fields(desktop, terrain):
    names = ("wegen", "dijk binnenteen", "dijk buitenteen", "Waterkeringen")
    desktop.load(*map(named, names), named("assets", diameter=315, materiaal="PE"), terrain)
    desktop.open_dock()
    found = chosen(desktop)
    assert {found.pop("toes"), found.pop("more_toes")} == {"dijk binnenteen", "dijk buitenteen"}
    assert found == {"pipes": "assets", "dikes": "Waterkeringen", "terrain": "terrain"}


def test_a_choice_is_remembered_in_the_project_also_when_it_is_none(scene, tmp_path):
    other = named("other")
    scene.load(other)
    choose(scene.dock.layers.choosers["dikes"], other.id())
    choose(scene.dock.layers.choosers["terrain"], "")
    assert scene.project.write(str(tmp_path / "work.qgs"))
    assert scene.project.read(str(tmp_path / "work.qgs"))
    assert chosen(scene) == {"pipes": "pipes", "dikes": "other"}


def test_opening_the_dock_does_not_change_the_project(desktop, terrain):
    desktop.load(scenes.pipe_layer(pipe_across()), terrain)
    desktop.project.setDirty(False)
    desktop.open_dock()
    assert not desktop.project.isDirty()


def test_choosing_toe_lines_checks_the_open_crossing_again_with_its_corrections(picked):
    picked.type("dike.raise_m", "1")
    toes = line_layer([(line((-99, 20), (99, 20)), {"a": 1})], "x")
    picked.load(toes)
    choose(picked.dock.layers.choosers["toes"], toes.id())
    assert picked.open_case.case.values["dike.toe_left_m"] == pytest.approx(20)
    assert picked.open_case.typed == {"dike.raise_m": 1}


def test_fields_units_and_assumptions_can_be_seen_and_changed(desktop, user):
    desktop.load(line_layer([(pipe_across(), {"maat": 31.5, "druk": "0,85 bar"})], "pipes"), dike_layer(STRAIGHT_DIKE))
    desktop.open_dock()
    desktop.click(0, 40)
    assert "design pressure from druk" in desktop.dock.layers.mapping.text()

    def change(dialog):
        assert dialog.readings["design_pressure_bar"].text() == "0.85 bar"
        choose(dialog.pipe_fields["outer_diameter_mm"], "maat")
        choose(dialog.units["outer_diameter_mm"], "cm")
        assert dialog.readings["outer_diameter_mm"].text() == "315 mm"
        settlement = dialog.assumed["installation.differential_settlement_mm"]
        settlement.editor.selectAll()
        QTest.keyClicks(settlement.editor, "-1")
        dialog.accept()
        assert not dialog.result() and "at least" in settlement.error.text()
        settlement.editor.selectAll()
        QTest.keyClicks(settlement.editor, "12,5")

    user.dialogs.append(change)
    desktop.dock.layers.settings_asked.emit()
    assert desktop.open_case.case.values["pipe.outer_diameter_mm"] == 315
    assert desktop.open_case.case.values["installation.differential_settlement_mm"] == 12.5


def test_a_layer_in_the_wrong_coordinates_gives_a_message_and_no_error(desktop):
    desktop.load(scenes.pipe_layer(pipe_across()), line_layer([(STRAIGHT_DIKE, {"a": 1})], "dikes", "EPSG:4326", False))
    desktop.open_dock()
    desktop.click(0, 40)
    assert "do not fit its coordinate system" in desktop.dock.notice.text


def test_a_klic_delivery_is_imported_and_its_one_crossing_found(desktop, user, study_path):
    desktop.load(QgsVectorLayer(str(sample("dikes/national_trajectories.gpkg")), "national_trajectories"))
    desktop.open_dock()
    user.files += [next(sample("klic").glob("*22G003181*")), study_path]
    desktop.dock.layers.klic_asked.emit()
    desktop.wait_for_jobs()
    assert desktop.state.chosen_layers.layer("pipes").featureCount() == 826
    desktop.press(desktop.dock.overview.run)
    desktop.wait_for_jobs()
    assert [entry.dike for entry in desktop.state.studies.entries.values()] == ["79-1"]


def test_an_imported_sounding_gives_the_open_crossing_its_soil(picked, user, tmp_path):
    rows = "\n".join(f"{depth / 10:.1f} 12.0 0.06" for depth in range(1, 120))
    header = (
        "#GEFID= 1, 1, 0\n#REPORTCODE= GEF-CPT-Report, 1, 1, 2\n#TESTID= S1\n#COLUMN= 3\n#COLUMNINFO= 1, m, length, 1\n"
        f"#COLUMNINFO= 2, MPa, cone, 2\n#COLUMNINFO= 3, MPa, friction, 3\n#XYID= 31000, {X0 + 5}, {Y0}\n"
        "#ZID= 31000, 5.0\n"
    )
    (tmp_path / "s1.gef").write_text(f"{header}#EOH=\n{rows}\n")
    user.files.append(tmp_path)
    picked.dock.layers.soil_asked.emit(True)
    picked.wait_for_jobs()
    assert picked.open_case.outcome.crossing.soil.name == "S1"
    assert picked.open_case.case.values["installation.soil.kind"].startswith("sand")


def test_a_file_that_cannot_be_imported_is_named_in_the_dock(scene, user, tmp_path):
    (tmp_path / "broken.zip").write_bytes(b"PK\x03\x04 cut off")
    user.files.append(tmp_path / "broken.zip")
    scene.dock.layers.klic_asked.emit()
    scene.wait_for_jobs()
    assert "broken.zip" in scene.dock.notice.text
    assert scene.project.count() == 3
