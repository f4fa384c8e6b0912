"""A pipe's crater, by the rules that a crossing follows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import nan
from typing import Any, NamedTuple

from ...catalogue.inputs.dike import DIKE_HEIGHT, DIKE_WIDTH
from ...catalogue.inputs.pipe import RESTRAINED
from ...engine import assess_zones
from ...geometry.polyline import Polyline
from ...model.text import Text
from ..crossing import Crossing
from ..draft import Draft

Values = Mapping[str, Any]

_ANY_LINE = Polyline.through(((0, 0), (1, 0)))
_NO_DIKE = {DIKE_HEIGHT: 0.0, DIKE_WIDTH: 0.0}
_ONLY_FOR_CROSSINGS = (RESTRAINED, "dike.")


class Crater(NamedTuple):
    half_width_m: float  # NaN where it is not known
    reason: Text | None
    assumptions: tuple[Text, ...]


def _draft(inputs: Values, typed: Values) -> Draft:
    anywhere = "", "", "", (0.0, 0.0), (0.0, -1.0), 90.0, _ANY_LINE, _ANY_LINE, (0.0, 1.0)
    return Draft(Crossing(*anywhere, inputs=inputs, typed={**typed, **_NO_DIKE}), strict=True)


def craters_of(pipes: Sequence[Values]) -> list[Crater]:
    """For the inputs of each pipe of a layer. A bad value is set aside, and named."""
    return _craters([_draft(pipe, {}) for pipe in pipes])


def design_crater(typed: Values) -> Crater:
    """For a pipe that the user has typed. A bad value raises an InputError."""
    return _craters([_draft({}, typed)])[0]


def _craters(drafts: Sequence[Draft]) -> list[Crater]:
    craters = []
    for draft, zone in zip(drafts, assess_zones([draft.case_without_installation() for draft in drafts])):
        reason = next((check.reason for check in zone.checks if check.key == "zone.crater"), None)
        assumed = [each.text for each in zone.assumptions if not each.field.startswith(_ONLY_FOR_CROSSINGS)]
        remarks = () if reason else (*assumed, *zone.warnings)
        half_width_m = zone.values.get("zone.crater_half_width_m", nan)
        craters.append(Crater(half_width_m, reason, (*(note.text for note in draft.notes), *remarks)))
    return craters
