"""The extended calculation for the crossings that the simplified method cannot decide."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..catalogue.inputs.common import CALCULATION
from ..catalogue.inputs.pipe import PRESSURE
from ..dike.formulas import SIMPLIFIED_BELOW_BAR, SIMPLIFIED_BELOW_M8
from ..engine import method_name
from ..methods.outlook.unknowns import missing_facts
from ..model.assessment import Assessment
from ..model.progress import Cancelled, Progress
from ..model.verdict import Verdict
from .crossing import Crossing
from .outcome import Outcome, assess_crossing, assess_crossings


def needs_extended(assessment: Assessment) -> bool:
    """A laid pipe, known well enough, for which the simplified method has ended."""
    values = assessment.case.values
    measure_m8 = assessment.values.get("zone.pressure_measure_m8", 0.0)
    is_beyond = measure_m8 >= SIMPLIFIED_BELOW_M8 or values.get(PRESSURE, 0.0) >= SIMPLIFIED_BELOW_BAR
    is_open = is_beyond and assessment.verdict is Verdict.NOT_ASSESSED
    return is_open and method_name(values) == "open_trench" and not missing_facts(assessment.case)


def assess_run(crossings: Sequence[Crossing], extended: bool, progress: Progress) -> list[Outcome]:
    """With `extended`, that calculation becomes an assumption of the crossings that need it, and of no others."""
    if not extended:
        return assess_crossings(crossings)
    outcomes = assess_crossings([_assuming(each, None) if CALCULATION in each.defaults else each for each in crossings])
    for number, outcome in enumerate(outcomes):
        if needs_extended(outcome.assessment) and CALCULATION not in outcome.assessment.case.values:
            if progress.is_cancelled():
                raise Cancelled
            outcomes[number] = assess_crossing(_assuming(outcome.crossing, "extended"))
    return outcomes


def _assuming(crossing: Crossing, calculation: str | None) -> Crossing:
    defaults = {**crossing.defaults, CALCULATION: calculation}
    return replace(crossing, defaults={path: value for path, value in defaults.items() if value is not None})
