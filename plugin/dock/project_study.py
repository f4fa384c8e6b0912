"""The study that the project has open: it is open for as long as its crossings layer is in the project."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsProviderRegistry

from ...calc.advice.questions import topics_from_json
from ...calc.crossing.alongside.stretch import Reach
from ...calc.model.errors import DikeCrossError, InputError
from ...calc.model.outlook import Outlook
from ...calc.model.text import Text
from ...calc.model.verdict import Verdict
from ...ui.pages.lists import ParallelEntry
from ...ui.pages.overview_model import Entry
from ...ui.widgets import OUTLOOK_OF
from ..results.layers import CROSSINGS, ResultLayer
from ..study.study import STUDY_FORMAT, Study, StudySettings, study_styles

_TABLE = "dikecross/study_table"  # a layer's property
_COLUMNS = ("crossing_id", "name", "dike_id", "verdict", "summary", "unity_check", "needs_look")
_OF_OUTLOOK = ("outlook", "reason", "pipe_id", "operator", "disused", "earlier_verdict", "questions_json")
_OF_PARALLEL = ("outlook", "name", "pipe_id", "operator", "dike_id", "length_m", "reason", "disused")
_VERDICTS = {each.value: each for each in Verdict}
_OUTLOOKS = {each.value: each for each in Outlook}
_REACHES = {each.value: each for each in Reach}
_OF_EXISTING = ("utilisation", "failure_probability", "case_json")


def file_of(layer: Any) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    is_file = path and not path.startswith("/vsi") and "://" not in path  # on Windows `resolve` raises for an address
    return Path(path).resolve() if is_file else None


class ProjectStudy:
    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self.study: Study | None = None
        self.entries: dict[str, Entry] = {}
        self.settings = StudySettings()
        self.parallel: list[ParallelEntry] = []
        self._remarks: list[Text] = []
        self._path: Path | None = None

    def follow_project(self) -> bool:
        """Gives whether another study, or none, is open now."""
        listed = self.layers(CROSSINGS)
        path = file_of(listed[0]) if listed else None
        if path == self._path:
            return False
        self._path, self.study, self.entries = path, None, {}
        self.settings, self.parallel = StudySettings(), []
        if path is not None:
            self.study = Study(path)
            if self.study.format < STUDY_FORMAT:
                self._show(self.study)
            else:
                self._read_entries()
        return True

    def take_remarks(self) -> list[Text]:
        """What opening the study has done to it, to be told once."""
        remarks, self._remarks = self._remarks, []
        return remarks

    def open(self, study: Study, changed: Collection[str] | None = None) -> None:
        """It takes the place of the study that was open. If that is this one, `changed` are the ids to read again."""
        if study.path.resolve() == self._path and self.study is not None:
            self._reload(changed)
        else:
            self._show(study)

    def _show(self, study: Study) -> None:
        self._close()  # first, as layers that are open do not see tables that are added
        if study.format < STUDY_FORMAT:
            try:
                self._remarks = study.upgrade(study_styles(study.crs))
            except DikeCrossError as error:
                text = Text(
                    "This study is from an earlier version, and shows the results of that time. {reason}",
                    reason=str(error),
                )
                self._remarks = [text]
        layers, root = study.layers(), self._project.layerTreeRoot()
        group = root.insertGroup(0, study.path.stem)
        for layer, result in zip(layers, study.tables):
            layer.setCustomProperty(_TABLE, result.name)
            layer.setReadOnly(True)  # an edited result would no longer be what its case gives
            self._project.addMapLayer(layer, False)
            group.addLayer(layer).setExpanded(result is CROSSINGS)
        self._path, self.study, self.entries = study.path.resolve(), study, {}
        self._read_entries()

    def _reload(self, changed: Collection[str] | None) -> None:
        for layer in self.layers():
            layer.reload()
            layer.updateExtents()
            layer.triggerRepaint()
        self._read_entries(changed)

    def layers(self, only: ResultLayer | None = None) -> list[Any]:
        own = [layer for layer in self._project.mapLayers().values() if layer.customProperty(_TABLE)]
        return [layer for layer in own if only is None or layer.customProperty(_TABLE) == only.name]

    def _close(self) -> None:
        root = self._project.layerTreeRoot()
        ids = [layer.id() for layer in self.layers()]
        groups = [node.parent() for node in map(root.findLayer, ids) if node is not None]
        self._project.removeMapLayers(ids)
        for group in root.findGroups():
            if group in groups and not group.children():
                root.removeChildNode(group)

    def _read_entries(self, changed: Collection[str] | None = None) -> None:
        if self.study is None:
            return
        rows = self.study.rows((*_COLUMNS, *_OF_OUTLOOK, *_OF_EXISTING), changed)
        kept = {} if changed is None else {key: entry for key, entry in self.entries.items() if key not in changed}
        self.entries = {**kept, **{row["crossing_id"]: _entry(row) for row in rows}}
        self.parallel = list(_parallel_entries(self.study.parallel_rows(_OF_PARALLEL)))
        self.settings = self.study.settings()


def _entry(row: dict[str, Any]) -> Entry:
    verdict = _VERDICTS.get(row["verdict"], Verdict.NOT_ASSESSED)
    crossing_id, name, dike, pipe_id, operator = (
        row[field] or "" for field in ("crossing_id", "name", "dike_id", "pipe_id", "operator")
    )
    try:
        topics = topics_from_json(row["questions_json"] or "[]")
    except InputError:  # the crossing itself still says what it waits for
        topics = ()
    outlook = _OUTLOOKS.get(row["outlook"], OUTLOOK_OF[verdict])
    leads_with_stress = row["utilisation"] is not None and outlook is not Outlook.ASK
    reason = (row["summary"] if leads_with_stress else row["reason"] or row["summary"]) or ""
    numbers = row["unity_check"], bool(row["needs_look"]), row["utilisation"], row["failure_probability"], _draws(row)
    marks = bool(row["disused"]), _VERDICTS.get(row["earlier_verdict"])
    return Entry(crossing_id, name, dike, verdict, outlook, reason, *numbers, pipe_id, operator, *marks, topics)


def _parallel_entries(rows: dict[int, dict[str, Any]]) -> Iterator[ParallelEntry]:
    by_pipe: dict[tuple[str, ...], dict[Reach, list[int]]] = {}
    for feature_id, row in rows.items():
        stretches = by_pipe.setdefault((row["pipe_id"], row["name"], row["dike_id"]), {})
        stretches.setdefault(_REACHES.get(row["outlook"], Reach.POSSIBLY_INSIDE), []).append(feature_id)
    for stretches in by_pipe.values():
        reach = next(each for each in Reach if each in stretches)
        row, length_m = rows[stretches[reach][0]], sum(rows[each]["length_m"] or 0.0 for each in stretches[reach])
        name, pipe_id, operator, dike = (row[field] or "" for field in ("name", "pipe_id", "operator", "dike_id"))
        reason = (row["reason"] or "").replace("\n", " ")
        yield ParallelEntry(
            tuple(stretches[reach]), reach, name, pipe_id, operator, dike, length_m, reason, bool(row["disused"])
        )


def _draws(row: dict[str, Any]) -> int:
    """They say how small a probability can be told from none."""
    if row["failure_probability"] is None:
        return 0
    try:
        return int(json.loads(row["case_json"])["installation"]["draws"])
    except (ValueError, TypeError, KeyError):
        return 0
