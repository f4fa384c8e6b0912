"""The line of a pipe that is designed here: over the dike, level, or along vertices that the user has placed.

It goes into the case as `installation.top_line`. The covers and bends that are checked, and every drawing, take it
from there, through `pipe_top_levels`.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..catalogue.inputs.dike import CREST_LEVEL, TOE_LEFT, TOE_RIGHT
from ..catalogue.inputs.ground import COVER, LEAST_COVER, USUAL_COVER_M
from ..catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT, TOP_LEVEL, TOP_LINE
from ..catalogue.inputs.pipe import MEDIUM_KIND, OUTER_DIAMETER
from ..geometry.polyline import Array
from ..geometry.thinning import rounded_points
from ..model.inputs import Origin, Values
from ..model.text import Text
from .crossing import Crossing, NoteKind
from .draft import Draft
from .laying import SHORTEST_LEG_M, laid_under, room_under

_BEYOND_ZONE_M = 35.0  # as far as the section and the extended calculation look
_DIAMETERS_IN_A_LEG = 2.0
_SAME_M = 0.015
# Ways to say how the pipe lies. The latest replaces those that would overrule or contradict it.
_REPLACES = {
    LAY_OUT: (TOP_LINE, TOP_LEVEL),
    COVER_BESIDE: (TOP_LINE,),
    COVER: (TOP_LINE, TOP_LEVEL),
    TOP_LEVEL: (TOP_LINE, LAY_OUT, COVER),
    TOP_LINE: (TOP_LEVEL, LAY_OUT, COVER_BESIDE, COVER, LEAST_COVER),
}


def with_replaced(changes: Values) -> dict[str, Any]:
    """Corrections, with None for the earlier ones that they replace."""
    replaced = (other for path, value in changes.items() if value is not None for other in _REPLACES.get(path, ()))
    return {**dict.fromkeys(replaced), **changes}


def ground_along(crossing: Crossing) -> Array | None:
    """Shape (n, 2), by the section's distances. A gap in the terrain is bridged."""
    profile, sign = crossing.pipe_profile, crossing.station_sign
    if profile is None:
        return None
    ground = np.column_stack((sign * profile.distances_m, profile.levels_m))[np.isfinite(profile.levels_m)][::sign]
    return ground if len(ground) > 1 and ground[0, 0] < 0 < ground[-1, 0] else None


def add_design(draft: Draft, crossing: Crossing, known: Values, span: tuple[float, float]) -> bool:
    """For a pipe that was drawn, or given a level or a line; `span` is in the zone. Gives whether it has a line now."""
    asked = next((path for path in (TOP_LINE, TOP_LEVEL) if path in draft.values), None)
    if TOP_LINE not in draft.schema.inputs or not (asked or crossing.pipe_is_drawn):
        return False
    if draft.is_typed(COVER):
        if asked:
            label = draft.schema[asked].label
            draft.note(NoteKind.WARNING, Text("{label} is not used, as the greatest cover is typed.", label=label))
            draft.values.pop(TOP_LINE, None)
        return False
    if not asked and LAY_OUT not in draft.values:
        draft.put(LAY_OUT, "level" if known.get(MEDIUM_KIND) == "none" else "over", Origin.ASSUMED)
    if asked:
        draft.values.pop(LAY_OUT, None)
    if draft.is_typed(LEAST_COVER):
        draft.put(COVER_BESIDE, max(draft.values[LEAST_COVER], _SAME_M), Origin.DERIVED)
    elif COVER_BESIDE not in draft.values:
        draft.put(COVER_BESIDE, USUAL_COVER_M, Origin.ASSUMED)

    ground = ground_along(crossing) if CREST_LEVEL in known else None
    if ground is None:
        return False  # the method asks for a cover where a level was given
    zone_m = np.sort(crossing.station_sign * np.array(span))
    if asked == TOP_LINE:
        _check_placed_line(draft, crossing, known, ground, zone_m)
    else:
        draft.put(TOP_LINE, rounded_points(_laid(draft, crossing, known, ground, zone_m), 2), Origin.DERIVED)
    return TOP_LINE in draft.values


def _laid(draft: Draft, crossing: Crossing, known: Values, ground: Array, zone_m: Array) -> Array:
    """A level pipe dips where the ground would leave it less than its cover, so it never comes into the air."""
    values = draft.values
    ceiling = ground - (0.0, max(values[COVER_BESIDE], values.get(LEAST_COVER, 0.0)))
    in_zone = (ceiling[:, 0] >= zone_m[0] - 1) & (ceiling[:, 0] <= zone_m[1] + 1)
    lowest_m = ceiling[in_zone, 1].min(initial=np.interp(0.0, *ceiling.T))
    level_m = values.get(TOP_LEVEL, lowest_m if values.get(LAY_OUT) == "level" else np.inf)
    if TOP_LEVEL in values and lowest_m < level_m - _SAME_M:
        text = Text(
            "The pipe cannot stay at {level:.2f} m NAP: it goes down where the ground would leave it less than its "
            "cover. It runs level all through the zone from {lowest:.2f} m NAP down.",
            level=level_m,
            lowest=float(np.floor(100 * lowest_m + 1e-4) / 100),
        )
        draft.note(NoteKind.WARNING, text)
    ceiling[:, 1] = np.minimum(ceiling[:, 1], level_m)
    line = laid_under(ceiling, max(SHORTEST_LEG_M, _DIAMETERS_IN_A_LEG * known.get(OUTER_DIAMETER, 0.0) / 1000))

    # It is laid along all the terrain and then cut, so that it does not change with the zone.
    ends_m = [zone_m[0] - _BEYOND_ZONE_M, zone_m[1] + _BEYOND_ZONE_M]
    if crossing.pipe_is_drawn:
        ends_m += [crossing.station_sign * end_m for end_m in crossing.feature_span_m]
    first, last = line[:, 0].searchsorted((min(ends_m), max(ends_m)))
    return line[max(first - 1, 0) : last + 1]


def _check_placed_line(draft: Draft, crossing: Crossing, known: Values, ground: Array, zone_m: Array) -> None:
    line = np.array(draft.values[TOP_LINE], float).reshape(-1, 2)
    if len(line) < 2 or (np.diff(line[:, 0]) <= 0).any() or not line[0, 0] < 0 < line[-1, 0]:
        text = Text("The pipe's line needs rising distances, from one side of the dike line to the other.")
        draft.note(NoteKind.OBSTACLE, text)
        del draft.values[TOP_LINE]
        return
    distances, covers = room_under(ground, line).T
    if covers.min() < -_SAME_M:
        text = Text("The pipe's line comes above the ground, at {place:.1f} m.", place=distances[covers.argmin()])
        draft.note(NoteKind.OBSTACLE, text)
    in_zone = (distances >= zone_m[0]) & (distances <= zone_m[1])
    if draft.is_typed(LEAST_COVER) and draft.values[LEAST_COVER] > covers[in_zone].min(initial=np.inf) + _SAME_M:
        draft.note(NoteKind.OBSTACLE, Text("The pipe's line has less cover than the least cover that is typed."))
    offsets = np.interp(crossing.station_sign * distances, *crossing.pipe_offsets)
    beside = in_zone & ((offsets <= -known.get(TOE_LEFT, 0.0)) | (offsets >= known.get(TOE_RIGHT, 0.0)))
    deepest_m = float(covers[beside].max(initial=_SAME_M))
    draft.put(COVER_BESIDE, round(deepest_m, 2), Origin.DERIVED)  # it sizes the crater of a gas pipe
