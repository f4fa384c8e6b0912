"""dikecross:importklic"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsWkbTypes,
)

from ...calc.model.text import Text, sentences, tr
from ...calc.reading.attributes import PIPE_FIELDS
from ..fields import Field, qgs_fields
from ..readers.files import RD_NEW
from ..styles.imports import style_klic_pipes
from .base import DikeCrossAlgorithm, Parameters

if TYPE_CHECKING:
    from ..readers.klic import Delivery


def _pipe_field(name: str, kind: type = float) -> Field:
    label, unit = PIPE_FIELDS[name].label, PIPE_FIELDS[name].unit
    return Field(name, kind, Text("{label} [{unit}]", label=label, unit=unit) if unit else label)


# A delivery has no wall, pump or joints. Their fields are there to be filled in.
FIELDS = (
    *(_pipe_field(name, str) for name in ("id", "medium", "material")),
    *map(_pipe_field, ("outer_diameter_mm", "wall_mm", "design_pressure_bar", "max_flow_m3h", "max_head_m")),
    *map(_pipe_field, ("cover_m", "standard_cover_m", "top_level_m")),
    _pipe_field("restrained", bool),
    Field("theme", str, Text("KLIC theme")),
    Field("status", str, Text("Status")),
    Field("operator", str, Text("Operator")),
    Field("label", str, Text("Label in the delivery")),
    Field("klic_material", str, Text("Material in the delivery")),
    Field("notes", str, Text("Notes")),
    *(_pipe_field(name, str) for name in ("lay_out", "use", "installation")),
    _pipe_field("disused", bool),
    Field("product", str, Text("Product in the delivery")),
)
_LISTED_FAULTS = 20


class ImportKlic(DikeCrossAlgorithm):
    NAME = "importklic"
    TITLE = Text("Import a KLIC delivery")
    HELP = (
        Text(
            "Makes one layer, ready to check, of the water, sewer, gas, oil, heat and other pipes in a KLIC delivery "
            "(IMKL 1.2, 2.0 or 3.0). Choose the zip from Kadaster, or the XML file in it."
        ),
        Text(
            "What the delivery does not give stays empty. It has no wall thickness, and mostly no pressure for water "
            "pipes and pressure sewers: ask the operator, and fill them in."
        ),
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.addParameter(
            QgsProcessingParameterFile(
                "INPUT", tr("KLIC delivery"), fileFilter=tr("KLIC deliveries (*.zip *.xml *.gml);;All files (*)")
            )
        )
        self.addParameter(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("KLIC pipes"), QgsProcessing.SourceType.TypeVectorLine)
        )

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        from ..readers.klic import read_klic

        def progress(fraction: float) -> None:
            if feedback.isCanceled():
                raise QgsProcessingException(tr("The import was cancelled."))
            feedback.setProgress(90 * fraction)

        delivery = read_klic(Path(self.parameterAsFile(parameters, "INPUT", context)), progress)
        _report(delivery, feedback)
        crs = QgsCoordinateReferenceSystem.fromEpsgId(RD_NEW)
        lines = QgsWkbTypes.Type.MultiLineString
        return self.write_output(
            parameters, "OUTPUT", context, FIELDS, lines, crs, _features(delivery), style_klic_pipes
        )


def _features(delivery: Delivery) -> Iterator[QgsFeature]:
    fields = qgs_fields(FIELDS)
    for pipe in delivery.pipes:
        values = {**pipe.values, "notes": sentences(pipe.faults + pipe.notes) or None}
        feature = QgsFeature(fields)
        feature.setAttributes([values.get(field.name) for field in FIELDS])
        if pipe.parts:
            parts = [[QgsPointXY(x, y) for x, y in part] for part in pipe.parts]
            feature.setGeometry(QgsGeometry.fromMultiPolylineXY(parts))
        yield feature


def _report(delivery: Delivery, feedback: QgsProcessingFeedback) -> None:
    known = [pipe.values for pipe in delivery.pipes]
    feedback.pushInfo(
        tr(
            "Pipes: {count}. Without a diameter: {diameter}. Without a material: {material}. "
            "Without the pressure that they need: {pressure}.",
            count=len(known),
            diameter=sum("outer_diameter_mm" not in values for values in known),
            material=sum("material" not in values for values in known),
            pressure=sum("design_pressure_bar" not in values and values.get("medium") != "none" for values in known),
        )
    )
    if delivery.left_out:
        kinds = tuple(f"{name} {count}" for name, count in delivery.left_out.most_common())
        feedback.pushInfo(tr("Left out, as they are cables, ducts or sleeves: {kinds}.", kinds=kinds))
    for warning in delivery.warnings:
        feedback.pushWarning(str(warning))
    faulty = [pipe for pipe in delivery.pipes if pipe.faults]
    for pipe in faulty[:_LISTED_FAULTS]:
        feedback.pushWarning(tr("Pipe {id}: {faults}", id=pipe.values.get("id", "?"), faults=sentences(pipe.faults)))
    if len(faulty) > _LISTED_FAULTS:
        feedback.pushWarning(tr("{count} pipes have a fault. The field 'notes' describes each.", count=len(faulty)))
