"""The dike at the crossing. Left and right follow the direction of the dike line."""

from __future__ import annotations

from ..text import Text
from .declare import Group, Input, Kind, Origin, Values

SIDES = ("left", "right")
IMPORTANCE_FACTOR_AT_DIKE = 0.75


def at_dike(values: Values) -> bool:
    return not _PATHS.isdisjoint(values)


def dike_height_m(values: Values) -> float:
    """The greater of the two heights, or 0 where there is none."""
    return max(float(values.get(f"dike.height_{side}_m", 0.0)) for side in SIDES)


def _half_width(values: Values, _: str) -> float | None:
    return values["dike.width_m"] / 2 if "dike.width_m" in values else None


def _height(side: str, label: Text) -> Input:
    return Input(
        f"dike.height_{side}_m",
        label,
        Text("Crest level minus toe level on this side; 0 where the dike is merged into the land."),
        unit="m",
        symbol=f"H_{side[0]}",
        high=50,
        default=lambda values, _: values.get("dike.height_m"),
        default_origin=Origin.DERIVED,
    )


def _toe(side: str, label: Text) -> Input:
    return Input(
        f"dike.toe_{side}_m",
        label,
        Text("From the dike line to where the dike, berms included, meets the land. Else half the dike's width."),
        unit="m",
        symbol=f"x_{side[0]}",
        low=-100,
        high=500,
        default=_half_width,
    )


DIKE = Group(
    Text("Dike"),
    (
        Input(
            "dike.height_m",
            Text("Dike height"),
            Text("Crest above the land, for both sides. Needed without terrain; 0 for a dike merged into the land."),
            unit="m",
            symbol="H_dike",
            high=50,
        ),
        Input(
            "dike.width_m",
            Text("Dike width"),
            Text("From toe to toe. Needed without terrain or toe lines."),
            unit="m",
            high=1000,
        ),
        Input(
            "dike.raise_m",
            Text("Planned raise"),
            Text("Adds to the dike's height and to the cover under the crest."),
            unit="m",
            symbol="ΔH",
            high=20,
            main=True,
        ),
        _height("left", Text("Height on the left")),
        _height("right", Text("Height on the right")),
        _toe("left", Text("Left toe")),
        _toe("right", Text("Right toe")),
        Input(
            "dike.crest_offset_m",
            Text("Place of the crest"),
            Text("From the dike line; negative on the left. The crest's level is read from the terrain there."),
            unit="m",
            low=-500,
            high=500,
        ),
        Input(
            "dike.crest_level_m",
            Text("Crest level"),
            Text("On the map, each side's height is this level minus the terrain's level at the toe."),
            unit="m NAP",
            low=-500,
            high=9000,
        ),
        Input(
            "dike.water_side",
            Text("Water side"),
            Text("Seen along the dike line. Labels then say outer and inner instead of left and right."),
            Kind.CHOICE,
            choices={"left": Text("Left"), "right": Text("Right")},
        ),
        Input(
            "dike.angle_deg",
            Text("Crossing angle"),
            Text("Between the pipe and the dike line; 90° is square."),
            unit="°",
            symbol="θ",
            high=90,
            default=lambda values, _: 90.0 if at_dike(values) else None,
        ),
        Input(
            "dike.importance_factor",
            Text("Importance factor"),
            Text("Lowers the allowed stress and deflection. The water board sets it; 0.75 is the strictest."),
            symbol="S",
            low=0.75,
            high=1,
            default=lambda values, _: IMPORTANCE_FACTOR_AT_DIKE if at_dike(values) else None,
            plausible=(0.75, 1.0),
        ),
        Input(
            "dike.gas_wall_length_m",
            Text("Replacement wall for a gas pipe"),
            Text("DikeCross has no rule for gas. Give the length that the norm requires, or 0 if it requires none."),
            unit="m",
            symbol="L_gas",
            high=1000,
        ),
        Input(
            "dike.on_map",
            Text("Placed on the map"),
            Text("The zone is then measured from the dike line, so the toes are needed too."),
            Kind.FLAG,
            hidden=True,
        ),
    ),
)

_PATHS = frozenset(declared.path for declared in DIKE.inputs)
