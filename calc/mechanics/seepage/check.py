"""The absolute and the relative seepage check of each path (appendix 6 of the IJmeer report).

A path that is too short never fails: it asks for the screen that mends it.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.pipe import INSTALLATION_METHOD
from ...catalogue.inputs.seepage import (
    CREEP_FACTOR,
    LENGTHS,
    PATH_ROWS,
    SEEPAGE,
    SEEPAGE_HEAD,
    SEEPAGE_PATHS,
    WEIGHT_FACTOR,
)
from ...catalogue.sources import IJMEER, derived_from
from ...model.assessment import Source
from ...model.sheet import Sheet, Unassessable
from ...model.terms import Number, plain
from ...model.text import Text
from . import flow_paths, formulas
from .flow_paths import Path

_SEEPAGE, _ABSOLUTE, _RELATIVE = Text("Seepage"), Text("Seepage, absolute"), Text("Seepage, relative")
_LENGTH_INPUTS = [declared for declared in PATH_ROWS.inputs if declared.path.endswith(LENGTHS)]


class _Finding(NamedTuple):
    allowed_head_m: Number
    shortage_m: Number  # of weighted length
    has_head: bool


def check_seepage(sheet: Sheet, is_new_pipe: bool) -> None:
    """A new pipe at a dike always learns which head it takes; any other only when the case has a seepage input."""
    rows = sheet.rows(SEEPAGE_PATHS)
    is_drilled = sheet.option(INSTALLATION_METHOD) == "drilled"
    if not (rows or (is_drilled and sheet.at_dike) or any(sheet.has(declared.path) for declared in SEEPAGE.inputs)):
        if sheet.at_dike and is_new_pipe:
            _note_allowed_head_of_laid_pipe(sheet)
        return
    found: list[_Finding] = []
    for number, row in enumerate(rows, 1):
        name = sheet.option(f"{row}.name") if sheet.has(f"{row}.name") else str(number)
        with sheet.at(f"seepage.{number}.", Text("path {name}", name=name)), sheet.part("path", _SEEPAGE):
            head = f"{row}.head_m" if sheet.has(f"{row}.head_m") else SEEPAGE_HEAD
            found.append(_check_path(sheet, flow_paths.typed_path(sheet, row), head, IJMEER))
    if not rows:
        with sheet.part("seepage", _SEEPAGE):
            derived = (
                flow_paths.paths_along_bore(sheet) if is_drilled else {"crossing": flow_paths.path_through_dike(sheet)}
            )
            for key, path in derived.items():
                with sheet.at(f"seepage.{key}.", flow_paths.NAMES[key]):
                    has_screen = is_new_pipe and not is_drilled
                    found.append(_check_path(sheet, path, SEEPAGE_HEAD, derived_from(IJMEER), has_screen))
    if found:
        _conclude(sheet, found)


def _note_allowed_head_of_laid_pipe(sheet: Sheet) -> None:
    """The screen that every laid pipe gets is the remedy for the relative check, so that one adds nothing."""
    try:
        path = flow_paths.path_through_dike(sheet)
    except Unassessable as missing:
        sheet.assume(Text("Seepage is not calculated. {reason}", reason=missing.message), SEEPAGE_HEAD)
        return
    with sheet.at("seepage.crossing.", flow_paths.NAMES["crossing"]):
        found = _check_absolute(sheet, _written_out(sheet, path, False), SEEPAGE_HEAD, derived_from(IJMEER))
    _conclude(sheet, [found])


def _written_out(sheet: Sheet, path: Path, is_typed: bool) -> Path:
    sheet.heading(_SEEPAGE)
    note = None if is_typed else Text("From the geometry (derived).")
    natural_vertical, natural, vertical, along = (
        sheet.step(key, declared.symbol, declared.label, length, "m", note)
        for key, declared, length in zip(LENGTHS, _LENGTH_INPUTS, path)
    )
    return Path(natural_vertical, natural, vertical, along, path.screened)


def _check_path(sheet: Sheet, path: Path, head: str, source: Source, has_screen: bool = False) -> _Finding:
    path = _written_out(sheet, path, source.reproduced)
    shortage = _check_relative(sheet, path, source)
    if path.screened:  # the report accepts the usual screens as the remedy
        text = Text(
            "Water may seep along the pipe, so the seepage screen goes at both ends of the crossing (a bore's entry "
            "and exit), with its clay box up to undisturbed soil all round. A bore may take a sealing mud instead."
        )
        sheet.measure("seepage", text, standing=has_screen, where=shortage > 0)
        shortage = 0.0
    found = _check_absolute(sheet, path, head, source if sheet.has(CREEP_FACTOR) else derived_from(source))
    return found._replace(shortage_m=np.maximum(found.shortage_m, shortage))


def _check_absolute(sheet: Sheet, path: Path, head: str, source: Source) -> _Finding:
    length = formulas.creep_length(path.vertical_m, path.horizontal_m)
    length = sheet.step("creep_length_m", "L_c", Text("Weighted length of the path"), length, "m")
    factor = sheet.number(CREEP_FACTOR) if _is_given(sheet, CREEP_FACTOR) else formulas.HIGHEST_CREEP_FACTOR
    allowed = sheet.step("allowed_head_m", "Δh_max", Text("Greatest head that the path takes"), length / factor, "m")
    if not sheet.has(head):
        return _Finding(allowed, 0.0, False)
    needed = sheet.step("needed_length_m", "L_req", Text("Weighted length needed"), factor * sheet.number(head), "m")
    sheet.check("absolute", _ABSOLUTE, length, needed, "m", source, True, where=np.logical_not(needed > length))
    return _Finding(allowed, needed - length, True)


def _conclude(sheet: Sheet, found: list[_Finding]) -> None:
    allowed = reduce(np.minimum, [each.allowed_head_m for each in found])
    sheet.value("seepage.allowed_head_m", allowed)
    head = np.floor(plain(allowed) * 100) / 100
    if all(each.has_head for each in found):
        text = Text("Without a larger screen, the seepage path holds up to a head of {head:.2f} m.", head=head)
    else:
        text = Text(
            "No head difference is given. The seepage path holds up to a head of {head:.2f} m; "
            "more takes a larger screen.",
            head=head,
        )
    sheet.assume(text, SEEPAGE_HEAD, where=np.isfinite(head))

    shortage = reduce(np.maximum, [each.shortage_m for each in found])
    is_short = shortage > 0
    shortage = np.where(is_short, shortage, np.nan)
    shortage = sheet.step("seepage.shortage_m", "ΔL", Text("Weighted length that is lacking"), shortage, "m")
    label = Text("Reach of the screen beyond the pipe")
    reach = sheet.step("seepage.screen_reach_m", "s", label, formulas.screen_reach(shortage), "m")
    text = Text(
        "The seepage path is {shortage:.1f} m too short. Lay the pipe deeper, or fit a screen at the dike that "
        "reaches {reach:.1f} m beyond it, or several that reach as far together.",
        shortage=np.ceil(np.nan_to_num(plain(shortage)) * 10) / 10,
        reach=np.ceil(np.nan_to_num(plain(reach)) * 10) / 10,
    )
    sheet.measure("seepage_length", text, where=is_short)


def _is_given(sheet: Sheet, path: str) -> bool:
    if not sheet.has(path):
        sheet.assume_empty(path)
    return sheet.has(path)


def _check_relative(sheet: Sheet, path: Path, source: Source) -> Number:
    """Returns by how much the path is too short."""
    natural = formulas.creep_length(path.natural_vertical_m, path.natural_horizontal_m)
    natural = sheet.step("natural_length_m", "L_0", Text("Weighted length of the natural path"), natural, "m")
    factor = formulas.WEIGHT_FACTORS[sheet.option(WEIGHT_FACTOR) if _is_given(sheet, WEIGHT_FACTOR) else "0"]
    factor = sheet.step("weight_factor", "α", sheet.label(WEIGHT_FACTOR), factor, note=Text("As given, or else 0."))
    length = formulas.length_along_pipe(path.vertical_m, path.horizontal_m, factor)
    length = sheet.step("relative_length_m", "L_α", Text("Length along the pipe, weighted with α"), length, "m")
    columns = ("α", Text("Along the pipe, m"), Text("Natural, m"), Text("Long enough"))
    sheet.table(Text("The relative check for each weight factor"), columns, _each_weight_factor(path, natural))
    sheet.check("relative", _RELATIVE, length, natural, "m", source, True, where=np.logical_not(natural > length))
    return natural - length


def _each_weight_factor(path: Path, natural_m: Number) -> Iterator[tuple[Any, ...]]:
    for name, factor in formulas.WEIGHT_FACTORS.items():
        length = plain(formulas.length_along_pipe(path.vertical_m, path.horizontal_m, factor))
        yield name, length, natural_m, Text("yes") if length >= natural_m else Text("no")
