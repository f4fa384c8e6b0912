"""The layers to work with, and where to get them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsIconUtils
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QMenu

from ...calc.model.text import Text, tr
from ..widgets import ComboBox, Page, button, column, label, muted, row, tip
from .open_data import OpenDataBar

ROLES = {
    "pipes": (Text("Pipes"), Text("Lines with a diameter, a medium and a pressure. Or draw a pipe.")),
    "dikes": (Text("Dike lines"), Text("Lines along the crest, or some metres off it. Or draw a dike.")),
    "terrain": (
        Text("Terrain"),
        Text("A raster of ground levels in m NAP, such as AHN. It gives the toes and heights."),
    ),
    "toes": (Text("Toe lines"), Text("Optional. They win over the toes that are found in the terrain.")),
    "more_toes": (Text("More toe lines"), Text("Where the inner and the outer toe are in separate layers.")),
    "soundings": (Text("Soundings"), Text("Optional. Import them below; a crossing takes the soil of the nearest.")),
}


class LayersPage(Page):
    chosen = pyqtSignal(str, str)  # the role and the layer's id, which is empty for none
    settings_asked = pyqtSignal()
    klic_asked = pyqtSignal()
    soil_asked = pyqtSignal(bool)  # whether from a folder
    demo_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.choosers: dict[str, ComboBox] = {}
        self._titles = {role: QLabel(str(title)) for role, (title, _) in ROLES.items()}
        grid = QGridLayout()
        grid.setVerticalSpacing(6)
        for number, (role, (_, help_text)) in enumerate(ROLES.items()):
            box = self.choosers[role] = ComboBox()
            box.setToolTip(tip(help_text))
            box.activated.connect(partial(self._activated, role))
            grid.addWidget(self._titles[role], number, 0)
            grid.addWidget(box, number, 1)
        self.mapping = label(colour=muted())
        soil = button(tr("Soundings"), "mIconPointLayer")
        menu = QMenu(soil)
        menu.addAction(tr("From a GEF or BRO file…"), lambda: self.soil_asked.emit(False))
        menu.addAction(tr("From a folder…"), lambda: self.soil_asked.emit(True))
        soil.setMenu(menu)
        self._demo = button(tr("Try the demo"), "", self.demo_asked.emit)
        self.open_data = OpenDataBar()
        self.fill(
            column(
                grid,
                self.mapping,
                row(button(tr("Fields, units and assumptions…"), "mActionOptions", self.settings_asked.emit), None),
                label(tr("Import"), bold=True),
                self.open_data,
                row(button(tr("KLIC delivery…"), "mIconLineLayer", self.klic_asked.emit), soil, None),
                None,
                row(self._demo, None),
                margin=6,
                spacing=10,
            )
        )

    def show_layers(self, candidates: Mapping[str, Sequence[Any]], chosen: Mapping[str, str], mapping: str) -> None:
        """For each role the layers that could serve, and the id of the one that does."""
        for role, box in self.choosers.items():
            box.clear()
            box.addItem(tr("None"), "")
            for layer in candidates[role]:
                box.addItem(QgsIconUtils.iconForLayer(layer), layer.name(), layer.id())
            box.choose(chosen.get(role, ""))
        for widget in (self.choosers["more_toes"], self._titles["more_toes"]):
            widget.setVisible(bool(chosen.get("toes") or chosen.get("more_toes")))
        self.mapping.setText(mapping)
        self.mapping.setVisible(bool(mapping))
        self._demo.setVisible(not any(candidates.values()))

    def _activated(self, role: str, index: int) -> None:
        self.chosen.emit(role, self.choosers[role].itemData(index))
