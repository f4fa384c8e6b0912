"""The results as a spreadsheet, worst first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ...calc.crossing.outcome import Outcome
from ...calc.dike.formulas import rounded_up
from ...calc.model.text import Text
from ...calc.model.verdict import Verdict
from ...calc.model.version import VERSION
from ..fields import Field
from ..results.fields import CROSSING_FIELDS, FOR_PROGRAMS
from ..results.tables import crossing_values
from .dutch import in_words
from .dutch_csv import write_csv
from .workbook import Worksheet, write_workbook
from .writing import checked_suffix, drafting, require_any

TABLE_SUFFIXES = (".xlsx", ".csv")

_KNOWN = {field.name: field for field in CROSSING_FIELDS if field not in FOR_PROGRAMS}
_FIRST = ("name", "verdict", "unity_check", "summary", "outlook", "reason", "operator")
_REMARKS = ("measures", "assumptions", "warnings")
_NAME, _CROSSING = _KNOWN["name"], _KNOWN["crossing_id"]
_RESULT_COLUMNS = (
    *(_KNOWN[name] for name in _FIRST),
    *(
        field._replace(kind=str) if field.kind is bool else field
        for name, field in _KNOWN.items()
        if name not in (*_FIRST, *_REMARKS, _CROSSING.name)
    ),
    Field("x_m", float, Text("X (m)")),
    Field("y_m", float, Text("Y (m)")),
    Field("crs", str, Text("Coordinate system")),
    _CROSSING,
    Field("edition", str, Text("Edition of the norm")),
    Field("made_by", str, Text("Made by")),
)
_CHECK_COLUMNS = (
    _NAME,
    Field("check", str, Text("Check")),
    _KNOWN["verdict"],
    Field("unity_check", float, Text("Unity check")),
    Field("value", float, Text("Value")),
    Field("limit", float, Text("Limit")),
    Field("unit", str, Text("Unit")),
    Field("basis", str, Text("Method")),
    Field("reason", str, Text("Why it is not assessed")),
    _CROSSING,
)


def export_table(path: Path | str, outcomes: Sequence[Outcome]) -> list[Path]:
    """A CSV file has one row for each crossing. A workbook has further sheets for the checks and the remarks."""
    path = Path(path)
    suffix = checked_suffix(path, TABLE_SUFFIXES)
    require_any(outcomes)
    ranked = sorted(outcomes, key=lambda o: (o.assessment.outlook.rank, -(o.assessment.unity_check or 0.0), o.name))
    written: list[Path] = []
    with drafting(path, written) as draft:
        if suffix == ".csv":
            sheet = _results(ranked, (*_RESULT_COLUMNS, *(_KNOWN[name] for name in _REMARKS)))
            write_csv(draft, sheet.headings, sheet.rows)
        else:
            checks = Worksheet(Text("Checks"), _CHECK_COLUMNS, list(_check_rows(ranked)))
            write_workbook(draft, [_results(ranked, _RESULT_COLUMNS), checks, *_remarks(ranked)])
    return written


def _results(outcomes: Sequence[Outcome], columns: Sequence[Field]) -> Worksheet:
    rows = [[values[column.name] for column in columns] for values in map(_readable_values, outcomes)]
    return Worksheet(Text("Crossings"), columns, rows)


def _readable_values(outcome: Outcome) -> dict[str, Any]:
    case, crossing = outcome.assessment.case, outcome.crossing
    exact = {**crossing_values(outcome), "x_m": float(crossing.point[0]), "y_m": float(crossing.point[1])}
    values = {name: round(v, 3) + 0.0 if isinstance(v, float) else in_words(name, v) for name, v in exact.items()}
    wall_m = exact["wall_length_m"]
    return {
        **values,
        **{name: exact[name].replace("\n", " ") for name in _REMARKS},
        "edition": str(case.schema["edition"].show(case.values["edition"])),
        "unity_check": _unity(exact["unity_check"]),
        "wall_length_m": wall_m and float(rounded_up(wall_m)),
        "failure_probability": _significant(exact["failure_probability"], 2),
        "crs": crossing.crs,
        "made_by": f"DikeCross {VERSION}",
    }


def _unity(unity: float | None) -> float | None:
    """A check that fails never reads 1."""
    return unity and round(max(unity, 1.01) if unity > 1 else unity, 2)


def _significant(value: float | None, digits: int) -> float | None:
    return value and float(f"{value:.{digits}g}")


def _check_rows(outcomes: Sequence[Outcome]) -> Iterator[tuple[Any, ...]]:
    for outcome in outcomes:
        for check in outcome.assessment.ranked_checks:
            yield (
                outcome.name,
                str(check.label),
                str(check.verdict.label),
                _unity(check.unity),
                _significant(check.value, 5),
                _significant(check.limit, 5),
                check.unit or None,
                check.source and str(check.source.basis),
                str(check.reason) if check.verdict is Verdict.NOT_ASSESSED else None,
                outcome.crossing.id,
            )


def _remarks(outcomes: Sequence[Outcome]) -> Iterator[Worksheet]:
    for name in _REMARKS:
        rows = [
            (outcome.name, str(remark if isinstance(remark, Text) else remark.text), outcome.crossing.id)
            for outcome in outcomes
            for remark in getattr(outcome.assessment, name)
        ]
        yield Worksheet(_KNOWN[name].alias, (_NAME, _KNOWN[name], _CROSSING), rows)
