"""The dike at the crossing. Left and right follow the direction of the dike line."""

from __future__ import annotations

from ...model.inputs import Group, Input, Kind, Origin, Values
from ...model.text import Text

DIKE_HEIGHT = "dike.height_m"
DIKE_WIDTH = "dike.width_m"
RAISE = "dike.raise_m"
HEIGHT_LEFT = "dike.height_left_m"
HEIGHT_RIGHT = "dike.height_right_m"
TOE_LEFT = "dike.toe_left_m"
TOE_RIGHT = "dike.toe_right_m"
CREST_OFFSET = "dike.crest_offset_m"
CREST_LEVEL = "dike.crest_level_m"
WATER_SIDE = "dike.water_side"
CROSSING_ANGLE = "dike.angle_deg"
IMPORTANCE_FACTOR = "dike.importance_factor"
WALL_LENGTH = "dike.gas_wall_length_m"
ON_MAP = "dike.on_map"
BED_LEVEL = "dike.bed_level_m"
DESIGN_WATER_LEVEL = "dike.design_water_level_m"
TOE_UNDER_WATER = "dike.toe_under_water"
TOE_OF = {"left": TOE_LEFT, "right": TOE_RIGHT}
HEIGHT_OF = {"left": HEIGHT_LEFT, "right": HEIGHT_RIGHT}
# The furthest credible toe with its height, where that is not the toe itself; and a doubt that has no such bound.
FAR_TOE_OF = {"left": "dike.toe_left_max_m", "right": "dike.toe_right_max_m"}
FAR_HEIGHT_OF = {"left": "dike.height_left_max_m", "right": "dike.height_right_max_m"}
UNBOUNDED_OF = {"left": "dike.toe_left_unbounded", "right": "dike.toe_right_unbounded"}


SIDES = ("left", "right")
IMPORTANCE_FACTOR_AT_DIKE = 0.75


def at_dike(values: Values) -> bool:
    return ON_MAP in values or not _PATHS.isdisjoint(values)


def dike_height_m(values: Values) -> float:
    """The greater of the two heights, or 0 where there is none."""
    return float(max(values.get(HEIGHT_LEFT, 0.0), values.get(HEIGHT_RIGHT, 0.0)))


def _half_width(values: Values, _: str) -> float | None:
    return values[DIKE_WIDTH] / 2 if DIKE_WIDTH in values else None


def _height(side: str, label: Text) -> Input:
    return Input(
        HEIGHT_OF[side],
        label,
        Text("Crest level minus toe level on this side; 0 where the dike is merged into the land."),
        unit="m",
        symbol=f"H_{side[0]}",
        high=50,
        default=lambda values, _: values.get(DIKE_HEIGHT),
        default_origin=Origin.DERIVED,
    )


def _toe(side: str, label: Text) -> Input:
    return Input(
        TOE_OF[side],
        label,
        Text("From the dike line to where the dike, berms included, meets the land. Else half the dike's width."),
        unit="m",
        symbol=f"x_{side[0]}",
        low=-100,
        high=500,
        default=_half_width,
    )


def _doubt(side: str, toe: Text, height: Text, unbounded: Text) -> tuple[Input, ...]:
    of_far = Text("Where a second toe is credible, the zone takes the likelier and the envelope the further.")
    of_open = Text("The toe is doubtful, and nothing says how far out it may lie.")
    return (
        Input(FAR_TOE_OF[side], toe, of_far, unit="m", symbol=f"x_{side[0]},max", low=-200, high=500, hidden=True),
        Input(FAR_HEIGHT_OF[side], height, of_far, unit="m", symbol=f"H_{side[0]},max", high=60, hidden=True),
        Input(UNBOUNDED_OF[side], unbounded, of_open, Kind.FLAG, hidden=True),
    )


DIKE = Group(
    Text("Dike"),
    (
        Input(
            DIKE_HEIGHT,
            Text("Dike height"),
            Text("Crest above the land, for both sides. Needed without terrain; 0 for a dike merged into the land."),
            unit="m",
            symbol="H_dike",
            high=50,
        ),
        Input(
            DIKE_WIDTH,
            Text("Dike width"),
            Text("From toe to toe. Needed without terrain or toe lines."),
            unit="m",
            high=1000,
        ),
        Input(
            RAISE,
            Text("Planned raise"),
            Text("Adds to the dike's height and to the cover under the crest."),
            unit="m",
            symbol="ΔH",
            high=20,
            when_empty=Text("No raise of the dike is planned."),
            main=True,
        ),
        _height("left", Text("Height on the left")),
        _height("right", Text("Height on the right")),
        _toe("left", Text("Left toe")),
        _toe("right", Text("Right toe")),
        Input(
            CREST_OFFSET,
            Text("Place of the crest"),
            Text("From the dike line; negative on the left. The crest's level is read from the terrain there."),
            unit="m",
            low=-500,
            high=500,
        ),
        Input(
            CREST_LEVEL,
            Text("Crest level"),
            Text("On the map, each side's height is this level minus the terrain's level at the toe."),
            unit="m NAP",
            low=-500,
            high=9000,
        ),
        Input(
            WATER_SIDE,
            Text("Water side"),
            Text("Seen along the dike line. Labels then say outer and inner instead of left and right."),
            Kind.CHOICE,
            choices={"left": Text("Left"), "right": Text("Right")},
            main=True,
        ),
        Input(
            CROSSING_ANGLE,
            Text("Crossing angle"),
            Text("Between the pipe and the dike line; 90° is square."),
            unit="°",
            symbol="θ",
            high=90,
            default=lambda values, _: 90.0 if at_dike(values) else None,
        ),
        Input(
            IMPORTANCE_FACTOR,
            Text("Importance factor"),
            Text("Lowers the allowed stress and deflection. The water board sets it; 0.75 is the strictest."),
            symbol="S",
            low=0.75,
            high=1,
            default=lambda values, _: IMPORTANCE_FACTOR_AT_DIKE if at_dike(values) else None,
            plausible=(0.75, 1.0),
        ),
        Input(
            WALL_LENGTH,
            Text("Length of the replacement wall"),
            Text(
                "Where DikeCross has no rule: for gas (0 for none), from 40 m⁸ (pressure head³ × inner diameter⁵) "
                "or 10 bar, and under 30°."
            ),
            unit="m",
            symbol="L_given",
            high=1000,
        ),
        Input(
            ON_MAP,
            Text("Placed on the map"),
            Text("The zone is then measured from the dike line, so the toes are needed too."),
            Kind.FLAG,
            hidden=True,
        ),
        Input(
            BED_LEVEL,
            Text("Bed level of the water"),
            Text("On the map, a slope that runs into water goes on at 1:3 down to this level, and has its toe there."),
            unit="m NAP",
            low=-500,
            high=9000,
        ),
        Input(
            DESIGN_WATER_LEVEL,
            Text("Design water level"),
            Text("On the water side. The section shows it; no check uses it."),
            unit="m NAP",
            low=-500,
            high=9000,
            main=True,
        ),
        Input(
            TOE_UNDER_WATER,
            Text("Toe under water"),
            Text("The zone then counts from the water's edge, and is a lower bound."),
            Kind.FLAG,
            hidden=True,
        ),
        *_doubt("left", Text("Furthest left toe"), Text("Height at the furthest left toe"), Text("Left toe unbounded")),
        *_doubt(
            "right", Text("Furthest right toe"), Text("Height at the furthest right toe"), Text("Right toe unbounded")
        ),
    ),
)

_PATHS = frozenset(declared.path for declared in DIKE.inputs)
