"""The pipes and dikes that were drawn: their names, and their place in a search beside the layers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain, count
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsProject

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.rules import Rule
from ...calc.model.text import tr
from ..geometry import line_geometry
from ..layers.drawn import Drawn
from ..layers.setup import Setup
from ..study.study import Study
from .chosen_layers import ChosenLayers
from .crossing_lookup import Line

_SAME_LINE_M = 0.05


def pipe_of(crossing: Crossing) -> Drawn:
    xy = crossing.pipe_line.between(*crossing.feature_span_m)
    return Drawn(crossing.pipe_id, line_geometry(xy), QgsCoordinateReferenceSystem(crossing.crs))


def dike_of(crossing: Crossing | None) -> Drawn | None:
    if crossing is None or not crossing.drawn_dike:
        return None
    xy = np.array(crossing.drawn_dike)[:, :2]
    return Drawn(crossing.dike_id, line_geometry(xy), QgsCoordinateReferenceSystem(crossing.crs))


def is_same_line(line: Drawn | Line, in_metres: Drawn) -> bool:
    geometry = QgsGeometry(line.geometry)
    geometry.transform(QgsCoordinateTransform(line.crs, in_metres.crs, QgsProject.instance()))
    return bool(0 <= geometry.hausdorffDistance(in_metres.geometry) < _SAME_LINE_M)


def is_same_pipe(one: Crossing, other: Crossing) -> bool:
    """Whether both are of one drawn pipe, in one place. Pipes that were drawn for two studies can share a name."""
    are_alike = one.pipe_is_drawn and other.pipe_is_drawn and one.pipe_id == other.pipe_id
    return are_alike and is_same_line(pipe_of(one), pipe_of(other))


def saved_dikes(study: Study | None) -> list[Drawn]:
    return [] if study is None else [Drawn(name, line, study.crs) for name, line in study.drawn_dikes().items()]


def named_apart(dike: Drawn, saved: Sequence[Drawn]) -> Drawn:
    """Rules go by a dike's name, so two lines never share one."""
    if (same := next((each for each in saved if is_same_line(dike, each)), None)) is not None:
        return same
    names = chain([dike.name], (tr("Drawn dike {number}", number=number) for number in count(2)))
    return dike._replace(name=next(name for name in names if all(name != each.name for each in saved)))


def with_saved(dike: Drawn | None, study: Study | None) -> list[Drawn]:
    """The study's drawn dikes, after this one."""
    saved = saved_dikes(study)
    own = [] if dike is None else [named_apart(dike, saved)]
    return [*own, *(each for each in saved if not own or each.name != own[0].name)]


def setup_with(
    chosen_layers: ChosenLayers, pipes: Any, drawn_dikes: Iterable[Drawn], rules: Sequence[Rule] = ()
) -> Setup | None:
    """With the dike layer and the drawn dikes together; None where there is neither."""
    layer, drawn = chosen_layers.layer("dikes"), tuple(drawn_dikes)
    if layer is not None:
        return replace(chosen_layers.setup(pipes, layer), drawn_dikes=drawn, rules=rules)
    if not drawn:
        return None
    stand_in = Line(drawn[0].geometry, drawn[0].crs, name=drawn[0].name).layer(QgsProject.instance())
    setup = chosen_layers.setup(pipes, stand_in)
    return replace(setup, dikes=replace(setup.dikes, features=lambda _: ()), drawn_dikes=drawn, rules=rules)
