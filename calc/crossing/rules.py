"""Rules: the user's answers, given once for many pipes or dikes. They fill gaps, and never overrule a layer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import inf
from typing import Any, NamedTuple

from ..catalogue.inputs.ground import COVER, LEAST_COVER
from ..catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT
from ..catalogue.inputs.pipe import (
    HOOP_FACTOR,
    INSTALLATION_METHOD,
    MATERIAL,
    MAX_HEAD,
    MEDIUM_KIND,
    OPERATOR,
    OUTER_DIAMETER,
    POSSIBLE_MEDIA,
    PRESSURE,
    SDR,
    USE,
    WALL,
)
from ..catalogue.inputs.ranges import RANGE_OF
from ..catalogue.materials import MATERIALS
from ..catalogue.ranges import pe_grades
from ..engine import find_input
from ..model.errors import InputError
from ..model.inputs import Input, Origin, Values
from ..model.text import Text
from .crossing import Branch, Crossing, Note, NoteKind

# What a rule can choose by, with the input that holds it.
BY_INPUT = {
    "operator": OPERATOR,
    "medium": MEDIUM_KIND,
    "use": USE,
    "material": MATERIAL,
    "outer_diameter_mm": OUTER_DIAMETER,
}
PIPE_ID, DIKE_ID = "pipe_id", "dike_id"
SELECTORS = (*BY_INPUT, PIPE_ID, DIKE_ID)

_OF_A_PIPE = ("pipe.", "medium.", INSTALLATION_METHOD, LAY_OUT)  # among the inputs that layers give
_CHOSEN_BY = frozenset(BY_INPUT.values())
_ALSO_GIVEN_BY = {WALL: SDR, SDR: WALL, COVER_BESIDE: COVER, COVER: COVER_BESIDE}


@dataclass(frozen=True)
class Rule:
    """`where` has the allowed values for some of SELECTORS; None allows a pipe that lacks the value."""

    path: str
    value: Any = None
    range: tuple[float, float] | None = None
    where: Mapping[str, tuple[Any, ...]] = field(default_factory=dict)

    @classmethod
    def checked(cls, path: str, value: Any = None, ends: Any = None, where: Mapping[str, Any] | None = None) -> Rule:
        """From what a person wrote. An InputError names what is wrong."""
        declared = find_input(path)
        if (value is None) == (ends is None):
            raise InputError(Text("A rule gives either a value or a range."), path)
        chosen = {name: _allowed(name, allowed) for name, allowed in (where or {}).items()}
        if ends is None:
            return cls(path, declared.clean(value, path), None, chosen)
        if path not in RANGE_OF or not isinstance(ends, (list, tuple)) or len(ends) != 2:
            raise InputError(Text("A range is two numbers, for one of these: {paths}.", paths=tuple(RANGE_OF)), path)
        low, high = sorted(find_input(end).clean(number, path) for end, number in zip(RANGE_OF[path], ends))
        return cls(path, None, (low, high), chosen)

    @property
    def input(self) -> Input:
        return find_input(self.path)

    @property
    def values(self) -> dict[str, Any]:
        return {self.path: self.value} if self.range is None else dict(zip(RANGE_OF[self.path], self.range))

    @property
    def answer(self) -> Text | str:
        if self.range is None:
            return self.input.show(self.value)
        return Text("{low} to {high}", low=self.range[0], high=self.input.show(self.range[1]))


def _allowed(name: str, allowed: Any) -> tuple[Any, ...]:
    if name not in SELECTORS:
        raise InputError(Text("A rule cannot choose by this. It can by: {names}.", names=SELECTORS), name)
    listed = allowed if isinstance(allowed, (list, tuple)) else [allowed]
    declared = find_input(BY_INPUT.get(name, OPERATOR))  # a name is text, as an operator is
    return tuple(None if each is None else declared.clean(each, name) for each in listed)


def scope_in_words(where: Mapping[str, Sequence[Any]]) -> Text:
    """Such as "Drinking water, PVC, operator GM0001"."""
    parts: list[Text | str] = []
    for name in ("medium", "use", "material", "outer_diameter_mm", "operator", PIPE_ID, DIKE_ID):
        given = tuple(each for each in where.get(name, ()) if each is not None)
        if not given or (name == "medium" and any(where.get("use", ()))):
            continue
        if name in _NAMED:
            parts.append(_NAMED[name].with_values(names=(*given[:3], *(("…",) if len(given) > 3 else ()))))
        else:
            parts += map(find_input(BY_INPUT[name]).show, given)
    return Text("{parts}", parts=tuple(parts)) if parts else Text("All crossings")


_NAMED = {
    "operator": Text("operator {names}", names=()),
    PIPE_ID: Text("pipe {names}", names=()),
    DIKE_ID: Text("dike {names}", names=()),
}


def with_rule(rules: Iterable[Rule], new: Rule) -> tuple[Rule, ...]:
    """A new answer to the same question takes the place of the old one."""
    same = (new.path, _ALSO_GIVEN_BY.get(new.path))
    return (*(rule for rule in rules if not (rule.path in same and rule.where == new.where)), new)


def changed_rules(old: Sequence[Rule], new: Sequence[Rule]) -> list[Rule]:
    """Those that came, went or changed places; and the last, which may have been given again."""
    kept, moved = [rule for rule in old if rule in new], [rule for rule in new if rule in old]
    return [*(rule for rule in (*old, *new) if rule not in kept or kept != moved), *new[-1:]]


class Subject(NamedTuple):
    """One pipe at one dike, as rules see it."""

    pipe_id: str
    dike_id: str
    inputs: Values
    notes: Sequence[Note] = ()

    def trait(self, name: str) -> Any:
        return self.inputs.get(BY_INPUT[name]) if name in BY_INPUT else getattr(self, name)


def apply_rules(crossing: Crossing, rules: Sequence[Rule]) -> Crossing:
    """With what these rules fill in, in the place of what earlier ones did."""
    if not rules and not crossing.ruled and not any(each.ruled or each.is_piece for each in crossing.branches):
        return crossing
    depth, dike_id = crossing.depth, crossing.dike_id
    inputs = _with_cover({**crossing.inputs, **crossing.typed}, depth.cover_m, depth.cover_origin)
    ruled = answers(Subject(crossing.pipe_id, dike_id, inputs, crossing.notes), rules)
    others = (_answered(branch, dike_id, rules) for branch in crossing.branches if not branch.is_piece)
    branches = (*others, *_told_apart(crossing, rules))
    if ruled == crossing.ruled and branches == crossing.branches:
        return crossing
    return replace(crossing, ruled=ruled, branches=branches, earlier_verdict=None)


def _with_cover(inputs: Values, cover_m: float | None, origin: Origin) -> Values:
    return {**inputs, COVER_BESIDE: cover_m} if cover_m is not None and origin is Origin.LAYER else inputs


def _answered(branch: Branch, dike_id: str, rules: Sequence[Rule]) -> Branch:
    inputs = _with_cover(branch.inputs, branch.cover_m, branch.cover_origin)
    return branch._replace(ruled=answers(Subject(branch.pipe_id, dike_id, inputs, branch.notes), rules))


def _told_apart(crossing: Crossing, rules: Sequence[Rule]) -> Iterator[Branch]:
    """The pieces for which a rule by name fills in something else than for the crossing's own pipe."""
    named = {name for rule in rules for name in rule.where.get(PIPE_ID, ())}
    for pipe_id, station_m, offset_m, cover_m, origin in crossing.pieces:
        if pipe_id in named or crossing.pipe_id in named:
            inputs = {path: value for path, value in crossing.inputs.items() if path.startswith(_OF_A_PIPE)}
            piece = Branch(pipe_id, station_m, offset_m, inputs, cover_m, cover_origin=origin, is_piece=True)
            piece, as_own = (
                _answered(piece._replace(pipe_id=name), crossing.dike_id, rules) for name in (pipe_id, crossing.pipe_id)
            )
            if piece.ruled != as_own.ruled:
                yield piece


