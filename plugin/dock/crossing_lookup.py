"""From a click or a drawn line to a crossing, by the same search that checks a whole network."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from math import dist
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapSettings,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.search.hits import Hit
from ...calc.crossing.search.search import CrossingSearch
from ...calc.model.text import Text
from ..fields import Field, qgs_fields
from ..layers.drawn import Drawn
from ..layers.setup import Ground, Setup
from ..layers.sources import VectorSource

MARGIN_M = 200.0  # room for corrections that widen the zone
_FIRST_REACH_M = 400.0  # enough for a usual crossing
_BESIDE_M = 30.0  # for the bores beside a pipe
_SAME_PLACE_M = 0.5
Point = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Line:
    """A feature that was picked, or a line that was drawn."""

    geometry: QgsGeometry
    crs: QgsCoordinateReferenceSystem
    layer_id: str = ""
    feature_id: int | None = None
    name: str = ""  # of a drawn line

    @property
    def is_drawn(self) -> bool:
        return not self.layer_id

    def layer(self, project: QgsProject) -> QgsVectorLayer | None:
        """A drawn line gets a layer of its own, which is no part of the project."""
        if not self.is_drawn:
            return project.mapLayer(self.layer_id)
        fields = qgs_fields([Field("id", str, Text("Name"))])
        layer = QgsMemoryProviderUtils.createMemoryLayer(self.name, fields, self.geometry.wkbType(), self.crs)
        feature = QgsFeature(fields)
        feature.setGeometry(self.geometry)
        feature.setAttributes([self.name])
        layer.dataProvider().addFeatures([feature])
        layer.updateExtents()
        return layer


def features_at(
    layers: Iterable[Any], settings: QgsMapSettings, point: QgsPointXY, radius: float
) -> Iterator[tuple[float, Any, QgsFeature]]:
    """The features within `radius` of a point on the canvas, each with its distance and its layer."""
    around = QgsRectangle(point.x() - radius, point.y() - radius, point.x() + radius, point.y() + radius)
    for layer in layers:
        request = QgsFeatureRequest(settings.mapToLayerCoordinates(layer, around))
        for feature in layer.getFeatures(request.setFlags(QgsFeatureRequest.Flag.ExactIntersect)):
            nearest = feature.geometry().nearestPoint(
                QgsGeometry.fromPointXY(settings.mapToLayerCoordinates(layer, point))
            )
            if not nearest.isEmpty():
                yield settings.layerToMapCoordinates(layer, nearest.asPoint()).distance(point), layer, feature


def find_crossings(
    setup: Setup, pipe: Line, dike_feature_id: int | None, near: Line | None
) -> tuple[Crossing | None, int]:
    """The pipe's crossing that is nearest to the point `near`, and how many it has."""
    setup = replace(setup, pipe_is_drawn=pipe.is_drawn)
    crs, context = setup.dikes.working_crs(), setup.dikes.transform_context
    try:
        line = _moved(pipe.geometry, pipe.crs if pipe.crs.isValid() else setup.pipes.crs, crs, context)
        target = line.centroid() if near is None else _moved(near.geometry, near.crs, crs, context)
    except QgsCsException:
        return None, 0
    own = setup.pipes
    if pipe.feature_id is not None:
        feature_id = pipe.feature_id
        own = replace(own, features=lambda request: setup.pipes.features(request.setFilterFids([feature_id])))
    places = _places(replace(setup, pipes=own), line, dike_feature_id)
    if not places:
        return None, 0
    place = min(places, key=lambda place: dist(place, (target.asPoint().x(), target.asPoint().y())))
    search, hits, crossings = _crossings_at(setup, place)
    ranks = [
        (search.scene.pipes.lines.feature_ids[hit.pipe_part] != pipe.feature_id, dist(crossing.point, place))
        for hit, crossing in zip(hits, crossings)
    ]
    return (crossings[ranks.index(min(ranks))] if crossings else None), len(places)


