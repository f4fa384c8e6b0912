"""The least and the greatest cover, which must be changed together to stay in order."""

from __future__ import annotations

from typing import NamedTuple

from ..catalogue.inputs.ground import COVER, LEAST_COVER
from ..model.case import BaseCase
from ..model.inputs import Values
from ..model.schema import Schema
from ..model.text import Text


class Covers(NamedTuple):
    least_m: float
    greatest_m: float
    parts_m: Values  # of the parts that have a cover of their own, such as a jacked and a laid one
    schema: Schema

    @classmethod
    def of(cls, case: BaseCase) -> Covers | None:
        """None for a method without one greatest cover."""
        if COVER not in case.schema.inputs:
            return None
        given = case.given()
        parts = {path: given[path] for path in case.schema.inputs if path.endswith(".cover_m") and path in given}
        parts.pop(COVER, None)
        known = [*parts.values(), *(case.values[path] for path in (LEAST_COVER, COVER) if path in case.values)]
        return cls(min(known), max(known), parts, case.schema) if known else None

    def moved_to(self, least_m: float, greatest_m: float) -> Values:
        """The deepest part follows the greatest cover; another moves only to stay between the two."""
        deepest_m = max(self.parts_m.values(), default=0.0)
        parts = {
            path: greatest_m if cover_m == deepest_m else min(max(cover_m, least_m), greatest_m)
            for path, cover_m in self.parts_m.items()
        }
        return {LEAST_COVER: least_m, COVER: greatest_m, **parts}

    def in_words(self, changes: Values, is_least: bool) -> Text:
        """Names every cover that moves."""
        ends = {"least": changes[LEAST_COVER], "greatest": changes[COVER]}
        if is_least and changes[COVER] == self.greatest_m:
            text = Text("Least cover: {least} m (now {now:.2f} m).", now=self.least_m, **ends)
        elif is_least:
            text = Text("Least cover: {least} m, with a greatest cover of {greatest:.3g} m.", **ends)
        elif changes[LEAST_COVER] == self.least_m:
            text = Text("Greatest cover: {greatest} m (now {now:.2f} m).", now=self.greatest_m, **ends)
        else:
            text = Text("Greatest cover: {greatest} m, with a least cover of {least:.3g} m.", **ends)
        for path, cover_m in self.parts_m.items():
            if changes[path] != cover_m:
                part = Text("{label}: {cover:.3g} m.", label=self.schema[path].label, cover=changes[path])
                text = Text("{first} {second}", first=text, second=part)
        return text
