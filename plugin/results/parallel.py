"""The rows of the parallel pipes."""

from __future__ import annotations

from collections.abc import Sequence

from ...calc.crossing.alongside.parallel import parallel_pipes
from ...calc.crossing.rules import Rule
from ...calc.crossing.search.search import CrossingSearch
from ...calc.model.progress import Progress
from ..geometry import line_geometry
from .alongside_layers import PARALLEL
from .tables import Row


def parallel_rows(search: CrossingSearch, progress: Progress, rules: Sequence[Rule] = ()) -> list[Row]:
    return [
        Row(line_geometry(pipe.xy), [pipe.values[each.name] for each in PARALLEL.fields])
        for pipe in parallel_pipes(search, progress, rules)
    ]


def saved_parallel_rows(search: CrossingSearch, progress: Progress, rules: Sequence[Rule], source: str) -> list[Row]:
    """For SAVED_PARALLEL. The pipes that are clear come too, as another rule may bring them inside."""
    return [
        Row(line_geometry(xy), [*(values[each.name] for each in PARALLEL.fields), source, stretch.to_json()])
        for xy, values, stretch in parallel_pipes(search, progress, rules, with_clear=True)
    ]
