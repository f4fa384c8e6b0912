"""`python -m dikecross.plugin.demo FOLDER`: check the demo scene, and write its study and a map."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import QgsApplication

from ..map_picture import map_picture, map_settings
from .project import make_demo


def check_demo(folder: Path) -> None:
    scene, study, outcomes = make_demo(folder)

    crossings, walls, *areas = study.layers()
    layers = [crossings, walls, scene.pipes, scene.dikes, *areas, scene.terrain]
    view = scene.terrain.extent().buffered(-2)
    view.setYMinimum(view.yMinimum() + 78)
    view.setYMaximum(view.yMaximum() - 78)
    map_picture(map_settings(layers, study.crs, view, (1416, 720))).save(str(folder / "map.png"))

    for outcome in outcomes:
        print(f"{outcome.crossing.pipe_id:<18} {outcome.assessment.verdict.value:<19} {outcome.assessment.summary}")
    print(f"\nStudy: {study.path}\nMap:   {folder / 'map.png'}")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    check_demo(Path(sys.argv[1] if len(sys.argv) > 1 else "demo"))
    application.exitQgis()
