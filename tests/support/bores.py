"""A bore under a generated dike: as a case, and as a crossing on the map."""

from itertools import product

import numpy as np

from dikecross.calc import Case
from dikecross.calc.crossing.crossing import Crossing, DikeShape, Profile, SoilColumn, Toe
from dikecross.calc.geometry.polyline import Polyline
from dikecross.calc.model.inputs import Origin
from dikecross.calc.reading.soundings import SoilLayer

PIPE = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 125.0,
    "pipe.sdr": 11.0,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 4.0,
    "installation.method": "drilled",
}
DESIGN = {
    "installation.groundwater_level_m": -0.5,
    "installation.required_cover_m": 6.0,
    "seepage.head_m": 2.0,
}
# Offsets from the dike line with their levels: a dike of 3 m on land at 0.
DIKE = ((-10.0, 0.0), (-2.0, 3.0), (2.0, 3.0), (10.0, 0.0))
SOUNDING = SoilColumn("S1", 20.0, (SoilLayer(0.0, -2.0, "clay_medium"), SoilLayer(-2.0, -25.0, "sand_medium")))


def bore_case(changes=None):
    """200 m, with the dike line at station 100. It passes. `changes` maps paths to values; None takes one away."""
    values = {
        **PIPE,
        **DESIGN,
        "dike.height_m": 3.0,
        "dike.width_m": 20.0,
        "installation.plan_line": [[0, 0], [200, 0]],
        "installation.ground_line": [[0, 0], *([100 + offset, level] for offset, level in DIKE), [200, 0]],
        "installation.dike_station_m": 100.0,
        "installation.lowest_level_m": -9.0,
        "installation.layers.0.top_level_m": 3.0,
        "installation.layers.0.kind": "clay_medium",
        "installation.layers.1.top_level_m": -2.0,
        "installation.layers.1.kind": "sand_medium",
    }
    return Case.build({**values, **(changes or {})})


def bore_crossing(points=((0, -100), (0, 100)), typed=None, edit=None, **fields):
    """The dike runs east along y = 0 and the pipe north. `edit(levels, stations)` may change the terrain."""
    drawn = Polyline.through(points)
    line = Polyline.through(points, np.interp(0.0, drawn.xy[:, 1], drawn.stations_m))
    stations = np.arange(np.floor(line.stations_m[0]), line.stations_m[-1] + 0.5, 0.5)
    levels = np.interp(line.points_at(stations)[:, 1], *zip(*DIKE))
    if edit:
        edit(levels, stations)
    toe = Toe(10.0, 0.0, Origin.TERRAIN)
    usual = {
        "feature_span_m": (float(line.stations_m[0]), float(line.stations_m[-1])),
        "pipe_profile": Profile(stations[0], 0.5, levels),
        "shape": DikeShape(0.0, 3.0, toe, toe),
        "soil": SOUNDING,
        "typed": {**PIPE, **(DESIGN if typed is None else typed)},
    }
    dike_line = Polyline.through([(-500, 0), (500, 0)], 500)
    return Crossing("P1", "D1", "EPSG:28992", (0.0, 0.0), (0.0, -1.0), 90.0, dike_line, line, **{**usual, **fields})


# Tops of the layers; the first is the dike's body and the cover layer.
PROFILES = {
    "sand": ((5, "sand"),),
    "clay on sand": ((5, "clay"), (-4, "sand")),
    "clay and peat on sand": ((5, "clay_medium"), (-2, "peat_soft"), (-5, "clay_soft"), (-7, "sand_medium")),
    "loam on dense sand": ((5, "loam"), (-6, "sand_dense")),
}
_PIPES = ((63, 4), (110, 4), (160, 4), (250, 3), (315, 2.5), (400, 1.5))  # all under 40 m⁸
_SITES = ((1.5, 150), (3, 200), (5, 300))
ORDINARY_BORES = [(*pipe, profile, *site) for pipe, profile, site in product(_PIPES, PROFILES, _SITES)]
SHOULD_FAIL = {
    (110, "clay on sand", 300): "In sand that may be loose, the mud margin just falls short at the edge of the zone",
}


def ordinary_bore(outer_mm, pressure_bar, profile, height_m, length_m, depth_m=12.0):
    """PE100 SDR11 under the middle of a dike with slopes of 1:3, with every default."""
    middle_m, half_m = length_m / 2, 2 + 3 * height_m
    dike = [(middle_m + offset, level) for offset, level in ((-half_m, 0), (-2, height_m), (2, height_m), (half_m, 0))]
    values = {
        **PIPE,
        "pipe.outer_diameter_mm": outer_mm,
        "medium.design_pressure_bar": pressure_bar,
        "dike.height_m": height_m,
        "dike.width_m": 2 * half_m,
        "installation.plan_line": [[0, 0], [length_m, 0]],
        "installation.ground_line": [(0, 0), *dike, (length_m, 0)],
        "installation.dike_station_m": middle_m,
        "installation.groundwater_level_m": -0.7,
        "installation.lowest_level_m": -depth_m,
    }
    for number, (top_m, kind) in enumerate(PROFILES[profile]):
        values.update({f"installation.layers.{number}.top_level_m": top_m, f"installation.layers.{number}.kind": kind})
    return Case.build(values)
