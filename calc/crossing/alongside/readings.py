"""A dike's toe and 4H limit at places along it, and a pipe's crater, by the rules that a crossing follows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import isnan, nan
from typing import Any, NamedTuple

from ...catalogue.inputs.dike import CREST_LEVEL, DIKE_HEIGHT, DIKE_WIDTH, HEIGHT_OF, SIDES, TOE_OF
from ...catalogue.inputs.pipe import MEDIUM_KIND, RESTRAINED
from ...dike.alongside.flank import Reading
from ...dike.toes import DOUBTFUL_BELOW, explain
from ...engine import assess_zones
from ...geometry.polyline import Polyline
from ...model.assessment import Assessment
from ...model.inputs import Origin
from ...model.text import Text
from ..crossing import Crossing, DikeShape, Note, NoteKind, Profile, Toe
from ..dike import add_dike
from ..draft import Draft

Values = Mapping[str, Any]

_ANY_LINE = Polyline.through(((0, 0), (1, 0)))
_NO_PIPE = {MEDIUM_KIND: "none"}
_NO_DIKE = {DIKE_HEIGHT: 0.0, DIKE_WIDTH: 0.0}
_ONLY_FOR_CROSSINGS = (RESTRAINED, "dike.")
_NO_TOE = Text("The dike's toe is not known here: give terrain, toe lines or the dike's width.")
_NO_HEIGHT = Text("The dike's height is not known here: give terrain that shows the crest and the toe, or the height.")


class Place(NamedTuple):
    """What the layers say about the dike at one place."""

    profile: Profile | None
    shape: DikeShape
    inputs: Values
    notes: tuple[Note, ...]


class Crater(NamedTuple):
    half_width_m: float  # NaN where it is not known
    reason: Text | None
    assumptions: tuple[Text, ...]


def _draft(place: Place, defaults: Values, typed: Values) -> tuple[Draft, Crossing]:
    site = Crossing(
        *("", "", "", (0.0, 0.0), (0.0, -1.0), 90.0, _ANY_LINE, _ANY_LINE, (0.0, 1.0)),
        dike_profile=place.profile,
        shape=place.shape,
        inputs=place.inputs,
        defaults=defaults,
        typed=typed,
        notes=place.notes,
    )
    return Draft(site, strict=True), site


def read_sides(places: Sequence[Place], defaults: Values, typed: Values) -> list[tuple[Reading, Reading]]:
    """Left and right at each place. `typed` wins over the layers and the terrain."""
    drafts = []
    for place in places:
        draft, site = _draft(place, defaults, {**typed, **_NO_PIPE})
        add_dike(draft, site)
        drafts.append(draft)
    zones = assess_zones([draft.case_without_installation() for draft in drafts])
    return [
        (_reading(SIDES[0], place.shape.left, draft, zone), _reading(SIDES[1], place.shape.right, draft, zone))
        for place, draft, zone in zip(places, drafts, zones)
    ]


def _reading(side: str, found: Toe, draft: Draft, zone: Assessment) -> Reading:
    toe_path, height_path = TOE_OF[side], HEIGHT_OF[side]
    toe_m, height_m = zone.case.values.get(toe_path, nan), zone.values.get(f"zone.height_{side}_m", nan)
    origins = zone.case.origins
    doubt = reason = None
    if isnan(toe_m) or isnan(height_m):
        reason = _NO_HEIGHT if not isnan(toe_m) else explain(found.doubt) if found.doubt else _NO_TOE
        for note in draft.notes:
            if note.kind is NoteKind.OBSTACLE:
                reason = Text("{first} {second}", first=note.text, second=reason)
    elif found.origin is Origin.TERRAIN and found.confidence < DOUBTFUL_BELOW and not draft.is_typed(DIKE_WIDTH):
        doubt = explain(found.doubt)
    elif origins[height_path] is Origin.TERRAIN:
        doubt = next((note.text for note in draft.notes if note.field == CREST_LEVEL), None)
    return Reading(toe_m, height_m, origins.get(toe_path), origins.get(height_path), doubt, reason)


def craters_of(pipes: Sequence[Values]) -> list[Crater]:
    """For the inputs of each pipe of a layer. A bad value is set aside, and named."""
    return _craters([_draft(Place(None, DikeShape(), pipe, ()), {}, _NO_DIKE)[0] for pipe in pipes])


def design_crater(typed: Values) -> Crater:
    """For a pipe that the user has typed. A bad value raises an InputError."""
    return _craters([_draft(Place(None, DikeShape(), {}, ()), {}, {**typed, **_NO_DIKE})[0]])[0]


def _craters(drafts: Sequence[Draft]) -> list[Crater]:
    craters = []
    for draft, zone in zip(drafts, assess_zones([draft.case_without_installation() for draft in drafts])):
        reason = next((check.reason for check in zone.checks if check.key == "zone.crater"), None)
        assumed = [each.text for each in zone.assumptions if not each.field.startswith(_ONLY_FOR_CROSSINGS)]
        remarks = () if reason else (*assumed, *zone.warnings)
        half_width_m = zone.values.get("zone.crater_half_width_m", nan)
        craters.append(Crater(half_width_m, reason, (*(note.text for note in draft.notes), *remarks)))
    return craters
