"""The transition from a jacked to a laid pipe, as steps 14, 15, 19 and 20 of the Amsterdamse Bos report have it."""

from __future__ import annotations

import numpy as np

from ...model.terms import Number

# The one reading of the norm's chart that the report shows: C, m⁻ and m⁺ ...
PRINTED_SPAN = 2.1
PRINTED_HOGGING = 0.246
PRINTED_SAGGING = 0.2
# ... at this k₂/k₁, and this f·k₂/q₀ with what the soil and traffic add to f.
PRINTED_BEDDING_RATIO = 0.4
PRINTED_RELATIVE_SETTLEMENT = (35 + (1 / 0.016 - 1 / 0.04) * (0.027 + 0.01817)) * 0.016 / 0.06675

INDIRECT_LOAD_FACTORS = {"jacked": 2.4, "laid": 1.6}


def denominator(ratio: Number) -> Number:
    """n, from r = k₂/k₁."""
    return 1 + ratio + 2 * ratio**0.5 + 2 * ratio**0.75 + 2 * ratio**0.25


def factor_a(ratio: Number, denominator: Number) -> Number:
    return (ratio**0.5 - ratio) / denominator


def factor_b(ratio: Number, denominator: Number) -> Number:
    """The report shows a minus here, but its 0.17 needs the plus."""
    return (ratio + ratio**0.75) / denominator


def moment_ratio(a: Number, b: Number, place: Number) -> Number:
    """α, at the place λx of the greatest moment."""
    a_x = np.exp(-place) * (np.cos(place) + np.sin(place))
    b_x = np.exp(-place) * np.sin(place)
    return ((0.5 * a * a_x + b * b_x) / 0.08) ** 2


def jump_threshold(alpha: Number, a: Number, b: Number, ratio: Number) -> Number:
    """Above this the soil over the laid part yields, and the z-jump method applies."""
    return alpha / (2 * b * ratio**0.25 - a * ratio**0.5)


def indirect_load(factor: float, length_mm: Number, passive_n_mm: Number, lambda_per_mm: Number) -> Number:
    """Q_d, in N/mm."""
    return factor * length_mm * passive_n_mm * lambda_per_mm / np.pi


def bending_stress(moment: Number, passive_n_mm: Number, lambda_per_mm: Number, section_modulus_mm3: Number) -> Number:
    """σ_bx = m·q₀·D·L²/W_b, in N/mm², with L = C/λ₂ and `moment` for m·C²."""
    return moment * passive_n_mm / (lambda_per_mm**2 * section_modulus_mm3)
