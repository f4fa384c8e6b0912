"""Crest and toes from profiles square to the dike."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .doubt import Doubt

NEIGHBOUR_SHIFTS_M: tuple[float, ...] = (-10.0, 0.0, 10.0)


@dataclass(frozen=True)
class Toes:
    distance_m: np.ndarray
    level_m: np.ndarray
    confidence: np.ndarray
    doubt: np.ndarray


@dataclass(frozen=True)
class DikeShapes:
    crest_offset_m: np.ndarray
    crest_level_m: np.ndarray
    left: Toes
    right: Toes


def detect_dikes(offsets_m: np.ndarray, levels_m: np.ndarray, cell_size_m: float) -> DikeShapes:
    """The highest point near the line, and on each side the point furthest under a 1:12 line."""
    levels = levels_m[:, levels_m.shape[1] // 2]
    rows = np.arange(len(levels))
    top = np.where(np.isfinite(levels) & (abs(offsets_m) <= 10), levels, -np.inf).argmax(axis=1)
    crest = levels[rows, top]
    doubt = np.where(np.isnan(crest), Doubt.NO_TERRAIN, Doubt.TOO_COARSE if cell_size_m > 2.5 else Doubt.NONE)
    found = doubt == Doubt.NONE
    sides = []
    for sign in (-1, 1):
        away = sign * (offsets_m - offsets_m[top, None])
        toe = np.where((away >= 0) & np.isfinite(levels), levels + away / 12, np.inf).argmin(axis=1)
        distance, level = sign * offsets_m[toe], levels[rows, toe]
        sides.append(Toes(np.where(found, distance, np.nan), np.where(found, level, np.nan), found * 1.0, doubt))
    return DikeShapes(offsets_m[top], crest, *sides)
