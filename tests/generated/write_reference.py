"""Writes docs/inputs.md and docs/processing.md from the declarations in the source."""

from math import isinf

from qgis.core import QgsApplication, QgsProcessingParameterEnum

from dikecross.calc.catalogue.inputs import common
from dikecross.calc.engine import method_of
from dikecross.calc.model.inputs import Kind
from dikecross.plugin.algorithms.provider import DikeCrossProvider
from dikecross.plugin.existing.fields import FIELDS as STRESS_FIELDS
from dikecross.plugin.results import alongside_layers as alongside
from dikecross.plugin.results.layers import RESULT_LAYERS
from support.package import ROOT

INPUTS_OPENING = """# Inputs

Every input of a case, by its path: `pipe.wall_mm` is `{"pipe": {"wall_mm": ...}}` in a
[case file](scripting.md#case-files),
and `*` stands for a row of a list. A default marked *by rule* depends on other inputs. Each assumed value that the
calculation uses is listed with the result. `make docs` writes this page from the declarations that also make the form.
"""
PROCESSING_OPENING = """# Processing: parameters and fields

The algorithms of the provider `dikecross`. A choice is given by its number. [Scripting](scripting.md) has examples, and
[your data](data.md) the field names that are recognised. `make docs` writes this page from the source.
"""


def table(columns, rows):
    lines = [columns, ["---"] * len(columns), *rows]
    return "".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def allowed(declared):
    if declared.kind is Kind.CHOICE:
        return ", ".join(f"`{choice}`" for choice in declared.choices)
    if declared.kind not in (Kind.NUMBER, Kind.INTEGER):
        return {Kind.FLAG: "`true`, `false`", Kind.TEXT: "text", Kind.POINTS: "pairs of numbers"}[declared.kind]
    low = f"{'>' if declared.above_low else '≥'} {declared.low:g}"
    return f"{low}{'' if isinf(declared.high) else f', ≤ {declared.high:g}'} {declared.unit}".strip()


def input_row(declared):
    default = "" if declared.default is None else "*by rule*" if callable(declared.default) else declared.default
    meaning = f"**{declared.label}.** {declared.help}" + (
        f" Empty: {declared.when_empty}" if declared.when_empty else ""
    )
    return f"`{declared.path}`", meaning, allowed(declared), f"{default:g}" if isinstance(default, float) else default


def inputs_page():
    sections = {"Every case": (*common.FIRST_GROUPS, *common.LAST_GROUPS)}
    sections |= {f"{label} (`{name}`)": method_of(name).groups for name, label in common.METHOD_INPUT.choices.items()}
    parts = [INPUTS_OPENING]
    for title, groups in sections.items():
        parts.append(f"## {title}\n")
        for group in groups:
            rows = [input_row(declared) for declared in group.inputs if not declared.hidden]
            parts += [f"### {group.title}\n", table(["Path", "Meaning", "Allowed", "Default"], rows)] if rows else []
    return "\n".join(parts)


def parameter_row(parameter):
    description = parameter.description()
    if isinstance(parameter, QgsProcessingParameterEnum):
        description += ": " + "; ".join(f"{number} {option}" for number, option in enumerate(parameter.options()))
    default = parameter.defaultValue()
    is_optional = parameter.flags() & parameter.Flag.FlagOptional
    without = ("optional" if is_optional else "required") if default is None else default
    return f"`{parameter.name()}`", description, f"{without:g}" if isinstance(without, float) else without


def fields_table(fields):
    kinds = {str: "text", float: "number", int: "whole number", bool: "yes or no"}
    return table(["Field", "Meaning", "Type"], [(f"`{f.name}`", f.alias, kinds[f.kind]) for f in fields])


def processing_page():
    provider = DikeCrossProvider()
    provider.refreshAlgorithms()
    outputs = {
        "checkcrossings": {layer.name.upper(): layer.fields for layer in (*RESULT_LAYERS, alongside.PARALLEL)},
        "dikezones": {"ZONES": alongside.ZONES.fields, "TOES": alongside.TOES.fields},
        "networkstress": {"OUTPUT": STRESS_FIELDS},
    }
    parts = [PROCESSING_OPENING]
    for algorithm in sorted(provider.algorithms(), key=lambda algorithm: algorithm.name()):
        parts += [f"## `{algorithm.id()}`\n", f"{algorithm.HELP[0]}\n"]
        parts.append(table(["Parameter", "Meaning", "Default"], map(parameter_row, algorithm.parameterDefinitions())))
        for name, fields in outputs.get(algorithm.name(), {}).items():
            parts += [f"### Fields of `{name}`\n", fields_table(fields)]
    return "\n".join(parts)


PAGES = {"inputs.md": inputs_page, "processing.md": processing_page}

if __name__ == "__main__":
    application = QgsApplication([], False)
    for name, page in PAGES.items():
        (ROOT / "docs" / name).write_text(page(), encoding="utf-8")
