"""Finding a saved crossing again when its pipe has another feature id.

A pipe without an id field is named after its feature id. That changes when a layer is exported, sorted or downloaded
again, so such a pipe is known by its place, its line and its attributes.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from .crossing import Crossing

_SAME_LENGTH_M, _SAME_ANGLE_DEG = 0.05, 0.5


class _Traits(NamedTuple):
    id: str
    is_numbered: bool
    span_m: tuple[float, float]
    angle_deg: float
    inputs: Mapping[str, Any]

    @classmethod
    def of(cls, crossing: Crossing) -> _Traits:
        inputs = {path: value for path, value in crossing.inputs.items() if not path.startswith("dike.")}
        is_numbered = crossing.pipe_id.lstrip("-").isdigit()
        return cls(crossing.id, is_numbered, crossing.feature_span_m, crossing.angle_deg, inputs)

    def is_same_pipe(self, other: _Traits) -> bool:
        """An earlier release read fewer attributes, so only those that both have are compared."""
        return (
            ((self.is_numbered and other.is_numbered) or self.id == other.id)
            and all(abs(ours - theirs) <= _SAME_LENGTH_M for ours, theirs in zip(self.span_m, other.span_m))
            and abs(self.angle_deg - other.angle_deg) <= _SAME_ANGLE_DEG
            and all(other.inputs.get(path, value) == value for path, value in self.inputs.items())
        )


def place_in(crossing_id: str) -> str:
    return crossing_id.rpartition(" @ ")[2].partition(" #")[0]


class SavedCrossings:
    """Each is found at most once."""

    def __init__(self, crossings: Iterable[Crossing] = ()) -> None:
        self._by_place: dict[str, list[_Traits]] = defaultdict(list)
        for crossing in crossings:
            self.add(crossing)

    def add(self, crossing: Crossing) -> None:
        self._by_place[place_in(crossing.id)].append(_Traits.of(crossing))

    def find(self, crossings: Sequence[Crossing]) -> list[str]:
        """The id under which each was saved, or an empty one. Pipes that lie above each other may have swapped ids."""
        found = [""] * len(crossings)
        new = list(map(_Traits.of, crossings)) if self._by_place else []
        for needs_id, needs_pipe in ((True, True), (False, True), (True, False)):
            for number, ours in enumerate(new):
                there = [] if found[number] else self._by_place.get(place_in(ours.id), [])
                for saved in there:
                    if (saved.id == ours.id or not needs_id) and (not needs_pipe or saved.is_same_pipe(ours)):
                        found[number] = saved.id
                        there.remove(saved)
                        break
        return found


def named_as_saved(crossing: Crossing, saved: Sequence[Crossing]) -> Crossing:
    """For one crossing that is picked: with the name that it has among the saved ones, so that it updates that one."""
    (saved_id,) = SavedCrossings(saved).find([crossing])
    earlier = next((each for each in saved if each.id == saved_id), crossing)
    return replace(crossing, pipe_id=earlier.pipe_id, twin=earlier.twin)
