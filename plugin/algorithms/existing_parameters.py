"""The parameters of a network run. Those for what is assumed follow from the declared inputs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)

from ...calc.catalogue.inputs import ground
from ...calc.catalogue.inputs.ground import COVER
from ...calc.methods.existing import inputs
from ...calc.methods.existing.tables import REPORT_SOILS
from ...calc.methods.existing.vocabulary import road_named, soil_named
from ...calc.model.errors import InputError
from ...calc.model.inputs import Input, Kind
from ...calc.model.text import Text, tr
from ...calc.reading.attributes import Column
from . import ground_layers, pipe_mapping
from .base import DikeCrossAlgorithm, Parameters

if TYPE_CHECKING:
    from ..existing.areas import Classes, Reader
    from ..existing.grids import Grid
    from ..existing.setup import Setup
    from ..layers.sources import VectorSource

_TYPES = QgsProcessing.SourceType
_UNITS_M = {"m": 1.0, "cm": 0.01, "mm": 0.001}
_COVER = Input(
    COVER,
    Text("Cover"),
    Text("For pipes that have none in the layer."),
    unit="m",
    above_low=True,
    high=100,
    default=ground.USUAL_COVER_M,
)
# The names, and the order of each input's choices, are a promise to scripts.
_FALLBACKS = {
    "COVER_M": _COVER,
    "WALL_LOSS_MM": inputs.WALL_LOSS,
    "SOIL_KIND": replace(
        inputs.SOIL_KIND_INPUT, choices={name: inputs.SOIL_KIND_INPUT.choices[name] for name in REPORT_SOILS}
    ),
    "DIFFERENTIAL_SETTLEMENT_MM": inputs.SETTLEMENT,
    "SETTLEMENT_DISTANCE_M": inputs.SETTLEMENT_DISTANCE,
    "GROUNDWATER_DEPTH_M": inputs.GROUNDWATER,
    "ROAD_CLASS": inputs.ROAD_CLASS,
    "ROAD_DISTANCE_M": inputs.ROAD_DISTANCE,
}
# One pipe cannot be cancelled halfway, so it gets no more than a second's work.
_DRAWS = replace(inputs.DRAWS, default=0, high=1_000_000)
_MAPPED = (*inputs.PIPE_ATTRIBUTES, *inputs.COVER_ATTRIBUTES)


def main_parameters() -> Iterator[QgsProcessingParameterDefinition]:
    yield QgsProcessingParameterFeatureSource("PIPES", tr("Pipes"), [_TYPES.TypeVectorLine])
    yield QgsProcessingParameterFeatureSource("SOIL", tr("Soil map"), [_TYPES.TypeVectorPolygon], optional=True)
    for name, title, unit_title in (
        ("SETTLEMENT", tr("Settlement"), tr("Unit of the settlement")),
        ("GROUNDWATER", tr("Groundwater depth below the ground"), tr("Unit of the groundwater depth")),
    ):
        yield QgsProcessingParameterRasterLayer(name, title, optional=True)
        yield QgsProcessingParameterEnum(f"{name}_UNIT", unit_title, list(_UNITS_M), defaultValue=0)
    road_types = [_TYPES.TypeVectorPolygon, _TYPES.TypeVectorLine]
    yield QgsProcessingParameterFeatureSource("ROADS", tr("Roads (TOP10NL)"), road_types, optional=True)
    yield _parameter("DRAWS", _DRAWS, tr("Draws for the probability of failure (0 for none)"))


def advanced_parameters() -> Iterator[QgsProcessingParameterDefinition]:
    yield _parameter("SEED", inputs.SEED, str(inputs.SEED.label))
    for name, declared in _FALLBACKS.items():
        yield _parameter(name, declared, tr("Assume: {label}", label=declared.label.in_sentence()))
    yield QgsProcessingParameterField("SOIL_FIELD", tr("Soil map: field with the soil"), None, "SOIL", optional=True)
    yield QgsProcessingParameterField("ROADS_FIELD", tr("Roads: field with the class"), None, "ROADS", optional=True)
    for parameter in pipe_mapping.pipe_mapping_parameters():
        if parameter.name().partition("_")[2].lower() in _MAPPED or parameter.name() == pipe_mapping.CODES:
            yield parameter
    for name, declared in inputs.OWN_ATTRIBUTES.items():
        title = tr("Pipe field: {label}", label=declared.label.in_sentence()) + f" ({declared.unit})"
        yield QgsProcessingParameterField(f"FIELD_{name.upper()}", title, None, "PIPES", optional=True)


def _parameter(name: str, declared: Input, title: str) -> QgsProcessingParameterDefinition:
    parameter: QgsProcessingParameterDefinition
    if declared.kind is Kind.CHOICE:
        options, default = [str(label) for label in declared.choices.values()], declared.default
        parameter = QgsProcessingParameterEnum(name, title, options, defaultValue=list(declared.choices).index(default))
    else:
        types = QgsProcessingParameterNumber.Type
        kind = types.Integer if declared.kind is Kind.INTEGER else types.Double
        title += f" ({declared.unit})" if declared.unit else ""
        optional = declared.default is None
        parameter = QgsProcessingParameterNumber(
            name, title, kind, declared.default, optional, declared.low, declared.high
        )
    parameter.setHelp(str(declared.help))
    return parameter


def chosen_setup(
    algorithm: DikeCrossAlgorithm,
    parameters: Parameters,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> Setup:
    """In the main thread."""
    from ..existing.grids import DifferenceGrid, Grid
    from ..existing.setup import Fallbacks, Setup

    chosen = _Chosen(algorithm, parameters, context, feedback)
    pipes = ground_layers.required_source(algorithm, parameters, "PIPES", context)
    draws = chosen.value("DRAWS", _DRAWS)
    try:
        inputs.check_draws_are_enough({inputs.DRAWS.path: draws})
    except InputError as error:
        raise InputError(error.message, "DRAWS") from None
    setup = Setup(
        pipes,
        chosen.mapping(pipes),
        Fallbacks(**{name.lower(): chosen.value(name, declared) for name, declared in _FALLBACKS.items()}),
        draws,
        chosen.value("SEED", inputs.SEED),
        chosen.classes("SOIL", ("grondsoort", "soil", "soilkind"), soil_named),
        chosen.classes("ROADS", ("typeweg", "roadclass"), road_named),
        chosen.grid("SETTLEMENT", DifferenceGrid),
        chosen.unit_m("SETTLEMENT_UNIT"),
        chosen.grid("GROUNDWATER", Grid),
        chosen.unit_m("GROUNDWATER_UNIT"),
    )
    if setup.soil is not None and not setup.soil.field:
        message = Text(
            "No field of {layer} names a soil, such as zand, zavel, klei or veen. Choose the field, or add one.",
            layer=setup.soil.source.name,
        )
        raise InputError(message, "SOIL_FIELD")
    sources = [classes.source for classes in (setup.soil, setup.roads) if classes is not None]
    for layer in (pipes, *sources, setup.settlement, setup.groundwater):
        if layer is not None and layer.remark is not None:
            feedback.pushWarning(str(layer.remark))
    return setup


class _Chosen:
    def __init__(
        self,
        algorithm: DikeCrossAlgorithm,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._feedback = feedback

    def _text(self, name: str) -> str:
        return str(self._algorithm.parameterAsString(self._parameters, name, self._context))

    def _option(self, name: str, options: Any) -> Any:
        return list(options)[self._algorithm.parameterAsEnum(self._parameters, name, self._context)]

    def value(self, name: str, declared: Input) -> Any:
        if declared.kind is Kind.CHOICE:
            return self._option(name, declared.choices)
        if not self._text(name):
            return declared.default
        return declared.clean(self._algorithm.parameterAsDouble(self._parameters, name, self._context), name)

    def unit_m(self, name: str) -> float:
        return _UNITS_M[self._option(name, _UNITS_M)]

    def _field(self, name: str, source: VectorSource) -> str:
        field = self._text(name)
        if field and source.fields.lookupField(field) < 0:
            raise InputError(Text("{layer} has no field '{field}'. Choose another.", layer=source.name, field=field))
        return field and str(source.fields.at(source.fields.lookupField(field)).name())

    def mapping(self, pipes: VectorSource) -> dict[str, Column]:
        mapping = pipe_mapping.chosen_pipe_mapping(
            self._algorithm, self._parameters, self._context, pipes, self._feedback
        )
        for name, declared in inputs.OWN_ATTRIBUTES.items():
            # A shapefile cuts names to ten letters.
            usual = next((field for field in pipes.fields.names() if field.lower() in (name, name[:10])), "")
            if field := self._field(f"FIELD_{name.upper()}", pipes) or usual:
                mapping[name] = Column(field, declared.unit)
                self._feedback.pushInfo(tr("{label}: field {field}", label=declared.label, field=field))
        return mapping

    def classes(self, name: str, usual_fields: tuple[str, ...], read: Reader) -> Classes | None:
        from ..existing.areas import Classes, class_field

        source = ground_layers.optional_source(self._algorithm, self._parameters, name, self._context)
        if source is None:
            return None
        field = self._field(f"{name}_FIELD", source) or class_field(source, usual_fields, read)
        if field:
            self._feedback.pushInfo(tr("{label}: field {field}", label=source.name, field=field))
        return Classes(source, field, read)

    def grid(self, name: str, kind: type[Grid]) -> Grid | None:
        if not self._parameters.get(name):
            return None
        layer = self._algorithm.parameterAsRasterLayer(self._parameters, name, self._context)
        if layer is None:
            given = str(self._parameters[name])
            raise InputError(Text("The raster {name} cannot be read. Check its source.", name=given))
        return kind(layer, self._context.transformContext())
