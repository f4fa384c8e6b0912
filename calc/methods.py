"""The installation methods. Each lives in a sub-package whose `method` module has a `METHOD`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from .inputs import common
from .inputs.declare import Group, Origin, Values
from .inputs.pipe import MATERIAL
from .model.schema import Schema

if TYPE_CHECKING:
    from .model.sheet import Sheet
    from .site.crossing import Crossing

_PACKAGES = {"open_trench": "trench", "jacked": "jacked", "drilled": "drilled", "in_service": "service"}


@dataclass(frozen=True)
class Method:
    groups: tuple[Group, ...]
    calculate: Callable[[Sheet], None]
    rules: tuple[Callable[[Values], None], ...] = ()  # each raises an InputError for values that do not go together
    takes_arrays: bool = True  # else each case gets a sheet of its own
    is_design_check: bool = True
    # Inputs that follow from a crossing on the map, given its inputs so far and the zone's results. Typed ones win.
    from_site: Callable[[Crossing, Values, Mapping[str, float]], Mapping[str, tuple[Any, Origin]]] | None = None
    adopts: frozenset[str] = frozenset()  # the run's defaults that `from_site` turns into inputs of this method


def method_name(values: Values) -> str:
    given = values.get(common.METHOD.path)
    if given is not None:
        return str(common.METHOD.clean(given))
    material = values.get("pipe.material")
    return common.default_method({"pipe.material": None if material is None else MATERIAL.clean(material)}, "")


@cache
def method_of(name: str) -> Method:
    method: Method = import_module(f".{_PACKAGES[name]}.method", __package__).METHOD
    return method


@cache
def schema_of(name: str) -> Schema:
    method = method_of(name)
    return Schema((*common.FIRST_GROUPS, *method.groups, *common.LAST_GROUPS), (*common.RULES, *method.rules))
