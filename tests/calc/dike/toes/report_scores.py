"""Prints the tables of docs/toes.md: `PYTHONPATH=tests python tests/calc/toes/report_scores.py`."""

import importlib
from unittest import mock

import numpy as np

from support.package import register_package

register_package()
toes = importlib.import_module("dikecross.calc.toes")
scores = importlib.import_module("support.toe_scores")

CLEAR_SETS = [("12-2", "inner"), ("48-1", "outer")]
ALL_SETS = [*CLEAR_SETS, ("12-2", "outer"), ("48-1", "inner")]
VARIANTS = {
    "As above": {},
    "Line 4 m towards the water": {"shift_m": -4},
    "Line 4 m inland": {"shift_m": 4},
    "Line 0.25 m inland, between the surveyed points": {"shift_m": 0.25},
    "Sampled every 1 m": {"step_m": 1.0},
    "Without neighbours": {"neighbours": False},
}


def row(*cells):
    print("|", " | ".join(str(cell) for cell in cells), "|")


def shares(errors_m):
    return f"{scores.within(errors_m).mean():.1%} / {scores.too_short(errors_m).mean():.1%}"


def clear_shares(**options):
    return [shares(scores.LabelledDike(name, **options).score(side)[0]) for name, side in CLEAR_SETS]


def print_accuracy():
    for name, side in ALL_SETS:
        dike = scores.LabelledDike(name)
        errors_m, confidence = dike.score(side)
        flagged = f"{np.mean((confidence < toes.DOUBTFUL_BELOW) & ~np.isnan(errors_m)):.0%}"
        no_toe = f"{np.isnan(errors_m).mean():.0%}"
        row(f"{name} {side}", len(errors_m), shares(errors_m), shares(dike.simple_rule_errors_m(side)), no_toe, flagged)


def print_sensitivity():
    for variant, options in VARIANTS.items():
        row(variant, *clear_shares(**options))
    for share in (0.20, 0.24):
        with mock.patch.object(toes.knee, "EASED_SHARE", share):
            row(f"Toe where the slope has eased to {share:.0%}", *clear_shares())


def print_confidence():
    errors_m, confidence = np.hstack([scores.LabelledDike(name).score(side) for name, side in ALL_SETS])
    for low, high in ((0.9, 1), (0.5, 0.9), (0.25, 0.5), (0, 0.25)):
        band = ~np.isnan(errors_m) & (confidence >= low) & ((confidence < high) | (high == 1))
        row(f"{low} to {high}", band.sum(), shares(errors_m[band]))


if __name__ == "__main__":
    for table in (print_accuracy, print_sensitivity, print_confidence):
        table()
        print()
