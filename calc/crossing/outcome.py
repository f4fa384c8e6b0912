"""From crossings to their assessments: the way that the dock and Processing share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from math import inf, nan
from typing import NamedTuple

from ..catalogue.inputs.dike import CREST_OFFSET, SIDES, TOE_OF
from ..catalogue.inputs.ground import BEND_ANGLE
from ..catalogue.inputs.lay_out import COVER_BESIDE
from ..catalogue.inputs.pipe import ADJOINING_CHECKED, ESTIMATED_CRATER
from ..engine import assess, assess_envelopes, assess_many, assess_zones, schema_of
from ..geometry.tracks import tracks_of
from ..model.assessment import Assessment
from ..model.case import BaseCase
from ..model.defaults import Filler
from ..model.frozen import changed
from ..model.inputs import Origin
from ..model.text import Text
from .branch_results import with_branches
from .branches import Alike, branches_in_zone
from .covers import Span, add_covers, sharpest_vertical_bend_deg, stretch_within
from .crossing import Crossing, Note, NoteKind
from .dike import SIGNS, DikeDoubt, add_dike
from .draft import Draft
from .furthest_toe import held_against, with_furthest_toe
from .installation.by_method import SITE_INPUTS
from .naming import pipe_name
from .notes import with_notes
from .soil import add_soil

_USUAL_CRATER_M = 15.0  # how far past the 4H zone the covers count, where the crater has no bound
_OF_CRATER = ("pipe.", "medium.")
_OF_OPEN_CRATER = (*_OF_CRATER, "ranges.", COVER_BESIDE)
_HALF_AXES = ("zone.crater_half_width_m", "zone.crater_half_length_m")


@dataclass(frozen=True)
class Outcome:
    crossing: Crossing
    assessment: Assessment
    zone_span_m: Span | None  # the stations between which the pipe lies inside the zone
    needs_look: bool  # a toe or the crest is doubtful
    dike_doubts: tuple[Note, ...] = ()  # what is doubtful about the dike, each with the input that settles it
    doubted_sides: tuple[str, ...] = ()
    # The name and the own assessment of each pipe in the zone. In `assessment` the worst of them governs.
    pipes: tuple[tuple[str, Assessment], ...] = ()

    @property
    def name(self) -> str:
        return self.assessment.case.name or pipe_name(self.assessment.case.values) or self.crossing.pipe_id

    @property
    def zone_limits_m(self) -> tuple[float, float] | None:
        """Left and right. Where only one is known, the other is a lower bound: a crater from the crest."""
        values = self.assessment.values
        if not any(f"zone.{side}_m" in values for side in SIDES):
            return None
        crest_m, reach_m = self.assessment.case.values.get(CREST_OFFSET, 0.0), values.get("zone.reach_m", 0.0)
        left_m, right_m = (values.get(f"zone.{side}_m", max(SIGNS[side] * crest_m, 0.0) + reach_m) for side in SIDES)
        return left_m, right_m

    @property
    def zone_is_lower_bound(self) -> bool:
        is_one_sided = self.zone_span_m is None and self.zone_limits_m is not None
        return is_one_sided or bool(self.assessment.values.get("zone.is_lower_bound"))

    @property
    def toe_confidence(self) -> float | None:
        """The lower one of the toes that come from the terrain."""
        origins = self.assessment.case.origins
        detected = [side for side in SIDES if origins.get(TOE_OF[side]) is Origin.TERRAIN]
        return min((getattr(self.crossing.shape, side).confidence for side in detected), default=None)


class _Prepared(NamedTuple):
    crossing: Crossing
    case: BaseCase
    draft: Draft
    span: Span | None
    doubt: DikeDoubt

    def outcome(self, assessment: Assessment) -> Outcome:
        assessment = with_notes(assessment, self.draft)
        pipes = ((self.crossing.pipe_id, assessment),)
        span, values = self.span, assessment.values
        if span is not None and assessment.case.values.get(ESTIMATED_CRATER):  # it has grown with the cover
            span = stretch_within(self.crossing, values.get("zone.left_m", inf), values.get("zone.right_m", inf))
        return Outcome(self.crossing, assessment, span, *self.doubt, pipes)


def assess_crossing(crossing: Crossing, with_steps: bool = False, strict: bool = False) -> Outcome:
    """With `strict`, a bad typed value raises an InputError that names its field."""
    (prepared,) = _prepare([crossing], strict)
    return _completed([prepared.outcome(assess(prepared.case, with_steps))])[0]


def assess_crossings(crossings: Sequence[Crossing]) -> list[Outcome]:
    """The same for many at once. A bad value makes its own crossing not assessed."""
    return _completed(_own_outcomes(crossings))


def _own_outcomes(crossings: Sequence[Crossing]) -> list[Outcome]:
    prepared = _prepare(crossings, strict=False)
    return list(map(_Prepared.outcome, prepared, assess_many([each.case for each in prepared])))


def _completed(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """With the other pipes in each zone, and held against the verdict that was saved."""
    outcomes = _with_furthest_toes(outcomes)
    branches = [branches_in_zone(outcome.crossing, outcome.assessment) for outcome in outcomes]
    others = iter(_own_outcomes([one for each in branches for alike in each for one in alike.crossings]))
    completed = []
    for outcome, each in zip(outcomes, branches):
        if each:
            outcome = _with_branches(outcome, [(alike, _worst(islice(others, len(alike.crossings)))) for alike in each])
        if (earlier := outcome.crossing.earlier_verdict) is not None:
            outcome = changed(outcome, assessment=outcome.assessment.compared_with(earlier))
        completed.append(outcome)
    return completed


def _worst(outcomes: Iterable[Outcome]) -> Assessment:
    """Of two that ask, the first has the questions of both."""
    assessments = (outcome.assessment for outcome in outcomes)
    return min(assessments, key=lambda a: (a.outlook.rank, 0.0 if a.questions else -(a.unity_check or 0.0)))


def _with_furthest_toes(outcomes: Sequence[Outcome]) -> list[Outcome]:
    furthest = {n: far for n, each in enumerate(outcomes) if (far := with_furthest_toe(each.crossing, each.assessment))}
    held = list(outcomes)
    for number, other in zip(furthest, _own_outcomes(list(furthest.values()))):
        own = outcomes[number]
        assessment = held_against(own.crossing, own.assessment, other.assessment)
        held[number] = changed(own, assessment=assessment, pipes=((own.crossing.pipe_id, assessment),))
    return held


def _with_branches(own: Outcome, checked: Sequence[tuple[Alike, Assessment]]) -> Outcome:
    pipes = (*own.pipes, *((alike.names[0], other) for alike, other in checked))
    whole = changed(own, assessment=with_branches(own.assessment, checked), pipes=pipes)
    if own.zone_span_m is None or whole.zone_limits_m is None:
        return whole
    return changed(whole, zone_span_m=stretch_within(own.crossing, *whole.zone_limits_m))


def _prepare(crossings: Sequence[Crossing], strict: bool) -> list[_Prepared]:
    """The zone comes first, because the covers that count are those inside it."""
    tracks_of([each.pipe_line for each in crossings], [each.dike_line for each in crossings])  # kept for each one
    filler = Filler() if len(crossings) > 1 else None
    drafts = [Draft(crossing, strict, filler) for crossing in crossings]
    doubts = list(map(add_dike, drafts, crossings, _crater_sizes_m(drafts, crossings)))
    zones = assess_zones([draft.case_without_installation() for draft in drafts])
    return [
        _Prepared(crossing, draft.case(), draft, span, doubt)
        for crossing, draft, doubt, span in zip(
            crossings,
            drafts,
            doubts,
            map(_add_pipe_in_zone, drafts, crossings, zones, _open_reaches_m(crossings, zones)),
        )
    ]


def _open_reaches_m(crossings: Sequence[Crossing], zones: Sequence[Assessment]) -> list[float]:
    """How far a crater that is not known may reach, for the pipes whose cover changes on the way."""
    kinds = [
        tuple([item for item in zone.case.values.items() if item[0].startswith(_OF_OPEN_CRATER)])
        if "zone.reach_m" not in zone.values and (crossing.depth.levels_m is not None or crossing.joints)
        else None
        for crossing, zone in zip(crossings, zones)
    ]
    models = {kind: zone.case for kind, zone in zip(kinds, zones) if kind is not None}
    by_kind: dict[object, Assessment] = dict(zip(models, assess_envelopes(list(models.values()))))
    return [
        0.0
        if "zone.reach_m" in zone.values
        else by_kind.get(kind, zone).values.get("zone.reach_max_m", _USUAL_CRATER_M)
        for kind, zone in zip(kinds, zones)
    ]


def _crater_sizes_m(drafts: Sequence[Draft], crossings: Sequence[Crossing]) -> list[float]:
    """The longer half axis, where it decides which toe counts; else NaN. A network has few kinds of pipe."""
    kinds = [
        tuple(item for item in draft.values.items() if item[0].startswith(_OF_CRATER)) if crossing.shape.wider else None
        for draft, crossing in zip(drafts, crossings)
    ]
    models = {kind: draft for kind, draft in zip(kinds, drafts) if kind is not None}
    zones = assess_zones([draft.case_without_installation() for draft in models.values()])
    sizes_m = [max(zone.values.get(key, nan) for key in _HALF_AXES) for zone in zones]
    by_kind: dict[object, float] = dict(zip(models, sizes_m))
    return [by_kind.get(kind, nan) for kind in kinds]


def _add_pipe_in_zone(draft: Draft, crossing: Crossing, zone: Assessment, open_reach_m: float) -> Span | None:
    known = zone.case.values
    limits = zone.values.get("zone.left_m", inf), zone.values.get("zone.right_m", inf)
    span = stretch_within(crossing, *limits)
    has_zone = inf not in limits
    if has_zone:
        _note_joints(draft, crossing, span)
        bends_deg = crossing.pipe_line.sharpest_bend_deg(*span), sharpest_vertical_bend_deg(crossing, span)
        if bend_deg := round(max(bends_deg), 1):
            draft.put(BEND_ANGLE, bend_deg, Origin.LAYER)
    add_covers(draft, crossing, known, _furthest_span(crossing, zone, limits, span, open_reach_m))
    add_soil(draft, crossing, known)
    derived = SITE_INPUTS[draft.method].derive(crossing, known | draft.values, zone.values)
    for path, (value, origin) in derived.items():
        draft.put(path, value, origin)
    _note_unused_defaults(draft, crossing)
    return span if has_zone else None


def _furthest_span(
    crossing: Crossing, zone: Assessment, limits: tuple[float, float], span: Span, crater_m: float
) -> Span:
    """What is said of the pipe must hold as far as the zone may reach."""
    left_m, right_m = (zone.values.get(f"zone.{side}_max_m", limit) + crater_m for side, limit in zip(SIDES, limits))
    return span if (left_m, right_m) == limits else stretch_within(crossing, left_m, right_m)


def _note_unused_defaults(draft: Draft, crossing: Crossing) -> None:
    if crossing.defaults and (text := _unused_defaults(draft.method, tuple(crossing.defaults))) is not None:
        draft.note(NoteKind.ASSUMPTION, text)


@lru_cache(maxsize=64)
def _unused_defaults(method: str, paths: tuple[str, ...]) -> Text | None:
    own, usual = schema_of(method).inputs, schema_of("open_trench").inputs
    unused = [path for path in paths if path in usual and path not in own and path not in SITE_INPUTS[method].adopts]
    if not unused:
        return None
    labels = tuple(usual[path].label.in_sentence() for path in unused)
    return Text("These assumptions of the run do not apply to this way of installing: {labels}.", labels=labels)


def _note_joints(draft: Draft, crossing: Crossing, span: Span) -> None:
    for joint in crossing.joints:
        if not span[0] < joint.station_m < span[1]:
            continue
        place = {"distance": abs(joint.station_m), "other": joint.pipe_id}
        if joint.pipe_id is None:
            text = Text("The pipe's line ends inside the zone, {distance:.1f} m on. It is extended straight.", **place)
            draft.note(NoteKind.ASSUMPTION, text)
        elif joint.differs and all(branch.pipe_id != joint.pipe_id for branch in crossing.branches):
            # A crossing that release 0.1.0 saved knows no more of that pipe than its name.
            text = Text(
                "Inside the zone, {distance:.1f} m on, the pipe goes over into {other}, of another material, size, "
                "pressure or build. That pipe is not checked here: move the joint out of the zone, "
                "or check it as well.",
                **place,
            )
            draft.note(NoteKind.OBSTACLE, text, ADJOINING_CHECKED)
        else:
            text = Text("The pipe has a joint with {other} inside the zone, {distance:.1f} m on.", **place)
            draft.note(NoteKind.WARNING, text)
    ends = crossing.pipe_line.stations_m
    if span[0] <= ends[0] or span[1] >= ends[-1]:
        text = Text("The pipe stays inside the zone further than it was followed. Check that stretch on its own.")
        draft.note(NoteKind.WARNING, text)
