"""The inputs that a case with a given installation method may have."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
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
        self._defaulted = [(d, d.path.rpartition(".")[0]) for d in self.inputs.values() if d.default is not None]

    def find(self, path: str) -> Input | None:
        if "*" in path:
            return None
        return self.inputs.get(path) or self.inputs.get(_ROW_NUMBER.sub("*", path))

    def __getitem__(self, path: str) -> Input:
        declared = self.find(path)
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
            declared = self[path]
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
        for declared, parent in self._defaulted:
            places = [(declared.path, parent)]
            if "*" in parent:
                list_path, _, below = declared.path.partition(".*")
                paths = [row + below for row in rows_of(values, list_path)]
                places = [(path, path.rpartition(".")[0]) for path in paths]
            for path, owner in places:
                if path not in values:
                    value = declared.default(values, owner) if callable(declared.default) else declared.default
                    if value is not None:
                        values[path] = value
                        origins[path] = declared.default_origin
