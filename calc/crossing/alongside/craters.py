"""A pipe's crater, by the rules that a crossing follows."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from math import isnan, nan
from typing import Any, NamedTuple

from ...catalogue.inputs.dike import DIKE_HEIGHT, DIKE_WIDTH
from ...catalogue.inputs.lay_out import COVER_BESIDE
from ...catalogue.inputs.pipe import HOOP_FACTOR, MEDIUM_KIND, OUTER_DIAMETER, PRESSURE, RESTRAINED
from ...engine import assess_many, assess_zones
from ...geometry.polyline import Polyline
from ...model.text import Text
from ..crossing import Crossing, NoteKind
from ..draft import Draft
from ..rules import Rule, Subject

Values = Mapping[str, Any]

_ANY_LINE = Polyline.through(((0, 0), (1, 0)))
_NO_DIKE = {DIKE_HEIGHT: 0.0, DIKE_WIDTH: 0.0}
_ONLY_FOR_CROSSINGS = (RESTRAINED, "dike.")
_OF_CRATER = (MEDIUM_KIND, OUTER_DIAMETER, PRESSURE)


class Crater(NamedTuple):
    half_width_m: float  # NaN where it is not known
    reason: Text | None
    assumptions: tuple[Text, ...]
    furthest_m: float = nan  # the half width of the envelope's crater; NaN where that has no bound


def _draft(inputs: Values, typed: Values) -> Draft:
    anywhere = "", "", "", (0.0, 0.0), (0.0, -1.0), 90.0, _ANY_LINE, _ANY_LINE, (0.0, 1.0)
    return Draft(Crossing(*anywhere, inputs=inputs, typed={**typed, **_NO_DIKE}), strict=True)


def craters_of(pipes: Sequence[Values]) -> list[Crater]:
    """For the inputs of each pipe. A bad value is set aside, and named."""
    drafts = [_draft(pipe, {}) for pipe in pipes]
    craters = _craters(drafts)
    ranged = [n for n, crater in enumerate(craters) if isnan(crater.half_width_m) and not drafts[n].notes]
    for number, envelope in zip(ranged, assess_many([drafts[n].case_without_installation() for n in ranged])):
        craters[number] = craters[number]._replace(furthest_m=envelope.values.get("zone.crater_half_width_max_m", nan))
    return craters


def crater_rules(rules: Sequence[Rule]) -> list[Rule]:
    """Those that can bear on a pipe's crater or its name."""
    paths = ("pipe.", "medium.", "ranges.", COVER_BESIDE)
    return [rule for rule in rules if rule.path.startswith(paths) and rule.path != HOOP_FACTOR]


def craters_in_layer(pipes: Sequence[Subject], ruled: Sequence[Values]) -> list[Crater]:
    """With what rules fill in. A network has few kinds of pipe."""
    kinds: dict[tuple[tuple[tuple[str, Hashable], ...], bool], int] = {}
    kind_of = [kinds.setdefault(_kind(pipe, filled), len(kinds)) for pipe, filled in zip(pipes, ruled)]
    craters = [
        crater if is_readable else crater._replace(furthest_m=crater.half_width_m)
        for crater, (_, is_readable) in zip(craters_of([dict(inputs) for inputs, _ in kinds]), kinds)
    ]
    return [craters[kind] for kind in kind_of]


def _kind(pipe: Subject, ruled: Values) -> tuple[tuple[tuple[str, Hashable], ...], bool]:
    """Its inputs, and whether they could be read: a value that cannot may lie outside any range."""
    inputs = {**pipe.inputs, **ruled}
    if inputs.get(MEDIUM_KIND) in ("liquid", "none"):  # only a gas crater grows with the cover
        inputs.pop(COVER_BESIDE, None)
    unread = {note.field for note in pipe.notes if note.kind is NoteKind.OBSTACLE} - inputs.keys()
    return tuple(inputs.items()), unread.isdisjoint(_OF_CRATER)


def design_crater(typed: Values) -> Crater:
    """For a pipe that the user has typed. A bad value raises an InputError."""
    return _craters([_draft({}, typed)])[0]


def _craters(drafts: Sequence[Draft]) -> list[Crater]:
    craters = []
    for draft, zone in zip(drafts, assess_zones([draft.case_without_installation() for draft in drafts])):
        reason = next((check.reason for check in zone.checks if check.key == "zone.crater"), None)
        assumed = [each.text for each in zone.assumptions if not each.field.startswith(_ONLY_FOR_CROSSINGS)]
        remarks = () if reason else (*assumed, *zone.warnings)
        half_width_m = zone.values.get("zone.crater_half_width_m", nan)
        craters.append(Crater(half_width_m, reason, (*(note.text for note in draft.notes), *remarks), half_width_m))
    return craters
