"""What this commit offers without QGIS. `freeze.py` saves it, and the tests compare it with what was saved."""

import inspect
import io
import json
import re
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module

from dikecross import calc
from support.package import ROOT

# It has checks, measures, assumptions, suggestions, and an assumption that could change the verdict.
EXAMPLE = {
    "format": 1,
    "name": "Pressure main",
    "pipe": {"material": "PE100", "outer_diameter_mm": 630, "sdr": 11},
    "medium": {"kind": "liquid", "design_pressure_bar": 0.87},
    "dike": {"height_m": 1.75},
    "installation": {"method": "open_trench", "cover_m": 2.8, "least_cover_m": 1.1},
}


def examples():
    """One of each kind of object that a script gets hold of."""
    case = calc.Case.from_dict(EXAMPLE)
    advice = calc.advise(case)
    try:
        case.with_values({"pipe.wall_mm": -1})
    except calc.InputError as raised:
        error = raised
    return {
        "calc": calc,
        "Case": calc.Case,
        "case": case,
        "assessment": calc.assess(case),
        "advice": advice,
        "suggestion": advice.suggestions[0],
        "sensitive": advice.sensitive[0],
        "error": error,
    }


def signature(function):
    return [
        {"name": each.name, "kind": each.kind.name, "required": each.default is each.empty}
        for each in inspect.signature(function).parameters.values()
    ]


def inputs_of(method):
    """Each input's kind and unit, and its choices if it has any."""
    schema = calc.Case.from_dict({"installation": {"method": method}}).schema
    return {
        path: {"kind": declared.kind.value, "unit": declared.unit, "choices": list(declared.choices)}
        for path, declared in schema.inputs.items()
    }


def command(*arguments):
    """The exit status and the output of the command that `pip install` gives."""
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    module, function = re.search(r'^dikecross = "(.+):(.+)"$', project, re.MULTILINE).groups()
    with redirect_stdout(io.StringIO()) as output, redirect_stderr(io.StringIO()):
        try:
            status = getattr(import_module(module), function)([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return status, output.getvalue()


def flags():
    return sorted(set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", command("--help")[1])))


def json_keys(folder):
    """The keys of each kind of object that `--json` prints."""
    good, bad = folder / "good.json", folder / "bad.json"
    good.write_text(json.dumps(EXAMPLE), encoding="utf-8")
    bad.write_text(json.dumps({"pipe": {"wall_mm": -1}}), encoding="utf-8")
    result, error = map(json.loads, command("--json", good, bad)[1].splitlines())
    rows = {name: sorted(set.intersection(*map(set, result[name]))) for name in ("checks", "measures", "assumptions")}
    return {"result": sorted(result), "error": sorted(error), **rows}
