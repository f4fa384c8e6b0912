"""What a bore must keep clear of: the drilled pipes near its crossing, and the zones of other dikes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...catalogue.inputs.pipe import INSTALLATION_METHOD
from ...geometry.polyline import Array
from ...model.frozen import changed
from ...reading.attributes.pipes import read_pipe
from ..crossing import Crossing, LevelOf
from ..installation.other_bores import NEAR_M, OtherBore, other_bore_values
from .depths import levels_of
from .other_dikes import other_dike_values
from .scene import Scene

_RADII_TO_AXIS = {LevelOf.TOP: -1, LevelOf.AXIS: 0, LevelOf.INVERT: 1}


class Bores:
    def __init__(self, scene: Scene) -> None:
        self._scene, self._pipes = scene, scene.existing_pipes or scene.pipes
        self._usual_method = scene.defaults.get(INSTALLATION_METHOD)

    def added_to_all(self, crossings: Sequence[Crossing], own_parts: Sequence[int]) -> list[Crossing]:
        """Also for a pipe that is not drilled, as the user may still say that it is."""
        return [
            self._with_bores(changed(crossing, inputs={**crossing.inputs, **dikes}) if dikes else crossing, part)
            for crossing, part, dikes in zip(crossings, own_parts, other_dike_values(self._scene, crossings))
        ]

    def _with_bores(self, crossing: Crossing, own_part: int) -> Crossing:
        if "installation" not in self._pipes.mapping and self._usual_method != "drilled":
            return crossing
        parts, low, high = self._drilled
        plan = crossing.pipe_line.between(*crossing.feature_span_m)
        near = parts[((high >= plan.min(axis=0) - NEAR_M) & (low <= plan.max(axis=0) + NEAR_M)).all(axis=1)]
        ids = self._pipes.lines.feature_ids
        if self._pipes is self._scene.pipes:
            near = near[ids[near] != ids[own_part]]
        self._pipes.load(near)
        connected = {joint.pipe_id for joint in crossing.joints}
        others = [bore for bore in map(self._bore, near.tolist()) if bore.name not in connected]
        return (
            changed(crossing, inputs={**crossing.inputs, **other_bore_values(crossing, others)}) if others else crossing
        )

    @cached_property
    def _drilled(self) -> tuple[Array, Array, Array]:
        """The parts that are drilled, with the corners of their bounding boxes."""
        lines = self._pipes.lines
        parts = np.arange(len(lines.feature_ids))
        if "installation" in self._pipes.mapping:
            only = {"installation": self._pipes.mapping["installation"]}
            ids = [
                feature_id
                for feature_id, row in self._pipes.table.rows(only["installation"].fields)
                if read_pipe(row, only).values.get("installation", self._usual_method) == "drilled"
            ]
            parts = parts[np.isin(lines.feature_ids, ids)]
        low, high = (extreme.reduceat(lines.xy, lines.starts[:-1])[parts] for extreme in (np.minimum, np.maximum))
        return parts, low, high

    def _bore(self, part: int) -> OtherBore:
        lines = self._pipes.lines
        pipe, xy = self._pipes[part], lines.xy[lines.vertices_of(part)]
        diameter_mm = pipe.values.get("outer_diameter_mm")
        levels_m = np.full(len(xy), np.nan)
        found = levels_of(self._pipes, part, self._scene.z_is, self._usual_method)
        # A bore sags between its ends, so levels that do not are only those of its entry and exit.
        if found is not None and found[0].min() < min(found[0][0], found[0][-1]):
            levels_m = found[0] + _RADII_TO_AXIS[found[1]] * (diameter_mm or 0.0) / 2000
        return OtherBore(pipe.id, np.column_stack((xy, levels_m)), diameter_mm)
