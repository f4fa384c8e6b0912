"""The parameters for terrain, toe lines and soundings."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)

from ...calc.catalogue.inputs.ground import SOIL_DISTANCE_M
from ...calc.model.errors import InputError
from ...calc.model.text import Text, tr
from .base import DikeCrossAlgorithm, Parameters

if TYPE_CHECKING:
    from ..layers.setup import Ground
    from ..layers.sources import VectorSource

_TYPES = QgsProcessing.SourceType
DIKE_TYPES = [_TYPES.TypeVectorLine, _TYPES.TypeVectorPolygon]


def shape_parameters() -> Iterator[QgsProcessingParameterDefinition]:
    yield QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain (ground levels in m)"), optional=True)
    yield QgsProcessingParameterMultipleLayers("TOE_LINES", tr("Toe lines"), _TYPES.TypeVectorLine, optional=True)


def soil_parameter() -> QgsProcessingParameterDefinition:
    title = tr("Soundings and boreholes (from the soil import)")
    return QgsProcessingParameterFeatureSource("SOIL", title, [_TYPES.TypeVectorPoint], optional=True)


def soil_distance_parameter() -> QgsProcessingParameterDefinition:
    title = tr("Greatest distance to a sounding (m)")
    number = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber("SOIL_DISTANCE_M", title, number, SOIL_DISTANCE_M, minValue=0)


def optional_source(
    algorithm: DikeCrossAlgorithm, parameters: Parameters, name: str, context: QgsProcessingContext
) -> VectorSource | None:
    """None only if it is not given: a layer that cannot be opened is an error."""
    if algorithm.parameterDefinition(name) is None or not parameters.get(name):
        return None
    return required_source(algorithm, parameters, name, context)


def required_source(
    algorithm: DikeCrossAlgorithm, parameters: Parameters, name: str, context: QgsProcessingContext
) -> VectorSource:
    from ..layers.sources import VectorSource

    source = algorithm.parameterAsSource(parameters, name, context)
    if source is None:
        raise QgsProcessingException(algorithm.invalidSourceError(parameters, name))
    given, layer = parameters[name], None
    if not isinstance(given, QgsProcessingFeatureSourceDefinition):
        layer = algorithm.parameterAsVectorLayer(parameters, name, context)
    elif not given.selectedFeaturesOnly and given.featureLimit < 0:
        layer = algorithm.parameterAsVectorLayer({name: given.source}, name, context)
    expression = getattr(given, "filterExpression", "")  # from QGIS 3.32
    return VectorSource.of_parameter(source, context.transformContext(), layer, expression)


def chosen_ground(algorithm: DikeCrossAlgorithm, parameters: Parameters, context: QgsProcessingContext) -> Ground:
    from ..layers.raster import Raster
    from ..layers.setup import Ground
    from ..layers.sources import VectorSource

    transforms = context.transformContext()
    terrain = algorithm.parameterAsRasterLayer(parameters, "TERRAIN", context)
    if terrain is None and parameters.get("TERRAIN"):
        raise InputError(Text("The raster {name} cannot be read. Check its source.", name=str(parameters["TERRAIN"])))
    toe_layers = algorithm.parameterAsLayerList(parameters, "TOE_LINES", context)
    soundings = optional_source(algorithm, parameters, "SOIL", context)
    return Ground(
        None if terrain is None else Raster(terrain, transforms),
        tuple(VectorSource.of_layer(layer, transforms) for layer in toe_layers),
        soundings,
        algorithm.parameterAsDouble(parameters, "SOIL_DISTANCE_M", context) if soundings else SOIL_DISTANCE_M,
    )
