"""The inputs of an existing pipe."""

from __future__ import annotations

from dataclasses import replace

from ...catalogue.inputs import ground
from ...catalogue.inputs.ground import (
    DIFFERENTIAL_SETTLEMENT,
    SOIL_DRY_WEIGHT,
    SOIL_FRICTION_ANGLE,
    SOIL_KIND,
    SOIL_PATH,
    SOIL_WET_WEIGHT,
)
from ...catalogue.inputs.lay_out import LAY_OUT_INPUTS
from ...catalogue.inputs.pipe import MATERIAL, OUTER_DIAMETER, RESTRAINED
from ...catalogue.materials import MATERIALS
from ...model.errors import InputError
from ...model.inputs import DefaultRule, Group, Input, Kind, Origin, Values
from ...model.text import Text
from . import tables

MOST_DRAWS = 10_000_000
CONTINUOUS = "pipe.continuous"
JOINT_SPACING_PATH = "pipe.joint_spacing_m"
ALLOWED_ROTATION = "pipe.allowed_rotation_deg"

_FEWEST_DRAWS = 1000


def is_continuous(material: str, restrained: bool | None) -> bool:
    """For a pipe whose joint spacing is not given. Hinges in a welded pipe would lower its stress."""
    return MATERIALS[material].welded and restrained is not False


def _continuous(values: Values, _: str) -> bool | None:
    if MATERIAL not in values:
        return None
    return JOINT_SPACING_PATH not in values and is_continuous(values[MATERIAL], values[RESTRAINED])


def _joint_spacing(values: Values, _: str) -> float | None:
    if values.get(CONTINUOUS, True) or not {MATERIAL, OUTER_DIAMETER} <= values.keys():
        return None
    return tables.usual_joint_spacing_m(values[MATERIAL], values[OUTER_DIAMETER])


def _soil_weight(density: str) -> DefaultRule:
    return lambda values, soil: float(tables.unit_weight(getattr(tables.GROUNDS[values[f"{soil}.kind"]], density)))


WALL_LOSS = Input(
    "pipe.wall_loss_mm",
    Text("Loss of wall thickness"),
    Text("What corrosion or leaching has taken from the wall, all round."),
    unit="mm",
    symbol="t_loss",
    high=500,
    default=0.0,
    plausible=(0.0, 3.0),
    main=True,
)
JOINT_SPACING = Input(
    JOINT_SPACING_PATH,
    Text("Joint spacing"),
    Text("The length of one pipe. Else it is the usual length for this material and diameter."),
    unit="m",
    symbol="L_j",
    low=0.5,
    high=1000,
    default=_joint_spacing,
    plausible=(3.0, 12.0),
)
SETTLEMENT = next(one for one in ground.SETTLEMENTS if one.path == DIFFERENTIAL_SETTLEMENT)
SETTLEMENT_DISTANCE = Input(
    "installation.settlement_distance_m",
    Text("Settlement distance"),
    Text("A quarter of the length over which the differential settlement takes place."),
    unit="m",
    symbol="i",
    low=0.1,
    high=100,
    default=tables.SETTLEMENT_DISTANCE_M,
    plausible=(1.5, 10.0),
    main=True,
)
GROUNDWATER = replace(ground.groundwater_input("installation"), when_empty=Text("Groundwater lies below the pipe."))
ROAD_CLASS = Input(
    "installation.road_class",
    Text("Road"),
    Text("Gives the axle load: 240 kN on a main road, 158 kN on a regional or local road and 108 kN in a street."),
    Kind.CHOICE,
    choices={name: road.label for name, road in tables.ROADS.items()},
    default="regional",
    plausible=("none", "main"),
    main=True,
)
ROAD_DISTANCE = Input(
    "installation.road_distance_m",
    Text("Distance to the road"),
    Text("From the pipe to the road's edge; 0 for a pipe under the road."),
    unit="m",
    symbol="a",
    high=1000,
    default=0.0,
    plausible=(0.0, 5.0),
)
SOIL_KIND_INPUT = Input(
    SOIL_KIND,
    Text("Soil"),
    Text("Gives the weights and the friction angle. Sand, the stiffest, bends a settling pipe most."),
    Kind.CHOICE,
    choices=tables.SOIL_LABELS,
    default="sand",
    plausible=("sand", "loam", "clay", "peat"),
    main=True,
)
DRAWS = Input(
    "installation.draws",
    Text("Number of draws"),
    Text("For the probability of failure. More draws resolve smaller probabilities; 0 leaves it out."),
    Kind.INTEGER,
    high=MOST_DRAWS,
    default=20_000,
    default_origin=Origin.DERIVED,
)
SEED = Input(
    "installation.seed",
    Text("Seed of the draws"),
    Text("The same seed gives the same probability every time."),
    Kind.INTEGER,
    high=2**31 - 1,
    default=1,
    default_origin=Origin.DERIVED,
)

# What a register of existing pipes is read for. Its own attributes are numbers in the unit of their name.
PIPE_ATTRIBUTES = (
    "material",
    "outer_diameter_mm",
    "wall_mm",
    "sdr",
    "medium",
    "design_pressure_bar",
    "restrained",
    "shape",
    "height_mm",
)
COVER_ATTRIBUTES = ("cover_m", "standard_cover_m")
OWN_ATTRIBUTES = {"wall_loss_mm": WALL_LOSS, "joint_spacing_m": JOINT_SPACING}

_CONDITION = (
    WALL_LOSS,
    Input(
        CONTINUOUS,
        Text("Welded or flanged"),
        Text("Such a pipe bends as one beam. Assumed for PE and steel, unless a joint spacing is given."),
        Kind.FLAG,
        default=_continuous,
    ),
    JOINT_SPACING,
    Input(
        ALLOWED_ROTATION,
        Text("Allowed joint rotation"),
        Text("A joint that turns further counts as a failure."),
        unit="°",
        symbol="θ_f",
        above_low=True,
        high=45,
        default=tables.ALLOWED_ROTATION_DEG,
    ),
)
_LOADS = (*LAY_OUT_INPUTS, *ground.COVERS, GROUNDWATER, SETTLEMENT, SETTLEMENT_DISTANCE, ROAD_CLASS, ROAD_DISTANCE)
_SOIL_DEFAULTS: dict[str, DefaultRule] = {
    SOIL_DRY_WEIGHT: _soil_weight("dry_density_kg_m3"),
    SOIL_WET_WEIGHT: _soil_weight("wet_density_kg_m3"),
    SOIL_FRICTION_ANGLE: lambda values, soil: float(tables.GROUNDS[values[f"{soil}.kind"]].friction_angle_deg),
}
# The report's peat is as light as water, which is below the usual least wet weight.
_SOIL_NUMBERS = tuple(
    replace(declared, default=_SOIL_DEFAULTS[declared.path], low=min(declared.low, tables.WATER_KN_M3))
    for declared in ground.soil_inputs(SOIL_PATH)
    if declared.path in _SOIL_DEFAULTS
)

GROUPS = (
    Group(Text("Condition and joints"), _CONDITION),
    Group(Text("Cover and loads"), _LOADS),
    Group(Text("Soil"), (SOIL_KIND_INPUT, *_SOIL_NUMBERS)),
    Group(Text("Probability of failure"), (DRAWS, SEED)),
)


def check_draws_are_enough(values: Values) -> None:
    if 0 < values[DRAWS.path] < _FEWEST_DRAWS:
        message = Text("Take at least {fewest} draws, or 0 to leave the probability out.", fewest=_FEWEST_DRAWS)
        raise InputError(message, DRAWS.path)