def filled_in(crossing: Crossing, answer: Rule, overrules: bool) -> Crossing:
    """With the answer as typed values. Unless it `overrules`, only where neither a layer nor the user has given one."""
    rule = replace(answer, where={PIPE_ID: (crossing.pipe_id,)})
    if not overrules and not apply_rules(replace(crossing, branches=(), pieces=()), [rule]).ruled:
        return crossing
    paths = (answer.path, _ALSO_GIVEN_BY.get(answer.path, answer.path))
    earlier = (*paths, *(end for path in paths for end in RANGE_OF.get(path, ())))
    return crossing.with_typed({**dict.fromkeys(earlier), **answer.values})


def answers(subject: Subject, rules: Sequence[Rule]) -> dict[str, Any]:
    """The rule that chooses most narrowly wins, and of two alike the later one.

    What other rules choose by is filled in first. A rule for PE of unknown grade still holds once it has a grade.
    """
    if not rules:
        return {}
    unreadable = {note.field for note in subject.notes if note.kind is NoteKind.OBSTACLE}
    found: dict[str, Any] = {}
    answered: set[str] = set()
    for rule in sorted(rules, key=_precedence)[::-1]:
        known = subject._replace(inputs={**subject.inputs, **found}) if found else subject
        if all(subject.trait(name) in allowed or known.trait(name) in allowed for name, allowed in rule.where.items()):
            paths = {rule.path, _ALSO_GIVEN_BY.get(rule.path, rule.path)}
            is_named = PIPE_ID in rule.where or (DIKE_ID in rule.where and rule.path.startswith("dike."))
            if not paths & answered and (is_named or not paths & unreadable) and _fills_a_gap(rule, known.inputs):
                found.update(rule.values)
                answered |= paths
    return found


