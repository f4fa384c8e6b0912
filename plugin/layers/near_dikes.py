"""Asking a service only for the pipes near the dikes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeature, QgsFeatureRequest, QgsRectangle

from ...calc.geometry.intervals import spread
from ...calc.geometry.lines import Lines
from ...calc.model.progress import Progress
from .sources import VectorSource

_REACH_M = 700.0  # a pipe is followed for 600 m at most
_BLOCK_M, _STEP_M = 5000.0, 100.0


def near_dikes(
    pipes: VectorSource, dikes: Lines, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> VectorSource:
    """A layer in a file is read whole, so that every feature without a usable line is named."""
    if pipes.remote is None:
        return pipes
    transform = QgsCoordinateTransform(crs, pipes.crs, pipes.transform_context)
    boxes = [transform.transformBoundingBox(box) for box in _boxes_around(dikes)]

    def features(request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        seen: set[int] = set()
        for number, box in enumerate(boxes):
            progress.reach(number / len(boxes))
            for feature in pipes.within(box).features(QgsFeatureRequest(request)):
                if feature.id() not in seen:
                    seen.add(feature.id())
                    yield feature

    return replace(pipes, features=features)


def _boxes_around(dikes: Lines) -> list[QgsRectangle]:
    if not len(dikes.xy):
        return []
    starts = dikes.xy[dikes.segments]
    steps = dikes.xy[dikes.segments + 1] - starts
    counts = np.ceil(np.hypot(*steps.T) / _STEP_M).astype(int)
    segments, numbers = spread(counts)
    points = starts[segments] + steps[segments] * ((numbers + 0.5) / counts[segments])[:, None]
    blocks = np.unique((points - points.min(axis=0)) // _BLOCK_M, axis=0, return_inverse=True)[1].ravel()
    groups = (points[blocks == block] for block in range(blocks.max() + 1))
    return [QgsRectangle(*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist()).buffered(_REACH_M) for xy in groups]
