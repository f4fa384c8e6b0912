"""Everything that a survey needs: the layers, how to read them, and what to assume where they are silent."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...calc.attributes import Column, guess_dike_mapping, guess_mapping
from ...calc.inputs.ground import SOIL_DISTANCE_M
from ...calc.site.crossing import LevelOf
from ...calc.text import Text
from .raster import Raster
from .sources import VectorSource


@dataclass(frozen=True)
class Ground:
    """The layers that tell the dike's shape and the soil."""

    terrain: Raster | None = None
    toe_lines: tuple[VectorSource, ...] = ()
    soundings: VectorSource | None = None
    soil_distance_m: float = SOIL_DISTANCE_M


@dataclass(frozen=True)
class Setup:
    pipes: VectorSource
    dikes: VectorSource
    pipe_mapping: Mapping[str, Column]
    dike_mapping: Mapping[str, str]
    ground: Ground = field(default_factory=Ground)
    z_is: LevelOf | None = LevelOf.AXIS  # None: the pipes' Z values are no levels
    cover_is_beside_dike: bool = False
    defaults: Mapping[str, Any] = field(default_factory=dict)  # by the case's paths; the cover is that beside the dike
    # Where `pipes` is a line that was drawn: the layer, with its mapping, that holds the bores to keep clear of.
    existing_pipes: tuple[VectorSource, Mapping[str, Column]] | None = None

    @classmethod
    def recognised(cls, pipes: VectorSource, dikes: VectorSource, ground: Ground | None = None) -> Setup:
        """With the fields and units that their names and values give away."""
        mappings = guess_mapping(pipes.samples()), guess_dike_mapping(dikes.fields.names())
        return cls(pipes, dikes, *mappings, ground or Ground())

    @property
    def remarks(self) -> list[Text]:
        """What is assumed of the layers' coordinate systems."""
        layers = (self.pipes, self.dikes, self.ground.terrain, self.ground.soundings, *self.ground.toe_lines)
        return [layer.remark for layer in layers if layer is not None and layer.remark is not None]
