"""The inputs for the other bores that come near a crossing on the map."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ...geometry.polyline import Array, Polyline, lengths_along
from ...geometry.thinning import rounded_points, simplified
from ...methods.drilled.paths import OTHER_BORES
from ..crossing import Crossing

NEAR_M = 15.0  # in plan: the clearance, with room for diameters and for rounded corners


class OtherBore(NamedTuple):
    name: str
    xyz: Array  # shape (n, 3), in the crossing's coordinates; z is the level of the axis, NaN where unknown
    diameter_mm: float | None = None


def other_bore_values(crossing: Crossing, others: Iterable[OtherBore]) -> dict[str, Any]:
    """Values for `crossing.inputs`: a row for each stretch of another bore that comes near the pipe's feature.

    A stretch with a level that is not known gets a row without levels, which is not assessed.
    """
    own = Polyline.through(crossing.pipe_line.between(*crossing.feature_span_m))
    rows = [(other, stretch) for other in others for stretch in _near_stretches(own, np.asarray(other.xyz, float))]
    values: dict[str, Any] = {}
    for number, (other, stretch) in enumerate(rows):
        row: dict[str, Any] = {"name": other.name, "diameter_mm": other.diameter_mm}
        if np.isfinite(stretch).all():
            stretch = simplified(stretch)
            row["levels"] = rounded_points(np.column_stack((lengths_along(stretch), stretch[:, 2])), 3)
            row["line"] = rounded_points(stretch[:, :2], 3)
        else:
            row["line"] = rounded_points(simplified(stretch[:, :2]), 3)
        values.update({f"{OTHER_BORES}.{number}.{name}": value for name, value in row.items() if value is not None})
    return values


def _near_stretches(own: Polyline, xyz: Array) -> list[Array]:
    xyz = xyz[np.isfinite(xyz[:, :2]).all(axis=1)]
    if len(xyz) < 2:
        return []
    xyz = xyz[np.append(True, np.diff(lengths_along(xyz)) > 0.01)]
    along = lengths_along(xyz)
    stations = np.union1d(along.round(2), np.arange(0.0, along[-1], 2.0))
    points = np.column_stack([np.interp(stations, along, column) for column in xyz.T])
    near = np.flatnonzero(np.abs(own.locate(points[:, :2])[1]) < NEAR_M)
    return [points[run] for run in np.split(near, np.flatnonzero(np.diff(near) > 1) + 1) if len(run) > 1]
