"""An attribute table that can be read as it opens."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

_LETTER_PX, _PADDING_PX = 8, 24
_TEXT_LETTERS, _SENTENCE_LETTERS = 20, 60
_SENTENCES = ("summary", "reason", "depends_on", "measures", "assumptions", "warnings", "notes")
_REAL_TYPES = ("double", "real")  # of a memory layer, and of a file
_THREE_DECIMALS = {"Precision": 3, "AllowNull": True, "Style": "SpinBox"}


def fit_columns(layer: QgsVectorLayer, hidden: Collection[str] = ()) -> None:
    """Wide enough for their headings, so the aliases must be set first."""
    fields, table = layer.fields(), layer.attributeTableConfig()
    table.update(fields)
    for position, column in enumerate(table.columns()):
        index = fields.indexOf(column.name)
        if column.name in hidden:
            table.setColumnHidden(position, True)
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Hidden", {}))
        elif index >= 0:
            letters = len(layer.attributeDisplayName(index))
            if not fields.at(index).isNumeric():
                letters = max(letters, _SENTENCE_LETTERS if column.name in _SENTENCES else _TEXT_LETTERS)
            table.setColumnWidth(position, letters * _LETTER_PX + _PADDING_PX)
    layer.setAttributeTableConfig(table)


def tidy_table(layer: QgsVectorLayer, hidden: Collection[str] = ()) -> None:
    """For results: numbers also show three decimals. A probability keeps its own, or a small one would read as zero."""
    fit_columns(layer, hidden)
    for index, field in enumerate(layer.fields()):
        if field.typeName().lower() in _REAL_TYPES and "probability" not in field.name():
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", _THREE_DECIMALS))
