"""Laid and jacked crossings of the kind that is built every day."""

from itertools import product
from typing import NamedTuple

from dikecross.calc import Case

SOILS = ("sand", "loam", "clay", "peat")
DIKES = ((1.5, 13.0), (4.0, 28.0))  # height and width, in m
# Material, outer diameter and wall in mm, and a pressure in bar that keeps the pipe under 40 m⁸.
PIPES = (
    ("PE100", 63, 5.8, 4.0),
    ("PE100", 110, 10.0, 4.0),
    ("PE100", 160, 14.6, 4.0),
    ("PE100", 250, 22.8, 3.0),
    ("PE100", 400, 36.4, 2.0),
    ("steel", 114.3, 4.5, 6.0),
    ("steel", 219.1, 6.3, 4.0),
    ("steel", 323.9, 7.1, 2.0),
    ("ductile_iron", 118, 6.0, 4.0),
    ("ductile_iron", 222, 6.3, 3.0),
)
OVER, LEVEL, JACKED = "Laid over the dike", "Laid level", "Jacked"
COVER_M = 1.2


class Design(NamedTuple):
    way: str
    pipe: tuple
    dike: tuple
    soil: str

    def case(self):
        material, outer_mm, wall_mm, pressure_bar = self.pipe
        height_m, width_m = self.dike
        places = ("installation.jacked", "installation.laid") if self.way == JACKED else ("installation",)
        return Case.build(
            {
                "pipe.material": material,
                "pipe.outer_diameter_mm": outer_mm,
                "pipe.wall_mm": wall_mm,
                "medium.kind": "liquid",
                "medium.design_pressure_bar": pressure_bar,
                "dike.height_m": height_m,
                "dike.width_m": width_m,
                "installation.method": "jacked" if self.way == JACKED else "open_trench",
                "installation.cover_m": COVER_M + (0 if self.way == OVER else height_m),
                "installation.least_cover_m": COVER_M,
                **{f"{place}.soil.kind": self.soil for place in places},
            }
        )


DESIGNS = [Design(*each) for each in product((OVER, LEVEL, JACKED), PIPES, DIKES, SOILS)]


class Cause(NamedTuple):
    checks: tuple  # how the keys of the checks that it makes fail begin
    why: str
    remedy: str
    changes: dict


SETTLEMENT = Cause(
    ("late.",),
    "A stiff pipe cannot follow 125 mm of design settlement within twice the width of a narrow dike.",
    "a differential settlement of 25 mm",
    {"installation.differential_settlement_mm": 25},
)
BACKFILL = Cause(
    ("early.", "late."),
    "Deep backfill that settles by 7.5% hangs on a pipe on a stiff bed. The published trenches, in clay at 3.2 to "
    "3.7 m, already use 80 to 98% of the allowed stress.",
    "backfill that settles by 1%, side support and a differential settlement of 25 mm",
    {"installation.backfill_compaction": 0.01, "installation.side_support": True, **SETTLEMENT.changes},
)
STEP = Cause(
    ("jacked.", "laid."),
    "The pipe in the pit sinks 35 mm beside the jacked one. The published pipe itself would be at 1.12 with the "
    "importance factor of 0.75.",
    "a pit that settles 5 mm in laying and 2 mm after",
    {"installation.construction_settlement_mm": 5, "installation.differential_settlement_mm": 2},
)
CAUSES = {OVER: SETTLEMENT, LEVEL: BACKFILL, JACKED: STEP}

# By way and outer diameter: in how many of SOILS, from the stiffest on, the design should fail at each of DIKES.
_FAILING_SOILS = {
    OVER: {323.9: (1, 0)},
    LEVEL: {63: (0, 2), 110: (1, 2), 160: (2, 2), 250: (2, 4), 400: (2, 4), 219.1: (0, 2), 323.9: (2, 4), 222: (0, 1)},
    JACKED: {
        **{63: (4, 4), 110: (4, 4), 160: (2, 2), 250: (2, 2)},
        **{114.3: (2, 2), 219.1: (1, 2), 323.9: (2, 2), 118: (2, 2), 222: (2, 2)},
    },
}


def should_fail(design):
    counts = _FAILING_SOILS[design.way].get(design.pipe[1], (0, 0))
    return design.soil in SOILS[: counts[DIKES.index(design.dike)]]
