"""Weighted lengths of seepage paths, as appendix 6 of the IJmeer report prints them."""

from __future__ import annotations

import numpy as np

from ...model.terms import Number

WEIGHT_FACTORS = {"1/2": 1 / 2, "1/3": 1 / 3, "1/5": 1 / 5, "1/6": 1 / 6, "1/10": 1 / 10, "1/12": 1 / 12, "0": 0.0}
# The highest of Lane's factors: very fine sand or silt.
HIGHEST_CREEP_FACTOR = 8.5
USUAL_SCREEN_M = 0.5


def creep_length(vertical_m: Number, horizontal_m: Number) -> Number:
    """Lane's weighted length, in m."""
    return vertical_m + horizontal_m / 3


def screen_reach(shortage_m: Number) -> Number:
    """How far a screen must reach beyond the pipe, in m: the water goes out along it and back (derived)."""
    return np.maximum(shortage_m / 2, USUAL_SCREEN_M)


def length_along_pipe(vertical_m: Number, horizontal_m: Number, weight_factor: Number) -> Number:
    """For the relative check, in m: the soil along the pipe is disturbed, so its length counts for α only."""
    return vertical_m + weight_factor * horizontal_m
