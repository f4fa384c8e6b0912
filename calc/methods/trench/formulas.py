"""Backfill and settlement of a laid pipe, as appendix 6 of the Lottum report prints them."""

from __future__ import annotations

import numpy as np

from ...model.terms import Number

# The one row of the norm's table that the reports show: λL with its i, B_z and C_z.
PRINTED_SPAN = 20.9
PRINTED_FIXITY = 0.9
PRINTED_LOAD_FACTOR = 0.00036
PRINTED_STRESS_FACTOR = 0.0192
SHORTEST_SPAN = 6.0
LONGEST_IN_DIKE_WIDTHS = 2.0


def mobilising_displacement(outer_mm: Number, backfill_modulus_mpa: Number, cover_m: Number) -> Number:
    """z_max, in m: the displacement at which the passive load is reached."""
    outer_m = outer_mm / 1000
    return 0.25 * outer_m / (backfill_modulus_mpa**1.5 * np.sqrt(cover_m / outer_m))


def real_pressure(
    neutral_kpa: Number,
    passive_kpa: Number,
    compaction: Number,
    outer_mm: Number,
    displacement_m: Number,
    bedding_n_mm3: Number,
) -> Number:
    """q_k, in kN/m², while the backfill settles, before it is capped at the passive pressure."""
    excess = passive_kpa - neutral_kpa
    dragged = compaction * outer_mm / 1000 / displacement_m * excess
    return neutral_kpa + dragged / (1 + excess / (displacement_m * bedding_n_mm3 * 1e6))


def fixity(span: Number) -> Number:
    """i for a span λL between two beams on springs (derived; 0.9001 at 20.9)."""
    return (span**2 - 6) / (span * (span + 2))


def load_factor(span: Number, fixity: Number) -> Number:
    """B_z (derived; 0.000359 at 20.9)."""
    return 96 / ((5 - 4 * fixity) * span**4)


def stress_factor(span: Number, fixity: Number, load_factor: Number) -> Number:
    """C_z, scaled from the printed row with the greater of the moments at the ends and in the middle (derived)."""
    printed_moment = PRINTED_FIXITY * PRINTED_LOAD_FACTOR * PRINTED_SPAN**2
    return PRINTED_STRESS_FACTOR * np.maximum(fixity, 1.5 - fixity) * load_factor * span**2 / printed_moment


def indirect_load(span_load_n_mm: Number, span: Number, fixity: Number) -> Number:
    """Q_d, in N/mm: the soil's reaction at the ends of the span."""
    return span_load_n_mm * span * (fixity + fixity * span / 6)


def settlement_stress(
    factor: Number, settlement_mm: Number, modulus_mpa: Number, bedding_n_mm3: Number, wall_mm: Number
) -> Number:
    """σ_bx, in N/mm²."""
    return factor * settlement_mm * np.sqrt(modulus_mpa * bedding_n_mm3 / wall_mm)
