"""The checks of the other methods, at every station and in every load case."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.ground import SUPPORT_ANGLE
from ...catalogue.sources import LOTTUM
from ...geometry.polyline import Array
from ...mechanics import ring, stresses
from ...mechanics.pipe import Pipe
from ...mechanics.soil import Soil
from ...model.assessment import Check, Step, Table
from ...model.findings import CheckFinding
from ...model.sheet import Sheet
from ...model.terms import Number
from ...model.text import Text
from ..trench.settlement import EARLY, LATE, PERIODS
from .load_cases import Response
from .model import Model
from .sheets import BeamSheet, StationSheet
from .springs import Place

_IDLE_CHECKS = ("idle_hoop_stress", "empty_combined_stress")
_VALUE_UNITS = {"N/mm²": "mpa", "mm": "mm"}


class Forces(NamedTuple):
    """What the beam gives at a station."""

    torsion_knm: Number
    sagging_knm: Number
    level_knm: Number
    traffic_knm: Number
    wall_kn: Number
    reaction_n_mm: Number

    @classmethod
    def of(cls, response: Response) -> Forces:
        torsion, sagging, level = response.solution.moments.T
        return cls(torsion, sagging, level, response.traffic_moment_knm, response.wall_force_kn, response.reaction_n_mm)


class Worst(NamedTuple):
    unity: float
    case: int
    station: int
    finding: CheckFinding


def check_station(
    sheet: Sheet, pipe: Pipe, bed_path: str, period: str, place: Place, forces: Forces, stress_factor: Number
) -> None:
    step, section, soil = sheet.step, pipe.section, Soil(sheet, bed_path)
    sheet.heading(Text("Forces in the beam"))
    sagging = step("sagging_knm", "M_v", Text("Moment in the upright plane"), forces.sagging_knm, "kNm")
    level = step("level_moment_knm", "M_h", Text("Moment in the level plane"), forces.level_knm, "kNm")
    torsion = step("torsion_knm", "M_t", Text("Torsion"), forces.torsion_knm, "kNm")
    note = Text("Under a wheel above this station, as for a beam on a linear bed.")
    traffic = step("traffic_moment_knm", "M_w", Text("Moment from traffic"), forces.traffic_knm, "kNm", note)
    force = step("axial_force_kn", "N", Text("Axial force in the wall"), forces.wall_kn, "kN")
    indirect = step("indirect_load_n_mm", "Q_d", Text("Soil reaction"), forces.reaction_n_mm, "N/mm")
    factor = step("stress_factor", "i", Text("Stress factor"), stress_factor, note=Text("Above 1 only in an elbow."))
    moment = np.sqrt((np.abs(sagging) + traffic) ** 2 + level**2 + torsion**2)
    moment = step("moment_knm", "M", Text("Resulting moment"), moment, "kNm")
    bending = factor * moment * 1e6 / section.section_modulus_mm3
    bending = step("bending_stress_mpa", "σ_bx", Text("Bending stress along the pipe"), bending, "N/mm²")
    membrane = 1000 * force / (np.pi * section.mean_diameter_mm * section.wall_mm)
    membrane = step("membrane_stress_mpa", "σ_N", Text("Stress from the axial force"), membrane, "N/mm²")

    sheet.heading(Text("Stresses"))
    coefficients = ring.work_out_coefficients(sheet, sheet.number(SUPPORT_ANGLE), soil)
    soil_load = place.real if period == EARLY else place.neutral
    actions = stresses.Actions(soil_load, place.traffic, indirect, bending, membrane)
    stresses.check_stresses(sheet, pipe, coefficients, actions, LOTTUM)
    if period == LATE:
        direct = soil_load + place.traffic
        ring.check_deflection(sheet, pipe, direct, ring.side_load(direct, soil), indirect, LOTTUM)


def check_stations(sheet: BeamSheet, model: Model, responses: Sequence[Response]) -> Array:
    """Each check counts once for each period, where it is worst. Returns the unity by load case and station."""
    unity = np.full((len(responses), len(model.distances_m)), np.nan)
    forces = np.array([Forces.of(response) for response in responses]).transpose(1, 0, 2)
    for (period, name), is_idle in product(PERIODS.items(), (False, True)):
        cases = [n for n, each in enumerate(responses) if (each.case.period, each.case.is_idle) == (period, is_idle)]
        worst: dict[str, Worst] = {}
        for bed, _, where in model.around.groups(model.is_checked) if cases else ():
            block, stations = np.ix_(cases, where), StationSheet(sheet)
            place, own = Place(*(row[where] for row in model.places)), Forces(*(rows[block] for rows in forces))
            check_station(stations, model.pipe, bed, period, place, own, model.stress_factors[where])
            for finding in (each for each in stations.findings.checks if each.key.endswith(_IDLE_CHECKS) == is_idle):
                ratios, found = _worst_of(finding, cases, where)
                unity[block] = np.fmax(unity[block], ratios)
                if finding.key not in worst or found.unity > worst[finding.key].unity:
                    worst[finding.key] = found
        for _, case, station, finding in worst.values():
            place_name = name if finding.reason else place_of(responses[case], model.distances_m[station])
            with sheet.at(f"{period}.", place_name):
                sheet.adopt(finding)
                if finding.unit in _VALUE_UNITS:
                    sheet.value(f"{finding.key}_{_VALUE_UNITS[finding.unit]}", finding.value)
    return unity


def for_load_case(entries: list[Step | Table | Check], is_idle: bool) -> list[Step | Table | Check]:
    """A station's worked stresses, without those that belong to the other load cases."""
    of_idle = [not isinstance(entry, Table) and ("idle" in entry.key or "empty" in entry.key) for entry in entries]
    if not is_idle:
        return [entry for entry, idle in zip(entries, of_idle) if not idle]
    last = np.flatnonzero(of_idle).max(initial=0)
    return [entry for entry, idle in zip(entries[: last + 1], of_idle) if idle or not isinstance(entry, Check)]


def place_of(response: Response, distance_m: float) -> Text:
    return Text("{case}, at {distance:.1f} m", case=response.case.label, distance=round(float(distance_m), 1) + 0.0)


def _worst_of(finding: CheckFinding, cases: list[int], stations: Array) -> tuple[Array, Worst]:
    """A NaN is the worst of all, so that it cannot hide behind a station that holds."""
    shape = len(cases), len(stations)
    if finding.reason is not None:
        return np.full(shape, np.nan), Worst(np.inf, cases[0], stations[0], finding._replace(where=True))
    values, limits = np.broadcast_to(finding.value, shape), np.broadcast_to(finding.limit, shape)
    ratios = values / limits
    ranks = np.where(np.isnan(ratios), np.inf, ratios.round(6))  # rounding picks the first of two mirrored stations
    at = np.unravel_index(ranks.argmax(), shape)
    return ratios, Worst(ranks[at], cases[at[0]], stations[at[1]], finding._replace(value=values[at], limit=limits[at]))
