"""`advise`: the one way from a crossing or a case to its advice."""

from __future__ import annotations

from ..crossing.crossing import Crossing
from ..engine import method_name, method_of
from ..model.case import BaseCase
from ..model.text import Text
from .result import Advice
from .sensitivity import sensitive_assumptions
from .suggestions import suggest
from .trials import Trials


def advise(subject: Crossing | BaseCase) -> Advice:
    """Every verdict in the advice comes from assessing the subject with that very change."""
    trials = Trials(subject)
    if not method_of(trials.case.method).is_design_check:
        text = Text(
            "An existing pipe gets a stress and a probability of failure, so it has no verdict to reach. "
            "For advice on a design, choose how the pipe is installed."
        )
        return Advice(remarks=(text,))
    if method_name(trials.case.values) == "extended":
        return Advice(remarks=(Text("Advice takes hundreds of calculations, so the extended calculation has none."),))
    return suggest(trials)._replace(sensitive=tuple(sensitive_assumptions(trials)))
