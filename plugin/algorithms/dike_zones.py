"""`dikecross:dikezones`."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterNumber,
)

from ...calc.catalogue.inputs.dike import DIKE, DIKE_HEIGHT, DIKE_WIDTH, RAISE
from ...calc.catalogue.inputs.pipe import (
    GAS_CRATER,
    MAX_FLOW,
    MAX_HEAD,
    MEDIUM,
    MEDIUM_KIND,
    OUTER_DIAMETER,
    PIPE,
    PRESSURE,
    WALL,
)
from ...calc.dike.alongside import SPACING_M
from ...calc.model.errors import InputError
from ...calc.model.text import Text, tr
from . import ground_layers, pipe_mapping
from .base import DikeCrossAlgorithm, Parameters, readable_errors

_TYPES = QgsProcessing.SourceType
_NUMBER = QgsProcessingParameterNumber.Type.Double
_INPUTS = {declared.path: declared for group in (PIPE, MEDIUM, DIKE) for declared in group.inputs}
_MEDIA = _INPUTS[MEDIUM_KIND].choices

# The names are a promise to scripts.
_NUMBERS = {
    "OUTER_DIAMETER_MM": OUTER_DIAMETER,
    "WALL_MM": WALL,
    "DESIGN_PRESSURE_BAR": PRESSURE,
    "HEIGHT_M": DIKE_HEIGHT,
    "WIDTH_M": DIKE_WIDTH,
    "MAX_FLOW_M3H": MAX_FLOW,
    "MAX_HEAD_M": MAX_HEAD,
    "CRATER_HALF_WIDTH_M": GAS_CRATER,
    "RAISE_M": RAISE,
}
_ADVANCED = ("MAX_FLOW_M3H", "MAX_HEAD_M", "CRATER_HALF_WIDTH_M", "RAISE_M")


def parameters_for(values: Mapping[str, Any]) -> Parameters:
    """The design pipe, from the inputs of a case."""
    medium = {"MEDIUM": list(_MEDIA).index(values[MEDIUM_KIND])} if MEDIUM_KIND in values else {}
    return {**medium, **{name: values[path] for name, path in _NUMBERS.items() if path in values}}


class DikeZones(DikeCrossAlgorithm):
    NAME = "dikezones"
    TITLE = Text("Draw zones along dikes")
    HELP = (
        Text(
            "Draws the toe lines, the body, the stability zone (toe + 4H) and the safety zone along whole dikes. "
            "The safety zone adds the crater of a design pipe that runs parallel to the dike."
        ),
        Text(
            "The toes come from toe lines, the terrain, or the fields width_m and height_m. A height or width that "
            "you type here goes before all of those, along every dike."
        ),
        Text(
            "Short gaps are bridged and marked. A longer stretch without a toe or a height is drawn as not assessed, "
            "with the reason. Without a diameter and a pressure, or the crater of a gas pipe, the safety zone is a "
            "lower bound."
        ),
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(QgsProcessingParameterFeatureSource("DIKES", tr("Dike lines"), ground_layers.DIKE_TYPES))
        for parameter in ground_layers.shape_parameters():
            self.addParameter(parameter)
        media = [str(label) for label in _MEDIA.values()]
        self.addParameter(QgsProcessingParameterEnum("MEDIUM", tr("Medium of the design pipe"), media, defaultValue=0))
        for name, path in _NUMBERS.items():
            declared = _INPUTS[path]
            title = f"{declared.label} ({declared.unit})"
            number = QgsProcessingParameterNumber(name, title, _NUMBER, None, True, declared.low)
            (self.add_advanced if name in _ADVANCED else self.addParameter)(number)
        title = tr("Spacing of the profiles (m)")
        self.add_advanced(QgsProcessingParameterNumber("SPACING_M", title, _NUMBER, SPACING_M, False, 1, 50))
        for parameter in pipe_mapping.dike_mapping_parameters():
            self.add_advanced(parameter)
        self.addParameter(QgsProcessingParameterFeatureSink("ZONES", tr("Dike zones"), _TYPES.TypeVectorPolygon))
        self.addParameter(QgsProcessingParameterFeatureSink("TOES", tr("Toe lines"), _TYPES.TypeVectorLine))

    def prepareAlgorithm(self, parameters: Parameters, context: QgsProcessingContext, feedback: Any) -> bool:
        with readable_errors():
            self._dikes = ground_layers.required_source(self, parameters, "DIKES", context)
            self._ground = ground_layers.chosen_ground(self, parameters, context)
            feedback = feedback or QgsProcessingFeedback()
            self._mapping = pipe_mapping.chosen_dike_mapping(self, parameters, context, self._dikes, feedback)
        return True

    def _typed(self, parameters: Parameters, context: QgsProcessingContext) -> dict[str, Any]:
        typed = {MEDIUM_KIND: list(_MEDIA)[self.parameterAsEnum(parameters, "MEDIUM", context)]}
        for name, path in _NUMBERS.items():
            if self.parameterAsString(parameters, name, context):
                typed[path] = _INPUTS[path].clean(self.parameterAsDouble(parameters, name, context), name)
        if GAS_CRATER in typed and typed[MEDIUM_KIND] != "gas":
            message = Text("Only a gas pipe takes a typed crater. Empty it, or change the medium.")
            raise InputError(message, "CRATER_HALF_WIDTH_M")
        return typed

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        import numpy as np

        from ...calc.crossing.alongside.craters import design_crater
        from ...calc.crossing.alongside.measure import measured_dikes
        from ...calc.crossing.alongside.remarks import raise_remarks
        from ...calc.crossing.search.attributes import Dikes
        from ...calc.crossing.search.scene import dike_inputs
        from ...calc.dike.alongside.survey import Survey
        from ...calc.model.progress import Progress
        from ..layers.terrain_check import check_terrain
        from ..results.alongside_layers import TOES, ZONES
        from ..results.dike_zones import ZoneTables

        typed = self._typed(parameters, context)
        of_dike = {path: value for path, value in typed.items() if path.startswith("dike.")}
        try:
            crater = design_crater({path: value for path, value in typed.items() if path not in of_dike})
        except InputError as error:
            names = {path: name for name, path in _NUMBERS.items()}
            raise InputError(error.message, names.get(error.field, error.field)) from None
        if crater.reason is not None:
            feedback.pushWarning(tr("The zone is a lower bound: it holds no crater. {reason}", reason=crater.reason))

        progress, ground, crs = Progress.of_feedback(feedback), self._ground, self._dikes.working_crs()
        layers = (self._dikes, ground.terrain, *ground.toe_lines)
        remarks = [layer.remark for layer in layers if layer is not None and layer.remark is not None]
        lines, shapes = ground.read_dikes(self._dikes, crs, progress.stage(0, 0.03))
        remarks += check_terrain(ground.terrain, lines, crs)
        for remark in remarks:
            progress.warn(remark)
        tables = ZoneTables(crater, (*raise_remarks(typed), *remarks))
        if len(lines.xy):
            dikes = Dikes(lambda: lines, self._dikes, self._mapping)
            spacing_m = self.parameterAsDouble(parameters, "SPACING_M", context)
            survey = Survey(lines, shapes, partial(dike_inputs, dikes, {}), spacing_m, of_dike)
            everywhere = np.arange(len(survey.stations.along_m))
            for dike, stage in measured_dikes(survey, dikes, everywhere, of_dike, progress.stage(0.03, 0.93)):
                tables.add(dike, stage)
        toes = tables.toes(progress.stage(0.93, 0.98))
        progress.reach(0.98)

        results: Parameters = {}
        for layer, rows in ((ZONES, tables.zones), (TOES, toes)):
            features = (row.feature() for row in rows)
            results |= self.write_output(
                parameters, layer.name.upper(), context, layer.fields, layer.geometry_type, crs, features, layer.style
            )
        _report(tables.lengths_m, feedback)
        return results


def _report(lengths_m: Any, feedback: QgsProcessingFeedback) -> None:
    if not lengths_m:
        feedback.pushWarning(tr("There is no dike line to draw zones along. Check the layer and its selection."))
        return
    summary = tr(
        "Both sides counted, the zone is known along {known:.0f} m, bridged along {bridged:.0f} m, "
        "and not assessed along {unknown:.0f} m.",
        known=lengths_m["known"],
        bridged=lengths_m["bridged"],
        unknown=lengths_m["not_assessed"],
    )
    (feedback.pushWarning if lengths_m["not_assessed"] else feedback.pushInfo)(summary)
