"""A saved pipe that was dragged: all that the study holds of its old line goes along with it."""

from __future__ import annotations

from collections.abc import Sequence
from math import dist
from typing import NamedTuple

from qgis.core import QgsProject

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.rules import apply_rules
from ...calc.methods.drilled.paths import PLAN_LINE
from .case_files import SAME_PLACE_M, without_shape
from .chosen_layers import ChosenLayers
from .crossing_lookup import Line, crossings_of_drawn
from .drawing import dike_of, is_same_pipe, pipe_of, setup_with, with_saved
from .project_study import ProjectStudy


class Move(NamedTuple):
    old_ids: frozenset[str] = frozenset()
    others: Sequence[Crossing] = ()  # the pipe's other saved crossings, in their new places
    lost: int = 0  # those that the new line no longer has


def corrections_moved(before: Crossing, moved: Crossing) -> Crossing:
    """`moved` with what was typed for `before`, as far as that holds in its new place."""
    typed = without_shape(before.typed, moved) if dist(before.point, moved.point) > SAME_PLACE_M else before.typed
    return moved.with_typed({**typed, PLAN_LINE: None})


def move_in_study(before: Crossing, moved: Crossing, studies: ProjectStudy, layers: ChosenLayers) -> Move:
    named = {key for key, entry in studies.entries.items() if entry.pipe_id == before.pipe_id}
    saved = studies.study.crossings(named, on_damage=lambda _: None) if studies.study and named else []
    old = [each for each in saved if is_same_pipe(each, before)]
    own = _nearest(moved, old)
    waiting = [each for each in old if each is not own]
    found = _other_crossings(moved, studies, layers) if waiting else []
    others = []
    for each in waiting:
        if (new := _nearest(each, found)) is not None:
            found = [other for other in found if other is not new]
            others.append(apply_rules(corrections_moved(each, new), studies.settings.rules))
    return Move(frozenset(each.id for each in old), others, len(waiting) - len(others))


def _nearest(crossing: Crossing, among: Sequence[Crossing]) -> Crossing | None:
    on_its_dike = [each for each in among if each.dike_id == crossing.dike_id]
    return min(on_its_dike, key=lambda each: dist(each.point, crossing.point), default=None)


def _other_crossings(crossing: Crossing, studies: ProjectStudy, layers: ChosenLayers) -> list[Crossing]:
    pipe = pipe_of(crossing)
    layer = Line(pipe.geometry, pipe.crs, name=pipe.name).layer(QgsProject.instance())
    setup = setup_with(layers, layer, with_saved(dike_of(crossing), studies.study), studies.settings.rules)
    found = [] if setup is None else crossings_of_drawn(setup, pipe)
    return [each for each in found if each.id != crossing.id]
