"""The drawing: a print layout from a template, with a sheet for each crossing. All of it needs the main thread."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsFeedback,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutObject,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...calc.model.errors import DikeCrossError, InputError
from ...calc.model.progress import Progress
from ...calc.model.text import Text, current_language
from ..project_data import TITLES, ProjectData
from ..report import hillshade_of
from ..report.pdf_file import is_whole_pdf
from . import function

TEMPLATE = Path(__file__).with_name("drawing_a3.qpt")
_CAPTIONS = (*TITLES.values(), Text("Plan"), Text("Section along the pipe"), Text("Legend"), Text("Date"))
_CAPTIONS += (Text("Scale of the plan"), Text("Sheet"), Text("Crossing"))
_PROPERTY = QgsLayoutObject.DataDefinedProperty


def make_layout(
    project: QgsProject,
    crossings: QgsVectorLayer,
    layers: Sequence[QgsMapLayer],
    data: ProjectData,
    ids: Sequence[str] | None = None,
    terrain: QgsRasterLayer | None = None,
) -> QgsPrintLayout:
    """An atlas of `crossings`, or of those with these ids. `layers` are on the plan, the top one first.

    A template's items `plan`, `section` and `legend` are set up if it has them. The terrain is shown as a hillshade.
    """
    function.register()
    data.logo_image()  # refuses one that would be left out without a word
    layout = _from_template(project, Path(data.template or TEMPLATE))
    first_id = ids[0] if ids else next(crossings.getFeatures())["crossing_id"]
    variables = {function.LAYER: crossings.id(), function.CROSSING: first_id}
    for name, value in {**variables, function.LANGUAGE: current_language().code}.items():
        QgsExpressionContextUtils.setLayoutVariable(layout, name, value)
    _set_up_atlas(layout.atlas(), crossings, ids)
    captions = {caption.template: str(caption) for caption in _CAPTIONS}
    for item in layout.items():
        if isinstance(item, QgsLayoutItemLabel):
            item.setText(captions.get(item.text(), item.text()))
    plan, section, legend = map(layout.itemById, ("plan", "section", "legend"))
    if isinstance(plan, QgsLayoutItemMap):
        _set_up_plan(plan, crossings, layers, terrain)
    if isinstance(section, QgsLayoutItemPicture):
        _follow(section, {_PROPERTY.PictureSource: _asking("section", section)})
    if isinstance(legend, QgsLayoutItemLegend):
        _set_up_legend(legend, [layer for layer in layers if isinstance(layer, QgsVectorLayer)])
    layout.refresh()
    return layout


def _from_template(project: QgsProject, path: Path) -> QgsPrintLayout:
    layout, document, context = QgsPrintLayout(project), QDomDocument(), QgsReadWriteContext()
    context.setPathResolver(project.pathResolver())
    try:
        document.setContent(path.read_bytes())
    except OSError:
        document.clear()
    if document.documentElement().tagName() != "Layout" or not layout.loadFromTemplate(document, context)[1]:
        raise InputError(Text("The layout template cannot be read. Choose a .qpt file, or none."), file=str(path))
    return layout


def _set_up_atlas(atlas: Any, crossings: QgsVectorLayer, ids: Sequence[str] | None) -> None:
    atlas.setCoverageLayer(crossings)
    atlas.setEnabled(True)
    atlas.setHideCoverage(False)
    atlas.setPageNameExpression('"name"')
    atlas.setSortFeatures(True)
    atlas.setSortExpression("""concat("dike_id", ' ', lpad(to_int(coalesce("chainage_m", 0)), 9, '0'))""")
    atlas.setFilterFeatures(ids is not None)
    atlas.setFilterExpression(f'"crossing_id" IN ({", ".join(map(QgsExpression.quotedString, ids))})' if ids else "")


def _asking(part: str, frame: Any) -> str:
    size = frame.layout().renderContext().measurementConverter()
    size = size.convert(frame.sizeWithUnits(), QgsUnitTypes.LayoutUnit.LayoutMillimeters)
    return f"{function.NAME}('{part}', {size.width():.1f}, {size.height():.1f})"


def _follow(item: Any, expressions: Mapping[Any, str]) -> None:
    for key, expression in expressions.items():
        item.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))


def _set_up_plan(
    plan: QgsLayoutItemMap, crossings: QgsVectorLayer, layers: Sequence[QgsMapLayer], terrain: QgsRasterLayer | None
) -> None:
    plan.setCrs(crossings.crs())
    plan.setLayers(list(layers))
    plan.setKeepLayerSet(True)
    plan.setExtent(QgsRectangle(0, 0, plan.rect().width(), plan.rect().height()))  # a template's may be void
    if terrain is not None:
        style, hillshade = QgsMapLayerStyle(), hillshade_of(terrain)
        style.readFromLayer(hillshade)
        plan.setKeepLayerStyles(True)
        plan.setLayerStyleOverrides({terrain.id(): style.xmlData()})
    x, y = _asking("x", plan), _asking("y", plan)
    # The extent only gives the centre: the scale is set after it.
    corners = {_PROPERTY.MapXMin: f"{x} - 50", _PROPERTY.MapXMax: f"{x} + 50"}
    corners |= {_PROPERTY.MapYMin: f"{y} - 50", _PROPERTY.MapYMax: f"{y} + 50"}
    _follow(
        plan, {**corners, _PROPERTY.MapScale: _asking("scale", plan), _PROPERTY.MapRotation: _asking("rotation", plan)}
    )


def _set_up_legend(legend: QgsLayoutItemLegend, layers: Sequence[QgsVectorLayer]) -> None:
    """A layer of classes has its name beside each class, as the legend shows only the few that are on the plan."""
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        node = root.addLayer(layer)
        classes = [] if layer.renderer() is None else layer.renderer().legendSymbolItems()
        if len(classes) > 1:
            QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
            for number, each in enumerate(classes):
                node.setCustomProperty(f"legend/label-{number}", f"{layer.name()}: {each.label()}")
            legend.model().refreshLayerLegend(node)
    legend.setLegendFilterByMapEnabled(True)


def write_drawing(path: Path, layout: QgsPrintLayout, progress: Progress) -> None:
    """Every sheet of the atlas in one PDF."""

    feedback, settings = QgsFeedback(), QgsLayoutExporter.PdfExportSettings()

    def follow(percent: float) -> None:
        progress.set_percent(progress.start + (progress.end - progress.start) * percent / 100)
        if progress.is_cancelled():
            feedback.cancel()

    feedback.progressChanged.connect(follow)
    result, reason = QgsLayoutExporter.exportToPdf(layout.atlas(), str(path), settings, feedback)
    progress.reach(1)
    if result != QgsLayoutExporter.ExportResult.Success or not is_whole_pdf(path):
        text = Text("{file} cannot be written ({reason}). Free some space or save elsewhere.")
        raise DikeCrossError(text.with_values(file=path.name, reason=reason or Text("the disk did not take all of it")))
