"""Parallel pipes and `dikezones` on the generated network, each beside a buffer of one width for the whole dike."""

import time

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsRasterLayer, QgsVectorLayer

from dikecross.calc.model.progress import Progress
from dikecross.plugin.results.parallel import parallel_rows
from support.alongside import dike_zones
from support.network_scene import network_scene
from support.package import ROOT
from support.scenes import Log, search_of

PIPES = 100_000


def native(name, context, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"native:{name}")
    return algorithm.run({**parameters, "OUTPUT": "memory:"}, context, Log())[0]["OUTPUT"]


def show(title, job):
    """Processor time, the best of two."""
    seconds = []
    for _ in range(2):
        start = time.process_time()
        job()
        seconds.append(time.process_time() - start)
    print(f"  {title:45} {min(seconds):6.2f} s")


def main():
    paths = [str(path) for path in network_scene(ROOT / "build" / "bench", PIPES)]
    pipes, dike, terrain = QgsVectorLayer(paths[0]), QgsVectorLayer(paths[1]), QgsRasterLayer(paths[2])
    search, context = search_of(pipes, dike, terrain), QgsProcessingContext()

    def buffer():
        return native("buffer", context, INPUT=dike, DISTANCE=45)

    print(f"QGIS {Qgis.version()}, {PIPES:,} pipes, 18 km of dike")
    show("baseline: buffer the dike", buffer)
    show("dikezones, from the terrain", lambda: dike_zones(dike, TERRAIN=terrain))
    show("baseline: clip the pipes to that buffer", lambda: native("clip", context, INPUT=pipes, OVERLAY=buffer()))
    show("parallel pipes, on top of the crossings", lambda: parallel_rows(search, Progress()))


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    provider = QgsNativeAlgorithms()
    application.processingRegistry().addProvider(provider)
    main()
