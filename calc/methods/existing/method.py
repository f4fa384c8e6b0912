"""An existing pipe at its greatest and least cover. It is no design check: what it finds is a reason, not a verdict."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...catalogue.inputs.dike import RAISE
from ...catalogue.inputs.ground import (
    COVER,
    LEAST_COVER,
    SOIL_DRY_WEIGHT,
    SOIL_FRICTION_ANGLE,
    SOIL_WET_WEIGHT,
    check_covers_are_in_order,
)
from ...catalogue.inputs.pipe import (
    DENSITY,
    LONG_MODULUS,
    MATERIAL,
    MEDIUM_KIND,
    MODULUS,
    OUTER_DIAMETER,
    PIPE_WEIGHT,
    POISSON_RATIO,
    PRESSURE,
    STRENGTH,
    WALL,
    YIELD_STRENGTH,
)
from ...mechanics.groundwater import land_below_crest
from ...model.inputs import Origin
from ...model.sheet import Sheet, Unassessable
from ...model.terms import Number, plain
from ...model.text import Text
from ..method import Method
from . import inputs, tables, wording
from .probability import VARIABLES, confidence_interval, estimate
from .stresses import DEEP_GROUNDWATER_M, Response, Situation, cautions, each_situation, respond

_KEY, _LABEL = "existing_pipe", Text("Existing pipe")
_STATED = (Origin.TYPED, Origin.LAYER, Origin.RULE)


def calculate(sheet: Sheet) -> None:
    with sheet.at("service.", None):
        sheet.heading(Text("The existing pipe and its ground"))
        places = _places(sheet, _situation(sheet))
        responses = [respond(places[0], sheet)]
        if len(places) > 1:
            with sheet.at("least_cover.", Text("least cover")):
                responses.append(respond(places[1], sheet))

        sheet.heading(Text("Utilisation and probability of failure"))
        utilisation = _worst(sheet, places[0], responses)
        draws = sheet.option(inputs.DRAWS.path)
        failures = _work_out_probability(sheet, places, utilisation, draws) if draws else np.nan
    for place, response in zip(places, responses):
        for caution, where in cautions(place, response):
            sheet.warn(caution, where)
    _explain(sheet, places, utilisation, failures, draws)


def _situation(sheet: Sheet) -> Situation:
    step, number = sheet.step, sheet.number
    name = sheet.option(MATERIAL)
    if name not in tables.MATERIALS:
        raise Unassessable(wording.not_covered(sheet.show(MATERIAL)), MATERIAL if name == "PE" else "")
    outer_mm = number(OUTER_DIAMETER)
    pressure, contents = _medium(sheet)
    has_joints = not sheet.option(inputs.CONTINUOUS)
    return Situation(
        outer_m=step("outer_m", "D", Text("Outer diameter"), outer_mm / 1000, "m"),
        wall_m=_wall_mm(sheet, name, outer_mm) / 1000,
        wall_loss_m=number(inputs.WALL_LOSS.path) / 1000,
        **_material(sheet, name),
        joint_spacing_m=number(inputs.JOINT_SPACING.path) if has_joints else np.inf,
        allowed_rotation_deg=number(inputs.ALLOWED_ROTATION) if has_joints else np.inf,
        pressure_mpa=step("pressure_mpa", "p_d", Text("Design pressure"), pressure, "N/mm²"),
        contents_kn_m3=step("contents_kn_m3", "γ_c", Text("Unit weight of the contents"), contents, "kN/m³"),
        cover_m=number(COVER),
        groundwater_depth_m=_groundwater_depth(sheet),
        soil_family=tables.GROUNDS[sheet.option(inputs.SOIL_KIND_INPUT.path)].family,
        dry_weight_kn_m3=number(SOIL_DRY_WEIGHT),
        wet_weight_kn_m3=number(SOIL_WET_WEIGHT),
        friction_angle_deg=number(SOIL_FRICTION_ANGLE),
        settlement_m=step(
            "settlement_m", "S_max", Text("Differential settlement"), number(inputs.SETTLEMENT.path) / 1000, "m"
        ),
        settlement_distance_m=number(inputs.SETTLEMENT_DISTANCE.path),
        **_road(sheet),
    )


def _medium(sheet: Sheet) -> tuple[Number, Number]:
    """The pressure and the unit weight of the contents. A pipe without pressure runs full of water."""
    kind = sheet.option(MEDIUM_KIND)
    if kind == "none":
        return 0.0, tables.WATER_KN_M3
    pressure = sheet.number(PRESSURE) / 10
    return pressure, 0.0 if kind == "gas" else tables.unit_weight(sheet.number(DENSITY))


def _wall_mm(sheet: Sheet, material: str, outer_mm: Number) -> Number:
    """The usual wall stays out of `pipe.wall_mm`, where it would shrink the crater."""
    if sheet.has(WALL):
        sheet.value("wall_mm", sheet.number(WALL))
        return sheet.number(WALL)
    note = Text("The usual wall, from appendix I of the COMSIMA report.")
    wall = np.vectorize(tables.usual_wall_mm, [float])(material, plain(outer_mm))[()]
    wall = sheet.step("wall_mm", "t", Text("Wall thickness"), wall, "mm", note)
    text = Text("For the stress, the wall is {wall:.3g} mm, as is usual for this material and diameter.", wall=wall)
    sheet.assume(text, WALL, where=np.isfinite(wall))
    return wall


def _material(sheet: Sheet, name: str) -> dict[str, Any]:
    """Table I.1, unless the user gave a value. The other term then keeps its ratio to that value."""
    row, table_note = tables.MATERIALS[name], Text("From table I.1 of the COMSIMA report.")

    def taken(key: str, path: str, symbol: str, label: Text, otherwise: Number, unit: str = "") -> Number:
        if sheet.origin(path) in _STATED:
            return sheet.step(key, symbol, label, sheet.number(path), unit, Text("As given."))
        return sheet.step(key, symbol, label, otherwise, unit, table_note)

    modulus = row.short_modulus_mpa
    modulus = taken("short_modulus_mpa", MODULUS, "E_s", Text("Short-term modulus"), modulus, "N/mm²")
    creep = modulus * (row.long_modulus_mpa / row.short_modulus_mpa)
    creep = taken("long_modulus_mpa", LONG_MODULUS, "E_l", Text("Long-term modulus"), creep, "N/mm²")
    path = YIELD_STRENGTH if name == "steel" else STRENGTH
    strength = taken("long_strength_mpa", path, "f_l", Text("Long-term strength"), row.long_strength_mpa, "N/mm²")
    if sheet.origin(path) not in _STATED:
        text = Text(
            "The material is as strong as new, {strength} N/mm² in the long term. "
            "Its properties are those of the COMSIMA report, not those of a design check.",
            strength=float(row.long_strength_mpa),
        )
        sheet.assume(text, path)
    short = strength * (row.short_strength_mpa / row.long_strength_mpa)
    short = sheet.step("short_strength_mpa", "f_s", Text("Short-term strength"), short, "N/mm²", table_note)
    weight = tables.unit_weight(row.density_kg_m3)
    weight = taken("pipe_weight_kn_m3", PIPE_WEIGHT, "γ_p", Text("Unit weight"), weight, "kN/m³")
    return {
        "short_modulus_mpa": modulus,
        "long_modulus_mpa": creep,
        "long_strength_mpa": strength,
        "short_strength_mpa": short,
        "pipe_weight_kn_m3": weight,
        "poisson_ratio": taken("poisson_ratio", POISSON_RATIO, "ν", Text("Poisson's ratio"), row.poisson_ratio),
        "rerounds": row.rerounds,
    }


def _groundwater_depth(sheet: Sheet) -> Number:
    if sheet.has(inputs.GROUNDWATER.path):
        return sheet.number(inputs.GROUNDWATER.path)
    sheet.assume_empty(inputs.GROUNDWATER.path)
    note = Text("Not known, so far below the pipe.")
    return sheet.step("groundwater_depth_m", "h_w", Text("Groundwater depth"), DEEP_GROUNDWATER_M, "m", note)


def _road(sheet: Sheet) -> dict[str, Any]:
    axle_kn = tables.ROADS[sheet.option(inputs.ROAD_CLASS.path)].axle_load_kn
    note = Text("Half the axle load of table 2.2 of the COMSIMA report.")
    return {
        "wheel_kn": sheet.step("wheel_kn", "P", Text("Wheel load"), axle_kn / 2, "kN", note),
        "road_distance_m": sheet.number(inputs.ROAD_DISTANCE.path) if axle_kn else 0.0,
    }


def _places(sheet: Sheet, pipe: Situation) -> list[Situation]:
    """A raise lifts the ground but not the water. Beside it the pipe keeps the cover that it had."""
    least = pipe._replace(cover_m=sheet.number(LEAST_COVER)) if sheet.has(LEAST_COVER) else None
    if (height_m := land_below_crest(sheet, inputs.GROUNDWATER.path)) is not None:
        depth = pipe.groundwater_depth_m + height_m
        depth = sheet.step("crest_groundwater_depth_m", "h_w,c", Text("Groundwater depth under the crest"), depth, "m")
        pipe = pipe._replace(groundwater_depth_m=depth)
    if not sheet.has(RAISE):
        return [pipe] if least is None else [pipe, least]
    raise_m = sheet.number(RAISE)
    cover = sheet.step("raised_cover_m", "h′", Text("Cover after the raise"), pipe.cover_m + raise_m, "m")
    depth = np.maximum(pipe.groundwater_depth_m, 0) + raise_m
    depth = sheet.step("raised_groundwater_depth_m", "h_w′", Text("Groundwater depth after the raise"), depth, "m")
    return [pipe._replace(cover_m=cover, groundwater_depth_m=depth), pipe if least is None else least]


def _worst(sheet: Sheet, pipe: Situation, responses: list[Response]) -> Number:
    deep, shallow = responses[0], responses[-1]
    utilisation, rotation = deep.utilisation, deep.rotation_deg
    if len(responses) > 1:
        utilisation = np.maximum(utilisation, shallow.utilisation)
        rotation = np.maximum(rotation, shallow.rotation_deg)
    note = Text("Stress over strength at the cover that governs, without safety factors.")
    utilisation = sheet.step("utilisation", "u_max", Text("Utilisation"), plain(utilisation), note=note)
    if np.all(np.isfinite(pipe.joint_spacing_m)):
        note = Text("At the cover that governs.")
        rotation = sheet.step("joint_rotation_deg", "θ_max", Text("Joint rotation"), plain(rotation), "°", note)
        sheet.value("allowed_rotation_deg", pipe.allowed_rotation_deg)
    return plain(utilisation)


def _work_out_probability(sheet: Sheet, places: list[Situation], utilisation: Number, draws: int) -> Number:
    # Cases may have the same utilisation and still differ, as in the rotation that their joints allow.
    seed = sheet.option(inputs.SEED.path)
    shape = np.broadcast_shapes(*(np.shape(plain(field)) for place in places for field in place))
    is_finite = np.broadcast_to(np.isfinite(plain(utilisation)), shape)
    table = np.full((is_finite.size, 3 + len(VARIABLES)), np.nan)
    cases = zip(*(each_situation(place, len(table)) for place in places))
    for row, (situations, is_usable) in enumerate(zip(cases, is_finite.flat)):
        if is_usable:
            found = estimate(situations, draws, seed)
            table[row] = (found.failures, found.rotation_failures, found.mean_utilisation, *found.drivers)
    failures, by_rotation, mean, *shares = (column.reshape(shape)[()] for column in table.T)

    step = sheet.step
    count = step("draws", "n", Text("Number of draws"), draws, note=Text("With seed {seed}.", seed=seed))
    note = Text("The stress passes the strength, or a joint turns further than it allows.")
    failed = step("failures", "n_f", Text("Draws that fail"), failures, note=note)
    step("rotation_failures", "n_θ", Text("Of these, by joint rotation alone"), by_rotation)
    note = Text("It has no time span, and serves to compare pipes.")
    step("failure_probability", "P_f", Text("Probability of failure"), failed / count, note=note)
    low, high = confidence_interval(failures, draws)
    note = Text("Wilson's 95% interval. It covers the chance in the draws, not the error of the model.")
    step("failure_probability_low", "P_low", Text("Lower bound of the probability"), low)
    step("failure_probability_high", "P_high", Text("Upper bound of the probability"), high, note=note)
    step("mean_utilisation", "u_mean", Text("Mean utilisation of the draws"), mean)
    for name, share in zip(VARIABLES, shares):
        sheet.value(f"driver.{name}", share)
    if not shape and np.isfinite(failures):
        _tabulate_drivers(sheet, shares)
    return failures


def _tabulate_drivers(sheet: Sheet, shares: list[float]) -> None:
    ranked = sorted(zip(VARIABLES.values(), shares), key=lambda pair: -pair[1])
    sheet.table(
        Text("The uncertain inputs, and their share in the failures"),
        (Text("Input"), Text("Distribution"), Text("Coefficient of variation"), Text("Share [%]")),
        (
            (one.label, Text("lognormal") if one.is_lognormal else Text("normal"), one.variation, round(100 * share))
            for one, share in ranked
        ),
    )


def _explain(sheet: Sheet, places: list[Situation], utilisation: Number, failures: Number, draws: int) -> None:
    pipe = places[0]
    no_wall = np.logical_not(pipe.wall_m < pipe.outer_m / 2)
    sheet.not_assessed(_KEY, _LABEL, wording.NO_USUAL_WALL, WALL, where=no_wall)
    sheet.not_assessed(_KEY, _LABEL, wording.NO_WALL_LEFT, inputs.WALL_LOSS.path, pipe.wall_loss_m >= pipe.wall_m)
    sheet.not_assessed(_KEY, _LABEL, wording.NO_COVER, LEAST_COVER, where=places[-1].cover_m <= 0)
    for reason, where in wording.reasons(utilisation, failures, draws):
        sheet.not_assessed(_KEY, _LABEL, reason, where=where)


METHOD = Method(
    inputs.GROUPS,
    calculate,
    (check_covers_are_in_order, inputs.check_draws_are_enough),
    is_design_check=False,
)