def crossings_of_drawn(setup: Setup, pipe: Drawn) -> list[Crossing]:
    own = setup.with_drawn_pipe(pipe)
    line = _moved(pipe.geometry, pipe.crs, setup.dikes.working_crs(), setup.dikes.transform_context)
    return [crossing for place in _places(own, line, None) for crossing in _crossings_at(own, place)[2]]


def _places(setup: Setup, line: QgsGeometry, dike_feature_id: int | None) -> list[Point]:
    """Where the one pipe of `setup` crosses a dike, or this dike."""
    dikes = _around(setup.dikes, line.boundingBox().buffered(1.0), setup.dikes.working_crs())
    rough = CrossingSearch(replace(setup, dikes=dikes, ground=Ground(), existing_pipes=None).read())
    return [_place(rough, hit) for hit in rough.hits if dike_feature_id in (None, *_dike_ids(rough, hit))]


def with_room(setup: Setup, crossing: Crossing) -> Crossing:
    """A crossing from a run as a pick would give it: with more of the pipe and the terrain around it."""
    return next((each for each in _crossings_at(setup, crossing.point)[2] if each.id == crossing.id), crossing)


def _crossings_at(setup: Setup, place: Point) -> tuple[CrossingSearch, list[Hit], list[Crossing]]:
    """Pipes may lie on top of each other; they are counted as a run counts them."""
    crs, box = setup.dikes.working_crs(), QgsRectangle(*place, *place).buffered(_FIRST_REACH_M)
    while True:
        toe_lines = tuple(_around(lines, box, crs) for lines in setup.ground.toe_lines)
        pipes, dikes = _around(setup.pipes, box, crs), _around(setup.dikes, box, crs)
        ground = replace(setup.ground, toe_lines=toe_lines)
        existing = setup.existing_pipes and (_around(setup.existing_pipes[0], box, crs), setup.existing_pipes[1])
        local = replace(setup, pipes=pipes, dikes=dikes, ground=ground, existing_pipes=existing)
        search = CrossingSearch(local.read(), margin_m=MARGIN_M)
        hits = [hit for hit in search.hits if dist(_place(search, hit), place) <= _SAME_PLACE_M]
        crossings = search.crossings(hits) if hits else []
        # What was followed out of the box may go on in a feature that was not read.
        xy = np.concatenate([[place], *(line.xy for each in crossings for line in (each.pipe_line, each.dike_line))])
        followed = QgsRectangle(*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist()).buffered(_BESIDE_M)
        if box.contains(followed):
            break
        box.combineExtentWith(followed.buffered(_FIRST_REACH_M / 4))
    ids = [crossing.id for crossing in crossings]
    counted = (replace(each, twin=ids[:number].count(each.id)) for number, each in enumerate(crossings))
    return search, hits, list(map(setup.marked, counted))


def _around(source: VectorSource, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> VectorSource:
    """It keeps the extent of the whole layer, as that decides the CRS to work in."""
    rectangle = QgsCoordinateTransform(crs, source.crs, source.transform_context).transformBoundingBox(box)
    return replace(source.within(rectangle), extent=source.extent)


def _moved(geometry: QgsGeometry, source: Any, target: Any, context: Any) -> QgsGeometry:
    moved = QgsGeometry(geometry)
    moved.transform(QgsCoordinateTransform(source, target, context))
    return moved


def _dike_ids(search: CrossingSearch, hit: Hit) -> list[int]:
    return [int(search.scene.dikes.lines.feature_ids[part]) for part in (hit.dike_part, *hit.other_dike_parts)]


def _place(search: CrossingSearch, hit: Hit) -> Point:
    vertices = search.scene.dikes.lines.vertices_of(hit.dike_part)
    x, y = (
        np.interp(hit.dike_station_m, search.scene.dikes.lines.along_m[vertices], axis)
        for axis in search.scene.dikes.lines.xy[vertices].T
    )
    return float(x), float(y)
