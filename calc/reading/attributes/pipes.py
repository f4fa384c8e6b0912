"""One row of a pipe layer, as clean attributes."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ...model.text import Text
from .designations import read_material_and_size, read_sdr, read_size, read_wall
from .fields import PIPE_FIELDS, Column, Reading, is_blank, shown
from .mapping import size_kind
from .quantities import read_quantity
from .vocabulary import read_installation, read_medium, read_restrained

_READERS: dict[str, Callable[[Column, object], Reading]] = {
    "material": read_material_and_size,
    "outer_diameter_mm": read_size,
    "wall_mm": read_wall,
    "sdr": read_sdr,
    "medium": read_medium,
    "restrained": read_restrained,
    "installation": read_installation,
}
_LONGEST_CELL = 200
# What QGIS and GDAL put for a byte that is not in the layer's encoding.
_UNDECODED = re.compile("[\ufffd\udc80-\udcff]")
_NOTHING = Reading()
# Standards round a wall up, and give small pipes a minimum wall.
_WALL_AGAINST_SDR = (0.9, 1.35)


@dataclass
class PipeAttributes:
    """What is known of a pipe, how it was read (`notes`), and what is there but cannot be used (`problems`).

    `unusable` names the attributes that the problems are about. They are not in `values`, and must not get a default.
    """

    values: dict[str, Any] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    problems: list[Text] = field(default_factory=list)
    unusable: set[str] = field(default_factory=set)


def read_pipe(row: Mapping[str, object], mapping: Mapping[str, Column]) -> PipeAttributes:
    """The attributes in `row`, whose keys are the layer's field names. An empty cell is `None`."""
    pipe = PipeAttributes()
    values = pipe.values
    for name, column in mapping.items():
        cell = row.get(column.field)
        if cell is None:
            continue
        if name == "id":
            if identifier := _identifier(cell):
                values["id"] = identifier
            continue
        reading = _read_cell(
            name, column.field, column.unit, cell if isinstance(cell, (str, float, int)) else str(cell)
        )
        if reading.problem:
            _reject(pipe, reading.problem, name)
        pipe.notes += reading.notes
        for key, value in reading.values.items():
            if values.setdefault(key, value) != value:
                _reconcile(pipe, key, value)
    _check_together(pipe, mapping)
    for name in pipe.unusable:
        values.pop(name, None)
    return pipe


@lru_cache(maxsize=65536, typed=True)
def _read_cell(name: str, field_name: str, unit: str, cell: object) -> Reading:
    if is_blank(cell):
        return _NOTHING
    if isinstance(cell, str) and len(cell) > _LONGEST_CELL:
        return Reading(problem=Text("The text in field {field} is too long to be one value.", field=field_name))
    column = Column(field_name, unit)
    reading = _READERS[name](column, cell) if name in _READERS else read_quantity(name, column, cell)
    if reading.problem and isinstance(cell, str) and _UNDECODED.search(cell):
        problem = Text(
            "'{text}' in field {field} has a letter in another encoding. "
            "Set the encoding in the layer's properties (often Windows-1252), or save the file as UTF-8.",
            text=shown(_UNDECODED.sub("?", cell)),
            field=field_name,
        )
        return Reading(problem=problem)
    return reading


def _identifier(cell: object) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def _reject(pipe: PipeAttributes, problem: Text, *names: str) -> None:
    pipe.problems.append(problem)
    pipe.unusable.update(names)


def _reconcile(pipe: PipeAttributes, name: str, other: object) -> None:
    """Two cells give the same attribute. Only a grade of PE may add to what the other says."""
    first = pipe.values[name]
    if "PE" in (first, other) and str(first).startswith("PE") and str(other).startswith("PE"):
        pipe.values[name] = other if first == "PE" else first
        return
    problem = Text(
        "{label}: the fields give both {first} and {second}. Correct one of them.",
        label=PIPE_FIELDS[name].label,
        first=shown(first),
        second=shown(other),
    )
    _reject(pipe, problem, name)


def _check_together(pipe: PipeAttributes, mapping: Mapping[str, Column]) -> None:
    values = pipe.values
    if "outer_diameter_mm" in values:
        if "outer_diameter_mm" in mapping:
            _allow_for_size_kind(pipe, mapping["outer_diameter_mm"].field)
        if "wall_mm" in values:
            _check_wall(pipe, values["outer_diameter_mm"], values["wall_mm"])
    if "cover_m" in values and values["cover_m"] == values.get("standard_cover_m"):
        note = Text(
            "The cover of {cover} m is the standard of the whole network, so the cover under a dike is not known.",
            cover=values.pop("cover_m"),
        )
        pipe.notes.append(note)
    if values.get("medium") == "none" and "design_pressure_bar" in values:
        problem = Text(
            "The medium says that the pipe has no pressure, but its pressure is {pressure} bar. Correct one of them.",
            pressure=values["design_pressure_bar"],
        )
        _reject(pipe, problem, "medium")


def _allow_for_size_kind(pipe: PipeAttributes, field_name: str) -> None:
    kind, values = size_kind(field_name), pipe.values
    if kind == "inner" and ("wall_mm" in values or "sdr" in values):
        inner_mm = values["outer_diameter_mm"]
        wall_mm = values["wall_mm"] if "wall_mm" in values else inner_mm / (values["sdr"] - 2)
        values["outer_diameter_mm"] = round(inner_mm + 2 * wall_mm, 6)
        pipe.notes.append(Text("Field {field} is an inner diameter; twice the wall is added.", field=field_name))
    elif kind != "outer":
        pipe.notes.append(
            Text("Field {field} is an inner or nominal size; it is used as the outer diameter.", field=field_name)
        )


def _check_wall(pipe: PipeAttributes, diameter_mm: float, wall_mm: float) -> None:
    sdr = pipe.values.get("sdr")
    if 2 * wall_mm >= diameter_mm:
        problem = Text(
            "A wall of {wall} mm leaves no bore in a pipe of {diameter} mm. Check both and their units.",
            wall=wall_mm,
            diameter=diameter_mm,
        )
        _reject(pipe, problem, "wall_mm", "outer_diameter_mm")
    elif sdr and not _WALL_AGAINST_SDR[0] <= wall_mm * sdr / diameter_mm <= _WALL_AGAINST_SDR[1]:
        problem = Text(
            "A wall of {wall} mm does not fit SDR {sdr} at a diameter of {diameter} mm. Correct one of them.",
            wall=wall_mm,
            sdr=sdr,
            diameter=diameter_mm,
        )
        _reject(pipe, problem, "wall_mm", "sdr")
