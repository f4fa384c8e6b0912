"""Every input of a case, with where it came from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import ceil
from typing import Any

from ...calc.model.case import BaseCase
from ...calc.model.inputs import Group, Input, Kind, Origin
from ...calc.model.notation import number_html, symbol_html
from ...calc.model.schema import rows_of
from ...calc.model.text import format_number, tr
from ...ui.palette import VERDICT_COLOURS
from .blocks import SHADE, Block, Cell, Column, Grid, Html, Row, bold, coloured, faint, lines, markup, one_line

_DIGITS = 6
_POINTS_IN_A_ROW = 40
_LIST_ROWS_SIDE_BY_SIDE = 6


def input_blocks(case: BaseCase) -> Iterator[Block]:
    columns = (
        Column(40, tr("Input")),
        Column(10, tr("Symbol")),
        Column(23, tr("Value"), right=True),
        Column(10, tr("Unit")),
        Column(17, tr("Origin")),
    )
    rows: list[Row] = []
    for group in case.schema.groups:
        given = [row for declared in group.inputs if _is_shown(case, declared) for row in _rows(case, declared)]
        if given:
            rows += [Row([Cell(bold(group.title), len(columns))], SHADE, is_title=True), *given]
    yield Grid(columns, rows)
    for group in case.schema.groups:
        yield from _lists(case, group)


def _is_shown(case: BaseCase, declared: Input) -> bool:
    return declared.path in case.values and not (declared.hidden and declared.kind is Kind.FLAG)


def _rows(case: BaseCase, declared: Input) -> Iterator[Row]:
    value, origin = case.values[declared.path], _origin(case.origins[declared.path])
    if declared.kind is Kind.POINTS:
        yield Row(
            [Cell(declared.label, 2), _value(declared, value, case.origins[declared.path]), declared.unit, origin],
            is_title=bool(value),
        )
        yield from (Row([Cell(text, 5)]) for text in _points(value))
    else:
        yield Row(
            [
                declared.label,
                Html(symbol_html(declared.symbol)),
                _value(declared, value, case.origins[declared.path]),
                declared.unit,
                origin,
            ]
        )


def _value(declared: Input, value: Any, origin: Origin) -> object:
    if declared.kind is Kind.NUMBER:
        return Html(number_html(value if origin is Origin.TYPED else declared.rounded(value), _DIGITS))
    if declared.kind is Kind.POINTS:
        return tr("1 pair") if len(value) == 1 else tr("{count} pairs", count=len(value))
    return one_line(str(declared.show(value)))


def _points(points: Sequence[Sequence[float]]) -> Iterator[Html]:
    """To the centimetre, in pieces that fit a page."""
    pairs = [
        ";\u00a0".join(format_number(round(n, 2) + 0.0, ".12g").replace("-", "−") for n in point) for point in points
    ]
    for first in range(0, len(pairs), _POINTS_IN_A_ROW):
        yield faint(" ".join(f"({pair})" for pair in pairs[first : first + _POINTS_IN_A_ROW]))


def _origin(origin: Origin) -> Html:
    return coloured(VERDICT_COLOURS["not_assessed"], origin.label) if origin is Origin.ASSUMED else faint(origin.label)


def _lists(case: BaseCase, group: Group) -> Iterator[Block]:
    """The rows of a list, such as soil layers, stand side by side: a row can have more inputs than fit a line."""
    listed = [declared for declared in group.inputs if "*" in declared.path]
    places = rows_of(case.values, listed[0].path.partition(".*")[0]) if listed else []
    chunk_count = ceil(len(places) / _LIST_ROWS_SIDE_BY_SIDE)
    chunk = ceil(len(places) / chunk_count) if places else 1
    for first in range(0, len(places), chunk):
        some = places[first : first + chunk]
        numbered = [Column(54 / len(some), first + number + 1, right=True) for number in range(len(some))]
        columns = (Column(31, tr("Input")), *numbered, Column(15, tr("Origin")))
        yield Grid(columns, [row for each in listed for row in _list_rows(case, each, some)], title=group.title)


def _list_rows(case: BaseCase, declared: Input, places: Sequence[str]) -> Iterator[Row]:
    paths = [place + declared.path.partition("*")[2] for place in places]
    origins = {case.origins[path] for path in paths if path in case.values}
    if not origins:
        return
    cells = [
        lines(
            _value(declared, case.values[path], case.origins[path]),
            _origin(case.origins[path]) if len(origins) > 1 else None,
        )
        if path in case.values
        else "–"
        for path in paths
    ]
    symbol = Html(symbol_html(declared.symbol))
    label = markup(
        declared.label, *((" ", symbol) if symbol else ()), faint(f" [{declared.unit}]" * bool(declared.unit))
    )
    yield Row([label, *cells, _origin(origins.pop()) if len(origins) == 1 else ""])
    if declared.kind is Kind.POINTS:
        for place, path in zip(places, paths):
            number = int(place.rpartition(".")[2]) + 1
            for text in _points(case.values.get(path, ())):
                yield Row([Cell(markup(f"{number}: ", text), len(places) + 2)])
