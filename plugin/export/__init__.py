"""Results as files for other systems. Each export replaces a file only once it is complete."""

from .features import LAYER_NAMES, omissions
from .layers import LAYER_SUFFIXES, export_layers
from .section import export_section
from .table import TABLE_SUFFIXES, export_table

__all__ = [
    "LAYER_NAMES",
    "LAYER_SUFFIXES",
    "TABLE_SUFFIXES",
    "export_layers",
    "export_section",
    "export_table",
    "omissions",
]
