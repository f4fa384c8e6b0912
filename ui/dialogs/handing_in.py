"""What goes into a report or an export."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QFormLayout, QWidget

from ...calc.model.text import tr
from ..widgets import ComboBox, button, column, row


class HandingInDialog(QDialog):
    """Lists to choose one from, and boxes to tick, each under a key."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(420)
        self.lists: dict[str, ComboBox] = {}
        self.boxes: dict[str, QCheckBox] = {}
        self._form = QFormLayout()
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        save = button(tr("Save as…"), "mActionFileSaveAs", self.accept)
        save.setDefault(True)
        buttons = row(None, save, button(tr("Cancel"), "", self.reject))
        self.setLayout(column(self._form, None, buttons, margin=10, spacing=10))

    def add_list(self, key: str, title: str, options: Mapping[str, object], first: str = "") -> None:
        box = self.lists[key] = ComboBox()
        for value, text in options.items():
            box.addItem(str(text), value)
        box.choose(first)
        self._form.addRow(title, box)

    def add_boxes(self, title: str, options: Mapping[str, object], ticked: bool) -> None:
        boxes = {key: QCheckBox(str(text)) for key, text in options.items()}
        for box in boxes.values():
            box.setChecked(ticked)
        self.boxes.update(boxes)
        self._form.addRow(title, column(*boxes.values(), spacing=2))

    def __getitem__(self, key: str) -> Any:
        return self.lists[key].currentData() if key in self.lists else self.boxes[key].isChecked()
