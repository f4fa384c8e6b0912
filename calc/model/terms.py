"""Numbers that remember how they were calculated.

Formulas are plain numpy code. Given floats or arrays they only calculate; given terms they also leave the
expression that a report prints, so no formula is written twice.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

# A float, a numpy array or a Term. No static type covers the arithmetic of all three.
Number = Any


class Term(NDArrayOperatorsMixin):
    """A value with either its symbol, or the numpy operation and the operands that gave it."""

    def __init__(self, value: Any, symbol: str = "", operation: str = "", operands: tuple[Any, ...] = ()) -> None:
        self.value = value
        self.symbol = symbol
        self.operation = operation
        self.operands = operands

    def __array_ufunc__(self, ufunc: Any, method: str, *operands: Any, **options: Any) -> Any:
        options.pop("out", None)  # `x += y` makes a new term
        value = getattr(ufunc, method)(*map(plain, operands), **options)
        if method != "__call__" or np.ndim(value) or np.asarray(value).dtype == bool:
            return value
        return Term(value, operation=ufunc.__name__, operands=operands)

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        if function is np.where and not any(np.ndim(plain(argument)) for argument in arguments):
            condition, when_true, when_false = arguments
            return when_true if plain(condition) else when_false
        if function is np.clip:
            return np.minimum(np.maximum(arguments[0], arguments[1]), arguments[2])
        return function(*map(plain, arguments), **{name: plain(value) for name, value in options.items()})

    def __float__(self) -> float:
        return float(self.value)

    def __bool__(self) -> bool:
        return bool(self.value)


def constant(value: float, symbol: str, beside: Number) -> Number:
    """A constant that keeps its symbol in a formula with `beside`, where Python would fold it into another."""
    return Term(value, symbol) if isinstance(beside, Term) else value


def plain(number: Number) -> Any:
    """The float or array behind a number: for iterations and look-ups, which have no formula to show."""
    kind = type(number)
    if kind is Term:
        return number.value
    return kind(map(plain, number)) if kind is tuple or kind is list else number


def anywhere(where: Any) -> bool:
    """As `np.any`, which takes several times as long on the few cases that most sheets have."""
    return where if type(where) is bool else np.count_nonzero(where) > 0
