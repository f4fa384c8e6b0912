"""A pipe's name as people would say it, such as "Water PVC Ø160"."""

from __future__ import annotations

from ..catalogue.inputs.pipe import MATERIAL, MEDIUM_KIND, OUTER_DIAMETER, USE
from ..catalogue.materials import MATERIALS
from ..model.inputs import Values
from ..model.text import Text, format_number

_CONTENTS = {
    "drinking_water": Text("Water"),
    "sewer": Text("Sewer"),
    "heat": Text("Heat"),
    "gas_low": Text("Gas LP"),
    "gas_high": Text("Gas HP"),
    "gas_transport": Text("Gas transport"),
    "hazardous": Text("Dangerous contents"),
    "culvert": Text("Culvert"),
    "liquid": Text("Liquid"),
    "gas": Text("Gas"),
    "none": Text("Gravity pipe"),
}
_PRESSURE_SEWER = Text("Pressure sewer")


def pipe_name(values: Values) -> str:
    """Empty where nothing is known of the pipe."""
    use, medium, material = values.get(USE), values.get(MEDIUM_KIND), values.get(MATERIAL)
    contents = _PRESSURE_SEWER if (use, medium) == ("sewer", "liquid") else _CONTENTS.get(use or medium or "")
    words = [] if contents is None else [str(contents)]
    if material in MATERIALS and material != "other":
        label = MATERIALS[material].label
        words.append(material if material.isupper() else str(label.in_sentence() if words else label))
    if isinstance(diameter_mm := values.get(OUTER_DIAMETER), float):
        words.append(f"Ø{format_number(diameter_mm, '.4g')}")
    return " ".join(words)
