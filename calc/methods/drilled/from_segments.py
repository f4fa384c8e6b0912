"""The check of a bore that is typed as segments and sections, as in the IJmeer report."""

from __future__ import annotations

from math import degrees

import numpy as np

from ...catalogue.constants import WATER_WEIGHT_KN_M3
from ...catalogue.inputs.dike import RAISE
from ...catalogue.inputs.pipe import OUTER_DIAMETER
from ...catalogue.sources import IJMEER, derived_from
from ...dike.wall import beyond_simplified_method
from ...mechanics import loads, stresses
from ...mechanics.formulas import SOIL_LOAD_FACTOR, earth_pressure_ratio
from ...mechanics.pipe import Pipe, work_out_pipe
from ...mechanics.soil import Soil
from ...model.assessment import Source
from ...model.inputs import Origin
from ...model.sheet import Sheet, Unassessable
from ...model.terms import Number, plain
from ...model.text import Text
from . import formulas, in_operation, mud, placement
from .bends import Bend, Segment
from .line_inputs import PROPERTIES
from .paths import (
    ARCHING,
    BEND_BEDDING,
    HOLE,
    MUD_WEIGHT,
    PILOT_HOLE,
    PILOT_ROD,
    PLAN_LINE,
    SECTIONS,
    SEGMENTS,
    SOIL_LOAD,
)
from .pull import check_pull_back
from .unknowns import resting_on

_PILOT_FLOW = "installation.mud.pilot_flow_l_min"
_AT_THE_END_M = 0.01
_SECTIONS = Text("Stresses in service and mud pressure")


def check_segments(sheet: Sheet) -> None:
    pipe = work_out_pipe(sheet)
    source = in_operation.source_of(sheet)
    with beyond_simplified_method(sheet):
        stresses.check_pressure(sheet, pipe, source)
    segments = [_segment(sheet, f"{SEGMENTS}.{number}") for number in range(len(sheet.rows(SEGMENTS)))]
    if not segments:
        raise Unassessable(Text("Sections need the segments that they lie in. Give those too."), SEGMENTS)
    placement.check_radii(sheet, [segment.bend.radius_m for segment in segments if segment.bend])
    placement.refuse_placement_without_line(sheet, PLAN_LINE)
    with sheet.part("pull", Text("Pull-back")), beyond_simplified_method(sheet):
        mud.annulus_mm(sheet, HOLE, OUTER_DIAMETER)
        check_pull_back(sheet, pipe, segments, source)
    with sheet.part("sections", _SECTIONS):
        _check_sections(sheet, pipe, segments, source)


def _segment(sheet: Sheet, row: str) -> Segment:
    length_m = sheet.option(f"{row}.length_m")
    if not (sheet.has(f"{row}.radius_m") or sheet.has(f"{row}.angle_deg") or sheet.has(f"{row}.bedding_mean_n_mm3")):
        return Segment(length_m)
    radius_m = sheet.option(f"{row}.radius_m")
    bedding = sheet.option(BEND_BEDDING if sheet.has(BEND_BEDDING) else f"{row}.bedding_mean_n_mm3")
    angle_deg = sheet.option(f"{row}.angle_deg") if sheet.has(f"{row}.angle_deg") else degrees(length_m / radius_m)
    if angle_deg > 180:
        raise Unassessable(Text("A bend turns by more than 180°. Check its length and radius."), f"{row}.radius_m")
    return Segment(length_m, Bend(radius_m, angle_deg, bedding))


