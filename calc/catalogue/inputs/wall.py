"""What the dike's manager may decide about the replacement wall."""

from ...model.inputs import Group, Input, Kind
from ...model.text import Text

WALL_WAIVED = "dike.wall_waived"
ONLY_BESIDE = "dike.only_beside"

WALL_ANSWERS = Group(
    Text("Replacement wall"),
    (
        Input(
            WALL_WAIVED,
            Text("Wall waived over a deep bore"),
            Text("The dike's manager may do without the wall where a bore has 10 m of cover under the dike."),
            Kind.FLAG,
        ),
        Input(
            ONLY_BESIDE,
            Text("Connected pipe"),
            Text("It lies in the zone of a crossing, and needs no wall or seepage screen of its own."),
            Kind.FLAG,
            hidden=True,
        ),
    ),
)
