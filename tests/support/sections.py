"""A crossing of a generated dike, made without layers: for the section, its plot and the report."""

from math import cos, radians, sin

import numpy as np

from dikecross.calc.crossing.crossing import Crossing, DikeShape, Profile, Toe
from dikecross.calc.geometry.polyline import Polyline

# Offsets with their levels. The dike runs east along y = 0, so its left is north.
DIKE = ((-12.0, 2.0), (-3.0, 5.0), (3.0, 5.0), (15.0, 1.0))
PIPE = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 315.0,
    "pipe.wall_mm": 28.7,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 0.85,
}
CRATER_M = 8 * ((0.85e5 / 9810) ** 3 * 0.2576**5) ** 0.125


def trench_crossing(angle_deg=90.0, northwards=True, terrain=True, points=None, name="P1"):
    """`points` start 100 m before the dike line, at x = 0 and y = 0."""
    heading = np.array([cos(radians(angle_deg)), sin(radians(angle_deg))]) * (1 if northwards else -1)
    line = Polyline.through([-100 * heading, 100 * heading] if points is None else points, 100.0)
    steps = np.arange(-100, 100.1, 0.5)
    ground = {
        "dike_profile": Profile(-100.0, 0.5, np.interp(steps, *zip(*DIKE))),
        "pipe_profile": Profile(-100.0, 0.5, np.interp(-line.points_at(steps)[:, 1], *zip(*DIKE))),
        "shape": DikeShape(0.0, 5.0, Toe(12.0, 2.0), Toe(15.0, 1.0)),
    }
    dike_line, span = Polyline.through([(-500, 0), (500, 0)], 500), (-100.0, float(line.stations_m[-1]))
    place = ("EPSG:28992", (0.0, 0.0), (0.0, -1.0), float(angle_deg), dike_line, line, span)
    return Crossing(name, "D1", *place, inputs=PIPE, **(ground if terrain else {}))
