"""What a laid or jacked pipe must meet where it lies shallowest: enough cover, and no uplift. Both are ours."""

from __future__ import annotations

import numpy as np

from ..catalogue.constants import WATER_WEIGHT_KN_M3
from ..catalogue.inputs.ground import REQUIRED_LEAST_COVER
from ..catalogue.inputs.pipe import PIPE_WEIGHT
from ..catalogue.sources import OWN
from ..model.sheet import Sheet
from ..model.terms import Number
from ..model.text import Text
from .groundwater import read_groundwater
from .pipe import Pipe
from .soil import Soil

_UPLIFT = Text("Uplift of the empty pipe")


def check_least_cover(sheet: Sheet, cover_m: Number) -> None:
    if sheet.has(REQUIRED_LEAST_COVER):
        required = sheet.number(REQUIRED_LEAST_COVER)
        sheet.heading(Text("Least cover"))
        sheet.check("required_cover", Text("Least cover"), cover_m, required, "m", OWN, True, where=required > 0)


def submerged_area(outer_m: Number, submerged_m: Number) -> Number:
    """In m², of a circle that stands this deep in water."""
    angle = 2 * np.arccos(1 - 2 * submerged_m / outer_m)
    return outer_m**2 / 8 * (angle - np.sin(angle))


def check_uplift(sheet: Sheet, pipe: Pipe, soil: Soil, place: str, cover_m: Number) -> None:
    """Against the pipe and the soil straight above it. The soil's shear strength is left as the margin."""
    step, outer_m = sheet.step, pipe.section.outer_mm / 1000
    sheet.heading(_UPLIFT)
    water = read_groundwater(sheet, place)
    depth = 0.0 if water is None else np.maximum(water.under_low_land_m, 0.0)
    note = Text("Not known, so at ground level.") if water is None else None
    depth = step("uplift.groundwater_depth_m", "h_w,u", Text("Groundwater depth"), depth, "m", note)
    submerged = np.minimum(np.maximum(cover_m + outer_m - depth, 0.0), outer_m)
    submerged = step("uplift.submerged_m", "h_s", Text("Part of the pipe below the groundwater"), submerged, "m")
    uplift = WATER_WEIGHT_KN_M3 * submerged_area(outer_m, submerged)
    uplift = step("uplift.force_kn_m", "F_up", Text("Upward force of the water"), uplift, "kN/m")

    wall_m2 = np.pi * pipe.section.mean_diameter_mm * pipe.section.wall_mm / 1e6
    own = sheet.number(PIPE_WEIGHT) * wall_m2 if sheet.has(PIPE_WEIGHT) else 0.0
    own = step("uplift.pipe_kn_m", "G_p", Text("Weight of the empty pipe"), own, "kN/m")
    dry = np.minimum(depth, cover_m)
    wet_weight = soil.against_uplift("wet_weight_kn_m3") - WATER_WEIGHT_KN_M3
    above = (soil.against_uplift("dry_weight_kn_m3") * dry + wet_weight * (cover_m - dry)) * outer_m
    above = step("uplift.soil_kn_m", "G_s", Text("Effective weight of the soil above the pipe"), above, "kN/m")

    # What floats only at the worst value of an input that nobody gave does not fail.
    may_float = (uplift > own + above) & (water is None or not sheet.has(PIPE_WEIGHT))
    sheet.check("uplift", _UPLIFT, uplift, own + above, "kN/m", OWN, where=np.logical_not(may_float))
    text = Text(
        "The empty pipe may float. Ballast or anchor it, or show that it does not by giving this input: {label}.",
        label=sheet.label(f"{place}.groundwater_depth_m" if water is None else PIPE_WEIGHT).in_sentence(),
    )
    sheet.measure("uplift", text, where=may_float)
