"""The pipe's cross-section."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..catalogue.inputs.pipe import OUTER_DIAMETER, WALL
from ..model.sheet import Sheet
from ..model.terms import Number
from ..model.text import Text
from . import corrugation


class Section(NamedTuple):
    """Of a corrugated pipe, the bore and the bending as a beam are those of a smooth tube with the same sheet."""

    outer_mm: Number
    wall_mm: Number
    inner_mm: Number
    mean_diameter_mm: Number
    mean_radius_mm: Number
    inertia_mm4: Number
    section_modulus_mm3: Number
    wall_inertia_mm4_mm: Number
    wall_modulus_mm3_mm: Number
    is_corrugated: bool = False


def work_out_section(sheet: Sheet) -> Section:
    outer, wall = sheet.number(OUTER_DIAMETER), sheet.number(WALL)
    step = sheet.step
    inner = step("pipe.inner_diameter_mm", "D_i", Text("Inner diameter"), outer - 2 * wall, "mm")
    is_corrugated = corrugation.is_corrugated(sheet)
    mean = outer - wall - corrugation.profile_height(sheet) if is_corrugated else (outer + inner) / 2
    mean = step("pipe.mean_diameter_mm", "D_g", Text("Mean diameter"), mean, "mm")
    radius = step("pipe.mean_radius_mm", "r_g", Text("Mean radius"), mean / 2, "mm")
    inertia = (outer**4 - inner**4) * np.pi / 64
    inertia = step("pipe.inertia_mm4", "I_b", Text("Second moment of area of the pipe"), inertia, "mm⁴")
    modulus = step("pipe.section_modulus_mm3", "W_b", Text("Section modulus of the pipe"), inertia / (outer / 2), "mm³")
    ring = corrugation.Wall(wall**3 / 12, wall**2 / 6)
    if is_corrugated:
        ring = corrugation.work_out_wall(sheet, wall)
        corrugation.note_axial_behaviour(sheet)
    wall_inertia = step(
        "pipe.wall_inertia_mm4_mm", "I_w", Text("Second moment of the wall"), ring.inertia_mm4_mm, "mm⁴/mm"
    )
    wall_modulus = step(
        "pipe.wall_modulus_mm3_mm", "W_w", Text("Section modulus of the wall"), ring.modulus_mm3_mm, "mm³/mm"
    )
    return Section(outer, wall, inner, mean, radius, inertia, modulus, wall_inertia, wall_modulus, is_corrugated)
