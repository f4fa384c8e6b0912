"""The result layers as a DXF plan. It has no attributes, so layer names and labels carry what matters."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsRectangle, QgsSpatialIndex

from ...calc.crossing.crossing import Crossing
from ...calc.model.outlook import Outlook
from ...calc.model.text import tr
from ...calc.model.verdict import Verdict
from ...ui.palette import CRATER_COLOUR, OUTLOOK_COLOURS
from .drawing import GREY, LETTER_WIDTH, LINE_SPACING, Drawing, text_lines
from .features import Features

_TEXT_M = 1.0  # 2 mm at 1:500
_MOST_SHIFTS = 40
_SAME_STRETCH_M = 50.0


def write_plan(path: Path, layers: Sequence[Features], crossings: Sequence[Crossing], dutch: bool) -> None:
    drawing = Drawing(dutch)
    if any(features.layer.name == "crossings" for features in layers):
        _add_lines(drawing, crossings)
    labels = _Labels(drawing)
    # A place is named once, by the first of these that is exported.
    naming = next(
        (name for name in ("crossings", "zones", "envelopes", "craters") for f in layers if f.layer.name == name), ""
    )
    for features in layers:
        name = features.layer.name
        for geometry, values in features.records():
            is_lower_bound = name == "zones" and values["lower_bound"]
            colour = CRATER_COLOUR if name == "craters" else OUTLOOK_COLOURS.get(values.get("outlook", ""), "")
            drawing.add("ZONES_LOWER_BOUND" if is_lower_bound else name.upper(), geometry, colour)
            if name == "walls":
                # Not `rounded_up`: a merged wall's length carries the rounding of map coordinates.
                length_m = ceil(values["wall_length_m"] * 100 - 1e-6) / 100
                labels.place(
                    tr("Wall {length} m", length=length_m), geometry.interpolate(geometry.length() / 2), direction=-1
                )
            elif name == naming:
                labels.place(_caption(values), geometry.pointOnSurface())
    drawing.save(path)


def _add_lines(drawing: Drawing, crossings: Sequence[Crossing]) -> None:
    """Those from the user's layers. Crossings that lie close together hold the same stretch of dike."""
    pipes = {xy.tobytes(): xy for xy in (each.feature_xy for each in crossings if not each.pipe_is_drawn)}
    dikes = {
        (each.dike_id, *(metres // _SAME_STRETCH_M for metres in each.point)): each.dike_line.xy
        for each in sorted(crossings, key=lambda each: each.dike_line.stations_m[-1] - each.dike_line.stations_m[0])
        if not each.drawn_dike
    }
    for name, lines in (("PIPES", pipes), ("DIKES", dikes)):
        for xy in lines.values():
            drawing.line(name, xy)


def _caption(values: dict[str, Any]) -> str:
    lines = [values["name"], str(Verdict(values["verdict"]).label)]
    if values["verdict"] == Verdict.NOT_ASSESSED and "outlook" in values:
        lines.append(tr("Outlook: {outlook}", outlook=Outlook(values["outlook"]).label.in_sentence()))
    if values.get("disused"):
        lines.append(tr("Disused"))
    if values.get("lower_bound"):
        lines.append(tr("Zone is a lower bound"))
    if values.get("wall_required") and not values["wall_length_m"]:
        lines.append(tr("Needs a wall of unknown length"))
    return "\n".join(lines)


class _Labels:
    """Each has a leader to its place, and moves up or down until it is clear of the earlier ones."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        self._taken = QgsSpatialIndex()

    def place(self, text: str, at: QgsGeometry, direction: int = 1) -> None:
        point, lines = at.asPoint(), text_lines(text)
        width_m, line_m = LETTER_WIDTH * _TEXT_M * max(map(len, lines)), LINE_SPACING * _TEXT_M
        left_m = point.x() + 2 * _TEXT_M
        for shift in range(2, _MOST_SHIFTS):
            bottom_m = point.y() + direction * shift * line_m
            box = QgsRectangle(left_m, bottom_m, left_m + width_m, bottom_m + len(lines) * line_m)
            if not self._taken.intersects(box):
                break
        self._taken.addFeature(0, box)
        self._drawing.write("LABELS", text, left_m, box.yMaximum(), _TEXT_M)
        self._drawing.line("LABELS", ((point.x(), point.y()), (left_m, bottom_m), (box.xMaximum(), bottom_m)), GREY)
