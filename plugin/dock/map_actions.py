"""Picking and drawing the pipe and the dike. As soon as both are there, their crossing opens."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from itertools import count
from math import dist
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QStackedWidget

from ...calc.crossing.crossing import Crossing
from ...calc.crossing.identity import named_as_saved, place_in
from ...calc.crossing.record import crossing_from_json
from ...calc.crossing.rules import apply_rules
from ...calc.model.errors import InputError
from ...calc.model.text import Text, tr
from ...ui.dock import Tab
from ...ui.map.overlay import Shape
from ...ui.map.tools import DrawTool, PickTool
from ...ui.palette import DIKE_COLOUR, PIPE_COLOUR
from ...ui.widgets import DOUBTFUL
from ..fields import python_value
from ..layers.crs import RD_NEW
from ..layers.drawn import FIRST_DRAWN_ID, Drawn
from ..results.fields import RECORD
from .case_files import SAME_PLACE_M, typed_from, without_shape
from .crossing_lookup import Line, features_at, find_crossings
from .drawing import is_same_line, pipe_of, setup_with, with_saved
from .editing import LooseCase
from .layer_guesses import is_input_line_layer, pipe_score
from .state import DockState, waiting

_BLANK_SHEET = (154_900.0, 462_900.0, 155_100.0, 463_100.0)  # 200 m around the origin of RD New
_HINTS = {
    "pick_pipe": Text("Click a pipe on the map, near where it crosses the dike."),
    "draw_pipe": Text("Draw the pipe: click its points, and right-click to finish."),
    "pick_dike": Text("Click the dike line on the map."),
    "draw_dike": Text("Draw the dike line along the crest: click its points, and right-click to finish."),
}


class MapActions:
    def __init__(self, state: DockState) -> None:
        self._state = state
        self.pipe: Line | None = None
        self.dike: Line | None = None  # without one, or where the pipe misses it, the dike layer serves
        self._near: Line | None = None  # the last click
        self._opened: tuple[Line, str] | None = None  # the pipe that gave a crossing, and that crossing's id
        canvas = state.canvas
        self.tools: dict[str, Any] = {
            "pick_pipe": PickTool(canvas),
            "draw_pipe": DrawTool(canvas, PIPE_COLOUR),
            "pick_dike": PickTool(canvas),
            "draw_dike": DrawTool(canvas, DIKE_COLOUR),
        }
        for name, tool in self.tools.items():
            action = getattr(state.dock, name)
            tool.setAction(action)
            state.connect(action.triggered, partial(self._toggled, name), 1)
            state.connect(tool.dismissed, self.put_tool_down)
            state.connect(tool.deactivated, self._clear_hint)
        state.connect(self.tools["pick_pipe"].picked, self._pick_pipe, 2)
        state.connect(self.tools["pick_dike"].picked, self._pick_dike, 2)
        state.connect(self.tools["draw_pipe"].drawn, self._pipe_drawn, 1)
        state.connect(self.tools["draw_dike"].drawn, self._dike_drawn, 1)
        state.on_change.append(self._follow_dragged_pipe)

    def take_up(self, name: str, hint: Text | None = None) -> None:
        if name.startswith("draw") and not self._state.project.count():
            self._lay_out_blank_sheet()
        self._state.canvas.setMapTool(self.tools[name])
        self._state.canvas.setFocus()
        self._state.dock.notice.say(hint or _HINTS[name])

    def put_tool_down(self) -> None:
        tool = self._state.canvas.mapTool()
        if tool in self.tools.values():
            self._state.canvas.unsetMapTool(tool)
            self._state.iface.actionPan().trigger()

    def result_layers(self) -> list[QgsVectorLayer]:
        """The visible layers whose crossings can be reopened: a study's, or those of the Processing algorithm."""
        vectors = [layer for layer in self._state.canvas.layers() if isinstance(layer, QgsVectorLayer)]
        return [layer for layer in vectors if {"crossing_id", RECORD.name} <= set(layer.fields().names())]

    def drawn_dikes(self) -> list[Drawn]:
        """The one that was just drawn, and those of the study."""
        dike = self.dike
        own = Drawn(dike.name, dike.geometry, dike.crs) if dike is not None and dike.is_drawn else None
        return with_saved(own, self._state.studies.study)

    def forget_lines(self) -> None:
        self.pipe = self.dike = self._near = self._opened = None
        self._show_lines()

    def layers_go(self, ids: Collection[str]) -> None:
        """The open crossing holds all that it needs, so with unsaved corrections it stays."""
        state = self._state
        used = {*state.chosen_layers.layer_ids().values(), *(line.layer_id for line in (self.pipe, self.dike) if line)}
        if used.isdisjoint(ids):
            return
        self.put_tool_down()
        if self._is_from_lines() and not state.editor.is_unsaved:
            state.editor.open(None)
        self.forget_lines()

    def check_again(self) -> None:
        """After other layers, fields or assumptions were chosen. A crossing from a study stays as it was saved."""
        if self.pipe is not None and (self._is_from_lines() or self._state.editor.subject is None):
            self._meet(keep_tab=self._is_from_lines())

    def delete_tools(self) -> None:
        self.put_tool_down()
        for tool in self.tools.values():
            sip.delete(tool)

    def _toggled(self, name: str, is_on: bool) -> None:
        if is_on:
            self.take_up(name)
        else:
            self.put_tool_down()

    def _clear_hint(self) -> None:
        if self._state.dock.notice.text in map(str, _HINTS.values()):
            self._state.dock.notice.clear()

    def _lay_out_blank_sheet(self) -> None:
        """An empty project shows the whole world in degrees, which is nothing to draw a pipe on."""
        canvas = self._state.canvas
        page = canvas
        while (parent := page.parentWidget()) is not None and not canvas.isVisible():
            if isinstance(parent, QStackedWidget):  # QGIS starts with its welcome page in front of the canvas
                parent.setCurrentWidget(page)
            page = parent
        crs = canvas.mapSettings().destinationCrs()
        if not crs.isValid() or crs.isGeographic():
            self._state.project.setCrs(QgsCoordinateReferenceSystem(RD_NEW))
            canvas.setDestinationCrs(QgsCoordinateReferenceSystem(RD_NEW))
            canvas.setExtent(QgsRectangle(*_BLANK_SHEET))
            canvas.refresh()

    def _feature_at(self, layers: list[Any], point: QgsPointXY, radius: float) -> Any:
        """The nearest feature and its layer, or None."""
        found = features_at(layers, self._state.canvas.mapSettings(), point, radius)
        nearest = min(found, key=lambda each: each[0], default=None)
        return None if nearest is None else nearest[1:]

    def _line_at(self, role: str, others: list[Any], point: QgsPointXY, radius: float) -> Line | None:
        """From the chosen layer; else from one of the `others`, which then becomes the chosen one."""
        chosen_layers = self._state.chosen_layers
        own, taken = chosen_layers.layer(role), set(chosen_layers.layer_ids().values())
        found = self._feature_at([] if own is None else [own], point, radius)
        found = found or self._feature_at([layer for layer in others if layer.id() not in taken], point, radius)
        if found is None:
            return None
        layer, feature = found
        chosen_layers.choose(role, layer.id())
        self._near = Line(QgsGeometry.fromPointXY(point), self._state.canvas.mapSettings().destinationCrs())
        return Line(feature.geometry(), layer.crs(), layer.id(), feature.id())

    def _pick_pipe(self, point: QgsPointXY, radius: float) -> None:
        state = self._state
        visible = state.canvas.layers()
        if found := self._feature_at(self.result_layers(), point, radius):
            layer, feature = found
            saved = state.saved(feature["crossing_id"]) if layer in state.studies.layers() else None
            self.reopen(saved or crossing_from_json(python_value(feature[RECORD.name])))
            return
        has_pipes = state.chosen_layers.layer("pipes") is not None
        others = [layer for layer in visible if is_input_line_layer(layer) and (not has_pipes or pipe_score(layer))]
        if (line := self._line_at("pipes", others, point, radius)) is None:
            state.dock.notice.say(
                tr("There is no pipe here. Click on a line of the pipe layer, or draw one."), DOUBTFUL
            )
            return
        self.pipe = line
        self._meet()

    def reopen(self, crossing: Crossing) -> bool:
        """As it was saved. If it is open already, its corrections stay."""
        state = self._state
        state.dock.form.finish()
        if state.editor.is_unsaved and state.editor.crossing is not None and state.editor.crossing.id == crossing.id:
            return True
        was_saved = crossing.id in state.studies.entries
        if not state.may_leave():
            return False
        if was_saved and crossing.id not in state.studies.entries:  # its pipe has just been saved in another place
            return True
        self.pipe = self._opened = None
        self._show_lines()
        state.open(crossing)
        return True

    def _pick_dike(self, point: QgsPointXY, radius: float) -> None:
        line = self._line_at("dikes", list(filter(is_input_line_layer, self._state.canvas.layers())), point, radius)
        if line is None:
            self._state.dock.notice.say(tr("There is no dike line here. Click on one, or draw it."), DOUBTFUL)
            return
        self.dike = line
        self._meet()

    def _drawn(self, geometry: QgsGeometry, name: str) -> Line:
        self._near = None
        return Line(geometry, self._state.canvas.mapSettings().destinationCrs(), name=name)

    def _pipe_drawn(self, geometry: QgsGeometry) -> None:
        taken = {crossing_id.rpartition(" @ ")[0] for crossing_id in self._state.studies.entries}
        names = (tr("Drawn pipe {number}", number=number) for number in count(1))
        self.pipe = self._drawn(geometry, next(name for name in names if name not in taken))
        self._meet()

    def _dike_drawn(self, geometry: QgsGeometry) -> None:
        self.dike = self._drawn(geometry, tr("Drawn dike"))
        self._meet()

    def _show_lines(self) -> None:
        lines = ((self.dike, DIKE_COLOUR), (self.pipe, PIPE_COLOUR))
        self._state.lines = [Shape("line", line.geometry, line.crs, colour) for line, colour in lines if line]
        self._state.show_on_map()

    def _follow_dragged_pipe(self) -> None:
        crossing, pipe = self._state.editor.crossing, self.pipe
        if crossing is None or pipe is None or self._opened is None or self._opened[0] is not pipe:
            return
        if (
            crossing.pipe_is_drawn
            and crossing.pipe_id == pipe.name
            and not is_same_line(pipe, now := pipe_of(crossing))
        ):
            self.pipe = Line(now.geometry, now.crs, name=now.name)
            self._opened = self.pipe, crossing.id
            self._show_lines()

    def _is_from_lines(self) -> bool:
        crossing = self._state.editor.crossing
        return crossing is not None and self._opened is not None and self._opened[1] == crossing.id

    def _goes_on_with_open_one(self, pipe: Line) -> bool:
        """Another dike for the same pipe, or a pipe that is drawn again, keeps what was typed."""
        if isinstance(self._state.editor.subject, LooseCase):
            return pipe.is_drawn
        if self._opened is None or not self._is_from_lines():
            return False
        before = self._opened[0]
        return before is pipe or (before.is_drawn and pipe.is_drawn and self._state.saved_id is None)

    def _meet(self, keep_tab: bool = False) -> None:
        state, pipe = self._state, self.pipe
        state.dock.form.finish()
        self._show_lines()
        if pipe is None:
            self.take_up("draw_pipe" if state.chosen_layers.layer("pipes") is None else "pick_pipe")
            return
        with waiting():
            crossing, how_many = self._find(pipe)
        state.show_layers()
        if crossing is None:
            self._ask_for_dike(pipe)
        elif self._open(pipe, crossing, keep_tab):
            if how_many > 1 and self._near is None:
                state.dock.notice.say(
                    tr(
                        "This pipe crosses a dike {count} times. Pick the dike near another crossing to open it.",
                        count=how_many,
                    )
                )
        else:
            self.pipe = self._opened[0] if self._opened and self._is_from_lines() else None
            self._show_lines()

    def _find(self, pipe: Line) -> tuple[Crossing | None, int]:
        state = self._state
        state.chosen_layers.settle()
        pipes = pipe.layer(state.project)
        rules = state.studies.settings.rules
        if pipes is None or (setup := setup_with(state.chosen_layers, pipes, self.drawn_dikes(), rules)) is None:
            return None, 0
        own_id = None if self.dike is None else FIRST_DRAWN_ID if self.dike.is_drawn else self.dike.feature_id
        for feature_id in dict.fromkeys((own_id, None)):
            crossing, how_many = find_crossings(setup, pipe, feature_id, self._near)
            if crossing is not None:
                return self._as_in_study(crossing), how_many
        return None, 0

    def _as_in_study(self, crossing: Crossing) -> Crossing:
        """Its pipe may have had another feature id when it was saved."""
        studies, place = self._state.studies, place_in(crossing.id)
        there = {each for each in studies.entries if place_in(each) == place}
        try:
            return named_as_saved(crossing, studies.study.crossings(there)) if studies.study and there else crossing
        except InputError:  # a damaged crossing is mended by checking it again
            return crossing

    def _ask_for_dike(self, pipe: Line) -> None:
        state = self._state
        if not (state.editor.is_unsaved or isinstance(state.editor.subject, LooseCase)):
            state.editor.open(None)
        if self.dike is not None or state.chosen_layers.layer("dikes") is not None:
            text = tr("This pipe crosses no dike line. Take the part of it that does, or pick or draw the dike.")
            state.dock.notice.say(text, DOUBTFUL)
        else:
            lines = [layer for layer in state.canvas.layers() if is_input_line_layer(layer)]
            self.take_up("pick_dike" if any(layer.id() != pipe.layer_id for layer in lines) else "draw_dike")

    def _open(self, pipe: Line, crossing: Crossing, keep_tab: bool) -> bool:
        """With the corrections that the open crossing or the study has for it."""
        state, editor = self._state, self._state.editor
        before, is_same = editor.crossing, editor.crossing is not None and editor.crossing.id == crossing.id
        goes_on = self._goes_on_with_open_one(pipe)
        if not (is_same or goes_on or state.may_leave()):
            return False
        typed = saved_typed = self._saved_typed(crossing.id)
        if before is not None and is_same:
            typed, saved_typed = before.typed, editor.saved_typed
        elif before is not None and goes_on and before.typed:
            has_moved = dist(before.point, crossing.point) > SAME_PLACE_M
            typed = without_shape(before.typed, crossing) if has_moved else before.typed
        elif before is None and goes_on and editor.open_case is not None:
            typed = typed_from(editor.open_case.case, crossing)[0]
        if isinstance(state.canvas.mapTool(), DrawTool):
            self.put_tool_down()
        elif state.canvas.mapTool() is self.tools["pick_dike"]:
            state.canvas.setMapTool(self.tools["pick_pipe"])
        state.open(apply_rules(crossing.with_typed(typed), state.studies.settings.rules), saved_typed, keep_tab)
        self._opened = pipe, crossing.id
        state.zoom(only_if_tiny=True)
        if before is not None and goes_on and before.typed.keys() - typed.keys():
            state.dock.notice.say(tr("The crossing has moved, so what was dragged in its section is taken back."))
        if pipe.is_drawn and not typed and not keep_tab:
            state.dock.show_tab(Tab.INPUTS)
            state.dock.form.go_to_needed()
        return True

    def _saved_typed(self, crossing_id: str) -> Any:
        try:
            saved = self._state.saved(crossing_id)
        except InputError:  # a damaged crossing is mended by checking it again
            return {}
        return {} if saved is None else saved.typed
