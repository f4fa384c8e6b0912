"""What an installation method is made of."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ..catalogue.inputs import common
from ..catalogue.inputs.pipe import INSTALLATION_METHOD
from ..model.inputs import Group, Values
from ..model.schema import Schema
from ..model.sheet import Sheet


@dataclass(frozen=True)
class Method:
    groups: tuple[Group, ...]
    calculate: Callable[[Sheet], None]
    rules: tuple[Callable[[Values], None], ...] = ()  # each raises an InputError for values that do not go together
    takes_arrays: bool = True  # else each case gets a sheet of its own
    is_design_check: bool = True
    limits_itself: bool = False  # else the limit of the simplified method bears on all its checks

    @cached_property
    def schema(self) -> Schema:
        return Schema(
            (*common.FIRST_GROUPS, *self.groups, *common.LAST_GROUPS), (*common.RULES, *self.rules), INSTALLATION_METHOD
        )
