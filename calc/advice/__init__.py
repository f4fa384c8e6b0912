"""What would make a pipe pass, how much margin it has, and which assumptions could change its verdict."""

from .advisor import advise
from .result import Advice, Sensitivity, Suggestion

__all__ = ["Advice", "Sensitivity", "Suggestion", "advise"]
