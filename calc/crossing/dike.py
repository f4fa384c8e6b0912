"""The dike's toes and heights for a case: from the user, toe lines, the terrain or the dike's fields, in that order."""

from __future__ import annotations

from dataclasses import replace
from math import isnan, nan

import numpy as np

from ..catalogue.inputs.dike import (
    CREST_LEVEL,
    CREST_OFFSET,
    CROSSING_ANGLE,
    DIKE_HEIGHT,
    DIKE_WIDTH,
    HEIGHT_LEFT,
    HEIGHT_OF,
    HEIGHT_RIGHT,
    ON_MAP,
    SIDES,
    TOE_OF,
    WATER_SIDE,
)
from ..dike.toes import DOUBTFUL_BELOW, explain
from ..model.inputs import Origin
from ..model.text import Text
from .crossing import Crossing, DikeShape, NoteKind, Toe
from .draft import Draft

SIGNS = {"left": -1.0, "right": 1.0}
_LEVEL_M = 0.3
_HEIGHTS_AGREE_M = 1.0
_BESIDE_DIKE_M = 5.0  # a dike line may follow a toe, but not lie further out than this
_HEIGHTS = (DIKE_HEIGHT, HEIGHT_LEFT, HEIGHT_RIGHT)
_SIDE_LABELS = {"left": Text("Left"), "right": Text("Right"), "outer": Text("Outer"), "inner": Text("Inner")}


def side_label(side: str, water_side: str | None) -> Text:
    """Left or right; outer or inner where the water side is known."""
    return _SIDE_LABELS[side if water_side is None else "outer" if side == water_side else "inner"]


def add_dike(draft: Draft, crossing: Crossing) -> bool:
    """Returns whether the dike's shape deserves a look."""
    draft.put(ON_MAP, True, Origin.LAYER)
    draft.put(CROSSING_ANGLE, crossing.angle_deg, Origin.LAYER)
    is_level = _is_level(crossing.shape)
    if is_level and draft.values.get(DIKE_HEIGHT, 0.0) > 0 and not draft.is_typed(CREST_OFFSET):
        text = Text("The terrain shows no dike here, so the dike's own height and width are taken. Check both layers.")
        draft.note(NoteKind.WARNING, text)
        crossing = _without_terrain(crossing)
    toes = {side: _toe(draft, crossing, side) for side in SIDES}
    crest_level_m, doubtful = _crest(draft, crossing, toes)
    for side, toe in toes.items():
        _put_side(draft, side, toe, crest_level_m)
        found: Toe = getattr(crossing.shape, side)
        if toe.origin is not Origin.TYPED and found.origin is Origin.TERRAIN and found.confidence < DOUBTFUL_BELOW:
            label = side_label(side, draft.values.get(WATER_SIDE))
            draft.note(NoteKind.WARNING, Text("{side} side: {doubt}", side=label, doubt=explain(found.doubt)))
            doubtful = True
    return _note_misfits(draft, toes, is_level) or doubtful


def _is_level(shape: DikeShape) -> bool:
    """The terrain shows no bank at all: high ground, but also a dike that is still planned or a misplaced line."""
    return all(shape.crest_level_m - toe.level_m < _LEVEL_M for toe in (shape.left, shape.right))


def _without_terrain(crossing: Crossing) -> Crossing:
    left, right = (
        Toe() if toe.origin is Origin.TERRAIN else toe for toe in (crossing.shape.left, crossing.shape.right)
    )
    return replace(crossing, shape=DikeShape(left=left, right=right), dike_profile=None)


