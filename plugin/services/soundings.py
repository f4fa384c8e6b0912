"""The soundings nearest to the dikes, from the Basisregistratie Ondergrond (BRO)."""

from __future__ import annotations

import io
import re
from collections import Counter
from pathlib import Path

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsRectangle,
)

from ...calc.model.errors import InputError
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ..geometry import transformed
from ..layers.crs import RD_NEW
from ..layers.retry import ServiceError
from ..readers.soil import read_soil
from ..readers.soil_points import FIELDS, soil_point
from ..readers.xml_records import Node, read_records
from .addresses import Service
from .area import REACH_M, corners
from .client import ask, explanation_in, unreadable, url_of
from .geopackage import write_layer

MOST_FOUND = 2000  # by one search of the service
_MOST_FETCHED = 100
_STEP_M = 25.0  # along a dike; each such place gets its nearest sounding
_SMALLEST_SEARCH_DEG = 0.002
_BRO_ID = re.compile(r"CPT\d{12}")  # it becomes part of an address, and a file's name
_REJECTED = 400
Places = dict[str, tuple[float, float]]  # longitude and latitude, by id


def fetch_soundings(service: Service, dikes: QgsGeometry, path: Path, progress: Progress) -> int:
    """Their points go to `path`, and the BRO's own files to a folder of that name. Gives how many there are."""
    context, folder, rows = QgsCoordinateTransformContext(), path.with_suffix(""), []
    rd_new, etrs89 = map(QgsCoordinateReferenceSystem, (RD_NEW, "EPSG:4258"))
    box = QgsCoordinateTransform(rd_new, etrs89, context).transformBoundingBox(dikes.boundingBox().buffered(REACH_M))
    places = _search(service, box, progress)
    chosen = _nearest(places, QgsCoordinateTransform(etrs89, rd_new, context), dikes)
    if len(chosen) > _MOST_FETCHED:
        text = Text(
            "Of {count} soundings along these dikes, the {limit} nearest are fetched. Zoom in to get the others.",
            count=len(chosen),
            limit=_MOST_FETCHED,
        )
        progress.warn(text)
    chosen = sorted(chosen[:_MOST_FETCHED])
    for number, bro_id in enumerate(chosen):
        progress.reach(number / len(chosen))
        file = folder / f"{bro_id}.xml"
        folder.mkdir(exist_ok=True)
        file.write_bytes(ask(service, url_of(service, f"objects/{bro_id}"), _whole_object, progress))
        try:
            soundings = read_soil(file)
        except InputError as error:
            progress.warn(Text("Sounding {name} is not used. {reason}", name=bro_id, reason=error.message))
            continue
        rows += [soil_point(sounding, file, context) for sounding in soundings]
    if rows:
        write_layer(path, ogr.wkbPoint, FIELDS, rows)
    return len(rows)


def _search(service: Service, box: QgsRectangle, progress: Progress) -> Places:
    """A search that finds too many is rejected, so then each half is searched."""
    west, south, east, north = corners(box)
    area = {"boundingBox": {"lowerCorner": {"lat": south, "lon": west}, "upperCorner": {"lat": north, "lon": east}}}
    found = ask(service, url_of(service, "characteristics/searches"), _places, progress, {"area": area}, _REJECTED)
    if isinstance(found, dict):
        return found
    if max(box.width(), box.height()) < _SMALLEST_SEARCH_DEG:
        raise ServiceError(service.title, service.address, found)
    first, second = QgsRectangle(box), QgsRectangle(box)
    if box.width() > box.height():
        first.setXMaximum(box.center().x())
        second.setXMinimum(box.center().x())
    else:
        first.setYMaximum(box.center().y())
        second.setYMinimum(box.center().y())
    return {**_search(service, first, progress), **_search(service, second, progress)}


def _records(content: bytes, *names: str) -> tuple[list[Node], Counter[str]]:
    others: Counter[str] = Counter()
    try:
        return list(read_records(io.BytesIO(content), names, skipped=others)), others
    except InputError:
        raise unreadable(content) from None


def _places(content: bytes) -> Places | Text | str:
    """Or why the search is rejected."""
    records, others = _records(content, "CPT_C")
    if others["rejectionReason"] or len(records) >= MOST_FOUND:
        return explanation_in(content) or Text("the search is rejected")
    if not (records or others["dispatchCharacteristicsResponse"]):
        raise unreadable(content)
    places = {}
    for record in (each for each in records if each.find("deregistered").text != "ja"):
        try:
            latitude, longitude = map(float, record.find("standardizedLocation").find("pos").text.split())
        except ValueError:
            raise unreadable(content) from None
        if not _BRO_ID.fullmatch(bro_id := record.find("broId").text):
            raise unreadable(content)
        places[bro_id] = longitude, latitude
    return places


def _whole_object(content: bytes) -> bytes:
    if not _records(content, "CPT_O", "CPT_O_DP", "BRO_DO")[0]:  # the last is one that was deregistered just now
        raise unreadable(content)
    return content


def _nearest(places: Places, to_rd_new: QgsCoordinateTransform, dikes: QgsGeometry) -> list[str]:
    """Those that are the nearest for some place on a dike, the closest first."""
    if not places:
        return []
    ids = sorted(places)
    xy = np.nan_to_num(transformed(np.array([places[each] for each in ids]), to_rd_new), nan=np.inf)
    closest_m: dict[str, float] = {}
    stations = dikes.densifyByDistance(_STEP_M)  # it must outlive its iterator
    for vertex in stations.vertices():
        distances_m = np.hypot(*(xy - (vertex.x(), vertex.y())).T)
        if (distance_m := float(distances_m.min())) <= REACH_M:
            bro_id = ids[distances_m.argmin()]
            closest_m[bro_id] = min(distance_m, closest_m.get(bro_id, distance_m))
    return sorted(closest_m, key=closest_m.__getitem__)
