"""Scripts that were written for a release keep working. Names, keys and optional parameters may be added."""

import json

import pytest
from released import core_surface
from released.folders import RELEASES, read

from dikecross import calc


@pytest.fixture(scope="module", params=RELEASES)
def surface(request):
    return read(request.param, "surface.json")


@pytest.fixture(scope="module")
def examples():
    return core_surface.examples()


def test_every_public_name_is_still_there(surface, examples):
    names = [name.split(".") for name in surface["python"]]
    assert [(owner, name) for owner, name in names if not hasattr(examples[owner], name)] == []
    assert {name for owner, name in names if owner == "calc"} <= set(calc.__all__)


def test_every_function_still_takes_the_same_arguments(surface, examples):
    for path, released in surface["python"].items():
        if released is None:
            continue
        owner, name = path.split(".")
        present = core_surface.signature(getattr(examples[owner], name))
        assert [(p["name"], p["kind"]) for p in present[: len(released)]] == [(p["name"], p["kind"]) for p in released]
        assert {p["name"] for p in present if p["required"]} <= {p["name"] for p in released if p["required"]}, path


def test_each_verdict_still_equals_its_string(surface):
    assert {name: calc.Verdict[name] for name in surface["verdicts"]} == surface["verdicts"]


def test_bad_input_is_one_of_our_errors_and_names_its_field(examples):
    assert isinstance(examples["error"], calc.DikeCrossError)
    assert examples["error"].field == "pipe.wall_mm"


def test_every_input_keeps_its_path_kind_unit_and_choices(surface):
    for method, inputs in surface["inputs"].items():
        present = core_surface.inputs_of(method)
        assert inputs.keys() - present.keys() == set(), method
        for path, released in inputs.items():
            first_choices = present[path]["choices"][: len(released["choices"])]
            assert {**present[path], "choices": first_choices} == released, (method, path)


def test_every_flag_is_still_there(surface):
    assert set(surface["flags"]) <= set(core_surface.flags())


def test_every_json_key_is_still_printed(surface, tmp_path):
    present = core_surface.json_keys(tmp_path)
    for kind, keys in surface["json_keys"].items():
        assert set(keys) - set(present[kind]) == set(), kind


def test_an_assessment_as_a_dict_has_the_keys_of_the_command_line(surface, examples):
    assert set(surface["json_keys"]["result"]) - set(examples["assessment"].to_dict()) <= {"file"}


def test_the_exit_status_is_0_for_a_good_file_and_2_if_one_is_bad(tmp_path):
    good = tmp_path / "good.json"
    good.write_text(json.dumps(core_surface.EXAMPLE), encoding="utf-8")
    assert core_surface.command(good)[0] == 0
    status, output = core_surface.command(tmp_path / "absent.json", good)
    assert status == 2
    assert output.startswith("Pressure main: ")
