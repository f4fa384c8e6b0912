"""From the untidy attributes of a pipe or dike layer to the names, units and words of DikeCross."""

from .fields import DIKE_FIELDS, PIPE_FIELDS, Column, PipeField
from .mapping import Samples, column_for, guess_dike_mapping, guess_mapping
from .pipes import PipeAttributes, read_pipe

__all__ = [
    "DIKE_FIELDS",
    "PIPE_FIELDS",
    "Column",
    "PipeAttributes",
    "PipeField",
    "Samples",
    "column_for",
    "guess_dike_mapping",
    "guess_mapping",
    "read_pipe",
]
