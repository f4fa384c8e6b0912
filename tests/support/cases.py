"""The published cases, and variations on them."""

import json

from dikecross.calc import load_case

from .package import ROOT

CASES = ROOT / "tests" / "cases"


def published_case(name, changes=None):
    """`changes` maps paths such as `pipe.wall_mm` to values; None takes a value away."""
    case = load_case(CASES / f"{name}.json")
    return case.with_values(changes) if changes else case


def printed_values(name):
    """Result keys with their printed value and tolerance."""
    return json.loads((CASES / f"{name}.expected.json").read_text(encoding="utf-8"))


def check_named(assessment, key):
    (check,) = [check for check in assessment.checks if check.key == key]
    return check
