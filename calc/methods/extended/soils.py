"""Which soil lies around and above the pipe at each station, and how much of it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.dike import RAISE
from ...catalogue.inputs.ground import SOIL_KIND, SOIL_PATH
from ...geometry.polyline import Array
from ...mechanics.groundwater import dike_heights, read_groundwater
from ...mechanics.loads import Burial
from ...mechanics.soil import Soil
from ...model.terms import plain
from ...model.text import Text
from .inputs import LAYERS
from .profile import Profile
from .sheets import BeamSheet, StationSheet

_THINNEST_COVER_M = 0.05  # keeps the springs finite; a pipe with less inside the zone is not assessed


class Surroundings(NamedTuple):
    """An entry for each station. A soil is the path of its inputs."""

    bed: Array  # the soil that the pipe rests on
    heaviest: Array  # of those above it
    laid_cover_m: Array  # before a raise
    cover_m: Array
    dry_cover_m: Array
    body_m: Array

    def burial(self, where: Array) -> Burial:
        return Burial(self.cover_m[where], self.dry_cover_m[where], 0.0, self.body_m[where])

    def groups(self, among: Array = True) -> Iterator[tuple[str, str, Array]]:
        """The stations that share their soils."""
        for bed, heaviest in sorted(set(zip(self.bed.tolist(), self.heaviest.tolist()))):
            where = np.flatnonzero((self.bed == bed) & (self.heaviest == heaviest) & among)
            if len(where):
                yield bed, heaviest, where


class Soils:
    """Where no layer reaches, and in a layer of its own kind, the soil of the trench holds."""

    def __init__(self, sheet: BeamSheet, profile: Profile, outer_m: float) -> None:
        self._sheet, self._profile, self._outer_m = sheet, profile, outer_m
        own_kind = sheet.option(SOIL_KIND) if sheet.is_given(SOIL_KIND) else None
        self._layers = [
            (
                sheet.option(f"{row}.top_level_m"),
                sheet.option(f"{row}.bottom_level_m"),
                SOIL_PATH if sheet.option(f"{row}.kind") == own_kind and not self._has_own_values(row) else row,
            )
            for row in sheet.rows(LAYERS)
        ]

    def _has_own_values(self, row: str) -> bool:
        return any(
            path.startswith(f"{row}.") and not path.endswith(("kind", "level_m")) for path in self._sheet.given()
        )

    def boundaries_m(self) -> list[float]:
        """The distances at which the pipe's bottom or top passes into another layer."""
        distances, levels = self._profile.axis
        found = []
        for level_m in {level_m for top_m, bottom_m, _ in self._layers for level_m in (top_m, bottom_m)}:
            for above in (levels - self._outer_m / 2 - level_m, levels + self._outer_m / 2 - level_m):
                at = np.flatnonzero(above[:-1] * above[1:] < 0)
                found += (distances[at] + np.diff(distances)[at] * above[at] / (above[at] - above[at + 1])).tolist()
        return found

    def at(self, distances_m: Array) -> Surroundings:
        """The covers are those that were given: rounding the bends does not change them."""
        axis_m = np.interp(distances_m, *self._profile.axis)
        sheet, ground_m = StationSheet(self._sheet), self._profile.ground_at(distances_m)
        top_m, bottom_m = axis_m + self._outer_m / 2, axis_m - self._outer_m / 2
        bed, heaviest = (np.full(len(axis_m), SOIL_PATH, object) for _ in range(2))
        weight = np.full(len(axis_m), Soil(sheet, SOIL_PATH).for_loads("wet_weight_kn_m3"), float)
        for upper_m, lower_m, path in self._layers:
            bed[(bottom_m <= upper_m) & (bottom_m > lower_m)] = path
            if (is_above := (upper_m > top_m) & (lower_m < ground_m)).any():
                own = Soil(sheet, path).for_loads("wet_weight_kn_m3")
                heaviest[is_above & (own > weight)], weight[is_above & (own > weight)] = path, own

        cover_m = np.maximum(ground_m - top_m, _THINNEST_COVER_M)
        dry_m = np.clip(self._water_depth_m(sheet, ground_m), 0.0, cover_m)
        body_m = np.minimum(self._profile.dike_height_at(distances_m), cover_m)
        raise_m = sheet.option(RAISE) * self._profile.dike_share_at(distances_m) if sheet.has(RAISE) else 0.0
        return Surroundings(bed, heaviest, ground_m - top_m, cover_m + raise_m, dry_m + raise_m, body_m + raise_m)

    def _water_depth_m(self, sheet: StationSheet, ground_m: Array) -> Array:
        """It is level, or follows the ground, as in the simplified method."""
        water, height_m = read_groundwater(sheet, "installation"), plain(dike_heights(sheet)[1])
        if water is None:
            return np.inf
        if self._profile.toes_m is None:
            return water.under_crest_m
        above_land_m = ground_m - self._profile.ground_at(self._profile.toes_m).min()
        return water.under_low_land_m + (water.under_crest_m - water.under_low_land_m) * above_land_m / height_m

    def doubt(self, beds: Array) -> tuple[Text, str] | None:
        for path in sorted(set(beds.tolist())):
            if not any(self._sheet.is_given(f"{path}.{name}") for name in ("kind", "bedding_mean_n_mm3")):
                reason = Text("The extended calculation passes only with a known soil: give the soil around the pipe.")
                return reason, f"{path}.kind"
        return None
