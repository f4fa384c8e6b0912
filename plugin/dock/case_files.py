"""Saving the open crossing as a case file, and what loading one onto a crossing changes."""

from __future__ import annotations

from typing import Any

from ...calc.errors import InputError
from ...calc.inputs.declare import Origin
from ...calc.inputs.dike import SIDES
from ...calc.model.case import Case
from ...calc.site.crossing import Crossing
from ...calc.site.outcome import assess_crossing
from ...calc.text import Text
from ...ui.shown import Shown

_ALWAYS_FROM_THE_MAP = ("name", "dike.angle_deg", "installation.plan_line", "installation.dike_station_m")
_ALONG_ANOTHER_LINE = ("installation.ground_line", "installation.segments.", "installation.sections.")
_SHAPE = ("dike.height_", "dike.width_m", "dike.toe_", "dike.crest_")
_OF_THE_PIPE = ("pipe.", "medium.", "installation.method")


def case_to_save(shown: Shown) -> Case:
    """Under the name that the dock shows."""
    if shown.errors:
        raise InputError(Text("Correct the inputs that are marked first: a case file holds usable values only."))
    return shown.case.with_values({"name": shown.name})


def typed_from(case: Case, crossing: Crossing) -> tuple[dict[str, Any], bool]:
    """The corrections that give this crossing the case's pipe and design, and whether its place was left out.

    What the map knows of the place stays, unless the case was saved from this very crossing.
    """
    bare = assess_crossing(crossing.with_typed(dict.fromkeys(crossing.typed)))
    origins = bare.assessment.case.origins
    is_own = "dike.on_map" in case.values and case.name in (crossing.pipe_id, crossing.typed.get("name"))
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
        typed["installation.method"] = case.method
    return typed, left_out


def without_shape(typed: Any, crossing: Crossing) -> dict[str, Any]:
    """For a crossing that has moved: a toe or crest that was dragged at the old place says nothing about the new."""
    dragged = ("dike.toe_", "dike.crest_offset_m") if crossing.dike_profile is not None else ()
    return {path: value for path, value in typed.items() if not path.startswith(dragged)}
