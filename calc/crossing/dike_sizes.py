"""A height or width that is typed for a dike at one crossing holds for its other crossings too."""

from __future__ import annotations

from contextlib import suppress

from ..catalogue.inputs.dike import DIKE_HEIGHT, DIKE_WIDTH
from ..model.errors import InputError
from ..model.inputs import Values
from .crossing import Crossing
from .rules import DIKE_ID, Rule


def rules_for_dike(crossing: Crossing, saved_typed: Values) -> list[Rule]:
    """For what is newly typed. A 0 says that the dike is merged into the land here, and nothing of other places."""
    rules = []
    for path in (DIKE_HEIGHT, DIKE_WIDTH):
        if crossing.typed.get(path) and crossing.typed[path] != saved_typed.get(path):
            with suppress(InputError):  # its field shows that
                rules.append(Rule.checked(path, crossing.typed[path], where={DIKE_ID: crossing.dike_id}))
    return rules
