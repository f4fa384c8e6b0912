"""All that the layers say, as arrays: what a search for crossings works on."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import DIKE_HEIGHT, DIKE_WIDTH
from ...dike.alongside.profiles import ShapeLayers
from ...dike.alongside.survey import Survey
from ...geometry.polyline import Array
from ...model.text import Text
from ...reading.soundings import SoilLayer
from ..crossing import LevelOf, SoilColumn
from ..rules import Rule, Subject, answers
from .attributes import Attributes, Dikes, Pipes

_SIZE = (DIKE_WIDTH, DIKE_HEIGHT)


class Soundings(NamedTuple):
    xy: Array
    columns: Sequence[tuple[str, tuple[SoilLayer, ...]]]  # each one's name and layers
    within_m: float

    def nearest(self, point: tuple[float, float]) -> SoilColumn | None:
        if not self.columns:
            return None
        distances_m = np.hypot(*(self.xy - point).T)
        index = int(distances_m.argmin())
        name, layers = self.columns[index]
        return SoilColumn(name, float(distances_m[index]), layers) if distances_m[index] <= self.within_m else None


@dataclass(frozen=True)
class Scene:
    """In metres, in `crs`."""

    crs: str  # such as EPSG:28992
    pipes: Pipes
    dikes: Dikes
    shapes: ShapeLayers
    soundings: Soundings
    z_is: LevelOf | None  # None: the pipes' Z values are no levels
    cover_is_beside_dike: bool
    defaults: Mapping[str, Any]  # by the case's paths; the cover is that beside the dike
    remarks: Sequence[Text]  # what is assumed of the layers
    existing_pipes: Pipes | None  # where `pipes` is a drawn line: those that hold the bores to keep clear of
    rules: Sequence[Rule] = ()  # those on a dike's size count for every section that a pipe passes

    @cached_property
    def survey(self) -> Survey:
        """Only for a scene that has a dike."""
        return Survey(self.dikes.lines, self.shapes, partial(dike_inputs, self.dikes, self.defaults, rules=self.rules))


def dike_inputs(
    dikes: Dikes, defaults: Mapping[str, Any], parts: Sequence[int], rules: Sequence[Rule] = ()
) -> list[dict[str, Any]]:
    dikes.load(parts)
    return [{**defaults, **dikes[part].inputs, **dike_answers(dikes[part], rules, _SIZE)} for part in parts]


def dike_answers(dike: Attributes, rules: Sequence[Rule], paths: Collection[str]) -> dict[str, Any]:
    """What the rules fill in of these inputs, whatever pipe is there."""
    return answers(Subject("", dike.id, dike.inputs, dike.notes), [rule for rule in rules if rule.path in paths])
