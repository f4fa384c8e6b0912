"""The user's own ranges for what is not known about a pipe. Each end that is left empty is that of the catalogue."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...model.errors import InputError
from ...model.inputs import Group, Input, Values
from ...model.text import Text
from .lay_out import COVER_BESIDE
from .pipe import PRESSURE, SDR, TEMPERATURE_CHANGE, WALL


class Ends(NamedTuple):
    low: str
    high: str


# By the input that they stand in for.
RANGE_OF = {
    PRESSURE: Ends("ranges.least_pressure_bar", "ranges.greatest_pressure_bar"),
    WALL: Ends("ranges.least_wall_mm", "ranges.greatest_wall_mm"),
    SDR: Ends("ranges.least_sdr", "ranges.greatest_sdr"),
    TEMPERATURE_CHANGE: Ends("ranges.least_temperature_change_k", "ranges.greatest_temperature_change_k"),
    COVER_BESIDE: Ends("ranges.least_cover_beside_m", "ranges.greatest_cover_beside_m"),
}
_HELP = Text("Used only where the value itself is not known.")


def _ends(path: str, label: Text, **options: Any) -> tuple[Input, Input]:
    low, high = RANGE_OF[path]
    return (
        Input(low, Text("{label}, at least", label=label), _HELP, above_low=True, **options),
        Input(high, Text("{label}, at most", label=label), _HELP, above_low=True, **options),
    )


RANGES = Group(
    Text("Ranges for what is not known"),
    (
        *_ends(PRESSURE, Text("Design pressure"), unit="bar", high=500),
        *_ends(WALL, Text("Wall thickness"), unit="mm", high=500),
        *_ends(SDR, Text("SDR"), low=2, high=300),
        *_ends(TEMPERATURE_CHANGE, Text("Temperature change"), unit="K", high=300),
        *_ends(COVER_BESIDE, Text("Cover beside the dike"), unit="m", high=100),
    ),
)


def check_ranges_are_in_order(values: Values) -> None:
    for low, high in RANGE_OF.values():
        if low in values and values[low] > values.get(high, values[low]):
            raise InputError(Text("A range cannot start above its end, {end}.", end=values[high]), low)
