"""A study that a release saved opens whole. Its verdicts, numbers and wording may change."""

import shutil

import pytest
from released.folders import HERE, RELEASES, as_json, read

from dikecross.calc import Verdict
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.plugin.results.tables import Tables
from dikecross.plugin.study.study import Study

pytestmark = pytest.mark.parametrize("release", RELEASES)


@pytest.fixture
def study(release, tmp_path, qgis_app):
    return Study(shutil.copy(HERE / release / "study.gpkg", tmp_path))


@pytest.fixture
def released(release):
    return {crossing["id"]: crossing for crossing in read(release, "study.json")}


def assert_whole(study, released):
    crossings = study.crossings()
    assert sorted(crossing.id for crossing in crossings) == sorted(released)
    for crossing in crossings:
        was = released[crossing.id]
        assert as_json(dict(crossing.typed)) == was["typed"]
        assert as_json(dict(crossing.inputs)) == was["from_layers"]
        assert as_json(dict(crossing.defaults)) == was["assumed_by_the_run"]
        assert len([note for note in crossing.notes if str(note.text)]) == len(was["notes"])
        assert len(crossing.joints) == was["joints"]
        assert (crossing.depth.levels_m is not None) == was["has_levels"]
        assert (crossing.soil and crossing.soil.name) == was["sounding"]


def test_its_layers_open(study):
    assert all(layer.isValid() and layer.featureCount() for layer in study.layers())


def test_each_crossing_reopens_with_its_corrections_notes_joints_levels_and_sounding(study, released):
    assert_whole(study, released)


def test_each_crossing_is_assessed_with_its_corrections(study, released):
    for crossing in study.crossings():
        assessment, typed = assess_crossing(crossing, strict=True).assessment, released[crossing.id]["typed"]
        assert assessment.verdict in list(Verdict)
        assert as_json({path: assessment.case.values.get(path) for path in typed}) == typed


def test_its_crossings_can_be_saved_back(study, released):
    study.save(Tables.of([assess_crossing(crossing) for crossing in study.crossings()]))
    assert_whole(Study(study.path), released)
