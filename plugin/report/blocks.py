"""What a report is made of. The PDF and the HTML file are two ways to set the same blocks."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape
from typing import NamedTuple, Union

from qgis.PyQt.QtGui import QImage

WIDTH_PT = 500.0  # of the text on an A4 page
INK, FAINT_INK, ACCENT, RULE, SHADE = "#1c1c1c", "#5f6368", "#17405c", "#d5d9dd", "#eef2f5"
BAR_LIMIT_AT = 0.8  # of its length
BULLET_COLUMNS = 3
_LONGEST_NAME = 200


class Html(str):
    """Markup of our own. Everything else that goes into a block is shown as the text it is."""

    __slots__ = ()


def markup(*pieces: object) -> Html:
    return Html("".join(p if isinstance(p, Html) else escape(str(p), quote=False) for p in pieces))


def bold(*pieces: object) -> Html:
    return Html(f"<b>{markup(*pieces)}</b>")


def coloured(colour: str, *pieces: object) -> Html:
    return Html(f'<span style="color:{colour}">{markup(*pieces)}</span>')


def faint(*pieces: object) -> Html:
    return coloured(FAINT_INK, *pieces)


def lines(*pieces: object) -> Html:
    """Each on a line of its own. Those that are None are left out."""
    return Html("<br>".join(markup(piece) for piece in pieces if piece is not None))


def one_line(name: str, longest: int = _LONGEST_NAME) -> str:
    """A user's name for something, without line breaks or control characters, and short enough for a page."""
    line = " ".join("".join(letter if letter.isprintable() else " " for letter in name).split())
    return line if len(line) <= longest else line[: longest - 1] + "…"


class Bar(NamedTuple):
    """A unity check. The limit is marked."""

    unity: float
    colour: str

    @property
    def share(self) -> float:
        return min(self.unity * BAR_LIMIT_AT, 1.0)


class Link(NamedTuple):
    """To a part of the report: its page number on paper."""

    part: int


class Cell(NamedTuple):
    content: object = ""  # text, Html, a Bar or a Link
    span: int = 1


class Row(NamedTuple):
    cells: Sequence[object]  # each a Cell, or the content of one
    shade: str | None = None
    is_title: bool = False  # of the rows below it


class Column(NamedTuple):
    share: float
    title: object = ""
    right: bool = False


class Grid(NamedTuple):
    columns: Sequence[Column]
    rows: Sequence[Row]
    ruled: bool = True
    title: object = None

    @property
    def header(self) -> Row | None:
        has_titles = any(str(column.title) for column in self.columns)
        return Row([faint(column.title) for column in self.columns], is_title=True) if has_titles else None

    def placed(self, row: Row) -> list[tuple[Cell, float, float, bool]]:
        """Each cell with its start and its width, as shares of the whole, and whether it is set to the right."""
        total, first, placed = sum(column.share for column in self.columns), 0, []
        for content in row.cells:
            cell = content if isinstance(content, Cell) else Cell(content)
            start = sum(column.share for column in self.columns[:first])
            width = sum(column.share for column in self.columns[first : first + cell.span])
            placed.append((cell, start / total, width / total, cell.span == 1 and self.columns[first].right))
            first += cell.span
        return placed


class Heading(NamedTuple):
    text: object
    level: int  # 1 is the title
    new_page: bool = False


class Paragraph(NamedTuple):
    text: object


class Bullets(NamedTuple):
    items: Sequence[str]

    def split(self, is_short: Callable[[str], bool]) -> tuple[Sequence[str], Sequence[str]]:
        """Those that get a line each, and the short ones if there are enough of them to set in columns below."""
        short = [item for item in self.items if is_short(item)]
        return (self.items, ()) if len(short) <= BULLET_COLUMNS else ([i for i in self.items if i not in short], short)


class Banner(NamedTuple):
    title: object
    text: object
    colour: str


class Picture(NamedTuple):
    """Drawn only when it is written, so that counting pages costs no pictures and memory holds one at a time."""

    draw: Callable[[tuple[float, float]], QImage]  # at a width and a height in points
    width_pt: float
    height_pt: float
    description: object
    is_photo: bool = False  # compresses well as JPEG
    beside: Grid | None = None  # to its right


Block = Union[Heading, Paragraph, Bullets, Banner, Grid, Picture]


class Part(NamedTuple):
    """The summary or one crossing. It starts on a new page; its blocks are made when they are needed."""

    title: str
    blocks: Callable[[], list[Block]]


class Document(NamedTuple):
    title: str
    footer: str
    parts: Sequence[Part]
    reference: str = ""  # the project, its number and the revision, for every page


def tint(colour: str, strength: float = 0.09) -> str:
    """The colour mixed with white."""
    channels = (int(colour[at : at + 2], 16) for at in (1, 3, 5))
    return "#" + "".join(f"{round(255 - strength * (255 - channel)):02x}" for channel in channels)
