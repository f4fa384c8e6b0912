"""The lines of a layer, read into arrays."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from math import pi

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsGeometry,
)

from ...calc.geometry.lines import Lines, tidied
from ...calc.geometry.polyline import Array
from ...calc.model.progress import Progress, some_of
from ...calc.model.text import Text
from ..geometry import from_wkb, transformed
from .geopackage import NotInBulk, WholeTable
from .sources import VectorSource

_CURVE_STEP_RAD = pi / 360
_FEATURES_AT_ONCE = 2000
_FEW = 2000  # features, which QGIS reads in the time that it takes to open a file again

# How WKB starts for one line, and for a multi-line of one part; without and with Z.
_LINES = b"\x01\x02\x00\x00\x00", b"\x01\xea\x03\x00\x00"
_ONE_OF_MANY = b"\x01\x05\x00\x00\x00\x01\x00\x00\x00", b"\x01\xed\x03\x00\x00\x01\x00\x00\x00"
_HEADER_FIELDS = np.dtype([("order", "u1"), ("kind", "<u4"), ("count", "<u4")])
_HEADER, _FLAT_LINE = _HEADER_FIELDS.itemsize, 2


def read_lines(source: VectorSource, crs: QgsCoordinateReferenceSystem, progress: Progress) -> Lines:
    """The lines in `crs`, with curves as short segments. Features without a usable line are named in a warning."""
    try:
        feature_ids, counts, xyz, unusable = _read(source, progress, at_once=True)
    except NotInBulk:
        feature_ids, counts, xyz, unusable = _read(source, progress, at_once=False)
    transform = QgsCoordinateTransform(source.crs, crs, source.transform_context)
    xy = np.array(transformed(xyz[:, :2], transform))
    lines, dropped = tidied(Lines(xy, xyz[:, 2].copy(), np.append(0, counts.cumsum()), feature_ids))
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


def _read(source: VectorSource, progress: Progress, at_once: bool) -> tuple[Array, Array, Array, list[int]]:
    """As `_arrays`, and the ids of the features without a line."""
    table = source.features if at_once and source.count > _FEW else None
    batches, unusable, count = [_arrays([], [])], [], 0
    for found in table.geometries() if isinstance(table, WholeTable) else _geometries(source):
        progress.reach(count / max(source.count, 1))
        count += len(found)
        ids, parts = [], []
        for feature_id, wkb in found:
            if wkb.startswith(_LINES) and len(wkb) > _HEADER:
                ids.append(feature_id)
                parts.append(wkb)
            elif own := _parts(wkb):
                ids += [feature_id] * len(own)
                parts += own
            else:
                unusable.append(feature_id)
        batches.append(_arrays(ids, parts))
    feature_ids, counts, xyz = map(np.concatenate, zip(*batches))
    return feature_ids, counts, xyz, unusable


def _geometries(source: VectorSource) -> Iterator[list[tuple[int, bytes]]]:
    features = iter(source.features(QgsFeatureRequest().setNoAttributes()))
    while found := [(each.id(), each.geometry().asWkb().data()) for each in islice(features, _FEATURES_AT_ONCE)]:
        yield found


def _parts(wkb: bytes) -> list[bytes]:
    """Each as a line with straight segments."""
    if wkb.startswith(_ONE_OF_MANY) and wkb.startswith(_LINES, _HEADER):
        return [wkb[_HEADER:]] if len(wkb) > 2 * _HEADER else []
    parts, geometry = [], from_wkb(wkb) if wkb else QgsGeometry()
    for part in geometry.constParts():
        if part.dimension() == 1 and not part.isEmpty():
            line = part.segmentize(_CURVE_STEP_RAD)
            line.dropMValue()
            parts.append(line.asWkb().data())
    return parts


def _arrays(ids: list[int], parts: list[bytes]) -> tuple[Array, Array, Array]:
    """The ids, the number of vertices of each part, and x, y and z of all."""
    headers = np.frombuffer(b"".join([part[:_HEADER] for part in parts]), _HEADER_FIELDS)
    counts, sizes = headers["count"].astype(int), np.where(headers["kind"] == _FLAT_LINE, 2, 3)
    if (_HEADER + 8 * counts * sizes != list(map(len, parts))).any():  # a file may hold a line that is cut off
        raise NotInBulk
    numbers, sizes = np.frombuffer(b"".join([part[_HEADER:] for part in parts]), "<f8"), sizes.repeat(counts)
    starts = sizes.cumsum() - sizes
    z = np.where(sizes == 3, numbers[starts + sizes - 1], np.nan)
    return np.array(ids, np.int64), counts, np.column_stack((numbers[starts], numbers[starts + 1], z))
