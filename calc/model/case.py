"""A case: every input of one calculation, with its origin."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from ..errors import InputError
from ..inputs.common import METHOD
from ..inputs.declare import Origin, Values
from ..inputs.dike import IMPORTANCE_FACTOR_AT_DIKE, at_dike
from ..methods import method_name, schema_of
from ..text import Text
from .schema import Schema

CASE_FORMAT = 1
_MAX_DEPTH = 8
_FOLLOW_BY_RULE = ("dike.toe_left_m", "dike.toe_right_m", "pipe.restrained")  # no run has a default for these


@dataclass(frozen=True)
class Case:
    """Valid, complete and frozen. Make one with `from_dict` or `build`, and a changed one with `with_values`.

    Both mappings go by path, such as `pipe.wall_mm`. An input that is not known is absent.
    """

    values: Mapping[str, Any]
    origins: Mapping[str, Origin]

    @classmethod
    def build(cls, values: Values, origins: Mapping[str, Origin] | None = None) -> Case:
        """Check `values` and add the defaults. A value without an origin is typed; None is absent."""
        schema = schema_of(method_name(values))
        clean = schema.clean(values)
        known = origins or {}
        clean_origins = {path: known.get(path, Origin.TYPED) for path in clean}
        schema.complete(clean, clean_origins)
        return cls(MappingProxyType(clean), MappingProxyType(clean_origins))

    @classmethod
    def from_dict(cls, data: Any) -> Case:
        """A case from the nested form that case files have."""
        if not isinstance(data, Mapping):
            raise InputError(Text("A case is a JSON object with keys such as 'pipe' and 'medium'."))
        _check_format(data.get("format", CASE_FORMAT))
        inputs = {key: value for key, value in data.items() if key not in ("format", "origins")}
        written = dict(_flatten(inputs, "", 0))
        schema = schema_of(method_name(written))
        values = schema.clean({p: v for p, v in written.items() if not (v in (None, {}, []) and schema.is_group(p))})
        origins = _read_origins(data.get("origins") or {})
        if data.get("dike") is not None and not at_dike(values):
            values["dike.importance_factor"] = IMPORTANCE_FACTOR_AT_DIKE
            origins["dike.importance_factor"] = Origin.ASSUMED
        _refuse_stale(schema, values, origins)
        return cls.build(schema.without_defaults(values, origins), origins)

    def to_dict(self) -> dict[str, Any]:
        nested: dict[str, Any] = {"format": CASE_FORMAT}
        for path, value in self.values.items():
            *parents, name = path.split(".")
            node = nested
            for parent in parents:
                node = node.setdefault(parent, {})
            node[name] = value
        data: dict[str, Any] = _rows_to_lists(nested)
        data["origins"] = {path: origin.value for path, origin in self.origins.items() if origin is not Origin.TYPED}
        return data

    @property
    def name(self) -> str:
        return str(self.values.get("name", ""))

    @property
    def method(self) -> str:
        return str(self.values[METHOD.path])

    @property
    def schema(self) -> Schema:
        return schema_of(self.method)

    def given(self) -> dict[str, Any]:
        """The values without those that the defaults would supply again."""
        return self.schema.without_defaults(self.values, self.origins)

    def with_values(self, changes: Values, origin: Origin = Origin.TYPED) -> Case:
        """This case with other values; None takes one away. Defaults that depend on them follow."""
        values = {**self.given(), **changes}
        schema = schema_of(method_name(values))
        values = {path: value for path, value in values.items() if path in changes or schema.find(path)}
        return Case.build(values, {**self.origins, **dict.fromkeys(changes, origin)})


def _refuse_stale(schema: Schema, values: Values, origins: Mapping[str, Origin]) -> None:
    """In a saved case that was edited by hand, an old wall or height must not outlive the input that gave it."""
    followers = [
        path
        for path in values
        if origins.get(path) is Origin.DERIVED or (origins.get(path) is Origin.ASSUMED and path in _FOLLOW_BY_RULE)
    ]
    fresh = {path: value for path, value in values.items() if path not in followers}
    if followers:
        schema.fill(fresh, {})
    for path in followers:
        if fresh.get(path) != values[path]:
            message = Text(
                "This value was filled in, but no longer follows from the other inputs. "
                "Remove it to have it filled in again, or remove its line under 'origins' to keep it."
            )
            raise InputError(message, path)


def _check_format(version: Any) -> None:
    if version == str(CASE_FORMAT):
        return
    if isinstance(version, bool) or not isinstance(version, (int, float)) or not version >= 1:
        raise InputError(Text("The format must be {known}.", known=CASE_FORMAT), "format")
    if version != CASE_FORMAT:
        raise InputError(
            Text(
                "This case has format {version}, and this version of DikeCross reads format {known}. Update DikeCross.",
                version=version,
                known=CASE_FORMAT,
            ),
            "format",
        )


def _read_origins(written: Any) -> dict[str, Origin]:
    try:
        return {path: Origin(origin) for path, origin in written.items()}
    except (AttributeError, ValueError):
        names = tuple(origin.value for origin in Origin)
        raise InputError(Text("It must give inputs one of these origins: {names}.", names=names), "origins") from None


def _flatten(node: Mapping[Any, Any], prefix: str, depth: int) -> Iterator[tuple[str, Any]]:
    for key, value in node.items():
        path = f"{prefix}{key}"
        if isinstance(value, (list, tuple)) and value and all(isinstance(row, Mapping) for row in value):
            for number, row in enumerate(value):
                if not any(cell is not None for cell in row.values()):
                    raise InputError(Text("This row is empty. Fill it in or remove it."), f"{path}.{number}")
            value = dict(enumerate(value))
        if isinstance(value, Mapping) and value and depth < _MAX_DEPTH:
            yield from _flatten(value, path + ".", depth + 1)
        else:
            yield path, value


def _rows_to_lists(node: dict[str, Any]) -> Any:
    converted = {key: _rows_to_lists(value) if isinstance(value, dict) else value for key, value in node.items()}
    if next(iter(node)).isdigit():
        return [converted[key] for key in sorted(converted, key=int)]
    return converted
