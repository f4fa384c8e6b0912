"""The other pipes in a crossing's zone: each is checked where it lies, and the worst governs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf
from typing import Any, NamedTuple

from ..catalogue.inputs.common import CALCULATION
from ..catalogue.inputs.dike import TOE_OF
from ..catalogue.inputs.ground import COVER, LEAST_COVER
from ..catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT
from ..catalogue.inputs.pipe import ADJOINING_CHECKED, INSTALLATION_METHOD
from ..catalogue.inputs.wall import ONLY_BESIDE
from ..model.assessment import Assessment, Assumption, Check
from ..model.outlook import Outlook, Prospect, StrengthOutlook
from ..model.text import Text
from ..model.verdict import Verdict
from .covers import stretch_within
from .crossing import Branch, Crossing, Depth, Note, NoteKind

_OF_THE_PLACE = ("dike.", "edition", "installation.soil.", "installation.groundwater", "installation.traffic")
_OF_OWN_PIPE = (INSTALLATION_METHOD, CALCULATION)
_NEEDS_ITS_LINE = ("drilled", "jacked")
_NAMED_AT_MOST = 3


class Alike(NamedTuple):
    """Branches that one calculation stands for."""

    names: tuple[str, ...]
    crossing: Crossing  # the first, in the place of the crossing's own pipe
    sequel_sides: frozenset[str]  # where the crossing's pipe goes over into one of them


def branches_in_zone(crossing: Crossing, own: Assessment) -> list[Alike]:
    """As far as the zone can reach."""
    if not crossing.branches or own.case.values.get(ADJOINING_CHECKED):
        return []
    start_m, end_m = stretch_within(crossing, *(own.values.get(f"zone.{side}_max_m", inf) for side in TOE_OF))
    left_m, right_m = (own.case.values.get(path, inf) for path in TOE_OF.values())
    sequels = {joint.pipe_id for joint in crossing.joints}
    groups: dict[object, list[Branch]] = {}
    for branch in crossing.branches:
        if start_m <= branch.station_m <= end_m:
            kind = (*branch.inputs.items(), *branch.ruled.items(), *branch.notes, branch.cover_m)
            groups.setdefault((-left_m < branch.offset_m < right_m, kind), []).append(branch)
    return [
        Alike(
            tuple(branch.pipe_id for branch in alike),
            _in_place(crossing, alike[0], -left_m < alike[0].offset_m < right_m),
            frozenset("left" if each.offset_m < 0 else "right" for each in alike if each.pipe_id in sequels),
        )
        for alike in groups.values()
    ]


def _in_place(crossing: Crossing, branch: Branch, is_in_dike: bool) -> Crossing:
    """Beside the dike a pipe keeps its cover. In the dike it lies as the crossing's pipe, unless it says otherwise."""
    inputs = {path: value for path, value in crossing.inputs.items() if path.startswith("dike.")}
    inputs |= {**branch.inputs, ONLY_BESIDE: True}
    typed = {
        path: value for path, value in crossing.typed.items() if path.startswith(_OF_THE_PLACE) or "settlement" in path
    }
    depth = crossing.depth if is_in_dike else crossing.depth._replace(levels_m=None)
    if branch.cover_m is not None:
        depth = Depth(cover_m=branch.cover_m, cover_is_beside_dike=depth.cover_is_beside_dike)
    else:
        own_covers = (COVER, LEAST_COVER, COVER_BESIDE) if is_in_dike else (COVER_BESIDE,)
        typed |= {path: crossing.typed[path] for path in own_covers if path in crossing.typed}
    if not is_in_dike:
        typed[LAY_OUT] = "over"
    elif LAY_OUT in crossing.typed and LAY_OUT not in inputs:
        typed[LAY_OUT] = crossing.typed[LAY_OUT]
    notes = branch.notes
    if inputs.get(INSTALLATION_METHOD) in _NEEDS_ITS_LINE:
        del inputs[INSTALLATION_METHOD]
        text = Text("It is not laid in a trench, and needs a check of its own.")
        notes = (*notes, Note(NoteKind.OBSTACLE, text, INSTALLATION_METHOD))
    defaults, ruled = (
        {path: value for path, value in each.items() if path not in _OF_OWN_PIPE or value == "in_service"}
        for each in (crossing.defaults, branch.ruled)
    )
    changed: dict[str, Any] = {
        "inputs": inputs,
        "defaults": defaults,
        "ruled": ruled,
        "typed": typed,
        "depth": depth,
        "notes": notes,
    }
    return replace(crossing, pipe_id=branch.pipe_id, joints=(), branches=(), earlier_verdict=None, **changed)


