"""Buried pipes with yielding springs, elbows and troughs, in kN and m, for two programs to solve.

This file needs only numpy, so that it loads beside the other program too.
"""

from typing import NamedTuple

import numpy as np


class Tube(NamedTuple):
    outer: float
    wall: float
    modulus: float
    elbow_radius: float
    elbow_flexibility: float

    @property
    def area(self):
        return np.pi * (self.outer - self.wall) * self.wall

    @property
    def inertia(self):
        return np.pi / 64 * (self.outer**4 - (self.outer - 2 * self.wall) ** 4)


class Ground(NamedTuple):
    """Each spring is a stiffness and a capacity."""

    down: tuple
    up: tuple
    sideways: tuple
    along: tuple


class Model(NamedTuple):
    tube: Tube
    ground: Ground
    corners: tuple
    trough: tuple = (0.0, 1.0)  # its depth and length, centred on x = 0
    force_at_rest: float = 0.0
    joints: tuple = ()  # lengths along the axis
    slides: bool = False

    def settlement(self, x):
        depth, length = self.trough
        return depth * np.cos(np.pi * np.clip(x / length, -0.5, 0.5)) ** 2


STEEL = Tube(0.3239, 0.0071, 207e6, 0.457, 12.76)
WIDE_STEEL = Tube(0.61, 0.008, 207e6, 0.914, 20.4)
PE = Tube(0.45, 0.0409, 975e3, 0.675, 2.5)
SMALL_PE = Tube(0.16, 0.0146, 975e3, 0.24, 2.5)
IRON = Tube(0.326, 0.0062, 170e6, 0.49, 13.9)

PEAT = Ground((650, 11), (120, 5), (450, 5), (300, 1.5))
CLAY = Ground((2000, 55), (500, 13), (1400, 13), (700, 3.5))
SAND = Ground((10000, 300), (900, 20), (7000, 20), (2000, 7))

STRAIGHT = ((-45, 0, 0), (45, 0, 0))
OVER = ((-45, 0, 0), (-8, 0, 0), (-1.6, 0, 2), (1.6, 0, 2), (8, 0, 0), (45, 0, 0))
STEEP = ((-45, 0, 0), (-10, 0, 0), (-2, 0, 4), (3, 0, 4), (13, 0, -1), (45, 0, -1))
L_BEND = ((-45, 0, 0), (0, 0, 0), (0, 45, 0))
Z_BEND = ((-45, 0, 0), (-3, 0, 0), (3, 6, 0), (45, 6, 0))
SKEW = ((-35, -25, 0), (-12, 0, 0), (-8, 0, 0), (-1.6, 0, 2), (1.6, 0, 2), (8, 2, 0), (40, 25, 0))
EVERY_6_M = tuple(range(21, 70, 6))

MODELS = {
    "steel, straight, peat": Model(STEEL, PEAT, STRAIGHT, (0.4, 16)),
    "steel, straight, sand": Model(STEEL, SAND, STRAIGHT, (0.1, 12)),
    "PE, straight, clay": Model(PE, CLAY, STRAIGHT, (0.5, 8)),
    "steel over a dike, peat": Model(STEEL, PEAT, OVER, (0.3, 16), -170),
    "steel over a dike, clay, cold": Model(STEEL, CLAY, OVER, (0.1, 16), 340),
    "PE over a dike, clay": Model(PE, CLAY, OVER, (0.3, 16), -90),
    "small PE over a steep dike, peat": Model(SMALL_PE, PEAT, STEEP, (0.4, 20), -25),
    "wide steel over a steep dike, sand": Model(WIDE_STEEL, SAND, STEEP, (0.15, 22), -500),
    "hot steel, L-bend, clay": Model(STEEL, CLAY, L_BEND, force_at_rest=-1000),
    "hot steel, Z-bend, sand": Model(STEEL, SAND, Z_BEND, (0.08, 16), -1200),
    "steel, skew over a dike, clay": Model(STEEL, CLAY, SKEW, (0.2, 16), -350),
    "PE, skew over a dike, peat": Model(PE, PEAT, SKEW, (0.35, 16), 90),
    "iron with hinges, clay": Model(IRON, CLAY, STRAIGHT, (0.3, 9), 0, EVERY_6_M),
    "iron with sliding joints over a dike, sand": Model(IRON, SAND, OVER, (0.15, 16), -25, EVERY_6_M, True),
}
QUANTITIES = ("displacement", "moment", "axial_force", "reaction", "rotation")
