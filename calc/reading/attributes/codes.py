"""What codes mean: in the data models that have a fixed list, and by the user's own word."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

from ...model.errors import InputError
from ...model.text import Text
from .fields import squash

Meanings = Mapping[str, Mapping[str, str]]  # by field, then by `code_of` a cell

_LINE = re.compile(r"([^:=]+):([^=]+)=(.*\S.*)")


def _numbered(first: int, words: str) -> dict[str, str]:
    return {str(number): word for number, word in enumerate(words.split(","), first) if word}


_DAMO_MATERIALS = _numbered(
    1,
    "aluminium,asbestcement,beton,gegolfd plaatstaal,gewapend beton,gietijzer,glad staal,overig,overig,hout,overig,"
    "koper,kunststof,overig,overig,lood,metselwerk,plaatstaal,overig,PVC,staal,steen,voorgespannen beton,"
    "overig,overig,overig,gres,roestvrij staal",
) | {"98": "overig", "99": "onbekend"}
_DAMO_SHAPES = _numbered(1, "rond" + 10 * ",overig") | {"98": "overig", "99": "onbekend"}
_DAMO_CROSSINGS = _numbered(1, "aquaduct,brug,duiker,sifon,hevel,bypass") | {"98": "overig", "99": "onbekend"}
_3DI_MATERIALS = _numbered(0, "concrete,PVC,gres,cast iron,brickwork,HPE,HDPE,plate iron,steel,gres,sheet iron")
_3DI_SHAPES = _numbered(0, "rectangle,rectangle,circle,egg,,tabulated,tabulated,tabulated,egg")
_3DI_SEWERS = _numbered(0, "combined sewer,storm drain,sanitary sewer,sewer,overstort,siphon,bergingsriool,bergbezink")
# The starts of field names that give a model away, and its lists by the usual name of their field.
_MODELS: tuple[tuple[tuple[str, ...], Meanings], ...] = (
    (
        ("vormkoker", "typekruisi", "breedteope", "hoogteopen", "hoogtebinn"),
        {
            **dict.fromkeys(("soortMateriaal", "soortMateriaalcode"), _DAMO_MATERIALS),
            **dict.fromkeys(("vormKoker", "vormcode"), _DAMO_SHAPES),
            **dict.fromkeys(("typeKruising", "typeKruisingcode"), _DAMO_CROSSINGS),
        },
    ),
    (
        ("seweraget", "connectionnode", "crosssectionshape"),
        {
            **dict.fromkeys(("material", "material_id"), _3DI_MATERIALS),
            **dict.fromkeys(("cross_section_shape", "shape"), _3DI_SHAPES),
            "sewerage_type": _3DI_SEWERS,
        },
    ),
)
_WHOLE_NUMBER = re.compile(r"(-?[0-9]+)\.0*")


def code_of(cell: object) -> str:
    """The same for 2, 2.0 and "2"."""
    code = str(cell).strip().lower()
    return whole[1] if (whole := _WHOLE_NUMBER.fullmatch(code)) else code


def model_meanings(known_as: str, fields: Collection[str]) -> Mapping[str, str]:
    """The list for a field of DAMO or 3Di, if the layer's other fields show that it follows that model."""
    for marks, lists in _MODELS:
        if known_as in lists and any(squash(field).startswith(marks) for field in fields):
            return lists[known_as]
    return {}


def parse_meanings(text: str, fields: Collection[str]) -> dict[str, dict[str, str]]:
    """From entries such as `materiaal: 1 = PVC`, on lines of their own or with semicolons between them."""
    by_name = {field.lower(): field for field in fields}
    meanings: dict[str, dict[str, str]] = {}
    for entry in filter(str.strip, re.split("[;\r\n]", text)):
        match = _LINE.fullmatch(entry)
        if match is None or match[1].strip().lower() not in by_name:
            message = Text(
                "'{text}' does not say what a code means. Write a field of the pipes, its code and the meaning, "
                "as in 'material: 1 = PVC'.",
                text=entry.strip()[:60],
            )
            raise InputError(message)
        meanings.setdefault(by_name[match[1].strip().lower()], {})[code_of(match[2])] = match[3].strip()
    return meanings
