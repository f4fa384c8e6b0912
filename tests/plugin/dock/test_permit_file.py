import shutil
import subprocess

import pytest
from qgis.core import QgsPointXY, QgsReadWriteContext

from dikecross.calc import assess, load_case
from dikecross.plugin.permit.folder import file_name
from dikecross.plugin.project_data import ProjectData
from support.scenes import X0, Y0


@pytest.fixture
def permit(picked, monkeypatch):
    monkeypatch.setattr(picked.iface, "openLayoutDesigner", lambda _: None, raising=False)
    return picked.plugin.controller._parts[0].permit


def fill_in(dialog):
    for name, text in {"project_name": "[% 1+1 %] main", "case_number": "Z/17", "revision": "B"}.items():
        dialog.lines[name].setText(text)


def layout_of(desktop, permit):
    permit.layout.trigger()
    return desktop.project.layoutManager().printLayouts()[-1]


def test_one_click_writes_the_whole_file_to_a_new_folder(picked, permit, user, tmp_path):
    earlier = tmp_path / "permits" / f"Z 17 {picked.open_case.name} rev B"
    earlier.mkdir(parents=True)
    user.dialogs.append(fill_in)
    user.files.append(earlier.parent)
    permit.whole_file.trigger()
    picked.wait_for_jobs()
    folder = earlier.with_name(f"{earlier.name} (2)")
    assert sorted(earlier.parent.iterdir()) == [earlier, folder], picked.dock.notice.text
    files = sorted(folder.iterdir())
    assert [file.suffix for file in files] == [".pdf", ".pdf", ".xlsx", ".gpkg", ".dxf", ".dxf", ".json"]
    saved = assess(load_case(files[-1]))
    assert (saved.verdict, saved.values["zone.left_m"]) == (
        picked.open_case.assessment.verdict,
        picked.values["zone.left_m"],
    )
    if shutil.which("pdftotext"):
        report = subprocess.check_output(["pdftotext", files[0], "-"]).decode()
        assert "[% 1+1 %] main" in report
        assert "Z/17" in report


def test_a_bad_template_leaves_no_half_folder(picked, permit, user, tmp_path):
    (tmp_path / "own.qpt").write_text("<html/>")
    (tmp_path / "permits").mkdir()
    ProjectData(template=str(tmp_path / "own.qpt")).keep_in(picked.project)
    user.files.append(tmp_path / "permits")
    permit.whole_file.trigger()
    picked.wait_for_jobs()
    assert "own.qpt: The layout template cannot be read" in picked.dock.notice.text
    assert list((tmp_path / "permits").iterdir()) == []


def test_the_layout_shows_the_crossing_and_follows_the_study(picked, permit, user, study_path):
    user.dialogs.append(fill_in)
    user.files.append(study_path)
    layout = layout_of(picked, permit)
    plan = layout.itemById("plan")
    assert layout.itemById("project").currentText() == "[% 1+1 %] main"
    assert layout.itemById("verdict").currentText() == "Passes"
    assert not layout.itemById("section").isMissingImage()
    zones = next(layer for layer in plan.layers() if layer.name() == "Safety zones")
    zone = next(zones.getFeatures()).geometry()
    corners = [plan.mapToItemCoords(QgsPointXY(each).toQPointF()) for each in zone.vertices()]
    assert all(map(plan.rect().contains, corners))
    # The pipe runs north, and lies level on the sheet.
    south, north = (plan.mapToItemCoords(QgsPointXY(X0, Y0 + y).toQPointF()) for y in (-10, 10))
    assert (north.y() - south.y(), abs(north.x() - south.x())) == pytest.approx((0, 20_000 / plan.scale()), abs=0.01)

    picked.type("pipe.wall_mm", "5")
    picked.press(picked.dock.save)
    layout.refresh()
    assert layout.itemById("verdict").currentText() == "Fails"


def test_a_study_gets_an_atlas_from_the_users_own_template(picked, permit, user, study_path, tmp_path):
    user.files.append(study_path)
    own = layout_of(picked, permit)
    own.itemById("plan title").setText("Our own heading")
    own.removeLayoutItem(own.itemById("legend"))
    own.saveAsTemplate(str(tmp_path / "own.qpt"), QgsReadWriteContext())
    ProjectData(template=str(tmp_path / "own.qpt")).keep_in(picked.project)
    picked.click(60, 40)
    picked.press(picked.dock.save)
    picked.dock.show_tab(type(picked.dock.tab).OVERVIEW)
    layout = layout_of(picked, permit)
    atlas, names = layout.atlas(), []
    atlas.beginRender()
    while atlas.next():
        names.append(
            (
                layout.itemById("result").currentText().partition("Crossing: ")[2][:2],
                layout.itemById("sheet").currentText(),
            )
        )
    atlas.endRender()
    assert names == [("P1", "1/2"), ("P2", "2/2")]
    assert layout.itemById("plan title").text() == "Our own heading"


@pytest.mark.parametrize(("name", "safe"), [("../a:b", "a b"), ("CON", "_CON"), ("...", "_"), ("x" * 99, "x" * 50)])
def test_a_name_becomes_one_that_windows_takes(name, safe):
    assert file_name(name) == safe
