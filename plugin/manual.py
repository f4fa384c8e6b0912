"""The manual that ships with the plugin."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QWidget

from ..calc.model.text import current_language

if TYPE_CHECKING:
    from ..ui.dialogs.manual import ManualWindow

_NAME = "DikeCrossManual"
_ROOT = Path(__file__).resolve().parents[1]
_FIRST = {"en": "first-crossing.md", "nl": "eerste-kruising.md"}


def manual_pages() -> list[Path]:
    """The first crossing in the user's language, and then the pages in the order of the README's table."""
    readme, docs = _ROOT / "README.md", _ROOT / "docs"
    table = readme.read_text(encoding="utf-8").partition("## Manual")[2]
    listed = [_ROOT / link for link in re.findall(r"\((docs/[^)#]+\.md)\)", table)]
    return list(dict.fromkeys((docs / _FIRST[current_language().code], *listed, *sorted(docs.rglob("*.md")), readme)))


def show_manual(parent: QWidget) -> ManualWindow:
    from ..ui.dialogs.manual import ManualWindow

    shown = [window for window in parent.findChildren(ManualWindow) if window.isVisible()]
    window = shown[0] if shown else ManualWindow(parent, manual_pages())
    window.setObjectName(_NAME)
    window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    window.show()
    window.raise_()
    return window


def close_manual(parent: QWidget) -> None:
    for window in parent.findChildren(QDialog, _NAME):
        window.close()
