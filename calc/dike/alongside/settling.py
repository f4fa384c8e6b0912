"""From the readings of single profiles to the crest and both flanks along the dike."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.polyline import Array
from ...model.inputs import Origin
from ..formulas import zone_width
from ..toes import DOUBTFUL_BELOW, FLAGGED_BEYOND_M, Doubt
from .beside import Run
from .flank import FLAGGED_CONFIDENCE, Flank, FlankDoubt, as_object

_OTHER_CREST_M = 0.3  # a smaller difference with the dike beside it is not worth a word
_OTHER_LIMIT_M = 1.5
_ON_TOE_M = 0.5
_INSIDE_TOE_M = 2.0


class Crest(NamedTuple):
    offset_m: Array
    level_m: Array  # of the ground at the place itself, which is lower in a coupure
    dike_level_m: Array  # what the heights count from
    borrowed: Array


def settle(run: Run, readings: Array) -> tuple[Crest, Flank, Flank]:
    """`readings` has a `READING` for each station."""
    crest = _crest(run, readings)
    left, right = (_flank(run, readings["sides"][:, side], crest) for side in (0, 1))
    return crest, left, right


def _crest(run: Run, readings: Array) -> Crest:
    own_m = readings["crest_level_m"]
    lenders = run.lenders(own_m)
    level_m = own_m[lenders]
    borrowed = ~(np.abs(level_m - own_m) <= _OTHER_CREST_M) & ~np.isnan(level_m)
    offset_m = readings["crest_offset_m"][np.where(borrowed, lenders, np.arange(len(own_m)))]
    return Crest(offset_m, np.where(readings["crest_is_seen"], np.fmin(own_m, level_m), level_m), level_m, borrowed)


def _flank(run: Run, own: Array, crest: Crest) -> Flank:
    """Toe lines go before the terrain."""
    has_none = np.isnan(own["distance_m"]) & np.isnan(own["line_m"])
    passed_over = own["is_astray"] & run.in_short_gap(has_none | own["is_astray"])
    own = own.copy()
    for name in ("distance_m", "far_distance_m", "line_m", "line_level_m"):
        own[name][passed_over] = np.nan
    flank = _from_terrain(run, own, crest)
    if not np.isnan(own["line_m"]).all():
        flank = _with_toe_lines(run, flank, own, crest)
    bridged = has_none & ~own["is_astray"] & ~np.isnan(flank.toe_m)
    # A gentle ramp shows no toe of its own, but deserves the same look as a steep one.
    flank = flank.doubted(bridged & (own["doubt"] == Doubt.NO_SLOPE), FlankDoubt.STANDS_OUT)
    return flank._replace(bridged=bridged, doubt=np.where(bridged & (flank.doubt == 0), own["doubt"], flank.doubt))


def _foot_m(distance_m: Array, level_m: Array) -> Array:
    """Toe + 4H without the crest's part in it."""
    return distance_m - zone_width(level_m, 0.0)


