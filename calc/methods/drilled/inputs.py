"""The inputs of every drilling: the tools, the pull-back, the drilling fluid and the pipe in service."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...catalogue.inputs import ground
from ...catalogue.inputs.pipe import OUTER_DIAMETER
from ...model.inputs import Group, Input, Kind, Origin
from ...model.text import Text
from . import defaults
from .paths import (
    ARCHING,
    BALLAST_FRACTION,
    BEND_BEDDING,
    HOLE,
    LEAST_RADIUS,
    MUD_VISCOSITY,
    MUD_WEIGHT,
    MUD_YIELD_STRESS,
    PILOT_HOLE,
    PILOT_ROD,
    PULL_FACTOR,
    PULL_FORCE,
    REAMED_HOLE,
    ROD,
    ROLLERS,
    SECTIONS,
    SEGMENTS,
    SOIL_LOAD,
    SURFACE_RADIUS,
)


def _diameter(path: str, label: Text, help_text: Text, symbol: str, default: Any, **options: Any) -> Input:
    return Input(path, label, help_text, unit="mm", symbol=symbol, low=10, high=8000, default=default, **options)


TOOLS = Group(
    Text("Drilling tools"),
    (
        _diameter(
            ROD,
            Text("Drill rods"),
            Text("Their outer diameter; else 53 to 114 mm, by the pipe. They bend to no less than 1000 times this."),
            "D_b",
            defaults.rod_mm,
            plausible=(43.0, 114.0),
        ),
        _diameter(
            HOLE,
            Text("Final hole"),
            Text("That the pipe is pulled into. Else 1.4 times the pipe: at least 178 mm, and at most 300 mm wider."),
            "D_hole",
            defaults.hole_mm,
        ),
        _diameter(
            PILOT_HOLE,
            Text("Pilot hole"),
            Text("The diameter of the first hole. A narrow one needs more mud pressure."),
            "D_pilot",
            defaults.pilot_hole_mm,
        ),
        _diameter(
            PILOT_ROD,
            Text("Pilot rods"),
            Text("Their outer diameter, where it differs from that of the drill rods."),
            "D_b,pilot",
            lambda values, _: values[ROD],
            default_origin=Origin.DERIVED,
        ),
        _diameter(
            REAMED_HOLE,
            Text("Reamed hole"),
            Text("The diameter after the reaming that comes before the pull-back. Else that of the final hole."),
            "D_ream",
            defaults.with_plan(lambda values, _: values.get(HOLE)),
        ),
        Input(
            LEAST_RADIUS,
            Text("Least radius of the pipe"),
            Text("From its maker. Else 50 diameters for PE and 1000 for steel, as in the IJmeer report."),
            unit="m",
            symbol="R_pipe",
            above_low=True,
            high=10_000,
            default=defaults.least_pipe_radius_m,
        ),
    ),
)

PULL = Group(
    Text("Pull-back"),
    (
        Input(
            ROLLERS,
            Text("Pipe on rollers"),
            Text("Rollers lower the friction above ground from 0.3 to 0.1."),
            Kind.FLAG,
            default=False,
            plausible=(True, False),
        ),
        Input(
            SURFACE_RADIUS,
            Text("Radius above ground"),
            Text("Of the bend in which the pipe is led into the hole."),
            unit="m",
            symbol="R_r",
            low=1,
            high=10_000,
            default=defaults.surface_radius_m,
        ),
        Input(
            BALLAST_FRACTION,
            Text("Ballast"),
            Text("The share of the pipe that is filled with water in the hole: 0 is empty, 1 is full."),
            symbol="n_fill",
            high=1,
            default=0.0,
            plausible=(0.0, 1.0),
        ),
        Input(
            PULL_FACTOR,
            Text("Factor on the pull force"),
            Text("Both published calculations take 1.4, for a single pipe in a stable hole."),
            symbol="f",
            low=1.4,
            high=5,
            default=1.4,
            plausible=(1.4, 2.0),
        ),
        Input(
            PULL_FORCE,
            Text("Pull force from elsewhere"),
            Text("The greatest expected force, without its factor. Replaces the calculated one in the stresses."),
            unit="kN",
            symbol="T_typed",
            above_low=True,
            high=50_000,
        ),
    ),
)


def _flow(stage: str, labels: tuple[Text, Text], default: Any, loss: float) -> tuple[Input, Input]:
    return (
        Input(
            f"installation.mud.{stage}_flow_l_min",
            labels[0],
            Text("Back through the hole, before losses. Else that of the Flexwell report, or less in a narrow hole."),
            unit="l/min",
            symbol=f"Q_{stage.partition('_')[0]}",
            high=defaults.GREATEST_FLOW_L_MIN,
            default=default,
            when_empty=Text("The needed mud pressure only sets the mud in motion. A flow would add to it."),
        ),
        Input(
            f"installation.mud.{stage}_loss",
            labels[1],
            Text("The share of the flow that is lost in the soil and does not come back."),
            symbol=f"n_{stage.partition('_')[0]}",
            high=0.9,
            default=loss,
            plausible=(0.0, 0.3),
        ),
    )


MUD = Group(
    Text("Drilling fluid"),
    (
        Input(
            MUD_WEIGHT,
            Text("Unit weight of the mud"),
            Text("With the soil that it carries."),
            unit="kN/m³",
            symbol="γ_m",
            low=10,
            high=20,
            default=11.5,
            plausible=(11.1, 12.5),
        ),
        Input(
            MUD_YIELD_STRESS,
            Text("Yield stress of the mud"),
            Text("The shear stress at which it starts to flow."),
            unit="Pa",
            symbol="τ_y",
            low=1,
            high=200,
            default=15.0,
            plausible=(10.0, 25.0),
        ),
        Input(
            MUD_VISCOSITY,
            Text("Plastic viscosity of the mud"),
            Text("Gives the pressure that a flow needs on top of the yield stress."),
            unit="Pa·s",
            symbol="μ_m",
            low=0.001,
            high=2,
            default=0.04,
            plausible=(0.01, 0.06),
        ),
        *_flow(
            "pilot",
            (Text("Mud flow of the pilot"), Text("Mud loss of the pilot")),
            defaults.flow_l_min("pilot", 0.74, PILOT_HOLE, PILOT_ROD),
            0.3,
        ),
        *_flow(
            "reaming",
            (Text("Mud flow of the reaming"), Text("Mud loss of the reaming")),
            defaults.flow_l_min("reaming", 0.74, REAMED_HOLE, ROD),
            0.2,
        ),
        *_flow(
            "pull_back",
            (Text("Mud flow of the pull-back"), Text("Mud loss of the pull-back")),
            defaults.flow_l_min("pull_back", 0.42, HOLE, OUTER_DIAMETER),
            0.2,
        ),
    ),
)

_TRAFFIC, _TRAFFIC_LOAD = ground.traffic_inputs("installation")

SERVICE = Group(
    Text("Loads in service"),
    (
        _TRAFFIC,
        replace(_TRAFFIC_LOAD, help=Text("At the pipe's top. Along a plan line it counts where it exceeds the model.")),
        ground.support_angle_input("installation", 120.0),
        ground.SIDE_SUPPORT_INPUT,
        Input(
            ARCHING,
            Text("Arching of the soil"),
            Text("Lowers the load on a bore line, as in the Flexwell report, except under a planned raise."),
            Kind.FLAG,
            default=defaults.with_plan(True),
        ),
        Input(
            SOIL_LOAD,
            Text("Reduced soil load from elsewhere"),
            Text("The greatest along the bore, without its factor. Replaces the weight of the soil everywhere."),
            unit="kN/m²",
            symbol="q_typed",
            above_low=True,
            high=5000,
        ),
        Input(
            BEND_BEDDING,
            Text("Bedding constant from elsewhere"),
            Text("The greatest along the bore, with its factors. Replaces that of each bend."),
            unit="N/mm³",
            symbol="k_typed",
            above_low=True,
            high=10,
        ),
    ),
)


TYPED_SEGMENTS = Group(
    Text("Typed segments, from the rig to the pipe side"),
    (
        Input(
            f"{SEGMENTS}.*.length_m",
            Text("Length of the segment"),
            Text("Along the pipe. Typed segments and sections stand instead of a plan line."),
            unit="m",
            symbol="L_s",
            above_low=True,
            high=5000,
        ),
        Input(
            f"{SEGMENTS}.*.radius_m",
            Text("Radius of the segment"),
            Text("Empty for a straight one. A bend in both planes has R_v·R_h/√(R_v² + R_h²)."),
            unit="m",
            symbol="R",
            low=1,
            high=100_000,
        ),
        Input(
            f"{SEGMENTS}.*.angle_deg",
            Text("Angle of the bend"),
            Text("By which the segment turns. Else its length over its radius."),
            unit="°",
            symbol="2α",
            above_low=True,
            high=180,
        ),
        Input(
            f"{SEGMENTS}.*.bedding_mean_n_mm3",
            Text("Bedding constant of the bend"),
            Text("The mean vertical one, which gives the soil's reaction. A bend needs it."),
            unit="N/mm³",
            symbol="k_v",
            above_low=True,
            high=10,
        ),
    ),
)

_SECTION = f"{SECTIONS}.*"
_SOIL_NOT_USED = ("undrained_strength_kpa", "bedding_min_n_mm3", "bedding_mean_n_mm3")


def _following(declared: Input) -> Input:
    """An input of a section that takes the value of the whole bore where it is left empty."""
    path = f"installation.{declared.path.rpartition('.')[2]}"
    return replace(declared, default=lambda values, _: values.get(path))


TYPED_SECTIONS = Group(
    Text("Typed sections"),
    (
        Input(f"{_SECTION}.name", Text("Name of the section"), Text("Else its number in the table."), Kind.TEXT),
        Input(
            f"{_SECTION}.distance_m",
            Text("Distance from the entry"),
            Text("Along the pipe. Tells which segment the section lies in, and how far the mud flows back."),
            unit="m",
            symbol="L_entry",
            high=5000,
        ),
        Input(
            f"{_SECTION}.cover_m",
            Text("Cover of the section"),
            Text("From the ground, or the bed of the water, to the pipe's top."),
            unit="m",
            symbol="h",
            above_low=True,
            high=200,
        ),
        ground.groundwater_input(_SECTION),
        Input(
            f"{_SECTION}.mud_head_m",
            Text("Height of the mud"),
            Text("The depth of the section below the place where the mud comes out."),
            unit="m",
            symbol="h_entry",
            high=200,
        ),
        *map(_following, ground.traffic_inputs(_SECTION)),
        *(
            declared
            for declared in ground.soil_inputs(f"{_SECTION}.soil")
            if not declared.path.endswith(_SOIL_NOT_USED)
        ),
    ),
)
