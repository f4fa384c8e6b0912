"""A crossing's shape, cut from the survey: the dike where the pipe crosses it, and the wider places that it passes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.dike import SIDES
from ...dike.alongside.flank import FLAGGED_CONFIDENCE, Flank, FlankDoubt
from ...dike.alongside.survey import Course, Survey
from ...dike.formulas import zone_width
from ...geometry.intervals import spread
from ...geometry.polyline import Array
from ...geometry.tracks import TRACK_STEP_M, Track
from ...model.inputs import Origin
from ..crossing import DikeShape, Toe, Wider

_WORTH_M = 0.1  # a place that is less wider than this is left out
_ROUNDED_OVER = 8  # stations to each side
_HALF_SPACING_M = 2.5
_ON_LINE_M = 0.05
_UNKNOWN = int(FlankDoubt.UNKNOWN_FURTHER_ON)
_PAIRS_AT_ONCE = 400  # their arrays stay in the processor's cache
_NEVER_M = 1e4  # JSON has no infinity


class Places(NamedTuple):
    """Where pipes cross, on the survey's axis."""

    along_m: Array
    flipped: Array  # the crossing's left is the chain's right
    parts: Array

    @classmethod
    def on(cls, survey: Survey, parts: Array, along_part_m: Array) -> Places:
        return cls(survey.stations.place_of(parts, along_part_m), survey.stations.flipped[parts], parts)

    def at(self, index: Array) -> Places:
        return Places(*(column[index] for column in self))


def limits_at(survey: Survey, places: Places, furthest: bool = False) -> Array:
    """Shape (n, 2): toe + 4H on the left and on the right, NaN where it is not known."""
    course = survey.course(places.along_m, places.along_m)
    nearest = _nearest(survey, course, places)
    flanks = [flank.at(nearest) for flank in course.flanks]
    limits_m = np.column_stack([np.fmax(f.limit_m, f.far_limit_m) if furthest else f.limit_m for f in flanks])
    return np.where(places.flipped[:, None], limits_m[:, ::-1], limits_m)


def shapes_passed(
    survey: Survey,
    places: Places,
    tracks: Sequence[Track],
    corners: Mapping[int, Track],
    furthest_m: Array,
    craters_m: Array,
) -> list[DikeShape]:
    """Each pipe counts until it is `furthest_m` from the dike line, for craters up to `craters_m`.

    `corners` are those of `across_corners`.
    """
    owners, along_m, offsets_m, skips = _points(tracks, corners, furthest_m)
    turned = np.where(places.flipped, -1.0, 1.0)[owners]
    along_m, offsets_m = places.along_m[owners] + turned * along_m, turned * offsets_m
    along_m[skips] = _back_to_stations(along_m[skips], places.along_m[owners[skips]], survey.stations.along_m)
    firsts = owners.searchsorted(np.arange(len(tracks)))
    beside_m = craters_m + TRACK_STEP_M
    starts_m, ends_m = np.minimum.reduceat(along_m, firsts) - beside_m, np.maximum.reduceat(along_m, firsts) + beside_m
    course = survey.course(starts_m, ends_m)
    nearest = _nearest(survey, course, places)
    first = course.along_m.searchsorted(starts_m)
    crossings, numbers = spread(course.along_m.searchsorted(ends_m) - first)
    rows = first[crossings] + numbers

    wider: list[list[Wider]] = [[] for _ in tracks]
    for side, sign in enumerate((-1, 1)):
        on_side = sign * offsets_m > -_ON_LINE_M
        pipe = _Pipes(owners[on_side], along_m[on_side], sign * offsets_m[on_side])
        flank, lenders = _rounded(course.flanks[side], course.along_m)
        flank = flank.where(np.isnan(flank.limit_m), confidence=FLAGGED_CONFIDENCE, doubt=_UNKNOWN)
        here = course.flanks[side].at(nearest)
        picked, from_m, far_from_m = _wider(flank, here, course.along_m, crossings, rows, pipe, craters_m)
        owner, row = crossings[picked], rows[picked]
        apart_m = np.abs(course.along_m[lenders[row]] - places.along_m[owner])
        columns = owner.tolist(), from_m.tolist(), far_from_m.tolist(), _toes(flank.at(row), apart_m)
        for crossing, near_m, far_m, toe in zip(*columns):
            wider[crossing].append(Wider(SIDES[side ^ int(places.flipped[crossing])], near_m, far_m, toe))
    shapes = _shapes(course, nearest, places)
    return [shape._replace(wider=tuple(each)) if each else shape for shape, each in zip(shapes, wider)]


