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

from ...calc.errors import InputError
from ...calc.inputs import common
from ...calc.inputs.declare import Input, Kind
from ...calc.inputs.ground import COVER
from ...calc.text import Text, tr
from ...calc.trench.inputs import GROUPS
from .base import DikeCrossAlgorithm, Parameters

# The names, and the order of each input's choices, are a promise to scripts.
RUN_DEFAULTS = {
    "EDITION": "edition",
    "INSTALLATION": "installation.method",
    "COVER_M": COVER,
    "GROUNDWATER_DEPTH_M": "installation.groundwater_depth_m",
    "TRAFFIC": "installation.traffic",
    "CONSTRUCTION_SETTLEMENT_MM": "installation.construction_settlement_mm",
    "DIFFERENTIAL_SETTLEMENT_MM": "installation.differential_settlement_mm",
    "SUPPORT_ANGLE_DEG": "installation.support_angle_deg",
    "TEMPERATURE_CHANGE_K": "medium.temperature_change_k",
    "IMPORTANCE_FACTOR": "dike.importance_factor",
    "RAISE_M": "dike.raise_m",
    "SOIL_KIND": "installation.soil.kind",
    "DRY_WEIGHT_KN_M3": "installation.soil.dry_weight_kn_m3",
    "WET_WEIGHT_KN_M3": "installation.soil.wet_weight_kn_m3",
    "FRICTION_ANGLE_DEG": "installation.soil.friction_angle_deg",
    "COHESION_KPA": "installation.soil.cohesion_kpa",
    "UNDRAINED_STRENGTH_KPA": "installation.soil.undrained_strength_kpa",
    "BEDDING_MIN_N_MM3": "installation.soil.bedding_min_n_mm3",
    "BEDDING_MEAN_N_MM3": "installation.soil.bedding_mean_n_mm3",
    "BACKFILL_MODULUS_MPA": "installation.backfill_modulus_mpa",
    "BACKFILL_COMPACTION": "installation.backfill_compaction",
}
_INPUTS = {declared.path: declared for group in (*common.FIRST_GROUPS, *GROUPS) for declared in group.inputs}
_BESIDE_THE_DIKE = {
    COVER: Text("Cover beside the dike"),
    RUN_DEFAULTS["GROUNDWATER_DEPTH_M"]: Text("Groundwater depth beside the dike"),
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
