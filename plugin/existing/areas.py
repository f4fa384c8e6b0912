"""The nearest features of a soil map or a road layer, by the class that one of its fields gives."""

from __future__ import annotations

from collections.abc import Callable
from math import isfinite
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRectangle,
    QgsSpatialIndex,
    QgsWkbTypes,
)

from ...calc.model.progress import Progress, some_of
from ...calc.model.text import Text
from ...calc.reading.attributes.fields import shown, squash
from ..fields import python_value
from ..layers.sources import VectorSource

Reader = Callable[[object], "str | None"]

# Larger shapes are cut up, as each search measures the distance to all vertices of the shapes near it.
_MOST_VERTICES = 64
_CLOSE_M = 5.0
_TIE_M = 1e-6


class Classes(NamedTuple):
    source: VectorSource
    field: str  # empty if there is none
    read: Reader


def class_field(source: VectorSource, usual_names: tuple[str, ...], read: Reader) -> str:
    """The field with a usual name, else the one with most values that `read` knows. Empty if it knows none."""
    known = {name: sum(read(value) is not None for value in values) for name, values in source.samples().cells.items()}
    telling = [name for name, count in known.items() if count]
    return max(telling, key=lambda name: (squash(name) in usual_names, known[name]), default="")


class Areas:
    """The features within `reach_m` of `extent`. Those of an unknown class are None, or are left out."""

    def __init__(
        self,
        classes: Classes,
        crs: QgsCoordinateReferenceSystem,
        extent: QgsRectangle,
        reach_m: float,
        keep_unknown: bool,
        progress: Progress,
    ) -> None:
        self._reach_m = reach_m
        self.has_lines = False
        self._index = QgsSpatialIndex(QgsSpatialIndex.Flag.FlagStoreFeatureGeometries)
        self._classes: list[str | None] = []
        self._shapes: list[QgsGeometry] = []
        self._readings: dict[str, str | None] = {}  # what each of the field's values was taken for
        source, unusable = classes.source, []
        transform = QgsCoordinateTransform(source.crs, crs, source.transform_context)
        column = source.fields.lookupField(classes.field)
        request = QgsFeatureRequest().setSubsetOfAttributes([column] if column >= 0 else [])
        request.setFilterRect(_in_source_crs(extent.buffered(reach_m), transform))
        for number, feature in enumerate(source.features(request)):
            if not number % 500:
                progress.reach(number / max(source.count, 1))
            value = python_value(feature.attribute(column)) if column >= 0 else None
            word = "" if value is None else str(value)
            if word not in self._readings:
                self._readings[word] = classes.read(word)
            name = self._readings[word]
            if name != "none" and (name or keep_unknown) and not self._add(feature.geometry(), transform, name):
                unusable.append(feature.id())
        if unusable:
            text = Text(
                "{count} features of {layer} have no usable geometry and are left out. Their feature ids: {ids}.",
                count=len(unusable),
                layer=source.name,
                ids=some_of(unusable),
            )
            progress.warn(text)

    @property
    def is_empty(self) -> bool:
        return not self._shapes

    def unknown_values(self) -> tuple[str, ...]:
        return some_of([f"'{shown(word)}'" for word, name in self._readings.items() if name is None])

    def nearest(self, line: QgsGeometry) -> tuple[set[str | None], float]:
        """The classes of all that are nearest, such as those that the line runs through, and their distance."""
        # Most pipes have their nearest close by, where a look at the bounding boxes is much faster than a search.
        close_m = min(self._reach_m, _CLOSE_M)
        box = line.boundingBox()
        box.grow(close_m)
        distances = self._distances(line, self._index.intersects(box), close_m)
        if not distances and self._reach_m > close_m:
            distances = self._distances(line, self._index.nearestNeighbor(line, 1, self._reach_m), self._reach_m)
        least_m = min(distances.values(), default=0.0)
        return {self._classes[piece] for piece, away_m in distances.items() if away_m <= least_m + _TIE_M}, least_m

    def _distances(self, line: QgsGeometry, pieces: list[int], reach_m: float) -> dict[int, float]:
        """Of those within reach. QGIS gives -1 for a distance that it cannot measure."""
        return {piece: away_m for piece in pieces if 0 <= (away_m := line.distance(self._shapes[piece])) <= reach_m}

    def _add(self, geometry: QgsGeometry, transform: QgsCoordinateTransform, name: str | None) -> bool:
        try:
            if not transform.isShortCircuited():
                geometry.transform(transform)
        except QgsCsException:
            return False
        if geometry.isEmpty() or not isfinite(geometry.boundingBox().perimeter()):
            return False
        geometry.convertToStraightSegment()
        self.has_lines |= geometry.type() == QgsWkbTypes.GeometryType.LineGeometry
        pieces = [geometry]
        if geometry.constGet().nCoordinates() > _MOST_VERTICES:
            valid = geometry if geometry.isGeosValid() else geometry.makeValid()
            pieces = valid.subdivide(_MOST_VERTICES).asGeometryCollection() or pieces
        for piece in pieces:
            entry = QgsFeature(len(self._shapes))
            entry.setGeometry(piece)
            self._index.addFeature(entry)
            self._shapes.append(piece)
            self._classes.append(name)
        return True


def _in_source_crs(extent: QgsRectangle, transform: QgsCoordinateTransform) -> QgsRectangle:
    """A null rectangle, which filters nothing, if the extent has no place there."""
    try:
        return QgsCoordinateTransform(
            transform.destinationCrs(), transform.sourceCrs(), transform.context()
        ).transformBoundingBox(extent)
    except QgsCsException:
        return QgsRectangle()
