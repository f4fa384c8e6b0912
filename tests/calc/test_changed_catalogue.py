"""Saved cases after a value in the catalogue has changed."""

import json
from dataclasses import replace

import pytest

from dikecross.calc import Case, assess, load_case, save_case
from dikecross.calc.catalogue.materials import MATERIALS
from dikecross.calc.catalogue.soils import SOILS
from support.cases import published_case


@pytest.fixture(params=[1, 2], ids=["format 1", "format 2"])
def save(request, tmp_path):
    def save(case):
        path = tmp_path / "case.json"
        save_case(case, path)
        if request.param == 1:
            data = {**json.loads(path.read_text(encoding="utf-8")), "format": 1}
            del data["filled_in"], data["verdict"]
            path.write_text(json.dumps(data), encoding="utf-8")
        return path

    return save


def test_a_weaker_material_is_taken_and_the_old_verdict_is_told(save, monkeypatch):
    path = save(published_case("trench_lottum_315", {"pipe.modulus_mpa": 975}))
    monkeypatch.setitem(MATERIALS, "PE100", replace(MATERIALS["PE100"], strength_mpa=2.0, modulus_mpa=500.0))
    case = load_case(path)
    assert (case.values["pipe.strength_mpa"], case.values["pipe.modulus_mpa"]) == (2, 975)
    assessment = assess(case)
    assert assessment.verdict == "fail"
    assert [str(warning) for warning in assessment.warnings[:2]] == [
        "The verdict has changed since this was saved. It was: passes.",
        "Long-term strength was filled in afresh: it was saved as 10 N/mm², and is now 2 N/mm².",
    ]


def test_a_soil_follows_the_catalogue(save, monkeypatch):
    path = save(Case.build({"installation.soil.kind": "sand"}))
    sand = SOILS["sand"]
    monkeypatch.setitem(SOILS, "sand", sand._replace(softest=sand.softest._replace(friction_angle_deg=28)))
    assert load_case(path).values["installation.soil.friction_angle_deg"] == 28


def test_nothing_is_said_where_nothing_has_changed(save):
    case = published_case("trench_lottum_315")
    assert assess(load_case(save(case))).warnings == assess(case).warnings
