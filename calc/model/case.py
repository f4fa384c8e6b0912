"""A case: every input of one calculation, with its origin."""

from __future__ import annotations

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import repeat
from operator import itemgetter
from types import MappingProxyType
from typing import Any, TypeVar

from .defaults import Filler
from .frozen import changed
from .inputs import Origin, Values
from .schema import Schema
from .text import Text
from .verdict import Verdict

CASE_FORMAT = 2

_Case = TypeVar("_Case", bound="BaseCase")


@dataclass(frozen=True)
class BaseCase(ABC):
    """Valid, complete and frozen. The model knows no methods, so `calc.case.Case` says which inputs there are.

    Both mappings go by path, such as `pipe.wall_mm`. An input that is not known is absent.
    """

    values: MappingProxyType[str, Any]
    origins: MappingProxyType[str, Origin]
    schema: Schema = field(compare=False, repr=False)
    filled_in: tuple[str, ...] = field(compare=False, repr=False)  # the paths that took their default
    # Of a case that was read from a file: what has changed since it was saved, and the verdict that it had then.
    remarks: tuple[Text, ...] = field(default=(), compare=False, repr=False)
    earlier_verdict: Verdict | None = field(default=None, compare=False, repr=False)

    @staticmethod
    @abstractmethod
    def schema_for(values: Values) -> Schema:
        """The inputs of the installation method that these values ask for."""

    @classmethod
    def build(
        cls: type[_Case], values: Values, origins: Mapping[str, Origin] | None = None, filler: Filler | None = None
    ) -> _Case:
        """Check `values` and add the defaults. A value without an origin is typed; None is absent."""
        schema = cls.schema_for(values)
        clean = schema.clean(values)
        known, given_count = origins or {}, len(clean)
        clean_origins = dict(zip(clean, map(known.get, clean, repeat(Origin.TYPED))))
        schema.complete(clean, clean_origins, filler)
        return cls(MappingProxyType(clean), MappingProxyType(clean_origins), schema, tuple(clean)[given_count:])

    def to_dict(self) -> dict[str, Any]:
        """`filled_in` repeats the defaults, so that a reader can tell them from values that were edited since."""
        return _as_dict(self.values, self.origins, self.filled_in)

    def to_json(self) -> str:
        """`to_dict` on one line. Cases with the same inputs share all but their values."""
        values, origins = self.values, self.origins
        template, in_order = _json_around_values(tuple(values), tuple(origins), tuple(origins.values()), self.filled_in)
        return template % in_order(list(map(_json_of, values.values())))

    @property
    def name(self) -> str:
        return str(self.values.get("name", ""))

    @property
    def method(self) -> str:
        return str(self.values[self.schema.method_path])

    def is_given(self, path: str) -> bool:
        return path in self.values and path not in self.filled_in

    def with_stand_ins(self: _Case, values: Values) -> _Case:
        """With values from the ranges of unknowns. They are not checked, and lapse like defaults on any change."""
        return changed(
            self,
            values=MappingProxyType(self.values | dict(values)),
            origins=MappingProxyType(self.origins | dict.fromkeys(values, Origin.RANGE)),
            filled_in=(*self.filled_in, *(path for path in values if path not in self.values)),
        )

    def given(self) -> dict[str, Any]:
        """The values without those that the defaults supplied."""
        filled_in = set(self.filled_in)
        return {path: value for path, value in self.values.items() if path not in filled_in}

    def with_values(self: _Case, changes: Values, origin: Origin = Origin.TYPED) -> _Case:
        """This case with other values; None takes one away. Defaults that depend on them follow."""
        values = {**self.given(), **changes}
        schema = self.schema_for(values)
        values = {path: value for path, value in values.items() if path in changes or schema.find(path)}
        return self.build(values, {**self.origins, **dict.fromkeys(changes, origin)})


def _as_dict(values: Values, origins: Mapping[str, Origin], filled_in: tuple[str, ...]) -> dict[str, Any]:
    nested: dict[str, Any] = {"format": CASE_FORMAT}
    for path, value in values.items():
        *parents, name = path.split(".")
        node = nested
        for parent in parents:
            node = node.setdefault(parent, {})
        node[name] = value
    data: dict[str, Any] = _rows_to_lists(nested)
    data["origins"] = {path: origin.value for path, origin in origins.items() if origin is not Origin.TYPED}
    data["filled_in"] = {path: values[path] for path in filled_in}
    return data


@lru_cache(maxsize=1024)
def _json_around_values(
    paths: tuple[str, ...], with_origin: tuple[str, ...], origins: tuple[Origin, ...], filled_in: tuple[str, ...]
) -> tuple[str, Callable[[list[str]], Any]]:
    """The text with a `%s` for each value, and what puts the values in that order."""
    numbers = {path: f"#{number}" for number, path in enumerate(paths)}
    data = _as_dict(numbers, dict(zip(with_origin, origins)), filled_in)
    pieces = re.split(r'"#(\d+)"', json.dumps(data, separators=(",", ":")))
    return "%s".join(pieces[::2]), itemgetter(*map(int, pieces[1::2]))


@lru_cache(maxsize=1024, typed=True)  # most are defaults
def _json_of(value: Any) -> str:
    return repr(value) if type(value) is float else json.dumps(value, separators=(",", ":"))


def _rows_to_lists(node: dict[str, Any]) -> Any:
    converted = {key: _rows_to_lists(value) if isinstance(value, dict) else value for key, value in node.items()}
    if next(iter(node)).isdigit():
        return [converted[key] for key in sorted(converted, key=int)]
    return converted
