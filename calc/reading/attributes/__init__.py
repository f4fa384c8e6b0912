"""From the untidy attributes of a pipe or dike layer to the names, units and words of DikeCross.

Only the fields are offered here: QGIS needs them at its start, and the readers take long to load.
"""

from .fields import DIKE_FIELDS, PIPE_FIELDS, Column, PipeField

__all__ = ["DIKE_FIELDS", "PIPE_FIELDS", "Column", "PipeField"]
