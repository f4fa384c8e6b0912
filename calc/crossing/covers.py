"""The stretch of pipe inside the zone, and its greatest and least cover there."""

from __future__ import annotations

from bisect import bisect_left
from math import inf, isnan, nan

import numpy as np

from ..catalogue.inputs.dike import CREST_LEVEL, CREST_OFFSET, TOE_OF, dike_height_m
from ..catalogue.inputs.ground import BEND_ANGLE, COVER, LEAST_COVER, USUAL_COVER_M
from ..catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT, TOP_LINE
from ..catalogue.inputs.pipe import MEDIUM_KIND, OUTER_DIAMETER, WALL
from ..geometry.polyline import Array
from ..model.inputs import Origin, Values
from ..model.text import Text
from .crossing import Crossing, LevelOf, NoteKind
from .design import add_design
from .draft import Draft

Span = tuple[float, float]
Covers = tuple[float, float, Origin]  # the greatest, the least, and the origin of the least

_SHORTEST_PIECE_M = 0.1  # a smaller step between two features is a difference in their levels, and no bend


def stretch_within(crossing: Crossing, left_m: float, right_m: float) -> Span:
    """The stations at which the pipe leaves the band between two distances from the dike line."""
    stations, offsets = crossing.pipe_offsets
    stations, offsets = stations.data, offsets.data  # for a few numbers, many times quicker than numpy
    least_m, greatest_m = -max(left_m, 0.01), max(right_m, 0.01)  # the crossing itself always counts
    ends, turn = [stations[0], stations[-1]], bisect_left(stations, 0.0)
    for end, outwards in enumerate((range(turn - 1, -1, -1), range(turn, len(stations)))):
        for outer in outwards:
            if (outer_m := offsets[outer]) < least_m or outer_m > greatest_m:
                inner = outer - outwards.step
                limit_m, inner_m = greatest_m if outer_m > 0 else least_m, offsets[inner]
                share = (limit_m - inner_m) / ((outer_m - inner_m) or nan)
                ends[end] = float(stations[inner] + share * (stations[outer] - stations[inner]))
                break
    return ends[0], ends[1]


def pipe_top_levels(crossing: Crossing, values: Values, stations_m: Array) -> Array | None:
    """The level of the pipe's top, from its design or else its layer. NaN where it has none, or None."""
    if len(values.get(TOP_LINE, ())) > 1:
        distances_m, levels_m = np.transpose(values[TOP_LINE])
        return np.interp(crossing.station_sign * stations_m, distances_m, levels_m, left=nan, right=nan)
    depth, diameter_mm = crossing.depth, values.get(OUTER_DIAMETER)
    if depth.levels_m is None or (diameter_mm is None and depth.level_of is not LevelOf.TOP):
        return None
    levels = np.interp(stations_m, crossing.pipe_line.stations_m, depth.levels_m, left=nan, right=nan)
    return levels + top_above_m(depth.level_of, diameter_mm or 0.0, values.get(WALL, 0.0))


def top_above_m(level_of: LevelOf, diameter_mm: float, wall_mm: float) -> float:
    if level_of is LevelOf.TOP:
        return 0.0
    return diameter_mm / 2000 if level_of is LevelOf.AXIS else (diameter_mm - wall_mm) / 1000


def sharpest_vertical_bend_deg(crossing: Crossing, span: Span) -> float:
    if crossing.depth.levels_m is None:
        return 0.0
    return _sharpest_bend_deg(crossing.pipe_line.stations_m, crossing.depth.levels_m, span)


def _sharpest_bend_deg(stations_m: Array, levels_m: Array, span: Span) -> float:
    runs_m, rises_m = np.diff(stations_m), np.diff(levels_m)
    pieces = np.flatnonzero(np.hypot(runs_m, rises_m) > _SHORTEST_PIECE_M)
    bends = np.abs(np.diff(np.arctan2(rises_m[pieces], runs_m[pieces])))
    corners_m = stations_m[pieces[1:]]
    return float(np.degrees(bends[(corners_m > span[0]) & (corners_m < span[1])].max(initial=0.0)))


def add_covers(draft: Draft, crossing: Crossing, known: Values, span: Span) -> None:
    """`known` is the case so far, with its defaults."""
    if COVER not in draft.schema.inputs:
        return
    is_designed = add_design(draft, crossing, known, span)
    is_redrawn = draft.is_typed(LAY_OUT) or draft.is_typed(COVER_BESIDE)
    covers = None
    if is_designed:
        covers = _from_design(draft, crossing, known, span)
    elif crossing.depth.levels_m is not None and not is_redrawn:
        covers = _from_levels(draft, crossing, known, span, crossing.pipe_line.stations_m)
    if covers is not None:
        greatest_m, least_m, least_origin = covers
        draft.put(COVER, greatest_m, Origin.TERRAIN)
        if is_designed or least_m < draft.values.get(COVER, inf):
            draft.put(LEAST_COVER, max(least_m, 0.0), least_origin)
        if not is_designed:
            draft.take_back(LAY_OUT, COVER_BESIDE)
            _put_cover_beside(draft, crossing, known, span)
    elif crossing.depth.cover_m is not None and not draft.is_typed(COVER_BESIDE):
        _from_cover(draft, crossing, known, span)
    if draft.is_typed(COVER) and LEAST_COVER not in draft.values and dike_height_m(known):
        # A typed greatest cover says nothing about the least, where traffic may govern.
        least_m = draft.values.get(COVER_BESIDE, USUAL_COVER_M)
        if least_m < draft.values[COVER]:
            draft.put(LEAST_COVER, least_m, draft.origins.get(COVER_BESIDE, Origin.ASSUMED))


