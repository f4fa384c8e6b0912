"""Lines that were drawn, and that no layer of the user's holds, in a search for crossings."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
)

from ...calc.geometry.lines import Lines
from ...calc.geometry.polyline import lengths_along
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ..fields import Field, qgs_fields
from .lines import read_lines
from .raster import Raster
from .sources import VectorSource

FIRST_DRAWN_ID = 2**52  # of the drawn dikes, beside the features of a layer
_LEVEL_STEP_M = 10.0


class Drawn(NamedTuple):
    name: str
    geometry: QgsGeometry
    crs: QgsCoordinateReferenceSystem

    def source(self, context: QgsCoordinateTransformContext) -> VectorSource:
        """With the name in the field `id`. It needs no layer, so any thread may make it."""
        fields = qgs_fields([Field("id", str, Text("Name"))])
        feature = QgsFeature(fields, 1)
        feature.setGeometry(self.geometry)
        feature.setAttributes([self.name])

        def features(request: QgsFeatureRequest) -> list[QgsFeature]:
            by_ids = request.filterType() == QgsFeatureRequest.FilterType.FilterFids
            return [feature] if not by_ids or feature.id() in request.filterFids() else []

        box, kind = self.geometry.boundingBox(), self.geometry.type()
        return VectorSource(self.name, self.crs, box, fields, 1, features, context, geometry_type=kind)

    def lines(self, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> Lines:
        return read_lines(self.source(context), crs, Progress())


def joined(lines: Lines, drawn: Sequence[Lines]) -> Lines:
    """Each of the drawn ones has one part, or none."""
    for number, more in enumerate(drawn):
        lines = Lines(
            np.concatenate((lines.xy, more.xy)),
            np.append(lines.z, np.full(len(more.xy), np.nan)),
            np.append(lines.starts, len(lines.xy) + more.starts[1:]),
            np.append(lines.feature_ids, np.full(len(more.feature_ids), FIRST_DRAWN_ID + number, np.int64)),
        )
    return lines


def on_terrain(
    lines: Lines, terrain: Raster | None, crs: QgsCoordinateReferenceSystem
) -> tuple[tuple[float, ...], ...]:
    """The vertices of one line. Where there is terrain they have its level, and more are put between them."""
    xy = lines.xy
    if terrain is not None:
        legs = zip(xy, xy[1:], np.diff(lengths_along(xy)))
        steps = [np.linspace(a, b, ceil(length_m / _LEVEL_STEP_M - 1e-6), endpoint=False) for a, b, length_m in legs]
        dense = np.concatenate((*steps, xy[-1:]))
        levels, along = terrain.sample(dense, crs), lengths_along(dense)
        if (known := np.isfinite(levels)).any():
            xy = np.column_stack((dense, np.interp(along, along[known], levels[known]).round(2)))
    return tuple(map(tuple, xy.tolist()))