def with_branches(own: Assessment, checked: Sequence[tuple[Alike, Assessment]]) -> Assessment:
    checks, measures, assumptions, values = (
        list(own.checks),
        list(own.measures),
        list(own.assumptions),
        dict(own.values),
    )
    questions = list(own.questions)
    for alike, other in checked:
        names = (*alike.names[:_NAMED_AT_MOST], *(("…",) if len(alike.names) > _NAMED_AT_MOST else ()))
        checks += _governing(other, names)
        measures += [
            measure._replace(text=_about(names, measure.text)) for measure in other.measures if not measure.standing
        ]
        assumptions.append(
            Assumption(Text("Connected pipe {names} lies in the zone, and is checked too.", names=names))
        )
        for question in other.questions:
            label = Text("{label} of connected pipe {names}", label=question.label, names=names)
            questions.append(question._replace(label=label, findings=()))
        if _widen(values, other, alike.sequel_sides):
            assumptions.append(
                Assumption(Text("The zone takes the larger crater of connected pipe {names}.", names=names))
            )

    every = [own, *(other for _, other in checked)]
    worst = min(every, key=lambda each: each.outlook.rank)
    reasons = (_about(alike.names[:1], other.outlook_reason) for alike, other in checked if other is worst)
    # That another pipe has no method shows in the outlook, and takes nothing from what is known of this one.
    known = {each.strength_outlook for each in every} - {StrengthOutlook.UNKNOWN}
    prospect = Prospect(
        worst.outlook,
        own.wall_outlook,
        min((own.strength_outlook, *known), key=lambda strength: strength.rank),
        tuple(questions) if worst.outlook is Outlook.ASK else (),
        next(reasons, own.outlook_reason),
        own.prospect.unknown if own.prospect else (),
    )
    return replace(
        own,
        values=values,
        prospect=prospect,
        checks=tuple(checks),
        measures=tuple(measures),
        assumptions=tuple(assumptions),
    )


def _about(names: tuple[str, ...], text: Text) -> Text:
    return Text("Connected pipe {names}: {text}", names=names, text=text)


def _governing(other: Assessment, names: tuple[str, ...]) -> Iterator[Check]:
    """Its inputs are not those of the crossing's form, so the check points at none."""
    if (check := other.governing) is not None:
        label = Text("{label} of connected pipe {names}", label=check.label, names=names)
        reason = _about(names, check.reason) if check.verdict is Verdict.NOT_ASSESSED and check.reason else None
        yield check._replace(key=f"branch.{check.key}", label=label, reason=reason, field="")


def _widen(values: dict[str, float], other: Assessment, sides: frozenset[str]) -> bool:
    """Returns whether the zone itself grew. An envelope that has no bound for one pipe has none for both."""
    grew = False
    for side in sides:
        zone, envelope = f"zone.{side}_m", f"zone.{side}_max_m"
        if other.values.get(zone, -inf) > values.get(zone, inf):
            values[zone], grew = other.values[zone], True
        if envelope in values and envelope in other.values:
            values[envelope] = max(values[envelope], other.values[envelope])
        else:
            values.pop(envelope, None)
    return grew
