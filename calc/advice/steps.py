"""The values that advice is rounded to."""

from __future__ import annotations

from math import ceil, floor, log10

from ..catalogue.materials import STANDARD_SDRS, standard_wall_mm

# The preferred walls of steel tubes in EN 10220, read second hand.
_STEEL_WALLS_MM = (
    *(2.0, 2.3, 2.6, 2.9, 3.2, 3.6, 4.0, 4.5, 5.0, 5.6, 6.3, 7.1, 8.0, 8.8),
    *(10.0, 11.0, 12.5, 14.2, 16.0, 17.5, 20.0, 22.2, 25.0, 28.0, 30.0, 32.0, 36.0, 40.0),
)
_THINNEST_WALL_MM = 2.0
_THICKEST_WALL_MM = 40.0


def multiples(step: float, low: float, high: float) -> tuple[float, ...]:
    """From `low` up to and including `high`."""
    first, last = ceil(low / step - 1e-9), floor(high / step + 1e-9)
    return tuple(round(float(count * step), 10) for count in range(first, last + 1))


COVERS_M = multiples(0.1, 0.1, 10) + multiples(0.5, 10.5, 30)
SETTLEMENTS_MM = multiples(1, 0, 20) + multiples(5, 25, 1000)
RAISES_M = multiples(0.1, 0, 10)
PRESSURES_BAR = multiples(0.01, 0.01, 1) + multiples(0.1, 1.1, 16)


def levels_m(present_m: float) -> tuple[float, ...]:
    return multiples(0.1, present_m - 20, present_m + 20)


def sdrs(outer_diameter_mm: float) -> tuple[float, ...]:
    """The lightest first."""
    return tuple(sdr for sdr in STANDARD_SDRS if standard_wall_mm(outer_diameter_mm, sdr) >= _THINNEST_WALL_MM)


def walls_mm(material: str, outer_diameter_mm: float) -> tuple[float, ...]:
    """No thicker than the heaviest SDR."""
    series = _STEEL_WALLS_MM if material == "steel" else multiples(0.1, _THINNEST_WALL_MM, _THICKEST_WALL_MM)
    return tuple(wall for wall in series if wall <= outer_diameter_mm / min(STANDARD_SDRS))


def across(low: float, high: float, unit: str) -> tuple[float, ...]:
    """Round values through a plausible range, with both its ends."""
    if unit == "m":
        inside = multiples(0.1, low, min(high, 10)) + multiples(1, max(low, 10), high)
    else:
        inside = multiples(10.0 ** floor(log10((high - low) / 15)), low, high)
    return tuple(sorted({float(low), *inside, float(high)}))
