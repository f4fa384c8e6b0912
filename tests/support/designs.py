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
