"""The curve fits of appendix II of the COMSIMA report: what a settlement step does to a pipe with slack joints.

They are given for joints 1, 1.5, 2 and 5 settlement distances apart. What the report leaves open, the base of the
logarithm and the way between those spacings, is chosen to agree with the numerical beam.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...model.terms import Number, plain

_SPACINGS = (1.0, 1.5, 2.0, 5.0)
# From here on, joints are too far apart to relieve the pipe.
_AS_CONTINUOUS = 7.0

# Table II.1: a₁, b₁, a₂, b₂ for each spacing, and last for a pipe without joints.
_MOMENT = {
    "sand": (
        (15.9, 0.710, 1340, 1.20),
        (0.907, 0.542, 56.3, 1.00),
        (0.512, 0.548, 19.2, 1.08),
        (0.101, 0.310, 2.64, 0.784),
        (0.593, 0.447, 3.87, 0.767),
    ),
    "clay": (
        (46.1, 0.728, 4350, 1.19),
        (1.59, 0.590, 119, 1.01),
        (1.84, 0.659, 54.9, 1.15),
        (0.156, 0.299, 3.18, 0.718),
        (0.409, 0.165, 3.34, 0.544),
    ),
    "peat": (
        (33.2, 0.692, 3100, 1.16),
        (1.62, 0.580, 103, 0.989),
        (1.55, 0.626, 43.7, 1.12),
        (0.0827, 0.242, 2.71, 0.714),
        (0.306, 0.101, 2.88, 0.520),
    ),
}
# Table II.2: a₁, a₂, a₃ for each spacing.
_ROTATION = {
    "sand": ((0.210, 0.288, 0.155), (0.282, 0.227, 0.224), (0.296, 0.188, 0.200), (0.232, -0.327, 0.354)),
    "clay": ((0.195, 0.334, 0.130), (0.269, 0.317, 0.195), (0.285, 0.269, 0.178), (0.256, -0.196, 0.307)),
    "peat": ((0.200, 0.346, 0.142), (0.276, 0.308, 0.208), (0.294, 0.262, 0.195), (0.241, -0.230, 0.263)),
}


def moment_share(rigidity: Number, spacing: Number, family: str) -> Number:
    """M_norm: the greatest moment over that of a pipe that follows the soil. `spacing` is infinite without joints."""

    def fit(a1: Number, b1: Number, a2: Number, b2: Number) -> Number:
        return (1 + a1 * rigidity**b1) / (1 + a2 * rigidity**b2)

    # The moment follows the number of joints, the inverse of their spacing, more closely than the spacing itself.
    knots = tuple(-1 / knot for knot in (*_SPACINGS, _AS_CONTINUOUS))
    return _interpolate(fit, _MOMENT[family], knots, -1 / spacing)


def rotation_share(rigidity: Number, spacing: Number, family: str) -> Number:
    """θ_norm: the greatest rotation of a joint, in units of the settlement over its distance."""
    order = np.log10(rigidity)

    def fit(a1: Number, a2: Number, a3: Number) -> Number:
        return a1 / (1 + a2 * order + a3 * order**2)

    return _interpolate(fit, _ROTATION[family], _SPACINGS, spacing)


def moment_shortfall(rigidity: Number) -> Number:
    """About how many times the fit's moment the numerical beam may find, with the joints at their worst place."""
    return np.where(rigidity > 1, 3.0, np.where(rigidity > 0.03, 1.5, 1.0))


def rotation_shortfall(spacing: Number) -> Number:
    """The same for the rotation."""
    return np.where(spacing > 2.5, 3.0, 1.0)


def _interpolate(
    fit: Callable[..., Number], rows: tuple[tuple[float, ...], ...], knots: tuple[float, ...], at: Number
) -> Number:
    """Beyond the first and the last knot, the nearest row holds."""
    place = np.interp(plain(at), knots, range(len(knots)))
    if np.ndim(place) == 0 and float(place).is_integer():
        return fit(*rows[int(place)])
    below = np.fmin(place, len(rows) - 2).astype(int)
    weight, constants = place - below, np.array(rows).T
    return (1 - weight) * fit(*constants.take(below, axis=1)) + weight * fit(*constants.take(below + 1, axis=1))
