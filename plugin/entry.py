"""The class that QGIS loads. It does as little as it can until the user asks for something."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..calc.text import set_default_language
from .algorithms.provider import DikeCrossProvider
from .locale import qgis_language


class DikeCrossPlugin:
    def __init__(self, iface: Any) -> None:
        """`iface` is None under qgis_process."""
        self._iface = iface
        self._provider: DikeCrossProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            set_default_language(qgis_language())
            self._provider = DikeCrossProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
