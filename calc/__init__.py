"""The engineering, without QGIS or Qt. The names in `__all__` are the public ones; modules are not.

from dikecross.calc import assess, load_case
print(assess(load_case("crossing.json")).verdict)
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .advice import advise
    from .case import Case
    from .casefile import load_case, save_case
    from .engine import assess, assess_many
    from .model.assessment import Assessment, Verdict
    from .model.errors import DikeCrossError, InputError
    from .table import assess_table

__all__ = [
    "Assessment",
    "Case",
    "DikeCrossError",
    "InputError",
    "Verdict",
    "advise",
    "assess",
    "assess_many",
    "assess_table",
    "load_case",
    "save_case",
]

_MODULES = ("model.errors", "model.assessment", "engine", "case", "casefile", "advice", "table")


def __getattr__(name: str) -> Any:
    # Late, so that starting QGIS does not wait for numpy.
    if name in __all__:
        for module in (import_module(f".{module}", __name__) for module in _MODULES):
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
