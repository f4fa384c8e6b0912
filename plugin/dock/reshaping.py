"""Dragging the open pipe, in the section or on the map. A drawn pipe that moves in plan meets the layers afresh."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsPointXY
from qgis.PyQt import sip

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.handles import plan_dragged, plan_vertices
from ...calc.crossing.outcome import Outcome
from ...calc.crossing.rules import apply_rules
from ...calc.methods.drilled.paths import PLAN_LINE
from ...calc.model.errors import InputError
from ...calc.model.text import Text, tr
from ...ui.map.handles import MapHandles
from ..geometry import line_geometry, transformed
from .crossing_lookup import Line, find_crossings
from .drawing import dike_of, setup_with, with_saved
from .moved_pipe import corrections_moved
from .state import DockState, waiting


class Reshaping:
    def __init__(self, state: DockState) -> None:
        self._state = state
        self.handles = MapHandles(state.canvas)
        state.on_change.append(self.show_handles)
        state.connect(state.canvas.destinationCrsChanged, self.show_handles)
        state.connect(state.dock.plot.reshaped, self._reshape, 1)
        state.connect(self.handles.moved, self._vertex_moved, 2)

    def delete(self) -> None:
        self.handles.show([])
        sip.delete(self.handles)

    def show_handles(self) -> None:
        outcome = self._outcome()
        xy = () if outcome is None else transformed(plan_vertices(outcome), self._to_canvas(outcome.crossing))
        self.handles.show([QgsPointXY(x, y) for x, y in xy] if np.isfinite(xy).all() else [])

    def _outcome(self) -> Outcome | None:
        editor = self._state.editor
        is_ready = editor.shown is not None and not editor.is_calculating and not self._state.dock.isHidden()
        return editor.shown.outcome if editor.shown is not None and is_ready else None

    def _to_canvas(self, crossing: Crossing) -> QgsCoordinateTransform:
        settings = self._state.canvas.mapSettings()
        crs = QgsCoordinateReferenceSystem(crossing.crs)
        return QgsCoordinateTransform(crs, settings.destinationCrs(), settings.transformContext())

    def _vertex_moved(self, number: int, point: QgsPointXY) -> None:
        if (outcome := self._outcome()) is None:
            return
        settings, crs = self._state.canvas.mapSettings(), QgsCoordinateReferenceSystem(outcome.crossing.crs)
        from_canvas = QgsCoordinateTransform(settings.destinationCrs(), crs, settings.transformContext())
        ((x, y),) = transformed(np.array([(point.x(), point.y())]), from_canvas).tolist()
        if np.isfinite(x + y):
            self._reshape({PLAN_LINE: plan_dragged(outcome, number, (x, y))})

    def _reshape(self, changes: Mapping[str, Any]) -> None:
        state = self._state
        state.dock.form.finish()
        state.dock.notice.clear()
        crossing = state.editor.crossing
        if crossing is not None and crossing.pipe_is_drawn and PLAN_LINE in changes:
            self._move(crossing, changes[PLAN_LINE])
        else:
            state.editor.edit(changes, is_own_step=True)

    def _move(self, before: Crossing, plan: Any) -> None:
        state, crs = self._state, QgsCoordinateReferenceSystem(before.crs)
        pipe = Line(line_geometry(np.array(plan)), crs, name=before.pipe_id)
        near = Line(QgsGeometry.fromPointXY(QgsPointXY(*before.point)), crs)
        dikes = with_saved(dike_of(before), state.studies.study)
        with waiting():
            setup = setup_with(state.chosen_layers, pipe.layer(state.project), dikes, state.studies.settings.rules)
            moved = None if setup is None else find_crossings(setup, pipe, None, near)[0]
        if moved is None:
            raise InputError(Text("The pipe stays where it was, as it would cross no dike line of the chosen layers."))
        moved = corrections_moved(before, moved)
        state.editor.move(apply_rules(moved, state.studies.settings.rules))
        if before.typed.keys() - moved.typed.keys() - {PLAN_LINE}:
            state.dock.notice.say(tr("The crossing has moved, so what was dragged in its section is taken back."))
