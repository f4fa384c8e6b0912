"""The rotation and the pull-out of the joints, against the maker's values."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...catalogue.sources import OWN
from ...geometry.polyline import Array
from ...model.text import Text
from .checks import place_of
from .inputs import ALLOWED_PULL_OUT, ALLOWED_ROTATION
from .load_cases import Response
from .model import Model
from .sheets import BeamSheet


def check_joints(sheet: BeamSheet, model: Model, responses: Sequence[Response]) -> Array:
    """Returns the unity by load case and station; NaN where there is no joint, or no limit."""
    shape = len(responses), len(model.distances_m)
    unity, rotation, pull_out = np.full((3, *shape), np.nan)
    for number, response in enumerate(responses):
        beam = model.beams[response.case.beam]
        hinges, (stretch_m, *turns) = beam.hinges, response.solution.joint_movements.T
        stretch_m = stretch_m - response.free_strain * beam.lengths[hinges]
        rotation[number, hinges] = np.hypot(*turns)
        pull_out[number, hinges] = 1000 * stretch_m + np.hypot(*turns) * model.pipe.section.outer_mm / 2
    rotation[:, ~model.is_checked] = pull_out[:, ~model.is_checked] = np.nan
    if np.isnan(rotation).all():
        return unity

    sheet.heading(Text("Joints"))
    sheet.assume(Text("The places of the joints are not known: two are tried, A and B, half a pipe length apart."))
    checks = [
        ("joint_rotation", "deg", "θ_j", Text("Rotation of a joint"), np.degrees(rotation), "°", ALLOWED_ROTATION)
    ]
    if model.beams[0].joints.slide:
        checks.append(("joint_pull_out", "mm", "u_j", Text("Pull-out of a joint"), pull_out, "mm", ALLOWED_PULL_OUT))
    for key, suffix, symbol, label, values, unit, path in checks:
        case, station = divmod(int(np.nanargmax(values)), shape[1])
        value = sheet.step(f"{key}_{suffix}", symbol, label, values[case, station], unit)
        with sheet.at("", place_of(responses[case], model.distances_m[station])), sheet.part(key, label):
            sheet.check(key, label, value, sheet.number(path), unit, OWN)
            unity = np.fmax(unity, values / sheet.option(path))
    return unity
