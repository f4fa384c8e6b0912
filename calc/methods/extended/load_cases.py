"""The load cases, and what the beam does in each."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.pipe import MEDIUM_KIND, TEMPERATURE_CHANGE
from ...geometry.polyline import Array
from ...mechanics import steel
from ...mechanics.beam import LineSolution, solve_line
from ...mechanics.formulas import stiffness_ratio
from ...mechanics.pipe import material_property
from ...model.text import Text
from ..trench.settlement import LATE, PERIODS
from .model import Model
from .sheets import BeamSheet, StationSheet

CONSTRUCTION_FACTOR = 1.5  # the defaults of Ple4Win
DIFFERENTIAL_FACTOR = 2.0
_MAX_ITERATIONS = 200  # about ten are usual

_SOILS = {-1: Text("low soil"), 1: Text("high soil")}
_TEMPERATURES = {-1: Text("cold"), 1: Text("warm")}
_IDLE = Text("idle")
_JOINTS = (Text("joints in place A"), Text("joints in place B"))


class LoadCase(NamedTuple):
    period: str
    soil: int  # -1 low, 1 high
    temperature: int  # the sign of the change; 0 where there is none
    is_idle: bool  # without pressure or a change of temperature: only for the checks of a pipe without pressure
    beam: int
    conditions: tuple[Text, ...]  # all but the period, in words

    @property
    def label(self) -> Text:
        return Text("{parts}", parts=(PERIODS[self.period], *self.conditions))


class Response(NamedTuple):
    """An entry for each station."""

    case: LoadCase
    solution: LineSolution
    settlement_mm: Array
    wall_force_kn: Array
    traffic_moment_knm: Array
    free_strain: float  # of a wall without axial force

    @property
    def reaction_n_mm(self) -> Array:
        return np.hypot(*self.solution.reaction[:, 1:].T)


def load_cases(sheet: BeamSheet, model: Model) -> list[LoadCase]:
    signs = tuple(_TEMPERATURES) if sheet.option(TEMPERATURE_CHANGE) else (0,)
    states = [(sign, False, _TEMPERATURES.get(sign)) for sign in signs]
    if model.pipe.is_steel or sheet.option(MEDIUM_KIND) != "none":
        states.append((0, True, _IDLE))
    cases = []
    for period, soil, (sign, is_idle, state), beam in product(PERIODS, _SOILS, states, range(len(model.beams))):
        words = _SOILS[soil], state, _JOINTS[beam] if len(model.beams) > 1 else None
        cases.append(LoadCase(period, soil, sign, is_idle, beam, tuple(word for word in words if word is not None)))
    return cases


def settlement_mm(model: Model, period: str, construction_factor: float, differential_factor: float) -> Array:
    construction, differential, _ = model.settlement
    late_mm = differential_factor * differential.mm_at(model.distances_m) if period == LATE else 0.0
    return construction_factor * construction.mm_at(model.distances_m) + late_mm


def respond(sheet: BeamSheet, model: Model, case: LoadCase) -> Response:
    """The beam carries the wall's force less the pressure on the bore, which gives each bend its thrust."""
    pipe, beam, numbers = model.pipe, model.beams[case.beam], StationSheet(sheet)
    pressure_mpa = pipe.pressure_mpa * (steel.PRESSURE_FACTOR if pipe.is_steel else 1.0)
    on_bore_kn = pressure_mpa * np.pi / 4 * pipe.section.inner_mm**2 / 1000
    held_mpa = material_property(numbers, "poisson_ratio") * numbers.result("pressure.hoop_stress_mpa")
    if case.is_idle:
        on_bore_kn = held_mpa = 0.0
    elif case.temperature:
        strain = numbers.number(TEMPERATURE_CHANGE) * material_property(numbers, "expansion_per_k")
        held_mpa -= case.temperature * strain * pipe.modulus_mpa
    wall_kn = np.full(len(beam.lengths), held_mpa * model.wall_area_mm2 / 1000)
    if beam.joints.slide:
        wall_kn[beam.hinges] = 0.0

    sunk_mm = settlement_mm(model, case.period, CONSTRUCTION_FACTOR, DIFFERENTIAL_FACTOR)
    bed = model.places.bed(case.soil)
    solution = solve_line(beam, bed, sunk_mm / 1000, 0.0, wall_kn - on_bore_kn, _MAX_ITERATIONS)
    ratio = stiffness_ratio(1.0, model.places.scaled(case.soil).down, pipe.modulus_mpa, pipe.section.inertia_mm4)
    traffic = wheel_moment(model.places.traffic, model.around.cover_m, 1000 * ratio)
    traffic /= 1 + model.extra_length_m * 1000 * ratio / 2  # an elbow gives way like a hinge with a spring
    return Response(case, solution, sunk_mm, solution.axial_force + on_bore_kn, traffic, -held_mpa / pipe.modulus_mpa)


def wheel_moment(peak_kn_m: Array, cover_m: Array, lambda_per_m: Array) -> Array:
    """In kNm, under a wheel above each station in turn, of a straight beam on a linear bed.

    The load along the pipe has Boussinesq's shape, (1 + (x/h)²)^-2.5. Its spectrum is ⅔ h t² K₂(t), with t = ωh.
    """
    from scipy.special import kn

    log_step = 0.25
    waves = np.exp(np.arange(-7.0, 3.0, log_step))
    response = waves**5 * kn(2, waves) / (waves**4 + 4 * (lambda_per_m * cover_m)[:, None] ** 4)
    return peak_kn_m * cover_m**2 * 2 / (3 * np.pi) * response.sum(axis=1) * log_step
