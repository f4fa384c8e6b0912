"""The features of a WFS or OGC API layer: all that were asked for, or an error.

QGIS ends such a layer early after a failed page, remembers that short answer, and may download a whole country for one
rectangle. So each download goes through a new layer of our own, in the thread that reads.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from hashlib import blake2b
from itertools import islice
from statistics import median

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from ..fields import python_value
from .retry import RequestError, ServiceError, retried

_PROVIDERS = ("WFS", "OAPIF")
_DOWNLOAD_OPTIONS = re.compile(r"\b(restrictToRequestBBOX|maxNumFeatures|hideDownloadProgressDialog)='[^']*'")
_ADDRESS = re.compile(r"https?://[^\s']+")
_FIRST_ID = 10**8  # above those that QGIS gives, in the order of download
_ORIGINS = QgsFields.FieldOrigin
_samples: dict[tuple[object, ...], list[QgsFeature]] = {}  # the dock asks for them at every refresh


def is_remote(layer: QgsVectorLayer | None) -> bool:
    return layer is not None and layer.providerType() in _PROVIDERS


class RemoteFeatures:
    """Make it in the main thread. A feature's id follows from its content, so it is the same in every download."""

    def __init__(self, layer: QgsVectorLayer, expression: str = "") -> None:
        self._name, self._uri, self._provider = layer.name(), layer.source(), layer.providerType()
        self._layer_id, self._fields, self._expression = layer.id(), layer.fields(), expression
        origins = [self._fields.fieldOrigin(index) for index in range(self._fields.count())]
        if _ORIGINS.OriginJoin in origins or layer.isModified():
            message = Text(
                "{layer} comes from a service, and has a join or unsaved edits. Export it to a GeoPackage first.",
                layer=self._name,
            )
            raise InputError(message)
        virtual = [index for index, origin in enumerate(origins) if origin == _ORIGINS.OriginExpression]
        self._virtual_fields = [(layer.expressionField(index), self._fields.at(index)) for index in virtual]
        self._address = next(iter(_ADDRESS.findall(self._uri)), "")
        self._on_map = QgsVectorLayerFeatureSource(layer)
        self._by_id: dict[int, QgsFeature] = {}
        self._answers: list[tuple[QgsRectangle, list[QgsFeature]]] = []
        self._largest_whole_answer = 1

    def features(self, request: QgsFeatureRequest) -> Iterable[QgsFeature]:
        if request.filterType() == QgsFeatureRequest.FilterType.FilterFids:
            return self._with_ids(set(request.filterFids()))
        box = request.filterRect()
        for asked, features in self._answers:
            if asked.isNull() or (not box.isNull() and asked.contains(box)):
                return [each for each in features if box.isNull() or box.intersects(each.geometry().boundingBox())]
        features = self._download(box)
        if len(features) >= self._largest_whole_answer:
            self._refuse_if_capped(box, features)
            self._largest_whole_answer = len(features)
        self._by_id.update((feature.id(), feature) for feature in features)
        self._answers.append((QgsRectangle(box), features))
        return features

    def sample(self, size: int) -> list[QgsFeature]:
        key = self._layer_id, self._uri, *self._fields.names(), *(expression for expression, _ in self._virtual_fields)
        if key not in _samples:
            _samples[key] = self._download(QgsRectangle(), size)
        return _samples[key]

    def _with_ids(self, ids: set[int]) -> Iterator[QgsFeature]:
        yield from (self._by_id[each] for each in sorted(ids & self._by_id.keys()))
        if picked := sorted(ids - self._by_id.keys()):
            yield from self._on_map.getFeatures(QgsFeatureRequest().setFilterFids(picked))

    def _download(self, box: QgsRectangle, at_most: int | None = None) -> list[QgsFeature]:
        features = retried(lambda: self._attempt(box, at_most), self._name, self._address)
        return _numbered(features, self._fields.count() - len(self._virtual_fields))

    def _attempt(self, box: QgsRectangle, at_most: int | None) -> list[QgsFeature]:
        options = QgsVectorLayer.LayerOptions(False)
        layer = QgsVectorLayer(self._own_uri(at_most), self._name, self._provider, options)
        for expression, field in self._virtual_fields:
            layer.addExpressionField(expression, field)
        if not layer.isValid() or layer.fields().names() != self._fields.names():
            raise RequestError(Text("it does not describe the layer, or with other fields than before"))
        request = QgsFeatureRequest().setFilterRect(box)
        if self._expression:
            request.setFilterExpression(self._expression)
        remaining = layer.getFeatures(request)
        features = list(islice(remaining, at_most))
        remaining.close()
        if _has_failed(layer):
            raise RequestError(Text("a part of the features did not come"))
        return features

    def _own_uri(self, at_most: int | None) -> str:
        if self._uri.startswith("http"):  # the older form, in which any bbox means: only what is asked for
            return f"{self._uri}&bbox=0,0,1,1"
        limit = f"maxNumFeatures='{at_most}' " if at_most else ""
        return f"restrictToRequestBBOX='1' hideDownloadProgressDialog='1' {limit}{_DOWNLOAD_OPTIONS.sub('', self._uri)}"

    def _refuse_if_capped(self, box: QgsRectangle, features: Sequence[QgsFeature]) -> None:
        """A server may cut its answer short without a word. Then the area's two halves hold more than the whole."""
        known = {feature.id() for feature in features}
        for half in _halves(box, features):
            if any(feature.id() not in known for feature in self._download(half)):
                reason = Text("it gives {count} features at most, and not the rest in pages", count=len(features))
                raise ServiceError(self._name, self._address, reason)


def _has_failed(layer: QgsVectorLayer) -> bool:
    try:
        provider = layer.dataProvider()
        QCoreApplication.sendPostedEvents(provider, QEvent.Type.MetaCall)  # the downloading thread posts its errors
        return bool(provider.hasErrors())
    except RuntimeError:  # in a worker thread PyQt may take it for a deleted provider that had its address
        return True


def _halves(box: QgsRectangle, features: Sequence[QgsFeature]) -> list[QgsRectangle]:
    """Each holds about half of the features."""
    middles = [each.geometry().boundingBox().center() for each in features if not each.geometry().isEmpty()]
    if len(middles) < 2:
        return []
    xs, ys = [middle.x() for middle in middles], [middle.y() for middle in middles]
    if box.isNull():
        box = QgsRectangle(min(xs), min(ys), max(xs), max(ys))
        box.grow(max(box.width(), box.height()))
    first, second = QgsRectangle(box), QgsRectangle(box)
    if max(xs) - min(xs) >= max(ys) - min(ys):
        cut = min(max(median(xs), box.xMinimum()), box.xMaximum())
        first.setXMaximum(cut)
        second.setXMinimum(cut)
    else:
        cut = min(max(median(ys), box.yMinimum()), box.yMaximum())
        first.setYMaximum(cut)
        second.setYMinimum(cut)
    return [half for half in (first, second) if not half.isEmpty()]


def _numbered(features: Sequence[QgsFeature], stored_fields: int) -> list[QgsFeature]:
    numbered: dict[int, QgsFeature] = {}
    for feature in features:
        stored = [python_value(cell) for cell in feature.attributes()[:stored_fields]]
        content = feature.geometry().asWkb().data() + repr(stored).encode()
        number = _FIRST_ID + int.from_bytes(blake2b(content, digest_size=5).digest(), "big")
        while number in numbered:  # a feature that is there twice
            number += 1
        feature.setId(number)
        numbered[number] = feature
    return [numbered[number] for number in sorted(numbered)]
