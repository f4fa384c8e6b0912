"""A study keeps its crossings, and stays whole whatever goes wrong while it is written."""

import random
import shutil
import sqlite3
import sys
import threading
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.model.errors import DikeCrossError, InputError
from dikecross.plugin.results.tables import Tables
from dikecross.plugin.study.study import Study, study_styles
from support.disk import room_for
from support.scenes import PIPE, RD, STRAIGHT_DIKE, dike_layer, half_width_m, outcomes_of, pipe_across, pipe_layer

# Written by the first release. It is never written again: every later release must open it.
FORMAT_1 = Path(__file__).with_name("format_1.gpkg")
TABLES = ("crossings", "zones", "craters", "walls")


@pytest.fixture
def outcomes(terrain):
    """Each needs a wall; those of the first two overlap."""
    pipes = pipe_layer(*(pipe_across(x_m=x) for x in (0, 3, 90)), design_pressure_bar=1.5)
    return outcomes_of(pipes, dike_layer(STRAIGHT_DIKE), terrain)


@pytest.fixture
def study(outcomes, tmp_path):
    return Study.create(tmp_path / "Ø 's study.gpkg", QgsCoordinateReferenceSystem(RD), Tables.of(outcomes[::2]))


def sql(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):  # the triggers name them
            database.create_function(name, 1, lambda _: None)
        return database.execute(statement).fetchall()


def contents(path):
    assert sql(path, "PRAGMA integrity_check") == [("ok",)]
    return {table: sql(path, f"SELECT * FROM {table}") for table in TABLES}


def counts(study):
    return [len(rows) for rows in contents(study.path).values()]


def corrected(outcome, **typed):
    return Tables.of([assess_crossing(outcome.crossing.with_typed({"dike.raise_m": 1.0, **typed}))])


def test_a_crossing_comes_back_with_the_same_results(study, outcomes):
    saved = [assess_crossing(crossing).assessment for crossing in Study(study.path).crossings()]
    for assessment, outcome in zip(saved, outcomes[::2]):
        assert assessment.values == pytest.approx(outcome.assessment.values, rel=1e-12)
    assert len(saved) == 2


def test_adding_updating_and_removing_keep_the_four_tables_in_step(study, outcomes):
    study.save(Tables.of([outcomes[1]]))
    assert counts(study) == [3, 3, 3, 2]
    shared_m = outcomes[0].assessment.values["wall.length_m"] + 3
    assert sql(study.path, "SELECT pipe_ids, wall_length_m FROM walls WHERE pipe_count = 2") == [
        ("P1, P2", pytest.approx(shared_m))
    ]
    study.save(corrected(outcomes[1]))
    assert counts(study) == [3, 3, 3, 2]
    assert study.crossings({outcomes[1].crossing.id})[0].typed == {"dike.raise_m": 1.0}
    study.remove({outcomes[0].crossing.id, outcomes[2].crossing.id})
    assert counts(study) == [1, 1, 1, 1]
    assert sql(study.path, "SELECT pipe_ids FROM walls") == [("P2",)]


def test_its_styles_are_inside(study):
    zones = QgsVectorLayer(f"{study.path}|layername=zones")
    assert zones.renderer().classAttribute() == "outlook"


def test_it_can_be_written_while_its_layers_are_loaded_and_being_read(study, outcomes):
    layers = study.layers()
    reading = layers[0].getFeatures()
    next(reading)
    writer = threading.Thread(target=study.save, args=[Tables.of([outcomes[1]])])
    writer.start()
    writer.join()
    reading.close()
    for layer in layers:
        layer.reload()
    assert [len(list(layer.getFeatures())) for layer in layers] == [3, 2, 0, 0, 0, 3, 3, 3]
    assert layers[0].featureCount() == 3


