"""What the settlement of the laid part does at the transition: k-jump or z-jump, and the span and moments."""

from __future__ import annotations

from functools import reduce
from typing import NamedTuple

import numpy as np

from ...mechanics.beam import BeamError
from ...mechanics.loads import long_term_settlement
from ...model.sheet import Sheet
from ...model.terms import Number, plain
from ...model.text import Text
from . import beam_model, formulas
from .beam_model import Effects
from .inputs import COEFFICIENTS

_KEYS = Effects("span", "hogging", "sagging")
_SYMBOLS = Effects("C", "μ⁻", "μ⁺")
_LABELS = Effects(Text("Span coefficient"), Text("Hogging moment, m⁻·C²"), Text("Sagging moment, m⁺·C²"))
_UNKNOWN = Effects(np.nan, np.nan, np.nan)
_NOTABLY_MORE = 1.1


class Bed(NamedTuple):
    jacked_n_mm3: Number
    laid_n_mm3: Number
    passive_n_mm2: Number  # q₀ on the laid part
    direct_n_mm2: Number  # soil and traffic on the laid part


class Transition(NamedTuple):
    effects: Effects
    as_published: Number  # the z-jump method, with coefficients from the norm's chart


def work_out_transition(sheet: Sheet, bed: Bed) -> Transition:
    step = sheet.step
    sheet.heading(Text("Choice between k-jump and z-jump"))
    settlement = step("transition.settlement_mm", "f", Text("Design settlement"), long_term_settlement(sheet), "mm")
    ratio = bed.laid_n_mm3 / bed.jacked_n_mm3
    ratio = step("transition.bedding_ratio", "r", Text("Ratio of the bedding constants"), ratio)
    z_jump = _is_z_jump(sheet, bed, ratio, settlement)

    sheet.heading(Text("Span and moments at the transition"))
    # On elastic springs, an even load over a jump in the bedding acts as one more step in the settlement.
    from_load = np.abs(1 / bed.laid_n_mm3 - 1 / bed.jacked_n_mm3) * bed.direct_n_mm2
    relative = (settlement + from_load) * bed.laid_n_mm3 / bed.passive_n_mm2
    relative = step("transition.relative_settlement", "f_rel", Text("Relative settlement of the laid part"), relative)
    typed = _typed_effects(sheet)
    beam, scaled = _work_out_beam(sheet, ratio, relative, needed=typed is None)
    # One source serves both regimes, so that the result does not jump where they meet.
    if typed is None:
        text = Text(
            "The norm's chart for C, m⁻ and m⁺ is not known to DikeCross. It takes a numerical beam, scaled to the "
            "one published reading. Give the chart's values."
        )
        sheet.warn(text, where=z_jump)
        text = Text(
            "The k-jump method applies, of which no calculation is published. DikeCross takes a numerical beam, "
            "scaled to the published z-jump."
        )
        found = scaled
    else:
        text = Text("The k-jump method applies, but the typed C, m⁻ and m⁺ of the z-jump are used. Empty them.")
        found = _no_less_than_beam(sheet, typed, beam, scaled)
    sheet.warn(text, where=~z_jump)
    effects = Effects(*(step(f"transition.{key}", *rest) for key, *rest in zip(_KEYS, _SYMBOLS, _LABELS, found)))
    if typed is None:
        return Transition(effects, False)
    return Transition(effects, z_jump & (effects.hogging == typed.hogging) & (effects.sagging == typed.sagging))


