"""What the beam gives at each station, for plots and maps. An assessment has it as `details["beam"]`."""

from __future__ import annotations

from dataclasses import dataclass

from ...geometry.polyline import Array
from ...model.text import Text


@dataclass(frozen=True, eq=False)
class Stations:
    """Each array has an entry per station. The movements and forces are those of the load case that governs."""

    distances_m: Array  # along the pipe from the dike line, as in the section
    axis_levels_m: Array
    plan_xy: Array | None
    level_is_assumed: bool
    load_case: Text
    settlement_mm: Array  # of the soil, downwards
    displacement_mm: Array  # of the pipe, downwards
    sideways_mm: Array  # to the left
    moment_knm: Array  # sagging
    level_moment_knm: Array
    axial_force_kn: Array  # in the wall; tension is positive
    reaction_kn_m: Array  # of the soil, upwards
    side_reaction_kn_m: Array
    unity: Array  # the highest of all checks and load cases; NaN where nothing is checked
    governing_m: float
