"""Writes docs/validation.md from the rows that the tests assert."""

from validation import drilled

from dikecross.calc.catalogue.materials import MATERIALS
from support.designs import CAUSES, COVER_M, DESIGNS, DIKES, PIPES, SOILS, Design, should_fail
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


def failing_soils(way, pipe, dike):
    soils = [soil for soil in SOILS if should_fail(Design(way, pipe, dike, soil))]
    return "all" if len(soils) == len(SOILS) else ", ".join(soils)


def ordinary_designs():
    failing = sum(map(should_fail, DESIGNS))
    dikes = " | ".join(f"Fails at a dike of {height:g} × {width:g} m in" for height, width in DIKES)
    lines = [
        "## Ordinary designs",
        "",
        f"`tests/calc/methods/test_ordinary_designs.py` builds {len(DESIGNS)} laid and jacked designs: {len(PIPES)} "
        f"pipes with {COVER_M} m of cover beside the dike, in {', '.join(SOILS)}, and all else at its default. "
        f"{len(DESIGNS) - failing} pass. The other {failing} should fail on those defaults.",
        "",
    ]
    for way, cause in CAUSES.items():
        lines += [f"**{way}.** {cause.why} All pass with {cause.remedy}.", ""]
        lines += [f"| Pipe | {dikes} |", "| --- " * (1 + len(DIKES)) + "|"]
        for pipe in PIPES:
            cells = [failing_soils(way, pipe, dike) for dike in DIKES]
            if any(cells):
                lines.append(f"| {MATERIALS[pipe[0]].label} {pipe[1]:g} × {pipe[2]:g} | {' | '.join(cells)} |")
        lines.append("")
    return [*lines, *getattr(drilled, "ordinary_designs", list)()]


def page():
    lines = [OPENING]
    for comparison in (comparison for module in MODULES for comparison in comparisons_of(module)):
        lines += [f"## {comparison.title}", "", comparison.introduction, ""]
        if comparison.differences:
            lines += [*(f"- {difference}" for difference in comparison.differences), ""]
        lines += ["| Quantity | Printed | DikeCross | Tolerance or note |", "| --- | ---: | ---: | --- |"]
        lines += [*map(row_line, comparison.rows), ""]
    return "\n".join([*lines, *ordinary_designs()]).rstrip() + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
