"""The mud pressure along a bore line in layered soil, for the pilot, the reaming and the pull-back."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..constants import WATER_WEIGHT_KN_M3
from ..model.sheet import Sheet, Unassessable
from ..model.terms import Number, plain
from ..site.polyline import Array
from ..sources import FLEXWELL, derived_from
from ..text import Text
from . import formulas, mud
from .bore import Bore, Stage, Stretch
from .defaults import HOLE, OUTER, ROD
from .inputs import PILOT_HOLE, PILOT_ROD, REAMED_HOLE
from .line_inputs import LAYERS, UNKNOWN, VERTICALS
from .route import Route, knows_groundwater

# The Flexwell report's contingency factors.
_STRENGTH_FACTOR, _FRICTION_FACTOR, _MODULUS_FACTOR = 1.4, 1.1, 1.25
_MEAN_OVER_VERTICAL = 0.75
_FURTHEST_FROM_AN_END_M = 60.0  # for the advice only

# Each stage with its hole, what lies in that hole behind the tool, and the stage whose hole lies ahead of it.
_STAGES = {
    "pilot": (Text("Pilot"), PILOT_HOLE, PILOT_ROD, None),
    "reaming": (Text("Reaming"), REAMED_HOLE, ROD, "pilot"),
    "pull_back": (Text("Pull-back"), HOLE, OUTER, "reaming"),
}
_WAYS_OUT = {
    "entry": (Text("Depth below the entry"), Text("Length to the entry"), Text("Pressure for a flow to the entry")),
    "exit": (Text("Depth below the exit"), Text("Length to the exit"), Text("Pressure for a flow to the exit")),
}
# The limits that are worked out side by side, each with the mark that its symbols get.
_SOILS = {
    "cohesive": (Text("cohesive soil"), "c"),
    "sand": (Text("sand"), "s"),
    "covered_sand": (Text("sand up to the cohesive layer"), "u"),
}
_FROM_LINE = Text("From the bore line.")


class _Around(NamedTuple):
    """The soil around the hole, at all stations or at one. Stiffness is at 100 kPa; strength has no factor yet."""

    depth_m: Number
    stress_kpa: Number
    pore_kpa: Number
    sand_above_m: Number  # up to the first cohesive layer: 0 in such a layer, infinite if there is none
    friction_deg: Number
    cohesion_kpa: Number
    sand_shear_kpa: Number
    strength_kpa: Number
    clay_shear_kpa: Number


def check_mud(sheet: Sheet, route: Route) -> Bore:
    """Returns the bore with its pressures."""
    sheet.heading(Text("Flow of the drilling fluid"))
    sheet.option(OUTER)  # the holes follow from it, so its absence is the one to report
    gradients = {key: mud.work_out_gradient(sheet, key, *stage[1:3]) for key, stage in _STAGES.items()}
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
    label, hole, _, _ = _STAGES[key]
    edition, radius_m = sheet.option("edition"), sheet.option(hole) / 2000
    around = _soil_around(route, radius_m, edition)
    allowed = np.where(around.depth_m > 0, _allowed(mud.unrecorded, around, radius_m, edition), 0.0)
    weight = sheet.number(mud.MUD_WEIGHT)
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
                here = _Around(*(column[worst] for column in around))
                limit = _allowed(sheet.step, here, radius_m, edition) if here.depth_m > 0 else 0.0
                mud.check_margin(sheet, need, limit, derived_from(FLEXWELL))
        if not route.checked.any():
            reason = Text("The whole bore counts as near the entry or the exit. Shorten that length.")
            raise Unassessable(reason, "installation.near_ends_m")
        if undecided.any() and sheet.rows(LAYERS):
            start, end = route.bore.stations_m[undecided][[0, -1]]
            reason = Text(
                "The bore passes through unknown soil between stations {start:.0f} and {end:.0f} m. Give those layers.",
                start=start,
                end=end,
            )
            sheet.not_assessed("unknown_soil", mud.MARGIN, reason, LAYERS)
    return Stage(key, label, needed, allowed)


def _needed(
    keep: mud.Keep, route: Route, at: int | slice, key: str, weight: Number, gradients: dict[str, Number]
) -> Number:
    """In kN/m². The pilot's mud flows back to the entry; later it takes the easier way out."""
    line, axis_m, along_m, ahead = route.line, route.bore.axis_levels_m[at], route.lengths_m[at], _STAGES[key][3]

    def towards(end: str, level_m: float, length_m: Number, gradient: Number) -> Number:
        depth_label, length_label, label = _WAYS_OUT[end]
        height = keep(f"{end}_height_m", f"h_{end}", depth_label, level_m - axis_m, "m", _FROM_LINE)
        length = keep(f"{end}_length_m", f"L_{end}", length_label, length_m, "m", _FROM_LINE)
        return keep(f"{end}_kpa", f"p_{end}", label, np.maximum(weight * height + gradient * length, 0.0), "kN/m²")

    to_entry = towards("entry", line.entry.level_m, along_m, gradients[ahead or key])
    if ahead is None:
        return to_entry
    return np.minimum(to_entry, towards("exit", line.exit.level_m, route.lengths_m[-1] - along_m, gradients[key]))


