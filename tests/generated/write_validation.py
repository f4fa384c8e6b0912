"""Writes docs/validation.md from the rows that the tests assert."""

from support.package import ROOT
from support.validation import MODULES, comparisons_of

PAGE = ROOT / "docs" / "validation.md"
OPENING = """# Validation

DikeCross beside every published calculation that it follows. `make docs` writes this page from the rows that
`tests/calc/test_validation.py` asserts. A row with a note instead of a tolerance is a difference that remains.
"""


def number(value):
    return value if isinstance(value, str) else f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"


def row_line(row):
    allowed = "" if row.tolerance is None else "same" if isinstance(row.printed, str) else f"± {row.tolerance:.3g}"
    remark = "; ".join(part for part in (allowed, row.note) if part)
    return f"| {row.quantity} | {number(row.printed)} | {number(row.ours)} | {remark} |"


def page():
    lines = [OPENING]
    for comparison in (comparison for module in MODULES for comparison in comparisons_of(module)):
        lines += [f"## {comparison.title}", "", comparison.introduction, ""]
        if comparison.differences:
            lines += [*(f"- {difference}" for difference in comparison.differences), ""]
        lines += ["| Quantity | Printed | DikeCross | Tolerance or note |", "| --- | ---: | ---: | --- |"]
        lines += [*map(row_line, comparison.rows), ""]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
