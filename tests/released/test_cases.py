"""A case that a release saved opens whole. Its verdict and numbers may change, as faults get mended."""

import json

import pytest
from released.folders import RELEASES, as_json, read, saved_cases

from dikecross.calc import Verdict, assess, load_case, save_case

SAVED = [(release, saved) for release in RELEASES for saved in saved_cases(release)]


def for_each(prefix=""):
    cases = [pytest.param(release, saved, id=f"{release} {saved['id']}") for release, saved in SAVED]
    return pytest.mark.parametrize(("release", "saved"), [c for c in cases if c.values[1]["id"].startswith(prefix)])


@pytest.fixture
def case(saved, tmp_path):
    path = tmp_path / "released.json"
    path.write_text(json.dumps(saved["case"], ensure_ascii=False), encoding="utf-8")
    return load_case(path)


def by_path(node, prefix=""):
    for key, value in node.items():
        is_table = isinstance(value, list) and value and isinstance(value[0], dict)
        if is_table or isinstance(value, dict):
            yield from by_path(dict(enumerate(value)) if is_table else value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def written(saved):
    return dict(by_path({key: value for key, value in saved["case"].items() if key not in ("format", "origins")}))


def test_there_is_a_frozen_release_with_cases():
    assert RELEASES
    assert all(saved_cases(release) for release in RELEASES)


@for_each()
def test_what_was_typed_stays_and_still_counts_as_typed(release, saved, case):
    typed = {path: value for path, value in written(saved).items() if path not in saved["case"]["origins"]}
    assert as_json({path: case.values.get(path) for path in typed}) == typed
    assert typed.keys() & case.to_dict()["origins"].keys() == set()


@for_each("map")
def test_what_came_from_the_layers_or_the_assumptions_of_a_run_stays(release, saved, case):
    values = written(saved)
    kept = {path: values[path] for path in saved["from_the_run"]}
    assert as_json({path: case.values.get(path) for path in kept}) == kept


@for_each()
def test_it_can_be_assessed_saved_and_reopened(release, saved, case, tmp_path):
    assessment = assess(case)
    assert assessment.verdict in list(Verdict)
    json.dumps(assessment.to_dict(), allow_nan=False)
    save_case(case, tmp_path / "again.json")
    reopened = load_case(tmp_path / "again.json")
    assert reopened.values == case.values
    assert assess(reopened).verdict == assessment.verdict


@for_each("published")
def test_a_published_case_still_gives_every_released_value_key(release, saved, case):
    key_lists = read(release, "cases/value_keys.json")
    released = {key for number in saved["value_keys"] for key in key_lists[number]}
    assert released - set(assess(case).values) == set()
