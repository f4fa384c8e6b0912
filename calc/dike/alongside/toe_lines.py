"""Which of the user's toe lines is the dike's toe, on each side of a profile."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from math import inf, isnan, nan
from typing import NamedTuple

import numpy as np

from ...geometry.contacts import find_contacts
from ...geometry.intervals import runs
from ...geometry.lines import Lines
from ...geometry.polyline import Array
from ...geometry.segments import segments_between

TOE_LINE_REACH_M = 150.0
_LEAST_SINE = 0.05  # a line that runs along the profile, as the end of an outline does, is no toe
_ON_LINE_M = 2.0
_SAME_LINE_M = 0.5
_WIDEST_BERM_M = 50.0
_BANK_M = 0.5  # ground that rises or falls this much is a slope
_BEYOND_TOE_M = 5.0


class ToeLines(NamedTuple):
    lines: Lines
    doubtful_ids: frozenset[int] = frozenset()  # the features that DikeCross itself drew, and marked for a look


def toes_on_lines(
    layers: Sequence[ToeLines],
    dikes: Lines,
    points: Array,
    across: Array,
    crest_offsets_m: Array,
    offsets_m: Array,
    levels_m: Array,
) -> tuple[Array, Array]:
    """Shape (n, 2), for the left and the right of the crest: the distance from the dike line, and if it is doubtful."""
    rays = segments_between(points - TOE_LINE_REACH_M * across, points + TOE_LINE_REACH_M * across)
    ray, met_m, doubtful = map(np.concatenate, zip(*(_met(rays, layer) for layer in layers)))
    dike_ray, dike_m, _ = _met(rays, ToeLines(dikes))
    order = np.lexsort((met_m, ray))
    distances_m, is_doubtful = np.full((len(points), 2), nan), np.zeros((len(points), 2), bool)
    for run in runs(ray[order]):
        row, lines_m = ray[order[run.start]], met_m[order[run]].tolist()
        middle_m = _middle_m(lines_m) if isnan(crest_offsets_m[row]) else crest_offsets_m[row]
        dikes_m = dike_m[slice(*dike_ray.searchsorted((row, row + 1)))].tolist()
        for side, sign in enumerate((-1, 1)):
            outward_m = [sign * line_m for line_m in lines_m[::sign] if sign * (line_m - middle_m) > 0]
            if outward_m:
                ground = partial(np.interp, xp=sign * offsets_m[::sign], fp=levels_m[row, ::sign])
                toe_m = _outermost_m(outward_m, [sign * each for each in dikes_m], ground)
                distances_m[row, side] = toe_m
                is_doubtful[row, side] = doubtful[order[run.start + lines_m.index(sign * toe_m)]]
    return distances_m, is_doubtful


def _met(rays: Lines, layer: ToeLines) -> tuple[Array, Array, Array]:
    """In order of the rays: each contact's ray, its offset, and whether its line is doubtful."""
    contacts = find_contacts(rays, layer.lines)
    contacts = contacts.at(contacts.sine > _LEAST_SINE)
    doubtful = np.isin(layer.lines.feature_ids[contacts.other_part], list(layer.doubtful_ids))
    return contacts.part, (contacts.start_m + contacts.end_m) / 2 - TOE_LINE_REACH_M, doubtful


def _middle_m(lines_m: list[float]) -> float:
    """A place on the dike where no terrain shows the crest: the dike line, unless that follows a toe."""
    on_line = [line_m for line_m in lines_m if abs(line_m) <= _ON_LINE_M]
    others = [line_m for line_m in lines_m if abs(line_m) > _ON_LINE_M]
    if not on_line or not others or (on_line[0] < -_SAME_LINE_M and on_line[-1] > _SAME_LINE_M):
        return 0.0
    return (on_line[0] + min(others, key=abs)) / 2


def _outermost_m(lines_m: list[float], dikes_m: list[float], ground: Callable[[Array], Array]) -> float:
    """Going out from the crest, past the lines of a berm, up to those of another dike."""
    toe_m = lines_m[0]
    other_dike_m = min((dike_m for dike_m in dikes_m if dike_m > max(toe_m, _ON_LINE_M)), default=inf)
    lines_m = [line_m for line_m in lines_m if line_m < other_dike_m - _SAME_LINE_M] or [toe_m]
    for line_m in lines_m[1:]:
        if line_m - toe_m > _WIDEST_BERM_M:
            break
        between_m = ground(np.linspace(toe_m, line_m))
        falls = between_m[0] - between_m[-1] > _BANK_M
        rises = (between_m > between_m[0] + _BANK_M).any() or ground(line_m + _BEYOND_TOE_M) > between_m[-1] + _BANK_M
        faces_other_dike = line_m == lines_m[-1] and other_dike_m - line_m < _WIDEST_BERM_M
        if not falls and (rises or faces_other_dike):
            break
        toe_m = line_m
    return toe_m
