"""Which inputs the form offers for the case at hand, and which of them come first."""

from __future__ import annotations

from collections.abc import Callable

from ...calc.inputs.declare import Input, Origin
from ...calc.inputs.dike import SIDES
from ...calc.text import Text
from ..shown import Shown

Rule = Callable[[Shown], bool]

# Where these apply at all, nothing can be assessed without them.
_ALSO_FIRST = ("dike.height_m", "dike.width_m", "dike.gas_wall_length_m", "medium.crater_half_width_m")
_MEASURED = (Origin.TERRAIN, Origin.LAYER, Origin.TYPED)


def _is(path: str, *values: object) -> Rule:
    return lambda shown: shown.case.values.get(path) in values


def _is_not(path: str, *values: object) -> Rule:
    return lambda shown: shown.case.values.get(path) not in values


def _not_measured(name: str) -> Rule:
    return lambda shown: any(shown.origin(f"dike.{name}_{side}_m") not in _MEASURED for side in SIDES)


def _lacks(shown: Shown, name: str) -> bool:
    return any(f"dike.{name}_{side}_m" not in shown.case.values for side in SIDES)


def _off_the_map(shown: Shown) -> bool:
    return shown.outcome is None


def _has_terrain(shown: Shown) -> bool:
    return shown.outcome is not None and shown.outcome.crossing.dike_profile is not None


_LIQUID, _GAS, _STEEL = _is_not("medium.kind", "gas", "none"), _is("medium.kind", "gas"), _is("pipe.material", "steel")
_UNDER_PRESSURE, _DESIGNED = _is_not("medium.kind", "none"), _is_not("installation.method", "in_service")
_NEVER_ASSUMED: dict[str, Rule] = {
    "pipe.material": lambda _: True,
    "pipe.outer_diameter_mm": lambda _: True,
    "pipe.wall_mm": lambda shown: _DESIGNED(shown) and "pipe.sdr" not in shown.case.values,
    "medium.kind": lambda _: True,
    "medium.design_pressure_bar": _UNDER_PRESSURE,
    "dike.height_m": lambda shown: not _off_the_map(shown) and _lacks(shown, "height"),
    "dike.width_m": lambda shown: not _off_the_map(shown) and _lacks(shown, "toe"),
}

# By the start of a path.
_RULES: dict[str, Rule] = {
    "pipe.yield_strength_mpa": _STEEL,
    "pipe.wall_tolerance_percent": _STEEL,
    "pipe.strength_mpa": _is_not("pipe.material", "steel"),
    "pipe.restrained": _UNDER_PRESSURE,
    "pipe.corrugation.": _is("pipe.wall_shape", "corrugated"),
    "pipe.joint_spacing_m": _is_not("pipe.continuous", True),
    "pipe.allowed_rotation_deg": _is_not("pipe.continuous", True),
    "pipe.material_factor": _DESIGNED,
    "pipe.hoop_factor": _DESIGNED,
    "pipe.axial_factor": _DESIGNED,
    "pipe.allowed_deflection_percent": _DESIGNED,
    "pipe.min_ring_stiffness_kpa": _DESIGNED,
    "medium.design_pressure_bar": _UNDER_PRESSURE,
    "medium.test_pressure_bar": _UNDER_PRESSURE,
    "medium.small_hole": _UNDER_PRESSURE,
    "medium.max_flow_m3h": _LIQUID,
    "medium.max_head_m": _LIQUID,
    "medium.density_kg_m3": _LIQUID,
    "medium.crater_half_width_m": _GAS,
    "dike.gas_wall_length_m": _GAS,
    "dike.height_m": _not_measured("height"),
    "dike.width_m": _not_measured("toe"),
    "dike.crest_offset_m": _has_terrain,
    "installation.road_distance_m": _is_not("installation.road_class", "none"),
    "installation.plan_line": _off_the_map,
    "installation.dike_station_m": _off_the_map,
    "installation.segments": _off_the_map,
    "installation.sections": _off_the_map,
}


def comes_first(declared: Input) -> bool:
    return declared.main or declared.path in _ALSO_FIRST


def need_of(path: str, shown: Shown) -> Text | None:
    """Why an input must be given. A check names only the first that it lacks, so the others are added here."""
    if path in shown.needs:
        return shown.needs[path]
    is_lacking = path in _NEVER_ASSUMED and path not in shown.case.values and _NEVER_ASSUMED[path](shown)
    return Text("This is never assumed.") if is_lacking else None


def applies(path: str, shown: Shown) -> bool:
    """For an input or a table. What the user typed, or a check asks for, is never hidden."""
    if any(other == path or other.startswith(path + ".") for other in (*shown.typed, *shown.needs)):
        return True
    return all(rule(shown) for start, rule in _RULES.items() if path.startswith(start))
