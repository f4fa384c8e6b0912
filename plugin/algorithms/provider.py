"""The Processing provider `dikecross`."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .base import ICON_PATH
from .check_crossings import CheckCrossings
from .dike_zones import DikeZones
from .fetch_open_data import FetchOpenData
from .import_klic import ImportKlic
from .import_soil import ImportSoil
from .network_stress import NetworkStress


class DikeCrossProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "dikecross"

    def name(self) -> str:
        return "DikeCross"

    def icon(self) -> QIcon:
        return QIcon(str(ICON_PATH))

    def loadAlgorithms(self) -> None:
        for algorithm in (CheckCrossings, DikeZones, NetworkStress, ImportKlic, ImportSoil, FetchOpenData):
            self.addAlgorithm(algorithm())
