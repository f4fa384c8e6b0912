"""The attributes and the craters of the pipes near a dike."""

from __future__ import annotations

from collections.abc import Sequence
from math import isnan
from typing import Any

import numpy as np

from ...catalogue.inputs.lay_out import COVER_BESIDE
from ...geometry.polyline import Array
from ...model.progress import Progress
from ..rules import Rule, Subject, answers
from ..search.attributes import Attributes, Pipes
from .craters import Crater, crater_rules, craters_in_layer

# Both are assumptions, measured from toe + 4H.
LARGEST_CRATER_M = 100.0  # the attributes of a pipe further off are not read
NEARBY_M = 50.0  # a pipe whose crater has no bound is reported up to here, and so is one that is clear

_PIPES_AT_ONCE = 20_000


class NearPipes:
    def __init__(
        self, pipes: Pipes, parts: Array, rules: Sequence[Rule], dike_id: str, with_clear: bool, progress: Progress
    ) -> None:
        """With what the rules fill in at that dike."""
        self._ids, self._least_m = pipes.lines.feature_ids, NEARBY_M if with_clear else 0.0
        parts = np.unique(parts)
        for first in range(0, len(parts), _PIPES_AT_ONCE):
            progress.reach(first / len(parts))
            pipes.load(parts[first : first + _PIPES_AT_ONCE])
        self._pipes = {feature_id: pipes.by_id[feature_id] for feature_id in self._ids[parts].tolist()}
        subjects, rules = [subject_of(pipe, dike_id) for pipe in self._pipes.values()], crater_rules(rules)
        ruled = [answers(subject, rules) for subject in subjects]
        self._ruled = dict(zip(self._pipes, ruled))
        self._craters = dict(zip(self._pipes, craters_in_layer(subjects, ruled)))

    def is_near(self, part: int) -> bool:
        return int(self._ids[part]) in self._pipes

    def pipe(self, part: int) -> Attributes:
        return self._pipes[int(self._ids[part])]

    def ruled(self, part: int) -> dict[str, Any]:
        return self._ruled[int(self._ids[part])]

    def crater(self, part: int) -> Crater:
        return self._craters[int(self._ids[part])]

    def margins_m(self, part: int) -> tuple[float, float, float]:
        """Past toe + 4H: up to where the pipe is inside, possibly inside, and reported at all."""
        crater = self.crater(part)
        possible_m = NEARBY_M if isnan(crater.furthest_m) else crater.furthest_m
        return 0.0 if isnan(crater.half_width_m) else crater.half_width_m, possible_m, max(possible_m, self._least_m)


def subject_of(pipe: Attributes, dike_id: str) -> Subject:
    cover = {COVER_BESIDE: pipe.values["cover_m"]} if pipe.values.get("cover_m") else {}
    return Subject(pipe.id, dike_id, {**pipe.inputs, **cover}, pipe.notes)
