"""Dike lines and sewers, from an OGC API for features."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote, urljoin

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsLineString,
    QgsMultiLineString,
    QgsRectangle,
)

from ...calc.model.progress import Progress, some_of
from ...calc.model.text import Text
from ..fields import Field
from ..layers.crs import RD_NEW
from ..layers.retry import RequestError, ServiceError, host_of
from .addresses import Service
from .area import corners
from .client import ask, unreadable, url_of
from .geopackage import write_layer

PAGE_SIZE = 1000
_MOST_PAGES = 200  # for one box
_RD_URI = "http://www.opengis.net/def/crs/EPSG/0/28992"  # a name, which is never contacted
_LARGEST_INT = 2**31 - 1


class Line(NamedTuple):
    id: str
    geometry: QgsGeometry  # empty if it is no line
    properties: Mapping[str, Any]


def fetch_lines(service: Service, boxes: Sequence[QgsRectangle], progress: Progress) -> list[Line]:
    """Each once, in the order of their ids."""
    found: dict[tuple[str, bytes], Line] = {}
    for number, box in enumerate(boxes):
        progress.reach(number / len(boxes))
        found.update(((line.id, line.geometry.asWkb().data()), line) for line in _all_pages(service, box, progress))
    lines = [found[key] for key in sorted(found)]
    if unusable := [line.id for line in lines if line.geometry.isEmpty()]:
        text = Text(
            "{service}: {count} features have no line, and are left out: {ids}.",
            service=service.title,
            count=len(unusable),
            ids=some_of(unusable),
        )
        progress.warn(text)
    return [line for line in lines if not line.geometry.isEmpty()]


def _all_pages(service: Service, box: QgsRectangle, progress: Progress) -> Iterator[Line]:
    bbox = ",".join(f"{side:.2f}" for side in corners(box))
    query = {"f": "json", "limit": PAGE_SIZE, "bbox": bbox, "bbox-crs": _RD_URI, "crs": _RD_URI}
    url = url_of(service, f"collections/{quote(service.layer)}/items", query)
    asked: set[str] = set()
    while url not in asked and len(asked) < _MOST_PAGES:
        asked.add(url)
        lines, link = ask(service, url, _page, progress)
        yield from lines
        if not link:
            return
        url = urljoin(url, link)
        if host_of(url) != host_of(service.address):
            reason = Text("its next page is on another server, {host}", host=host_of(url))
            raise ServiceError(service.title, service.address, reason)
    raise ServiceError(service.title, service.address, Text("its pages do not end"))


def _page(content: bytes) -> tuple[list[Line], str]:
    """The lines, and the link to the next page. Only that link tells whether there is more: a page may be short."""
    try:
        page = json.loads(content)
        lines = [_line(feature) for feature in page["features"]]
        links = [str(link["href"]) for link in page.get("links") or () if link.get("rel") == "next"]
        is_short = int(page.get("numberReturned", len(lines))) != len(lines)
    except (ValueError, TypeError, KeyError, AttributeError):
        raise unreadable(content) from None
    if is_short:
        raise RequestError(Text("a part of the features did not come"))
    return lines, links[0] if links else ""


def _line(feature: Mapping[str, Any]) -> Line:
    properties = dict(feature.get("properties") or {})
    name = feature.get("id", json.dumps(properties, sort_keys=True))
    try:
        geometry = _geometry(feature["geometry"])
    except (ValueError, TypeError, LookupError, QgsCsException):
        geometry = QgsGeometry()
    return Line(str(name), geometry, properties)


def _geometry(shape: Mapping[str, Any]) -> QgsGeometry:
    """Flat: a sewer's levels are in its fields, and a Z of 0 would be taken for one."""
    parts = {"LineString": [shape["coordinates"]], "MultiLineString": shape["coordinates"]}[shape["type"]]
    lines = QgsMultiLineString()
    for part in (part for part in parts if len(part) > 1):
        lines.addGeometry(QgsLineString([float(xy[0]) for xy in part], [float(xy[1]) for xy in part]))
    geometry = QgsGeometry(lines)
    if not geometry.isEmpty() and QgsRectangle(-180, -90, 180, 90).contains(geometry.boundingBox()):
        systems = map(QgsCoordinateReferenceSystem, ("EPSG:4326", RD_NEW))  # a server need not heed `crs`
        geometry.transform(QgsCoordinateTransform(*systems, QgsCoordinateTransformContext()))
    return geometry


def write_lines(path: Path, lines: Sequence[Line]) -> None:
    """With every field that the service gives."""
    names = {name.lower(): name for line in lines for name in line.properties}.values()
    kinds = {name: _kind([line.properties.get(name) for line in lines]) for name in names}
    rows = (
        (line.geometry, [None if (cell := line.properties.get(name)) is None else kinds[name](cell) for name in names])
        for line in lines
    )
    write_layer(path, ogr.wkbMultiLineString, [Field(name, kinds[name], Text("Name")) for name in names], rows)


def _kind(cells: Sequence[Any]) -> type:
    kinds = {type(cell) for cell in cells if cell is not None}
    if kinds == {int}:
        return int if all(abs(cell or 0) <= _LARGEST_INT for cell in cells) else str
    return float if kinds and kinds <= {int, float} else str
