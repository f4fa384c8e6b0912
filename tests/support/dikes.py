"""Dikes along the x axis, given by their profile, and one pipe's zone on them."""

import numpy as np
from qgis.core import QgsGeometry

from .scenes import check_crossings, dike_layer, half_width_m, line, line_layer, pipe_across, pipe_layer, terrain_layer

R_B = half_width_m()
NODATA = -9999
# From south to north, so the left side is the positive one. Toe + 4H is 30 m.
PLAIN = ((-14, 0), (-2, 4), (2, 4), (14, 0))
WITH_BERM = ((-14, 0), (-2, 4), (2, 4), (9.5, 1.5), (24.5, 1.5), (29, 0))


def ground(profile, y):
    return np.interp(y, *zip(*profile))


def terrain_of(folder, levels_at):
    """`levels_at(x, y)` gives NaN for a hole."""

    def edit(levels, x, y):
        levels[:] = np.nan_to_num(levels_at(x, y), nan=NODATA)

    return terrain_layer(folder / "terrain.tif", edit=edit, nodata=NODATA, reach_m=200)


def along(y_m):
    return line((-190, y_m), (190, y_m))


def toe_layer(*ys_m, **attributes):
    return line_layer([(along(y_m), {"id": "toe", **attributes}) for y_m in ys_m], "toes")


def pipe_at(angle_deg=90, x_m=0.0):
    return pipe_layer(pipe_across(angle_deg, x_m, 180), lay_out="over")


def crossed(terrain, angle_deg=90, dikes=None, **parameters):
    """The row of the first dike's crossing, with its polygon under `zone`."""
    run = check_crossings(pipe_at(angle_deg), dikes or dike_layer(along(0)), terrain, **parameters)
    zones = {zone["crossing_id"]: zone["geometry"] for zone in run["ZONES"]}
    row = run["CROSSINGS"][0]
    return {**row, "zone": zones.get(row["crossing_id"], QgsGeometry())}


def limits_m(row):
    """Toe + 4H, left and right."""
    return row["zone_left_m"] - R_B, row["zone_right_m"] - R_B
