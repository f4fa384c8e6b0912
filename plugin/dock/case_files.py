"""Saving the open crossing as a case file, and what loading one onto a crossing changes."""

from __future__ import annotations

from typing import Any

from ...calc.catalogue.inputs.dike import CREST_OFFSET, CROSSING_ANGLE, DIKE_WIDTH, ON_MAP, SIDES
from ...calc.catalogue.inputs.lay_out import TOP_LINE
from ...calc.catalogue.inputs.pipe import INSTALLATION_METHOD
from ...calc.crossing.crossing import Crossing
from ...calc.crossing.outcome import assess_crossing
from ...calc.methods.drilled.paths import DIKE_STATION, GROUND_LINE, PLAN_LINE
from ...calc.model.case import BaseCase
from ...calc.model.errors import InputError
from ...calc.model.inputs import Origin
from ...calc.model.text import Text
from ...ui.open_case import OpenCase

SAME_PLACE_M = 1.0
_ALWAYS_FROM_THE_MAP = ("name", CROSSING_ANGLE, PLAN_LINE, DIKE_STATION)
_ALONG_ANOTHER_LINE = (GROUND_LINE, TOP_LINE, "installation.segments.", "installation.sections.")
_SHAPE = ("dike.height_", DIKE_WIDTH, "dike.toe_", "dike.crest_")
_OF_THE_PIPE = ("pipe.", "medium.", INSTALLATION_METHOD)


def case_to_save(open_case: OpenCase) -> BaseCase:
    """Under its typed name, or else its pipe's, by which `typed_from` knows it again."""
    if open_case.errors:
        raise InputError(Text("Correct the inputs that are marked first: a case file holds usable values only."))
    name = open_case.case.name or (open_case.outcome.crossing.pipe_id if open_case.outcome else open_case.name)
    return open_case.case.with_values({"name": name})


def typed_from(case: BaseCase, crossing: Crossing) -> tuple[dict[str, Any], bool]:
    """The corrections that give this crossing the case's pipe and design, and whether its place was left out.

    What the map knows of the place stays, unless the case was saved from this very crossing.
    """
    bare = assess_crossing(crossing.with_typed(dict.fromkeys(crossing.typed)))
    origins = bare.assessment.case.origins
    is_own = ON_MAP in case.values and case.name in (crossing.pipe_id, crossing.typed.get("name"))
    knows_shape = all(
        origins.get(f"dike.{name}_{side}_m") in (Origin.TERRAIN, Origin.LAYER)
        for name in ("toe", "height")
        for side in SIDES
    )
    of_place = () if is_own else (*_ALWAYS_FROM_THE_MAP, *_ALONG_ANOTHER_LINE, *(_SHAPE if knows_shape else ()))
    typed, left_out = {}, False
    for path, value in case.given().items():
        origin = case.origins[path]
        is_other_pipe = origin is Origin.LAYER and path.startswith(_OF_THE_PIPE) and crossing.inputs.get(path) != value
        if case.schema[path].hidden or not (origin is Origin.TYPED or is_other_pipe):
            continue
        if path.startswith(of_place):
            left_out |= path != "name"
        elif (path, value) != ("name", crossing.pipe_id):
            typed[path] = value
    if case.method != bare.assessment.case.method:
        typed[INSTALLATION_METHOD] = case.method
    return typed, left_out


def without_shape(typed: Any, crossing: Crossing) -> dict[str, Any]:
    """For a crossing that has moved: what was dragged in the section at the old place says nothing about the new."""
    dragged = ("dike.toe_", CREST_OFFSET, TOP_LINE) if crossing.dike_profile is not None else ()
    return {path: value for path, value in typed.items() if not path.startswith(dragged)}
