"""Views of a sheet, so that the checks of the other methods serve at every station of the beam."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import replace
from typing import Any

import numpy as np

from ...catalogue.sources import derived_from
from ...model.assessment import Source
from ...model.findings import CheckFinding, Findings
from ...model.inputs import Origin
from ...model.sheet import Sheet
from ...model.terms import Number, plain
from ...model.text import Text


class BeamSheet(Sheet):
    """Writes to the sheet that it is made from, and marks every check as derived."""

    def __init__(self, sheet: Sheet) -> None:
        vars(self).update(vars(sheet))

    def check(
        self, key: str, label: Text, value: Number, limit: Number, unit: str, source: Source, *more: Any, **named: Any
    ) -> None:
        super().check(key, label, value, limit, unit, derived_from(source), *more, **named)

    def is_given(self, path: str) -> bool:
        """By the user or by data. What the user assumes for a whole run counts too."""
        return self.has(path) and path not in self._first.filled_in and self.origin(path) is not Origin.RANGE

    def given(self) -> list[str]:
        return list(self._first.given())

    def for_working_out(self) -> BeamSheet:
        """Its steps and checks show in the report, but its checks and measures do not count a second time."""
        sheet = BeamSheet(self)
        sheet.findings = replace(self.findings, checks=[], measures=[])
        return sheet

    def adopt(self, finding: CheckFinding) -> None:
        """A check that was made on a `StationSheet`, once it is cut down to one station."""
        if finding.reason is not None or finding.source is None:
            if np.any(finding.where):
                key, label = self._key_prefix + finding.key, self._placed(finding.label)
                self._add(finding._replace(key=key, label=label, is_strength=self._about_strength))
            return
        with ExitStack() as doubts:
            for reason, where in finding.doubts:
                doubts.enter_context(self.in_doubt(reason, bool(np.any(where))))
            self.check(
                finding.key, finding.label, finding.value, finding.limit, finding.unit, finding.source, finding.at_least
            )


class StationSheet(BeamSheet):
    """Its numbers are arrays with an entry for each station. It keeps its steps and checks to itself."""

    def __init__(self, sheet: BeamSheet) -> None:
        super().__init__(sheet)
        self._main = sheet
        self._with_steps, self._key_prefix, self._places, self._doubts = False, "", (), ()
        self._numbers = {}
        self._results = {key: plain(value) for key, value in sheet._results.items()}
        self.findings = Findings(dict(sheet.findings.values), used_inputs=sheet.findings.used_inputs)

    def assume(self, text: Text, field: str = "", where: Any = True) -> None:
        self._main.assume(text, field, bool(np.any(where)) and _is_for_all(text))

    def measure(self, key: str, text: Text, standing: bool = False, where: Any = True) -> None:
        if np.any(where) and all(measure.key != key for measure in self._main.findings.measures):
            self._main.measure(key, text, standing)

    def warn(self, text: Text, where: Any = True) -> None:
        self._main.warn(text, bool(np.any(where)) and _is_for_all(text))


def _is_for_all(text: Text) -> bool:
    """One with a number for each station comes with the station that is worked out."""
    return not any(isinstance(value, np.ndarray) and value.ndim for value in text.values.values())