def _note_misfits(draft: Draft, toes: dict[str, Toe], is_level: bool) -> bool:
    """Shapes that would give too short a zone if they were believed. Returns whether there is one."""
    values, count = draft.values, len(draft.notes)
    stated_m = values.get(DIKE_HEIGHT)
    found_m = max(values.get(HEIGHT_OF[side], stated_m or 0.0) for side in SIDES)
    has_typed_height = any(draft.is_typed(path) for path in _HEIGHTS)
    if is_level and stated_m is None and found_m < _LEVEL_M and not has_typed_height:
        text = Text("The terrain shows no dike here. Give the dike's height, or 0 if it is merged into the land.")
        draft.note(NoteKind.OBSTACLE, text, DIKE_HEIGHT)
    elif stated_m is not None and stated_m > found_m + _HEIGHTS_AGREE_M and not has_typed_height:
        text = Text(
            "The terrain gives a height of {found:.1f} m, which is taken, but the dike's field says {stated:.1f} m.",
            found=found_m,
            stated=stated_m,
        )
        draft.note(NoteKind.WARNING, text, DIKE_HEIGHT)
    if stated_m == 0 and found_m == 0:
        text = Text("The dike's field gives a height of 0, so the dike counts as merged into the land.")
        draft.note(NoteKind.WARNING, text, DIKE_HEIGHT)
    if values.get(DIKE_WIDTH) == 0 and any(toe.origin is Origin.ASSUMED for toe in toes.values()):
        text = Text("The dike's field gives a width of 0, which often means unknown. Give the width or the toes.")
        draft.note(NoteKind.OBSTACLE, text, DIKE_WIDTH)
    for side, toe in toes.items():
        if toe.origin is Origin.TERRAIN and toe.distance_m < -_BESIDE_DIKE_M:
            text = Text(
                "The bank in the terrain lies {gap:.0f} m beside the dike line, and may be another. Give the toes.",
                gap=-toe.distance_m,
            )
            draft.note(NoteKind.OBSTACLE, text, TOE_OF[side])
    return (is_level and not has_typed_height) or any(not draft.is_answered(note.field) for note in draft.notes[count:])


def _toe(draft: Draft, crossing: Crossing, side: str) -> Toe:
    path = TOE_OF[side]
    found: Toe = getattr(crossing.shape, side)
    width_m = draft.values.get(DIKE_WIDTH)
    if draft.is_typed(path):
        distance_m, origin = draft.values[path], Origin.TYPED
    elif width_m is not None and width_m >= 0 and (draft.is_typed(DIKE_WIDTH) or isnan(found.distance_m)):
        distance_m, origin = width_m / 2, Origin.ASSUMED
    else:
        return found
    profile = crossing.dike_profile
    return Toe(distance_m, nan if profile is None else float(profile.level_at(SIGNS[side] * distance_m)), origin)


def _crest(draft: Draft, crossing: Crossing, toes: dict[str, Toe]) -> tuple[float, bool]:
    """The crest's level, and whether it is doubtful."""
    profile = crossing.dike_profile
    offset_m, level_m = crossing.shape.crest_offset_m, crossing.shape.crest_level_m
    start_m, end_m = -toes["left"].distance_m, toes["right"].distance_m
    doubtful = False
    if profile is not None and draft.is_typed(CREST_OFFSET):
        offset_m = draft.values[CREST_OFFSET]
        level_m = float(profile.level_at(offset_m))
    elif profile is not None and start_m < end_m and not start_m <= offset_m <= end_m:
        between = np.flatnonzero((profile.distances_m >= start_m) & (profile.distances_m <= end_m))
        offset_m = level_m = nan
        if len(between) and not np.isnan(profile.levels_m[between]).any():
            top = between[profile.levels_m[between].argmax()]
            offset_m, level_m, doubtful = float(profile.distances_m[top]), float(profile.levels_m[top]), True
            text = Text("No clear crest was found, so the highest ground between the toes is taken. Check the height.")
            draft.note(NoteKind.WARNING, text, CREST_LEVEL)
    if not isnan(level_m):
        draft.put(CREST_OFFSET, offset_m, Origin.TERRAIN)
        draft.put(CREST_LEVEL, level_m, Origin.TERRAIN)
    return draft.values.get(CREST_LEVEL, nan), doubtful and not draft.is_typed(CREST_LEVEL)


def _put_side(draft: Draft, side: str, toe: Toe, crest_level_m: float) -> None:
    if toe.origin is not Origin.ASSUMED and not isnan(toe.distance_m):
        draft.put(TOE_OF[side], toe.distance_m, toe.origin)
    height_m = crest_level_m - toe.level_m
    given_m = draft.values.get(DIKE_HEIGHT)
    if isnan(height_m) or draft.is_typed(DIKE_HEIGHT):
        return
    # A toe that is only half the width may lie on the slope, so the dike's own height counts where it is more.
    if toe.origin is Origin.ASSUMED and given_m is not None and given_m > height_m:
        return
    draft.put(HEIGHT_OF[side], max(height_m, 0.0), Origin.TERRAIN)
