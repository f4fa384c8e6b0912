"""The least and the greatest cover, which must be changed together to stay in order."""

from __future__ import annotations

from typing import NamedTuple

from ..inputs.declare import Values
from ..inputs.ground import COVER, LEAST_COVER
from ..model.case import Case


class Covers(NamedTuple):
    least_m: float
    greatest_m: float
    parts_m: Values  # of the parts that have a cover of their own, such as a jacked and a laid one

    @classmethod
    def of(cls, case: Case) -> Covers | None:
        """None for a method without one greatest cover."""
        if COVER not in case.schema.inputs:
            return None
        given = case.given()
        parts = {path: given[path] for path in case.schema.inputs if path.endswith(".cover_m") and path in given}
        parts.pop(COVER, None)
        known = [*parts.values(), *(case.values[path] for path in (LEAST_COVER, COVER) if path in case.values)]
        return cls(min(known), max(known), parts) if known else None

    def moved_to(self, least_m: float, greatest_m: float) -> Values:
        """The deepest part follows the greatest cover; another moves only to stay between the two."""
        deepest_m = max(self.parts_m.values(), default=0.0)
        parts = {
            path: greatest_m if cover_m == deepest_m else min(max(cover_m, least_m), greatest_m)
            for path, cover_m in self.parts_m.items()
        }
        return {LEAST_COVER: least_m, COVER: greatest_m, **parts}
