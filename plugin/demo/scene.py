"""A winding dike with a berm and a ditch, and eight pipes under it.

Three are those of the Lottum report. The last three are as a KLIC delivery gives them: without a wall or levels.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsLineString, QgsRasterLayer, QgsVectorLayer

from ...calc.geometry.polyline import Array
from ...calc.model.files import replacing
from ...calc.model.text import Text, tr
from ..fields import Field
from ..geometry import line_geometry
from ..layers.crs import RD_NEW
from ..ogr_tables import add_rows, create_table, gdal_errors_raised, spatial_reference
from ..styles.inputs import style_dikes, style_pipes, style_terrain

_ORIGIN = np.array([208_000.0, 381_000.0])
_LENGTH_M, _BREADTH_M, _CELL_M = 370.0, 420.0, 0.5
_SWING_M, _WAVE_M = 11.0, 210.0
_LAND_M = 16.0
# Offset from the dike line and height above the land. The water is on the left; the berm and the ditch on the right.
_DIKE = (
    (-7.4, 0),
    (-2, 1.8),
    (2, 1.8),
    (4.4, 1.2),
    (7.8, 1.2),
    (11.4, 0),
    (15, 0),
    (16.2, -0.7),
    (17, -0.7),
    (18.2, 0),
)
# Offset and depth of a pipe's top below the land: level under the dike, and dipping under the ditch.
_DEPTHS = ((-45, 1.1), (10, 1.1), (15, 1.8), (18, 1.8), (23, 1.1), (45, 1.1))

_PIPE_FIELDS = (
    Field("id", str, Text("Pipe name")),
    Field("material", str, Text("Material")),
    Field("outer_diameter_mm", float, Text("Outer diameter")),
    Field("wall_mm", float, Text("Wall thickness")),
    Field("medium", str, Text("Medium")),
    Field("design_pressure_bar", float, Text("Design pressure")),
    Field("max_flow_m3h", float, Text("Greatest pump flow")),
    Field("max_head_m", float, Text("Greatest pump head")),
    Field("operator", str, Text("Operator")),
)


class Scene(NamedTuple):
    pipes: QgsVectorLayer
    dikes: QgsVectorLayer
    terrain: QgsRasterLayer


class _Pipe(NamedTuple):
    along_m: float
    skew_deg: float
    attributes: tuple[Any, ...]  # in the order of the fields
    has_levels: bool = True


def _pipes() -> list[_Pipe]:
    sewers, water, gas = tr("Water board"), tr("Water company"), tr("Gas company")
    return [
        _Pipe(40, 0, ("Lottum Ø315", "PE100", 315, 28.7, "drukriool", 0.85, 100, 7, sewers)),
        _Pipe(80, 20, ("Grubbenvorst Ø630", "PE100", 630, 57.3, "drukriool", 0.87, 470, 7, sewers)),
        _Pipe(122, -4, ("Grubbenvorst Ø315", "PE100", 315, 28.7, "drukriool", 0.5, 470, 7, sewers)),
        _Pipe(163, -12, (tr("Thin-walled Ø250"), "PE100", 250, 9.6, "drinkwater", 2.0, None, None, water)),
        _Pipe(205, 12, (tr("Gas Ø160"), "PE100", 160, 14.6, "gas", 4.0, None, None, gas)),
        _Pipe(247, 0, ("W-101", "PE", 160, None, "drinkwater", None, None, None, water), has_levels=False),
        _Pipe(288, 10, ("W-102", "PE", 63, None, "drinkwater", None, None, None, water), has_levels=False),
        _Pipe(330, -6, ("R-201", "beton", 500, None, "vrijverval", None, None, None, sewers), has_levels=False),
    ]


def make_scene(folder: Path) -> Scene:
    """Writes the scene's files in `folder`, and gives them as styled layers."""
    folder.mkdir(parents=True, exist_ok=True)
    lines, terrain = folder / "scene.gpkg", folder / "terrain.tif"
    crs = QgsCoordinateReferenceSystem(RD_NEW)
    with replacing(lines) as draft, gdal_errors_raised():
        _write_lines(draft, crs)
    with replacing(terrain) as draft, gdal_errors_raised():
        _write_terrain(draft, crs)
    scene = Scene(
        QgsVectorLayer(f"{lines}|layername=pipes", tr("Pipes"), "ogr"),
        QgsVectorLayer(f"{lines}|layername=dikes", tr("Dike line"), "ogr"),
        QgsRasterLayer(str(terrain), tr("Terrain")),
    )
    style_pipes(scene.pipes)
    style_dikes(scene.dikes)
    style_terrain(scene.terrain)
    return scene