def test_a_new_study_does_not_replace_one_that_is_open_elsewhere(study):
    with closing(sqlite3.connect(study.path)) as other:
        other.execute("PRAGMA journal_mode = WAL")
        other.execute("SELECT * FROM zones").fetchall()
        with pytest.raises(InputError, match="is open in QGIS or another program"):
            Study.create(study.path, study.crs)
    assert counts(study) == [2, 2, 2, 2]


def test_another_thread_can_create_one(outcomes, tmp_path):
    crs = QgsCoordinateReferenceSystem(RD)
    writer = threading.Thread(
        target=Study.create, args=[tmp_path / "s.gpkg", crs, Tables.of(outcomes), study_styles(crs)]
    )
    writer.start()
    writer.join()
    assert len(Study(tmp_path / "s.gpkg").crossings()) == 3


@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_a_locked_study_stays_whole_and_can_be_written_afterwards(study, outcomes, lock, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "20")
    before = contents(study.path)
    with closing(sqlite3.connect(study.path, isolation_level=None)) as other:
        other.execute(f"BEGIN {lock}")
        other.execute("SELECT * FROM zones").fetchall()
        with pytest.raises(DikeCrossError, match=r"locked.*[Cc]lose it in other programs"):
            study.save(corrected(outcomes[0]))
    assert contents(study.path) == before
    study.save(corrected(outcomes[0]))
    assert contents(study.path) != before


def many(outcome):
    return Tables.of([replace(outcome, crossing=replace(outcome.crossing, twin=twin)) for twin in range(60)])


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
@pytest.mark.parametrize("is_loaded", [False, True])
def test_a_full_disk_leaves_the_study_whole(study, outcomes, is_loaded):
    before, tables = contents(study.path), many(outcomes[0])
    layers = study.layers() if is_loaded else []
    with room_for(study.path.stat().st_size), pytest.raises(DikeCrossError, match="is unchanged"):
        study.save(tables)
    assert contents(study.path) == before
    study.save(tables)
    assert counts(study)[0] == 61
    del layers


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
@pytest.mark.parametrize("size_bytes", [2000, 120_000, 400_000])
def test_a_full_disk_leaves_no_half_of_a_new_study(outcomes, tmp_path, size_bytes):
    tables, crs = many(outcomes[0]), QgsCoordinateReferenceSystem(RD)
    with room_for(size_bytes), pytest.raises(DikeCrossError, match="cannot be written"):
        Study.create(tmp_path / "new.gpkg", crs, tables)
    assert list(tmp_path.iterdir()) == []


def test_a_newer_format_is_refused_also_when_it_came_after_opening(study, outcomes):
    sql(study.path, "UPDATE dikecross_study SET format = 3")
    before = contents(study.path)
    for action in (lambda: Study(study.path), lambda: study.save(corrected(outcomes[0]))):
        with pytest.raises(InputError, match=r"format 3.*Update DikeCross"):
            action()
    assert contents(study.path) == before


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.unlink(),
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:30_000]),
        lambda path: sql(path, "DROP TABLE dikecross_study"),
        lambda path: sql(path, "DROP TABLE zones"),
        lambda path: sql(path, "UPDATE gpkg_geometry_columns SET srs_id = -1"),
    ],
)
def test_a_missing_or_damaged_file_is_named(study, damage):
    damage(study.path)
    with pytest.raises(InputError, match=r"s study\.gpkg"):
        Study(study.path)


def test_a_damaged_crossing_is_named_and_can_be_removed_or_replaced(study, outcomes):
    sql(study.path, "UPDATE crossings SET record = '{' WHERE pipe_id = 'P1'")
    assert len(study.crossings({outcomes[2].crossing.id})) == 1
    with pytest.raises(InputError, match="P1 @"):
        study.crossings()
    study.save(Tables.of([outcomes[0]]))
    assert len(study.crossings()) == 2


def test_a_crossing_in_another_coordinate_system_is_refused(study, outcomes):
    elsewhere = replace(outcomes[1], crossing=replace(outcomes[1].crossing, crs="EPSG:32631"))
    with pytest.raises(InputError, match="Start another study"):
        study.save(Tables.of([elsewhere]))


