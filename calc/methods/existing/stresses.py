"""From a buried pipe to its utilisation: one chain of formulas for a crossing, a network and the draws."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple, Protocol

import numpy as np

from ...model.terms import Number, plain
from ...model.text import Text
from . import fits, formulas

# Stands for groundwater that no draw brings up to the pipe.
DEEP_GROUNDWATER_M = 1000.0
_LITTLE_PRESSURE_MPA = 0.1


class Situation(NamedTuple):
    """A pipe at one cover. Any number may be an array."""

    outer_m: Number
    wall_m: Number
    wall_loss_m: Number
    pipe_weight_kn_m3: Number
    long_modulus_mpa: Number
    short_modulus_mpa: Number
    long_strength_mpa: Number
    short_strength_mpa: Number
    poisson_ratio: Number
    rerounds: bool
    joint_spacing_m: Number  # infinite without joints
    allowed_rotation_deg: Number
    pressure_mpa: Number
    contents_kn_m3: Number
    cover_m: Number
    groundwater_depth_m: Number
    dry_weight_kn_m3: Number
    wet_weight_kn_m3: Number
    friction_angle_deg: Number
    soil_family: str
    settlement_m: Number
    settlement_distance_m: Number
    wheel_kn: Number
    road_distance_m: Number


def each_situation(many: Situation, count: int) -> Iterator[Situation]:
    """One situation of plain floats for each entry of the arrays."""
    columns = (np.broadcast_to(plain(field), count).tolist() for field in many)
    return map(Situation._make, zip(*columns))


class Response(NamedTuple):
    utilisation: Number  # NaN where no wall or no cover is left
    rotation_deg: Number  # 0 without joints
    stress_mpa: Number  # of the term that governs
    settlement_stress_mpa: Number
    rigidity: Number


class Steps(Protocol):
    """The part of a sheet that the chain writes on."""

    def heading(self, title: Text) -> None: ...

    def step(
        self, key: str, symbol: str, label: Text, value: Number, unit: str = "", note: Text | None = None
    ) -> Number: ...


class _Unwritten:
    def heading(self, title: Text) -> None:
        return None

    def step(
        self, key: str, symbol: str, label: Text, value: Number, unit: str = "", note: Text | None = None
    ) -> Number:
        return value


_UNWRITTEN = _Unwritten()


class _Ring(NamedTuple):
    wall_m: Number
    radius_m: Number
    second_moment_m4: Number
    pressure_stress_mpa: Number


class _Traffic(NamedTuple):
    load_kn_m: Number
    stress_mpa: Number


def respond(pipe: Situation, sheet: Steps = _UNWRITTEN, spring_factor: Number = None) -> Response:
    """`spring_factor` scales the soil's downward spring, for the draws."""
    step = sheet.step
    sheet.heading(Text("Wall and lasting loads"))
    ring = _ring(sheet, pipe)
    lasting = _lasting_load(sheet, pipe, ring)
    sheet.heading(Text("Springs of the soil"))
    spring = _spring(sheet, pipe, spring_factor)
    sheet.heading(Text("Differential settlement"))
    rigidity, bending, rotation = _settlement(sheet, pipe, ring, spring)
    sheet.heading(Text("Traffic"))
    traffic = _traffic(sheet, pipe, ring, spring)

    sheet.heading(Text("Long-term stress, without traffic"))
    axial = bending + pipe.poisson_ratio * ring.pressure_stress_mpa
    long = _combined(sheet, "long", "l", pipe, ring, lasting, axial, pipe.long_modulus_mpa)
    sheet.heading(Text("Short-term stress, with traffic"))
    load, axial = lasting + traffic.load_kn_m, axial + traffic.stress_mpa
    short = _combined(sheet, "short", "s", pipe, ring, load, axial, pipe.short_modulus_mpa)
    long_share, short_share = long / pipe.long_strength_mpa, short / pipe.short_strength_mpa
    utilisation = step("stress_ratio", "u", Text("Stress over strength"), np.maximum(long_share, short_share))
    return Response(utilisation, rotation, np.where(long_share > short_share, long, short), bending, rigidity)


