"""Lines, fills and labels on a matplotlib figure, placed in points.

Matplotlib's own axes and legends take several times longer to draw than an edit in the dock may, and do not keep
labels apart.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import ceil, floor, log10
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ...calc.geometry.polyline import Array
from ...calc.model.text import format_number

if TYPE_CHECKING:
    from matplotlib.figure import Figure

INK, FAINT_INK, VEIL = "#222222", "#5f6368", "#ffffffc8"
_GRID = "#00000014"
_FONT = "DejaVu Sans"  # comes with matplotlib
_SHARES = {"left": 0.0, "center": 0.5, "right": 1.0}


class Box(NamedTuple):
    """In points, from the figure's lower left corner."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def overlaps(self, other: Box) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def holds(self, other: Box) -> bool:
        return (
            self.left <= other.left
            and other.right <= self.right
            and self.bottom <= other.bottom
            and other.top <= self.top
        )


class Spot(NamedTuple):
    """A place for a label: its middle is at height `y`."""

    x: float
    y: float
    align: str = "center"


class Key(NamedTuple):
    """An entry of the legend, with the style of a line or of a fill, or neither."""

    text: str
    line: dict[str, Any] | None = None
    fill: dict[str, Any] | None = None


@lru_cache(maxsize=1024)
def _width_em(text: str) -> float:
    from matplotlib.font_manager import FontProperties, findfont, get_font

    font = get_font(findfont(FontProperties(family=_FONT)))
    font.set_size(100, 72)
    glyphs = (font.load_glyph(font.get_char_index(ord(letter))) for letter in text)
    # Matplotlib stretches a font sideways for hinting, so measure against a letter that is one em wide.
    return float(sum(glyph.linearHoriAdvance for glyph in glyphs) / font.load_char(ord("—")).linearHoriAdvance)


class Paper:
    def __init__(self, figure: Figure, font_pt: float) -> None:
        from matplotlib.transforms import Affine2D

        figure.clear()
        self._figure = figure
        self._points = Affine2D().scale(1 / 72) + figure.dpi_scale_trans
        self._labelled: list[Box] = []
        self.font_pt = font_pt
        self.row_pt = 1.35 * font_pt
        self.box = Box(0.0, 0.0, *(72 * figure.get_size_inches()).tolist())

    def line(self, x: Any, y: Any, clip: Box | None = None, **style: Any) -> None:
        """NaN breaks it."""
        from matplotlib.lines import Line2D

        self._add(Line2D(x, y, **{"solid_capstyle": "butt", **style}), clip)

    def fill(self, x: Any, lower: Any, upper: Any, clip: Box | None = None, **style: Any) -> None:
        """Between two lines, except where either is NaN."""
        from matplotlib.patches import PathPatch
        from matplotlib.path import Path

        x, lower, upper = np.broadcast_arrays(x, lower, upper)
        known = np.flatnonzero(np.isfinite(x + lower + upper))
        rings = []
        for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
            if len(run) > 1:
                back = np.append(run[::-1], run[0])
                ring = np.append(x[run], x[back]), np.concatenate((upper[run], lower[run[::-1]], upper[run[:1]]))
                rings.append(Path(np.column_stack(ring), closed=True))
        if rings:
            self._add(PathPatch(Path.make_compound_path(*rings), **{"linewidth": 0, "zorder": 1, **style}), clip)

    def text(self, text: str, spot: Spot, color: str = INK, backing: str | None = None) -> None:
        from matplotlib.text import Text as Lettering

        box = self._box_of(text, spot)
        self._labelled.append(box)
        if backing:
            self.fill((box.left, box.right), box.bottom, box.top, facecolor=backing, zorder=8)
        literal = text.replace("$", r"\$")  # else matplotlib reads a formula between two of them
        style = {"size": self.font_pt, "family": _FONT, "color": color, "usetex": False, "zorder": 9}
        self._add(Lettering(spot.x, spot.y - 0.35 * self.font_pt, literal, ha=spot.align, va="baseline", **style), None)

    def label(self, text: str, spots: Iterable[Spot], within: Box, **style: Any) -> bool:
        """At the first of `spots` that is free, if any."""
        for spot in spots:
            box = self._box_of(text, spot)
            if within.holds(box) and not any(map(box.overlaps, self._labelled)):
                self.text(text, spot, **style)
                return True
        return False

    def keep_free(self, box: Box) -> None:
        self._labelled.append(box)

    def width_of(self, text: str) -> float:
        return _width_em(text) * self.font_pt

    def shortened(self, text: str, width_pt: float) -> str:
        text = " ".join(text.split())[:200]
        while len(text) > 2 and self.width_of(text) > width_pt:
            text = text[: min(len(text) - 2, int(len(text) * width_pt / self.width_of(text)))] + "…"
        return text

    def legend(self, keys: Sequence[Key], left: float) -> float:
        """In rows along the bottom. Returns its height."""
        swatch, gap = 1.9 * self.font_pt, 1.1 * self.font_pt
        rows: list[list[tuple[float, Key]]] = []
        x = self.box.right
        for key in keys:
            indent = swatch if key.line or key.fill else 0.0
            key = key._replace(text=self.shortened(key.text, self.box.right - left - indent - 2))
            width = indent + self.width_of(key.text)
            if x + width > self.box.right - 2:
                rows.append([])
                x = left
            rows[-1].append((x, key))
            x += width + gap
        for number, row in enumerate(reversed(rows)):
            y = (number + 0.6) * self.row_pt
            for x, key in row:
                ends = (x, x + 0.8 * swatch)
                if key.fill:
                    self.fill(ends, y - 0.4 * self.font_pt, y + 0.4 * self.font_pt, **key.fill)
                if key.line and "marker" in key.line:
                    self.line([sum(ends) / 2], [y], **key.line)
                elif key.line:
                    self.line(ends, (y, y), **key.line)
                self.text(key.text, Spot(x + swatch if key.line or key.fill else x, y, "left"))
        return (len(rows) + 0.1) * self.row_pt

    def _box_of(self, text: str, spot: Spot) -> Box:
        width, half_height = self.width_of(text), 0.58 * self.font_pt
        left = spot.x - _SHARES[spot.align] * width
        return Box(left - 1, spot.y - half_height, left + width + 1, spot.y + half_height)

    def _add(self, artist: Any, clip: Box | None) -> None:
        from matplotlib.transforms import Bbox, TransformedBbox

        artist.set_transform(self._points)
        if clip is not None:
            artist.set_clip_box(TransformedBbox(Bbox.from_extents(*clip), self._points))
        self._figure.add_artist(artist)


