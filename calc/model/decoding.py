"""Text and numbers as people, Windows and spreadsheets write them."""

from __future__ import annotations

import codecs
import math
import re

from .errors import InputError
from .text import Text

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_PLAIN = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_DECIMAL_OR_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_TYPOGRAPHY = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " "})


def marked_encoding(start: bytes) -> str | None:
    """The Unicode encoding that the first bytes of a file give away, if any."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    # In UTF-16, every other byte of Latin text is zero.
    even, odd = start[0:64:2], start[1:64:2]
    if odd.count(0) > len(odd) / 2 and 0 not in even:
        return "utf-16-le"
    if even.count(0) > len(even) / 2 and 0 not in odd:
        return "utf-16-be"
    return None


def decode_text(raw: bytes) -> str:
    """The text of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else in Windows-1252."""
    encoding = marked_encoding(raw)
    if encoding is None:
        try:
            return raw.decode("utf-8")
        except UnicodeDecodeError:
            return raw.decode("cp1252", errors="replace")
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError as error:
        message = Text("The text is damaged or cut off at byte {position}. Save the file again.", position=error.start)
        raise InputError(message) from error


def may_be_thousands(text: str) -> bool:
    """Whether the only mark in a number such as `1.250` could as well separate thousands."""
    return _DECIMAL_OR_THOUSANDS.fullmatch(text.translate(_TYPOGRAPHY).strip()) is not None


def parse_number(text: str, *, lone_mark_is_decimal: bool = False) -> float:
    """A finite number with a decimal comma or point.

    `1.250` and `1,250` are refused, as they are 1250 to some. Pass `lone_mark_is_decimal` where that cannot be meant.
    """
    cleaned = text.translate(_TYPOGRAPHY).strip()
    if not lone_mark_is_decimal and may_be_thousands(cleaned):
        raise InputError(
            Text(
                "'{text}' can be read in two ways. Write {thousands} or {decimal}.",
                text=cleaned,
                thousands=re.sub("[.,]", "", cleaned),
                decimal=cleaned + "0",
            )
        )
    number = math.nan
    if _PLAIN.fullmatch(cleaned):
        number = float(cleaned.replace(",", "."))
    elif grouped := _GROUPED.fullmatch(cleaned):
        whole, separator, decimals = grouped.groups("0")
        number = float(f"{whole.replace(separator, '')}.{decimals}")
    if not math.isfinite(number):
        raise InputError(Text("'{text}' is not a number.", text=cleaned[:40]))
    return number
