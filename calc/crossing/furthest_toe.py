"""A pipe that runs level lies deeper under the crest if the true toe is lower than the likelier one."""

from __future__ import annotations

from dataclasses import replace

from ..catalogue.inputs.dike import BED_LEVEL, FAR_HEIGHT_OF, FAR_TOE_OF, HEIGHT_OF, SIDES, TOE_OF, dike_height_m
from ..catalogue.inputs.ground import COVER
from ..catalogue.inputs.lay_out import LAY_OUT
from ..model.assessment import DATA, Assessment, Check
from ..model.inputs import Origin
from ..model.outlook import Outlook, Prospect, StrengthOutlook
from ..model.text import Text
from ..model.verdict import Verdict
from .crossing import Crossing

_NOTABLY_HIGHER_M = 0.1
_FROM_THE_HEIGHT = (Origin.ASSUMED, Origin.RANGE)


def with_furthest_toe(crossing: Crossing, found: Assessment) -> Crossing | None:
    """None where that cannot turn the result for the worse."""
    case, side = found.case, _higher_side(found)
    if side is None or case.origins.get(COVER) not in _FROM_THE_HEIGHT:
        return None
    if (case.is_given(LAY_OUT) and case.values[LAY_OUT] == "over") or found.strength_outlook != StrengthOutlook.HOLDS:
        return None
    far = {TOE_OF[side]: case.values[FAR_TOE_OF[side]], HEIGHT_OF[side]: case.values[FAR_HEIGHT_OF[side]]}
    return crossing.with_typed(far)


def held_against(crossing: Crossing, found: Assessment, furthest: Assessment) -> Assessment:
    side = _higher_side(found)
    if side is None or furthest.strength_outlook not in (StrengthOutlook.FAILS, StrengthOutlook.DEPENDS):
        return found
    reason = Text(
        "The dike may be {height:.1f} m high, and a pipe that runs level may then fail.",
        height=found.case.values[FAR_HEIGHT_OF[side]],
    )
    path = BED_LEVEL if getattr(crossing.shape, side).at_water else HEIGHT_OF[side]
    doubt = Check(DATA, Text("Greatest cover"), Verdict.NOT_ASSESSED, reason=reason, field=path)
    prospect = found.prospect or Prospect(Outlook.ASK, found.wall_outlook, StrengthOutlook.DEPENDS)
    return replace(found, checks=(*found.checks, doubt), prospect=prospect._replace(strength=StrengthOutlook.DEPENDS))


def _higher_side(found: Assessment) -> str | None:
    values = found.case.values
    heights_m = {side: values[FAR_HEIGHT_OF[side]] for side in SIDES if FAR_HEIGHT_OF[side] in values}
    side = max(heights_m, key=heights_m.__getitem__, default=None)
    return side if side and heights_m[side] > dike_height_m(values) + _NOTABLY_HIGHER_M else None
