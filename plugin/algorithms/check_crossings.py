"""`dikecross:checkcrossings`."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from itertools import chain
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from ...calc.model.errors import InputError
from ...calc.model.outlook import Outlook
from ...calc.model.text import Text, current_language, tr
from ...calc.model.verdict import Verdict
from ..locale import language
from . import ground_layers, pipe_mapping, report_parameters, run_defaults
from .base import DikeCrossAlgorithm, Parameters, readable_errors

if TYPE_CHECKING:
    from ...calc.crossing.crossing import Crossing
    from ..layers.setup import Setup
    from ..results.spool import Spool

_TYPES = QgsProcessing.SourceType
_Z_MEANINGS = {
    "axis": Text("The level of its axis"),
    "top": Text("The level of its top"),
    "invert": Text("Its invert level"),
    None: Text("No levels"),
}
_LANGUAGES = {"": Text("Same as QGIS"), "nl": Text("Dutch"), "en": Text("English")}


class CheckCrossings(DikeCrossAlgorithm):
    NAME = "checkcrossings"
    TITLE = Text("Check crossings")
    HELP = (
        Text(
            "Finds every place where a pipe crosses a dike line, and gives its safety zone, erosion crater, "
            "replacement wall and strength to NEN 3650/3651."
        ),
        Text(
            "The pipes need a diameter, a medium and a pressure, and for their strength a material and a wall or SDR. "
            "Usual Dutch and English field names are recognised; the log shows which. Their depth comes from Z values, "
            "invert levels or a cover field."
        ),
        Text(
            "The dike's toes come from toe lines, the terrain, or the fields width_m and height_m. Without them the "
            "crater and the wall are given, and the zone is not assessed."
        ),
        Text(
            "A pressure, wall, grade or lay-out that is not known is worked out over its range. That gives each "
            "crossing an outlook and an envelope. A file of rules fills in your answers."
        ),
        Text("Pipes that lie in a dike's zone without crossing it are only sought if you ask for the parallel pipes."),
        Text(
            "Whatever else is missing is assumed, and listed with each crossing. The advanced parameters change the "
            "fields and the assumptions. The method follows published calculations, not the text of the norms."
        ),
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(QgsProcessingParameterFeatureSource("PIPES", tr("Pipes"), [_TYPES.TypeVectorLine]))
        self.addParameter(QgsProcessingParameterFeatureSource("DIKES", tr("Dike lines"), ground_layers.DIKE_TYPES))
        for parameter in (*ground_layers.shape_parameters(), ground_layers.soil_parameter()):
            self.addParameter(parameter)
        meanings = [str(meaning) for meaning in _Z_MEANINGS.values()]
        beside = tr("A cover field gives the cover beside the dike, and the pipe may run level under it")
        languages = [str(name) for name in _LANGUAGES.values()]
        for parameter in (
            ground_layers.soil_distance_parameter(),
            QgsProcessingParameterEnum("Z_MEANS", tr("A pipe's Z values are"), meanings, defaultValue=0),
            QgsProcessingParameterBoolean("COVER_BESIDE_DIKE", beside, False),
            QgsProcessingParameterEnum("REPORT_LANGUAGE", tr("Language of the report"), languages, defaultValue=0),
            QgsProcessingParameterNumber(
                "REPORT_AT_MOST", tr("Crossings that the report works out, worst first"), defaultValue=100, minValue=1
            ),
            *run_defaults.run_default_parameters(),
            *pipe_mapping.pipe_mapping_parameters(),
            *pipe_mapping.dike_mapping_parameters(),
        ):
            self.add_advanced(parameter)
        self.addParameter(QgsProcessingParameterFile("RULES", tr("Rules"), extension="json", optional=True))
        extended = tr("Use the extended calculation where the simplified one ends (slow)")
        self.add_advanced(QgsProcessingParameterBoolean("EXTENDED", extended, False))
        for parameter in report_parameters.report_parameters():
            self.add_advanced(parameter)
        for name, title, kind, optional in (
            ("CROSSINGS", tr("Crossings"), _TYPES.TypeVectorPoint, False),
            ("ZONES", tr("Safety zones"), _TYPES.TypeVectorPolygon, False),
            ("WALLS", tr("Replacement walls"), _TYPES.TypeVectorLine, False),
            ("CRATERS", tr("Erosion craters"), _TYPES.TypeVectorPolygon, True),
            ("PARALLEL", tr("Parallel pipes"), _TYPES.TypeVectorLine, True),
            ("ENVELOPES", tr("Envelopes"), _TYPES.TypeVectorPolygon, True),
        ):
            sink = QgsProcessingParameterFeatureSink(name, title, kind, optional=optional)
            sink.setCreateByDefault(name != "PARALLEL")
            self.addParameter(sink)
        formats = tr("PDF files (*.pdf);;HTML files (*.html)")
        self.addParameter(QgsProcessingParameterFileDestination("REPORT", tr("Report"), formats, None, True, False))

    def prepareAlgorithm(self, parameters: Parameters, context: QgsProcessingContext, feedback: Any) -> bool:
        with readable_errors():
            self._setup = self._chosen_setup(parameters, context, feedback or QgsProcessingFeedback())
            self._background = []
            if parameters.get("REPORT"):
                self._project_data = report_parameters.chosen_project_data(self, parameters, context)
            terrain = self.parameterAsRasterLayer(parameters, "TERRAIN", context)
            if terrain is not None and parameters.get("REPORT"):
                from ..report import hillshade_of

                self._background = [hillshade_of(terrain)]
        return True

    def _chosen_setup(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Setup:
        from ...calc.crossing.crossing import LevelOf
        from ..layers.setup import Setup

        pipes, dikes = (ground_layers.required_source(self, parameters, name, context) for name in ("PIPES", "DIKES"))
        if parameters["PIPES"] == parameters["DIKES"]:  # as the dialog starts
            raise InputError(
                Text("{layer} is chosen as both the pipes and the dike lines. Choose two layers.", layer=pipes.name)
            )
        z_means = list(_Z_MEANINGS)[self.parameterAsEnum(parameters, "Z_MEANS", context)]
        return Setup(
            pipes,
            dikes,
            pipe_mapping.chosen_pipe_mapping(self, parameters, context, pipes, feedback),
            pipe_mapping.chosen_dike_mapping(self, parameters, context, dikes, feedback),
            ground_layers.chosen_ground(self, parameters, context),
            None if z_means is None else LevelOf(z_means),
            self.parameterAsBoolean(parameters, "COVER_BESIDE_DIKE", context),
            run_defaults.chosen_defaults(self, parameters, context),
        )

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        from ..results.spool import spooling

        with spooling() as spool:
            return self._check(parameters, context, feedback, spool)

    def _check(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback, spool: Spool
    ) -> Parameters:
        from ...calc.crossing.extending import assess_run
        from ...calc.crossing.rule_file import load_rules
        from ...calc.crossing.rules import apply_rules
        from ...calc.crossing.search.search import CrossingSearch
        from ...calc.model.progress import Progress
        from ..results.layers import CROSSINGS, RESULT_LAYERS
        from ..results.tables import Tables

        report_path = self.parameterAsFileOutput(parameters, "REPORT", context) if parameters.get("REPORT") else ""
        rules = load_rules(self.parameterAsFile(parameters, "RULES", context)) if parameters.get("RULES") else ()
        extended = self.parameterAsBoolean(parameters, "EXTENDED", context)
        shares = 1.0, 0.5 * bool(parameters.get("PARALLEL")), 2.0 * bool(report_path)
        checking, alongside, reporting = Progress.of_feedback(feedback).stages(shares)
        setup = replace(self._setup, rules=rules)
        search, crs = CrossingSearch(setup.read(checking.stage(0, 0.15))), setup.dikes.working_crs()
        tables = Tables(with_craters=bool(parameters.get("CRATERS")), with_envelopes=bool(parameters.get("ENVELOPES")))
        verdicts: Counter[Verdict] = Counter()
        outlooks: Counter[Outlook] = Counter()
        reported: list[Crossing] = []
        for batch in search.batches(checking.stage(0.15, 1)):
            spool.take(tables.crossings)  # of the batch before; the other rows are small
            outcomes = assess_run([apply_rules(crossing, rules) for crossing in batch], extended, checking)
            tables.add(outcomes)
            verdicts.update(outcome.assessment.verdict for outcome in outcomes)
            outlooks.update(outcome.assessment.outlook for outcome in outcomes)
            reported += [outcome.crossing for outcome in outcomes if report_path]
            del batch, outcomes  # before the next batch is made
        pipe_mapping.log_unread_values(feedback, search.scene.pipes, search.scene.dikes)
        rows = {layer: getattr(tables, layer.name) for layer in reversed(RESULT_LAYERS)}
        rows[CROSSINGS] = chain(spool, tables.crossings)
        if parameters.get("PARALLEL"):
            from ..results.alongside_layers import PARALLEL
            from ..results.parallel import parallel_rows

            rows = {PARALLEL: parallel_rows(search, alongside, rules), **rows}
            feedback.pushInfo(f"{PARALLEL.title}: {len(rows[PARALLEL])}")
        reporting.reach(0)

        results: Parameters = {}
        for layer, its_rows in rows.items():
            features = (row.feature() for row in its_rows)
            name, kind = layer.name.upper(), layer.geometry_type
            results |= self.write_output(parameters, name, context, layer.fields, kind, crs, features, layer.style)
        if not verdicts:
            feedback.pushWarning(tr("No pipe crosses a dike line. Check the layers and their coordinate systems."))
        for verdict in Verdict:
            feedback.pushInfo(f"{verdict.label}: {verdicts[verdict]}")
        for outlook in Outlook:
            feedback.pushInfo(
                tr("Outlook '{outlook}': {count}", outlook=outlook.label.in_sentence(), count=outlooks[outlook])
            )
        if reported:
            from ..report import write_report

            code = list(_LANGUAGES)[self.parameterAsEnum(parameters, "REPORT_LANGUAGE", context)]
            at_most = self.parameterAsInt(parameters, "REPORT_AT_MOST", context)
            write_report(
                report_path,
                reported,
                language(code) if code else current_language(),
                self._background,
                reporting,
                at_most,
                self._project_data,
            )
            results["REPORT"] = report_path
        return results
