from dikecross.calc import assess
from dikecross.calc.methods.jacked import beam_model
from support.cases import published_case
from support.validation import Comparison, Row, case_rows

NAME = "jacked_amsterdamse_bos_326"
# Printed in the report, and not among the case's expected values.
STEPS = {
    "transition.a": (0.044, 0.0005),
    "transition.b": (0.17, 0.005),
    "transition.alpha": (0.77, 0.005),
    "transition.measure": (16.25, 0.005),
    "transition.threshold": (3.16, 0.005),
    "transition.length_mm": (3769.86, 0.01),
    "jacked.bearing.capacity_n_mm": (316.57, 0.01),
    "jacked.settlement_stress_mpa": (155.68, 0.01),
    "laid.settlement_stress_mpa": (126.57, 0.01),
}


def comparisons():
    assessment = assess(published_case(NAME))
    values = assessment.values
    rows = [
        *case_rows(NAME),
        *(Row(f"`{key}`", printed, values[key], tolerance) for key, (printed, tolerance) in STEPS.items()),
    ]
    note = "The beam alone is not on the safe side, so it is scaled up to the printed value."
    for name, key in (("m⁻·C²", "hogging"), ("m⁺·C²", "sagging")):
        printed = getattr(beam_model.PRINTED, key)
        rows.append(Row(f"{name} from the numerical beam", printed, values[f"transition.beam_{key}"], note=note))
    differences = (
        "The report accepts the pipe. At 86.74 m⁸ it is beyond the 40 m⁸ of the simplified method, so we give not "
        "assessed, with every stress within its limit.",
        "The report shows a minus in b and fills in 0.72 for B in α. Its results need a plus and 0.32, which we use.",
        "No calculation by the k-jump method is published, nor another reading of the chart for C, m⁻ and m⁺. Checks "
        "that need those are marked as derived.",
    )
    introduction = f"Sigma 2020, the Amsterdamse Bos report. Case `{NAME}`."
    yield Comparison("Amsterdamse Bos, Ø326 jacked", introduction, rows, differences)
