"""The button that fetches open data, its progress, and the table of addresses."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.PyQt.QtWidgets import QDialog, QGridLayout, QLabel, QLineEdit, QProgressBar, QWidget

from ...calc.model.text import tr
from ..widgets import button, column, label, muted, row, tip


class Address(NamedTuple):
    url: str
    layer: str


class OpenDataBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.fetch = button(tr("Get open data here"), "mActionAddWfsLayer")
        help_text = tr("Dike lines, AHN terrain, sewers and BRO soundings for the map's view, from PDOK and the BRO.")
        self.fetch.setToolTip(tip(help_text))
        self.addresses, self.cancel = button(tr("Addresses…"), ""), button(tr("Cancel"), "")
        self.progress = QProgressBar()
        layout = row(self.fetch, self.addresses, self.progress, self.cancel, None)
        layout.setStretchFactor(self.progress, 100)
        self.setLayout(layout)
        self.show_running(False)

    def show_running(self, is_running: bool) -> None:
        self.fetch.setEnabled(not is_running)
        self.addresses.setVisible(not is_running)
        self.progress.setValue(0)
        for widget in (self.progress, self.cancel):
            widget.setVisible(is_running)

    def progress_made(self, percent: float) -> None:
        self.progress.setValue(round(percent))


class AddressesDialog(QDialog):
    def __init__(self, parent: QWidget, services: Sequence[tuple[str, Address, Address]]) -> None:
        """Each service has a title, the address in use and the usual one."""
        super().__init__(parent)
        self.setWindowTitle(tr("Addresses of the open data"))
        self._usual = [usual for _, _, usual in services]
        self.editors = [(QLineEdit(), QLineEdit()) for _ in services]
        grid = QGridLayout()
        grid.addWidget(label(tr("Address"), bold=True), 0, 1)
        grid.addWidget(label(tr("Layer"), bold=True), 0, 2)
        for number, ((title, _, usual), (url, layer)) in enumerate(zip(services, self.editors), 1):
            url.setMinimumWidth(url.fontMetrics().horizontalAdvance(usual.url) + 20)
            layer.setMinimumWidth(layer.fontMetrics().horizontalAdvance(usual.layer) + 20)
            grid.addWidget(QLabel(title), number, 0)
            grid.addWidget(url, number, 1)
            if usual.layer:
                grid.addWidget(layer, number, 2)
        self._show([address for _, address, _ in services])
        note = label(
            tr("Clear an address to leave that service out. The dike lines are always needed."), colour=muted()
        )
        self.restore = button(tr("Restore the usual addresses"), "", lambda: self._show(self._usual))
        done = button(tr("OK"), "", self.accept)
        done.setDefault(True)
        buttons = row(self.restore, None, done, button(tr("Cancel"), "", self.reject))
        self.setLayout(column(grid, note, None, buttons, margin=10, spacing=10))

    @property
    def addresses(self) -> list[Address]:
        return [Address(url.text(), layer.text()) for url, layer in self.editors]

    def _show(self, addresses: Sequence[Address]) -> None:
        for address, editors in zip(addresses, self.editors):
            for text, editor in zip(address, editors):
                editor.setText(text)
                editor.setCursorPosition(0)
