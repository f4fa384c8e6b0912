"""Trade designations that pack several attributes into one cell: `Ø315`, `315x28,7`, `PE100 SDR11`, `DN 300`."""

from __future__ import annotations

import re
from dataclasses import replace

from .fields import Column, Reading
from .quantities import read_quantity
from .sizes import NOMINAL
from .vocabulary import materials_named, read_material

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_UNIT = r'((?:mm|cm|m|meter|in|inch|duim)\b|")'
_START = r"(?<![0-9.,\-])"
_SDR = re.compile(rf"sdr[\s:=-]*({_NUMBER})")
_SIZE_BY_WALL = re.compile(rf"{_START}({_NUMBER})\s*(?:mm)?\s*[x×*]\s*({_NUMBER})(?:\s*mm)?")
_MARKED_SIZE = re.compile(rf"(ø|⌀|∅|φ|\bdn|\bd[eu]?|\bod|\brond)\s*=?\s*({_NUMBER})\s*{_UNIT}?")
_GRADE = re.compile(r"pe[\s-]?(?:100|80)(?![0-9])|pe40(?![0-9])|pn\s*[0-9.,]+")
_SIZE_BESIDE_WORDS = re.compile(rf"[a-z\s]*({_NUMBER})\s*{_UNIT}?[a-z\s]*")


def read_size(column: Column, value: object) -> Reading:
    """A cell of the diameter column, with the wall, SDR and material that it may also give."""
    if not isinstance(value, str):
        return read_quantity("outer_diameter_mm", column, value)
    text = value.lower()
    parts = _sdr(column, text)
    rest = _GRADE.sub(" ", _SDR.sub(" ", text)).strip()
    if materials_named(value):
        parts.append(read_material(column, value))
    size, remainder = _size(column, rest)
    if size and not re.search("[0-9]", remainder):
        parts += size
    elif parts and (bare := _SIZE_BESIDE_WORDS.fullmatch(rest)):
        parts.append(_designated_diameter(column, bare[1], bare[2] or ""))
    else:
        return read_quantity("outer_diameter_mm", column, value)
    return _combined(parts)


def read_material_and_size(column: Column, value: object) -> Reading:
    """A cell of the material column. A bare number in it is no size: `St 37` is a grade."""
    text = str(value).lower()
    size, _ = _size(column, _GRADE.sub(" ", _SDR.sub(" ", text)))
    return _combined([read_material(column, value), *_sdr(column, text), *size])


def read_wall(column: Column, value: object) -> Reading:
    """A cell of the wall column, which may hold an SDR instead."""
    if isinstance(value, str) and (match := _SDR.fullmatch(value.strip().lower())):
        return read_quantity("sdr", Column(column.field), match[1])
    return read_quantity("wall_mm", column, value)


def read_sdr(column: Column, value: object) -> Reading:
    match = _SDR.search(value.lower()) if isinstance(value, str) else None
    return read_quantity("sdr", column, match[1] if match else value)


def _sdr(column: Column, text: str) -> list[Reading]:
    return [read_quantity("sdr", Column(column.field), number) for number in _SDR.findall(text)]


def _size(column: Column, text: str) -> tuple[list[Reading], str]:
    """The diameter and wall that the text marks as such, and the text that is left."""
    if match := _SIZE_BY_WALL.search(text):
        diameter = _millimetres("outer_diameter_mm", column, match[1])
        wall = _millimetres("wall_mm", column, match[2])
        if float(match[2].replace(",", ".")) * 3 > float(match[1].replace(",", ".")):  # a width and a height
            unit = column.unit if column.unit in ("cm", "m") else ""
            sizes = zip(("outer_diameter_mm", "height_mm"), match.groups())
            sides = [read_quantity(name, Column(column.field, unit), number) for name, number in sizes]
            return [*sides, Reading({"shape": "other"})], text.replace(match[0], "", 1)
        if text[: match.start()].rstrip().endswith("dn"):
            diameter = _as_nominal(diameter)
        return [diameter, wall], text.replace(match[0], "", 1)
    if match := _MARKED_SIZE.search(text):
        mark, number, unit = match.groups("")
        reading = _designated_diameter(column, number, unit)
        return [_as_nominal(reading) if mark == "dn" else reading], text.replace(match[0], "", 1)
    return [], text


def _as_nominal(reading: Reading) -> Reading:
    return replace(reading, values={NOMINAL: reading.values["outer_diameter_mm"]}) if reading.values else reading


def _designated_diameter(column: Column, number: str, unit: str) -> Reading:
    """The trade designates sizes in mm, unless the cell or the column says otherwise."""
    usual_unit = "m" if re.match("0[.,]", number) else "cm" if column.unit == "cm" else "mm"
    return read_quantity("outer_diameter_mm", Column(column.field, usual_unit), number + unit)


def _millimetres(name: str, column: Column, number: str) -> Reading:
    return read_quantity(name, Column(column.field, "mm"), number)


def _combined(parts: list[Reading]) -> Reading:
    problem = next((part.problem for part in parts if part.problem), None)
    if problem:
        return Reading(problem=problem)
    values = {name: value for part in parts for name, value in part.values.items()}
    return Reading(values, tuple(note for part in parts for note in part.notes), unrecognised=parts[0].unrecognised)
