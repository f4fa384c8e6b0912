"""The engineering, without QGIS or Qt. The names in `__all__` are the public ones; modules are not.

from dikecross.calc import assess, load_case
print(assess(load_case("crossing.json")).verdict)
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .advice import advise
    from .engine import assess, assess_many
    from .errors import DikeCrossError, InputError
    from .model.assessment import Assessment, Verdict
    from .model.case import Case
    from .model.casefile import load_case, save_case

__all__ = [
    "Assessment",
    "Case",
    "DikeCrossError",
    "InputError",
    "Verdict",
    "advise",
    "assess",
    "assess_many",
    "load_case",
    "save_case",
]

_MODULES = ("errors", "model.case", "model.casefile", "model.assessment", "engine", "advice")


def __getattr__(name: str) -> Any:
    # Late, so that starting QGIS does not wait for numpy.
    if name in __all__:
        for module in (import_module(f".{module}", __name__) for module in _MODULES):
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
