"""A crossing's assessment together with those of the other pipes in its zone: the worst governs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import inf

from ..catalogue.inputs.dike import TOE_OF
from ..catalogue.inputs.wall import ONLY_BESIDE
from ..model.assessment import Assessment, Assumption, Chapter, Check, Step
from ..model.frozen import changed
from ..model.outlook import Outlook, Prospect, Question, StrengthOutlook
from ..model.text import Text
from ..model.verdict import Verdict
from .branches import Alike

STRIP_HALF_WIDTH = "zone.strip_half_width_m"  # where a connected pipe has a wider crater than the crossing's own
_HALF_WIDTH, _FURTHEST_HALF_WIDTH = "zone.crater_half_width_m", "zone.crater_half_width_max_m"
_WALL_LENGTH = "wall.length_m"
_STEPS = {
    "zone.left_m": ("Z_l", Text("Limit of the zone on the left, from the dike line")),
    "zone.right_m": ("Z_r", Text("Limit of the zone on the right, from the dike line")),
    STRIP_HALF_WIDTH: ("R_B", Text("Half width of the crater")),
    _WALL_LENGTH: ("L_wall", Text("Length of the wall along the dike")),
}
_MAY_FAIL = Text("It fails, but it is not certain that the zone reaches it.")


def with_branches(own: Assessment, checked: Sequence[tuple[Alike, Assessment]]) -> Assessment:
    checked = [(alike, _undecided(own, other, alike.doubted_side)) for alike, other in checked]
    checks, measures, assumptions = list(own.checks), list(own.measures), list(own.assumptions)
    values, questions, chapters = dict(own.values), list(own.questions), list(own.chapters)
    for alike, other in checked:
        first, *alikes = alike.names
        names = Text("{name} (and {count} alike)", name=first, count=len(alikes)) if alikes else first
        checks += _governing(other, names)
        text = Text("Connected pipe {names} lies in the zone, and is checked too.", names=names)
        assumptions.append(Assumption(text))
        for question in other.questions:
            label = Text("{label} of connected pipe {names}", label=question.label, names=names)
            findings = tuple(_about(names, each) for each in question.findings if each.template == _MAY_FAIL.template)
            questions.append(question._replace(label=question.label if findings else label, findings=findings))

        grown = _widen(values, other, alike)
        if grown:
            assumptions.append(
                Assumption(Text("The zone takes the larger crater of connected pipe {names}.", names=names))
            )
        if other.values.get(_WALL_LENGTH, 0.0) > values.get(_WALL_LENGTH, inf if values.get("wall.required") else 0.0):
            values[_WALL_LENGTH] = other.values[_WALL_LENGTH]
            grown.append(_WALL_LENGTH)
        if other.values.get("wall.required"):
            values["wall.required"] = 1.0
        has_own_wall = _WALL_LENGTH in other.values and _WALL_LENGTH not in grown
        measures = [each for each in measures if each.key != "wall" or _WALL_LENGTH not in grown] + [
            each._replace(text=_about(names, each.text))
            for each in other.measures
            if not (each.standing or each in own.measures or (each.key == "wall" and has_own_wall))
        ]
        if chapters and grown:
            note = Text("From the same formulas, for that pipe. It replaces the value above.")
            steps = [Step(key, *_STEPS[key], values[key], "m", None, note) for key in grown]
            chapters.append(Chapter(Text("With connected pipe {names}", names=names), list(steps)))

    return changed(
        own,
        values=values,
        prospect=_prospect(own, checked, tuple(questions)),
        checks=tuple(checks),
        measures=tuple(measures),
        assumptions=tuple(assumptions),
        chapters=tuple(chapters),
    )


def _prospect(own: Assessment, checked: Sequence[tuple[Alike, Assessment]], asked: tuple[Question, ...]) -> Prospect:
    every = [own, *(other for _, other in checked)]
    worst = min(every, key=lambda each: each.outlook.rank)
    reasons = (_about(alike.names[0], other.outlook_reason) for alike, other in checked if other is worst)
    # That another pipe has no method shows in the outlook, and takes nothing from what is known of this one.
    known = {each.strength_outlook for each in every} - {StrengthOutlook.UNKNOWN}
    in_dike = (other.wall_outlook for _, other in checked if not other.case.values.get(ONLY_BESIDE))
    return Prospect(
        worst.outlook,
        min((own.wall_outlook, *in_dike), key=lambda wall: wall.rank),
        min((own.strength_outlook, *known), key=lambda strength: strength.rank),
        asked if worst.outlook is Outlook.ASK else (),
        next(reasons, own.outlook_reason),
        own.prospect.unknown if own.prospect else (),
    )


def _undecided(own: Assessment, other: Assessment, doubted_side: str | None) -> Assessment:
    """A pipe past the zone fails the crossing only if the zone turns out to be longer."""
    if doubted_side is None or other.outlook is not Outlook.FAILS:
        return other
    of_crater = (
        () if "zone.reach_m" in own.values else (check.field for check in own.checks if check.key == "zone.crater")
    )
    path = next(iter(of_crater), TOE_OF[doubted_side])
    question = Question(path, own.case.schema[path].label, (_MAY_FAIL,))
    return changed(
        other,
        checks=(Check("strength", Text("Strength"), Verdict.NOT_ASSESSED, reason=_MAY_FAIL),),
        prospect=Prospect(Outlook.ASK, other.wall_outlook, StrengthOutlook.DEPENDS, (question,)),
    )


def _about(names: Text | str, text: Text) -> Text:
    return Text("Connected pipe {names}: {text}", names=names, text=text)


def _governing(other: Assessment, names: Text | str) -> Iterator[Check]:
    """Its inputs are not those of the crossing's form, so the check points at none."""
    if (check := other.governing) is not None:
        label = Text("{label} of connected pipe {names}", label=check.label, names=names)
        reason = _about(names, check.reason) if check.verdict is Verdict.NOT_ASSESSED and check.reason else None
        yield check._replace(key=f"branch.{check.key}", label=label, reason=reason, field="")


def _widen(values: dict[str, float], other: Assessment, alike: Alike) -> list[str]:
    """Returns the keys of the zone that grew. An envelope that has no bound for one pipe has none for both."""
    sizes = [(f"zone.{side}_m", f"zone.{side}_m", f"zone.{side}_max_m") for side in sorted(alike.sequel_sides)]
    grown = []
    for key, source, envelope in (*sizes, (STRIP_HALF_WIDTH, _HALF_WIDTH, _FURTHEST_HALF_WIDTH)) if sizes else ():
        if alike.doubted_side is None and other.values.get(source, -inf) > values.get(key, values.get(source, inf)):
            values[key] = other.values[source]
            grown.append(key)
        if envelope in values and envelope in other.values:
            values[envelope] = max(values[envelope], other.values[envelope])
        else:
            values.pop(envelope, None)
    return grown
