"""dikecross:importsoil"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsWkbTypes,
)

from ...calc.model.errors import InputError
from ...calc.model.text import Text, sentences, tr
from ..fields import qgs_fields
from ..readers.files import RD_NEW
from ..readers.soil_points import FIELDS, soil_point
from ..styles.imports import style_soil_points
from .base import DikeCrossAlgorithm, Parameters

if TYPE_CHECKING:
    from ..readers.sounding import Sounding


class ImportSoil(DikeCrossAlgorithm):
    NAME = "importsoil"
    TITLE = Text("Import soundings and boreholes")
    HELP = (
        Text(
            "Makes a point, with its soil layers, of each sounding and borehole in GEF files and XML files from "
            "the BRO. Choose one file, or a folder. Save it as a GeoPackage: a shapefile cannot hold the layers."
        ),
        Text(
            "Soundings are classified after Robertson (2010), with the bounds of Lengkeek (2024) for peat, and "
            "boreholes by the main soil of each layer. This does not replace a geotechnical engineer's interpretation."
        ),
    )

    def initAlgorithm(self, config: Any = None) -> None:
        file_filter = tr("Soundings and boreholes (*.gef *.GEF *.xml);;All files (*)")
        self.addParameter(
            QgsProcessingParameterFile("INPUT", tr("GEF or BRO file"), optional=True, fileFilter=file_filter)
        )
        # INPUT takes a folder too, but its button cannot choose one.
        self.addParameter(
            QgsProcessingParameterFile(
                "FOLDER", tr("Folder of such files"), QgsProcessingParameterFile.Behavior.Folder, optional=True
            )
        )
        self.addParameter(
            QgsProcessingParameterFeatureSink(
                "OUTPUT", tr("Soundings and boreholes"), QgsProcessing.SourceType.TypeVectorPoint
            )
        )

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        from ..readers.soil import read_soil, soil_files

        chosen = [
            Path(text) for name in ("INPUT", "FOLDER") if (text := self.parameterAsFile(parameters, name, context))
        ]
        paths = list(dict.fromkeys(file for path in chosen for file in (soil_files(path) if path.is_dir() else [path])))
        if not paths:
            raise InputError(Text("Choose a GEF or BRO file, or a folder that has .gef or .xml files."))
        features, errors = [], []
        for done, path in enumerate(paths):
            if feedback.isCanceled():
                raise QgsProcessingException(tr("The import was cancelled."))
            feedback.setProgress(100 * done / len(paths))
            try:
                soundings = read_soil(path)
            except InputError as error:
                errors.append(error)
                feedback.pushWarning(str(error))
                continue
            for sounding in soundings:
                features.append(_feature(sounding, path, context))
                if sounding.notes:
                    feedback.pushWarning(tr("{file}: {reason}", file=path.name, reason=sentences(sounding.notes)))
        if not features:
            raise errors[0]
        feedback.pushInfo(tr("Files read: {read} of {count}.", read=len(paths) - len(errors), count=len(paths)))
        crs = QgsCoordinateReferenceSystem.fromEpsgId(RD_NEW)
        points = QgsWkbTypes.Type.Point
        return self.write_output(parameters, "OUTPUT", context, FIELDS, points, crs, features, style_soil_points)


def _feature(sounding: Sounding, path: Path, context: QgsProcessingContext) -> QgsFeature:
    feature = QgsFeature(qgs_fields(FIELDS))
    geometry, attributes = soil_point(sounding, path, context.transformContext())
    feature.setAttributes(attributes)
    if geometry is not None:
        feature.setGeometry(geometry)
    return feature
