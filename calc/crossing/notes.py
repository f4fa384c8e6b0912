"""What was noted while a case was gathered, added to its assessment."""

from __future__ import annotations

from ..catalogue.inputs.ground import COVER
from ..catalogue.inputs.pipe import PRESSURE
from ..methods.outlook.trials import ENVELOPE
from ..model.assessment import DATA, Assessment, Assumption, Check
from ..model.frozen import changed
from ..model.outlook import StrengthOutlook, WallOutlook
from ..model.text import Text
from ..model.verdict import Verdict
from .crossing import Note, NoteKind
from .draft import Draft

_DATA_LABEL = Text("Data of the crossing")


def with_notes(assessment: Assessment, draft: Draft) -> Assessment:
    notes = [note for note in draft.notes if not draft.is_answered(note.field)]
    if not notes:
        return assessment

    def of(kind: NoteKind) -> list[Note]:
        """Each text once."""
        return list({note.text: note for note in notes if note.kind is kind}.values())

    obstacles = [
        Check(DATA, _DATA_LABEL, Verdict.NOT_ASSESSED, reason=note.text, field=note.field)
        for note in of(NoteKind.OBSTACLE)
    ]
    for obstacle in obstacles:
        assessment = _without_stand_in(assessment, obstacle)
    return changed(
        assessment,
        checks=(*obstacles, *assessment.checks),
        assumptions=(*(Assumption(n.text, n.field) for n in of(NoteKind.ASSUMPTION)), *assessment.assumptions),
        warnings=(*(note.text for note in of(NoteKind.WARNING)), *assessment.warnings),
    )


def _without_stand_in(assessment: Assessment, obstacle: Check) -> Assessment:
    """A value that cannot be read may lie outside any range, so nothing is concluded from what took its place."""
    path, prospect = obstacle.field, assessment.prospect
    is_ranged = prospect is not None and path in prospect.unknown
    is_defaulted = path == COVER or (path in assessment.case.filled_in and not path.startswith("dike."))
    if not (is_ranged or is_defaulted):
        return assessment
    checks = tuple(
        check._replace(verdict=Verdict.NOT_ASSESSED, reason=obstacle.reason) if check.verdict is Verdict.FAIL else check
        for check in assessment.checks
    )
    values = assessment.values
    if prospect is not None:
        prospect = prospect._replace(strength=StrengthOutlook.UNKNOWN)
        if path == PRESSURE:
            prospect = prospect._replace(wall=WallOutlook.UNKNOWN)
            values = {key: value for key, value in values.items() if key not in ENVELOPE}
    return changed(assessment, checks=checks, values=values, prospect=prospect)
