from dataclasses import replace

from dikecross.calc import assess
from support.bores import ORDINARY_BORES, SHOULD_FAIL
from support.cases import check_named, published_case
from support.validation import Comparison, Row, case_rows

# Chapters 2 to 4 of the D-Geo Pipeline run, at its 17 verticals.
LEVELS = (-2.16, -5.30, -7.92, -9.99, -11.55, -12.59, -13.12, -13.20, -13.20)
LEVELS += (-13.20, -13.14, -12.64, -11.63, -10.12, -8.07, -5.49, -2.38)
NEUTRAL = (19, 29, 47, 59, 68, 57, 61, 62, 98, 98, 98, 94, 90, 79, 66, 48, 39)
PASSIVE = (43, 119, 158, 182, 200, 112, 666, 673, 920, 923, 922, 893, 239, 220, 194, 159, 139)
REDUCED = (19, 19, 27, 32, 34, 30, 29, 29, 37, 38, 38, 38, 40, 38, 34, 30, 27)
BEARING = (129, 313, 448, 536, 602, 2041, 2199, 2229, 3485, 3502, 3496, 3337, 756, 681, 580, 452, 384)
BEDDING = {1: 402, 3: 3388, 5: 19022, 9: 83445, 13: 30856, 17: 1098}
# With the rig on the right, as the report's pull-back has it, and with the rig on the left.
NEEDED = {
    "pilot": (
        (126, 155, 179, 196, 208, 214, 215, 210, 205, 199, 193, 182, 166, 143, 115, 81, 41),
        (26, 67, 102, 130, 153, 170, 181, 187, 193, 198, 203, 203, 197, 186, 169, 145, 117),
    ),
    "reaming": (
        (26, 65, 99, 126, 148, 164, 174, 180, 184, 188, 192, 182, 166, 143, 115, 81, 41),
        (26, 67, 102, 130, 153, 170, 181, 187, 193, 191, 186, 176, 161, 139, 112, 79, 40),
    ),
    "pull_back": (
        (29, 75, 114, 147, 175, 196, 203, 200, 195, 191, 186, 176, 161, 139, 112, 79, 40),
        (26, 65, 99, 126, 148, 164, 174, 180, 184, 188, 192, 191, 184, 162, 129, 91, 45),
    ),
}
# The lower of the limits for deformation and for soil cover.
ALLOWED = {
    "pilot": (172, 182, 227, 255, 276, 231, 247, 268, 352, 357, 342, 263, 291, 270, 242, 146, 188),
    "reaming": (172, 182, 227, 255, 276, 231, 215, 230, 291, 295, 284, 263, 291, 270, 242, 146, 188),
    "pull_back": (163, 182, 227, 255, 276, 231, 214, 211, 261, 264, 255, 263, 291, 270, 242, 146, 180),
}
IJMEER_SECTIONS = ("1", "3", "4", "5", "7", "8", "8b", "9", "9b")
NOT_ALLOWABLE = {
    "combination 1B": "pull.hole_stress",
    "combination 2": "test_pressure",
    "combination 3": "section.1.empty_combined_stress",
    "combination 4": "section.1.combined_stress",
}
STAGES = {"pilot": "pilot", "reaming": "reaming", "pull_back": "pull-back"}
PRINTED_LOADS = {
    "installation.pull_force_kn": 55,
    "installation.soil_load_kpa": 40,
    "installation.bend_bedding_n_mm3": 0.169289,
}
STEEL = (
    ("1A: bending on the rollers", 193, "pull.surface.design_bending_mpa"),
    ("1A: stress", 203, "pull.surface.stress_mpa"),
    ("1B: bending in the hole", 290, "pull.hole.design_bending_mpa"),
    ("1B: stress from the pull force", 57, "pull.hole.tension_mpa"),
    ("1B: ring stress from the soil's reaction", 403, "pull.hole.ring_stress_mpa"),
    ("1B: combined stress", 650, "pull.hole.stress_mpa"),
    ("2: stress from pressure", 226, "pressure.hoop_stress_mpa"),
    ("2: stress from the test pressure", 410, "pressure.test_stress_mpa"),
    ("3: ring stress from the soil", 593, "section.1.direct_ring_stress_mpa"),
    ("3: combined stress", 1168, "section.1.empty_combined_stress_mpa"),
    ("4: stress from temperature", 291, "section.1.thermal_stress_mpa"),
    ("4: axial stress", 693, "section.1.axial_stress_mpa"),
    ("4: hoop stress", 348, "section.1.hoop_stress_mpa"),
)


