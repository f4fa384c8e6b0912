"""`python -m dikecross.plugin.demo FOLDER`: check the demo scene, print its outlooks, and write a study and a map."""

from __future__ import annotations

import sys
import textwrap
from pathlib import Path

from qgis.core import QgsApplication

from ...calc.advice.questions import open_questions, topics_of
from ...calc.model.outlook import Outlook
from ..map_picture import furnished_picture, map_settings
from ..results.layers import ENVELOPES, ZONES
from ..results.styles import envelope_symbol, marker_symbol, zone_symbol
from .project import make_demo

_HALF_HEIGHT_M = 60.0


def check_demo(folder: Path) -> None:
    scene, study, outcomes = make_demo(folder)

    crossings, walls, *areas = study.layers()
    layers = [crossings, walls, scene.pipes, scene.dikes, *areas, scene.terrain]
    view = scene.terrain.extent().buffered(-2)
    middle = view.center().y()
    view.setYMinimum(middle - _HALF_HEIGHT_M)
    view.setYMaximum(middle + _HALF_HEIGHT_M)
    legend = [(str(outlook.label), marker_symbol(outlook)) for outlook in Outlook]
    legend += [(str(ZONES.title), zone_symbol(Outlook.ASK)), (str(ENVELOPES.title), envelope_symbol(Outlook.ASK))]
    furnished_picture(map_settings(layers, study.crs, view, (2200, 750), 130), legend).save(str(folder / "map.png"))

    for outcome in outcomes:
        lead = f"{outcome.name:<27} {outcome.assessment.outlook.value:<11}"
        reason = str(outcome.assessment.outlook_reason)
        print(textwrap.fill(reason, 120, initial_indent=lead, subsequent_indent=" " * len(lead)))
    print("\nOpen questions, with the number of crossings that wait for each:")
    for question in open_questions({outcome.crossing.id: topics_of(outcome) for outcome in outcomes}):
        print(f"{len(question.crossing_ids):>3}  {question.topic.title}")
    print(f"\nStudy: {study.path}\nMap:   {folder / 'map.png'}")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    check_demo(Path(sys.argv[1] if len(sys.argv) > 1 else "demo"))
    application.exitQgis()
