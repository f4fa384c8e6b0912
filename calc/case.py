"""The case that scripts and the plugin make: for any of the engine's methods, from values or from a saved dict."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from .catalogue.first_defaults import was_filled_in
from .catalogue.inputs.dike import IMPORTANCE_FACTOR, IMPORTANCE_FACTOR_AT_DIKE, at_dike
from .engine import assess, method_name, schema_of
from .model.case import CASE_FORMAT, BaseCase
from .model.errors import InputError
from .model.inputs import Origin, Values
from .model.schema import Schema
from .model.text import Text
from .model.verdict import Verdict

_MAX_DEPTH = 8
_NO_INPUTS = ("format", "origins", "filled_in", "verdict")


class Case(BaseCase):
    """Make one with `from_dict` or `build`, and a changed one with `with_values`."""

    @staticmethod
    def schema_for(values: Values) -> Schema:
        return schema_of(method_name(values))

    @classmethod
    def from_dict(cls, data: Any) -> Case:
        """A case from the nested form that case files have. What was filled in is filled in afresh."""
        if not isinstance(data, Mapping):
            raise InputError(Text("A case is a JSON object with keys such as 'pipe' and 'medium'."))
        _check_format(data.get("format", CASE_FORMAT))
        written = dict(_flatten({key: value for key, value in data.items() if key not in _NO_INPUTS}, "", 0))
        schema = cls.schema_for(written)
        values = schema.clean({p: v for p, v in written.items() if not (v in (None, {}, []) and schema.is_group(p))})
        origins = _read_origins(data.get("origins") or {})
        defaults = _saved_defaults(data.get("filled_in"), schema, values, origins)

        given = {path: value for path, value in values.items() if path not in defaults}
        if data.get("dike") is not None and not at_dike(given):
            given[IMPORTANCE_FACTOR], origins[IMPORTANCE_FACTOR] = IMPORTANCE_FACTOR_AT_DIKE, Origin.ASSUMED
        case = cls.build(given, origins)

        remarks = tuple(_changes(case, {p: v for p, v in defaults.items() if origins[p] is not Origin.RANGE}))
        verdict = _read_verdict(data.get("verdict"))
        if verdict is None and remarks:  # format 1 has no verdict, but the values that gave it
            with suppress(InputError):
                verdict = assess(cls.build(values, origins)).verdict
        return replace(case, remarks=remarks, earlier_verdict=verdict)


def _saved_defaults(listed: Any, schema: Schema, values: Values, origins: dict[str, Origin]) -> dict[str, Any]:
    """The values that were filled in. One that was edited by hand since is typed, and loses its origin."""
    untyped = [path for path in values if origins.get(path) in (Origin.ASSUMED, Origin.DERIVED, Origin.RANGE)]
    if listed is None:
        defaulted = [path for path in untyped if schema[path].default is not None]
        return {path: values[path] for path in defaulted if was_filled_in(path, values, origins)}
    if not isinstance(listed, Mapping):
        raise InputError(Text("It must give the values that were filled in. Remove it, or save again."), "filled_in")
    defaults = {path: values[path] for path in untyped if listed.get(path) == values[path]}
    for path in listed.keys() - defaults.keys():
        origins.pop(path, None)
    return defaults


def _changes(case: Case, defaults: Values) -> Iterator[Text]:
    for path, old in defaults.items():
        new, declared = case.values.get(path), case.schema.find(path)
        if declared is not None and new != old:
            yield Text(
                "{label} was filled in afresh: it was saved as {old}, and is now {new}.",
                label=declared.label,
                old=declared.show(old),
                new=Text("empty") if new is None else declared.show(new),
            )


def _read_verdict(written: Any) -> Verdict | None:
    try:
        return None if written is None else Verdict(written)
    except ValueError:
        raise InputError(
            Text("This is the verdict that the case had when it was saved. Remove it."), "verdict"
        ) from None


def _check_format(version: Any) -> None:
    if version in [str(known) for known in range(1, CASE_FORMAT + 1)]:
        return
    if isinstance(version, bool) or not isinstance(version, (int, float)) or not version >= 1:
        raise InputError(Text("The format must be {known}.", known=CASE_FORMAT), "format")
    if version not in range(1, CASE_FORMAT + 1):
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
