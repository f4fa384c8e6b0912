"""`dikecross:dikezones`."""

from __future__ import annotations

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

from ...calc.alongside import SPACING_M
from ...calc.errors import InputError
from ...calc.inputs.dike import DIKE
from ...calc.inputs.pipe import MEDIUM, PIPE
from ...calc.text import Text, tr
from . import ground_layers, pipe_mapping
from .base import DikeCrossAlgorithm, Parameters, readable_errors

_TYPES = QgsProcessing.SourceType
_NUMBER = QgsProcessingParameterNumber.Type.Double
_INPUTS = {declared.path: declared for group in (PIPE, MEDIUM, DIKE) for declared in group.inputs}
_MEDIA = _INPUTS["medium.kind"].choices
_GAS_CRATER = "medium.crater_half_width_m"
# The names are a promise to scripts.
_NUMBERS = {
    "OUTER_DIAMETER_MM": "pipe.outer_diameter_mm",
    "WALL_MM": "pipe.wall_mm",
    "DESIGN_PRESSURE_BAR": "medium.design_pressure_bar",
    "HEIGHT_M": "dike.height_m",
    "WIDTH_M": "dike.width_m",
    "MAX_FLOW_M3H": "medium.max_flow_m3h",
    "MAX_HEAD_M": "medium.max_head_m",
    "CRATER_HALF_WIDTH_M": _GAS_CRATER,
    "RAISE_M": "dike.raise_m",
}
_ADVANCED = ("MAX_FLOW_M3H", "MAX_HEAD_M", "CRATER_HALF_WIDTH_M", "RAISE_M")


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
        self.addParameter(QgsProcessingParameterFeatureSource("DIKES", tr("Dike lines"), [_TYPES.TypeVectorLine]))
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
        typed = {"medium.kind": list(_MEDIA)[self.parameterAsEnum(parameters, "MEDIUM", context)]}
        for name, path in _NUMBERS.items():
            if self.parameterAsString(parameters, name, context):
                typed[path] = _INPUTS[path].clean(self.parameterAsDouble(parameters, name, context), name)
        if _GAS_CRATER in typed and typed["medium.kind"] != "gas":
            message = Text("Only a gas pipe takes a typed crater. Empty it, or change the medium.")
            raise InputError(message, "CRATER_HALF_WIDTH_M")
        return typed

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        from ...calc.alongside.readings import design_crater
        from ..alongside.layers import TOES, ZONES
        from ..alongside.measure import Measurer
        from ..alongside.remarks import raise_remarks
        from ..alongside.zones import ZoneTables
        from ..survey.attributes import read_dikes
        from ..survey.lines import read_lines
        from ..survey.progress import Progress
        from ..survey.shapes import ShapeFinder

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
        for remark in remarks:
            progress.warn(remark)
        lines = read_lines(self._dikes, crs, progress.stage(0, 0.02))
        has_ground = ground.terrain is not None or ground.toe_lines
        measurer = Measurer(
            lines,
            read_dikes(self._dikes, self._mapping, set(lines.feature_ids.tolist())),
            ShapeFinder(ground, crs, progress.stage(0.02, 0.03)) if has_ground else None,
            self.parameterAsDouble(parameters, "SPACING_M", context),
            typed=of_dike,
        )
        tables = ZoneTables(crater, (*raise_remarks(typed), *remarks))
        for dike, stage in measurer.dikes(progress.stage(0.03, 0.93)):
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
