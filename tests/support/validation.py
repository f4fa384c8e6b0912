"""Our values beside published ones. Each module in tests/validation offers `comparisons()`.

The same rows are asserted by tests/calc/test_validation.py and printed in docs/validation.md.
"""

import importlib
from dataclasses import dataclass

from dikecross.calc import assess

from .cases import printed_values, published_case

MODULES = ("trench", "jacked", "extended", "drilled", "seepage", "corrugated", "in_service")


@dataclass(frozen=True)
class Row:
    """Without a tolerance the row is a known difference: it is printed with its note, and not asserted."""

    quantity: str
    printed: object
    ours: object
    tolerance: object = None
    note: str = ""

    @property
    def agrees(self):
        if isinstance(self.printed, str):
            return self.printed == self.ours
        return abs(self.ours - self.printed) <= self.tolerance


@dataclass(frozen=True)
class Comparison:
    title: str
    introduction: str
    rows: list
    differences: tuple = ()


def case_rows(name):
    values = assess(published_case(name)).values
    return [
        Row(f"`{key}`", printed, values.get(key, float("nan")), tolerance)
        for key, (printed, tolerance) in printed_values(name).items()
    ]


def comparisons_of(module):
    return importlib.import_module(f"validation.{module}").comparisons()
