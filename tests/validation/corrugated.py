import numpy as np

from dikecross.calc import Case, assess
from support.validation import Comparison, Row

TOTAL_LOAD_N_MM = 13.10
SIDE_LOAD_N_MM = 5.68


def flexwell_ring(changes=None):
    """The note's inner pipe, with a cover and a friction angle that give the note's loads and nothing else."""
    values = {
        "pipe.material": "steel",
        "pipe.outer_diameter_mm": 218,
        "pipe.wall_mm": 1.25,  # not printed; with the height it gives the printed bore of 197.5 mm
        "pipe.corrugation.height_mm": 9.0,
        "pipe.corrugation.wall_inertia_mm4_mm": 17.3,
        "pipe.corrugation.wall_modulus_mm3_mm": 3.16,
        "medium.kind": "none",
        "installation.cover_m": TOTAL_LOAD_N_MM / 0.218 / (1.1 * 19),
        "installation.traffic": "none",
        "installation.support_angle_deg": 120,
        "installation.construction_settlement_mm": 0,
        "installation.differential_settlement_mm": 0,
        "installation.soil.dry_weight_kn_m3": 19,
        "installation.soil.friction_angle_deg": float(np.degrees(np.arcsin(1 - SIDE_LOAD_N_MM / TOTAL_LOAD_N_MM))),
    }
    return Case.build({**values, **(changes or {})})


def comparisons():
    free = assess(flexwell_ring()).values
    supported = assess(flexwell_ring({"installation.side_support": True})).values
    stress = free["late.direct_ring_stress_mpa"] / 1.5  # the note has no load factor for steel
    halved = "The note's sheet multiplies by the diameter where its formula has the radius."
    rows = [
        Row("mean diameter, mm", 207.75, free["pipe.mean_diameter_mm"], 0.005),
        Row(
            "deflection without side support, mm",
            0.37,
            free["late.deflection_mm"],
            note="0.0001 mm short of rounding to it.",
        ),
        Row("deflection with side support, mm", 0.22, supported["late.deflection_mm"], 0.005),
        Row("allowed deflection, mm", 5.2, free["late.allowed_deflection_mm"], 0.05),
        Row("ring stress without side support, N/mm²", 118.99, stress, note=halved),
        Row("half of that printed stress, N/mm²", 118.99 / 2, stress, 0.2),
    ]
    differences = (
        "The radii of the arcs are not in the note's text. The two-arc formulas are tested against numerical "
        "integration instead, with A·d² in formula 9.",
        "The printed second moment of 17.3 mm⁴/mm gives 0.3649 mm, just short of rounding to 0.37. That second "
        "moment is itself rounded, by up to 0.3%.",
        "The note calls its 5.2 mm 5%, which it is of the radius. We take the 5.2 mm.",
    )
    introduction = "The ring of the Flexwell note, with its printed second moment, section modulus and loads."
    yield Comparison("Flexwell, corrugated wall", introduction, rows, differences)
