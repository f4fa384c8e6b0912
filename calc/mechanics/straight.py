"""A laid or jacked pipe is checked as straight, and gets a warning where it is not."""

from __future__ import annotations

import numpy as np

from ..catalogue.inputs.ground import BEND_ANGLE
from ..catalogue.inputs.lay_out import LAY_OUT
from ..model.sheet import Sheet
from ..model.text import Text
from .groundwater import dike_heights

_STRAIGHT_UP_TO_DEG = 10.0


def warn_if_bent(sheet: Sheet) -> None:
    bend = sheet.number_or_nan(BEND_ANGLE)
    is_bent = bend > _STRAIGHT_UP_TO_DEG
    text = Text("The pipe bends by {bend:.0f}° inside the zone, but was checked as straight.", bend=bend)
    sheet.warn(text, where=is_bent)
    if sheet.has(LAY_OUT) and sheet.option(LAY_OUT) == "over":
        text = Text("Over the dike the pipe bends at the toes and the crest, but it was checked as straight.")
        sheet.warn(text, where=np.logical_not(is_bent) & (dike_heights(sheet)[1] > 0))
