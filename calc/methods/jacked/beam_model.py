"""The transition as a numerical beam (derived).

The soil around the laid part settles, and drags the pipe down with at most the passive load. With lengths in 1/λ₂ and
loads in Q_p, the answer depends on two numbers only, so it can be kept for the next assessment.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...mechanics.beam import Springs, solve
from ...model.terms import Number
from . import formulas

_STEP = 0.05
_FADES_OUT = 9.0  # in 1/λ
_BENDING_STIFFNESS = 0.25  # makes λ₂ 1 on springs of 1


class Effects(NamedTuple):
    span: Number  # C: the load that drags the laid part down, over Q_p/λ₂
    hogging: Number  # m⁻·C²: the moment over Q_p/λ₂²
    sagging: Number  # m⁺·C²


PRINTED = Effects(
    formulas.PRINTED_SPAN,
    formulas.PRINTED_HOGGING * formulas.PRINTED_SPAN**2,
    formulas.PRINTED_SAGGING * formulas.PRINTED_SPAN**2,
)


@lru_cache(maxsize=1024)
def plain_beam(bedding_ratio: float, relative_settlement: float) -> Effects:
    """For k₂/k₁ and f·k₂/q₀. Raises a BeamError where there is no solution."""
    shorter = bedding_ratio**0.25  # λ₂/λ₁
    beside_jump = _STEP * min(shorter, 1.0) / 2
    yields_over = 2.5 * min(relative_settlement, 1e8) ** 0.25
    jacked = beside_jump + shorter * np.arange(0, _FADES_OUT, _STEP)
    x = np.concatenate((-jacked[::-1], beside_jump + np.arange(0, yields_over + _FADES_OUT, _STEP)))
    laid = x > 0
    stiffness = np.where(laid, 1.0, 1 / bedding_ratio)
    springs = Springs(stiffness, stiffness, capacity_up=np.where(laid, 1.0, np.inf))
    result = solve(x, _BENDING_STIFFNESS, springs, settlement=relative_settlement * laid)
    drag = np.maximum(-result.reaction, 0.0) * np.gradient(x)
    return Effects(float(drag[laid].sum()), abs(float(result.moment.min())), float(result.moment.max()))


def scales() -> Effects:
    """The factors that make the beam give the published case. Without them its moments are too low."""
    beam = plain_beam(formulas.PRINTED_BEDDING_RATIO, formulas.PRINTED_RELATIVE_SETTLEMENT)
    return Effects(*(printed / ours for printed, ours in zip(PRINTED, beam)))
