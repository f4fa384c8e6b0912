"""All that the layers say, as arrays: what a search for crossings works on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from ...dike.alongside.profiles import ShapeLayers
from ...dike.alongside.survey import Survey
from ...geometry.polyline import Array
from ...model.text import Text
from ...reading.soundings import SoilLayer
from ..crossing import LevelOf, SoilColumn
from .attributes import Dikes, Pipes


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

    @cached_property
    def survey(self) -> Survey:
        """Only for a scene that has a dike."""
        return Survey(self.dikes.lines, self.shapes, partial(dike_inputs, self.dikes, self.defaults))


def dike_inputs(dikes: Dikes, defaults: Mapping[str, Any], parts: Sequence[int]) -> list[dict[str, Any]]:
    dikes.load(parts)
    return [{**defaults, **dikes[part].inputs} for part in parts]
