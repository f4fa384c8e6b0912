"""Which inputs the form offers for the case at hand, and which of them come first."""

from __future__ import annotations

from collections.abc import Callable

from ...calc.catalogue.inputs.common import CALCULATION
from ...calc.catalogue.inputs.corrugation import WALL_SHAPE
from ...calc.catalogue.inputs.dike import (
    CREST_OFFSET,
    DESIGN_WATER_LEVEL,
    DIKE_HEIGHT,
    DIKE_WIDTH,
    SIDES,
    WALL_LENGTH,
    at_dike,
)
from ...calc.catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT, TOP_LEVEL, TOP_LINE
from ...calc.catalogue.inputs.pipe import (
    ALLOWED_DEFLECTION,
    AXIAL_FACTOR,
    DENSITY,
    ESTIMATED_CRATER,
    GAS_CRATER,
    HOOP_FACTOR,
    INSTALLATION_METHOD,
    MATERIAL,
    MATERIAL_FACTOR,
    MAX_FLOW,
    MAX_HEAD,
    MEDIUM_KIND,
    MIN_RING_STIFFNESS,
    OUTER_DIAMETER,
    PRESSURE,
    RESTRAINED,
    SDR,
    SMALL_HOLE,
    STRENGTH,
    TEST_PRESSURE,
    WALL,
    WALL_TOLERANCE,
    YIELD_STRENGTH,
)
from ...calc.catalogue.inputs.ranges import RANGE_OF
from ...calc.catalogue.inputs.wall import WALL_WAIVED
from ...calc.methods.drilled.paths import DIKE_STATION, PLAN_LINE, SECTIONS, SEGMENTS
from ...calc.methods.existing import inputs as existing
from ...calc.model.inputs import Input, Origin
from ...calc.model.text import Text
from ..open_case import OpenCase

Rule = Callable[[OpenCase], bool]

# Where these apply at all, nothing can be assessed without them.
_ALSO_FIRST = (DIKE_HEIGHT, DIKE_WIDTH, WALL_LENGTH, GAS_CRATER, ESTIMATED_CRATER, COVER_BESIDE)
_MEASURED = (Origin.TERRAIN, Origin.LAYER, Origin.TYPED)


def _is(path: str, *values: object) -> Rule:
    return lambda open_case: open_case.case.values.get(path) in values


def _is_not(path: str, *values: object) -> Rule:
    return lambda open_case: open_case.case.values.get(path) not in values


def _not_measured(name: str) -> Rule:
    return lambda open_case: any(open_case.origin(f"dike.{name}_{side}_m") not in _MEASURED for side in SIDES)


def _lacks(open_case: OpenCase, name: str) -> bool:
    return any(f"dike.{name}_{side}_m" not in open_case.case.values for side in SIDES)


def _at_dike(open_case: OpenCase) -> bool:
    return at_dike(open_case.case.values)


def _is_open(path: str) -> Rule:
    return lambda open_case: open_case.origin(path) in (None, Origin.RANGE)


def _off_the_map(open_case: OpenCase) -> bool:
    return open_case.outcome is None


def _has_terrain(open_case: OpenCase) -> bool:
    return open_case.outcome is not None and open_case.outcome.crossing.dike_profile is not None


_LIQUID, _GAS, _STEEL = _is_not(MEDIUM_KIND, "gas", "none"), _is(MEDIUM_KIND, "gas"), _is(MATERIAL, "steel")
_UNDER_PRESSURE, _DESIGNED = _is_not(MEDIUM_KIND, "none"), _is_not(INSTALLATION_METHOD, "in_service")
_NEVER_ASSUMED: dict[str, Rule] = {
    MATERIAL: lambda _: True,
    OUTER_DIAMETER: lambda _: True,
    WALL: lambda open_case: _DESIGNED(open_case) and SDR not in open_case.case.values,
    MEDIUM_KIND: lambda _: True,
    PRESSURE: _UNDER_PRESSURE,
    DIKE_HEIGHT: lambda open_case: not _off_the_map(open_case) and _lacks(open_case, "height"),
    DIKE_WIDTH: lambda open_case: not _off_the_map(open_case) and _lacks(open_case, "toe"),
}

# By the start of a path.
_RULES: dict[str, Rule] = {
    YIELD_STRENGTH: _STEEL,
    WALL_TOLERANCE: _STEEL,
    STRENGTH: _is_not(MATERIAL, "steel"),
    RESTRAINED: _UNDER_PRESSURE,
    "pipe.corrugation.": _is(WALL_SHAPE, "corrugated"),
    existing.JOINT_SPACING_PATH: _is_not(existing.CONTINUOUS, True),
    existing.ALLOWED_ROTATION: _is_not(existing.CONTINUOUS, True),
    MATERIAL_FACTOR: _DESIGNED,
    HOOP_FACTOR: _DESIGNED,
    AXIAL_FACTOR: _DESIGNED,
    ALLOWED_DEFLECTION: _DESIGNED,
    MIN_RING_STIFFNESS: _DESIGNED,
    PRESSURE: _UNDER_PRESSURE,
    TEST_PRESSURE: _UNDER_PRESSURE,
    SMALL_HOLE: _UNDER_PRESSURE,
    MAX_FLOW: _LIQUID,
    MAX_HEAD: _LIQUID,
    DENSITY: _LIQUID,
    GAS_CRATER: _GAS,
    ESTIMATED_CRATER: _GAS,
    WALL_LENGTH: lambda open_case: _GAS(open_case) or open_case.origin(WALL_LENGTH) is not None,  # or a check asks
    WALL_WAIVED: _is(INSTALLATION_METHOD, "drilled"),
    CALCULATION: _is(INSTALLATION_METHOD, "open_trench"),
    LAY_OUT: _at_dike,
    COVER_BESIDE: _at_dike,
    **{end: _is_open(WALL if path == SDR else path) for path, ends in RANGE_OF.items() for end in ends},
    **dict.fromkeys(RANGE_OF[PRESSURE], lambda open_case: _UNDER_PRESSURE(open_case) and _is_open(PRESSURE)(open_case)),
    DIKE_HEIGHT: _not_measured("height"),
    DIKE_WIDTH: _not_measured("toe"),
    CREST_OFFSET: _has_terrain,
    TOP_LEVEL: _has_terrain,
    TOP_LINE: _has_terrain,
    DESIGN_WATER_LEVEL: _at_dike,
    existing.ROAD_DISTANCE.path: _is_not(existing.ROAD_CLASS.path, "none"),
    PLAN_LINE: _off_the_map,
    DIKE_STATION: _off_the_map,
    SEGMENTS: _off_the_map,
    SECTIONS: _off_the_map,
}


def comes_first(declared: Input) -> bool:
    return declared.main or declared.path in _ALSO_FIRST


def need_of(path: str, open_case: OpenCase) -> Text | None:
    """Why an input must be given. A check names only the first that it lacks, so the others are added here."""
    if path in open_case.needs:
        return open_case.needs[path]
    is_lacking = path in _NEVER_ASSUMED and path not in open_case.case.values and _NEVER_ASSUMED[path](open_case)
    return Text("This is never assumed.") if is_lacking else None


def applies(path: str, open_case: OpenCase) -> bool:
    """For an input or a table. What the user typed, or a check asks for, is never hidden."""
    if any(other == path or other.startswith(path + ".") for other in (*open_case.typed, *open_case.needs)):
        return True
    return all(rule(open_case) for start, rule in _RULES.items() if path.startswith(start))
