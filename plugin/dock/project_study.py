"""The study that the project has open: it is open for as long as its crossings layer is in the project."""

from __future__ import annotations

import json
from collections.abc import Collection
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsProviderRegistry

from ...calc.model.verdict import Verdict
from ...ui.pages.overview_model import Entry
from ..results.layers import CROSSINGS
from ..study.study import Study

_TABLE = "dikecross/study_table"  # a layer's property
_COLUMNS = ("crossing_id", "name", "dike_id", "verdict", "summary", "unity_check", "needs_look")
_OF_EXISTING = ("utilisation", "failure_probability", "case_json")


def file_of(layer: Any) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path).resolve() if path else None


class ProjectStudy:
    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self.study: Study | None = None
        self.entries: dict[str, Entry] = {}
        self._path: Path | None = None

    def follow_project(self) -> bool:
        """Gives whether another study, or none, is open now."""
        listed = [layer for layer in self.layers() if layer.customProperty(_TABLE) == CROSSINGS.name]
        path = file_of(listed[0]) if listed else None
        if path == self._path:
            return False
        self._path, self.study, self.entries = path, None, {}
        if path is not None:
            self.study = Study(path)
            self._read_entries()
        return True

    def open(self, study: Study, changed: Collection[str] | None = None) -> None:
        """It takes the place of the study that was open. If that is this one, `changed` are the ids to read again."""
        if study.path.resolve() == self._path and self.study is not None:
            self._reload(changed)
            return
        layers, root = study.layers(), self._project.layerTreeRoot()
        self._close()
        group = root.insertGroup(0, study.path.stem)
        for layer, result in zip(layers, study.tables):
            layer.setCustomProperty(_TABLE, result.name)
            layer.setReadOnly(True)  # an edited result would no longer be what its case gives
            self._project.addMapLayer(layer, False)
            group.addLayer(layer).setExpanded(result is CROSSINGS)
        self._path = None
        self.follow_project()

    def _reload(self, changed: Collection[str] | None) -> None:
        for layer in self.layers():
            layer.reload()
            layer.updateExtents()
            layer.triggerRepaint()
        self._read_entries(changed)

    def layers(self) -> list[Any]:
        return [layer for layer in self._project.mapLayers().values() if layer.customProperty(_TABLE)]

    def _close(self) -> None:
        root = self._project.layerTreeRoot()
        ids = [layer.id() for layer in self.layers()]
        groups = [node.parent() for node in map(root.findLayer, ids) if node is not None]
        self._project.removeMapLayers(ids)
        for group in root.findGroups():
            if group in groups and not group.children():
                root.removeChildNode(group)

    def _read_entries(self, changed: Collection[str] | None = None) -> None:
        rows = self.study.rows((*_COLUMNS, *_OF_EXISTING), changed) if self.study else []
        kept = {} if changed is None else {key: entry for key, entry in self.entries.items() if key not in changed}
        self.entries = {**kept, **{row["crossing_id"]: _entry(row) for row in rows}}


def _entry(row: dict[str, Any]) -> Entry:
    verdict = next((each for each in Verdict if each.value == row["verdict"]), Verdict.NOT_ASSESSED)
    names = (row[name] or "" for name in ("crossing_id", "name", "dike_id"))
    numbers = row["unity_check"], bool(row["needs_look"]), row["utilisation"], row["failure_probability"]
    return Entry._make((*names, verdict, row["summary"] or "", *numbers, _draws(row)))


def _draws(row: dict[str, Any]) -> int:
    """They say how small a probability can be told from none."""
    if row["failure_probability"] is None:
        return 0
    try:
        return int(json.loads(row["case_json"])["installation"]["draws"])
    except (ValueError, TypeError, KeyError):
        return 0
