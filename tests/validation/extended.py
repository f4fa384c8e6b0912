from dikecross.calc import Case, assess
from support.beams import opensees_results, solve_frame
from support.cases import published_case
from support.extended import EXTENDED, lottum_as_a_beam
from support.frames import MODELS
from support.validation import Comparison, Row

JACKED = "jacked_amsterdamse_bos_326"


def jacked_as_a_beam():
    """Its laid part all along, without joints, under a step in the settlement. Steel stands in for a welded iron."""
    laid = {
        path.replace(".laid.", "."): value
        for path, value in published_case(JACKED).given().items()
        if ".laid." in path or not path.startswith("installation.")
    }
    step = {
        "pipe.material": "steel",
        "pipe.modulus_mpa": 170_000,
        "installation.construction_settlement_mm": 0,
        "installation.beam.settlement_line": [(-0.05, 0), (0.05, 35 / 2)],
    }
    return assess(Case.build({**laid, **step, **EXTENDED})).values["late.settlement_stress_mpa"]


def comparisons():
    values = lottum_as_a_beam().values
    rows = [
        Row(f"Lottum, `{key}`", printed, values[key], 0.1 * printed)
        for key, printed in (("early.settlement_stress_mpa", 0.17), ("late.settlement_stress_mpa", 0.82))
    ]
    note = "Far lower: here backfill gives way above the whole pipe. So a jacked pipe keeps its own method."
    rows.append(Row("Amsterdamse Bos, bending stress from settlement", 155.68, jacked_as_a_beam(), note=note))
    introduction = (
        "No published extended calculation is at hand. These are the beam's stresses from settlement alone, in the "
        "mean soil: for Lottum under a trough as long as the report's span, for the jacked pipe under a step of 35 mm."
    )
    yield Comparison("The extended calculation beside the simplified one", introduction, rows)

    reference = opensees_results()
    rows = []
    for name, model in MODELS.items():
        theirs = reference["models"][name]["moment"]
        rows.append(Row(f"{name}: greatest moment, kNm", theirs, solve_frame(model)["moment"], 0.03 * theirs))
    introduction = (
        f"The printed values are from {reference['program']} {reference['version']}, on models with yielding springs. "
        "The tests hold displacement, axial force, soil reaction and joint rotation to the same 3%."
    )
    yield Comparison("The beam beside another finite-element program", introduction, rows)
