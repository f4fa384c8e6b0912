"""The inputs that a case with a given installation method may have."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from difflib import get_close_matches
from typing import Any

from .errors import InputError
from .inputs import Group, Input, Origin, Values
from .text import Text

_ROW_NUMBER = re.compile(r"(?<=\.)\d+(?=\.)")


def rows_of(paths: Iterable[str], list_path: str) -> list[str]:
    """The rows of a list, in order: `installation.segments.0`, `installation.segments.1`, ..."""
    start = list_path + "."
    numbers = {path[len(start) :].partition(".")[0] for path in paths if path.startswith(start)}
    return [start + number for number in sorted((n for n in numbers if n.isdigit()), key=int)]


class Schema:
    def __init__(self, groups: Iterable[Group], rules: Iterable[Callable[[Values], None]], method_path: str) -> None:
        self.method_path = method_path
        self.groups = tuple(groups)
        self.inputs = {declared.path: declared for group in self.groups for declared in group.inputs}
        self._rules = tuple(rules)
        self._single = {path: declared for path, declared in self.inputs.items() if "*" not in path}
        self._defaults = [
            (path, path.rpartition(".")[0], declared.default, declared.default_origin)
            for path, declared in self.inputs.items()
            if declared.default is not None
        ]
        self._fills_rows = any("*" in path for path, *_ in self._defaults)

    def find(self, path: str) -> Input | None:
        return self._single.get(path) or (None if "*" in path else self.inputs.get(_ROW_NUMBER.sub("*", path)))

    def __getitem__(self, path: str) -> Input:
        declared = self._single.get(path) or self.find(path)
        if declared is None:
            raise InputError(self._unknown(path), path)
        return declared

    def is_group(self, path: str) -> bool:
        start = _ROW_NUMBER.sub("*", path + ".")
        return any(known.startswith(start) for known in self.inputs)

    def _unknown(self, path: str) -> Text:
        if self.is_group(path):
            return Text("This is a group of inputs, not a single value.")
        for near in get_close_matches(_ROW_NUMBER.sub("*", path), self.inputs, n=1, cutoff=0.5):
            return Text("This input is not known. Did you mean '{near}'?", near=near)
        return Text("This input is not known.")

    def clean(self, values: Values) -> dict[str, Any]:
        """Each value in its input's type, without those that are None."""
        clean = {}
        for path, value in values.items():
            declared = self._single.get(path) or self[path]
            if value is not None:
                clean[path] = declared.clean(value, path)
        return clean

    def complete(self, values: dict[str, Any], origins: dict[str, Origin]) -> None:
        """Add the defaults and check the rules between inputs."""
        self.fill(values, origins)
        for rule in self._rules:
            rule(values)

    def fill(self, values: dict[str, Any], origins: dict[str, Origin]) -> None:
        """Add the defaults, in the order of declaration."""
        for path, parent, default, origin in self._for_each_row(values) if self._fills_rows else self._defaults:
            if path not in values:
                value = default(values, parent) if callable(default) else default
                if value is not None:
                    values[path] = value
                    origins[path] = origin

    def _for_each_row(self, values: Values) -> Iterator[tuple[str, str, Any, Origin]]:
        for path, _, default, origin in self._defaults:
            list_path, is_column, below = path.partition(".*")
            for place in [row + below for row in rows_of(values, list_path)] if is_column else [path]:
                yield place, place.rpartition(".")[0], default, origin
