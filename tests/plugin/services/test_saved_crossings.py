"""Which saved crossing a new one is, when feature ids have changed."""

from dataclasses import replace

from dikecross.calc.crossing.identity import SavedCrossings
from dikecross.plugin.study.study import Study
from support.package import ROOT
from support.scenes import PIPE, STRAIGHT_DIKE, dike_layer, line_layer, outcomes_of, pipe_across

SMALL = {name: cell for name, cell in PIPE.items() if name != "id"}
LARGE = {**SMALL, "outer_diameter_mm": 400.0}


def crossings(*pipes):
    """All in one place."""
    layer = line_layer([(pipe_across(), cells) for cells in pipes])
    return [outcome.crossing for outcome in outcomes_of(layer, dike_layer(STRAIGHT_DIKE))]


def test_pipes_above_each_other_that_swap_their_ids_keep_their_own_corrections(qgis_app):
    small, large = crossings(SMALL, LARGE)
    assert SavedCrossings([small, large]).find(crossings(LARGE, SMALL)) == [large.id, small.id]
    assert SavedCrossings([small]).find(crossings(LARGE, SMALL)) == ["", small.id]


def test_a_pipe_that_keeps_its_name_may_change_but_another_pipe_in_its_place_inherits_nothing(qgis_app):
    (saved,), (changed,) = crossings(SMALL), crossings(LARGE)
    assert SavedCrossings([saved]).find([changed]) == [saved.id]
    assert SavedCrossings([saved]).find([replace(changed, pipe_id="2")]) == [""]
    assert SavedCrossings([replace(saved, pipe_id="A")]).find([replace(saved, pipe_id="B")]) == [""]


def test_a_crossing_of_the_first_release_is_found_under_another_feature_id(qgis_app, tmp_path):
    (copy := tmp_path / "study.gpkg").write_bytes((ROOT / "tests/released/0.1.0/study.gpkg").read_bytes())
    old = [replace(each, pipe_id=str(number)) for number, each in enumerate(Study(copy).crossings())]
    new = [replace(each, pipe_id=f"9{each.pipe_id}", inputs={**each.inputs, "pipe.use": "sewer"}) for each in old]
    assert old and SavedCrossings(old).find(new) == [each.id for each in old]
