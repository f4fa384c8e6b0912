"""All the open data of an area, in a new folder that appears whole or not at all. Any thread may fetch."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from datetime import date
from itertools import count
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...calc.model.errors import DikeCrossError, InputError
from ...calc.model.files import replacing
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ..ogr_tables import gdal_errors_raised
from .addresses import DIKES, SEWERS, SOUNDINGS, TERRAIN, Service
from .area import REACH_M, tiles_over
from .citation import write_sources
from .lines import Line, fetch_lines, write_lines
from .soundings import fetch_soundings
from .terrain import TILE_M, fetch_terrain

_FILES = {
    DIKES.key: "dikes.gpkg",
    SEWERS.key: "sewers.gpkg",
    SOUNDINGS.key: "soundings.gpkg",
    TERRAIN.key: "terrain.tif",
}
_BUILT = {"gerealiseerd", "onbekend", ""}
_SEWER_BLOCK_M = 1000.0
_SHARES = (1.0, 2.0, 2.0, 10.0)  # of the time: dikes, sewers, soundings and terrain


class Fetched(NamedTuple):
    folder: Path
    files: dict[str, Path]  # by the service's key; none for a service that is left out, or has nothing here
    summary: Text


def fetch_open_data(area: QgsRectangle, home: Path, services: Mapping[str, Service], progress: Progress) -> Fetched:
    """`area` is in RD New. An earlier fetch in `home` is never replaced, as a permit may rest on it."""
    names = (f"open-data-{date.today()}" + (f"-{number}" if number > 1 else "") for number in count(1))
    folder = next(home / name for name in names if not os.path.lexists(home / name))
    with replacing(folder) as draft:
        draft.mkdir()
        try:
            with gdal_errors_raised():
                counts = _fetch_into(draft, area, services, progress)
        except RuntimeError as error:
            message = Text(
                "{file} cannot be written ({reason}). Free some space or save elsewhere.",
                file=str(folder),
                reason=str(error),
            )
            raise DikeCrossError(message) from error
        keys = [key for key in _FILES if counts.get(key)]
        write_sources(draft, {_FILES[key]: services[key] for key in keys}, area)
        progress.reach(1)
    summary = Text(
        "Dike lines: {dikes}, sewers: {pipes}, soundings: {soundings}, terrain tiles: {terrain}. Saved in {folder}.",
        **{key: counts.get(key, 0) for key in _FILES},
        folder=str(folder),
    )
    return Fetched(folder, {key: folder / _FILES[key] for key in keys}, summary)


def _fetch_into(
    folder: Path, area: QgsRectangle, services: Mapping[str, Service], progress: Progress
) -> dict[str, int]:
    """Gives how much each service had."""
    for_dikes, for_sewers, for_soundings, for_terrain = progress.stages(_SHARES)
    paths = {key: folder / name for key, name in _FILES.items()}
    dikes = _built(fetch_lines(services[DIKES.key], [area.buffered(REACH_M)], for_dikes), progress)
    in_area = _lines_within(dikes, area)
    if in_area.isEmpty():
        raise InputError(Text("The open data have no dike line here. Move the map to a dike, or draw one."))
    write_lines(paths[DIKES.key], dikes)
    counts = {DIKES.key: len(dikes)}
    strip = in_area.simplify(1.0).buffer(REACH_M, 4)

    if (service := services[SEWERS.key]).address:
        blocks = (strip.intersection(QgsGeometry.fromRect(each)) for each in tiles_over(strip, _SEWER_BLOCK_M))
        sewers = fetch_lines(service, [block.boundingBox() for block in blocks], for_sewers)
        if sewers := [sewer for sewer in sewers if strip.intersects(sewer.geometry)]:
            write_lines(paths[SEWERS.key], sewers)
        counts[SEWERS.key] = len(sewers)
    if (service := services[SOUNDINGS.key]).address:
        counts[SOUNDINGS.key] = fetch_soundings(service, in_area, paths[SOUNDINGS.key], for_soundings)
    if (service := services[TERRAIN.key]).address:
        tiles = list(tiles_over(strip, TILE_M))
        fetch_terrain(service, tiles, paths[TERRAIN.key], for_terrain)
        counts[TERRAIN.key] = len(tiles)
    for service in (each for each in services.values() if not each.address):
        progress.warn(Text("{service}: left out, as it has no address.", service=service.title))
    return counts


def _built(dikes: Sequence[Line], progress: Progress) -> list[Line]:
    """A dike without a status is kept: a crossing that is missed is worse than one too many."""
    statuses = [str(dike.properties.get("statusobject") or "").strip().lower() for dike in dikes]
    built = [dike for dike, status in zip(dikes, statuses) if status in _BUILT]
    if others := sorted(set(statuses) - _BUILT):
        text = Text(
            "Dike lines that are left out for their status ({statuses}): {count}.",
            count=len(dikes) - len(built),
            statuses=tuple(others),
        )
        progress.warn(text)
    return built


def _lines_within(dikes: Sequence[Line], area: QgsRectangle) -> QgsGeometry:
    cut = (dike.geometry.intersection(QgsGeometry.fromRect(area)) for dike in dikes)
    parts = (part for each in cut for part in each.asGeometryCollection() if not part.isEmpty())
    return QgsGeometry.collectGeometry([part for part in parts if part.type() == QgsWkbTypes.GeometryType.LineGeometry])
