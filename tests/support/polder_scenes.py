"""Generated pipes all over a polder of 3 x 3 km with six winding dikes 500 m apart, on 1 m terrain."""

import numpy as np
from osgeo import gdal, ogr

from .network_scene import PROFILE, X0, Y0, rd_new, write_lines, written

SIDE_M, APART_M = 3000.0, 500.0
SWING_M, WAVE_M = 60.0, 700.0
MARGIN_M = 200
PE100_SIZES = ((63.0, 5.8), (110.0, 10.0), (160.0, 14.6), (200.0, 18.2), (250.0, 22.8), (315.0, 28.7))
# Operator, use, medium, the materials and diameters of its mains, and the pressure that a third of them state.
NETWORKS = (
    ("Gas company", "gas_low", "gas", ("PVC", "PE", "PE", "steel"), (63.0, 110.0, 160.0, 200.0), 0.1),
    ("Water company", "drinking_water", "liquid", ("PVC", "PVC", "PE", "asbestos_cement"), (63.0, 110.0, 160.0), 4.0),
    ("Town", "sewer", "none", ("PVC", "concrete"), (250.0, 315.0, 400.0), None),
    ("Town", "sewer", "liquid", ("PE", "PVC"), (63.0, 90.0, 125.0), None),
)
NETWORK_SHARES = (0.4, 0.35, 0.17, 0.08)
PIECES_OF_A_MAIN = 6


def _swing(x):
    return SWING_M * np.sin(2 * np.pi * x / WAVE_M), SWING_M * 2 * np.pi / WAVE_M * np.cos(2 * np.pi * x / WAVE_M)


def write_terrain(path, width_m):
    rng = np.random.default_rng(2)
    columns, rows = int(width_m) + 2 * MARGIN_M, int(SIDE_M) + 2 * MARGIN_M
    raster = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float32, ["TILED=YES"])
    raster.SetGeoTransform((X0 - MARGIN_M, 1, 0, Y0 + SIDE_M + MARGIN_M, 0, -1))
    raster.SetSpatialRef(rd_new())
    y = SIDE_M + MARGIN_M - 0.5 - np.arange(rows)[:, None]
    for first in range(0, columns, 1024):
        swing, slope = _swing(np.arange(first, min(first + 1024, columns)) - MARGIN_M + 0.5)
        offsets = ((swing - y) % APART_M - APART_M / 2) / np.hypot(1, slope)
        levels = np.interp(offsets, *zip(*PROFILE), period=APART_M) + rng.normal(0, 0.02, offsets.shape)
        raster.GetRasterBand(1).WriteRaster(first, 0, levels.shape[1], rows, levels.astype(np.float32).tobytes())


def write_dikes(path, width_m):
    x = np.arange(0, width_m + 1, 5.0)
    dikes = [(zip(x, y + _swing(x)[0]), [f"D{n}"]) for n, y in enumerate(np.arange(APART_M / 2, SIDE_M, APART_M))]
    write_lines(path, [("id", ogr.OFTString)], dikes)


def _fields(texts, numbers):
    return [*((name, ogr.OFTString) for name in texts), *((name, ogr.OFTReal) for name in numbers)]


def write_pe100(path, count, width_m):
    """Loose pipes of 20 to 60 m, of which all is known but how they pass a dike."""
    rng = np.random.default_rng(1)
    middles = rng.uniform(0, (width_m, SIDE_M), (count, 2))
    angles = rng.uniform(0, np.pi, count)
    halves = rng.uniform(10, 30, (count, 1)) * np.column_stack((np.cos(angles), np.sin(angles)))
    sizes, pressures = rng.integers(len(PE100_SIZES), size=count), rng.uniform(1, 6, count).round(1).tolist()
    covers = rng.uniform(0.8, 2.0, count).round(2).tolist()
    fields = _fields(("id", "material", "medium"), ("outer_diameter_mm", "wall_mm", "design_pressure_bar", "cover_m"))
    ends = zip((middles - halves).tolist(), (middles + halves).tolist())
    rows = (
        (line, (f"P{n}", "PE100", "liquid", *PE100_SIZES[sizes[n]], pressures[n], covers[n]))
        for n, line in enumerate(ends)
    )
    write_lines(path, fields, rows)


def write_delivery(path, count, width_m):
    """As a KLIC delivery has them: mains in pieces, with house connections. None has a wall, and few a pressure."""
    texts = ("id", "operator", "use", "medium", "material")
    fields = _fields(texts, ("outer_diameter_mm", "design_pressure_bar", "standard_cover_m"))
    rng, pipes = np.random.default_rng(1), []
    while len(pipes) < count:
        pipes += _main_with_connections(rng, complex(rng.uniform(0, width_m), rng.uniform(0, SIDE_M)))
    rows = (([(z.real, z.imag) for z in line], (f"P{n}", *values)) for n, (line, values) in enumerate(pipes[:count]))
    write_lines(path, fields, rows)


def _main_with_connections(rng, start):
    *network, materials, diameters, pressure = NETWORKS[rng.choice(len(NETWORKS), p=NETWORK_SHARES)]
    rest = pressure if rng.random() < 1 / 3 else None, 1.0 if rng.random() < 0.8 else None
    heading, main = np.exp(2j * np.pi * rng.random()), None
    for _ in range(PIECES_OF_A_MAIN):
        if main is None or rng.random() < 0.1:
            main = materials[rng.integers(len(materials))], diameters[rng.integers(len(diameters))]
        heading *= np.exp(1j * rng.normal(0, 0.1)) if rng.random() < 0.3 else 1
        end = start + heading * rng.uniform(30, 90)
        yield (start, end), (*network, *main, *rest)
        if rng.random() < 0.7:
            tee = start + rng.random() * (end - start)
            house = tee + heading * rng.choice((1j, -1j)) * rng.uniform(4, 15)
            size = ("PVC", 125.0) if network[2] == "none" else ("PE", 32.0)
            yield (tee, house), (*network, *size, *rest)
        start = end


def polder_scene(folder, write_pipes, count, width_m=SIDE_M):
    """Paths of the pipes, the dikes and the terrain. What is in the folder already is kept."""
    folder = folder / f"polder_{width_m:.0f}"
    name = write_pipes.__name__.removeprefix("write_")
    return (
        written(folder / f"{name}_{count}.gpkg", write_pipes, count, width_m),
        written(folder / "dikes.gpkg", write_dikes, width_m),
        written(folder / "terrain.tif", write_terrain, width_m),
    )
