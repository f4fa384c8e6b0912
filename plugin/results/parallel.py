"""The rows of the parallel pipes."""

from __future__ import annotations

from ...calc.crossing.alongside.parallel import parallel_pipes
from ...calc.crossing.search.search import CrossingSearch
from ...calc.model.progress import Progress
from ..geometry import line_geometry
from .alongside_layers import PARALLEL
from .tables import Row


def parallel_rows(search: CrossingSearch, progress: Progress) -> list[Row]:
    return [
        Row(line_geometry(xy), [values[each.name] for each in PARALLEL.fields])
        for xy, values in parallel_pipes(search, progress)
    ]
