from math import exp, inf, pi, sqrt

import numpy as np

from dikecross.calc import assess
from dikecross.calc.mechanics.beam import Springs, solve
from dikecross.calc.methods.existing import fits
from support.beams import error_function_step, stations
from support.cases import published_case
from support.validation import Comparison, Row, case_rows

# The pipes of table 4.1: wall in mm and joint spacing in m.
PIPES = {"asbestos_cement": (19, 5), "PVC": (8.26, 10), "grey_iron": (17.53, 5)}
# Table 4.1 (utilisation, its mean, probability) and table 4.2 (pressure, settlement, traffic, soil alone).
PRINTED = {
    ("asbestos_cement", "peat"): ((0.31, 0.36, 0.002), (20, 30, 64, 6)),
    ("asbestos_cement", "sand"): ((0.73, 0.84, 0.275), (11, 84, 19, 5)),
    ("asbestos_cement", "clay"): ((0.33, 0.39, 0.011), (22, 44, 54, 10)),
    ("PVC", "peat"): ((0.52, 0.55, 0.001), (56, 50, 125, 40)),
    ("PVC", "sand"): ((0.53, 0.63, 0.057), (66, 85, 136, 76)),
    ("PVC", "clay"): ((0.55, 0.59, 0.005), (62, 75, 132, 66)),
    ("grey_iron", "peat"): ((0.23, 0.27, 0.01), (17, 31, 66, 7)),
    ("grey_iron", "sand"): ((0.84, 0.81, 0.261), (6, 91, 11, 3)),
    ("grey_iron", "clay"): ((0.24, 0.31, 0.006), (19, 45, 55, 10)),
}
NO_PRESSURE = {"medium.kind": "none", "medium.design_pressure_bar": None}
NO_SETTLEMENT = {"installation.differential_settlement_mm": 0}
NO_TRAFFIC = {"installation.road_class": "none"}
LOADS_ALONE = {
    "pressure": {**NO_SETTLEMENT, **NO_TRAFFIC},
    "settlement": {**NO_PRESSURE, **NO_TRAFFIC},
    "traffic": {**NO_PRESSURE, **NO_SETTLEMENT},
    "soil alone": {**NO_PRESSURE, **NO_SETTLEMENT, **NO_TRAFFIC},
}
JOINT_STIFFNESS = 0.01  # times EI/i: the slack joint of the report's figure 2.2
JOINT_PLACES = 8


def values_of(material, soil, changes):
    wall_mm, spacing_m = PIPES[material]
    pipe = {"pipe.material": material, "pipe.wall_mm": wall_mm, "pipe.joint_spacing_m": spacing_m}
    return assess(published_case("in_service_ac_sand", {**pipe, "installation.soil.kind": soil, **changes})).values


def springs_of(soil, settlement_m):
    """Those of the pipes of table 4.1, in units of their mean stiffness and of the settlement."""
    values = values_of("asbestos_cement", soil, {"installation.draws": 0})
    down, up = (values[f"service.{way}_spring_mpa"] / values["service.spring_mpa"] for way in ("downward", "upward"))
    yields_down_m, yields_up_m = 0.1 * 0.3, (0.01 if soil == "sand" else 0.1) * 1.0
    return Springs(down, up, down * yields_down_m / settlement_m, up * yields_up_m / settlement_m)


def beam_shares(rigidity, spacing, springs):
    """M_norm and θ_norm from the numerical beam, each with the joints at their worst place. Lengths are in i."""
    decay_length = (4 * rigidity) ** 0.25
    end = 5 + 12 * decay_length
    moments, rotations = [], []
    for shift in np.arange(JOINT_PLACES) / JOINT_PLACES if spacing < inf else [None]:
        joints = np.array([]) if shift is None else (np.arange(-100, 100) + shift) * spacing
        joints = joints[abs(joints) < end - 0.3]
        x = stations(-end, end, min(0.1, decay_length / 8), joints)
        step = error_function_step(x, 1, 1)
        beam = solve(x, rigidity, springs, step, joints=joints, joint_stiffness=JOINT_STIFFNESS * rigidity)
        moments.append(abs(beam.moment).max() / (rigidity * exp(-0.5) / sqrt(2 * pi)))
        rotations.append(abs(beam.joint_rotations).max(initial=0))
    return max(moments), max(rotations)


