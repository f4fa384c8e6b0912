"""A crossing: where a pipe meets a dike, and all that the layers and the user say about that place.

It holds its own samples of the terrain, so it can be corrected and assessed again without the layers.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from math import nan
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from ..geometry.polyline import Array, Polyline
from ..geometry.tracks import tracks_of
from ..model.frozen import cached, changed
from ..model.inputs import Origin
from ..model.text import Text
from ..model.verdict import Verdict
from ..reading.soundings import SoilLayer


class NoteKind(str, Enum):
    ASSUMPTION = "assumption"
    WARNING = "warning"
    OBSTACLE = "obstacle"  # the crossing is not assessed


class Note(NamedTuple):
    """Something to tell with the result. It lapses when the user types a value for `field`."""

    kind: NoteKind
    text: Text
    field: str = ""


@dataclass(frozen=True, eq=False)
class Profile:
    """Ground levels at even steps, NaN where the terrain has none."""

    first_m: float
    step_m: float
    levels_m: Array

    @cached
    def distances_m(self) -> Array:
        return self.first_m + self.step_m * np.arange(len(self.levels_m))

    def level_at(self, distance_m: Any) -> Any:
        return np.interp(distance_m, self.distances_m, self.levels_m, left=nan, right=nan)


class Toe(NamedTuple):
    """From a toe line or the terrain. The distance is from the dike line, away from it; NaN where none was found."""

    distance_m: float = nan
    level_m: float = nan
    origin: Origin = Origin.TERRAIN
    confidence: float = 1.0
    doubt: int = 0  # a Doubt or a FlankDoubt
    height_m: float = nan  # NaN: the crest's level at the crossing minus the toe's
    far_distance_m: float = nan  # of the furthest credible toe; NaN beside a doubt that has no bound
    far_height_m: float = nan
    at_water: bool = False  # the toe is the water's edge
    borrowed: bool = False  # from the dike beside it, as in a coupure or on a ramp
    apart_m: float = 0.0  # from the crossing, along the dike


class Wider(NamedTuple):
    """A place along the dike with a wider zone than at the crossing. It counts from a crater of some size on."""

    side: str
    from_m: float  # 0 where the pipe itself passes it
    far_from_m: float  # the same for its furthest toe
    toe: Toe


class DikeShape(NamedTuple):
    crest_offset_m: float = nan
    crest_level_m: float = nan
    left: Toe = Toe()
    right: Toe = Toe()
    wider: tuple[Wider, ...] = ()


class LevelOf(str, Enum):
    """The part of the pipe that a level belongs to."""

    TOP = "top"
    AXIS = "axis"
    INVERT = "invert"


class Depth(NamedTuple):
    """How deep the pipe lies. Levels serve where there is terrain; else the cover does."""

    levels_m: Array | None = None  # for each vertex of the pipe's line, NaN where unknown
    level_of: LevelOf = LevelOf.AXIS
    cover_m: float | None = None
    cover_origin: Origin = Origin.LAYER
    cover_is_beside_dike: bool = False  # and the pipe may run level under it


class Joint(NamedTuple):
    """Where the pipe's feature meets another, or ends (`pipe_id` is then None)."""

    station_m: float
    pipe_id: str | None
    differs: bool = False  # in material, diameter, wall, pressure, joints or installation
    cover_m: float | None = None  # of that other feature


class Probe(NamedTuple):
    """The cover of a connected pipe at one place, by its own levels."""

    station_m: float  # beside the crossing's pipe
    offset_m: float
    cover_m: float


class Branch(NamedTuple):
    """Another pipe that is connected to this one near the dike."""

    pipe_id: str
    station_m: float  # where it, or the pipe that leads to it, joins
    offset_m: float  # its place nearest to the dike line, negative on the left
    inputs: Mapping[str, Any]
    cover_m: float | None
    notes: tuple[Note, ...] = ()
    ruled: Mapping[str, Any] = MappingProxyType({})
    cover_origin: Origin = Origin.LAYER
    probes: tuple[Probe, ...] = ()
    is_piece: bool = False  # only a rule makes it differ


