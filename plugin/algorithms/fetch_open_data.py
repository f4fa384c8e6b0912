"""`dikecross:fetchopendata`."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFolder,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFolderDestination,
)

from ...calc.model.progress import Progress
from ...calc.model.text import Text, tr
from ..services.addresses import DIKES, SEWERS, SOUNDINGS, TERRAIN, chosen_services
from ..services.area import LARGEST_SIDE_KM, REACH_M, checked_area
from .base import DikeCrossAlgorithm, Parameters

# As `checkcrossings` calls its inputs.
_OUTPUTS = {DIKES.key: "DIKES", SEWERS.key: "PIPES", SOUNDINGS.key: "SOIL", TERRAIN.key: "TERRAIN"}


class FetchOpenData(DikeCrossAlgorithm):
    NAME = "fetchopendata"
    TITLE = Text("Get open data")
    HELP = (
        Text(
            "Fetches the dike lines in an area of at most {limit} by {limit} km, and within {reach:.0f} m of them the "
            "AHN terrain, the sewers and the nearest BRO soundings. It contacts PDOK and the BRO.",
            limit=LARGEST_SIDE_KM,
            reach=REACH_M,
        ),
        Text(
            "The files go to a new folder in the one that you choose, with their source, date and licence. Choose the "
            "study's folder, so that it can be recalculated offline. Water and gas mains are no open data."
        ),
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(QgsProcessingParameterExtent("EXTENT", tr("Area")))
        self.addParameter(QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder of the study")))
        self.addOutput(QgsProcessingOutputFolder("FOLDER", tr("Folder with the data")))
        for service in (DIKES, SEWERS, SOUNDINGS, TERRAIN):
            output = QgsProcessingOutputRasterLayer if service is TERRAIN else QgsProcessingOutputVectorLayer
            self.addOutput(output(_OUTPUTS[service.key], str(service.title)))

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        from ..services.citation import citation_of
        from ..services.fetch import fetch_open_data
        from ..services.looks import BOTTOM_UP, dress

        extent = self.parameterAsExtent(parameters, "EXTENT", context)
        area = checked_area(
            extent, self.parameterAsExtentCrs(parameters, "EXTENT", context), context.transformContext()
        )
        home = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context))
        with suppress(OSError):  # the fetch says why it cannot write there
            home.mkdir(parents=True, exist_ok=True)
        fetched = fetch_open_data(area, home, chosen_services(), Progress.of_feedback(feedback))
        feedback.pushInfo(str(fetched.summary))
        results: Parameters = {"OUTPUT": str(home), "FOLDER": str(fetched.folder), **dict.fromkeys(_OUTPUTS.values())}
        for service in (each for each in BOTTOM_UP if each.key in fetched.files):
            name = _OUTPUTS[service.key]
            results[name] = path = str(fetched.files[service.key])
            feedback.pushInfo(str(citation_of(path)))
            if context.project() is not None:
                details = QgsProcessingContext.LayerDetails(str(service.title), context.project(), name)
                details.forceName = True
                context.addLayerToLoadOnCompletion(path, details)
                self.style_when_loaded(path, context, (), partial(dress, service))
        return results
