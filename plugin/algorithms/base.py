"""What the algorithms share: their place in the toolbox, readable errors and styled outputs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ...calc.model.errors import DikeCrossError
from ...calc.model.text import Text, tr
from ..fields import Field, qgs_fields, set_aliases
from .layer_order import stack

ICON_PATH = Path(__file__).resolve().parents[2] / "icon.svg"
Parameters = dict[str, Any]
Style = Callable[[QgsVectorLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Runs in the main thread, once the output has loaded."""

    # QGIS takes ownership of the C++ object only, so the Python one is kept here.
    kept: ClassVar[list[_Styler]] = []

    def __init__(self, fields: tuple[Field, ...], style: Style, of_run: list[_Styler]) -> None:
        super().__init__()
        self._layer_id = ""
        self._of_run = of_run
        of_run.append(self)
        self._fields = fields
        self._style = style
        self.kept.append(self)

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        if layer is not None:
            set_aliases(layer, self._fields)
            self._style(layer)
            layer.triggerRepaint()
            self._layer_id = layer.id()
            if (project := layer.project()) is not None:
                loaded = [project.mapLayer(styler._layer_id) for styler in self._of_run]
                stack(project, [each for each in loaded if each is not None])


@contextmanager
def readable_errors() -> Iterator[None]:
    """Our own errors reach the user as a message, without a traceback."""
    try:
        yield
    except DikeCrossError as error:
        raise QgsProcessingException(str(error)) from None


class DikeCrossAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets NAME, TITLE and HELP (one Text a paragraph), and writes `initAlgorithm` and `execute`."""

    NAME: ClassVar[str]
    TITLE: ClassVar[Text]
    HELP: ClassVar[tuple[Text, ...]]

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return str(self.TITLE)

    def shortHelpString(self) -> str:
        return "\n".join(str(paragraph) for paragraph in self.HELP)

    def icon(self) -> QIcon:
        return QIcon(str(ICON_PATH))

    def createInstance(self) -> DikeCrossAlgorithm:
        return type(self)()

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Parameters:
        self._stylers: list[_Styler] = []
        with readable_errors():
            return self.execute(parameters, context, feedback or QgsProcessingFeedback())

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        raise NotImplementedError

    def add_advanced(self, parameter: QgsProcessingParameterDefinition) -> None:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        self.addParameter(parameter)

    def write_output(
        self,
        parameters: Parameters,
        name: str,
        context: QgsProcessingContext,
        fields: tuple[Field, ...],
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        features: Iterable[QgsFeature],
        style: Style,
    ) -> Parameters:
        """Fill the sink `name` and have it load styled. Gives `{name: destination}`, or nothing if it is skipped."""
        sink, destination = self.parameterAsSink(parameters, name, context, qgs_fields(fields), geometry_type, crs)
        if sink is None:
            return {}
        for feature in features:
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise QgsProcessingException(
                    tr("The output {name} cannot be written: {reason}", name=name, reason=sink.lastError())
                )
        sink.flushBuffer()
        self.style_when_loaded(destination, context, fields, style)
        return {name: destination}

    def style_when_loaded(
        self, destination: str, context: QgsProcessingContext, fields: tuple[Field, ...], style: Style
    ) -> None:
        if context.willLoadLayerOnCompletion(destination):
            details = context.layerToLoadOnCompletionDetails(destination)
            details.setPostProcessor(_Styler(fields, style, self._stylers))
            if hasattr(details, "layerSortKey"):  # from QGIS 3.32, which styles a layer before it is in the tree
                details.layerSortKey = len(self._stylers)
