"""The class that QGIS loads. It does as little as it can until the user asks for something."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..calc.model.text import set_default_language, tr
from .algorithms.base import ICON_PATH
from .algorithms.provider import DikeCrossProvider
from .locale import qgis_language
from .manual import close_manual, show_manual
from .permit import function

if TYPE_CHECKING:
    from .dock.controller import Controller

_MENU = "&DikeCross"
DOCK_WAS_OPEN = "dikecross/dock_was_open"  # in QGIS's settings


class DikeCrossPlugin:
    def __init__(self, iface: Any) -> None:
        """`iface` is None under qgis_process."""
        self._iface = iface
        self._provider: DikeCrossProvider | None = None
        self._actions: list[QAction] = []
        self._controller: Controller | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            set_default_language(qgis_language())
            function.register()  # a saved layout needs it, also without the dock
            self._provider = DikeCrossProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        window = self._iface.mainWindow()
        show = QAction(QIcon(str(ICON_PATH)), tr("Check a crossing"), window)
        show.setObjectName("dikecrossShowDock")
        show.setToolTip(tr("DikeCross: check a pipe that crosses a dike"))
        show.triggered.connect(lambda: self.show_dock())
        demo = QAction(tr("Load the demo"), window)
        demo.setObjectName("dikecrossLoadDemo")
        demo.triggered.connect(lambda: self.load_demo())
        manual = QAction(QgsApplication.getThemeIcon("mActionHelpContents.svg"), tr("Help"), window)
        manual.setObjectName("dikecrossHelp")
        manual.triggered.connect(lambda: show_manual(window))
        self._actions = [show, demo, manual]
        self._iface.addToolBarIcon(show)
        for action in self._actions:
            self._iface.addPluginToMenu(_MENU, action)
        if QgsSettings().value(DOCK_WAS_OPEN, False, type=bool):
            self.controller.dock.show()

    @property
    def controller(self) -> Controller:
        """The dock is imported and built when it is first needed."""
        if self._controller is None:
            from .dock.controller import Controller

            self._controller = Controller(self._iface)
        return self._controller

    def show_dock(self) -> None:
        self.controller.show()

    def load_demo(self) -> None:
        """In a new project. QGIS first offers to save the one that is open."""
        self.controller.load_demo()

    def unload(self) -> None:
        if self._controller is not None:
            QgsSettings().setValue(DOCK_WAS_OPEN, not self._controller.dock.isHidden())
            self._controller.unload()
            self._controller = None
        if self._actions:
            close_manual(self._iface.mainWindow())
        function.unregister()
        for action in self._actions:
            self._iface.removeToolBarIcon(action)
            self._iface.removePluginMenu(_MENU, action)
            action.deleteLater()
        self._actions = []
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        _show_modules_to_qgis()


def _show_modules_to_qgis() -> None:
    """On unloading QGIS forgets the modules that it saw imported, and it does not see `importlib` at work.

    Those would stay, and after an update the old installation methods would run inside the new plugin.
    """
    start = __name__.partition(".")[0] + "."
    for name in [name for name in sys.modules if name.startswith(start)]:
        __import__(name, fromlist=["__name__"])
