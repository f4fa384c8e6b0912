"""Models and scripts that run a release's algorithms keep working. Optional parameters and fields may be added."""

import pytest
from released import processing_surface
from released.folders import RELEASES, in_order, read

pytestmark = pytest.mark.parametrize(
    ("algorithm_id", "released"),
    [
        pytest.param(algorithm_id, released, id=f"{release} {algorithm_id}")
        for release in RELEASES
        for algorithm_id, released in read(release, "surface.json")["processing"].items()
    ],
)


@pytest.fixture
def present(algorithm_id, qgis_app):
    return processing_surface.declarations()[algorithm_id]


def test_every_parameter_keeps_its_name_order_type_and_default(released, present):
    assert in_order(released["parameters"], present["parameters"])
    for name, was in released["parameters"].items():
        now = present["parameters"][name]
        assert (now["type"], now.get("whole"), now["default"]) == (was["type"], was.get("whole"), was["default"]), name
        assert now["optional"] or not was["optional"], name


def test_a_new_parameter_need_not_be_given(released, present):
    new = {name: each for name, each in present["parameters"].items() if name not in released["parameters"]}
    assert [name for name, each in new.items() if not each["optional"] and each["default"] is None] == []


def test_a_choice_may_be_reworded_but_keeps_its_number(released, present):
    for name, was in released["parameters"].items():
        if "labels" in was:
            labels = present["parameters"][name]["labels"]
            assert len(labels) >= len(was["labels"]), name
            moved = [old for old, new in zip(was["labels"], labels) if old != new and old in labels]
            assert moved == [], name


def test_the_number_of_a_choice_still_gives_the_same_input(algorithm_id, released, tmp_path):
    present = processing_surface.meanings(algorithm_id, tmp_path)
    for name, meanings in released["meanings"].items():
        assert present[name][: len(meanings)] == meanings, name


def test_every_output_keeps_its_name_and_type(released, present):
    assert {name: present["outputs"].get(name) for name in released["outputs"]} == released["outputs"]


def test_every_field_keeps_its_name_order_and_type(algorithm_id, released, tmp_path):
    present = processing_surface.output_fields(algorithm_id, tmp_path)
    for output, fields in released["fields"].items():
        assert {name: present[output].get(name) for name in fields} == fields, output
        assert in_order(fields, present[output]), output
