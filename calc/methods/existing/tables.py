"""The tables of the COMSIMA report: materials, walls, joint spacing, soils and axle loads.

Processing reads these while QGIS starts, so they do without numpy.
"""

from __future__ import annotations

from bisect import bisect_left
from math import nan
from typing import TYPE_CHECKING, NamedTuple

from ...catalogue.constants import GRAVITY_M_S2
from ...catalogue.soils import SOILS
from ...model.text import Text

if TYPE_CHECKING:
    from ...model.terms import Number

ALLOWED_ROTATION_DEG = 5.0
# A step spreads over four times this distance, which gives the 10 m that the report assumes.
SETTLEMENT_DISTANCE_M = 2.5


def unit_weight(density_kg_m3: Number) -> Number:
    """In kN/m³."""
    return density_kg_m3 * GRAVITY_M_S2 / 1000


WATER_KN_M3 = unit_weight(1000.0)


class PipeMaterial(NamedTuple):
    density_kg_m3: float
    long_modulus_mpa: float
    short_modulus_mpa: float
    long_strength_mpa: float
    short_strength_mpa: float
    poisson_ratio: float
    rerounds: bool  # the pressure pushes the ring back into shape


# Table I.1.
MATERIALS = {
    "asbestos_cement": PipeMaterial(1550, 25_000, 25_000, 50, 50, 0.2, True),
    "PVC": PipeMaterial(1400, 1500, 3000, 25, 42, 0.4, True),
    "PE40": PipeMaterial(935, 125, 300, 4, 8, 0.4, True),
    "PE80": PipeMaterial(950, 200, 1000, 8, 12, 0.4, True),
    "PE100": PipeMaterial(959, 200, 1200, 10, 14, 0.4, True),
    "grey_iron": PipeMaterial(8100, 100_000, 100_000, 100, 100, 0.211, False),
    "ductile_iron": PipeMaterial(7200, 170_000, 170_000, 270, 270, 0.235, False),
    "steel": PipeMaterial(8100, 210_000, 210_000, 355, 355, 0.3, False),
}

_SDRS = {"PVC": 34.3, "PE40": 9.0, "PE80": 13.6, "PE100": 13.6}
# Tables I.2 to I.5: the greatest diameter of each class in mm, and its wall in mm or its pipe length in m.
_Classes = tuple[tuple[float, ...], tuple[float, ...]]
_WALLS_MM: dict[str, _Classes] = {
    "asbestos_cement": (
        (124, 230, 282, 338, 394, 452, 506, 562, 674, 782, 892, 1004),
        (11, 12, 16, 19, 22, 26, 28, 31, 37, 41, 46, 52),
    ),
    "grey_iron": (
        (90, 124, 149, 174, 199, 224, 249, 299, 349, 399, 449, 499, 549, 599, 699, 799),
        (9.65, 10.16, 11.43, 12.45, 13.46, 14.48, 15.24, 16, 17.53, 19.05, 19.56, 20.32, 21.59, 22.61, 23.37, 24.89),
    ),
    "ductile_iron": (
        (124, 149, 199, 249, 299, 349, 399, 449, 499, 599, 699, 799),
        (9, 8.5, 10, 11, 12, 13, 14, 14.5, 15, 16, 17.5, 19),
    ),
}
_PIPE_LENGTHS_M: dict[str, _Classes] = {
    "asbestos_cement": ((149, 1000), (4, 5)),
    "grey_iron": ((299, 1000), (4, 5)),
    "PVC": ((1000,), (10,)),
    **dict.fromkeys(("PE40", "PE80", "PE100"), ((149, 1000), (20, 10))),
}
_OTHER_PIPE_LENGTH_M = 5.0


def usual_wall_mm(material: str, outer_diameter_mm: float) -> float:
    """The report's wall for a pipe whose own is not known. NaN for steel, and for sizes beyond its tables."""
    if material in _SDRS:
        return outer_diameter_mm / (_SDRS[material] + 2)
    greatest_mm, walls_mm = _WALLS_MM.get(material, ((), ()))
    return float((*walls_mm, nan)[bisect_left(greatest_mm, outer_diameter_mm)])


def usual_joint_spacing_m(material: str, outer_diameter_mm: float) -> float:
    greatest_mm, lengths_m = _PIPE_LENGTHS_M.get(material, ((), ()))
    return float((*lengths_m, _OTHER_PIPE_LENGTH_M)[bisect_left(greatest_mm, outer_diameter_mm)])


class Ground(NamedTuple):
    dry_density_kg_m3: float
    wet_density_kg_m3: float
    friction_angle_deg: float
    family: str  # sand, clay or peat: the curve fits that it takes


# Table I.6, where the two kinds of zavel are alike and stand here as loam. The report does not say which soils
# count as sandy; peaty sand and loam do here, which gives them the stiffer springs.
REPORT_SOILS = {
    "sand": Ground(1900, 2100, 35, "sand"),
    "peaty_sand": Ground(1800, 2000, 32.5, "sand"),
    "loam": Ground(1700, 1900, 30, "sand"),
    "clay": Ground(1700, 1700, 17.5, "clay"),
    "light_clay": Ground(1400, 1400, 17.5, "clay"),
    "heavy_clay": Ground(1900, 1900, 17.5, "clay"),
    "peat": Ground(1000, 1000, 15, "peat"),
}
GROUNDS = {**{name: REPORT_SOILS[kind.family] for name, kind in SOILS.items()}, **REPORT_SOILS}
SOIL_LABELS = {
    **{name: kind.label for name, kind in SOILS.items()},
    "peaty_sand": Text("Sand with a peaty top"),
    "light_clay": Text("Light clay"),
    "heavy_clay": Text("Heavy clay"),
}


class Road(NamedTuple):
    label: Text
    axle_load_kn: float


# Table 2.2.
ROADS = {
    "main": Road(Text("Motorway or main road"), 240.0),
    "regional": Road(Text("Regional or local road"), 158.0),
    "street": Road(Text("Street"), 108.0),
    "none": Road(Text("No road"), 0.0),
}
