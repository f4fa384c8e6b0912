"""One cell of a dike layer, as a clean value."""

from __future__ import annotations

from numbers import Real

from ...model.decoding import parse_number
from ...model.errors import InputError
from ...model.text import Text
from .fields import shown, squash
from .quantities import is_filler

_SIDES = {
    **dict.fromkeys(("left", "l", "links", "linker", "linkerzijde"), "left"),
    **dict.fromkeys(("right", "r", "rechts", "rechter", "rechterzijde"), "right"),
}


def read_dike_cell(name: str, cell: object) -> float | str:
    """Raises an InputError for what cannot be read."""
    if name == "water_side":
        if (side := _SIDES.get(squash(str(cell)))) is None:
            raise InputError(Text("'{text}' is neither left nor right.", text=shown(cell)))
        return side
    text = repr(float(cell)) if isinstance(cell, Real) and not isinstance(cell, bool) else str(cell)
    number = parse_number(text, lone_mark_is_decimal=True)
    if is_filler(name, number):
        raise InputError(Text("'{text}' lies outside what is real: it stands for unknown.", text=shown(cell)))
    return number
