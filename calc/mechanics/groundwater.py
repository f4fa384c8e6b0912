"""Where the groundwater stands, from its level or its depth."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..catalogue.inputs.dike import CREST_LEVEL, HEIGHT_OF, ON_MAP
from ..catalogue.inputs.ground import GROUNDWATER_LEVEL
from ..model.sheet import Sheet
from ..model.terms import Number
from ..model.text import Text


class Groundwater(NamedTuple):
    """Its depth in m, before a raise. Deep water is the worst for the loads; shallow for uplift and implosion."""

    under_crest_m: Number
    under_high_land_m: Number
    under_low_land_m: Number


def dike_heights(sheet: Sheet) -> tuple[Number, Number]:
    """The lesser and the greater of the two, before a raise; 0 without a dike."""
    heights = [sheet.number(path) for path in HEIGHT_OF.values() if sheet.has(path)] or [0.0]
    return np.minimum(heights[0], heights[-1]), np.maximum(heights[0], heights[-1])


def land_below_crest(sheet: Sheet, depth_path: str) -> Number | None:
    """What to add to a groundwater depth on the map, where it counts from the land. Else the dike would be afloat."""
    if not (sheet.has(depth_path) and sheet.flag(ON_MAP)):
        return None
    text = Text("The groundwater depth is that below the land beside the dike. Under the crest, the height is added.")
    sheet.assume(text, depth_path)
    return dike_heights(sheet)[1]


def read_groundwater(sheet: Sheet, place: str) -> Groundwater | None:
    """`place` is the path that holds `groundwater_depth_m`. A level goes before it."""
    path = f"{place}.groundwater_depth_m"
    lesser, greater = dike_heights(sheet)
    if sheet.has(GROUNDWATER_LEVEL):
        if sheet.has(CREST_LEVEL):
            sheet.warn(Text("The groundwater level is used, and the groundwater depth is not."), where=sheet.has(path))
            depth = sheet.number(CREST_LEVEL) - sheet.number(GROUNDWATER_LEVEL)
            return Groundwater(depth, depth - lesser, depth - greater)
        sheet.warn(Text("The groundwater level is not used, as the crest level is not known. Give that, or a depth."))
    if not sheet.has(path):
        sheet.assume_empty(path)
        return None
    depth = sheet.number(path)
    if land_below_crest(sheet, path) is not None:
        return Groundwater(depth + greater, depth + greater - lesser, depth)
    text = Text("Without a map, the groundwater depth counts from the ground above the pipe, also from the crest.")
    sheet.assume(text, path, where=greater > 0)
    return Groundwater(depth, depth, depth)
