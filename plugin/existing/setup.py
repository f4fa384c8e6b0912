"""Everything that a network run needs. It is gathered in the main thread."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...calc.reading.attributes import Column
from ..layers.sources import VectorSource
from .areas import Classes
from .grids import Grid


class Fallbacks(NamedTuple):
    """What holds where the layers are silent."""

    cover_m: float
    wall_loss_mm: float
    soil_kind: str
    differential_settlement_mm: float
    settlement_distance_m: float
    groundwater_depth_m: float | None  # None: below the pipe
    road_class: str
    road_distance_m: float


@dataclass(frozen=True)
class Setup:
    pipes: VectorSource
    mapping: Mapping[str, Column]
    fallbacks: Fallbacks
    draws: int
    seed: int
    soil: Classes | None
    roads: Classes | None
    settlement: Grid | None
    settlement_unit_m: float
    groundwater: Grid | None
    groundwater_unit_m: float