def _back_to_stations(along_m: Array, crossings_m: Array, stations_m: Array) -> Array:
    """Each point to the station before it, as seen from its crossing."""
    before_m = stations_m[(stations_m.searchsorted(along_m) - (along_m > crossings_m)).clip(0, len(stations_m) - 1)]
    return np.where((before_m - crossings_m) * (along_m - crossings_m) >= 0, before_m, along_m)


class _Pipes(NamedTuple):
    """Points of all pipes on one side, in order of their crossing."""

    crossing: Array
    along_m: Array
    out_m: Array


def _points(tracks: Sequence[Track], corners: Mapping[int, Track], furthest_m: Array) -> tuple[Array, ...]:
    """The last column marks points that may have skipped a station.

    Inside a bend, a pipe comes beside a section without passing its start.
    """
    owners = np.repeat(np.arange(len(tracks)), [len(track.stations_m) for track in tracks])
    stations_m, along_m, offsets_m = map(np.concatenate, zip(*tracks))
    gone = np.abs(offsets_m) > furthest_m[owners]
    back_m, ahead_m = np.full((2, len(tracks)), np.inf)
    for ends_m, sign in ((back_m, -1), (ahead_m, 1)):
        beyond = gone & (sign * stations_m > 0)
        np.minimum.at(ends_m, owners[beyond], sign * stations_m[beyond])
    jumps = np.flatnonzero((np.abs(np.diff(along_m)) > TRACK_STEP_M + _ON_LINE_M) & (np.diff(owners) == 0))
    again, count = np.union1d(jumps, jumps + 1), len(owners)
    others = (np.full(len(track.stations_m), number) for number, track in corners.items())
    owners = np.concatenate((owners, owners[again], *others))
    own = stations_m, along_m, offsets_m
    stations_m, along_m, offsets_m = map(np.concatenate, zip(own, (each[again] for each in own), *corners.values()))
    kept = np.flatnonzero((stations_m >= -back_m[owners]) & (stations_m <= ahead_m[owners]))
    kept = kept[owners[kept].argsort(kind="stable")]
    return owners[kept], along_m[kept], offsets_m[kept], kept >= count


def _nearest(survey: Survey, course: Course, places: Places) -> Array:
    """The nearest station of each place's own section."""
    around = (course.along_m.searchsorted(places.along_m)[:, None] + np.arange(-2, 2)).clip(0, len(course.along_m) - 1)
    apart_m = np.abs(course.along_m[around] - places.along_m[:, None])
    apart_m[survey.stations.part[course.indices[around]] != places.parts[:, None]] = np.inf
    return around[np.arange(len(around)), apart_m.argmin(axis=1)]


def _shapes(course: Course, nearest: Array, places: Places) -> list[DikeShape]:
    """Without the dike's fields: the case adds those, as the user may change them."""
    left, right = (_toes(flank.at(nearest), np.zeros(len(nearest))) for flank in course.found)
    crests = course.crest.offset_m[nearest].tolist(), course.crest.level_m[nearest].tolist()
    return [
        DikeShape(-offset_m, level_m, second, first) if flipped else DikeShape(offset_m, level_m, first, second)
        for offset_m, level_m, first, second, flipped in zip(*crests, left, right, places.flipped.tolist())
    ]


def _toes(flank: Flank, apart_m: Array) -> list[Toe]:
    origins = [origin or Origin.TERRAIN for origin in flank.toe_origin.tolist()]
    numbers = flank.height_m, flank.far_toe_m, flank.far_height_m, flank.at_water, flank.borrowed, apart_m
    confidence = np.where(np.isnan(flank.toe_m) & (flank.doubt == 0), 1.0, flank.confidence)
    first = flank.toe_m.tolist(), flank.level_m.tolist(), origins, confidence.tolist(), flank.doubt.tolist()
    return list(map(Toe, *first, *(column.tolist() for column in numbers)))


