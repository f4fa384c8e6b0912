"""All lines of a layer as a few flat arrays, so that a million of them can be searched at once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .intervals import spread
from .polyline import Array

_REPEAT_M = 1e-4
_RISER_M = 1e-3
_SLIVER_M = 0.01
_LONGEST_SEGMENT_M = 300_000.0


@dataclass(frozen=True, eq=False)
class Lines:
    """Part `p` has the vertices from `starts[p]` up to `starts[p + 1]`. The parts of one feature are adjacent."""

    xy: Array
    z: Array  # NaN where there is none
    starts: Array
    feature_ids: Array  # for each part

    @classmethod
    def of_segments(cls, starts_xy: Array, ends_xy: Array) -> Lines:
        count = len(starts_xy)
        xy = np.stack((starts_xy, ends_xy), axis=1).reshape(-1, 2)
        return cls(xy, np.full(2 * count, np.nan), np.arange(count + 1) * 2, np.arange(count))

    @cached_property
    def part_of_vertex(self) -> Array:
        return np.repeat(np.arange(len(self.feature_ids)), np.diff(self.starts))

    @cached_property
    def segments(self) -> Array:
        """The first vertex of each segment."""
        return np.delete(np.arange(len(self.xy)), self.starts[1:] - 1)

    @cached_property
    def along_m(self) -> Array:
        """For each vertex the distance along its own part."""
        steps = np.zeros(len(self.xy))
        steps[self.segments + 1] = np.hypot(*(self.xy[self.segments + 1] - self.xy[self.segments]).T)
        running = steps.cumsum()
        return running - running[self.starts[:-1]][self.part_of_vertex]

    @cached_property
    def lengths_m(self) -> Array:
        return self.along_m[self.starts[1:] - 1]

    def vertices_of(self, part: int) -> slice:
        return slice(self.starts[part], self.starts[part + 1])

    def only(self, parts: Array) -> Lines:
        counts = self.starts[parts + 1] - self.starts[parts]
        owners, numbers = spread(counts)
        vertices = self.starts[parts][owners] + numbers
        return Lines(self.xy[vertices], self.z[vertices], np.append(0, counts.cumsum()), self.feature_ids[parts])

    def parts_of_same_feature(self, part: int) -> range:
        ids, first, last = self.feature_ids, part, part + 1
        while first > 0 and ids[first - 1] == ids[part]:
            first -= 1
        while last < len(ids) and ids[last] == ids[part]:
            last += 1
        return range(first, last)


def tidied(lines: Lines) -> tuple[Lines, list[int]]:
    """Without repeated vertices, and without the parts that are no line, whose feature ids are given as well."""
    xy, z, part = lines.xy, lines.z, lines.part_of_vertex
    with np.errstate(invalid="ignore"):
        steps = xy[lines.segments + 1] - xy[lines.segments]
        lengths = np.hypot(*steps.T)
        repeats = lines.segments[(lengths < _REPEAT_M) | _is_sliver(lines, lengths)] + 1
        broken = part[lines.segments[~(lengths < _LONGEST_SEGMENT_M)]]

        # A riser repeats a place at another level. It moves on a millimetre, so that both levels stay.
        leads_on = np.isin(lines.segments, repeats) & (lengths > 2 * _RISER_M)
        leads_on[leads_on] = np.abs(z[lines.segments[leads_on]] - z[lines.segments[leads_on] - 1]) > 0
    xy[lines.segments[leads_on]] += steps[leads_on] / lengths[leads_on, None] * _RISER_M

    keep = np.ones(len(xy), bool)
    keep[repeats] = False
    keep[lines.segments[leads_on]] = True
    counts = np.bincount(part[keep], minlength=len(lines.feature_ids))
    counts[broken] = 0
    usable = counts >= 2
    keep &= usable[part]
    tidy = Lines(xy[keep], z[keep], np.append(0, counts[usable].cumsum()), lines.feature_ids[usable])
    return tidy, lines.feature_ids[~usable].tolist()


def _is_sliver(lines: Lines, lengths_m: Array) -> Array:
    """Left by snapping, and pointing anywhere. A riser is none, nor is a finely drawn curve or a whole part."""
    is_short = lengths_m < _SLIVER_M
    short = np.flatnonzero(is_short)
    first = lines.segments[short]
    has_company = np.isin(first - 1, first) | np.isin(first + 1, first)
    is_whole = np.diff(lines.starts)[lines.part_of_vertex[first]] == 2
    is_short[short] = ~(has_company | is_whole | (np.abs(lines.z[first + 1] - lines.z[first]) > _SLIVER_M))
    return is_short