def cautions(pipe: Situation, found: Response) -> list[tuple[Text, Any]]:
    """What a reader of `found` must know, each with the pipes that it concerns."""
    spacing = pipe.joint_spacing_m / pipe.settlement_distance_m
    missed_stress = found.settlement_stress_mpa * (fits.moment_shortfall(found.rigidity) - 1)
    worst_utilisation = found.utilisation + missed_stress / pipe.long_strength_mpa
    turns_too_far = found.rotation_deg > pipe.allowed_rotation_deg
    may_turn_too_far = found.rotation_deg * fits.rotation_shortfall(spacing) > pipe.allowed_rotation_deg
    return [
        (Text("The settlement turns a joint further than it allows."), turns_too_far),
        (
            Text("A joint at the worst place may turn too far: the curve fit understates that for long pipes."),
            may_turn_too_far & ~turns_too_far,
        ),
        (
            Text("The stress may pass the strength: the curve fit understates the bending of so stiff a pipe."),
            (found.utilisation <= 1) & (worst_utilisation > 1),
        ),
        (
            Text("The model leaves out side support, so it overstates the stress in plastic with little pressure."),
            (pipe.long_modulus_mpa < pipe.short_modulus_mpa) & (pipe.pressure_mpa < _LITTLE_PRESSURE_MPA),
        ),
        (
            Text("With less than 0.5 m of cover, the wheel as a point load overstates the traffic."),
            (pipe.cover_m < 0.5) & (pipe.cover_m > 0) & (pipe.wheel_kn > 0),
        ),
    ]


def _ring(sheet: Steps, pipe: Situation) -> _Ring:
    step = sheet.step
    wall = pipe.wall_m - pipe.wall_loss_m
    wall = np.where((wall > 0) & (pipe.wall_m < pipe.outer_m / 2) & (pipe.cover_m > 0), wall, np.nan)
    wall = step("wall_left_m", "t_r", Text("Wall that is left"), wall, "m")
    radius = step("radius_m", "r_g", Text("Mean radius"), (pipe.outer_m - wall) / 2, "m")
    inertia = formulas.second_moment(pipe.outer_m, wall)
    inertia = step("second_moment_m4", "I", Text("Second moment of area"), inertia, "m⁴")
    stress = formulas.pressure_stress(pipe.pressure_mpa, radius, wall)
    stress = step("pressure_stress_mpa", "σ_p", Text("Hoop stress from the pressure"), stress, "N/mm²")
    return _Ring(wall, radius, inertia, stress)


def _lasting_load(sheet: Steps, pipe: Situation, ring: _Ring) -> Number:
    step, outer = sheet.step, pipe.outer_m
    depth = formulas.soil_depth(pipe.cover_m, outer)
    depth = step("soil_depth_m", "z", Text("Mean depth of the pipe's upper half"), depth, "m")
    dry_depth = np.clip(pipe.groundwater_depth_m, 0, depth)
    dry_depth = step("dry_depth_m", "z_d", Text("Soil above the groundwater"), dry_depth, "m")
    soil = formulas.soil_load(depth, dry_depth, pipe.dry_weight_kn_m3, pipe.wet_weight_kn_m3, outer)
    soil = step("soil_load_kn_m", "Q_g", Text("Soil load"), soil, "kN/m")
    weight = formulas.own_weight(outer, ring.wall_m, pipe.pipe_weight_kn_m3, pipe.contents_kn_m3)
    weight = step("own_weight_kn_m", "Q_eg", Text("Weight of the pipe and its contents"), weight, "kN/m")
    dry_height = np.clip(pipe.groundwater_depth_m - pipe.cover_m, 0, outer)
    dry_height = step("dry_height_m", "h_d", Text("Part of the pipe above the groundwater"), dry_height, "m")
    lift = step("buoyancy_kn_m", "Q_o", Text("Buoyancy"), formulas.buoyancy(outer, dry_height), "kN/m")
    return step("lasting_load_kn_m", "Q", Text("Lasting load on the ring"), np.maximum(soil + weight - lift, 0), "kN/m")


def _spring(sheet: Steps, pipe: Situation, spring_factor: Number) -> Number:
    step, outer, friction = sheet.step, pipe.outer_m, pipe.friction_angle_deg
    bearing = step("bearing_factor", "N_q", Text("Bearing factor for the cover"), formulas.bearing_factor(friction))
    weight = formulas.weight_factor(bearing, friction)
    weight = step("weight_factor", "N_γ", Text("Bearing factor for the soil's weight"), weight)
    down = formulas.downward_spring(pipe.dry_weight_kn_m3, outer, pipe.cover_m, bearing, weight)
    down = down if spring_factor is None else down * spring_factor
    down = step("downward_spring_mpa", "K_d", Text("Downward spring"), down, "N/mm²")
    uplift = step("uplift_factor", "N_v", Text("Uplift factor"), formulas.uplift_factor(pipe.cover_m, outer, friction))
    up = formulas.upward_spring(pipe.dry_weight_kn_m3, outer, uplift, pipe.soil_family == "sand")
    up = step("upward_spring_mpa", "K_u", Text("Upward spring"), up, "N/mm²")
    return step("spring_mpa", "K", Text("Mean spring"), (up + down) / 2, "N/mm²")


