"""Which facts a batch of cases lacks, and the values to try for each. The cases of a batch have the same shape."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...catalogue import ranges
from ...catalogue.inputs.common import CALCULATION
from ...catalogue.inputs.dike import HEIGHT_OF, ON_MAP, at_dike
from ...catalogue.inputs.ground import COVER, LEAST_COVER
from ...catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT
from ...catalogue.inputs.pipe import (
    AXIAL_FACTOR,
    DENSITY,
    ESTIMATED_CRATER,
    GAS_CRATER,
    HOOP_FACTOR,
    MATERIAL,
    MATERIAL_FACTOR,
    MAX_FLOW,
    MAX_HEAD,
    MEDIUM_KIND,
    OUTER_DIAMETER,
    POSSIBLE_MEDIA,
    PRESSURE,
    SDR,
    STRENGTH,
    TEMPERATURE_CHANGE,
    USE,
    WALL,
    YIELD_STRENGTH,
)
from ...catalogue.inputs.ranges import RANGE_OF
from ...catalogue.materials import MATERIALS
from ...dike.formulas import pressure_head
from ...geometry.polyline import Array
from ...model.case import BaseCase
from ...model.columns import Columns
from ..existing.tables import usual_wall_mm

# The axes of a grid of trials, after that of the cases.
CHOICES = (MEDIUM_KIND, MATERIAL, LAY_OUT)
NUMBERS = (PRESSURE, WALL, HOOP_FACTOR, TEMPERATURE_CHANGE, COVER_BESIDE)
AXES = (*CHOICES, *NUMBERS)
# Without one of these there is no verdict, whatever the trials give.
NEEDED = (MEDIUM_KIND, OUTER_DIAMETER, PRESSURE, MATERIAL, WALL)

_HIGHEST_TRIED_BAR = 100.0  # stands for a pressure without a bound
_ANY_SDR = (6.0, 200.0)  # for a material without a range


class Fineness(NamedTuple):
    """How many values are tried of a range in which the result may turn either way."""

    pressure: int
    wall: int
    cover: int


ENDS, COARSE, FINE = Fineness(2, 2, 2), Fineness(3, 3, 2), Fineness(6, 7, 4)


def missing_facts(case: BaseCase) -> tuple[str, ...]:
    has_pressure = case.values.get(MEDIUM_KIND) != "none"
    return tuple(path for path in NEEDED if path not in case.values and (has_pressure or path != PRESSURE))


def media(case: BaseCase) -> tuple[str, ...]:
    if MEDIUM_KIND in case.values:
        return (case.values[MEDIUM_KIND],)
    possible = case.values.get(POSSIBLE_MEDIA, "liquid_or_gas_or_none").split("_or_")
    return tuple(kind for kind in possible if kind != "none" or PRESSURE not in case.values)


def grades(case: BaseCase) -> tuple[str | None, ...]:
    material = case.values.get(MATERIAL)
    return ranges.pe_grades(case.values.get(OUTER_DIAMETER, np.inf)) if material == "PE" else (material,)


def bending_factors(case: BaseCase) -> tuple[float, ...]:
    """Empty where the factor is known."""
    material = MATERIALS.get(case.values.get(MATERIAL, ""))
    is_range = material is not None and not material.has_bending_source and not case.is_given(HOOP_FACTOR)
    return ranges.BENDING_FACTOR if is_range and case.method != "in_service" else ()


def lay_outs(case: BaseCase) -> tuple[str, ...]:
    """Empty where the covers are given, or the method has no lay-out."""
    if LAY_OUT not in case.schema.inputs or case.is_given(COVER) or not at_dike(case.values):
        return ()
    if LAY_OUT in case.values:
        return (case.values[LAY_OUT],)
    is_designed = case.values.get(CALCULATION) == "extended" and ON_MAP not in case.values
    return ("over",) if is_designed else ("over", "level")


def lacks_height(case: BaseCase) -> bool:
    """A pipe that may run level then has no bound on its cover."""
    return "level" in lay_outs(case) and not all(path in case.values for path in HEIGHT_OF.values())


def lacks_gas_crater(case: BaseCase) -> bool:
    values = case.values
    return values.get(MEDIUM_KIND) == "gas" and GAS_CRATER not in values and not values.get(ESTIMATED_CRATER)


def crater_follows_pressure(case: BaseCase) -> bool:
    """Of a liquid, and that pressure is not known."""
    return PRESSURE not in case.values and not (MAX_FLOW in case.values and MAX_HEAD in case.values)


def variants(case: BaseCase) -> list[list[list[BaseCase]]]:
    """The case with each medium, material and lay-out that it may have."""

    def each(case: BaseCase, path: str, choices: Sequence[str | None]) -> list[BaseCase]:
        changed = [case if case.values.get(path) == one else case.with_values({path: one}) for one in choices]
        return changed or [case]

    return [
        [each(graded, LAY_OUT, lay_outs(graded)) for graded in each(filled, MATERIAL, grades(filled))]
        for filled in each(case, MEDIUM_KIND, media(case))
    ]


def has_unknowns(case: BaseCase) -> bool:
    ways = lay_outs(case)
    has_covers = not ways or (len(ways) == 1 and COVER_BESIDE in case.values and not lacks_height(case))
    is_hot = TEMPERATURE_CHANGE not in case.values
    has_material = len(grades(case)) == 1 and not bending_factors(case)
    return bool(missing_facts(case)) or lacks_gas_crater(case) or is_hot or not (has_covers and has_material)


def _ends(batch: Columns, path: str, usual: ranges.Range) -> ranges.Range:
    """The user's ends win, and push the catalogue's other end along."""
    low_path, high_path = RANGE_OF[path]
    low, high = batch.given_or(low_path, usual[0]), batch.given_or(high_path, usual[1])
    return (np.minimum(low, high), high) if high_path in batch.first.values else (low, np.maximum(low, high))


def pressure_ends_bar(batch: Columns, medium: str) -> ranges.Range:
    """A pipe is designed for its pump at least."""
    low, high = _ends(batch, PRESSURE, ranges.pressure_range_bar(medium, batch.first.values.get(USE)))
    pump_bar = batch.given_or(MAX_HEAD, 0.0) / pressure_head(1.0, batch.given_or(DENSITY, 1000.0)) * (1 + 1e-9)
    return np.maximum(low, pump_bar), np.maximum(high, pump_bar)


def wall_ends_mm(batch: Columns, variant: BaseCase) -> ranges.Range:
    material, outer_mm = variant.values.get(MATERIAL, ""), batch[OUTER_DIAMETER]
    sdrs = ranges.sdr_range(material, variant.values[MEDIUM_KIND] != "none")
    least_sdr, greatest_sdr = _ends(batch, SDR, sdrs or _ANY_SDR)
    # Product standards round a wall up to a tenth of a millimetre.
    low, high = outer_mm / greatest_sdr, np.ceil(10 * outer_mm / least_sdr) / 10
    least_mm = MATERIALS[material].least_wall_mm if material in MATERIALS else 0.0
    low, high = np.maximum(low, least_mm), np.maximum(high, least_mm)
    if not any(path in variant.values for path in RANGE_OF[SDR]):
        if sdrs is not None:
            high = np.maximum(high, ranges.SMALL_PLASTIC_WALL_MM)
        elif material == "steel":
            low, high = ranges.steel_wall_range_mm(outer_mm)
        else:
            usual_mm = np.array([usual_wall_mm(material, each) for each in outer_mm.tolist()])
            low, high = np.where(np.isnan(usual_mm), (low, high), (ranges.WORN_WALL_SHARE * usual_mm, usual_mm))
    low, high = _ends(batch, WALL, (low, high))
    return np.minimum(low, 0.45 * outer_mm), np.minimum(high, 0.45 * outer_mm)


def numbers_to_try(batch: Columns, variant: BaseCase, fineness: Fineness) -> dict[str, Array]:
    """For one medium, material and lay-out: by axis, a row of rising values for each case."""
    tried: dict[str, Array] = {}
    count, medium = len(batch.cases), variant.values[MEDIUM_KIND]
    if factors := bending_factors(variant):
        tried[HOOP_FACTOR] = np.tile(factors, (count, 1))
    if medium != "none" and PRESSURE not in variant.values:
        low, high = pressure_ends_bar(batch, medium)
        high = np.where(np.isinf(high), np.maximum(low, _HIGHEST_TRIED_BAR), high)
        tried[PRESSURE] = _in_even_ratios(low, high, fineness.pressure)
    if WALL not in variant.values:
        ends = wall_ends_mm(batch, variant)
        least_bar = tried[PRESSURE][:, 0] if PRESSURE in tried else batch.given_or(PRESSURE, 0.0)
        thinnest = np.minimum(np.maximum(ends[0], _wall_for_pressure_mm(batch, variant, least_bar)), ends[1])
        tried[WALL] = _in_even_ratios(thinnest, ends[1], fineness.wall)
    if TEMPERATURE_CHANGE not in variant.values:
        tried[TEMPERATURE_CHANGE] = np.stack(_ends(batch, TEMPERATURE_CHANGE, ranges.HEAT_TEMPERATURE_CHANGE_K), 1)
    if lay_outs(variant):
        if COVER_BESIDE in variant.values:
            tried[COVER_BESIDE] = batch[COVER_BESIDE][:, None]
        else:
            low, high = _ends(batch, COVER_BESIDE, ranges.COVER_BESIDE_M)
            least = batch[LEAST_COVER] if variant.is_given(LEAST_COVER) else 0.0
            tried[COVER_BESIDE] = np.linspace(np.maximum(low, least), np.maximum(high, least), fineness.cover, axis=1)
    return tried


def _in_even_ratios(low: Array, high: Array, count: int) -> Array:
    steps = low[:, None] * (high / low)[:, None] ** (np.arange(count) / (count - 1))
    steps[:, -1] = high
    return steps


def _wall_for_pressure_mm(batch: Columns, variant: BaseCase, pressure_bar: Array) -> Array:
    """A thinner wall would not have been laid."""
    strength = variant.values.get(YIELD_STRENGTH) or variant.values.get(STRENGTH, np.inf)
    allowed_mpa = strength / variant.values.get(MATERIAL_FACTOR, 1.0)
    return pressure_bar * batch[OUTER_DIAMETER] / (20 * allowed_mpa + pressure_bar)


def stand_ins(batch: Columns, variant: BaseCase, tried: dict[str, Array], cases: Array) -> dict[str, Array]:
    """The tried inputs, with those that follow from them. Their last axis goes over `cases`, an index."""
    numbers = dict(tried)
    if HOOP_FACTOR in tried and not variant.is_given(AXIAL_FACTOR):
        numbers[AXIAL_FACTOR] = tried[HOOP_FACTOR]
    if COVER_BESIDE in tried:
        beside_m = numbers.pop(COVER_BESIDE)
        height_m = np.maximum(*(batch.given_or(path, 0.0) for path in HEIGHT_OF.values()))[cases]
        numbers[COVER] = beside_m + height_m * (variant.values[LAY_OUT] == "level")
        if not variant.is_given(LEAST_COVER):
            numbers[LEAST_COVER] = beside_m
    return numbers
