"""The look of pipes, dike lines and terrain where DikeCross draws them itself."""

from __future__ import annotations

from qgis.core import Qgis, QgsHillshadeRenderer, QgsLineSymbol, QgsRasterLayer, QgsSingleSymbolRenderer, QgsVectorLayer

from ...ui.palette import DIKE_COLOUR, PIPE_COLOUR


def style_pipes(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": PIPE_COLOUR, "width": "0.6"})))


def style_dikes(layer: QgsVectorLayer) -> None:
    line = {"color": DIKE_COLOUR, "width": "0.45", "line_style": "dash dot"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(line)))


def style_terrain(layer: QgsRasterLayer) -> None:
    """A light hillshade, for the results to stand out on."""
    hillshade = QgsHillshadeRenderer(layer.dataProvider(), 1, 335, 45)
    layer.setRenderer(hillshade)
    layer.brightnessFilter().setBrightness(35)
    provider = layer.dataProvider()
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Bilinear)
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
