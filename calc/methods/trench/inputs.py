"""The inputs of a pipe laid in an open trench."""

from ...catalogue.inputs import ground
from ...catalogue.inputs.ground import SOIL_PATH
from ...catalogue.inputs.lay_out import DESIGN_INPUTS, LAY_OUT_INPUTS
from ...model.inputs import Group, Input
from ...model.text import Text

SETTLEMENT_LENGTH = "installation.settlement_length_m"
BACKFILL_MODULUS = "installation.backfill_modulus_mpa"
BACKFILL_COMPACTION = "installation.backfill_compaction"


BURIAL = Group(
    Text("Cover and loads"),
    (
        *LAY_OUT_INPUTS,
        *DESIGN_INPUTS,
        *ground.COVERS,
        ground.REQUIRED_LEAST_COVER_INPUT,
        ground.GROUNDWATER_LEVEL_INPUT,
        ground.groundwater_input("installation"),
        ground.DIKE_WEIGHT_INPUT,
        *ground.traffic_inputs("installation"),
        *ground.SETTLEMENTS,
        Input(
            SETTLEMENT_LENGTH,
            Text("Settlement length"),
            Text("The length over which the pipe follows the settlement: at most 20.9/λ, and twice the dike's width."),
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
        ground.SIDE_SUPPORT_INPUT,
        Input(
            BACKFILL_MODULUS,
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
            BACKFILL_COMPACTION,
            Text("Backfill settling"),
            Text("The share by which the backfill beside the pipe settles, such as 0.075."),
            symbol="μ",
            high=0.5,
            default=0.075,
            plausible=(0.02, 0.2),
        ),
    ),
)

GROUPS = (BURIAL, TRENCH, Group(Text("Soil"), ground.soil_inputs(SOIL_PATH)))
