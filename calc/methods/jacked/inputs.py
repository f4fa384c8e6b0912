"""The inputs of a jacked pipe and of the laid pipe that it joins."""

from __future__ import annotations

from dataclasses import replace

from ...catalogue.inputs import ground
from ...catalogue.inputs.dike import HEIGHT_OF
from ...catalogue.inputs.ground import COVER, LEAST_COVER, USUAL_COVER_M
from ...model.inputs import DefaultRule, Group, Input, Origin, Values
from ...model.text import Text

JACKED_GROUNDWATER_DEPTH = "installation.jacked.groundwater_depth_m"
SPAN_COEFFICIENT = "installation.span_coefficient"
HOGGING_COEFFICIENT = "installation.hogging_coefficient"
SAGGING_COEFFICIENT = "installation.sagging_coefficient"


JACKED, LAID = "jacked", "laid"
PARTS = {JACKED: Text("jacked part"), LAID: Text("laid part")}
COVERS = {part: f"installation.{part}.cover_m" for part in PARTS}
COEFFICIENTS = (SPAN_COEFFICIENT, HOGGING_COEFFICIENT, SAGGING_COEFFICIENT)

_SUPPORT_ANGLES_DEG = {JACKED: 120.0, LAID: 70.0}  # as in the published case
_DIFFERENTIAL_SETTLEMENT_MM = 5.0  # likewise. It acts as one step, where a trench spreads it over many metres
_SYMBOL_MARKS = {JACKED: "1", LAID: "2"}


def _unless_given(rule: DefaultRule, *paths: str) -> DefaultRule:
    return lambda values, parent: None if all(path in values for path in paths) else rule(values, parent)


def _greatest_cover(values: Values, _: str) -> float:
    return float(max(values.get(path, 0.0) for path in (COVER, *COVERS.values())))


def _cover_at_pit(values: Values, parent: str) -> float:
    """A jacked pipe runs level to a pit beside the dike. More cover drags harder, so the higher land counts."""
    greatest_m = _greatest_cover(values, parent)
    beside_m = greatest_m - min(values.get(path, 0.0) for path in HEIGHT_OF.values())
    return float(min(greatest_m, max(beside_m, values.get(LEAST_COVER, 0.0), USUAL_COVER_M)))


def _of_part(declared: Input, part: str) -> Input:
    """Both parts have the same inputs, which a list of assumptions or a formula must tell apart."""
    separator = "," if "_" in declared.symbol else "_"
    symbol = declared.symbol and f"{declared.symbol}{separator}{_SYMBOL_MARKS[part]}"
    return replace(declared, label=Text("{label}, {part}", label=declared.label, part=PARTS[part]), symbol=symbol)


def _part_inputs(part: str, cover_help: Text, cover_origin: Origin) -> tuple[Input, ...]:
    place = f"installation.{part}"
    cover = Input(
        COVERS[part],
        Text("Cover"),
        cover_help,
        unit="m",
        symbol="h",
        above_low=True,
        high=100,
        default=_cover_at_pit if part == LAID else _greatest_cover,
        default_origin=cover_origin,
        main=part == LAID,
    )
    no_groundwater = Text(
        "At the {part}, groundwater lies below the pipe for the loads, and at ground level for implosion and uplift.",
        part=PARTS[part],
    )
    inputs = (
        cover,
        replace(ground.groundwater_input(place), when_empty=no_groundwater),
        *ground.traffic_inputs(place),
        ground.support_angle_input(place, _SUPPORT_ANGLES_DEG[part]),
        *ground.soil_inputs(f"{place}.soil", jacked=part == JACKED),
    )
    return tuple(_of_part(declared, part) for declared in inputs)


def _coefficient(path: str, label: Text, symbol: str, high: float) -> Input:
    help_text = Text("From the norm's z-jump chart; give all three. Else a scaled numerical beam gives them.")
    return Input(path, label, help_text, symbol=symbol, above_low=True, high=high)


_LEAST, _GREATEST = ground.COVERS
_CONSTRUCTION, _DIFFERENTIAL = ground.SETTLEMENTS

GROUPS = (
    Group(
        Text("Cover and settlement"),
        (
            replace(_LEAST, default=_unless_given(_LEAST.default, *COVERS.values())),
            replace(_GREATEST, default=_unless_given(_GREATEST.default, COVERS[JACKED])),
            ground.REQUIRED_LEAST_COVER_INPUT,
            ground.GROUNDWATER_LEVEL_INPUT,
            ground.DIKE_WEIGHT_INPUT,
            _CONSTRUCTION,
            replace(
                _DIFFERENTIAL,
                help=Text("Between the jacked and the laid part, at the pit, after laying."),
                default=_DIFFERENTIAL_SETTLEMENT_MM,
                plausible=(0.0, 50.0),
            ),
            ground.SIDE_SUPPORT_INPUT,
            ground.SHARPEST_BEND,
        ),
    ),
    Group(
        Text("Jacked part"),
        _part_inputs(JACKED, Text("The greatest over the jacked pipe. Else the greatest cover."), Origin.DERIVED),
    ),
    Group(
        Text("Laid part"),
        _part_inputs(
            LAID,
            Text("At the pit where the laid pipe begins. Else that of a level pipe beside the dike, and 1 m or more."),
            Origin.ASSUMED,
        ),
    ),
    Group(
        Text("Chart of the z-jump method"),
        (
            _coefficient(COEFFICIENTS[0], Text("Span coefficient"), "C_chart", 100),
            _coefficient(COEFFICIENTS[1], Text("Hogging coefficient"), "m⁻", 10),
            _coefficient(COEFFICIENTS[2], Text("Sagging coefficient"), "m⁺", 10),
        ),
    ),
)
