"""Terms written out for a reader, as HTML: `D_e` gets a subscript and a power a superscript."""

from __future__ import annotations

import math
from html import escape
from typing import Any

from ..text import current_language, format_number
from .terms import Term

SIGNIFICANT_DIGITS = 5

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_INFIX = {
    "add": ("+", _SUM),
    "subtract": ("−", _SUM),
    "multiply": ("·", _PRODUCT),
    "divide": ("/", _PRODUCT),
    "true_divide": ("/", _PRODUCT),
}
_FUNCTION_NAMES = {"minimum": "min", "maximum": "max", "fmin": "min", "fmax": "max", "log": "ln", "sqrt": "√"}


def symbol_html(symbol: str) -> str:
    base, _, subscript = escape(symbol, quote=False).partition("_")
    return f"{base}<sub>{subscript}</sub>" if subscript else base


def number_html(value: float) -> str:
    """Five significant digits, so that a calculator gives the same result."""
    if not math.isfinite(value):
        return "–"
    if value != 0 and not 1e-4 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{SIGNIFICANT_DIGITS - 1}e}".split("e")
        return f"{format_number(float(mantissa))}·10<sup>{int(exponent)}</sup>".replace("-", "−")
    spec = ".0f" if abs(value) >= 10 ** (SIGNIFICANT_DIGITS - 1) else f".{SIGNIFICANT_DIGITS}g"
    return format_number(float(value) + 0.0, spec).replace("-", "−")


def formula_html(term: Term, filled_in: bool = False) -> str:
    """The formula in symbols, or with the numbers filled in."""
    return _write(term, filled_in)[0]


def _write(node: Any, filled_in: bool) -> tuple[str, int]:
    """The text and how tightly it binds."""
    if not isinstance(node, Term):
        return ("π", _ATOM) if node == math.pi else _write_number(float(node))
    if not node.operation:
        return _write_number(float(node.value)) if filled_in else (symbol_html(node.symbol), _ATOM)

    def operand(index: int, least: int) -> str:
        text, binding = _write(node.operands[index], filled_in)
        return text if binding >= least else f"({text})"

    name = node.operation
    if name in _INFIX:
        sign, binding = _INFIX[name]
        negative = _write(node.operands[1], filled_in)[0].startswith("−")
        right = binding + 1 if sign in "−/" or negative else binding
        return f"{operand(0, binding)} {sign} {operand(1, right)}", binding
    if name in ("power", "square"):
        exponent = "2" if name == "square" else operand(1, _SUM)
        return f"{operand(0, _ATOM)}<sup>{exponent}</sup>", _POWER
    if name == "negative":
        return f"−{operand(0, _PRODUCT)}", _SUM
    if name == "absolute":
        return f"|{operand(0, _SUM)}|", _ATOM
    if name in ("radians", "deg2rad"):
        return f"{operand(0, _ATOM)}°", _POWER
    separator = "; " if current_language().decimal_mark == "," else ", "
    arguments = separator.join(operand(index, _SUM) for index in range(len(node.operands)))
    return f"{_FUNCTION_NAMES.get(name, name)}({arguments})", _ATOM


def _write_number(value: float) -> tuple[str, int]:
    text = number_html(value)
    return text, _SUM if value < 0 or "·" in text else _ATOM
