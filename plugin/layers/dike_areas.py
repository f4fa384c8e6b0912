"""Dikes that are drawn as areas, such as a legger's core zone: their centre lines, and their outlines as toe lines."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsSpatialIndex,
    QgsWkbTypes,
)

from ...calc.geometry.centre_line import centre_segments
from ...calc.geometry.lines import Lines, tidied
from ...calc.geometry.polyline import Array, Polyline, as_xy
from ...calc.geometry.routes import DIKE_GAP_M
from ...calc.geometry.segments import as_lines
from ...calc.model.errors import InputError
from ...calc.model.progress import Progress, some_of
from ...calc.model.text import Text
from ..geometry import line_geometry
from .sources import VectorSource

_NARROWEST_M = 2.0
_STRAIGHT_WITHIN = 0.01  # of the width


def holds_areas(source: VectorSource) -> bool:
    for feature in source.features(QgsFeatureRequest().setNoAttributes()):
        if feature.hasGeometry():
            return bool(feature.geometry().type() == QgsWkbTypes.GeometryType.PolygonGeometry)
    return False


def read_dike_areas(source: VectorSource, crs: QgsCoordinateReferenceSystem, progress: Progress) -> tuple[Lines, Lines]:
    """The centre lines, which run from west to east, and the outlines. Areas that touch are one dike."""
    areas = dict(_areas(source, crs))
    index = QgsSpatialIndex()
    for feature_id, area in areas.items():
        if not area.isEmpty():
            index.addFeature(feature_id, area.boundingBox())
    grown = [area.buffer(DIKE_GAP_M / 2, 2) for area in areas.values() if not area.isEmpty()]
    dikes = QgsGeometry.unaryUnion(grown).buffer(-DIKE_GAP_M / 2, 2).asGeometryCollection()
    outlines, pieces = [], []
    for done, dike in enumerate(dikes):
        progress.reach(done / len(dikes))
        if dike.isEmpty():
            continue
        rings = [_vertices(ring) for ring in dike.forceRHR().asPolygon()]
        outlines += rings
        centre = _centre_line(dike, rings)
        for feature_id in index.intersects(dike.boundingBox()):
            # A little further than its area, so that sections which do not quite touch still connect.
            own = centre.intersection(areas[feature_id].buffer(DIKE_GAP_M / 4, 2))
            for part in own.asGeometryCollection():
                if part.length() > DIKE_GAP_M:
                    xy = _vertices(part.asPolyline())
                    pieces.append((feature_id, xy if tuple(xy[0]) <= tuple(xy[-1]) else xy[::-1]))
    if missing := sorted(areas.keys() - {feature_id for feature_id, _ in pieces}):
        text = Text(
            "{count} areas of {layer} hold no centre line of a dike, and a pipe through them alone is not checked. "
            "Give those dikes as lines. Their feature ids: {ids}.",
            count=len(missing),
            layer=source.name,
            ids=some_of(missing),
        )
        if not pieces:
            raise InputError(text)
        progress.warn(text)
    pieces.sort(key=lambda piece: piece[0])
    lines, ids = as_lines([xy for _, xy in pieces]), np.array([feature_id for feature_id, _ in pieces])
    return tidied(Lines(lines.xy, lines.z, lines.starts, ids))[0], tidied(as_lines(outlines))[0]


def _areas(source: VectorSource, crs: QgsCoordinateReferenceSystem) -> Iterator[tuple[int, QgsGeometry]]:
    """One that cannot be used is empty."""
    transform = QgsCoordinateTransform(source.crs, crs, source.transform_context)
    for feature in source.features(QgsFeatureRequest().setNoAttributes()):
        area = QgsGeometry(feature.geometry())
        try:
            area.convertToStraightSegment()
            area.transform(transform)
        except QgsCsException:
            area = QgsGeometry()
        yield feature.id(), area if area.isEmpty() else area.makeValid().buffer(0, 1)


def _vertices(points: list) -> Array:  # type: ignore[type-arg]
    return np.array([(point.x(), point.y()) for point in points])


def _centre_line(dike: QgsGeometry, rings: list[Array]) -> QgsGeometry:
    """Its loose ends go on straight, past the outline."""
    width_m = max(2 * dike.area() / dike.length(), _NARROWEST_M)
    try:
        segments = centre_segments(rings, width_m)
    except ImportError:
        message = Text(
            "Dikes that are drawn as areas need scipy, which this installation of Python lacks. Use dike lines."
        )
        raise InputError(message) from None
    ends, counts = np.unique(segments, return_counts=True)
    loose = set(ends[counts == 1].tolist())
    merged = QgsGeometry.collectGeometry([line_geometry(as_xy(segment)) for segment in segments]).mergeLines()
    lines = []
    for part in merged.simplify(_STRAIGHT_WITHIN * width_m).asGeometryCollection():
        if part.length() == 0:
            continue
        xy = _vertices(part.asPolyline())
        is_loose = complex(*xy[0]) in loose, complex(*xy[-1]) in loose
        if any(is_loose) and not all(is_loose) and part.length() < width_m:
            continue  # into a bulge of the outline
        for end_is_loose in is_loose[::-1]:
            if end_is_loose:
                line = Polyline.through(xy)
                heading = xy[-1] - line.point_at(max(line.stations_m[-1] - width_m / 2, 0.0))
                xy = np.vstack((xy, xy[-1] + 1.5 * width_m * heading / np.hypot(*heading)))
            xy = xy[::-1]
        lines.append(line_geometry(xy))
    return QgsGeometry.collectGeometry(lines).mergeLines()
