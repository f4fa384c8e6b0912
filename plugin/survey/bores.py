"""The drilled pipes near a crossing, which a new bore must keep clear of."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...calc.attributes import read_pipe
from ...calc.drilled.other_bores import NEAR_M, OtherBore, other_bore_values
from ...calc.inputs.common import METHOD
from ...calc.site.crossing import Crossing, LevelOf
from ...calc.site.polyline import Array
from .attributes import Attributes, read_pipes
from .depths import levels_of
from .lines import Lines, read_lines
from .progress import Progress
from .setup import Setup

_RADII_TO_AXIS = {LevelOf.TOP: -1, LevelOf.AXIS: 0, LevelOf.INVERT: 1}


class Bores:
    def __init__(self, setup: Setup, pipes: Lines, crs: QgsCoordinateReferenceSystem) -> None:
        self._setup, self._crs = setup, crs
        self._source, self._mapping = setup.existing_pipes or (setup.pipes, setup.pipe_mapping)
        self._own_lines = None if setup.existing_pipes else pipes
        self._attributes: dict[int, Attributes] = {}
        self._usual_method = setup.defaults.get(METHOD.path)

    def added_to(self, crossing: Crossing, own_part: int) -> Crossing:
        """Also for a pipe that is not drilled, as the user may still say that it is."""
        if "installation" not in self._mapping and self._usual_method != "drilled":
            return crossing
        parts, low, high = self._drilled
        plan = crossing.pipe_line.between(*crossing.feature_span_m)
        near = parts[((high >= plan.min(axis=0) - NEAR_M) & (low <= plan.max(axis=0) + NEAR_M)).all(axis=1)]
        ids = self._lines.feature_ids
        if self._own_lines is not None:
            near = near[ids[near] != ids[own_part]]
        if unread := set(ids[near].tolist()) - self._attributes.keys():
            self._attributes.update(read_pipes(self._source, self._mapping, unread))
        connected = {joint.pipe_id for joint in crossing.joints}
        others = [bore for bore in map(self._bore, near.tolist()) if bore.name not in connected]
        return (
            replace(crossing, inputs={**crossing.inputs, **other_bore_values(crossing, others)}) if others else crossing
        )

    @cached_property
    def _lines(self) -> Lines:
        return self._own_lines or read_lines(self._source, self._crs, Progress())

    @cached_property
    def _drilled(self) -> tuple[Array, Array, Array]:
        """The parts that are drilled, with the corners of their bounding boxes."""
        lines = self._lines
        parts = np.arange(len(lines.feature_ids))
        if "installation" in self._mapping:
            only = {"installation": self._mapping["installation"]}
            ids = [
                feature_id
                for feature_id, row in self._source.rows([only["installation"].field])
                if read_pipe(row, only).values.get("installation", self._usual_method) == "drilled"
            ]
            parts = parts[np.isin(lines.feature_ids, ids)]
        low, high = (extreme.reduceat(lines.xy, lines.starts[:-1])[parts] for extreme in (np.minimum, np.maximum))
        return parts, low, high

    def _bore(self, part: int) -> OtherBore:
        lines = self._lines
        pipe, xy = self._attributes[int(lines.feature_ids[part])], lines.xy[lines.vertices_of(part)]
        diameter_mm = pipe.values.get("outer_diameter_mm")
        levels_m = np.full(len(xy), np.nan)
        found = levels_of(self._setup, lines, self._attributes, part)
        # A bore sags between its ends, so levels that do not are only those of its entry and exit.
        if found is not None and found[0].min() < min(found[0][0], found[0][-1]):
            levels_m = found[0] + _RADII_TO_AXIS[found[1]] * (diameter_mm or 0.0) / 2000
        return OtherBore(pipe.id, np.column_stack((xy, levels_m)), diameter_mm)