def _check_sections(sheet: Sheet, pipe: Pipe, segments: list[Segment], source: Source) -> None:
    names = _section_names(sheet)
    drilled = in_operation.work_out_bed(sheet, pipe, source)
    sheet.assume(Text("The typed sections hold the governing places. The mud pressure is that of the pilot."), SECTIONS)
    if sheet.has(RAISE):
        sheet.assume(Text("The raise adds to the load on every section, but not to the cover against a blow-out."))
    if sheet.flag(ARCHING):
        sheet.warn(Text("Arching is only calculated along a plan line. Typed sections take the full load."))
    gradient = None
    with sheet.part("mud", Text("Mud pressure")):
        sheet.heading(Text("Flow of the drilling fluid"))
        gradient = mud.work_out_gradient(sheet, "pilot", PILOT_HOLE, PILOT_ROD)
    water_heads, mud_pressures, short = [], [], []
    for name, row in names.items():
        kind, unknown = f"{row}.soil.kind", Text("The loads depend on the soil. Give its kind.")
        missing = {kind: unknown} if sheet.origin(kind) is Origin.ASSUMED and not _has_own_soil(sheet, row) else {}
        with sheet.at(f"section.{name}.", Text("section {name}", name=name)):
            strength = sheet.part("strength", Text("Strength"))
            with strength, beyond_simplified_method(sheet), resting_on(sheet, missing, kind):
                water_heads.append(plain(_check_strength(sheet, drilled, segments, row)))
            if gradient is not None:
                with sheet.part("mud_margin", mud.MARGIN):
                    needed_kpa, is_short = _check_mud(sheet, row, gradient)
                    mud_pressures.append(needed_kpa)
                    short += [Text("at section {name}", name=name)] if is_short and not sheet.at_dike else []
    mud.ask_for_care(sheet, "mud_margin", short)
    with beyond_simplified_method(sheet):
        water_head_m = max(water_heads, default=np.nan)
        in_operation.check_ring(sheet, pipe, water_head_m, max(mud_pressures, default=None), source)


def _has_own_soil(sheet: Sheet, row: str) -> bool:
    """None of its numbers come from our catalogue."""
    origins = (sheet.origin(f"{row}.soil.{name}") for name in PROPERTIES)
    return all(origin not in (Origin.ASSUMED, Origin.DERIVED) for origin in origins)


def _section_names(sheet: Sheet) -> dict[str, str]:
    names: dict[str, str] = {}
    for number, row in enumerate(sheet.rows(SECTIONS), 1):
        name = sheet.option(f"{row}.name") if sheet.has(f"{row}.name") else str(number)
        if names.setdefault(name, row) != row:
            raise Unassessable(Text("Two sections are called '{name}'. Rename one.", name=name), f"{row}.name")
    if not names:
        reason = Text("Only the pull-back is calculated. Give sections for the pipe in service and the mud pressure.")
        raise Unassessable(reason, SECTIONS)
    return names


def _bend_at(sheet: Sheet, segments: list[Segment], path: str) -> Bend | None:
    """The ends of a bend belong to it; of two bends the tighter one counts."""
    distance_m, ends = sheet.option(path), np.cumsum([segment.length_m for segment in segments])
    if distance_m > ends[-1] + _AT_THE_END_M:
        raise Unassessable(Text("A section lies beyond the exit, at {length:.1f} m.", length=float(ends[-1])), path)
    bends = [
        bend
        for (length_m, bend), end_m in zip(segments, ends)
        if bend and end_m - length_m - _AT_THE_END_M <= distance_m <= end_m + _AT_THE_END_M
    ]
    return min(bends, default=None)


def _check_strength(sheet: Sheet, drilled: in_operation.Drilled, segments: list[Segment], row: str) -> Number:
    """Returns the height of the water above the pipe."""
    sheet.heading(Text("Loads and stresses"))
    outer, soil = drilled.pipe.section.outer_mm, Soil(sheet, f"{row}.soil")
    bend, cover = _bend_at(sheet, segments, f"{row}.distance_m"), sheet.number(f"{row}.cover_m")
    burial = loads.work_out_burial(sheet, row, cover, sheet.number(RAISE) if sheet.has(RAISE) else None)
    load = loads.work_out_neutral_load(sheet, soil, burial, outer).load_n_mm
    sheet.value("neutral_load_n_mm", load)
    if drilled.is_reduced:
        load = in_operation.work_out_reduced_load(sheet, sheet.number(SOIL_LOAD), outer)
    traffic = loads.work_out_traffic_load(sheet, row, burial.cover_m, outer)
    if loads.has_modelled_traffic(sheet, row) or not _has_own_soil(sheet, row) or sheet.has(RAISE):
        drilled = drilled._replace(source=derived_from(drilled.source))
    in_operation.check_section(sheet, drilled, load, traffic, soil.for_loads("friction_angle_deg"), bend)
    return burial.water_head_m


