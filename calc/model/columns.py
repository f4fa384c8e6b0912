"""The numbers of many cases of one shape, as a column for each input."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain, islice
from math import nan
from typing import Any

import numpy as np

from .case import BaseCase

_FEW = 8  # cases, for which it is quicker to fetch only the inputs that are asked for


class Columns:
    def __init__(self, cases: Sequence[BaseCase]) -> None:
        self.cases, self.first = cases, cases[0]
        self._by_path: dict[str, Any] = {}
        self._shortest: dict[str, Any] = {}
        if len(cases) > _FEW:
            blank = {path: nan for path, value in self.first.values.items() if type(value) is float}
            rows = (islice((blank | case.values).values(), len(blank)) for case in cases)
            table = np.fromiter(chain.from_iterable(rows), float).reshape(len(cases), len(blank))
            self._by_path = dict(zip(blank, table.T.copy()))

    def __getitem__(self, path: str) -> Any:
        """NaN for a case without this input."""
        if path not in self._by_path:
            self._by_path[path] = np.array([case.values.get(path, nan) for case in self.cases], float)
        return self._by_path[path]

    def or_number(self, path: str) -> Any:
        """One number where all cases agree, as they do on most inputs."""
        if len(self.cases) == 1:
            return np.float64(self.first.values.get(path, nan))
        if path not in self._shortest:
            column = self[path]
            self._shortest[path] = column if np.count_nonzero(column != column[0]) else column[0]
        return self._shortest[path]

    def given_or(self, path: str, otherwise: Any) -> Any:
        return self[path] if path in self.first.values else np.full(len(self.cases), otherwise)
