"""One row of a pipe layer, as clean attributes."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from ...model.text import Text
from .codes import code_of
from .designations import read_material_and_size, read_sdr, read_size, read_wall
from .fields import PIPE_FIELDS, Column, Reading, is_blank, shown
from .media import MEDIUM_CLUE, POSSIBLE_MEDIA, Clue, medium_of, read_medium, read_use
from .names import SIZE_KIND
from .quantities import QUANTITIES, read_quantity
from .sizes import LEAST_BORE, OUTER, PLAIN, SIZE_KINDS, about_equal, size_of
from .vocabulary import read_disused, read_installation, read_lay_out, read_restrained, read_shape

_READERS: dict[str, Callable[[Column, object], Reading]] = {
    "material": read_material_and_size,
    "outer_diameter_mm": read_size,
    "wall_mm": read_wall,
    "sdr": read_sdr,
    "medium": read_medium,
    "restrained": read_restrained,
    "installation": read_installation,
    "lay_out": read_lay_out,
    "use": read_use,
    "disused": read_disused,
    "shape": read_shape,
}
_NAMES = ("id", "operator")
_HIGHEST_COUNTS = ("design_pressure_bar", "max_flow_m3h", "max_head_m")
_WORKING_PRESSURES = ("werkdruk", "bedrijfsdruk", "operating_pressure", "working_pressure")
_GOES_WITH = {"medium": POSSIBLE_MEDIA, "outer_diameter_mm": LEAST_BORE}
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
    `unread` has each attribute with a problem, and with each note about a word that is not recognised.
    """

    values: dict[str, Any] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    problems: list[Text] = field(default_factory=list)
    unusable: set[str] = field(default_factory=set)
    unread: list[tuple[str, Text]] = field(default_factory=list)


def read_pipe(row: Mapping[str, object], mapping: Mapping[str, Column]) -> PipeAttributes:
    """The attributes in `row`, whose keys are the layer's field names. An empty cell is `None`."""
    pipe = PipeAttributes()
    values = pipe.values
    clues: list[Clue] = []
    stray_words: list[Text] = []
    for name, first in mapping.items():
        for column in (first, *first.others):
            if (cell := row.get(column.field)) is None:
                continue
            reading = read_cell(name, column, cell)
            if reading.problem:
                _reject(pipe, reading.problem, name)
            if reading.unrecognised and name == "medium" and column.is_vague:
                stray_words.append(reading.unrecognised)
            elif reading.unrecognised:
                pipe.notes.append(reading.unrecognised)
                pipe.unread.append((name, reading.unrecognised))
            pipe.notes += reading.notes
            if column.known_as in _WORKING_PRESSURES and reading.values and name not in values:
                text = Text(
                    "Field {field} is a working pressure. The design pressure includes surges, and may be higher.",
                    field=column.field,
                )
                pipe.notes.append(text)
            for key, value in reading.values.items():
                if key == MEDIUM_CLUE:
                    clues.append(value)
                elif values.setdefault(key, value) != value and key not in _NAMES:
                    _reconcile(pipe, key, value)
    _settle_medium(pipe, clues)
    if values.get("medium", "none") == "none":  # only then can such a word hide a crater
        pipe.notes += stray_words
        pipe.unread += [("medium", text) for text in stray_words]
    _settle_size(pipe)
    if "cover_m" in values and values["cover_m"] == values.get("standard_cover_m"):
        note = Text(
            "The cover of {cover} m is the standard of the whole network, so the cover under a dike is not known.",
            cover=values.pop("cover_m"),
        )
        pipe.notes.append(note)
    for name in pipe.unusable:
        values.pop(name, None)
        values.pop(_GOES_WITH.get(name, name), None)
    return pipe


def read_cell(name: str, column: Column, cell: object) -> Reading:
    """What a cell says. A code is read as its meaning, which is what QGIS shows."""
    if name in _NAMES:
        label = str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()
        if name == "operator":
            label = "" if is_blank(label) else column.meanings.get(code_of(cell), label)
        return Reading({name: label} if label else {})
    cell = cell if isinstance(cell, (str, float, int)) else str(cell)
    how = name, column.field, column.unit, column.known_as, column.is_vague
    if not column.meanings or (is_blank(cell) and code_of(cell) not in column.meanings):
        return _read_cell(*how, cell)
    code = code_of(cell)
    is_number = bool(re.fullmatch("-?[0-9.]+", code))
    if code in column.meanings:
        meant = _read_cell(*how, re.sub(rf"^{re.escape(code)}\s*(?:[:=]|- )\s*(?=\S)", "", column.meanings[code]))
        # A list may also put a description on a word that is clear by itself.
        is_unread = meant.problem or meant.unrecognised
        return own if is_unread and not is_number and (own := _read_cell(*how, cell)).values else meant
    if is_number and name in QUANTITIES and not all(_is_own_label(*entry) for entry in column.meanings.items()):
        problem = Text("The list of codes of field {field} does not have {code}.", field=column.field, code=shown(cell))
        return Reading(problem=problem)
    return _read_cell(*how, cell)


