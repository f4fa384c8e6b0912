"""The widgets and the PDF under real PyQt6. QGIS's own classes are a stand-in. Run it with `make test-qt6`."""

import ast
import importlib
import subprocess
import sys
import traceback
from functools import reduce

import pytest

from support import qgis_stand_in
from support.cases import published_case
from support.package import ROOT
from support.sections import trench_crossing

qgis_stand_in.install()
SOURCES = sorted(path for package in ("ui", "plugin") for path in (ROOT / package).rglob("*.py"))


@pytest.fixture(scope="module")
def application():
    from qgis.PyQt.QtCore import QT_VERSION_STR
    from qgis.PyQt.QtWidgets import QApplication

    assert QT_VERSION_STR.startswith("6.")
    return QApplication([])


@pytest.fixture(autouse=True)
def _errors_in_slots_fail(application, monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append("".join(traceback.format_exception(*error))))
    yield
    assert not errors, errors[0]


def is_drawn(widget):
    widget.show()
    image = widget.grab().toImage()
    return len({image.pixel(x, y) for x in range(0, image.width(), 3) for y in range(0, image.height(), 3)}) > 5


def test_every_module_of_the_widgets_imports():
    paths = [path.relative_to(ROOT) for path in SOURCES if path.is_relative_to(ROOT / "ui") and path.stem != "__init__"]
    assert all(importlib.import_module(".".join(("dikecross", *path.with_suffix("").parts))) for path in paths)


def test_every_name_that_is_taken_from_qt_exists():
    """Also in code that no test here runs, such as an enum without its scope."""
    missing = []
    for path in SOURCES:
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        imports = [node for node in nodes if isinstance(node, ast.ImportFrom) and "qgis.PyQt." in (node.module or "")]
        modules = {alias.name: sys.modules[node.module] for node in imports for alias in node.names}
        for name in {*modules, *(ast.unparse(node) for node in nodes if isinstance(node, ast.Attribute))}:
            parts = name.split(".")
            if parts[0] in modules and all(map(str.isidentifier, parts)) and parts[:2] != ["QVariant", "Type"]:
                try:
                    reduce(getattr, parts, modules[parts[0]])
                except AttributeError:
                    missing.append(f"{path.relative_to(ROOT)}: {name}")
    assert missing == []


@pytest.mark.parametrize("name", [None, "trench_grubbenvorst_630", "drilled_ijmeer_125", "in_service_ac_sand"])
def test_the_dock_draws_every_tab(name):
    from qgis.PyQt.QtTest import QTest

    from dikecross.calc import assess
    from dikecross.calc.crossing.outcome import assess_crossing
    from dikecross.ui.dock import Dock, Tab
    from dikecross.ui.open_case import OpenCase

    outcome = None if name else assess_crossing(trench_crossing())
    dock = Dock(None)
    dock.resize(dock.usual_width_px, 700)
    dock.show_case(OpenCase("P1", assess(published_case(name)) if name else outcome.assessment, outcome, {}, {}))
    for tab in Tab:
        dock.show_tab(tab)
        assert is_drawn(dock), tab
        QTest.mouseMove(dock.plot)


def test_typing_in_the_form_gives_an_edit():
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtTest import QTest

    from dikecross.calc.crossing.outcome import assess_crossing
    from dikecross.ui.dock import Dock
    from dikecross.ui.open_case import OpenCase

    outcome, dock, edits = assess_crossing(trench_crossing()), Dock(None), []
    dock.show_case(OpenCase("P1", outcome.assessment, outcome, {}, {}))
    dock.show()
    dock.edited.connect(edits.append)
    dock.go_to_field("pipe.wall_mm")
    editor = dock.form.fields["pipe.wall_mm"].editor
    editor.selectAll()
    QTest.keyClicks(editor, "20")
    QTest.keyClick(editor, Qt.Key.Key_Return)
    assert float(edits[-1]["pipe.wall_mm"]) == 20


def test_the_dialogs_are_drawn():
    from dikecross.calc.reading.attributes.mapping import Samples, guess_mapping
    from dikecross.plugin.dock.chosen_layers import assumed_inputs
    from dikecross.ui.dialogs.settings import Settings, SettingsDialog
    from dikecross.ui.pages.open_data import Address, AddressesDialog

    pipes = Samples({"materiaal": ["PVC", "X1"], "diameter": [315, 160]})
    assert is_drawn(SettingsDialog(None, Settings(guess_mapping(pipes)), pipes, Samples({}), assumed_inputs(), "OK"))
    assert is_drawn(AddressesDialog(None, [("Dike lines", Address("here", "dikes"), Address("there", "dikes"))]))


def test_the_pdf_has_its_pages_text_and_pictures(tmp_path, monkeypatch):
    from dikecross.calc.model.text import current_language
    from dikecross.plugin.map_picture import furnished_picture
    from dikecross.plugin.report import maps, write_report

    def empty_map(*_, **__):
        return furnished_picture(qgis_stand_in.QgsMapSettings(), [("Pipe", qgis_stand_in.Anything())])

    drawn_by_qgis = [each for each in vars(maps).values() if getattr(each, "__module__", "") == maps.__name__]
    drawn_by_qgis = [each for each in drawn_by_qgis if getattr(each, "__annotations__", {}).get("return") == "QImage"]
    for module in [module for name, module in sys.modules.items() if name.startswith("dikecross.plugin.report")]:
        for name in [name for name, each in vars(module).items() if any(each is other for other in drawn_by_qgis)]:
            monkeypatch.setattr(module, name, empty_map)
    path = tmp_path / "report.pdf"
    write_report(path, [trench_crossing(name="Main Ø315"), published_case("drilled_ijmeer_125")], current_language())
    text = subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True, check=True).stdout
    assert "Main Ø315" in text and "hoop stress" in text.lower()
    assert text.count("\f") > 5
    assert b"/Image" in path.read_bytes()
