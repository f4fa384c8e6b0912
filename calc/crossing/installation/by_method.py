"""What each installation method takes from a crossing on the map."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ...model.inputs import Origin, Values
from ..crossing import Crossing
from . import drilled, existing, extended, jacked


class SiteInputs(NamedTuple):
    # Given the crossing's inputs so far and the zone's results. Typed ones win.
    derive: Callable[[Crossing, Values, Mapping[str, float]], Mapping[str, tuple[Any, Origin]]]
    adopts: frozenset[str]  # the run's defaults that `derive` turns into inputs of this method


SITE_INPUTS = {
    "open_trench": SiteInputs(lambda *_: {}, frozenset()),
    "extended": SiteInputs(extended.from_site, frozenset()),
    "jacked": SiteInputs(jacked.from_site, jacked.RUN_DEFAULTS),
    "drilled": SiteInputs(drilled.from_site, drilled.RUN_DEFAULTS),
    "in_service": SiteInputs(existing.from_site, existing.RUN_DEFAULTS),
}
