"""The four verdicts."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum

from .text import Text


class Verdict(str, Enum):
    """From worst to best."""

    FAIL = "fail"
    NOT_ASSESSED = "not_assessed"
    PASS_WITH_MEASURES = "pass_with_measures"  # nosec B105
    PASS = "pass"  # nosec B105

    def __str__(self) -> str:
        return self.value

    @property
    def rank(self) -> int:
        """0 for the worst."""
        return _RANKS[self]

    @property
    def label(self) -> Text:
        return _VERDICT_LABELS[self]


_RANKS = {verdict: rank for rank, verdict in enumerate(Verdict)}
_VERDICT_LABELS = {
    Verdict.FAIL: Text("Fails"),
    Verdict.NOT_ASSESSED: Text("Not assessed"),
    Verdict.PASS_WITH_MEASURES: Text("Passes with measures"),
    Verdict.PASS: Text("Passes"),
}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """The worst verdict. Where nothing was checked, nothing passes."""
    return min(verdicts, key=_RANKS.__getitem__, default=Verdict.NOT_ASSESSED)
