"""The pull-back: the force after each segment, and the stresses above ground and in the hole."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...catalogue.constants import WATER_WEIGHT_KN_M3
from ...catalogue.inputs.ground import SUPPORT_ANGLE
from ...catalogue.inputs.pipe import MATERIAL, RESTRAINED
from ...catalogue.materials import MATERIALS
from ...catalogue.sources import FLEXWELL, derived_from
from ...mechanics.formulas import ring_coefficients, von_mises
from ...mechanics.pipe import Pipe, material_property, strength_limit
from ...mechanics.ring import has_printed_coefficients
from ...model.assessment import Source
from ...model.sheet import Sheet
from ...model.terms import Number, plain
from ...model.text import Text
from . import formulas
from .bends import (
    STEEL_MOMENT_FACTOR,
    Bend,
    Segment,
    radius_step,
    work_out_bending,
    work_out_indirect_load,
    work_out_reaction,
)
from .paths import BALLAST_FRACTION, BEND_BEDDING, MUD_WEIGHT, PULL_FACTOR, PULL_FORCE, ROLLERS, SURFACE_RADIUS

_ON_ROLLERS, _ON_GROUND = 0.1, 0.3
_SURFACE, _HOLE = Text("Pull-back stress above ground"), Text("Pull-back stress in the hole")


class _Weights(NamedTuple):
    area_mm2: Number
    surface_n_mm: Number
    effective_n_mm: Number
    surface_friction: Number


class _Stage(NamedTuple):
    """When one more segment has been pulled in. The forces are sums so far, in N."""

    bend: Bend | None
    length_m: Number
    surface: Number
    hole: Number
    reaction: Number
    capstan: Number
    total: Number


def check_pull_back(sheet: Sheet, pipe: Pipe, segments: Sequence[Segment], source: Source) -> None:
    """`segments` run from the rig to the pipe side, so the last is pulled in first."""
    sheet.heading(Text("Pull-back"))
    with sheet.at("pull.", None):
        weights, factor = _weights(sheet, pipe), sheet.number(PULL_FACTOR)
        length = sheet.step(
            "length_m",
            "L",
            Text("Length of the pipe"),
            sum(s.length_m for s in segments),
            "m",
            Text("The sum of the segments."),
        )
        start = formulas.surface_force(factor, length, weights.surface_n_mm, weights.surface_friction)
        start = sheet.step("start_force_n", "T_start", Text("Force at the start"), start, "N")
        stages = _stages(sheet, pipe, segments, weights, factor)

        sheet.heading(Text("Forces and stresses of the pull-back"))
        columns = (Text("Pulled in, m"), Text("Radius, m"), "T1, N", "T2 + T3a, N", "T3b, N", "T3c, N", "T, N")
        rows = ((stage.length_m, stage.bend and stage.bend.radius_m, *stage[2:]) for stage in stages)
        sheet.table(Text("Pull force after each segment"), columns, rows)
        greatest = np.max([plain(start), *(plain(stage.total) for stage in stages)])
        greatest = sheet.step(
            "max_force_n",
            "T_max",
            Text("Greatest pull force"),
            greatest,
            "N",
            Text("The greatest of the force at the start and those in the table."),
        )
        expected = np.max([plain(start / factor), *(_without_factor(stage, factor) for stage in stages)])
        note = Text("The same calculation with f = 1.")
        sheet.step("expected_force_n", "T_mean", Text("Expected pull force"), expected, "N", note)
        if sheet.has(PULL_FORCE):
            greatest = 1000 * factor * sheet.number(PULL_FORCE)
            greatest = sheet.step("typed_force_n", "T_used", Text("Pull force that is used"), greatest, "N")
            text = Text("The pull force is the one that is given, and not the one that is calculated.")
            sheet.assume(text, PULL_FORCE)
            stages = [stage._replace(total=greatest) for stage in stages]
            source = derived_from(source)

        if pipe.section.is_corrugated:
            return  # its axial behaviour has a check of its own, against the maker's limits
        with sheet.part("stress", Text("Pull-back stress")):
            if pipe.is_steel:
                _check_steel(sheet, pipe, start, greatest, [stage.bend for stage in stages if stage.bend])
            else:
                _check_stresses(sheet, pipe, weights.area_mm2, start, stages, source)
        if not (MATERIALS[sheet.option(MATERIAL)].welded and sheet.option(RESTRAINED)):
            reason = Text("DikeCross checks the pull-back of a welded pipe. It has no rule for joints.")
            sheet.not_assessed("joints", Text("Joints in the pull-back"), reason)


def _weights(sheet: Sheet, pipe: Pipe) -> _Weights:
    step, outer, inner = sheet.step, pipe.section.outer_mm, pipe.section.inner_mm
    area = step("area_mm2", "A", Text("Area of the wall"), np.pi * (outer**2 - inner**2) / 4, "mm²")
    own = material_property(sheet, "weight_kn_m3") * area / 10**6
    own = step("weight_n_mm", "g", Text("Weight of the pipe"), own, "N/mm")
    fill = sheet.number(BALLAST_FRACTION) * WATER_WEIGHT_KN_M3 * np.pi * inner**2 / 4 / 10**6
    fill = step("ballast_n_mm", "g_fill", Text("Weight of the ballast in the hole"), fill, "N/mm")
    lift = sheet.number(MUD_WEIGHT) * np.pi * outer**2 / 4 / 10**6
    lift = step("uplift_n_mm", "g_up", Text("Uplift in the mud"), lift, "N/mm")
    net = step("effective_weight_n_mm", "g_eff", Text("Effective weight in the hole"), abs(own + fill - lift), "N/mm")
    friction = _ON_ROLLERS if sheet.option(ROLLERS) else _ON_GROUND
    note = Text("0.1 on rollers, and 0.3 without.")
    return _Weights(area, own, net, step("surface_friction", "f_1", Text("Friction above ground"), friction, "", note))


def _stages(sheet: Sheet, pipe: Pipe, segments: Sequence[Segment], weights: _Weights, factor: Number) -> list[_Stage]:
    step, outer = sheet.step, pipe.section.outer_mm
    stages: list[_Stage] = []
    left_m, pulled_m, reactions, capstans = sum(segment.length_m for segment in segments), 0.0, 0.0, 0.0
    for number, (length_m, bend) in enumerate(reversed(segments), 1):
        left_m, pulled_m = max(left_m - length_m, 0.0), pulled_m + length_m
        with sheet.at(f"stage.{number}.", Text("segment {number} pulled in", number=number)):
            sheet.heading(Text("Pull force"))
            pulled = step(
                "length_m",
                "L_in",
                Text("Length in the hole"),
                pulled_m,
                "m",
                Text("The segments so far, from the exit."),
            )
            left = step(
                "surface_length_m", "L_out", Text("Length above ground"), left_m, "m", Text("The rest of the pipe.")
            )
            surface = formulas.surface_force(factor, left, weights.surface_n_mm, weights.surface_friction)
            surface = step("surface_force_n", "T_1", Text("Force from friction above ground"), surface, "N")
            hole = formulas.hole_force(factor, pulled, outer, weights.effective_n_mm)
            hole = step("hole_force_n", "T_2", Text("Force from friction in the hole"), hole, "N")
            if bend is not None and not bend.continues:
                ratio, reaction = work_out_reaction(sheet, pipe, radius_step(sheet, bend), bend.bedding_n_mm3)
                reactions = _add(reactions, formulas.reaction_force(factor, reaction, outer, ratio))
                reactions = step("reaction_force_n", "T_3b", Text("Force from soil reactions so far"), reactions, "N")
            if bend is not None:
                angle = step(
                    "angle_deg",
                    "2α",
                    Text("Angle of the bend"),
                    bend.angle_deg,
                    "°",
                    Text("Its length over its radius, unless it is given."),
                )
                capstans = _add(capstans, formulas.capstan_force(factor, surface + hole + reactions, angle))
                capstans = step("capstan_force_n", "T_3c", Text("Force from tension in bends so far"), capstans, "N")
            total = step("force_n", "T", Text("Pull force"), _add(capstans, _add(reactions, surface + hole)), "N")
        stages.append(_Stage(bend, pulled, surface, hole, reactions, capstans, total))
    return stages


def _add(so_far: Number, more: Number) -> Number:
    """A sum whose printed formula does not start with a zero."""
    return so_far + more if so_far else more


def _without_factor(stage: _Stage, factor: Number) -> Number:
    """The factor stands twice in T3c, as that is taken from forces that have it already."""
    return (plain(stage.total) - plain(stage.capstan)) / plain(factor) + plain(stage.capstan) / plain(factor) ** 2


def _check_stresses(
    sheet: Sheet, pipe: Pipe, area_mm2: Number, start_n: Number, stages: list[_Stage], source: Source
) -> None:
    step, share = sheet.step, material_property(sheet, "axial_factor")
    allowed = material_property(sheet, "strength_mpa") * pipe.importance_factor
    allowed = step("allowed_stress_mpa", "σ_max,pull", Text("Allowed stress in the pull-back"), allowed, "N/mm²")
    with sheet.at("surface.", None):
        bending = work_out_bending(sheet, pipe, sheet.number(SURFACE_RADIUS), in_hole=False)
        surface = step("stress_mpa", "σ_a,0", _SURFACE, share * bending + start_n / area_mm2, "N/mm²")
    sheet.check("surface_stress", _SURFACE, surface, allowed, "N/mm²", source)

    stresses = []
    for number, stage in enumerate(stages, 1):
        with sheet.at(f"stage.{number}.", None):
            stress = stage.total / area_mm2
            if stage.bend is not None:
                stress = share * work_out_bending(sheet, pipe, radius_step(sheet, stage.bend)) + stress
            label = Text("Stress with segment {number} pulled in", number=number)
            stresses.append(plain(step("stress_mpa", f"σ_a,{number}", label, stress, "N/mm²")))
    sheet.check("hole_stress", _HOLE, np.max(stresses), allowed, "N/mm²", source)
    sheet.value("max_stress_mpa", np.max([plain(surface), *stresses]))


def _check_steel(sheet: Sheet, pipe: Pipe, start_n: Number, greatest_n: Number, bends: list[Bend]) -> None:
    """Load combinations 1A and 1B. The greatest force goes with the tightest bend and the greatest soil reaction."""

    def stress(key: str, symbol: str, label: Text, value: Number) -> Number:
        return sheet.step(f"{key}_mpa", symbol, label, value, "N/mm²")

    def axial(force_n: Number, bending: Number) -> Number:
        bending = stress("design_bending", "σ_b", Text("Axial bending stress with its factor"), bending)
        return bending + stress("tension", "σ_t", Text("Stress from the pull force"), force_n / area)

    section, wall = pipe.section, sheet.result("pipe.least_wall_mm")
    area = sheet.step(
        "least_area_mm2", "A_min", Text("Least area of the wall"), np.pi * (section.outer_mm - wall) * wall, "mm²"
    )
    allowed = strength_limit(sheet) * pipe.importance_factor
    allowed = stress("allowed_stress", "σ_max,pull", Text("Allowed stress in the pull-back"), allowed)
    with sheet.at("surface.", None):
        bending = work_out_bending(sheet, pipe, sheet.number(SURFACE_RADIUS), in_hole=False)
        surface = stress("stress", "σ_v1A", _SURFACE, axial(start_n, STEEL_MOMENT_FACTOR * bending))
    sheet.check("surface_stress", _SURFACE, surface, allowed, "N/mm²", FLEXWELL)

    with sheet.at("hole.", None):
        bending, hoop = 0.0, 0.0
        if bends:
            bending = STEEL_MOMENT_FACTOR * work_out_bending(sheet, pipe, sheet.result("bore.least_radius_m"))
            hardest = max(bends, key=lambda bend: bend.hardness)
            coefficient = ring_coefficients(sheet.option(SUPPORT_ANGLE)).indirect_moment
            hoop = coefficient * work_out_indirect_load(sheet, pipe, radius_step(sheet, hardest), hardest.bedding_n_mm3)
            hoop = hoop * section.mean_radius_mm / section.wall_modulus_mm3_mm
        hoop = stress("ring_stress", "σ_qr", Text("Ring stress from the indirect load"), hoop)
        along = stress("axial_stress", "σ_x", Text("Axial stress"), axial(greatest_n, bending))
        hole = stress("stress", "σ_v1B", _HOLE, von_mises(along, -hoop))
    # Our own pull force and bedding constant differ from the printed ones.
    as_printed = sheet.has(PULL_FORCE) and sheet.has(BEND_BEDDING)
    as_printed &= has_printed_coefficients(sheet.option(SUPPORT_ANGLE))
    sheet.check("hole_stress", _HOLE, hole, allowed, "N/mm²", FLEXWELL if as_printed else derived_from(FLEXWELL))
    sheet.value("max_stress_mpa", np.maximum(plain(surface), plain(hole)))
