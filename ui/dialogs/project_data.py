"""The project's data for the report and the drawing."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QDialog, QFormLayout, QLineEdit, QWidget

from ...calc.model.text import tr
from ..widgets import ComboBox, button, column, label, muted, row, tip

_LONGEST = 300


class ProjectDataDialog(QDialog):
    """`titles` are those of the lines of text, and `hints` what counts while one is empty."""

    def __init__(
        self, parent: QWidget, titles: Mapping[str, object], values: Mapping[str, str], hints: Mapping[str, object]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Project data"))
        self.setMinimumWidth(560)
        form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.lines = {name: QLineEdit(values[name]) for name in titles}
        for name, line in self.lines.items():
            line.setMaxLength(_LONGEST)
            line.setPlaceholderText(str(hints.get(name, "")))
            form.addRow(str(titles[name]), line)
        self.files = {"logo": QgsFileWidget(), "template": QgsFileWidget()}
        kinds = (tr("Logo"), "*.png *.jpg *.jpeg *.svg"), (tr("Layout template"), "*.qpt")
        for (name, box), (title, patterns) in zip(self.files.items(), kinds):
            box.setFilter(f"{title} ({patterns})")
            box.setFilePath(values[name])
            form.addRow(title, box)
        how = tr("To make your own: adapt a print layout of DikeCross, and save it as a template.")
        self.files["template"].setToolTip(tip(how))
        self.language = ComboBox()
        for code, name in (("", tr("Same as QGIS")), ("nl", "Nederlands"), ("en", "English")):
            self.language.addItem(name, code)
        self.language.choose(values["language"])
        form.addRow(tr("Language"), self.language)
        done = button(tr("OK"), "", self.accept)
        done.setDefault(True)
        note = label(tr("For the report and the drawing. The QGIS project keeps them."), colour=muted())
        buttons = row(None, done, button(tr("Cancel"), "", self.reject))
        self.setLayout(column(note, form, None, buttons, margin=10, spacing=10))

    def values(self) -> dict[str, str]:
        return {
            **{name: line.text().strip() for name, line in self.lines.items()},
            **{name: box.filePath() for name, box in self.files.items()},
            "language": self.language.currentData(),
        }
