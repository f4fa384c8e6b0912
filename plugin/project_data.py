"""Whose file it is and where its ground data came from: the report's heading, and the drawing's title block."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsExpressionContextUtils, QgsProject, QgsProviderRegistry
from qgis.PyQt.QtGui import QImage

from ..calc.model.errors import InputError
from ..calc.model.text import Text

VARIABLE_PREFIX = "dikecross_"
TITLES = {
    "project_name": Text("Project"),
    "case_number": Text("Case number"),
    "applicant": Text("Applicant"),
    "author": Text("Author"),
    "checker": Text("Checked by"),
    "revision": Text("Revision"),
}
SOURCE_TITLES = {"terrain_source": Text("Source of the terrain"), "soil_source": Text("Source of the soil")}
_PATHS = ("logo", "template")
_KEPT = (*TITLES, *SOURCE_TITLES, *_PATHS, "language")


class ProjectData(NamedTuple):
    """What is empty is left out. A QGIS project keeps each as a variable, such as `@dikecross_author`."""

    project_name: str = ""
    case_number: str = ""
    applicant: str = ""
    author: str = ""
    checker: str = ""
    revision: str = ""
    terrain_source: Text | str = ""
    soil_source: str = ""
    logo: str = ""  # the path of a picture
    template: str = ""  # the path of a layout template
    language: str = ""  # a code; empty for that of QGIS
    soundings_source: Text | str = ""  # of the layer; not kept, and named only where a sounding is used

    @classmethod
    def of(cls, project: QgsProject) -> ProjectData:
        variables = project.customVariables()
        values = {name: str(variables.get(VARIABLE_PREFIX + name) or "") for name in _KEPT}
        return cls(**{**values, **{name: project.readPath(values[name]) for name in _PATHS if values[name]}})

    def keep_in(self, project: QgsProject) -> None:
        """Paths as the project writes its own, so that they move along with it."""
        for name in _KEPT:
            value = getattr(self, name)
            kept = project.writePath(value) if name in _PATHS and value else str(value)
            QgsExpressionContextUtils.setProjectVariable(project, VARIABLE_PREFIX + name, kept)
        project.setDirty(True)

    def logo_image(self) -> QImage | None:
        image = QImage(self.logo) if self.logo else None
        if image is not None and image.isNull():
            raise InputError(Text("The logo cannot be read. Choose a PNG or JPEG file, or none."), file=self.logo)
        return image


def was_asked(project: QgsProject) -> bool:
    return any(VARIABLE_PREFIX + name in project.customVariables() for name in TITLES)


def layer_and_file(layer: Any) -> str:
    """Without the folder or the address, which say nothing to a reader and may hold a password."""
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""
    file = path.partition("?")[0].replace("\\", "/").rpartition("/")[2]
    return f"{layer.name()} ({file})" if file and not file.startswith(layer.name()) else file or str(layer.name())
