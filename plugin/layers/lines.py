"""The lines of a layer, read into arrays."""

from __future__ import annotations

from array import array
from math import pi

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsGeometry,
    QgsWkbTypes,
)

from ...calc.geometry.lines import Lines, tidied
from ...calc.model.progress import Progress, some_of
from ...calc.model.text import Text
from ..geometry import transformed
from .sources import VectorSource

_CURVE_STEP_RAD = pi / 360
_PROGRESS_EVERY = 5000

# How WKB starts for one line, and for a multi-line of one part.
_LINE_2D, _LINE_3D = b"\x01\x02\x00\x00\x00", b"\x01\xea\x03\x00\x00"
_ONE_OF_MANY_2D, _ONE_OF_MANY_3D = b"\x01\x05\x00\x00\x00\x01\x00\x00\x00", b"\x01\xed\x03\x00\x00\x01\x00\x00\x00"


def read_lines(source: VectorSource, crs: QgsCoordinateReferenceSystem, progress: Progress) -> Lines:
    """The lines in `crs`, with curves as short segments. Features without a usable line are named in a warning."""
    flat, raised = bytearray(), bytearray()
    sizes, has_z, ids = array("q"), array("b"), array("q")
    unusable = []
    for number, feature in enumerate(source.features(QgsFeatureRequest().setNoAttributes())):
        if not number % _PROGRESS_EVERY:
            progress.reach(number / max(source.count, 1))
        parts = _parts(feature.geometry())
        if not parts:
            unusable.append(feature.id())
        for vertices, is_3d in parts:
            (raised if is_3d else flat).extend(vertices)
            sizes.append(len(vertices) // (24 if is_3d else 16))
            has_z.append(is_3d)
            ids.append(feature.id())

    counts = np.array(sizes, int)
    in_3d = np.repeat(np.array(has_z, bool), counts)
    xyz = np.full((len(in_3d), 3), np.nan)
    xyz[~in_3d, :2] = np.frombuffer(flat, "<f8").reshape(-1, 2)
    xyz[in_3d] = np.frombuffer(raised, "<f8").reshape(-1, 3)
    transform = QgsCoordinateTransform(source.crs, crs, source.transform_context)
    xy = np.array(transformed(xyz[:, :2], transform))
    lines, dropped = tidied(Lines(xy, xyz[:, 2].copy(), np.append(0, counts.cumsum()), np.array(ids, np.int64)))
    if unusable := sorted({*unusable, *dropped}):
        progress.warn(
            Text(
                "{count} features of {layer} have no usable line, or a part without one, and that is not checked. "
                "Mend their geometry. Their feature ids: {ids}.",
                count=len(unusable),
                layer=source.name,
                ids=some_of(unusable),
            )
        )
    return lines


def _parts(geometry: QgsGeometry) -> list[tuple[bytes, bool]]:
    """The coordinates of each part, and whether they have Z."""
    wkb = geometry.asWkb().data()
    if wkb.startswith((_ONE_OF_MANY_2D, _ONE_OF_MANY_3D)):
        wkb = wkb[9:]
    if wkb.startswith((_LINE_2D, _LINE_3D)):
        return [(wkb[9:], wkb.startswith(_LINE_3D))] if len(wkb) > 9 else []
    parts = []
    for part in geometry.constParts():
        if part.dimension() == 1 and not part.isEmpty():
            line = part.segmentize(_CURVE_STEP_RAD)
            line.dropMValue()
            parts.append((line.asWkb().data()[9:], QgsWkbTypes.hasZ(line.wkbType())))
    return parts
