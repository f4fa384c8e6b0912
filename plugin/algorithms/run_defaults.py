"""The parameters that change what a run assumes. They follow from the declared inputs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
)

from ...calc.catalogue.inputs import common
from ...calc.catalogue.inputs.dike import IMPORTANCE_FACTOR, RAISE
from ...calc.catalogue.inputs.ground import (
    CONSTRUCTION_SETTLEMENT,
    COVER,
    DIFFERENTIAL_SETTLEMENT,
    GROUNDWATER_DEPTH,
    GROUNDWATER_LEVEL,
    SOIL_BEDDING_MEAN,
    SOIL_BEDDING_MIN,
    SOIL_COHESION,
    SOIL_DRY_WEIGHT,
    SOIL_FRICTION_ANGLE,
    SOIL_KIND,
    SOIL_UNDRAINED_STRENGTH,
    SOIL_WET_WEIGHT,
    SUPPORT_ANGLE,
    TRAFFIC,
)
from ...calc.catalogue.inputs.pipe import INSTALLATION_METHOD, TEMPERATURE_CHANGE
from ...calc.methods.trench.inputs import BACKFILL_COMPACTION, BACKFILL_MODULUS, GROUPS
from ...calc.model.errors import InputError
from ...calc.model.inputs import Input, Kind
from ...calc.model.text import Text, tr
from .base import DikeCrossAlgorithm, Parameters

# The names, and the order of each input's choices, are a promise to scripts.
RUN_DEFAULTS = {
    "EDITION": "edition",
    "INSTALLATION": INSTALLATION_METHOD,
    "COVER_M": COVER,
    "GROUNDWATER_DEPTH_M": GROUNDWATER_DEPTH,
    "TRAFFIC": TRAFFIC,
    "CONSTRUCTION_SETTLEMENT_MM": CONSTRUCTION_SETTLEMENT,
    "DIFFERENTIAL_SETTLEMENT_MM": DIFFERENTIAL_SETTLEMENT,
    "SUPPORT_ANGLE_DEG": SUPPORT_ANGLE,
    "TEMPERATURE_CHANGE_K": TEMPERATURE_CHANGE,
    "IMPORTANCE_FACTOR": IMPORTANCE_FACTOR,
    "RAISE_M": RAISE,
    "SOIL_KIND": SOIL_KIND,
    "DRY_WEIGHT_KN_M3": SOIL_DRY_WEIGHT,
    "WET_WEIGHT_KN_M3": SOIL_WET_WEIGHT,
    "FRICTION_ANGLE_DEG": SOIL_FRICTION_ANGLE,
    "COHESION_KPA": SOIL_COHESION,
    "UNDRAINED_STRENGTH_KPA": SOIL_UNDRAINED_STRENGTH,
    "BEDDING_MIN_N_MM3": SOIL_BEDDING_MIN,
    "BEDDING_MEAN_N_MM3": SOIL_BEDDING_MEAN,
    "BACKFILL_MODULUS_MPA": BACKFILL_MODULUS,
    "BACKFILL_COMPACTION": BACKFILL_COMPACTION,
    "GROUNDWATER_LEVEL_M": GROUNDWATER_LEVEL,
}
_INPUTS = {declared.path: declared for group in (*common.FIRST_GROUPS, *GROUPS) for declared in group.inputs}
_BESIDE_THE_DIKE = {
    COVER: Text("Cover beside the dike"),
    GROUNDWATER_DEPTH: Text("Groundwater depth beside the dike"),
}


def _label(declared: Input) -> Text:
    return _BESIDE_THE_DIKE.get(declared.path, declared.label)


def run_default_parameters() -> Iterator[QgsProcessingParameterDefinition]:
    for name, path in RUN_DEFAULTS.items():
        declared = _INPUTS[path]
        description = tr("Assume: {label}", label=_label(declared).in_sentence())
        parameter: QgsProcessingParameterDefinition
        if declared.kind is Kind.CHOICE:
            options = [tr("Default"), *map(str, declared.choices.values())]
            parameter = QgsProcessingParameterEnum(name, description, options, defaultValue=0)
        else:
            description += f" ({declared.unit})" if declared.unit else ""
            number = QgsProcessingParameterNumber.Type.Double
            parameter = QgsProcessingParameterNumber(name, description, number, None, True, declared.low, declared.high)
        parameter.setHelp(str(declared.help))
        yield parameter


def chosen_defaults(
    algorithm: DikeCrossAlgorithm, parameters: Parameters, context: QgsProcessingContext
) -> dict[str, Any]:
    defaults = {}
    for name, path in RUN_DEFAULTS.items():
        declared = _INPUTS[path]
        if declared.kind is Kind.CHOICE:
            if index := algorithm.parameterAsEnum(parameters, name, context):
                defaults[path] = list(declared.choices)[index - 1]
        elif algorithm.parameterAsString(parameters, name, context):
            try:
                defaults[path] = declared.clean(algorithm.parameterAsDouble(parameters, name, context))
            except InputError as error:
                raise InputError(error.message, name) from None
    return defaults
