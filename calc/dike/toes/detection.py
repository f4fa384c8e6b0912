"""Crest and toes from terrain profiles square to the dike."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from .crest import SEARCH_M, SEEN_WITHIN_M, Crests, Flank, find_crests
from .doubt import Doubt
from .neighbours import settle_crest, settle_toes
from .profiles import without_buildings
from .result import Dikes, ToeRanges, Toes, trust
from .toe import find_toes

# Far enough apart to pass a ramp or a small building, near enough to stay on the same dike in a bend.
NEIGHBOUR_SHIFTS_M: tuple[float, ...] = (-10.0, 0.0, 10.0)
COARSEST_CELL_M = 2.5
# A line on one edge of the widest crest must still show the far toe and the land beyond it.
PROFILE_REACH_M = 160.0
# Batches of about this many levels stay in the processor's cache.
_BATCH_LEVELS = 250_000


@dataclass(frozen=True)
class DikeShapes:
    """The middle and the level of the crest (NaN if not found) and both toes, one entry per crossing."""

    crest_offset_m: np.ndarray
    crest_level_m: np.ndarray
    left: Toes
    right: Toes


def find_dikes(offsets_m: np.ndarray, levels_m: np.ndarray, cell_size_m: float) -> Dikes:
    """Find the crest and both toes in each profile, a row of `levels_m` with NaN for holes."""
    found = detect_dikes(offsets_m, np.asarray(levels_m)[:, None], cell_size_m)
    left, right = (
        ToeRanges(t.distance_m, t.level_m, t.distance_m, t.level_m, t.doubt == Doubt.SHORT_VIEW, t.confidence, t.doubt)
        for t in (found.left, found.right)
    )
    return Dikes(found.crest_offset_m, found.crest_level_m, left, right)


def detect_dikes(offsets_m: np.ndarray, levels_m: np.ndarray, cell_size_m: float) -> DikeShapes:
    """Find the crest and both toes at each crossing.

    `offsets_m`, of shape (m,), rises evenly and is negative to the left of the dike line. `levels_m` has shape
    (crossings, k, m): an odd number k of parallel profiles, the middle one at the crossing, with NaN for holes.
    `cell_size_m` is that of the raster they were sampled from.
    """
    offsets_m, levels_m = np.asarray(offsets_m, float), np.asarray(levels_m)
    step_m = _checked_step(offsets_m, levels_m)
    batches = np.array_split(levels_m, 1 + levels_m.size // _BATCH_LEVELS)
    parts = [_detect(offsets_m, batch, step_m, cell_size_m) for batch in batches]
    return DikeShapes(
        np.concatenate([part.crest_offset_m for part in parts]),
        np.concatenate([part.crest_level_m for part in parts]),
        _joined([part.left for part in parts]),
        _joined([part.right for part in parts]),
    )


def _checked_step(offsets_m: np.ndarray, levels_m: np.ndarray) -> float:
    if levels_m.ndim != 3 or levels_m.shape[1] % 2 == 0 or levels_m.shape[2:] != offsets_m.shape:
        raise ValueError("levels_m must have shape (crossings, an odd number of profiles, offsets)")
    if len(offsets_m) < 2 or not (offsets_m[0] <= -SEARCH_M and offsets_m[-1] >= SEARCH_M):
        raise ValueError(f"offsets_m must rise from at most {-SEARCH_M:g} m to at least {SEARCH_M:g} m")
    step_m = float(offsets_m[-1] - offsets_m[0]) / (len(offsets_m) - 1)
    if not np.allclose(np.diff(offsets_m), step_m, rtol=1e-3):
        raise ValueError("offsets_m must be evenly spaced")
    return step_m


def _detect(offsets_m: np.ndarray, levels_m: np.ndarray, step_m: float, cell_size_m: float) -> DikeShapes:
    shape = levels_m.shape[:2]
    profiles_m = levels_m.reshape(-1, len(offsets_m)).astype(float)
    profiles_m[np.isinf(profiles_m)] = np.nan
    crests = find_crests(offsets_m, without_buildings(profiles_m, step_m), step_m)
    unknown = crests.absent | crests.hidden | (not cell_size_m <= COARSEST_CELL_M)
    level_m = np.where(unknown, np.nan, crests.level_m)
    left, right = (_with_crest_doubts(toes, crests, cell_size_m) for toes in find_toes(crests, step_m))

    crest_level_m = settle_crest(level_m.reshape(shape))
    offset_m = np.where(unknown, np.nan, (crests.right.extent_m - crests.left.extent_m) / 2).reshape(shape)
    return DikeShapes(
        _settle_offset(offset_m),
        crest_level_m,
        settle_toes(_reshaped(left, shape), _edges(crests.left, unknown).reshape(shape), crest_level_m),
        settle_toes(_reshaped(right, shape), _edges(crests.right, unknown).reshape(shape), crest_level_m),
    )


def _with_crest_doubts(toes: Toes, crests: Crests, cell_size_m: float) -> Toes:
    off_line_m = np.maximum(-crests.left.extent_m, -crests.right.extent_m)
    cell_m = np.full(len(off_line_m), cell_size_m)
    return (
        toes.doubted(Doubt.OFF_LINE, trust(off_line_m, SEEN_WITHIN_M / 2, SEEN_WITHIN_M))
        .doubted(Doubt.HIGHER_BANK, trust(crests.passed_over_m, 0, 0.5))
        .doubted(Doubt.COARSE, trust(np.nan_to_num(cell_m), 1.0, 1.75))
        .refused(Doubt.CREST_HIDDEN, crests.hidden)
        .refused(Doubt.TOO_COARSE, ~(cell_m <= COARSEST_CELL_M))
        .refused(Doubt.NO_TERRAIN, crests.absent)
    )


def _edges(flank: Flank, unknown: np.ndarray) -> np.ndarray:
    return np.where(unknown | ~flank.has_edge, np.nan, flank.edge_m)


def _settle_offset(offset_m: np.ndarray) -> np.ndarray:
    own_m = offset_m[:, offset_m.shape[1] // 2]
    return np.where(np.isnan(own_m), (np.fmin.reduce(offset_m, axis=1) + np.fmax.reduce(offset_m, axis=1)) / 2, own_m)


def _reshaped(toes: Toes, shape: tuple[int, ...]) -> Toes:
    return Toes(*(getattr(toes, field.name).reshape(shape) for field in fields(Toes)))


def _joined(parts: list[Toes]) -> Toes:
    return Toes(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(Toes)))
