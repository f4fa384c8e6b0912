"""Whether a raster holds ground levels in metres, going by a few profiles across the dike."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...calc.geometry.intervals import spread
from ...calc.geometry.lines import Lines
from ...calc.geometry.polyline import Array
from ...calc.model.errors import InputError
from ...calc.model.text import Text
from .raster import Raster

_PROFILES, _CANDIDATES, _LEAST_SPACING_M = 7, 20_000, 10.0
_OFFSETS_M = np.arange(-60.0, 61.0)
_RUN_M = 8
# The rise over that run which no earth slope has, and which not even a quay or a tree has.
_STEEP_M, _IMPOSSIBLE_M = 7.0, 40.0
# Flat land is lit by the sun at some 45 degrees, which a hillshade gives as about 180 of 255.
_FLAT_SHADES, _SHADE_STEP = (120, 230), 15


def check_terrain(raster: Raster | None, dikes: Lines, crs: QgsCoordinateReferenceSystem) -> list[Text]:
    """Raises an InputError for a hillshade or centimetres. Feet can only be suspected, so they give a warning."""
    if raster is None:
        return []
    shade = Text("The raster {name} holds a hillshade or a picture, not levels. Choose the terrain.", name=raster.name)
    if raster.holds_bytes:
        raise InputError(shade)
    levels = _profiles(raster, dikes, crs)
    rises = np.fmax.reduce(np.abs(levels[:, _RUN_M:] - levels[:, :-_RUN_M]), axis=1)
    if np.isnan(rises).all():
        return []
    rise, (low, usual, high) = np.nanmedian(rises), np.nanpercentile(levels, (0, 50, 100))
    if rise > _SHADE_STEP and low >= 0 and high <= 255 and _FLAT_SHADES[0] < usual < _FLAT_SHADES[1]:
        raise InputError(shade)
    found = {"name": raster.name, "rise": float(rise), "run": _RUN_M}
    if rise > _IMPOSSIBLE_M:
        message = Text(
            "The raster {name} rises {rise:.0f} within {run} m at the dike, so it is not in metres. If it is in "
            "centimetres, divide it by 100 in the raster calculator.",
            **found,
        )
        raise InputError(message)
    if rise > _STEEP_M:
        warning = Text(
            "The raster {name} rises {rise:.0f} within {run} m at the dike, which is steep for earth. Check that it is "
            "in metres, not feet, and has no buildings or trees.",
            **found,
        )
        return [warning]
    return []


def _profiles(raster: Raster, dikes: Lines, crs: QgsCoordinateReferenceSystem) -> Array:
    """A row of levels for each of some places, spread over the stretch of dike that the raster covers."""
    starts = dikes.xy[dikes.segments]
    steps = dikes.xy[dikes.segments + 1] - starts
    lengths_m = np.hypot(*steps.T)
    counts = np.ceil(lengths_m / max(_LEAST_SPACING_M, lengths_m.sum() / _CANDIDATES)).astype(int)
    segments, numbers = spread(counts)
    points = starts[segments] + steps[segments] * ((numbers + 0.5) / counts[segments])[:, None]
    covered = np.flatnonzero(raster.covers(points, crs)) if len(points) else segments
    chosen = covered[len(covered) // (2 * _PROFILES) :: max(len(covered) // _PROFILES, 1)]
    across = (steps / lengths_m[:, None])[segments[chosen], ::-1] * (1, -1)
    xy = points[chosen, None] + _OFFSETS_M[:, None] * across[:, None]
    return raster.sample(xy.reshape(-1, 2), crs).reshape(-1, len(_OFFSETS_M))
