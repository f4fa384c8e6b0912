"""The ranges that were tried, and the value at which a result turns, in words."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from math import ceil, floor, inf, log, log10

import numpy as np

from ...catalogue.inputs.pipe import DENSITY, LEAST_BORE, MATERIAL, MEDIUM_KIND, OUTER_DIAMETER, PRESSURE, WALL
from ...dike import formulas
from ...geometry.polyline import Array
from ...model.assessment import Assumption
from ...model.outlook import Question
from ...model.text import Text
from . import unknowns
from .trials import Grid, State
from .unknowns import AXES, CHOICES

# Thousands of crossings share a few of these.
_text = lru_cache(maxsize=4096)(Text.with_values)
_NO_WALL = Text("No wall up to {pressure} bar.", pressure=0.0)
_SIMPLIFIED = Text("The simplified method applies up to {pressure} bar.", pressure=0.0)
_UP_TO = Text("Strong enough with a {label} up to about {value}{unit}.", label="", value=0.0, unit="")
_FROM = Text("Strong enough with a {label} from about {value}{unit}.", label="", value=0.0, unit="")
_HOLDS_AS = Text("{choice}: strong enough.", choice="")
_FAILS_AS = Text("{choice}: not strong enough.", choice="")
_BETWEEN = Text("{label} is not known: {low:.3g} to {high:.3g}{unit} was tried.", label="", low=0.0, high=0.0, unit="")
_OPEN_ENDED = Text("{label} is not known: it may be anything from {low:.3g}{unit}.", label="", low=0.0, unit="")


class Wording:
    def __init__(self, grid: Grid) -> None:
        self._grid, self._schema = grid, grid.batch.first.schema
        self._along: dict[str, tuple[list[list[float]], list[list[bool]], list[list[bool]]]] = {}

    def question(self, path: str, row: int) -> Question:
        label = Text("Grade of PE") if path == MATERIAL else self._schema[path].label
        return Question(path, label, tuple(self._findings(path, row)) if path != MEDIUM_KIND else ())

    def ranges(self, row: int) -> tuple[Assumption, ...]:
        return (*self._choices_tried, *(column[row] for column in self._numbers_tried))

    def _findings(self, path: str, row: int) -> Iterator[Text]:
        along = self._by_step(path)
        unities, holds, fails = along[0][row], along[1][row], along[2][row]
        if path in CHOICES:
            for choice, always_holds, always_fails in zip(self._choices(path), holds, fails):
                if always_holds != all(holds) or always_fails != all(fails):
                    yield _text(_HOLDS_AS if always_holds else _FAILS_AS, choice=choice)
            return
        if len(self._grid.variants) > 1:
            return  # each medium has ranges of its own
        steps = next(each.tried[path] for each in self._grid.every if path in each.tried)[row].tolist()
        if path == PRESSURE and self._grid.every[0].case.values[MEDIUM_KIND] == "liquid":
            texts = (_NO_WALL,) if self._grid.batch.first.method == "in_service" else (_NO_WALL, _SIMPLIFIED)
            for text, limits in zip(texts, self._limits_bar):
                if steps[0] <= limits[row] < steps[-1]:
                    yield _text(text, pressure=_rounded(limits[row], floor))
        if holds[0] != holds[-1] and (turn := _turn(steps, unities, from_end=holds[-1])) is not None:
            text, rounding = (_FROM, ceil) if holds[-1] else (_UP_TO, floor)
            yield _text(
                text,
                label=self._schema[path].label.in_sentence(),
                value=_rounded(turn, rounding),
                unit=self._unit(path),
            )

    def _by_step(self, path: str) -> tuple[list[list[float]], list[list[bool]], list[list[bool]]]:
        """For each case and step along an axis, over all other unknowns: the worst unity check, holds, and fails."""
        if path not in self._along:
            others = tuple(axis for axis, other in enumerate(AXES, 1) if other != path)
            strength = self._grid.found["strength"]
            self._along[path] = (
                self._grid.found["unity"].max(axis=others).tolist(),
                (strength == State.HOLDS).all(axis=others).tolist(),
                (strength == State.FAILS).all(axis=others).tolist(),
            )
        return self._along[path]

    @cached_property
    def _limits_bar(self) -> list[list[float]]:
        """Where a wall is needed and where the simplified method ends, with the widest bore."""
        batch, tried = self._grid.batch, [each.tried for each in self._grid.every]
        wall_mm = np.min([each[WALL][:, 0] for each in tried], axis=0) if WALL in tried[0] else batch[WALL]
        bore_m = np.maximum(batch[OUTER_DIAMETER] - 2 * wall_mm, batch.given_or(LEAST_BORE, 0.0)) / 1000
        return [
            np.minimum(formulas.pressure_at_measure(limit, bore_m, batch.given_or(DENSITY, 1000.0)), 9.99).tolist()
            for limit in (formulas.WALL_FROM_M8, formulas.SIMPLIFIED_BELOW_M8)
        ]

    def _choices(self, path: str) -> list[Text | str]:
        chosen = dict.fromkeys(variant.case.values.get(path) for variant in self._grid.every)
        return [self._schema[path].show(each) for each in chosen if each is not None]

    def _unit(self, path: str) -> str:
        return f" {self._schema[path].unit}".rstrip()

    @cached_property
    def _choices_tried(self) -> list[Assumption]:
        found = []
        for path in CHOICES:
            if path in self._schema.inputs and len(choices := self._choices(path)) > 1:
                label = self._schema[path].label
                found.append(
                    Assumption(Text("{label}: each was tried of {choices}.", label=label, choices=tuple(choices)), path)
                )
        return found

    @cached_property
    def _numbers_tried(self) -> list[list[Assumption]]:
        columns = []
        for path in unknowns.NUMBERS:
            tried = [variant.tried[path] for variant in self._grid.every if path in variant.tried]
            if tried and tried[0].shape[1] > 1:
                low, high = (
                    np.min([each[:, 0] for each in tried], axis=0),
                    np.max([each[:, -1] for each in tried], axis=0),
                )
                if path == PRESSURE:
                    high = self._highest_pressures_bar()
                words = {"label": self._schema[path].label, "unit": self._unit(path)}
                columns.append(
                    [
                        Assumption(
                            _text(_OPEN_ENDED, low=a, **words) if b == inf else _text(_BETWEEN, low=a, high=b, **words),
                            path,
                        )
                        for a, b in zip(low.tolist(), high.tolist())
                    ]
                )
        return columns

    def _highest_pressures_bar(self) -> Array:
        batch = self._grid.batch
        media = [medium for medium in unknowns.media(batch.first) if medium != "none"]
        return np.max([unknowns.pressure_ends_bar(batch, medium)[1] for medium in media], axis=0)


def _turn(steps: list[float], unities: list[float], from_end: bool) -> float | None:
    """Where the unity check first reaches 1, coming from the end that holds. Stresses go by powers of the steps."""
    pairs = list(zip(steps, unities))[:: -1 if from_end else 1]
    for (step, unity), (next_step, next_unity) in zip(pairs, pairs[1:]):
        if 0 < unity <= 1 < next_unity:
            return float(step * (next_step / step) ** (log(unity) / log(unity / next_unity)))
    return None


def _rounded(value: float, rounding: Callable[[float], int]) -> float:
    """To two digits, on the safe side."""
    scale = 10.0 ** (1 - floor(log10(value)))
    return rounding(value * scale) / scale
