"""The toe that counts on one side of a crossing: the user's, or the widest that the pipe passes; and its doubt."""

from __future__ import annotations

from math import inf, isnan, nan
from typing import NamedTuple

import numpy as np

from ..catalogue.inputs.dike import BED_LEVEL, DIKE_HEIGHT, DIKE_WIDTH, HEIGHT_OF, SIDES, TOE_OF, WATER_SIDE
from ..dike.alongside.flank import down_to_bed
from ..dike.toes import DOUBTFUL_BELOW, FLAGGED_BEYOND_M, HEIGHTS_IN_ZONE
from ..model.inputs import Origin
from .crossing import Crossing, Toe
from .draft import Draft

SIGNS = {"left": -1.0, "right": 1.0}


class ToeRange(NamedTuple):
    """Both have their height, where that is known."""

    likely: Toe
    furthest: Toe | None  # None where the doubt has no bound
    doubted: Toe | None  # the one that deserves a look


def toe_at_crossing(draft: Draft, crossing: Crossing, side: str, crater_m: float) -> Toe:
    """From the user, toe lines, the terrain or the dike's width, in that order."""
    found: Toe = getattr(crossing.shape, side)
    width_m = draft.values.get(DIKE_WIDTH)
    if draft.is_typed(TOE_OF[side]):
        toe = Toe(draft.values[TOE_OF[side]], origin=Origin.TYPED)
    elif width_m is not None and width_m >= 0 and draft.is_typed(DIKE_WIDTH):
        toe = Toe(width_m / 2, origin=Origin.ASSUMED)
    elif width_m is not None and width_m >= 0 and (isnan(found.distance_m) or _is_past_water_edge(draft, found)):
        toe = Toe(width_m / 2, nan, Origin.ASSUMED, found.confidence, found.doubt)
    else:
        return found
    level_m, height_m = _level_and_height_m(crossing, side, toe.distance_m, 0.0 if isnan(crater_m) else crater_m)
    return toe._replace(level_m=level_m, height_m=height_m)


def _is_past_water_edge(draft: Draft, found: Toe) -> bool:
    """The water's edge is only a lower bound, so without a bed level the dike's own size counts where it is more."""
    stated_m = draft.values[DIKE_WIDTH] / 2 + HEIGHTS_IN_ZONE * draft.values.get(DIKE_HEIGHT, nan)
    return found.at_water and BED_LEVEL not in draft.values and stated_m > _limit_m(found)


def _level_and_height_m(crossing: Crossing, side: str, distance_m: float, crater_m: float) -> tuple[float, float]:
    """At a toe that is given. A ramp, a hole or a higher dike within the crater's reach must not take height away."""
    profile, shape = crossing.dike_profile, crossing.shape
    if profile is None:
        return nan, nan
    found: Toe = getattr(shape, side)
    level_m = float(profile.level_at(SIGNS[side] * distance_m))
    levels_m, heights_m = [level_m], [found.level_m + found.height_m - level_m]
    others = [wider.toe for wider in shape.wider if wider.side == side and wider.from_m <= crater_m]
    crest_m = SIGNS[side] * shape.crest_offset_m
    for toe in others + [found] * (found.borrowed or distance_m >= found.distance_m):
        if toe.distance_m > crest_m:
            share = min((distance_m - crest_m) / (toe.distance_m - crest_m), 1.0)
            levels_m.append(toe.level_m + (1 - share) * toe.height_m)
            heights_m += share * toe.height_m, found.level_m + found.height_m - levels_m[-1]
    return float(np.fmin.reduce(levels_m)), float(np.fmax.reduce(heights_m))


