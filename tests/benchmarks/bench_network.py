"""`checkcrossings` on a generated network, beside what a user can model in QGIS today.

Each timing is the best of three, taken in turn with its baseline. Memory is measured in a process of its own.
"""

import json
import subprocess
import sys
import time
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingUtils, QgsRasterLayer, QgsVectorLayer

from dikecross.plugin.algorithms.provider import DikeCrossProvider
from support.network_scene import network_scene, write_wide_terrain
from support.package import ROOT
from support.scenes import Log

FOLDER = ROOT / "build" / "bench"
PIPES = 100_000
# The dike's direction is not an attribute of an intersection, so the baseline's sections simply run north to south.
SECTION = "make_line(translate($geometry, 0, -80), translate($geometry, 0, 80))"


def run(name, context, **parameters):
    log = Log()
    results, succeeded = QgsApplication.processingRegistry().createAlgorithmById(name).run(parameters, context, log)
    if not succeeded:
        raise RuntimeError(log.errors)
    return results


def count(output, context):
    return QgsProcessingUtils.mapLayerFromString(output, context).featureCount()


def baseline(pipes, dike, terrain, context):
    def step(name, **parameters):
        return run(f"native:{name}", context, OUTPUT="memory:", **parameters)["OUTPUT"]

    points = step("lineintersections", INPUT=pipes, INTERSECT=dike)
    sections = step("geometrybyexpression", INPUT=points, OUTPUT_GEOMETRY=1, EXPRESSION=SECTION)
    dense = step("densifygeometriesgivenaninterval", INPUT=sections, INTERVAL=1)
    step("setzfromraster", INPUT=dense, RASTER=terrain, BAND=1)
    return count(step("buffer", INPUT=sections, DISTANCE=10), context)  # quicker than buffering the densified ones


def check(pipes, dike, terrain, context):
    outputs = dict.fromkeys(("CROSSINGS", "ZONES", "WALLS"), "memory:")
    results = run("dikecross:checkcrossings", context, PIPES=pipes, DIKES=dike, TERRAIN=terrain, **outputs)
    return count(results["CROSSINGS"], context)


def read(pipes, *_):
    return sum(1 for _ in pipes.getFeatures())


def timed(job, paths):
    layers = QgsVectorLayer(str(paths[0])), QgsVectorLayer(str(paths[1])), QgsRasterLayer(str(paths[2]))
    context = QgsProcessingContext()
    start = time.perf_counter()
    features = job(*layers, context)
    return time.perf_counter() - start, features


def alone(paths):
    """Seconds, crossings and peak memory in MB of a check in a new process."""
    printed = subprocess.run([sys.executable, __file__, *map(str, paths)], capture_output=True, check=True).stdout
    return json.loads(printed.splitlines()[-1])


def main():
    paths = network_scene(FOLDER, PIPES)
    rounds = [[timed(job, paths) for job in (read, baseline, check)] for _ in range(3)]
    (read_s, _), (baseline_s, points), (check_s, crossings) = map(min, zip(*rounds))
    print(f"QGIS {Qgis.version()}, {PIPES:,} pipes")
    print(f"  reading the pipes  {read_s:6.2f} s")
    print(f"  baseline           {baseline_s:6.2f} s  {points:,} intersections")
    print(f"  checkcrossings     {check_s:6.2f} s  {crossings:,} crossings, {check_s / baseline_s:.2f} x the baseline")

    write_wide_terrain(FOLDER / "wide.vrt", paths[2])
    first_s = None
    for title, scene in (
        (f"{PIPES:,} pipes", paths),
        ("the same on a VRT of 100 x 100 km at 0.5 m", (*paths[:2], FOLDER / "wide.vrt")),
        (f"{10 * PIPES:,} pipes", network_scene(FOLDER, 10 * PIPES)),
    ):
        seconds, crossings, peak_mb = alone(scene)
        first_s = first_s or seconds
        print(f"  {title}: {seconds:.1f} s ({seconds / first_s:.1f} x), {crossings:,} crossings, peak {peak_mb:.0f} MB")


def peak_mb():
    """Unlike ru_maxrss, this does not inherit the parent's peak."""
    status = Path("/proc/self/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    providers = QgsNativeAlgorithms(), DikeCrossProvider()
    for provider in providers:
        QgsApplication.processingRegistry().addProvider(provider)
    if len(sys.argv) > 1:
        print(json.dumps([*timed(check, sys.argv[1:]), peak_mb()]))
    else:
        main()
    application.exitQgis()
