"""Writes docs/images/zone.png: the conventions of a zone, in section and in plan."""

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import Ellipse, Polygon

from dikecross.ui.palette import CRATER_COLOUR, DIKE_COLOUR, PIPE_COLOUR, VERDICT_COLOURS, WALL_COLOUR
from support.package import ROOT

ZONE_COLOUR = VERDICT_COLOURS["pass_with_measures"]
GROUND = np.array(
    [(-40, 1), (-9, 1), (-2, 4), (2, 4), (7, 1.6), (11, 1.6), (14, 0), (18, 0), (20, -1), (22, 0), (46, 0)]
)
CRATER_M, SLANT = 7.0, np.radians(15)
# Toe, its level, the end of 4H and the zone's limit.
SIDES = {"left": (-9, 1, -21, -21 - CRATER_M), "right": (14, 0, 30, 30 + CRATER_M)}


def dimension(axes, start, end, text, shift=(0, 3), align="center"):
    axes.annotate("", start, end, arrowprops={"arrowstyle": "<->", "lw": 0.8, "shrinkA": 0, "shrinkB": 0})
    axes.annotate(text, np.add(start, end) / 2, shift, textcoords="offset points", ha=align, fontsize=9)


def draw_section(axes):
    axes.fill_between(*GROUND.T, -3.4, color="#eadfc8", lw=0)
    axes.plot(*GROUND.T, color=DIKE_COLOUR)
    axes.plot((-40, 46), (-2.2, -2.2), color=PIPE_COLOUR, lw=3)
    axes.plot((-14, 17), (4, 4), color="grey", lw=0.6, ls=":")
    for side, (toe, level, stable, limit) in SIDES.items():
        axes.plot(toe, level, "o", color=DIKE_COLOUR, ms=5)
        dimension(axes, (toe, level), (toe, 4), "H", (5 if toe > 0 else -5, 0), "left" if toe > 0 else "right")
        for start, end, text in ((0, toe, "toe"), (toe, stable, "4 H"), (stable, limit, "reach")):
            dimension(axes, (start, 5), (end, 5), text)
        dimension(axes, (0, 6.8), (limit, 6.8), f"zone_{side}_m")
    axes.text(9, 0.6, "berm", ha="center", fontsize=8)
    axes.text(20, -1.75, "ditch", ha="center", fontsize=8)
    axes.set_ylim(-3.4, 8.2)
    axes.set_title("Section, square to the dike", loc="left", fontsize=10)


def draw_plan(axes):
    left, right = SIDES["left"][3], SIDES["right"][3]
    slope, half = np.tan(SLANT), CRATER_M / np.cos(SLANT)
    corners = [(x, x * slope + side * half) for x, side in ((left, -1), (right, -1), (right, 1), (left, 1))]
    axes.axvspan(SIDES["left"][0], SIDES["right"][0], color="#eadfc8", lw=0)
    axes.add_patch(Polygon(corners, facecolor=ZONE_COLOUR + "33", edgecolor=ZONE_COLOUR))
    axes.plot((-40, 46), (-40 * slope, 46 * slope), color=PIPE_COLOUR, lw=3)
    axes.add_patch(Ellipse((right, right * slope), 2 * CRATER_M, 2 * CRATER_M, fill=False, ec=CRATER_COLOUR, ls="--"))
    axes.plot((0, 0), (-4.5, 4.5), color=WALL_COLOUR, lw=5, solid_capstyle="butt")
    axes.annotate("", (0, 19), (0, 14), arrowprops={"arrowstyle": "-|>", "color": DIKE_COLOUR})
    across = CRATER_M * np.array([-np.sin(SLANT), np.cos(SLANT)])
    dimension(axes, (-15, -15 * slope), across + np.array([-15, -15 * slope]), "$R_B$", (4, 0), "left")
    for x, y, text, colour in (
        (1, 15.5, "dike line", DIKE_COLOUR),
        (1.2, -3.8, "wall", WALL_COLOUR),
        (15.5, 7, "safety zone", ZONE_COLOUR),
        (-39, -8.6, "pipe", PIPE_COLOUR),
        (38, -4, "a crater at\nthe limit", CRATER_COLOUR),
        (-8, -15, "left", "black"),
        (9, -15, "right", "black"),
    ):
        axes.text(x, y, text, color=colour, fontsize=9)
    axes.set_ylim(-17, 20)
    axes.set_title("Plan", loc="left", fontsize=10)


if __name__ == "__main__":
    figure = Figure((8.6, 6.7), dpi=110)
    section, plan = figure.add_axes((0, 0.62, 1, 0.33)), figure.add_axes((0, 0.01, 1, 0.552))
    for axes, draw in ((section, draw_section), (plan, draw_plan)):
        draw(axes)
        axes.axvline(0, color=DIKE_COLOUR, lw=0.9, ls="-.")
        for toe, _, stable, limit in SIDES.values():
            for x in (toe, stable, limit):
                axes.axvline(x, color="grey", lw=0.5, ls="--")
        axes.set_xlim(-40, 46)
        axes.set_axis_off()
    FigureCanvasAgg(figure).print_png(ROOT / "docs" / "images" / "zone.png", metadata={"Software": None})
