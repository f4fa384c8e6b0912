"""A vector layer as a worker thread may read it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from ...calc.reading.attributes.codes import Meanings
from ...calc.reading.attributes.mapping import Samples
from ..fields import python_value
from .crs import known_crs, working_crs
from .geopackage import Features, NotInBulk, WholeTable, in_bulk
from .remote_features import RemoteFeatures, is_remote
from .value_lists import meanings_of

_SAMPLE_SIZE = 500
_FEW = 200  # features, which QGIS reads in the time that it takes to open a file again
_JOINED = QgsFields.FieldOrigin.OriginJoin


@dataclass(frozen=True)
class VectorSource:
    """Make it in the main thread. It only ever reads."""

    name: str
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    fields: QgsFields
    count: int
    features: Features
    transform_context: QgsCoordinateTransformContext
    remark: Text | None = None  # about its coordinate system
    meanings: Meanings = field(default_factory=dict)  # what QGIS shows in place of codes
    geometry_type: Any = QgsWkbTypes.GeometryType.UnknownGeometry
    remote: RemoteFeatures | None = None  # where the features come from a service

    @classmethod
    def of_layer(cls, layer: QgsVectorLayer, context: QgsCoordinateTransformContext) -> VectorSource:
        if is_remote(layer):
            return cls._of_service(layer, context)
        snapshot = QgsVectorLayerFeatureSource(layer)
        return cls._of(layer, in_bulk(layer, lambda request: snapshot.getFeatures(request)), context)

    @classmethod
    def of_parameter(
        cls,
        source: QgsProcessingFeatureSource,
        context: QgsCoordinateTransformContext,
        layer: QgsVectorLayer | None = None,
        expression: str = "",
    ) -> VectorSource:
        """`layer` is the one behind the source, if all its features are meant that fit the `expression`."""
        if is_remote(layer):
            return cls._of_service(layer, context, expression)
        # Processing would stop the run at the first invalid geometry; we report it and go on.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = in_bulk(None if expression else layer, lambda request: source.getFeatures(request, unchecked))
        return cls._of(source, features, context)

    @classmethod
    def _of_service(cls, layer: Any, context: QgsCoordinateTransformContext, expression: str = "") -> VectorSource:
        remote = RemoteFeatures(layer, expression)
        return replace(cls._of(layer, remote.features, context), remote=remote)

    @classmethod
    def _of(cls, source: Any, features: Any, context: QgsCoordinateTransformContext) -> VectorSource:
        name, extent = source.sourceName(), source.sourceExtent()
        crs, remark = known_crs(name, source.sourceCrs(), extent)
        fields, kind = source.fields(), QgsWkbTypes.geometryType(source.wkbType())
        return cls(
            name, crs, extent, fields, source.featureCount(), features, context, remark, meanings_of(fields), kind
        )

    def require_lines(self) -> None:
        """For pipes: manholes, zones and bare tables are easily chosen by mistake."""
        kinds = QgsWkbTypes.GeometryType
        holds = {
            kinds.PointGeometry: Text("points"),
            kinds.PolygonGeometry: Text("polygons"),
            kinds.NullGeometry: Text("no geometry"),
        }.get(self.geometry_type)
        if holds is not None:
            message = Text("{layer} has {kind}. Choose a layer with the pipes as lines.", layer=self.name, kind=holds)
            raise InputError(message)

    def working_crs(self) -> QgsCoordinateReferenceSystem:
        return working_crs(self.name, self.crs, self.extent, self.transform_context)

    def within(self, rectangle: QgsRectangle) -> VectorSource:
        """Only the features that touch a rectangle, in this source's own CRS."""

        def features(request: QgsFeatureRequest) -> Iterable[QgsFeature]:
            if request.filterType() != QgsFeatureRequest.FilterType.FilterNone:
                return self.features(request)
            asked = request.filterRect()
            if not (asked.isNull() or asked.intersects(rectangle)):
                return ()
            both = rectangle if asked.isNull() else asked.intersect(rectangle)
            return self.features(QgsFeatureRequest(request).setFilterRect(both))

        return replace(self, features=features, extent=rectangle)

    def rows(self, names: Sequence[str], ids: Iterable[int] | None = None) -> Iterator[tuple[int, dict[str, Any]]]:
        """Each feature's id with these attributes, NULL as None."""
        ids = None if ids is None else sorted(ids)
        if isinstance(self.features, WholeTable) and ids is not None and len(ids) > _FEW:
            with suppress(NotInBulk):
                yield from self.features.rows(names, ids)
                return
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes(list(names), self.fields)
        if ids is not None:
            request.setFilterFids(ids)
        columns = list(map(self.fields.indexOf, names))
        for feature in self.features(request):
            yield feature.id(), dict(zip(names, map(python_value, map(feature.attributes().__getitem__, columns))))

    def samples(self) -> Samples:
        """The first values of each field, with the aliases and meanings that the user sees, to recognise fields by."""
        fields, names = self.fields, self.fields.names()
        remote = self.remote
        first = self if remote is None else replace(self, features=lambda _: remote.sample(_SAMPLE_SIZE))
        rows = [row for _, row in islice(first.rows(names), _SAMPLE_SIZE)]
        joined = (name for index, name in enumerate(names) if fields.fieldOrigin(index) == _JOINED)
        cells = {name: [row[name] for row in rows] for name in names}
        aliases = {each.name(): each.alias() for each in fields if each.alias()}
        return Samples(cells, aliases, self.meanings, frozenset(joined), len(rows) < _SAMPLE_SIZE)