def _axis(x_m: Array) -> tuple[Array, Array]:
    """The dike line's y and slope."""
    phase = 2 * np.pi * x_m / _WAVE_M
    return _SWING_M * np.sin(phase), _SWING_M * 2 * np.pi / _WAVE_M * np.cos(phase)


def _offsets(x_m: Array, y_m: Array) -> Array:
    """To the right of the dike line, from its nearest point, which is found by iteration."""
    foot_m = x_m
    for _ in range(8):
        axis_m, slope = _axis(foot_m)
        foot_m = foot_m + (x_m - foot_m + (y_m - axis_m) * slope) / (1 + slope**2) * 0.8
    axis_m, _ = _axis(foot_m)
    return np.copysign(np.hypot(x_m - foot_m, y_m - axis_m), axis_m - y_m)


def _write_terrain(path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    x_m, y_m = np.meshgrid(
        np.arange(_CELL_M / 2, _LENGTH_M, _CELL_M), _BREADTH_M / 2 - np.arange(_CELL_M / 2, _BREADTH_M, _CELL_M)
    )
    ripples_m = 0.02 * np.sin(x_m / 9 + y_m / 14) * np.cos(y_m / 8)
    offsets_m, heights_m = np.array(_DIKE).T
    levels_m = _LAND_M + np.interp(_offsets(x_m, y_m), offsets_m, heights_m) + ripples_m
    rows, columns = levels_m.shape
    raster = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((_ORIGIN[0], _CELL_M, 0, _ORIGIN[1] + _BREADTH_M / 2, 0, -_CELL_M))
    raster.SetSpatialRef(spatial_reference(crs))
    raster.GetRasterBand(1).WriteRaster(0, 0, columns, rows, levels_m.astype(np.float32).tobytes())


def _pipe_line(pipe: _Pipe) -> QgsGeometry:
    x_m, skew_deg, diameter_mm = pipe.along_m, pipe.skew_deg, pipe.attributes[2]
    y_m, slope = _axis(x_m)
    heading = np.arctan(slope) - np.pi / 2 + np.radians(skew_deg)
    offsets_m, depths_m = np.array(_DEPTHS).T
    stations_m = offsets_m / np.cos(np.radians(skew_deg))
    east, north = _ORIGIN[0] + x_m + stations_m * np.cos(heading), _ORIGIN[1] + y_m + stations_m * np.sin(heading)
    axis_levels_m = (_LAND_M - depths_m - diameter_mm / 2000) * pipe.has_levels  # all zero is no level
    return QgsGeometry(QgsLineString(east.tolist(), north.tolist(), axis_levels_m.tolist()))


def _write_lines(path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    x_m = np.arange(0, _LENGTH_M + 1, 2.0)
    dike = line_geometry(np.column_stack((x_m, _axis(x_m)[0])) + _ORIGIN)
    table = create_table(dataset, "dikes", [Field("id", str, Text("Dike name"))], ogr.wkbLineString, crs)
    add_rows(table, ["id"], [(dike, [tr("Demo dike")])])
    table = create_table(dataset, "pipes", _PIPE_FIELDS, ogr.wkbLineString25D, crs)
    rows = [(_pipe_line(pipe), pipe.attributes) for pipe in _pipes()]
    add_rows(table, [field.name for field in _PIPE_FIELDS], rows)
