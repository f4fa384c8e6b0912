"""Progress, messages and cancelling, for Processing, tasks and the dock alike."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any

from .errors import DikeCrossError
from .text import Text

_NAMED_AT_MOST = 50


class Cancelled(DikeCrossError):  # noqa: N818
    def __init__(self) -> None:
        super().__init__(Text("Cancelled. Nothing was written."))


@dataclass(frozen=True)
class Progress:
    """One stage of a run, which takes the percentages from `start` to `end`."""

    set_percent: Callable[[float], None] = lambda _: None
    is_cancelled: Callable[[], bool] = lambda: False
    warn: Callable[[Text], None] = lambda _: None
    start: float = 0.0
    end: float = 100.0

    @classmethod
    def of_feedback(cls, feedback: Any) -> Progress:
        """For the feedback object of a Processing run."""
        return cls(feedback.setProgress, feedback.isCanceled, lambda text: feedback.pushWarning(str(text)))

    def stage(self, start_share: float, end_share: float) -> Progress:
        span = self.end - self.start
        return replace(self, start=self.start + start_share * span, end=self.start + end_share * span)

    def stages(self, weights: Sequence[float]) -> list[Progress]:
        """One after another, each as long as its weight."""
        ends = [end / sum(weights) for end in accumulate(weights, initial=0.0)]
        return [self.stage(start, end) for start, end in zip(ends, ends[1:])]

    def reach(self, share: float) -> None:
        """Raises Cancelled if the user has asked for that."""
        if self.is_cancelled():
            raise Cancelled
        self.set_percent(self.start + min(share, 1.0) * (self.end - self.start))


def some_of(ids: Sequence[object]) -> tuple[str, ...]:
    """Enough of a list to start looking, for a message that also gives the count."""
    return (*map(str, ids[:_NAMED_AT_MOST]), *(("…",) if len(ids) > _NAMED_AT_MOST else ()))
