"""The zone's outline where a straight pipe crosses a gently bending dike, which is nearly everywhere."""

from __future__ import annotations

from collections.abc import Mapping
from math import hypot

import numpy as np

from .outcome import Outcome
from .polyline import Array

LEAST_HALF_WIDTH_M = 1.0
_STRAIGHT_M = 1e-3
_LEAST_SINE = 0.25
# A mitred corner of the limit then lies no further than this outside the true, rounded one.
_MITRE_EXCESS_M = 0.02


def strip_half_width_m(values: Mapping[str, float]) -> float:
    return max(values.get("zone.crater_half_width_m", 0.0), LEAST_HALF_WIDTH_M)


def plain_strip(outcome: Outcome) -> Array | None:
    """The ring of the zone, or None where the shapes are not that plain."""
    crossing, values, span = outcome.crossing, outcome.assessment.values, outcome.zone_span_m
    pipe = crossing.pipe_line
    if span is None or span[0] <= pipe.stations_m[0] or span[1] >= pipe.stations_m[-1]:
        return None
    half_width_m = strip_half_width_m(values)
    past_m = half_width_m / _LEAST_SINE
    stretch = pipe.between(span[0] - past_m, span[1] + past_m)
    step_x, step_y = (stretch[-1] - stretch[0]).tolist()
    # As complex numbers in the pipe's frame: the real part runs along the pipe, the imaginary part across it.
    heading, origin = complex(step_x, step_y) / hypot(step_x, step_y), complex(*stretch[0])
    if len(stretch) > 2 and np.abs(((_complex(stretch) - origin) / heading).imag).max() > _STRAIGHT_M:
        return None

    dike = (_complex(crossing.dike_line.xy) - origin) / heading
    steps = dike[1:] - dike[:-1]
    steps /= np.abs(steps)
    # At each inner vertex: one metre to the right of both its segments.
    mitres = -1j * (steps[1:] + steps[:-1]) / np.maximum(1 + (steps[1:] * steps[:-1].conj()).real, 1e-9)
    mitres = np.concatenate((-1j * steps[:1], mitres, -1j * steps[-1:]))
    rising = 1 if (complex(*crossing.across) * 1j / heading).imag > 0 else -1
    ends = []
    for offset_m, station_m in zip((-values["zone.left_m"], values["zone.right_m"]), span[::rising]):
        end = _limit_across_strip((dike + offset_m * mitres)[::rising], mitres[::rising], offset_m, half_width_m)
        # The limit must be where the pipe was found to leave the zone; else another part of the dike is nearer.
        if end is None or abs(np.interp(0, end.imag, end.real) - (station_m - span[0] + past_m)) > 0.25:
            return None
        ends.append(end)
    ring = np.concatenate((ends[0], ends[1][::-1])) * heading + origin
    return ring.view(float).reshape(-1, 2)


def _complex(xy: Array) -> Array:
    return np.ascontiguousarray(xy).view(complex).ravel()


def _limit_across_strip(limit: Array, mitres: Array, offset_m: float, half_width_m: float) -> Array | None:
    """The part of a limit between the strip's edges, if it passes them once and without sharp corners."""
    across = limit.imag
    below, above = across <= -half_width_m, across >= half_width_m
    first, last = np.count_nonzero(below) - 1, len(limit) - np.count_nonzero(above)
    if first < 0 or last >= len(limit) or not below[: first + 1].all() or not above[last:].all():
        return None
    part = limit[first : last + 1].copy()
    steps = part[1:] - part[:-1]
    corners = np.abs(mitres[first : last + 1]).max()
    if (steps.imag <= _LEAST_SINE * np.abs(steps)).any() or (corners - 1) * abs(offset_m) > _MITRE_EXCESS_M:
        return None
    part[0] += steps[0] * (-half_width_m - part[0].imag) / steps[0].imag
    part[-1] += steps[-1] * (half_width_m - part[-1].imag) / steps[-1].imag
    return part