def comparisons():
    yield from _ijmeer()
    result = assess(published_case("drilled_flexwell"))
    yield _line_and_soil(result.values)
    yield _mud(result.values, assess(published_case("drilled_flexwell_from_left")).values)
    yield _steel(result)


def ordinary_designs():
    """tests/calc/methods/drilled/test_ordinary.py calculates them."""
    count = len(ORDINARY_BORES)
    return [
        f"Of {count} bores of PE100 SDR11 under 40 m⁸, 12 m deep in sand, {count - len(SHOULD_FAIL)} pass, with "
        "measures where needed. They run from Ø63 to Ø400 and from 150 to 300 m, in four soil profiles.",
        "",
        "| Bore that should fail | Why |",
        "| --- | --- |",
        *(f"| Ø{size}, {length} m, {profile} | {why} |" for (size, profile, length), why in SHOULD_FAIL.items()),
    ]


def _ijmeer():
    result = assess(published_case("drilled_ijmeer_125"))
    short = [str(measure.text) for measure in result.measures if measure.key == "mud_margin"]
    sections = [name for name in IJMEER_SECTIONS if any(f"section {name}{end}" in "".join(short) for end in ",.")]
    strength = {check.verdict.value for check in result.checks if "mud_" not in check.key}
    rows = [
        *case_rows("drilled_ijmeer_125"),
        Row("sections with too little mud margin", "9, 9b", ", ".join(sections), 0),
        Row("pull-back, stresses, deflection and implosion", "pass", ", ".join(sorted(strength)), 0),
    ]
    differences = (
        "The report accepts sections 9 and 9b, near the exit, with less flow and close watch. So do we, as a measure.",
        "The report takes 0.981 of the mud's unit weight. We take all of it, which gives up to 0.05 bar more.",
        "The report pulls the pipe through the bends in the order of their description. We start at the pipe side.",
        "Section 3 lies at the start of a bend, which the report leaves out and we count. It also enters the soil's "
        "reaction in the deflection as a pressure, where we take a line load.",
    )
    introduction = "Sigma 2012, appendix 5 of the IJmeer report. Case `drilled_ijmeer_125`."
    yield Comparison("IJmeer, Ø125 drilled", introduction, rows, differences)

    rows = [
        Row(f"{state}: {row.quantity}", row.printed, row.ours, row.tolerance)
        for state in ("empty", "filled")
        for row in case_rows(f"drilled_ijmeer_125_curved_{state}")
    ]
    introduction = "The spreadsheets of appendices 2 and 3. Cases `drilled_ijmeer_125_curved_empty` and `_filled`."
    difference = "The spreadsheets take the length above ground from the wrong rows, so our forces are up to 4% lower."
    yield Comparison("IJmeer, pull-back with plan bends", introduction, rows, (difference,))


def _series(values, key):
    return [values[f"vertical.{number}.{key}"] for number in range(1, 18)]


def _rows(label, printed, ours, tolerance):
    return [
        Row(f"vertical {number}: {label}", theirs, our, tolerance(theirs))
        for number, (theirs, our) in enumerate(zip(printed, ours), 1)
    ]


def _line_and_soil(values):
    passive = _rows("passive load, kN/m²", PASSIVE, _series(values, "passive_kpa"), lambda p: max(2, 0.02 * p))
    bearing = _rows("bearing capacity, kN/m²", BEARING, _series(values, "bearing_kpa"), lambda p: 0.02 * p)
    for series, index in ((passive, 0), (passive, 5), (bearing, 0)):
        series[index] = replace(series[index], tolerance=None, note="The axis lies in peat.")
    reduced, bedding = _series(values, "reduced_kpa"), _series(values, "bedding_kn_m3")
    rows = [
        *_rows("level, m", LEVELS, _series(values, "level_m"), lambda _: 0.02),
        *_rows("neutral load, kN/m²", NEUTRAL, _series(values, "neutral_kpa"), lambda _: 2),
        *passive,
        *bearing,
        *(
            Row(f"vertical {number}: reduced load, kN/m²", REDUCED[number - 1], reduced[number - 1], note="Derived.")
            for number in (2, 5, 7, 9, 13, 16)
        ),
        *(
            Row(f"vertical {number}: bedding constant, kN/m³", printed, bedding[number - 1], note="Derived.")
            for number, printed in BEDDING.items()
        ),
    ]
    differences = (
        "The report gives peat a strength of 10 to 20 kN/m² and a modulus of 200 to 500 kN/m² from top to bottom. A "
        "layer has one value here, and the case takes the mean. Dense sand takes its lower modulus.",
        "The reduced load is from 1 kN/m² below to 3 kN/m² above the printed one. Its formula is derived, and the "
        "checks add 1 kN/m² to it.",
        "The report's bedding constant mixes the layers under the pipe. Ours is that of the stiffest layer that the "
        "pipe touches: 2% lower in sand, 16% lower in clay, and far off near a change of layer.",
        "The upward bedding constants and the friction along the pipe are not calculated.",
    )
    introduction = "Chapters 2 and 4 of the D-Geo Pipeline run, from its own inputs. Case `drilled_flexwell`."
    return Comparison("Flexwell, bore line and soil", introduction, rows, differences)


