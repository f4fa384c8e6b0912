"""Straight pieces of pipe against cells. Places are complex numbers."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.polyline import Array
from .cells import OVERLAP_M, Cells

_SHORTEST_M = 1e-6


class Frame(NamedTuple):
    """Straight pieces of pipe, each with a cell: the piece's start and its step, along that cell and out from it."""

    along_m: Array
    out_m: Array
    along_step_m: Array
    out_step_m: Array
    length_m: Array
    flare: Array

    @classmethod
    def of(cls, cells: Cells, index: Array, starts: Array, ends: Array) -> Frame:
        turn, sign = cells.heading[index].conj(), cells.sign[index]
        start, step = (starts - cells.origin[index]) * turn, (ends - starts) * turn
        outs = -sign * start.imag, -sign * step.imag
        return cls(start.real, outs[0], step.real, outs[1], cells.length_m[index], cells.flare[index])

    def clip(self, reach_m: Array) -> tuple[Array, Array]:
        """The shares of each piece at which it enters and leaves its cell. One that misses it leaves first."""
        along, out, along_step, out_step, length_m, flare = self
        start_m, end_m = reach_m.T
        width_m, rise_m = length_m + flare * (start_m + end_m), end_m - start_m
        enter, leave = np.zeros(len(along)), np.ones(len(along))
        for room, gain in (
            (out + OVERLAP_M, out_step),
            (along + flare * out + _SHORTEST_M, along_step + flare * out_step),
            (length_m - along + flare * out + _SHORTEST_M, flare * out_step - along_step),
            ((start_m - out) * width_m + rise_m * (along + flare * start_m), rise_m * along_step - width_m * out_step),
        ):
            with np.errstate(divide="ignore", invalid="ignore"):
                share = -room / gain
            enter = np.where(gain > 0, np.maximum(enter, share), enter)
            leave = np.where(gain < 0, np.minimum(leave, share), np.where((gain == 0) & (room < 0), -1.0, leave))
        return enter, np.where(width_m > 0, leave, -1.0)

    def depth_m(self, limit_m: Array) -> Array:
        """How far pieces that lie in their cells get past the limit; negative if they stay outside it."""
        depths = []
        for share in (0, 1):
            along, out = self.along_m + share * self.along_step_m, np.maximum(self.out_m + share * self.out_step_m, 0)
            width_m = np.maximum(self.length_m + 2 * self.flare * out, _SHORTEST_M)
            across = np.clip((along + self.flare * out) / width_m, 0, 1)
            depths.append(limit_m[:, 0] + across * (limit_m[:, 1] - limit_m[:, 0]) - out)
        return np.maximum(*depths)


def covers(cells: Cells, point: complex, margin_m: float) -> bool:
    """Whether a point lies within the margin past the cells' reach."""
    near = np.flatnonzero(np.abs(cells.origin - point) < cells.length_m + 2 * (cells.reach_m[:, 0] + margin_m))
    points = np.full(len(near), point)
    enter, leave = Frame.of(cells, near, points, points).clip(cells.reach_m[near] + margin_m)
    return bool((leave > enter).any())
