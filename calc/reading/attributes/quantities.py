"""Numbers with a unit that is written in the cell, set for the column, or plain from their size."""

from __future__ import annotations

import math
import re
import statistics
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from ...model.decoding import may_be_thousands, parse_number
from ...model.errors import InputError
from ...model.text import Text
from .fields import PIPE_FIELDS, UNCLEAR_UNIT, Column, Reading, is_blank, shown, squash

# In mm, bar and m3/h.
_SIZE_OF_UNIT = {
    **{"": 1.0, "mm": 1.0, "cm": 10.0, "m": 1000.0, "inch": 25.4},
    **{"bar": 1.0, "mbar": 0.001, "kPa": 0.01, "MPa": 10.0, "mH2O": 0.0980665},
    **{"m3/h": 1.0, "m3/s": 3600.0, "l/s": 3.6},
}
UNIT_SPELLINGS = {
    **{squash(unit): unit for unit in _SIZE_OF_UNIT if unit},
    **{"meter": "m", "metre": "m", "mnap": "m", "nap": "m", "in": "inch", "duim": "inch"},
    **{"meters": "m", "millimeter": "mm", "centimeter": "cm"},
    **{"barg": "bar", "baro": "bar", "mwk": "mH2O", "millibar": "mbar", "m3u": "m3/h", "m3uur": "m3/h", "lps": "l/s"},
}
_NUMBER_AND_UNIT = re.compile(r"([+\-\u2212]?[0-9.,][0-9.,'\s]*(?:e[+-]?[0-9]+)?)\s*([a-z\"][a-z23³/().+\s]*)?")
# Sizes of plastic pipe in mm that no range of pipes has in cm.
_MILLIMETRE_SIZES = frozenset((32, 63, 110))
# What registers write for "unknown". A cover in cm, a level or a pump may well have 99.
_FILLER = re.compile(r"-?(?:9{3,}(?:\.9+)?|99\.9+)|-99")
_NEVER_99 = ("outer_diameter_mm", "height_mm", "wall_mm", "sdr", "design_pressure_bar")


def _diameter_unit(size: float) -> str | None:
    if size < 1:
        return "m"
    return "mm" if size >= 100 or size in _MILLIMETRE_SIZES else None


def _wall_unit(size: float) -> str | None:
    if size < 0.1:
        return "m"
    return "mm" if size >= 1 else None


@dataclass(frozen=True)
class _Quantity:
    """The values that can be real, in our unit, and the unit that a bare number of some size must have."""

    low: float
    high: float
    evident_unit: Callable[[float], str | None]
    zero_means_unknown: bool = True


_LEVEL = _Quantity(-90, 900, lambda level: "m" if -50 <= level <= 330 else None, zero_means_unknown=False)
# An unknown cover gets a default, so a zero must not pass for one.
_COVER = _Quantity(0.01, 80, lambda cover: "m" if cover < 20 else None, zero_means_unknown=False)
QUANTITIES = {
    "outer_diameter_mm": _Quantity(5, 5000, _diameter_unit),
    "height_mm": _Quantity(5, 5000, _diameter_unit),
    "wall_mm": _Quantity(0.5, 500, _wall_unit),
    "sdr": _Quantity(3, 200, lambda _: ""),
    # Gas mains run at 30 and 100 mbar, transmission lines at 40 to 80 bar.
    "design_pressure_bar": _Quantity(0.001, 500, lambda pressure: "bar" if pressure <= 25 else None),
    "max_flow_m3h": _Quantity(0.01, 500_000, lambda _: None),
    "max_head_m": _Quantity(0.01, 2000, lambda _: "m"),
    "cover_m": _COVER,
    "standard_cover_m": _COVER,
    "invert_start_m": _LEVEL,
    "invert_end_m": _LEVEL,
    "top_level_m": _LEVEL,
}


def read_quantity(name: str, column: Column, value: object) -> Reading:
    """The attribute `name` in our unit, from a cell that is not blank."""
    try:
        return _read(name, column, value)
    except InputError as error:
        label = PIPE_FIELDS[name].label
        return Reading(
            problem=Text("{label} (field {field}): {reason}", label=label, field=column.field, reason=error.message)
        )


def bare_numbers(name: str, samples: Iterable[object]) -> list[float]:
    """The numbers without a unit among a column's cells, less those that stand for unknown."""
    sizes = [size for size in map(_bare_number, samples) if size and not is_filler(name, size)]
    return sizes if QUANTITIES[name] is _LEVEL else [size for size in sizes if size > 0]


