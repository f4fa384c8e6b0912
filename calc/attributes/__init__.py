"""From the untidy attributes of a pipe or dike layer to the names, units and words of DikeCross."""

from .fields import PIPE_FIELDS, Column, PipeField
from .mapping import guess_dike_mapping, guess_mapping
from .pipes import PipeAttributes, read_pipe

__all__ = ["PIPE_FIELDS", "Column", "PipeAttributes", "PipeField", "guess_dike_mapping", "guess_mapping", "read_pipe"]
