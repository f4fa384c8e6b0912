"""The line of a GML LineString or Curve, with the faults that KLIC deliveries are known to have."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from .files import is_in_rd_new
from .xml_records import Node

Line = list[tuple[float, float]]

_RD_NEW_NAME = re.compile(r"(?<![0-9])(?:28992|7415)(?![0-9])")
_TOUCHING_M = 0.001
# A delivery's positions may be a metre off. A gap left open at a dike would hide a crossing.
_BRIDGED_GAP_M = 1.0


@dataclass
class Centreline:
    parts: list[Line] = field(default_factory=list)
    faults: list[Text] = field(default_factory=list)


def read_centreline(geometry: Node) -> Centreline:
    """The parts, in RD New, of the lines inside `geometry`. What cannot be read is left out, as a fault."""
    centreline = Centreline()
    for curve in geometry.find_all("LineString", "Curve"):
        try:
            _add_curve(centreline, curve)
        except InputError as error:
            centreline.faults.append(Text("A piece of the line is left out. {reason}", reason=error.message))
    if not centreline.parts and not centreline.faults:
        centreline.faults.append(Text("A piece of the line has no coordinates."))
    return centreline


def joined(lines: Iterable[Line], gap_m: float = _TOUCHING_M) -> list[Line]:
    """The lines, with each that starts where the one before it ends added to that one."""
    parts: list[Line] = []
    for line in lines:
        if parts and math.dist(parts[-1][-1], line[0]) <= gap_m:
            parts[-1] += line[1:] if parts[-1][-1] == line[0] else line
        else:
            parts.append(list(line))
    return parts


def _add_curve(centreline: Centreline, curve: Node) -> None:
    system = curve.attributes.get("srsName")
    if system and not _RD_NEW_NAME.search(system):
        raise InputError(Text("Its coordinates are in {system}, not in RD New.", system=system[:60]))
    segments = curve.find("segments").children if curve.name == "Curve" else [curve]
    lines = [_points(segment, curve.attributes.get("srsDimension")) for segment in segments]
    parts = joined(lines, _BRIDGED_GAP_M)
    centreline.parts += parts
    if len(parts) > 1:
        centreline.faults.append(Text("The line has a gap of more than {gap} m.", gap=_BRIDGED_GAP_M))
    if any(segment.name not in ("LineString", "LineStringSegment") for segment in segments):
        centreline.faults.append(Text("An arc is drawn as straight lines through its points."))
    if not all(is_in_rd_new(*point) for part in parts for point in part):
        centreline.faults.append(Text("The line does not lie in the Netherlands."))


def _points(segment: Node, curve_dimension: str | None) -> Line:
    lists = list(segment.find_all("posList", "pos"))
    try:
        numbers = [float(word) for node in lists for word in node.text.split()]
    except ValueError:
        numbers = []
    declared = segment.find("posList", "pos").attributes.get("srsDimension", curve_dimension)
    readings = [
        list(zip(numbers[0::dimension], numbers[1::dimension]))
        for dimension in ((3, 2) if declared == "3" else (2, 3))
        if len(numbers) % dimension == 0 and len(numbers) >= 2 * dimension
    ]
    # The declared dimension may be wrong. No x in RD New is as large as any y, so only the true one gives points in it.
    for points in readings:
        if all(is_in_rd_new(*point) for point in points):
            return points
    if readings and len(numbers) % (3 if declared == "3" else 2) == 0 and all(map(math.isfinite, numbers)):
        return readings[0]
    raise InputError(Text("Its coordinates are not those of a line."))
