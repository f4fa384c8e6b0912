from dikecross.calc.mechanics.traffic import traffic_pressure
from support.validation import Comparison, Row, case_rows

CASES = {
    "trench_lottum_315": ("Lottum, Ø315 in an open trench", "3 and 6"),
    "trench_grubbenvorst_630": ("Grubbenvorst, Ø630 in an open trench", "4 and 7"),
    "trench_grubbenvorst_315": ("Grubbenvorst, Ø315 in an open trench", "8"),
}
DIFFERENCES = {
    "trench_lottum_315": (
        "No published open-trench calculation to the 2020 edition is at hand, nor one for another material than "
        "PE100. Those checks are marked as derived.",
        "The report prints a jet power of 691.26 W, but its crater follows from 738.7 W, which is what we print.",
    ),
    "trench_grubbenvorst_630": (
        "Appendix 7 takes a pump head of 0 and prints a crater of zero. We refuse that input, and use the 7 m of "
        "appendix 4.",
        "The memo shows a cube root for the wall. Its 9.0 m needs the eighth root, which we use.",
        "The report does not check the pipe without pressure. Its hoop stress is then 0.3% over the allowed stress; "
        "our check of the idle pipe allows 5%.",
    ),
    "trench_grubbenvorst_315": (
        "The memo's summary gives a deflection of 5.21 mm and swaps the two late stresses. We follow the appendix.",
    ),
}
GRAPH_II = {0.17: 331.6, 3.2: 6.99, 3.5: 6.22, 3.7: 5.82, 8.95: 1.94, 17.97: 0.69}
GRAPH_I = {8.11: 5.71, 8.49: 5.36, 9.16: 4.82}


def comparisons():
    for name, (title, appendices) in CASES.items():
        introduction = f"Sigma 2012, appendix {appendices} of the Lottum report. Case `{name}`."
        yield Comparison(title, introduction, case_rows(name), DIFFERENCES[name])
    rows = [
        Row(f"graph {graph} at {cover} m, kN/m²", printed, traffic_pressure(graph, cover), 0.015 * printed)
        for graph, points in (("II", GRAPH_II), ("I", GRAPH_I))
        for cover, printed in points.items()
    ]
    rows.append(Row("graph II at 1.6 m, kN/m²", 18.17, traffic_pressure("II", 1.6), note="On the safe side."))
    introduction = "Our wheel-load model against the values that the reports read from the norm's graphs."
    yield Comparison("Traffic", introduction, rows, ("Graph I is unchecked at less than 8.11 m of cover.",))
