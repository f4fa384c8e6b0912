"""The model and its load cases, as tables for the report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.polyline import Array
from ...model.sheet import Sheet
from ...model.text import Text
from .load_cases import CONSTRUCTION_FACTOR, DIFFERENTIAL_FACTOR, Response
from .model import Model
from .route import flexibility_factor, stress_factor
from .springs import SLIP_MM, Factors

_AT = Text("At, m")


def describe_model(sheet: Sheet, model: Model) -> None:
    sheet.heading(Text("The pipe as a beam in the soil"))
    first_m, last_m = model.distances_m[model.is_checked][[0, -1]]
    note = Text("Along the pipe from the dike line. The beam goes on for 250 m at each end.")
    sheet.step("beam.first_m", "x_1", Text("First station that is checked"), first_m, "m", note)
    sheet.step("beam.last_m", "x_2", Text("Last station that is checked"), last_m, "m")
    sheet.step("beam.elements", "n", Text("Number of elements"), len(model.distances_m) - 1)
    for key, symbol, label, line, factor in (
        ("construction", "f_v", Text("Construction settlement"), model.settlement.construction, CONSTRUCTION_FACTOR),
        ("differential", "f_z", Text("Differential settlement"), model.settlement.differential, DIFFERENTIAL_FACTOR),
    ):
        note = Text("As {shape}; the load cases take {factor} times this.", shape=line.source, factor=factor)
        sheet.step(f"beam.{key}_mm", symbol, label, np.abs(line.mm_at(model.distances_m)).max(), "mm", note)
    _elbows(sheet, model)
    _springs(sheet, model)


def _elbows(sheet: Sheet, model: Model) -> None:
    rows = [
        (
            round(float(model.route.distance_at((elbow.start_m + elbow.end_m) / 2)), 1),
            round(elbow.angle_deg, 1),
            *np.round([elbow.radius_m, h], 3),
            *np.round([flexibility_factor(h), stress_factor(h)], 2),
        )
        for elbow, h in zip(model.route.elbows, model.characteristics)
    ]
    columns = _AT, Text("Angle, °"), Text("Radius, m"), "h", Text("Flexibility"), Text("Stress factor")
    if rows:
        sheet.table(Text("Elbows (ASME B31.1)"), columns, rows)


def _springs(sheet: Sheet, model: Model) -> None:
    """At the ends, the toes, the crest and the slopes, and once in each soil."""
    places, checked = model.places, np.flatnonzero(model.is_checked)
    wanted_m = np.linspace(*model.profile.toes_m, 5) if model.profile.toes_m else (0.0,)
    shown = {checked[0], checked[-1], *(np.abs(model.distances_m - at_m).argmin() for at_m in wanted_m)}
    beds = model.around.bed
    shown |= {
        where[len(where) // 2] for bed, _, where in model.around.groups(model.is_checked) if bed not in beds[[*shown]]
    }
    stiffnesses = Text("Down"), Text("Up"), Text("Sideways")
    capacities = Text("Bearing"), Text("Passive"), Text("Friction")
    for title, names, arrays, digits in (
        (Text("Mean springs: stiffness in N/mm²"), stiffnesses, (places.down, places.up, places.sideways), 3),
        (Text("Mean springs: capacity in N/mm"), capacities, (places.bearing, places.passive, places.friction), 1),
    ):
        rows = [
            (
                round(float(model.distances_m[at]), 1) + 0.0,
                sheet.show(f"{beds[at]}.kind"),
                round(float(model.around.cover_m[at]), 2),
                *(round(float(values[at]), digits) for values in arrays),
            )
            for at in sorted(shown)
        ]
        sheet.table(title, (_AT, Text("Soil"), Text("Cover, m"), *names), rows)
    title = Text("Factors of the high soil case; the low case divides by them")
    sheet.table(title, (*stiffnesses, *capacities, Text("Slip of {slip} mm, inversely", slip=SLIP_MM)), [Factors()])


def list_load_cases(sheet: Sheet, model: Model, responses: Sequence[Response], unity: Array) -> None:
    def greatest(values: Array, digits: int) -> float | None:
        found = float(np.fmax.reduce(np.abs(values[model.is_checked])))
        return None if np.isnan(found) else round(found, digits)

    columns = (
        Text("Load case"),
        Text("Displacement, mm"),
        Text("Moment, kNm"),
        Text("Axial force, kN"),
        Text("Soil reaction, kN/m"),
        Text("Unity check"),
    )
    rows = [
        (
            response.case.label,
            greatest(1000 * np.linalg.norm(response.solution.displacement, axis=1), 1),
            greatest(np.linalg.norm(response.solution.moments, axis=1), 2),
            greatest(response.wall_force_kn, 1),
            greatest(response.reaction_n_mm, 2),
            greatest(own, 2),
        )
        for response, own in zip(responses, unity)
    ]
    sheet.heading(Text("Load cases"))
    sheet.table(Text("The greatest values along the pipe"), columns, rows)
