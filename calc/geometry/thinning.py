"""Lines with few and short numbers, as a case holds them."""

from __future__ import annotations

import numpy as np

from .polyline import Array

_TOLERANCE_M = 0.03


def rounded_points(points: Array, digits: int) -> tuple[tuple[float, ...], ...]:
    return tuple(map(tuple, points.round(digits).tolist()))


def simplified(points: Array) -> Array:
    """Douglas and Peucker's method, in any number of dimensions."""
    keep = np.zeros(len(points), bool)
    keep[[0, -1]] = True
    spans = [(0, len(points) - 1)]
    while spans:
        first, last = spans.pop()
        chord, offsets = points[last] - points[first], points[first + 1 : last] - points[first]
        shares = np.clip(offsets @ chord / max(chord @ chord, 1e-12), 0.0, 1.0)
        errors = ((offsets - shares[:, None] * chord) ** 2).sum(axis=1)
        if len(errors) and errors.max() > _TOLERANCE_M**2:
            furthest = first + 1 + int(errors.argmax())
            keep[furthest] = True
            spans += [(first, furthest), (furthest, last)]
    return points[keep]
