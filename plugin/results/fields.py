"""The fields of the result layers. Their names are a promise: add to them, never rename."""

from ...calc.model.text import Text
from ..fields import Field

_CROSSING_ID = Field("crossing_id", str, Text("Crossing"), "cross_id")
NAME = Field("name", str, Text("Name"))
_PIPE_ID = Field("pipe_id", str, Text("Pipe"))
_DIKE_ID = Field("dike_id", str, Text("Dike"))
_VERDICT = Field("verdict", str, Text("Verdict"))
_HALF_WIDTH = Field("crater_half_width_m", float, Text("Crater half width (m)"), "crater_rb")
_HALF_LENGTH = Field("crater_half_length_m", float, Text("Crater half length (m)"), "crater_rl")
_ZONE_LEFT = Field("zone_left_m", float, Text("Zone limit, left (m)"), "zone_l_m")
_ZONE_RIGHT = Field("zone_right_m", float, Text("Zone limit, right (m)"), "zone_r_m")
_WATER_SIDE = Field("water_side", str, Text("Water side"))
_ZONE_OUTER = Field("zone_outer_m", float, Text("Zone limit, outer side (m)"), "zone_out_m")
_ZONE_INNER = Field("zone_inner_m", float, Text("Zone limit, inner side (m)"), "zone_in_m")
_LOWER_BOUND = Field("lower_bound", bool, Text("Zone is a lower bound"), "low_bound")
_NEEDS_LOOK = Field("needs_look", bool, Text("Toes need a look"))
OUTLOOK = Field("outlook", str, Text("Outlook"))
OPERATOR = Field("operator", str, Text("Operator"))
DISUSED = Field("disused", bool, Text("Disused"))
FURTHEST_HALF_WIDTH = Field("crater_half_width_max_m", float, Text("Crater half width at most (m)"), "rb_max_m")
_LEFT_MAX = Field("zone_left_max_m", float, Text("Envelope, left (m)"), "max_l_m")
_RIGHT_MAX = Field("zone_right_max_m", float, Text("Envelope, right (m)"), "max_r_m")
_AREA = Field("area_m2", float, Text("Area (m²)"))

# For programs: the case as a case file has it, what the dock needs to reopen the crossing, and what it waits for.
CASE = Field("case_json", str, Text("Case (JSON)"))
RECORD = Field("record", str, Text("Saved crossing"))
TOPICS = Field("questions_json", str, Text("Open questions (JSON)"), "questions")
FOR_PROGRAMS = (CASE, RECORD, TOPICS)

CROSSING_FIELDS = (
    _CROSSING_ID,
    NAME,
    _PIPE_ID,
    _DIKE_ID,
    _VERDICT,
    Field("summary", str, Text("Summary")),
    Field("governing_check", str, Text("Governing check"), "governing"),
    Field("unity_check", float, Text("Highest unity check"), "unity"),
    Field("angle_deg", float, Text("Crossing angle (°)")),
    Field("crest_level_m", float, Text("Crest level (m NAP)"), "crest_m"),
    _HALF_WIDTH,
    _HALF_LENGTH,
    Field("wall_required", bool, Text("Wall required"), "wall_req"),
    Field("wall_length_m", float, Text("Wall length (m)"), "wall_len_m"),
    Field("toe_left_m", float, Text("Toe, left (m)")),
    Field("height_left_m", float, Text("Height, left (m)"), "height_l_m"),
    _ZONE_LEFT,
    Field("toe_right_m", float, Text("Toe, right (m)"), "toe_rght_m"),
    Field("height_right_m", float, Text("Height, right (m)"), "height_r_m"),
    _ZONE_RIGHT,
    _LOWER_BOUND,
    _NEEDS_LOOK,
    Field("toe_confidence", float, Text("Confidence in the toes"), "toe_conf"),
    Field("installation", str, Text("Installation"), "install"),
    Field("material", str, Text("Material")),
    Field("outer_diameter_mm", float, Text("Outer diameter (mm)"), "diam_mm"),
    Field("wall_mm", float, Text("Wall thickness (mm)")),
    Field("design_pressure_bar", float, Text("Design pressure (bar)"), "press_bar"),
    Field("cover_m", float, Text("Greatest cover (m)")),
    Field("least_cover_m", float, Text("Least cover (m)"), "min_cover"),
    Field("utilisation", float, Text("Utilisation of an existing pipe"), "utilis"),
    Field("failure_probability", float, Text("Probability of failure of an existing pipe"), "p_failure"),
    Field("failure_probability_high", float, Text("Upper end of that probability's 95% interval"), "p_fail_max"),
    Field("measures", str, Text("Required measures")),
    Field("assumptions", str, Text("Assumptions"), "assumed"),
    Field("warnings", str, Text("Warnings")),
    CASE,
    RECORD,
    Field("chainage_m", float, Text("Chainage along the dike (m)")),
    _WATER_SIDE,
    _ZONE_OUTER,
    _ZONE_INNER,
    OUTLOOK,
    Field("reason", str, Text("Reason for the outlook")),
    Field("depends_on", str, Text("Depends on")),
    Field("wall_outlook", str, Text("Outlook for the wall"), "wall_outl"),
    Field("strength_outlook", str, Text("Outlook for the strength"), "stren_outl"),
    _LEFT_MAX,
    _RIGHT_MAX,
    FURTHEST_HALF_WIDTH,
    OPERATOR,
    DISUSED,
    Field("lay_out", str, Text("Lay-out")),
    Field("earlier_verdict", str, Text("Verdict in an earlier version"), "earlier"),
    TOPICS,
)
_OF_CROSSING = (_CROSSING_ID, NAME, _PIPE_ID, _DIKE_ID, _VERDICT)
ZONE_FIELDS = (
    *_OF_CROSSING,
    _ZONE_LEFT,
    _ZONE_RIGHT,
    _LOWER_BOUND,
    _NEEDS_LOOK,
    _AREA,
    _ZONE_OUTER,
    _ZONE_INNER,
    OUTLOOK,
    DISUSED,
)
ENVELOPE_FIELDS = (*_OF_CROSSING, OUTLOOK, _LEFT_MAX, _RIGHT_MAX, FURTHEST_HALF_WIDTH, _NEEDS_LOOK, _AREA, DISUSED)
CRATER_FIELDS = (
    *_OF_CROSSING,
    _HALF_WIDTH,
    _HALF_LENGTH,
    Field("crater_depth_m", float, Text("Crater depth (m)"), "depth_m"),
)
WALL_FIELDS = (
    Field("pipe_id", str, Text("Pipe that needs the longest wall")),
    _DIKE_ID,
    Field("wall_length_m", float, Text("Wall length (m)"), "wall_len_m"),
    Field("pipe_count", int, Text("Number of pipes")),
    Field("pipe_ids", str, Text("Pipes through the wall")),
    Field("crossing_ids", str, Text("Crossings, one a line"), "cross_ids"),
)