@dataclass(frozen=True)
class Panel:
    """A box on the paper, with the ranges of values that it shows."""

    paper: Paper
    box: Box
    x_range: tuple[float, float]
    y_range: tuple[float, float]

    def x(self, value: Any) -> Any:
        low, high = self.x_range
        return self.box.left + (np.asarray(value, float) - low) * self.box.width / (high - low)

    def y(self, value: Any) -> Any:
        low, high = self.y_range
        bounded = np.clip(value, low - 10 * (high - low), high + 10 * (high - low))
        return self.box.bottom + (bounded - low) * self.box.height / (high - low)

    def x_value(self, x_pt: float) -> float:
        """Of the nearest place inside the box."""
        return float(np.interp(x_pt, (self.box.left, self.box.right), self.x_range))

    def values_at(self, x_pt: float, y_pt: float) -> tuple[float, float]:
        """Also outside the box."""
        (left, right), (low, high), box = self.x_range, self.y_range, self.box
        return left + (x_pt - box.left) / box.width * (right - left), low + (y_pt - box.bottom) / box.height * (
            high - low
        )

    @property
    def direction(self) -> int:
        """-1 where the values of x rise to the left."""
        return 1 if self.x_range[1] >= self.x_range[0] else -1

    def line(self, x: Any, y: Any, **style: Any) -> None:
        self.paper.line(self.x(x), self.y(y), self.box, **style)

    def fill(self, x: Any, lower: Any, upper: Any, **style: Any) -> None:
        self.paper.fill(self.x(x), self.y(lower), self.y(upper), self.box, **style)

    def uprights(self, x: Sequence[float], **style: Any) -> None:
        """Lines from the bottom to the top."""
        self.line(np.repeat(x, 3), np.tile((*self.y_range, np.nan), len(x)), **style)

    def frame(self, number_x: bool = True) -> None:
        """The border and the grid, with numbers on the left and below."""
        paper, box = self.paper, self.box
        across = _ticks(min(self.x_range), max(self.x_range), box.width / (5.5 * paper.font_pt))
        up = _ticks(*self.y_range, box.height / (2.2 * paper.font_pt))
        self.uprights(across, color=_GRID, linewidth=0.6, zorder=2)
        self.line(np.tile((*self.x_range, np.nan), len(up)), np.repeat(up, 3), color=_GRID, linewidth=0.6, zorder=2)
        border = (
            (box.left, box.right, box.right, box.left, box.left),
            (box.bottom,) * 2 + (box.top,) * 2 + (box.bottom,),
        )
        paper.line(*border, color="#9aa0a6", linewidth=0.6, zorder=6)
        for value in up:
            paper.label(_number(value), [Spot(box.left - 3, self.y(value), "right")], paper.box, color=FAINT_INK)
        for value in across if number_x else ():
            spot = Spot(self.x(value), box.bottom - 0.6 * paper.row_pt)
            paper.label(_number(value), [spot], paper.box, color=FAINT_INK)


def _ticks(low: float, high: float, most: float) -> Array:
    least_step = (high - low) / max(most, 3.0)
    decade = 10.0 ** floor(log10(least_step))
    step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least_step)
    return step * np.arange(ceil(low / step), floor(high / step) + 1)


def _number(value: float) -> str:
    return format_number(round(float(value), 6) + 0.0).replace("-", "−")