def toe_range(draft: Draft, crossing: Crossing, side: str, own: Toe, crest_level_m: float, crater_m: float) -> ToeRange:
    """`own` is the toe at the crossing. A crater that is not known (NaN) counts as none, and as any in the doubt."""
    is_given = own.origin is Origin.TYPED or draft.is_typed(DIKE_WIDTH)
    bed_m = draft.values.get(BED_LEVEL, nan) if draft.values.get(WATER_SIDE, side) == side else nan
    if not is_given and _is_told_of_water(draft, crossing, side):
        own = own._replace(at_water=True)

    def sized(toe: Toe) -> Toe:
        toe = _with_height(draft, side, toe, crest_level_m, crossing.shape.crest_level_m)
        return _on_bed(toe, bed_m) if toe.at_water and not isnan(bed_m + toe.level_m) else toe

    likely = sized(own)
    if isnan(_limit_m(likely)):
        return ToeRange(likely, None, likely if likely.confidence < DOUBTFUL_BELOW else None)
    passed = [likely]
    # The height in the layer is that of the section that is crossed, and says nothing of the next.
    is_of_section = draft.origins.get(DIKE_HEIGHT) is Origin.LAYER and not draft.is_typed(HEIGHT_OF[side])
    for wider in () if is_given else crossing.shape.wider:
        if wider.side == side and not wider.far_from_m > crater_m:
            is_unknown = isnan(wider.toe.height_m) and is_of_section and isnan(wider.toe.level_m)
            passed.append(toe := wider.toe if is_unknown else sized(wider.toe))
            from_m = wider.far_from_m if wider.toe.at_water and not toe.at_water else wider.from_m
            if from_m <= (0.0 if isnan(crater_m) else crater_m) and _limit_m(toe) > _limit_m(likely):
                likely = toe
    widest = max(passed, key=_far_limit_m)
    far_m = _far_limit_m(widest)
    doubted = None
    if likely.confidence < DOUBTFUL_BELOW:
        doubted = likely
    elif widest.confidence < DOUBTFUL_BELOW and far_m > _limit_m(likely) + FLAGGED_BEYOND_M:
        doubted = widest
    if far_m > _limit_m(widest):
        widest = widest._replace(distance_m=widest.far_distance_m, height_m=widest.far_height_m)
    return ToeRange(likely, None if far_m == inf else widest, doubted)


def _is_told_of_water(draft: Draft, crossing: Crossing, side: str) -> bool:
    """Water may look like level land. A typed bed then belongs to the water side."""
    is_seen = any(getattr(crossing.shape, each).at_water for each in SIDES)
    return draft.is_typed(BED_LEVEL) and draft.values.get(WATER_SIDE) == side and not is_seen


def _with_height(draft: Draft, side: str, toe: Toe, crest_level_m: float, found_crest_m: float) -> Toe:
    """A height that is not measured from the toe's level comes without that level."""
    height_m, stated_m = toe.height_m, draft.values.get(DIKE_HEIGHT, nan)
    if (isnan(height_m) or crest_level_m != found_crest_m) and not isnan(crest_level_m - toe.level_m):
        height_m = crest_level_m - toe.level_m
    if draft.is_typed(HEIGHT_OF[side]) or draft.is_typed(DIKE_HEIGHT):
        height_m = draft.values.get(HEIGHT_OF[side], stated_m)
        return toe._replace(height_m=height_m, far_height_m=height_m, level_m=toe.level_m if toe.at_water else nan)
    # A toe that is only half the width may lie on the slope, so the dike's own height counts where it is more.
    if isnan(height_m) or (toe.origin is Origin.ASSUMED and stated_m > height_m):
        return toe._replace(height_m=stated_m, far_height_m=stated_m, level_m=nan)
    if height_m == toe.height_m >= 0:
        return toe
    height_m = max(height_m, 0.0)
    lower_m = toe.far_height_m - toe.height_m
    return toe._replace(height_m=height_m, far_height_m=height_m + (0.0 if isnan(lower_m) else lower_m))


def _on_bed(toe: Toe, bed_level_m: float) -> Toe:
    distance_m, height_m = map(float, down_to_bed(toe.distance_m, toe.height_m, toe.level_m, bed_level_m))
    level_m = min(bed_level_m, toe.level_m)
    return Toe(distance_m, level_m, toe.origin, height_m=height_m, borrowed=toe.borrowed, apart_m=toe.apart_m)


def _limit_m(toe: Toe) -> float:
    return toe.distance_m + HEIGHTS_IN_ZONE * toe.height_m


def _far_limit_m(toe: Toe) -> float:
    limit_m, far_m = _limit_m(toe), toe.far_distance_m + HEIGHTS_IN_ZONE * toe.far_height_m
    if not isnan(far_m + limit_m):
        return max(far_m, limit_m)
    is_open = isnan(limit_m) or (toe.confidence < DOUBTFUL_BELOW and toe.origin is not Origin.ASSUMED)
    return inf if is_open else limit_m