def _soil_around(route: Route, radius_m: float, edition: int) -> _Around:
    strata, axis_m = route.strata, route.bore.axis_levels_m
    soil, cohesive = strata.table.for_resistance, strata.is_cohesive
    depth_m = strata.ground_m - axis_m
    total = strata.weight_above(axis_m, soil) / mud.WEIGHT_FACTOR + strata.standing_water_kpa
    pore = np.minimum(strata.pore_pressure(axis_m), total)  # light peat can hold no more than its weight
    poisson = mud.soil_poisson_ratio(edition, ~cohesive, soil.friction_angle_deg)
    poisson = np.where(np.isnan(strata.table.poisson_ratio), poisson, strata.table.poisson_ratio)
    shear = formulas.shear_modulus(soil.modulus_mpa, poisson)

    # The cohesive layers that the hole touches, or else the first one above it.
    tops, bottoms = strata.tops_m - axis_m[:, None], strata.bottoms_m - axis_m[:, None]
    gaps = np.where(cohesive & (tops > np.maximum(bottoms, -radius_m)), np.maximum(bottoms, 0.0), np.inf)
    sand_above_m = gaps.min(axis=1)
    nearest = np.isfinite(gaps) & (gaps <= np.maximum(sand_above_m, radius_m)[:, None])
    # In a plastic zone a ring of soil resists in proportion to dr/r, so weak soil further up counts with that weight.
    reach_m = np.maximum(depth_m / 2, radius_m)[:, None]
    shares = cohesive * np.log(np.clip(tops, radius_m, reach_m) / np.clip(bottoms, radius_m, reach_m))

    def weakest(values: Array) -> Array:
        mean = shares @ np.where(cohesive, values, 0.0) / shares.sum(axis=1)
        return np.fmin(np.where(nearest, values, np.inf).min(axis=1), mean)

    layer = strata.layer_at(axis_m)
    return _Around(
        depth_m,
        total - pore,
        pore,
        sand_above_m,
        soil.friction_angle_deg[layer],
        soil.cohesion_kpa[layer],
        shear[layer],
        weakest(soil.undrained_strength_kpa),
        weakest(shear),
    )


