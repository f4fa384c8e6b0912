"""What the dock shows of the crossing or case that is open."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..calc.crossing.outcome import Outcome
from ..calc.model.assessment import Assessment
from ..calc.model.case import BaseCase
from ..calc.model.inputs import Origin
from ..calc.model.text import Text, paragraph


@dataclass(frozen=True)
class OpenCase:
    name: str
    assessment: Assessment
    outcome: Outcome | None  # None for a case that is not on the map
    typed: Mapping[str, Any]  # as the user gave them, also those that cannot be used
    errors: Mapping[str, Text | str]

    @property
    def case(self) -> BaseCase:
        return self.assessment.case

    @cached_property
    def needs(self) -> dict[str, Text]:
        """The inputs that a check waits for, with the reason."""
        asked = {
            each.field: paragraph(each.findings or (Text("The outlook depends on this."),))
            for each in self.assessment.questions
            if each.label == getattr(self.case.schema.find(each.field), "label", each.label)  # not of a connected pipe
        }
        return {
            **asked,
            **{check.field: check.reason for check in self.assessment.checks if check.field and check.reason},
        }

    def origin(self, path: str) -> Origin | None:
        return Origin.TYPED if path in self.typed else self.case.origins.get(path)
