"""The toes and heights along all dikes, worked out once. Crossings, parallel pipes and zones are cut from it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import BED_LEVEL, DIKE, DIKE_HEIGHT, DIKE_WIDTH
from ...geometry.lines import Lines
from ...geometry.polyline import Array
from ...model.errors import InputError
from ...model.inputs import Origin
from ...model.progress import Progress
from ..formulas import zone_width
from . import SPACING_M
from .beside import Run
from .flank import Flank, FlankDoubt, as_object
from .profiles import READING, SIGNS, ShapeLayers
from .settling import Crest, settle
from .stations import Stations

LEVEL_M = 0.3  # lower than this on both sides, the terrain shows no dike
_BESIDE_M = 60.0  # of dike to each side has a say in a place's shape
_PROFILES_AT_ONCE = 1000
_SHARES = np.linspace(0.0, 1.0, 41)
_INPUTS = {declared.path: declared for declared in DIKE.inputs}


class Course(NamedTuple):
    """Stretches of dike, with an entry for each of their stations. Left and right follow the chain."""

    indices: Array  # in `Stations`
    along_m: Array
    crest: Crest
    found: tuple[Flank, Flank]  # from toe lines and the terrain
    flanks: tuple[Flank, Flank]  # the same, completed by the dike's fields


class Survey:
    """A profile is read when it is first needed, and kept."""

    def __init__(
        self,
        lines: Lines,
        layers: ShapeLayers,
        inputs_of: Callable[[Sequence[int]], Sequence[Mapping[str, Any]]],
        spacing_m: float = SPACING_M,
        typed: Mapping[str, Any] | None = None,
    ) -> None:
        """`inputs_of` gives the fields of parts of `lines`, by the case's paths. What is `typed` goes before all."""
        self.layers, self._inputs_of, self._spacing_m, self._typed = layers, inputs_of, spacing_m, typed or {}
        self.stations = Stations(lines, spacing_m if layers.has_layers else None)
        self._readings = np.empty(len(self.stations.along_m), READING)
        self._is_read = np.zeros(len(self._readings), bool)

    def course(self, starts_m: Array, ends_m: Array, progress: Progress | None = None) -> Course:
        """Over these spans of the axis, and some way beyond them."""
        stations = self.stations
        indices = stations.within(starts_m - _BESIDE_M, ends_m + _BESIDE_M)
        unread = indices[~self._is_read[indices]]
        for first in range(0, len(unread), _PROFILES_AT_ONCE):
            if progress is not None:
                progress.reach(first / len(unread))
            batch = unread[first : first + _PROFILES_AT_ONCE]
            self._readings[batch] = self.layers.read(*stations.frames(batch), stations.lines)
            self._is_read[batch] = True
        chains = stations.chain[indices]
        run = Run(stations.along_m[indices], stations.ends_m[chains], stations.free_ends[chains], self._spacing_m)
        crest, left, right = settle(run, self._readings[indices])
        return Course(indices, run.along_m, crest, (left, right), self._completed(indices, crest, (left, right)))

    def field(self, indices: Array, path: str) -> Array:
        """A number of the dike's at these stations; NaN where it has none that can be used."""
        parts, of_station = np.unique(self.stations.part[indices], return_inverse=True)
        values = np.full(len(parts), np.nan)
        for number, inputs in enumerate(self._inputs_of(parts.tolist())):
            if (value := self._typed.get(path, inputs.get(path))) is not None:
                with suppress(InputError):
                    values[number] = _INPUTS[path].clean(value)
        return values[of_station]

    def _completed(self, indices: Array, crest: Crest, found: tuple[Flank, Flank]) -> tuple[Flank, Flank]:
        width_m, height_m = self.field(indices, DIKE_WIDTH), self.field(indices, DIKE_HEIGHT)
        shows_no_dike = (np.maximum(found[0].height_m, found[1].height_m) < LEVEL_M) & (height_m > 0)
        # The water's edge is only a lower bound, so without a bed level the dike's own size counts where it is more.
        stated_m = np.where(np.isnan(self.field(indices, BED_LEVEL)), width_m / 2 + zone_width(height_m, 0.0), np.nan)
        is_hidden = [np.isnan(flank.toe_m) | (flank.at_water & (stated_m > flank.limit_m)) for flank in found]
        by_width = [
            ~np.isnan(width_m) & (hidden | (DIKE_WIDTH in self._typed) | (shows_no_dike & (flank.confidence < 1)))
            for hidden, flank in zip(is_hidden, found)
        ]
        toes_m = np.column_stack([np.where(mask, width_m / 2, flank.toe_m) for mask, flank in zip(by_width, found)])
        crest_m, levels_m = crest.dike_level_m.copy(), np.full(toes_m.shape, np.nan)
        is_guess = np.isnan(crest_m) & (toes_m.sum(axis=1) > 0)
        if self.layers.terrain is not None and (wanted := is_guess | by_width[0] | by_width[1]).any():
            points, across = self.stations.frames(indices[wanted])
            toes = points[:, None] + across[:, None] * SIGNS * toes_m[wanted]
            levels_m[wanted] = self.layers.levels_at(toes)
            toes = toes[is_guess[wanted]]
            crest_m[is_guess] = self.layers.levels_at(toes[:, :1] + _SHARES * np.diff(toes)).max(axis=1)

        def completed(side: int) -> Flank:
            flank, is_assumed, origin = found[side], by_width[side], as_object(Origin.ASSUMED)
            flank = flank.where(is_assumed, toe_m=width_m / 2, level_m=levels_m[:, side], toe_origin=origin)
            flank = flank.where(is_assumed, at_water=False, bridged=False)
            flank = flank.where(is_assumed & (DIKE_WIDTH in self._typed), confidence=1.0, doubt=0)
            flank = flank.where(is_assumed & (flank.doubt == 0), confidence=1.0)
            own_m = np.maximum(crest_m - flank.level_m, 0.0)
            # A toe that is only half the width may lie on the slope, so the dike's own height counts where it is more.
            by_field = (
                np.isnan(own_m) | shows_no_dike | (DIKE_HEIGHT in self._typed) | (is_assumed & (height_m > own_m))
            )
            own_m = np.where(by_field, height_m, own_m)
            flank = flank._replace(height_m=own_m).where(by_field, level_m=np.nan)
            flank = flank.where(by_field | is_guess | is_assumed, far_height_m=own_m)
            flank = flank.where(is_assumed, far_toe_m=flank.toe_m)
            return flank.doubted(is_guess & ~by_field, FlankDoubt.CREST_GUESSED)

        return completed(0), completed(1)
