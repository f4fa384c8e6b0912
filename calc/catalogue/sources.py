"""The published calculations that the checks rest on."""

from ..model.assessment import Source
from ..model.text import Text

LOTTUM = Source(True, Text("Sigma calculation of the Lottum and Grubbenvorst crossings, 2017"))
AMSTERDAMSE_BOS = Source(True, Text("Sigma calculation of the jacked pipe at the Amsterdamse Bos, 2020"))
IJMEER = Source(True, Text("Sigma calculation of the IJmeer drilling, 2016"))
FLEXWELL = Source(True, Text("D-Geo Pipeline calculation of the Flexwell drilling"))
OWN = Source(False, Text("DikeCross's own rule, not from the norm"))


def derived_from(source: Source) -> Source:
    """For a method that goes beyond what `source` prints."""
    return Source(False, source.reference)
