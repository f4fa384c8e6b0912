"""The inputs of the extended calculation, beside those of the open trench."""

from __future__ import annotations

from dataclasses import replace

from ...catalogue.inputs import ground
from ...catalogue.inputs.pipe import MATERIAL, OUTER_DIAMETER, RESTRAINED
from ...catalogue.materials import MATERIALS
from ...model.errors import InputError
from ...model.inputs import Group, Input, Kind, Values
from ...model.schema import rows_of
from ...model.text import Text
from ..trench import inputs as trench

PLAN_LINE = "installation.beam.plan_line"
DIKE_STATION = "installation.beam.dike_station_m"
AXIS_LINE = "installation.beam.axis_line"
GROUND_LINE = "installation.beam.ground_line"
SETTLEMENT_LINE = "installation.beam.settlement_line"
ELBOW_RADIUS = "installation.beam.elbow_radius_m"
DIKE_SPAN = ("installation.beam.dike_start_m", "installation.beam.dike_end_m")
ZONE_SPAN = ("installation.beam.zone_start_m", "installation.beam.zone_end_m")
REFINEMENT = "installation.beam.refinement"
JOINT_SPACING = "installation.beam.joint_spacing_m"
ALLOWED_ROTATION = "installation.beam.allowed_rotation_deg"
ALLOWED_PULL_OUT = "installation.beam.allowed_pull_out_mm"
LAYERS = "installation.beam.layers"

_FURTHEST_M = 2000.0
_USUAL_PIPE_LENGTH_M = 6.0


def _elbow_radius(values: Values, _: str) -> float | None:
    return round(1.5 * values[OUTER_DIAMETER] / 1000, 3) if OUTER_DIAMETER in values else None


def _joint_spacing(values: Values, _: str) -> float | None:
    is_welded = MATERIAL in values and MATERIALS[values[MATERIAL]].welded and values.get(RESTRAINED)
    return None if is_welded else _USUAL_PIPE_LENGTH_M


def _place(path: str, label: Text) -> Input:
    help_text = Text("Along the pipe from the dike line. It follows from the map, or from the dike's size.")
    return Input(path, label, help_text, unit="m", low=-_FURTHEST_M, high=_FURTHEST_M, hidden=True)


LINE = Group(
    Text("The pipe's line"),
    (
        Input(
            SETTLEMENT_LINE,
            Text("Settlement line"),
            Text(
                "Pairs of a distance along the pipe from the dike line, in m, and the expected settlement, in mm. "
                "Replaces the differential settlement."
            ),
            Kind.POINTS,
            main=True,
        ),
        Input(
            AXIS_LINE,
            Text("Levels of the pipe's axis"),
            Text("Pairs of a distance along the pipe from the dike line and a level, in m. Replaces the covers."),
            Kind.POINTS,
        ),
        Input(
            GROUND_LINE,
            Text("Ground above the pipe"),
            Text("Pairs of a distance along the pipe from the dike line and a level, in m. Else a plain dike."),
            Kind.POINTS,
        ),
        Input(
            PLAN_LINE,
            Text("The pipe in plan"),
            Text("Pairs of x and y, in m, from the dike's left to its right. Else the pipe is straight in plan."),
            Kind.POINTS,
        ),
        Input(
            DIKE_STATION,
            Text("Place of the dike line"),
            Text("Along the pipe in plan, from its first point."),
            unit="m",
            high=2 * _FURTHEST_M,
        ),
        Input(
            ELBOW_RADIUS,
            Text("Radius of the elbows"),
            Text("Of each bend of more than 10°. Else 1.5 times the diameter."),
            unit="m",
            symbol="R",
            low=0.005,
            high=2000,
            default=_elbow_radius,
        ),
        Input(
            REFINEMENT,
            Text("Refinement of the elements"),
            Text("With 2 the elements are half as long, which shows whether they were short enough."),
            Kind.INTEGER,
            low=1,
            high=4,
        ),
        _place(DIKE_SPAN[0], Text("First toe")),
        _place(DIKE_SPAN[1], Text("Last toe")),
        _place(ZONE_SPAN[0], Text("First limit of the zone")),
        _place(ZONE_SPAN[1], Text("Last limit of the zone")),
    ),
)

JOINTS = Group(
    Text("Joints"),
    (
        Input(
            JOINT_SPACING,
            Text("Distance between the joints"),
            Text("Each joint is a hinge, and slides unless it takes tension. A welded pipe has none."),
            unit="m",
            low=1,
            high=30,
            default=_joint_spacing,
        ),
        Input(
            ALLOWED_ROTATION,
            Text("Allowed rotation of a joint"),
            Text("The maker's value, less what laying the pipe has used of it."),
            unit="°",
            above_low=True,
            high=30,
        ),
        Input(
            ALLOWED_PULL_OUT,
            Text("Allowed pull-out of a joint"),
            Text("The maker's value: how far the spigot may slide out and still be tight."),
            unit="mm",
            above_low=True,
            high=1000,
        ),
    ),
)


def _layer_columns() -> tuple[Input, ...]:
    """A layer is a soil like the trench's own, between two levels."""
    help_text = Text("Outside the layers, as in the dike's body, the soil of the trench holds.")
    levels = (
        Input(f"{LAYERS}.*.{name}_level_m", label, help_text, unit="m NAP", low=-500, high=9000, main=True)
        for name, label in (("top", Text("Top of the layer")), ("bottom", Text("Bottom of the layer")))
    )
    return (*levels, *(replace(column, plausible=()) for column in ground.soil_inputs(f"{LAYERS}.*")))


GROUPS = (*trench.GROUPS, LINE, JOINTS, Group(Text("Soil layers"), _layer_columns()))


def check_lines(values: Values) -> None:
    for path in (SETTLEMENT_LINE, AXIS_LINE, GROUND_LINE):
        distances = [distance for distance, _ in values.get(path, ())]
        if path in values and (len(distances) < 2 or any(b - a < 0.001 for a, b in zip(distances, distances[1:]))):
            raise InputError(Text("Give at least two points, with rising distances."), path)
        if any(abs(distance) > _FURTHEST_M or abs(value) > 10_000 for distance, value in values.get(path, ())):
            raise InputError(Text("A point lies too far away. Check the units."), path)
    if PLAN_LINE in values and len(set(values[PLAN_LINE])) < 2:
        raise InputError(Text("Give at least two different points."), PLAN_LINE)


def check_layers(values: Values) -> None:
    above_m = float("inf")
    for row in rows_of(values, LAYERS):
        top_m, bottom_m = values.get(f"{row}.top_level_m"), values.get(f"{row}.bottom_level_m")
        if top_m is None or bottom_m is None or not bottom_m < top_m <= above_m:
            message = Text("Give each layer a top and a lower bottom, and list the layers from the top down.")
            raise InputError(message, f"{row}.bottom_level_m" if bottom_m is None else f"{row}.top_level_m")
        above_m = bottom_m
