"""A DXF drawing in metres, written through OGR."""

from __future__ import annotations

import re
import textwrap
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from ..geometry import line_geometry
from ..ogr_tables import succeed
from .dutch import DXF_LAYERS
from .writing import write_dataset

GREY = "#999999"
LINE_SPACING, LETTER_WIDTH = 1.6, 0.75  # in text heights
TOP_LEFT, TOP_CENTRE, MIDDLE_RIGHT, BOTTOM_LEFT, BOTTOM_CENTRE = 7, 8, 6, 1, 2  # OGR's anchors

_LONGEST_LINE = 100  # with its escapes, a text entity holds 250 characters
_METRES, _METRIC = "6", "1"
_WINDOW_SHAPE = 1.6
_LITERAL = {"{": r"\{", "}": r"\}", "%": "%{}", r"\~": " "}


class _Entity(NamedTuple):
    layer: str
    geometry: QgsGeometry
    style: str


def text_lines(text: str) -> list[str]:
    return [line for paragraph in text.splitlines() for line in textwrap.wrap(paragraph, _LONGEST_LINE)]


class Drawing:
    """Without a colour, an entity takes that of its layer, which shows on a dark and on a light screen."""

    def __init__(self, dutch: bool = False) -> None:
        self._layer_names = DXF_LAYERS if dutch else {}
        self._entities: list[_Entity] = []
        self._extent: QgsRectangle | None = None

    def add(self, layer: str, geometry: QgsGeometry, colour: str = "", dash_m: float = 0.0) -> None:
        """A polygon becomes a closed polyline for each ring."""
        dashes = f',p:"{dash_m:.2f}g {dash_m / 2:.2f}g"' if dash_m else ""
        for part in geometry.asGeometryCollection():
            self._entities.append(_Entity(layer, part, f"PEN(c:{colour}{dashes})" if colour else ""))
        self._include(geometry.boundingBox())

    def line(self, layer: str, points: Any, colour: str = "", dash_m: float = 0.0) -> None:
        self.add(layer, line_geometry(points), colour, dash_m)

    def write(self, layer: str, text: str, x: float, y: float, height_m: float, anchor: int = TOP_LEFT) -> None:
        """Further lines go below the first."""
        for number, line in enumerate(text_lines(text)):
            level = y - number * LINE_SPACING * height_m
            # The format has no code for a character beyond U+FFFF.
            quoted = re.sub("[^ -\uffff]", "?", line).replace("\\", "\\\\").replace('"', '\\"')
            style = f'LABEL(f:"Arial",t:"{quoted}",s:{height_m:.3f}g,p:{anchor})'
            self._entities.append(_Entity(layer, QgsGeometry.fromPointXY(QgsPointXY(x, level)), style))
            width_m = LETTER_WIDTH * height_m * len(line)
            left = x - width_m * ((anchor - 1) % 3) / 2
            self._include(QgsRectangle(left, level - height_m, left + width_m, level + height_m))

    def save(self, path: Path) -> None:
        earlier = gdal.GetThreadLocalConfigOption("DXF_WRITE_HATCH", None)
        gdal.SetThreadLocalConfigOption("DXF_WRITE_HATCH", "NO")
        try:
            write_dataset("DXF", path, self._fill)
        finally:
            gdal.SetThreadLocalConfigOption("DXF_WRITE_HATCH", earlier)
        lines = path.read_bytes().decode("latin-1").replace("\r\n", "\n").split("\n")
        _mend(lines, self._extent or QgsRectangle(0, 0, 1, 1))
        path.write_bytes("\r\n".join(lines).encode("latin-1"))

    def _include(self, box: QgsRectangle) -> None:
        if self._extent is None:
            self._extent = box
        self._extent.combineExtentWith(box)

    def _fill(self, dataset: Any) -> None:
        table = dataset.CreateLayer("entities")
        for entity in self._entities:
            feature = ogr.Feature(table.GetLayerDefn())
            feature.SetField("Layer", self._layer_names.get(entity.layer, entity.layer))
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(entity.geometry.asWkb().data()))
            if entity.style:
                feature.SetStyleString(entity.style)
            succeed(table.CreateFeature(feature))


def _mend(lines: list[str], extent: QgsRectangle) -> None:
    """OGR says that the drawing is in inches, opens it at the origin, and lets braces and %% act as codes."""
    view_height = 1.1 * max(extent.height(), extent.width() / _WINDOW_SHAPE, 1.0)
    centre = extent.center()
    settings = {
        ("$INSUNITS", "70"): _METRES,
        ("$MEASUREMENT", "70"): _METRIC,
        ("VPORT", "12"): f"{centre.x():.3f}",
        ("VPORT", "22"): f"{centre.y():.3f}",
        ("VPORT", "40"): f"{view_height:.3f}",
        ("VPORT", "41"): f"{_WINDOW_SHAPE}",
    }
    owner = ""
    for at in range(1, len(lines), 2):  # a DXF file is a list of group codes, each with a value on the next line
        code = lines[at - 1].strip()
        if code in ("0", "9"):
            owner = lines[at].strip()
        elif (owner, code) == ("MTEXT", "1"):
            lines[at] = re.sub(r"\\.|[{}]|%(?=%)", lambda found: _LITERAL.get(found[0], found[0]), lines[at])
        else:
            lines[at] = settings.get((owner, code), lines[at])