def is_filler(name: str, number: float) -> bool:
    # Seven digits are what a single-precision field keeps of 999.99.
    return bool(_FILLER.fullmatch(format(number, ".7g"))) or (number == 99 and name in _NEVER_99)


def column_unit(name: str, sizes: Sequence[float]) -> str:
    """The unit that a column's bare numbers must have, going by all of them; empty if they leave doubt."""
    if not sizes:
        return ""
    smallest, largest = min(sizes), max(sizes)
    if name in ("outer_diameter_mm", "height_mm"):
        if smallest < 1 and largest <= 5 and any(size * 8 % 1 for size in sizes):  # Inches come in eighths.
            return "m"
        not_centimetres = largest > 300 or statistics.median(sizes) >= 100 or _MILLIMETRE_SIZES.intersection(sizes)
        return "mm" if smallest >= 10 and not_centimetres else ""
    units = {QUANTITIES[name].evident_unit(size) for size in sizes}
    return (units.pop() or "") if len(units) == 1 else ""


def _bare_number(value: object) -> float | None:
    try:
        number, unit, _ = _split(value)
    except InputError:
        return None
    return None if unit else number


def _split(value: object) -> tuple[float, str, bool]:
    """A cell's number, the unit written with it, and whether the number may be a thousand times as large."""
    not_a_number = Text("'{text}' is not a number.", text=shown(value))
    if isinstance(value, bool) or is_blank(value):
        raise InputError(not_a_number)
    if isinstance(value, (int, float)):
        if not abs(value) < 1e300:
            raise InputError(not_a_number)
        return float(value), "", False
    match = _NUMBER_AND_UNIT.fullmatch(" ".join(str(value).lower().split()).removeprefix("nap").strip())
    if not match:
        raise InputError(not_a_number)
    digits, spelling = match.groups("")
    unit = "inch" if spelling == '"' else UNIT_SPELLINGS.get(squash(spelling), spelling)
    return parse_number(digits, lone_mark_is_decimal=True), unit, may_be_thousands(digits)


def _read(name: str, column: Column, value: object) -> Reading:
    pipe_field, quantity = PIPE_FIELDS[name], QUANTITIES[name]
    number, written_unit, thousandfold = _split(value)
    stands_for_unknown = is_filler(name, number)
    if (number == 0 or stands_for_unknown) and quantity.zero_means_unknown:
        note = Text(
            "Field {field} holds {text}, which is taken to mean unknown.", field=column.field, text=shown(number)
        )
        return Reading(notes=(note,))
    if stands_for_unknown:
        raise InputError(Text("'{text}' lies outside what is real: it stands for unknown.", text=shown(value)))
    if number < 0 and quantity.low > 0:
        raise InputError(Text("'{text}' is negative.", text=shown(value)))

    if quantity is not _LEVEL and "nap" in str(value).lower():
        raise InputError(Text("'{unit}' is not a unit that this value can have.", unit="NAP"))
    stated_unit = written_unit or column.unit
    if name == "max_head_m" and stated_unit == "mH2O":
        stated_unit = "m"
    if stated_unit not in ("", UNCLEAR_UNIT, *pipe_field.units):
        raise InputError(Text("'{unit}' is not a unit that this value can have.", unit=shown(stated_unit)))
    unit = stated_unit or quantity.evident_unit(number)
    if unit is None or unit == UNCLEAR_UNIT:
        raise InputError(
            Text(
                "The unit of '{text}' is not clear. Choose the field's unit ({units}), or write it after the number.",
                text=shown(value),
                units=pipe_field.units,
            )
        )

    converted = number * _SIZE_OF_UNIT[unit] / _SIZE_OF_UNIT[pipe_field.unit]
    if thousandfold and quantity is not _LEVEL and quantity.low <= converted * 1000 <= quantity.high:
        raise InputError(
            Text(
                "The mark in '{text}' may be a decimal mark or separate thousands. Add a 0 or leave it out.", text=value
            )
        )
    if not (math.isfinite(converted) and quantity.low <= converted <= quantity.high):
        raise InputError(
            Text(
                "'{text}' lies outside {range}. Check the value and its unit.",
                text=shown(value),
                range=Text("{low} to {high} {unit}", low=quantity.low, high=quantity.high, unit=pipe_field.unit)
                if pipe_field.unit
                else Text("{low} to {high}", low=quantity.low, high=quantity.high),
            )
        )
    values = {name: round(converted, 9)}
    if stated_unit or len(pipe_field.units) < 2:
        return Reading(values)
    return Reading(values, (Text("Field {field} has no unit; it is read in {unit}.", field=column.field, unit=unit),))
