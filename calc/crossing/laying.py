"""A line of straight legs under a ceiling, such as the ground less a pipe's cover.

A line has shape (n, 2): rising distances, and levels. The limits are our own, for a pipe that is laid with elbows.
"""

from __future__ import annotations

from functools import lru_cache
from math import radians, tan

import numpy as np

from ..geometry.polyline import Array

STEEPEST_DEG = 30.0
SHORTEST_LEG_M = 2.0

_SLIDES_M = (0.0, -0.5, 0.5, -1.0, 1.0)
_HUMP_M = 0.25  # a pipe does not follow a smaller one


def laid_under(ceiling: Array, shortest_leg_m: float = SHORTEST_LEG_M) -> Array:
    """With few bends, close to the ceiling and nowhere above it. In whole centimetres."""
    return _laid_under(np.asarray(ceiling, float).tobytes(), shortest_leg_m).copy()


@lru_cache(maxsize=16)  # most edits in the dock leave the line as it is
def _laid_under(packed_ceiling: bytes, shortest_leg_m: float) -> Array:
    ceiling = np.frombuffer(packed_ceiling).reshape(-1, 2)
    distances, levels = ceiling.T
    gentle = np.column_stack((distances, _gentle(distances, levels)))
    line = gentle[_corners(gentle, shortest_leg_m)]
    line[:, 0] = line[:, 0].round(2)
    # Both ends of a leg that sticks out go down with it. Then each takes back the room that is left.
    above_m = np.array([_sticking_out_m(leg, ceiling) for leg in zip(line, line[1:])])
    line[:, 1] -= np.maximum(np.append(above_m, 0.0), np.append(0.0, above_m))
    for index in (*range(1, len(line) - 1), 0, len(line) - 1) * 2:
        _raise(line, index, ceiling, shortest_leg_m)
    line[:, 1] = np.floor(100 * _gentle(*line.T) + 1e-4) / 100
    return line


def highest_level_m(line: Array, index: int, ceiling: Array) -> float:
    """Of one vertex, so that its two legs stay under the ceiling."""
    at_m = line[index, 0]
    highest_m = float(np.interp(at_m, *ceiling.T))
    for other_m, level_m in line[[other for other in (index - 1, index + 1) if 0 <= other < len(line)]]:
        shares = (ceiling[:, 0] - other_m) / (at_m - other_m)
        under = (shares > 1e-6) & (shares < 1)
        highest_m = float((level_m + (ceiling[under, 1] - level_m) / shares[under]).min(initial=highest_m))
    return highest_m


def _raise(line: Array, index: int, ceiling: Array, shortest_leg_m: float) -> None:
    """A vertex may also slide a little, to where its legs leave the least ground above them."""
    own, at = line[max(index - 1, 0) : index + 2], min(index, 1)
    first, last = ceiling[:, 0].searchsorted(own[[0, -1], 0])
    near, best = ceiling[max(first - 1, 0) : last + 1], (-np.inf, *line[index])
    for distance_m in (line[index, 0] + np.array(_SLIDES_M if len(own) == 3 else (0.0,))).round(2):
        own[at, 0] = distance_m
        if best[0] == -np.inf or np.diff(own[:, 0]).min() >= shortest_leg_m:
            own[at, 1] = highest_level_m(own, at, near)
            own[at, 1] = _gentle(*own.T)[at]
            height = np.diff(own[:, 0]) @ (own[1:, 1] + own[:-1, 1])
            best = (height, *own[at]) if height > best[0] + 1e-6 else best
    line[index] = best[1:]


def room_under(ceiling: Array, line: Array) -> Array:
    """The height of the ceiling above the line, at each vertex of either, as far as both go."""
    distances = np.union1d(ceiling[:, 0], line[:, 0])
    first_m, last_m = max(ceiling[0, 0], line[0, 0]), min(ceiling[-1, 0], line[-1, 0])
    distances = distances[(distances >= first_m) & (distances <= last_m)]
    return np.column_stack((distances, np.interp(distances, *ceiling.T) - np.interp(distances, *line.T)))


def _sticking_out_m(leg: tuple[Array, Array], ceiling: Array) -> float:
    return float(-room_under(ceiling, np.array(leg))[:, 1].min(initial=0.0))


def _gentle(distances_m: Array, levels_m: Array) -> Array:
    """The highest levels, at or under these, that are nowhere too steep."""
    rises_m = tan(radians(STEEPEST_DEG)) * distances_m
    from_before = np.minimum.accumulate(levels_m - rises_m) + rises_m
    from_after = np.minimum.accumulate((levels_m + rises_m)[::-1])[::-1] - rises_m
    return np.minimum(from_before, from_after)


def _corners(line: Array, shortest_leg_m: float) -> list[int]:
    """Douglas and Peucker's method, with room between the corners."""
    distances, levels = line.T
    corners, spans = [0, len(line) - 1], [(0, len(line) - 1)]
    while spans:
        first, last = spans.pop()
        ends, within = [first, last], slice(first, last + 1)
        errors_m = np.abs(levels[within] - np.interp(distances[within], distances[ends], levels[ends]))
        has_room = np.minimum(distances[within] - distances[first], distances[last] - distances[within])
        allowed_m = np.where(has_room >= shortest_leg_m, errors_m, 0.0)
        if errors_m.max() > _HUMP_M and allowed_m.max() > 1e-3:
            corners.append(first + int(allowed_m.argmax()))
            spans += [(first, corners[-1]), (corners[-1], last)]
    return sorted(corners)
