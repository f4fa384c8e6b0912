"""The inputs of a pipe laid in an open trench."""

from ..inputs import ground
from ..inputs.declare import Group, Input
from ..text import Text

BURIAL = Group(
    Text("Cover and loads"),
    (
        *ground.COVERS,
        ground.groundwater_input("installation"),
        *ground.traffic_inputs("installation"),
        *ground.SETTLEMENTS,
        Input(
            "installation.settlement_length_m",
            Text("Settlement length"),
            Text("The length over which the pipe follows the settlement. Else 20.9/λ, as in the published cases."),
            unit="m",
            symbol="L_0",
            above_low=True,
            high=1000,
        ),
        ground.SHARPEST_BEND,
    ),
)

TRENCH = Group(
    Text("Trench"),
    (
        ground.support_angle_input("installation"),
        ground.SIDE_SUPPORT,
        Input(
            "installation.backfill_modulus_mpa",
            Text("Backfill modulus"),
            Text("Of the soil that the trench is filled with."),
            unit="N/mm²",
            symbol="E_1",
            above_low=True,
            high=200,
            default=2.0,
            plausible=(0.5, 20.0),
        ),
        Input(
            "installation.backfill_compaction",
            Text("Backfill settling"),
            Text("The share by which the backfill beside the pipe settles, such as 0.075."),
            symbol="μ",
            high=0.5,
            default=0.075,
            plausible=(0.02, 0.2),
        ),
    ),
)

GROUPS = (BURIAL, TRENCH, Group(Text("Soil"), ground.soil_inputs("installation.soil")))
