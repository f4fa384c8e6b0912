"""The command line: `dikecross [--json] [--rules RULES.json] CASE.json|PIPES.csv...`."""

from __future__ import annotations

import argparse
import io
import json
import sys
from collections.abc import Iterator, Sequence

from .casefile import load_case
from .engine import assess
from .model.assessment import RESULT_FORMAT, Assessment, Check, shown_unity
from .model.errors import InputError
from .model.verdict import Verdict
from .model.version import VERSION
from .reading.csv_file import read_csv
from .table import assess_rows

BAD_INPUT = 2
_TABLES = (".csv", ".tsv")


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status 0 whatever the verdicts, 2 if a file was bad. A bad file does not stop the others."""
    parser = argparse.ArgumentParser(prog="dikecross", description="Check pipes that cross dikes to NEN 3650/3651.")
    parser.add_argument("cases", nargs="+", metavar="CASE.json", help="a case file, or a CSV table with a pipe a row")
    parser.add_argument("--rules", metavar="RULES.json", help="rules that fill the gaps in a table")
    parser.add_argument("--json", action="store_true", help="print one line of JSON per case")
    parser.add_argument("--version", action="version", version=f"DikeCross {VERSION}")
    options = parser.parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a Windows pipe has no m⁸

    status = 0
    for path in options.cases:
        try:
            assessments = _assessed(path, options.rules)
        except InputError as error:
            status = BAD_INPUT
            print(error, file=sys.stderr)
            if options.json:
                print(json.dumps({"format": RESULT_FORMAT, "file": path, "error": str(error), "field": error.field}))
            continue
        for assessment in assessments:
            as_json = {**assessment.to_dict(), "file": path} if options.json else None
            print(json.dumps(as_json, allow_nan=False) if as_json else "\n".join(_lines(assessment, path)))
    return status


def _assessed(path: str, rules: str | None) -> list[Assessment]:
    if not path.lower().endswith(_TABLES):
        return [assess(load_case(path))]
    rows = read_csv(path)
    try:
        return assess_rows(rows, rules)
    except InputError as error:
        raise InputError(error.message, error.field, error.file or path) from None


def _lines(assessment: Assessment, path: str) -> Iterator[str]:
    yield f"{assessment.case.name or path}: {assessment.verdict.value}"
    yield f"  {assessment.summary}"
    if assessment.verdict is Verdict.NOT_ASSESSED:
        yield f"  Outlook: {assessment.outlook.value}. {assessment.outlook_reason}"
        yield f"  Wall: {assessment.wall_outlook.value}. Strength: {assessment.strength_outlook.value}."
    for key, label in (
        ("zone.crater_half_width_m", "Crater half width"),
        ("zone.width_m", "Zone, from the toe"),
        ("zone.width_max_m", "Envelope, from the toe"),
        ("wall.length_m", "Replacement wall"),
    ):
        if key in assessment.values:
            yield f"  {label}: {assessment.values[key]:.2f} m"
    for title, items in (
        ("Checks", [_check_line(check) for check in assessment.ranked_checks]),
        ("Measures", [measure.text for measure in assessment.measures]),
        ("Warnings", assessment.warnings),
        ("Assumed", [assumption.text for assumption in assessment.assumptions]),
    ):
        if items:
            yield f"  {title}"
            yield from (f"    {item}" for item in items)
    yield ""


def _check_line(check: Check) -> str:
    unity = "" if check.unity is None else str(shown_unity(check.unity))
    numbers = "" if check.value is None else f": {check.value:.4g} against {check.limit:.4g} {check.unit}"
    return f"{unity:>5} {check.verdict.value:<12} {check.label}{numbers}" + (
        f". {check.reason}" if check.reason else ""
    )
