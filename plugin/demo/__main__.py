"""`python -m dikecross.plugin.demo FOLDER`: check the demo scene, and write its study and a map."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateTransformContext

from ...calc.site.outcome import assess_crossings
from ..map_picture import map_picture, map_settings
from ..results.tables import Tables
from ..study.study import Study
from ..survey.progress import Progress
from ..survey.raster import Raster
from ..survey.setup import Ground, Setup
from ..survey.sources import VectorSource
from ..survey.survey import Survey
from .scene import make_scene


def check_demo(folder: Path) -> None:
    scene = make_scene(folder)
    context = QgsCoordinateTransformContext()
    pipes, dikes = (VectorSource.of_layer(layer, context) for layer in (scene.pipes, scene.dikes))
    survey = Survey(Setup.recognised(pipes, dikes, Ground(Raster(scene.terrain, context))))
    outcomes = [outcome for batch in survey.batches(Progress()) for outcome in assess_crossings(batch)]
    study = Study.create(folder / "study.gpkg", survey.crs, Tables.of(outcomes))

    crossings, walls, *areas = study.layers()
    layers = [crossings, walls, scene.pipes, scene.dikes, *areas, scene.terrain]
    view = scene.terrain.extent().buffered(-2)
    view.setYMinimum(view.yMinimum() + 18)
    view.setYMaximum(view.yMaximum() - 18)
    map_picture(map_settings(layers, survey.crs, view, (1416, 720))).save(str(folder / "map.png"))

    for outcome in outcomes:
        print(f"{outcome.name:<18} {outcome.assessment.verdict.value:<19} {outcome.assessment.summary}")
    print(f"\nStudy: {study.path}\nMap:   {folder / 'map.png'}")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    check_demo(Path(sys.argv[1] if len(sys.argv) > 1 else "demo"))
    application.exitQgis()