def _rounded(flank: Flank, along_m: Array) -> tuple[Flank, Array]:
    """The 4H also goes round the end of a berm. Beside one, its toe counts as far out as gives that limit."""
    around = (np.arange(len(along_m))[:, None] + np.arange(-_ROUNDED_OVER, _ROUNDED_OVER + 1)).clip(0, len(along_m) - 1)
    width_m, apart_m = zone_width(flank.height_m[around], 0.0), np.abs(along_m[around] - along_m[:, None])
    with np.errstate(invalid="ignore"):
        limits_m = flank.toe_m[around] + np.sqrt(width_m**2 - apart_m**2)
    juts_out = (flank.toe_m[around] > flank.toe_m[:, None]) & (limits_m > flank.limit_m[:, None] + _WORTH_M)
    juts_out &= flank.toe_origin[around] != Origin.ASSUMED.value  # a section's width says nothing beyond its end
    own, best = np.arange(len(along_m)), np.where(juts_out, limits_m, -np.inf).argmax(axis=1)
    is_lent = juts_out.any(axis=1)
    lenders = np.where(is_lent, around[own, best], own)
    lent = flank.at(lenders)
    back_m = np.where(is_lent, lent.limit_m - limits_m[own, best], 0.0)
    lent = lent._replace(toe_m=lent.toe_m - back_m, far_toe_m=lent.far_toe_m - back_m)
    keeps_doubt = is_lent & (flank.far_limit_m > lent.far_limit_m)
    return lent.where(keeps_doubt, far_toe_m=flank.far_toe_m, far_height_m=flank.far_height_m), lenders


def _wider(
    flank: Flank, here: Flank, along_m: Array, crossings: Array, rows: Array, pipes: _Pipes, craters_m: Array
) -> tuple[Array, Array, Array]:
    """Among pairs of a crossing and a station: those that govern for some crater, and from which crater on.

    The last is given for the likelier toe and for the furthest.
    """
    base_m = here.limit_m[crossings]
    # A doubt without a bound goes before any other.
    far_m, far_base_m = (np.nan_to_num(each.far_limit_m, nan=_NEVER_M) for each in (flank, here))
    needs_m, governs = [], np.zeros(len(rows), bool)
    for limit_m, least_m in ((flank.limit_m[rows], base_m), (far_m[rows], far_base_m[crossings])):
        pairs = np.flatnonzero((limit_m > least_m + _WORTH_M) & ~np.isnan(base_m))
        reach_m = np.where(limit_m < _NEVER_M, limit_m, np.fmax(flank.limit_m[rows], base_m))
        need_m = np.full(len(rows), np.inf)
        need_m[pairs] = _least_craters_m(pipes, crossings[pairs], along_m[rows[pairs]], reach_m[pairs], base_m[pairs])
        pairs = pairs[need_m[pairs] <= craters_m[crossings[pairs]]]
        pairs = pairs[np.lexsort((-limit_m[pairs], need_m[pairs], crossings[pairs]))]
        # One running maximum serves all crossings, as each starts above those before it.
        ranks = crossings[pairs] * 1e6 + (limit_m - least_m)[pairs] // _WORTH_M
        governs[pairs[ranks > np.append(-1.0, np.maximum.accumulate(ranks))[:-1]]] = True
        needs_m.append(need_m)
    picked = np.flatnonzero(governs)
    from_m, far_from_m = (np.minimum(need_m[picked], _NEVER_M).round(2) for need_m in needs_m)
    return picked, from_m, np.minimum(from_m, far_from_m)


def _least_craters_m(pipes: _Pipes, crossings: Array, along_m: Array, limit_m: Array, base_m: Array) -> Array:
    """The least crater with which a pipe reaches the 4H zone at a station: 0 where it passes through.

    Up to `base_m`, the limit at the crossing, the pipe lies in its zone anyway, and only what it passes counts.
    """
    first = pipes.crossing.searchsorted(crossings)
    counts = pipes.crossing.searchsorted(crossings, "right") - first
    least_m2, passing = np.full(len(crossings), np.inf), np.flatnonzero(counts)
    for pairs in (passing[start : start + _PAIRS_AT_ONCE] for start in range(0, len(passing), _PAIRS_AT_ONCE)):
        own = counts[pairs]
        starts = own.cumsum() - own
        point = np.arange(own.sum()) + (first[pairs] - starts).repeat(own)
        beside_m, out_m = np.abs(pipes.along_m[point] - along_m[pairs].repeat(own)), pipes.out_m[point]
        squared_m2 = np.maximum(beside_m - _HALF_SPACING_M, 0.0) ** 2
        squared_m2 += np.maximum(out_m - limit_m[pairs].repeat(own), 0.0) ** 2
        squared_m2[(out_m < (base_m[pairs] - TRACK_STEP_M).repeat(own)) & (beside_m > TRACK_STEP_M / 2)] = np.inf
        least_m2[pairs] = np.minimum.reduceat(squared_m2, starts)
    return np.maximum(np.sqrt(least_m2) - TRACK_STEP_M / 2, 0.0)
