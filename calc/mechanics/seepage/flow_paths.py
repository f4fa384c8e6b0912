"""The paths that water may take along the pipe: typed, or derived from the geometry."""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ...catalogue.inputs.dike import CROSSING_ANGLE, HEIGHT_OF, SIDES, TOE_OF
from ...catalogue.inputs.ground import COVER, JACKED_COVER, LAID_COVER, LEAST_COVER
from ...catalogue.inputs.pipe import OUTER_DIAMETER
from ...catalogue.inputs.seepage import LENGTHS, SEEPAGE_PATHS
from ...model.sheet import Sheet, Unassessable
from ...model.terms import Number, plain
from ...model.text import Text

NAMES = {
    "whole_bore": Text("from the entry to the exit"),
    "dike": Text("under the dike"),
    "to_exit": Text("from before the dike to the exit"),
    "from_entry": Text("from the entry to beyond the dike"),
    "crossing": Text("through the dike"),
}
_CUT_BY_NO_SCREEN = "dike"  # a bore's screens stand at its entry and exit, outside this path
_COVERS = (COVER, JACKED_COVER, LAID_COVER)
_TOES = tuple(TOE_OF[side] for side in SIDES)


class Path(NamedTuple):
    natural_vertical_m: Number
    natural_horizontal_m: Number
    vertical_m: Number
    horizontal_m: Number
    screened: bool


def typed_path(sheet: Sheet, row: str) -> Path:
    natural_vertical, natural, vertical, along = (sheet.number(f"{row}.{name}") for name in LENGTHS)
    return Path(natural_vertical, natural, vertical, along, sheet.flag(f"{row}.screened"))


def editable_paths(values: Mapping[str, float]) -> dict[str, Any]:
    """The derived paths in an assessment's `values` as inputs, for a user who wants to change them."""
    keys = [key for key in NAMES if all(f"seepage.{key}.{name}" in values for name in LENGTHS)]
    inputs: dict[str, Any] = {}
    for number, key in enumerate(keys):
        row = {name: round(values[f"seepage.{key}.{name}"], 2) for name in LENGTHS}
        cells = {"name": str(NAMES[key]), **row, "screened": key != _CUT_BY_NO_SCREEN}
        inputs.update({f"{SEEPAGE_PATHS}.{number}.{name}": cell for name, cell in cells.items()})
    return inputs


def path_through_dike(sheet: Sheet) -> Path:
    """Down to a laid or jacked pipe at one toe, along it, and up at the other."""
    reason = Text("The seepage path needs the dike's toes or its width. Give those, or the paths.")
    width = sheet.number(_TOES[0], reason) + sheet.number(_TOES[1], reason)
    along = width / np.sin(np.radians(sheet.number(CROSSING_ANGLE)))
    return Path(0.0, width, 2 * _cover_at_toes(sheet), along, screened=True)


def _cover_at_toes(sheet: Sheet) -> Number:
    """The least cover; without it, that of a pipe that runs level under the crest."""
    covers = [sheet.number(path) for path in _COVERS if sheet.has(path)]
    if sheet.has(LEAST_COVER):
        return reduce(np.minimum, covers, sheet.number(LEAST_COVER))
    if not covers:
        raise Unassessable(Text("The seepage path needs the pipe's cover. Give that, or the paths."), COVER)
    height = np.maximum(*(sheet.number(HEIGHT_OF[side]) for side in SIDES))
    return np.maximum(reduce(np.minimum, covers) - height, 0.0)


def paths_along_bore(sheet: Sheet) -> dict[str, Path]:
    """The three paths of the IJmeer report, and the third one mirrored. Away from a dike, the first only."""
    bore = sheet.findings.details.get("bore")
    if bore is None:
        reason = Text("The seepage paths follow from the bore line, which this case lacks. Give it, or the paths.")
        raise Unassessable(reason, SEEPAGE_PATHS)
    stations = bore.stations_m
    along = np.append(0.0, np.cumsum(np.hypot(np.diff(stations), np.diff(bore.axis_levels_m))))

    def between(start_m: float, end_m: float, vertical_m: float, screened: bool = True) -> Path:
        length_m = np.interp(end_m, stations, along) - np.interp(start_m, stations, along)
        return Path(0.0, end_m - start_m, vertical_m, length_m, screened)

    entry, exit_ = stations[0], stations[-1]
    paths = {"whole_bore": between(entry, exit_, 0.0)}
    if not sheet.at_dike:
        return paths
    if bore.dike_m is None or not entry < bore.dike_m[0] <= bore.dike_m[1] < exit_:
        reason = Text("The seepage paths need both toes between the entry and the exit. Give them, or the paths.")
        raise Unassessable(reason, SEEPAGE_PATHS)
    radius_m = plain(sheet.number(OUTER_DIAMETER)) / 2000
    before, beyond = _outlet(bore, bore.dike_m[0], -1), _outlet(bore, bore.dike_m[1], 1)
    down, up = np.maximum(
        np.interp((before, beyond), stations, bore.ground_levels_m - bore.axis_levels_m) - radius_m, 0
    )
    under_dike = between(before, beyond, down + up, screened=False)
    # Without the pipe, the water goes square through the dike.
    square_m = under_dike.natural_horizontal_m * np.sin(np.radians(plain(sheet.number(CROSSING_ANGLE))))
    paths["dike"] = under_dike._replace(natural_horizontal_m=square_m)
    paths["to_exit"], paths["from_entry"] = between(before, exit_, down), between(entry, beyond, up)
    return paths


def _outlet(bore: Any, toe_m: float, outwards: int) -> float:
    """The station of a toe, or of a ditch beyond it that is deeper than a third of its distance: a shorter way up."""
    places = np.append(toe_m, bore.stations_m[outwards * (bore.stations_m - toe_m) > 0])
    weighted = np.interp(places, bore.stations_m, bore.ground_levels_m) + np.abs(places - toe_m) / 3
    return float(places[np.argmin(np.nan_to_num(weighted, nan=np.inf))])
