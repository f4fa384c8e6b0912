"""Stations along a beam, and a settlement to impose on them."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from dikecross.calc.mechanics.beam.elements import Array


def stations(start: float, end: float, step: float, joints: ArrayLike = ()) -> Array:
    """From `start` to `end`, at most `step` apart, with a station on each of the joints between them."""
    inner = np.asarray(joints, float)
    breaks = np.unique(np.concatenate(([start, end], inner[(inner > start) & (inner < end)])))
    pieces = [
        np.linspace(first, last, max(math.ceil((last - first) / step - 1e-9), 2), endpoint=False)
        for first, last in zip(breaks, breaks[1:])
    ]
    return np.append(np.concatenate(pieces), end)


def error_function_step(x: Array, settlement: float, width: float) -> Array:
    """From 0 on the left to `settlement` on the right. It curves most at x = ±`width`, COMSIMA's i."""
    return np.array([settlement / 2 * (1 + math.erf(place / (width * math.sqrt(2)))) for place in x])
