"""Laying the cells' edges on the user's toe lines, between the profiles too."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.contacts import find_contacts
from ...geometry.lines import Lines
from ...geometry.nearest import nearest_segments
from ...geometry.polyline import Array, Polyline, as_complex
from ...geometry.segments import as_lines, segments_between
from ...model.inputs import Origin
from .cells import Cells
from .toe_lines import TOE_LINE_REACH_M

_BESIDE_VERTEX_M = (-0.03, 0.03)  # a toe line may turn square to the dike there
_SLACK_M = 10.0


def vertex_stations_m(toe_lines: Sequence[Lines], axis: Polyline) -> Array:
    """The places on the axis that lie opposite a vertex of a toe line."""
    xy = np.concatenate([np.zeros((0, 2)), *(lines.xy for lines in toe_lines)])
    low, high = axis.xy.min(axis=0) - TOE_LINE_REACH_M, axis.xy.max(axis=0) + TOE_LINE_REACH_M
    points = as_complex(xy[((xy >= low) & (xy <= high)).all(axis=1)])
    nearest = nearest_segments(points, as_lines([axis.xy]), TOE_LINE_REACH_M)[0]
    points, nearest = points[nearest >= 0], nearest[nearest >= 0]
    starts, ends = as_complex(axis.xy[nearest]), as_complex(axis.xy[nearest + 1])
    shares = ((points - starts) / (ends - starts)).real
    stations_m = (axis.stations_m[nearest] + shares * np.abs(ends - starts))[(shares > 0) & (shares < 1)]
    return np.add.outer(stations_m, _BESIDE_VERTEX_M).ravel().clip(0, axis.stations_m[-1])


def on_toe_lines(cells: Cells, toe_lines: Sequence[Lines]) -> Cells:
    """A cell's side that meets no toe line near the expected place runs along the dike; it keeps its length."""
    has_line = np.array([origin is Origin.LAYER for origin in cells.toe_origin])
    own = np.flatnonzero(has_line & ~cells.is_cap & (cells.toe_m.min(axis=1) > 0))
    if not len(own):
        return cells
    starts, outward = (each.ravel() for each in cells.at(own).rays())
    expected_m = cells.toe_m[own].ravel()
    rays = segments_between(starts, starts + outward * (2 * expected_m + _SLACK_M))
    ray, start_m, end_m = map(np.concatenate, zip(*(find_contacts(rays, lines)[:3] for lines in toe_lines)))
    off_m = (start_m + end_m) / 2 / np.abs(outward[ray]) - expected_m[ray]
    order = np.abs(off_m).argsort()
    met, firsts = np.unique(ray[order], return_index=True)
    nearest_m = np.zeros(len(starts))
    nearest_m[met] = off_m[order[firsts]]
    moved_m = np.zeros_like(cells.toe_m)
    moved_m[own] = nearest_m.reshape(-1, 2)
    return cells._replace(toe_m=cells.toe_m + moved_m, reach_m=cells.reach_m + moved_m * cells.known[:, None])
