"""Running the zones along a dike, and the search for parallel pipes, on generated scenes."""

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from dikecross.calc.model.progress import Progress
from dikecross.plugin.algorithms.dike_zones import DikeZones
from dikecross.plugin.results.alongside_layers import PARALLEL
from dikecross.plugin.results.parallel import parallel_rows

from .scenes import PIPE, X0, Y0, half_width_m, line, run_algorithm, search_of

R_B = half_width_m()
SHAPE = {"height_m": 3.0, "width_m": 20.0}
TOE_M, STABILITY_M, SAFETY_M = 10.0, 22.0, 22.0 + R_B
DESIGN_PIPE = {name.upper(): PIPE[name] for name in ("outer_diameter_mm", "wall_mm", "design_pressure_bar")}


def dike_zones(dikes, log=None, **parameters):
    return run_algorithm(
        DikeZones, {"DIKES": dikes, "ZONES": "memory:", "TOES": "memory:", **DESIGN_PIPE, **parameters}, log
    )


def of_kind(run, kind):
    return [zone for zone in run["ZONES"] if zone["kind"] == kind]


def area_of(run, kind):
    areas = [zone["geometry"] for zone in of_kind(run, kind)]
    assert all(area.isGeosValid() for area in areas)
    return QgsGeometry.unaryUnion(areas)


def place(x_m, y_m):
    return QgsGeometry.fromPointXY(QgsPointXY(X0 + x_m, Y0 + y_m))


def reach_at(area, x_m):
    """How far an area extends to the north and to the south of the line y = 0."""
    box = area.intersection(QgsGeometry.fromWkt(line((x_m, -200), (x_m, 200)))).boundingBox()
    return box.yMaximum() - Y0, Y0 - box.yMinimum()


def circle(radius_m, centre=(0, 0)):
    """Clockwise, so its right is inside."""
    angles = np.radians(np.arange(0, 361) % 360)
    return line(*zip(centre[0] + radius_m * np.sin(angles), centre[1] + radius_m * np.cos(angles)))


def winding(random, count, step_m, turn_deg):
    headings = np.radians(random.normal(0, turn_deg, count).cumsum())
    steps = random.uniform(0.02, 1, count) * step_m
    return line(*zip((steps * np.cos(headings)).cumsum(), (steps * np.sin(headings)).cumsum()))


def parallel(pipes, dikes, terrain=None):
    names = [each.name for each in PARALLEL.fields]
    rows = parallel_rows(search_of(pipes, dikes, terrain), Progress())
    return [{**dict(zip(names, row.attributes)), "geometry": row.geometry} for row in rows]