def _put_cover_beside(draft: Draft, crossing: Crossing, known: Values, span: Span) -> None:
    """The greatest outside the toes, on which the estimate of a gas crater rests."""
    if known.get(MEDIUM_KIND, "gas") != "gas" or crossing.pipe_profile is None:
        return
    start_m, end_m = stretch_within(crossing, *(known.get(path, 0.0) for path in TOE_OF.values()))
    stations_m = crossing.pipe_profile.distances_m
    beside = ((stations_m >= span[0]) & (stations_m <= start_m)) | ((stations_m >= end_m) & (stations_m <= span[1]))
    tops_m = pipe_top_levels(crossing, known, stations_m[beside])
    covers_m = crossing.pipe_profile.levels_m[beside] - (nan if tops_m is None else tops_m)
    if cover_m := round(float(np.fmax.reduce(covers_m, initial=0.0)), 3):
        draft.put(COVER_BESIDE, cover_m, Origin.TERRAIN)


def _from_design(draft: Draft, crossing: Crossing, known: Values, span: Span) -> Covers | None:
    """It also sets the sharpest bend."""
    line, sign = draft.values[TOP_LINE], crossing.station_sign
    stations_m, levels_m = (np.array(line) * (sign, 1))[::sign].T
    bend_deg = max(_sharpest_bend_deg(stations_m, levels_m, span), crossing.pipe_line.sharpest_bend_deg(*span))
    draft.put(BEND_ANGLE, round(bend_deg, 1), Origin.DERIVED)
    covers = _from_levels(draft, crossing, {**known, TOP_LINE: line}, span, stations_m)
    return covers and (round(covers[0], 3), round(covers[1], 3), covers[2])


def _from_levels(draft: Draft, crossing: Crossing, known: Values, span: Span, vertices_m: Array) -> Covers | None:
    profile = crossing.pipe_profile
    if profile is None:
        text = Text("The pipe's levels are not used, as there is no terrain to measure the cover from.")
        draft.note(NoteKind.WARNING, text, COVER)
        return None
    stations = np.concatenate((profile.distances_m, vertices_m))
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
            return greatest_m, USUAL_COVER_M, Origin.ASSUMED
    return greatest_m, least_m, Origin.TERRAIN


def _cover_under_crest(crossing: Crossing, known: Values) -> float:
    """Also where a building hides the ground above the pipe, or the user gives the crest's level."""
    if CREST_LEVEL not in known:
        return nan
    offset_m = known.get(CREST_OFFSET, 0.0)
    start, end = stretch_within(crossing, *((-offset_m, inf) if offset_m < 0 else (inf, offset_m)))
    tops = pipe_top_levels(crossing, known, np.array([min(start, end, key=abs)]))
    return nan if tops is None else float(known[CREST_LEVEL] - tops[0])


def _from_cover(draft: Draft, crossing: Crossing, known: Values, span: Span) -> None:
    depth = crossing.depth
    if draft.origins.get(COVER_BESIDE) is Origin.RULE:
        return
    in_zone = (joint.cover_m for joint in crossing.joints if span[0] < joint.station_m < span[1])
    covers_m = [cover_m for cover_m in (depth.cover_m, *in_zone) if cover_m is not None]
    greatest_m, least_m = max(covers_m), min(covers_m)
    if least_m < greatest_m:
        text = Text("The covers are the greatest and the least of the connected features inside the zone.")
        draft.note(NoteKind.ASSUMPTION, text, COVER)
    if COVER_BESIDE in draft.schema.inputs:
        draft.put(COVER_BESIDE, greatest_m, depth.cover_origin)
        has_least = least_m < greatest_m
    else:  # a jacked pipe runs level, so a cover that is less than the dike's height is that beside it
        height_m = dike_height_m(known)
        has_least = depth.cover_is_beside_dike or depth.cover_origin is Origin.ASSUMED or greatest_m < height_m
        draft.put(COVER, greatest_m + height_m * has_least, Origin.ASSUMED if has_least else depth.cover_origin)
        has_least = has_least or least_m < greatest_m
    if has_least and least_m < draft.values.get(COVER, inf):
        draft.put(LEAST_COVER, least_m, depth.cover_origin)
