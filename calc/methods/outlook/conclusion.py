"""An assessment at the worst of its unknowns, made true for the whole of their ranges."""

from __future__ import annotations

from functools import lru_cache
from types import MappingProxyType

from ...catalogue.inputs.pipe import MATERIAL
from ...model.assessment import Assessment, Assumption, Check, question_for
from ...model.case import BaseCase
from ...model.frozen import changed
from ...model.outlook import Outlook, Prospect, Question, StrengthOutlook
from ...model.text import Text, paragraph
from ...model.verdict import Verdict
from . import unknowns
from .judgement import Judgement
from .trials import ENVELOPE


def concluded(case: BaseCase, worst: Assessment, judgement: Judgement) -> Assessment:
    prospect, checks, assumptions = judgement.prospect, worst.checks, judgement.assumptions
    if not all(question.findings for question in prospect.questions):
        reasons = {each.field: each.findings for each in _asked(worst)}
        questions = tuple(
            q if q.findings else q._replace(findings=reasons.get(q.field, ())) for q in prospect.questions
        )
        prospect = prospect._replace(questions=questions)
    if prospect.outlook is not Outlook.FAILS:
        fails = Verdict.FAIL
        checks = tuple([_undecided(check, prospect) if check.verdict is fails else check for check in checks])

    shown = worst.case
    if shown.values.get(MATERIAL) != case.values.get(MATERIAL):  # the grade stays a thing to ask
        text = Text(
            "The numbers are those of {material}, which governs.",
            material=shown.schema[MATERIAL].show(shown.values[MATERIAL]),
        )
        assumptions = (*assumptions, Assumption(text, MATERIAL))
        values, origins = (
            shown.values | {MATERIAL: case.values[MATERIAL]},
            shown.origins | {MATERIAL: case.origins[MATERIAL]},
        )
        shown = changed(shown, values=MappingProxyType(values), origins=MappingProxyType(origins))
    return changed(
        worst,
        case=shown,
        values=_with_envelope(worst, judgement.envelope),
        checks=checks,
        assumptions=(*assumptions, *worst.assumptions),
        prospect=prospect,
    )


def without_diameter(assessment: Assessment) -> Assessment:
    """A diameter has no range, so nothing is tried."""
    missing, schema = unknowns.missing_facts(assessment.case), assessment.case.schema
    questions = {
        each.field: each for each in (*(Question(path, schema[path].label) for path in missing), *_asked(assessment))
    }
    prospect = Prospect(
        Outlook.ASK, assessment.wall_outlook, StrengthOutlook.UNKNOWN, tuple(questions.values()), None, missing
    )
    return changed(with_own_envelope(assessment), prospect=prospect)


def with_own_envelope(assessment: Assessment) -> Assessment:
    """Where the pipe is known, the envelope is the zone with the furthest toes."""
    values = assessment.values
    if "zone.crater_half_width_m" not in values:
        return changed(assessment, values={key: value for key, value in values.items() if key not in ENVELOPE})
    return changed(
        assessment, values={**values, **{key: values[own] for key, own in ENVELOPE.items() if own in values}}
    )


def _with_envelope(worst: Assessment, envelope: dict[str, float]) -> dict[str, float]:
    """Never less than the zone itself, whose crater takes the outer diameter for a bore that is not known."""
    values = dict(worst.values)
    for key, own in ENVELOPE.items():
        values.pop(key, None)
        if key in envelope:
            values[key] = max(envelope[key], worst.values.get(own, envelope[key]))
    return values


def _asked(assessment: Assessment) -> list[Question]:
    open_checks = (check for check in assessment.checks if check.verdict is Verdict.NOT_ASSESSED)
    return [question for check in open_checks if (question := question_for(assessment.case, check)) is not None]


def _undecided(check: Check, prospect: Prospect) -> Check:
    field = prospect.questions[0].field if prospect.questions else ""
    return check._replace(verdict=Verdict.NOT_ASSESSED, reason=_may_fail(check.label, prospect.questions), field=field)


@lru_cache(maxsize=4096)  # many crossings share it
def _may_fail(label: Text, questions: tuple[Question, ...]) -> Text:
    reason = Text("At worst it fails on {check}, but that turns on what is not known.", check=label.in_sentence())
    return paragraph((reason, *(finding for question in questions for finding in question.findings)))
