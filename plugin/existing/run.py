"""From the features of a pipe layer to the same features with their results, a batch at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from typing import Any, Generic, TypeVar

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields

from ...calc.geometry.polyline import Array
from ...calc.methods.existing import inputs, register
from ...calc.methods.existing.columns import NetworkStresses, Surroundings
from ...calc.methods.existing.probability import VARIABLES, confidence_interval, estimate
from ...calc.methods.existing.register import Cover, Pipe
from ...calc.methods.existing.stresses import DEEP_GROUNDWATER_M
from ...calc.methods.existing.wording import main_drivers, probability_in_words
from ...calc.model.progress import Progress
from ...calc.model.text import Text, sentences, tr
from ...calc.reading.attributes import Column
from ..fields import python_value
from .fields import PROBABILITY_FIELDS
from .ground import Ground
from .setup import Setup

_BATCH = 2000
_ROWS_REMEMBERED = 20_000
_LAYERS_SHARE = 0.05  # of the progress

Read = TypeVar("Read", Pipe, Cover)


class _Reader(Generic[Read]):
    """Reads some attributes, and words what it assumed. A register repeats itself, so it remembers."""

    def __init__(
        self,
        fields: QgsFields,
        mapping: Mapping[str, Column],
        names: Sequence[str],
        read: Callable[[register.Row, Mapping[str, Column]], Read],
    ) -> None:
        own = {name: column for name, column in mapping.items() if name in names}
        field_names = [field for column in own.values() for field in column.fields]
        self._places = [fields.indexOf(name) for name in field_names]

        @lru_cache(maxsize=_ROWS_REMEMBERED)
        def remembered(*cells: object) -> tuple[Read, str, str]:
            found = read(dict(zip(field_names, cells)), own)
            return found, sentences(found.assumptions), sentences(found.problems)

        self._remembered: Callable[..., tuple[Read, str, str]] = remembered

    def __call__(self, attributes: list[Any]) -> tuple[Read, str, str]:
        return self._remembered(*[_cell(attributes[place]) for place in self._places])


def _cell(value: Any) -> object:
    if type(value) in (str, float, int):
        return value
    value = python_value(value)
    return value if value is None or isinstance(value, bool) else str(value)


class Run:
    def __init__(self, setup: Setup, progress: Progress) -> None:
        self._setup = setup
        self._progress = progress.stage(_LAYERS_SHARE, 1)
        self._ground = Ground(setup, progress.stage(0, _LAYERS_SHARE))
        usual, fields = setup.fallbacks, setup.pipes.fields
        self._read_pipe = _Reader(
            fields,
            setup.mapping,
            (*inputs.PIPE_ATTRIBUTES, *inputs.OWN_ATTRIBUTES),
            lambda row, mapping: register.read_existing_pipe(row, mapping, usual.wall_loss_mm),
        )
        self._read_cover = _Reader(
            fields,
            setup.mapping,
            inputs.COVER_ATTRIBUTES,
            lambda row, mapping: register.read_cover(row, mapping, usual.cover_m),
        )
        self.count = self.overstressed = 0
        self.reasons: Counter[str] = Counter()
        self.warnings: Counter[Text] = Counter()

    def features(self) -> Iterator[QgsFeature]:
        """Raises Cancelled between any two pipes that take long."""
        source = self._setup.pipes
        remaining = iter(source.features(QgsFeatureRequest()))
        while batch := list(islice(remaining, _BATCH)):
            total = max(source.count, self.count + len(batch))
            progress = self._progress.stage(self.count / total, (self.count + len(batch)) / total)
            progress.reach(0)
            rows = [feature.attributes() for feature in batch]
            for feature, row, results in zip(batch, rows, zip(*self._columns(batch, rows, progress))):
                feature.setAttributes([*row, *results])
                yield feature
            self.count += len(batch)
        self._progress.reach(1)

    def _columns(self, batch: list[QgsFeature], rows: list[list[Any]], progress: Progress) -> list[Sequence[Any]]:
        """In the order of FIELDS."""
        pipes, pipe_notes, pipe_problems = zip(*map(self._read_pipe, rows))
        covers, cover_notes, cover_problems = zip(*map(self._read_cover, rows))
        around, ground_notes, doubts = self._ground.around(batch, progress)
        distance_m = self._setup.fallbacks.settlement_distance_m
        found = NetworkStresses(pipes, np.array([cover.cover_m for cover in covers]), around, distance_m)

        reasons = _joined([pipe_problems, cover_problems])
        distance_notes = [tr("Settlement distance: {distance} m.", distance=distance_m)] * len(batch)
        notes = _joined([pipe_notes, cover_notes, *ground_notes, distance_notes])
        warnings: list[str | None] = [None] * len(batch)
        for doubt, concerned in doubts:
            for row in concerned.tolist():
                found.cautions[row][doubt] = None
        for row, cautions in found.cautions.items():
            warnings[row] = sentences(cautions)
            self.warnings.update(cautions.keys())
        self.reasons.update(filter(None, reasons))
        self.overstressed += int(np.sum(found.utilisation > 1))
        return [
            *map(_or_null, (found.utilisation, found.stress_mpa, found.rotation_deg)),
            *zip(*self._probabilities(found, progress)),
            *_ground_columns(found, around),
            reasons,
            [None if reason else note for reason, note in zip(reasons, notes)],
            warnings,
        ]

    def _probabilities(self, found: NetworkStresses, progress: Progress) -> list[tuple[Any, ...]]:
        draws = self._setup.draws
        rows: list[tuple[Any, ...]] = [(None,) * len(PROBABILITY_FIELDS)] * len(found.utilisation)
        places = found.places() if draws else {}
        for done, (row, situations) in enumerate(places.items()):
            progress.reach(done / len(places))
            result = estimate(situations, draws, self._setup.seed)
            low, high = confidence_interval(result.failures, draws)
            words = str(probability_in_words(result.failures, draws))
            drivers = ", ".join(map(str, main_drivers(dict(zip(VARIABLES, result.drivers)))))
            rows[row] = (result.failures / draws, float(low), float(high), words, drivers)
        return rows


def _ground_columns(found: NetworkStresses, around: Surroundings) -> list[Sequence[Any]]:
    depth_m = around.groundwater_depth_m
    has_road = [name != "none" for name in around.road_class]
    return [
        found.soil.tolist(),
        around.settlement_mm.tolist(),
        _or_null(np.where(depth_m == DEEP_GROUNDWATER_M, np.nan, depth_m)),
        around.road_class,
        _or_null(np.where(has_road, around.road_distance_m, np.nan)),
    ]


def _or_null(numbers: Array) -> list[float | None]:
    cells: list[float | None] = np.where(np.isnan(numbers), np.array(None), numbers).tolist()
    return cells


def _joined(columns: Sequence[Sequence[str]]) -> list[str | None]:
    return [" ".join(filter(None, row)) or None for row in zip(*columns)]
