from dataclasses import replace

import numpy as np
import pytest
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.section import section_of
from dikecross.ui.plots.section_widget import SectionPlot
from support.bores import bore_crossing
from support.desktop import LEFT, PLAIN, RIGHT, move_mouse
from support.sections import trench_crossing

LINE = "installation.top_line"
TRENCH = replace(trench_crossing(), pipe_is_drawn=True)
WESTWARDS = replace(trench_crossing(60), pipe_is_drawn=True)


@pytest.fixture
def plot(qgis_app):
    made = SectionPlot()
    made.resize(700, 320)
    made.show()
    made.changes = []
    made.reshaped.connect(made.changes.append)
    yield made
    made.close()


def show(plot, crossing):
    plot.show_outcome(assess_crossing(crossing))
    QApplication.processEvents()
    return {(str(handle.label), round(handle.distance_m)): QPoint(*at) for handle, at in plot.pipe_handles().items()}


def drag(plot, start, end, escape=False):
    canvas = plot.layout().currentWidget()
    QTest.mousePress(canvas, LEFT, PLAIN, start)
    move_mouse(canvas, (start + end) / 2, LEFT)
    plot.grab()  # paints what is being dragged
    if escape:
        QTest.keyClick(canvas, Qt.Key.Key_Escape)
    QTest.mouseRelease(canvas, LEFT, PLAIN, end)


def test_a_bend_goes_where_it_is_dragged_and_the_covers_follow(plot):
    at = show(plot, TRENCH)
    crest, toe = at["Bend", 3], at["Bend", 15]
    drag(plot, crest, (crest + toe) / 2 + QPoint(0, (toe - crest).y() // 4))
    (changes,) = plot.changes
    assert changes[LINE][3] == pytest.approx((9, 1), abs=0.3)
    assert assess_crossing(TRENCH.with_typed(changes)).assessment.case.values["installation.cover_m"] > 2


def test_a_bend_stops_at_the_ground(plot):
    start = show(plot, TRENCH)["Bend", 3]
    drag(plot, start, QPoint(start.x(), -200))
    assert plot.changes[0][LINE][3] == pytest.approx((3, 5), abs=0.02)


def test_a_click_or_escape_changes_nothing(plot):
    start = show(plot, TRENCH)["Bend", 3]
    QTest.mouseClick(plot.layout().currentWidget(), LEFT, PLAIN, start)
    drag(plot, start, start + QPoint(20, 30), escape=True)
    assert plot.changes == []


def test_a_double_click_adds_a_bend_and_a_right_click_removes_one(plot):
    at, canvas = show(plot, TRENCH), plot.layout().currentWidget()
    QTest.mouseDClick(canvas, LEFT, PLAIN, (at["Bend", 3] + at["Bend", 15]) / 2)
    QTest.mouseClick(canvas, RIGHT, PLAIN, at["Bend", 3])
    QTest.mouseClick(canvas, RIGHT, PLAIN, at["Bend", 15])  # the pipe would come out of the ground
    added, removed = (changes[LINE] for changes in plot.changes)
    assert added[4] == pytest.approx((9, 2), abs=0.3)
    assert [distance for distance, _ in removed[1:-1]] == [-12, -3, 15]


def test_the_section_runs_as_the_pipe_does_on_the_map(plot):
    """The dike's left is north, and this pipe lies further east there."""
    at = show(plot, WESTWARDS)
    assert plot.handle_position("dike.toe_left_m")[0] > plot.handle_position("dike.toe_right_m")[0]
    (_, distance_m), start = max(at.items(), key=lambda item: item[0][1])
    drag(plot, start, start + QPoint(-30, 10))
    assert plot.changes[0][LINE][-2][0] > distance_m + 2


def test_a_layers_pipe_has_no_bends_to_drag(plot):
    assert show(plot, trench_crossing()) == {}


def test_a_bore_is_dragged_by_its_entry_its_exit_and_its_depth(plot):
    at = {label: place for (label, _), place in show(plot, bore_crossing()).items()}
    tenth = (at["Exit"] - at["Entry"]) / 10
    drag(plot, at["Entry"], at["Entry"] + tenth)
    drag(plot, at["Exit"], at["Exit"] - tenth)
    drag(plot, at["Depth"], QPoint(at["Depth"].x(), (at["Depth"].y() + at["Entry"].y()) // 2))
    entry, exit_, depth = plot.changes
    assert np.array(entry["installation.plan_line"]) == pytest.approx(np.array([(0, -80), (0, 100)]), abs=0.5)
    assert np.array(exit_["installation.plan_line"]) == pytest.approx(np.array([(0, -100), (0, 80)]), abs=0.5)
    before_m = assess_crossing(bore_crossing()).assessment.values["bore.lowest_level_m"]
    assert depth["installation.lowest_level_m"] == pytest.approx(before_m / 2, abs=0.3)


@pytest.mark.parametrize(("side", "wet_m", "dry_m"), [("left", -30, 9), ("right", 30, -9), (None, 0, 9)])
def test_the_design_water_level_lies_on_the_water_side(side, wet_m, dry_m):
    section = section_of(
        assess_crossing(TRENCH.with_typed({"dike.design_water_level_m": 4.2, "dike.water_side": side}))
    )
    wet, dry = np.interp((wet_m, dry_m), section.distances_m, section.design_water_m)
    assert wet == 4.2
    assert np.isnan(dry)
