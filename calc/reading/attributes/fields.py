"""The attributes that a pipe can have, and what comes of reading one."""

from __future__ import annotations

import dataclasses
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from types import MappingProxyType
from typing import Any

from ...model.text import Text


@dataclass(frozen=True)
class PipeField:
    """One attribute of a pipe. Clean values are in `unit`; a layer may give them in any of `units`."""

    name: str
    label: Text
    unit: str = ""
    units: tuple[str, ...] = ()


@dataclass(frozen=True)
class Column:
    """The layer's field that holds an attribute. Without a unit, each value must speak for itself."""

    field: str
    unit: str = ""
    others: tuple[Column, ...] = ()  # further fields that bear on the same attribute
    known_as: str = dataclasses.field(default="", compare=False)  # the usual name that it was recognised by
    is_vague: bool = dataclasses.field(default=False, compare=False)  # only the values that are recognised count
    meanings: Mapping[str, str] = dataclasses.field(default_factory=dict, compare=False)  # by `code_of` a cell

    @property
    def fields(self) -> list[str]:
        return [column.field for column in (self, *self.others)]

    def __str__(self) -> str:
        return " + ".join(f"{each.field} ({each.unit})" if each.unit else each.field for each in (self, *self.others))


@dataclass(frozen=True)
class Reading:
    """What one cell says. That may be more than its column promises: `315x28,7` gives a wall too."""

    values: Mapping[str, Any] = dataclasses.field(default_factory=dict)
    notes: tuple[Text, ...] = ()
    problem: Text | None = None
    unrecognised: Text | None = None  # of a word that may be right, but that we do not know


UNCLEAR_UNIT = "?"  # the field's name has a unit, but not one that can be told
_LENGTHS = ("m", "cm", "mm")

PIPE_FIELDS: Mapping[str, PipeField] = MappingProxyType(
    {
        pipe_field.name: pipe_field
        for pipe_field in (
            PipeField("id", Text("Pipe name")),
            PipeField("material", Text("Material")),
            PipeField("outer_diameter_mm", Text("Outer diameter"), "mm", ("mm", "cm", "m", "inch")),
            PipeField("wall_mm", Text("Wall thickness"), "mm", ("mm", "cm", "m", "inch")),
            PipeField("sdr", Text("SDR")),
            PipeField("medium", Text("Medium")),
            PipeField("design_pressure_bar", Text("Design pressure"), "bar", ("bar", "mbar", "kPa", "MPa", "mH2O")),
            PipeField("max_flow_m3h", Text("Maximum flow"), "m3/h", ("m3/h", "m3/s", "l/s")),
            PipeField("max_head_m", Text("Maximum head"), "m", ("m",)),
            PipeField("cover_m", Text("Cover"), "m", _LENGTHS),
            PipeField("standard_cover_m", Text("Standard cover of the network"), "m", _LENGTHS),
            PipeField("restrained", Text("Restrained joints")),
            PipeField("invert_start_m", Text("Invert level at the start (NAP)"), "m", _LENGTHS),
            PipeField("invert_end_m", Text("Invert level at the end (NAP)"), "m", _LENGTHS),
            PipeField("top_level_m", Text("Level of the pipe's top (NAP)"), "m", _LENGTHS),
            PipeField("installation", Text("Installation method")),
            PipeField("lay_out", Text("Lay-out")),
            PipeField("use", Text("Use")),
            PipeField("operator", Text("Operator")),
            PipeField("disused", Text("Disused")),
            PipeField("shape", Text("Shape")),
            PipeField("height_mm", Text("Height, if not round"), "mm", ("mm", "cm", "m", "inch")),
        )
    }
)

DIKE_FIELDS = {
    "id": Text("Dike name"),
    "importance_factor": Text("Importance factor"),
    "height_m": Text("Dike height"),
    "width_m": Text("Dike width"),
    "water_side": Text("Water side"),
    "bed_level_m": Text("Bed level of the water"),
}

_BLANKS = frozenset(
    ("", "-", "--", "?", "x", "null", "<null>", "n/a", "na", "#n/a", "#n/b", "nvt", "n.v.t.", "nb", "n.b.", "onb")
) | {"onb.", "onbekend", "niet bekend", "unknown"}


def is_blank(value: object) -> bool:
    """Whether a cell is empty or says that the value is unknown. NaN is not blank."""
    return value is None or (isinstance(value, str) and value.strip().lower() in _BLANKS)


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    """Lower-case letters and digits only, without accents, to compare names however they are typed."""
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", text).lower())


def shown(value: object) -> str:
    """A cell's value as a message quotes it."""
    return format(value, ".10g") if isinstance(value, float) else str(value).strip()[:60]


def term_of(value: object) -> str:
    """GWSW and IMKL give a term as the last part of an address."""
    text = format(value, "g") if isinstance(value, float) else str(value).strip()
    return re.split("[/#]", text)[-1] if text.lower().startswith("http") else text


def words_of(value: object) -> str:
    """A term in lower case, with single spaces between its words: `gasHogeDruk` has three."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", term_of(value)))
    return re.sub("[^a-z0-9]+", " ", re.sub("(?<=[a-z])(?=[A-Z])", " ", plain).lower()).strip()


def whole_words(pattern: str) -> re.Pattern[str]:
    """Matches whole words only. A digit ends a word, as in `32PE`."""
    return re.compile(f"(?<![a-z])(?:{pattern})(?![a-z])")


def unrecognised(column: Column, value: object) -> Reading:
    term = term_of(value)
    if is_blank(term):
        return Reading()
    if term.isdigit():
        text = Text(
            "Field {field} holds the code {code}. Say what it means under 'Meanings of codes'.",
            field=column.field,
            code=shown(term),
        )
    else:
        text = Text(
            "'{text}' in field {field} is not recognised, so it stays unknown.", text=shown(term), field=column.field
        )
    return Reading(unrecognised=text)
