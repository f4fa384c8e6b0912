"""The inputs of an existing pipe that follow from a crossing on the map."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...catalogue.inputs.dike import CREST_LEVEL, dike_height_m
from ...catalogue.inputs.ground import GROUNDWATER_DEPTH, GROUNDWATER_LEVEL, TRAFFIC
from ...methods.existing import inputs
from ...model.inputs import Origin, Values
from ..crossing import Crossing

RUN_DEFAULTS = frozenset({TRAFFIC, GROUNDWATER_LEVEL})
_ROAD_OF_GRAPH = {"I": "main", "II": "regional", "half_II": "street", "none": "none"}


def from_site(crossing: Crossing, values: Values, _: Mapping[str, float]) -> dict[str, tuple[Any, Origin]]:
    """The traffic and the groundwater level that a run assumes hold for the existing pipes too."""
    found: dict[str, tuple[Any, Origin]] = {}
    graph, level_m = crossing.defaults.get(TRAFFIC), crossing.defaults.get(GROUNDWATER_LEVEL)
    if graph is not None and inputs.ROAD_CLASS.path not in values:
        found[inputs.ROAD_CLASS.path] = _ROAD_OF_GRAPH[graph], Origin.ASSUMED
    if level_m is not None and CREST_LEVEL in values:
        found[GROUNDWATER_DEPTH] = round(values[CREST_LEVEL] - dike_height_m(values) - level_m, 2), Origin.ASSUMED
    return found