def _from_terrain(run: Run, own: Array, crest: Crest) -> Flank:
    own_m = _foot_m(own["distance_m"], own["level_m"])
    lenders = run.lenders(np.where(run.on_spur(own_m), np.nan, own_m))
    toes = own[lenders]
    borrowed = ~(np.abs(own_m[lenders] - own_m) <= _OTHER_LIMIT_M) & ~np.isnan(own_m[lenders])

    def height_m(level_m: Array) -> Array:
        return np.maximum(crest.dike_level_m - level_m, 0.0)

    flank = Flank(
        toe_m=toes["distance_m"],
        height_m=height_m(toes["level_m"]),
        level_m=toes["level_m"],
        far_toe_m=toes["distance_m"],
        far_height_m=height_m(toes["level_m"]),
        at_water=toes["at_water"],
        toe_origin=np.where(np.isnan(toes["distance_m"]), as_object(None), as_object(Origin.TERRAIN)),
        confidence=toes["confidence"],
        doubt=toes["doubt"],
        borrowed=borrowed | crest.borrowed,
        bridged=np.zeros(len(own), bool),
        reason=np.full(len(own), None, object),
    )
    # A doubt counts where it lasts longer than a peak. A hole does not, where the dike beside it shows the toe.
    doubts = own[np.where(np.isnan(own_m) | (own["at_water"] & borrowed), lenders, np.arange(len(own)))]
    doubts = doubts[run.without_peaks(_foot_m(doubts["far_distance_m"], doubts["far_level_m"]))]
    doubts = np.where(toes["at_water"], toes, doubts)
    far_toe_m, far_height_m = doubts["far_distance_m"], height_m(doubts["far_level_m"])
    is_further = far_toe_m + zone_width(far_height_m, 0.0) > flank.limit_m
    flank = flank.where(is_further, far_toe_m=far_toe_m, far_height_m=far_height_m)
    had_range = _foot_m(toes["far_distance_m"], toes["far_level_m"]) - own_m[lenders] > FLAGGED_BEYOND_M
    flank = flank.where(had_range & ~flank.is_wide_open, confidence=DOUBTFUL_BELOW, doubt=0)
    doubt = np.where(doubts["confidence"] < DOUBTFUL_BELOW, doubts["doubt"], int(FlankDoubt.STANDS_OUT))
    is_new = flank.is_wide_open & (flank.confidence >= DOUBTFUL_BELOW)
    return flank.where(is_new, confidence=FLAGGED_CONFIDENCE, doubt=doubt)


def _with_toe_lines(run: Run, terrain: Flank, own: Array, crest: Crest) -> Flank:
    stations = np.arange(len(own))
    lenders = np.where(np.isnan(terrain.toe_m), run.bridged(stations, own["line_m"]), stations)
    line_m, is_marked = own["line_m"][lenders], own["line_is_doubtful"][lenders]
    level_m = own["line_level_m"][run.lenders(-own["line_level_m"])]
    # A raster rounds the corner at a toe, so a line that lies on it takes the land's level.
    is_on_toe = np.abs(line_m - terrain.toe_m) <= _ON_TOE_M
    level_m = np.where(np.isnan(level_m) | is_on_toe, np.fmin(level_m, terrain.level_m), level_m)
    height_m = np.maximum(crest.dike_level_m - level_m, 0.0)
    has_line = ~np.isnan(line_m)
    flank = terrain.where(
        has_line, toe_m=line_m, height_m=height_m, level_m=level_m, toe_origin=as_object(Origin.LAYER)
    ).where(has_line, borrowed=crest.borrowed)
    flank = flank.where(
        has_line & ~is_marked, far_toe_m=line_m, far_height_m=height_m, at_water=False, confidence=1.0, doubt=0
    )
    flank = flank.doubted(has_line & is_marked, FlankDoubt.LINE_MARKED)
    flank = flank.where(has_line & is_marked & np.isnan(terrain.toe_m), doubt=int(FlankDoubt.LINE_MARKED))

    # It takes both the place itself and the dike beside it to contradict a line.
    foot_m = np.fmin(_foot_m(own["distance_m"], own["level_m"]), _foot_m(terrain.toe_m, terrain.level_m))
    is_short = has_line & (foot_m - _foot_m(line_m, level_m) > FLAGGED_BEYOND_M)
    flank = flank.where(is_short & ~is_marked, far_toe_m=terrain.toe_m, far_height_m=terrain.height_m)
    is_clear = (terrain.confidence >= DOUBTFUL_BELOW) | terrain.at_water
    is_inside = is_short & is_clear & (np.fmin(own["distance_m"], terrain.toe_m) - line_m > _INSIDE_TOE_M)
    flank = flank.doubted(is_short, FlankDoubt.LINE_DIFFERS)
    return flank.where(is_inside, doubt=int(FlankDoubt.LINE_INSIDE_TOE))