def _settlement(sheet: Steps, pipe: Situation, ring: _Ring, spring: Number) -> tuple[Number, Number, Number]:
    """Settlement is slow, so it meets the long-term modulus, also while a lorry passes."""
    step, distance, modulus = sheet.step, pipe.settlement_distance_m, pipe.long_modulus_mpa
    rigidity = formulas.rigidity(modulus, ring.second_moment_m4, spring, distance)
    rigidity = step("rigidity", "R_3", Text("Rigidity of the pipe against the soil"), rigidity)
    spacing = step("relative_spacing", "x_j", Text("Relative joint spacing"), pipe.joint_spacing_m / distance)
    note = Text("A curve fit from appendix II of the COMSIMA report, for this soil and joint spacing.")
    share = fits.moment_share(rigidity, spacing, pipe.soil_family)
    share = step("moment_share", "M_norm", Text("Normalised moment"), share, note=note)
    stress = formulas.settlement_stress(modulus, share, pipe.settlement_m, pipe.outer_m, distance)
    stress = step("settlement_stress_mpa", "σ_set", Text("Axial stress from settlement"), stress, "N/mm²")

    has_joints = np.isfinite(plain(spacing))
    share = np.where(has_joints, fits.rotation_share(rigidity, spacing, pipe.soil_family), np.nan)
    share = step("rotation_share", "θ_norm", Text("Normalised joint rotation"), share, note=note)
    rotation = formulas.joint_rotation(share, pipe.settlement_m, distance)
    rotation = step("rotation_deg", "θ_j", Text("Joint rotation"), rotation, "°")
    return rigidity, stress, np.where(has_joints, rotation, 0.0)


def _traffic(sheet: Steps, pipe: Situation, ring: _Ring, spring: Number) -> _Traffic:
    step, inertia = sheet.step, ring.second_moment_m4
    reach = np.sqrt(pipe.cover_m**2 + pipe.road_distance_m**2)
    reach = step("wheel_distance_m", "b", Text("Distance from the wheel to the pipe's top"), reach, "m")
    load = formulas.traffic_load(pipe.wheel_kn, pipe.cover_m, reach, pipe.outer_m)
    load = step("traffic_load_kn_m", "Q_v", Text("Traffic load"), load, "kN/m")
    stiffness = formulas.beam_stiffness(spring, pipe.short_modulus_mpa, inertia)
    stiffness = step("beam_stiffness_per_m", "λ", Text("Stiffness of the bed against the pipe"), stiffness, "1/m")
    note = Text("The wheel's load, summed along a beam on springs. It depends on λ·b alone.")
    factor = formulas.wheel_moment_factor(stiffness * reach)
    factor = step("wheel_moment_factor", "m", Text("Moment factor"), factor, note=note)
    moment = step("traffic_moment_knm", "M_v", Text("Moment from traffic"), factor * load * reach**2, "kNm")
    stress = formulas.bending_stress(moment, pipe.outer_m, inertia)
    return _Traffic(load, step("traffic_stress_mpa", "σ_t", Text("Axial stress from traffic"), stress, "N/mm²"))


def _combined(
    sheet: Steps, term: str, mark: str, pipe: Situation, ring: _Ring, load: Number, axial: Number, modulus: Number
) -> Number:
    step = sheet.step
    factor = (
        formulas.rerounding_factor(pipe.pressure_mpa, ring.radius_m, ring.wall_m, modulus) if pipe.rerounds else 1.0
    )
    factor = step(f"{term}.rerounding", f"f_rr,{mark}", Text("Rerounding factor"), factor)
    hoop = ring.pressure_stress_mpa + formulas.ring_stress(load, ring.radius_m, ring.wall_m, factor)
    hoop = step(f"{term}.hoop_mpa", f"σ_1,{mark}", Text("Hoop stress"), hoop, "N/mm²")
    axial = step(f"{term}.axial_mpa", f"σ_2,{mark}", Text("Axial stress"), axial, "N/mm²")
    note = Text("The two stresses are taken with opposite signs, which is the worst that the wall can get.")
    stress = formulas.von_mises(hoop, axial)
    return step(f"{term}.von_mises_mpa", f"σ_v,{mark}", Text("Von Mises stress"), stress, "N/mm²", note)