def _is_z_jump(sheet: Sheet, bed: Bed, ratio: Number, settlement_mm: Number) -> Number:
    def step(key: str, symbol: str, label: Text, value: Number, note: Text | None = None) -> Number:
        return sheet.step(f"transition.{key}", symbol, label, value, note=note)

    denominator = step("denominator", "n", Text("Denominator of a and b"), formulas.denominator(ratio))
    a = step("a", "a", Text("Factor a"), formulas.factor_a(ratio, denominator))
    b = step("b", "b", Text("Factor b"), formulas.factor_b(ratio, denominator))
    place = step("place", "λx", Text("Place of the greatest moment"), np.arctan(b / (a + b)))
    alpha = step("alpha", "α", Text("Factor for the jump in bedding"), formulas.moment_ratio(a, b, place))
    measure = settlement_mm * bed.jacked_n_mm3 * alpha / bed.passive_n_mm2
    measure = step("measure", "T", Text("Measure of the settlement"), measure)
    threshold = formulas.jump_threshold(alpha, a, b, ratio)
    threshold = step("threshold", "T_lim", Text("Limit of the k-jump method"), threshold)
    z_jump = measure > threshold
    note = Text("1 for the z-jump, where the measure is above the limit; 0 for the k-jump.")
    step("is_z_jump", "z", Text("The z-jump method applies"), z_jump * 1.0, note)
    return z_jump


def _typed_effects(sheet: Sheet) -> Effects | None:
    given = [sheet.has(path) for path in COEFFICIENTS]
    if not all(given):
        sheet.warn(Text("Give all three of C, m⁻ and m⁺. Those that are typed are not used."), where=any(given))
        return None
    span, hogging, sagging = map(sheet.number, COEFFICIENTS)
    return Effects(span, hogging * span**2, sagging * span**2)


def _work_out_beam(sheet: Sheet, ratio: Number, relative: Number, needed: bool) -> tuple[Effects, Effects]:
    """The numerical beam as it is, and scaled to the published case. NaN for a case that it cannot solve."""
    ratios, relatives = np.broadcast_arrays(plain(ratio), plain(relative))
    found, scales = np.full((*ratios.shape, len(_UNKNOWN)), np.nan), _UNKNOWN
    reason = Text("The loads on the laid part gave no usable number. Check the inputs.")
    for case in np.ndindex(ratios.shape):
        try:
            if np.isfinite(ratios[case] + relatives[case]):
                scales = beam_model.scales()
                found[case] = beam_model.plain_beam(float(ratios[case]), float(relatives[case]))
        except BeamError as error:
            reason = Text("{reason}", reason=error.message)
    failed = np.isnan(found[..., 0])
    sheet.not_assessed("transition", Text("Transition to the laid part"), reason, where=failed & needed)
    unchecked = Text("The typed C, m⁻ and m⁺ are not compared with a numerical beam. {reason}", reason=reason)
    sheet.warn(unchecked, where=failed & np.logical_not(needed))

    beam, scaled = [], []
    for key, symbol, label, value, scale in zip(_KEYS, _SYMBOLS, _LABELS, np.moveaxis(found, -1, 0), scales):
        note = Text("From a beam on elastic-plastic springs, for r and the relative settlement (derived).")
        beam_label = Text("{label}, from the numerical beam", label=label)
        beam.append(sheet.step(f"transition.beam_{key}", f"{symbol}_beam", beam_label, value, note=note))
        scaled_label = Text("{label}, scaled to the published case", label=label)
        scaled.append(sheet.step(f"transition.scaled_{key}", f"{symbol}_scaled", scaled_label, scale * beam[-1]))
    return Effects(*beam), Effects(*scaled)


def _no_less_than_beam(sheet: Sheet, typed: Effects, beam: Effects, scaled: Effects) -> Effects:
    """Typed coefficients stay behind when the soil or the settlement is changed."""
    doubtful = reduce(np.logical_or, [ours > _NOTABLY_MORE * given for ours, given in zip(scaled, typed)])
    text = Text(
        "The typed C, m⁻ and m⁺ give less than the scaled numerical beam. Check that they belong to this soil and "
        "settlement. Where they give less than the beam without scaling, the beam counts."
    )
    sheet.warn(text, where=doubtful)
    # The beam's drag is a measure of the span, not the chart's C itself, so only its moments are a lower bound.
    return Effects(typed.span, np.fmax(typed.hogging, beam.hogging), np.fmax(typed.sagging, beam.sagging))
