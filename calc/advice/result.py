"""What `advise` gives."""

from __future__ import annotations

from typing import NamedTuple

from ..model.inputs import Values
from ..model.text import Text
from ..model.verdict import Verdict


class Suggestion(NamedTuple):
    """One change, as far as it can go. `changes` is for `Crossing.with_typed` or `Case.with_values`."""

    key: str  # such as `wall` or `greatest_cover`
    text: Text
    changes: Values
    verdict: Verdict  # the overall one, after this change alone


class Sensitivity(NamedTuple):
    """An assumed input that gives another verdict. `changes` has the nearest value that does so."""

    field: str
    text: Text
    changes: Values
    verdict: Verdict


class Advice(NamedTuple):
    suggestions: tuple[Suggestion, ...] = ()
    sensitive: tuple[Sensitivity, ...] = ()
    remarks: tuple[Text, ...] = ()  # what has nothing to apply, such as that no cover helps
    cures: tuple[Suggestion, ...] = ()  # one for each change that betters the result, with some reserve; best first
    margins: tuple[Text, ...] = ()  # how far the other changes could go. They are nothing to aim at