class Piece(NamedTuple):
    """A connected pipe that the layer does not tell from the crossing's own. A rule may, by its name."""

    pipe_id: str
    station_m: float
    offset_m: float
    cover_m: float | None
    cover_origin: Origin


class SoilColumn(NamedTuple):
    name: str
    distance_m: float
    layers: tuple[SoilLayer, ...]


@dataclass(frozen=True, eq=False)
class Crossing:
    """In metres, in `crs`. Both lines keep the direction of their feature; station 0 is the crossing."""

    pipe_id: str
    dike_id: str
    crs: str  # such as EPSG:28992
    point: tuple[float, float]
    across: tuple[float, float]  # the unit vector square to the dike, to its right
    angle_deg: float
    dike_line: Polyline
    pipe_line: Polyline  # followed through connected features, else extended straight
    feature_span_m: tuple[float, float]  # the stations at which the pipe's own feature starts and ends
    joints: tuple[Joint, ...] = ()
    dike_profile: Profile | None = None  # square to the dike, by offset: negative on the left
    pipe_profile: Profile | None = None  # along the pipe, by station
    shape: DikeShape = field(default_factory=DikeShape)
    depth: Depth = field(default_factory=Depth)
    soil: SoilColumn | None = None
    inputs: Mapping[str, Any] = field(default_factory=dict)  # from layers, by the case's paths
    defaults: Mapping[str, Any] = field(default_factory=dict)  # what the user assumes for this run
    typed: Mapping[str, Any] = field(default_factory=dict)  # the user's corrections, which win over all else
    notes: tuple[Note, ...] = ()
    twin: int = 0  # counts crossings with the same pipe name at the same place
    earlier_verdict: Verdict | None = None  # of a crossing from a study, until it is corrected
    chainage_m: float | None = None  # along the dike's feature, from its start
    ruled: Mapping[str, Any] = field(default_factory=dict)  # what the user's rules fill in, by the case's paths
    branches: tuple[Branch, ...] = ()
    pieces: tuple[Piece, ...] = ()
    pipe_is_drawn: bool = False  # by the user, so it is a design and no layer holds it
    drawn_dike: tuple[tuple[float, ...], ...] = ()  # x, y and, with terrain, the level of all of a dike that was drawn

    @property
    def id(self) -> str:
        """The same in every run, as long as the pipe keeps its name and its place."""
        twin = f" #{self.twin + 1}" if self.twin else ""
        return f"{self.pipe_id} @ {self.point[0]:.1f} {self.point[1]:.1f}{twin}"

    @property
    def feature_xy(self) -> Array:
        """The pipe's own feature, as far as it is held here."""
        return self.pipe_line.between(*np.clip(self.feature_span_m, *self.pipe_line.stations_m[[0, -1]]))

    def with_typed(self, changes: Mapping[str, Any]) -> Crossing:
        """With other typed values. None takes one back, so that the layers, the terrain or the default count again."""
        merged = {**self.typed, **changes}
        typed = {path: value for path, value in merged.items() if value is not None}
        return changed(self, typed=typed, earlier_verdict=None)

    def point_across(self, offset_m: float) -> tuple[float, float]:
        """The place on the map of an offset in the dike's profile."""
        return self.point[0] + offset_m * self.across[0], self.point[1] + offset_m * self.across[1]

    @cached
    def station_sign(self) -> int:
        """-1 where the pipe's stations run against a section's distances, which are negative on the dike's left."""
        before_m, after_m = np.interp((-1.0, 1.0), *self.pipe_offsets)
        return 1 if after_m >= before_m else -1

    @cached
    def pipe_offsets(self) -> tuple[Array, Array]:
        """Stations along the pipe, with the distance from the dike line at each: negative on the left."""
        (track,) = tracks_of([self.pipe_line], [self.dike_line])
        return track.stations_m, track.offsets_m
