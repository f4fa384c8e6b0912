"""The inputs of a crossing's case while they are gathered from layers, terrain and the user."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ..case import Case
from ..catalogue.inputs.common import CALCULATION, FIRST_GROUPS
from ..catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT
from ..catalogue.inputs.pipe import ADJOINING_CHECKED, INSTALLATION_METHOD, MEDIUM_KIND, PRESSURE, SDR, WALL
from ..engine import method_name, schema_of
from ..model.defaults import Filler
from ..model.errors import InputError
from ..model.inputs import Origin
from ..model.text import Text
from .crossing import Crossing, Note, NoteKind

_EVERY_CASE = frozenset(declared.path for group in FIRST_GROUPS for declared in group.inputs) - {CALCULATION} | {
    COVER_BESIDE
}


class Draft:
    def __init__(self, crossing: Crossing, strict: bool, filler: Filler | None = None) -> None:
        """With `strict` a bad typed value raises its error; else it is set aside like a bad value from a layer."""
        self._strict, self._filler = strict, filler
        self.typed = crossing.typed
        self.notes = list(crossing.notes)
        self.values: dict[str, Any] = {}
        self.origins: dict[str, Origin] = {}
        merged = {**crossing.defaults, **crossing.inputs, **crossing.ruled, **crossing.typed}
        try:
            self.method = method_name(merged)
        except InputError:
            self.method = "open_trench"  # building the case reports the bad value
        self.schema = schema_of(self.method)
        self._put_all(crossing.defaults, Origin.ASSUMED)
        if crossing.depth.cover_m:  # it does not say whether the pipe goes over the dike or level under it
            self._put_all({COVER_BESIDE: crossing.depth.cover_m}, crossing.depth.cover_origin)
        self._put_all(crossing.inputs, Origin.LAYER)
        self._put_all(crossing.ruled, Origin.RULE)
        if crossing.depth.cover_is_beside_dike and LAY_OUT not in crossing.inputs:
            self._put_all({LAY_OUT: "level"}, Origin.ASSUMED)
        self._put_all(crossing.typed, Origin.TYPED)
        if SDR in self.typed and WALL not in self.typed:
            self.values.pop(WALL, None)
        if self.typed.get(MEDIUM_KIND) == "none" and PRESSURE not in self.typed:
            self.values.pop(PRESSURE, None)
        for path, value in self.typed.items():
            self._clean_typed(path, value)

    def _put_all(self, values: Mapping[str, Any], origin: Origin) -> None:
        """Inputs of another installation method are left out."""
        for path, value in values.items():
            if path in self.schema.inputs or self.schema.find(path):
                self.values[path], self.origins[path] = value, origin

    def _clean_typed(self, path: str, value: Any) -> None:
        if path in self.values:
            try:
                self.values[path] = self.schema[path].clean(value, path)
            except InputError as error:
                self._set_aside(error)

    def put(self, path: str, value: Any, origin: Origin) -> None:
        """Set a value, unless the user typed one or the method has no such input."""
        if path not in self.typed and (path in self.schema.inputs or self.schema.find(path)):
            self.values[path] = value
            self.origins[path] = origin

    def take_back(self, *paths: str) -> None:
        for path in paths:
            if path not in self.typed:
                self.values.pop(path, None)

    def is_typed(self, path: str) -> bool:
        return path in self.typed and path in self.values

    def note(self, kind: NoteKind, text: Text, field: str = "") -> None:
        self.notes.append(Note(kind, text, field))

    def is_answered(self, path: str) -> bool:
        """Whether the user has dealt with what a note says about this input."""
        is_ruled = path in self.values and self.origins[path] is Origin.RULE
        return (is_ruled or self.is_typed(path)) and not (path == ADJOINING_CHECKED and self.values[path] is False)

    def case(self) -> Case:
        """A bad value is set aside, as an obstacle."""
        return self._build(lambda: self.values)

    def case_without_installation(self) -> Case:
        """Enough for the zone, before the covers and the soil are known."""
        plain = {INSTALLATION_METHOD: "open_trench"}
        return self._build(lambda: {**{p: v for p, v in self.values.items() if p in _EVERY_CASE}, **plain})

    def _build(self, values: Callable[[], Mapping[str, Any]]) -> Case:
        while True:
            try:
                return Case.build(values(), self.origins, self._filler)
            except InputError as error:
                self._set_aside(error)

    def _set_aside(self, error: InputError) -> None:
        path = error.field
        if self._strict and path in self.typed:
            raise error
        if path not in self.values:
            # A rule of the method about an input that is absent: only the plainest method is sure to do without it.
            if self.method == "open_trench":
                raise error
            self.values = {p: value for p, value in self.values.items() if not p.startswith("installation.")}
            self.method = self.values[INSTALLATION_METHOD] = "open_trench"
            self.origins[INSTALLATION_METHOD] = Origin.ASSUMED
            self.schema = schema_of(self.method)
            self.note(NoteKind.OBSTACLE, Text("{reason}", reason=error.message))
            return
        del self.values[path]
        label = self.schema[path].label
        self.note(
            NoteKind.OBSTACLE,
            Text("{label} cannot be used. {reason}", label=label, reason=error.message),
            "" if path in self.typed else path,
        )