def test_a_field_that_an_older_study_lacks_is_added_when_it_is_written(study, outcomes):
    sql(study.path, "ALTER TABLE crossings DROP COLUMN toe_confidence")
    assert study.rows(["toe_confidence"]) == [{"toe_confidence": None}] * 2
    study.save(Tables.of([outcomes[1]]))
    assert study.rows(["toe_confidence"])[-1] == {"toe_confidence": outcomes[1].toe_confidence}


def test_a_yes_or_no_field_that_is_added_later_has_the_type_that_a_new_study_gives_it(study, outcomes):
    sql(study.path, "ALTER TABLE crossings DROP COLUMN needs_look")
    study.save(Tables.of([outcomes[1]]))
    assert sql(study.path, "SELECT type FROM pragma_table_info('crossings') WHERE name = 'needs_look'") == [
        ("BOOLEAN",)
    ]


def test_a_study_of_format_1_opens_with_its_corrections_and_takes_new_crossings(outcomes, tmp_path):
    study = Study(shutil.copy(FORMAT_1, tmp_path))
    trench, bore = study.crossings()
    assert trench.typed == {"name": "Ø315 's-Hertogenbosch", "dike.toe_left_m": 14.0, "dike.raise_m": 0.5}
    values = assess_crossing(trench).assessment.values
    assert values["zone.crater_half_width_m"] == pytest.approx(half_width_m(PIPE))
    assert values["zone.left_m"] == pytest.approx(14 + 4 * 3.5 + half_width_m(PIPE), abs=0.05)
    assert [layer.kind for layer in assess_crossing(bore, strict=True).assessment.details["bore"].layers] == [
        "clay",
        "sand",
    ]
    assert all(layer.isValid() for layer in study.layers())
    study.save(Tables.of([outcomes[2]]))
    assert len(study.crossings()) == 3


@pytest.mark.parametrize("order", [1, -1])
def test_a_short_wall_inside_a_long_one_leaves_the_long_one_whole(outcomes, tmp_path, order):
    twins = [replace(outcomes[0].crossing, twin=twin) for twin in (0, 1)]
    pair = [
        assess_crossing(each.with_typed({"medium.design_pressure_bar": bar})) for each, bar in zip(twins, (1.2, 2.5))
    ]
    study = Study.create(tmp_path / "study.gpkg", QgsCoordinateReferenceSystem(RD), Tables.of(pair[::order]))
    lengths_m = [outcome.assessment.values["wall.length_m"] for outcome in pair]
    assert 0 < lengths_m[0] < lengths_m[1]
    assert sql(study.path, "SELECT wall_length_m FROM walls") == [(pytest.approx(lengths_m[1]),)]


def test_walls_after_many_single_changes_are_those_of_merging_all_at_once(terrain, tmp_path):
    seeded = random.Random(3651)
    pipes = pipe_layer(*(pipe_across(x_m=seeded.uniform(-70, 70)) for _ in range(14)))
    crossings = [outcome.crossing for outcome in outcomes_of(pipes, dike_layer(STRAIGHT_DIKE), terrain)]
    study, saved = Study.create(tmp_path / "study.gpkg", QgsCoordinateReferenceSystem(RD)), {}
    for _ in range(40):
        crossing = seeded.choice(crossings).with_typed({"medium.design_pressure_bar": seeded.choice([0.1, 1.2, 2.5])})
        if seeded.random() < 0.2:
            saved.pop(crossing.id, None)
            study.remove({crossing.id})
        else:
            saved[crossing.id] = assess_crossing(crossing)
            study.save(Tables.of([saved[crossing.id]]))
        at_once = [(row.attributes[-1], row.geometry.length()) for row in Tables.of(saved.values()).walls]
        assert dict(sql(study.path, "SELECT crossing_ids, wall_length_m FROM walls")) == pytest.approx(dict(at_once))
    assert any("\n" in ids for ids, _ in at_once)
