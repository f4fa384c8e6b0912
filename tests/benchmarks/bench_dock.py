"""The time from an edit to the redrawn dock and map, and what the plugin adds to the start of QGIS."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

from qgis.core import QgsApplication

EDITS, STARTS = 25, 7
BORE = {
    "installation.method": "drilled",
    "installation.groundwater_level_m": 0.5,
    "installation.layers.0.top_level_m": 5.0,
    "installation.layers.0.kind": "clay",
    "installation.layers.1.top_level_m": -2.0,
    "installation.layers.1.kind": "sand",
}
METHODS = {
    "open trench": {},
    "jacked": {"installation.method": "jacked"},
    "drilled": BORE,
    "existing pipe": {"installation.method": "in_service"},
}
# What QGIS has done by the time that it starts plugins, and then the plugin's own share.
START = """
from time import perf_counter
began = perf_counter()
import qgis.utils
from qgis.core import QgsApplication
from qgis.gui import QgsGui
from qgis.PyQt.QtWidgets import QMainWindow
application = QgsApplication([], True)
application.initQgis()
window = QMainWindow()
class Iface:
    def mainWindow(self): return window
    def addToolBarIcon(self, action): window.addAction(action)
    def addPluginToMenu(self, name, action): window.menuBar().addAction(action)
ready = perf_counter()
import dikecross
dikecross.classFactory(Iface()).initGui()
print(ready - began, perf_counter() - ready, flush=True)
import os
os._exit(0)
"""


def median_ms(action):
    times = []
    for number in range(EDITS):
        began = perf_counter()
        action(number)
        times.append(perf_counter() - began)
    return 1000 * median(times)


def bare_plot_ms(size):
    """The least that any plugin would need: one line in a matplotlib figure of the same size."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    canvas = FigureCanvasAgg(Figure((size.width() / 96, size.height() / 96), dpi=96))
    (line,) = canvas.figure.add_subplot().plot([0, 1, 2], [0, 1, 0])
    return median_ms(lambda number: (line.set_ydata([0, number / EDITS, 0]), canvas.draw()))


def time_edits(folder):
    from dikecross.calc.site.outcome import assess_crossing
    from support import scenes
    from support.desktop import Desktop

    desktop = Desktop()
    pipes, dikes = scenes.pipe_layer(scenes.pipe_across()), scenes.dike_layer(scenes.STRAIGHT_DIKE)
    desktop.load(pipes, dikes, scenes.terrain_layer(folder / "terrain.tif"))
    desktop.open_dock()
    desktop.click(0, 40)
    desktop.dock.go_to_field("dike.raise_m")

    def edit(number):
        desktop.dock.edited.emit({"dike.raise_m": 0.02 * (number + 1)})
        desktop.settle()  # the plot and the canvas paint here

    print(f"From an edit to the redrawn result, median of {EDITS} (aim: under 100 ms)")
    print(f"{'':<16}{'dock':>9}{'calculation':>14}{'bare plot':>12}")
    for name, typed in METHODS.items():
        desktop.dock.edited.emit({**dict.fromkeys(desktop.shown.typed), **typed})
        desktop.settle()
        whole_ms, crossing = median_ms(edit), desktop.desk.editor.crossing
        calculation_ms = median_ms(lambda _, crossing=crossing: assess_crossing(crossing))
        print(
            f"{name:<16}{whole_ms:>6.0f} ms{calculation_ms:>11.0f} ms{bare_plot_ms(desktop.dock.plot.size()):>9.0f} ms"
        )
    desktop.close()


def time_start():
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    command = [sys.executable, "-c", START]
    runs = [subprocess.run(command, capture_output=True, text=True, check=True, env=environment) for _ in range(STARTS)]
    qgis_ms, plugin_ms = (1000 * median(times) for times in zip(*(map(float, run.stdout.split()) for run in runs)))
    print(f"\nThe start of QGIS, median of {STARTS} fresh processes (aim: the plugin adds under 50 ms)")
    print(f"{'QGIS libraries':<16}{qgis_ms:>6.0f} ms\n{'DikeCross':<16}{plugin_ms:>6.0f} ms")


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    with tempfile.TemporaryDirectory() as scratch:
        time_edits(Path(scratch))
    time_start()
    application.exitQgis()
