"""The crossing that is open, with the user's corrections to it."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Union

from ...calc.case import Case
from ...calc.catalogue.inputs.pipe import SDR, WALL
from ...calc.crossing.crossing import Crossing
from ...calc.crossing.outcome import assess_crossing
from ...calc.engine import assess, method_name, schema_of
from ...calc.model.assessment import Check, Verdict
from ...calc.model.errors import InputError
from ...calc.model.inputs import Origin
from ...calc.model.text import Text, tr
from ...ui.open_case import OpenCase

_MOST_UNDONE = 100


@dataclass(frozen=True)
class LooseCase:
    """A case file that is not on the map. It is edited as a crossing is."""

    title: str
    untyped: Mapping[str, Any]
    origins: Mapping[str, Origin]
    typed: Mapping[str, Any]
    as_loaded: Case | None = None  # until the first edit: it knows what has changed since it was saved

    @classmethod
    def of(cls, case: Case, title: str) -> LooseCase:
        given = case.given()
        typed = {path: value for path, value in given.items() if case.origins[path] is Origin.TYPED}
        untyped = {path: value for path, value in given.items() if path not in typed}
        return cls(title, untyped, {path: case.origins[path] for path in untyped}, typed, case)

    def with_typed(self, changes: Mapping[str, Any]) -> LooseCase:
        typed = {path: each for path, each in {**self.typed, **changes}.items() if each is not None}
        return replace(self, typed=typed, as_loaded=None)


Subject = Union[Crossing, LooseCase]


class Editor:
    def __init__(self, changed: Callable[[], None]) -> None:
        self._changed = changed
        self.subject: Subject | None = None
        self.open_case: OpenCase | None = None
        self.saved_typed: Mapping[str, Any] = {}
        self._earlier: list[Mapping[str, Any]] = []
        self._last_paths: tuple[str, ...] = ()

    @property
    def crossing(self) -> Crossing | None:
        return self.subject if isinstance(self.subject, Crossing) else None

    @property
    def is_unsaved(self) -> bool:
        """Whether there are corrections that no study or case file has."""
        return self.subject is not None and _plain(self.subject.typed) != _plain(self.saved_typed)

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def open(self, subject: Subject | None, saved_typed: Mapping[str, Any] | None = None) -> None:
        """Without `saved_typed`, the corrections that it comes with count as saved."""
        open_case = None if subject is None else _open_case(subject)
        self.subject, self.open_case, self._earlier, self._last_paths = subject, open_case, [], ()
        self.saved_typed = (subject.typed if subject else {}) if saved_typed is None else saved_typed
        self._changed()

    def edit(self, changes: Mapping[str, Any]) -> None:
        """None takes a typed value back. A value that cannot be used stays, and makes the result not assessed."""
        if self.subject is None:
            return
        before, edited = self.subject.typed, self.subject.with_typed(_with_follow_ups(changes, self.subject.typed))
        if edited.typed == before:
            return
        self.open_case, self.subject = _open_case(edited), edited
        if len(changes) > 1 or tuple(changes) != self._last_paths:  # typing on in one field is one step
            self._earlier = [*self._earlier[-_MOST_UNDONE:], before]
        self._last_paths = tuple(changes)
        self._changed()

    def undo(self) -> None:
        if self.subject is not None and self._earlier:
            self.subject, self._last_paths = replace(self.subject, typed=self._earlier.pop()), ()
            self.open_case = _open_case(self.subject)
            self._changed()

    def mark_saved(self) -> None:
        self.saved_typed = self.subject.typed if self.subject else {}
        self._changed()


def _with_follow_ups(changes: Mapping[str, Any], typed: Mapping[str, Any]) -> dict[str, Any]:
    """A new SDR is meant to give the wall, which an earlier typed wall would overrule."""
    replaces_wall = changes.get(SDR) is not None and WALL in typed and len(changes) == 1
    return {**({WALL: None} if replaces_wall else {}), **changes}


def _plain(typed: Mapping[str, Any]) -> Any:
    """Saving turns tuples into lists."""
    return json.loads(json.dumps(dict(typed)))


def _open_case(subject: Subject) -> OpenCase:
    return _open_crossing(subject) if isinstance(subject, Crossing) else _open_loose_case(subject)


def _open_crossing(crossing: Crossing) -> OpenCase:
    errors: dict[str, Text | str] = {}
    usable = crossing
    while True:
        try:
            outcome = assess_crossing(usable, strict=True)
            break
        except InputError as error:
            if error.field not in usable.typed:
                raise
            errors[error.field] = error.message
            usable = usable.with_typed({error.field: None})
    if errors:
        outcome = assess_crossing(crossing)
    return OpenCase(outcome.name, outcome.assessment, outcome, crossing.typed, errors)


def _open_loose_case(loose: LooseCase) -> OpenCase:
    values = {**loose.untyped, **loose.typed}
    schema = schema_of(method_name(values))
    values = {path: value for path, value in values.items() if schema.find(path)}
    origins = {path: origin for path, origin in loose.origins.items() if path not in loose.typed}
    errors: dict[str, Text | str] = {}
    while True:
        try:
            assessment = assess(loose.as_loaded or Case.build(values, origins))
            break
        except InputError as error:
            if error.field not in values:
                raise
            errors[error.field] = error.message
            del values[error.field]
    obstacles = [
        Check(
            "data",
            Text("Data of the crossing"),
            Verdict.NOT_ASSESSED,
            reason=Text("{label} cannot be used. {reason}", label=schema[path].label, reason=reason),
            field=path,
        )
        for path, reason in errors.items()
    ]
    assessment = replace(assessment, checks=(*obstacles, *assessment.checks))
    return OpenCase(assessment.case.name or loose.title or tr("Case"), assessment, None, loose.typed, errors)
