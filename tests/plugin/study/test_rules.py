"""A study follows its rules from its saved records, and ends up as a fresh run with those rules would."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
from released.folders import HERE, read

from dikecross.calc.crossing.rule_file import save_rules
from dikecross.calc.crossing.rules import Rule, Subject, answers
from dikecross.calc.model.errors import DikeCrossError
from dikecross.calc.model.progress import Cancelled, Progress
from dikecross.plugin.dock.run import check_all
from dikecross.plugin.layers.setup import Setup
from dikecross.plugin.layers.sources import VectorSource
from dikecross.plugin.study import study as study_module
from dikecross.plugin.study.answering import change_rules, fill_in
from dikecross.plugin.study.study import Study, study_styles
from support.scenes import (
    PIPE,
    RD,
    STRAIGHT_DIKE,
    check_crossings,
    dike_layer,
    half_width_m,
    line,
    line_layer,
    pipe_across,
)

PRESSURE = "medium.design_pressure_bar"
OPEN = {**PIPE, "design_pressure_bar": None, "lay_out": "over"}
FOUR_HEIGHTS_M = 8 + 4 * 2
FIELDS = (
    "pipe_id",
    "verdict",
    "outlook",
    "reason",
    "zone_left_m",
    "zone_left_max_m",
    "wall_length_m",
    "questions_json",
)


def pressure(bar, **where):
    return Rule.checked(PRESSURE, bar, where=where)


@pytest.fixture
def layers(qgis_app):
    """Two pipes without a pressure, one with, and one that runs 10 m outside the 4H zone."""
    pipes = [
        (pipe_across(), {**OPEN, "id": "A1", "operator": "A"}),
        (pipe_across(x_m=100), {**OPEN, "id": "B1", "operator": "B"}),
        (pipe_across(x_m=-100), {**PIPE, "lay_out": "over", "id": "A2", "operator": "A"}),
        (line((20, FOUR_HEIGHTS_M + 10), (60, FOUR_HEIGHTS_M + 10)), {**OPEN, "id": "A3", "operator": "A"}),
    ]
    return line_layer(pipes, "pipes"), dike_layer(STRAIGHT_DIKE, height_m=2.0, width_m=16.0)


def run(layers, path, **options):
    setup = Setup.recognised(*(VectorSource.of_layer(each, QgsCoordinateTransformContext()) for each in layers))
    return check_all(setup, path, study_styles(QgsCoordinateReferenceSystem(RD)), Progress(), **options).study


@pytest.fixture
def study(layers, tmp_path):
    return run(layers, tmp_path / "study.gpkg")


def rows(study):
    return {row["pipe_id"]: row for row in study.rows(FIELDS)}


def parallel(study):
    return [row["outlook"] for row in study.parallel_rows(["outlook"]).values()]


def test_a_rule_recalculates_only_the_crossings_that_it_answers(study):
    (changed,) = change_rules(study, [pressure(0.85, operator="A")], Progress())
    found = rows(study)
    assert changed.startswith("A1 @")
    assert [found[name]["outlook"] for name in ("A1", "A2", "B1")] == ["clear", "clear", "ask"]
    assert found["A1"]["zone_left_max_m"] == pytest.approx(FOUR_HEIGHTS_M + half_width_m())


def test_it_gives_what_processing_gives_with_the_same_rules_and_a_new_run_keeps_them(study, layers, tmp_path):
    rules = [pressure(1.5, operator="A"), Rule.checked(PRESSURE, ends=(0.5, 0.8))]
    change_rules(study, rules, Progress())
    save_rules(rules, tmp_path / "rules.json")
    fresh = check_crossings(*layers, RULES=str(tmp_path / "rules.json"), ENVELOPES="memory:")
    expected = {row["pipe_id"]: {name: row[name] for name in FIELDS} for row in fresh["CROSSINGS"]}
    assert rows(study) == expected == rows(run(layers, study.path))
    assert "Outlook 'clear': 2" in fresh.log.infos
    crater_m = half_width_m({**PIPE, "design_pressure_bar": 0.8})
    (envelope,) = (row["geometry"] for row in fresh["ENVELOPES"] if row["pipe_id"] == "B1")
    assert envelope.area() == pytest.approx(4 * crater_m * (FOUR_HEIGHTS_M + crater_m))


def test_two_rules_that_change_places_change_the_answer(study):
    low, high, other = pressure(0.85, operator="A"), pressure(1.5, operator="A"), pressure(0.85, operator="B")
    for rules, bar in (([low, high, other], 1.5), ([high, low, other], 0.85)):
        change_rules(study, rules, Progress())
        crater_m = half_width_m({**PIPE, "design_pressure_bar": bar})
        assert rows(study)["A1"]["zone_left_max_m"] == pytest.approx(FOUR_HEIGHTS_M + crater_m)


def test_removing_a_rule_brings_the_question_back(study):
    before = rows(study)
    change_rules(study, [pressure(1.5)], Progress())
    change_rules(study, [], Progress())
    assert rows(study) == before
    assert study.settings().rules == ()


def test_rules_reach_a_parallel_pipe_also_one_that_was_clear(study, layers):
    assert half_width_m() < 10 < half_width_m({**PIPE, "design_pressure_bar": 4})
    assert parallel(study) == ["possibly_inside"]
    change_rules(study, [pressure(0.85)], Progress())
    assert parallel(study) == parallel(run(layers, study.path)) == ["clear"]
    change_rules(study, [pressure(4)], Progress())
    assert parallel(study) == ["inside"]


def test_a_cancelled_change_leaves_the_rules_and_the_rows(study):
    before = rows(study)
    with pytest.raises(Cancelled):
        change_rules(study, [pressure(4)], Progress(is_cancelled=lambda: True))
    assert (rows(study), study.settings().rules) == (before, ())


@pytest.mark.parametrize(("overrules", "filled"), [(False, {"A1"}), (True, {"A1", "A2"})])
def test_filling_in_takes_the_selection_and_keeps_a_layers_value_unless_told(study, overrules, filled):
    ids = {each.id for each in study.crossings() if each.pipe_id != "B1"}
    fill_in(study, ids, pressure(1.5), overrules, Progress())
    assert {each.pipe_id for each in study.crossings() if each.typed == {PRESSURE: 1.5}} == filled


def test_the_extended_calculation_is_used_only_beyond_the_simplified_method(layers, tmp_path):
    study = run(layers, tmp_path / "study.gpkg", extended=True)

    def extended():
        return [each.pipe_id for each in study.crossings() if "installation.calculation" in each.defaults]

    change_rules(study, [pressure(4, operator="A")], Progress())
    assert extended() == ["A1"]
    assert "simplified" not in rows(study)["A1"]["reason"]
    change_rules(study, [pressure(1, operator="A")], Progress())
    assert extended() == []


@pytest.fixture
def old(tmp_path, qgis_app):
    return Study(shutil.copy(HERE / "0.1.0" / "study.gpkg", tmp_path))


def dump(path):
    with closing(sqlite3.connect(path)) as database:
        return database.execute("SELECT * FROM crossings").fetchall()


def test_a_study_of_format_1_is_assessed_afresh_and_names_each_verdict_that_changed(old):
    before, released = dump(old.path), {each["id"]: each for each in read("0.1.0", "study.json")}
    done, *changed = old.upgrade()
    study = Study(old.path)
    assert (study.format, study.upgrade()) == (2, [])
    assert dump(old.path.with_name("study.format1.gpkg")) == before
    assert "study.format1.gpkg" in str(done)
    assert {each.id: json.loads(json.dumps(each.typed)) for each in study.crossings()} == {
        key: each["typed"] for key, each in released.items()
    }
    found = study.rows(("crossing_id", "verdict", "earlier_verdict", "outlook", "warnings"))
    differing = [row for row in found if row["verdict"] != released[row["crossing_id"]]["verdict"]]
    assert len(changed) == len(differing) == sum(bool(row["earlier_verdict"]) for row in found) > 0
    for row in differing:
        assert row["earlier_verdict"] == released[row["crossing_id"]]["verdict"]
        assert "It was:" in row["warnings"]
    assert all(row["outlook"] for row in found)
    assert all(layer.isValid() for layer in study.layers())


def test_an_upgrade_that_fails_leaves_the_old_study_and_no_copy(old, monkeypatch):
    def fail(*_):
        raise RuntimeError("disk full")

    before = dump(old.path)
    monkeypatch.setattr(study_module, "store_styles", fail)
    with pytest.raises(DikeCrossError, match="disk full"):
        old.upgrade()
    assert (dump(old.path), Study(old.path).format) == (before, 1)
    assert [path.name for path in old.path.parent.iterdir()] == ["study.gpkg"]


@pytest.mark.parametrize(("material", "is_filled"), [("PVC", True), ("PE40", True), ("PE100", False), ("steel", False)])
def test_an_answer_on_the_bending_factor_leaves_a_published_one_alone(material, is_filled):
    pipe = Subject("P", "D", {"pipe.material": material, "pipe.outer_diameter_mm": 63.0})
    assert bool(answers(pipe, [Rule.checked("pipe.hoop_factor", 0.7)])) is is_filled


def test_a_crossing_whose_record_is_cut_off_is_named_as_the_answer_may_have_been_for_it(study):
    dataset = ogr.Open(str(study.path), update=1)
    dataset.ExecuteSQL("UPDATE crossings SET record = substr(record, 1, 40) WHERE pipe_id = 'B1'")
    del dataset
    warnings = []
    assert change_rules(study, [pressure(4, operator="B")], Progress(warn=warnings.append)) == set()
    assert [str(each)[:4] for each in warnings] == ["B1 @"]
