"""The attributes and the craters of the pipes near a dike."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geometry.polyline import Array
from ...model.progress import Progress
from ..search.attributes import Attributes, Pipes
from .craters import Crater, craters_of

# Both are assumptions, measured from toe + 4H.
LARGEST_CRATER_M = 100.0  # the attributes of a pipe further off are not read
UNKNOWN_CRATER_M = 50.0  # a pipe whose crater is not known is reported up to here

_PIPES_AT_ONCE = 20_000


class NearPipes:
    def __init__(self, pipes: Pipes, parts: Array, progress: Progress) -> None:
        self._ids = pipes.lines.feature_ids
        parts = np.unique(parts)
        for first in range(0, len(parts), _PIPES_AT_ONCE):
            progress.reach(first / len(parts))
            pipes.load(parts[first : first + _PIPES_AT_ONCE])
        self._pipes = {feature_id: pipes.by_id[feature_id] for feature_id in self._ids[parts].tolist()}
        # A network has few kinds of pipe.
        kinds: dict[tuple[tuple[str, Any], ...], int] = {}
        kind_of = [kinds.setdefault(tuple(pipe.inputs.items()), len(kinds)) for pipe in self._pipes.values()]
        craters = craters_of([dict(inputs) for inputs in kinds])
        self._craters = {feature_id: craters[kind] for feature_id, kind in zip(self._pipes, kind_of)}

    def is_near(self, part: int) -> bool:
        return int(self._ids[part]) in self._pipes

    def pipe(self, part: int) -> Attributes:
        return self._pipes[int(self._ids[part])]

    def crater(self, part: int) -> Crater:
        return self._craters[int(self._ids[part])]

    def half_widths_m(self, parts: Array) -> Array:
        return np.array([self._craters[feature_id].half_width_m for feature_id in self._ids[parts].tolist()], float)
