"""The mud pressure along a bore line in layered soil, for the pilot, the reaming and the pull-back."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...catalogue.constants import WATER_WEIGHT_KN_M3
from ...catalogue.inputs.pipe import OUTER_DIAMETER
from ...catalogue.sources import FLEXWELL, derived_from
from ...geometry.polyline import Array
from ...model.sheet import Sheet, Unassessable
from ...model.terms import Number, plain
from ...model.text import Text
from . import mud
from .bore import Bore, Stage, Stretch
from .line_inputs import UNKNOWN
from .mud_limit import SoilAround, allowed_pressure, soil_around
from .paths import HOLE, LAYERS, MUD_WEIGHT, NEAR_ENDS, PILOT_HOLE, PILOT_ROD, REAMED_HOLE, ROD, VERTICALS
from .route import Route, knows_groundwater

_FURTHEST_FROM_AN_END_M = 60.0  # for the advice only


class _Pass(NamedTuple):
    """What sets a stage apart. `hole` and `core` are the paths of diameters."""

    label: Text
    hole: str
    core: str  # what lies in the hole behind the tool
    ahead: str | None  # the stage whose hole lies ahead of the tool


_STAGES = {
    "pilot": _Pass(Text("Pilot"), PILOT_HOLE, PILOT_ROD, None),
    "reaming": _Pass(Text("Reaming"), REAMED_HOLE, ROD, "pilot"),
    "pull_back": _Pass(Text("Pull-back"), HOLE, OUTER_DIAMETER, "reaming"),
}
_WAYS_OUT = {
    "entry": (Text("Depth below the entry"), Text("Length to the entry"), Text("Pressure for a flow to the entry")),
    "exit": (Text("Depth below the exit"), Text("Length to the exit"), Text("Pressure for a flow to the exit")),
}


def check_mud(sheet: Sheet, route: Route) -> Bore:
    """Returns the bore with its pressures."""
    sheet.heading(Text("Flow of the drilling fluid"))
    sheet.option(OUTER_DIAMETER)  # the holes follow from it, so its absence is the one to report
    gradients = {key: mud.work_out_gradient(sheet, key, stage.hole, stage.core) for key, stage in _STAGES.items()}
    stages = tuple(_check_stage(sheet, route, key, gradients) for key in _STAGES)
    if knows_groundwater(sheet):
        _check_balance(sheet, route)
    _report(sheet, route, stages)
    at_risk = np.any([~(stage.allowed_kpa - stage.needed_kpa >= mud.MARGIN_KPA) for stage in stages], axis=0)
    if sheet.rows(LAYERS):
        _advise_on_ends(sheet, route, at_risk)
    return replace(route.bore, stages=stages, at_risk_m=_stretches(route.bore.stations_m, at_risk))


def _advise_on_ends(sheet: Sheet, route: Route, at_risk: Array) -> None:
    text = Text(
        "Near the entry and the exit the mud has too little margin. Watch its pressure there, and lower the flow."
    )
    sheet.measure("mud_near_ends", text, standing=True, where=np.any(at_risk & ~route.checked))
    stations, short = route.bore.stations_m, at_risk & route.checked
    if not short.any() or (route.bore.zone_m and np.any(short & route.within(route.bore.zone_m))):
        return
    reach_m = np.ceil(np.minimum(stations, stations[-1] - stations)[short].max() + 0.5)
    text = Text(
        "The mud margin falls short only within {reach:.0f} m of the entry or the exit. "
        "If the water board counts that as near them, type that length.",
        reach=reach_m,
    )
    sheet.warn(text, where=reach_m <= min(_FURTHEST_FROM_AN_END_M, stations[-1] / 3))


def _check_stage(sheet: Sheet, route: Route, key: str, gradients: dict[str, Number]) -> Stage:
    edition, radius_m = sheet.option("edition"), sheet.option(_STAGES[key].hole) / 2000
    around = soil_around(route, radius_m, edition)
    allowed = np.where(around.depth_m > 0, allowed_pressure(mud.unrecorded, around, radius_m, edition), 0.0)
    weight = sheet.number(MUD_WEIGHT)
    plain_gradients = {name: plain(gradient) for name, gradient in gradients.items()}
    needed = _needed(mud.unrecorded, route, slice(None), key, plain(weight), plain_gradients)

    unity = (needed + mud.MARGIN_KPA) / np.maximum(allowed, 1e-9)
    in_unknown = route.strata.table.families[route.strata.layer_at(route.bore.axis_levels_m)] == UNKNOWN
    undecided = route.checked & in_unknown & (unity > 1) & (around.depth_m > 0)
    judged = np.flatnonzero(route.checked & ~undecided)
    with sheet.at(f"{key}.", mud.STAGE_NAMES[key]), sheet.part("mud_margin", mud.MARGIN):
        if len(judged):
            worst = judged[unity[judged].argmax()]
            sheet.value("station_m", route.bore.stations_m[worst])
            with sheet.at("", route.place(worst)):
                sheet.heading(Text("Mud pressure"))
                need = _needed(sheet.step, route, worst, key, weight, gradients)
                here = SoilAround(*(column[worst] for column in around))
                limit = allowed_pressure(sheet.step, here, radius_m, edition) if here.depth_m > 0 else 0.0
                mud.check_margin(sheet, need, limit, derived_from(FLEXWELL))
        if not route.checked.any():
            reason = Text("The whole bore counts as near the entry or the exit. Shorten that length.")
            raise Unassessable(reason, NEAR_ENDS)
        if undecided.any() and sheet.rows(LAYERS):
            start, end = route.bore.stations_m[undecided][[0, -1]]
            reason = Text(
                "The bore passes through unknown soil between stations {start:.0f} and {end:.0f} m. Give those layers.",
                start=start,
                end=end,
            )
            sheet.not_assessed("unknown_soil", mud.MARGIN, reason, LAYERS)
    return Stage(key, _STAGES[key].label, needed, allowed)


def _needed(
    step: mud.Keep, route: Route, at: int | slice, key: str, weight: Number, gradients: dict[str, Number]
) -> Number:
    """In kN/m². The pilot's mud flows back to the entry; later it takes the easier way out."""
    line, axis_m, along_m, ahead = route.line, route.bore.axis_levels_m[at], route.lengths_m[at], _STAGES[key].ahead

    def towards(end: str, level_m: float, length_m: Number, gradient: Number) -> Number:
        depth_label, length_label, label = _WAYS_OUT[end]
        height = step(f"{end}_height_m", f"h_{end}", depth_label, level_m - axis_m, "m", mud.FROM_LINE)
        length = step(f"{end}_length_m", f"L_{end}", length_label, length_m, "m", mud.FROM_LINE)
        return step(f"{end}_kpa", f"p_{end}", label, np.maximum(weight * height + gradient * length, 0.0), "kN/m²")

    to_entry = towards("entry", line.entry.level_m, along_m, gradients[ahead or key])
    if ahead is None:
        return to_entry
    return np.minimum(to_entry, towards("exit", line.exit.level_m, route.lengths_m[-1] - along_m, gradients[key]))


