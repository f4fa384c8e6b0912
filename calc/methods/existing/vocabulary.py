"""The soil and the road class that the words of a soil map and of TOP10NL stand for."""

from __future__ import annotations

import re

from .tables import GROUNDS, ROADS

# An adjective does not name the soil: "zandige klei" is clay.
_SOIL_WORDS = re.compile(
    "(?P<peaty_sand>moerig[a-z]* (?:op zand|podzol|eerd)|peaty sand)"
    "|(?P<light_clay>lichte klei|light clay)"
    "|(?P<heavy_clay>zware klei|heavy clay)"
    "|(?P<loam>zavel|leem(?!arm)|l[oö]ss|loam(?!y)|silt(?![a-z]))"
    "|(?P<clay>klei(?!ig|ïg|arm|n)|clay(?!ey))"
    "|(?P<peat>veen|peat(?!y))"
    "|(?P<sand>zand(?!ig)|sand(?!y))"
)
# Heaviest first: a junction lists all its roads.
_ROAD_WORDS = {
    "main": "autosnelweg|hoofdweg|startbaan|rolbaan|motorway|main road",
    "regional": "regionale weg|lokale weg|regional road|local road",
    "street": "straat|overig|parkeerplaats|street",
    "none": "veerverbinding",
}


def soil_named(value: object) -> str | None:
    """The soil that is named first. None for what is no soil, such as water or a built-up area."""
    text = _plain(value)
    if text.replace(" ", "_") in GROUNDS:
        return text.replace(" ", "_")
    match = _SOIL_WORDS.search(text)
    return match.lastgroup if match else None


def road_named(value: object) -> str | None:
    text = _plain(value)
    if text in ROADS:
        return text
    return next((name for name, words in _ROAD_WORDS.items() if re.search(rf"\b(?:{words})\b", text)), None)


def _plain(value: object) -> str:
    return "" if value is None else " ".join(str(value).lower().replace("_", " ").split())
