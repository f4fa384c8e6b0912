"""The zone's outline where a straight pipe crosses a gently bending dike, which is nearly everywhere."""

from __future__ import annotations

from math import hypot, radians, sin
from typing import NamedTuple

import numpy as np

from ..geometry.polyline import Array, as_complex
from .covers import stretch_within
from .outcome import Outcome

LEAST_HALF_WIDTH_M = 1.0
_STRAIGHT_M = 1e-3
_AGREES_M = 0.25
_LEAST_SINE = 0.1
# A mitred corner of the limit then lies no further than this outside the true, rounded one.
_MITRE_EXCESS_M = 0.02


class Strip(NamedTuple):
    """Beside the pipe, between two limits from the dike line."""

    left_m: float
    right_m: float
    half_width_m: float

    @classmethod
    def of_zone(cls, outcome: Outcome) -> Strip | None:
        limits_m, half_width_m = outcome.zone_limits_m, outcome.assessment.values.get("zone.crater_half_width_m", 0.0)
        return None if limits_m is None else cls(*limits_m, max(half_width_m, LEAST_HALF_WIDTH_M))


def plain_strip(outcome: Outcome, strip: Strip | None = None) -> Array | None:
    """The ring of a strip, by default the zone's, or None where the shapes are not that plain."""
    crossing, own = outcome.crossing, Strip.of_zone(outcome)
    if (strip := strip or own) is None:
        return None
    pipe, half_width_m = crossing.pipe_line, strip.half_width_m
    span = (strip == own and outcome.zone_span_m) or stretch_within(crossing, strip.left_m, strip.right_m)
    if span[0] <= pipe.stations_m[0] or span[1] >= pipe.stations_m[-1]:
        return None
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
    length_m = hypot(step_x, step_y)
    ends = []
    for offset_m, station_m in zip((-strip.left_m, strip.right_m), span[::rising]):
        limit = (dike + offset_m * mitres)[::rising]
        inner = _across_strip(limit, station_m - span[0] + past_m, half_width_m, length_m)
        if inner is None or (max(map(abs, mitres[::rising][inner].tolist())) - 1) * abs(offset_m) > _MITRE_EXCESS_M:
            return None
        part = limit[inner].tolist()
        steps = [end - start for start, end in zip(part, part[1:])]
        if any(step.imag <= _LEAST_SINE * abs(step) for step in steps):
            return None
        part[0] += steps[0] * (-half_width_m - part[0].imag) / steps[0].imag
        part[-1] += steps[-1] * (half_width_m - part[-1].imag) / steps[-1].imag
        ends.append(part)
    ring = ends[0] + ends[1][::-1]
    if not all(0 <= corner.real <= length_m for corner in ring):
        return None  # past the stretch that is known to be straight
    return (np.array(ring) * heading + origin).view(float).reshape(-1, 2)


def _across_strip(limit: Array, expected_m: float, half_width_m: float, length_m: float) -> slice | None:
    """The vertices of a limit from one edge of the strip to the other, if it passes once, where the pipe leaves."""
    across = limit.imag
    for index in ((across[:-1] < 0) & (across[1:] >= 0)).nonzero()[0].tolist():
        start, end = limit[index : index + 2].tolist()
        if abs(start.real - start.imag * (end - start).real / (end - start).imag - expected_m) < _AGREES_M:
            break
    else:
        return None  # another part of the dike is nearer
    first, last = index, index + 1
    while first >= 0 and across[first] > -half_width_m:
        first -= 1
    while last < len(limit) and across[last] < half_width_m:
        last += 1
    in_strip = (np.abs(across) < half_width_m) & (np.abs(limit.real - length_m / 2) < length_m / 2)
    is_once = first >= 0 and last < len(limit) and np.count_nonzero(in_strip) <= last - first - 1
    return slice(first, last + 1) if is_once else None
