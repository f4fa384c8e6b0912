"""The stretch of pipe inside the zone, and its greatest and least cover there."""

from __future__ import annotations

from math import inf, isnan, nan

import numpy as np

from ..catalogue.inputs.dike import CREST_LEVEL, CREST_OFFSET, dike_height_m
from ..catalogue.inputs.ground import COVER, LEAST_COVER, USUAL_COVER_M
from ..catalogue.inputs.pipe import OUTER_DIAMETER, WALL
from ..geometry.polyline import Array
from ..model.inputs import Origin, Values
from ..model.text import Text
from .crossing import Crossing, LevelOf, NoteKind
from .draft import Draft

Span = tuple[float, float]


def stretch_within(crossing: Crossing, left_m: float, right_m: float) -> Span:
    """The stations at which the pipe leaves the band between two distances from the dike line."""
    stations, offsets = crossing.pipe_offsets
    left_m, right_m = max(left_m, 0.01), max(right_m, 0.01)  # the crossing itself always counts
    outside = ((offsets < -left_m) | (offsets > right_m)).nonzero()[0]
    turn = stations[outside].searchsorted(0.0)

    def leaves(outer: int, inner: int) -> float:
        limit = right_m if offsets[outer] > 0 else -left_m
        share = (limit - offsets[inner]) / (offsets[outer] - offsets[inner])
        return float(stations[inner] + share * (stations[outer] - stations[inner]))

    start = leaves(outside[turn - 1], outside[turn - 1] + 1) if turn > 0 else float(stations[0])
    end = leaves(outside[turn], outside[turn] - 1) if turn < len(outside) else float(stations[-1])
    return start, end


def pipe_top_levels(crossing: Crossing, values: Values, stations_m: Array) -> Array | None:
    """The level of the pipe's top from the layer's levels, NaN where it has none; None if there are none at all."""
    depth, diameter_mm = crossing.depth, values.get(OUTER_DIAMETER)
    if depth.levels_m is None or (diameter_mm is None and depth.level_of is not LevelOf.TOP):
        return None
    levels = np.interp(stations_m, crossing.pipe_line.stations_m, depth.levels_m, left=nan, right=nan)
    if depth.level_of is LevelOf.AXIS:
        return levels + values[OUTER_DIAMETER] / 2000
    if depth.level_of is LevelOf.INVERT:
        return levels + (values[OUTER_DIAMETER] - values.get(WALL, 0.0)) / 1000
    return levels


def add_covers(draft: Draft, crossing: Crossing, known: Values, span: Span) -> None:
    """`known` is the case so far, with its defaults."""
    if COVER not in draft.schema.inputs:
        return
    covers = _from_levels(draft, crossing, known, span) or _from_cover(draft, crossing, known, span)
    if covers is None:
        # A typed greatest cover says nothing about the least, where traffic may govern.
        if draft.is_typed(COVER) and draft.values[COVER] > USUAL_COVER_M and dike_height_m(known):
            draft.put(LEAST_COVER, USUAL_COVER_M, Origin.ASSUMED)
        return
    greatest_m, least_m, origin, least_origin = covers
    draft.put(COVER, greatest_m, origin)
    if least_m is not None and least_m < draft.values.get(COVER, inf):
        draft.put(LEAST_COVER, max(least_m, 0.0), least_origin)


_Covers = tuple[float, "float | None", Origin, Origin]


def _from_levels(draft: Draft, crossing: Crossing, known: Values, span: Span) -> _Covers | None:
    profile = crossing.pipe_profile
    if crossing.depth.levels_m is None:
        return None
    if profile is None:
        text = Text("The pipe's levels are not used, as there is no terrain to measure the cover from.")
        draft.note(NoteKind.WARNING, text, COVER)
        return None
    stations = np.concatenate((profile.distances_m, crossing.pipe_line.stations_m))
    stations = np.concatenate(((0.0, *span), stations[(stations > span[0]) & (stations < span[1])]))
    tops = pipe_top_levels(crossing, known, stations)
    if tops is None:
        return None
    covers = profile.level_at(stations) - tops
    unknown = np.isnan(covers)
    under_crest_m = _cover_under_crest(crossing, known)
    if isnan(under_crest_m) and unknown[0]:
        text = Text("The pipe's levels are not used, as its level or the ground's is not known at the crossing.")
        draft.note(NoteKind.WARNING, text, COVER)
        return None
    if isnan(under_crest_m):  # the levels end before the crest, so the pipe goes on level
        under_crest_m = known.get(CREST_LEVEL, nan) - tops[0]
    greatest_m = float(np.fmax(np.fmax.reduce(covers), under_crest_m))
    least_m = float(np.fmin(np.fmin.reduce(covers), greatest_m))
    if greatest_m <= 0:
        text = Text("The pipe's levels put it above the ground. Check that they and the terrain are both in m NAP.")
        draft.note(NoteKind.OBSTACLE, text, COVER)
        return None
    if unknown.any():
        text = Text("The cover is not known all through the zone: the terrain has gaps, or the pipe's levels end.")
        draft.note(NoteKind.WARNING, text, LEAST_COVER)
        if least_m > USUAL_COVER_M:
            return greatest_m, USUAL_COVER_M, Origin.TERRAIN, Origin.ASSUMED
    return greatest_m, least_m, Origin.TERRAIN, Origin.TERRAIN


def _cover_under_crest(crossing: Crossing, known: Values) -> float:
    """Also where a building hides the ground above the pipe, or the user gives the crest's level."""
    if CREST_LEVEL not in known:
        return nan
    offset_m = known.get(CREST_OFFSET, 0.0)
    start, end = stretch_within(crossing, *((-offset_m, inf) if offset_m < 0 else (inf, offset_m)))
    tops = pipe_top_levels(crossing, known, np.array([min(start, end, key=abs)]))
    return nan if tops is None else float(known[CREST_LEVEL] - tops[0])


def _from_cover(draft: Draft, crossing: Crossing, known: Values, span: Span) -> _Covers | None:
    depth, height_m = crossing.depth, dike_height_m(known)
    if depth.cover_m is None:
        return None
    in_zone = [joint.cover_m for joint in crossing.joints if span[0] < joint.station_m < span[1]]
    covers_m = [depth.cover_m, *(cover_m for cover_m in in_zone if cover_m is not None)]
    greatest_m, least_m = max(covers_m), min(covers_m)
    if not height_m:
        return greatest_m, least_m, depth.cover_origin, depth.cover_origin
    if depth.cover_is_beside_dike and depth.cover_m > 0:
        return greatest_m + height_m, least_m, Origin.ASSUMED, depth.cover_origin
    text = Text(
        "The layer's cover of {cover:.2f} m holds all through the zone. "
        "If it is the cover beside the dike and the pipe runs level, it is {deep:.2f} m under the crest.",
        cover=depth.cover_m,
        deep=depth.cover_m + height_m,
    )
    if least_m < greatest_m:
        text = Text("The covers are the greatest and the least of the connected features inside the zone.")
    draft.note(NoteKind.ASSUMPTION, text, COVER)
    return greatest_m, least_m, depth.cover_origin, depth.cover_origin
