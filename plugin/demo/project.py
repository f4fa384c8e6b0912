"""The demo as a project: the scene's layers, and a study of its crossings."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateTransformContext, QgsLabelingEngineSettings, QgsProcessingUtils, QgsProject

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.outcome import Outcome, assess_crossings
from ...calc.crossing.search.search import CrossingSearch
from ...calc.model.progress import Progress
from ..layers.raster import Raster
from ..layers.setup import Ground, Setup
from ..layers.sources import VectorSource
from ..results.tables import Tables
from ..study.study import Study
from .scene import Scene, make_scene

_CUT_OFF_M, _HALF_HEIGHT_M = 6.0, 60.0  # the terrain then fills the canvas


class Demo(NamedTuple):
    scene: Scene
    study: Study
    outcomes: list[Outcome]

    @property
    def first(self) -> Crossing:
        """One with a wall, as that shows the most."""
        return max(self.outcomes, key=lambda outcome: outcome.assessment.verdict == "pass_with_measures").crossing


def make_demo(folder: Path) -> Demo:
    scene = make_scene(folder)
    context = QgsCoordinateTransformContext()
    pipes, dikes = (VectorSource.of_layer(layer, context) for layer in (scene.pipes, scene.dikes))
    search = CrossingSearch(Setup.recognised(pipes, dikes, Ground(Raster(scene.terrain, context))).read())
    outcomes = [outcome for batch in search.batches(Progress()) for outcome in assess_crossings(batch)]
    return Demo(scene, Study.create(folder / "study.gpkg", dikes.working_crs(), Tables.of(outcomes)), outcomes)


def open_demo(project: QgsProject, iface: Any) -> Demo:
    """Its files lie in QGIS's temporary folder, which goes when QGIS closes."""
    demo = make_demo(Path(tempfile.mkdtemp(prefix="dikecross-demo-", dir=QgsProcessingUtils.tempFolder())))
    canvas = iface.mapCanvas()
    project.setCrs(demo.study.crs)
    canvas.setDestinationCrs(demo.study.crs)
    labels = project.labelingEngineSettings()
    labels.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)  # none is cut off at the map's edge
    project.setLabelingEngineSettings(labels)
    for layer in demo.scene:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setExpanded(False)
    iface.layerTreeCanvasBridge().setCanvasLayers()  # now, or QGIS zooms to the first layers afterwards
    view = demo.scene.terrain.extent()
    view.grow(-_CUT_OFF_M)
    middle = view.center().y()
    view.setYMinimum(middle - _HALF_HEIGHT_M)
    view.setYMaximum(middle + _HALF_HEIGHT_M)
    canvas.setExtent(view)
    canvas.refresh()
    return demo