def _check_balance(sheet: Sheet, route: Route) -> None:
    """When the pumps stop, the mud runs down to the lower end of the bore."""
    axis_m = route.bore.axis_levels_m
    heights_m = np.maximum(min(route.line.entry.level_m, route.line.exit.level_m) - axis_m, 0.0)
    pore = route.strata.pore_pressure(axis_m)
    wet = np.flatnonzero(route.checked & (pore > 0))
    if not len(wet):
        return
    worst = wet[(heights_m[wet] / pore[wet]).argmin()]
    with sheet.at("balance.", route.place(worst)):
        sheet.heading(mud.BALANCE)
        height = sheet.step(
            "height_m", "h_end", Text("Depth below the lower end of the bore"), heights_m[worst], "m", mud.FROM_LINE
        )
        static = sheet.number(MUD_WEIGHT) * height
        static = sheet.step("static_kpa", "p_st", Text("Pressure of the mud at rest"), static, "kN/m²")
        head = sheet.step(
            "head_m",
            "H_p",
            Text("Height of the water"),
            pore[worst] / WATER_WEIGHT_KN_M3,
            "m",
            Text("At the axis, from the groundwater or the head in the layer."),
        )
        pressure = sheet.step("pore_kpa", "u", Text("Pore pressure"), WATER_WEIGHT_KN_M3 * head, "kN/m²")
        mud.check_balance(sheet, static, pressure)


def _report(sheet: Sheet, route: Route, stages: tuple[Stage, ...]) -> None:
    sheet.heading(Text("Mud pressure along the bore"))
    columns, series = [Text("Station, m")], [route.bore.stations_m]
    for stage in stages:
        columns += [Text("{stage}, needed", stage=stage.label), Text("{stage}, allowed", stage=stage.label)]
        series += [stage.needed_kpa, stage.allowed_kpa]
        for number, index in enumerate(route.reported if sheet.rows(VERTICALS) else (), 1):
            sheet.value(f"vertical.{number}.{stage.key}_needed_kpa", stage.needed_kpa[index])
            sheet.value(f"vertical.{number}.{stage.key}_allowed_kpa", stage.allowed_kpa[index])
    sheet.table(Text("Mud pressure, kN/m²"), columns, np.column_stack(series)[route.reported].round(1).tolist())


def _stretches(stations_m: Array, marked: Array) -> tuple[Stretch, ...]:
    """Each reaches to the unmarked stations beside it."""
    edges = np.flatnonzero(np.diff(np.concatenate(([0], marked, [0])))).reshape(-1, 2)
    last = len(stations_m) - 1
    return tuple((float(stations_m[max(start - 1, 0)]), float(stations_m[min(end, last)])) for start, end in edges)