def _check_mud(sheet: Sheet, row: str, gradient: Number) -> tuple[float, bool]:
    """Returns the needed pressure, in kN/m², and whether the margin falls short. At a dike a section is in its zone."""
    sheet.heading(Text("Mud pressure"))
    static = sheet.number(MUD_WEIGHT) * sheet.number(f"{row}.mud_head_m")
    static = sheet.step("mud.static_kpa", "p_st", Text("Pressure of the mud at rest"), static, "kN/m²")
    needed = static + gradient * sheet.number(f"{row}.distance_m")
    if sheet.origin(f"{row}.soil.kind") is Origin.ASSUMED:
        raise Unassessable(Text("The allowed mud pressure depends on the soil. Give its kind."), f"{row}.soil.kind")
    soil = Soil(sheet, f"{row}.soil")
    with sheet.at("mud.", None):
        around = _soil_around(sheet, row, soil)
        radius = sheet.step("hole_radius_m", "R_0", Text("Radius of the hole"), sheet.number(PILOT_HOLE) / 2000, "m")
        allowed = mud.drained_limit(sheet.step, around, radius, sheet.number(f"{row}.cover_m") / 2, soil.is_sand)
    as_published = sheet.option("edition") == 2012 and _has_own_soil(sheet, row) and not sheet.has(_PILOT_FLOW)
    source = IJMEER if as_published else derived_from(IJMEER)
    wanted, allowed = mud.work_out_margin(sheet, needed, allowed)
    is_short = not plain(wanted) <= plain(allowed)
    sheet.check("mud_margin", mud.MARGIN, wanted, allowed, "bar", source, where=sheet.at_dike)
    mud.check_balance(sheet, static, around.pore_kpa)
    return plain(needed), is_short


def _soil_around(sheet: Sheet, row: str, soil: Soil) -> mud.DrainedSoil:
    step, edition = sheet.step, sheet.option("edition")
    cover, water_depth = sheet.number(f"{row}.cover_m"), sheet.number(f"{row}.groundwater_depth_m")
    dry = step("dry_cover_m", "H_d", Text("Cover above the groundwater"), np.clip(water_depth, 0.0, cover), "m")
    wet = step("wet_cover_m", "H_n", Text("Cover below the groundwater"), cover - dry, "m")
    weight = soil.for_resistance("dry_weight_kn_m3") * dry + soil.for_resistance("wet_weight_kn_m3") * wet
    vertical = np.maximum(weight / mud.WEIGHT_FACTOR - WATER_WEIGHT_KN_M3 * wet, 0.0)
    vertical = step("vertical_kpa", "σ′_v", Text("Effective vertical stress"), vertical, "kN/m²")
    friction = soil.for_resistance("friction_angle_deg")
    mean = vertical * (1 + earth_pressure_ratio(friction)) / 2
    mean = step("mean_kpa", "σ′_0", Text("Mean effective stress"), mean, "kN/m²")
    pore = step(
        "pore_kpa", "u", Text("Pore pressure"), WATER_WEIGHT_KN_M3 * np.maximum(cover - water_depth, 0.0), "kN/m²"
    )
    load = SOIL_LOAD_FACTOR * weight - WATER_WEIGHT_KN_M3 * wet
    modulus = mud.at_stress(edition, soil.for_resistance("modulus_mpa"), soil.is_sand, load)
    shear = formulas.shear_modulus(modulus, mud.soil_poisson_ratio(edition, soil.is_sand, friction))
    shear = step("shear_kpa", "G", Text("Shear modulus"), shear, "kN/m²")
    return mud.DrainedSoil(mean, pore, friction, soil.for_resistance("cohesion_kpa"), shear)
