"""`dikecross:networkstress`."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureSink,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
)

from ...calc.model.text import Text, tr
from ..existing.fields import FIELDS, behind_own_fields
from ..existing.style import style_by_probability, style_by_utilisation
from .base import DikeCrossAlgorithm, Parameters, readable_errors
from .existing_parameters import advanced_parameters, chosen_setup, main_parameters

_REASONS_IN_LOG = 10
# A merged layer may hold the same fid twice, which a GeoPackage would refuse.
_NEW_KEYS = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey


class NetworkStress(DikeCrossAlgorithm):
    NAME = "networkstress"
    TITLE = Text("Stress in existing pipes")
    HELP = (
        Text(
            "Gives each pipe its utilisation (stress over strength) from pressure, soil, traffic and differential "
            "settlement, after KWR's COMSIMA model. With draws it adds the probability of failure; 10,000 draws "
            "resolve 0.1%. Use it to rank what to replace first: it is no NEN design check."
        ),
        Text(
            "The pipes need a material, a diameter, a medium and a pressure; without them a pipe is not assessed, "
            "and its reason says why. The fields wall_loss_mm and joint_spacing_m are used where they exist."
        ),
        Text(
            "A pipe takes the worst soil that it runs through, or else the nearest; the greatest difference in "
            "settlement between neighbouring cells; the deepest groundwater; and the nearest road within 5 m, by its "
            "TOP10NL class. Use road surfaces, not centre lines."
        ),
        Text(
            "Every layer but the pipes is optional. What stands in for a missing one is listed with each pipe, and "
            "can be changed under the advanced parameters."
        ),
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in main_parameters():
            self.addParameter(parameter)
        colours = [tr("Probability of failure if there are draws, else utilisation"), tr("Utilisation")]
        self.addParameter(QgsProcessingParameterEnum("COLOUR_BY", tr("Colour by"), colours, defaultValue=0))
        for parameter in advanced_parameters():
            self.add_advanced(parameter)
        lines = QgsProcessing.SourceType.TypeVectorLine
        self.addParameter(QgsProcessingParameterFeatureSink("OUTPUT", tr("Stress in existing pipes"), lines))

    def prepareAlgorithm(self, parameters: Parameters, context: QgsProcessingContext, feedback: Any) -> bool:
        with readable_errors():
            self._setup = chosen_setup(self, parameters, context, feedback or QgsProcessingFeedback())
        self._geometry_type = self.parameterAsSource(parameters, "PIPES", context).wkbType()
        return True

    def parameterAsSink(
        self, parameters: Parameters, name: str, context: QgsProcessingContext, fields: QgsFields, *rest: Any
    ) -> Any:
        """The output keeps the fields of the pipes."""
        fields = behind_own_fields(self._setup.pipes.fields, fields)
        return super().parameterAsSink(parameters, name, context, fields, *rest, _NEW_KEYS)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        from ...calc.model.progress import Cancelled, Progress
        from ..existing.run import Run

        setup = self._setup
        run = Run(setup, Progress.of_feedback(feedback))
        by_probability = setup.draws and self.parameterAsEnum(parameters, "COLOUR_BY", context) == 0
        style = style_by_probability if by_probability else style_by_utilisation
        try:
            results = self.write_output(
                parameters, "OUTPUT", context, FIELDS, self._geometry_type, setup.pipes.crs, run.features(), style
            )
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled. The output is not complete; do not use it.")) from None

        left_out = sum(run.reasons.values())
        feedback.pushInfo(
            tr(
                "Pipes with a utilisation: {done} of {count}; above 1: {over}. This is no NEN design check.",
                done=run.count - left_out,
                count=run.count,
                over=run.overstressed,
            )
        )
        for warning, count in run.warnings.most_common():
            feedback.pushWarning(tr("Pipes with a warning ({count}): {warning}", count=count, warning=warning))
        for reason, count in run.reasons.most_common(_REASONS_IN_LOG):
            feedback.pushWarning(tr("Not assessed ({count}): {reason}", count=count, reason=reason))
        if len(run.reasons) > _REASONS_IN_LOG:
            feedback.pushWarning(tr("There are more reasons: see the field reason."))
        return results
