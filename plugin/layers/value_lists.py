"""What QGIS shows in place of a field's codes: value maps, a file's domains, and values from a related table."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from qgis.core import QgsExpression, QgsExpressionContext, QgsFields, QgsProject, QgsValueRelationFieldFormatter

from ...calc.reading.attributes.codes import code_of
from ..fields import python_value

# A list that cannot be found still shows that the cells are codes, and no numbers.
_LOST_LIST = {"?": ""}


def meanings_of(fields: QgsFields) -> dict[str, dict[str, str]]:
    """By field and code. Call it in the main thread. QGIS gives a GeoPackage's domain as a value map."""
    meanings = {}
    for field in fields:
        setup = field.editorWidgetSetup()
        if read := _READERS.get(setup.type()):
            pairs = [(python_value(code), python_value(text)) for code, text in read(setup.config())]
            found = {code_of(code): str(code if text in (None, "") else text) for code, text in pairs}
            meanings[field.name()] = found or ({} if setup.type() == "ValueMap" else _LOST_LIST)
    return meanings


def _value_map(config: Mapping[str, Any]) -> Iterator[tuple[Any, Any]]:
    entries = config.get("map") or []
    for entry in [entries] if isinstance(entries, dict) else entries:
        yield from ((code, text) for text, code in entry.items())


def _value_relation(config: Mapping[str, Any]) -> Iterator[tuple[Any, Any]]:
    """All of its table: the filter only limits what can be chosen in a form."""
    table = QgsValueRelationFieldFormatter.resolveLayer(dict(config), QgsProject.instance())
    key, value = config.get("Key"), config.get("Value")
    if table is not None and {key, value} <= set(table.fields().names()):
        yield from ((feature[key], feature[value]) for feature in table.getFeatures())


def _relation_reference(config: Mapping[str, Any]) -> Iterator[tuple[Any, Any]]:
    relation = QgsProject.instance().relationManager().relation(str(config.get("Relation", "")))
    if relation.isValid():
        table, context = relation.referencedLayer(), QgsExpressionContext()
        shown = QgsExpression(table.displayExpression())
        for feature in table.getFeatures():
            context.setFeature(feature)
            yield feature[relation.referencedFields()[0]], shown.evaluate(context)


_READERS = {"ValueMap": _value_map, "ValueRelation": _value_relation, "RelationReference": _relation_reference}
