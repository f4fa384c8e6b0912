"""`checkcrossings` on generated networks, beside what a user can model in QGIS today.

Each is the best of three processor times, taken in turn with its baseline.
Layers are given by path. Memory is measured in a process of its own.
"""

import json
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingUtils

from dikecross.plugin.algorithms.provider import DikeCrossProvider
from support.network_scene import network_scene, write_wide_terrain
from support.package import ROOT
from support.polder_scenes import SIDE_M, polder_scene, write_delivery, write_pe100
from support.scenes import Log

FOLDER = ROOT / "build" / "bench"
PIPES, ROUNDS = 100_000, 3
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


def check(pipes, dike, terrain, context, folder=None):
    outputs = {name: f"{folder}/{name}.gpkg" if folder else "memory:" for name in ("CROSSINGS", "ZONES", "WALLS")}
    results = run("dikecross:checkcrossings", context, PIPES=pipes, DIKES=dike, TERRAIN=terrain, **outputs)
    return count(results["CROSSINGS"], context)


def timed(job, paths, *more):
    context = QgsProcessingContext()
    start = time.process_time()
    features = job(*map(str, paths), context, *more)
    return time.process_time() - start, features


def alone(paths, *folder):
    """Seconds, crossings and peak memory in MB of a check in a new process."""
    command = [sys.executable, __file__, *map(str, (*paths, *folder))]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout.splitlines()[-1])


def compare(title, paths):
    rounds = [[timed(baseline, paths), timed(check, paths), alone(paths)] for _ in range(ROUNDS)]
    (baseline_s, points), (check_s, crossings), (first_s, *_) = map(min, zip(*rounds))
    print(f"  {title}: the baseline {baseline_s:.1f} s for {points:,} intersections")
    for name, seconds in (("checkcrossings", check_s), ("as the first run in a fresh QGIS", first_s)):
        print(f"    {name}: {seconds:.1f} s, {seconds / baseline_s:.2f} x the baseline, {crossings:,} crossings")


def scale(*scenes):
    """Each against the first, written to GeoPackages."""
    first_s = None
    for title, scene in scenes:
        with TemporaryDirectory() as folder:
            seconds, crossings, peak_mb = alone(scene, folder)
        first_s = first_s or seconds
        print(f"  {title}: {seconds:.1f} s ({seconds / first_s:.1f} x), {crossings:,} crossings, peak {peak_mb:.0f} MB")


def main():
    print(f"QGIS {Qgis.version()}, {PIPES:,} pipes")
    compare("along one dike", network_scene(FOLDER, PIPES))
    compare("PE100 in a polder", polder_scene(FOLDER, write_pe100, PIPES))
    compare("a delivery in that polder", polder_scene(FOLDER, write_delivery, PIPES))
    scale(
        ("PE100 in a polder, to GeoPackages", polder_scene(FOLDER, write_pe100, PIPES)),
        ("ten times the pipes in ten times the polder", polder_scene(FOLDER, write_pe100, 10 * PIPES, 10 * SIDE_M)),
    )
    paths = network_scene(FOLDER, PIPES)
    write_wide_terrain(FOLDER / "wide.vrt", paths[2])
    scale(
        ("along one dike, to GeoPackages", paths),
        ("the same on a VRT of 100 x 100 km at 0.5 m", (*paths[:2], FOLDER / "wide.vrt")),
        ("ten times the pipes along the same dike", network_scene(FOLDER, 10 * PIPES)),
    )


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
        print(json.dumps([*timed(check, sys.argv[1:4], *sys.argv[4:]), peak_mb()]))
    else:
        main()
    application.exitQgis()
