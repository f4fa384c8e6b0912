"""All load cases of one crossing in the extended calculation, beside the simplified one. The aim is under a second."""

import time
from statistics import median

from dikecross.calc.crossing.outcome import assess_crossing
from support.extended import BENT_IN_PLAN, EXTENDED, IRON, STEEL_IN_PEAT, extended
from support.sections import trench_crossing

OVER = {**EXTENDED, "installation.lay_out": "over", "installation.cover_beside_m": 1.0}
CROSSINGS = {
    "PE Ø450, simplified": lambda: extended({"installation.calculation": None}),
    "PE Ø450 over a clay dike": extended,
    "The same, with the report's steps": lambda: extended(with_steps=True),
    "PE Ø63 in sand": lambda: extended({"pipe.outer_diameter_mm": 63, "installation.soil.kind": "sand"}),
    "Steel in peat": lambda: extended(STEEL_IN_PEAT),
    "Steel in peat, bent in plan": lambda: extended(STEEL_IN_PEAT, BENT_IN_PLAN),
    "Ductile iron with joints": lambda: extended(IRON),
    "PE Ø315 on the map, at 45°": lambda: assess_crossing(trench_crossing(45).with_typed(OVER)).assessment,
}


def seconds(work):
    """Of processor time, which other programs disturb less."""
    start = time.process_time()
    work()
    return time.process_time() - start


if __name__ == "__main__":
    for name, work in CROSSINGS.items():
        elements = work().values.get("beam.elements", 0)
        print(f"{name}: {1000 * median(seconds(work) for _ in range(3)):.0f} ms, {elements:.0f} elements")
