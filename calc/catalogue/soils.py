"""Soils: the low values of NEN 9997-1 table 2.b, read second hand.

Low values are safe for resistance but not for loads. So each kind has two rows: the softest that it may be,
for resistance, and the stiffest, for loads.
"""

from __future__ import annotations

from typing import NamedTuple

from ..model.text import Text


class SoilRow(NamedTuple):
    dry_weight_kn_m3: float
    wet_weight_kn_m3: float
    modulus_mpa: float
    friction_angle_deg: float
    cohesion_kpa: float
    undrained_strength_kpa: float | None


class SoilKind(NamedTuple):
    label: Text
    family: str
    softest: SoilRow
    stiffest: SoilRow


_SAND = SoilRow(17, 19, 15, 30, 0, None), SoilRow(18, 20, 45, 32.5, 0, None), SoilRow(19, 21, 75, 35, 0, None)
_LOAM = SoilRow(19, 19, 2, 27.5, 0, 50), SoilRow(20, 20, 3, 27.5, 1, 100), SoilRow(21, 21, 5, 27.5, 2.5, 200)
_CLAY = SoilRow(14, 14, 1, 17.5, 0, 25), SoilRow(17, 17, 2, 17.5, 5, 50), SoilRow(19, 19, 4, 17.5, 13, 100)
_SANDY = SoilRow(15, 15, 1.5, 22.5, 0, 40), SoilRow(18, 18, 3, 22.5, 5, 80), SoilRow(20, 20, 5, 22.5, 13, 120)
_PEAT = SoilRow(10, 10, 0.2, 15, 1, 10), SoilRow(12, 12, 0.5, 15, 2.5, 20)


class Bedding(NamedTuple):
    """Vertical bedding constants in N/mm³. The soil's modulus gives many times these, and serves for a bore only."""

    least: float
    laid: float
    jacked: float


# By family. Sand is from the Amsterdamse Bos report and clay from Lottum; loam is taken halfway, and peat as clay.
BEDDINGS = {
    "sand": Bedding(0.016, 0.016, 0.04),
    "loam": Bedding(0.010, 0.011, 0.023),
    "clay": Bedding(0.004, 0.006, 0.006),
    "peat": Bedding(0.004, 0.006, 0.006),
}

# A soil of one class lies between that row and the next, which therefore serves for its loads.
SOILS = {
    "sand": SoilKind(Text("Sand"), "sand", _SAND[0], _SAND[2]),
    "loam": SoilKind(Text("Loam"), "loam", _LOAM[0], _LOAM[2]),
    "clay": SoilKind(Text("Clay"), "clay", _CLAY[0], _CLAY[2]),
    "peat": SoilKind(Text("Peat"), "peat", _PEAT[0], _PEAT[1]),
    "sand_loose": SoilKind(Text("Sand, loose"), "sand", _SAND[0], _SAND[1]),
    "sand_medium": SoilKind(Text("Sand, medium dense"), "sand", _SAND[1], _SAND[2]),
    "sand_dense": SoilKind(Text("Sand, dense"), "sand", _SAND[2], _SAND[2]),
    "loam_soft": SoilKind(Text("Loam, soft"), "loam", _LOAM[0], _LOAM[1]),
    "loam_medium": SoilKind(Text("Loam, medium stiff"), "loam", _LOAM[1], _LOAM[2]),
    "loam_stiff": SoilKind(Text("Loam, stiff"), "loam", _LOAM[2], _LOAM[2]),
    "clay_soft": SoilKind(Text("Clay, soft"), "clay", _CLAY[0], _CLAY[1]),
    "clay_medium": SoilKind(Text("Clay, medium stiff"), "clay", _CLAY[1], _CLAY[2]),
    "clay_stiff": SoilKind(Text("Clay, stiff"), "clay", _CLAY[2], _CLAY[2]),
    "sandy_clay_soft": SoilKind(Text("Sandy clay, soft"), "clay", _SANDY[0], _SANDY[1]),
    "sandy_clay_medium": SoilKind(Text("Sandy clay, medium stiff"), "clay", _SANDY[1], _SANDY[2]),
    "sandy_clay_stiff": SoilKind(Text("Sandy clay, stiff"), "clay", _SANDY[2], _SANDY[2]),
    "peat_soft": SoilKind(Text("Peat, not preloaded"), "peat", _PEAT[0], _PEAT[1]),
    "peat_preloaded": SoilKind(Text("Peat, preloaded"), "peat", _PEAT[1], _PEAT[1]),
}
