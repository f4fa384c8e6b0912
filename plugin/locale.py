"""The languages that DikeCross speaks, and which of them QGIS is set to."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

from ..calc.model.text import ENGLISH, Language

_DUTCH_FILE = Path(__file__).parents[1] / "i18n" / "dikecross_nl.qm"
_CONTEXT = b"DikeCross"


def language(code: str) -> Language:
    """Dutch for a code such as `nl`, `nl_NL` or `nl-BE`; English for any other."""
    is_dutch = code.lower().replace("-", "_").partition("_")[0] == "nl"
    return _dutch(_DUTCH_FILE) if is_dutch else ENGLISH


def qgis_language() -> Language:
    """The language of QGIS's own interface."""
    # The desktop stores here the language it started in, be that from its options, the system or `--lang`.
    return language(QgsSettings().value("locale/userLocale", "", type=str) or QgsApplication.locale())


@cache
def _dutch(compiled: Path) -> Language:
    # Not installed in the application, so that a report can be in another language than the interface.
    translator = QTranslator()
    if not translator.load(str(compiled)):
        return ENGLISH

    def translate(template: str) -> str:
        # As bytes: PyQt would encode a str as ASCII.
        return translator.translate(_CONTEXT, template.encode("utf-8")) or template

    return Language("nl", translate, decimal_mark=",")