def _mud(from_right, from_left):
    rows = []
    for stage, name in STAGES.items():
        for side, values, printed in zip(("right", "left"), (from_right, from_left), NEEDED[stage]):
            ours = _series(values, f"{stage}_needed_kpa")
            if stage == "pilot":
                rows += _rows(f"pilot from the {side}, needed, kN/m²", printed, ours, lambda _: 2)
            else:
                worst = max(abs(our - theirs) for our, theirs in zip(ours, printed))
                rows.append(Row(f"{name}, rig on the {side}: greatest difference in needed pressure", 0, worst, 2))
    for stage, name in STAGES.items():
        pairs = list(zip(ALLOWED[stage], _series(from_right, f"{stage}_allowed_kpa")))
        rows += [
            Row(f"vertical {number}: {name}, allowed, kN/m²", theirs, our, note=f"{our / theirs - 1:+.0%}.")
            for number, (theirs, our) in enumerate(pairs, 1)
        ]
        too_high = sum(our > 1.05 * theirs for theirs, our in pairs)
        rows.append(Row(f"{name}: verticals where we allow over 5% more than printed", 0, too_high, 0))
    differences = (
        "Our allowed pressure is lower everywhere: by 4 to 15% in clay and sand, and by more in or just under peat. "
        "The report averages the soil over the cover. We let no layer count for more than the one at the hole.",
        "For the balance with the pore pressure, the report lets the mud's level slope from the entry to the exit. We "
        "take the lower end, which gives 1.14 instead of 1.16 at the worst place. Both are above 1.1.",
    )
    introduction = (
        "Chapter 3 of the same run, with the lower of its two limits as the printed allowed pressure. "
        "Cases `drilled_flexwell` and `drilled_flexwell_from_left`."
    )
    return Comparison("Flexwell, drilling fluid", introduction, rows, differences)


def _steel(result):
    fed_result = assess(published_case("drilled_flexwell", PRINTED_LOADS))
    fed = fed_result.values
    rows = [
        Row("length, m", 179, result.values["bore.length_m"], 0.5),
        Row("least radius, m", 100, result.values["bore.least_radius_m"], 0.5),
        Row("expected pull force, kN", 55, result.values["pull.expected_force_n"] / 1000, 5.5),
        Row(
            "greatest bedding constant with factors, kN/m³",
            169289,
            1e6 * result.values["pull.hole.bedding_n_mm3"],
            3386,
        ),
        *(Row(name, "fail", check_named(fed_result, key).verdict.value, 0) for name, key in NOT_ALLOWABLE.items()),
        *(Row(f"combination {name}, N/mm²", printed, fed[key], 0.02 * printed) for name, printed, key in STEEL),
        Row(
            "combination 4: combined stress, N/mm²",
            444,
            fed["section.1.combined_stress_mpa"],
            note="The printed value is unexplained. We take the worst signs of the stresses.",
        ),
        Row(
            "deflection, mm",
            40.7,
            fed["section.1.deflection_mm"],
            note="The printed value is unexplained. We credit no side support.",
        ),
    ]
    differences = (
        "A plan bend that runs through a vertical bend adds its soil reaction to the pull force once, in the combined "
        "bend. The IJmeer spreadsheets add it for every segment, as we do for typed segments.",
        "The factor of 1.4 enters our design force twice in the bends, as in the IJmeer report. That force is 11% "
        "above 1.4 times the printed one.",
        "The report checks 6% deflection for a pig as well. We do not.",
    )
    introduction = (
        "Chapters 5 and 6 of the same run. The stresses and the deflection are fed with its printed pull force of "
        "55 kN, reduced load of 40 kN/m² and bedding constant."
    )
    return Comparison("Flexwell, pull-back and steel", introduction, rows, differences)
