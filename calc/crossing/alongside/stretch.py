"""A stretch of pipe beside a dike. It holds all that it takes to class it again, for other rules."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from enum import Enum
from math import isnan
from typing import Any, NamedTuple

from ...catalogue.inputs.pipe import DISUSED, OPERATOR
from ...model.errors import InputError
from ...model.text import Text
from ..crossing import Note, NoteKind
from ..naming import pipe_name
from ..rules import Rule, Subject, answers
from .craters import Crater, crater_rules, craters_in_layer
from .remarks import listed

_TOUCHES_M = 1e-3
_MAY_REACH = Text("The pipe lies outside the 4H zone, but its crater is not known and may reach it.")
_LOWER_BOUND = Text("The pipe lies in the 4H zone. Its crater is not known, so it intrudes at least this far.")
_TOE_MAY_REACH = Text("The pipe lies outside the zone, but the toe is not certain and the zone may reach it.")
_CLEAR = Text("Its crater cannot reach the 4H zone.")
_AS_A_WHOLE = Text("After a change of the rules, the whole stretch is classed by its nearest point.")


class Reach(str, Enum):
    """Whether a parallel pipe lies in the dike's zone. From worst to best."""

    INSIDE = "inside"
    POSSIBLY_INSIDE = "possibly_inside"
    CLEAR = "clear"

    @property
    def label(self) -> Text:
        return _LABELS[self]


_LABELS = {
    Reach.INSIDE: Text("Inside the zone"),
    Reach.POSSIBLY_INSIDE: Text("Possibly inside"),
    Reach.CLEAR: Text("Clear of the zone"),
}
_STATUS = {Reach.INSIDE: "inside", Reach.POSSIBLY_INSIDE: "not_assessed", Reach.CLEAR: "clear"}


class Stretch(NamedTuple):
    pipe: Subject
    ruled: Mapping[str, Any]
    place: Mapping[str, Any]  # the fields that no rule changes
    depth_m: float | None  # past toe + 4H; None where the dike's shape is not known
    doubt: Text | None  # about that shape
    remarks: tuple[Text, ...]
    further_m: float = 0.0  # by how much the furthest credible toe lengthens the zone

    def values(self, reach: Reach, crater: Crater, *remarks: Text) -> dict[str, Any]:
        """By the name of their field."""
        crater_m, furthest_m = (None if isnan(each) else each for each in (crater.half_width_m, crater.furthest_m))
        depth_m, inputs = self.depth_m, {**self.pipe.inputs, **self.ruled}
        reasons = [self.doubt, crater.reason]
        if reach is Reach.CLEAR:
            reasons = [_CLEAR, self.doubt]
        elif depth_m is not None and crater_m is None:
            reasons = [_LOWER_BOUND if reach is Reach.INSIDE else _MAY_REACH, *reasons[::-1]]
        elif depth_m is not None and reach is Reach.POSSIBLY_INSIDE:
            reasons = [_TOE_MAY_REACH, self.doubt]
        notes = (note.text for note in self.pipe.notes)
        return {
            **self.place,
            "pipe_id": self.pipe.pipe_id,
            "name": pipe_name(inputs) or self.pipe.pipe_id,
            "operator": inputs.get(OPERATOR),
            "disused": bool(inputs.get(DISUSED)),
            "status": _STATUS[reach],
            "outlook": reach.value,
            "intrusion_m": max((depth_m or 0.0) + (crater_m or 0.0), 0.0) if reach is Reach.INSIDE else None,
            "clearance_m": None if depth_m is None else max(-depth_m, 0.0),
            "crater_half_width_m": crater_m,
            "crater_half_width_max_m": furthest_m,
            "lower_bound": depth_m is not None and crater_m is None,
            "needs_look": depth_m is not None and self.doubt is not None,
            "reason": listed(reasons),
            "assumptions": listed((*notes, *crater.assumptions, *self.remarks, *remarks)),
        }

    def reach_with(self, crater: Crater) -> Reach:
        if self.depth_m is None:
            return Reach.POSSIBLY_INSIDE
        if self.depth_m > _TOUCHES_M or self.depth_m + crater.half_width_m > _TOUCHES_M:
            return Reach.INSIDE
        is_clear = self.depth_m + self.further_m + crater.furthest_m <= _TOUCHES_M
        return Reach.CLEAR if is_clear else Reach.POSSIBLY_INSIDE

    def to_json(self) -> str:
        notes = [(note.kind, note.text.to_data(), note.field) for note in self.pipe.notes]
        texts = self.doubt and self.doubt.to_data(), [each.to_data() for each in self.remarks]
        record = (
            self.pipe.pipe_id,
            self.pipe.inputs,
            notes,
            self.ruled,
            self.place,
            self.depth_m,
            *texts,
            self.further_m,
        )
        return json.dumps(record, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: Any) -> Stretch:
        try:
            pipe_id, inputs, packed, ruled, place, depth_m, doubt, remarks, further_m = json.loads(text)
            notes = tuple(Note(NoteKind(kind), Text.from_data(words), field) for kind, words, field in packed)
            texts = doubt and Text.from_data(doubt), tuple(map(Text.from_data, remarks))
            pipe = Subject(pipe_id, place["dike_id"], dict(inputs), notes)
            return cls(pipe, dict(ruled), dict(place), depth_m, *texts, float(further_m))
        except (ValueError, TypeError, LookupError, AttributeError):
            raise InputError(Text("A saved parallel pipe is damaged. Check all crossings again.")) from None


def classed_again(
    stretches: Mapping[int, Stretch], rules: Sequence[Rule]
) -> Iterator[tuple[int, Stretch, dict[str, Any]]]:
    """Those for which these rules fill in something else, each with its key and its fields."""
    rules = crater_rules(rules)
    changed = {
        key: stretch._replace(ruled=ruled)
        for key, stretch in stretches.items()
        if (ruled := answers(stretch.pipe, rules)) != stretch.ruled
    }
    craters = craters_in_layer([each.pipe for each in changed.values()], [each.ruled for each in changed.values()])
    for (key, stretch), crater in zip(changed.items(), craters):
        yield key, stretch, stretch.values(stretch.reach_with(crater), crater, _AS_A_WHOLE)
