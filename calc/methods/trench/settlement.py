"""What settlement does to a laid pipe, in the first two years and after."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.dike import DIKE_WIDTH, RAISE, TOE_LEFT, TOE_RIGHT
from ...catalogue.inputs.ground import CONSTRUCTION_SETTLEMENT
from ...mechanics.formulas import stiffness_ratio
from ...mechanics.groundwater import dike_heights
from ...mechanics.loads import long_term_settlement
from ...mechanics.pipe import Pipe
from ...model.sheet import Sheet
from ...model.terms import Number, plain
from ...model.text import Text
from . import formulas
from .inputs import SETTLEMENT_LENGTH

EARLY, LATE = "early", "late"
PERIODS = {EARLY: Text("first two years"), LATE: Text("after two years")}


class Span(NamedTuple):
    length: Number  # λL
    fixity: Number
    load_factor: Number
    stress_factor: Number
    is_printed: Number


class SettlementEffect(NamedTuple):
    indirect_n_mm: Number
    bending_mpa: Number


def work_out_span(sheet: Sheet, pipe: Pipe, bedding_n_mm3: Number) -> Span:
    step, section = sheet.step, pipe.section
    ratio = stiffness_ratio(section.outer_mm, bedding_n_mm3, pipe.modulus_mpa, section.inertia_mm4)
    ratio = step("settlement.lambda_per_mm", "λ", Text("Stiffness ratio of soil and pipe"), ratio, "1/mm")
    printed_mm = formulas.PRINTED_SPAN / ratio
    length_mm = (
        np.minimum(printed_mm, 1000 * sheet.number(SETTLEMENT_LENGTH)) if sheet.has(SETTLEMENT_LENGTH) else printed_mm
    )
    length_mm = _fitted_to_dike(sheet, length_mm)
    short = length_mm < printed_mm
    text = Text(
        "The settlement spreads over {length:.1f} m. A shorter length gives more stress.",
        length=np.round(plain(length_mm) / 1000, 1),
    )
    sheet.assume(text, SETTLEMENT_LENGTH, where=not sheet.has(SETTLEMENT_LENGTH))
    length_mm = step("settlement.length_mm", "L", Text("Settlement length"), length_mm, "mm")
    span = step("settlement.span", "λL", Text("Relative settlement length"), ratio * length_mm)

    def factor_step(key: str, symbol: str, label: Text, derived: Number, printed: float) -> Number:
        note = Text("Derived for a short span.") if np.any(short) else Text("As printed for λL = 20.9.")
        return step(f"settlement.{key}", symbol, label, np.where(short, derived, printed), note=note)

    fixity = factor_step("fixity", "i", Text("Degree of fixity"), formulas.fixity(span), formulas.PRINTED_FIXITY)
    load = formulas.load_factor(span, fixity)
    load = factor_step("load_factor", "B_z", Text("Factor for the span's load"), load, formulas.PRINTED_LOAD_FACTOR)
    stress = formulas.stress_factor(span, fixity, load)
    stress = factor_step(
        "stress_factor", "C_z", Text("Factor for the bending stress"), stress, formulas.PRINTED_STRESS_FACTOR
    )
    too_short = span < formulas.SHORTEST_SPAN
    reason = Text(
        "The pipe is too stiff to follow the settlement within {length:.1f} m, which is below 6/λ. "
        "It needs the extended calculation.",
        length=length_mm / 1000,
    )
    field = SETTLEMENT_LENGTH if sheet.has(SETTLEMENT_LENGTH) else ""
    sheet.not_assessed("settlement", Text("Settlement"), reason, field, where=too_short)
    load, stress = (np.where(too_short, np.nan, factor) for factor in (load, stress))
    return Span(span, fixity, load, stress, np.logical_not(short))


def _fitted_to_dike(sheet: Sheet, length_mm: Number) -> Number:
    """The soil settles under the dike, however far a stiff pipe would spread that. A merged dike sets no length."""
    height = dike_heights(sheet)[1]
    stands_out = (height + sheet.number(RAISE) if sheet.has(RAISE) else height) > 0
    if sheet.has(TOE_LEFT) and sheet.has(TOE_RIGHT):
        width_m = np.maximum(sheet.number(TOE_LEFT) + sheet.number(TOE_RIGHT), 0.0)
        return np.where(stands_out, np.minimum(length_mm, formulas.LONGEST_IN_DIKE_WIDTHS * 1000 * width_m), length_mm)
    text = Text(
        "The settlement length holds for a dike of at least {width:.1f} m wide. Give the width if it is less.",
        width=length_mm / 1000 / formulas.LONGEST_IN_DIKE_WIDTHS,
    )
    sheet.assume(text, DIKE_WIDTH, where=stands_out)
    return length_mm


def work_out_settlement(sheet: Sheet, pipe: Pipe, span: Span, bedding_n_mm3: Number, period: str) -> SettlementEffect:
    step, section = sheet.step, pipe.section
    settlement = sheet.number(CONSTRUCTION_SETTLEMENT)
    settlement = long_term_settlement(sheet) if period == LATE else settlement
    with sheet.at(f"{period}.", PERIODS[period]):
        sheet.heading(Text("Settlement"))
        settlement = step("settlement_mm", "f", Text("Design settlement"), settlement, "mm")
        load = span.load_factor * settlement * section.outer_mm * bedding_n_mm3
        load = step("span_load_n_mm", "Q_z", Text("Load on the span"), load, "N/mm")
        indirect = formulas.indirect_load(load, span.length, span.fixity)
        indirect = step("indirect_load_n_mm", "Q_d", Text("Indirect load"), indirect, "N/mm")
        bending = formulas.settlement_stress(
            span.stress_factor, settlement, pipe.modulus_mpa, bedding_n_mm3, section.wall_mm
        )
        bending = step("settlement_stress_mpa", "σ_bx", Text("Bending stress from settlement"), bending, "N/mm²")
    return SettlementEffect(indirect, bending)
