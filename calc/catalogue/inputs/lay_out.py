"""How a pipe passes the dike: over it at its cover, or level under it."""

from ...model.inputs import Input, Kind
from ...model.text import Text

LAY_OUT = "installation.lay_out"
COVER_BESIDE = "installation.cover_beside_m"

LAY_OUT_INPUTS = (
    Input(
        LAY_OUT,
        Text("Lay-out"),
        Text("Where neither this nor the greatest cover is given, a verdict needs both lay-outs to agree."),
        Kind.CHOICE,
        choices={"over": Text("Over the dike"), "level": Text("Level under the dike")},
        main=True,
    ),
    Input(
        COVER_BESIDE,
        Text("Cover beside the dike"),
        Text("With the lay-out, this gives the greatest and the least cover."),
        unit="m",
        symbol="h_0",
        above_low=True,
        high=100,
    ),
)
