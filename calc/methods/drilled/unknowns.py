"""What has no value that is safe for every check. The bore is drawn without it, but no verdict rests on a stand-in."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from ...catalogue.inputs.ground import GROUNDWATER_LEVEL
from ...geometry.polyline import Array
from ...model.assessment import Check, Verdict
from ...model.findings import CheckFinding
from ...model.inputs import Origin
from ...model.sheet import Sheet
from ...model.text import Text
from .line_inputs import UNKNOWN
from .paths import GAP_LEVEL, GROUND_LINE, LAYERS, PLAN_LINE
from .route import NO_GROUND, Route, knows_groundwater, terrain_gaps

Unknowns = dict[str, Text]  # by the path of the input that would settle it

_DEEPEST_PIT_M = 4.0


def name_missing_ground(sheet: Sheet) -> Unknowns:
    """All at once, also where no line can be built."""
    unknowns = {}
    kinds = [f"{row}.kind" for row in sheet.rows(LAYERS)]
    if all(
        sheet.has(kind) and (sheet.origin(kind) is Origin.ASSUMED or sheet.option(kind) == UNKNOWN) for kind in kinds
    ):
        unknowns[LAYERS] = Text(
            "The soil along the bore is not known: give its layers, or a sounding near the crossing."
        )
    if not knows_groundwater(sheet):
        unknowns[GROUNDWATER_LEVEL] = Text("The loads and the mud pressure depend on the groundwater. Give its level.")
    return _named(sheet, unknowns)


def name_missing_ground_line(sheet: Sheet) -> None:
    _named(sheet, {} if sheet.has(GROUND_LINE) else {GROUND_LINE: NO_GROUND})


def name_doubtful_levels(sheet: Sheet, route: Route) -> Unknowns:
    """The true levels can only be worse, so a check that fails on these still fails."""
    unknowns = {}
    if sheet.origin(GROUND_LINE) is Origin.ASSUMED:
        unknowns[GROUND_LINE] = Text("The ground line is a sketch without ditches. Give terrain, or a ground line.")
    gaps, at_ends = terrain_gaps(sheet, route.line.plan.length_m)
    for start, end in at_ends:
        unknowns[GROUND_LINE] = Text(
            "The terrain has no levels from station {start:.0f} to {end:.0f} m. "
            "Move that end of the bore onto the terrain, or give a ground line.",
            start=start,
            end=end,
        )
    if gaps and not sheet.has(GAP_LEVEL):
        start, end = max(gaps, key=lambda gap: gap[1] - gap[0])
        unknowns[GAP_LEVEL] = Text(
            "The terrain has gaps, such as from station {start:.0f} to {end:.0f} m. Give the bed level in them.",
            start=start,
            end=end,
        )
    depth_m = float((route.ends_m - route.bore.axis_levels_m[[0, -1]]).max())
    if depth_m > _DEEPEST_PIT_M:
        unknowns[PLAN_LINE] = Text(
            "The pipe's line ends {depth:.1f} m below the ground, so it is not the whole bore. "
            "Draw it from the entry to the exit.",
            depth=depth_m,
        )
    return _named(sheet, unknowns)


def through_unknown_soil(stations_m: Array) -> Text:
    return Text(
        "The bore passes through unknown soil between stations {start:.0f} and {end:.0f} m. Give those layers.",
        start=float(stations_m[0]),
        end=float(stations_m[-1]),
    )


def _named(sheet: Sheet, unknowns: Unknowns) -> Unknowns:
    for path, reason in unknowns.items():
        sheet.not_assessed(f"ground.{path.rpartition('.')[2]}", Text("Ground along the bore"), reason, path)
    return unknowns


def doubting(sheet: Sheet, unknowns: Unknowns) -> ExitStack:
    """In this block a check that holds is not assessed."""
    doubts = ExitStack()
    for reason in unknowns.values():
        doubts.enter_context(sheet.in_doubt(reason))
    return doubts


@contextmanager
def resting_on(sheet: Sheet, unknowns: Unknowns, *paths: str, keys: str | tuple[str, ...] = "") -> Iterator[None]:
    """While one of `paths` is unknown, the checks of this block whose key ends in `keys` neither hold nor fail."""
    findings, first = sheet.findings, len(sheet.findings.checks)
    try:
        yield
    finally:
        if path := next((path for path in paths if path in unknowns), None):
            withheld = {}
            for index, check in enumerate(findings.checks[first:], first):
                if check.reason is None and check.key.endswith(keys):
                    findings.checks[index] = CheckFinding(
                        check.key, check.label, True, reason=unknowns[path], field=path
                    )
                    withheld[check.key] = Check(
                        check.key, check.label, Verdict.NOT_ASSESSED, reason=unknowns[path], field=path
                    )
            for chapter in findings.chapters:
                chapter.entries[:] = [withheld.get(e.key, e) if isinstance(e, Check) else e for e in chapter.entries]
