from dikecross.calc import assess
from dikecross.calc.catalogue.inputs.seepage import LENGTHS
from support.cases import published_case
from support.validation import Comparison, Row

# Natural vertical and horizontal length, the same along the bore, and whether the path ends at the entry or exit.
PATHS = ((0, 270, 0, 274.4, True), (0, 48.2, 37.6, 48.2, False), (0, 124.1, 19.8, 126.2, True))
CREEP_LENGTHS = (91.47, 53.67, 61.87)
NATURAL_LENGTHS = (90.0, 16.07, 41.37)
RELATIVE = (
    {"1/3": (91.47, "met"), "1/5": (54.88, "not met")},
    {
        "1/3": (53.67, "met"),
        "1/5": (47.24, "met"),
        "1/6": (45.63, "met"),
        "1/10": (42.42, "met"),
        "1/12": (41.62, "met"),
        "0": (37.6, "met"),
    },
    {"1/3": (61.87, "met"), "1/5": (45.04, "met"), "1/6": (40.83, "not met")},
)


def ijmeer_inputs():
    inputs = {"seepage.head_m": 0.2, "seepage.creep_factor": 7}
    for number, path in enumerate(PATHS):
        inputs.update({f"seepage.paths.{number}.{name}": cell for name, cell in zip((*LENGTHS, "screened"), path)})
    return inputs


def assess_paths(changes):
    """Typed paths are checked alike for every method, so any pipe that passes serves to carry them."""
    return assess(published_case("trench_lottum_315", {**ijmeer_inputs(), **changes}))


def _met(assessment, key):
    return "met" if any(check.key == key and check.verdict == "pass" for check in assessment.checks) else "not met"


def comparisons():
    rows, strictest = [], assess_paths({})
    for number, printed in enumerate(zip(CREEP_LENGTHS, NATURAL_LENGTHS, RELATIVE), 1):
        creep, natural, relative = printed
        key, values = f"seepage.{number}", strictest.values
        rows += [
            Row(f"path {number}, length needed, m", 1.4, values[f"{key}.needed_length_m"], 0.005),
            Row(f"path {number}, weighted length, m", creep, values[f"{key}.creep_length_m"], 0.005),
            Row(f"path {number}, absolute check", "met", _met(strictest, f"{key}.absolute"), 0),
            Row(f"path {number}, natural length, m", natural, values[f"{key}.natural_length_m"], 0.005),
        ]
        for factor, (length, verdict) in relative.items():
            assessment = assess_paths({"seepage.weight_factor": factor})
            place = f"path {number} at α = {factor}"
            rows.append(Row(f"{place}, m", length, assessment.values[f"{key}.relative_length_m"], 0.005))
            rows.append(Row(f"{place}, relative check", verdict, _met(assessment, f"{key}.relative"), 0))
    differences = (
        "The report's text has path 3 fall short from α = 1/5. Its appendix, which we follow, has that from 1/6.",
    )
    yield Comparison("IJmeer, seepage", "The three paths of appendix 6 of the IJmeer report.", rows, differences)
