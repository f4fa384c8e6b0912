"""The draws for one existing pipe, and a network of 100,000 beside reading and writing that layer."""

import resource
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from dikecross.calc import assess
from dikecross.calc.methods.existing.probability import VARIABLES
from dikecross.plugin.algorithms.network_stress import NetworkStress
from support.cases import published_case

PIPES = int(sys.argv[1]) if len(sys.argv) > 1 else 100_000
WEST, SOUTH, SIDE_M, BLOCK_M = 100_000, 440_000, 20_000, 200
SOILS = ("Zand", "Veen", "Lichte klei", "Zware zavel", "Bebouwing, enz")
ROADS = ("straat", "straat", "lokale weg", "hoofdweg")
RD = osr.SpatialReference()
RD.ImportFromEPSG(28992)


def fastest(work, times=3):
    durations = []
    for attempt in range(times):
        start = time.perf_counter()
        work(attempt)
        durations.append(time.perf_counter() - start)
    return min(durations)


def one_pipe():
    def draws(count, changes):
        # Another seed each time, so that nothing is remembered.
        changes = {**changes, "installation.draws": count}
        return fastest(lambda n: assess(published_case("in_service_ac_sand", {**changes, "installation.seed": n + 2})))

    numbers = fastest(lambda seed: np.random.default_rng(seed).standard_normal((len(VARIABLES), 1_000_000)))
    print(f"A million draws: {draws(1_000_000, {}):.2f} s; their random numbers alone: {numbers:.2f} s")
    print(f"The default draws, at two covers: {1000 * draws(None, {'installation.least_cover_m': 0.8}):.0f} ms")


def write_layer(path, kind, fields, rows):
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer(path.stem, RD, kind)
    for name, field_type in fields.items():
        layer.CreateField(ogr.FieldDefn(name, field_type))
    layer.StartTransaction()
    for wkt, *values in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        for index, value in enumerate(values):
            feature.SetField(index, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def write_raster(path, values):
    raster = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape, 1, gdal.GDT_Float32)
    cell_m = SIDE_M / len(values)
    raster.SetGeoTransform((WEST, cell_m, 0, SOUTH + SIDE_M, 0, -cell_m))
    raster.SetProjection(RD.ExportToWkt())
    raster.GetRasterBand(1).WriteArray(values)
    return str(path)


def pipe_layer(path, count, random):
    def row(number):
        x, y = random.uniform(50, SIDE_M - 50, 2) + np.array((WEST, SOUTH))
        east, north = random.uniform(-25, 25, 2)
        wkt = f"LINESTRING({x - east} {y - north}, {x + 1} {y}, {x + east} {y + north})"
        material = ("AC", "PVC", "grijs gietijzer", "PE100", "nodulair gietijzer")[random.integers(5)]
        diameter = (110, 160, 200, 250, 315, 400, 500)[random.integers(7)]
        pressure, cover = int(random.integers(4, 13)) / 2, round(random.uniform(0.7, 2.5), 2)
        return wkt, f"P{number}", material, diameter, "water", pressure, cover

    text, real = ogr.OFTString, ogr.OFTReal
    names = ("id", "material", "outer_diameter_mm", "medium", "design_pressure_bar", "cover_m")
    fields = dict(zip(names, (text, text, real, text, real, real)))
    return write_layer(path, ogr.wkbLineString, fields, map(row, range(count)))


def ground_layers(folder, random):
    def box(x, y, width, height):
        return f"POLYGON(({x} {y}, {x + width} {y}, {x + width} {y + height}, {x} {y + height}, {x} {y}))"

    corners = [(WEST + x, SOUTH + y) for x in range(0, SIDE_M, BLOCK_M) for y in range(0, SIDE_M, BLOCK_M)]
    soils = ((box(x, y, BLOCK_M, BLOCK_M), SOILS[random.integers(len(SOILS))]) for x, y in corners)
    roads = (
        (box(x, y, *size), ROADS[random.integers(len(ROADS))])
        for x, y in corners
        for size in ((BLOCK_M, 6), (6, BLOCK_M))
    )
    return {
        "SOIL": write_layer(folder / "soil.gpkg", ogr.wkbPolygon, {"grondsoort": ogr.OFTString}, soils),
        "ROADS": write_layer(folder / "roads.gpkg", ogr.wkbPolygon, {"typeweg": ogr.OFTString}, roads),
        "SETTLEMENT": write_raster(folder / "settlement.tif", random.uniform(0, 0.2, (200, 200))),
        "GROUNDWATER": write_raster(folder / "groundwater.tif", random.uniform(0.3, 2, (400, 400))),
    }


def copy(source, target):
    """By QGIS's own writer, with no Python in the loop."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    layer = QgsVectorLayer(source)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(target), QgsCoordinateTransformContext(), options)


def run(parameters, target):
    parameters = {**parameters, "OUTPUT": str(target)}
    _, succeeded = NetworkStress().create().run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    assert succeeded


def peak_mb():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def network(folder):
    random = np.random.default_rng(1)
    pipes, layers = pipe_layer(folder / "pipes.gpkg", PIPES, random), ground_layers(folder, random)
    for count in (PIPES // 40, PIPES // 20):
        some = pipe_layer(folder / f"some{count}.gpkg", count, random)
        parameters = {"PIPES": some, "DRAWS": 10_000, **layers}
        seconds = fastest(lambda _, chosen=parameters: run(chosen, folder / "draws.gpkg"), times=1)
        print(f"{count} pipes with 10,000 draws each: {seconds:.1f} s; peak memory so far {peak_mb():.0f} MB")
    baseline = fastest(lambda n: copy(pipes, folder / f"copy{n}.gpkg"), times=2)
    print(f"Reading and writing {PIPES} pipes: {baseline:.1f} s")
    for name, extra in (("alone", {}), ("with the four layers", layers)):
        seconds = fastest(lambda n, extra=extra: run({"PIPES": pipes, **extra}, folder / f"out{n}.gpkg"), times=2)
        print(f"networkstress, {name}: {seconds:.1f} s, {seconds / baseline:.1f} times that")


if __name__ == "__main__":
    one_pipe()
    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as directory:
        network(Path(directory))
