"""The few questions that the dock asks."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from ..calc.model.text import tr

_LAST_FOLDER = "dikecross/last_folder"


def accepted(dialog: QDialog) -> bool:
    """Its widgets can be read until control goes back to QGIS."""
    is_accepted = bool(dialog.exec())
    dialog.deleteLater()
    return is_accepted


def choose(parent: QWidget, question: str, *answers: str) -> int | None:
    """The number of the answer, the first being the usual one; None if the user cancels."""
    box = QMessageBox(parent)
    box.setWindowTitle("DikeCross")
    box.setIcon(QMessageBox.Icon.Question)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setEscapeButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    accepted(box)
    return buttons.index(box.clickedButton()) if box.clickedButton() in buttons else None


def file_to_open(parent: QWidget, title: str, file_filter: str) -> Path | None:
    return _remembered(QFileDialog.getOpenFileName(parent, title, str(_folder()), file_filter)[0])


def folder_to_open(parent: QWidget, title: str) -> Path | None:
    return _remembered(QFileDialog.getExistingDirectory(parent, title, str(_folder())))


def file_to_write(parent: QWidget, title: str, name: str, kind: str, suffix: str, replaces: bool = True) -> Path | None:
    """`kind` names the format. The path always ends in `suffix`."""
    name = re.sub(r'[\\/:*?"<>|\s]+', " ", name).strip(" .")[:80]
    options: tuple[Any, ...] = () if replaces else (QFileDialog.Option.DontConfirmOverwrite,)
    start = str(_folder() / f"{name}{suffix}")
    path = _remembered(QFileDialog.getSaveFileName(parent, title, start, f"{kind} (*{suffix})", "", *options)[0])
    if path is None or path.suffix.lower() == suffix:
        return path
    path = path.with_name(path.name + suffix)
    if replaces and path.exists():  # the file dialog asked about another name
        return None if choose(parent, tr("{file} exists already.", file=path.name), tr("Replace")) is None else path
    return path


def _folder() -> Path:
    last = QgsSettings().value(_LAST_FOLDER, "", type=str)
    return Path(last if last and Path(last).is_dir() else QgsProject.instance().homePath() or Path.home())


def _remembered(chosen: str) -> Path | None:
    if not chosen:
        return None
    QgsSettings().setValue(_LAST_FOLDER, str(Path(chosen).parent))
    return Path(chosen)
