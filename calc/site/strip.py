"""The zone's outline where a straight pipe crosses a gently bending dike, which is nearly everywhere."""

from __future__ import annotations

from collections.abc import Mapping
from math import hypot, radians, sin

import numpy as np

from .outcome import Outcome
from .polyline import Array, as_complex

LEAST_HALF_WIDTH_M = 1.0
_STRAIGHT_M = 1e-3
_LEAST_SINE = 0.1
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
    past_m = 2 * half_width_m / max(sin(radians(crossing.angle_deg)), _LEAST_SINE)
    stretch = pipe.between(span[0] - past_m, span[1] + past_m)
    step_x, step_y = (stretch[-1] - stretch[0]).tolist()
    if hypot(step_x, step_y) < span[1] - span[0]:
        return None  # it bends, or doubles back on itself
    # As complex numbers in the pipe's frame: the real part runs along the pipe, the imaginary part across it.
    heading, origin = complex(step_x, step_y) / hypot(step_x, step_y), complex(*stretch[0])
    if len(stretch) > 2 and np.abs(((as_complex(stretch) - origin) / heading).imag).max() > _STRAIGHT_M:
        return None

    dike = (as_complex(crossing.dike_line.xy) - origin) / heading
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
        if end is None or abs(_along_at_axis(end) - (station_m - span[0] + past_m)) > 0.25:
            return None
        ends.append(end)
    ring = np.array(ends[0] + ends[1][::-1])
    if ring.real.min() < 0 or ring.real.max() > hypot(step_x, step_y):
        return None  # past the stretch that is known to be straight
    ring = ring * heading + origin
    return ring.view(float).reshape(-1, 2)


def _limit_across_strip(limit: Array, mitres: Array, offset_m: float, half_width_m: float) -> list[complex] | None:
    """The part of a limit between the strip's edges, if it passes them once and without sharp corners."""
    not_below, not_above = (limit.imag > -half_width_m).nonzero()[0], (limit.imag < half_width_m).nonzero()[0]
    if not (0 < len(not_below) < len(limit) and 0 < len(not_above) < len(limit)):
        return None
    inner = slice(int(not_below[0]) - 1, int(not_above[-1]) + 2)
    part: list[complex] = limit[inner].tolist()
    steps = [end - start for start, end in zip(part, part[1:])]
    if inner.start < 0 or inner.stop > len(limit) or any(step.imag <= _LEAST_SINE * abs(step) for step in steps):
        return None
    if (max(map(abs, mitres[inner].tolist())) - 1) * abs(offset_m) > _MITRE_EXCESS_M:
        return None
    part[0] += steps[0] * (-half_width_m - part[0].imag) / steps[0].imag
    part[-1] += steps[-1] * (half_width_m - part[-1].imag) / steps[-1].imag
    return part


def _along_at_axis(part: list[complex]) -> float:
    start, end = next((start, end) for start, end in zip(part, part[1:]) if end.imag >= 0)
    return start.real - start.imag * (end - start).real / (end - start).imag
