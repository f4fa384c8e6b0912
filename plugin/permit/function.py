"""The expression function `dikecross_sheet`, through which a layout follows the study."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsExpression, QgsExpressionFunction, QgsFeature, QgsFeatureRequest, QgsProject

from ...calc.model.errors import DikeCrossError
from ...calc.model.text import current_language, speaking, tr
from ..locale import language
from ..project_data import VARIABLE_PREFIX, ProjectData

NAME = "dikecross_sheet"
# A layout's variables: which crossing it shows while its atlas is off, and its language.
LAYER, CROSSING, LANGUAGE = (VARIABLE_PREFIX + name for name in ("sheet_layer", "sheet_crossing", "sheet_language"))
_TEXTS = ("name", "verdict", "summary", "facts", "measures", "left", "right", "imprint")
_VIEW = ("x", "y", "rotation", "scale")


class _SheetFunction(QgsExpressionFunction):
    def __init__(self) -> None:
        optional = [QgsExpressionFunction.Parameter(name, True, 100.0) for name in ("width_mm", "height_mm")]
        help_text = tr("A part of the drawing of the atlas's crossing: {parts}.", parts=(*_TEXTS, "section", *_VIEW))
        super().__init__(NAME, [QgsExpressionFunction.Parameter("part"), *optional], "DikeCross", help_text)

    def func(self, values: list[Any], context: Any, parent: QgsExpression, _node: Any) -> Any:
        code = context.variable(LANGUAGE) if context else None
        with speaking(language(code) if code else current_language()):
            try:
                return _part(_record(context) if context else None, *values)
            except DikeCrossError as error:
                parent.setEvalErrorString(str(error))
                return None


def _part(record: str | None, part: str, width_mm: float, height_mm: float) -> Any:
    from .sheet import sheet_of

    if part == "logo":
        return ProjectData.of(QgsProject.instance()).logo
    if not record:
        return tr("The crossing is no longer in the study.") if part == "verdict" else None
    sheet = sheet_of(record)
    if part == "section":
        return sheet.section_picture(float(width_mm), float(height_mm))
    if part in _VIEW:
        return sheet.view(float(width_mm), float(height_mm))[_VIEW.index(part)]
    return sheet.text(part) if part in _TEXTS else None


def _record(context: Any) -> str | None:
    """From the study as it is now: the atlas holds a copy of its feature, and none while it is off."""
    feature, crossing_id = context.variable("atlas_feature"), context.variable(CROSSING)
    record = None
    if isinstance(feature, QgsFeature) and feature.isValid() and feature.fields().indexOf("record") >= 0:
        crossing_id, record = feature["crossing_id"], feature["record"]
    layer = QgsProject.instance().mapLayer(context.variable(LAYER) or "")
    if layer is None:
        return record
    request = QgsFeatureRequest(QgsExpression(QgsExpression.createFieldEqualityExpression("crossing_id", crossing_id)))
    return next((each["record"] for each in layer.getFeatures(request)), None)


_registered: list[_SheetFunction] = []  # QGIS does not keep the Python side alive


def register() -> None:
    if not _registered:
        _registered.append(_SheetFunction())
        QgsExpression.registerFunction(_registered[0])


def unregister() -> None:
    if _registered:
        QgsExpression.unregisterFunction(NAME)
        _registered.clear()
