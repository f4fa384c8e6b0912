"""Redrawing the section beside an empty matplotlib plot, and reports of one crossing and of a large study."""

import resource
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from qgis.core import QgsApplication

from dikecross.calc.crossing.outcome import assess_crossing, assess_crossings
from dikecross.calc.model.text import ENGLISH
from dikecross.plugin.report import write_report
from dikecross.ui.plots.section_widget import SectionPlot
from support.bores import bore_crossing
from support.sections import trench_crossing

CROSSINGS = int(sys.argv[1]) if len(sys.argv) > 1 else 5000


def seconds(work, times=1):
    """Of processor time, which other programs disturb less."""
    durations = []
    for _ in range(times):
        start = time.process_time()
        work()
        durations.append(time.process_time() - start)
    return median(durations)


def redraw():
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    plot, canvas = SectionPlot(), FigureCanvasAgg(Figure((400 / 96, 220 / 96), 96))
    plot.resize(400, 220)
    plot.show()

    def empty_axes():
        canvas.figure.clear()
        canvas.figure.add_subplot()
        canvas.draw()

    def show(outcome):
        plot.show_outcome(outcome)
        QgsApplication.processEvents()  # draws
        QgsApplication.processEvents()  # paints

    print(f"Empty matplotlib axes: {1000 * seconds(empty_axes, 21):.0f} ms")
    for name, crossing in (("trench", trench_crossing()), ("drilling", bore_crossing())):
        outcome = assess_crossing(crossing)
        print(f"The section of a {name}: {1000 * seconds(lambda outcome=outcome: show(outcome), 21):.0f} ms")


def reports(folder):
    study = [trench_crossing(45 + number % 45, name=f"P{number}") for number in range(CROSSINGS)]
    for name, crossings in (("a trench", study[:1]), ("a drilling", [bore_crossing()]), ("the study", study)):
        for path in (folder / "report.pdf", folder / "report.html"):
            took = seconds(lambda path=path, crossings=crossings: write_report(path, crossings, ENGLISH))
            peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
            print(f"{path.suffix} of {name}: {took:.1f} s, {path.stat().st_size / 1e6:.1f} MB; peak {peak_mb:.0f} MB")
    print(f"Assessing its {CROSSINGS} crossings alone: {seconds(lambda: assess_crossings(study)):.1f} s")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    redraw()
    with tempfile.TemporaryDirectory() as scratch:
        reports(Path(scratch))
    application.exitQgis()
