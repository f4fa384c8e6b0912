"""Kinds of soil from the descriptions in a borehole log. Without a cone resistance there is no finer row."""

from __future__ import annotations

import re

# The catalogue has no gravel; sand is the nearest to it.
_CODES = {"G": "sand", "Z": "sand", "L": "loam", "K": "clay", "V": "peat"}
_NAMES = {
    **dict.fromkeys(("zand", "grind"), "sand"),
    **dict.fromkeys(("leem", "silt", "loess", "keileem"), "loam"),
    **dict.fromkeys(("klei", "zavel", "potklei"), "clay"),
    **dict.fromkeys(("veen", "detritus", "humus", "gyttja"), "peat"),
}
_CODE = re.compile(r"([GZLKV])(?:[gszkhm][1-4x]?)*(?:\s|$)")


def described_kind(description: str) -> str | None:
    """The main soil of a NEN 5104 code (`Kz3h2`) or a Dutch name (`zwakZandigeKleiMetGrind`), if it names one."""
    if code := _CODE.match(description.strip()):
        return _CODES[code[1]]
    words = re.findall("[a-z]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", description).lower())
    main_words = words[: words.index("met")] if "met" in words else words
    return next((_NAMES[word] for word in main_words if word in _NAMES), None)