def _precedence(rule: Rule) -> tuple[bool, bool, int]:
    return rule.path in _CHOSEN_BY, PIPE_ID in rule.where, len(rule.where)


def _fills_a_gap(rule: Rule, inputs: Values) -> bool:
    if rule.path == MATERIAL and inputs.get(MATERIAL) == "PE":
        return str(rule.value).startswith("PE")
    if rule.path in inputs or _ALSO_GIVEN_BY.get(rule.path) in inputs:
        return False
    if rule.path == HOOP_FACTOR and {"material", PIPE_ID}.isdisjoint(rule.where):
        return _lacks_bending_factor(inputs)
    if rule.path == LEAST_COVER:
        return bool(rule.value <= min(inputs.get(COVER_BESIDE, inf), inputs.get(COVER, inf)))
    if rule.path == MEDIUM_KIND:
        return rule.value in _media(inputs) or (PIPE_ID in rule.where and PRESSURE not in inputs)
    if rule.path == LAY_OUT and "none" in _media(inputs):  # a gravity pipe runs level, unless a rule is meant for it
        return rule.value == "level" or not {"medium", PIPE_ID}.isdisjoint(rule.where)
    return rule.path != PRESSURE or inputs.get(MEDIUM_KIND) != "none"


def _media(inputs: Values) -> set[str]:
    """Those that the layer leaves open."""
    media = set((inputs.get(MEDIUM_KIND) or inputs.get(POSSIBLE_MEDIA, "liquid_or_gas_or_none")).split("_or_"))
    return media - {"none"} if PRESSURE in inputs or MAX_HEAD in inputs else media


def _lacks_bending_factor(inputs: Values) -> bool:
    """An answer for PVC must not take the place of the published factor of steel or PE100."""
    material = inputs.get(MATERIAL)
    grades = pe_grades(inputs.get(OUTER_DIAMETER, 0.0)) if material == "PE" else (material,)
    return any(grade in MATERIALS and not MATERIALS[grade].has_bending_source for grade in grades)
