"""Fetched files as layers. It needs the main thread."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer, QgsVectorLayer

from ..fields import set_aliases
from ..readers.soil_points import FIELDS
from ..styles.imports import style_soil_points
from ..styles.inputs import style_dikes, style_pipes, style_terrain
from .addresses import DIKES, SEWERS, SOUNDINGS, TERRAIN, Service
from .citation import citation_of

BOTTOM_UP = (TERRAIN, DIKES, SEWERS, SOUNDINGS)
_STYLES = {
    TERRAIN.key: style_terrain,
    DIKES.key: style_dikes,
    SEWERS.key: style_pipes,
    SOUNDINGS.key: style_soil_points,
}


def layer_of(service: Service, path: Path) -> Any:
    layer = (QgsRasterLayer if service.key == TERRAIN.key else QgsVectorLayer)(str(path), str(service.title))
    dress(service, layer)
    return layer


def dress(service: Service, layer: Any) -> None:
    """Its style, and its credit where QGIS's own layouts look for it."""
    if service.key == SOUNDINGS.key:
        set_aliases(layer, FIELDS)
    _STYLES[service.key](layer)
    metadata = layer.metadata()
    metadata.setAbstract(str(citation_of(layer) or ""))
    metadata.setRights([f"{service.source}, {service.licence}"])
    metadata.setLicenses([service.licence])
    layer.setMetadata(metadata)
