import sys
import threading
import time
import traceback
from types import SimpleNamespace

import pytest
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QMessageBox

from support.desktop import Desktop
from support.scenes import STRAIGHT_DIKE, dike_layer, pipe_across, pipe_layer


@pytest.fixture
def user(monkeypatch):
    """Answers dialogs from its queues: `files`, `answers` (a button's text), and `dialogs` (a function of one)."""
    queues = SimpleNamespace(files=[], answers=[], dialogs=[], asked=[])

    def give_file(*_):
        return str(queues.files.pop(0)), ""

    def answer(box):
        queues.asked.append(box.text())
        wanted = queues.answers.pop(0)
        next(button for button in box.buttons() if button.text() == wanted).click()
        return 0

    def fill_in(dialog):
        if queues.dialogs:
            queues.dialogs.pop(0)(dialog)
        dialog.accept()
        return dialog.result()

    monkeypatch.setattr(QFileDialog, "getSaveFileName", give_file)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", give_file)
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: give_file()[0])
    monkeypatch.setattr(QDialog, "exec", fill_in)
    monkeypatch.setattr(QMessageBox, "exec", answer, raising=False)
    yield queues
    assert (queues.files, queues.answers, queues.dialogs) == ([], [], []), "an expected question was not asked"


@pytest.fixture
def desktop(qgis_app, user, monkeypatch):
    """An error in a slot, which QGIS would show as a Python error, fails the test."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append("".join(traceback.format_exception(*error))))
    made = Desktop()
    yield made
    made.close()
    assert not errors, errors[0]


@pytest.fixture
def scene(desktop, terrain):
    """P1 crosses the dike at x = 0, and P2 at x = 60. The dock is open."""
    desktop.pipes, desktop.dikes = (
        pipe_layer(pipe_across(), pipe_across(x_m=60), lay_out="over"),
        dike_layer(STRAIGHT_DIKE),
    )
    desktop.terrain = terrain
    desktop.load(desktop.pipes, desktop.dikes, terrain)
    desktop.open_dock()
    return desktop


@pytest.fixture
def picked(scene):
    scene.click(0, 40)
    return scene


@pytest.fixture
def study_path(tmp_path):
    return tmp_path / "study.gpkg"


@pytest.fixture
def held_run(monkeypatch):
    """A run then stands still just before it would write, until it is cancelled. Gives the event that it has."""
    from dikecross.calc.crossing.search.search import CrossingSearch

    reached, batches = threading.Event(), CrossingSearch.batches

    def held(search, progress):
        yield from batches(search, progress)
        reached.set()
        end = time.monotonic() + 20
        while not progress.is_cancelled() and time.monotonic() < end:
            time.sleep(0.005)

    monkeypatch.setattr(CrossingSearch, "batches", held)
    return reached
