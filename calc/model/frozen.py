"""`dataclasses.replace` and `functools.cached_property` are too slow for what a run makes by the ten thousand."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

_Value = TypeVar("_Value")


def changed(frozen: _Value, **changes: Any) -> _Value:
    """A copy of a dataclass with other fields, and without what was cached."""
    names, copy = frozen.__dataclass_fields__, object.__new__(type(frozen))  # type: ignore[attr-defined]
    fields = vars(copy)
    fields.update(vars(frozen))
    if len(fields) > len(names):
        for name in fields.keys() - names.keys():
            del fields[name]
    fields.update(changes)
    if len(fields) > len(names):
        raise TypeError(f"{type(frozen).__name__} has no field {min(fields.keys() - names.keys())}")
    return copy


class cached(Generic[_Value]):  # noqa: N801
    """It takes no lock, so two threads may both work out the value."""

    def __init__(self, work_out: Callable[[Any], _Value]) -> None:
        self._work_out, self._name, self.__doc__ = work_out, work_out.__name__, work_out.__doc__

    def __get__(self, owner: Any, _: type | None = None) -> _Value:
        if owner is None:
            return self  # type: ignore[return-value]
        value = owner.__dict__[self._name] = self._work_out(owner)
        return value
