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
    QgsProcessingParameterString,
)

from ...calc.model.errors import InputError
from ...calc.model.progress import some_of
from ...calc.model.text import Text, tr
from ...calc.reading.attributes import DIKE_FIELDS, PIPE_FIELDS, Column
from .base import DikeCrossAlgorithm, Parameters

if TYPE_CHECKING:
    from ...calc.crossing.search.attributes import Features
    from ..layers.sources import VectorSource

CODES = "CODES"
_LISTED_AT_MOST = 50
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
    description = tr("Meanings of codes, such as 'material: 1 = PVC; material: 2 = steel'")
    yield QgsProcessingParameterString(CODES, description, multiLine=True, optional=True)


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
    """Also writes the mapping to the log. A field that is chosen is the only one that counts for its attribute."""
    from ...calc.reading.attributes.codes import parse_meanings
    from ...calc.reading.attributes.mapping import column_for, guess_mapping, with_unit

    pipes.require_lines()
    meanings = parse_meanings(algorithm.parameterAsString(parameters, CODES, context), pipes.fields.names())
    samples = pipes.samples().explained(meanings)
    mapping = guess_mapping(samples)
    for name, field in PIPE_FIELDS.items():
        if chosen := _existing(pipes, algorithm.parameterAsString(parameters, f"FIELD_{name.upper()}", context)):
            mapping[name] = column_for(name, chosen, samples)
        unit = algorithm.parameterAsEnum(parameters, f"UNIT_{name.upper()}", context) if name in _WITH_UNIT else 0
        if unit and name in mapping:
            mapping[name] = with_unit(mapping[name], field.units[unit - 1])
    for name, column in mapping.items():
        feedback.pushInfo(tr("{label}: field {field}", label=PIPE_FIELDS[name].label, field=str(column)))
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
    from ...calc.reading.attributes.mapping import guess_dike_mapping

    mapping = guess_dike_mapping(dikes.fields.names())
    for name, label in DIKE_FIELDS.items():
        if chosen := _existing(dikes, algorithm.parameterAsString(parameters, f"DIKE_FIELD_{name.upper()}", context)):
            mapping[name] = chosen
        if name in mapping:
            feedback.pushInfo(tr("{label}: field {field}", label=label, field=mapping[name]))
    return mapping


def log_unread_values(feedback: QgsProcessingFeedback, *layers: Features) -> None:
    """Of the features that a run has used. A value that many share is named once."""
    ids_by_text: dict[Text, dict[str, None]] = {}
    for layer in layers:
        unread = [(each.id, n.text) for each in layer.by_id.values() for n in each.notes if n.kind != "assumption"]
        for name, text in (*unread, *layer.doubts.items()):
            ids_by_text.setdefault(text, {})[name] = None
    for text, ids in list(ids_by_text.items())[:_LISTED_AT_MOST]:
        feedback.pushWarning(tr("{reason} Features: {ids}.", reason=text, ids=some_of(list(ids))))
    if (more := len(ids_by_text) - _LISTED_AT_MOST) > 0:
        feedback.pushWarning(tr("{count} more values cannot be read. Each crossing names its own.", count=more))


def _existing(source: VectorSource, field: str) -> str:
    if field and source.fields.lookupField(field) < 0:
        raise InputError(Text("{layer} has no field '{field}'. Choose another.", layer=source.name, field=field))
    return field and str(source.fields.at(source.fields.lookupField(field)).name())
