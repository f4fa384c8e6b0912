"""Which of the project's layers could be the pipes, the dikes and so on, and which most likely are."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...calc.reading.attributes.mapping import guess_dike_mapping, guess_mapping

_TOES = re.compile(r"teen|tenen|(?<![a-z])toes?(?![a-z])")
_DIKES = re.compile(r"dike|dyke|dijk|kering|levee|traject|kade(?![a-z])|kaden|kades|kruin|crest")
_DIKE_BODY = re.compile(r"kernzone|waterstaatswerk|dijklichaam|^(dikes?|dijk(en)?|(water)?kering(en)?)$")
_AXIS = re.compile(r"(?<![a-z])(axis|as|aslijn|referentielijn)(?![a-z])")
_PIPES = re.compile(r"pipe|leiding|klic|riool|riolering|sewer|gwsw|buis|buizen")
_TERRAIN = re.compile(r"ahn|dtm|(?<![a-z])dem(?![a-z])|terrain|terrein|maaiveld|hoogte|elevation")
_OTHER_RASTER = re.compile(r"dsm|settle|zetting|daling|groundwater|grondwater|gxg|ghg|glg|shade|slope|helling")
_TELLING = frozenset(("material", "outer_diameter_mm", "wall_mm", "design_pressure_bar", "invert_start_m"))
_PICTURES = (Qgis.DataType.Byte, Qgis.DataType.ARGB32, Qgis.DataType.ARGB32_Premultiplied)
_RESULT_FIELDS = ("crossing_ids", "cross_ids", "level_source", "level_src")


def candidates(project: QgsProject) -> dict[str, list[Any]]:
    """By role, in the order of the layer tree."""
    in_tree = [node.layer() for node in project.layerTreeRoot().findLayers()]
    every = (*in_tree, *project.mapLayers().values())
    layers = {layer.id(): layer for layer in every if layer is not None and layer.isValid()}
    vectors = [layer for layer in layers.values() if isinstance(layer, QgsVectorLayer)]
    lines = [layer for layer in vectors if is_input_line_layer(layer)]
    rasters = [layer for layer in layers.values() if isinstance(layer, QgsRasterLayer)]
    return {
        "pipes": lines,
        "dikes": [*lines, *(layer for layer in vectors if _is_area(layer) and not _is_our_own(layer))],
        "terrain": [layer for layer in rasters if layer.dataProvider().dataType(1) not in _PICTURES],
        "toes": lines,
        "more_toes": lines,
        "soundings": [layer for layer in vectors if {"layers", "ground_level_m"} <= set(layer.fields().names())],
    }


def is_input_line_layer(layer: Any) -> bool:
    is_line = isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
    return is_line and all(layer.fields().indexOf(name) < 0 for name in _RESULT_FIELDS)


def _is_area(layer: Any) -> bool:
    return bool(layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry)


def _is_our_own(layer: Any) -> bool:
    """A result. Toes that were found can be chosen as toe lines, but are never guessed."""
    return any(layer.fields().indexOf(name) >= 0 for name in (*_RESULT_FIELDS, "needs_look", "lower_bound"))


def guess(found: Mapping[str, list[Any]], settled: Mapping[str, str]) -> dict[str, str]:
    """The id of a layer for each role, or an empty one. The `settled` roles stay, and no layer gets two."""
    chosen, lines = dict(settled), {layer.id(): layer for layer in found["dikes"]}
    scores = {
        "toes": _toe_score,
        "more_toes": _toe_score,
        "pipes": pipe_score,
        "dikes": _dike_score,
        "terrain": lambda raster: _terrain_score(raster, lines.get(chosen["dikes"]), lines.get(chosen["pipes"])),
        "soundings": lambda _: 1,
    }
    for role, score in scores.items():
        if role not in chosen:
            best = max((layer for layer in found[role] if layer.id() not in chosen.values()), key=score, default=None)
            chosen[role] = best.id() if best is not None and score(best) > 0 else ""
    return chosen


def _own_name(layer: Any) -> str:
    """QGIS calls a table in a GeoPackage `file — table`, and the file's name may be about its other tables."""
    return str(layer.name()).rpartition(" — ")[2].lower()


@lru_cache(maxsize=256)
def _telling_fields(names: tuple[str, ...]) -> int:
    return len(_TELLING.intersection(guess_mapping(dict.fromkeys(names, ()))))


def pipe_score(layer: Any) -> int:
    fields = _telling_fields(tuple(layer.fields().names()))
    if _PIPES.search(layer.name().lower()):
        return fields + 2
    return fields if fields > 1 else 0


def _toe_score(layer: Any) -> int:
    return int(bool(_TOES.search(_own_name(layer))) and not _is_our_own(layer))


def _dike_score(layer: Any) -> int:
    """Any line that may be a dike goes before an area."""
    if _is_our_own(layer):
        return 0
    if _is_area(layer):
        return int(bool(_DIKE_BODY.search(_own_name(layer))))
    # A watercourse has a bed level too.
    fields = guess_dike_mapping(layer.fields().names()).keys() - {"id", "bed_level_m"}
    return 2 * (2 * bool(_DIKES.search(layer.name().lower())) + bool(_AXIS.search(_own_name(layer))) + len(fields))


def _terrain_score(raster: Any, dikes: Any, pipes: Any) -> int:
    """One that covers the dike goes first, and of a long dike the tile with the pipes."""
    name = raster.name().lower()
    if _OTHER_RASTER.search(name) or raster.bandCount() != 1:
        return 0
    by_name = 1 + bool(_DIKES.search(name)) + 2 * bool(_TERRAIN.search(name))
    return by_name + 8 * _covers(raster, dikes) + 4 * _covers(raster, pipes)


def _covers(raster: Any, lines: Any) -> bool:
    """Whether any of the lines lies on the raster, or that cannot be told."""
    if lines is None or lines.featureCount() == 0:
        return True
    try:
        transform = QgsCoordinateTransform(raster.crs(), lines.crs(), lines.transformContext())
        request = QgsFeatureRequest(transform.transformBoundingBox(raster.extent()))
    except QgsCsException:
        return True
    request.setFlags(QgsFeatureRequest.Flag.ExactIntersect).setNoAttributes().setLimit(1)
    return any(True for _ in lines.getFeatures(request))