def _allowed(keep: mud.Keep, around: _Around, radius_m: float, edition: int) -> Number:
    """In kN/m². Just under a cohesive layer the sand holds no less than that layer does."""

    def part(prefix: str) -> mud.Keep:
        soil, mark = _SOILS[prefix]

        def marked(key: str, symbol: str, label: Text, *rest: Any) -> Number:
            if key not in ("allowed_kpa", "thickness_m"):  # those name their soil already
                symbol = f"{symbol}{',' if '_' in symbol else '_'}{mark}"
                label = Text("{label}, {part}", label=label, part=soil)
            return keep(f"{prefix}.{key}", symbol, label, *rest)

        return marked

    def shear(keep: mud.Keep, modulus_kpa: Number, is_sand: bool, note: Text) -> Number:
        modulus = keep("shear_100_kpa", "G_100", Text("Shear modulus at 100 kPa"), modulus_kpa, "kN/m²", note)
        modulus = mud.at_stress(edition, modulus, is_sand, stress) / _MODULUS_FACTOR
        return keep("shear_kpa", "G", Text("Shear modulus"), modulus, "kN/m²")

    radius = keep(
        "hole_radius_m",
        "R_0",
        Text("Radius of the hole"),
        radius_m,
        "m",
        Text("Half the diameter of the hole of this stage."),
    )
    depth = keep("depth_m", "h_axis", Text("Depth of the axis"), around.depth_m, "m", _FROM_LINE)
    note = Text("From the weights of the layers, divided by 1.1.")
    stress = keep("vertical_kpa", "σ′_v", Text("Effective vertical stress"), around.stress_kpa, "kN/m²", note)
    mean = keep("mean_kpa", "σ′_0", Text("Mean effective stress"), _MEAN_OVER_VERTICAL * stress, "kN/m²")
    pore = keep(
        "pore_kpa",
        "u",
        Text("Pore pressure"),
        around.pore_kpa,
        "kN/m²",
        Text("At the axis, from the groundwater or the head in the layer."),
    )
    in_sand, is_covered = around.sand_above_m > 0, np.isfinite(around.sand_above_m)
    undrained: Number = np.nan
    drained: Number = np.nan

    if np.any(is_covered):
        clay, note = (
            part("cohesive"),
            Text("The lower of the nearest cohesive layer and the mean over the plastic zone."),
        )
        strength = clay("strength_kpa", "c_u", Text("Undrained strength"), around.strength_kpa, "kN/m²", note)
        strength = clay("design_strength_kpa", "c_u,d", Text("Design strength"), strength / _STRENGTH_FACTOR, "kN/m²")
        stiffness = shear(clay, around.clay_shear_kpa, False, note)
        undrained = mud.undrained_limit(clay, mean, pore, strength, stiffness, radius / (depth / 2))
        undrained = clay("allowed_kpa", "p_clay", Text("Pressure that the cohesive soil holds"), undrained, "kN/m²")

    if np.any(in_sand):
        sand = part("sand")
        friction = np.degrees(np.arctan(np.tan(np.radians(around.friction_deg)) / _FRICTION_FACTOR))
        friction = sand("friction_deg", "φ_d", Text("Design friction angle"), friction, "°", Text("tan φ over 1.1."))
        cohesion = around.cohesion_kpa / _STRENGTH_FACTOR
        cohesion = sand("cohesion_kpa", "c_d", Text("Design cohesion"), cohesion, "kN/m²", Text("c′ over 1.4."))
        soil = mud.DrainedSoil(
            mean,
            pore,
            friction,
            cohesion,
            shear(sand, around.sand_shear_kpa, True, Text("E/(2 (1 + ν)) of the layer at the axis.")),
        )
        drained = mud.drained_limit(sand, soil, radius, depth / 2, True)
        drained = sand("allowed_kpa", "p_sand", Text("Pressure that the sand holds"), drained, "kN/m²")
        if np.any(is_covered):
            thin = part("covered_sand")
            above = thin(
                "thickness_m",
                "H_sand",
                Text("Sand up to the cohesive layer"),
                around.sand_above_m,
                "m",
                Text("From the axis."),
            )
            limited = mud.drained_limit(thin, soil, radius, above / 2, True)
            limited = thin("allowed_kpa", "p_cover", Text("Pressure that this sand alone holds"), limited, "kN/m²")
            drained = np.where(is_covered, np.minimum(drained, np.maximum(limited, undrained)), drained)
    return np.where(in_sand, drained, undrained)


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
            "height_m", "h_end", Text("Depth below the lower end of the bore"), heights_m[worst], "m", _FROM_LINE
        )
        static = sheet.number(mud.MUD_WEIGHT) * height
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
