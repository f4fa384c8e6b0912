"""Generated dikes with known toes, layers to match, and a way to run the algorithms on them."""

from dataclasses import dataclass, field
from math import cos, radians, sin

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from dikecross.calc.crossing.outcome import assess_crossings
from dikecross.calc.crossing.search.search import CrossingSearch
from dikecross.calc.model.progress import Progress
from dikecross.plugin.fields import python_value
from dikecross.plugin.layers.raster import Raster
from dikecross.plugin.layers.setup import Ground, Setup
from dikecross.plugin.layers.sources import VectorSource

RD = "EPSG:28992"
X0, Y0 = 150_000.0, 440_000.0

# The dike of every scene runs east at (X0, Y0), so its left is north. Its crest is at 5 m.
CREST_M = 5.0
TOE_LEFT_M, HEIGHT_LEFT_M = 12.0, 3.0
TOE_RIGHT_M, HEIGHT_RIGHT_M = 15.0, 4.0
PROFILE = ((-TOE_LEFT_M, CREST_M - HEIGHT_LEFT_M), (-3, CREST_M), (3, CREST_M), (TOE_RIGHT_M, CREST_M - HEIGHT_RIGHT_M))

PIPE = {
    "id": "P1",
    "material": "PE100",
    "outer_diameter_mm": 315.0,
    "wall_mm": 28.7,
    "medium": "liquid",
    "design_pressure_bar": 0.85,
    "cover_m": 1.5,
}


def half_width_m(pipe=PIPE):
    """R_B in closed form."""
    head_m = pipe["design_pressure_bar"] * 1e5 / 9810
    bore_m = (pipe["outer_diameter_mm"] - 2 * pipe.get("wall_mm", 0)) / 1000
    return 8 * (head_m**3 * bore_m**5) ** 0.125


def line(*points):
    """WKT from points relative to (X0, Y0), with or without a level."""
    vertices = ", ".join(" ".join(map(repr, map(float, (X0 + p[0], Y0 + p[1], *p[2:])))) for p in points)
    return f"LineString{'Z' if len(points[0]) == 3 else ''} ({vertices})"


def pipe_across(angle_deg=90.0, x_m=0.0, half_length_m=120.0):
    east, north = half_length_m * cos(radians(angle_deg)), half_length_m * sin(radians(angle_deg))
    return line((x_m - east, -north), (x_m + east, north))


STRAIGHT_DIKE = line((-250, 0), (250, 0))


def round_dike(radius_m, from_deg=-80, to_deg=80):
    """An arc around a centre on the right, in steps of half a degree."""
    angles = np.radians(np.arange(from_deg, to_deg + 0.1, 0.5))
    return line(*zip(radius_m * np.sin(angles), radius_m * (np.cos(angles) - 1)))


def line_layer(features, name="lines", crs=RD, reproject=True):
    """`features` are (WKT in RD New or None, attributes)."""
    kinds = {str: "string", float: "double", int: "integer", bool: "boolean"}
    columns = {}
    for _, attributes in features:
        columns.update({key: kinds[type(value)] for key, value in attributes.items() if value is not None})
    geometry_type = next((wkt.partition("(")[0].replace(" ", "") for wkt, _ in features if wkt), "LineString")
    layer = QgsVectorLayer(
        "&".join([f"{geometry_type}?crs={RD}", *(f"field={k}:{t}" for k, t in columns.items())]), name, "memory"
    )
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    made = []
    for wkt, attributes in features:
        feature = QgsFeature(layer.fields())
        if wkt:
            geometry = QgsGeometry.fromWkt(wkt)
            if crs and crs != RD and reproject:
                context = QgsCoordinateTransformContext()
                geometry.transform(QgsCoordinateTransform(QgsCoordinateReferenceSystem(RD), layer.crs(), context))
            feature.setGeometry(geometry)
        feature.setAttributes([attributes.get(column) for column in columns])
        made.append(feature)
    assert layer.dataProvider().addFeatures(made)[0]
    layer.updateExtents()
    return layer


def pipe_layer(*wkts, crs=RD, **changes):
    return line_layer([(wkt, {**PIPE, "id": f"P{n}", **changes}) for n, wkt in enumerate(wkts, 1)], "pipes", crs)


def dike_layer(*wkts, crs=RD, **attributes):
    return line_layer([(wkt, {"id": f"D{n}", **attributes}) for n, wkt in enumerate(wkts, 1)], "dikes", crs)


def terrain_layer(path, radius_m=None, cell_m=0.5, edit=None, nodata=None, scale=None, crs=RD, reach_m=160):
    """The straight dike, or the round one. `edit(levels, x, y)` may change the levels before they are written."""
    axis = np.arange(-reach_m + cell_m / 2, reach_m, cell_m)
    x, y = np.meshgrid(axis, -axis)
    offsets = -y if radius_m is None else radius_m - np.hypot(x, y + radius_m)
    levels = np.interp(offsets, *zip(*PROFILE))
    if scale:
        levels = np.round(levels / scale)
    if edit:
        edit(levels, x, y)
    kind, dtype = (gdal.GDT_Int16, np.int16) if scale else (gdal.GDT_Float32, np.float32)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), len(axis), len(axis), 1, kind)
    raster.SetGeoTransform((X0 - reach_m, cell_m, 0, Y0 + reach_m, 0, -cell_m))
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        raster.SetSpatialRef(reference)
    band = raster.GetRasterBand(1)
    if nodata is not None:  # first, or a newer GDAL turns rows of zeros into no data
        band.SetNoDataValue(nodata)
    band.WriteRaster(0, 0, len(axis), len(axis), levels.astype(dtype).tobytes())
    if scale:
        band.SetScale(scale)
    del band, raster
    return QgsRasterLayer(str(path), "terrain")


def search_of(pipes, dikes, terrain=None):
    context = QgsCoordinateTransformContext()
    sources = (VectorSource.of_layer(layer, context) for layer in (pipes, dikes))
    return CrossingSearch(
        Setup.recognised(*sources, Ground(None if terrain is None else Raster(terrain, context))).read()
    )


def outcomes_of(pipes, dikes, terrain=None):
    return [
        outcome for batch in search_of(pipes, dikes, terrain).batches(Progress()) for outcome in assess_crossings(batch)
    ]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


@dataclass
class Run:
    """`run["ZONES"]` gives an output's features as dicts, each with its geometry under `geometry`."""

    results: dict
    context: QgsProcessingContext
    log: Log = field(repr=False)

    def layer(self, name):
        return QgsProcessingUtils.mapLayerFromString(self.results[name], self.context)

    def __getitem__(self, name):
        names = self.layer(name).fields().names()
        return [
            {**dict(zip(names, map(python_value, feature.attributes()))), "geometry": feature.geometry()}
            for feature in self.layer(name).getFeatures()
        ]


def run_algorithm(algorithm_class, parameters, log=None):
    """Raises QgsProcessingException with the messages that the user would see."""
    algorithm, context, log = algorithm_class().create(), QgsProcessingContext(), log or Log()
    results, succeeded = algorithm.run(parameters, context, log)
    if not succeeded:
        raise QgsProcessingException("\n".join(log.errors))
    return Run(results, context, log)


def check_crossings(pipes, dikes, terrain=None, log=None, **parameters):
    from dikecross.plugin.algorithms.check_crossings import CheckCrossings

    outputs = dict.fromkeys(("CROSSINGS", "ZONES", "WALLS", "CRATERS"), "memory:")
    return run_algorithm(
        CheckCrossings, {"PIPES": pipes, "DIKES": dikes, "TERRAIN": terrain, **outputs, **parameters}, log
    )
