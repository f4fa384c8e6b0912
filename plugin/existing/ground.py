"""What the layers say of the ground around a batch of pipes, and which fallback stands in where they do not."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsFeature, QgsGeometry, QgsRectangle

from ...calc.geometry.lines import Lines
from ...calc.geometry.polyline import Array
from ...calc.methods.existing.columns import Surroundings
from ...calc.methods.existing.stresses import DEEP_GROUNDWATER_M
from ...calc.methods.existing.tables import ROADS, SOIL_LABELS
from ...calc.model.progress import Progress
from ...calc.model.text import Text, tr
from ..layers.lines import read_lines
from .areas import Areas, Classes
from .grids import Grid
from .setup import Setup

ROAD_REACH_M = 5.0
SOIL_REACH_M = 10_000.0  # wide enough to bridge a city, which soil maps leave blank
_GREATEST_LIKELY_SETTLEMENT_MM = 2000.0

Notes = list[str]  # for each pipe a sentence, or nothing


class Found(NamedTuple):
    surroundings: Surroundings
    notes: list[Notes]  # on the soil, the settlement, the groundwater and the road
    doubts: list[tuple[Text, Array]]  # each with the rows that it concerns


class Ground:
    def __init__(self, setup: Setup, progress: Progress) -> None:
        self._setup = setup
        self._has_layers = any(
            layer is not None for layer in (setup.soil, setup.roads, setup.settlement, setup.groundwater)
        )
        self._soil = self._roads = None
        if not self._has_layers:
            return
        self._crs = setup.pipes.working_crs()
        self._transform = QgsCoordinateTransform(setup.pipes.crs, self._crs, setup.pipes.transform_context)
        if setup.soil is not None:
            self._soil = self._areas(setup.soil, SOIL_REACH_M, False, progress.stage(0, 0.5))
            if unknown := self._soil.unknown_values():
                progress.warn(Text("These are no known soil, so the nearest soil is taken: {values}.", values=unknown))
        if setup.roads is not None:
            self._roads = self._areas(setup.roads, ROAD_REACH_M, True, progress.stage(0.5, 1))
            if unknown := self._roads.unknown_values():
                progress.warn(Text("These are no known road class, so it is assumed: {values}.", values=unknown))
            if self._roads.has_lines:
                progress.warn(
                    Text("The roads are lines, which are taken as their edges. That understates the traffic.")
                )
        if setup.settlement is not None:
            self._warn_of_small_cells(setup.settlement, progress)

    def _areas(self, classes: Classes, reach_m: float, keep_unknown: bool, progress: Progress) -> Areas:
        try:
            extent = self._transform.transformBoundingBox(self._setup.pipes.extent)
        except QgsCsException:
            extent = QgsRectangle(-1e7, -1e7, 1e7, 1e7)
        areas = Areas(classes, self._crs, extent, reach_m, keep_unknown, progress)
        if areas.is_empty:
            text = Text(
                "Nothing of {layer} lies near the pipes. Check its coordinate system.", layer=classes.source.name
            )
            progress.warn(text)
        return areas

    def _warn_of_small_cells(self, grid: Grid, progress: Progress) -> None:
        cell_m, length_m = grid.cell_size_m(self._crs), 4 * self._setup.fallbacks.settlement_distance_m
        if cell_m < 0.95 * length_m:
            text = Text(
                "The cells of {layer} are {cell:.3g} m, but their difference is spread over {length} m, which "
                "understates the stress. Resample the raster to that size, or shorten the settlement distance.",
                layer=grid.name,
                cell=cell_m,
                length=length_m,
            )
            progress.warn(text)

    def around(self, features: Sequence[QgsFeature], progress: Progress) -> Found:
        setup, fallbacks, count = self._setup, self._setup.fallbacks, len(features)
        lines = self._lines(features) if self._has_layers else None
        shapes = self._shapes(features, lines)
        soils, soil_notes = zip(*map(self._soil_at, shapes)) if self._soil else _for_all(self._soil_at(None), count)
        progress.reach(0)
        roads = zip(*map(self._road_at, shapes)) if self._roads else _for_all(self._road_at(None), count)
        road_classes, road_distances_m, road_notes = roads

        settlement, gaps = self._along(setup.settlement, lines, count, progress)
        notes = (
            tr("Differential settlement: {settlement} mm.", settlement=fallbacks.differential_settlement_mm),
            tr("The settlement is known along part of the pipe only."),
        )
        settlement_notes = _notes(settlement, gaps, *notes)
        settlement = np.round(settlement * setup.settlement_unit_m * 1000, 3)
        settlement[np.isnan(settlement)] = fallbacks.differential_settlement_mm

        # The deepest groundwater is the worst: it carries least of the soil and the pipe.
        depth, gaps = self._along(setup.groundwater, lines, count, progress)
        usual_m = fallbacks.groundwater_depth_m
        notes = (
            tr("Groundwater lies below the pipe.") if usual_m is None else tr("Groundwater: {depth} m.", depth=usual_m),
            tr("The groundwater is known along part of the pipe only."),
        )
        water_notes = _notes(depth, gaps, *notes)
        depth = np.round(depth * setup.groundwater_unit_m, 4)
        depth[np.isnan(depth)] = DEEP_GROUNDWATER_M if usual_m is None else usual_m
        around = Surroundings(soils, settlement, depth, road_classes, np.array(road_distances_m))
        notes_of_all = [list(soil_notes), settlement_notes, water_notes, list(road_notes)]
        return Found(around, notes_of_all, [] if lines is None else self._doubts(around, lines))

    def _doubts(self, around: Surroundings, lines: Lines) -> list[tuple[Text, Array]]:
        unplaced = np.setdiff1d(np.arange(len(around.soils)), lines.feature_ids)
        too_great = np.flatnonzero(around.settlement_mm > _GREATEST_LIKELY_SETTLEMENT_MM)
        flooded = np.flatnonzero((around.groundwater_depth_m < 0) & (self._setup.groundwater is not None))
        return [
            (Text("The pipe has no usable line, so the other layers are not used for it."), unplaced),
            (Text("The differential settlement is over 2 m. Check the raster's unit."), too_great),
            (Text("The groundwater is above the ground. Check that the raster holds depths, not levels."), flooded),
        ]

    def _lines(self, features: Sequence[QgsFeature]) -> Lines:
        """Their feature ids are the places in `features`."""
        lines = read_lines(replace(self._setup.pipes, features=lambda _: features), self._crs, Progress())
        places = {feature.id(): place for place, feature in enumerate(features)}
        return replace(lines, feature_ids=np.array([places[one] for one in lines.feature_ids.tolist()], int))

    def _shapes(self, features: Sequence[QgsFeature], lines: Lines | None) -> list[QgsGeometry | None]:
        shapes: list[QgsGeometry | None] = [None] * len(features)
        if lines is not None and (self._soil or self._roads):
            for number in np.unique(lines.feature_ids).tolist():
                shapes[number] = self._projected(features[number].geometry())
        return shapes

    def _projected(self, geometry: QgsGeometry) -> QgsGeometry | None:
        try:
            if not self._transform.isShortCircuited():
                geometry.transform(self._transform)
        except QgsCsException:
            return None
        return geometry

    def _soil_at(self, line: QgsGeometry | None) -> tuple[tuple[str, ...], str]:
        kinds, distance_m = self._soil.nearest(line) if self._soil and line else (set(), 0.0)
        if not kinds:
            kind = self._setup.fallbacks.soil_kind
            return (kind,), tr("Soil: {soil}.", soil=SOIL_LABELS[kind].in_sentence())
        note = tr("The soil is the nearest, {distance:.0f} m away.", distance=distance_m) if distance_m else ""
        return tuple(sorted(map(str, kinds))), note

    def _road_at(self, line: QgsGeometry | None) -> tuple[str, float, str]:
        fallbacks = self._setup.fallbacks
        usual = fallbacks.road_class
        if self._roads is None or line is None:
            if usual == "none":
                return usual, 0.0, tr("No traffic.")
            label, distance_m = ROADS[usual].label, fallbacks.road_distance_m
            return usual, distance_m, tr("{road} at {distance} m.", road=label, distance=distance_m)
        classes, distance_m = self._roads.nearest(line)
        if not classes:
            return "none", 0.0, tr("No road lies within 5 m.")
        heaviest = max((name or usual for name in classes), key=lambda name: ROADS[name].axle_load_kn)
        note = tr("Road class: {road}.", road=ROADS[usual].label.in_sentence()) if None in classes else ""
        return heaviest, distance_m, note if heaviest == usual else ""

    def _along(self, grid: Grid | None, lines: Lines | None, count: int, progress: Progress) -> tuple[Array, Array]:
        greatest, has_gap = np.full(count, np.nan), np.zeros(count, bool)
        if grid is not None and lines is not None:
            found = grid.along(lines, self._crs, progress)
            np.fmax.at(greatest, lines.feature_ids, found.greatest)
            has_gap[lines.feature_ids[found.has_gap]] = True
        return greatest, has_gap


def _for_all(values: tuple[object, ...], count: int) -> list[list[Any]]:
    return [[value] * count for value in values]


def _notes(values: Array, has_gap: Array, when_unknown: str, when_partly: str) -> Notes:
    sentences = ("", when_partly, when_unknown)
    return [sentences[choice] for choice in np.where(np.isnan(values), 2, has_gap).tolist()]
