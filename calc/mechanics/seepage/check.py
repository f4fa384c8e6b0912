"""The absolute and the relative seepage check of each path (appendix 6 of the IJmeer report)."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from typing import Any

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
from ...model.sheet import Sheet
from ...model.terms import Number, plain
from ...model.text import Text
from . import flow_paths, formulas
from .flow_paths import Path

_SEEPAGE, _ABSOLUTE, _RELATIVE = Text("Seepage"), Text("Seepage, absolute"), Text("Seepage, relative")
_LENGTH_INPUTS = [declared for declared in PATH_ROWS.inputs if declared.path.endswith(LENGTHS)]
_DIKE_HEIGHT = "zone.height_m"


def check_seepage(sheet: Sheet, is_new_pipe: bool) -> None:
    """A bore under a dike is always checked; any other pipe only when the case has a seepage input."""
    rows = sheet.rows(SEEPAGE_PATHS)
    is_drilled = sheet.option(INSTALLATION_METHOD) == "drilled"
    if not (rows or (is_drilled and sheet.at_dike) or any(sheet.has(declared.path) for declared in SEEPAGE.inputs)):
        text = Text(
            "Seepage is not calculated: the seepage screen covers it. Give the head difference to calculate it."
        )
        sheet.assume(text, SEEPAGE_HEAD, where=sheet.at_dike and is_new_pipe)
        return
    unchecked: list[Number] = []
    for number, row in enumerate(rows, 1):
        name = sheet.option(f"{row}.name") if sheet.has(f"{row}.name") else str(number)
        with sheet.at(f"seepage.{number}.", Text("path {name}", name=name)), sheet.part("path", _SEEPAGE):
            head = f"{row}.head_m" if sheet.has(f"{row}.head_m") else SEEPAGE_HEAD
            unchecked += _check_path(sheet, flow_paths.typed_path(sheet, row), head, IJMEER)
    if not rows:
        with sheet.part("seepage", _SEEPAGE):
            derived = (
                flow_paths.paths_along_bore(sheet) if is_drilled else {"crossing": flow_paths.path_through_dike(sheet)}
            )
            for key, path in derived.items():
                with sheet.at(f"seepage.{key}.", flow_paths.NAMES[key]):
                    unchecked += _check_path(sheet, path, SEEPAGE_HEAD, derived_from(IJMEER))
    if unchecked:
        _note_missing_head(sheet, reduce(np.minimum, unchecked))


def _check_path(sheet: Sheet, path: Path, head: str, source: Source) -> list[Number]:
    """Returns the head that the path takes if there is none to check it against, else nothing."""
    sheet.heading(_SEEPAGE)
    note = None if source.reproduced else Text("From the geometry (derived).")
    natural_vertical, natural, vertical, along = (
        sheet.step(key, declared.symbol, declared.label, length, "m", note)
        for key, declared, length in zip(LENGTHS, _LENGTH_INPUTS, path)
    )
    path = Path(natural_vertical, natural, vertical, along, path.screened)
    needs_screens = _check_relative(sheet, path, source)
    text = Text(
        "Water may seep along the pipe, so the seepage screen goes at both ends of the crossing (a bore's entry and "
        "exit), with its clay box up to undisturbed soil all round. A bore may take a sealing mud instead."
    )
    sheet.measure("seepage", text, where=needs_screens)

    length = formulas.creep_length(vertical, along)
    length = sheet.step("creep_length_m", "L_c", Text("Weighted length of the path"), length, "m")
    factor = sheet.number(CREEP_FACTOR) if _is_given(sheet, CREEP_FACTOR) else formulas.HIGHEST_CREEP_FACTOR
    allowed = sheet.step("allowed_head_m", "Δh_max", Text("Greatest head that the path takes"), length / factor, "m")
    if sheet.has(head):
        needed = factor * sheet.number(head)
        needed = sheet.step("needed_length_m", "L_req", Text("Weighted length needed"), needed, "m")
        sheet.check("absolute", _ABSOLUTE, length, needed, "m", source, at_least=True)
        return []
    # A path that takes water up to the crest needs no head. The report accepts screens only on paths that pass.
    reason = Text("Whether the seepage path is long enough depends on the head. Give the head difference.")
    depends = np.logical_or(sheet.at_dike, needs_screens) & ~_holds_to_crest(sheet, allowed)
    sheet.not_assessed("absolute", _ABSOLUTE, reason, SEEPAGE_HEAD, where=depends)
    return [allowed]


def _is_given(sheet: Sheet, path: str) -> bool:
    if not sheet.has(path):
        sheet.assume_empty(path)
    return sheet.has(path)


def _check_relative(sheet: Sheet, path: Path, source: Source) -> Number:
    """Returns where the path is too short but a screen cuts it, which the report accepts as the remedy."""
    natural = formulas.creep_length(path.natural_vertical_m, path.natural_horizontal_m)
    natural = sheet.step("natural_length_m", "L_0", Text("Weighted length of the natural path"), natural, "m")
    factor = formulas.WEIGHT_FACTORS[sheet.option(WEIGHT_FACTOR) if _is_given(sheet, WEIGHT_FACTOR) else "0"]
    factor = sheet.step("weight_factor", "α", sheet.label(WEIGHT_FACTOR), factor, note=Text("As given, or else 0."))
    length = formulas.length_along_pipe(path.vertical_m, path.horizontal_m, factor)
    length = sheet.step("relative_length_m", "L_α", Text("Length along the pipe, weighted with α"), length, "m")
    columns = ("α", Text("Along the pipe, m"), Text("Natural, m"), Text("Long enough"))
    sheet.table(Text("The relative check for each weight factor"), columns, _each_weight_factor(path, natural))
    needs_screens = (natural > length) & path.screened
    sheet.check("relative", _RELATIVE, length, natural, "m", source, True, where=np.logical_not(needs_screens))
    return needs_screens


def _each_weight_factor(path: Path, natural_m: Number) -> Iterator[tuple[Any, ...]]:
    for name, factor in formulas.WEIGHT_FACTORS.items():
        length = plain(formulas.length_along_pipe(path.vertical_m, path.horizontal_m, factor))
        yield name, length, natural_m, Text("yes") if length >= natural_m else Text("no")


def _holds_to_crest(sheet: Sheet, allowed_m: Number) -> Number:
    height = sheet.findings.values.get(_DIKE_HEIGHT, np.nan)
    return np.logical_and(height > 0, allowed_m >= height)


def _note_missing_head(sheet: Sheet, allowed_m: Number) -> None:
    text = Text(
        "Without a head difference, the absolute seepage check is left out. It holds up to a head of {head:.2f} m.",
        head=np.floor(allowed_m * 100) / 100,
    )
    holds = _holds_to_crest(sheet, allowed_m)
    sheet.assume(text, SEEPAGE_HEAD, where=holds)
    sheet.warn(text, where=~holds & np.isfinite(allowed_m))
