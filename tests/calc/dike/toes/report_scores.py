"""Prints the table of docs/toes.md: `PYTHONPATH=tests python tests/calc/dike/toes/report_scores.py`."""

import importlib
import itertools
from unittest import mock

import pandas as pd

from support.package import register_package

register_package()
foot = importlib.import_module("dikecross.calc.dike.toes.foot")
scores = importlib.import_module("support.toe_scores")

SLOPES = itertools.combinations_with_replacement((1 / 8, 1 / 10, 1 / 12, 1 / 14), 2)
LIKELY = [(*slopes, berm) for slopes, berm in itertools.product(SLOPES, (0.003, 0.005, 0.008, 0.012))]
FURTHEST = [(slope, slope, 0.003) for slope in (1 / 14, 1 / 17, 1 / 20)]
AIMS = {"within": -0.8, "short": 0.03, "envelope short": 0.01, "zone": -0.95, "flagged": 0.35}


def shortfall(toes):
    """The points by which the aims are missed, with a short zone counting double; then the share that is off."""
    shares = scores.shares(toes)
    misses = {key: max(0, shares[key] - aim if aim > 0 else -aim - shares[key]) for key, aim in AIMS.items()}
    return sum(misses.values()) + misses["short"] + misses["envelope short"], -shares["within"]


def held_out(step_m):
    """Each dike, scored with the readings that do best on the other dikes."""
    runs = []
    for likely, furthest in itertools.product(LIKELY, FURTHEST):
        with mock.patch.multiple(foot, LIKELY=foot.Reading(*likely), FURTHEST=foot.Reading(*furthest)):
            runs.append(scores.score_all(step_m=step_m))
    best = {name: min(runs, key=lambda run: shortfall(run[run.dike != name])) for name in scores.SCORED_SIDES}
    return pd.concat(run[run.dike == name] for name, run in best.items())


def print_row(title, toes):
    print(f"| {title} | {toes.scored.sum()} |", *(f"{share:.1%} |" for share in scores.shares(toes).values()))


if __name__ == "__main__":
    toes = held_out(0.5)
    for name, dike in toes.groupby("dike", sort=False):
        print_row(name, dike)
    print_row("All, held out", toes)
    print_row("All, held out, sampled every 1 m", held_out(1.0))
    print_row("All, with the shipped constants", scores.score_all())
    print_row("The same, sampled every 1 m", scores.score_all(step_m=1.0))
    print_row("The same, with the line 8 m inland", scores.score_all(shift_m=8.0))
    crossings = toes.groupby(["dike", "profile"])
    print(f"By both sides: zone {crossings.found.all().mean():.1%}, flagged {crossings.flagged.any().mean():.1%}")
