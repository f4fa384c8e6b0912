"""The inputs of a jacked pipe that follow from a crossing on the map."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...methods.jacked.inputs import COVERS, GROUPS, LAID, PARTS
from ...model.inputs import Origin, Values
from ..crossing import Crossing

_PART_PATHS = frozenset(declared.path for group in GROUPS for declared in group.inputs) - set(COVERS.values())
RUN_DEFAULTS = frozenset(path.replace(f".{LAID}.", ".") for path in _PART_PATHS if f".{LAID}." in path)


def from_site(crossing: Crossing, known: Values, _: Mapping[str, float]) -> dict[str, tuple[Any, Origin]]:
    """Traffic, groundwater and soil that a layer or the run's defaults give for the place hold for both parts."""
    found = {}
    for values, origin in ((crossing.defaults, Origin.ASSUMED), (crossing.inputs, Origin.LAYER)):
        for path, value in values.items():
            for part in PARTS:
                own = path.replace("installation.", f"installation.{part}.", 1)
                if own != path and own in _PART_PATHS and own not in known:
                    found[own] = value, origin
    return found
