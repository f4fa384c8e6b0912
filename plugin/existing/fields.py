"""The fields that a network run adds to those of the pipes."""

from __future__ import annotations

from qgis.core import QgsField, QgsFields

from ...calc.model.text import Text
from ..fields import Field

UTILISATION = Field("utilisation", float, Text("Utilisation (stress over strength)"))
PROBABILITY = Field("failure_probability", float, Text("Probability of failure"))
PROBABILITY_HIGH = Field("high_probability", float, Text("Upper bound of the probability (95%)"))

STRESS_FIELDS = (
    UTILISATION,
    Field("stress_mpa", float, Text("Von Mises stress [N/mm²]")),
    Field("joint_rotation_deg", float, Text("Joint rotation [°]")),
)
PROBABILITY_FIELDS = (
    PROBABILITY,
    Field("low_probability", float, Text("Lower bound of the probability (95%)")),
    PROBABILITY_HIGH,
    Field("probability_text", str, Text("Probability in words")),
    Field("drivers", str, Text("Uncertainties that weigh most")),
)
GROUND_FIELDS = (
    Field("soil_kind", str, Text("Soil that governs")),
    Field("settlement_mm", float, Text("Differential settlement [mm]")),
    Field("groundwater_depth_m", float, Text("Groundwater depth [m]")),
    Field("road_class", str, Text("Road class")),
    Field("road_distance_m", float, Text("Distance to the road [m]")),
)
NOTE_FIELDS = (
    Field("reason", str, Text("Why it is not assessed")),
    Field("assumptions", str, Text("Assumptions")),
    Field("warnings", str, Text("Warnings")),
)
FIELDS = (*STRESS_FIELDS, *PROBABILITY_FIELDS, *GROUND_FIELDS, *NOTE_FIELDS)


def behind_own_fields(own: QgsFields, added: QgsFields) -> QgsFields:
    """The layer's fields and then ours. One of the layer's that has our name gets `old_` in front."""
    ours = {name.lower() for name in added.names()}
    taken = ours | {name.lower() for name in own.names()}
    fields = QgsFields()
    for original in own:
        field = QgsField(original)
        if field.name().lower() in ours:
            while field.name().lower() in taken:
                field.setName(f"old_{field.name()}")
            taken.add(field.name().lower())
        fields.append(field)
    fields.extend(added)
    return fields
