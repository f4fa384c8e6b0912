"""The inputs of an existing pipe that follow from a crossing on the map."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...catalogue.inputs.ground import TRAFFIC
from ...methods.existing import inputs
from ...model.inputs import Origin, Values
from ..crossing import Crossing

RUN_DEFAULTS = frozenset({TRAFFIC})
_ROAD_OF_GRAPH = {"I": "main", "II": "regional", "half_II": "street", "none": "none"}


def from_site(crossing: Crossing, values: Values, _: Mapping[str, float]) -> dict[str, tuple[Any, Origin]]:
    """The traffic that a run assumes for all its crossings holds for the existing pipes too."""
    graph = crossing.defaults.get(TRAFFIC)
    if graph is None or inputs.ROAD_CLASS.path in values:
        return {}
    return {inputs.ROAD_CLASS.path: (_ROAD_OF_GRAPH[graph], Origin.ASSUMED)}
