"""The attributes that a pipe can have, and what comes of reading one."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType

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


@dataclass(frozen=True)
class Reading:
    """What one cell says. That may be more than its column promises: `315x28,7` gives a wall too."""

    values: Mapping[str, float | str | bool] = field(default_factory=dict)
    notes: tuple[Text, ...] = ()
    problem: Text | None = None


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
        )
    }
)

DIKE_FIELDS = {
    "id": Text("Dike name"),
    "importance_factor": Text("Importance factor"),
    "height_m": Text("Dike height"),
    "width_m": Text("Dike width"),
}

_BLANKS = frozenset(
    ("", "-", "--", "?", "x", "null", "<null>", "n/a", "na", "#n/a", "#n/b", "nvt", "n.v.t.", "nb", "n.b.", "onb")
) | {"onb.", "onbekend", "niet bekend", "unknown"}


def is_blank(value: object) -> bool:
    """Whether a cell is empty or says that the value is unknown. NaN is not blank."""
    return value is None or (isinstance(value, str) and value.strip().lower() in _BLANKS)


def squash(text: str) -> str:
    """Lower-case letters and digits only, without accents, to compare names however they are typed."""
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", text).lower())


def shown(value: object) -> str:
    """A cell's value as a message quotes it."""
    return format(value, ".10g") if isinstance(value, float) else str(value).strip()[:60]
