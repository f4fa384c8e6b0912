"""The calculation report, as PDF or as one HTML file."""

from .maps import hillshade_of
from .report import MOST_WORKED_OUT, write_report

__all__ = ["MOST_WORKED_OUT", "hillshade_of", "write_report"]
