"""Terms written out for a reader, as HTML: `D_e` gets a subscript and a power a superscript."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape
from typing import Any

import numpy as np

from .terms import Term
from .text import current_language, format_number

SIGNIFICANT_DIGITS = 5
_MOST_DIGITS = 12
_LONGEST_SUPERSCRIPT = 10
_CALCULATOR_TOLERANCE = 2e-4

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_INFIX = {
    "add": ("+", _SUM),
    "subtract": ("−", _SUM),
    "multiply": ("·", _PRODUCT),
    "divide": ("/", _PRODUCT),
    "true_divide": ("/", _PRODUCT),
}
_TAKE_DEGREES = ("sin", "cos", "tan")
_TO_RADIANS, _TO_DEGREES = ("radians", "deg2rad"), ("degrees", "rad2deg")
_FUNCTION_NAMES = {"minimum": "min", "maximum": "max", "fmin": "min", "fmax": "max", "log": "ln", "sqrt": "√"}


def symbol_html(symbol: str) -> str:
    base, _, subscript = escape(symbol, quote=False).partition("_")
    return f"{base}<sub>{subscript}</sub>" if subscript else base


def number_html(value: float, digits: int = SIGNIFICANT_DIGITS) -> str:
    if not math.isfinite(value):
        return "–"
    if value != 0 and not 1e-4 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{format_number(float(mantissa), f'.{digits}g')}·10<sup>{int(exponent)}</sup>".replace("-", "−")
    spec = ".0f" if abs(value) >= 10 ** (digits - 1) else f".{digits}g"
    return format_number(float(value) + 0.0, spec).replace("-", "−")


def column_html(values: Sequence[float]) -> list[str]:
    """With the same decimals, so that they line up; unless that leaves a small one with too few digits."""
    sizes = [abs(value) for value in values if math.isfinite(value) and value]
    if not sizes or max(sizes) >= 1e7:
        return [number_html(value) for value in values]
    most = max(SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(max(sizes))), 0)
    exact = [count for count in range(most + 1) if all(math.isclose(round(size, count), size) for size in sizes)]
    if most > 7 or (not exact and min(sizes) < 10.0 ** (2 - most)):
        return [number_html(value) for value in values]
    spec = f".{exact[0] if exact else most}f"
    return [format_number(value + 0.0, spec).replace("-", "−") if math.isfinite(value) else "–" for value in values]


def comparison_html(value: float, limit: float, at_least: bool) -> str:
    """The value against its limit. One that is just past it gets the digits that show this."""
    holds, digits = value >= limit if at_least else value <= limit, SIGNIFICANT_DIGITS
    while not holds and digits < 17 and number_html(value, digits) == number_html(limit, digits):
        digits += 1
    sign = ("≥" if holds else "&lt;") if at_least else ("≤" if holds else "&gt;")
    return f"{number_html(value, digits)} {sign} {number_html(limit, digits)}"


def formula_html(term: Term, filled_in: bool = False) -> str:
    """The formula in symbols, or with the numbers filled in.

    Those have five digits, or more where a calculator would else miss the result, as with a small difference.
    """
    return _write(term, filled_in, _digits_needed(term) if filled_in else SIGNIFICANT_DIGITS)[0]


def _digits_needed(term: Term) -> int:
    with np.errstate(all="ignore"):
        for digits in range(SIGNIFICANT_DIGITS, _MOST_DIGITS):
            if math.isclose(_from_rounded(term, digits), term.value, rel_tol=_CALCULATOR_TOLERANCE, abs_tol=1e-12):
                return digits
    return _MOST_DIGITS


def _from_rounded(node: Any, digits: int) -> float:
    if isinstance(node, Term) and node.operation:
        return float(getattr(np, node.operation)(*(_from_rounded(operand, digits) for operand in node.operands)))
    return math.pi if not isinstance(node, Term) and node == math.pi else float(f"{float(node):.{digits}g}")


def _write(node: Any, filled_in: bool, digits: int) -> tuple[str, int]:
    """The text and how tightly it binds."""
    if not isinstance(node, Term):
        return ("π", _ATOM) if node == math.pi else _write_number(float(node), digits)
    if not node.operation:
        return _write_number(float(node.value), digits) if filled_in else (symbol_html(node.symbol), _ATOM)
    name, first = node.operation, node.operands[0]
    if name in _TAKE_DEGREES and isinstance(first, Term) and first.operation in _TO_RADIANS:
        return f"{name}({_bound(_write(first.operands[0], filled_in, digits), _ATOM)}°)", _ATOM

    written = [_write(operand, filled_in, digits) for operand in node.operands]
    if name in _INFIX:
        sign, binding = _INFIX[name]
        right = binding + 1 if sign in "−/" or written[1][0].startswith("−") else binding
        return f"{_bound(written[0], binding)} {sign} {_bound(written[1], right)}", binding
    if name in ("power", "square"):
        exponent = "2" if name == "square" else written[1][0]
        # A formula is too small to read as a superscript, and cannot have subscripts there.
        is_plain = "<" not in exponent and len(exponent) <= _LONGEST_SUPERSCRIPT
        return _bound(written[0], _ATOM) + (f"<sup>{exponent}</sup>" if is_plain else f"^({exponent})"), _POWER
    if name == "negative":
        return f"−{_bound(written[0], _PRODUCT)}", _SUM
    if name == "absolute":
        return f"|{written[0][0]}|", _ATOM
    if name in _TO_RADIANS + _TO_DEGREES:
        return f"{_bound(written[0], _PRODUCT)} · {'π / 180' if name in _TO_RADIANS else '180 / π'}", _PRODUCT
    separator = "; " if current_language().decimal_mark == "," else ", "
    return f"{_FUNCTION_NAMES.get(name, name)}({separator.join(text for text, _ in written)})", _ATOM


def _bound(written: tuple[str, int], least: int) -> str:
    text, binding = written
    return text if binding >= least else f"({text})"


def _write_number(value: float, digits: int) -> tuple[str, int]:
    text = ("−∞" if value < 0 else "∞") if math.isinf(value) else number_html(value, digits)
    return text, _SUM if value < 0 or "·" in text else _ATOM
