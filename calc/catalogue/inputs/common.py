"""The inputs that every case has, whatever its installation method."""

from __future__ import annotations

from ...model.inputs import Group, Input, Kind, Values
from ...model.text import Text
from ..materials import HISTORIC_MATERIALS
from . import corrugation, dike, pipe, ranges, wall
from .pipe import INSTALLATION_METHOD, MATERIAL
from .seepage import PATH_ROWS, SEEPAGE


def default_method(values: Values, _: str) -> str:
    return "in_service" if values.get(MATERIAL) in HISTORIC_MATERIALS else "open_trench"


METHOD_INPUT = Input(
    INSTALLATION_METHOD,
    Text("Installation"),
    Text("How the pipe is laid. An existing pipe gets a stress and a probability of failure, not a design check."),
    Kind.CHOICE,
    choices={
        "open_trench": Text("Open trench"),
        "drilled": Text("Directional drilling"),
        "jacked": Text("Jacked"),
        "in_service": Text("Existing pipe"),
    },
    default=default_method,
    main=True,
)

CALCULATION = "installation.calculation"

GENERAL = Group(
    Text("General"),
    (
        Input("name", Text("Name"), Text("Shown on the map and in the report."), Kind.TEXT, main=True),
        METHOD_INPUT,
        Input(
            CALCULATION,
            Text("Calculation"),
            Text(
                "Simplified unless chosen. The extended one takes a laid pipe as a beam in the soil, also from 40 m⁸ "
                "(pressure head³ × inner diameter⁵)."
            ),
            Kind.CHOICE,
            choices={"simplified": Text("Simplified"), "extended": Text("Extended")},
        ),
        Input(
            "edition",
            Text("Edition of the norm"),
            Text("The 2020 edition takes more settlement, and adds the pressure to the axial stress."),
            Kind.CHOICE,
            choices={2020: Text("NEN 3650/3651:2020"), 2012: Text("NEN 3650/3651:2012")},
            default=2020,
        ),
    ),
)

# A method's own groups come between these.
FIRST_GROUPS = (GENERAL, pipe.PIPE, pipe.MEDIUM, dike.DIKE, wall.WALL_ANSWERS)
LAST_GROUPS = (SEEPAGE, PATH_ROWS, pipe.PROPERTIES, corrugation.CORRUGATION, pipe.ADJOINING, ranges.RANGES)
RULES = (
    pipe.check_wall_fits,
    ranges.check_ranges_are_in_order,
    pipe.check_pressure_suits_medium,
    corrugation.check_profile_fits,
    corrugation.check_method_suits_wall,
)
