"""What the pipe and dike layers say, as inputs of a case. Only the features that matter are read."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any, NamedTuple

from ...calc.attributes import Column, read_pipe
from ...calc.attributes.fields import is_blank
from ...calc.decoding import parse_number
from ...calc.errors import InputError
from ...calc.inputs.ground import COVER
from ...calc.site.crossing import Note, NoteKind
from ...calc.text import Text
from .sources import VectorSource

PIPE_PATHS = {
    "material": "pipe.material",
    "outer_diameter_mm": "pipe.outer_diameter_mm",
    "wall_mm": "pipe.wall_mm",
    "sdr": "pipe.sdr",
    "restrained": "pipe.restrained",
    "medium": "medium.kind",
    "design_pressure_bar": "medium.design_pressure_bar",
    "max_flow_m3h": "medium.max_flow_m3h",
    "max_head_m": "medium.max_head_m",
    "installation": "installation.method",
}
_SAME_PIPE = ("material", "outer_diameter_mm", "wall_mm", "sdr", "medium", "design_pressure_bar")
_SAME_BUILD = ("restrained", "installation")


class Attributes(NamedTuple):
    id: str
    values: Mapping[str, Any]  # by the attribute's name
    inputs: Mapping[str, Any]  # by the case's path
    notes: tuple[Note, ...]

    def same_pipe_as(self, other: Attributes) -> bool:
        return all(self.values.get(name) == other.values.get(name) for name in _SAME_PIPE)

    def is_built_unlike(self, other: Attributes) -> bool:
        """Only where both say so: one that is silent may well be the same."""
        return any(len({self.values.get(name), other.values.get(name)} - {None}) > 1 for name in _SAME_BUILD)


def read_pipes(source: VectorSource, mapping: Mapping[str, Column], ids: Iterable[int]) -> dict[int, Attributes]:
    pipes = {}
    for feature_id, row in source.rows(sorted({column.field for column in mapping.values()}), ids):
        pipe = read_pipe(row, mapping)
        notes = [Note(NoteKind.ASSUMPTION, note) for note in pipe.notes]
        if pipe.problems:
            # The obstacle stays until each attribute that it is about has been typed.
            text = pipe.problems[0]
            for problem in pipe.problems[1:]:
                text = Text("{first} {second}", first=text, second=problem)
            notes += [Note(NoteKind.OBSTACLE, text, PIPE_PATHS.get(name, COVER)) for name in sorted(pipe.unusable)]
        inputs = {path: pipe.values[name] for name, path in PIPE_PATHS.items() if name in pipe.values}
        pipes[feature_id] = Attributes(pipe.values.get("id", str(feature_id)), pipe.values, inputs, tuple(notes))
    return pipes


def read_dikes(source: VectorSource, mapping: Mapping[str, str], ids: Iterable[int]) -> dict[int, Attributes]:
    rows = source.rows(sorted(set(mapping.values())), ids)
    return {feature_id: _dike(feature_id, row, mapping) for feature_id, row in rows}


def _dike(feature_id: int, row: Mapping[str, Any], mapping: Mapping[str, str]) -> Attributes:
    cells = {name: row[field] for name, field in mapping.items() if not is_blank(row[field])}
    name = cells.pop("id", feature_id)
    dike_id = str(int(name) if isinstance(name, float) and name.is_integer() else name)
    values, notes = {}, []
    for name, cell in cells.items():
        try:
            is_number = isinstance(cell, Real) and not isinstance(cell, bool)
            values[name] = parse_number(repr(float(cell)) if is_number else str(cell), lone_mark_is_decimal=True)
        except InputError as error:
            text = Text("Dike {dike}, field {field}: {reason}", dike=dike_id, field=mapping[name], reason=error.message)
            notes.append(Note(NoteKind.OBSTACLE, text, f"dike.{name}"))
    return Attributes(dike_id, values, {f"dike.{name}": value for name, value in values.items()}, tuple(notes))
