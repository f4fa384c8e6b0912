"""Soundings and boreholes in the XML of the Basisregistratie Ondergrond (BRO)."""

from __future__ import annotations

import re
from typing import IO

import numpy as np

from ...calc.model.decoding import parse_number
from ...calc.model.errors import InputError
from ...calc.model.text import Text
from .sounding import Sounding
from .xml_records import Node, read_records

# What the BRO hands out, and what a contractor hands in: that holds any kind of object, a well too.
_HANDED_IN = "sourceDocument"
_OBJECTS = frozenset(("CPT_O", "CPT_O_DP", "BHR_GT_O", "BHR_G_O", "BHR_O", _HANDED_IN))
# A row has all 25 parameters in a fixed order, whether they were measured or not.
_PARAMETER_COUNT = 25
_COLUMNS = {"length": 0, "depth": 1, "cone": 3, "friction": 18, "ratio": 24}
_VOID = -999999
_SOIL_NAMES = ("geotechnicalSoilName", "soilNameNEN5104", "standardSoilName", "specialMaterial")


def read_bro(stream: IO[bytes], default_id: str) -> list[Sounding]:
    soundings = [_sounding(record, default_id) for record in read_records(stream, _OBJECTS) if _is_sounding(record)]
    if not soundings:
        raise InputError(Text("The XML holds no sounding or borehole from the BRO."))
    return soundings


def _is_sounding(record: Node) -> bool:
    return record.name != _HANDED_IN or any(child.name.startswith(("CPT", "BHR")) for child in record.children)


def _sounding(record: Node, default_id: str) -> Sounding:
    sounding = Sounding(record.find("broId").text or record.find("objectIdAccountableParty").text or default_id)
    for location in ("standardizedLocation", "deliveredLocation"):
        for point in record.find(location).find_all("location", "Point"):
            system = re.split("[:/]", point.attributes.get("srsName", ""))[-1]
            coordinates = point.find("pos").text.split()
            if len(coordinates) >= 2:
                sounding.place(system, _number(coordinates[0]), _number(coordinates[1]))
    vertical = record.find("deliveredVerticalPosition")
    if vertical.find("verticalDatum").text == "NAP" and vertical.find("offset").text:
        sounding.set_ground_level(_number(vertical.find("offset").text))
    if record.name.startswith("CPT") or record.find("cptResult").name:
        sounding.add_cone_test(_columns(record.find("cptResult")), _number(record.find("predrilledDepth").text or "0"))
    else:
        # A borehole may be described twice, in the field and in the laboratory.
        logs = [_log(log) for log in record.find_all("descriptiveBoreholeLog")] or [_log(record)]
        sounding.add_borehole(max(logs, key=lambda log: sum(bottom - top for top, bottom, _ in log)))
    return sounding


def _number(text: str) -> float:
    return parse_number(text, lone_mark_is_decimal=True)


def _columns(result: Node) -> dict[str, np.ndarray]:
    separators = result.find("TextEncoding").attributes
    blocks = result.find("values").text.split(separators.get("blockSeparator") or ";")
    rows = [block.split(separators.get("tokenSeparator") or ",") for block in blocks if block.strip()]
    for number, row in enumerate(rows, 1):
        if len(row) != _PARAMETER_COUNT:
            raise InputError(
                Text("Data row {number} does not have {count} values.", number=number, count=_PARAMETER_COUNT)
            )
    columns = {name: np.array([_number(row[index]) for row in rows]) for name, index in _COLUMNS.items()}
    return {name: np.where(readings == _VOID, np.nan, readings) for name, readings in columns.items()}


def _log(description: Node) -> list[tuple[float, float, str]]:
    return [
        (
            _number(layer.find("upperBoundary").text),
            _number(layer.find("lowerBoundary").text),
            " ".join(name.text for name in layer.find_all(*_SOIL_NAMES)).strip(),
        )
        for layer in description.find_all("layer", "soilLayer")
        if not any(layer.find_all("layer", "soilLayer"))  # One version of the format wraps each layer in another.
    ]
