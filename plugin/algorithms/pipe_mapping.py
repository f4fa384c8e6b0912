"""The parameters that say which field holds what. A field that is left empty is recognised by its name."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
)

from ...calc.model.errors import InputError
from ...calc.model.text import Text, tr
from ...calc.reading.attributes import DIKE_FIELDS, PIPE_FIELDS, Column, column_for, guess_dike_mapping, guess_mapping
from .base import DikeCrossAlgorithm, Parameters

if TYPE_CHECKING:
    from ..layers.sources import VectorSource

_WITH_UNIT = ("outer_diameter_mm", "wall_mm", "design_pressure_bar", "max_flow_m3h", "cover_m")


def pipe_mapping_parameters(layer: str = "PIPES") -> Iterator[QgsProcessingParameterDefinition]:
    for name, field in PIPE_FIELDS.items():
        label = field.label.in_sentence()
        description = tr("Pipe field: {label}", label=label)
        yield QgsProcessingParameterField(f"FIELD_{name.upper()}", description, None, layer, optional=True)
        if name in _WITH_UNIT:
            options = [tr("Recognise"), *field.units]
            description = tr("Unit of the {label}", label=label)
            yield QgsProcessingParameterEnum(f"UNIT_{name.upper()}", description, options, defaultValue=0)


def dike_mapping_parameters(layer: str = "DIKES") -> Iterator[QgsProcessingParameterDefinition]:
    for name, label in DIKE_FIELDS.items():
        description = tr("Dike field: {label}", label=label.in_sentence())
        yield QgsProcessingParameterField(f"DIKE_FIELD_{name.upper()}", description, None, layer, optional=True)


def chosen_pipe_mapping(
    algorithm: DikeCrossAlgorithm,
    parameters: Parameters,
    context: QgsProcessingContext,
    pipes: VectorSource,
    feedback: QgsProcessingFeedback,
) -> dict[str, Column]:
    """Also writes the mapping to the log."""
    samples = pipes.samples()
    mapping = guess_mapping(samples)
    for name, field in PIPE_FIELDS.items():
        chosen = _existing(pipes, algorithm.parameterAsString(parameters, f"FIELD_{name.upper()}", context))
        if chosen and (name not in mapping or mapping[name].field != chosen):
            mapping[name] = column_for(name, chosen, samples[chosen])
        unit = algorithm.parameterAsEnum(parameters, f"UNIT_{name.upper()}", context) if name in _WITH_UNIT else 0
        if unit and name in mapping:
            mapping[name] = Column(mapping[name].field, field.units[unit - 1])
    for name, column in mapping.items():
        field_with_unit = f"{column.field} ({column.unit})" if column.unit else column.field
        feedback.pushInfo(tr("{label}: field {field}", label=PIPE_FIELDS[name].label, field=field_with_unit))
    if not mapping.keys() - {"id"}:
        feedback.pushWarning(
            tr("No field of {layer} was recognised. Choose them under the advanced parameters.", layer=pipes.name)
        )
    return mapping


def chosen_dike_mapping(
    algorithm: DikeCrossAlgorithm,
    parameters: Parameters,
    context: QgsProcessingContext,
    dikes: VectorSource,
    feedback: QgsProcessingFeedback,
) -> dict[str, str]:
    mapping = guess_dike_mapping(dikes.fields.names())
    for name, label in DIKE_FIELDS.items():
        if chosen := _existing(dikes, algorithm.parameterAsString(parameters, f"DIKE_FIELD_{name.upper()}", context)):
            mapping[name] = chosen
        if name in mapping:
            feedback.pushInfo(tr("{label}: field {field}", label=label, field=mapping[name]))
    return mapping


def _existing(source: VectorSource, field: str) -> str:
    if field and source.fields.lookupField(field) < 0:
        raise InputError(Text("{layer} has no field '{field}'. Choose another.", layer=source.name, field=field))
    return field and str(source.fields.at(source.fields.lookupField(field)).name())