def _is_own_label(code: str, text: str) -> bool:
    """As in a list of usual values, where 160 is shown as `160 mm`. Other numbers are then no codes either."""
    return re.findall("[0-9.]+", text.replace(",", ".")) == [code]


@lru_cache(maxsize=65536, typed=True)
def _read_cell(name: str, field_name: str, unit: str, known_as: str, is_vague: bool, cell: object) -> Reading:
    if is_blank(cell):
        return _NOTHING
    column = Column(field_name, unit, (), known_as, is_vague)
    if isinstance(cell, str) and len(cell) > _LONGEST_CELL:
        reading = Reading(problem=Text("The text in field {field} is too long to be one value.", field=field_name))
    else:
        reading = _READERS[name](column, cell) if name in _READERS else read_quantity(name, column, cell)
    must_be_told = (name == "medium" and reading.unrecognised) or (name == "lay_out" and reading.problem)
    if is_vague and not reading.values and not must_be_told:
        return replace(reading, problem=None, unrecognised=reading.problem) if known_as == "aanleg" else _NOTHING
    if reading.problem and isinstance(cell, str) and _UNDECODED.search(cell):
        problem = Text(
            "'{text}' in field {field} has a letter in another encoding. "
            "Set the encoding in the layer's properties (often Windows-1252), or save the file as UTF-8.",
            text=shown(_UNDECODED.sub("?", cell)),
            field=field_name,
        )
        return Reading(problem=problem)
    if known_as == "ligging_bovenkant" and reading.values:
        note = Text("Field {field} is read as the depth of the pipe's top below the ground.", field=field_name)
        return replace(reading, notes=(*reading.notes, note))
    # A size with its wall, as in 315x28,7, is an outer one whatever the field is called.
    kind = OUTER if "wall_mm" in reading.values else SIZE_KIND.get(known_as, PLAIN)
    return replace(reading, values={kind if key == OUTER else key: value for key, value in reading.values.items()})


def _reject(pipe: PipeAttributes, problem: Text, *names: str) -> None:
    pipe.problems.append(problem)
    pipe.unusable.update(names)
    pipe.unread += [(name, problem) for name in names]


def _reconcile(pipe: PipeAttributes, key: str, other: Any) -> None:
    """Two cells give the same attribute, and differ."""
    first, name = pipe.values[key], OUTER if key in SIZE_KINDS else key
    both = {"label": PIPE_FIELDS[name].label, "first": shown(first), "second": shown(other)}
    if name in _HIGHEST_COUNTS:
        pipe.values[key] = max(first, other)
        pipe.notes.append(Text("{label}: the fields give both {first} and {second}. The higher counts.", **both))
    elif "PE" in (first, other) and str(first).startswith("PE") and str(other).startswith("PE"):
        pipe.values[key] = other if first == "PE" else first
    elif not (isinstance(first, float) and about_equal(first, other)):
        _reject(pipe, Text("{label}: the fields give both {first} and {second}. Correct one of them.", **both), name)


def _settle_medium(pipe: PipeAttributes, clues: list[Clue]) -> None:
    values = pipe.values
    if clues:
        reading = medium_of(tuple(clues), "design_pressure_bar" in values)
        values.update(reading.values)
        pipe.notes += reading.notes
    if values.get("medium") != "none":
        return
    if "design_pressure_bar" in values:
        problem = Text(
            "The medium says that the pipe has no pressure, but its pressure is {pressure} bar. Correct one of them.",
            pressure=values["design_pressure_bar"],
        )
        _reject(pipe, problem, "medium")
    elif "max_head_m" in values:
        del values["medium"]
        values[POSSIBLE_MEDIA] = "liquid_or_none"
        pipe.notes.append(Text("The medium says that the pipe has no pressure, but it has a pump head."))
    elif any(name == "medium" for name, _ in pipe.unread):
        del values["medium"]  # The word that is not recognised may be the one that says "pressure main".


def _settle_size(pipe: PipeAttributes) -> None:
    values = pipe.values
    sizes = {kind: values.pop(kind) for kind in SIZE_KINDS if kind in values}
    if not sizes:
        return
    reading = size_of(sizes, values)
    values.pop("height_mm", None)
    values.update(reading.values)
    pipe.notes += reading.notes
    if reading.problem:
        _reject(pipe, reading.problem, OUTER)
    elif "wall_mm" in values:
        _check_wall(pipe, values[OUTER], values["wall_mm"])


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
