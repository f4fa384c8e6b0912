"""The layers along a dike: their fields, geometry and style. The names of the fields are a promise."""

from qgis.core import QgsWkbTypes

from ...calc.model.text import Text
from ..fields import Field
from ..styles import alongside as styles
from .fields import DISUSED, FURTHEST_HALF_WIDTH, NAME, OPERATOR, OUTLOOK, RECORD
from .layers import ResultLayer

_DIKE_ID = Field("dike_id", str, Text("Dike"))
_SIDE = Field("side", str, Text("Side of the dike line"))
_BANK = Field("bank", str, Text("Outer or inner side"))
_LENGTH = Field("length_m", float, Text("Length (m)"))
_HALF_WIDTH = Field("crater_half_width_m", float, Text("Crater half width (m)"), "crater_rb")
_LOWER_BOUND = Field("lower_bound", bool, Text("Zone is a lower bound"), "low_bound")
_NEEDS_LOOK = Field("needs_look", bool, Text("Toes need a look"))
_REASON = Field("reason", str, Text("Reason"))
_ASSUMPTIONS = Field("assumptions", str, Text("Assumptions"), "assumed")

_ZONE_FIELDS = (
    _DIKE_ID,
    Field("kind", str, Text("Kind of zone")),
    _SIDE,
    Field("length_m", float, Text("Length along the dike (m)")),
    _HALF_WIDTH,
    _LOWER_BOUND,
    _NEEDS_LOOK,
    Field("area_m2", float, Text("Area (m²)")),
    _REASON,
    _ASSUMPTIONS,
    _BANK,
)
_TOE_FIELDS = (
    _DIKE_ID,
    _SIDE,
    Field("source", str, Text("Source of the toe")),
    _NEEDS_LOOK,
    _LENGTH,
    Field("toe_min_m", float, Text("Least distance from the dike line (m)")),
    Field("toe_max_m", float, Text("Greatest distance from the dike line (m)")),
    Field("height_m", float, Text("Greatest height of the dike (m)")),
    _REASON,
    _BANK,
)
_PARALLEL_FIELDS = (
    Field("pipe_id", str, Text("Pipe")),
    _DIKE_ID,
    Field("status", str, Text("Status")),
    _SIDE,
    Field("distance_m", float, Text("Least distance to the dike line (m)")),
    Field("intrusion_m", float, Text("Intrusion into the zone (m)"), "intrude_m"),
    Field("clearance_m", float, Text("Clearance from the 4H zone (m)"), "clear_m"),
    _LENGTH,
    _HALF_WIDTH,
    _LOWER_BOUND,
    _NEEDS_LOOK,
    _REASON,
    _ASSUMPTIONS,
    _BANK,
    NAME,
    OPERATOR,
    DISUSED,
    OUTLOOK,
    FURTHEST_HALF_WIDTH,
)

_TYPES = QgsWkbTypes.Type
ZONES = ResultLayer("zones", Text("Dike zones"), _ZONE_FIELDS, _TYPES.MultiPolygon, styles.style_dike_zones)
TOES = ResultLayer("toes", Text("Toe lines"), _TOE_FIELDS, _TYPES.MultiLineString, styles.style_toes)
PARALLEL = ResultLayer("parallel", Text("Parallel pipes"), _PARALLEL_FIELDS, _TYPES.LineString, styles.style_parallel)
SAVED_PARALLEL = PARALLEL._replace(fields=(*_PARALLEL_FIELDS, Field("source", str, Text("Layers")), RECORD))
