"""The parameters for the project's data in a report."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...calc.model.text import Text, tr
from ..project_data import SOURCE_TITLES, TITLES, ProjectData
from .base import DikeCrossAlgorithm, Parameters

_TITLES = {**TITLES, **SOURCE_TITLES}


def report_parameters() -> Iterator[QgsProcessingParameterDefinition]:
    for name, title in _TITLES.items():
        yield QgsProcessingParameterString(name.upper(), _in_report(title), optional=True)
    yield QgsProcessingParameterFile("LOGO", _in_report(Text("Logo")), optional=True)


def _in_report(title: Text) -> str:
    return tr("Report: {label}", label=title.in_sentence())


def chosen_project_data(
    algorithm: DikeCrossAlgorithm, parameters: Parameters, context: QgsProcessingContext
) -> ProjectData:
    """What is left empty comes from the QGIS project. In the main thread."""
    from ..report.provenance import with_sources

    given = {name: algorithm.parameterAsString(parameters, name.upper(), context) for name in (*_TITLES, "logo")}
    kept = ProjectData() if context.project() is None else ProjectData.of(context.project())
    data = kept._replace(**{name: value for name, value in given.items() if value})
    data.logo_image()  # an error now, and not after the run
    terrain = algorithm.parameterAsRasterLayer(parameters, "TERRAIN", context)
    return with_sources(data, terrain, algorithm.parameterAsVectorLayer(parameters, "SOIL", context))
