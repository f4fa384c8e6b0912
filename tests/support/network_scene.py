"""A generated network: short pipes at random in a band along a winding dike, on 1 m terrain."""

from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

X0, Y0 = 100_000.0, 450_000.0
SWING_M, WAVE_M = 120.0, 1500.0
LENGTH_M = 17_000.0  # from west to east, which is 18 km along the dike
BAND_M = 270.0  # to each side of the line; one pipe in twenty then crosses
TERRAIN_REACH_M = 512
PROFILE = ((-16, 1), (-3, 5), (3, 5), (10, 2.5), (16, 2.4), (21, 0.5), (26, 0.5), (28, -0.7), (30, 0.5))
# Material, outer diameter, wall, medium, pressure.
KINDS = (
    ("PE100", 110.0, 10.0, "liquid", 3.0),
    ("PE100", 315.0, 28.7, "liquid", 0.85),
    ("PE100", 630.0, 57.3, "liquid", 0.87),
    ("PE100", 160.0, 14.6, "gas", 4.0),
    ("ductile_iron", 222.0, 6.3, "liquid", 2.5),
    ("steel", 219.1, 6.3, "liquid", 3.0),
    ("PVC", 250.0, 7.3, "none", None),
    (None, 200.0, None, "liquid", 2.0),
)


def _axis(x):
    return SWING_M * np.sin(2 * np.pi * x / WAVE_M), SWING_M * 2 * np.pi / WAVE_M * np.cos(2 * np.pi * x / WAVE_M)


def rd_new():
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(28992)
    return reference


def write_terrain(path):
    rng = np.random.default_rng(2)
    columns, rows = int(LENGTH_M) + 400, 2 * TERRAIN_REACH_M
    raster = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float32, ["TILED=YES"])
    raster.SetGeoTransform((X0 - 200, 1, 0, Y0 + TERRAIN_REACH_M, 0, -1))
    raster.SetSpatialRef(rd_new())
    for first in range(0, columns, 1024):
        x, y = np.meshgrid(
            np.arange(first, min(first + 1024, columns)) - 199.5, TERRAIN_REACH_M - 0.5 - np.arange(rows)
        )
        axis, slope = _axis(x)
        levels = np.interp((axis - y) / np.hypot(1, slope), *zip(*PROFILE)) + rng.normal(0, 0.02, x.shape)
        raster.GetRasterBand(1).WriteRaster(first, 0, x.shape[1], rows, levels.astype(np.float32).tobytes())


def write_lines(path, fields, rows):
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    table = dataset.CreateLayer(Path(path).stem, rd_new(), ogr.wkbLineString)
    for name, kind in fields:
        table.CreateField(ogr.FieldDefn(name, kind))
    dataset.StartTransaction()
    for points, attributes in rows:
        feature, geometry = ogr.Feature(table.GetLayerDefn()), ogr.Geometry(ogr.wkbLineString)
        for x, y in points:
            geometry.AddPoint_2D(X0 + x, Y0 + y)
        feature.SetGeometry(geometry)
        for column, value in enumerate(attributes):
            if value is not None:
                feature.SetField(column, value)
        table.CreateFeature(feature)
    dataset.CommitTransaction()


def write_dike(path):
    """Sections of 500 m, with a vertex every 5 m."""
    sections = [np.arange(start, start + 501, 5.0) for start in np.arange(0, LENGTH_M, 500)]
    write_lines(path, [("id", ogr.OFTString)], [(zip(x, _axis(x)[0]), [f"D{n}"]) for n, x in enumerate(sections)])


def write_pipes(path, count):
    rng = np.random.default_rng(1)
    x = rng.uniform(0, LENGTH_M, count)
    middles = np.column_stack((x, _axis(x)[0] + rng.uniform(-BAND_M, BAND_M, count)))
    angles = rng.uniform(0, np.pi, count)
    halves = rng.uniform(10, 30, (count, 1)) * np.column_stack((np.cos(angles), np.sin(angles)))
    kinds, covers = rng.integers(len(KINDS), size=count), rng.uniform(0.8, 3.5, count).round(2).tolist()
    names = ("id", "material", "outer_diameter_mm", "wall_mm", "medium", "design_pressure_bar", "cover_m")
    fields = [(name, ogr.OFTString if name in ("id", "material", "medium") else ogr.OFTReal) for name in names]
    ends = zip((middles - halves).tolist(), (middles + halves).tolist())
    write_lines(path, fields, ((line, (f"P{n}", *KINDS[kinds[n]], covers[n])) for n, line in enumerate(ends)))


def write_wide_terrain(path, terrain_path):
    """A VRT of 100 x 100 km at 0.5 m that holds the terrain."""
    bounds = (X0 - 40_000, Y0 - 50_000, X0 + 60_000, Y0 + 50_000)
    gdal.BuildVRT(str(path), [str(terrain_path)], outputBounds=bounds, xRes=0.5, yRes=0.5, VRTNodata=-9999)


def written(path, write, *arguments):
    """A file that is there already is kept."""
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name("draft_" + path.name)
        draft.unlink(missing_ok=True)
        write(draft, *arguments)
        draft.rename(path)
    return path


def network_scene(folder, count):
    """Paths of the pipes, the dike and the terrain."""
    return (
        written(folder / f"pipes_{count}.gpkg", write_pipes, count),
        written(folder / "dike.gpkg", write_dike),
        written(folder / "terrain.tif", write_terrain),
    )