def name_of(material, soil):
    return f"{material.replace('_', ' ')} in {soil}"


def comparisons():
    found = {pair: values_of(*pair, {}) for pair in PRINTED}
    yield stresses(found)
    yield probabilities(found)
    yield loads_alone(found)
    yield curve_fits()


def stresses(found):
    rows = case_rows("in_service_ac_sand")
    for pair, ((printed, _, _), _) in PRINTED.items():
        tolerance = 0.06 if pair == ("grey_iron", "sand") else 0.03
        rows.append(Row(f"utilisation, {name_of(*pair)}", printed, found[pair]["service.utilisation"], tolerance))
    differences = (
        "The report leaves open which spring and which modulus each load takes, and the signs of the stresses. "
        "We chose what comes close to its tables 4.1 and 4.2, so the agreement is no independent check of that.",
        "In asbestos cement and grey iron our stress from settlement is up to a tenth lower. The cause is not known.",
    )
    introduction = "Table 4.1 of the COMSIMA report. Case `in_service_ac_sand`, with each material and soil."
    return Comparison("Existing pipes: stress", introduction, rows, differences)


def probabilities(found):
    rows = []
    for pair, ((_, mean, probability), _) in PRINTED.items():
        values = found[pair]
        by_stress = (values["service.failures"] - values["service.rotation_failures"]) / values["service.draws"]
        ours, note = values["service.failure_probability"], f"By stress alone {by_stress:.4f}."
        rows.append(Row(f"probability, {name_of(*pair)}", probability, ours, note=note))
        ours = values["service.mean_utilisation"]
        rows.append(Row(f"mean utilisation, {name_of(*pair)}", mean, ours, note=f"Differs by {ours - mean:+.2f}."))
    differences = (
        "The draws reach joint spacings between and beyond those of the curve fits, and the report does not say what "
        "it does there. That choice moves the probabilities most.",
        "For PVC in peat and clay our failures are joints that turn too far. The printed values have no room for "
        "those.",
        "For PVC in sand the printed value is four times ours, and its mean stress is higher too. The report may let "
        "the settlement meet the short-term modulus in its draws, but its table 4.1 does not follow from that.",
        "The printed 0.01 for grey iron in peat is above that for clay, although its stress is lower. It may be a "
        "misprint of 0.001.",
    )
    introduction = "Table 4.1 of the COMSIMA report, from a million draws, beside ours from 200,000."
    return Comparison("Existing pipes: probability of failure", introduction, rows, differences)


def loads_alone(found):
    rows = []
    for pair, (_, percentages) in PRINTED.items():
        for (load, changes), printed in zip(LOADS_ALONE.items(), percentages):
            alone = values_of(*pair, {**changes, "installation.draws": 0})["service.utilisation"]
            ours = round(100 * alone / found[pair]["service.utilisation"])
            note = f"Differs by {ours - printed:+d}." if ours != printed else "The same."
            rows.append(Row(f"{name_of(*pair)}: {load}, %", printed, ours, note=note))
    introduction = "Table 4.2 of the COMSIMA report: the utilisation under the soil and one load, as a share of all."
    return Comparison("Existing pipes: one load at a time", introduction, rows)


def curve_fits():
    rows, springs = [], springs_of("sand", 0.1)
    for spacing in (inf, 1, 2, 5):
        for rigidity in (0.001, 0.01, 0.1, 1):
            moment, rotation = beam_shares(rigidity, spacing, springs)
            where = f"{'no joints' if spacing == inf else f'x_j = {spacing}'}, R₃ = {rigidity}"
            pairs = [("M_norm", fits.moment_share(rigidity, spacing, "sand"), moment)]
            if spacing < inf:
                pairs.append(("θ_norm", fits.rotation_share(rigidity, spacing, "sand"), rotation))
            for name, fit, beam in pairs:
                rows.append(Row(f"{name}, {where}", fit, beam, note=f"The fit is {fit / beam:.2f} of the beam."))
    introduction = (
        "The report's curve fits for sand, as printed, beside our numerical beam under 100 mm of settlement with "
        "the joints at their worst place. The assessment uses the fits."
    )
    return Comparison("Existing pipes: the curve fits", introduction, rows)
